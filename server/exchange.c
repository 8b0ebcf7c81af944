#include "server/exchange.h"
#include "server/clock.h"

#include <string.h>

const refusal REFUSAL_NO_MEMORY = {503, "busy",
                                   "the server has no memory to spare; try again shortly"};
const refusal REFUSAL_STOPPING = {503, "stopping", "the server is stopping; try again shortly"};
const char ROUTE_UNKNOWN[] = "other";

void exchange_begin(exchange *x, uint64_t id) {
    *x = (exchange){.started = clock_now(), .request = {.method = "", .path = ""}};
    for (int digit = 15; digit >= 0; digit--, id >>= 4) {
        x->id[digit] = "0123456789abcdef"[id & 15];
    }
}

void exchange_end(exchange *x, server *host) {
    held_free(&x->query, host);
    held_free(&x->accept_lines, host);
    held_free(&x->if_none_match_lines, host);
    held_free(&x->body, host);
    held_free(&x->copy, host);
    if (x->lent) {
        workspace_give_back(&host->workspaces, x->lent);
        x->lent = NULL;
    }
}

bool exchange_only_reads(const exchange *x) {
    return strcmp(x->request.method, "GET") == 0 || strcmp(x->request.method, "HEAD") == 0;
}

bool held_append(held_bytes *held, server *host, const void *bytes, size_t size, size_t most) {
    if (size == 0) {
        return true;
    }
    size_t needed = held->size + size;
    if (needed > held->capacity) {
        size_t roomy = 2 * held->capacity < most ? 2 * held->capacity : most;
        size_t capacity = needed > roomy ? needed : roomy;
        memory_claim claim = capacity <= SMALL_BYTES ? MEMORY_LIGHT : MEMORY_HEAVY;
        char *grown = memory_resize(&host->memory, claim, held->bytes, held->capacity, capacity);
        if (!grown) {
            return false;
        }
        held->bytes = grown;
        held->capacity = capacity;
    }
    memcpy(held->bytes + held->size, bytes, size);
    held->size = needed;
    return true;
}

void held_free(held_bytes *held, server *host) {
    memory_resize(&host->memory, MEMORY_LIGHT, held->bytes, held->capacity, 0);
    *held = (held_bytes){0};
}
