/* qsort cannot be stopped, so it gets a block at a time. The blocks are merged by pointer, since a
 * second copy of large items could pass the limit on memory. */
#include "raster/sort.h"
#include "raster/memory.h"

#include <stdlib.h>
#include <string.h>

enum { BLOCK = 1 << 13, WORK_PER_SORTED_ITEM = 10, WORK_PER_MERGED_ITEM = 2, WORK_PER_MOVE = 8 };

typedef int comparison(const void *, const void *);

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

/* Merges each pair of sorted runs of that length. */
static bool merge_runs(rs_context *ctx, char *const *from, char **to, size_t count, size_t length,
                       comparison *compare) {
    for (size_t at = 0; at < count;) {
        size_t middle = least(at + length, count);
        size_t end = least(middle + length, count);
        for (size_t left = at, right = middle; at < end; at++) {
            bool from_left =
                right == end || (left < middle && compare(from[left], from[right]) <= 0);
            to[at] = from[from_left ? left++ : right++];
            if (at % BLOCK == 0 && !rs_work(ctx, (uint64_t)BLOCK * WORK_PER_MERGED_ITEM)) {
                return false;
            }
        }
    }
    return true;
}

/* Moves the items round each cycle of the order, with the first of it held aside. */
static bool put_in_order(rs_context *ctx, char *items, char **order, size_t count, size_t size,
                         char *held) {
    bool ok = true;
    for (size_t first = 0; ok && first < count; first++) {
        char *start = items + first * size;
        memcpy(held, start, size);
        for (size_t at = first; ok && order[at];) {
            char *source = order[at];
            ok = rs_work(ctx, WORK_PER_MOVE);
            memcpy(items + at * size, ok && source != start ? source : held, size);
            order[at] = NULL;
            at = (size_t)(source - items) / size;
        }
    }
    return ok;
}

static bool merge_blocks(rs_context *ctx, char *items, size_t count, size_t size,
                         comparison *compare) {
    rs_mark mark = rs_scratch_mark(ctx);
    char **order = rs_alloc_uncleared(ctx, count, sizeof *order);
    char **spare = rs_alloc_uncleared(ctx, count, sizeof *spare);
    char *held = rs_alloc_uncleared(ctx, 1, size);
    bool ok = order && spare && held;
    for (size_t i = 0; ok && i < count; i++) {
        order[i] = items + i * size;
    }
    for (size_t length = BLOCK; ok && length < count; length *= 2) {
        char **merged = spare;
        ok = merge_runs(ctx, order, merged, count, length, compare);
        spare = order;
        order = merged;
    }
    ok = ok && put_in_order(ctx, items, order, count, size, held);
    rs_scratch_release(ctx, mark);
    return ok;
}

static bool is_sorted(rs_context *ctx, const char *items, size_t count, size_t size,
                      comparison *compare) {
    size_t at = 1;
    while (at < count && compare(items + (at - 1) * size, items + at * size) <= 0 &&
           (at % BLOCK || rs_work(ctx, BLOCK))) {
        at++;
    }
    return at >= count;
}

bool rs_sort(rs_context *ctx, void *items, size_t count, size_t size, comparison *compare) {
    if (count > 1 && is_sorted(ctx, items, count, size, compare)) {
        return rs_work(ctx, count % BLOCK);
    }
    for (size_t first = 0; first + 1 < count; first += BLOCK) {
        size_t length = least(BLOCK, count - first);
        qsort((char *)items + first * size, length, size, compare);
        if (!rs_work(ctx, length * WORK_PER_SORTED_ITEM)) {
            return false;
        }
    }
    return count <= BLOCK || merge_blocks(ctx, items, count, size, compare);
}
