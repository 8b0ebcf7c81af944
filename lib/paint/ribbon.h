/* The polygon round a stroke: out along its right-hand side, and back along its left.
 *
 * A stroke is the union of a bar for each straight piece, a wedge on the outside of each corner,
 * and a cap at each end. The polygon winds anticlockwise once round each, so the nonzero rule fills
 * it. Parts that follow on from the same cut share one loop.
 */
#ifndef LIB_PAINT_RIBBON_H
#define LIB_PAINT_RIBBON_H

#include "paint_private.h"

/* A line across the stroke. `side` leads from its middle to its right-hand end. */
typedef struct rs_cut {
    rs_xy at, side;
} rs_cut;

typedef struct rs_bar {
    rs_cut from, to;
} rs_bar;

/* Start from {ctx, outline, polygon}. */
typedef struct rs_ribbon {
    rs_context *ctx;
    const rs_outline *outline;
    rs_polygon *polygon;
    rs_xy_list right, left;               /* of the open loop; empty if there is none */
    rs_bar first, last;                   /* `last.to` is the cut that it has reached */
    bool first_is_convex, last_is_convex; /* false where that part is no bar */
    bool capped;                          /* at its start */
    rs_xy_list *inner; /* the side that has just gone round the inside of a corner, or NULL */
} rs_ribbon;

bool rs_ribbon_start(rs_ribbon *ribbon, rs_cut cut, rs_cap cap);
/* These two start a loop of their own unless the open one has reached their first cut. */
bool rs_ribbon_add(rs_ribbon *ribbon, const rs_bar *bar);
/* By the pen's join at a `corner`. Within a curve the pen turns on the spot, and sweeps both sides.
 */
bool rs_ribbon_turn(rs_ribbon *ribbon, rs_cut cut, rs_xy new_side, bool corner);
bool rs_ribbon_end(rs_ribbon *ribbon, rs_cap cap);
/* Ends any open loop: as a ring if it is back at its start, and otherwise flat. */
bool rs_ribbon_close(rs_ribbon *ribbon);

#endif
