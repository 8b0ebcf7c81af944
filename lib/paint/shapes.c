/* Filling and stroking a path. */
#include "paint_private.h"

#include <math.h>

enum { WIDEST_STROKE = 1 << 16 };

bool rs_paint_fill(const rs_painter *painter, const rs_path *path, rs_fill_rule rule,
                   rs_color color) {
    rs_outline outline;
    rs_edges edges = {0};
    if (color.a == 0) {
        return true;
    }
    if (!rs_flatten(painter, path, RS_MARGIN, &outline)) {
        return false;
    }
    for (size_t c = 0; c < outline.contours.count; c++) {
        rs_contour contour = outline.contours.items[c];
        const rs_vertex *vertices = outline.vertices.items + contour.first;
        for (size_t i = 0; i < contour.count; i++) {
            if (!rs_edges_add(painter, &edges, vertices[i].at,
                              vertices[(i + 1) % contour.count].at)) {
                return false;
            }
        }
    }
    return rs_paint_edges(painter, &edges, rule, color);
}

static bool check_style(rs_context *ctx, const rs_style *style) {
    if (!(style->stroke_width >= 0 && style->stroke_width <= WIDEST_STROKE)) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "stroke_width", "found %g; expected 0 to %d",
                       style->stroke_width, WIDEST_STROKE);
    }
    double period = 0;
    for (size_t i = 0; i < style->dash_count; i++) {
        period += style->dashes[i] >= 0 ? style->dashes[i] : NAN;
    }
    return style->dash_count == 0 || (period >= 0.5 && isfinite(period)) ||
           rs_fail(ctx, RS_BAD_ARGUMENT, "dash",
                   "lengths may not be negative, and must add up to at least half a pixel");
}

bool rs_paint_stroke(const rs_painter *painter, const rs_path *path) {
    const rs_style *style = &painter->style;
    if (!check_style(painter->ctx, style)) {
        return false;
    }
    if (style->stroke_width == 0 || style->color.a == 0) {
        return true;
    }
    rs_outline outline;
    if (!rs_flatten(painter, path, RS_MARGIN + rs_stroke_reach(style), &outline)) {
        return false;
    }
    if (style->stroke_width <= 1 && !style->antialias && !rs_canvas_is_vector(painter->canvas)) {
        return rs_paint_hairline(painter, &outline);
    }
    rs_edges edges = {0};
    return rs_stroke_edges(painter, &outline, &edges) &&
           rs_paint_edges(painter, &edges, RS_FILL_NONZERO, style->color);
}

bool rs_paint_path(const rs_painter *painter, const rs_path *path) {
    return rs_paint_fill_and_stroke(painter, path, rs_painter_rule(painter));
}

bool rs_paint_open_path(const rs_painter *painter, const rs_path *path) {
    return (rs_canvas_is_vector(painter->canvas) ? rs_paint_path : rs_paint_stroke)(painter, path);
}
