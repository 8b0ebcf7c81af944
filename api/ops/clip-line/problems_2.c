/* Lines to clip, in generator 2. */
#include "api/ops/clip-line/problems.h"

#include <stdlib.h>

/* A line is hidden if its ends are beyond one edge; one that misses is rejected only later. */
typedef enum outcome { SLANTS, LEVEL, UPRIGHT, WITHIN, HIDDEN, MISSES, OUTCOMES } outcome;

enum { MIDPOINTS_ASKED = 3 };

static outcome draw_outcome(problem_draft *draft) {
    static const int SIXTEENTHS[3][OUTCOMES] = {
        {8, 2, 2, 2, 2, 0}, {10, 1, 1, 0, 1, 3}, {13, 0, 0, 0, 0, 3}};
    int lot = problem_draw(draft, 0, 15);
    int drawn = 0;
    while (lot >= SIXTEENTHS[draft->difficulty][drawn]) {
        lot -= SIXTEENTHS[draft->difficulty][drawn++];
    }
    return (outcome)drawn;
}

static bool passes_by(const problem_window *w, problem_point a, problem_point b) {
    int on_left = 0;
    for (int i = 0; i < w->count; i++) {
        on_left += problem_turn(a, b, w->corners[i]) > 0;
    }
    return on_left == 0 || on_left == w->count;
}

static bool has_outcome(const problem_draft *draft, const problem_window *w, problem_point a,
                        problem_point b, outcome wanted) {
    int from = problem_outcode(w, a);
    int to = problem_outcode(w, b);
    if (from < 0 || to < 0 || ((from & to) != 0) != (wanted == HIDDEN)) {
        return false;
    }
    int edges = problem_count_edges(from | to);
    if (wanted == WITHIN || wanted == HIDDEN) {
        return wanted == WITHIN ? edges == 0 : from != to;
    }
    bool placed = draft->difficulty == API_EASY
                      ? edges == 1
                      : from && to && (edges > 2) == (draft->difficulty == API_HARD);
    return placed && (wanted == MISSES ? passes_by(w, a, b) : problem_middle_is_inside(w, a, b));
}

static problem_point times(problem_point point, int factor) {
    return (problem_point){point.x * factor, point.y * factor};
}

/* The midpoints that are asked for are the same by every textbook's rule for stopping: none is in
 * line with an edge, and a line that misses is rejected by then. An outside end is also too far
 * out to pass for the clipped one. */
static bool halves_plainly(problem_window w, problem_point a, problem_point b, outcome wanted) {
    problem_point ends[] = {a, b};
    for (int i = 0; i < 2; i++) {
        problem_point at = ends[i];
        if (problem_outcode(&w, at) && at.x >= w.min.x - 1 && at.x <= w.max.x + 1 &&
            at.y >= w.min.y - 1 && at.y <= w.max.y + 1) {
            return false;
        }
    }
    int first = !problem_outcode(&w, a);
    problem_point outer = times(ends[first], 1 << MIDPOINTS_ASKED);
    problem_point inner = times(ends[!first], 1 << MIDPOINTS_ASKED);
    for (int i = 0; i < w.count; i++) {
        w.corners[i] = times(w.corners[i], 1 << MIDPOINTS_ASKED);
    }
    for (int k = 0; k < MIDPOINTS_ASKED; k++) {
        problem_point middle = {(outer.x + inner.x) / 2, (outer.y + inner.y) / 2};
        int code = problem_outcode(&w, middle);
        if (code < 0) {
            return false;
        }
        *(code & problem_outcode(&w, outer) ? &outer : &inner) = middle;
    }
    return wanted != MISSES || problem_outcode(&w, outer) & problem_outcode(&w, inner);
}

static bool line_suits(const problem_draft *draft, const problem_window *w, problem_point a,
                       problem_point b, outcome wanted) {
    static const int FINEST[] = {1, 4, 0};
    int dx = abs(b.x - a.x);
    int dy = abs(b.y - a.y);
    bool slants = wanted != LEVEL && wanted != UPRIGHT;
    return (dx > 4 || dy > 4) && (!slants || (dx && dy && dx != dy)) &&
           has_outcome(draft, w, a, b, wanted) &&
           problem_cuts_cleanly(w, a, b, FINEST[draft->difficulty]) &&
           (!problem_is(draft, "midpoint-subdivision") || halves_plainly(*w, a, b, wanted));
}

static void ask_for_outcodes(problem_draft *draft) {
    problem_ask(draft, (problem_part){"outcode_from", "the outcode of the first end, P1", 1,
                                      .kind = RS_VALUE_TEXT});
    problem_ask(draft, (problem_part){"outcode_to", "the outcode of the second end, P2", 1,
                                      .kind = RS_VALUE_TEXT});
}

