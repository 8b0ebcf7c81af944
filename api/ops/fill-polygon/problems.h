/* What the generators of polygons to fill share. */
#ifndef API_OPS_FILL_POLYGON_PROBLEMS_H
#define API_OPS_FILL_POLYGON_PROBLEMS_H

#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/problems/generator.h"

enum { PROBLEM_CROWN_CORNERS = 6 };

/* Draws a polygon for the draft's algorithm and difficulty, anticlockwise from its one lowest
 * vertex, and gives the number of vertices. */
int problem_draw_crown(problem_draft *draft, problem_point *at);
/* Its fields, and its task as far as the last vertex. */
void problem_put_fill(problem_draft *draft, const problem_point *at, int count);

#endif
