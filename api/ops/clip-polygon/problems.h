/* What the generators of polygons to clip share. */
#ifndef API_OPS_CLIP_POLYGON_PROBLEMS_H
#define API_OPS_CLIP_POLYGON_PROBLEMS_H

#include "api/ops/clip-polygon/clip_polygon.h"
#include "api/ops/shared/window_problems.h"

/* Draws a window and a polygon for the draft's difficulty, and gives the number of vertices. `at`
 * has room for PROBLEM_MOST_CORNERS. */
int problem_draw_polygon_clip(problem_draft *draft, problem_window *w, problem_point *at);
/* Its fields, and its task as far as the window. */
void problem_put_polygon_clip(problem_draft *draft, const problem_window *w,
                              const problem_point *at, int count);

#endif
