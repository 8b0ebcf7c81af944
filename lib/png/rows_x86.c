/* The fast path of packing a row, with SSSE3 where the processor has it. */
#include "png_private.h"

#ifdef __x86_64__
#include <tmmintrin.h>

#define SSSE3 __attribute__((target("ssse3")))

/* NOLINTBEGIN(portability-simd-intrinsics): rows.c is the portable path. */
SSSE3 static inline __m128i load(const uint8_t *bytes) {
    return _mm_loadu_si128((const void *)bytes);
}

SSSE3 static int64_t pack_nibbles(const uint8_t *indexes, int64_t width, uint8_t *out) {
    const __m128i weights = _mm_set1_epi16(0x0110);
    int64_t x = 0;
    for (; x + 32 <= width; x += 32) {
        __m128i low = _mm_maddubs_epi16(load(indexes + x), weights);
        __m128i high = _mm_maddubs_epi16(load(indexes + x + 16), weights);
        _mm_storeu_si128((void *)(out + x / 2), _mm_packus_epi16(low, high));
    }
    return x;
}

/* Stops two pixels short, since each store of RGB spills four bytes. */
SSSE3 static inline int64_t pack_colors(const uint8_t *colors, int64_t width, int64_t channels,
                                        bool subtract, uint8_t *out) {
    const __m128i without_alpha =
        _mm_setr_epi8(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, -1, -1, -1, -1);
    __m128i before = _mm_setzero_si128();
    int64_t x = 0;
    for (; x + 6 <= width; x += 4) {
        __m128i four = load(colors + x * 4);
        __m128i change = subtract ? _mm_sub_epi8(four, _mm_alignr_epi8(four, before, 12)) : four;
        _mm_storeu_si128((void *)(out + x * channels),
                         channels == 3 ? _mm_shuffle_epi8(change, without_alpha) : change);
        before = four;
    }
    return x;
}
/* NOLINTEND(portability-simd-intrinsics) */

int64_t rs_png_pack_fast(const uint8_t *pixels, int64_t width, int bits, bool subtract,
                         uint8_t *out) {
    if (!__builtin_cpu_supports("ssse3")) {
        return 0;
    }
    return bits == 4  ? pack_nibbles(pixels, width, out)
           : bits > 8 ? pack_colors(pixels, width, bits / 8, subtract, out)
                      : 0;
}
#else
int64_t rs_png_pack_fast(const uint8_t *pixels, int64_t width, int bits, bool subtract,
                         uint8_t *out) {
    (void)pixels;
    (void)width;
    (void)bits;
    (void)subtract;
    (void)out;
    return 0;
}
#endif
