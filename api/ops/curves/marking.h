/* What the marking of curves shares. */
#ifndef API_OPS_CURVES_MARKING_H
#define API_OPS_CURVES_MARKING_H

#include "api/marking/stepper.h"
#include "api/ops/curves/curves.h"
#include "raster/bezier.h"

static inline const rs_points *controls_of(const grade_solution *solution) {
    return &((const api_curve_args *)solution->call.args)->points;
}

/* polynomial.c. The second brings a solution's to the form that is marked, and the third an
 * answer's. */
bool grade_asks_for_polynomial(const api_call *call);
bool grade_spread_polynomial(rs_context *ctx, grade_solution *solution);
bool grade_expand_polynomial(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
size_t grade_count_wrong_terms(const grade_findings *findings);
const char *grade_explain_term(const grade_findings *findings);

extern const grade_stepper grade_bezier_stepper, grade_spline_stepper;

#endif
