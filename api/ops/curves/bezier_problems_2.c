/* Bézier curves to find points on, in generator 2. */
#include "api/ops/curves/problems.h"

static void put_curve(problem_draft *draft, const problem_point *at, int count, bool spatial) {
    api_put(&draft->task, "A Bézier curve has control points ");
    problem_put_points(draft, "points", at, count, spatial, "P");
    api_put(&draft->task, ".");
}

/* In hundredths, and never 1/2, at which a reversed parameter would not show. */
static int draw_parameter(problem_draft *draft, bool late) {
    static const int EARLY[] = {25, 20, 40, 10, 30};
    int t = EARLY[problem_draw(draft, 0, draft->difficulty == API_EASY ? 2 : 4)];
    return late ? 100 - t : t;
}

static void put_parameters(problem_draft *draft, const char *aim, const int *t, int count) {
    api_put_format(&draft->task, " Use %s to %s at t = ", problem_bezier_method(draft), aim);
    problem_put_hundredths(draft, "t", t, count);
    api_put(&draft->task, ".");
    problem_round(draft, PROBLEM_EXACT, 2);
}

static void ask_de_casteljau(problem_draft *draft, int degree) {
    int t = draw_parameter(draft, problem_draw(draft, 0, 1));
    put_parameters(draft, "find its point", &t, 1);
    problem_ask(draft,
                (problem_part){"rows", "the intermediate points, level by level and in order", 3,
                               "points", .first = degree - 1});
    problem_ask(draft, (problem_part){"points", "the point on the curve", 2});
}

static void ask_subdivision(problem_draft *draft) {
    int t = draft->difficulty == API_HARD ? draw_parameter(draft, problem_draw(draft, 0, 1)) : 50;
    put_parameters(draft, "cut it in two", &t, 1);
    problem_ask(draft,
                (problem_part){"rows", "the control points of the left part, in order of rising t",
                               1, "left"});
    problem_ask(draft,
                (problem_part){"rows", "those of the right part, in the same order", 1, "right"});
}

static void ask_forward_difference(problem_draft *draft, int degree) {
    int step = draft->difficulty == API_HARD || problem_draw(draft, 0, 1) ? 20 : 25;
    int t[] = {0, step, 2 * step, 3 * step, 4 * step};
    put_parameters(draft, "find its points", t, step == 20 ? 5 : 4);
    problem_ask(draft, (problem_part){
                           "rows", degree == 2 ? "ΔP and Δ²P at t = 0" : "ΔP, Δ²P and Δ³P at t = 0",
                           2, "differences", .first = 1});
    problem_ask(draft, (problem_part){"points", "the points on the curve, in order", 3});
}

static void ask_by_formula(problem_draft *draft) {
    int t[2];
    t[0] = draw_parameter(draft, false);
    t[1] = draw_parameter(draft, true);
    put_parameters(draft, "find its points", t, 2);
    if (problem_is(draft, "bernstein")) {
        problem_ask(draft, (problem_part){"rows", "the weight of each control point", 1, "weights",
                                          .tabled = true});
    } else if (draft->difficulty == API_HARD) {
        problem_ask(draft,
                    (problem_part){"polynomial", "x(t), y(t) and z(t) as polynomials in t", 2});
    } else {
        problem_ask(draft,
                    (problem_part){
                        "coefficients",
                        "the coefficients of P(t), each as a point, from the constant term up", 2});
    }
    problem_ask(draft, (problem_part){"points", "the points on the curve, in order", 3});
}

/* A hard curve is in space. */
static void make_bezier(problem_draft *draft) {
    problem_point at[4];
    int degree = draft->difficulty == API_EASY ? 2 : 3;
    bool hard = draft->difficulty == API_HARD;
    problem_draw_controls(draft, at, degree + 1, hard ? 1 : 2);
    put_curve(draft, at, degree + 1, hard);
    if (problem_is(draft, "de-casteljau")) {
        ask_de_casteljau(draft, degree);
    } else if (problem_is(draft, "subdivision")) {
        ask_subdivision(draft);
    } else if (problem_is(draft, "forward-difference")) {
        ask_forward_difference(draft, degree);
    } else {
        ask_by_formula(draft);
    }
}

enum { LINEAR = CURVE_KINDS, QUADRATIC, HIGH_DEGREE };

static const char *const KINDS[] = {
    PROBLEM_CURVE_KINDS,
    [LINEAR] = "there are only two control points",
    [QUADRATIC] = "there are three control points",
    [HIGH_DEGREE] = "there are eight or more control points",
    NULL,
};

static void make_edge_case(problem_draft *draft) {
    problem_point at[PROBLEM_MOST_CONTROLS];
    int count = draft->kind == LINEAR        ? 2
                : draft->kind == QUADRATIC   ? 3
                : draft->kind == HIGH_DEGREE ? problem_draw(draft, 8, PROBLEM_MOST_CONTROLS)
                                             : 4;
    problem_draw_edge_controls(draft, at, count);
    put_curve(draft, at, count, false);
    problem_ask_edge_points(draft, 0, 1, false);
}

const problem_generator api_bezier_problems_2 = {
    "de-casteljau bernstein matrix subdivision forward-difference", make_bezier, .kinds = KINDS,
    .make_edge_case = make_edge_case};
