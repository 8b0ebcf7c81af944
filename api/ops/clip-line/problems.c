/* Lines and polygons to clip. Nothing lies on a window's edge or passes through its corner, where
 * textbooks differ. */
#include "api/problems/generator.h"

#include <stdlib.h>

enum { MOST_CORNERS = 6, MARGIN = 5, LEAST_TURN = 30 };

typedef struct window {
    problem_point min, max;
    problem_point corners[MOST_CORNERS]; /* anticlockwise */
    int count;
} window;

static window draw_window(problem_draft *draft, bool bevelled) {
    problem_point min = problem_draw_point(draft, draft->difficulty == API_HARD ? -6 : MARGIN, 10);
    problem_point size = problem_draw_point(draft, 6, 10);
    problem_point max = {min.x + size.x + 2, min.y + size.y, 0};
    if (bevelled) {
        return (window){min,
                        max,
                        {{min.x + 2, min.y},
                         {max.x, min.y},
                         {max.x, max.y - 3},
                         {max.x - 3, max.y},
                         {min.x, max.y},
                         {min.x, min.y + 2}},
                        6};
    }
    return (window){min, max, {min, {max.x, min.y}, max, {min.x, max.y}}, 4};
}

static problem_point draw_near(problem_draft *draft, const window *w) {
    int x = problem_draw(draft, w->min.x - MARGIN, w->max.x + MARGIN);
    return (problem_point){x, problem_draw(draft, w->min.y - MARGIN, w->max.y + MARGIN), 0};
}

/* Positive inside that edge. */
static int depth(const window *w, int edge, problem_point point) {
    return problem_turn(w->corners[edge], w->corners[(edge + 1) % w->count], point);
}

/* A bit for each edge that the point is beyond, or −1 if it is in line with one. */
static int code_of(const window *w, problem_point point) {
    int code = 0;
    for (int edge = 0; edge < w->count; edge++) {
        if (depth(w, edge, point) == 0) {
            return -1;
        }
        code |= (depth(w, edge, point) < 0) << edge;
    }
    return code;
}

static int count_bits(int code) {
    return __builtin_popcount((unsigned)code);
}

/* Whether the segment misses every corner, and meets each edge's line at a multiple of 1/`finest`;
 * 0 allows any. */
static bool cuts_cleanly(const window *w, problem_point a, problem_point b, int finest) {
    for (int edge = 0; edge < w->count; edge++) {
        int from = depth(w, edge, a);
        int span = from - depth(w, edge, b);
        bool crosses = (from < 0) != (from - span < 0);
        if (problem_turn(a, b, w->corners[edge]) == 0 ||
            (crosses &&
             (finest * from * (b.x - a.x) % span || finest * from * (b.y - a.y) % span))) {
            return false;
        }
    }
    return true;
}

/* So that more than a sliver of the line is visible. */
static bool middle_is_inside(const window *w, problem_point a, problem_point b) {
    for (int edge = 0; edge < w->count; edge++) {
        if (depth(w, edge, a) + depth(w, edge, b) <= 0) {
            return false;
        }
    }
    return true;
}

static void put_window(problem_draft *draft, const window *w) {
    bool upright = w->count == 4;
    api_put(&draft->task, upright ? " against the window with opposite corners "
                                  : " against the convex window with corners ");
    problem_put_points(draft, "window", upright ? (problem_point[]){w->min, w->max} : w->corners,
                       upright ? 2 : w->count, false, "");
}

/* The outcodes' AND is zero though the line needs cutting, and it runs left or down, so that the
 * left and bottom edges are not both entering. */
static bool line_suits(const problem_draft *draft, const window *w, problem_point a,
                       problem_point b) {
    static const int FINEST[] = {1, 4, 0};
    int from = code_of(w, a);
    int to = code_of(w, b);
    int dx = b.x - a.x;
    int dy = b.y - a.y;
    if (from < 0 || to < 0 || (from & to) || !dx || !dy || abs(dx) == abs(dy) ||
        (dx > 0 && dy > 0)) {
        return false;
    }
    int edges = count_bits(from | to);
    bool placed = draft->difficulty == API_EASY
                      ? edges == 1
                      : from && to && (edges > 2) == (draft->difficulty == API_HARD);
    return placed && middle_is_inside(w, a, b) && cuts_cleanly(w, a, b, FINEST[draft->difficulty]);
}

