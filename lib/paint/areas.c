/* Antialiasing by exact area. A side of the border adds to each cell of a row the change that it
 * makes in the covered share, so a running sum from the left gives each pixel's coverage. */
#include "border.h"

/* A part of a side that rises by `rise` within cell `x`, at `middle` on average. */
static inline void add_part(double *cells, int64_t x, double middle, double rise) {
    double beyond = rise * (middle - (double)x);
    cells[x] += rise - beyond;
    cells[x + 1] += beyond;
}

static rs_touch add_side(double *cells, rs_side side) {
    rs_touch touched = {(int64_t)side.left, (int64_t)side.right + 1, 0};
    if (touched.first + 1 == touched.last) {
        add_part(cells, touched.first, (side.left + side.right) / 2, side.rise);
        return touched;
    }
    double rise_per_x = side.rise / (side.right - side.left);
    for (int64_t x = touched.first; x < touched.last; x++) {
        double start = rs_held((double)x, side.left, side.right);
        double end = rs_held((double)x + 1, side.left, side.right);
        add_part(cells, x, (start + end) / 2, (end - start) * rise_per_x);
    }
    return touched;
}

/* Leaves in `touches` runs of cells that hold all those touched, apart and from left to right. */
static bool add_sides(const rs_row_work *work, size_t *count) {
    const rs_row_border *border = work->border;
    rs_touch *runs = work->touches;
    uint64_t visited = 0;
    for (size_t i = 0; i < border->sides.count; i++) {
        rs_touch run = add_side(work->cells, border->sides.items[i]);
        visited += (uint64_t)(run.last - run.first);
        for (; *count && runs[*count - 1].last + 1 >= run.first; --*count) {
            run.first = rs_least(run.first, runs[*count - 1].first);
            run.last = rs_most(run.last, runs[*count - 1].last);
        }
        runs[(*count)++] = run;
        if (i % RS_EDGES_PER_REPORT == RS_EDGES_PER_REPORT - 1) {
            if (!rs_work(border->ctx, visited / 4)) {
                return false;
            }
            visited = 0;
        }
    }
    return rs_work(border->ctx, visited / 4);
}

bool rs_prepare_areas(rs_row_work *work, size_t edges) {
    const rs_painter *painter = work->painter;
    size_t cells = (size_t)rs_canvas_box(painter->canvas).xmax + 3;
    work->touches = rs_alloc_uncleared(painter->ctx, cells / 2, sizeof(rs_touch));
    work->border = rs_border_new(painter, work->rule, edges);
    work->cells = rs_alloc(painter->ctx, cells, sizeof(double));
    work->coverage = rs_alloc_uncleared(painter->ctx, cells, 1);
    return work->touches && work->border && work->cells && work->coverage;
}

bool rs_paint_row_areas(const rs_row_work *work, int64_t y) {
    const rs_painter *painter = work->painter;
    size_t count = 0;
    if (!add_sides(work, &count)) {
        return false;
    }
    double sum = 0;
    for (size_t i = 0; i < count; i++) {
        rs_span cells = {y, work->touches[i].first, work->touches[i].last};
        for (int64_t x = cells.first; x <= cells.last; x++) {
            sum += work->cells[x];
            work->cells[x] = 0;
            work->coverage[x] = (uint8_t)(rs_held(sum, 0, 1) * RS_FULL_COVERAGE + 0.5 + RS_HAIR);
        }
        rs_span between = {y, cells.last + 1,
                           i + 1 < count ? work->touches[i + 1].first - 1 : painter->bounds.xmax};
        uint8_t coverage = work->coverage[cells.last];
        if (!rs_painter_blend_mask(painter, cells, work->color, work->coverage + cells.first) ||
            (coverage && !rs_painter_blend(painter, between, work->color, coverage))) {
            return false;
        }
    }
    return true;
}
