/* Points to clip, in generator 2. */
#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/window_problems.h"

static void put_test(problem_draft *draft, const problem_window *w, problem_point point) {
    api_put(&draft->task, "Test the point ");
    problem_put_point(draft, "point", point);
    problem_put_window(draft, w);
    api_put(&draft->task, ". The window's border is inside it.");
}

/* Below, within or above the range, for a side of −1, 0 or 1. A hard one is at a limit or 1 past.
 */
static int draw_coordinate(problem_draft *draft, int least, int most, int side) {
    bool hard = draft->difficulty == API_HARD;
    if (side) {
        return (side < 0 ? least : most) + side * problem_draw(draft, 1, hard ? 1 : 5);
    }
    return !hard                       ? problem_draw(draft, least + 1, most - 1)
           : problem_draw(draft, 0, 1) ? least
                                       : most;
}

/* The outcode says whether the point is visible, and is harder to guess. */
static void make_point_clip(problem_draft *draft) {
    problem_window w = problem_draw_window(draft, false);
    if (draft->difficulty == API_MEDIUM) {
        problem_point shift = problem_draw_point(draft, 11, 25);
        w.min = (problem_point){w.min.x - shift.x, w.min.y - shift.y};
        w.max = (problem_point){w.max.x - shift.x, w.max.y - shift.y};
    }
    /* Of the nine regions, the middle is the readiest guess, so it has half the others' chance. */
    int region = problem_draw(draft, 5, 21) % 9;
    int x = draw_coordinate(draft, w.min.x, w.max.x, region % 3 - 1);
    int y = draw_coordinate(draft, w.min.y, w.max.y, region / 3 - 1);
    put_test(draft, &w, (problem_point){x, y});
    problem_ask(draft, (problem_part){"outcode", "the point's four-bit outcode"});
    draft->conventions = "bits";
}

static const char *const KINDS[] = {
    "the point is inside the window",
    "the point is to the left of the window",
    "the point is to the right of the window",
    "the point is below the window",
    "the point is above the window",
    "the point is beyond two edges at once",
    "the point is on an edge",
    "the point is on a corner",
    "the point is in line with an edge, but outside the window",
    NULL,
};

/* Beside KINDS. From FIRST_TURNED on, any side will do. */
static const problem_point SKETCHES[] = {{3, 5},   {-2, 3}, {10, 5}, {5, -2}, {3, 10},
                                         {-2, 11}, {0, 3},  {0, 0},  {0, 10}};
enum { FIRST_TURNED = 5 };
_Static_assert(RS_COUNT(SKETCHES) + 1 == RS_COUNT(KINDS), "each kind has a sketch");

static void make_edge_case(problem_draft *draft) {
    int turns = draft->kind < FIRST_TURNED ? 0 : problem_draw(draft, 0, 3);
    problem_point point;
    problem_window w = problem_place_sketch(draft, &SKETCHES[draft->kind], 1, turns, &point);
    put_test(draft, &w, point);
    problem_ask(draft,
                (problem_part){"visible", "the verdict", .form = "\"visible\" or \"rejected\""});
}

const problem_generator api_clip_point_problems_2 = {"outcode", make_point_clip, .kinds = KINDS,
                                                     .make_edge_case = make_edge_case};
