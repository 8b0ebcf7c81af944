/* Every route from a path to its pixels gives the same picture. */
#include "raster/gradient.h"
#include "raster/layer.h"
#include "raster/png.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

enum { SHAPES = 40, HEIGHT = 50 };

typedef struct shape {
    rs_path path;
    rs_style style;
    int kind;
} shape;

/* On a coarse lattice, edges meet and run along each other. */
static rs_xy random_place(int64_t width, int64_t per_pixel) {
    return (rs_xy){
        (double)random_between(-9 * per_pixel, (width + 9) * per_pixel) / (double)per_pixel,
        (double)random_between(-9 * per_pixel, (HEIGHT + 9) * per_pixel) / (double)per_pixel};
}

static rs_path random_path(int64_t width, int64_t per_pixel) {
    rs_path path = {.ctx = ctx};
    rs_xy at = random_place(width, per_pixel);
    REQUIRE_OK(rs_path_move(&path, at));
    for (int64_t left = random_between(0, 1) ? 1 : random_between(2, 6); left > 0; left--) {
        rs_xy next[] = {at, random_place(width, per_pixel), random_place(width, per_pixel)};
        int64_t kind = random_between(0, 7);
        at = (rs_xy){kind == 0 ? at.x : next[2].x, kind == 1 ? at.y : next[2].y};
        REQUIRE_OK(kind == 2   ? rs_path_bezier(&path, next, RS_COUNT(next))
                   : kind == 3 ? rs_path_arc(&path, at, (double)random_between(1, 30),
                                             (double)random_between(1, 30), 0,
                                             (double)random_between(-4, 4) * 90)
                               : rs_path_line(&path, at));
    }
    REQUIRE_OK(random_between(0, 2) || rs_path_close(&path));
    return path;
}

static shape random_shape(int64_t width, int64_t per_pixel) {
    static const double DASHES[] = {7, 3};
    rs_color color = {(uint8_t)random_between(0, 255), 0, 99, random_between(0, 2) ? 255 : 140};
    return (shape){random_path(width, per_pixel),
                   {color, .stroke_width = (double)random_between(1, 12) / 2,
                    (rs_cap)random_between(0, 2), (rs_join)random_between(0, 2), DASHES,
                    random_between(0, 5) ? 0 : RS_COUNT(DASHES), .antialias = true},
                   (int)random_between(0, 3)};
}

static void paint(rs_painter *painter, const shape *s) {
    painter->style = s->style;
    REQUIRE_OK(s->kind > 1
                   ? rs_paint_stroke(painter, &s->path)
                   : rs_paint_fill(painter, &s->path, (rs_fill_rule)s->kind, s->style.color));
}

static rs_layer *fade_in_a_triangle(rs_painter *painter, int64_t width) {
    const rs_point corners[] = {rs_point_at(1, 2), rs_point_at(width + 1, 9),
                                rs_point_at(5, HEIGHT)};
    rs_window window;
    REQUIRE_OK(rs_window_make(ctx, corners, RS_COUNT(corners), &window));
    return rs_layer_begin(painter,
                          &(rs_layer_options){.opacity = width % 2 ? 0.5 : 1, .window = &window});
}

/* They soon outgrow the palette. The later ones are cut to a box, then faded, then shaded. */
static rs_buffer painted(const shape *shapes, int64_t width, rs_color ground) {
    static const rs_color_stop STOPS[] = {{0, {255, 0, 0, 255}}, {1, {0, 0, 255, 90}}};
    static const rs_gradient GRADIENT = {RS_GRADIENT_LINEAR, {0, 0}, {40, 30}, 0, STOPS, 2};
    rs_painter painter =
        rs_painter_make(ctx, rs_canvas_new(ctx, width, HEIGHT, ground, RS_ORIGIN_TOP_LEFT));
    for (int i = 0; i < SHAPES; i++) {
        if (i == SHAPES / 2) {
            painter.bounds = (rs_box){width % 7, 3, width - 1 - width % 5, HEIGHT - 2};
        }
        rs_painter inside = painter;
        rs_layer *layer = i >= SHAPES - 6 && i % 2 ? fade_in_a_triangle(&inside, width) : NULL;
        if (i == SHAPES - 2) {
            rs_painter_set_finish(&painter,
                                  &(rs_finish){.color = rs_gradient_place(&painter, &GRADIENT)});
        }
        paint(&inside, &shapes[i]);
        REQUIRE_OK(!layer || rs_layer_end(layer));
    }
    rs_buffer file = {0};
    REQUIRE_OK(rs_png_write(ctx, painter.canvas, RS_PNG_FAST, &file));
    return file;
}

