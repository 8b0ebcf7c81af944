/* Finds the runs in a piece of the filtered rows. */
#include "deflate.h"

#include <string.h>

size_t rs_tokenize(const rs_context *ctx, const uint8_t *bytes, size_t size, rs_token *tokens) {
    size_t count = rs_fast_paths(ctx) ? rs_tokenize_fast(bytes, size, tokens) : 0;
    if (count) {
        return count;
    }
    for (size_t at = 0; at < size;) {
        tokens[count++] = bytes[at++];
        size_t end = at;
        while (end + 8 <= size && memcmp(bytes + end, bytes + end - 1, 8) == 0) {
            end += 8;
        }
        while (end < size && bytes[end] == bytes[end - 1]) {
            end++;
        }
        if (end - at >= RS_SHORTEST_RUN) {
            tokens[count++] = (rs_token)(RS_RUN + end - at);
            at = end;
        }
    }
    return count;
}
