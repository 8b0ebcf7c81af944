/* What the generators of lines share. A run is the change from a line's first end to its other. */
#ifndef API_OPS_LINE_PROBLEMS_H
#define API_OPS_LINE_PROBLEMS_H

#include "api/ops/line/line.h"
#include "api/problems/generator.h"

/* Whether the line ever passes half-way between two pixels. */
bool problem_meets_a_tie(int major, int minor);
/* Turns a gentle rising run. The octant's bits are, from the lowest: steep, downward, leftward. */
problem_point problem_in_octant(problem_point run, int octant);
/* Its fields, and its task as far as the second end. */
void problem_put_line(problem_draft *draft, problem_point from, problem_point run);

#endif
