#include "context_private.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WORK_BETWEEN_CLOCK_READS = 1 << 15 };

static void *resize_with_malloc(void *user, void *block, size_t old_size, size_t new_size) {
    (void)user;
    (void)old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static void plan_next_check(rs_context *ctx) {
    ctx->next_check = ctx->work + WORK_BETWEEN_CLOCK_READS;
    if (ctx->budget.work && ctx->next_check > ctx->budget.work) {
        ctx->next_check = ctx->budget.work;
    }
}

rs_context *rs_context_new(const rs_allocator *allocator) {
    rs_allocator chosen = allocator ? *allocator : (rs_allocator){resize_with_malloc, NULL};
    rs_context *ctx = chosen.resize(chosen.user, NULL, 0, sizeof *ctx);
    if (ctx) {
        *ctx = (rs_context){.allocator = chosen, .fast_paths = true};
        rs_memory_start(ctx);
    }
    return ctx;
}

void rs_context_free(rs_context *ctx) {
    if (ctx) {
        rs_context_keep_spare(ctx, 0);
        rs_memory_take_back(ctx);
        ctx->allocator.resize(ctx->allocator.user, ctx, sizeof *ctx, 0);
    }
}

void rs_context_begin(rs_context *ctx, const rs_budget *budget) {
    rs_memory_take_back(ctx);
    ctx->budget = budget ? *budget : (rs_budget){0};
    ctx->deadline = ctx->budget.seconds > 0 ? seconds_now() + ctx->budget.seconds : 0;
    ctx->share = (rs_share){0};
    ctx->watcher = (rs_watcher){0};
    ctx->work = 0;
    rs_clear_error(ctx);
    plan_next_check(ctx);
}

const rs_budget *rs_context_budget(const rs_context *ctx) {
    return &ctx->budget;
}

void rs_context_watch(rs_context *ctx, const rs_watcher *watcher) {
    ctx->watcher = *watcher;
}

void rs_share_begin(rs_context *ctx, double of_time, double least_seconds, double of_memory) {
    if (ctx->deadline > 0) {
        double now = seconds_now();
        ctx->share.deadline = now + fmax((ctx->deadline - now) * of_time, least_seconds);
    }
    if (ctx->budget.memory) {
        double left = (double)(ctx->budget.memory - ctx->held);
        ctx->share.most_held = ctx->held + (size_t)(left * of_memory);
    }
}

void rs_share_end(rs_context *ctx) {
    ctx->share = (rs_share){0};
}

void rs_context_use_fast_paths(rs_context *ctx, bool on) {
    ctx->fast_paths = on;
}

bool rs_fast_paths(const rs_context *ctx) {
    return ctx->fast_paths;
}

const rs_error *rs_context_error(const rs_context *ctx) {
    return &ctx->error;
}

bool rs_ok(const rs_context *ctx) {
    return ctx->error.status == RS_OK;
}

void rs_clear_error(rs_context *ctx) {
    ctx->error.status = RS_OK;
    ctx->error.field[0] = '\0';
    ctx->error.message[0] = '\0';
}

bool rs_fail(rs_context *ctx, rs_status status, const char *field, const char *format, ...) {
    if (rs_ok(ctx)) {
        ctx->error.status = status;
        snprintf(ctx->error.field, sizeof ctx->error.field, "%s", field ? field : "");
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(ctx->error.message, sizeof ctx->error.message, format, arguments);
        va_end(arguments);
    }
    /* The next report of work ends the loop that makes it. */
    ctx->next_check = 0;
    return false;
}

static bool check_deadlines(rs_context *ctx, double now) {
    if (ctx->deadline > 0 && now > ctx->deadline) {
        return rs_fail(ctx, RS_TIME_LIMIT, NULL, "the work takes longer than the limit of %g s",
                       ctx->budget.seconds);
    }
    if (ctx->share.deadline > 0 && now > ctx->share.deadline) {
        return rs_fail(ctx, RS_TIME_LIMIT, NULL,
                       "the work takes longer than its share of the limit of %g s",
                       ctx->budget.seconds);
    }
    return true;
}

static bool ask_watcher(rs_context *ctx, double now) {
    if (!ctx->watcher.may_go_on(ctx->watcher.user, ctx->held)) {
        return rs_fail(ctx, RS_WORK_LIMIT, NULL, "the watcher stopped the job");
    }
    double paused = seconds_now() - now;
    ctx->deadline += ctx->deadline > 0 ? paused : 0;
    ctx->share.deadline += ctx->share.deadline > 0 ? paused : 0;
    return true;
}

static bool check_budget(rs_context *ctx) {
    if (!rs_ok(ctx)) {
        return false;
    }
    if (ctx->budget.work && ctx->work >= ctx->budget.work) {
        return rs_fail(ctx, RS_WORK_LIMIT, NULL, "the job needs more than %llu units of work",
                       (unsigned long long)ctx->budget.work);
    }
    double now = seconds_now();
    if (!check_deadlines(ctx, now) || (ctx->watcher.may_go_on && !ask_watcher(ctx, now))) {
        return false;
    }
    plan_next_check(ctx);
    return true;
}

bool rs_work(rs_context *ctx, uint64_t units) {
    ctx->work += units;
    return ctx->work < ctx->next_check || check_budget(ctx);
}

uint64_t rs_work_done(const rs_context *ctx) {
    return ctx->work;
}

bool rs_check_output(rs_context *ctx, uint64_t count, const char *field, const char *things) {
    if (ctx->budget.output && count > ctx->budget.output) {
        return rs_fail(ctx, RS_OUTPUT_LIMIT, field,
                       "the result would hold at least %llu %s; the limit is %zu",
                       (unsigned long long)count, things, ctx->budget.output);
    }
    return true;
}
