#include "raster/line.h"
#include "support/support.h"

#include <stdlib.h>
#include <time.h>

static void *counting_resize(void *user, void *block, size_t old_size, size_t new_size) {
    *(size_t *)user += new_size - old_size;
    if (new_size == 0) {
        free(block);
        return NULL;
    }
    return realloc(block, new_size);
}

START_TEST(a_release_frees_scratch_and_spares_buffers_and_older_lists) {
    size_t held = 0;
    rs_context *own = rs_context_new(&(rs_allocator){counting_resize, &held});
    rs_numbers older = {0};
    ck_assert(rs_reserve(own, &older.items, &older.capacity, 1000, sizeof(rs_num)));
    rs_mark mark = rs_scratch_mark(own);
    rs_buffer buffer = {0};
    ck_assert(rs_alloc(own, 1 << 20, 1) && rs_buffer_append(own, &buffer, "kept", 5));
    for (int64_t i = 0; i < 3000; i++) {
        REQUIRE(RS_PUSH(own, &older, rs_int(i)), "no room");
    }
    rs_scratch_release(own, mark);
    ck_assert_uint_lt(held, 1 << 20);
    ck_assert_str_eq((const char *)buffer.bytes, "kept");
    ck_assert_int_eq(older.items[2999].top, 2999);
    rs_context_free(own);
    ck_assert_uint_eq(held, 0);
}
END_TEST

START_TEST(spare_blocks_serve_the_next_job_until_given_back) {
    size_t held = 0;
    rs_context *own = rs_context_new(&(rs_allocator){counting_resize, &held});
    rs_context_keep_spare(own, 4 << 20);
    void *first = rs_alloc(own, 1 << 20, 1);
    rs_context_begin(own, NULL);
    ck_assert_ptr_eq(rs_alloc(own, 1 << 20, 1), first);
    rs_context_begin(own, NULL);
    rs_context_keep_spare(own, 0);
    ck_assert_uint_lt(held, 4096);
    rs_context_free(own);
}
END_TEST

START_TEST(a_large_spare_is_found_behind_many_chunks) {
    enum { CHUNK = 32 << 10 };
    size_t held = 0;
    size_t after[2];
    rs_context *own = rs_context_new(&(rs_allocator){counting_resize, &held});
    rs_context_keep_spare(own, 16 << 20);
    for (int job = 0; job < 2; job++) {
        rs_context_begin(own, NULL);
        rs_buffer large = {0};
        ck_assert(rs_buffer_reserve(own, &large, 1 << 20));
        for (int i = 0; i < 100; i++) {
            ck_assert_ptr_nonnull(rs_alloc(own, CHUNK, 1));
        }
        after[job] = held;
    }
    ck_assert_uint_eq(after[1], after[0]);
    rs_context_free(own);
}
END_TEST

START_TEST(a_spare_block_that_no_job_wants_goes_back) {
    size_t held = 0;
    rs_context *own = rs_context_new(&(rs_allocator){counting_resize, &held});
    rs_context_keep_spare(own, 4 << 20);
    void *wanted = rs_alloc(own, 1 << 16, 1);
    ck_assert_ptr_nonnull(rs_alloc(own, 1 << 20, 1));
    for (int job = 0; job < 100; job++) {
        rs_context_begin(own, NULL);
        ck_assert_ptr_eq(rs_alloc(own, 1 << 16, 1), wanted);
    }
    ck_assert_uint_lt(held, 1 << 17);
    rs_context_free(own);
}
END_TEST

static void *resize_within_5_mib(void *user, void *block, size_t old_size, size_t new_size) {
    bool fits = *(size_t *)user + new_size - old_size <= 5 << 20;
    return fits ? counting_resize(user, block, old_size, new_size) : NULL;
}

START_TEST(spare_blocks_give_way_to_a_job_that_needs_their_room) {
    size_t held = 0;
    rs_context *own = rs_context_new(&(rs_allocator){resize_within_5_mib, &held});
    rs_context_keep_spare(own, 4 << 20);
    ck_assert(rs_alloc(own, 1 << 20, 1) && rs_alloc(own, 1 << 20, 1));
    rs_context_begin(own, NULL);
    ck_assert_ptr_nonnull(rs_alloc(own, 4 << 20, 1));
    ck_assert_ptr_null(rs_alloc(own, 2 << 20, 1));
    ck_assert_int_eq(rs_context_error(own)->status, RS_OUT_OF_MEMORY);
    rs_context_free(own);
}
END_TEST

static rs_status status_of_a_long_line(rs_budget budget) {
    rs_context_begin(ctx, &budget);
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    bool drawn = rs_line_bresenham(ctx, &(rs_line){.to = {99999, 7}}, &sink, NULL);
    ck_assert(drawn == rs_ok(ctx));
    return rs_context_error(ctx)->status;
}

