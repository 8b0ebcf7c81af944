/* Curves through given points, in generator 2. Each point's t is stated, and a cardinal spline is
 * used only between its inner points, so that no convention changes an answer. */
#include "api/ops/curves/problems.h"

typedef struct curve {
    int count;
    problem_point at[PROBLEM_MOST_CONTROLS];
    int nodes[PROBLEM_MOST_CONTROLS]; /* in hundredths */
    int tension;                      /* likewise */
} curve;

static curve evenly_spaced(int count) {
    curve made = {count};
    for (int i = 0; i < count; i++) {
        made.nodes[i] = 100 * i;
    }
    return made;
}

static void put_tangents(problem_draft *draft, int count) {
    problem_point tangents[PROBLEM_MOST_CONTROLS];
    for (int i = 0; i < count; i++) {
        problem_point way = problem_draw_offset(draft, 6);
        tangents[i] = (problem_point){4 * way.x, 4 * way.y};
    }
    api_put(&draft->task, " Its tangents dP/dt there are ");
    problem_put_points(draft, "tangents", tangents, count, false, "");
    api_put(&draft->task, ".");
}

static void put_curve(problem_draft *draft, const curve *it) {
    api_put_format(&draft->task, "%s is defined by the points ",
                   problem_is(draft, "lagrange")   ? "A Lagrange polynomial curve"
                   : problem_is(draft, "hermite")  ? "A cubic Hermite curve"
                   : problem_is(draft, "cardinal") ? "A cardinal spline"
                                                   : "A natural cubic spline");
    problem_put_points(draft, "points", it->at, it->count, false, "P");
    api_put(&draft->task, ", at t = ");
    problem_put_hundredths(draft, "nodes", it->nodes, it->count);
    api_put(&draft->task, ".");
    if (problem_is(draft, "hermite")) {
        put_tangents(draft, it->count);
    } else if (problem_is(draft, "cardinal")) {
        rs_text tension = rs_num_text(rs_fraction(it->tension, 100));
        api_put_format(&draft->fields, ",\"tension\":%s", tension.text);
        api_put_format(&draft->task,
                       " Its tension is %s: the tangent dP/dt at a point is (1 − tension)/2 times "
                       "the vector from the point before to the point after.",
                       tension.text);
    } else if (problem_is(draft, "natural-cubic")) {
        api_put(&draft->task, " Its second derivative is 0 at both ends.");
    }
}

/* Of a natural spline through four points, the first tangent is this sum over 15. If that is whole,
 * so are the others. */
static bool has_whole_tangents(const problem_point *p) {
    return (24 * p[1].x - 19 * p[0].x - 6 * p[2].x + p[3].x) % 15 == 0 &&
           (24 * p[1].y - 19 * p[0].y - 6 * p[2].y + p[3].y) % 15 == 0;
}

static curve draw_curve(problem_draft *draft) {
    static const int TENSIONS[] = {50, -50, 20, 60};
    bool easy = draft->difficulty == API_EASY;
    bool hard = draft->difficulty == API_HARD;
    bool natural = problem_is(draft, "natural-cubic");
    curve it = evenly_spaced(problem_is(draft, "lagrange")   ? 4 - easy
                             : problem_is(draft, "cardinal") ? 4 + hard
                             : natural                       ? 3 + hard
                                                             : 2 + hard);
    do {
        problem_draw_controls(draft, it.at, it.count, natural && !hard ? 4 : 2);
    } while (natural && hard && !has_whole_tangents(it.at) && problem_try_again(draft));
    if (hard && (problem_is(draft, "lagrange") || problem_is(draft, "hermite"))) {
        for (int i = problem_draw(draft, 1, it.count - 1); i < it.count; i++) {
            it.nodes[i] += 100;
        }
    }
    it.tension = easy ? 0 : TENSIONS[problem_draw(draft, 0, hard ? 3 : 1)];
    return it;
}

/* One value in the first piece, and a later one in the last. Swapped cubic weights do not show in
 * the middle of a piece, so one value is off it, unless the sums must be kept short. */
static void draw_parameters(problem_draft *draft, const curve *it, int t[2]) {
    static const int SHARES[] = {25, 20, 40};
    int skipped = problem_is(draft, "cardinal");
    const int *first = &it->nodes[skipped];
    const int *last = &it->nodes[it->count - 2 - skipped];
    bool halves = problem_is(draft, "lagrange") || (draft->difficulty == API_EASY && first != last);
    int share = halves ? 50 : SHARES[problem_draw(draft, 0, draft->difficulty == API_EASY ? 0 : 2)];
    bool early = problem_draw(draft, 0, 1);
    t[0] = first[0] + (first[1] - first[0]) * (early ? share : 50) / 100;
    t[1] = last[1] - (last[1] - last[0]) * (early ? 50 : share) / 100;
}

static void make_curve(problem_draft *draft) {
    curve it = draw_curve(draft);
    int t[2];
    draw_parameters(draft, &it, t);
    put_curve(draft, &it);
    api_put(&draft->task, " Find its points at t = ");
    problem_put_hundredths(draft, "t", t, 2);
    api_put(&draft->task, ".");
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    if (problem_is(draft, "natural-cubic")) {
        problem_ask(draft,
                    (problem_part){"tangents", "the tangent dP/dt at each given point, from P0 on",
                                   2, .kind = RS_VALUE_POINTS});
    }
    problem_ask(draft, (problem_part){"points", "the two points on the curve, in order", 3});
}

enum { AT_NODES = CURVE_KINDS, FEWEST, MANY };

static const char *const KINDS[] = {
    PROBLEM_CURVE_KINDS,
    [AT_NODES] = "t is that of an inner point",
    [FEWEST] = "there are as few points as will make a curve",
    [MANY] = "there are eight or more points",
    NULL,
};

static void make_edge_case(problem_draft *draft) {
    int skipped = problem_is(draft, "cardinal");
    curve it = evenly_spaced(draft->kind == MANY     ? problem_draw(draft, 8, 10)
                             : draft->kind == FEWEST ? 2 + 2 * skipped
                                                     : 5 + 2 * skipped);
    problem_draw_edge_controls(draft, it.at, it.count);
    it.tension = 50 * problem_draw(draft, 0, 1);
    put_curve(draft, &it);
    problem_ask_edge_points(draft, skipped, it.count - 1 - skipped, draft->kind == AT_NODES);
}

const problem_generator api_interpolate_problems_2 = {"lagrange hermite cardinal natural-cubic",
                                                      make_curve, .kinds = KINDS,
                                                      .make_edge_case = make_edge_case};
