/* Circles and ellipses to draw, in generator 2. The working depends only on the size, so the sizes
 * range widely, and some mirrored pixels are asked for, which depend on the centre. */
#include "api/ops/round/problems.h"

enum { MILLION = 1000000, DEGREE = 17453 /* in millionths of a radian */ };

static bool decides(const problem_draft *draft) {
    return problem_is(draft, "midpoint") || problem_is(draft, "bresenham");
}

/* In millionths, by its series, for up to 90°. */
static int64_t sine(int degrees) {
    int64_t angle = (int64_t)degrees * DEGREE;
    int64_t sum = 0;
    for (int64_t term = angle, n = 1; term; n += 2) {
        sum += term;
        term = -term * angle / MILLION * angle / MILLION / ((n + 1) * (n + 2));
    }
    return sum;
}

/* Whether a value, once written to two places, might round to another pixel than it should. */
static bool is_near_a_half(int64_t hundredths) {
    return hundredths % 100 == 49 || hundredths % 100 == 50;
}

static bool sines_round_plainly(int radius, int step) {
    bool plain = true;
    for (int angle = step; angle < 90; angle += step) {
        plain &= !is_near_a_half(radius * sine(angle) / (MILLION / 100));
    }
    return plain;
}

/* Of b√(1 − x²/a²), for x up to `last`. */
static bool roots_round_plainly(int64_t a, int64_t b, int64_t last) {
    bool plain = true;
    int64_t hundredths = 100 * b;
    for (int64_t x = 1; x <= last; x++) {
        while (hundredths * hundredths * a * a > 10000 * b * b * (a * a - x * x)) {
            hundredths--;
        }
        plain &= !is_near_a_half(hundredths);
    }
    return plain;
}

static void put_center(problem_draft *draft, problem_point center) {
    api_put(&draft->task, " centred at ");
    problem_put_point(draft, "center", center);
    api_put(&draft->task, ".");
}

static void put_angle_step(problem_draft *draft, int step) {
    if (problem_is(draft, "polar")) {
        api_put_format(&draft->fields, ",\"angle_step\":%d", step);
        api_put_format(&draft->task, " Take steps of %d°.", step);
    }
}

static const char *counted(problem_draft *draft, const char *before, int count, const char *after) {
    api_text words = {.ctx = draft->ctx};
    api_put_format(&words, "%s %d %s", before, count, after);
    const char *said = api_text_take(&words);
    return said ? said : "";
}

static void put_table(problem_draft *draft, const char *extent) {
    bool polar = problem_is(draft, "polar");
    api_put_format(&draft->task, " Work through %s, measuring x and y from the centre.", extent);
    api_put(&draft->task, polar ? " Keep four decimal places in sines and cosines." : "");
    if (!decides(draft)) {
        problem_round(draft, PROBLEM_ROUNDED, 2);
    }
}

/* `steps` is 0 for all. */
static void ask_for_rows(problem_draft *draft, int steps) {
    if (decides(draft)) {
        problem_ask(
            draft,
            (problem_part){
                "rows",
                steps ? counted(draft,
                                "the decision value p and the pixel chosen at each of the first",
                                steps, "steps")
                      : "the decision value p and the pixel chosen at each step",
                4, "p x y", steps, .tabled = true});
        return;
    }
    int points = steps ? steps + 1 : 0;
    problem_ask(draft,
                (problem_part){
                    "rows",
                    steps ? counted(draft, "x and y before rounding, and the pixel, at the first",
                                    points, "points, counting the start")
                          : "x and y before rounding, and the pixel, at each point",
                    4, "x y px py", points, .tabled = true});
}

static void ask_for_mirrors(problem_draft *draft, int count) {
    problem_ask(draft, (problem_part){"pixels",
                                      counted(draft, "the", count,
                                              "pixels that symmetry gives from the starting pixel "
                                              "and the next one, with the centre added"),
                                      1, .first = count});
}

