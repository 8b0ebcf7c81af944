#include "raster/conic.h"
#include "tests/unit/support/pixels.h"

#include <math.h>

static bool draw_conic(const void *shape, const rs_sink *sink, rs_trace *trace) {
    return rs_conic_draw(ctx, shape, sink, trace);
}

static rs_conic any_conic(void) {
    rs_conic conic = {.kind = (rs_conic_kind)random_between(0, 1), .axis = RS_CONIC_ALONG_Y};
    int64_t top = random_between(1, 40);
    conic.focal_length = rs_fraction(top, random_between(1, 16));
    conic.rx = random_between(1, 20);
    conic.ry = random_between(1, 20);
    conic.extent = random_between(20, 60);
    return conic;
}

/* Within half a pixel of the curve in its column or its row, by the explicit equations. */
static bool lies_on(const rs_conic *conic, rs_pixel at, double slack) {
    double x = fabs((double)at.x);
    double y = fabs((double)at.y);
    double d = rs_double(conic->focal_length);
    double a = (double)conic->ry;
    double b = (double)conic->rx;
    bool parabola = conic->kind == RS_CONIC_PARABOLA;
    double true_y = parabola ? x * x / (4 * d) : a * hypot(x, b) / b;
    double true_x = parabola ? sqrt(4 * d * y) : b * sqrt(y * y - a * a) / a;
    return fabs(y - true_y) <= slack || fabs(x - true_x) <= slack;
}

START_TEST(a_conic_is_a_chain_along_its_curve_out_to_its_extent) {
    for (int round = 0; round < 1500; round++) {
        rs_conic conic = any_conic();
        rs_pixel_list pixels = shape_pixels((test_shape){draw_conic, &conic}, NULL, NULL);
        rs_pixel_list all = pixels_sorted(pixels);
        rs_pixel_list half = {.ctx = ctx};
        for (size_t i = 0; i < pixels.count; i++) {
            rs_pixel at = pixels.items[i];
            REQUIRE(lies_on(&conic, at, 0.5001) && pixels_hold(&all, -at.x, at.y) &&
                        (conic.kind == RS_CONIC_PARABOLA || pixels_hold(&all, at.x, -at.y)),
                    "round %d: (%d, %d)", round, (int)at.x, (int)at.y);
            REQUIRE_OK(at.x < 0 || at.y < 0 || RS_PUSH(ctx, &half, at));
        }
        REQUIRE(half.count > 0, "round %d is empty", round);
        rs_pixel end = half.items[half.count - 1];
        REQUIRE(pixels_are_distinct(pixels) && pixels_are_chained(half) && half.items[0].x == 0 &&
                    rs_most(end.x, end.y) == conic.extent,
                "round %d", round);
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(bounds_hide_pixels_and_move_none) {
    for (int round = 0; round < 900; round++) {
        rs_conic conic = any_conic();
        conic.axis = (rs_conic_axis)random_between(0, 1);
        conic.focal_length = rs_mul(conic.focal_length, rs_int(round % 2 ? 1 : -1));
        conic.center = random_pixel(30);
        check_clipping((test_shape){draw_conic, &conic}, 40, round);
    }
}
END_TEST

START_TEST(huge_curves_cost_only_what_is_visible) {
    const rs_box box = {599999980, 799999980, 600000020, 800000020};
    /* Both pass through the middle of the box: 6² = 4 · 1.125 · 8, and (8/6.4)² − (6/8)² = 1. */
    const rs_conic conics[] = {
        {RS_CONIC_PARABOLA, RS_CONIC_ALONG_Y, .focal_length = rs_int(112500000)},
        {RS_CONIC_HYPERBOLA, RS_CONIC_ALONG_Y, .rx = 800000000, .ry = 640000000},
    };
    for (size_t i = 0; i < RS_COUNT(conics); i++) {
        rs_context_begin(ctx, &(rs_budget){.work = 2000});
        rs_conic conic = conics[i];
        conic.extent = RS_COORDINATE_MAX;
        rs_pixel_list pixels = shape_pixels((test_shape){draw_conic, &conic}, &box, NULL);
        ck_assert_uint_eq(pixels.count, 41);
        for (size_t k = 0; k < pixels.count; k++) {
            ck_assert(lies_on(&conic, pixels.items[k], 0.5001));
        }
    }
}
END_TEST

TEST_MAIN(a_conic_is_a_chain_along_its_curve_out_to_its_extent, bounds_hide_pixels_and_move_none,
          huge_curves_cost_only_what_is_visible)
