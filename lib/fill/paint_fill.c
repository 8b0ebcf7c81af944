/* A filled polygon on a canvas. */
#include "fill_private.h"

enum { WORK_PER_VERTEX = 20 };

static bool map_contour(const rs_painter *painter, rs_points *contour) {
    rs_point *mapped = rs_alloc_uncleared(painter->ctx, contour->count, sizeof *mapped);
    if (!mapped) {
        return false;
    }
    for (size_t i = 0; i < contour->count && rs_work(painter->ctx, WORK_PER_VERTEX); i++) {
        mapped[i] = rs_painter_map(painter, contour->items[i]);
    }
    *contour = (rs_points){mapped, contour->count, contour->count, false};
    return rs_ok(painter->ctx);
}

static bool map_shape(const rs_painter *painter, const rs_fill_shape *shape,
                      rs_fill_shape *mapped) {
    *mapped = *shape;
    if (!painter->transformed) {
        return true;
    }
    mapped->holes.items =
        rs_copy(painter->ctx, shape->holes.items, shape->holes.count, sizeof(rs_points));
    bool ok = mapped->holes.items && map_contour(painter, &mapped->points);
    for (size_t i = 0; ok && i < mapped->holes.count; i++) {
        ok = map_contour(painter, &mapped->holes.items[i]);
    }
    return ok;
}

static bool rasterise(rs_context *ctx, const void *shape, const rs_sink *sink) {
    return rs_fill_scanline(ctx, shape, sink, NULL);
}

bool rs_fill_shape_path(rs_path *path, const rs_fill_shape *shape) {
    for (size_t c = 0; c <= shape->holes.count; c++) {
        const rs_points *contour = rs_fill_contour(shape, c);
        if (!rs_path_polyline(path, contour->items, contour->count, true)) {
            return false;
        }
    }
    return true;
}

bool rs_paint_fill_shape(const rs_painter *painter, const rs_fill_shape *shape, rs_color color) {
    if (!painter->style.antialias && !rs_canvas_is_vector(painter->canvas)) {
        rs_fill_shape mapped;
        return map_shape(painter, shape, &mapped) &&
               rs_paint_pixels(painter, color, rasterise, &mapped);
    }
    rs_path path = {.ctx = painter->ctx};
    return rs_fill_shape_path(&path, shape) && rs_paint_fill(painter, &path, shape->rule, color);
}