static void make_circle(problem_draft *draft) {
    /* Each is small enough that y falls within the steps that are asked for. */
    static const int RADII[3][2] = {{8, 24}, {13, 56}, {30, 90}};
    static const int STEPS[] = {5, 8, 10};
    static const int ANGLE_STEPS[] = {15, 9, 5};
    bool polar = problem_is(draft, "polar");
    int steps = STEPS[draft->difficulty];
    int radius = 0;
    bool suits = false;
    do {
        radius = problem_draw_graded(draft, RADII);
        suits = polar ? sines_round_plainly(radius, ANGLE_STEPS[draft->difficulty])
                      : decides(draft) || roots_round_plainly(radius, radius, steps);
    } while (!suits && problem_try_again(draft));
    problem_put_circle(draft, radius);
    put_center(draft, problem_draw_offset(draft, 30));
    put_angle_step(draft, ANGLE_STEPS[draft->difficulty]);
    put_table(draft, polar ? "one octant" : "the start of one octant");
    if (decides(draft)) {
        problem_ask(draft,
                    (problem_part){
                        "rows",
                        counted(draft, "the decision value p at each of the first", steps, "steps"),
                        3, "p", steps, .tabled = true});
        problem_ask(draft, (problem_part){
                               "octant",
                               "the starting pixel, and the pixel that each of those steps chooses",
                               1, .first = steps + 1});
    } else {
        ask_for_rows(draft, polar ? 0 : steps);
    }
    ask_for_mirrors(draft, 12);
    draft->conventions = problem_is(draft, "midpoint") ? "start tie octant" : "octant";
}

/* The midpoint algorithm's steps in each region. Both are 0 if textbooks might differ: where p is
 * 0, the slope is just −1, or the walk falls short of the tip. */
static problem_point count_steps(int rx, int ry) {
    int a = rx * rx;
    int b = ry * ry;
    problem_point steps = {0};
    problem_point at = {0, ry};
    while (at.y > 0) {
        bool flat = !steps.y && b * at.x < a * at.y;
        /* Twice the midpoint. */
        int x = 2 * at.x + (flat ? 2 : 1);
        int y = 2 * at.y - (flat ? 1 : 2);
        int p = b * x * x + a * y * y - 4 * a * b;
        if (p == 0 || b * at.x == a * at.y) {
            return (problem_point){0};
        }
        ++*(flat ? &steps.x : &steps.y);
        at.x += flat || p < 0;
        at.y -= !flat || p > 0;
    }
    return at.x == rx ? steps : (problem_point){0};
}

/* An easy table stays in region 1, a medium one goes on into region 2, and a hard one is whole. */
static bool ellipse_suits(const problem_draft *draft, int rx, int ry, int first) {
    problem_point steps = count_steps(rx, ry);
    bool fits = draft->difficulty == API_EASY
                    ? steps.x >= first && rx % 2 == 0 && rx < ry * ry && rx < 2 * ry
                : draft->difficulty == API_MEDIUM
                    ? steps.x >= 3 && steps.x + 2 <= first && steps.x + steps.y >= first
                    : steps.x >= 3 && steps.y >= 3 && steps.x + steps.y <= 15;
    return fits &&
           (decides(draft) || (roots_round_plainly(rx, ry, rx) && roots_round_plainly(ry, rx, ry)));
}

static void put_quadrant(problem_draft *draft) {
    api_put(&draft->task,
            problem_is(draft, "polar") ? " Go from (rx, 0) to (0, ry)." : " Start from (0, ry).");
    problem_put_direct_regions(draft);
}

