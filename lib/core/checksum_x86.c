/* The fast path of Adler-32, with AVX2. Its low half sums the bytes, and its high half those sums:
 * so 32 bytes add to the high half 32 times the sum before them, and themselves 32, 31, … 1 times.
 */
#include "checksum.h"

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

enum { MODULUS = 65521, MOST_BYTES = 16 << 10 /* before a lane could overflow */ };

/* NOLINTBEGIN(portability-simd-intrinsics): a library is the portable path. */
AVX2 static uint64_t total(__m256i sums) {
    uint32_t lanes[8];
    _mm256_storeu_si256((void *)lanes, sums);
    uint64_t sum = 0;
    for (int i = 0; i < 8; i++) {
        sum += lanes[i];
    }
    return sum;
}

AVX2 static uint32_t carry_on(uint32_t checksum, const uint8_t *bytes, size_t size) {
    const __m256i times = _mm256_set_epi64x(0x0102030405060708, 0x090A0B0C0D0E0F10,
                                            0x1112131415161718, 0x191A1B1C1D1E1F20);
    const __m256i zero = _mm256_setzero_si256();
    __m256i sums = zero;
    __m256i sums_before = zero;
    __m256i weighed = zero;
    for (size_t i = 0; i < size; i += 32) {
        __m256i next = _mm256_loadu_si256((const void *)(bytes + i));
        sums_before = _mm256_add_epi32(sums_before, sums);
        sums = _mm256_add_epi32(sums, _mm256_sad_epu8(next, zero));
        weighed = _mm256_add_epi32(
            weighed, _mm256_madd_epi16(_mm256_maddubs_epi16(next, times), _mm256_set1_epi16(1)));
    }
    uint64_t low = checksum & 0xFFFF;
    uint64_t high = (checksum >> 16) + low * size + 32 * total(sums_before) + total(weighed);
    return (uint32_t)(high % MODULUS << 16 | (low + total(sums)) % MODULUS);
}
/* NOLINTEND(portability-simd-intrinsics) */

size_t rs_adler32_fast(uint32_t *checksum, const uint8_t *bytes, size_t size) {
    size = __builtin_cpu_supports("avx2") ? size / 32 * 32 : 0;
    for (size_t at = 0; at < size; at += MOST_BYTES) {
        *checksum =
            carry_on(*checksum, bytes + at, size - at < MOST_BYTES ? size - at : MOST_BYTES);
    }
    return size;
}
#else
size_t rs_adler32_fast(uint32_t *checksum, const uint8_t *bytes, size_t size) {
    (void)checksum;
    (void)bytes;
    (void)size;
    return 0;
}
#endif
