/* Circles and ellipses to draw. */
#include "api/ops/round/problems.h"
#include "api/problems/quiz.h"

static void put_round_task(problem_draft *draft, const char *part) {
    bool decides = problem_is(draft, "midpoint") || problem_is(draft, "bresenham");
    api_put(&draft->task, " centred at ");
    problem_put_point(draft, "center", problem_draw_offset(draft, 9));
    api_put_format(&draft->task, ". Work through %s, giving %s at each step.", part,
                   decides ? "the decision value p and the pixel chosen" : "the pixel plotted");
}

static const char *round_method(const problem_draft *draft) {
    return problem_is(draft, "bresenham")  ? "Bresenham's algorithm"
           : problem_is(draft, "midpoint") ? "the midpoint algorithm"
           : problem_is(draft, "direct")   ? "the Cartesian equation"
                                           : "the polar equations";
}

void problem_put_circle(problem_draft *draft, int radius) {
    api_put_format(&draft->fields, ",\"radius\":%d", radius);
    api_put_format(&draft->task, "Use %s to draw the circle of radius %d", round_method(draft),
                   radius);
}

void problem_put_ellipse(problem_draft *draft, int rx, int ry) {
    api_put_format(&draft->fields, ",\"rx\":%d,\"ry\":%d", rx, ry);
    api_put_format(&draft->task, "Use %s to draw the ellipse with rx = %d and ry = %d",
                   round_method(draft), rx, ry);
}

void problem_put_direct_regions(problem_draft *draft) {
    if (problem_is(draft, "direct")) {
        api_put(&draft->task,
                " Step x until a pixel has ry²x ≥ rx²y, or until y would fall by more "
                "than 1; then step y.");
    }
}

static void put_angle_step(problem_draft *draft) {
    static const int STEPS[] = {15, 9, 5};
    if (problem_is(draft, "polar")) {
        api_put_format(&draft->fields, ",\"angle_step\":%d", STEPS[draft->difficulty]);
        api_put_format(&draft->task, " Take steps of %d°.", STEPS[draft->difficulty]);
    }
}

static void make_circle(problem_draft *draft) {
    static const int RADII[3][2] = {{6, 9}, {10, 14}, {15, 20}};
    int radius = problem_draw_graded(draft, RADII);
    problem_put_circle(draft, radius);
    put_round_task(draft, "one octant");
    if (problem_is(draft, "direct")) {
        api_put(&draft->task,
                " Measured from the centre, step x from 0 for as long as the pixel has x ≤ y.");
    }
    put_angle_step(draft);
    draft->conventions = problem_is(draft, "midpoint") ? "tie" : "";
    draft->blanks = "rows";
}

/* Each region has two steps or more, and an even rx keeps the first decision value whole. */
static void make_ellipse(problem_draft *draft) {
    static const int WIDTHS[3][2] = {{6, 8}, {6, 10}, {5, 12}};
    static const int HEIGHTS[3][2] = {{4, 7}, {5, 9}, {7, 13}};
    int rx = 0;
    int ry = 0;
    bool suits = false;
    do {
        rx = problem_draw_graded(draft, WIDTHS);
        ry = problem_draw_graded(draft, HEIGHTS);
        int least = rx < ry ? rx : ry;
        suits = rx != ry && least * least * least * least >= 4 * (rx * rx + ry * ry) &&
                (draft->difficulty == API_HARD || rx % 2 == 0) &&
                (draft->difficulty != API_EASY || rx > ry);
    } while (!suits && problem_try_again(draft));
    problem_put_ellipse(draft, rx, ry);
    put_round_task(draft, problem_is(draft, "polar") ? "the quadrant from its right to its top"
                                                     : "the quadrant from its top to its right");
    problem_put_direct_regions(draft);
    put_angle_step(draft);
    draft->blanks = "rows";
}

static void ask(problem_quiz *quiz) {
    problem_put_statement(quiz, NULL, " Measure x and y from the centre.");
    if (problem_quiz_is(quiz, "midpoint bresenham")) {
        problem_put_table(quiz, "region k", "p x y");
    } else {
        problem_put_table(quiz, "k region angle", "px py");
    }
}

const problem_generator api_circle_problems = {"midpoint bresenham direct polar", make_circle,
                                               "octant", ask};
const problem_generator api_ellipse_problems = {"midpoint direct polar", make_ellipse, "quadrant",
                                                ask};
