/* Works out the student's own sums, and keeps track of how many places each result is good to. */
#include "api/core/angles.h"
#include "api/reading/forms/operand.h"

#include <math.h>
#include <stdlib.h>

enum {
    LARGEST_PRODUCT = 8,
    HIGHEST_POWER = 64,
    FULL_TURN = 7, /* in radians, rounded up */
    WORK_PER_OPERATION = 10
};

void read_scale_by_ten(read_number *number, int power) {
    rs_num factor = rs_pow(rs_int(10), (unsigned)abs(power));
    number->value = (power < 0 ? rs_div : rs_mul)(number->value, factor);
    if (number->places != API_NOT_A_DECIMAL) {
        number->places = (int8_t)rs_most(0, rs_least(number->places - power, READ_MOST_PLACES));
    }
}

read_number read_computed(rs_num value, int places) {
    if (places <= 0) {
        places = rs_is_int(value) ? 0 : API_NOT_A_DECIMAL;
    }
    return (read_number){.value = value, .places = (int8_t)places, .computed = true};
}

static rs_num operate(char sign, rs_num a, rs_num b) {
    switch (sign) {
    case '+':
        return rs_add(a, b);
    case '-':
        return rs_sub(a, b);
    case '*':
        return rs_mul(a, b);
    default:
        return rs_div(a, b);
    }
}

static read_number apply(char sign, const read_number *a, const read_number *b) {
    int places = a->places > b->places ? a->places : b->places;
    read_number result = read_computed(operate(sign, a->value, b->value), places);
    /* "1/3" is a way to write a number, but "6/3" is a sum. */
    bool is_fraction =
        sign == '/' && !a->computed && !b->computed && places <= 0 && !rs_is_int(result.value);
    result.computed = !is_fraction;
    result.either_sign = a->either_sign && sign != '+' && sign != '-';
    return result;
}

/* NULL if the job fails. */
static read_number *new_entries(rs_context *ctx, uint32_t count, uint64_t operations_each) {
    bool may_work = rs_work(ctx, WORK_PER_OPERATION * operations_each * count);
    return may_work ? rs_alloc(ctx, count, sizeof(read_number)) : NULL;
}

/* A lone row or column stands whichever way the product needs. It has no numbers if none does. */
static read_value product_of(rs_context *ctx, const read_value *a, const read_value *b) {
    uint32_t inner = read_width(a);
    uint32_t width = b->rows == 1 ? 1 : read_width(b);
    uint32_t count = a->rows * width;
    read_value product = {.rows = width == 1 ? 1 : a->rows, .bracket = '[', .is_product = true};
    bool is_small = inner <= LARGEST_PRODUCT && count <= LARGEST_PRODUCT * LARGEST_PRODUCT;
    if (!is_small || b->count != inner * width) {
        return product;
    }
    product.at = new_entries(ctx, count, 2 * (uint64_t)inner);
    product.count = product.at ? count : 0;
    for (size_t i = 0; i < product.count; i++) {
        for (size_t k = 0; k < inner; k++) {
            read_number term =
                apply('*', &a->at[i / width * inner + k], &b->at[k * width + i % width]);
            product.at[i] = apply('+', &product.at[i], &term);
        }
    }
    return product;
}

/* A number may scale a point or a matrix, and two of one shape may be added. */
static bool goes_by_entries(const read_operand *a, char sign, const read_operand *b) {
    if (api_is_among(sign, "+-")) {
        return a->group.count && a->group.count == b->group.count && a->group.rows == b->group.rows;
    }
    return (a->group.count || b->group.count) && (b->is_number || (a->is_number && sign == '*'));
}

static const read_number *entry_of(const read_operand *operand, size_t index) {
    return operand->is_number ? &operand->number : &operand->group.at[index];
}

/* It has no numbers if the two cannot be combined. */
static read_value combine_groups(rs_context *ctx, const read_operand *a, char sign,
                                 const read_operand *b) {
    const read_value *shape = a->group.count ? &a->group : &b->group;
    if (goes_by_entries(a, sign, b)) {
        read_value result = {.at = new_entries(ctx, shape->count, 1),
                             .rows = shape->rows,
                             .bracket = shape->bracket,
                             .is_product = a->group.is_product || b->group.is_product};
        result.count = result.at ? shape->count : 0;
        for (size_t i = 0; i < result.count; i++) {
            result.at[i] = apply(sign, entry_of(a, i), entry_of(b, i));
        }
        return result;
    }
    if (sign == '*' && a->group.count && b->group.count) {
        return product_of(ctx, &a->group, &b->group);
    }
    /* A matrix is stated by applying it to [x; y; 1]. */
    bool is_square = shape->rows > 1 && shape->rows == read_width(shape);
    return sign == '*' && is_square ? *shape : (read_value){0};
}

