/* What the rules for transforms share. */
#ifndef API_OPS_TRANSFORM_MARKING_H
#define API_OPS_TRANSFORM_MARKING_H

#include "api/ops/shared/matrix_marking.h"

enum { STEP, SYMBOL, MATRIX, PRODUCT, POINTS, WIDTH };
/* No column has this bit, so only grade_tidy_transform sets it. */
enum { TAKES_OTHER_ROUTE = 1U << WIDTH };

typedef enum twist {
    NONE,
    STEPS_REVERSED,
    FACTORS_REVERSED,
    TURNS_BACKWARDS,
    IN_RADIANS,
    IGNORES_PIVOT,
    STAYS_AT_ORIGIN,
    PIVOT_REVERSED,
    NO_DIVIDE,
} twist;

extern const grade_rule grade_transform_mistakes[];
extern const grade_rule grade_viewport_mistakes[];

/* Makes the mistake in a step's factors. False if that changes nothing. */
bool grade_bend_factors(twist bent, bool spatial, rs_factors *factors);
/* Brings points, the matrix and any unusual factoring to the solution's form. */
bool grade_tidy_transform(rs_context *ctx, const grade_solution *usual, rs_vectors vectors,
                          grade_answer *answer);

#endif
