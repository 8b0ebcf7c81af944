/* Arithmetic, comparison and rounding. */
#include "raster/number.h"

#include <math.h>
#include <stdlib.h>

__extension__ typedef unsigned __int128 magnitude;

/* Relative size of the error that a short chain of double operations leaves. */
static const double NOISE = 0x1p-47;
static const double WHOLE_LIMIT = 0x1p62;

static uint64_t gcd_narrow(uint64_t a, uint64_t b) {
    if (a == 0 || b == 0) {
        return a | b;
    }
    int shared_twos = __builtin_ctzll(a | b);
    a >>= __builtin_ctzll(a);
    while (b) {
        b >>= __builtin_ctzll(b);
        uint64_t smaller = a < b ? a : b;
        b = a < b ? b - a : a - b;
        a = smaller;
    }
    return a << shared_twos;
}

static magnitude gcd(magnitude a, magnitude b) {
    while ((a | b) >> 64) {
        if (b == 0) {
            return a;
        }
        magnitude rest = a % b; /* NOLINT(clang-analyzer-core.DivideZero): misreads 128 bits */
        a = b;
        b = rest;
    }
    return gcd_narrow((uint64_t)a, (uint64_t)b);
}

/* INT64_MIN is left out so that negation is always safe. */
static bool fits(rs_wide value) {
    return value >= -INT64_MAX && value <= INT64_MAX;
}

static rs_num in_lowest_terms(int64_t top, int64_t bottom) {
    return (rs_num){.top = top, .bottom = bottom == 1 ? RS_NUM_WHOLE : bottom};
}

/* Nearly all are; dividing 128 bits costs several times as much. */
static rs_num narrow_fraction(int64_t top, int64_t bottom) {
    if (top % bottom == 0) {
        return in_lowest_terms(top / bottom, 1);
    }
    int64_t common = (int64_t)gcd_narrow((uint64_t)llabs(top % bottom), (uint64_t)bottom);
    return common > 1 ? in_lowest_terms(top / common, bottom / common)
                      : in_lowest_terms(top, bottom);
}

rs_num rs_fraction(rs_wide top, rs_wide bottom) {
    if (bottom == 0) {
        return rs_real(NAN);
    }
    if (bottom < 0) {
        top = -top;
        bottom = -bottom;
    }
    if (fits(top) && fits(bottom)) {
        return narrow_fraction((int64_t)top, (int64_t)bottom);
    }
    rs_wide common = (rs_wide)gcd((magnitude)(top < 0 ? -top : top), (magnitude)bottom);
    if (common > 1) {
        top /= common;
        bottom /= common;
    }
    if (!fits(top) || !fits(bottom)) {
        return rs_real((double)top / (double)bottom);
    }
    return in_lowest_terms((int64_t)top, (int64_t)bottom);
}

rs_num rs_decimal(double value) {
    if (fabs(value) < 0x1p53 && value == trunc(value)) {
        return rs_int((int64_t)value);
    }
    /* Up to 15 digits, at most one decimal reads as a given double. */
    int64_t scale = 1;
    for (int places = 1; places <= 18; places++) {
        scale *= 10;
        double digits = round(value * (double)scale);
        if (!(fabs(digits) < 1e15)) {
            break;
        }
        if (digits / (double)scale == value) {
            return rs_fraction((int64_t)digits, scale);
        }
    }
    return rs_real(value);
}

bool rs_is_finite(rs_num a) {
    return rs_is_exact(a) || isfinite(a.real);
}

static bool is_exact_zero(rs_num a) {
    return rs_is_int(a) && a.top == 0;
}

/* The rarer cases stand apart, so that whole numbers do not pay for their registers. */
#define APART __attribute__((noinline)) static

APART rs_num add_any(rs_num a, rs_num b) {
    if (rs_is_exact(a) && rs_is_exact(b)) {
        rs_wide a_bottom = rs_denominator(a);
        rs_wide b_bottom = rs_denominator(b);
        rs_wide top = a.top * b_bottom + b.top * a_bottom;
        /* A whole number leaves a fraction in its lowest terms. */
        return (rs_is_int(a) || rs_is_int(b)) && fits(top)
                   ? in_lowest_terms((int64_t)top, (int64_t)(a_bottom * b_bottom))
                   : rs_fraction(top, a_bottom * b_bottom);
    }
    double sum = rs_double(a) + rs_double(b);
    return rs_real(fabs(sum) < NOISE * fabs(rs_double(a)) ? 0 : sum);
}

rs_num rs_add(rs_num a, rs_num b) {
    int64_t sum = 0;
    bool whole = rs_is_int(a) && rs_is_int(b) && !__builtin_add_overflow(a.top, b.top, &sum);
    return whole && sum != INT64_MIN ? rs_int(sum) : add_any(a, b);
}

rs_num rs_neg(rs_num a) {
    if (!rs_is_exact(a)) {
        return rs_real(-a.real);
    }
    return a.top == INT64_MIN ? rs_real(0x1p63) : (rs_num){.top = -a.top, .bottom = a.bottom};
}

