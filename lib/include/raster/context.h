/* The context of a call: its memory, its budget and its first error.
 *
 * One thread uses a context at a time. A function that can fail returns false or NULL and leaves
 * the cause in the context. Memory belongs to the context, so a failing call has nothing to undo.
 */
#ifndef RASTER_CONTEXT_H
#define RASTER_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define RS_VERSION "1.0.0"
#ifdef __cplusplus
#define RS_API extern "C" __attribute__((visibility("default")))
#else
#define RS_API __attribute__((visibility("default")))
#endif
#define RS_PRINTF(text, first) __attribute__((format(printf, text, first)))
#define RS_COUNT(array) (sizeof(array) / sizeof((array)[0]))

typedef enum rs_status {
    RS_OK,
    RS_BAD_ARGUMENT,
    RS_OUT_OF_MEMORY, /* the allocator refused */
    RS_MEMORY_LIMIT,
    RS_OUTPUT_LIMIT,
    RS_WORK_LIMIT,
    RS_TIME_LIMIT,
    RS_STOPPED, /* a sink asked to stop */
} rs_status;

typedef struct rs_error {
    rs_status status;
    char field[64]; /* the argument at fault, as "radius" or "points/2"; may be empty */
    char message[320];
} rs_error;

typedef struct rs_allocator {
    /* As realloc, with the old size known. A new size of 0 frees. */
    void *(*resize)(void *user, void *block, size_t old_size, size_t new_size);
    void *user;
} rs_allocator;

/* Zero means no limit. */
typedef struct rs_budget {
    size_t memory; /* bytes held at once */
    size_t output; /* pixels, points or rows in one list */
    uint64_t work; /* units of rs_work */
    double seconds;
} rs_budget;

/* Asked every third of a millisecond or so, and before a large allocation, which `bytes_held`
 * includes. It may block, and that time is not the job's. False gives RS_WORK_LIMIT. */
typedef struct rs_watcher {
    bool (*may_go_on)(void *user, size_t bytes_held);
    void *user;
} rs_watcher;

typedef struct rs_context rs_context;

/* A NULL allocator means malloc. */
RS_API rs_context *rs_context_new(const rs_allocator *allocator);
RS_API void rs_context_free(rs_context *ctx);
/* Starts a job: takes back all memory, clears the error and starts the clock. */
RS_API void rs_context_begin(rs_context *ctx, const rs_budget *budget);
RS_API const rs_budget *rs_context_budget(const rs_context *ctx);
/* Until the next job. */
RS_API void rs_context_watch(rs_context *ctx, const rs_watcher *watcher);
/* Holds one part of a job to these fractions of the time and the memory that are left, but to no
 * less than `least_seconds`. A part that passes them fails as at the limit; clear the error to go
 * on with the rest. */
RS_API void rs_share_begin(rs_context *ctx, double of_time, double least_seconds, double of_memory);
RS_API void rs_share_end(rs_context *ctx);
/* Keeps up to `bytes` of freed blocks for later jobs, since fresh pages cost more than drawing on
 * them. A smaller figure gives the excess back at once. */
RS_API void rs_context_keep_spare(rs_context *ctx, size_t bytes);
/* Fast paths are on until switched off; they never change a result. */
RS_API void rs_context_use_fast_paths(rs_context *ctx, bool on);
RS_API bool rs_fast_paths(const rs_context *ctx);

RS_API const rs_error *rs_context_error(const rs_context *ctx);
RS_API bool rs_ok(const rs_context *ctx);
RS_API void rs_clear_error(rs_context *ctx);
/* Records the error unless there is an earlier one. Always false. */
RS_API bool rs_fail(rs_context *ctx, rs_status status, const char *field, const char *format, ...)
    RS_PRINTF(4, 5);

/* Every loop that input can lengthen reports its work, and ends when this is false. A unit is
 * about one step of a pixel loop, or ten nanoseconds. */
RS_API bool rs_work(rs_context *ctx, uint64_t units);
/* The units reported since the job began. Unlike the clock, it is the same on every run. */
RS_API uint64_t rs_work_done(const rs_context *ctx);
/* Refuses a list of `count` `things` ("pixels") that would pass the output limit. */
RS_API bool rs_check_output(rs_context *ctx, uint64_t count, const char *field, const char *things);

#endif
