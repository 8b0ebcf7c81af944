/* Lines, circles, ellipses and polygons to fill. */
#include "api/problems/generator.h"

/* Whether the line ever passes half-way between two pixels. */
static bool meets_a_tie(int major, int minor) {
    for (int k = 1; k < major; k++) {
        if (2 * k * minor % (2 * major) == major) {
            return true;
        }
    }
    return false;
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
        suits = decides ? meets_a_tie(run.x, run.y) == hard : hard || 1000 % run.x == 0;
    } while ((!suits || 2 * run.y == run.x) && problem_try_again(draft));
    return run;
}

static const char *line_method(const problem_draft *draft) {
    return problem_is(draft, "bresenham")  ? "Bresenham's algorithm"
           : problem_is(draft, "midpoint") ? "the midpoint algorithm"
           : problem_is(draft, "dda")      ? "the DDA algorithm"
           : problem_is(draft, "wu")       ? "Wu's algorithm"
                                           : "the slope-intercept equation";
}

void problem_make_line(problem_draft *draft) {
    static const int OCTANTS[3][2] = {{0, 0}, {1, 2}, {3, 7}};
    bool decides = problem_is(draft, "bresenham") || problem_is(draft, "midpoint");
    problem_point run = draw_run(draft, decides);
    int octant = problem_draw_graded(draft, OCTANTS); /* bits: steep, falling, leftward */
    run = octant & 1 ? (problem_point){run.y, run.x, 0} : run;
    run.y *= octant & 2 ? -1 : 1;
    run.x *= octant & 4 ? -1 : 1;
    problem_point from = problem_draw_point(draft, draft->difficulty == API_HARD ? -9 : 1, 15);
    from.y -= draft->difficulty == API_MEDIUM && run.y < 0 ? run.y : 0;
    api_put_format(&draft->task, "Use %s to draw the line from ", line_method(draft));
    problem_put_point(draft, "from", from);
    api_put(&draft->task, " to ");
    problem_put_point(draft, "to", (problem_point){from.x + run.x, from.y + run.y, 0});
    api_put(&draft->task,
            decides ? ". For each step, give the decision value p and the pixel chosen."
            : problem_is(draft, "wu") ? ". Give each pixel and how much of it is covered."
                                      : ". For each step, give x, y and the pixel plotted.");
    draft->conventions = decides && draft->difficulty == API_HARD ? "tie direction" : "rounding";
}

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

static void put_angle_step(problem_draft *draft) {
    static const int STEPS[] = {15, 9, 5};
    if (problem_is(draft, "polar")) {
        api_put_format(&draft->fields, ",\"angle_step\":%d", STEPS[draft->difficulty]);
        api_put_format(&draft->task, " Take steps of %d°.", STEPS[draft->difficulty]);
    }
}

void problem_make_circle(problem_draft *draft) {
    static const int RADII[3][2] = {{6, 9}, {10, 14}, {15, 20}};
    int radius = problem_draw_graded(draft, RADII);
    api_put_format(&draft->fields, ",\"radius\":%d", radius);
    api_put_format(&draft->task, "Use %s to draw the circle of radius %d", round_method(draft),
                   radius);
    put_round_task(draft, "one octant");
    put_angle_step(draft);
    draft->conventions = problem_is(draft, "midpoint") ? "tie" : "";
}

/* Each region has two steps or more, and an even rx keeps the first decision value whole. */
void problem_make_ellipse(problem_draft *draft) {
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
    api_put_format(&draft->fields, ",\"rx\":%d,\"ry\":%d", rx, ry);
    api_put_format(&draft->task, "Use %s to draw the ellipse with rx = %d and ry = %d",
                   round_method(draft), rx, ry);
    put_round_task(draft, "the quadrant from its top to its right");
    put_angle_step(draft);
}

enum { BOTTOM, RIGHT, RIGHT_PEAK, NOTCH, LEFT_PEAK, LEFT, CORNERS };

/* Scan lines pass through LEFT and RIGHT, where a vertex counted twice shows; and a fill that runs
 * across the gap shows above NOTCH.
 *
 *     LEFT_PEAK     RIGHT_PEAK
 *             NOTCH
 *     LEFT              RIGHT
 *            BOTTOM
 */
static void draw_crown(problem_draft *draft, problem_point *at) {
    int rise = 2 + (int)draft->difficulty;
    at[BOTTOM] = problem_draw_point(draft, 1, 4);
    at[BOTTOM].x += 6;
    at[LEFT].y = at[BOTTOM].y + problem_draw(draft, 1, rise);
    at[RIGHT].y = at[BOTTOM].y + problem_draw(draft, 1, rise);
    at[NOTCH].y = (at[LEFT].y > at[RIGHT].y ? at[LEFT].y : at[RIGHT].y) + 1;
    at[NOTCH].x = at[BOTTOM].x + problem_draw(draft, -1, 1);
    for (int side = -1; side <= 1; side += 2) {
        problem_point *peak = &at[NOTCH - side];
        peak->x = at[NOTCH].x + side * problem_draw(draft, 2, 5);
        peak->y = at[NOTCH].y + problem_draw(draft, 2, rise);
        at[NOTCH - 2 * side].x = at[NOTCH].x + side * problem_draw(draft, 3, 6);
    }
}

static bool crown_suits(const problem_draft *draft, const problem_point *at, int count) {
    static const int FINEST[] = {2, 12, 0}; /* each 1/m is a multiple of one over this */
    int finest = FINEST[draft->difficulty];
    for (int i = 0; i < count; i++) {
        problem_point next = at[(i + 1) % count];
        if (problem_turn(at[i], next, at[(i + 2) % count]) == 0 ||
            (next.y != at[i].y && finest * (next.x - at[i].x) % (next.y - at[i].y))) {
            return false;
        }
    }
    return true;
}

void problem_make_fill(problem_draft *draft) {
    problem_point at[CORNERS] = {{0}};
    bool convex = problem_is(draft, "convex");
    int count = convex ? CORNERS - 1 : CORNERS;
    bool suits = false;
    do {
        draw_crown(draft, at);
        int left = at[LEFT_PEAK].y - at[NOTCH].y;
        int right = at[RIGHT_PEAK].y - at[NOTCH].y;
        suits = at[LEFT].y != at[RIGHT].y && (at[NOTCH].x - at[LEFT_PEAK].x) >= left &&
                (at[RIGHT_PEAK].x - at[NOTCH].x) >= right;
        if (convex) {
            at[NOTCH] = at[LEFT_PEAK];
            at[LEFT_PEAK] = at[LEFT];
        }
        suits = suits && crown_suits(draft, at, count) && (!convex || problem_is_convex(at, count));
    } while (!suits && problem_try_again(draft));
    bool flips = problem_is(draft, "edge") || problem_is(draft, "fence");
    api_put_format(&draft->task, "Use the %s algorithm to fill the %spolygon with vertices ",
                   !flips                      ? "scan-line"
                   : problem_is(draft, "edge") ? "edge-fill"
                                               : "fence-fill",
                   convex ? "convex " : "");
    problem_put_points(draft, "points", at, count, false, "");
    api_put(&draft->task, flips
                              ? ". Give the spans filled on each scan line y."
                              : ". For each scan line y, give the crossings and the spans filled.");
    draft->conventions = "span top_row";
}
