/* Planes, and the points and lines near them, in generator 2. */
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sum_problems.h"

#include <stdlib.h>

/* The points p with normal·p = level. */
typedef struct flat {
    problem_point normal;
    int level;
} flat;

static int height_above(flat plane, problem_point point) {
    return sum_dot(plane.normal, point) - plane.level;
}

/* As "2x − y + 3z + 5 = 0". */
static void put_plane(problem_draft *draft, flat plane) {
    static const char *const LETTERS[] = {"x", "y", "z", ""};
    const int terms[] = {plane.normal.x, plane.normal.y, plane.normal.z, -plane.level};
    bool first = true;
    api_put(&draft->task, "A plane has the equation ");
    for (size_t i = 0; i < RS_COUNT(terms); i++) {
        if (!terms[i]) {
            continue;
        }
        api_put(&draft->task, terms[i] < 0 ? (first ? "−" : " − ") : first ? "" : " + ");
        if (abs(terms[i]) > 1 || !*LETTERS[i]) {
            api_put_format(&draft->task, "%d", abs(terms[i]));
        }
        api_put(&draft->task, LETTERS[i]);
        first = false;
    }
    api_put(&draft->task, " = 0.");
    api_put_format(&draft->fields, ",\"plane\":{\"a\":%d,\"b\":%d,\"c\":%d,\"d\":%d}", terms[0],
                   terms[1], terms[2], terms[3]);
}

/* Asks for the equation of the plane through `corner` that has these two sides. */
static void put_three_points(problem_draft *draft, problem_point corner, problem_point u,
                             problem_point v) {
    const problem_point points[] = {corner, sum_along(corner, 1, u), sum_along(corner, 1, v)};
    api_put(&draft->task, "A plane passes through ");
    problem_put_points(draft, "points", points, 3, true, "A");
    api_put(&draft->task, ".");
    problem_ask(draft, (problem_part){"equation", "its equation, as ax + by + cz + d = 0", 2,
                                      .any_scale = true});
}

static void put_side(problem_draft *draft, flat plane, problem_point point) {
    put_plane(draft, plane);
    api_put(&draft->task, " Its front is where that equation's left-hand side is positive.");
    sum_put_vector(draft, " P is the point ", "point", point, true);
    api_put(&draft->task, ".");
    problem_ask(draft, (problem_part){"side", "the side on which P lies: front, back or on",
                                      .kind = RS_VALUE_TEXT});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
    problem_ask(draft,
                (problem_part){"distance", "its distance from the plane", 5,
                               .rule = "It is negative if the point lies behind the plane."});
}

static void put_line(problem_draft *draft, flat plane, problem_point from, problem_point to) {
    put_plane(draft, plane);
    sum_put_vector(draft, " A line runs through P", "from", from, true);
    sum_put_vector(draft, " and Q", "to", to, true);
    api_put(&draft->task, ", and on without end both ways.");
    problem_ask(draft, (problem_part){"point", "the point at which it crosses the plane",
                                      .form = "or else the word \"parallel\"", .padded = true});
    problem_round(draft, PROBLEM_OR_FRACTIONS, 2);
}

/* A vector at right angles to `normal`. */
static problem_point draw_across(problem_draft *draft, problem_point normal, int most) {
    problem_point across;
    do {
        across = sum_cross(normal, sum_draw_vector(draft, true, most));
    } while (!sum_dot(across, across) && problem_try_again(draft));
    return across;
}

/* Only a medium normal is sure to have a whole length. */
static void make_from_points(problem_draft *draft) {
    static const int SIZES[] = {[API_EASY] = 3, [API_MEDIUM] = 5, [API_HARD] = 7};
    int most = SIZES[draft->difficulty];
    problem_point corner = sum_draw_vector(draft, true, most + 1);
    problem_point u;
    problem_point v;
    problem_point normal;
    do {
        u = sum_draw_vector(draft, true, most);
        v = sum_draw_vector(draft, true, most);
        normal = sum_cross(u, v);
    } while ((sum_has_zero(normal) || !sum_dot(normal, corner) ||
              (draft->difficulty == API_MEDIUM) == !sum_whole_length(normal)) &&
             problem_try_again(draft));
    put_three_points(draft, corner, u, v);
    if (draft->difficulty != API_EASY) {
        problem_ask(draft, (problem_part){"unit_normal", "its unit normal"});
        problem_round(draft, PROBLEM_OR_FRACTIONS, 3);
        draft->conventions = "front";
    }
}

