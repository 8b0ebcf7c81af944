/* Whether typed numbers agree, given the places that they were written to. */
#include "api/reading/forms/forms.h"

#include <math.h>

/* Shares of a value. A program that prints decimals may work in single precision. */
static const double SINGLE_PRECISION = 1e-6, DOUBLE_PRECISION = 1e-9;
/* A value below the first is zero, and its error is measured against the second. */
static const double NEARLY_ZERO = 1e-13, SIZE_OF_ZERO = 1e-3;
/* "3" may stand for 2.995, which is 3.00 to two places. */
static const double MOST_GAP_TO_WHOLE = 0.006;
enum { MOST_UNITS_OUT = 30 /* in the last place */ };

const read_value *read_as(const read_value *value, size_t count) {
    while (value && value->count != count) {
        value = value->joined;
    }
    return value;
}

bool read_is_whole(const read_value *value) {
    bool whole = true;
    for (size_t i = 0; i < value->count; i++) {
        whole &= rs_is_int(value->at[i].value);
    }
    return whole;
}

bool read_is_near(const read_number *number, double due, double slack) {
    double given = rs_double(number->value);
    double gap = fabs((number->either_sign ? copysign(given, due) : given) - due);
    double size = fabs(due) < NEARLY_ZERO ? SIZE_OF_ZERO : fabs(due);
    if (gap <= size * (number->places > 0 ? SINGLE_PRECISION : DOUBLE_PRECISION)) {
        return true;
    }
    bool due_is_whole = due == round(due);
    if (number->places <= 0) {
        return number->places == 0 && !due_is_whole && gap < MOST_GAP_TO_WHOLE;
    }
    if (gap > 0.1 && gap > slack * fabs(due)) {
        return false; /* as for most of the facts */
    }
    /* Rounded or cut short at the last place: "0.67" or "0.66" for 2/3. */
    double unit = pow(10, -number->places);
    bool may_be_cut = !due_is_whole && fabs(given) < fabs(due);
    if (gap < unit * (may_be_cut ? 0.999 : 0.501)) {
        return true;
    }
    /* Rounding on the way does not explain "101.0" for 100. */
    bool may_have_drifted = !due_is_whole || number->computed || given != round(given);
    double most_drift = slack * fabs(due);
    return may_have_drifted && gap <= most_drift &&
           (gap <= MOST_UNITS_OUT * unit || gap <= most_drift / 10);
}

bool read_values_agree_within(const read_value *a, const read_value *b, double slack) {
    bool same = a && b && a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        same = read_is_near(&a->at[i], read_at(b, i), slack) ||
               read_is_near(&b->at[i], read_at(a, i), slack);
    }
    return same;
}

bool read_values_agree(const read_value *a, const read_value *b) {
    return read_values_agree_within(a, b, 0);
}
