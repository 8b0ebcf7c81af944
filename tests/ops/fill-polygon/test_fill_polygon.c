#include "raster/fill.h"
#include "tests/unit/support/pixels.h"

#include <string.h>

enum { REACH = 12, SIDE = 2 * REACH + 1, SCANLINE = 0, EDGE, FENCE, CONVEX };

/* How often each pixel was sent. */
typedef struct picture {
    uint8_t at[SIDE][SIDE];
} picture;

static const rs_box WHOLE = {-REACH, -REACH, REACH, REACH};

static rs_points contour_of(const int64_t (*vertices)[2], size_t count) {
    rs_points points = {0};
    for (size_t i = 0; i < count; i++) {
        REQUIRE_OK(RS_PUSH(ctx, &points, rs_point_at(vertices[i][0], vertices[i][1])));
    }
    return points;
}

#define CONTOUR(...) \
    contour_of((const int64_t[][2]){__VA_ARGS__}, RS_COUNT(((const int64_t[][2]){__VA_ARGS__})))

static rs_points random_contour(int64_t count, int64_t reach, int64_t finest) {
    rs_points points = {0};
    while (count-- > 0) {
        REQUIRE_OK(RS_PUSH(ctx, &points, random_point(reach, finest)));
    }
    return points;
}

static rs_fill_shape random_shape(int64_t most, int64_t reach) {
    int64_t finest = random_between(0, 1) ? 1 : 4;
    rs_fill_shape shape = {.points = random_contour(random_between(3, most), reach, finest)};
    rs_points hole = random_contour(4, reach, finest);
    shape.holes = (rs_contours){rs_copy(ctx, &hole, 1, sizeof hole), random_between(0, 3) == 0};
    shape.rule = (rs_fill_rule)random_between(0, 1);
    shape.span = (rs_span_rule)random_between(0, 2);
    shape.top_row = (rs_top_row)random_between(0, 1);
    return shape;
}

static rs_span_list fill(int algorithm, const rs_fill_shape *shape, const rs_box *bounds,
                         rs_trace *trace) {
    rs_span_list spans = {.ctx = ctx};
    rs_sink sink = rs_span_list_sink(&spans);
    sink.bounds = bounds;
    REQUIRE_OK(algorithm == EDGE ? rs_fill_by_edges(ctx, shape, &sink, trace)
               : algorithm == FENCE
                   ? rs_fill_by_fence(ctx, shape, random_between(-14, 14), &sink, trace)
               : algorithm == CONVEX ? rs_fill_convex(ctx, shape, &sink, trace)
                                     : rs_fill_scanline(ctx, shape, &sink, trace));
    return spans;
}

static void add(picture *to, rs_span_list spans) {
    for (size_t i = 0; i < spans.count; i++) {
        for (int64_t x = spans.items[i].first; x <= spans.items[i].last; x++) {
            to->at[spans.items[i].y + REACH][x + REACH]++;
        }
    }
}

static bool same_pixels(rs_span_list first, rs_span_list second) {
    picture a = {0};
    picture b = {0};
    add(&a, first);
    add(&b, second);
    for (int i = 0; i < SIDE * SIDE; i++) {
        if (!a.at[i / SIDE][i % SIDE] != !b.at[i / SIDE][i % SIDE]) {
            return false;
        }
    }
    return true;
}

static bool same_spans(rs_span_list a, const rs_span *items, size_t count) {
    return a.count == count && (!count || !memcmp(a.items, items, count * sizeof *items));
}

/* By the side of each edge on which the point lies, with no crossing worked out. */
static int winding_number(const rs_points *contour, rs_point at) {
    int winding = 0;
    for (size_t i = 0; i < contour->count; i++) {
        rs_point a = contour->items[i];
        rs_point b = contour->items[(i + 1) % contour->count];
        int rise = (rs_compare(b.y, at.y) > 0) - (rs_compare(a.y, at.y) > 0);
        winding += rise && rs_sign(rs_turn(a, b, at)) == rise ? rise : 0;
    }
    return winding;
}

