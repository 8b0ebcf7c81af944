#include "raster/line.h"
#include "tests/unit/support/pixels.h"

#include <string.h>

typedef struct line_case {
    rs_line_algorithm algorithm;
    rs_line line;
} line_case;

static const rs_line_algorithm ALGORITHMS[] = {rs_line_bresenham, rs_line_midpoint, rs_line_dda,
                                               rs_line_slope_intercept, rs_line_wu};

static bool draw_line(const void *shape, const rs_sink *sink, rs_trace *trace) {
    const line_case *given = shape;
    return given->algorithm(ctx, &given->line, sink, trace);
}

static rs_pixel_list pixels_of(rs_line_algorithm algorithm, rs_line line) {
    return shape_pixels((test_shape){draw_line, &(line_case){algorithm, line}}, NULL, NULL);
}

static rs_line any_line(int64_t reach) {
    rs_line line = {.from = random_pixel(reach)};
    line.to = random_pixel(reach);
    line.tie = (rs_tie)random_between(0, 1);
    line.direction = (rs_direction)random_between(0, 2);
    line.rounding = (rs_rounding)random_between(0, RS_ROUND_HALF_EVEN);
    return line;
}

/* In units of 1/steps of a pixel, across the shorter axis. */
static rs_wide error_of(const rs_line *line, rs_pixel at) {
    rs_wide cross = (rs_wide)(at.x - line->from.x) * (line->to.y - line->from.y) -
                    (rs_wide)(at.y - line->from.y) * (line->to.x - line->from.x);
    return cross < 0 ? -cross : cross;
}

START_TEST(every_algorithm_chains_the_nearest_pixels_from_end_to_end) {
    for (int round = 0; round < 4000; round++) {
        rs_line line = any_line(round % 20); /* zero length included */
        rs_line ends = rs_line_directed(&line);
        rs_pixel_list pixels = pixels_of(ALGORITHMS[random_between(0, 3)], line);
        REQUIRE(pixels.count == (size_t)rs_line_steps(&line) + 1 && pixels_are_chained(pixels) &&
                    !memcmp(&pixels.items[0], &ends.from, sizeof(rs_pixel)) &&
                    !memcmp(&pixels.items[pixels.count - 1], &ends.to, sizeof(rs_pixel)),
                "round %d is no chain", round);
        for (size_t i = 0; i < pixels.count; i++) {
            REQUIRE(2 * error_of(&line, pixels.items[i]) <= rs_line_steps(&line), "round %d",
                    round);
        }
    }
}
END_TEST

START_TEST(the_midpoint_line_converts_each_zone_to_zone_0) {
    static const rs_pixel TOWARDS[] = {{7, 2},   {2, 7},   {-2, 7}, {-7, 2},
                                       {-7, -2}, {-2, -7}, {2, -7}, {7, -2}};
    for (int zone = 0; zone < 8; zone++) {
        rs_pixel converted = rs_to_zone_0(TOWARDS[zone], zone);
        ck_assert_int_eq(rs_line_zone(&(rs_line){.to = TOWARDS[zone]}), zone);
        ck_assert(converted.x == 7 && converted.y == 2);
    }
    for (int round = 0; round < 1000; round++) {
        rs_line line = any_line(9);
        REQUIRE(
            pixels_are_same(pixels_of(rs_line_midpoint, line), pixels_of(rs_line_bresenham, line)),
            "round %d", round);
    }
}
END_TEST

