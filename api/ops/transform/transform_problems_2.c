/* Triangles to transform, in generator 2. */
#include "api/ops/transform/problems.h"

#include <stdlib.h>

static void put_triangle(problem_draft *draft, problem_point at[3], bool spatial) {
    do {
        for (int i = 0; i < 3; i++) {
            at[i] = problem_draw_point(draft, -4, 7);
            at[i].z = spatial ? problem_draw_signed(draft, 1, 6) : 0;
        }
    } while (problem_turn(at[0], at[1], at[2]) < 4 && problem_try_again(draft));
    api_put(&draft->task, "A triangle has vertices ");
    problem_put_points(draft, "points", at, 3, spatial, "A");
}

/* With a slope of 2 or 3, every value has at most one decimal place. */
static void put_slanting_mirror(problem_draft *draft) {
    put_triangle(draft, (problem_point[3]){{0}}, false);
    int slope = problem_draw_signed(draft, 2, 3);
    int intercept = problem_draw_signed(draft, 1, 5);
    problem_point by = problem_draw_offset(draft, 6);
    api_put_format(&draft->fields,
                   ",\"steps\":[{\"reflect\":\"y=%dx%+d\"},{\"translate\":[%d,%d]}]", slope,
                   intercept, by.x, by.y);
    api_put_format(&draft->task,
                   ". First reflect it in the line y = %dx %s %d, then translate it by (%d, %d).",
                   slope, intercept < 0 ? "-" : "+", abs(intercept), by.x, by.y);
}

static void put_steps_in_space(problem_draft *draft) {
    put_triangle(draft, (problem_point[3]){{0}}, true);
    int first = problem_draw(draft, 0, 2);
    int scale[] = {2 + first, 2 + (first + 1) % 3, 2 + (first + 2) % 3};
    char axis = "xyz"[problem_draw(draft, 0, 2)];
    int degrees = 90 * problem_draw_signed(draft, 1, 1);
    problem_point pivot = problem_draw_offset(draft, 4);
    pivot.z = problem_draw_signed(draft, 5, 6);
    api_put_format(
        &draft->fields,
        ",\"steps\":[{\"scale\":[%d,%d,%d]},{\"rotate\":%d,\"axis\":\"%c\",\"about\":[%d,%d,%d]}]",
        scale[0], scale[1], scale[2], degrees, axis, pivot.x, pivot.y, pivot.z);
    api_put_format(&draft->task,
                   ". First scale it about the origin by %d in x, %d in y and %d in z. Then rotate "
                   "it about the line through (%d, %d, %d) parallel to the %c-axis, by 90° %s as "
                   "seen from the positive end of that axis.",
                   scale[0], scale[1], scale[2], pivot.x, pivot.y, pivot.z, axis,
                   degrees > 0 ? "anticlockwise" : "clockwise");
}

static void make_transform(problem_draft *draft) {
    enum { TURNED, MIRRORED, IN_SPACE };
    bool hard = draft->difficulty == API_HARD;
    int form = hard ? problem_draw(draft, TURNED, IN_SPACE) : TURNED;
    if (form == TURNED) {
        problem_put_moved_triangle(draft);
        api_put(&draft->task, hard ? ". Work to four decimal places." : ".");
    } else {
        (form == MIRRORED ? put_slanting_mirror : put_steps_in_space)(draft);
    }
    if (draft->difficulty != API_EASY) {
        problem_round(draft, hard && form == TURNED ? PROBLEM_ROUNDED : PROBLEM_EXACT, 2);
    }
    problem_ask(draft, (problem_part){"matrix",
                                      form == IN_SPACE ? "the composite 4×4 matrix"
                                                       : "the composite 3×3 matrix",
                                      2});
    problem_ask(draft, (problem_part){"points", "the new vertices A', B' and C'", 3});
    draft->conventions = form == IN_SPACE ? "vectors handedness" : "vectors";
}

enum {
    AT_ORIGIN,
    OFF_ORIGIN,
    CLOCKWISE,
    SQUARE,
    NO_TURN,
    OVER_A_TURN,
    FLIPS,
    SHRINKS,
    FLATTENS,
    ON_PIVOT
};

static const char *const KINDS[] = {
    [AT_ORIGIN] = "the fixed point is the origin",
    [OFF_ORIGIN] = "the fixed point is not the origin",
    [CLOCKWISE] = "the angle is negative",
    [SQUARE] = "the angle is a multiple of 90°",
    [NO_TURN] = "the angle is 0",
    [OVER_A_TURN] = "the angle is more than 360°",
    [FLIPS] = "a scale factor is negative",
    [SHRINKS] = "a scale factor lies between 0 and 1",
    [FLATTENS] = "a scale factor is 0",
    [ON_PIVOT] = "a vertex is the fixed point",
    NULL,
};

static int draw_edge_angle(problem_draft *draft) {
    int acute = 5 * problem_draw(draft, 2, 16);
    switch (draft->kind) {
    case CLOCKWISE:
        return -acute;
    case SQUARE:
        return 90 * problem_draw(draft, 1, 3);
    case NO_TURN:
        return 0;
    case OVER_A_TURN:
        return 360 + acute;
    default:
        return acute;
    }
}

/* Each is a scaling, a rotation and a translation, so that one form of input serves them all. */
static void make_edge_case(problem_draft *draft) {
    problem_point at[3];
    put_triangle(draft, at, false);
    problem_point pivot = draft->kind == AT_ORIGIN  ? (problem_point){0}
                          : draft->kind == ON_PIVOT ? at[1]
                                                    : problem_draw_offset(draft, 6);
    int quarters = draft->kind == FLATTENS  ? 0
                   : draft->kind == SHRINKS ? problem_draw(draft, 1, 3)
                                            : 4 * problem_draw(draft, 2, 3);
    rs_text sx = rs_num_text(rs_fraction(draft->kind == FLIPS ? -quarters : quarters, 4));
    int sy = problem_draw(draft, 4, 5);
    int degrees = draw_edge_angle(draft);
    problem_point by = problem_draw_offset(draft, 9);
    api_put_format(&draft->fields,
                   ",\"steps\":[{\"scale\":[%s,%d],\"about\":[%d,%d]},{\"rotate\":%d,\"about\":[%d,"
                   "%d]},{\"translate\":[%d,%d]}]",
                   sx.text, sy, pivot.x, pivot.y, degrees, pivot.x, pivot.y, by.x, by.y);
    api_put_format(&draft->task,
                   ". With (%d, %d) fixed, scale it by %s in x and %d in y, and rotate it %d° "
                   "anticlockwise. Then translate it by (%d, %d).",
                   pivot.x, pivot.y, sx.text, sy, degrees, by.x, by.y);
    problem_ask(draft, (problem_part){"points", "the new vertices in order"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
}

const problem_generator api_transform_problems_2 = {"homogeneous", make_transform, .kinds = KINDS,
                                                    .make_edge_case = make_edge_case};
