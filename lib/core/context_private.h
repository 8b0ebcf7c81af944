/* The inside of a context, shared by the files of this folder alone. */
#ifndef LIB_CORE_CONTEXT_PRIVATE_H
#define LIB_CORE_CONTEXT_PRIVATE_H

#include "raster/memory.h"

/* Heads every allocation; the bytes follow it. Blocks hang in rings, oldest first. */
typedef struct rs_block {
    _Alignas(16) struct rs_block *next;
    struct rs_block *previous;
    size_t capacity, asked;
    uint64_t serial; /* of a spare: the job that freed it */
} rs_block;

enum { RS_SPARE_RINGS = 14 };

/* Zero means no limit. */
typedef struct rs_share {
    double deadline;
    size_t most_held;
} rs_share;

struct rs_context {
    uint64_t work, next_check;
    rs_budget budget;
    double deadline;
    rs_share share;
    rs_watcher watcher;
    bool fast_paths;

    rs_allocator allocator;
    rs_block scratch, buffers;
    rs_block spare[RS_SPARE_RINGS]; /* by size; each ring's are twice those of the last */
    rs_block *chunk;                /* small scratch is cut from this block */
    size_t chunk_used;
    uint64_t serial, jobs;
    size_t held, spare_bytes, spare_limit;

    rs_error error;
};

void rs_memory_start(rs_context *ctx);
void rs_memory_take_back(rs_context *ctx);

#endif
