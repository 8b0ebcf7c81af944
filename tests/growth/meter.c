/* Runs requests, and says what each cost in a measure that is the same on every run and machine.
 *
 * A step is a basic block of our own code, which the compiler counts, or 16 bytes that the C
 * library searches or moves for it. Other libraries' work is not seen.
 *
 * In:  "PATH?QUERY CONTENT-TYPE SIZE\n", and a body of that size, to be sent by POST.
 * Out: "STATUS STEPS GAP BYTES SIZE\n", and a reply of that size. GAP is the most steps between
 *      two looks at the deadline, and BYTES the most memory held. */
#include "server/json_memory.h"
#include "tests/fuzz/support/calling.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BYTES_PER_STEP = 16 };

static uint64_t steps, last_look, longest_gap;
static size_t held, most_held;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl*): the compiler and linker set these names. */
void __sanitizer_cov_trace_pc(void);
void __sanitizer_cov_trace_pc(void) {
    steps++;
}

/* mk/growth.mk has the linker send each of these functions through its wrapper. */
#define COUNT(type, name, parameters, arguments, bytes) \
    type __real_##name parameters; \
    type __wrap_##name parameters; \
    type __wrap_##name parameters { \
        type result = __real_##name arguments; \
        steps += (size_t)(bytes) / BYTES_PER_STEP; \
        return result; \
    }

/* clang-format off */
COUNT(size_t, strlen, (const char *text), (text), result)
COUNT(size_t, strspn, (const char *text, const char *set), (text, set), result)
COUNT(size_t, strcspn, (const char *text, const char *set), (text, set), result)
COUNT(char *, strchr, (const char *text, int letter), (text, letter),
      result ? (size_t)(result - text) : __real_strlen(text))
COUNT(char *, strstr, (const char *text, const char *part), (text, part),
      result ? (size_t)(result - text) : __real_strlen(text))
COUNT(char *, memchr, (const char *bytes, int byte, size_t size), (bytes, byte, size),
      result ? (size_t)(result - bytes) : size)
COUNT(void *, memcpy, (void *to, const void *from, size_t size), (to, from, size), size)
COUNT(void *, memmove, (void *to, const void *from, size_t size), (to, from, size), size)
COUNT(void *, memset, (void *to, int byte, size_t size), (to, byte, size), size)
/* clang-format on */
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl*) */

static void *resize(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    held += new_size - old_size;
    most_held = held > most_held ? held : most_held;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

static bool note_look(void *user, size_t bytes_held) {
    (void)user;
    (void)bytes_held;
    longest_gap = steps - last_look > longest_gap ? steps - last_look : longest_gap;
    last_look = steps;
    return true;
}

/* A unit of work is ten nanoseconds, so the budget stands for the default deadline. */
static void measure(const api_request *request) {
    const api_service *service = shared_service();
    rs_budget budget = budget_of((uint64_t)(api_default_budget().seconds * 1e8));
    rs_context *ctx = rs_context_new(&(rs_allocator){resize, NULL});
    steps = last_look = longest_gap = most_held = 0;
    rs_context_begin(ctx, &budget);
    rs_context_watch(ctx, &(rs_watcher){note_look, NULL});
    json_memory_use(ctx);
    api_reply reply = api_handle(service, ctx, request);
    json_memory_use(NULL);
    note_look(NULL, 0);
    printf("%d %" PRIu64 " %" PRIu64 " %zu %zu\n", reply.status, steps, longest_gap, most_held,
           reply.size);
    fwrite(reply.body ? reply.body : (const uint8_t *)"", 1, reply.size, stdout);
    fflush(stdout);
    rs_context_free(ctx);
}

int main(void) {
    char *line = NULL;
    size_t capacity = 0;
    while (getline(&line, &capacity, stdin) > 0) {
        char *rest = NULL;
        char *path = strtok_r(line, " ", &rest);
        const char *type = strtok_r(NULL, " ", &rest);
        size_t size = strtoul(rest, NULL, 10);
        char *query = strchr(path, '?');
        if (query) {
            *query++ = '\0';
        }
        char *body = malloc(size + 1);
        if (body && fread(body, 1, size, stdin) == size) {
            measure(&(api_request){"POST", path, query, type, NULL, body, size});
        }
        free(body);
    }
    free(line);
    return 0;
}
