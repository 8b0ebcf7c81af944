/* Points to test against a polygon, in generator 2. */
#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/problems/generator.h"

enum { MOST_VERTICES = 8 };

typedef struct test {
    int count;
    problem_point at[MOST_VERTICES];
    problem_point point;
} test;

static void put_test(problem_draft *draft, test shape, problem_point scale, problem_point shift) {
    for (int i = 0; i <= shape.count; i++) {
        problem_point *at = i < shape.count ? &shape.at[i] : &shape.point;
        *at = (problem_point){shift.x + scale.x * at->x, shift.y + scale.y * at->y};
    }
    api_put_format(&draft->task, "Use the %s rule to test whether the point ",
                   problem_is(draft, "winding") ? "nonzero winding number" : "even-odd");
    problem_put_point(draft, "point", shape.point);
    api_put(&draft->task, " is inside the polygon with vertices ");
    problem_put_points(draft, "points", shape.at, shape.count, false, "");
    api_put(&draft->task, ".");
}

static void ask_for_verdict(problem_draft *draft) {
    problem_ask(draft,
                (problem_part){"inside", "the verdict", .form = "\"inside\" or \"outside\""});
}

/* About the line y = 0: a base below it, then teeth that cross it, from right to left.
 *
 *       4     2
 *     - - - - - - -
 *          3
 *     0           1
 */
static void draw_comb(problem_draft *draft, test *shape) {
    int x = 0;
    for (int i = 0; i < shape->count; i++) {
        problem_point *at = &shape->at[(shape->count - i) % shape->count];
        bool is_base = i == 0 || i == shape->count - 1;
        x += problem_draw(draft, 2, 5);
        int height = is_base ? problem_draw(draft, 3, 5) : problem_draw(draft, 1, 2 + 2 * (i % 2));
        *at = (problem_point){x, i % 2 ? height : -height};
    }
}

/* Swapping two teeth makes the outline cross itself, so that the two rules can differ. */
static void tangle(test *shape) {
    problem_point tooth = shape->at[2];
    shape->at[2] = shape->at[shape->count - 1];
    shape->at[shape->count - 1] = tooth;
}

/* Those to the right of the point, or −1 if any is at the point or is no multiple of 1/`finest`. */
static int count_crossings(const test *shape, int finest) {
    int count = 0;
    for (int i = 0; i < shape->count; i++) {
        problem_point a = shape->at[i];
        problem_point b = shape->at[(i + 1) % shape->count];
        if ((a.y > 0) == (b.y > 0)) {
            continue;
        }
        int turn = problem_turn(a, b, shape->point);
        if (turn == 0 || finest * turn % (b.y - a.y)) {
            return -1;
        }
        count += (turn > 0) == (b.y > a.y);
    }
    return count;
}

static void make_test(problem_draft *draft) {
    static const int FINEST[] = {2, 12, 0};
    bool hard = draft->difficulty == API_HARD;
    test shape = {draft->difficulty == API_EASY ? 5 : 7};
    int wanted = problem_draw(draft, 1, shape.count - 1);
    do {
        draw_comb(draft, &shape);
        if (hard || (draft->difficulty == API_MEDIUM && problem_is(draft, "winding"))) {
            tangle(&shape);
        }
        shape.at[3].y = hard ? 0 : shape.at[3].y;
        shape.point.x = problem_draw(draft, shape.at[0].x, shape.at[1].x);
    } while (count_crossings(&shape, FINEST[draft->difficulty]) != wanted &&
             problem_try_again(draft));
    problem_point shift = problem_draw_point(draft, 6, 25);
    put_test(draft, shape, (problem_point){1, 1}, shift);
    api_put(&draft->task,
            " Number the edges from 0, so that edge 0 joins the first two vertices. Cast the ray "
            "to the right. An edge holds its lower end, but not its upper end.");
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
    problem_ask(draft,
                (problem_part){"rows",
                               "the x at which each edge in turn crosses the horizontal line "
                               "through the point, on either side of the point",
                               8, "x", .tabled = true, .form = "with a dash if it does not"});
    problem_ask(
        draft,
        problem_is(draft, "winding")
            ? (problem_part){"count", "the winding number", .counted = true,
                             .rule = "Count 1 for an edge that crosses the ray upward, and −1 for "
                                     "one that crosses it downward."}
            : (problem_part){"count", "the number of crossings on the ray", .counted = true});
    ask_for_verdict(draft);
}

static const char *const KINDS[] = {
    "the point is inside a convex polygon",
    "the point is outside, to the left of the polygon",
    "the point is in a notch of a concave polygon",
    "the point is inside a concave polygon",
    "the vertices run clockwise",
    "the point is level with a vertex that the outline passes through",
    "the point is level with a peak",
    "the point is level with a trough",
    "the point is level with a horizontal edge",
    "the outline winds round the point twice",
    NULL,
};

/* Beside KINDS, within 0 to 12. A ray meets the trouble whether it goes left or right. */
static const test SKETCHES[] = {
    {4, {{3, 0}, {11, 2}, {9, 10}, {0, 7}}, {5, 5}},
    {3, {{4, 0}, {12, 3}, {6, 10}}, {1, 5}},
    {5, {{0, 0}, {12, 1}, {11, 10}, {6, 3}, {1, 9}}, {6, 7}},
    {5, {{0, 0}, {12, 1}, {11, 10}, {6, 3}, {1, 9}}, {2, 5}},
    {4, {{0, 7}, {9, 10}, {11, 2}, {3, 0}}, {5, 5}},
    {4, {{5, 0}, {12, 5}, {7, 11}, {0, 5}}, {6, 5}},
    {7, {{0, 0}, {12, 1}, {11, 6}, {8, 3}, {6, 11}, {4, 3}, {1, 6}}, {6, 6}},
    {7, {{0, 0}, {12, 1}, {11, 9}, {9, 4}, {6, 11}, {3, 4}, {1, 9}}, {6, 4}},
    {8, {{0, 0}, {12, 0}, {12, 5}, {9, 5}, {8, 10}, {4, 10}, {3, 5}, {0, 5}}, {6, 5}},
    {5, {{6, 11}, {2, 0}, {12, 7}, {0, 7}, {10, 0}}, {6, 5}},
};
_Static_assert(RS_COUNT(SKETCHES) + 1 == RS_COUNT(KINDS), "each kind has a sketch");

static void make_edge_case(problem_draft *draft) {
    problem_point scale = problem_draw_point(draft, 1, 3);
    problem_point shift = problem_draw_point(draft, 1, 25);
    put_test(draft, SKETCHES[draft->kind], scale, shift);
    ask_for_verdict(draft);
}

const problem_generator api_inside_problems_2 = {"even-odd winding", make_test, .kinds = KINDS,
                                                 .make_edge_case = make_edge_case};
