/* What the rules for the DDA and the slope-intercept method share. */
#ifndef API_OPS_LINE_DDA_H
#define API_OPS_LINE_DDA_H

#include "api/marking/families.h"
#include "api/ops/line/line.h"

#include <stdlib.h>

enum { K, X, Y, PX, PY, WIDTH };
enum { POINTS_AND_PIXELS, PIXELS_ALONE };

typedef enum twist { NONE, ACCUMULATES, FLOORS, INVERTS, STEPS_SHORTER_AXIS, NEGATES } twist;

typedef struct stepper {
    rs_dda dda;
    rs_slope_intercept equation;
    bool by_equation;
    twist twist;
} stepper;

static inline const rs_line *line_of(const api_call *call) {
    return &((const api_line_args *)call->args)->line;
}

static inline rs_ends ends_of(const api_call *call) {
    const api_line_args *args = call->args;
    return rs_ends_directed(&(rs_ends){args->from, args->to}, args->line.direction);
}

static inline bool is_steep(const api_call *call) {
    rs_ends ends = ends_of(call);
    return rs_ends_are_steep(&ends);
}

/* From the ends as they are given, which `line_of` has rounded. */
static inline rs_dda dda_of(const api_call *call) {
    const api_line_args *args = call->args;
    return rs_dda_start_between(&args->line, &(rs_ends){args->from, args->to});
}

extern const grade_rule grade_dda_mistakes[];

/* Adds the pixels that a program gets in single and double precision, where they differ. */
bool grade_add_binary_forms(rs_context *ctx, grade_solution *solution, const rs_pixel_list *exact);

#endif
