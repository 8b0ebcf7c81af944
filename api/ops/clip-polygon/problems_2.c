/* Polygons to clip, in generator 2. */
#include "api/ops/clip-polygon/problems.h"

enum { DART_CORNERS = 4, LEAST_TURN = 8, MOST_VERTICES = 4 };

/* A dart, with its tip and its notch in the window and each barb beyond an edge of its own. It
 * clips to one concave piece. */
static bool draw_dart(problem_draft *draft, const problem_window *w, problem_point *at) {
    int beyond = 0;
    for (int i = 0; i < DART_CORNERS; i++) {
        int code = 0;
        do {
            at[i] = problem_draw_near(draft, w);
            code = problem_outcode(w, at[i]);
        } while ((code < 0 || problem_count_edges(code) != i % 2 || code & beyond) &&
                 problem_try_again(draft));
        beyond |= code;
    }
    bool suits = true;
    for (int i = 0; suits && i < DART_CORNERS; i++) {
        problem_point next = at[(i + 1) % DART_CORNERS];
        int turn = problem_turn(at[(i + DART_CORNERS - 1) % DART_CORNERS], at[i], next);
        suits = (i == 2 ? -turn : turn) >= LEAST_TURN && problem_cuts_cleanly(w, at[i], next, 12);
    }
    return suits;
}

static void make_polygon_clip(problem_draft *draft) {
    problem_point at[PROBLEM_MOST_CORNERS] = {{0}};
    problem_window w;
    int count = DART_CORNERS;
    if (draft->difficulty == API_MEDIUM && problem_draw(draft, 0, 2) == 0) {
        do {
            w = problem_draw_window(draft, false);
        } while (!draw_dart(draft, &w, at) && problem_try_again(draft));
    } else {
        count = problem_draw_polygon_clip(draft, &w, at);
    }
    problem_put_polygon_clip(draft, &w, at, count);
    api_put(&draft->task, ".");
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    if (problem_is(draft, "sutherland-hodgman")) {
        problem_ask(draft,
                    (problem_part){"stages", "the list of vertices after each edge of the window",
                                   3, .kind = RS_VALUE_LIST, .padded = true});
        problem_ask(draft,
                    (problem_part){"polygons", "the vertices of the clipped polygon, in order", 2,
                                   .padded = true});
        draft->conventions = "edge_order";
    } else {
        problem_ask(draft,
                    (problem_part){"polygons", "the vertices of each piece that is left, in order",
                                   .padded = true});
    }
}

static const char *const KINDS[] = {
    "the polygon crosses one edge of the window",
    "the vertices run clockwise",
    "the polygon is wholly inside the window",
    "the polygon is wholly beyond one edge",
    "the polygon passes outside a corner",
    "the polygon covers a corner of the window",
    "the polygon surrounds the window",
    "the polygon crosses all four edges",
    "the polygon is concave, and one piece is left",
    "the polygon is concave, and falls into two pieces",
    "a vertex lies on an edge of the window",
    "a side runs along an edge of the window",
    NULL,
};

/* Beside KINDS. */
static const struct {
    int count;
    problem_point at[MOST_VERTICES];
} SKETCHES[] = {
    {3, {{2, 2}, {12, 4}, {4, 7}}},
    {4, {{-3, 3}, {3, 11}, {6, 5}, {4, 1}}},
    {4, {{1, 2}, {6, 1}, {7, 6}, {3, 7}}},
    {3, {{-4, 1}, {-1, 3}, {-3, 10}}},
    {3, {{-4, 6}, {3, 12}, {-3, 11}}},
    {3, {{4, 3}, {-4, 5}, {-1, -4}}},
    {4, {{-3, -2}, {11, -4}, {12, 10}, {-2, 12}}},
    {4, {{4, -2}, {11, 4}, {4, 10}, {-2, 4}}},
    {4, {{2, 4}, {12, 1}, {5, 4}, {11, 7}}},
    {4, {{4, 1}, {-1, 4}, {5, 7}, {-4, 4}}},
    {4, {{0, 3}, {5, 1}, {11, 4}, {4, 7}}},
    {4, {{0, 2}, {11, 1}, {5, 7}, {0, 6}}},
};
_Static_assert(RS_COUNT(SKETCHES) + 1 == RS_COUNT(KINDS), "each kind has a sketch");

static void make_edge_case(problem_draft *draft) {
    problem_point at[MOST_VERTICES];
    int count = SKETCHES[draft->kind].count;
    int turns = problem_draw(draft, 0, 3);
    problem_window w = problem_place_sketch(draft, SKETCHES[draft->kind].at, count, turns, at);
    problem_put_polygon_clip(draft, &w, at, count);
    api_put(&draft->task, ".");
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    problem_ask(draft, (problem_part){"polygons", "the vertices of what is left, in order",
                                      .form = "or \"rejected\" if nothing is", .padded = true});
}

const problem_generator api_clip_polygon_problems_2 = {"sutherland-hodgman weiler-atherton",
                                                       make_polygon_clip, .kinds = KINDS,
                                                       .make_edge_case = make_edge_case};