rs_num rs_sub(rs_num a, rs_num b) {
    return rs_add(a, rs_neg(b));
}

APART rs_num multiply_any(rs_num a, rs_num b) {
    if (rs_is_exact(a) && rs_is_exact(b)) {
        return rs_fraction((rs_wide)a.top * b.top, (rs_wide)rs_denominator(a) * rs_denominator(b));
    }
    double product = rs_double(a) * rs_double(b);
    return product == 0 && (is_exact_zero(a) || is_exact_zero(b)) ? rs_int(0) : rs_real(product);
}

rs_num rs_mul(rs_num a, rs_num b) {
    int64_t product = 0;
    bool whole = rs_is_int(a) && rs_is_int(b) && !__builtin_mul_overflow(a.top, b.top, &product);
    return whole && product != INT64_MIN ? rs_int(product) : multiply_any(a, b);
}

rs_num rs_div(rs_num a, rs_num b) {
    if (rs_is_exact(a) && rs_is_exact(b)) {
        return rs_fraction((rs_wide)a.top * rs_denominator(b), (rs_wide)rs_denominator(a) * b.top);
    }
    double quotient = rs_double(a) / rs_double(b);
    return quotient == 0 && is_exact_zero(a) ? a : rs_real(quotient);
}

rs_num rs_abs(rs_num a) {
    return rs_sign(a) < 0 ? rs_neg(a) : a;
}

rs_num rs_pow(rs_num a, unsigned exponent) {
    rs_num power = rs_int(1);
    for (; exponent; exponent >>= 1) {
        if (exponent & 1) {
            power = rs_mul(power, a);
        }
        a = rs_mul(a, a);
    }
    return power;
}

rs_num rs_lerp(rs_num a, rs_num b, rs_num t) {
    if (rs_is_int(t) && t.top == 1) {
        return b;
    }
    return rs_add(a, rs_mul(t, rs_sub(b, a)));
}

int rs_sign(rs_num a) {
    return rs_is_exact(a) ? (a.top > 0) - (a.top < 0) : (a.real > 0) - (a.real < 0);
}

APART int compare_any(rs_num a, rs_num b) {
    if (rs_is_exact(a) && rs_is_exact(b)) {
        rs_wide left = (rs_wide)a.top * rs_denominator(b);
        rs_wide right = (rs_wide)b.top * rs_denominator(a);
        return (left > right) - (left < right);
    }
    rs_num difference = rs_sub(a, b);
    /* Not-a-number equals nothing. */
    return isnan(difference.real) ? 1 : rs_sign(difference);
}

int rs_compare(rs_num a, rs_num b) {
    return rs_is_exact(a) && a.bottom == b.bottom ? (a.top > b.top) - (a.top < b.top)
                                                  : compare_any(a, b);
}

rs_num rs_min(rs_num a, rs_num b) {
    return rs_compare(a, b) <= 0 ? a : b;
}

rs_num rs_max(rs_num a, rs_num b) {
    return rs_compare(a, b) >= 0 ? a : b;
}

int64_t rs_floor(rs_num a) {
    if (rs_is_int(a)) {
        return a.top;
    }
    if (rs_is_exact(a)) {
        return a.top / a.bottom - (a.top < 0);
    }
    double held = fmax(-WHOLE_LIMIT, fmin(WHOLE_LIMIT, a.real));
    double nearest = round(held);
    return (int64_t)(fabs(held - nearest) < NOISE * fmax(16, fabs(held)) ? nearest : floor(held));
}

int64_t rs_ceil(rs_num a) {
    return rs_is_int(a) ? a.top : -rs_floor(rs_neg(a));
}

/* How a number that is not whole compares with `below` + 1/2. */
static int side_of_half(rs_num a, int64_t below) {
    if (!rs_is_exact(a)) {
        return rs_compare(a, rs_fraction((rs_wide)below * 2 + 1, 2));
    }
    rs_wide twice_rest = 2 * (a.top - (rs_wide)below * a.bottom);
    return (twice_rest > a.bottom) - (twice_rest < a.bottom);
}

int64_t rs_round(rs_num a, rs_rounding rule) {
    if (rs_is_int(a)) {
        return a.top;
    }
    if (rule == RS_ROUND_TRUNCATE) {
        return rs_sign(a) < 0 ? rs_ceil(a) : rs_floor(a);
    }
    int64_t below = rs_floor(a);
    int side = side_of_half(a, below);
    if (side != 0) {
        return below + (side > 0);
    }
    if (rule == RS_ROUND_HALF_EVEN) {
        return below + (below & 1);
    }
    return below + (rule == RS_ROUND_HALF_UP || below >= 0);
}

rs_num rs_round_places(rs_num a, unsigned places, rs_rounding rule) {
    rs_num scale = rs_pow(rs_int(10), places);
    rs_num scaled = rs_mul(a, scale);
    if (!(fabs(rs_double(scaled)) < 0x1p52)) {
        return a;
    }
    return rs_div(rs_int(rs_round(scaled, rule)), scale);
}
