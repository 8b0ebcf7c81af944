/* Polygons to fill. */
#include "api/ops/fill-polygon/problems.h"
#include "api/problems/quiz.h"

enum { BOTTOM, RIGHT, RIGHT_PEAK, NOTCH, LEFT_PEAK, LEFT };

/* Scan lines pass through LEFT and RIGHT, where a vertex counted twice shows; and a fill that runs
 * across the gap shows above NOTCH.
 *
 *     LEFT_PEAK     RIGHT_PEAK
 *             NOTCH
 *     LEFT              RIGHT
 *            BOTTOM
 */
static void draw_crown(problem_draft *draft, problem_point *at) {
    int rise = 2 + (int)draft->difficulty;
    at[BOTTOM] = problem_draw_point(draft, 1, 4);
    at[BOTTOM].x += 6;
    at[LEFT].y = at[BOTTOM].y + problem_draw(draft, 1, rise);
    at[RIGHT].y = at[BOTTOM].y + problem_draw(draft, 1, rise);
    at[NOTCH].y = (at[LEFT].y > at[RIGHT].y ? at[LEFT].y : at[RIGHT].y) + 1;
    at[NOTCH].x = at[BOTTOM].x + problem_draw(draft, -1, 1);
    for (int side = -1; side <= 1; side += 2) {
        problem_point *peak = &at[NOTCH - side];
        peak->x = at[NOTCH].x + side * problem_draw(draft, 2, 5);
        peak->y = at[NOTCH].y + problem_draw(draft, 2, rise);
        at[NOTCH - 2 * side].x = at[NOTCH].x + side * problem_draw(draft, 3, 6);
    }
}

static bool crown_suits(const problem_draft *draft, const problem_point *at, int count) {
    static const int FINEST[] = {2, 12, 0}; /* each 1/m is a multiple of one over this */
    int finest = FINEST[draft->difficulty];
    for (int i = 0; i < count; i++) {
        problem_point next = at[(i + 1) % count];
        if (problem_turn(at[i], next, at[(i + 2) % count]) == 0 ||
            (next.y != at[i].y && finest * (next.x - at[i].x) % (next.y - at[i].y))) {
            return false;
        }
    }
    return true;
}

int problem_draw_crown(problem_draft *draft, problem_point *at) {
    bool convex = problem_is(draft, "convex");
    int count = convex ? PROBLEM_CROWN_CORNERS - 1 : PROBLEM_CROWN_CORNERS;
    bool suits = false;
    do {
        draw_crown(draft, at);
        int left = at[LEFT_PEAK].y - at[NOTCH].y;
        int right = at[RIGHT_PEAK].y - at[NOTCH].y;
        suits = at[LEFT].y != at[RIGHT].y && (at[NOTCH].x - at[LEFT_PEAK].x) >= left &&
                (at[RIGHT_PEAK].x - at[NOTCH].x) >= right;
        if (convex) {
            at[NOTCH] = at[LEFT_PEAK];
            at[LEFT_PEAK] = at[LEFT];
        }
        suits = suits && crown_suits(draft, at, count) && (!convex || problem_is_convex(at, count));
    } while (!suits && problem_try_again(draft));
    return count;
}

void problem_put_fill(problem_draft *draft, const problem_point *at, int count) {
    api_put_format(&draft->task, "Use the %s algorithm to fill the %spolygon with vertices ",
                   problem_is(draft, "edge")    ? "edge-fill"
                   : problem_is(draft, "fence") ? "fence-fill"
                                                : "scan-line",
                   problem_is(draft, "convex") ? "convex " : "");
    problem_put_points(draft, "points", at, count, false, "");
}

static void make_fill(problem_draft *draft) {
    problem_point at[PROBLEM_CROWN_CORNERS] = {{0}};
    int count = problem_draw_crown(draft, at);
    bool flips = problem_is(draft, "edge") || problem_is(draft, "fence");
    problem_put_fill(draft, at, count);
    api_put(&draft->task, flips
                              ? ". Give the spans filled on each scan line y."
                              : ". For each scan line y, give the crossings and the spans filled.");
    draft->conventions = "span top_row";
    draft->blanks = flips ? "spans" : "rows";
}

static void ask(problem_quiz *quiz) {
    bool by_lines = problem_quiz_is(quiz, "scanline convex");
    problem_put_statement(quiz, NULL,
                          by_lines ? " Give each span's first and last pixel, from left to right."
                                   : " Give each span's first and last pixel, from left to right, "
                                     "and write spans that touch as one.");
    if (by_lines) {
        problem_put_table(quiz, "y", "crossings spans");
    } else {
        problem_put_results(quiz);
    }
}

const problem_generator api_fill_polygon_problems = {"scanline convex edge fence", make_fill,
                                                     "spans", ask};
