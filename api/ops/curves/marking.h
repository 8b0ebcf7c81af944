/* What the marking of curves shares. */
#ifndef API_OPS_CURVES_MARKING_H
#define API_OPS_CURVES_MARKING_H

#include "api/marking/stepper.h"
#include "api/ops/curves/curves.h"
#include "raster/bezier.h"

static inline const rs_points *controls_of(const grade_solution *solution) {
    return &((const api_curve_args *)solution->call.args)->points;
}

extern const grade_stepper grade_bezier_stepper, grade_spline_stepper;

#endif
