/* Fractals to draw and measure, in generator 2. A convention may add a level to a Koch curve, so
 * none asks for a row by its place. */
#include "api/ops/fractal/fractal.h"
#include "api/problems/generator.h"

static void put_fractal(problem_draft *draft, int level, problem_point from, problem_point base) {
    bool closed = problem_is(draft, "snowflake") || problem_is(draft, "sierpinski");
    bool hilbert = problem_is(draft, "hilbert");
    api_put_format(&draft->fields, ",\"level\":%d", level);
    api_put_format(&draft->task, "A %s of level %d %s from A",
                   hilbert                          ? "Hilbert curve"
                   : !closed                        ? "Koch curve"
                   : problem_is(draft, "snowflake") ? "Koch snowflake"
                                                    : "Sierpiński triangle",
                   level,
                   hilbert  ? "fills the square that lies to the left of the side"
                   : closed ? "is built on an equilateral triangle with one side"
                            : "is built on the segment");
    problem_put_point(draft, "from", from);
    api_put(&draft->task, " to B");
    problem_put_point(draft, "to", (problem_point){from.x + base.x, from.y + base.y});
    api_put(&draft->task,
            hilbert ? ", with the y-axis pointing up. It starts in the quarter at A and ends in "
                      "the quarter at B; level 1 has three segments."
            : !closed
                ? ". Its bumps lie to the left on the way from A to B, with the y-axis pointing up."
            : problem_is(draft, "snowflake") ? ". Its bumps point outwards."
                                             : ". Level 0 is the whole triangle.");
}

static void ask_for_measures(problem_draft *draft) {
    bool solid = problem_is(draft, "snowflake");
    problem_ask(draft, (problem_part){"length",
                                      solid ? "its perimeter"
                                            : "the total perimeter of the triangles that remain",
                                      2});
    problem_ask(draft, (problem_part){"area", solid ? "its area" : "their total area", 2});
}

/* The smallest segments are a whole number long, but for the hard ones. */
static void make_self_similar(problem_draft *draft) {
    static const int LEVELS[3][2] = {{1, 1}, {2, 2}, {3, 4}};
    bool halves = problem_is(draft, "sierpinski");
    bool hard = draft->difficulty == API_HARD;
    int level = problem_draw_graded(draft, LEVELS) + halves;
    int unit = halves ? 4 : hard ? 27 : level == 2 ? 9 : 3;
    int side = unit * problem_draw(draft, 2, 12);
    problem_point from = problem_draw_offset(draft, 9);
    bool upright = hard && problem_draw(draft, 0, 1);
    put_fractal(draft, level, from, upright ? (problem_point){0, side} : (problem_point){side});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    if (problem_is(draft, "koch")) {
        problem_ask(draft,
                    (problem_part){"points", "its first five vertices in order, starting with A", 3,
                                   .first = 5});
        problem_ask(draft, (problem_part){"length", "its length", 2});
    } else {
        ask_for_measures(draft);
    }
    if (hard) {
        problem_ask(draft, (problem_part){"dimension", "the fractal dimension"});
    }
    draft->conventions = "level_zero";
}

/* From corner to corner, each step is a whole number long. */
static void make_hilbert(problem_draft *draft) {
    static const struct {
        int level, count;
        const char *words;
    } ASKED[] = {{2, 6, "its first six grid points, in order"},
                 {3, 8, "its first eight grid points, in order"},
                 {4, 10, "its first ten grid points, in order"}};
    int level = ASKED[draft->difficulty].level;
    int side = ((1 << level) - 1) * problem_draw(draft, 2, 9);
    put_fractal(draft, level, problem_draw_offset(draft, 20), (problem_point){side});
    problem_ask(draft, (problem_part){"points", ASKED[draft->difficulty].words, 3,
                                      .first = ASKED[draft->difficulty].count});
    problem_ask(draft, (problem_part){"length", "its length", 2});
    draft->conventions = "hilbert_fit";
}

static void make_fractal(problem_draft *draft) {
    (problem_is(draft, "hilbert") ? make_hilbert : make_self_similar)(draft);
}

enum { PLAIN, LOWEST, DEEP, UPRIGHT, LEFTWARD, SLANTING, SHORT };

static const char *const KINDS[] = {
    [PLAIN] = "the base runs from left to right",
    [LOWEST] = "the level is the lowest there is",
    [DEEP] = "the level is 3",
    [UPRIGHT] = "the base is vertical",
    [LEFTWARD] = "the base runs from right to left",
    [SLANTING] = "the base slants",
    [SHORT] = "the segments are shorter than 1",
    NULL,
};

/* The order of a closed figure's points is a matter of taste, so it is measured instead. */
static void make_edge_case(problem_draft *draft) {
    bool hilbert = problem_is(draft, "hilbert");
    int side = draft->kind == SHORT ? 2 : 9 * problem_draw(draft, 1, 2);
    problem_point base = draft->kind == UPRIGHT    ? (problem_point){0, side}
                         : draft->kind == LEFTWARD ? (problem_point){-side}
                         : draft->kind == SLANTING ? (problem_point){side, -side / 3}
                                                   : (problem_point){side};
    int level = draft->kind == LOWEST ? hilbert : draft->kind == DEEP ? 3 : 2;
    put_fractal(draft, level, problem_draw_point(draft, 26, 37), base);
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    if (hilbert || problem_is(draft, "koch")) {
        problem_ask(draft,
                    (problem_part){"points", hilbert ? "all its grid points, in order"
                                                     : "all its vertices in order, from A to B"});
    } else {
        ask_for_measures(draft);
    }
    draft->conventions = "level_zero hilbert_fit";
}

const problem_generator api_fractal_problems_2 = {"koch snowflake hilbert sierpinski", make_fractal,
                                                  .kinds = KINDS, .make_edge_case = make_edge_case};