void read_combine(rs_context *ctx, read_operand *a, char sign, const read_operand *b) {
    read_operand result = {.is_number = a->is_number && b->is_number,
                           .has_pi = a->has_pi || b->has_pi,
                           .unit = b->unit};
    /* "1.5 × 10^3" is written out, and keeps its precision. */
    bool is_scientific = sign == '*' && b->is_power_of_ten && !a->number.computed;
    if (!result.is_number) {
        result.group = combine_groups(ctx, a, sign, b);
    } else if (is_scientific) {
        result.number = a->number;
        read_scale_by_ten(&result.number, (int)lround(log10(rs_double(b->number.value))));
    } else {
        result.number = apply(sign, &a->number, &b->number);
    }
    *a = result;
}

void read_raise(read_operand *a, const read_operand *exponent) {
    rs_num base = a->number.value;
    double power = rs_double(exponent->number.value);
    bool is_exact = rs_is_int(exponent->number.value) && fabs(power) <= HIGHEST_POWER;
    rs_num raised =
        is_exact ? rs_pow(base, (unsigned)fabs(power)) : rs_real(pow(rs_double(base), power));
    if (is_exact && power < 0) {
        raised = rs_div(rs_int(1), raised);
    }
    *a = (read_operand){.is_number = a->is_number && exponent->is_number,
                        .number = read_computed(raised, a->number.places),
                        .is_power_of_ten = is_exact && rs_equal(base, rs_int(10))};
}

static rs_num function_of(const read_text *text, const read_token *name, rs_num a) {
    static const struct {
        const char *name;
        rs_num (*of)(rs_num);
    } PLAIN[] = {{"sin", rs_sin}, {"cos", rs_cos}, {"tan", rs_tan}, {"abs", rs_abs}};
    for (size_t i = 0; i < sizeof PLAIN / sizeof *PLAIN; i++) {
        if (read_is_word(text, name, PLAIN[i].name)) {
            return PLAIN[i].of(a);
        }
    }
    if (read_is_word(text, name, "ln log")) {
        return rs_real(log(rs_double(a)));
    }
    if (read_is_word(text, name, "round")) {
        return rs_int(rs_round(a, RS_ROUND_HALF_UP));
    }
    if (read_is_word(text, name, "floor int")) {
        return rs_int(rs_floor(a));
    }
    if (read_is_word(text, name, "ceil")) {
        return rs_int(rs_ceil(a));
    }
    return read_is_word(text, name, "min max") ? a : rs_sqrt(a);
}

static read_number extreme_of(const read_value *list, bool greatest) {
    read_number best = list->at[0];
    for (size_t i = 1; i < list->count; i++) {
        bool is_greater = rs_compare(list->at[i].value, best.value) > 0;
        if (is_greater == greatest) {
            best = list->at[i];
        }
    }
    return best;
}

void read_apply_function(const read_text *text, const read_token *name, read_operand *a) {
    if (a->group.count && read_is_word(text, name, "min max")) {
        a->number = extreme_of(&a->group, read_is_word(text, name, "max"));
        a->is_number = true;
    }
    rs_num value = a->number.value;
    bool is_angle = read_is_word(text, name, "sin cos tan");
    if (is_angle && a->has_pi) {
        /* To a millionth of a degree, so that pi/6 is 30 exactly. */
        value = rs_decimal(round(rs_double(value) * API_DEGREES_PER_RADIAN * 1e6) / 1e6);
    }
    /* "cos(0.52)" may be in degrees or in radians. */
    bool is_ambiguous = is_angle && !rs_is_int(value) && fabs(rs_double(value)) < FULL_TURN;
    bool is_number = a->is_number && rs_is_finite(value) && !is_ambiguous;
    read_number number = read_computed(is_number ? function_of(text, name, value) : rs_int(0), 0);
    number.computed = name->kind != READ_ROOT || a->number.computed; /* "√2" is written out */
    *a = (read_operand){.is_number = is_number, .number = number};
}
