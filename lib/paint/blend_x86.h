/* What tiles and bands share, with AVX2.
 *
 * Let an edge cross a row from x = a to a + d. The row's area that is right of the edge and left of
 * x = a + u is A(u) = w²/2d + u − w, where w = min(u, d); or 0 for u < 0. So a pixel has
 * A(u + 1) − A(u) to the right of the edge.
 */
#ifndef LIB_PAINT_BLEND_X86_H
#define LIB_PAINT_BLEND_X86_H

#include "lib/canvas/canvas_private.h"
#include "paint_private.h"

#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,fma")))

/* A canvas this wide has rows padded to whole blocks of four. */
enum { RS_NARROWEST_PADDED = 16 };

static inline bool rs_can_blend_four(const rs_painter *painter) {
    const rs_canvas *canvas = painter->canvas;
    return !canvas->indexed && canvas->opaque && canvas->width >= RS_NARROWEST_PADDED &&
           !painter->rows && rs_painter_is_direct(painter);
}

/* NOLINTBEGIN(portability-simd-intrinsics): areas.c is the portable path. */

/* Coverages from 0 to 255, rounded as areas.c rounds them. Beside 2²⁰ a double has 32 bits of
 * fraction, so each whole part lands in the fifth byte of its eight. */
AVX2 static inline __m256i rs_round_four(__m256d coverage) {
    return _mm256_castpd_si256(coverage + (0x1p20 + 0.5 + RS_HAIR));
}

typedef struct rs_ink {
    __m256i color; /* a channel in each high byte; both bytes have their top bit flipped */
    __m256i alpha;
    bool translucent;
} rs_ink;

AVX2 static inline rs_ink rs_ink_of(rs_color color) {
    rs_color opaque = {color.r, color.g, color.b, 255};
    __m256i channels = _mm256_cvtepu8_epi16(_mm_set1_epi32((int)rs_color_bits(opaque)));
    return (rs_ink){_mm256_slli_epi16(channels, 8) ^ _mm256_set1_epi8(-128),
                    _mm256_set1_epi16(color.a), color.a < 255};
}

/* Divides by 255 values to which 128 has been added, and so rounds. */
AVX2 static inline __m256i rs_over_255(__m256i value) {
    return _mm256_mulhi_epu16(value, _mm256_set1_epi16(257));
}

/* The ink's share of each pixel, from coverages in 16 bits. */
AVX2 static inline __m256i rs_shares(__m256i coverage, const rs_ink *ink) {
    return ink->translucent ? rs_over_255(_mm256_add_epi16(_mm256_mullo_epi16(coverage, ink->alpha),
                                                           _mm256_set1_epi16(128)))
                            : coverage;
}

/* As rs_color_over does on an opaque canvas. Each pixel's share is given in eight bytes. The
 * multiply-add takes channels as signed, so its sum comes 128 × 255 short; with the 128 that
 * rounds, that is a flip of the top bit. */
AVX2 static inline void rs_blend_four(uint8_t *pixels, __m256i shares, const rs_ink *ink) {
    __m256i weights = shares ^ _mm256_set1_epi16(255);
    __m256i pairs = _mm256_cvtepu8_epi16(_mm_loadu_si128((void *)pixels)) ^ ink->color;
    __m256i mixed =
        rs_over_255(_mm256_maddubs_epi16(weights, pairs) ^ _mm256_set1_epi16(INT16_MIN));
    _mm_storeu_si128((void *)pixels, _mm_packus_epi16(_mm256_castsi256_si128(mixed),
                                                      _mm256_extracti128_si256(mixed, 1)));
}
/* NOLINTEND(portability-simd-intrinsics) */

#endif
