/* Whole numbers as decimal text, eight digits at a time: a long trace is little else. */
#ifndef API_CORE_DIGITS_H
#define API_CORE_DIGITS_H

#include <stdint.h>
#include <string.h>

enum { API_INT_ROOM = 24, API_EIGHT_DIGITS = 100000000 };

/* One digit in each byte, the first in the lowest. Each step halves every group of digits at once;
 * 10486/2²⁰ and 103/2¹⁰ divide by 100 and 10 exactly for numbers this small. */
static inline uint64_t api_spread_digits(uint32_t value) {
    uint64_t fours = value / 10000 | (uint64_t)(value % 10000) << 32;
    uint64_t hundreds = fours * 10486 >> 20 & 0x0000007F0000007F;
    uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
    uint64_t tens = pairs * 103 >> 10 & 0x000F000F000F000F;
    return tens | (pairs - 10 * tens) << 8;
}

static inline void api_store_digits(char *at, uint64_t digits) {
    digits |= 0x3030303030303030;
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    digits = __builtin_bswap64(digits);
#endif
    memcpy(at, &digits, sizeof digits);
}

static inline char *api_spell_leading(char *at, uint32_t value) {
    uint64_t digits = api_spread_digits(value);
    int zeros = __builtin_ctzll(digits | (uint64_t)1 << 56) / 8;
    api_store_digits(at, digits >> 8 * zeros);
    return at + 8 - zeros;
}

/* Most numbers of a worked example have one digit or two. */
static inline char *api_spell_small(char *at, uint32_t value) {
    *at = (char)('0' + value / 10);
    at += value >= 10;
    *at = (char)('0' + value % 10);
    return at + 1;
}

__attribute__((cold)) static inline char *api_spell_long(char *at, uint64_t value) {
    uint64_t upper = value / API_EIGHT_DIGITS;
    if (upper < API_EIGHT_DIGITS) {
        at = api_spell_leading(at, (uint32_t)upper);
    } else {
        at = api_spell_leading(at, (uint32_t)(upper / API_EIGHT_DIGITS));
        api_store_digits(at, api_spread_digits((uint32_t)(upper % API_EIGHT_DIGITS)));
        at += 8;
    }
    api_store_digits(at, api_spread_digits((uint32_t)(value % API_EIGHT_DIGITS)));
    return at + 8;
}

/* Writes the number and a comma, in API_INT_ROOM bytes, and gives their end. */
__attribute__((always_inline)) static inline char *api_spell_int(char *at, int64_t value) {
    *at = '-';
    at += value < 0;
    uint64_t size = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
    if (size < 100) {
        at = api_spell_small(at, (uint32_t)size);
    } else if (size < API_EIGHT_DIGITS) {
        at = api_spell_leading(at, (uint32_t)size);
    } else {
        at = api_spell_long(at, size);
    }
    *at = ',';
    return at + 1;
}

#endif