START_TEST(gives_the_textbook_table_and_does_not_fill_across_the_gap) {
    static const rs_span SPANS[] = {{1, 7, 7},  {2, 5, 8},  {3, 2, 10},  {4, 2, 11},
                                    {5, 2, 13}, {6, 2, 13}, {7, 2, 7},   {7, 7, 13},
                                    {8, 2, 4},  {8, 9, 13}, {9, 10, 13}, {10, 12, 13}};
    rs_fill_shape shape = {CONTOUR({2, 3}, {7, 1}, {13, 5}, {13, 11}, {7, 7}, {2, 9}),
                           .span = RS_SPAN_CLOSED};
    rs_table table = {.ctx = ctx};
    rs_trace trace = rs_table_trace(&table, true);
    ck_assert(same_spans(fill(SCANLINE, &shape, NULL, &trace), SPANS, RS_COUNT(SPANS)));
    ck_assert_uint_eq(table.rows.count, 10);
    ck_assert_str_eq(table.rows.items[2].sentence,
                     "Edge 0 has ended. Edge 5 becomes active. The line y = 3 crosses at x = 2 and "
                     "10. Fill x = 2 to 10.");
    const rs_value *lowest = &table.setup.items[0].value.values[0];
    ck_assert(rs_equal(rs_record_find(lowest, "inverse_slope")->number, number("-5/2")));
}
END_TEST

START_TEST(a_fill_equals_an_inside_test_of_each_pixel) {
    for (int round = 0; round < 150; round++) {
        rs_fill_shape shape = random_shape(8, 7);
        shape.span = RS_SPAN_HALF_OPEN;
        shape.top_row = RS_TOP_ROW_SKIP;
        picture filled = {0};
        add(&filled, fill(SCANLINE, &shape, NULL, NULL));
        for (int i = 0; i < SIDE * SIDE; i++) {
            rs_point at = rs_point_at(i % SIDE - REACH, i / SIDE - REACH);
            int winding = winding_number(&shape.points, at) +
                          (shape.holes.count ? winding_number(shape.holes.items, at) : 0);
            bool inside = shape.rule == RS_FILL_NONZERO ? winding != 0 : winding % 2 != 0;
            REQUIRE(filled.at[i / SIDE][i % SIDE] == inside, "round %d, pixel %d", round, i);
        }
    }
}
END_TEST

START_TEST(the_four_fills_agree) {
    int convex = 0;
    for (int round = 0; round < 2000; round++) {
        rs_fill_shape shape = random_shape(7, random_between(2, 10));
        const rs_box *bounds = round % 4 ? NULL : &(rs_box){-3, -4, 5, 2};
        rs_span_list spans = fill(SCANLINE, &shape, bounds, NULL);
        bool paired = !bounds && shape.span == RS_SPAN_HALF_OPEN && shape.rule == RS_FILL_EVEN_ODD;
        bool is_convex = rs_fill_check_convex(ctx, &shape);
        rs_clear_error(ctx);
        convex += is_convex;
        for (int other = EDGE; other <= (is_convex ? CONVEX : FENCE); other++) {
            rs_span_list got = fill(other, &shape, bounds, NULL);
            REQUIRE(paired ? same_spans(got, spans.items, spans.count) : same_pixels(got, spans),
                    "round %d, algorithm %d", round, other);
        }
        rs_context_begin(ctx, NULL);
    }
    ck_assert_int_gt(convex, 200);
}
END_TEST

START_TEST(the_two_public_steps_give_the_fill) {
    for (int round = 0; round < 200; round++) {
        rs_fill_shape shape = random_shape(9, 10);
        rs_edge_table table;
        rs_crossings crossings = {0};
        rs_span_list stepped = {.ctx = ctx};
        rs_sink sink = rs_span_list_sink(&stepped);
        REQUIRE_OK(rs_edge_table_make(ctx, &shape, &table));
        for (int64_t y = -REACH; y <= REACH; y++) {
            REQUIRE_OK(rs_scanline_crossings(ctx, &table, y, &crossings) &&
                       rs_scanline_spans(ctx, &shape, y, &crossings, &sink));
        }
        REQUIRE(same_spans(fill(SCANLINE, &shape, NULL, NULL), stepped.items, stepped.count),
                "round %d", round);
    }
}
END_TEST

START_TEST(the_fast_path_equals_the_traced_path) {
    int visible = 0;
    for (int round = 0; round < 1500; round++) {
        rs_fill_shape shape = random_shape(round % 10 ? 8 : 90, random_between(3, 20));
        for (size_t i = 0; round % 7 == 0 && i < shape.points.count; i++) {
            shape.points.items[i] = rs_point_scale(shape.points.items[i], number("√2"));
        }
        rs_pixel corner = random_pixel(6);
        rs_box box = {corner.x - 6, corner.y - 6, corner.x + random_between(-6, 6), corner.y + 6};
        rs_table table = {.ctx = ctx};
        rs_trace trace = rs_table_trace(&table, false);
        rs_span_list traced = fill(SCANLINE, &shape, &box, &trace);
        REQUIRE(same_pixels(traced, fill(SCANLINE, &shape, &box, NULL)), "round %d", round);
        visible += traced.count > 0;
        rs_context_begin(ctx, NULL);
    }
    ck_assert_int_gt(visible, 500);
}
END_TEST

