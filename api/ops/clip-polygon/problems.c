/* Polygons to clip. */
#include "api/ops/clip-polygon/problems.h"
#include "api/problems/cloze.h"
#include "api/problems/quiz.h"

enum { LEAST_TURN = 30 };

/* At least 2 inside an upright window, so that more than a sliver is kept. */
static bool keeps_clear(const problem_window *w, problem_point point) {
    return point.x >= w->min.x + 2 && point.x <= w->max.x - 2 && point.y >= w->min.y + 2 &&
           point.y <= w->max.y - 2;
}

/* The edge from the last vertex back to the first enters the window, so skipping it shows. */
static bool polygon_suits(const problem_draft *draft, const problem_window *w,
                          const problem_point *at, int count) {
    static const int FINEST[] = {2, 12, 0};
    int beyond = 0;
    for (int i = 0; i < count; i++) {
        int code = problem_outcode(w, at[i]);
        if (code < 0 || problem_count_edges(code) > 1 || (i == 0 && code) ||
            (i == count - 1 && !code)) {
            return false;
        }
        beyond |= code;
    }
    for (int i = 0; i < count; i++) {
        if (!problem_cuts_cleanly(w, at[i], at[(i + 1) % count], FINEST[draft->difficulty])) {
            return false;
        }
    }
    return problem_count_edges(beyond) == 1 + (int)draft->difficulty &&
           problem_turn(at[0], at[1], at[count - 1]) >= LEAST_TURN && keeps_clear(w, at[0]);
}

/* Adds vertices one at a time, each keeping the polygon convex. */
static bool draw_convex(problem_draft *draft, const problem_window *w, problem_point *at,
                        int count) {
    at[0] = problem_draw_point(draft, 2, 6);
    at[0] = (problem_point){w->min.x + at[0].x, w->min.y + at[0].y, 0};
    int drawn = 1;
    for (int tries = 0; drawn < count && tries < 8 * count && problem_try_again(draft); tries++) {
        at[drawn] = problem_draw_near(draft, w);
        int code = problem_outcode(w, at[drawn]);
        drawn += code >= 0 && problem_count_edges(code) < 2 && problem_is_convex(at, drawn + 1);
    }
    return drawn == count;
}

/* The point `along` one edge of an upright window from its start, and `beyond` it. */
static problem_point beside_edge(const problem_window *w, int edge, int along, int beyond) {
    static const problem_point WAYS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    problem_point way = WAYS[edge];
    return (problem_point){w->corners[edge].x + along * way.x + beyond * way.y,
                           w->corners[edge].y + along * way.y - beyond * way.x, 0};
}

/* An arrowhead with only its two barbs in the window, which clips to two separate pieces. */
static bool draw_arrowhead(problem_draft *draft, const problem_window *w, problem_point *at) {
    int edge = problem_draw(draft, 0, 3);
    int length = edge % 2 ? w->max.y - w->min.y : w->max.x - w->min.x;
    const int alongs[] = {1, length / 2, length - 2, length / 2};
    const int beyonds[] = {-4, 6, -4, 1};
    for (int i = 0; i < 4; i++) {
        int along = alongs[i] + problem_draw(draft, -(i % 2), 1);
        at[i] = beside_edge(w, edge, along, beyonds[i] + problem_draw(draft, 0, i == 3 ? 1 : 2));
    }
    bool suits = problem_turn(at[0], at[1], at[3]) >= 8 && problem_turn(at[1], at[2], at[3]) >= 8;
    for (int i = 0; suits && i < 4; i++) {
        suits = problem_cuts_cleanly(w, at[i], at[(i + 1) % 4], 0);
    }
    return suits;
}

int problem_draw_polygon_clip(problem_draft *draft, problem_window *w, problem_point *at) {
    int count = draft->difficulty == API_EASY ? 3 : 4;
    bool splits = problem_is(draft, "weiler-atherton") && draft->difficulty == API_HARD;
    bool suits = false;
    do {
        *w = problem_draw_window(draft, false);
        suits = splits ? draw_arrowhead(draft, w, at)
                       : draw_convex(draft, w, at, count) && polygon_suits(draft, w, at, count);
    } while (!suits && problem_try_again(draft));
    return count;
}

void problem_put_polygon_clip(problem_draft *draft, const problem_window *w,
                              const problem_point *at, int count) {
    api_put_format(&draft->task, "Use the %s algorithm to clip the polygon with vertices ",
                   problem_is(draft, "weiler-atherton") ? "Weiler-Atherton" : "Sutherland-Hodgman");
    problem_put_points(draft, "points", at, count, false, "");
    problem_put_window(draft, w);
}

static void make_polygon_clip(problem_draft *draft) {
    problem_point at[PROBLEM_MOST_CORNERS] = {{0}};
    problem_window w;
    int count = problem_draw_polygon_clip(draft, &w, at);
    bool staged = problem_is(draft, "sutherland-hodgman");
    problem_put_polygon_clip(draft, &w, at, count);
    api_put(&draft->task, staged ? ". Take the window's edges one at a time, then give the "
                                   "vertices of the clipped polygon, in order."
                                 : ". Give the vertices of each piece that is left, in order.");
}

/* A generated polygon clips to one piece or two. */
static void ask(problem_quiz *quiz) {
    rs_value pieces = problem_polygons_from_left(
        quiz->html.ctx, *api_result_find(&quiz->solution->result, "polygons"));
    problem_put_statement(quiz, NULL, "");
    if (pieces.count == 1) {
        problem_put_part(quiz, "vertices, anticlockwise from the lowest of the leftmost",
                         pieces.values[0]);
        return;
    }
    problem_put_part(
        quiz, "piece that has the lowest of the leftmost vertices, anticlockwise from that one",
        pieces.values[0]);
    problem_put_part(quiz, "other piece, anticlockwise from the lowest of its leftmost vertices",
                     pieces.values[1]);
}

const problem_generator api_clip_polygon_problems = {"sutherland-hodgman weiler-atherton",
                                                     make_polygon_clip, "polygons", ask};
