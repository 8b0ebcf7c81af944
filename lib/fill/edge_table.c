/* A polygon's edges, as every fill needs them. */
#include "fill_private.h"
#include "raster/sort.h"

#include <inttypes.h>
#include <math.h>

enum { WORK_PER_EDGE = 8 };

bool rs_fill_check(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink) {
    for (size_t c = 0; c <= shape->holes.count; c++) {
        const rs_points *contour = rs_fill_contour(shape, c);
        for (size_t i = 0; i < contour->count; i++) {
            rs_point at = contour->items[i];
            double reach = fabs(rs_double(at.x)) + fabs(rs_double(at.y));
            if (!(reach < 1e150)) {
                return rs_fail(ctx, RS_BAD_ARGUMENT, c ? "holes" : "points",
                               "vertex %zu lies too far away to be drawn", i);
            }
            if (!sink->bounds && !rs_check_pixel(ctx, rs_point_pixel(at), c ? "holes" : "points")) {
                return false;
            }
        }
        if (!rs_work(ctx, 1 + contour->count)) {
            return false;
        }
    }
    return true;
}

rs_box rs_fill_box(const rs_fill_shape *shape, const rs_sink *sink) {
    rs_box box = {INT64_MAX, INT64_MAX, -INT64_MAX, -INT64_MAX};
    for (size_t c = 0; c <= shape->holes.count; c++) {
        const rs_points *contour = rs_fill_contour(shape, c);
        for (size_t i = 0; i < contour->count; i++) {
            rs_point at = contour->items[i];
            box = (rs_box){rs_least(box.xmin, rs_floor(at.x)), rs_least(box.ymin, rs_ceil(at.y)),
                           rs_most(box.xmax, rs_ceil(at.x)), rs_most(box.ymax, rs_floor(at.y))};
        }
    }
    return sink->bounds ? rs_box_overlap(box, *sink->bounds) : box;
}

bool rs_fill_check_frame(rs_context *ctx, rs_box box, const char *algorithm) {
    int64_t width = box.xmax - box.xmin + 1;
    int64_t height = box.ymax - box.ymin + 1;
    return (rs_wide)width * height <= RS_FILL_FRAME_MAX ||
           rs_fail(ctx, RS_OUTPUT_LIMIT, "points",
                   "the %s fill would visit a box of %" PRId64 " by %" PRId64
                   " pixels; the limit is %d pixels. The scanline algorithm has no such limit",
                   algorithm, width, height, RS_FILL_FRAME_MAX);
}

static rs_fill_edge edge_between(size_t index, rs_point from, rs_point to, int direction) {
    rs_point low = direction > 0 ? from : to;
    rs_point high = direction > 0 ? to : from;
    return (rs_fill_edge){
        .index = index,
        .low = low,
        .high = high,
        .direction = direction,
        .first_row = rs_ceil(low.y),
        .last_row = rs_ceil(high.y) - 1,
        .inverse_slope = rs_div(rs_sub(high.x, low.x), rs_sub(high.y, low.y)),
    };
}

static void add_top_row(rs_edge_table *table) {
    int64_t top = INT64_MIN;
    for (size_t i = 0; i < table->count; i++) {
        top = rs_most(top, rs_ceil(table->items[i].high.y));
    }
    for (size_t i = 0; i < table->count; i++) {
        /* An edge that lies along the top row but for rounding noise would be an odd crossing. */
        if (rs_floor(table->items[i].high.y) == top && rs_floor(table->items[i].low.y) < top) {
            table->items[i].last_row = top;
        }
    }
}