/* A point on the plane is rare, since "on, at 0" could be guessed. */
static void make_side(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    bool easy = draft->difficulty == API_EASY;
    problem_point normal =
        hard ? sum_draw_vector(draft, true, 7) : sum_draw_pythagorean(draft, true, easy ? 7 : 15);
    problem_point point = sum_draw_vector(draft, true, easy ? 6 : 9);
    bool on = hard && !problem_draw(draft, 0, 9);
    int level = 0;
    do {
        int height = hard ? problem_draw_signed(draft, 15, 70)
                          : sum_whole_length(normal) * problem_draw_signed(draft, 2, 14);
        level = sum_dot(normal, point) - (on ? 0 : height);
    } while (!level && !on && problem_try_again(draft));
    put_side(draft, (flat){normal, level}, point);
}

/* An easy line crosses between its two points, and a medium one may cross beyond them; both do so
 * at a whole point. */
static void make_line(problem_draft *draft) {
    bool easy = draft->difficulty == API_EASY;
    bool hard = draft->difficulty == API_HARD;
    bool parallel = !easy && !problem_draw(draft, 0, 11);
    problem_point normal = sum_draw_vector(draft, true, easy ? 3 : 5);
    problem_point hit = sum_draw_vector(draft, true, 6);
    problem_point step;
    do {
        step = sum_draw_vector(draft, true, hard ? 4 : 3);
        normal = parallel ? sum_draw_vector(draft, true, 5) : normal;
    } while (!sum_dot(normal, step) != parallel && problem_try_again(draft));
    int before = easy ? problem_draw(draft, 1, 3) : problem_draw_signed(draft, 1, 3);
    int after = 0;
    do {
        after = problem_draw(draft, 1, 3);
    } while (abs(before) == after && problem_try_again(draft));
    flat plane = {normal, sum_dot(normal, hit)};
    problem_point from = sum_along(hit, -before, step);
    problem_point to = sum_along(hit, after, step);
    if (hard || parallel) {
        int shift = problem_draw_signed(draft, 1, 9);
        plane.level += shift;
    }
    put_line(draft, plane, from, to);
}

static void make_plane(problem_draft *draft) {
    (problem_is(draft, "from-points") ? make_from_points
     : problem_is(draft, "side")      ? make_side
                                      : make_line)(draft);
}

enum { SLANTED, FACES_AXIS, UPRIGHT, HOLDS_ORIGIN, HOLDS_POINT, PARALLEL, KIND_COUNT };

static const char *const KINDS[KIND_COUNT + 1] = {
    [SLANTED] = "the plane cuts all three axes",
    [FACES_AXIS] = "the plane is at right angles to an axis",
    [UPRIGHT] = "the plane is parallel to the z axis",
    [HOLDS_ORIGIN] = "the plane passes through the origin",
    [HOLDS_POINT] = "the first point lies on the plane",
    [PARALLEL] = "the line, if there is one, is parallel to the plane",
};

static problem_point draw_edge_normal(problem_draft *draft) {
    problem_point normal = sum_draw_vector(draft, draft->kind != UPRIGHT, 4);
    if (draft->kind != FACES_AXIS) {
        return normal;
    }
    int axis = problem_draw(draft, 0, 2);
    return sum_times(normal.x, (problem_point){axis == 0, axis == 1, axis == 2});
}

static void make_edge_case(problem_draft *draft) {
    problem_point normal = draw_edge_normal(draft);
    problem_point held = draw_across(draft, normal, 2);
    if (draft->kind != HOLDS_ORIGIN) {
        held = sum_along(held, problem_draw_signed(draft, 1, 3), normal);
    }
    flat plane = {normal, sum_dot(normal, held)};
    problem_point across = draw_across(draft, normal, 2);
    if (problem_is(draft, "from-points")) {
        put_three_points(draft, held, across, sum_cross(normal, across));
        return;
    }
    problem_point point = held;
    while (draft->kind != HOLDS_POINT && !height_above(plane, point) && problem_try_again(draft)) {
        point = sum_draw_vector(draft, true, 9);
    }
    if (problem_is(draft, "side")) {
        put_side(draft, plane, point);
        return;
    }
    int rise = draft->kind == PARALLEL ? 0 : problem_draw_signed(draft, 1, 3);
    put_line(draft, plane, point, sum_along(sum_along(point, 1, across), rise, normal));
}

const problem_generator api_plane_problems_2 = {"from-points side line", make_plane, .kinds = KINDS,
                                                .make_edge_case = make_edge_case};
