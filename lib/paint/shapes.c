/* Filling and stroking a path. */
#include "paint_private.h"

/* A bit for each side of the canvas that the point is well beyond. */
static unsigned outcode(const rs_outline *outline, rs_xy at) {
    return (unsigned)((at.x < outline->reach_min.x) | (at.x > outline->reach_max.x) << 1 |
                      (at.y < outline->reach_min.y) << 2 | (at.y > outline->reach_max.y) << 3);
}

/* Beyond one side of the canvas, a short cut winds round every pixel as the long way does. */
static bool add_contour(const rs_painter *painter, const rs_outline *outline, rs_contour contour,
                        rs_edges *edges) {
    const rs_vertex *vertices = outline->vertices.items + contour.first;
    rs_xy from = vertices->at;
    for (size_t i = 1; i <= contour.count; i++) {
        rs_xy to = vertices[i < contour.count ? i : 0].at;
        if (i < contour.count && (outcode(outline, from) & outcode(outline, to) &
                                  outcode(outline, vertices[(i + 1) % contour.count].at))) {
            continue;
        }
        if (!rs_edges_add(painter, edges, from, to)) {
            return false;
        }
        from = to;
    }
    return rs_work(painter->ctx, contour.count);
}

bool rs_paint_fill(const rs_painter *painter, const rs_path *path, rs_fill_rule rule,
                   rs_color color) {
    rs_outline outline;
    rs_edges edges = {0};
    if (color.a == 0) {
        return true;
    }
    if (!rs_flatten(painter, path, NULL, &outline)) {
        return false;
    }
    for (size_t i = 0; i < outline.contours.count; i++) {
        if (!add_contour(painter, &outline, outline.contours.items[i], &edges)) {
            return false;
        }
    }
    return rs_paint_edges(painter, &edges, rule, color);
}

/* A solid stroke round an ellipse overlaps itself only where the pen is wider than a bend. */
static bool is_ring(const rs_path *path, const rs_outline *outline) {
    const rs_pen *pen = outline->pen;
    return path->parts.count == 2 && path->parts.items[0].verb == RS_PATH_ARC &&
           fabs(path->points.items[2].y) == 360 && path->parts.items[1].verb == RS_PATH_CLOSE &&
           pen->dash_count == 0 && !pen->oval && 2 * pen->radius < outline->arc_bend;
}

bool rs_paint_stroke(const rs_painter *painter, const rs_path *path) {
    const rs_style *style = &painter->style;
    rs_pen pen;
    if (!rs_pen_make(painter, &pen)) {
        return false;
    }
    if (pen.radius < RS_HAIR && !pen.hairline) {
        return true;
    }
    rs_outline outline;
    if (style->color.a == 0 || !rs_flatten(painter, path, &pen, &outline)) {
        return rs_ok(painter->ctx);
    }
    rs_edges edges = {.simple = rs_fast_paths(painter->ctx) && is_ring(path, &outline)};
    rs_color color = style->color;
    color.a = (uint8_t)lround(color.a * pen.density);
    return pen.hairline ? rs_paint_hairline(painter, &outline)
                        : rs_stroke_edges(painter, &outline, &edges) &&
                              rs_paint_edges(painter, &edges, RS_FILL_NONZERO, color);
}

bool rs_paint_path(const rs_painter *painter, const rs_path *path) {
    return rs_paint_fill_and_stroke(painter, path, rs_painter_rule(painter));
}

bool rs_paint_open_path(const rs_painter *painter, const rs_path *path) {
    return (rs_canvas_is_vector(painter->canvas) ? rs_paint_path : rs_paint_stroke)(painter, path);
}
