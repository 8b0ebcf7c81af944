/* A rectangle that has a radius. */
#include "api/ops/shapes/shapes.h"
#include "api/ops/shared/pixels.h"
#include "raster/outline.h"

#include <math.h>

static rs_box box_between(rs_pixel a, rs_pixel b) {
    return (rs_box){rs_least(a.x, b.x), rs_least(a.y, b.y), rs_most(a.x, b.x), rs_most(a.y, b.y)};
}

bool api_rounded_run(rs_context *ctx, const api_rounded *shape, const rs_sink *sink,
                     rs_trace *trace) {
    rs_rounded_box rounded = {box_between(rs_point_pixel(shape->from), rs_point_pixel(shape->to)),
                              rs_round(shape->radius, RS_ROUND_HALF_UP)};
    return rs_rounded_box_draw(ctx, &rounded, sink, trace);
}

/* It starts where SVG's does, so that dashes fall alike. */
bool api_rounded_path(const api_rounded *shape, rs_path *path) {
    rs_xy a = rs_point_xy(shape->from);
    rs_xy b = rs_point_xy(shape->to);
    double r = fmin(rs_double(shape->radius), fmin(fabs(b.x - a.x), fabs(b.y - a.y)) / 2);
    rs_xy low = {fmin(a.x, b.x) + r, fmin(a.y, b.y) + r};
    rs_xy high = {fmax(a.x, b.x) - r, fmax(a.y, b.y) - r};
    const rs_xy centers[] = {{high.x, low.y}, high, {low.x, high.y}, low};
    bool ok = rs_path_move(path, (rs_xy){low.x, low.y - r});
    for (int k = 0; ok && k < 4; k++) {
        ok = rs_path_arc(path, centers[k], r, r, 90.0 * k - 90, 90);
    }
    return ok && rs_path_close(path);
}

static bool inside(rs_context *ctx, const void *shape, const rs_sink *sink) {
    return rs_rounded_box_inside(ctx, shape, sink);
}

static bool outline(rs_context *ctx, const void *shape, const rs_sink *sink) {
    return rs_rounded_box_draw(ctx, shape, sink, NULL);
}

bool api_rounded_paint(const rs_painter *painter, const api_rounded *shape) {
    api_axes axes = api_painter_axes(painter);
    bool upright = rs_sign(axes.x.x) == 0 || rs_sign(axes.x.y) == 0;
    rs_pixel from;
    rs_pixel to;
    int64_t radius = 0;
    if (rs_painter_is_plain(painter) && upright && api_keeps_circles(&axes) &&
        api_place_pixel(painter, shape->from, &from) && api_place_pixel(painter, shape->to, &to) &&
        api_place_length(shape->radius, axes.x, &radius)) {
        return api_paint_closed(painter, inside, outline,
                                &(rs_rounded_box){box_between(from, to), radius});
    }
    rs_path path = {.ctx = painter->ctx};
    return api_rounded_path(shape, &path) && rs_paint_path(painter, &path);
}
