/* What the marking of transforms shares. */
#ifndef API_OPS_TRANSFORM_MARKING_H
#define API_OPS_TRANSFORM_MARKING_H

#include "api/ops/shared/matrix_marking.h"
#include "api/ops/transform/transform.h"

enum { STEP, SYMBOL, MATRIX, PRODUCT, POINTS, WIDTH };
/* No column has this bit, so only grade_tidy_transform sets it. */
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

extern const grade_mistake grade_transform_mistakes[];
extern const grade_mistake grade_viewport_mistakes[];

/* Makes the mistake in a step's factors. False if that changes nothing. */
bool grade_vary_factors(int mistake, bool spatial, rs_factors *factors);
/* Brings points, the matrix and any unusual factoring to the solution's form. */
bool grade_tidy_transform(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

#endif
