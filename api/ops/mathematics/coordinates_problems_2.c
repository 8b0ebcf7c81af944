/* Changes of coordinates, in generator 2. */
#include "api/ops/mathematics/mathematics.h"
#include "api/ops/shared/sum_problems.h"

typedef enum axes { PLANE, POLAR, SPACE, CYLINDRICAL, SPHERICAL } axes;

static const struct {
    const char *name, *words;
} SYSTEMS[] = {
    [PLANE] = {"cartesian", "Cartesian coordinates (x, y)"},
    [POLAR] = {"polar", "polar coordinates (r, θ)"},
    [SPACE] = {"cartesian", "Cartesian coordinates (x, y, z)"},
    [CYLINDRICAL] = {"cylindrical", "cylindrical coordinates (r, θ, z)"},
    [SPHERICAL] = {"spherical", "spherical coordinates (ρ, θ, φ)"},
};

static void put_change(problem_draft *draft, axes from, axes to, problem_point value) {
    api_put_format(&draft->fields, ",\"from\":\"%s\",\"to\":\"%s\"", SYSTEMS[from].name,
                   SYSTEMS[to].name);
    api_put_format(&draft->task, "A point has the %s", SYSTEMS[from].words);
    sum_put_vector(draft, " = ", "value", value, from >= SPACE);
    api_put(&draft->task, ". Angles are in degrees, and θ turns from the positive x axis towards "
                          "the positive y axis.");
    problem_ask(draft, (problem_part){"value", rs_format(draft->ctx, "its %s", SYSTEMS[to].words)});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
}

/* It is never on an axis. Below hard, its sine and cosine are ones that students know. */
static int draw_angle(problem_draft *draft, int quadrants) {
    static const int KNOWN[] = {30, 45, 60};
    int within =
        draft->difficulty < API_HARD ? SUM_PICK(draft, KNOWN) : 5 * problem_draw(draft, 2, 16);
    return within + 90 * problem_draw(draft, 0, quadrants - 1);
}

/* Below hard, the distance that is asked for is whole. */
static problem_point draw_value(problem_draft *draft, axes from, axes to) {
    if (from == PLANE || from == SPACE) {
        if (draft->difficulty == API_HARD) {
            return sum_draw_vector(draft, true, 12);
        }
        problem_point point =
            sum_draw_pythagorean(draft, to == SPHERICAL, to == SPHERICAL ? 27 : 41);
        point.z = to == CYLINDRICAL ? problem_draw_signed(draft, 2, 12) : point.z;
        return point;
    }
    int radius = problem_draw(draft, 4, 24);
    int theta = draw_angle(draft, 4);
    int third = from == SPHERICAL ? draw_angle(draft, 2) : problem_draw_signed(draft, 2, 12);
    return (problem_point){radius, theta, third};
}

static void make_change(problem_draft *draft) {
    static const axes PAIRS[3][2][2] = {
        [API_EASY] = {{PLANE, POLAR}, {PLANE, POLAR}},
        [API_MEDIUM] = {{SPACE, CYLINDRICAL}, {SPACE, SPHERICAL}},
        [API_HARD] = {{SPACE, SPHERICAL}, {CYLINDRICAL, SPHERICAL}},
    };
    const axes *pair = SUM_PICK(draft, PAIRS[draft->difficulty]);
    int way = problem_draw(draft, 0, 1);
    axes from = pair[way];
    axes to = pair[!way];
    put_change(draft, from, to, draw_value(draft, from, to));
    bool finds_theta = to != PLANE && to != SPACE;
    draft->conventions = pair[1] == SPHERICAL ? (finds_theta ? "azimuth phi" : "phi")
                                              : (finds_theta ? "azimuth" : "");
}

enum { TO_CARTESIAN = 8 };

/* The z axis, where θ could be anything, is left out. */
static const char *const KINDS[] = {
    "x, y and z are positive",
    "x is negative and y is positive",
    "x and y are negative",
    "x is positive and y is negative",
    "z is negative",
    "x is 0",
    "y is 0 and x is negative",
    "z is 0",
    [TO_CARTESIAN] = "the point is given in spherical coordinates",
    NULL,
};

static void make_edge_case(problem_draft *draft) {
    static const problem_point SIGNS[TO_CARTESIAN] = {{1, 1, 1},  {-1, 1, 1}, {-1, -1, 1},
                                                      {1, -1, 1}, {1, 1, -1}, {0, 1, 1},
                                                      {-1, 0, 1}, {1, 1, 0}};
    if (draft->kind == TO_CARTESIAN) {
        problem_point value = draw_value(draft, SPHERICAL, SPACE);
        value.z %= 90; /* so that it may be measured from the axis or from the plane */
        put_change(draft, SPHERICAL, SPACE, value);
        return;
    }
    problem_point sign = SIGNS[draft->kind];
    problem_point size = problem_draw_point(draft, 2, 20);
    int z = sign.z * problem_draw(draft, 2, 20);
    put_change(draft, SPACE, SPHERICAL, (problem_point){sign.x * size.x, sign.y * size.y, z});
}

const problem_generator api_coordinates_problems_2 = {"convert", make_change, .kinds = KINDS,
                                                      .make_edge_case = make_edge_case};
