/* Points to project, in generator 2. */
#include "api/ops/project/project.h"
#include "api/problems/generator.h"

enum { POINTS = 3 };

static void put_rounding(problem_draft *draft) {
    api_put(&draft->task, " Work to four decimal places.");
    problem_round(draft, PROBLEM_ROUNDED, 2);
}

static int dot(problem_point a, problem_point b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static void draw_points(problem_draft *draft, problem_point *at) {
    do {
        for (int i = 0; i < POINTS; i++) {
            at[i] = problem_draw_offset(draft, 9);
            at[i].z = problem_draw(draft, 2, 9);
        }
    } while (!problem_turn(at[0], at[1], at[2]) && problem_try_again(draft));
}

static void put_points(problem_draft *draft, const problem_point *at) {
    api_put(&draft->task, "Project the points ");
    problem_put_points(draft, "points", at, POINTS, true, "A");
}

static void put_plane(problem_draft *draft, problem_point on, problem_point normal) {
    api_put_format(&draft->fields, ",\"plane\":{\"point\":[%d,%d,%d],\"normal\":[%d,%d,%d]}", on.x,
                   on.y, on.z, normal.x, normal.y, normal.z);
    api_put_format(
        &draft->task,
        " orthographically onto the plane through (%d, %d, %d) with normal (%d, %d, %d).", on.x,
        on.y, on.z, normal.x, normal.y, normal.z);
}

/* Turns have a sense only as seen from somewhere, and on axes of a stated hand. */
static void put_turns(problem_draft *draft, int azimuth, const char *elevation) {
    api_put_format(&draft->task,
                   ": rotate them %d° clockwise about the y-axis, then %s° anticlockwise about the "
                   "x-axis, each as seen from the positive end of the axis, and set z to 0.",
                   azimuth, elevation);
}

static void put_bearing(problem_draft *draft, int azimuth, int elevation) {
    api_put_format(&draft->fields, ",\"azimuth\":%d,\"elevation\":%d", azimuth, elevation);
    api_put(&draft->task, " axonometrically");
    put_turns(draft, azimuth, rs_num_text(rs_int(elevation)).text);
}

static void put_slant(problem_draft *draft, int angle, bool cabinet) {
    api_put_format(&draft->fields, ",\"angle\":%d,\"depth\":%s", angle, cabinet ? "0.5" : "1");
    api_put_format(&draft->task,
                   " onto the plane z = 0 by a %s projection that draws the positive z-axis %d° "
                   "anticlockwise from the positive x-axis.",
                   cabinet ? "cabinet" : "cavalier", angle);
}

static void put_eye(problem_draft *draft, problem_point eye, int plane) {
    api_put_format(&draft->fields, ",\"eye\":[%d,%d,%d],\"plane\":{\"z\":%d}", eye.x, eye.y, eye.z,
                   plane);
    api_put_format(&draft->task,
                   " in perspective onto the plane z = %d, with the eye at (%d, %d, %d).", plane,
                   eye.x, eye.y, eye.z);
}

/* Its length squared is 2 or 3; if hard, 5 or 10, so that the matrix is in tenths. */
static problem_point draw_normal(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    int parts[] = {1, 0, 0};
    parts[1] = hard ? problem_draw_signed(draft, 2, 3) : problem_draw_signed(draft, 1, 1);
    parts[2] = hard ? 0 : problem_draw(draft, -1, 1);
    int first = problem_draw(draft, 0, 2);
    return (problem_point){parts[first], parts[(first + 1) % 3], parts[(first + 2) % 3]};
}

/* No point is its own image, and only a hard image has a fraction. */
static bool drop_well(const problem_draft *draft, const problem_point *at, problem_point on,
                      problem_point normal) {
    for (int i = 0; i < POINTS; i++) {
        int height = dot(at[i], normal) - dot(on, normal);
        if (!height || (draft->difficulty != API_HARD && height % dot(normal, normal))) {
            return false;
        }
    }
    return true;
}

static void put_orthographic(problem_draft *draft, problem_point *at) {
    if (draft->difficulty == API_EASY) {
        char axis = "xyz"[problem_draw(draft, 0, 2)];
        int place = problem_draw_signed(draft, 10, 20);
        put_points(draft, at);
        api_put_format(&draft->fields, ",\"plane\":{\"%c\":%d}", axis, place);
        api_put_format(&draft->task, " orthographically onto the plane %c = %d.", axis, place);
        return;
    }
    problem_point normal = draw_normal(draft);
    problem_point on;
    do {
        on = problem_draw_offset(draft, 5);
        on.z = problem_draw_signed(draft, 1, 5);
        draw_points(draft, at);
    } while ((!dot(on, normal) || !drop_well(draft, at, on, normal)) && problem_try_again(draft));
    put_points(draft, at);
    put_plane(draft, on, normal);
}

static void put_axonometric(problem_draft *draft, problem_point *at) {
    put_points(draft, at);
    if (draft->difficulty == API_EASY) {
        api_put(&draft->fields, ",\"view\":\"isometric\"");
        api_put(&draft->task, " isometrically");
        put_turns(draft, 45, "35.264");
    } else {
        /* At 45°, a sine taken for a cosine would not show. */
        int azimuth = 45 + 5 * problem_draw_signed(draft, 1, 5);
        put_bearing(draft, azimuth, 5 * problem_draw(draft, 3, 8));
    }
    put_rounding(draft);
}

static void put_oblique(problem_draft *draft, problem_point *at) {
    put_points(draft, at);
    if (draft->difficulty != API_HARD) {
        bool cabinet = draft->difficulty == API_MEDIUM;
        int step = cabinet ? 5 * problem_draw_signed(draft, 1, 5) : 15 * problem_draw(draft, -1, 1);
        put_slant(draft, 45 + step, cabinet);
        put_rounding(draft);
        return;
    }
    problem_point along = problem_draw_offset(draft, 3);
    along.z = -problem_draw(draft, 4, 5);
    int plane = -problem_draw(draft, 1, 6);
    api_put_format(&draft->fields, ",\"direction\":[%d,%d,%d],\"plane\":{\"z\":%d}", along.x,
                   along.y, along.z, plane);
    api_put_format(&draft->task,
                   " obliquely onto the plane z = %d, along the direction (%d, %d, %d).", plane,
                   along.x, along.y, along.z);
}

/* Each point lies beyond the plane at its own depth, so that each divide shows. No value has more
 * than two decimal places. */
static void put_perspective(problem_draft *draft, problem_point *at) {
    static const int DISTANCES[] = {2, 4, 10};
    static const int HALVES[] = {4, 5, 8, 10}; /* of w */
    int distance = DISTANCES[problem_draw(draft, 0, 2)];
    problem_point eye =
        draft->difficulty == API_EASY ? (problem_point){0} : problem_draw_offset(draft, 5);
    int plane = draft->difficulty == API_HARD ? problem_draw_signed(draft, 1, 5) : 0;
    int first = problem_draw(draft, 0, 3);
    eye.z = plane + distance;
    for (int i = 0; i < POINTS; i++) {
        at[i] = (problem_point){eye.x + 2 * at[i].x, eye.y + 2 * at[i].y,
                                eye.z - distance / 2 * HALVES[(first + i) % 4]};
    }
    put_points(draft, at);
    put_eye(draft, eye, plane);
}

static void make_projection(problem_draft *draft) {
    bool turns = problem_is(draft, "axonometric");
    bool converges = problem_is(draft, "perspective");
    bool hard = draft->difficulty == API_HARD;
    problem_point at[POINTS];
    draw_points(draft, at);
    problem_round(draft, PROBLEM_EXACT, 2);
    (turns                          ? put_axonometric
     : converges                    ? put_perspective
     : problem_is(draft, "oblique") ? put_oblique
                                    : put_orthographic)(draft, at);
    if (hard) {
        problem_ask(draft, (problem_part){"matrix",
                                          converges ? "the 4×4 matrix of the projection, scaled so "
                                                      "that w is 1 for a point of the plane"
                                                    : "the 4×4 matrix of the projection",
                                          2});
    }
    problem_ask(draft, (problem_part){"points", "the images A', B' and C', each as (x, y, z)", 3});
    if (hard && turns) {
        problem_ask(
            draft, (problem_part){"foreshortening", "the foreshortening factors along x, y and z"});
    }
    static const char *const CONVENTIONS[2][2] = {{"", "handedness"},
                                                  {"vectors", "vectors handedness"}};
    draft->conventions = CONVENTIONS[hard][turns];
}

enum { POSITIVE, NEGATIVE, FAR_OFF, ON_AXIS, ON_PLANE, REPEATED, OTHER_SIDE };

static const char *const KINDS[] = {
    [POSITIVE] = "the points have positive x and y",
    [NEGATIVE] = "the points have negative x and y",
    [FAR_OFF] = "a point has coordinates in the thousands",
    [ON_AXIS] = "a point lies on the z-axis",
    [ON_PLANE] = "a point has z = 0",
    [REPEATED] = "two points are the same",
    [OTHER_SIDE] = "the points lie on both sides of z = 0",
    NULL,
};

/* Every point is in front of the eye. */
static void make_edge_case(problem_draft *draft) {
    problem_point at[POINTS];
    for (int i = 0; i < POINTS; i++) {
        at[i] = draft->kind == NEGATIVE ? problem_draw_point(draft, -20, -1)
                                        : problem_draw_point(draft, 1, 20);
        at[i].z = -problem_draw(draft, 1, 20);
    }
    problem_point odd = at[1];
    const problem_point seconds[] = {
        [POSITIVE] = odd,
        [NEGATIVE] = odd,
        [FAR_OFF] = {1000 + 97 * odd.x, 1000 + 89 * odd.y, 83 * odd.z - 1000},
        [ON_AXIS] = {0, 0, odd.z},
        [ON_PLANE] = {odd.x, odd.y, 0},
        [REPEATED] = at[0],
        [OTHER_SIDE] = {odd.x, odd.y, 1 + odd.x % 5},
    };
    at[1] = seconds[draft->kind];
    put_points(draft, at);
    problem_point drawn = problem_draw_point(draft, 2, 8);
    if (problem_is(draft, "orthographic")) {
        put_plane(draft, (problem_point){drawn.x, drawn.y, 0}, (problem_point){1, 2, drawn.x});
    } else if (problem_is(draft, "axonometric")) {
        put_bearing(draft, 10 * drawn.x, 5 * drawn.y);
    } else if (problem_is(draft, "oblique")) {
        put_slant(draft, 10 * drawn.x, drawn.y % 2);
    } else {
        put_eye(draft, (problem_point){drawn.x, drawn.y, problem_draw(draft, 8, 15)}, 0);
    }
    problem_ask(draft, (problem_part){"points", "the images in order, each as (x, y, z)"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
}

const problem_generator api_project_problems_2 = {"orthographic axonometric oblique perspective",
                                                  make_projection, .kinds = KINDS,
                                                  .make_edge_case = make_edge_case};
