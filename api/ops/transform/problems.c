/* Triangles to transform. */
#include "api/ops/transform/problems.h"

#include <stdlib.h>

/* A step in whole numbers: a matrix about a pivot, then a shift. */
typedef struct motion {
    int xx, xy, yx, yy;
    problem_point pivot, shift;
} motion;

typedef motion step_maker(problem_draft *draft);

static problem_point put_pivot(problem_draft *draft) {
    problem_point pivot = problem_draw_offset(draft, 4);
    api_put(&draft->task, " about ");
    problem_put_point(draft, "about", pivot);
    return pivot;
}

static motion put_translation(problem_draft *draft) {
    problem_point by = problem_draw_offset(draft, 6);
    api_put_format(&draft->fields, "\"translate\":[%d,%d]", by.x, by.y);
    api_put_format(&draft->task, "translate it by (%d, %d)", by.x, by.y);
    return (motion){1, 0, 0, 1, .shift = by};
}

/* Never by 180°, which hides the direction, and always about a pivot. The motion holds only for a
 * quarter turn. */
static motion put_rotation(problem_draft *draft) {
    int degrees = draft->difficulty == API_HARD ? 15 * problem_draw_signed(draft, 2, 4)
                                                : 90 * problem_draw_signed(draft, 1, 1);
    api_put_format(&draft->fields, "\"rotate\":%d", degrees);
    api_put_format(&draft->task, "rotate it %d° %s", abs(degrees),
                   degrees > 0 ? "anticlockwise" : "clockwise");
    return (motion){0, -degrees / 90, degrees / 90, 0, put_pivot(draft)};
}

static motion put_scaling(problem_draft *draft) {
    int sx = problem_draw(draft, 2, 4);
    int sy = 2 + (sx - 2 + problem_draw(draft, 1, 2)) % 3;
    api_put_format(&draft->fields, "\"scale\":[%d,%d]", sx, sy);
    api_put_format(&draft->task, "scale it by %d in x and %d in y", sx, sy);
    return (motion){sx, 0, 0, sy, put_pivot(draft)};
}

static motion put_reflection(problem_draft *draft) {
    static const struct {
        const char *name, *words;
        motion flip;
    } MIRRORS[] = {{"x-axis", "x-axis", {1, 0, 0, -1}},
                   {"y-axis", "y-axis", {-1, 0, 0, 1}},
                   {"y=x", "line y = x", {0, 1, 1, 0}},
                   {"y=-x", "line y = −x", {0, -1, -1, 0}}};
    int chosen = problem_draw(draft, 0, 3);
    api_put_format(&draft->fields, "\"reflect\":\"%s\"", MIRRORS[chosen].name);
    api_put_format(&draft->task, "reflect it in the %s", MIRRORS[chosen].words);
    return MIRRORS[chosen].flip;
}

static motion put_shear(problem_draft *draft) {
    int factor = problem_draw(draft, 2, 3);
    api_put_format(&draft->fields, "\"shear\":[%d,0]", factor);
    api_put_format(&draft->task, "shear it so that x becomes x + %dy", factor);
    return (motion){1, factor, 0, 1};
}

/* `pivots` are the multiples of the pivot that are added before the matrix and after it. */
static problem_point moved(problem_point at, motion by, const int pivots[2]) {
    int x = at.x + pivots[0] * by.pivot.x;
    int y = at.y + pivots[0] * by.pivot.y;
    return (problem_point){by.xx * x + by.xy * y + pivots[1] * by.pivot.x + by.shift.x,
                           by.yx * x + by.yy * y + pivots[1] * by.pivot.y + by.shift.y, 0};
}

/* Whether the point lands elsewhere for each wrong use of the pivots, in either order. */
static bool shows_mistakes(problem_point at, const motion steps[2]) {
    static const int PIVOTS[][2] = {{-1, 1}, {0, 0}, {-1, 0}, {1, -1}};
    problem_point right = moved(moved(at, steps[0], PIVOTS[0]), steps[1], PIVOTS[0]);
    for (size_t i = 1; i < 2 * RS_COUNT(PIVOTS); i++) {
        problem_point wrong =
            moved(moved(at, steps[i % 2], PIVOTS[i / 2]), steps[1 - i % 2], PIVOTS[i / 2]);
        if (wrong.x == right.x && wrong.y == right.y) {
            return false;
        }
    }
    return true;
}

/* Gives false if a mistake could go unseen. A hard problem's roots leave no room for that. */
static bool put_steps(problem_draft *draft, problem_point vertex) {
    static step_maker *const PARTNERS[] = {put_translation, put_scaling, put_shear, put_reflection};
    static const int CHOICES[3][2] = {{0, 0}, {1, 3}, {1, 3}};
    bool hard = draft->difficulty == API_HARD;
    step_maker *partner = PARTNERS[problem_draw_graded(draft, CHOICES)];
    bool rotates_first = problem_draw(draft, 0, 1);
    step_maker *makers[] = {rotates_first ? put_rotation : partner,
                            rotates_first ? partner : put_rotation, put_translation};
    motion steps[3];
    api_put(&draft->fields, ",\"steps\":[");
    for (int i = 0; i < (hard ? 3 : 2); i++) {
        api_put(&draft->fields, i ? ",{" : "{");
        api_put(&draft->task, i ? ", then " : ". First ");
        steps[i] = makers[i](draft);
        api_put(&draft->fields, "}");
    }
    api_put(&draft->fields, "]");
    return hard || shows_mistakes(vertex, steps);
}

void problem_put_moved_triangle(problem_draft *draft) {
    problem_point at[3];
    do {
        for (int i = 0; i < 3; i++) {
            at[i] = problem_draw_point(draft, draft->difficulty == API_EASY ? 1 : -4, 7);
        }
        draft->fields.buffer.size = draft->task.buffer.size = 0;
        api_put(&draft->task, "A triangle has vertices ");
        problem_put_points(draft, "points", at, 3, false, "A");
    } while ((problem_turn(at[0], at[1], at[2]) < 4 || !put_steps(draft, at[0])) &&
             problem_try_again(draft));
}

static void make_transform(problem_draft *draft) {
    problem_put_moved_triangle(draft);
    api_put(&draft->task, ". Give the composite matrix and the new vertices");
    api_put(&draft->task, draft->difficulty == API_HARD ? ", to two decimal places." : ".");
    draft->conventions = "vectors";
}

const problem_generator api_transform_problems = {"homogeneous", make_transform, "matrix points"};
