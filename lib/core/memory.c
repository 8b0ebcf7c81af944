#include "context_private.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { CHUNK_BYTES = 32 << 10, ALIGNMENT = 16, SPARES_TRIED = 24, BYTES_PER_WORK_UNIT = 256 };
enum { JOBS_A_SPARE_WAITS = 64, LEAST_SPARE_BYTES = 2 << 10 };

/* Scratch up to this size shares a chunk. Under AddressSanitizer nothing does, so that it sees
 * every overrun; and spare blocks are poisoned, so that it sees every use after a release. */
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
enum { SMALL_BYTES = 0 };
#else
#define ASAN_POISON_MEMORY_REGION(start, size)
#define ASAN_UNPOISON_MEMORY_REGION(start, size)
enum { SMALL_BYTES = 4 << 10 };
#endif

static rs_block *block_of(void *bytes) {
    return (rs_block *)bytes - 1;
}

static void ring_remove(rs_block *block) {
    block->previous->next = block->next;
    block->next->previous = block->previous;
}

static void ring_append(rs_block *ring, rs_block *block) {
    block->next = ring;
    block->previous = ring->previous;
    ring->previous->next = block;
    ring->previous = block;
}

static void block_destroy(rs_context *ctx, rs_block *block) {
    ctx->allocator.resize(ctx->allocator.user, block, sizeof *block + block->capacity, 0);
}

static size_t ring_of_size(size_t size) {
    size_t ring = 63 - (size_t)__builtin_clzll(size / LEAST_SPARE_BYTES | 1);
    return ring < RS_SPARE_RINGS ? ring : RS_SPARE_RINGS - 1;
}

/* Of one job's blocks the largest go first, since they can come back as huge pages. */
static rs_block *oldest_spare(const rs_context *ctx) {
    rs_block *oldest = ctx->spare->next;
    for (size_t i = 1; i < RS_SPARE_RINGS; i++) {
        oldest = ctx->spare[i].next->serial <= oldest->serial ? ctx->spare[i].next : oldest;
    }
    return oldest;
}

static rs_block *spare_remove(rs_context *ctx, rs_block *block) {
    ring_remove(block);
    ctx->spare_bytes -= block->capacity;
    ASAN_UNPOISON_MEMORY_REGION(block + 1, block->capacity);
    return block;
}

static void spare_drop_oldest(rs_context *ctx) {
    block_destroy(ctx, spare_remove(ctx, oldest_spare(ctx)));
}

static void spare_trim(rs_context *ctx) {
    while (ctx->spare_bytes > ctx->spare_limit) {
        spare_drop_oldest(ctx);
    }
}

/* The smallest recently freed block that holds from `least` to `most` bytes. */
static rs_block *spare_take(rs_context *ctx, size_t least, size_t most) {
    rs_block *best = NULL;
    for (size_t i = ring_of_size(least); !best && i <= ring_of_size(most); i++) {
        const rs_block *ring = &ctx->spare[i];
        rs_block *block = ring->previous;
        for (int tried = 0; block != ring && tried < SPARES_TRIED && most >= least; tried++) {
            if (block->capacity >= least && block->capacity <= most) {
                best = block;
                most = block->capacity - 1;
            }
            block = block->previous;
        }
    }
    return best ? spare_remove(ctx, best) : NULL;
}

static void spare_give(rs_context *ctx, rs_block *block) {
    if (block->capacity > ctx->spare_limit) {
        block_destroy(ctx, block);
        return;
    }
    ASAN_POISON_MEMORY_REGION(block + 1, block->capacity);
    block->serial = ctx->jobs;
    ring_append(&ctx->spare[ring_of_size(block->capacity)], block);
    ctx->spare_bytes += block->capacity;
    spare_trim(ctx);
}

static void block_release(rs_context *ctx, rs_block *block) {
    ring_remove(block);
    ctx->held -= block->asked;
    spare_give(ctx, block);
}