void problem_make_line_clip(problem_draft *draft) {
    bool normals = problem_is(draft, "cyrus-beck");
    bool halves = problem_is(draft, "midpoint-subdivision");
    bool ratios = problem_is(draft, "liang-barsky");
    window w;
    problem_point from;
    problem_point to;
    do {
        w = draw_window(draft, normals && draft->difficulty == API_HARD);
        from = draw_near(draft, &w);
        to = draw_near(draft, &w);
    } while (!line_suits(draft, &w, from, to) && problem_try_again(draft));
    api_put_format(&draft->task, "Use %s to clip the line from ",
                   normals  ? "the Cyrus-Beck algorithm"
                   : halves ? "midpoint subdivision"
                   : ratios ? "the Liang-Barsky algorithm"
                            : "the Cohen-Sutherland algorithm");
    problem_put_point(draft, "from", from);
    api_put(&draft->task, " to ");
    problem_put_point(draft, "to", to);
    put_window(draft, &w);
    api_put(&draft->fields, halves ? ",\"tolerance\":1" : "");
    api_put_format(&draft->task, ". Give %s, then the ends of the visible part%s.",
                   normals  ? "t for each edge"
                   : halves ? "each midpoint and its outcode"
                   : ratios ? "p, q and t = q/p for each edge"
                            : "the outcodes and each cut",
                   halves ? ", to within 1 unit" : "");
    draft->conventions = "bits normals";
}

/* At least 2 inside an upright window, so that more than a sliver is kept. */
static bool keeps_clear(const window *w, problem_point point) {
    return point.x >= w->min.x + 2 && point.x <= w->max.x - 2 && point.y >= w->min.y + 2 &&
           point.y <= w->max.y - 2;
}

/* The edge from the last vertex back to the first enters the window, so skipping it shows. */
static bool polygon_suits(const problem_draft *draft, const window *w, const problem_point *at,
                          int count) {
    static const int FINEST[] = {2, 12, 0};
    int beyond = 0;
    for (int i = 0; i < count; i++) {
        int code = code_of(w, at[i]);
        if (code < 0 || count_bits(code) > 1 || (i == 0 && code) || (i == count - 1 && !code)) {
            return false;
        }
        beyond |= code;
    }
    for (int i = 0; i < count; i++) {
        if (!cuts_cleanly(w, at[i], at[(i + 1) % count], FINEST[draft->difficulty])) {
            return false;
        }
    }
    return count_bits(beyond) == 1 + (int)draft->difficulty &&
           problem_turn(at[0], at[1], at[count - 1]) >= LEAST_TURN && keeps_clear(w, at[0]);
}

/* Adds vertices one at a time, each keeping the polygon convex. */
static bool draw_convex(problem_draft *draft, const window *w, problem_point *at, int count) {
    at[0] = problem_draw_point(draft, 2, 6);
    at[0] = (problem_point){w->min.x + at[0].x, w->min.y + at[0].y, 0};
    int drawn = 1;
    for (int tries = 0; drawn < count && tries < 8 * count && problem_try_again(draft); tries++) {
        at[drawn] = draw_near(draft, w);
        int code = code_of(w, at[drawn]);
        drawn += code >= 0 && count_bits(code) < 2 && problem_is_convex(at, drawn + 1);
    }
    return drawn == count;
}

/* The point `along` one edge of an upright window from its start, and `beyond` it. */
static problem_point beside_edge(const window *w, int edge, int along, int beyond) {
    static const problem_point WAYS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    problem_point way = WAYS[edge];
    return (problem_point){w->corners[edge].x + along * way.x + beyond * way.y,
                           w->corners[edge].y + along * way.y - beyond * way.x, 0};
}

/* An arrowhead with only its two barbs in the window, which clips to two separate pieces. */
static bool draw_arrowhead(problem_draft *draft, const window *w, problem_point *at) {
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
        suits = cuts_cleanly(w, at[i], at[(i + 1) % 4], 0);
    }
    return suits;
}

void problem_make_polygon_clip(problem_draft *draft) {
    problem_point at[MOST_CORNERS] = {{0}};
    int count = draft->difficulty == API_EASY ? 3 : 4;
    bool staged = problem_is(draft, "sutherland-hodgman");
    bool splits = !staged && draft->difficulty == API_HARD;
    bool suits = false;
    window w;
    do {
        w = draw_window(draft, false);
        suits = splits ? draw_arrowhead(draft, &w, at)
                       : draw_convex(draft, &w, at, count) && polygon_suits(draft, &w, at, count);
    } while (!suits && problem_try_again(draft));
    api_put_format(&draft->task, "Use the %s algorithm to clip the polygon with vertices ",
                   staged ? "Sutherland-Hodgman" : "Weiler-Atherton");
    problem_put_points(draft, "points", at, count, false, "");
    put_window(draft, &w);
    api_put(&draft->task, staged ? ". Take the window's edges one at a time, then give the "
                                   "vertices of the clipped polygon, in order."
                                 : ". Give the vertices of each piece that is left, in order.");
}