START_TEST(far_vertices_stay_exact) {
    int visible = 0;
    for (int round = 0; round < 300; round++) {
        rs_fill_shape shape = random_shape(3, 1);
        rs_point far = random_point(RS_COORDINATE_MAX - 9, 1 + round % 3);
        rs_point corners[] = {far, rs_point_sub(random_point(9, 1), far),
                              random_point(RS_COORDINATE_MAX, 1)};
        shape.points = (rs_points){corners, 3};
        rs_context_use_fast_paths(ctx, false);
        rs_span_list slow = fill(SCANLINE, &shape, &WHOLE, NULL);
        rs_context_use_fast_paths(ctx, true);
        REQUIRE(same_pixels(slow, fill(SCANLINE, &shape, &WHOLE, NULL)), "round %d", round);
        visible += slow.count > 0;
    }
    ck_assert_int_gt(visible, 100);
}
END_TEST

static bool draw_fill(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_fill_scanline(ctx, shape, sink, trace);
}

/* Such edges pass nearest to whole numbers, after fixed point has gathered the most error. */
START_TEST(the_longest_edges_stay_exact_at_the_limits_of_fixed_point) {
    for (int round = 0; round < 36; round++) {
        const int64_t far = RS_COORDINATE_MAX - random_between(0, 1) * random_between(0, 9999);
        const int64_t x = (int64_t)(round % 3 - 1) * 16380;
        rs_fill_shape shape = random_shape(3, 1);
        shape.holes.count = 0;
        shape.points = CONTOUR({x, -far}, {x + random_between(-2, 2), far - round % 2}, {x + 3, 0});
        test_shape sliver = {draw_fill, &shape};
        rs_box box = {x - 4, round % 4 ? -16380 : -60000, x + 4, 3};
        rs_context_use_fast_paths(ctx, false);
        rs_pixel_list slow = shape_pixels(sliver, &box, NULL);
        rs_context_use_fast_paths(ctx, true);
        REQUIRE(slow.count > 16000 && shape_clips_exactly(sliver, slow, box), "round %d", round);
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(shared_edges_leave_no_gap_or_overlap) {
    for (int round = 0; round < 300; round++) {
        rs_points square = CONTOUR({-10, -10}, {10, -10}, {10, 10}, {-10, 10});
        rs_point hub = rs_point_scale(random_point(6, 3), number(round % 2 ? "1" : "√2"));
        picture filled = {0};
        for (size_t i = 0; i < 4; i++) {
            rs_point corners[] = {hub, square.items[i], square.items[(i + 1) % 4]};
            rs_fill_shape part = {.points = {corners, 3}};
            add(&filled, fill((int)random_between(0, 3), &part, i % 2 ? &WHOLE : NULL, NULL));
        }
        for (int i = 0; i < SIDE * SIDE; i++) {
            bool inside =
                rs_box_holds(&(rs_box){-10, -10, 9, 9}, i % SIDE - REACH, i / SIDE - REACH);
            REQUIRE(filled.at[i / SIDE][i % SIDE] == inside, "round %d, pixel %d", round, i);
        }
    }
}
END_TEST

START_TEST(flat_repeated_and_collinear_vertices_change_nothing) {
    static const rs_span BLOCK[] = {{0, 0, 3}, {1, 0, 3}};
    rs_fill_shape padded = {CONTOUR({0, 0}, {0, 0}, {2, 0}, {4, 0}, {4, 1}, {4, 2}, {4, 2}, {1, 2},
                                    {0, 2}, {0, 1}, {0, 0})};
    rs_fill_shape empty[] = {{CONTOUR({0, 0}, {5, 0}, {2, 0})},
                             {CONTOUR({0, 0}, {2, 2}, {5, 5})},
                             {CONTOUR({3, 3}, {3, 3}, {3, 3})},
                             {.points = {0}}};
    for (int algorithm = SCANLINE; algorithm <= CONVEX; algorithm++) {
        ck_assert(same_spans(fill(algorithm, &padded, NULL, NULL), BLOCK, RS_COUNT(BLOCK)));
        for (size_t i = 0; i < RS_COUNT(empty); i++) {
            ck_assert_uint_eq(fill(algorithm, &empty[i], NULL, NULL).count, 0);
            ck_assert_uint_eq(fill(algorithm, &empty[i], &WHOLE, NULL).count, 0);
        }
    }
}
END_TEST

START_TEST(the_convex_fill_refuses_a_dent_and_a_star) {
    rs_fill_shape dent = {CONTOUR({0, 0}, {6, 0}, {6, 6}, {3, 2}, {0, 6})};
    rs_fill_shape star = {CONTOUR({0, 10}, {6, -8}, {-9, 3}, {9, 3}, {-6, -8})};
    ck_assert(!rs_fill_check_convex(ctx, &dent));
    ck_assert_ptr_nonnull(strstr(rs_context_error(ctx)->message, "(3, 2)"));
    rs_clear_error(ctx);
    ck_assert(!rs_fill_check_convex(ctx, &star));
}
END_TEST

START_TEST(edges_out_of_view_cost_nothing_for_each_row) {
    enum { TEETH = 20000, HEIGHT = 4000 };
    rs_context_begin(ctx, &(rs_budget){.work = (uint64_t)TEETH * 20});
    rs_fill_shape comb = {
        CONTOUR({RS_COORDINATE_MAX, RS_COORDINATE_MAX}, {RS_COORDINATE_MAX, -RS_COORDINATE_MAX})};
    for (int64_t i = 0; i < TEETH; i++) {
        rs_point tip = rs_point_at(-10 - i, i % 2 ? RS_COORDINATE_MAX : -RS_COORDINATE_MAX);
        REQUIRE_OK(RS_PUSH(ctx, &comb.points, tip));
    }
    rs_span_list spans = fill(SCANLINE, &comb, &(rs_box){0, 0, 49, HEIGHT - 1}, NULL);
    ck_assert_uint_eq(spans.count, HEIGHT);
    ck_assert(spans.items[7].first == 0 && spans.items[7].last == 49);
}
END_TEST

START_TEST(fractional_edges_cost_little_more_than_whole_ones) {
    enum { EDGES = 1000, HEIGHT = 200 };
    rs_context_begin(ctx, &(rs_budget){.work = (uint64_t)EDGES * HEIGHT * 2});
    rs_fill_shape zigzag = {0};
    for (int64_t i = 0; i < EDGES; i++) {
        rs_point tip = {rs_fraction(10 * i + 1, 101), rs_int(i % 2 * HEIGHT)};
        REQUIRE_OK(RS_PUSH(ctx, &zigzag.points, tip));
    }
    ck_assert_uint_gt(fill(SCANLINE, &zigzag, &(rs_box){0, 0, 99, HEIGHT}, NULL).count, HEIGHT);
}
END_TEST

START_TEST(a_fill_past_the_limits_is_refused_before_the_work) {
    rs_sink none = {0};
    rs_context_begin(ctx, &(rs_budget){.work = 1000, .output = 2000000});
    rs_point corners[] = {rs_point_at(0, 0), rs_point_at(RS_COORDINATE_MAX, 0), rs_point_at(0, 2)};
    rs_fill_shape shape = {.points = {corners, 3}};
    ck_assert(!rs_fill_by_edges(ctx, &shape, &none, NULL));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_OUTPUT_LIMIT);
    rs_clear_error(ctx);
    corners[2].y = rs_int(RS_COORDINATE_MAX);
    ck_assert(!rs_fill_scanline(ctx, &shape, &none, NULL));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_OUTPUT_LIMIT);
}
END_TEST

TEST_MAIN(gives_the_textbook_table_and_does_not_fill_across_the_gap,
          a_fill_equals_an_inside_test_of_each_pixel, the_four_fills_agree,
          the_two_public_steps_give_the_fill, the_fast_path_equals_the_traced_path,
          far_vertices_stay_exact, the_longest_edges_stay_exact_at_the_limits_of_fixed_point,
          shared_edges_leave_no_gap_or_overlap, flat_repeated_and_collinear_vertices_change_nothing,
          the_convex_fill_refuses_a_dent_and_a_star, edges_out_of_view_cost_nothing_for_each_row,
          a_fill_past_the_limits_is_refused_before_the_work,
          fractional_edges_cost_little_more_than_whole_ones)
