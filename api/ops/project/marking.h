/* What the marking of projections shares. */
#ifndef API_OPS_PROJECT_MARKING_H
#define API_OPS_PROJECT_MARKING_H

#include "api/marking/matrices.h"
#include "api/marking/stepper.h"
#include "api/ops/project/project.h"

enum { POINT = 1, HOMOGENEOUS, IMAGE };
/* In the order of the early roundings in marking.c. */
enum {
    ROUNDS_ENTRIES,
    ROUNDS_SINES,
    ROUNDS_W,
    ROUNDS_RATIO,
    ROUNDS_PARAMETER,
    ROUNDS_SINES_AND_ENTRIES,
    ROUNDS_TILT
};

/* The scale of the matrix whose product is left undivided: w is 1 on the plane, or a distance. */
enum { UNDIVIDED = 1, UNDIVIDED_DISTANCE, UNDIVIDED_NEGATIVE_DISTANCE };

static inline const api_project_args *args_of(const grade_solution *solution) {
    return solution->call.args;
}

extern const grade_stepper grade_project_stepper; /* its state starts with the true rs_matrix */

/* The axis along which all images are level, which may be left out; −1 if there is none. */
int grade_level_axis(const rs_matrix *m);
/* An image without that axis. */
grade_cell grade_flattened(rs_context *ctx, const grade_cell *image, int axis);

#endif
