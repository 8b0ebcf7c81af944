#include "raster/fractal.h"
#include "tests/unit/support/support.h"

START_TEST(a_level_past_the_limit_is_refused_before_any_work) {
    rs_context_begin(ctx, &(rs_budget){.output = 2000000, .work = 1});
    rs_fractal fractal = {.level = 13, .to = rs_point_at(1, 0)};
    rs_points points;
    rs_fractal_measures measures;
    for (int kind = RS_FRACTAL_KOCH; kind <= RS_FRACTAL_SIERPINSKI; kind++) {
        rs_clear_error(ctx);
        fractal.kind = (rs_fractal_kind)kind;
        ck_assert(!rs_fractal_points(ctx, &fractal, &points, &measures, NULL));
        ck_assert_int_eq(rs_context_error(ctx)->status, RS_OUTPUT_LIMIT);
    }
}
END_TEST

START_TEST(a_corner_of_a_huge_fractal_costs_only_that_corner) {
    const rs_color white = {255, 255, 255, 255};
    for (int kind = RS_FRACTAL_KOCH; kind <= RS_FRACTAL_SIERPINSKI; kind++) {
        rs_context_begin(ctx, &(rs_budget){.work = 200000});
        rs_canvas *canvas = rs_canvas_new(ctx, 32, 32, white, RS_ORIGIN_BOTTOM_LEFT);
        rs_painter painter = rs_painter_make(ctx, canvas);
        rs_fractal fractal = {(rs_fractal_kind)kind, 14, .to = rs_point_at(10000000, 0)};
        REQUIRE_OK(rs_paint_fractal(&painter, &fractal));
        ck_assert(!rs_color_equal(rs_canvas_get(canvas, 0, 0), white));
    }
}
END_TEST

TEST_MAIN(a_level_past_the_limit_is_refused_before_any_work,
          a_corner_of_a_huge_fractal_costs_only_that_corner)
