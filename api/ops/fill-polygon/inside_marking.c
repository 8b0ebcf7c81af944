/* Marks the test of whether a point is inside. */
#include "api/marking/rules.h"
#include "api/ops/fill-polygon/fill_polygon.h"

#include <string.h>

enum { LONGEST_BY_HAND = 100 };

/* The ray may leave in any of four directions, and a winding number's sign is a convention. */
static bool amend_inside(rs_context *ctx, grade_solution *solution) {
    const api_inside_args *args = solution->call.args;
    grade_part *count = grade_result(solution, solution->parts, "count");
    grade_part_flag(count, NULL, GRADE_COUNTED);
    if (strcmp(solution->call.algorithm->name, "winding") == 0) {
        grade_part *negated = grade_part_add_copy(ctx, count);
        if (negated) {
            negated->items->cells->number = rs_neg(negated->items->cells->number);
        }
        return negated != NULL;
    }
    rs_fill_shape shape = {.points = args->shape.points, .rule = RS_FILL_EVEN_ODD};
    if (args->shape.holes.count || shape.points.count > LONGEST_BY_HAND) {
        return true;
    }
    rs_point *at = shape.points.items =
        rs_copy(ctx, shape.points.items, shape.points.count, sizeof *at);
    rs_point point = args->point;
    for (int turn = 0; at && turn < 3; turn++) {
        for (size_t i = 0; i < shape.points.count; i++) {
            at[i] = (rs_point){rs_neg(at[i].y), at[i].x};
        }
        point = (rs_point){rs_neg(point.y), point.x};
        rs_inside test;
        grade_part *form = grade_part_add_copy(ctx, count);
        if (!form || !rs_inside_test(ctx, &shape, point, args->border, &test, NULL)) {
            return false;
        }
        form->items->cells->number = rs_int(test.count);
    }
    return at != NULL;
}

const grade_rules api_inside_marking = {.amend = amend_inside};
