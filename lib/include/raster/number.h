/* A number that is exact until it cannot be: a 64-bit fraction that becomes a double on overflow
 * or an irrational result, and knows which it is. A zeroed rs_num is exactly 0. */
#ifndef RASTER_NUMBER_H
#define RASTER_NUMBER_H

#include "raster/context.h"

#ifdef __cplusplus
#pragma GCC system_header /* its C syntax is an extension of C++ */
#endif

/* Products of two coordinates, and of their squares, need more than 64 bits. */
__extension__ typedef __int128 rs_wide;

enum { RS_NUM_WHOLE = 0, RS_NUM_INEXACT = -1 };

typedef struct rs_num {
    union {
        int64_t top;
        double real;
    };
    int64_t bottom; /* RS_NUM_WHOLE, RS_NUM_INEXACT, or a denominator above 1, in lowest terms */
} rs_num;

static inline rs_num rs_int(int64_t value) {
    return (rs_num){.top = value};
}
static inline rs_num rs_real(double value) {
    return (rs_num){.real = value, .bottom = RS_NUM_INEXACT};
}
static inline bool rs_is_exact(rs_num a) {
    return a.bottom != RS_NUM_INEXACT;
}
/* Exact and whole: `top` is its value. */
static inline bool rs_is_int(rs_num a) {
    return a.bottom == RS_NUM_WHOLE;
}
/* Of an exact number. */
static inline int64_t rs_denominator(rs_num a) {
    return a.bottom > 0 ? a.bottom : 1;
}
static inline double rs_double(rs_num a) {
    if (rs_is_int(a)) {
        return (double)a.top;
    }
    return rs_is_exact(a) ? (double)a.top / (double)a.bottom : a.real;
}

RS_API rs_num rs_fraction(rs_wide top, rs_wide bottom);
/* The decimal that a person wrote to get this double: 0.1 gives 1/10. */
RS_API rs_num rs_decimal(double value);
/* False after a division by zero, the root of a negative, or a double's overflow. */
RS_API bool rs_is_finite(rs_num a);

/* An inexact sum that cancels to rounding noise is 0, so cos² − sin² of 45° is not 2e-16. */
RS_API rs_num rs_add(rs_num a, rs_num b);
RS_API rs_num rs_sub(rs_num a, rs_num b);
RS_API rs_num rs_mul(rs_num a, rs_num b);
RS_API rs_num rs_div(rs_num a, rs_num b);
RS_API rs_num rs_neg(rs_num a);
RS_API rs_num rs_abs(rs_num a);
RS_API rs_num rs_pow(rs_num a, unsigned exponent);
/* a + t(b − a) */
RS_API rs_num rs_lerp(rs_num a, rs_num b, rs_num t);

/* −1, 0 or 1. Exact for exact numbers; inexact ones that differ by rounding noise are equal. */
RS_API int rs_compare(rs_num a, rs_num b);
RS_API int rs_sign(rs_num a);
RS_API rs_num rs_min(rs_num a, rs_num b);
RS_API rs_num rs_max(rs_num a, rs_num b);
static inline bool rs_equal(rs_num a, rs_num b) {
    return rs_compare(a, b) == 0;
}

/* Exact wherever the result is rational. Angles are degrees. */
RS_API rs_num rs_sqrt(rs_num a);
RS_API rs_num rs_sin(rs_num degrees);
RS_API rs_num rs_cos(rs_num degrees);
RS_API rs_num rs_tan(rs_num degrees);
RS_API rs_num rs_acos(rs_num cosine);
/* In (−180, 180]. */
RS_API rs_num rs_atan2(rs_num y, rs_num x);

typedef enum rs_rounding {
    RS_ROUND_HALF_UP,
    RS_ROUND_HALF_AWAY,
    RS_ROUND_HALF_EVEN,
    RS_ROUND_TRUNCATE,
} rs_rounding;

/* An inexact number within rounding noise of a boundary counts as on it, and is held to ±2^62. */
RS_API int64_t rs_floor(rs_num a);
RS_API int64_t rs_ceil(rs_num a);
RS_API int64_t rs_round(rs_num a, rs_rounding rule);
RS_API rs_num rs_round_places(rs_num a, unsigned places, rs_rounding rule);

/* Returned by value, so that `rs_num_text(a).text` can stand in a call to printf. */
typedef struct rs_text {
    char text[48];
} rs_text;

/* "25/3" if exact, else as rs_num_decimal. */
RS_API rs_text rs_num_fraction(rs_num a);
/* A JSON number, never "-0": the shortest that reads back if exact, else 15 digits. */
RS_API rs_text rs_num_decimal(rs_num a);
/* For a sentence: "12", "10.8", "25/3" or "1.4142". */
RS_API rs_text rs_num_text(rs_num a);

/* Reads UTF-8 such as "12", "1.2e1", "−4", "25/3" or "(1+3√2)/2". Returns NULL, or a constant
 * phrase that says what is wrong ("it divides by zero"). */
RS_API const char *rs_num_parse(const char *text, size_t length, rs_num *value);

#endif
