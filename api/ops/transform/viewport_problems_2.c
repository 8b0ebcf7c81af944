/* Points to map from a window to a viewport, in generator 2. */
#include "api/ops/transform/problems.h"

enum { POINTS = 3 };

typedef struct box {
    problem_point corner, size;
} box;

static void put_box(problem_draft *draft, const char *key, box it) {
    int right = it.corner.x + it.size.x;
    int top = it.corner.y + it.size.y;
    api_put_format(&draft->fields, ",\"%s\":[[%d,%d],[%d,%d]]", key, it.corner.x, it.corner.y,
                   right, top);
    api_put_format(&draft->task, "%s with corners (%d, %d) and (%d, %d)", key, it.corner.x,
                   it.corner.y, right, top);
}

static void put_map(problem_draft *draft, box window, box viewport, const problem_point *at) {
    api_put(&draft->task, "A ");
    put_box(draft, "window", window);
    api_put(&draft->task, " is mapped to a ");
    put_box(draft, "viewport", viewport);
    api_put(&draft->task, ". The points ");
    problem_put_points(draft, "points", at, POINTS, false, "A");
    api_put(&draft->task, " are in world coordinates.");
}

/* Strictly inside, and not in line. */
static void draw_inside(problem_draft *draft, box window, problem_point *at) {
    do {
        for (int i = 0; i < POINTS; i++) {
            at[i].x = window.corner.x + problem_draw(draft, 1, window.size.x - 1);
            at[i].y = window.corner.y + problem_draw(draft, 1, window.size.y - 1);
        }
    } while (!problem_turn(at[0], at[1], at[2]) && problem_try_again(draft));
}

/* In quarters: whole if easy, and otherwise never whole. */
static int draw_scale(problem_draft *draft) {
    if (draft->difficulty == API_EASY) {
        return 4 * problem_draw(draft, 2, 9);
    }
    int whole = problem_draw(draft, 0, 5);
    return 4 * whole + problem_draw(draft, 1, 3);
}

/* The scales differ, so that one taken for the other shows. */
static void make_viewport(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    problem_point scale = {0};
    do {
        scale.x = draw_scale(draft);
        scale.y = draw_scale(draft);
    } while (scale.x == scale.y && problem_try_again(draft));
    problem_point fours = problem_draw_point(draft, 2, 6);
    box window = {problem_draw_offset(draft, 12), {4 * fours.x, 4 * fours.y}};
    problem_point tens = problem_draw_point(draft, 2, 9);
    box viewport = {{10 * tens.x, 10 * tens.y}, {scale.x * fours.x, scale.y * fours.y}};
    problem_point at[POINTS] = {{0}};
    draw_inside(draft, window, at);
    put_map(draft, window, viewport, at);
    if (!hard) {
        problem_ask(draft, (problem_part){"scale", "the scale factors sx and sy"});
    } else if (problem_draw(draft, 0, 1)) {
        api_put(&draft->fields, ",\"flip_y\":true");
        api_put(&draft->task, " The screen's y-axis points down, so the top of the window goes to "
                              "the viewport's least y.");
    } else {
        api_put(&draft->fields, ",\"keep_aspect\":true");
        api_put(&draft->task, " Shapes must not be distorted: use the smaller scale factor for "
                              "both axes, and centre the picture in the viewport.");
    }
    if (draft->difficulty != API_EASY) {
        problem_round(draft, PROBLEM_EXACT, 2);
        problem_ask(draft, (problem_part){"matrix", "the 3×3 matrix of the mapping", 2});
        draft->conventions = "vectors";
    }
    problem_ask(draft, (problem_part){"points", "the images A', B' and C'", 3});
}

enum { AT_ORIGIN, OFF_ORIGIN, STRETCHED, NEGATIVE, SHRUNK, NORMALISED, ON_CORNERS, OUTSIDE };

static const char *const KINDS[] = {
    [AT_ORIGIN] = "the window and the viewport both start at the origin",
    [OFF_ORIGIN] = "neither the window nor the viewport starts at the origin",
    [STRETCHED] = "the two scale factors differ",
    [NEGATIVE] = "the window has negative coordinates",
    [SHRUNK] = "the viewport is smaller than the window",
    [NORMALISED] = "the viewport is the unit square",
    [ON_CORNERS] = "a point is a corner of the window",
    [OUTSIDE] = "a point lies outside the window",
    NULL,
};

static void make_edge_case(problem_draft *draft) {
    problem_point tens = problem_draw_point(draft, 1, 2);
    box window = {problem_draw_point(draft, 5, 20), {10 * tens.x, 10 * tens.y}};
    box viewport = {problem_draw_point(draft, 1, 3), {20 * tens.x, 20 * tens.y}};
    if (draft->kind == AT_ORIGIN) {
        window.corner = viewport.corner = (problem_point){0};
    } else if (draft->kind == STRETCHED) {
        viewport.size.x = 30 * tens.x;
    } else if (draft->kind == NEGATIVE) {
        window.corner = problem_draw_point(draft, -30, -8);
    } else if (draft->kind == SHRUNK) {
        viewport.size = (problem_point){7 * tens.x, 7 * tens.y};
    } else if (draft->kind == NORMALISED) {
        viewport = (box){{0}, {1, 1}};
    }
    problem_point at[POINTS] = {{0}};
    draw_inside(draft, window, at);
    if (draft->kind == ON_CORNERS) {
        at[0] = window.corner;
        at[2] = (problem_point){at[0].x + window.size.x, at[0].y + window.size.y};
    } else if (draft->kind == OUTSIDE) {
        at[1].x = window.corner.x + window.size.x + problem_draw(draft, 1, 5);
    }
    put_map(draft, window, viewport, at);
    problem_ask(draft, (problem_part){"points", "their images in order, unclipped"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
}

const problem_generator api_viewport_problems_2 = {"homogeneous", make_viewport, .kinds = KINDS,
                                                   .make_edge_case = make_edge_case};
