/* B-splines to find points on, in generator 2. The knots are always listed, so that t means the
 * same under every convention. */
#include "api/ops/curves/problems.h"

typedef struct spline {
    int count, degree;
    problem_point at[PROBLEM_MOST_CONTROLS];
    int knots[2 * PROBLEM_MOST_CONTROLS];
} spline;

static void space_knots(spline *curve, bool open) {
    for (int i = 0; i <= curve->count + curve->degree; i++) {
        curve->knots[i] = open ? (int)rs_most(rs_least(i, curve->count) - curve->degree, 0) : i;
    }
}

/* Moves the knots from this one on. */
static void shift_knots(spline *curve, int first, int by) {
    for (int i = first; i <= curve->count + curve->degree; i++) {
        curve->knots[i] += by;
    }
}

static void put_spline(problem_draft *draft, const spline *curve) {
    api_put_format(&draft->fields, ",\"degree\":%d", curve->degree);
    api_put_format(&draft->task, "A B-spline of degree %d (order %d) has control points ",
                   curve->degree, curve->degree + 1);
    problem_put_points(draft, "points", curve->at, curve->count, false, "P");
    api_put(&draft->fields, ",\"knots\":[");
    api_put(&draft->task, ", and the knot vector [");
    for (int i = 0; i <= curve->count + curve->degree; i++) {
        api_put_format(&draft->fields, "%s%d", i ? "," : "", curve->knots[i]);
        api_put_format(&draft->task, "%s%d", i ? ", " : "", curve->knots[i]);
    }
    api_put(&draft->fields, "]");
    api_put(&draft->task, "].");
}

/* Easy knots are uniform, medium ones open, and hard ones open and uneven. */
static void make_bspline(problem_draft *draft) {
    static const int SHARES[] = {50, 20, 40, 60, 80};
    bool easy = draft->difficulty == API_EASY;
    bool hard = draft->difficulty == API_HARD;
    spline curve = {easy ? 4 : 5, hard ? 3 : 2};
    problem_draw_controls(draft, curve.at, curve.count, 2);
    space_knots(&curve, !easy);
    if (hard) {
        shift_knots(&curve, problem_draw(draft, 4, 5), 2);
    }
    int first = curve.degree + problem_draw(draft, 0, curve.count - curve.degree - 2);
    int t[2];
    for (int i = 0; i < 2; i++) {
        int share = SHARES[problem_draw(draft, 0, hard || (easy && !i) ? 0 : 4)];
        t[i] = 100 * curve.knots[first + i] + share;
    }
    put_spline(draft, &curve);
    api_put(&draft->task, " Use the Cox–de Boor recurrence to find its points at t = ");
    problem_put_hundredths(draft, "t", t, 2);
    api_put(&draft->task, ".");
    problem_round(draft, hard ? PROBLEM_ROUNDED_LAST : PROBLEM_EXACT, 2);
    problem_ask(draft, (problem_part){"points", "the two points, in order"});
}

enum { UNIFORM = CURVE_KINDS, UNEVEN, DOUBLE_KNOT, AT_KNOTS, LINEAR, ONE_PIECE };

static const char *const KINDS[] = {
    PROBLEM_CURVE_KINDS,
    [UNIFORM] = "the knots are uniform, so the curve misses its end points",
    [UNEVEN] = "the inner knots are unevenly spaced",
    [DOUBLE_KNOT] = "an inner knot is repeated",
    [AT_KNOTS] = "t is an inner knot",
    [LINEAR] = "the degree is 1",
    [ONE_PIECE] = "there is only one more point than the degree",
    NULL,
};

static void make_edge_case(problem_draft *draft) {
    spline curve = {draft->kind == ONE_PIECE ? 4 : 7, draft->kind == LINEAR ? 1 : 3};
    problem_draw_edge_controls(draft, curve.at, curve.count);
    space_knots(&curve, draft->kind != UNIFORM);
    if (draft->kind == UNEVEN || draft->kind == DOUBLE_KNOT) {
        shift_knots(&curve, problem_draw(draft, 5, 6), draft->kind == UNEVEN ? 2 : -1);
    }
    put_spline(draft, &curve);
    problem_ask_edge_points(draft, curve.knots[curve.degree], curve.knots[curve.count],
                            draft->kind == AT_KNOTS);
}

const problem_generator api_bspline_problems_2 = {"cox-de-boor", make_bspline, .kinds = KINDS,
                                                  .make_edge_case = make_edge_case};
