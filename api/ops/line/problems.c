/* Lines to draw, in generator 1. */
#include "api/ops/line/problems.h"
#include "api/problems/quiz.h"

bool problem_meets_a_tie(int major, int minor) {
    for (int k = 1; k < major; k++) {
        if (2 * k * minor % (2 * major) == major) {
            return true;
        }
    }
    return false;
}

problem_point problem_in_octant(problem_point run, int octant) {
    run = octant & 1 ? (problem_point){run.y, run.x, 0} : run;
    return (problem_point){octant & 4 ? -run.x : run.x, octant & 2 ? -run.y : run.y, 0};
}

static const char *line_method(const problem_draft *draft) {
    return problem_is(draft, "bresenham")  ? "Bresenham's algorithm"
           : problem_is(draft, "midpoint") ? "the midpoint algorithm"
           : problem_is(draft, "dda")      ? "the DDA algorithm"
           : problem_is(draft, "wu")       ? "Wu's algorithm"
                                           : "the slope-intercept equation";
}

void problem_put_line(problem_draft *draft, problem_point from, problem_point run) {
    api_put_format(&draft->task, "Use %s to draw the line from ", line_method(draft));
    problem_put_point(draft, "from", from);
    api_put(&draft->task, " to ");
    problem_put_point(draft, "to", (problem_point){from.x + run.x, from.y + run.y, 0});
}

/* The slope is never near 0 or 1, nor 1/2, where swapped increments or a wrong start can go unseen.
 * Only a hard line has a tie; other lines that are worked in decimals have short ones. */
static problem_point draw_run(problem_draft *draft, bool decides) {
    static const int LENGTHS[3][2] = {{5, 8}, {8, 11}, {8, 12}};
    bool hard = draft->difficulty == API_HARD;
    problem_point run = {0};
    bool suits = false;
    do {
        run.x = problem_draw_graded(draft, LENGTHS);
        run.y = problem_draw(draft, 2, run.x - 1 - (run.x > 5));
        suits = decides ? problem_meets_a_tie(run.x, run.y) == hard : hard || 1000 % run.x == 0;
    } while ((!suits || 2 * run.y == run.x) && problem_try_again(draft));
    return run;
}

static void make_line(problem_draft *draft) {
    static const int OCTANTS[3][2] = {{0, 0}, {1, 2}, {3, 7}};
    bool decides = problem_is(draft, "bresenham") || problem_is(draft, "midpoint");
    problem_point run = draw_run(draft, decides);
    run = problem_in_octant(run, problem_draw_graded(draft, OCTANTS));
    problem_point from = problem_draw_point(draft, draft->difficulty == API_HARD ? -9 : 1, 15);
    from.y -= draft->difficulty == API_MEDIUM && run.y < 0 ? run.y : 0;
    problem_put_line(draft, from, run);
    api_put(&draft->task,
            decides ? ". For each step, give the decision value p and the pixel chosen."
            : problem_is(draft, "wu") ? ". Give each pixel and how much of it is covered. The "
                                        "pixel at each end is wholly covered."
                                      : ". For each step, give x, y and the pixel plotted.");
    draft->conventions = decides && draft->difficulty == API_HARD ? "tie direction" : "rounding";
    draft->blanks = problem_is(draft, "wu") ? "pixels coverage" : "rows";
}

/* Two pixels share each step of Wu's line, in no order that a student could know. */
static void put_coverages(problem_quiz *quiz, const rs_value *pixels, const rs_value *coverage) {
    api_put(&quiz->html, "<p>The coverage of each pixel, from 0 to 1:</p>\n<div>");
    for (size_t i = 0; i < pixels->count; i++) {
        api_put_format(&quiz->html, "%s(%lld, %lld)", i ? "<br>" : "",
                       (long long)pixels->pixels[i].x, (long long)pixels->pixels[i].y);
        problem_put_gap(quiz, ": ", coverage->numbers[i]);
    }
    api_put(&quiz->html, "</div>\n");
}

static void ask(problem_quiz *quiz) {
    const api_result *result = &quiz->solution->result;
    const rs_value *coverage = api_result_find(result, "coverage");
    problem_put_statement(quiz, NULL, "");
    if (coverage) {
        put_coverages(quiz, api_result_find(result, "pixels"), coverage);
    } else {
        problem_put_table(quiz, "k", "p x y px py");
    }
}

const problem_generator api_line_problems = {"bresenham midpoint dda slope-intercept wu", make_line,
                                             "pixels coverage", ask};
