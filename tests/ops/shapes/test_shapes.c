/* Outlines and markers. */
#include "raster/outline.h"
#include "tests/unit/support/pixels.h"

#include <stdlib.h>

static const rs_line_algorithm ALGORITHMS[] = {rs_line_bresenham, rs_line_midpoint, rs_line_dda};

static bool draw_outline(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_outline_draw(ctx, shape, sink, trace);
}

/* So small a reach gives many flat, repeated and collinear vertices. */
START_TEST(an_outline_is_its_edges_with_each_pixel_once) {
    for (int round = 0; round < 600; round++) {
        rs_pixel points[8];
        rs_outline outline = {points, (size_t)random_between(2, 8), round % 2,
                              ALGORITHMS[round % 3]};
        for (size_t i = 0; i < outline.count; i++) {
            points[i] = random_pixel(round % 40);
        }
        rs_pixel_list edges = {.ctx = ctx};
        rs_sink sink = rs_pixel_list_sink(&edges);
        for (size_t i = outline.closed ? 0 : 1; i < outline.count; i++) {
            rs_line edge = {points[(i + outline.count - 1) % outline.count], points[i]};
            REQUIRE_OK(outline.algorithm(ctx, &edge, &sink, NULL));
        }
        test_shape shape = {draw_outline, &outline};
        rs_pixel_list whole = shape_pixels(shape, NULL, NULL);
        REQUIRE(pixels_are_distinct(whole) && pixels_are_same(whole, edges) &&
                    shape_clips_exactly(shape, whole, random_box_near(points[0], 20)),
                "round %d", round);
    }
}
END_TEST

static bool draw_markers(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_markers_draw(ctx, shape, sink, trace);
}

static bool on_marker(rs_marker_shape shape, int64_t x, int64_t y, int64_t r) {
    bool on_axis = x == 0 || y == 0;
    const bool ON[] = {on_axis, x == y, on_axis || x == y, x == r || y == r, x + y == r};
    return ON[shape];
}

START_TEST(markers_have_their_shapes) {
    for (int shape = RS_MARKER_PLUS; shape <= RS_MARKER_DIAMOND; shape++) {
        for (int64_t r = 0; r < 5; r++) {
            const rs_pixel twice[] = {{3, -2}, {3, -2}};
            rs_markers markers = {twice, 2, (rs_marker_shape)shape, r};
            rs_pixel_list expected = {.ctx = ctx};
            for (int64_t y = -r; y <= r; y++) {
                for (int64_t x = -r; x <= r; x++) {
                    REQUIRE_OK(!on_marker(markers.shape, llabs(x), llabs(y), r) ||
                               RS_PUSH(ctx, &expected, (rs_pixel){x + 3, y - 2}));
                }
            }
            rs_pixel_list pixels = shape_pixels((test_shape){draw_markers, &markers}, NULL, NULL);
            ck_assert(pixels_are_distinct(pixels) && pixels_are_same(pixels, expected));
        }
    }
}
END_TEST

TEST_MAIN(an_outline_is_its_edges_with_each_pixel_once, markers_have_their_shapes)