static void ask_for_segment(problem_draft *draft, int marks) {
    bool halves = problem_is(draft, "midpoint-subdivision");
    const char *words =
        halves ? "the ends of the visible part to within 1 unit" : "the ends of the visible part";
    problem_ask(draft,
                (problem_part){"segment", words, marks, .form = "or \"rejected\" if there is none",
                               .within = halves, .padded = true});
}

static void ask_for_working(problem_draft *draft, const problem_window *w) {
    if (problem_is(draft, "cohen-sutherland")) {
        ask_for_outcodes(draft);
        problem_ask(draft, (problem_part){"rows", "each cut in turn, if any is needed", 3, "x y",
                                          .tabled = true, .padded = true});
        draft->conventions = "bits edge_order first_end";
    } else if (problem_is(draft, "midpoint-subdivision")) {
        api_put(&draft->task, " Search first for where the line enters the window, and then for "
                              "where it leaves; an end that is inside needs no search.");
        ask_for_outcodes(draft);
        problem_ask(draft, (problem_part){
                               "rows", "the first three midpoints, or fewer if that settles it", 3,
                               "x y outcode", MIDPOINTS_ASKED, .tabled = true, .padded = true});
        draft->conventions = "bits";
    } else {
        api_put(&draft->task, " The parameter t runs from 0 at the first end to 1 at the second.");
        api_put(&draft->task, w->count == 4
                                  ? ""
                                  : " Number the edges from 1 and take them in turn: edge 1 joins "
                                    "the first two corners, and edge 2 the second and third.");
        problem_ask(draft,
                    problem_is(draft, "liang-barsky")
                        ? (problem_part){"rows", "p, q and t = q/p for all four edges", 5, "p q t",
                                         .tabled = true, .form = "with a dash for t where p = 0"}
                        : (problem_part){
                              "rows",
                              "the t at which the line meets each edge when both are extended", 5,
                              "t", .tabled = true, .form = "with a dash if they are parallel"});
        draft->conventions = w->count == 4 ? "edge_order" : "";
    }
    ask_for_segment(draft, 3);
}

static void make_line_clip(problem_draft *draft) {
    outcome wanted = draw_outcome(draft);
    problem_window w;
    problem_point from;
    problem_point to;
    do {
        w = problem_draw_window(draft,
                                problem_is(draft, "cyrus-beck") && draft->difficulty == API_HARD);
        from = problem_draw_near(draft, &w);
        to = problem_draw_near(draft, &w);
        to.x = wanted == UPRIGHT ? from.x : to.x;
        to.y = wanted == LEVEL ? from.y : to.y;
    } while (!line_suits(draft, &w, from, to, wanted) && problem_try_again(draft));
    problem_put_line_clip(draft, &w, from, to);
    api_put(&draft->task, ".");
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    ask_for_working(draft, &w);
}

enum { HORIZONTAL = 6, VERTICAL };

static const char *const KINDS[] = {
    "one end is outside the window",
    "the line crosses the window from one side to another",
    "the line is wholly inside the window",
    "both ends are beyond one edge",
    "the line passes outside a corner",
    "both ends are beyond two edges at once",
    [HORIZONTAL] = "the line is horizontal",
    [VERTICAL] = "the line is vertical",
    "the line is parallel to an edge, and outside it",
    "the line touches only a corner",
    "the line runs along an edge",
    "the line only touches an edge, with one end",
    "the line has no length, and is inside the window",
    "the line has no length, and is outside the window",
    NULL,
};

/* Beside KINDS. A corner is touched by the line's middle, so that halving finds it too. */
static const problem_point SKETCHES[][2] = {
    {{3, 2}, {12, 7}},    {{-3, 2}, {7, 11}},   {{1, 2}, {7, 5}},   {{-3, -2}, {-1, 7}},
    {{-4, 6}, {3, 12}},   {{-4, -2}, {11, 12}}, {{-3, 3}, {12, 3}}, {{3, -3}, {3, 12}},
    {{-3, 10}, {11, 10}}, {{-3, 6}, {3, 10}},   {{-3, 8}, {12, 8}}, {{-4, 2}, {0, 5}},
    {{3, 5}, {3, 5}},     {{10, 3}, {10, 3}},
};
_Static_assert(RS_COUNT(SKETCHES) + 1 == RS_COUNT(KINDS), "each kind has a sketch");

static void make_edge_case(problem_draft *draft) {
    int turns = problem_draw(draft, 0, 3);
    turns &= draft->kind == HORIZONTAL || draft->kind == VERTICAL ? 2 : 3;
    problem_point ends[2];
    problem_window w = problem_place_sketch(draft, SKETCHES[draft->kind], 2, turns, ends);
    int first = problem_draw(draft, 0, 1);
    problem_put_line_clip(draft, &w, ends[first], ends[!first]);
    api_put(&draft->task, ". The window's border is inside it.");
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    ask_for_segment(draft, 1);
}

const problem_generator api_clip_line_problems_2 = {
    "cohen-sutherland midpoint-subdivision liang-barsky cyrus-beck", make_line_clip, .kinds = KINDS,
    .make_edge_case = make_edge_case};
