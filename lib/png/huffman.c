/* Huffman's algorithm, and the canonical words of RFC 1951, 3.2.2. */
#include "deflate.h"
#include "raster/sort.h"

enum { LONGEST_WORD = 15, NODES = 2 * RS_SYMBOLS - 1 };

typedef struct leaf {
    uint32_t count, symbol;
} leaf;

static int compare_leaves(const void *a, const void *b) {
    uint32_t first = ((const leaf *)a)->count;
    uint32_t second = ((const leaf *)b)->count;
    return (first > second) - (first < second);
}

/* Joins the two lightest nodes until one is left. Leaves and joints each come in order of weight,
 * so the lightest heads one of the two. No leaf weighs under `least`. Returns the greatest depth.
 */
static int grow_tree(const leaf *leaves, uint32_t least, uint8_t *lengths) {
    uint32_t weights[NODES];
    int parents[NODES];
    for (int i = 0; i < RS_SYMBOLS; i++) {
        weights[i] = leaves[i].count > least ? leaves[i].count : least;
    }
    for (int node = RS_SYMBOLS, next_leaf = 0, next_joint = node; node < NODES; node++) {
        weights[node] = 0;
        for (int k = 0; k < 2; k++) {
            bool takes_leaf = next_leaf < RS_SYMBOLS &&
                              (next_joint == node || weights[next_leaf] <= weights[next_joint]);
            int child = takes_leaf ? next_leaf++ : next_joint++;
            weights[node] += weights[child];
            parents[child] = node;
        }
    }
    uint8_t depths[NODES] = {0};
    for (int node = NODES - 2; node >= 0; node--) {
        depths[node] = (uint8_t)(depths[parents[node]] + 1);
    }
    for (int i = 0; i < RS_SYMBOLS; i++) {
        lengths[leaves[i].symbol] = depths[i];
    }
    return depths[0];
}

static uint16_t reversed(unsigned word, int length) {
    word = (word & 0x5555) << 1 | (word >> 1 & 0x5555);
    word = (word & 0x3333) << 2 | (word >> 2 & 0x3333);
    word = (word & 0x0F0F) << 4 | (word >> 4 & 0x0F0F);
    return (uint16_t)(__builtin_bswap16((uint16_t)word) >> (16 - length));
}

bool rs_huffman_code(rs_context *ctx, const uint32_t counts[RS_SYMBOLS],
                     uint8_t lengths[RS_SYMBOLS], uint16_t words[RS_SYMBOLS]) {
    leaf leaves[RS_SYMBOLS];
    for (uint32_t i = 0; i < RS_SYMBOLS; i++) {
        leaves[i] = (leaf){counts[i], i};
    }
    if (!rs_sort(ctx, leaves, RS_SYMBOLS, sizeof *leaves, compare_leaves)) {
        return false;
    }
    for (uint32_t least = 1; grow_tree(leaves, least, lengths) > LONGEST_WORD;) {
        least *= 2;
    }
    unsigned of_length[LONGEST_WORD + 1] = {0};
    unsigned next_word[LONGEST_WORD + 1] = {0};
    for (int i = 0; i < RS_SYMBOLS; i++) {
        of_length[lengths[i]]++;
    }
    for (int length = 1; length <= LONGEST_WORD; length++) {
        next_word[length] = (next_word[length - 1] + of_length[length - 1]) << 1;
    }
    for (int i = 0; i < RS_SYMBOLS; i++) {
        words[i] = reversed(next_word[lengths[i]]++, lengths[i]);
    }
    return true;
}
