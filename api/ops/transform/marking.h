/* What the marking of transforms shares. */
#ifndef API_OPS_TRANSFORM_MARKING_H
#define API_OPS_TRANSFORM_MARKING_H

#include "api/marking/matrices.h"
#include "api/marking/stepper.h"
#include "api/ops/transform/transform.h"

enum { STEP, SYMBOL, MATRIX, PRODUCT, POINTS, WIDTH };
/* No column has this bit, so only grade_join_other_route sets it. */
enum { TAKES_OTHER_ROUTE = 1U << WIDTH };

enum {
    STEPS_REVERSED = 1,
    FACTORS_REVERSED,
    TURNS_BACKWARDS,
    IN_RADIANS,
    IGNORES_PIVOT,
    STAYS_AT_ORIGIN,
    PIVOT_REVERSED,
    NO_DIVIDE,
};

/* The stepper's state starts with it. A viewport's has three steps. */
static inline const rs_transform *grade_transform_of(const grade_solution *solution) {
    return grade_start_of(solution);
}

static inline const rs_points *grade_points_of(const grade_solution *solution) {
    const void *args = solution->call.args;
    return solution->call.op == &api_op_viewport ? &((const api_viewport_args *)args)->points
                                                 : &((const api_transform_args *)args)->points;
}

extern const grade_stepper grade_transform_stepper;
extern const grade_mistake grade_transform_mistakes[];
extern const grade_mistake grade_viewport_mistakes[];

/* Makes the mistake in a step's factors. False if that changes nothing. */
bool grade_vary_factors(int mistake, bool spatial, rs_factors *factors);
/* Makes one row of any unusual factoring whose product is right. */
bool grade_join_other_route(rs_context *ctx, const grade_solution *usual, rs_vectors vectors,
                            grade_answer *answer);

#endif
