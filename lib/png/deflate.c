/* Tokens as the bits of a deflate block. */
#include "deflate.h"

enum {
    END_OF_BLOCK = 256,
    MOST_BITS = 56, /* of one write */
    GROUP = 5,      /* tokens that nearly always fit one write */
};

typedef struct match {
    unsigned symbol, extra_bits, extra;
} match;

/* The table of RFC 1951, 3.2.5: each four symbols take one extra bit more. */
static match match_of(unsigned length) {
    unsigned past = length - RS_SHORTEST_RUN;
    if (length == RS_LONGEST_MATCH) {
        return (match){RS_SYMBOLS - 1};
    }
    unsigned bits = 29 - (unsigned)__builtin_clz(past | 4);
    return (match){END_OF_BLOCK + 1 + 4 * bits + (past >> bits), bits, past & ((1U << bits) - 1)};
}

/* As much of a run as one match takes, if what it leaves must be a match too. */
static unsigned first_match(unsigned run) {
    return run <= RS_LONGEST_MATCH                    ? run
           : run < RS_LONGEST_MATCH + RS_SHORTEST_RUN ? run - RS_SHORTEST_RUN
                                                      : RS_LONGEST_MATCH;
}

static uint64_t entry_of(uint64_t bits, unsigned count) {
    return bits << (64 - count) | count;
}

bool rs_deflate_fit(rs_context *ctx, const rs_token *sample, size_t count, rs_deflate_code *code) {
    uint32_t seen[RS_RUN + RS_LONGEST_MATCH + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        unsigned token = sample[i];
        for (; token > RS_RUN + RS_LONGEST_MATCH; token -= first_match(token - RS_RUN)) {
            seen[RS_RUN + RS_LONGEST_MATCH]++;
        }
        seen[token]++;
    }
    uint32_t counts[RS_SYMBOLS] = {0};
    for (unsigned token = 0; token < RS_COUNT(seen); token++) {
        if (seen[token]) {
            counts[token < RS_RUN ? token : match_of(token - RS_RUN).symbol] += 4 * seen[token];
        }
    }
    if (!rs_huffman_code(ctx, counts, code->lengths, code->words)) {
        return false;
    }
    for (unsigned byte = 0; byte < RS_RUN; byte++) {
        code->entries[byte] = entry_of(code->words[byte], code->lengths[byte]);
    }
    for (unsigned run = RS_SHORTEST_RUN; run <= RS_LONGEST_MATCH; run++) {
        match m = match_of(run);
        unsigned length = code->lengths[m.symbol];
        /* The last bit, 0, is the distance of one byte. */
        code->entries[RS_RUN + run] =
            entry_of(code->words[m.symbol] | m.extra << length, length + m.extra_bits + 1);
    }
    /* Too many bits for a group, so that these are written singly. */
    for (unsigned token = RS_COUNT(seen); token < RS_TOKENS; token++) {
        code->entries[token] = MOST_BITS + 1;
    }
    return true;
}

static inline void put(rs_bit_writer *out, uint64_t bits, uint64_t count) {
    out->bits |= bits << out->count;
    out->count += count;
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++) {
        out->next[i] = (uint8_t)(out->bits >> 8 * i);
    }
    out->next += out->count / 8;
    out->bits >>= out->count / 8 * 8;
    out->count %= 8;
}

/* The header of RFC 1951, 3.2.7, at its plainest: each length is written in four bits. */
void rs_deflate_start(const rs_deflate_code *code, rs_bit_writer *out) {
    static const uint8_t REVERSED[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    put(out, 1, 1); /* the last block */
    put(out, 2, 2); /* with a code of its own */
    put(out, RS_SYMBOLS - 257, 5);
    put(out, 2 - 1, 5);  /* two distances, since not every decoder takes a code of one word */
    put(out, 19 - 4, 4); /* the code for lengths, whose three ways to repeat go unused */
    for (int i = 0; i < 19; i++) {
        put(out, i < 3 ? 0 : 4, 3);
    }
    for (int i = 0; i < RS_SYMBOLS + 2; i++) {
        put(out, REVERSED[i < RS_SYMBOLS ? code->lengths[i] : 1], 4);
    }
}

static inline void put_entry(rs_bit_writer *out, uint64_t entry) {
    put(out, entry >> (-entry & 63), entry & 63);
}

static inline void put_singly(const uint64_t *entries, const rs_token *tokens, size_t count,
                              rs_bit_writer *out) {
    for (size_t i = 0; i < count; i++) {
        unsigned token = tokens[i];
        while (token > RS_RUN + RS_LONGEST_MATCH) {
            unsigned length = first_match(token - RS_RUN);
            put_entry(out, entries[RS_RUN + length]);
            token -= length;
        }
        put_entry(out, entries[token]);
    }
}

/* An entry serves unmasked as a shift, as bits and as a length: what it spoils is never read. */
void rs_deflate_tokens(const rs_deflate_code *code, const rs_token *tokens, size_t count,
                       rs_bit_writer *out) {
    rs_bit_writer writer = *out;
    const uint64_t *entries = code->entries;
    for (const rs_token *end = tokens + count / GROUP * GROUP; tokens < end; tokens += GROUP) {
        uint64_t bits = entries[tokens[0]];
        uint64_t sum = bits;
#pragma GCC unroll 8
        for (int i = 1; i < GROUP; i++) {
            uint64_t entry = entries[tokens[i]];
            bits = bits >> (entry & 63) | entry;
            sum += entry;
        }
        if (__builtin_expect((uint32_t)sum <= MOST_BITS, 1)) {
            put(&writer, bits >> (-sum & 63), (uint32_t)sum);
        } else {
            put_singly(entries, tokens, GROUP, &writer);
        }
    }
    put_singly(entries, tokens, count % GROUP, &writer);
    *out = writer;
}

void rs_deflate_end(const rs_deflate_code *code, rs_bit_writer *out) {
    put(out, code->words[END_OF_BLOCK], code->lengths[END_OF_BLOCK]);
    put(out, 0, -out->count % 8);
}
