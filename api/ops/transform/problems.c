/* Transforms, projections and Bézier curves. */
#include "api/problems/generator.h"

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

void problem_make_transform(problem_draft *draft) {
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
    api_put(&draft->task, ". Give the composite matrix and the new vertices");
    api_put(&draft->task, draft->difficulty == API_HARD ? ", to two decimal places." : ".");
    draft->conventions = "vectors";
}

static void put_orthographic(problem_draft *draft) {
    int at = problem_draw_signed(draft, 10, 12);
    if (draft->difficulty == API_HARD) {
        int odd = problem_draw(draft, 0, 2);
        int normal[] = {2, 2, 2};
        normal[odd] = problem_draw_signed(draft, 1, 1);
        api_put_format(&draft->fields, ",\"plane\":{\"point\":[0,0,%d],\"normal\":[%d,%d,%d]}", at,
                       normal[0], normal[1], normal[2]);
        api_put_format(
            &draft->task,
            " orthographically onto the plane through (0, 0, %d) with normal (%d, %d, %d)", at,
            normal[0], normal[1], normal[2]);
        return;
    }
    char axis = "zxy"[draft->difficulty == API_EASY ? 0 : problem_draw(draft, 1, 2)];
    api_put_format(&draft->fields, ",\"plane\":{\"%c\":%d}", axis, at);
    api_put_format(&draft->task, " orthographically onto the plane %c = %d", axis, at);
}

static void put_axonometric(problem_draft *draft) {
    if (draft->difficulty == API_EASY) {
        api_put(&draft->fields, ",\"view\":\"isometric\"");
        api_put(&draft->task, " isometrically: rotate by -45° about the y-axis, then by 35.26° "
                              "about the x-axis, and set z to 0");
        return;
    }
    int azimuth = 30 * problem_draw(draft, 1, 2);
    int elevation = draft->difficulty == API_HARD ? 5 * problem_draw(draft, 3, 5) : 45;
    api_put_format(&draft->fields, ",\"azimuth\":%d,\"elevation\":%d", azimuth, elevation);
    api_put_format(&draft->task,
                   " axonometrically: rotate by -%d° about the y-axis, then by %d° about the "
                   "x-axis, and set z to 0",
                   azimuth, elevation);
}

static void put_oblique(problem_draft *draft) {
    int angle = 15 * problem_draw(draft, 2, 4);
    const char *depth = draft->difficulty == API_EASY ? "cavalier" : "cabinet";
    api_put_format(&draft->fields, ",\"angle\":%d,\"depth\":\"%s\"", angle, depth);
    api_put_format(&draft->task,
                   " onto the plane z = 0 by a %s projection that draws the positive z-axis at %d° "
                   "to the x-axis",
                   depth, angle);
}

/* Each point lies beyond the plane, so w is never 1 and the divide shows. */
static void place_for_perspective(problem_draft *draft, problem_point *at, int count,
                                  problem_point *eye, int *plane) {
    static const int HALVES[3][4] = {{4, 4, 8, 8}, {4, 5, 8, 10}, {3, 5, 6, 7}}; /* of w */
    int distance = 2 * problem_draw(draft, 1, 5);
    *eye = draft->difficulty == API_HARD ? problem_draw_offset(draft, 4) : (problem_point){0};
    *plane = draft->difficulty == API_EASY     ? 0
             : draft->difficulty == API_MEDIUM ? -distance
                                               : problem_draw(draft, 1, 3);
    eye->z = *plane + distance;
    for (int i = 0; i < count; i++) {
        at[i].z = eye->z - distance / 2 * HALVES[draft->difficulty][problem_draw(draft, 0, 3)];
        at[i].x = eye->x + 2 * at[i].x;
        at[i].y = eye->y + 2 * at[i].y;
    }
}

