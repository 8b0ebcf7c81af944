#include "raster/inside.h"
#include "raster/triangle.h"
#include "tests/unit/support/support.h"

#include <string.h>

static const rs_color RED = {255, 0, 0, 255};
static const rs_color GREEN = {0, 255, 0, 255};
static const rs_color BLUE = {0, 0, 255, 255};
static const rs_color WHITE = {255, 255, 255, 255};

static rs_triangle corner(int64_t side) {
    return (rs_triangle){{rs_point_at(0, 0), rs_point_at(side, 0), rs_point_at(0, side)},
                         .uv = {{0, 0}, {1, 0}, {0, 1}}};
}

#define ASSERT_COLOR(triangle, x, y, expected) \
    REQUIRE(!strcmp(rs_color_text(rs_triangle_color(triangle, (rs_xy){x, y})).text, expected), \
            "found %s", rs_color_text(rs_triangle_color(triangle, (rs_xy){x, y})).text)

START_TEST(both_fills_give_the_spans_of_the_polygon_fill) {
    int filled = 0;
    for (int round = 0; round < 2000; round++) {
        rs_triangle triangle = {.span = (rs_span_rule)random_between(0, 2)};
        triangle.top_row = (rs_top_row)random_between(0, 1);
        for (size_t i = 0; i < 3; i++) {
            triangle.points[i] = random_point(1 + round % 5, 1 + round % 3);
        }
        rs_fill_shape shape = {{triangle.points, 3}, .span = triangle.span, triangle.top_row};
        rs_span_list lists[3] = {{.ctx = ctx}, {.ctx = ctx}, {.ctx = ctx}};
        rs_sink sinks[] = {rs_span_list_sink(&lists[0]), rs_span_list_sink(&lists[1]),
                           rs_span_list_sink(&lists[2])};
        REQUIRE_OK(rs_fill_scanline(ctx, &shape, &sinks[0], NULL) &&
                   rs_triangle_scanline(ctx, &triangle, &sinks[1], NULL) &&
                   rs_triangle_barycentric(ctx, &triangle, &sinks[2], NULL));
        filled += lists[0].count > 0;
        for (size_t i = 1; i < 3; i++) {
            REQUIRE(lists[i].count == lists[0].count &&
                        (!lists[0].count ||
                         !memcmp(lists[i].items, lists[0].items, lists[0].count * sizeof(rs_span))),
                    "round %d, fill %zu", round, i);
        }
        rs_context_begin(ctx, NULL);
    }
    ck_assert_int_gt(filled, 500);
}
END_TEST

START_TEST(gouraud_shading_weights_the_vertices) {
    rs_triangle triangle = corner(6);
    triangle.colors = (const rs_color[]){RED, GREEN, BLUE};
    ASSERT_COLOR(&triangle, 0, 0, "#ff0000");
    ASSERT_COLOR(&triangle, 3, 0, "#808000");
    ASSERT_COLOR(&triangle, 2, 2, "#555555");
    triangle.colors = (const rs_color[]){RED, {0, 255, 0, 0}, BLUE};
    ASSERT_COLOR(&triangle, 3, 0, "#ff000080");
}
END_TEST

START_TEST(a_texture_is_sampled_at_texel_centres) {
    rs_texture texture = {(const rs_color[]){RED, GREEN, BLUE, WHITE}, 2, 2};
    rs_triangle triangle = corner(8);
    triangle.texture = &texture;
    ASSERT_COLOR(&triangle, 3, 3, "#ff0000");
    ASSERT_COLOR(&triangle, 4, 3, "#00ff00");
    ASSERT_COLOR(&triangle, 0, 8, "#0000ff");
    texture.sampling = RS_SAMPLING_BILINEAR;
    ASSERT_COLOR(&triangle, 2, 2, "#ff0000");
    ASSERT_COLOR(&triangle, 3, 2, "#bf4000");
    ASSERT_COLOR(&triangle, 4, 4, "#808080");
    ASSERT_COLOR(&triangle, 0, 2, "#ff0000");
    texture.wrap = RS_WRAP_REPEAT;
    ASSERT_COLOR(&triangle, 0, 2, "#808000");
}
END_TEST

