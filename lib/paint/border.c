/* Parts a row's edges into tangles. Most are one edge or one chain, and need no sweep. */
#include "border.h"
#include "lib/core/sort_few.h"

#include <math.h>

/* Crossings can number the square of the edges. So a sweep may take about as many steps as sampling
 * would, and a row with many edges to each pixel is sampled outright. */
enum {
    SWEEP_STEPS = 2048,
    SWEEP_STEPS_PER_EDGE = 16,
    SWEEP_STEPS_PER_PIXEL = 64,
    CROWD = 512,
    CROWD_PER_PIXEL = 4,
};

rs_row_border *rs_border_new(const rs_painter *painter, rs_fill_rule rule, size_t edges) {
    rs_row_border border = {painter->ctx, rule, (double)rs_canvas_box(painter->canvas).xmax + 1,
                            .stretches =
                                rs_alloc_uncleared(painter->ctx, edges, sizeof(rs_stretch))};
    return border.stretches ? rs_copy(painter->ctx, &border, 1, sizeof border) : NULL;
}

static bool add_cut_side(rs_row_border *border, double left, double right, double rise) {
    double from = rs_held(left, 0, border->width);
    double to = rs_held(right, 0, border->width);
    double before = right <= 0 ? rise : left < 0 ? rise * -left / (right - left) : 0;
    return (before == 0 || RS_PUSH(border->ctx, &border->sides, (rs_side){0, 0, before})) &&
           (from == to || RS_PUSH(border->ctx, &border->sides,
                                  (rs_side){from, to, rise * (to - from) / (right - left)}));
}

static inline bool add_side(rs_row_border *border, double left, double right, double rise) {
    return left >= 0 && right <= border->width
               ? RS_PUSH(border->ctx, &border->sides, (rs_side){left, right, rise})
               : add_cut_side(border, left, right, rise);
}

bool rs_border_add(rs_row_border *border, double x0, double x1, double rise) {
    return rise == 0 || add_side(border, x0 < x1 ? x0 : x1, x0 < x1 ? x1 : x0, rise);
}

static inline double rise_in_row(const rs_row_border *border, const rs_edge *edge) {
    return rs_held(edge->high.y, border->bottom, border->top) -
           rs_held(edge->low.y, border->bottom, border->top);
}

static inline rs_stretch stretch_of(const rs_row_border *border, const rs_edge *edge) {
    double x0 = rs_edge_cell_x(edge, border->bottom);
    double x1 = rs_edge_cell_x(edge, border->top);
    return (rs_stretch){x0 < x1 ? x0 : x1, x0 < x1 ? x1 : x0, edge};
}

/* In this form a test of its sign compiles to one comparison. */
static int by_left(const void *a, const void *b) {
    double first = ((const rs_stretch *)a)->left;
    double second = ((const rs_stretch *)b)->left;
    return first > second ? 1 : -(first < second);
}

/* For an edge that is on the border all along. */
static inline bool add_whole(rs_row_border *border, const rs_stretch *stretch, int sign) {
    return add_side(border, stretch->left, stretch->right,
                    sign * rise_in_row(border, stretch->edge));
}

/* The winding number grows by `change` across it. If its edges rise by just one row in all, there
 * is one at each height, and they are on the border or off it together. */
static bool add_tangle(rs_row_border *border, const rs_tangle *tangle, int change, double rises) {
    int sign = rs_border_inside(border, tangle->winding + change) -
               rs_border_inside(border, tangle->winding);
    if (tangle->right <= 0) {
        return rs_border_add(border, 0, 0, sign);
    }
    if (change != 0 && rises < 1 + RS_HAIR) {
        for (size_t i = 0; sign != 0 && i < tangle->count; i++) {
            if (!add_whole(border, &tangle->stretches[i], sign)) {
                return false;
            }
        }
        return true;
    }
    double pixels =
        rs_held(tangle->right, 0, border->width) - rs_held(tangle->left, 0, border->width);
    size_t sides = border->sides.count;
    if (rs_border_sweep(border, tangle,
                        SWEEP_STEPS + SWEEP_STEPS_PER_EDGE * (int64_t)tangle->count +
                            SWEEP_STEPS_PER_PIXEL * (int64_t)pixels)) {
        return true;
    }
    border->sides.count = sides;
    return rs_ok(border->ctx) && rs_border_sample(border, tangle);
}

static bool add_tangles(rs_row_border *border, size_t count) {
    const rs_stretch *stretches = border->stretches;
    int winding = 0;
    for (size_t i = 0; i < count && stretches[i].left < border->width;) {
        rs_tangle tangle = {stretches + i, 0, stretches[i].left, stretches[i].right, winding};
        double rises = 0;
        double net_rise = 0;
        for (; i < count && stretches[i].left <= tangle.right; i++, tangle.count++) {
            double rise = rise_in_row(border, stretches[i].edge);
            tangle.right = stretches[i].right > tangle.right ? stretches[i].right : tangle.right;
            rises += rise;
            net_rise += rise * stretches[i].edge->winding;
        }
        int change = (int)(net_rise + (net_rise < 0 ? -0.5 : 0.5));
        if (!add_tangle(border, &tangle, change, rises)) {
            return false;
        }
        winding += change;
    }
    return true;
}

bool rs_border_find(rs_row_border *border, const rs_edge_row *row) {
    rs_stretch *stretches = border->stretches;
    size_t count = row->count;
    border->bottom = (double)row->y - 0.5;
    border->top = (double)row->y + 0.5;
    border->sides.count = 0;
    for (size_t i = 0; i < count; i++) {
        stretches[i] = stretch_of(border, row->active[i]);
        if (!rs_edges_work(border->ctx, i, 1)) {
            return false;
        }
    }
    if (count > CROWD + CROWD_PER_PIXEL * (size_t)border->width) {
        return rs_border_sample(border, &(rs_tangle){stretches, count, 0, border->width, 0});
    }
    if (!rs_sort_few(border->ctx, stretches, count, sizeof *stretches, by_left)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        row->active[i] = stretches[i].edge;
    }
    return add_tangles(border, count);
}