START_TEST(the_dda_rounds_halves_by_its_rule) {
    /* y runs −3, −2.5, …, 3. */
    static const int64_t EXPECTED[4][13] = {
        [RS_ROUND_HALF_UP] = {-3, -2, -2, -1, -1, 0, 0, 1, 1, 2, 2, 3, 3},
        [RS_ROUND_HALF_AWAY] = {-3, -3, -2, -2, -1, -1, 0, 1, 1, 2, 2, 3, 3},
        [RS_ROUND_HALF_EVEN] = {-3, -2, -2, -2, -1, 0, 0, 0, 1, 2, 2, 2, 3},
        [RS_ROUND_TRUNCATE] = {-3, -2, -2, -1, -1, 0, 0, 0, 1, 1, 2, 2, 3},
    };
    for (int rule = 0; rule < 4; rule++) {
        rs_pixel_list pixels =
            pixels_of(rs_line_dda, (rs_line){{0, -3}, {12, 3}, .rounding = (rs_rounding)rule});
        for (size_t k = 0; k < 13; k++) {
            ck_assert_int_eq(pixels.items[k].y, EXPECTED[rule][k]);
        }
    }
}
END_TEST

START_TEST(the_dda_drifts_with_the_places_that_it_keeps) {
    rs_line line = {{0, 0}, {300, 100}, .decimals = RS_DECIMALS_2};
    ck_assert(rs_equal(rs_dda_start(&line).y_increment, number("0.33")));
    ck_assert_int_eq(pixels_of(rs_line_dda, line).items[300].y, 99);
    line.decimals = RS_DECIMALS_1;
    ck_assert_int_eq(pixels_of(rs_line_dda, line).items[300].y, 90);
}
END_TEST

START_TEST(wu_shares_each_step_by_distance) {
    for (int round = 0; round < 500; round++) {
        rs_line line = any_line(12);
        int64_t steps = rs_line_steps(&line);
        for (int64_t k = 0; steps > 0 && k <= steps; k++) {
            rs_wu_pair pair = rs_wu_at(&line, k);
            REQUIRE(rs_equal(pair.lower_coverage,
                             rs_fraction(steps - error_of(&line, pair.lower), steps)) &&
                        rs_equal(pair.upper_coverage,
                                 rs_fraction(steps - error_of(&line, pair.upper), steps)),
                    "round %d, step %d", round, (int)k);
        }
    }
}
END_TEST

START_TEST(bounds_hide_pixels_and_move_none) {
    for (int round = 0; round < 3000; round++) {
        line_case given = {ALGORITHMS[round % 5], any_line(20)};
        given.line.rounding = (rs_rounding)random_between(0, RS_ROUND_TRUNCATE);
        given.line.decimals = (rs_decimals)random_between(0, RS_DECIMALS_3);
        given.line.last_pixel = (rs_last_pixel)random_between(0, 1);
        test_shape shape = {draw_line, &given};
        rs_trace trace = rs_table_trace(&(rs_table){.ctx = ctx}, round < 100);
        rs_pixel_list whole = shape_pixels(shape, NULL, &trace);
        REQUIRE(shape_clips_exactly(shape, whole, random_box_near(random_pixel_of(whole), 16)),
                "round %d", round);
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(two_billion_steps_cost_only_what_is_visible) {
    for (size_t i = 0; i < RS_COUNT(ALGORITHMS); i++) {
        rs_context_begin(ctx, &(rs_budget){.work = 3000});
        line_case far = {ALGORITHMS[i], {{-1000000000, 333333337}, {1000000000, -333333330}}};
        rs_pixel_list pixels =
            shape_pixels((test_shape){draw_line, &far}, &(rs_box){0, -50, 49, 50}, NULL);
        bool paired = far.algorithm == rs_line_wu;
        ck_assert_uint_ge(pixels.count, paired ? 99 : 50);
        for (size_t k = 0; k < pixels.count; k++) {
            ck_assert(error_of(&far.line, pixels.items[k]) <= (paired ? 2000000000 : 1000000000));
        }
    }
}
END_TEST

TEST_MAIN(every_algorithm_chains_the_nearest_pixels_from_end_to_end,
          the_midpoint_line_converts_each_zone_to_zone_0, the_dda_rounds_halves_by_its_rule,
          the_dda_drifts_with_the_places_that_it_keeps, wu_shares_each_step_by_distance,
          bounds_hide_pixels_and_move_none, two_billion_steps_cost_only_what_is_visible)
