/* A rectangle with round corners: four lines, and the quarters of a midpoint circle. */
#include "lib/stepping/sentences.h"
#include "once.h"
#include "raster/arc.h"
#include "raster/circle.h"
#include "raster/outline.h"

#include <inttypes.h>

static int64_t radius_of(const rs_rounded_box *shape) {
    const rs_box *box = &shape->box;
    return rs_least(shape->radius, rs_least(box->xmax - box->xmin, box->ymax - box->ymin) / 2);
}

/* Its corners are the centres of the arcs. */
static rs_box core_of(const rs_rounded_box *shape) {
    const rs_box *box = &shape->box;
    int64_t r = radius_of(shape);
    return (rs_box){box->xmin + r, box->ymin + r, box->xmax - r, box->ymax - r};
}

static bool check(rs_context *ctx, const rs_rounded_box *shape) {
    const rs_box *box = &shape->box;
    return rs_check_pixel(ctx, (rs_pixel){box->xmin, box->ymin}, "from") &&
           rs_check_pixel(ctx, (rs_pixel){box->xmax, box->ymax}, "to") &&
           ((shape->radius >= 0 && !rs_box_is_empty(box)) ||
            rs_fail(ctx, RS_BAD_ARGUMENT, "radius", "the radius is negative, or the box empty"));
}

static bool trace_side(rs_context *ctx, rs_trace *trace, int64_t k, const rs_line *side,
                       const rs_arc *corner, rs_value added) {
    if (trace->explain) {
        rs_trace_say(trace,
                     "The line from %s to %s, then a quarter circle of radius %" PRId64
                     " about %s, add %zu pixel%s.",
                     rs_pixel_say(side->from).text, rs_pixel_say(side->to).text, corner->radius,
                     rs_pixel_say(corner->center).text, added.count, added.count == 1 ? "" : "s");
    }
    const rs_cell row[] = {
        {"k", rs_value_int(k)},
        {"from", rs_value_pixel(&side->from)},
        {"to", rs_value_pixel(&side->to)},
        {"pixels", added},
    };
    return rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool rs_rounded_box_draw(rs_context *ctx, const rs_rounded_box *shape, const rs_sink *sink,
                         rs_trace *trace) {
    static const rs_pixel OUTWARD[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    if (!check(ctx, shape)) {
        return false;
    }
    int64_t r = radius_of(shape);
    rs_box core = core_of(shape);
    const rs_pixel centers[] = {{core.xmin, core.ymin},
                                {core.xmax, core.ymin},
                                {core.xmax, core.ymax},
                                {core.xmin, core.ymax}};
    rs_once once = {.next = sink, .seen.ctx = ctx};
    rs_sink each_once = rs_once_sink(&once, trace);
    for (int64_t k = 0; k < 4; k++) {
        rs_pixel out = {OUTWARD[k].x * r, OUTWARD[k].y * r};
        rs_pixel next = centers[(k + 1) % 4];
        rs_line side = {{centers[k].x + out.x, centers[k].y + out.y},
                        {next.x + out.x, next.y + out.y}};
        rs_arc corner = {next, r, rs_int(90 * k - 90), rs_int(90 * k)};
        size_t drawn = once.seen.count;
        if (!rs_line_bresenham(ctx, &side, &each_once, NULL) ||
            !rs_arc_draw(ctx, &corner, &each_once, NULL) ||
            (trace && !trace_side(ctx, trace, k, &side, &corner, rs_once_since(&once, drawn)))) {
            return false;
        }
    }
    return true;
}

typedef struct widener {
    rs_context *ctx;
    const rs_sink *next;
    rs_box core;
} widener;

static bool widen(void *user, rs_span span, uint8_t coverage) {
    (void)coverage;
    const widener *w = user;
    return rs_emit_span(w->ctx, w->next, span.y, w->core.xmin + span.first,
                        w->core.xmax + span.last);
}

/* The rows of a circle about (0, y) that lie from `low` to `high`, each pulled apart. */
static bool inside_end(widener *w, int64_t y, int64_t radius, int64_t low, int64_t high) {
    rs_box rows = {-radius, low, radius, high};
    return low > high ||
           rs_circle_inside(w->ctx, &(rs_circle){{0, y}, radius}, &(rs_sink){widen, w, &rows});
}

bool rs_rounded_box_inside(rs_context *ctx, const rs_rounded_box *shape, const rs_sink *sink) {
    if (!check(ctx, shape)) {
        return false;
    }
    const rs_box *box = &shape->box;
    int64_t low = rs_most(box->ymin + 1, sink->bounds ? sink->bounds->ymin : INT64_MIN);
    int64_t high = rs_least(box->ymax - 1, sink->bounds ? sink->bounds->ymax : INT64_MAX);
    widener w = {ctx, sink, core_of(shape)};
    for (int64_t y = rs_most(low, w.core.ymin); y <= rs_least(high, w.core.ymax); y++) {
        if (!rs_work(ctx, 1) || !rs_emit_span(ctx, sink, y, box->xmin + 1, box->xmax - 1)) {
            return false;
        }
    }
    int64_t r = radius_of(shape);
    return inside_end(&w, w.core.ymin, r, low, rs_least(high, w.core.ymin - 1)) &&
           inside_end(&w, w.core.ymax, r, rs_most(low, w.core.ymax + 1), high);
}
