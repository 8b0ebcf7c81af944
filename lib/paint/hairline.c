/* A stroke one pixel wide: the pixels nearest the outline, joined at their sides or corners. */
#include "paint_private.h"

#include <math.h>
#include <stdlib.h>

typedef struct dot {
    rs_pixel at;
    double distance;
    bool corner;
} dot;

/* Each pixel is held back until the next shows whether the line needs it. */
typedef struct pen {
    rs_context *ctx;
    const rs_sink *sink;
    const rs_pen *dashed_by;
    dot held;
    rs_pixel drawn;
    bool holding;
} pen;

static int64_t nearest(double value) {
    return (int64_t)floor(value + 0.5 + RS_HAIR);
}

static bool in_a_dash(const rs_pen *dashed_by, double distance) {
    rs_interval drawn = rs_dashes_at(dashed_by, distance + RS_HAIR).drawn;
    return drawn.from <= distance + RS_HAIR;
}

static bool draw_held(pen *p) {
    bool wanted = p->holding && in_a_dash(p->dashed_by, p->held.distance);
    p->holding = false;
    p->drawn = p->held.at;
    return wanted ? rs_emit_pixel(p->ctx, p->sink, p->drawn.x, p->drawn.y) : rs_work(p->ctx, 1);
}

static bool visit(pen *p, dot next) {
    if (p->holding && next.at.x == p->held.at.x && next.at.y == p->held.at.y) {
        p->held.corner |= next.corner;
        return true;
    }
    bool needless = p->holding && !p->held.corner && llabs(next.at.x - p->drawn.x) == 1 &&
                    llabs(next.at.y - p->drawn.y) == 1;
    next.corner |= !p->holding;
    if (!needless && !draw_held(p)) {
        return false;
    }
    p->held = next;
    p->holding = true;
    return true;
}

static bool visit_vertex(pen *p, const rs_vertex *vertex) {
    return visit(
        p, (dot){{nearest(vertex->at.x), nearest(vertex->at.y)}, vertex->distance, vertex->corner});
}

/* A pixel wherever the piece crosses a whole number on its longer axis. */
static bool visit_between(pen *p, const rs_vertex *a, const rs_vertex *b, rs_interval part) {
    bool gentle = fabs(b->at.x - a->at.x) >= fabs(b->at.y - a->at.y);
    rs_xy start = gentle ? a->at : (rs_xy){a->at.y, a->at.x};
    rs_xy end = gentle ? b->at : (rs_xy){b->at.y, b->at.x};
    double run = end.x - start.x;
    double way = run > 0 ? 1 : -1;
    int64_t last = (int64_t)floor(way * (start.x + run * part.to));
    for (int64_t k = (int64_t)ceil(way * (start.x + run * part.from)); k <= last; k++) {
        int64_t along = run > 0 ? k : -k;
        double t = ((double)along - start.x) / run;
        int64_t across = nearest(start.y + t * (end.y - start.y));
        rs_pixel at = gentle ? (rs_pixel){along, across} : (rs_pixel){across, along};
        if (!visit(p, (dot){at, a->distance + t * (b->distance - a->distance), false})) {
            return false;
        }
    }
    return true;
}

static bool rasterise(rs_context *ctx, const void *source, const rs_sink *sink) {
    const rs_outline *outline = source;
    pen p = {ctx, sink, outline->pen};
    for (size_t c = 0; c < outline->contours.count; c++) {
        const rs_vertex *vertices = outline->vertices.items + outline->contours.items[c].first;
        bool ok = visit_vertex(&p, vertices);
        for (size_t i = 1; ok && i < outline->contours.items[c].count; i++) {
            rs_interval part;
            ok = (!rs_outline_reaches(outline, vertices[i - 1].at, vertices[i].at, &part) ||
                  visit_between(&p, &vertices[i - 1], &vertices[i], part)) &&
                 visit_vertex(&p, &vertices[i]);
        }
        if (!ok || !draw_held(&p)) {
            return false;
        }
    }
    return true;
}

bool rs_paint_hairline(const rs_painter *painter, const rs_outline *outline) {
    return rs_paint_pixels(painter, painter->style.color, rasterise, outline);
}

bool rs_draw_hairline(rs_context *ctx, const rs_path *path, const rs_sink *sink) {
    const double far = 6.0 * RS_COORDINATE_MAX;
    rs_outline outline = {&(rs_pen){.hairline = true}, {-far, -far}, {far, far}};
    return rs_flatten_into(ctx, path, (rs_affine){{{1, 0, 0}, {0, 1, 0}}}, &outline) &&
           rasterise(ctx, &outline, sink);
}