static bool same_bytes(const rs_buffer files[2]) {
    return files[0].size == files[1].size && !memcmp(files[0].bytes, files[1].bytes, files[0].size);
}

START_TEST(vector_instructions_change_no_byte) {
    for (int round = 0; round < 150; round++) {
        rs_context_begin(ctx, NULL);
        int64_t width = random_between(11, round % 10 ? 110 : 1100);
        shape shapes[SHAPES];
        for (int i = 0; i < SHAPES; i++) {
            shapes[i] = random_shape(width, round % 2 ? 1 : 9);
            shapes[i].style.color.r &= round % 7 ? 255 : 0;
        }
        rs_buffer files[2];
        for (int fast = 0; fast < 2; fast++) {
            rs_context_use_fast_paths(ctx, fast);
            files[fast] =
                painted(shapes, width, round % 3 ? (rs_color){255, 255, 255, 255} : (rs_color){0});
        }
        REQUIRE(same_bytes(files), "round %d", round);
    }
}
END_TEST

/* A layer keeps the canvas in tiles 32 wide. The first shape stops just short of the second of
 * them, and the others reach the third and then the second. */
START_TEST(a_layer_orders_its_palette_alike_on_every_route) {
    static const int64_t ENDS[][2] = {{20, 29}, {70, 80}, {40, 50}};
    rs_buffer files[2] = {0};
    for (int fast = 0; fast < 2; fast++) {
        rs_context_use_fast_paths(ctx, fast);
        rs_painter painter = rs_painter_make(
            ctx, rs_canvas_new_vector(ctx, 96, 8, (rs_color){0, 0, 0, 255}, RS_ORIGIN_TOP_LEFT));
        rs_layer *layer = rs_layer_begin(&painter, &(rs_layer_options){.opacity = 0.5});
        for (size_t i = 0; i < RS_COUNT(ENDS); i++) {
            const rs_point ends[] = {rs_point_at(ENDS[i][0], 4), rs_point_at(ENDS[i][1], 4)};
            rs_path path = {.ctx = ctx};
            painter.style.color = (rs_color){(uint8_t)(80 * i), 200, 0, 255};
            REQUIRE_OK(rs_path_polyline(&path, ends, 2, false) && rs_paint_stroke(&painter, &path));
        }
        REQUIRE_OK(rs_layer_end(layer) &&
                   rs_png_write(ctx, painter.canvas, RS_PNG_FAST, &files[fast]));
    }
    REQUIRE(same_bytes(files), "the files differ");
}
END_TEST

/* A speck far away leaves a shape's border to be found row by row. */
START_TEST(a_border_is_the_same_by_chains_and_by_rows) {
    enum { WIDTH = 60 };
    for (int round = 0; round < 1500; round++) {
        rs_context_begin(ctx, NULL);
        shape s = random_shape(WIDTH, round % 2 ? 1 : 9);
        rs_painter painters[2];
        for (int i = 0; i < 2; i++) {
            painters[i] =
                rs_painter_make(ctx, rs_canvas_new(ctx, WIDTH, HEIGHT, (rs_color){0, 255, 0, 255},
                                                   RS_ORIGIN_TOP_LEFT));
        }
        s.kind %= 2;
        paint(&painters[0], &s);
        REQUIRE_OK(rs_path_move(&s.path, (rs_xy){1e6, 5}) &&
                   rs_path_line(&s.path, (rs_xy){1e6, 6}));
        paint(&painters[1], &s);
        for (int i = 0; i < WIDTH * HEIGHT; i++) {
            div_t at = div(i, WIDTH);
            REQUIRE(rs_color_equal(rs_canvas_get(painters[0].canvas, at.rem, at.quot),
                                   rs_canvas_get(painters[1].canvas, at.rem, at.quot)),
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

TEST_MAIN(vector_instructions_change_no_byte, a_layer_orders_its_palette_alike_on_every_route,
          a_border_is_the_same_by_chains_and_by_rows)
