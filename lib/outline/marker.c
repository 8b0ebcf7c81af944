/* Markers: the same small symbol on each of some points. */
#include "lib/stepping/polar.h"
#include "lib/stepping/sentences.h"
#include "once.h"
#include "raster/circle.h"
#include "raster/outline.h"

#include <stdlib.h>

const rs_marker_lines *rs_marker_lines_of(rs_marker_shape shape) {
    /* clang-format off */
    static const rs_marker_lines LINES[] = {
        [RS_MARKER_PLUS] = {{{{-1, 0}, {1, 0}}, {{0, -1}, {0, 1}}}, 2},
        [RS_MARKER_CROSS] = {{{{-1, -1}, {1, 1}}, {{-1, 1}, {1, -1}}}, 2},
        [RS_MARKER_STAR] = {{{{-1, 0}, {1, 0}}, {{0, -1}, {0, 1}},
                             {{-1, -1}, {1, 1}}, {{-1, 1}, {1, -1}}}, 4},
        [RS_MARKER_SQUARE] = {{{{-1, -1}, {1, -1}}, {{1, -1}, {1, 1}},
                               {{1, 1}, {-1, 1}}, {{-1, 1}, {-1, -1}}}, 4, true},
        [RS_MARKER_DIAMOND] = {{{{1, 0}, {0, 1}}, {{0, 1}, {-1, 0}},
                                {{-1, 0}, {0, -1}}, {{0, -1}, {1, 0}}}, 4, true},
        [RS_MARKER_CIRCLE] = {.closed = true},
    };
    /* clang-format on */
    return &LINES[(size_t)shape < RS_COUNT(LINES) ? shape : RS_MARKER_CIRCLE];
}

static bool check_markers(rs_context *ctx, const rs_markers *markers) {
    int64_t r = markers->radius;
    bool sound = rs_check_radius(ctx, rs_int(r), "radius");
    for (size_t i = 0; sound && i < markers->count; i++) {
        rs_pixel at = markers->points[i];
        sound =
            rs_work(ctx, 1) && rs_check_pixel(ctx, at, "points") &&
            rs_check_pixel(ctx, (rs_pixel){at.x + (at.x < 0 ? -r : r), at.y + (at.y < 0 ? -r : r)},
                           "points");
    }
    return sound;
}

static bool draw_one(rs_context *ctx, const rs_markers *markers, rs_pixel at, const rs_sink *sink) {
    const rs_marker_lines *lines = rs_marker_lines_of(markers->shape);
    int64_t r = markers->radius;
    if (lines->count == 0) {
        rs_circle circle = {at, r};
        return rs_circle_draw(ctx, &circle, sink, NULL) &&
               (markers->shape != RS_MARKER_DOT || rs_circle_inside(ctx, &circle, sink));
    }
    for (size_t i = 0; i < lines->count; i++) {
        rs_pixel from = lines->items[i].from;
        rs_pixel to = lines->items[i].to;
        rs_line line = {{at.x + r * from.x, at.y + r * from.y}, {at.x + r * to.x, at.y + r * to.y}};
        if (!rs_line_bresenham(ctx, &line, sink, NULL)) {
            return false;
        }
    }
    return true;
}

static bool trace_marker(rs_context *ctx, rs_trace *trace, size_t k, rs_pixel at, rs_value added) {
    if (trace->explain) {
        rs_trace_say(trace, "The marker at %s adds %zu pixel%s.", rs_pixel_say(at).text,
                     added.count, added.count == 1 ? "" : "s");
    }
    const rs_cell row[] = {
        {"k", rs_value_int((int64_t)k)}, {"center", rs_value_pixel(&at)}, {"pixels", added}};
    return rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool rs_markers_draw(rs_context *ctx, const rs_markers *markers, const rs_sink *sink,
                     rs_trace *trace) {
    rs_once once = {.next = sink, .seen.ctx = ctx};
    rs_sink each_once = rs_once_sink(&once, trace);
    bool going = check_markers(ctx, markers);
    for (size_t k = 0; going && k < markers->count; k++) {
        size_t drawn = once.seen.count;
        rs_pixel at = markers->points[k];
        going = draw_one(ctx, markers, at, &each_once) &&
                (!trace || trace_marker(ctx, trace, k, at, rs_once_since(&once, drawn)));
    }
    return going;
}

static bool fill_one(rs_context *ctx, const rs_markers *markers, rs_pixel at, const rs_sink *sink) {
    int64_t reach = markers->radius - 1;
    if (rs_marker_lines_of(markers->shape)->count == 0) {
        return rs_circle_inside(ctx, &(rs_circle){at, markers->radius}, sink);
    }
    rs_box box = {at.x - reach, at.y - reach, at.x + reach, at.y + reach};
    if (sink->bounds) {
        box = rs_box_overlap(box, *sink->bounds);
    }
    for (int64_t y = box.ymin; !rs_box_is_empty(&box) && y <= box.ymax; y++) {
        int64_t half = markers->shape == RS_MARKER_DIAMOND ? reach - llabs(y - at.y) : reach;
        if (!rs_emit_span(ctx, sink, y, at.x - half, at.x + half)) {
            return false;
        }
    }
    return true;
}

bool rs_markers_inside(rs_context *ctx, const rs_markers *markers, const rs_sink *sink) {
    bool going = check_markers(ctx, markers);
    bool closed = rs_marker_lines_of(markers->shape)->closed;
    for (size_t k = 0; going && closed && k < markers->count; k++) {
        going = fill_one(ctx, markers, markers->points[k], sink);
    }
    return going;
}
