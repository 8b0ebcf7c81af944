/* For lists that are mostly short and sorted often, such as the crossings of one row. */
#ifndef LIB_CORE_SORT_FEW_H
#define LIB_CORE_SORT_FEW_H

#include "raster/sort.h"

#include <string.h>

enum { RS_FEW_TO_SORT = 24 };

/* As rs_sort. Inline, so that a short list costs no call of `compare`. */
static inline bool rs_sort_few(rs_context *ctx, void *items, size_t count, size_t size,
                               int (*compare)(const void *, const void *)) {
    int64_t held[4];
    if (count > RS_FEW_TO_SORT || size > sizeof held) {
        return rs_sort(ctx, items, count, size, compare);
    }
    for (size_t i = 1; i < count; i++) {
        char *at = (char *)items + i * size;
        if (compare(at - size, at) <= 0) {
            continue;
        }
        memcpy(held, at, size);
        do {
            memcpy(at, at - size, size);
            at -= size;
        } while (at != items && compare(at - size, held) > 0);
        memcpy(at, held, size);
    }
    return true;
}

#endif