void problem_make_projection(problem_draft *draft) {
    problem_point at[4];
    problem_point eye = {0};
    int plane = 0;
    int count = 2 + (int)draft->difficulty;
    for (int i = 0; i < count; i++) {
        do {
            at[i] = problem_draw_offset(draft, 8);
        } while (((i > 0 && at[i].x == at[i - 1].x) || (i > 1 && at[i].x == at[i - 2].x) ||
                  (i > 2 && at[i].x == at[0].x)) &&
                 problem_try_again(draft));
        at[i].z = problem_draw(draft, 2, 8);
    }
    if (problem_is(draft, "perspective")) {
        place_for_perspective(draft, at, count, &eye, &plane);
    }
    api_put(&draft->task, "Project the points ");
    problem_put_points(draft, "points", at, count, true, "A");
    if (problem_is(draft, "perspective")) {
        api_put_format(&draft->fields, ",\"eye\":[%d,%d,%d],\"plane\":{\"z\":%d}", eye.x, eye.y,
                       eye.z, plane);
        api_put_format(&draft->task,
                       " in perspective onto the plane z = %d, with the eye at (%d, %d, %d)", plane,
                       eye.x, eye.y, eye.z);
    } else {
        (problem_is(draft, "oblique")       ? put_oblique
         : problem_is(draft, "axonometric") ? put_axonometric
                                            : put_orthographic)(draft);
    }
    bool turns = problem_is(draft, "axonometric");
    api_put(&draft->task, ". Give each image as (x, y, z)");
    api_put(&draft->task, turns || problem_is(draft, "oblique") ? ", to two decimal places." : ".");
    draft->conventions = turns ? "handedness" : "";
}

static const char *bezier_method(const problem_draft *draft) {
    return problem_is(draft, "de-casteljau")  ? "de Casteljau's algorithm"
           : problem_is(draft, "bernstein")   ? "the Bernstein polynomials"
           : problem_is(draft, "matrix")      ? "the basis matrix"
           : problem_is(draft, "subdivision") ? "subdivision"
                                              : "forward differences";
}

/* x rises along the curve and some t is not 1/2, so a reversed parameter shows; the inner points
 * are off the origin, so a missing binomial does. */
void problem_make_bezier(problem_draft *draft) {
    static const char *const PARAMETERS[3][2][3] = {
        {{"1/4", "1/2"}, {"1/2", "3/4"}},
        {{"1/4", "1/2"}, {"1/2", "3/4"}},
        {{"1/5", "1/2", "3/5"}, {"2/5", "1/2", "4/5"}},
    };
    problem_point at[4];
    int count = draft->difficulty == API_EASY ? 3 : 4;
    int unit = draft->difficulty == API_HARD ? 1 : 2;
    do {
        for (int i = 0; i < count; i++) {
            at[i].x = (i ? at[i - 1].x : 0) + unit * problem_draw(draft, i > 0, 4);
            at[i].y = unit * problem_draw(draft, 1, 8);
        }
    } while ((!problem_turn(at[0], at[1], at[2]) ||
              !problem_turn(at[count - 3], at[count - 2], at[count - 1])) &&
             problem_try_again(draft));
    api_put(&draft->task, "A Bézier curve has control points ");
    problem_put_points(draft, "points", at, count, false, "P");
    api_put_format(&draft->task, ". Use %s to find its points at t = ", bezier_method(draft));
    if (problem_is(draft, "subdivision") || problem_is(draft, "forward-difference")) {
        api_put(&draft->fields, ",\"samples\":5");
        api_put(&draft->task, "0, 1/4, 1/2, 3/4 and 1.");
        return;
    }
    const char *const *t = PARAMETERS[draft->difficulty][problem_draw(draft, 0, 1)];
    int last = t[2] ? 2 : 1;
    for (int i = 0; i <= last; i++) {
        api_put_format(&draft->fields, "%s\"%s\"", i ? "," : ",\"t\":[", t[i]);
        api_put_format(&draft->task, "%s%s", !i ? "" : i < last ? ", " : " and ", t[i]);
    }
    api_put(&draft->fields, "]");
    api_put(&draft->task, ".");
}
