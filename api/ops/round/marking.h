#ifndef API_OPS_ROUND_MARKING_H
#define API_OPS_ROUND_MARKING_H

#include "api/ops/round/round.h"
#include "api/ops/shared/walk.h"

grade_walker grade_round_walker(const api_call *call);
bool grade_circle_goes_on(const grade_walker *walker);
/* Makes the pixels of a table of decisions the result, with the start if it leaves that out. */
bool grade_round_adopt_walk(rs_context *ctx, const grade_walker *shape, grade_answer *answer);
/* Sets both results, in every form, from all the shape's pixels. */
bool grade_round_set_results(rs_context *ctx, grade_solution *solution, grade_area whole);

/* For grade_rules. The direct and polar methods round points, and have no decision value. */
bool grade_round_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
bool grade_round_solve_points(rs_context *ctx, grade_solution *solution);
size_t grade_round_follow_points(const grade_trail *trail, size_t column, grade_cell *guesses);

extern const grade_rule grade_circle_mistakes[];
extern const grade_rule grade_ellipse_mistakes[];
/* For the methods that have no decision value. */
extern const grade_rule grade_mirror_mistakes[];

#endif
