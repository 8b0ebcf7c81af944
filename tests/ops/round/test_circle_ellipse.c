/* Circles and ellipses. */
#include "raster/circle.h"
#include "raster/ellipse.h"
#include "tests/unit/support/pixels.h"

#include <math.h>
#include <stdlib.h>

static bool draw_circle(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_circle_draw(ctx, shape, sink, trace);
}

static bool draw_ellipse(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_ellipse_draw(ctx, shape, sink, trace);
}

static bool fill_circle(const void *shape, const rs_sink *sink, rs_trace *trace) {
    (void)trace;
    return rs_circle_inside(ctx, shape, sink);
}

static bool fill_ellipse(const void *shape, const rs_sink *sink, rs_trace *trace) {
    (void)trace;
    return rs_ellipse_inside(ctx, shape, sink);
}

static rs_circle any_circle(int64_t radius) {
    rs_circle circle = {.radius = radius, .method = (rs_circle_method)random_between(0, 3)};
    circle.start = (rs_circle_p0)random_between(0, 1);
    circle.tie = (rs_tie)random_between(0, 1);
    circle.octant = (rs_octant)random_between(0, 1);
    circle.update = (rs_update)random_between(0, 1);
    return circle;
}

static rs_ellipse any_ellipse(int64_t most) {
    rs_ellipse ellipse = {.rx = random_between(0, random_between(0, most))};
    ellipse.ry = random_between(0, random_between(0, most));
    ellipse.method = (rs_ellipse_method)random_between(0, 2);
    return ellipse;
}

/* 4F of the ellipse, at a point whose coordinates are given doubled. */
static rs_wide implicit(int64_t rx, int64_t ry, rs_wide two_x, rs_wide two_y) {
    return two_x * two_x * ry * ry + two_y * two_y * rx * rx - (rs_wide)4 * rx * rx * ry * ry;
}

/* The curve crosses the pixel's own column or row within `halves` half pixels of its centre. */
static bool is_near(int64_t rx, int64_t ry, rs_pixel at, int64_t halves) {
    int64_t x = 2 * llabs(at.x);
    int64_t y = 2 * llabs(at.y);
    return (implicit(rx, ry, x, rs_most(y - halves, 0)) <= 0 &&
            implicit(rx, ry, x, y + halves) >= 0) ||
           (implicit(rx, ry, rs_most(x - halves, 0), y) <= 0 &&
            implicit(rx, ry, x + halves, y) >= 0);
}

/* About the origin: each pixel once, symmetric, and a chain from tip to tip in each quadrant. */
static bool is_closed_oval(rs_pixel_list pixels, int64_t rx, int64_t ry) {
    rs_pixel_list all = pixels_sorted(pixels);
    for (size_t i = 0; i < all.count; i++) {
        int64_t x = llabs(all.items[i].x);
        int64_t y = llabs(all.items[i].y);
        bool goes_on = (x == rx && y == 0) || pixels_hold(&all, x + 1, y) ||
                       (y > 0 && (pixels_hold(&all, x, y - 1) || pixels_hold(&all, x + 1, y - 1)));
        if (x > rx || y > ry || !goes_on || !pixels_hold(&all, -all.items[i].x, all.items[i].y) ||
            !pixels_hold(&all, all.items[i].x, -all.items[i].y)) {
            return false;
        }
    }
    return pixels_are_distinct(pixels) && pixels_hold(&all, 0, ry) && pixels_hold(&all, rx, 0);
}

/* What a 4-connected fill from the centre reaches. It fails the test if it leaks. */
static rs_pixel_list flooded(rs_pixel_list outline, int64_t reach) {
    size_t side = (size_t)(2 * reach + 1);
    bool *taken = rs_alloc(ctx, side * side, sizeof *taken);
    bool *middle = taken + side * side / 2;
    for (size_t i = 0; i < outline.count; i++) {
        middle[outline.items[i].y * (int64_t)side + outline.items[i].x] = true;
    }
    rs_pixel_list filled = {.ctx = ctx};
    REQUIRE_OK(*middle || RS_PUSH(ctx, &filled, (rs_pixel){0, 0}));
    *middle = true;
    for (size_t i = 0; i < filled.count * 4; i++) {
        static const rs_pixel SIDES[] = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
        rs_pixel at = {filled.items[i / 4].x + SIDES[i % 4].x,
                       filled.items[i / 4].y + SIDES[i % 4].y};
        REQUIRE(llabs(at.x) <= reach && llabs(at.y) <= reach, "the fill leaks");
        bool *cell = &middle[at.y * (int64_t)side + at.x];
        REQUIRE_OK(*cell || RS_PUSH(ctx, &filled, at));
        *cell = true;
    }
    return filled;
}