START_TEST(each_budget_stops_the_work_with_its_own_cause) {
    ck_assert_int_eq(status_of_a_long_line((rs_budget){.output = 100000}), RS_OK);
    ck_assert_int_eq(status_of_a_long_line((rs_budget){.output = 99999}), RS_OUTPUT_LIMIT);
    ck_assert_int_eq(status_of_a_long_line((rs_budget){.memory = 1 << 20}), RS_MEMORY_LIMIT);
    ck_assert_int_eq(status_of_a_long_line((rs_budget){.work = 5000}), RS_WORK_LIMIT);
    ck_assert_int_eq(status_of_a_long_line((rs_budget){.seconds = 1e-9}), RS_TIME_LIMIT);
}
END_TEST

static bool holds_little(void *user, size_t bytes_held) {
    *(size_t *)user = bytes_held;
    return bytes_held < 20 << 20;
}

START_TEST(a_watcher_can_refuse_memory_before_it_is_taken) {
    size_t held = 0;
    size_t told = 0;
    rs_context *own = rs_context_new(&(rs_allocator){counting_resize, &held});
    rs_context_watch(own, &(rs_watcher){holds_little, &told});
    ck_assert_ptr_nonnull(rs_alloc(own, 10 << 20, 1));
    ck_assert_ptr_null(rs_alloc(own, 11 << 20, 1));
    ck_assert_int_eq(rs_context_error(own)->status, RS_WORK_LIMIT);
    ck_assert_uint_eq(told, 21 << 20);
    ck_assert_uint_lt(held, 11 << 20);
    rs_context_begin(own, NULL);
    ck_assert_ptr_nonnull(rs_alloc(own, 21 << 20, 1));
    rs_context_free(own);
}
END_TEST

static bool pause_once(void *user, size_t bytes_held) {
    (void)bytes_held;
    int *calls = user;
    return (*calls)++ || nanosleep(&(struct timespec){.tv_sec = 1}, NULL) == 0;
}

START_TEST(a_watchers_pause_is_not_the_jobs_time) {
    int calls = 0;
    rs_context_begin(ctx, &(rs_budget){.seconds = 0.9});
    rs_context_watch(ctx, &(rs_watcher){pause_once, &calls});
    rs_share_begin(ctx, 0.9, 0, 1);
    ck_assert(rs_work(ctx, 1 << 20) && rs_work(ctx, 1 << 20));
    ck_assert_int_eq(calls, 2);
}
END_TEST

START_TEST(a_part_that_passes_its_share_leaves_the_rest) {
    rs_context_begin(ctx, &(rs_budget){.memory = 10 << 20, .seconds = 1000});
    ck_assert_ptr_nonnull(rs_alloc(ctx, 2 << 20, 1));
    rs_share_begin(ctx, 1, 0, 0.25);
    ck_assert_ptr_nonnull(rs_alloc(ctx, 2 << 20, 1));
    ck_assert_ptr_null(rs_alloc(ctx, 1, 1));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_MEMORY_LIMIT);
    rs_clear_error(ctx);
    rs_share_begin(ctx, 1e-15, 500, 1);
    ck_assert(rs_work(ctx, 1 << 20));
    rs_share_begin(ctx, 1e-9, 0, 1);
    while (rs_work(ctx, 1)) {
    }
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_TIME_LIMIT);
    rs_share_end(ctx);
    rs_clear_error(ctx);
    ck_assert(rs_work(ctx, 1 << 20) && rs_alloc(ctx, 6 << 20, 1));
}
END_TEST

START_TEST(a_size_that_overflows_is_refused_and_the_first_error_kept) {
    ck_assert_ptr_null(rs_alloc(ctx, SIZE_MAX / 2, 4));
    rs_fail(ctx, RS_BAD_ARGUMENT, "later", "a later error");
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_MEMORY_LIMIT);
}
END_TEST

TEST_MAIN(a_release_frees_scratch_and_spares_buffers_and_older_lists,
          spare_blocks_serve_the_next_job_until_given_back,
          a_large_spare_is_found_behind_many_chunks, a_spare_block_that_no_job_wants_goes_back,
          spare_blocks_give_way_to_a_job_that_needs_their_room,
          each_budget_stops_the_work_with_its_own_cause,
          a_watcher_can_refuse_memory_before_it_is_taken, a_watchers_pause_is_not_the_jobs_time,
          a_part_that_passes_its_share_leaves_the_rest,
          a_size_that_overflows_is_refused_and_the_first_error_kept)
