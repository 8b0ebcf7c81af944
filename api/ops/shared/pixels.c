#include "api/ops/shared/pixels.h"

#include <stdlib.h>

bool api_result_pixels(api_result *result, const rs_pixel_list *pixels) {
    return api_result_add(result, "pixels", rs_value_pixels(pixels->items, pixels->count));
}

bool api_result_part(rs_context *ctx, api_result *result, const char *key,
                     const rs_pixel_list *pixels, rs_pixel center,
                     bool (*belongs)(rs_pixel from_center)) {
    rs_pixel_list part = {.ctx = ctx};
    for (size_t i = 0; i < pixels->count; i++) {
        rs_pixel at = {pixels->items[i].x - center.x, pixels->items[i].y - center.y};
        if (belongs(at) && !RS_PUSH(ctx, &part, at)) {
            return false;
        }
    }
    return rs_work(ctx, pixels->count) &&
           api_result_add(result, key, rs_value_pixels(part.items, part.count));
}

api_axes api_painter_axes(const rs_painter *painter) {
    if (!painter->transformed) {
        return (api_axes){rs_point_at(1, 0), rs_point_at(0, 1)};
    }
    const rs_matrix *m = &painter->transform;
    return (api_axes){{.x = m->at[0][0], .y = m->at[1][0]}, {.x = m->at[0][1], .y = m->at[1][1]}};
}

bool api_keeps_circles(const api_axes *axes) {
    rs_point x = axes->x;
    rs_point y = axes->y;
    return (rs_equal(y.x, rs_neg(x.y)) && rs_equal(y.y, x.x)) ||
           (rs_equal(y.x, x.y) && rs_equal(y.y, rs_neg(x.x)));
}

bool api_place_pixel(const rs_painter *painter, rs_point point, rs_pixel *pixel) {
    *pixel = rs_painter_pixel(painter, point);
    return llabs(pixel->x) <= RS_COORDINATE_MAX && llabs(pixel->y) <= RS_COORDINATE_MAX;
}

bool api_place_length(rs_num length, rs_point axis, int64_t *pixels) {
    *pixels = rs_round(rs_mul(length, rs_length(axis)), RS_ROUND_HALF_UP);
    return *pixels <= RS_COORDINATE_MAX;
}

bool api_place_pixels(const rs_painter *painter, const rs_points *points, int64_t margin,
                      const rs_pixel **pixels) {
    *pixels = NULL;
    rs_pixel *placed = rs_alloc(painter->ctx, points->count, sizeof *placed);
    for (size_t i = 0; placed && i < points->count; i++) {
        placed[i] = rs_painter_pixel(painter, points->items[i]);
        if (!rs_work(painter->ctx, painter->transformed ? 30 : 1)) {
            return false;
        }
        if (rs_most(llabs(placed[i].x), llabs(placed[i].y)) > RS_COORDINATE_MAX - margin) {
            return true;
        }
    }
    *pixels = placed;
    return placed != NULL;
}

const rs_pixel *api_round_points(rs_context *ctx, const rs_points *points) {
    rs_pixel *pixels = rs_alloc(ctx, points->count, sizeof *pixels);
    for (size_t i = 0; pixels && i < points->count; i++) {
        pixels[i] = rs_point_pixel(points->items[i]);
    }
    return rs_work(ctx, points->count) ? pixels : NULL;
}

rs_painter api_untransformed(const rs_painter *painter) {
    rs_painter on_canvas = *painter;
    on_canvas.transformed = false;
    on_canvas.transform = rs_matrix_identity(3);
    return on_canvas;
}

bool api_paint_closed(const rs_painter *painter, rs_rasteriser inside, rs_rasteriser outline,
                      const void *shape) {
    if (painter->style.fill.a) {
        rs_painter filler = rs_painter_for_fill(painter);
        if (!rs_paint_pixels(&filler, filler.style.color, inside, shape) ||
            (!painter->style.color.a &&
             !rs_paint_pixels(&filler, filler.style.color, outline, shape))) {
            return false;
        }
    }
    return rs_paint_pixels(painter, painter->style.color, outline, shape);
}

bool api_paint_ellipse_path(const rs_painter *painter, rs_point center, rs_num rx, rs_num ry) {
    rs_path path = {.ctx = painter->ctx};
    return rs_path_arc(&path, rs_point_xy(center), rs_double(rx), rs_double(ry), 0, 360) &&
           rs_path_close(&path) && rs_paint_path(painter, &path);
}
