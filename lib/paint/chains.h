/* Most polygons have their border found once, and not row by row.
 *
 * Cut its loops where they turn up or down, and each part is a chain of edges that only rises.
 * Chains keep their order from left to right until one starts, ends or crosses its neighbour. So
 * only at those heights can a chain join the border or leave it. Here pixel (x, y) is the cell from
 * x to x + 1 and from y to y + 1.
 */
#ifndef LIB_PAINT_CHAINS_H
#define LIB_PAINT_CHAINS_H

#include "paint_private.h"

#include <string.h>

/* A corner of a chain, and dx/dy from there to the next: 0 if they are level. */
typedef struct rs_knot {
    double x, y, slope;
} rs_knot;

typedef struct rs_chain {
    const rs_knot *knot;             /* its lowest */
    double bottom, top, left, right; /* `bottom` is no lower than the lowest visible row */
    int winding;
} rs_chain;

typedef struct rs_chains {
    rs_chain *items;
    size_t count, capacity;
    rs_box box; /* holds the visible pixels of the region */
} rs_chains;

/* False, with no error, if the polygon reaches too far. */
bool rs_cut_chains(const rs_painter *painter, const rs_polygon *polygon, rs_chains *chains);

/* A stretch of a chain that is on the border. */
typedef struct rs_flank {
    const rs_knot *knot; /* from which it rises past `bottom`; it moves up with the painting */
    double bottom, top;
    double sign; /* 1 with the inside on its right, −1 on its left */
} rs_flank;

typedef struct rs_flanks {
    rs_flank *items; /* by their bottoms */
    size_t count, capacity;
    size_t ended, started; /* those between these two meet the rows being painted */
    rs_box box;
} rs_flanks;

/* False, with no error, if the polygon is too large or too tangled to gain from it. */
bool rs_find_flanks(const rs_painter *painter, const rs_polygon *polygon, rs_fill_rule rule,
                    rs_flanks *flanks);
/* Moves on to the rows from `first` to `last`. */
void rs_flanks_move_to(rs_flanks *flanks, int64_t first, int64_t last);
bool rs_paint_flanks(const rs_painter *painter, rs_flanks *flanks, rs_color color);

/* The knot from which the chain rises past `y`, which is below its top. */
static inline const rs_knot *rs_knot_below(const rs_knot *knot, double y) {
    while (knot[1].y <= y) {
        knot++;
    }
    return knot;
}

/* For heights that are not negative. Their bits are in the same order, and compare far sooner. */
static inline uint64_t rs_height_bits(const double *y) {
    uint64_t bits = 0;
    memcpy(&bits, y, sizeof bits);
    return bits;
}

static inline bool rs_not_above(const double *a, const double *b) {
    return rs_height_bits(a) <= rs_height_bits(b);
}

static inline double rs_knot_x(const rs_knot *knot, double y) {
    return knot->x + (y - knot->y) * knot->slope;
}

#endif
