/* The fast path of finding runs, with AVX2. It lists the place and the byte at which each token
 * starts. One that the next follows at once is that byte; any other is a run up to the next. */
#include "deflate.h"

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2,bmi2,popcnt")))

/* For each byte, the places of its set bits, a byte each: 0x26 gives 0x050201. */
#define PUSH(rest, m, i) ((rest) << 8 * ((m) >> (i)&1) | (uint64_t)((i) * ((m) >> (i)&1)))
#define PUSH4(rest, m, i) PUSH(PUSH(PUSH(PUSH(rest, m, (i) + 3), m, (i) + 2), m, (i) + 1), m, i)
#define OF1(m) PUSH4(PUSH4(0ULL, m, 4), m, 0)
#define OF4(m) OF1(m), OF1((m) + 1), OF1((m) + 2), OF1((m) + 3)
#define OF16(m) OF4(m), OF4((m) + 4), OF4((m) + 8), OF4((m) + 12)
#define OF64(m) OF16(m), OF16((m) + 16), OF16((m) + 32), OF16((m) + 48)
static const uint64_t SET_BITS[256] = {OF64(0), OF64(64), OF64(128), OF64(192)};

/* NOLINTBEGIN(portability-simd-intrinsics): tokens.c is the portable path. */
AVX2 static inline __m256i load(const void *bytes) {
    return _mm256_loadu_si256(bytes);
}

AVX2 static inline uint64_t equal_to_next(const uint8_t *bytes) {
    return (uint32_t)_mm256_movemask_epi8(_mm256_cmpeq_epi8(load(bytes), load(bytes + 1)));
}

AVX2 static size_t list_starts(const uint8_t *bytes, size_t size, uint16_t *places,
                               uint8_t *firsts) {
    size_t count = 0;
    uint64_t before = 0;
    for (size_t at = 0; at < size; at += 64) {
        uint64_t within = size - at < 64 ? (1ULL << (size - at)) - 1 : ~0ULL;
        uint64_t equal = equal_to_next(bytes + at) | equal_to_next(bytes + at + 32) << 32;
        equal &= size - at > 64 ? within : within >> 1;
        /* A byte carries a run on if it equals the two before it, and the third or the next. */
        uint64_t starts = within & ~((equal << 1 | before >> 63) & (equal << 2 | before >> 62) &
                                     (equal << 3 | before >> 61 | equal));
        before = equal;
        if (!starts) {
            continue;
        }
        __m128i place = _mm_set1_epi16((short)at);
#pragma GCC unroll 8
        for (size_t i = 0; i < 64; i += 8, starts >>= 8) {
            __m128i chosen = _mm_loadl_epi64((const void *)&SET_BITS[starts & 255]);
            __m128i eight = _mm_loadl_epi64((const void *)(bytes + at + i));
            _mm_storel_epi64((void *)(firsts + count), _mm_shuffle_epi8(eight, chosen));
            _mm_storeu_si128((void *)(places + count),
                             _mm_add_epi16(_mm_cvtepu8_epi16(chosen), place));
            place = _mm_add_epi16(place, _mm_set1_epi16(8));
            count += (size_t)__builtin_popcountll(starts & 255);
        }
    }
    places[count] = (uint16_t)size;
    return count;
}

AVX2 static size_t tokenize(const uint8_t *bytes, size_t size, rs_token *tokens) {
    uint8_t firsts[RS_PIECE_BYTES + RS_PIECE_SLACK];
    size_t count = list_starts(bytes, size, tokens, firsts);
    for (size_t i = 0; i < count; i += 16) {
        __m256i length = _mm256_sub_epi16(load(tokens + i + 1), load(tokens + i));
        __m256i byte = _mm256_cvtepu8_epi16(_mm_loadu_si128((const void *)(firsts + i)));
        __m256i run = _mm256_add_epi16(length, _mm256_set1_epi16(RS_RUN));
        __m256i alone = _mm256_cmpeq_epi16(length, _mm256_set1_epi16(1));
        _mm256_storeu_si256((void *)(tokens + i), _mm256_blendv_epi8(run, byte, alone));
    }
    return count;
}
/* NOLINTEND(portability-simd-intrinsics) */

size_t rs_tokenize_fast(const uint8_t *bytes, size_t size, rs_token *tokens) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")
               ? tokenize(bytes, size, tokens)
               : 0;
}
#else
size_t rs_tokenize_fast(const uint8_t *bytes, size_t size, rs_token *tokens) {
    (void)bytes;
    (void)size;
    (void)tokens;
    return 0;
}
#endif
