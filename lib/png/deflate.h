/* Deflate (RFC 1951) whose only matches are runs of one byte, in one block with one code. */
#ifndef LIB_PNG_DEFLATE_H
#define LIB_PNG_DEFLATE_H

#include "raster/context.h"

enum {
    RS_PIECE_BYTES = 4096, /* the most that become tokens at once */
    RS_PIECE_SLACK = 80,   /* vector code may read this far past bytes, or write past tokens */
    RS_SHORTEST_RUN = 3,
    RS_LONGEST_MATCH = 258,
    RS_RUN = 256,
    RS_TOKENS = RS_RUN + RS_PIECE_BYTES,
    RS_SYMBOLS = 286,
    RS_HEADER_BYTES = 176, /* room for the block's header, or for its end */
};

/* A byte, or RS_RUN + n for n more of the byte before: 7 7 7 7 7 2 2 is 7, RS_RUN + 4, 2, 2. */
typedef uint16_t rs_token;

/* Both return the number of tokens. The fast one gives 0 if the processor lacks AVX2. */
size_t rs_tokenize(const rs_context *ctx, const uint8_t *bytes, size_t size, rs_token *tokens);
size_t rs_tokenize_fast(const uint8_t *bytes, size_t size, rs_token *tokens);

/* Huffman's code for the counts, with a word of at most 15 bits for every symbol, reversed as
 * deflate has it. */
bool rs_huffman_code(rs_context *ctx, const uint32_t counts[RS_SYMBOLS],
                     uint8_t lengths[RS_SYMBOLS], uint16_t words[RS_SYMBOLS]);

typedef struct rs_deflate_code {
    uint8_t lengths[RS_SYMBOLS];
    uint16_t words[RS_SYMBOLS];
    uint64_t entries[RS_TOKENS]; /* a token's bits at the top, and their number in the low byte */
} rs_deflate_code;

/* Each write stores eight bytes at `next`, and moves it past those that are complete. */
typedef struct rs_bit_writer {
    uint8_t *next;
    uint64_t bits, count;
} rs_bit_writer;

/* The code that suits the sample. It has a word for every other token too. */
bool rs_deflate_fit(rs_context *ctx, const rs_token *sample, size_t count, rs_deflate_code *code);
/* In bits. A run too long for one match counts as its first. */
static inline int rs_deflate_cost(const rs_deflate_code *code, rs_token token) {
    return (uint8_t)
        code->entries[token < RS_RUN + RS_LONGEST_MATCH ? token : RS_RUN + RS_LONGEST_MATCH];
}

void rs_deflate_start(const rs_deflate_code *code, rs_bit_writer *out);
/* Writes less than two bytes for each that the tokens stand for. */
void rs_deflate_tokens(const rs_deflate_code *code, const rs_token *tokens, size_t count,
                       rs_bit_writer *out);
void rs_deflate_end(const rs_deflate_code *code, rs_bit_writer *out);

#endif
