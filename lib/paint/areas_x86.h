/* What the fast paths of antialiasing share: areas and blends of four pixels at once, with AVX2.
 *
 * Pixel x is the cell from x to x + 1. Let an edge cross a row from x = a to a + d. The row's area
 * that is right of the edge and left of x = a + u is A(u) = min(u, d)²/2d + max(u − d, 0), or 0 for
 * u < 0. So a pixel has A(u + 1) − A(u) to the right of the edge.
 */
#ifndef LIB_PAINT_AREAS_X86_H
#define LIB_PAINT_AREAS_X86_H

#include "lib/canvas/canvas_private.h"
#include "paint_private.h"

#include <immintrin.h>
#include <math.h>

#define AVX2 __attribute__((target("avx2")))

static inline bool rs_can_blend_four(const rs_painter *painter) {
    return !painter->canvas->indexed && painter->canvas->opaque && rs_fast_paths(painter->ctx) &&
           rs_painter_is_direct(painter) && __builtin_cpu_supports("avx2");
}

typedef struct rs_ramp {
    double run, half_over_run; /* d and 1/2d */
} rs_ramp;

static inline rs_ramp rs_ramp_of(double run) {
    return (rs_ramp){run, run > 1e-12 ? 0.5 / run : 0};
}

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */
AVX2 static inline __m256d rs_area_up_to(rs_ramp ramp, __m256d u) {
    __m256d past = _mm256_max_pd(u, _mm256_setzero_pd());
    __m256d within = _mm256_min_pd(past, _mm256_set1_pd(ramp.run));
    return within * within * ramp.half_over_run + (past - within);
}

AVX2 static inline __m256d rs_share_right(rs_ramp ramp, double left, __m256d x) {
    return rs_area_up_to(ramp, x - (left - 1)) - rs_area_up_to(ramp, x - left);
}

/* Sixteen bits for each channel of four pixels. */
typedef struct rs_ink {
    __m256i color, alpha;
} rs_ink;

AVX2 static inline rs_ink rs_ink_of(rs_color color) {
    rs_color opaque = {color.r, color.g, color.b, 255};
    return (rs_ink){_mm256_cvtepu8_epi16(_mm_set1_epi32((int)rs_color_bits(opaque))),
                    _mm256_set1_epi16(color.a)};
}

AVX2 static inline __m256i rs_over_255(__m256i value) {
    return _mm256_mulhi_epu16(_mm256_add_epi16(value, _mm256_set1_epi16(128)),
                              _mm256_set1_epi16(257));
}

/* As rs_color_over does on an opaque canvas. `covered` runs from 0 to 1. */
AVX2 static inline void rs_blend_four(uint8_t *pixels, __m256d covered, const rs_ink *ink) {
    const __m128i spread = _mm_setr_epi8(0, 0, 0, 0, 4, 4, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12);
    __m128i coverage = _mm256_cvttpd_epi32(covered * (double)RS_FULL_COVERAGE + (0.5 + RS_HAIR));
    __m256i share = rs_over_255(
        _mm256_mullo_epi16(_mm256_cvtepu8_epi16(_mm_shuffle_epi8(coverage, spread)), ink->alpha));
    __m256i below = _mm256_cvtepu8_epi16(_mm_loadu_si128((void *)pixels));
    __m256i mixed = rs_over_255(_mm256_add_epi16(
        _mm256_mullo_epi16(ink->color, share),
        _mm256_mullo_epi16(below, _mm256_sub_epi16(_mm256_set1_epi16(255), share))));
    _mm_storeu_si128((void *)pixels, _mm_packus_epi16(_mm256_castsi256_si128(mixed),
                                                      _mm256_extracti128_si256(mixed, 1)));
}
/* NOLINTEND(portability-simd-intrinsics) */

#endif
