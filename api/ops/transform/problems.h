/* What the generators of transforms share. */
#ifndef API_OPS_TRANSFORM_PROBLEMS_H
#define API_OPS_TRANSFORM_PROBLEMS_H

#include "api/ops/transform/transform.h"
#include "api/problems/generator.h"

/* Starts the draft afresh with a triangle and its steps, and leaves the last sentence open. */
void problem_put_moved_triangle(problem_draft *draft);

#endif
