/* What the marking of line and polygon clipping shares: a window's sides, and cuts by them. */
#ifndef API_OPS_SHARED_WINDOW_MARKING_H
#define API_OPS_SHARED_WINDOW_MARKING_H

#include "api/marking/stepper.h"
#include "raster/clip.h"

/* False if the cell names no side. */
bool grade_cell_side(const grade_cell *cell, rs_side *side);

/* Respells the table's edges that are given as "xmin" or "x = 4". */
void grade_name_sides(rs_context *ctx, const rs_window *window, grade_part *table);
/* Where the line crosses a rectangle's side, by a rounded t. Leaves `crossing` if it is parallel.
 */
void grade_cross_by_parameter(const grade_rounding *rounding, const rs_line_clip *line,
                              rs_side side, rs_point *crossing);
/* Rounds a slope that is neither 0 nor infinite, or its inverse; as grade_round_early does. */
bool grade_round_slope(const grade_rounding *rounding, bool inverse, rs_num *slope);

#endif
