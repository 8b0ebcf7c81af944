#include "server/json_memory.h"
#include "raster/memory.h"

#include <jansson.h>
#include <stdlib.h>

enum { FIRST_CHUNK_BYTES = 16 << 10, LARGEST_CHUNK_BYTES = 16 << 20 };
enum { REUSED_WORDS = 17, WORK_PER_PIECE = 3 };

/* Under AddressSanitizer only the smallest pieces share a chunk. */
#ifdef __SANITIZE_ADDRESS__
enum { SHARED_BYTES = 128 };
#else
enum { SHARED_BYTES = 2 << 10 };
#endif

/* One word heads each piece. In a chunk it holds the piece's size in words, or links a free piece;
 * otherwise it says where the piece came from. */
typedef union word {
    uint64_t size;
    union word *next;
} word;

static const uint64_t FROM_MALLOC = UINT64_MAX;
static const uint64_t OWN_BUFFER = UINT64_MAX - 1;

/* Chunks are buffers, not scratch, since JSON outlives the API's scratch marks. */
typedef struct json_arena {
    rs_context *ctx;
    word *chunks; /* linked through their first words */
    word *next;
    size_t chunk_bytes, words_left, live_pieces;
    word *freed[REUSED_WORDS + 1];
    bool spilled; /* some piece came from malloc */
} json_arena;

static _Thread_local json_arena arena;

void json_memory_use(rs_context *ctx) {
    arena = (json_arena){.ctx = ctx};
}

static word *buffer_new(size_t bytes) {
    rs_buffer buffer = {0};
    return rs_buffer_reserve(arena.ctx, &buffer, bytes) ? (void *)buffer.bytes : NULL;
}

static void buffer_free(word *start) {
    rs_buffer_free(arena.ctx, &(rs_buffer){.bytes = (uint8_t *)start});
}

static word *cut_from_chunk(size_t words) {
    if (words <= REUSED_WORDS && arena.freed[words]) {
        word *piece = arena.freed[words];
        arena.freed[words] = piece->next;
        return piece;
    }
    if (words > arena.words_left) {
        size_t bytes = arena.chunks ? arena.chunk_bytes * 2 : FIRST_CHUNK_BYTES;
        arena.chunk_bytes = bytes < LARGEST_CHUNK_BYTES ? bytes : LARGEST_CHUNK_BYTES;
        word *chunk = buffer_new(arena.chunk_bytes);
        if (!chunk) {
            return NULL;
        }
        chunk->next = arena.chunks;
        arena.chunks = chunk;
        arena.next = chunk + 1;
        arena.words_left = arena.chunk_bytes / sizeof(word) - 1;
    }
    arena.words_left -= words;
    arena.next += words;
    return arena.next - words;
}

static void *take_from_context(size_t size) {
    if (!rs_work(arena.ctx, WORK_PER_PIECE)) {
        return NULL;
    }
    bool shared = size <= SHARED_BYTES;
    size_t words = 1 + (size + sizeof(word) - 1) / sizeof(word);
    word *piece = shared ? cut_from_chunk(words) : buffer_new(sizeof(word) + size);
    if (!piece) {
        return NULL;
    }
    piece->size = shared ? words : OWN_BUFFER;
    arena.live_pieces += shared;
    return piece + 1;
}

/* jansson's lexer ignores a failure to grow its token buffer, then aborts or reads past its end.
 * That buffer doubles from 16 bytes, so such sizes are never refused; the next value made is. */
static bool may_be_token_buffer(size_t size) {
    return size > 16 && (size & (size - 1)) == 0;
}

static void *allocate(size_t size) {
    if (size > SIZE_MAX / 2) {
        return NULL;
    }
    if (arena.ctx) {
        void *bytes = take_from_context(size);
        if (bytes || !may_be_token_buffer(size)) {
            return bytes;
        }
    }
    word *piece = malloc(sizeof(word) + size);
    if (!piece) {
        return NULL;
    }
    piece->size = FROM_MALLOC;
    arena.spilled = true;
    return piece + 1;
}

static void release_chunks(void) {
    while (arena.chunks) {
        word *chunk = arena.chunks;
        arena.chunks = chunk->next;
        buffer_free(chunk);
    }
    arena = (json_arena){arena.ctx, .spilled = arena.spilled};
}

bool json_memory_drop(void) {
    if (!arena.spilled) {
        release_chunks();
    }
    return !arena.spilled;
}

static void release(void *bytes) {
    if (!bytes) {
        return;
    }
    word *piece = (word *)bytes - 1;
    uint64_t words = piece->size;
    if (words == FROM_MALLOC) {
        free(piece);
    } else if (words == OWN_BUFFER) {
        buffer_free(piece);
    } else if (--arena.live_pieces == 0) {
        release_chunks();
    } else if (words <= REUSED_WORDS) {
        piece->next = arena.freed[words];
        arena.freed[words] = piece;
    }
}

void json_memory_install(void) {
    json_set_alloc_funcs(allocate, release);
    json_object_seed(0);
}