static bool within_budget(rs_context *ctx, size_t extra) {
    size_t limit = ctx->budget.memory ? ctx->budget.memory : SIZE_MAX / 4;
    if (extra > limit || ctx->held > limit - extra) {
        return rs_fail(ctx, RS_MEMORY_LIMIT, NULL,
                       "the work needs more memory than the limit of %zu MiB", limit >> 20);
    }
    if (ctx->share.most_held && ctx->held + extra > ctx->share.most_held) {
        return rs_fail(ctx, RS_MEMORY_LIMIT, NULL,
                       "the work needs more memory than its share of the limit of %zu MiB",
                       limit >> 20);
    }
    /* A watcher is told of the bytes before they are taken. */
    ctx->held += extra;
    bool allowed = rs_work(ctx, extra / BYTES_PER_WORK_UNIT);
    ctx->held -= extra;
    return allowed;
}

static rs_block *ask_allocator(rs_context *ctx, rs_block *old, size_t capacity) {
    size_t old_size = old ? sizeof *old + old->capacity : 0;
    size_t new_size = sizeof *old + capacity;
    rs_block *block = NULL;
    while (!(block = ctx->allocator.resize(ctx->allocator.user, old, old_size, new_size))) {
        if (!ctx->spare_bytes) {
            rs_fail(ctx, RS_OUT_OF_MEMORY, NULL, "there is no memory left for %zu bytes", capacity);
            return NULL;
        }
        spare_drop_oldest(ctx);
    }
    block->capacity = capacity;
    return block;
}

static rs_block *block_new(rs_context *ctx, rs_block *ring, size_t size) {
    if (!within_budget(ctx, size)) {
        return NULL;
    }
    rs_block *block = spare_take(ctx, size, 2 * size);
    if (!block) {
        block = ask_allocator(ctx, NULL, size);
        if (!block) {
            return NULL;
        }
    }
    /* A larger spare counts for what was asked, so that a limit never depends on earlier jobs. */
    block->asked = size;
    block->serial = ++ctx->serial;
    ctx->held += size;
    ring_append(ring, block);
    return block;
}

/* What has grown large will likely grow more, so any larger spare will do for it. */
static rs_block *block_move(rs_context *ctx, rs_block *block, size_t size) {
    rs_block *spare = spare_take(ctx, size, size > CHUNK_BYTES ? SIZE_MAX : 2 * size);
    if (!spare) {
        return ask_allocator(ctx, block, size);
    }
    size_t capacity = spare->capacity;
    memcpy(spare, block, sizeof *block + block->asked);
    spare->capacity = capacity;
    spare_give(ctx, block);
    return spare;
}

/* The block keeps its place in its ring, and so its lifetime. */
static rs_block *block_grow(rs_context *ctx, rs_block *block, size_t size) {
    if (!within_budget(ctx, size - block->asked)) {
        return NULL;
    }
    if (size > block->capacity) {
        block = block_move(ctx, block, size);
        if (!block) {
            return NULL;
        }
        block->previous->next = block;
        block->next->previous = block;
    }
    ctx->held += size - block->asked;
    block->asked = size;
    return block;
}

static void ring_start(rs_block *ring, uint64_t serial) {
    *ring = (rs_block){.next = ring, .previous = ring, .serial = serial};
}

void rs_memory_start(rs_context *ctx) {
    ring_start(&ctx->scratch, 0);
    ring_start(&ctx->buffers, 0);
    for (size_t i = 0; i < RS_SPARE_RINGS; i++) {
        ring_start(&ctx->spare[i], UINT64_MAX); /* so that an empty one is never the oldest */
    }
}

void rs_memory_take_back(rs_context *ctx) {
    while (ctx->buffers.previous != &ctx->buffers) {
        block_release(ctx, ctx->buffers.previous);
    }
    rs_scratch_release(ctx, (rs_mark){0});
    ctx->jobs++;
    /* A mix of jobs would otherwise fill the allowance with blocks of sizes that none wants. */
    while (ctx->spare_bytes && ctx->jobs - oldest_spare(ctx)->serial > JOBS_A_SPARE_WAITS) {
        spare_drop_oldest(ctx);
    }
}

void rs_context_keep_spare(rs_context *ctx, size_t bytes) {
    ctx->spare_limit = bytes;
    spare_trim(ctx);
}

rs_mark rs_scratch_mark(const rs_context *ctx) {
    return (rs_mark){ctx->serial, ctx->chunk, ctx->chunk_used};
}

void rs_scratch_release(rs_context *ctx, rs_mark mark) {
    while (ctx->scratch.previous->serial > mark.serial) {
        block_release(ctx, ctx->scratch.previous);
    }
    ctx->chunk = mark.chunk;
    ctx->chunk_used = mark.used;
}

