/* Filling and stroking a path. */
#include "paint_private.h"

/* A bit for each side of the canvas that the point is well beyond. */
static unsigned outcode(const rs_outline *outline, rs_xy at) {
    return (unsigned)((at.x < outline->reach_min.x) | (at.x > outline->reach_max.x) << 1 |
                      (at.y < outline->reach_min.y) << 2 | (at.y > outline->reach_max.y) << 3);
}

/* Beyond one side of the canvas, a short cut winds round every pixel as the long way does. */
static bool add_contour(rs_context *ctx, const rs_outline *outline, rs_contour contour,
                        rs_polygon *polygon) {
    const rs_vertex *vertices = outline->vertices.items + contour.first;
    rs_xy_list *corners = &polygon->corners;
    corners->items[corners->count++] = vertices->at;
    unsigned before = outcode(outline, vertices->at);
    for (size_t i = 1; i < contour.count; i++) {
        unsigned here = outcode(outline, vertices[i].at);
        if (!(before & here) ||
            !(before & here & outcode(outline, vertices[(i + 1) % contour.count].at))) {
            corners->items[corners->count++] = vertices[i].at;
            before = here;
        }
    }
    return RS_PUSH(ctx, &polygon->ends, corners->count) && rs_work(ctx, contour.count);
}

bool rs_paint_fill(const rs_painter *painter, const rs_path *path, rs_fill_rule rule,
                   rs_color color) {
    rs_outline outline;
    rs_polygon polygon = {0};
    if (color.a == 0) {
        return true;
    }
    if (!rs_flatten(painter, path, NULL, &outline) ||
        !rs_reserve(painter->ctx, &polygon.corners.items, &polygon.corners.capacity,
                    outline.vertices.count, sizeof(rs_xy))) {
        return false;
    }
    for (size_t i = 0; i < outline.contours.count; i++) {
        if (!add_contour(painter->ctx, &outline, outline.contours.items[i], &polygon)) {
            return false;
        }
    }
    return rs_paint_polygon(painter, &polygon, rule, color);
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
    rs_polygon polygon = {0};
    rs_color color = style->color;
    color.a = (uint8_t)lround(color.a * pen.density);
    return pen.hairline ? rs_paint_hairline(painter, &outline)
                        : rs_stroke_polygon(painter, &outline, &polygon) &&
                              rs_paint_polygon(painter, &polygon, RS_FILL_NONZERO, color);
}

bool rs_paint_path(const rs_painter *painter, const rs_path *path) {
    return rs_paint_fill_and_stroke(painter, path, rs_painter_rule(painter));
}

bool rs_paint_open_path(const rs_painter *painter, const rs_path *path) {
    return (rs_canvas_is_vector(painter->canvas) ? rs_paint_path : rs_paint_stroke)(painter, path);
}
