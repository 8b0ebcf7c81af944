/* Lines to draw, in generator 2. */
#include "api/ops/line/problems.h"

static bool decides(const problem_draft *draft) {
    return problem_is(draft, "bresenham") || problem_is(draft, "midpoint");
}

/* Whether the line meets the grid between its ends, and so goes through the same steps again. */
static bool repeats(problem_point run) {
    int step = 1;
    while (step * run.y % run.x) {
        step++;
    }
    return step < run.x;
}

/* The slope is far enough from 0 and 1 that neither a level line nor a diagonal shares much with
 * it, and is not 1/2. Only a hard line has a tie, or decimals that do not end; but Wu's coverages
 * depend on the slope alone, so a medium one needs more slopes than that leaves. */
static problem_point draw_run(problem_draft *draft) {
    static const int LENGTHS[3][2] = {{7, 10}, {8, 13}, {9, 14}};
    bool hard = draft->difficulty == API_HARD;
    problem_point run = {0};
    bool suits = false;
    do {
        run.x = problem_draw_graded(draft, LENGTHS);
        run.y = problem_draw(draft, (run.x + 3) / 4, 3 * run.x / 4);
        suits = decides(draft) ? problem_meets_a_tie(run.x, run.y) == hard
                : problem_is(draft, "wu") && draft->difficulty == API_MEDIUM
                    ? !repeats(run)
                    : (1000 * run.y % run.x != 0) == hard;
    } while ((!suits || 2 * run.y == run.x) && problem_try_again(draft));
    return run;
}

static void ask_for_working(problem_draft *draft) {
    if (decides(draft)) {
        problem_ask(draft, (problem_part){"rows", "the decision value p at each step", 3, "p"});
        problem_ask(draft, (problem_part){"pixels", "all the line's pixels", 2});
        return;
    }
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    problem_ask(draft, (problem_part){"rows", "x and y at each step, before rounding", 3, "x y"});
    if (problem_is(draft, "wu")) {
        api_put(&draft->task, " Each step shares out 1 unit of ink, and so does each end.");
        problem_ask(draft, (problem_part){"pixels", "each pixel that has some ink", 2});
        problem_ask(draft, (problem_part){"coverage", "the share of the ink that each has", 2});
    } else {
        problem_ask(draft, (problem_part){"pixels", "all the line's pixels", 2});
    }
}

static void make_line(problem_draft *draft) {
    static const int OCTANTS[3][2] = {{0, 0}, {0, 3}, {2, 7}};
    bool hard = draft->difficulty == API_HARD;
    problem_point run = draw_run(draft);
    run = problem_in_octant(run, problem_draw_graded(draft, OCTANTS));
    problem_point from = problem_draw_point(draft, hard ? -15 : 1, 25);
    from.y -= !hard && run.y < 0 ? run.y : 0;
    problem_put_line(draft, from, run);
    api_put(&draft->task, ".");
    ask_for_working(draft);
    draft->conventions = decides(draft) && hard ? "tie direction" : "rounding";
}

/* The first eight are the octants, and the next eight the directions between them. */
enum { OCTANTS_END = 8, NO_LENGTH = 16, TIE };

static const char *const KINDS[] = {
    "the slope is gentle and positive",
    "the slope is steep and positive",
    "the slope is gentle and negative",
    "the slope is steep and negative",
    "the slope is gentle and negative, and the line runs leftward",
    "the slope is steep and negative, and the line runs leftward",
    "the slope is gentle and positive, and the line runs leftward",
    "the slope is steep and positive, and the line runs leftward",
    "the line is horizontal",
    "the line is vertical",
    "the slope is 1",
    "the slope is −1",
    "the line is horizontal, and runs leftward",
    "the line is vertical, and runs downward",
    "the slope is 1, and the line runs leftward",
    "the slope is −1, and the line runs leftward",
    [NO_LENGTH] = "the line has no length",
    [TIE] = "the line passes half-way between two pixels",
    NULL,
};

/* Only a tie is left to a convention. It is in the first octant, so that it tests nothing else. */
static problem_point draw_edge_run(problem_draft *draft) {
    static const problem_point DIRECTIONS[] = {{1, 0},  {0, 1},   {1, 1},  {1, -1}, {-1, 0},
                                               {0, -1}, {-1, -1}, {-1, 1}, {0, 0}};
    int length = problem_draw(draft, 7, 24);
    bool ties = draft->kind == TIE;
    if (draft->kind >= OCTANTS_END && !ties) {
        problem_point direction = DIRECTIONS[draft->kind - OCTANTS_END];
        return (problem_point){direction.x * length, direction.y * length};
    }
    length = ties ? length + length % 2 : length | 1;
    int rise = 0;
    do {
        rise = problem_draw(draft, 2, length - 2);
    } while (problem_meets_a_tie(length, rise) != ties && problem_try_again(draft));
    return problem_in_octant((problem_point){length, rise}, ties ? 0 : draft->kind);
}

/* It lies within 0 to 63, so that a program may draw it. */
static void make_edge_case(problem_draft *draft) {
    problem_point run = draw_edge_run(draft);
    problem_put_line(draft, problem_draw_point(draft, 26, 37), run);
    api_put(&draft->task, ".");
    problem_ask(draft, (problem_part){"pixels", "all the line's pixels"});
}

const problem_generator api_line_problems_2 = {"bresenham midpoint dda slope-intercept wu",
                                               make_line, .kinds = KINDS,
                                               .make_edge_case = make_edge_case};