static size_t product_or_huge(size_t count, size_t size) {
    size_t bytes = 0;
    return __builtin_mul_overflow(count, size, &bytes) ? SIZE_MAX : bytes;
}

void *rs_alloc_uncleared(rs_context *ctx, size_t count, size_t size) {
    size_t bytes = count && size ? product_or_huge(count, size) : 1;
    if (bytes > SMALL_BYTES) {
        rs_block *block = block_new(ctx, &ctx->scratch, bytes);
        return block ? block + 1 : NULL;
    }
    bytes = (bytes + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (!ctx->chunk || ctx->chunk_used + bytes > CHUNK_BYTES) {
        rs_block *chunk = block_new(ctx, &ctx->scratch, CHUNK_BYTES);
        if (!chunk) {
            return NULL;
        }
        ctx->chunk = chunk;
        ctx->chunk_used = 0;
    }
    uint8_t *start = (uint8_t *)(ctx->chunk + 1) + ctx->chunk_used;
    ctx->chunk_used += bytes;
    return start;
}

void *rs_alloc(rs_context *ctx, size_t count, size_t size) {
    void *items = rs_alloc_uncleared(ctx, count, size);
    return items ? memset(items, 0, count * size) : NULL;
}

void *rs_copy(rs_context *ctx, const void *items, size_t count, size_t size) {
    void *copy = rs_alloc_uncleared(ctx, count, size);
    return copy && count ? memcpy(copy, items, count * size) : copy;
}

char *rs_copy_text(rs_context *ctx, const char *text, size_t length) {
    char *copy = rs_alloc(ctx, length + 1, 1);
    return copy && length ? memcpy(copy, text, length) : copy;
}

char *rs_format(rs_context *ctx, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = rs_alloc(ctx, size, 1);
    if (text) {
        va_start(arguments, format);
        vsnprintf(text, size, format, arguments);
        va_end(arguments);
    }
    return text;
}

bool rs_reserve(rs_context *ctx, void *items, size_t *capacity, size_t needed, size_t size) {
    if (needed <= *capacity) {
        return true;
    }
    size_t count = *capacity ? *capacity * 2 : 8;
    count = count > needed ? count : needed;
    void *old = NULL;
    memcpy(&old, items, sizeof old);
    void *grown = NULL;
    if (*capacity * size > SMALL_BYTES) {
        rs_block *block = block_grow(ctx, block_of(old), product_or_huge(count, size));
        grown = block ? block + 1 : NULL;
    } else {
        grown = rs_alloc_uncleared(ctx, count, size);
        if (grown && *capacity) {
            memcpy(grown, old, *capacity * size);
        }
    }
    if (!grown) {
        return false;
    }
    memcpy(items, &grown, sizeof grown);
    *capacity = count;
    return true;
}

bool rs_buffer_reserve(rs_context *ctx, rs_buffer *buffer, size_t extra) {
    if (buffer->bytes && extra <= buffer->capacity - buffer->size) {
        return true;
    }
    size_t needed = extra < SIZE_MAX / 4 ? buffer->size + extra : extra;
    size_t roomy = buffer->capacity ? buffer->capacity + buffer->capacity / 2 : 2048;
    size_t capacity = needed > roomy ? needed : roomy;
    rs_block *block = buffer->bytes ? block_grow(ctx, block_of(buffer->bytes), capacity)
                                    : block_new(ctx, &ctx->buffers, capacity);
    if (!block) {
        return false;
    }
    buffer->bytes = (uint8_t *)(block + 1);
    buffer->capacity = capacity;
    return true;
}

bool rs_buffer_append(rs_context *ctx, rs_buffer *buffer, const void *bytes, size_t size) {
    if (!rs_buffer_reserve(ctx, buffer, size)) {
        return false;
    }
    if (size) {
        memcpy(buffer->bytes + buffer->size, bytes, size);
    }
    buffer->size += size;
    return true;
}

void rs_buffer_free(rs_context *ctx, rs_buffer *buffer) {
    if (buffer->bytes) {
        block_release(ctx, block_of(buffer->bytes));
    }
    *buffer = (rs_buffer){0};
}
