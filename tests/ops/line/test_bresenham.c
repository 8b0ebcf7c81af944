#include "raster/line.h"
#include "tests/unit/support/support.h"

#include <stdlib.h>
#include <string.h>

static rs_pixel_list draw(const rs_line *line, const rs_box *bounds, rs_trace *trace) {
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    sink.bounds = bounds;
    REQUIRE_OK(rs_line_bresenham(ctx, line, &sink, trace));
    return pixels;
}

static rs_line random_line(int64_t reach) {
    rs_line line = {.from = random_pixel(reach)};
    line.to = random_pixel(reach);
    line.tie = (rs_tie)random_between(0, 1);
    return line;
}

/* Twice the distance from the true line, across the shorter axis, in units of 1/steps. */
static rs_wide twice_the_error(const rs_line *line, rs_pixel at) {
    rs_wide cross = (rs_wide)(at.x - line->from.x) * (line->to.y - line->from.y) -
                    (rs_wide)(at.y - line->from.y) * (line->to.x - line->from.x);
    return 2 * (cross < 0 ? -cross : cross);
}

static int64_t steps_between(rs_pixel a, rs_pixel b) {
    return rs_most(llabs(b.x - a.x), llabs(b.y - a.y));
}

START_TEST(gives_the_textbook_table) {
    static const int64_t DECISIONS[] = {2, -4, 6, 0, -6, 4, -2, 8};
    rs_table table = {.ctx = ctx};
    rs_trace trace = rs_table_trace(&table, true);
    draw(&(rs_line){.from = {4, 4}, .to = {12, 9}}, NULL, &trace);
    ck_assert_uint_eq(table.rows.count, RS_COUNT(DECISIONS));
    for (size_t k = 0; k < RS_COUNT(DECISIONS); k++) {
        ck_assert_int_eq(table_cell(&table, k, "p")->number.top, DECISIONS[k]);
    }
    ck_assert_str_eq(table.rows.items[0].sentence,
                     "p = 2 is above 0, so move NE to (5, 5). The next p is 2 - 6 = -4.");
}
END_TEST

START_TEST(every_pixel_is_nearest_to_the_true_line) {
    for (int round = 0; round < 5000; round++) {
        rs_line line = random_line(20);
        int64_t steps = steps_between(line.from, line.to);
        rs_pixel_list pixels = draw(&line, NULL, NULL);
        REQUIRE(pixels.count == (size_t)steps + 1, "round %d: %zu pixels", round, pixels.count);
        for (int64_t k = 0; k <= steps; k++) {
            rs_pixel at = pixels.items[k];
            REQUIRE(steps_between(line.from, at) == k && steps_between(at, line.to) == steps - k &&
                        twice_the_error(&line, at) <= steps,
                    "round %d: pixel %d strays", round, (int)k);
        }
    }
}
END_TEST

START_TEST(the_fast_path_equals_the_traced_path) {
    int visible = 0;
    for (int round = 0; round < 5000; round++) {
        rs_line line = random_line(24);
        rs_pixel corner = random_pixel(12);
        rs_box box = {corner.x, corner.y, corner.x + random_between(0, 16), corner.y + 9};
        rs_table table = {.ctx = ctx};
        rs_trace trace = rs_table_trace(&table, false);
        rs_pixel_list traced = draw(&line, &box, &trace);
        rs_pixel_list fast = draw(&line, &box, NULL);
        REQUIRE(
            fast.count == traced.count &&
                (!fast.count || !memcmp(fast.items, traced.items, fast.count * sizeof(rs_pixel))),
            "round %d differs", round);
        visible += traced.count > 0;
        rs_context_begin(ctx, NULL);
    }
    ck_assert_int_gt(visible, 500);
}
END_TEST

static bool store(void *surface, rs_span span, uint8_t coverage) {
    (void)coverage;
    rs_surface_store_span(surface, span);
    return true;
}

START_TEST(a_long_line_on_a_surface_keeps_to_the_textbook_to_its_end) {
    enum { ROWS = 12, LONGEST = 600000 };
    for (int round = 0; round < 24; round++) {
        int64_t length = round % 2 ? (1 << 19) - round + 2 : random_between(1, LONGEST);
        rs_line line = {.to = {length, random_between(0, ROWS - 1)}};
        line.tie = round % 3 ? RS_TIE_DIAGONAL : RS_TIE_STRAIGHT;
        rs_surface surface = {rs_alloc(ctx, ROWS, LONGEST + 1), LONGEST + 1, 1, 1};
        rs_box box = {random_between(0, length / 9), 0, LONGEST, ROWS - 1};
        REQUIRE_OK(
            rs_line_bresenham(ctx, &line, &(rs_sink){store, &surface, &box, &surface}, NULL));
        for (rs_bresenham state = rs_bresenham_start(&line); state.at.x <= length;
             rs_bresenham_step(&state)) {
            REQUIRE(surface.origin[state.at.y * surface.stride + state.at.x] ==
                        (state.at.x >= box.xmin),
                    "round %d at x = %d", round, (int)state.at.x);
        }
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(a_far_line_costs_only_what_is_visible) {
    rs_context_begin(ctx, &(rs_budget){.work = 1000});
    rs_line line = {.from = {-1000000000, -999999937}, .to = {1000000000, 999999937}};
    rs_pixel_list pixels = draw(&line, &(rs_box){0, 0, 49, 49}, NULL);
    ck_assert_uint_eq(pixels.count, 50);
    for (size_t i = 0; i < pixels.count; i++) {
        ck_assert(twice_the_error(&line, pixels.items[i]) <= 2000000000);
    }
}
END_TEST

TEST_MAIN(gives_the_textbook_table, every_pixel_is_nearest_to_the_true_line,
          the_fast_path_equals_the_traced_path,
          a_long_line_on_a_surface_keeps_to_the_textbook_to_its_end,
          a_far_line_costs_only_what_is_visible)