START_TEST(three_circle_methods_give_the_nearest_pixels) {
    for (int64_t r = 0; r <= 150; r++) {
        rs_pixel_list nearest = {.ctx = ctx};
        for (int64_t u = -r; u <= r; u++) {
            int64_t v = llround(sqrt((double)(r * r - u * u)));
            const rs_pixel four[] = {{u, v}, {u, -v}, {v, u}, {-v, u}};
            for (size_t i = 0; llabs(u) <= v && i < 4; i++) {
                REQUIRE_OK(RS_PUSH(ctx, &nearest, four[i]));
            }
        }
        for (int method = RS_CIRCLE_MIDPOINT; method <= RS_CIRCLE_DIRECT; method++) {
            rs_circle circle = {.radius = r,
                                (rs_circle_method)method,
                                (rs_circle_p0)(r % 2),
                                .octant = (rs_octant)(r / 2 % 2)};
            rs_pixel_list pixels = shape_pixels((test_shape){draw_circle, &circle}, NULL, NULL);
            REQUIRE(pixels_are_same(pixels, nearest), "method %d, radius %d", method, (int)r);
        }
    }
}
END_TEST

START_TEST(a_circle_is_symmetric_closed_and_filled_to_its_outline) {
    for (int round = 0; round < 500; round++) {
        rs_circle circle = any_circle(round % 25);
        rs_pixel_list pixels = shape_pixels((test_shape){draw_circle, &circle}, NULL, NULL);
        rs_pixel_list all = pixels_sorted(pixels);
        for (size_t i = 0; i < all.count; i++) {
            REQUIRE(pixels_hold(&all, all.items[i].y, all.items[i].x), "round %d: lopsided", round);
        }
        rs_pixel_list inside = shape_pixels((test_shape){fill_circle, &circle}, NULL, NULL);
        REQUIRE(is_closed_oval(pixels, circle.radius, circle.radius) &&
                    pixels_are_same(inside, flooded(pixels, circle.radius)),
                "round %d", round);
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(an_ellipse_is_symmetric_closed_and_filled_to_its_outline) {
    for (int round = 0; round < 1000; round++) {
        rs_ellipse ellipse = any_ellipse(36);
        rs_pixel_list pixels = shape_pixels((test_shape){draw_ellipse, &ellipse}, NULL, NULL);
        rs_pixel_list inside = shape_pixels((test_shape){fill_ellipse, &ellipse}, NULL, NULL);
        REQUIRE(is_closed_oval(pixels, ellipse.rx, ellipse.ry) && pixels_are_distinct(inside) &&
                    pixels_are_same(inside, flooded(pixels, 36)),
                "round %d", round);
        /* The midpoint walk's corner, and a rounded angle, can be a little further off. */
        for (size_t i = 0; i < pixels.count; i++) {
            REQUIRE(is_near(ellipse.rx, ellipse.ry, pixels.items[i],
                            ellipse.method == RS_ELLIPSE_DIRECT ? 1 : 2),
                    "round %d: pixel %zu strays", round, i);
        }
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(a_screen_sized_or_thin_ellipse_neither_overflows_nor_stops_short) {
    static const rs_pixel RADII[] = {{960, 540}, {540, 960}, {3000, 1}, {1, 3000}, {2000, 3}};
    for (size_t i = 0; i < RS_COUNT(RADII) * 3; i++) {
        rs_ellipse ellipse = {{0, 0}, RADII[i / 3].x, RADII[i / 3].y, (rs_ellipse_method)(i % 3)};
        rs_pixel_list pixels = shape_pixels((test_shape){draw_ellipse, &ellipse}, NULL, NULL);
        REQUIRE(is_closed_oval(pixels, ellipse.rx, ellipse.ry), "case %zu", i);
        for (size_t k = 0; k < pixels.count; k++) {
            REQUIRE(is_near(ellipse.rx, ellipse.ry, pixels.items[k], 2), "case %zu", i);
        }
    }
}
END_TEST

START_TEST(an_ellipse_keeps_p_equal_to_the_function_at_the_midpoint) {
    for (int round = 0; round < 300; round++) {
        rs_ellipse ellipse = any_ellipse(round % 2 ? 60 : RS_COORDINATE_MAX);
        rs_ellipse_walk state = rs_ellipse_start(&ellipse);
        for (int k = 0; k < 200 && state.region < RS_ELLIPSE_TIP; k++) {
            bool flat = state.region == RS_ELLIPSE_FLAT;
            rs_pixel at = state.walk.at;
            REQUIRE(state.walk.quarters ==
                        implicit(ellipse.rx, ellipse.ry, 2 * at.x + 1 + flat, 2 * at.y - 2 + flat),
                    "round %d, step %d", round, k);
            rs_ellipse_step(&state);
        }
    }
}
END_TEST

START_TEST(the_fast_paths_equal_the_walks) {
    for (int round = 0; round < 1000; round++) {
        rs_circle circle = any_circle(random_between(0, round % 4 ? 30 : 400));
        rs_ellipse ellipse = any_ellipse(round % 4 ? 40 : 400);
        circle.center = ellipse.center = random_pixel(30);
        circle.angle_step = ellipse.angle_step = rs_int(round % 7 ? 0 : random_between(1, 90));
        check_clipping((test_shape){draw_circle, &circle}, 60, round);
        check_clipping((test_shape){draw_ellipse, &ellipse}, 60, round);
        if (round % 8 == 1) {
            check_clipping((test_shape){fill_circle, &circle}, 60, round);
            check_clipping((test_shape){fill_ellipse, &ellipse}, 60, round);
        }
    }
}
END_TEST

START_TEST(a_radius_of_a_billion_costs_only_what_is_visible) {
    for (int round = 0; round < 120; round++) {
        int64_t rx = RS_COORDINATE_MAX - random_between(0, 99);
        int64_t ry = round % 2 ? rx : random_between(rx / 3, rx);
        double angle = (double)random_between(0, 23) * atan(1) / 3;
        rs_pixel on = {llround((double)rx * cos(angle)), llround((double)ry * sin(angle))};
        rs_box box = {on.x - 20, on.y - 20, on.x + 20, on.y + 20};
        rs_circle circle = {.radius = rx, (rs_circle_method)random_between(0, 3)};
        rs_ellipse ellipse = {{0, 0}, rx, ry, (rs_ellipse_method)random_between(0, 2)};
        test_shape outline = {draw_ellipse, &ellipse};
        test_shape inside = {fill_ellipse, &ellipse};
        if (rx == ry) {
            outline = (test_shape){draw_circle, &circle};
            inside = (test_shape){fill_circle, &circle};
        }
        rs_context_begin(ctx, &(rs_budget){.work = 10000});
        rs_pixel_list pixels = shape_pixels(outline, &box, NULL);
        size_t filled = shape_pixels(inside, &box, NULL).count;
        REQUIRE(pixels.count >= 38 && filled > 700 && filled < 900, "round %d", round);
        for (size_t i = 0; i < pixels.count; i++) {
            REQUIRE(is_near(rx, ry, pixels.items[i], 2), "round %d", round);
        }
        rs_context_begin(ctx, NULL);
        REQUIRE(shape_clips_exactly(outline, shape_pixels(outline, &box, NULL), box), "round %d",
                round);
    }
}
END_TEST

TEST_MAIN(three_circle_methods_give_the_nearest_pixels,
          a_circle_is_symmetric_closed_and_filled_to_its_outline,
          an_ellipse_is_symmetric_closed_and_filled_to_its_outline,
          a_screen_sized_or_thin_ellipse_neither_overflows_nor_stops_short,
          an_ellipse_keeps_p_equal_to_the_function_at_the_midpoint, the_fast_paths_equal_the_walks,
          a_radius_of_a_billion_costs_only_what_is_visible)
