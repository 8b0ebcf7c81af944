/* Numbers as text. */
#include "raster/number.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* printf follows the caller's locale; JSON does not. */
static rs_text with_decimal_point(rs_text out) {
    char *comma = strchr(out.text, ',');
    if (comma) {
        *comma = '.';
    }
    return out;
}

static rs_text with_digits(double value, int digits) {
    rs_text out;
    snprintf(out.text, sizeof out.text, "%.*g", digits, value == 0 ? 0 : value);
    return out;
}

/* Names of edges and matrices are full of these, and printf is slow. */
static rs_text whole_text(int64_t value) {
    rs_text out = {"-"};
    size_t first = value < 0;
    size_t end = first;
    for (int64_t rest = value; rest || end == 0; rest /= 10) {
        end++;
    }
    for (; end > first; value /= 10) {
        out.text[--end] = (char)('0' + llabs(value % 10));
    }
    return out;
}

rs_text rs_num_fraction(rs_num a) {
    rs_text out;
    if (!rs_is_exact(a)) {
        return with_decimal_point(with_digits(a.real, 15));
    }
    if (rs_is_int(a)) {
        return whole_text(a.top);
    }
    snprintf(out.text, sizeof out.text, "%" PRId64 "/%" PRId64, a.top, a.bottom);
    return out;
}

rs_text rs_num_decimal(rs_num a) {
    if (rs_is_int(a) || !rs_is_exact(a)) {
        return rs_num_fraction(a);
    }
    double value = rs_double(a);
    rs_text out = with_digits(value, 15);
    for (int digits = 16; digits <= 17 && strtod(out.text, NULL) != value; digits++) {
        out = with_digits(value, digits);
    }
    return with_decimal_point(out);
}

rs_text rs_num_text(rs_num a) {
    if (rs_is_exact(a) && 10000 % rs_denominator(a) == 0) {
        return rs_num_decimal(a);
    }
    if (rs_is_exact(a) && a.bottom < 1000) {
        return rs_num_fraction(a);
    }
    if (fabs(rs_double(a)) < 0.01) {
        return with_decimal_point(with_digits(rs_double(a), 3));
    }
    return rs_num_decimal(rs_round_places(a, 4, RS_ROUND_HALF_AWAY));
}
