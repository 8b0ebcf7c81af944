#include "raster/gradient.h"
#include "raster/layer.h"
#include "support/support.h"

#include <math.h>

enum { WIDTH = 75, HEIGHT = 41, DEEPEST = 3 };

/* The model of a layer: a picture of its own, with alpha multiplied in, blended at the end. */
typedef struct picture {
    double at[HEIGHT][WIDTH][4];
} picture;

static void blend(double *below, const double *above, double share) {
    for (int i = 0; i < 4; i++) {
        below[i] = above[i] * share + below[i] * (1 - above[3] * share);
    }
}

static void blend_color(double *below, rs_color color) {
    blend(below, (double[]){color.r / 255.0, color.g / 255.0, color.b / 255.0, 1}, color.a / 255.0);
}

static uint8_t random_byte(void) {
    return (uint8_t)random_between(0, 255);
}

static void paint_block(const rs_painter *painter, picture *model) {
    rs_color color = {random_byte(), random_byte(), random_byte(), random_byte() | 0x8F};
    int64_t left = random_between(0, WIDTH - 1);
    int64_t right = random_between(left, WIDTH - 1);
    for (int64_t y = random_between(0, HEIGHT - 1), end = random_between(y, HEIGHT); y < end; y++) {
        color.g += 3; /* so that the palette fills while layers are open */
        REQUIRE_OK(rs_paint_span(painter, (rs_span){y, left, right}, color));
        for (int64_t x = left; x <= right; x++) {
            blend_color(model->at[y][x], color);
        }
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): DEEPEST ends it. */
static void paint_layer(const rs_painter *outer, picture *below, int depth) {
    double right = WIDTH - (double)random_between(0, 150) / 4;
    rs_window window;
    const rs_point corners[] = {rs_point_at(3, 2), {rs_decimal(right), rs_int(HEIGHT)}};
    REQUIRE_OK(rs_window_make(ctx, corners, 2, &window));
    rs_layer_options options = {(double)random_between(2, 4) / 4,
                                random_between(0, 1) ? &window : NULL,
                                .paint_hidden = random_between(0, 1)};
    rs_painter painter = *outer;
    picture *own = rs_alloc(ctx, 1, sizeof *own);
    rs_layer *layer = rs_layer_begin(&painter, &options);
    REQUIRE_OK(layer);
    for (int i = 0; i < 4; i++) {
        if (depth < DEEPEST && random_between(0, 1)) {
            paint_layer(&painter, own, depth + 1);
        } else {
            paint_block(&painter, own);
        }
    }
    REQUIRE_OK(rs_layer_end(layer));
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            double shown = !options.window ? 1 : x < 3 || y < 2 ? 0 : fmin(fmax(right - x, 0), 1);
            blend(below->at[y][x], own->at[y][x], options.opacity * shown);
        }
    }
}

START_TEST(nested_layers_blend_as_pictures_of_their_own_would) {
    for (int round = 0; round < 60; round++) {
        rs_mark mark = rs_scratch_mark(ctx);
        rs_color ground = {200, 90, 30, round % 3 == 0 ? 255 : round % 3 == 1 ? 100 : 0};
        rs_canvas *canvas = rs_canvas_new_vector(ctx, WIDTH, HEIGHT, ground, RS_ORIGIN_TOP_LEFT);
        rs_painter painter = rs_painter_make(ctx, canvas);
        picture *model = rs_alloc(ctx, 1, sizeof *model);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            blend_color(model->at[i / WIDTH][i % WIDTH], ground);
        }
        paint_layer(&painter, model, 0);
        paint_layer(&painter, model, 0);
        for (int i = 0; i < WIDTH * HEIGHT * 4; i++) {
            int x = i / 4 % WIDTH;
            int y = i / 4 / WIDTH;
            double found[4] = {0};
            blend_color(found, rs_canvas_get(canvas, x, y));
            REQUIRE(fabs(found[i % 4] - model->at[y][x][i % 4]) < 3 / 255.0, "round %d at (%d, %d)",
                    round, x, y);
        }
        rs_canvas_free(canvas);
        rs_scratch_release(ctx, mark);
    }
}
END_TEST

static rs_painter small_painter(void) {
    return rs_painter_make(ctx, rs_canvas_new(ctx, 9, 9, (rs_color){0}, RS_ORIGIN_TOP_LEFT));
}

static void cover(const rs_painter *painter, rs_color color) {
    rs_path path = {.ctx = ctx};
    REQUIRE_OK(rs_path_arc(&path, (rs_xy){0, 0}, 99, 99, 0, 360));
    REQUIRE_OK(rs_paint_fill(painter, &path, RS_FILL_NONZERO, color));
}

static const rs_color_stop STOPS[] = {{0, {0, 0, 0, 255}}, {1, {200, 0, 0, 255}}};

START_TEST(a_shader_takes_only_its_alpha_from_the_colour) {
    rs_painter painter = small_painter();
    rs_gradient gradient = {RS_GRADIENT_LINEAR, {0, 0}, {8, 0}, 0, STOPS, 2};
    rs_painter_set_finish(&painter, &(rs_finish){.fill = rs_gradient_place(&painter, &gradient)});
    rs_painter filler = rs_painter_for_fill(&painter);
    cover(&filler, (rs_color){9, 9, 9, 51});
    ck_assert(rs_color_equal(rs_canvas_get(painter.canvas, 2, 5), (rs_color){50, 0, 0, 51}));
    cover(&painter, (rs_color){9, 9, 9, 255});
    ck_assert(rs_color_equal(rs_canvas_get(painter.canvas, 2, 5), (rs_color){9, 9, 9, 255}));
}
END_TEST

/* Circle t has its centre at (1 + 4t, 4) and the radius 2t, so on the axis its near side is at
 * 1 + 2t. The cone opens at 30° to either side. */
START_TEST(a_focus_outside_the_circle_gives_a_cone) {
    rs_painter painter = small_painter();
    rs_gradient gradient = {RS_GRADIENT_RADIAL, {1, 4}, {5, 4}, 2, STOPS, 2};
    ck_assert(!rs_gradient_is_opaque(&gradient));
    rs_painter_set_finish(&painter, &(rs_finish){.color = rs_gradient_place(&painter, &gradient)});
    cover(&painter, painter.style.color);
    ck_assert_int_eq(rs_canvas_get(painter.canvas, 2, 4).r, 100);
    ck_assert_int_eq(rs_canvas_get(painter.canvas, 0, 4).a, 0);
    ck_assert_int_eq(rs_canvas_get(painter.canvas, 5, 6).a, 255);
    ck_assert_int_eq(rs_canvas_get(painter.canvas, 5, 7).a, 0);
}
END_TEST

START_TEST(bad_arguments_are_refused) {
    rs_painter painter = small_painter();
    ck_assert(!rs_layer_begin(&painter, &(rs_layer_options){.opacity = NAN}));
    ck_assert_str_eq(rs_context_error(ctx)->field, "opacity");
    rs_clear_error(ctx);
    ck_assert(!rs_gradient_place(&painter, &(rs_gradient){0}));
    ck_assert_str_eq(rs_context_error(ctx)->field, "stops");
    rs_clear_error(ctx);
    ck_assert(!rs_canvas_enlarge(painter.canvas, 8, 9));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_BAD_ARGUMENT);
}
END_TEST

TEST_MAIN(nested_layers_blend_as_pictures_of_their_own_would,
          a_shader_takes_only_its_alpha_from_the_colour, a_focus_outside_the_circle_gives_a_cone,
          bad_arguments_are_refused)
