/* Antialiasing by exact area. An edge adds to each cell of a row the change that it makes in the
 * covered share, so a running sum from the left gives each pixel's coverage. Here pixel x is the
 * cell from x to x + 1. */
#include "paint_private.h"

#include <math.h>

/* fmin and fmax are calls, since they must mind NaN. */
static inline double held(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
}

/* A part of an edge that rises by `rise` within cell `x`, at `middle` on average. */
static inline void add_part(double *cells, int64_t x, double middle, double rise) {
    double beyond = rise * (middle - (double)x);
    cells[x] += rise - beyond;
    cells[x + 1] += beyond;
}

static rs_touch add_edge(double *cells, double width, const rs_edge *edge, double y) {
    double bottom = held(y - 0.5, edge->low.y, edge->high.y);
    double top = held(y + 0.5, edge->low.y, edge->high.y);
    double rise = (top - bottom) * edge->winding;
    double at_bottom = edge->low.x + 0.5 + (bottom - edge->low.y) * edge->slope;
    double at_top = edge->low.x + 0.5 + (top - edge->low.y) * edge->slope;
    double left = at_bottom < at_top ? at_bottom : at_top;
    double right = at_bottom < at_top ? at_top : at_bottom;
    double from = held(left, 0, width);
    double to = held(right, 0, width);
    rs_touch touched = {(int64_t)from, (int64_t)to + 1, 0};
    if (from == to || (touched.first == (int64_t)to && from == left && to == right)) {
        add_part(cells, touched.first, (from + to) / 2, rise);
        return touched;
    }
    /* What lies beyond a side of the canvas counts as lying on it. */
    double rise_per_x = rise / (right - left);
    cells[0] += (from - left) * rise_per_x;
    cells[(int64_t)width] += (right - to) * rise_per_x;
    for (int64_t x = touched.first; x < touched.last; x++) {
        double start = held((double)x, from, to);
        double end = held((double)x + 1, from, to);
        add_part(cells, x, (start + end) / 2, (end - start) * rise_per_x);
    }
    return touched;
}

static inline uint8_t coverage_of(double sum, rs_fill_rule rule) {
    double share = fabs(sum);
    if (share > 1) {
        share = rule == RS_FILL_NONZERO ? 1 : fabs(remainder(share, 2));
    }
    return (uint8_t)(share * RS_FULL_COVERAGE + 0.5 + RS_HAIR);
}

bool rs_paint_row_areas(const rs_row_work *work, const rs_edge_row *row) {
    const rs_painter *painter = work->painter;
    double width = (double)rs_canvas_box(painter->canvas).xmax + 1;
    rs_touch *touched = work->touches;
    uint64_t visited = 0;
    for (size_t i = 0; i < row->count; i++) {
        touched[i] = add_edge(work->cells, width, row->active[i], (double)row->y);
        visited += (uint64_t)(touched[i].last - touched[i].first);
        if (i % RS_EDGES_PER_REPORT == RS_EDGES_PER_REPORT - 1) {
            if (!rs_work(painter->ctx, visited / 4)) {
                return false;
            }
            visited = 0;
        }
    }
    if (!rs_sort_touches(painter->ctx, touched, row->count)) {
        return false;
    }
    double sum = 0;
    for (size_t i = 0; i < row->count;) {
        rs_span cells = {row->y, touched[i].first, touched[i].last};
        for (i++; i < row->count && touched[i].first <= cells.last + 1; i++) {
            cells.last = rs_most(cells.last, touched[i].last);
        }
        for (int64_t x = cells.first; x <= cells.last; x++) {
            sum += work->cells[x];
            work->cells[x] = 0;
            work->coverage[x] = coverage_of(sum, work->rule);
        }
        uint8_t between = i < row->count ? work->coverage[cells.last] : 0;
        if (!rs_painter_blend_mask(painter, cells, work->color, work->coverage + cells.first) ||
            (between &&
             !rs_painter_blend(painter, (rs_span){row->y, cells.last + 1, touched[i].first - 1},
                               work->color, between))) {
            return false;
        }
    }
    return rs_work(painter->ctx, visited / 4);
}
