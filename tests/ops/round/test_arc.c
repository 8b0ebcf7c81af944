#include "raster/arc.h"
#include "raster/circle.h"
#include "tests/unit/support/pixels.h"

#include <math.h>

static const double RADIANS_PER_DEGREE = 0.017453292519943295;

static bool draw_arc(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_arc_draw(ctx, shape, sink, trace);
}

static rs_arc any_arc(int64_t most, rs_arc_method method) {
    rs_arc arc = {.radius = random_between(0, most), .method = method};
    arc.start = rs_fraction(random_between(-800, 800), 2);
    arc.end = rs_add(arc.start, rs_int(random_between(-370, 370)));
    return arc;
}

static double distance_to_angle(const rs_arc *arc, rs_num angle, rs_pixel at) {
    double radians = rs_double(angle) * RADIANS_PER_DEGREE;
    return hypot((double)at.x - (double)arc->radius * cos(radians),
                 (double)at.y - (double)arc->radius * sin(radians));
}

START_TEST(an_arc_is_a_chain_from_its_start_to_its_end) {
    for (int round = 0; round < 900; round++) {
        rs_arc arc = any_arc(round % 2 ? 6 : 90, (rs_arc_method)(round % 3));
        rs_pixel_list pixels = shape_pixels((test_shape){draw_arc, &arc}, NULL, NULL);
        /* The DDA grows by at most π/2 pixels a turn. */
        double slack = arc.method == RS_ARC_DDA ? 2.3 : 0.71;
        rs_num sweep = rs_arc_sweep(&arc);
        REQUIRE(pixels_are_chained(pixels) && pixels_are_distinct(pixels) &&
                    distance_to_angle(&arc, arc.start, pixels.items[0]) < 1.2 &&
                    distance_to_angle(&arc, rs_add(arc.start, sweep),
                                      pixels.items[pixels.count - 1]) < slack + 1.5,
                "round %d", round);
        double length = rs_double(sweep) * RADIANS_PER_DEGREE * (double)arc.radius;
        REQUIRE((double)pixels.count > length * 0.7 - 2 && (double)pixels.count < length * 1.5 + 3,
                "round %d goes the wrong way round", round);
        for (size_t i = 0; i < pixels.count; i++) {
            double radius = hypot((double)pixels.items[i].x, (double)pixels.items[i].y);
            REQUIRE(fabs(radius - (double)arc.radius) < slack, "round %d strays", round);
        }
    }
}
END_TEST

static void add_all(rs_pixel_list *list, const rs_value *pixels) {
    for (size_t i = 0; i < pixels->count; i++) {
        REQUIRE_OK(RS_PUSH(ctx, list, pixels->pixels[i]));
    }
}

START_TEST(a_midpoint_arc_is_the_mirrors_that_its_trace_keeps) {
    for (int round = 0; round < 600; round++) {
        rs_arc arc = any_arc(20, RS_ARC_MIDPOINT);
        arc.center = random_pixel(9);
        rs_table table = {.ctx = ctx};
        rs_trace trace = rs_table_trace(&table, false);
        rs_pixel_list pixels = shape_pixels((test_shape){draw_arc, &arc}, NULL, &trace);
        rs_pixel_list kept = {.ctx = ctx};
        rs_value setup = rs_value_record(table.setup.items, table.setup.count);
        add_all(&kept, rs_record_find(&setup, "mirrors"));
        for (size_t row = 0; row < table.rows.count; row++) {
            add_all(&kept, table_cell(&table, row, "mirrors"));
        }
        REQUIRE(pixels_are_same(pixels, kept), "round %d", round);
    }
}
END_TEST

START_TEST(a_whole_turn_is_the_circle) {
    for (int64_t r = 0; r < 40; r++) {
        rs_pixel_list circle = {.ctx = ctx};
        rs_sink sink = rs_pixel_list_sink(&circle);
        REQUIRE_OK(rs_circle_draw(ctx, &(rs_circle){.radius = r}, &sink, NULL));
        rs_arc arc = {.radius = r, rs_int(r * 17), rs_int(r * 17 + 360)};
        rs_pixel_list pixels = shape_pixels((test_shape){draw_arc, &arc}, NULL, NULL);
        ck_assert(pixels.count == circle.count && pixels_are_same(pixels, circle));
    }
}
END_TEST

START_TEST(the_dda_arc_steps_along_the_tangent) {
    rs_arc arc = {.radius = 50, rs_int(20), rs_int(320), RS_ARC_DDA, rs_int(2)};
    rs_table table = {.ctx = ctx};
    rs_trace trace = rs_table_trace(&table, false);
    shape_pixels((test_shape){draw_arc, &arc}, NULL, &trace);
    ck_assert_uint_eq(table.rows.count, 151);
    double x = 50 * cos(20 * RADIANS_PER_DEGREE);
    double y = 50 * sin(20 * RADIANS_PER_DEGREE);
    for (size_t k = 0; k < table.rows.count; k++) {
        ck_assert_double_eq_tol(rs_double(table_cell(&table, k, "x")->number), x, 1e-9);
        ck_assert_double_eq_tol(rs_double(table_cell(&table, k, "y")->number), y, 1e-9);
        double old_x = x;
        x -= y * 2 * RADIANS_PER_DEGREE;
        y += old_x * 2 * RADIANS_PER_DEGREE;
    }
}
END_TEST

START_TEST(bounds_hide_pixels_and_move_none) {
    for (int round = 0; round < 900; round++) {
        rs_arc arc = any_arc(round % 4 ? 30 : 500, (rs_arc_method)(round % 3));
        arc.angle_step = rs_fraction(round % 5 ? 0 : random_between(1, 99), 10);
        arc.center = random_pixel(30);
        check_clipping((test_shape){draw_arc, &arc}, 40, round);
    }
}
END_TEST

START_TEST(huge_curves_cost_only_what_is_visible) {
    const rs_box box = {599999980, 799999980, 600000020, 800000020};
    for (int method = 0; method < 3; method++) {
        rs_context_begin(ctx, &(rs_budget){.work = 100000});
        rs_arc arc = {.radius = RS_COORDINATE_MAX, rs_int(100), rs_int(90), (rs_arc_method)method};
        ck_assert_uint_ge(shape_pixels((test_shape){draw_arc, &arc}, &box, NULL).count, 40);
    }
}
END_TEST

TEST_MAIN(an_arc_is_a_chain_from_its_start_to_its_end,
          a_midpoint_arc_is_the_mirrors_that_its_trace_keeps, a_whole_turn_is_the_circle,
          the_dda_arc_steps_along_the_tangent, bounds_hide_pixels_and_move_none,
          huge_curves_cost_only_what_is_visible)
