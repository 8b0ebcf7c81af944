/* The fast path of the Paeth filter, with AVX2. */
#include "png_private.h"

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

/* NOLINTBEGIN(portability-simd-intrinsics): rows.c is the portable path. */
AVX2 static inline __m256i load(const uint8_t *bytes) {
    return _mm256_loadu_si256((const void *)bytes);
}

/* With the neighbours in order, low ≤ high: the corner's distance below one and above the other
 * settle it. */
AVX2 static inline __m256i paeth(__m256i left, __m256i up, __m256i corner) {
    __m256i low = _mm256_min_epu8(left, up);
    __m256i high = _mm256_max_epu8(left, up);
    __m256i over = _mm256_subs_epu8(corner, low);
    __m256i under = _mm256_subs_epu8(high, corner);
    __m256i zero = _mm256_setzero_si256();
    __m256i takes_high =
        _mm256_cmpeq_epi8(_mm256_subs_epu8(over, _mm256_subs_epu8(under, over)), zero);
    __m256i takes_low =
        _mm256_cmpeq_epi8(_mm256_subs_epu8(under, _mm256_subs_epu8(over, under)), zero);
    return _mm256_blendv_epi8(_mm256_blendv_epi8(corner, low, takes_low), high, takes_high);
}

/* The last vector ends with the row, and may overlap the one before. */
AVX2 static size_t filter(const uint8_t *above, const uint8_t *row, size_t size, size_t left,
                          uint8_t *out) {
    for (size_t next = 0; next < size; next += 32) {
        size_t i = next < size - 32 ? next : size - 32;
        __m256i guess = paeth(load(row + i - left), load(above + i), load(above + i - left));
        _mm256_storeu_si256((void *)(out + i), _mm256_sub_epi8(load(row + i), guess));
    }
    return size;
}
/* NOLINTEND(portability-simd-intrinsics) */

size_t rs_png_filter_fast(const uint8_t *above, const uint8_t *row, size_t size, size_t left,
                          uint8_t *out) {
    return size >= 32 && __builtin_cpu_supports("avx2") ? filter(above, row, size, left, out) : 0;
}
#else
size_t rs_png_filter_fast(const uint8_t *above, const uint8_t *row, size_t size, size_t left,
                          uint8_t *out) {
    (void)above;
    (void)row;
    (void)size;
    (void)left;
    (void)out;
    return 0;
}
#endif
