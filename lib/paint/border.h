/* The border of the region that a fill rule makes of some edges, within one row of pixels.
 *
 * An edge is on the border only where it has the inside on one hand and the outside on the other.
 * Areas summed along the border are then the region's own, however often an outline meets itself.
 * Here pixel x is the cell from x to x + 1.
 */
#ifndef LIB_PAINT_BORDER_H
#define LIB_PAINT_BORDER_H

#include "paint_private.h"

/* A straight piece of the border. Its rise is negative if the inside is on its left. */
typedef struct rs_side {
    double left, right, rise;
} rs_side;

/* What a row holds of an edge. */
typedef struct rs_stretch {
    double left, right;
    const rs_edge *edge;
} rs_stretch;

/* Stretches that overlap from left to right. No edge passes either end, so the winding number there
 * is the same at every height in the row. */
typedef struct rs_tangle {
    const rs_stretch *stretches;
    size_t count;
    double left, right;
    int winding; /* on its left */
} rs_tangle;

typedef struct rs_row_border {
    rs_context *ctx;
    rs_fill_rule rule;
    double width;       /* of the canvas */
    double bottom, top; /* of the row */
    /* From 0 to `width`, tangle by tangle. What is inside at 0 starts with a side there. */
    struct {
        rs_side *items;
        size_t count, capacity;
    } sides;

    /* Room to work in, kept from row to row: */
    rs_stretch *stretches;
    struct {
        struct rs_strand *items;
        size_t capacity;
    } strands;
    int32_t *samples;
} rs_row_border;

rs_row_border *rs_border_new(const rs_painter *painter, rs_fill_rule rule, size_t edges);
/* Sets the sides. It leaves the row's edges from left to right, which speeds the next row. */
bool rs_border_find(rs_row_border *border, const rs_edge_row *row);
/* Adds the part of a side that is not right of the canvas. What is left of it lies on its edge. */
bool rs_border_add(rs_row_border *border, double x0, double x1, double rise);

/* Each adds a tangle's sides. The first is exact. It gives up, with no error, after `steps`. */
bool rs_border_sweep(rs_row_border *border, const rs_tangle *tangle, int64_t steps);
bool rs_border_sample(rs_row_border *border, const rs_tangle *tangle);

static inline int rs_border_inside(const rs_row_border *border, int winding) {
    return border->rule == RS_FILL_NONZERO ? winding != 0 : winding & 1;
}

/* The nearer end's, if the edge does not reach that height. */
static inline double rs_edge_cell_x(const rs_edge *edge, double y) {
    return 0.5 + (y <= edge->low.y    ? edge->low.x
                  : y >= edge->high.y ? edge->high.x
                                      : edge->low.x + (y - edge->low.y) * edge->slope);
}

#endif