static void make_ellipse(problem_draft *draft) {
    static const int RADII[3][2] = {{5, 12}, {5, 16}, {5, 14}};
    static const int POLAR_RADII[3][2] = {{6, 20}, {8, 40}, {20, 60}};
    static const int STEPS[] = {5, 8, 0};
    static const int ANGLE_STEPS[] = {18, 15, 10};
    bool polar = problem_is(draft, "polar");
    int steps = polar ? 0 : STEPS[draft->difficulty];
    int angle_step = ANGLE_STEPS[draft->difficulty];
    int rx = 0;
    int ry = 0;
    bool suits = false;
    do {
        rx = problem_draw_graded(draft, polar ? POLAR_RADII : RADII);
        ry = problem_draw_graded(draft, polar ? POLAR_RADII : RADII);
        suits = polar ? sines_round_plainly(rx, angle_step) && sines_round_plainly(ry, angle_step)
                      : ellipse_suits(draft, rx, ry, steps);
    } while ((!suits || rx == ry) && problem_try_again(draft));
    problem_put_ellipse(draft, rx, ry);
    put_center(draft, problem_draw_offset(draft, 30));
    put_angle_step(draft, angle_step);
    put_quadrant(draft);
    if (decides(draft)) {
        api_put(&draft->task, " Region 2 begins once a pixel has ry²x ≥ rx²y.");
        problem_round(draft, PROBLEM_EXACT, 2);
    }
    put_table(draft, steps ? "the start of one quadrant" : "one quadrant");
    ask_for_rows(draft, steps);
    ask_for_mirrors(draft, 6);
}

/* Radii of up to 28 keep within 0 to 63. Steps of 9° miss 30°, where a value may be just a half. */
static void finish_edge_case(problem_draft *draft, const char *words) {
    problem_point center = problem_draw_point(draft, 28, 31);
    *(problem_draw(draft, 0, 1) ? &center.x : &center.y) += 4;
    put_center(draft, center);
    put_angle_step(draft, 9);
    problem_ask(draft, (problem_part){"pixels", words});
}

static const char *const CIRCLE_KINDS[] = {
    "the radius is odd",
    "the radius is even",
    "the radius is 0",
    "the radius is 1",
    "the radius is 2 or 3",
    "the radius is over 20",
    NULL,
};

static void make_circle_edge_case(problem_draft *draft) {
    /* Beside CIRCLE_KINDS: the least radius, the most, and the step between them. */
    static const int RADII[][3] = {{5, 19, 2}, {4, 20, 2}, {0, 0, 1},
                                   {1, 1, 1},  {2, 3, 1},  {21, 28, 1}};
    const int *radii = RADII[draft->kind];
    int index = problem_draw(draft, 0, (radii[1] - radii[0]) / radii[2]);
    problem_put_circle(draft, radii[0] + index * radii[2]);
    finish_edge_case(draft, "all the circle's pixels");
}

static const char *const ELLIPSE_KINDS[] = {
    "the ellipse is wider than it is tall",
    "the ellipse is taller than it is wide",
    "the radii are equal",
    "the ellipse is thin and lies flat",
    "the ellipse is thin and stands upright",
    "both radii are 1",
    "both radii are 0",
    NULL,
};
enum { EQUAL_RADII = 2 };

static void make_ellipse_edge_case(problem_draft *draft) {
    /* Beside ELLIPSE_KINDS: the ranges of rx and ry. */
    static const int RADII[][2][2] = {
        {{14, 24}, {8, 13}}, {{8, 13}, {14, 24}}, {{5, 20}},        {{18, 28}, {1, 2}},
        {{1, 2}, {18, 28}},  {{1, 1}, {1, 1}},    {{0, 0}, {0, 0}},
    };
    const int(*radii)[2] = RADII[draft->kind];
    int rx = problem_draw(draft, radii[0][0], radii[0][1]);
    int ry = draft->kind == EQUAL_RADII ? rx : problem_draw(draft, radii[1][0], radii[1][1]);
    problem_put_ellipse(draft, rx, ry);
    finish_edge_case(draft, "all the ellipse's pixels");
    problem_put_direct_regions(draft);
}

const problem_generator api_circle_problems_2 = {"midpoint bresenham direct polar", make_circle,
                                                 .kinds = CIRCLE_KINDS,
                                                 .make_edge_case = make_circle_edge_case};
const problem_generator api_ellipse_problems_2 = {"midpoint direct polar", make_ellipse,
                                                  .kinds = ELLIPSE_KINDS,
                                                  .make_edge_case = make_ellipse_edge_case};