bool rs_fill_edges(rs_context *ctx, const rs_fill_shape *shape, rs_edge_table *table) {
    size_t total = 0;
    for (size_t c = 0; c <= shape->holes.count; c++) {
        total += rs_fill_contour(shape, c)->count;
    }
    *table = (rs_edge_table){rs_alloc_uncleared(ctx, total, sizeof *table->items), 0};
    if (!table->items) {
        return false;
    }
    size_t index = 0;
    for (size_t c = 0; c <= shape->holes.count; c++) {
        const rs_points *contour = rs_fill_contour(shape, c);
        for (size_t i = 0; i < contour->count; i++, index++) {
            rs_point from = contour->items[i];
            rs_point to = contour->items[i + 1 < contour->count ? i + 1 : 0];
            int direction = rs_compare(to.y, from.y);
            if (direction != 0) {
                table->items[table->count++] = edge_between(index, from, to, direction);
            }
            if (!rs_work(ctx, WORK_PER_EDGE)) {
                return false;
            }
        }
    }
    if (shape->top_row == RS_TOP_ROW_FILL) {
        add_top_row(table);
    }
    return true;
}

static int by_lower_end(const void *first, const void *second) {
    const rs_fill_edge *a = first;
    const rs_fill_edge *b = second;
    int order = (a->first_row > b->first_row) - (a->first_row < b->first_row);
    order = order ? order : rs_compare(a->low.y, b->low.y);
    order = order ? order : rs_compare(a->low.x, b->low.x);
    order = order ? order : rs_compare(a->inverse_slope, b->inverse_slope);
    return order ? order : (a->index > b->index) - (a->index < b->index);
}

bool rs_edge_table_make(rs_context *ctx, const rs_fill_shape *shape, rs_edge_table *table) {
    return rs_fill_edges(ctx, shape, table) &&
           rs_sort(ctx, table->items, table->count, sizeof *table->items, by_lower_end);
}

/* Worked out afresh for each line. In fractions that equals adding 1/m line by line; in doubles it
 * keeps errors from piling up, so two polygons with an edge in common still meet exactly. */
rs_num rs_fill_edge_x(const rs_fill_edge *edge, int64_t y) {
    rs_num x = rs_add(edge->low.x, rs_mul(rs_sub(rs_int(y), edge->low.y), edge->inverse_slope));
    if (rs_is_exact(x)) {
        return x;
    }
    return rs_max(rs_min(edge->low.x, edge->high.x), rs_min(x, rs_max(edge->low.x, edge->high.x)));
}

static bool trace_table(rs_context *ctx, rs_trace *trace, const rs_edge_table *table) {
    rs_value *records = rs_alloc(ctx, table->count, sizeof *records);
    for (size_t i = 0; records && i < table->count; i++) {
        const rs_fill_edge *edge = &table->items[i];
        const rs_cell cells[] = {
            {"edge", rs_value_int((int64_t)edge->index)},
            {"ymin", rs_value_num(edge->low.y)},
            {"ymax", rs_value_num(edge->high.y)},
            {"x", rs_value_num(edge->low.x)},
            {"inverse_slope", rs_value_num(edge->inverse_slope)},
        };
        records[i] = rs_value_record(cells, RS_COUNT(cells));
        if (!rs_value_keep(ctx, &records[i])) {
            return false;
        }
    }
    return records &&
           rs_trace_setup(ctx, trace,
                          &(rs_cell){"edge_table", rs_value_list(records, table->count)}, 1);
}

bool rs_fill_start(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                   rs_trace *trace, rs_edge_table *table) {
    if (!rs_fill_check(ctx, shape, trace ? &(rs_sink){0} : sink) ||
        !rs_edge_table_make(ctx, shape, table)) {
        return false;
    }
    uint64_t crossings = 0;
    for (size_t i = 0; i < table->count; i++) {
        rs_fill_edge *edge = &table->items[i];
        if (!trace && sink->bounds) {
            edge->first_row = rs_most(edge->first_row, sink->bounds->ymin);
            edge->last_row = rs_least(edge->last_row, sink->bounds->ymax);
        } else {
            crossings += (uint64_t)(edge->last_row - edge->first_row + 1);
        }
    }
    return rs_check_output(ctx, crossings / 2, "points", "pairs of crossings") &&
           (!trace || trace_table(ctx, trace, table));
}
