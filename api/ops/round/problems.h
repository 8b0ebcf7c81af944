/* What the generators of circles and ellipses share. */
#ifndef API_OPS_ROUND_PROBLEMS_H
#define API_OPS_ROUND_PROBLEMS_H

#include "api/ops/round/round.h"
#include "api/problems/generator.h"

/* Each adds the shape's fields, and the task as far as its size. */
void problem_put_circle(problem_draft *draft, int radius);
void problem_put_ellipse(problem_draft *draft, int rx, int ry);
/* The sentence that says where the algorithm `direct` changes region. */
void problem_put_direct_regions(problem_draft *draft);

#endif