static rs_points random_polygon(size_t count, int64_t reach) {
    rs_points points = {rs_alloc(ctx, count, sizeof(rs_point)), count, count};
    for (size_t i = 0; i < count; i++) {
        points.items[i] = random_point(reach, 1);
    }
    return points;
}

START_TEST(the_inside_tests_agree_with_the_fill) {
    for (int round = 0; round < 200; round++) {
        rs_fill_shape shape = {random_polygon(7, 4), .rule = (rs_fill_rule)(round % 2)};
        rs_pixel_list filled = {.ctx = ctx};
        rs_sink sink = rs_pixel_list_sink(&filled);
        REQUIRE_OK(rs_fill_scanline(ctx, &shape, &sink, NULL));
        size_t found = 0;
        for (int i = 0; i < 81; i++) {
            rs_pixel at = {i % 9 - 4, i / 9 - 4};
            rs_inside test;
            REQUIRE_OK(rs_inside_test(ctx, &shape, rs_point_at(at.x, at.y), RS_BORDER_HALF_OPEN,
                                      &test, NULL));
            bool next = found < filled.count && !memcmp(&filled.items[found], &at, sizeof at);
            REQUIRE(test.inside == next, "round %d, pixel %d", round, i);
            found += next;
        }
    }
}
END_TEST

static bool lies_on(rs_point a, rs_point b, rs_point at) {
    return rs_sign(rs_turn(a, b, at)) == 0 &&
           rs_sign(rs_dot(rs_point_sub(a, at), rs_point_sub(b, at))) <= 0;
}

/* Every edge against every other; no vertex repeats the one before. */
static bool meets_itself(const rs_points *ring) {
    for (size_t i = 0; i < ring->count * ring->count; i++) {
        size_t edge = i / ring->count;
        size_t other = i % ring->count;
        rs_point a = ring->items[edge];
        rs_point b = ring->items[(edge + 1) % ring->count];
        rs_point c = ring->items[other];
        rs_point d = ring->items[(other + 1) % ring->count];
        if ((other != edge && other != (edge + 1) % ring->count && lies_on(a, b, c)) ||
            (rs_sign(rs_turn(a, b, c)) * rs_sign(rs_turn(a, b, d)) < 0 &&
             rs_sign(rs_turn(c, d, a)) * rs_sign(rs_turn(c, d, b)) < 0)) {
            return true;
        }
    }
    return false;
}

START_TEST(the_class_agrees_with_trying_every_pair_of_edges) {
    int seen[3] = {0};
    for (int round = 0; round < 12000; round++) {
        rs_context_begin(ctx, NULL);
        rs_points ring = random_polygon((size_t)random_between(3, 7), random_between(2, 5));
        bool repeats = false;
        for (size_t i = 0; i < ring.count; i++) {
            repeats |= rs_point_equal(ring.items[i], ring.items[(i + 1) % ring.count]);
        }
        if (repeats) {
            continue;
        }
        rs_polygon_class expected = meets_itself(&ring) ? RS_POLYGON_COMPLEX
                                    : rs_fill_check_convex(ctx, &(rs_fill_shape){ring})
                                        ? RS_POLYGON_CONVEX
                                        : RS_POLYGON_CONCAVE;
        rs_clear_error(ctx);
        rs_point first = ring.items[0];
        rs_polygon_class kind = RS_POLYGON_CONVEX;
        REQUIRE_OK((round % 2 || RS_PUSH(ctx, &ring, first)) &&
                   rs_polygon_classify(ctx, &ring, &kind));
        REQUIRE(kind == expected, "round %d: class %d", round, (int)kind);
        seen[kind]++;
    }
    ck_assert(seen[0] > 500 && seen[1] > 500 && seen[2] > 500);
}
END_TEST

TEST_MAIN(both_fills_give_the_spans_of_the_polygon_fill, gouraud_shading_weights_the_vertices,
          a_texture_is_sampled_at_texel_centres, the_inside_tests_agree_with_the_fill,
          the_class_agrees_with_trying_every_pair_of_edges)
