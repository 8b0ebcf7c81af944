/* Points to project. */
#include "api/ops/project/project.h"
#include "api/problems/generator.h"

static void put_orthographic(problem_draft *draft) {
    int at = problem_draw_signed(draft, 10, 12);
    if (draft->difficulty == API_HARD) {
        int odd = problem_draw(draft, 0, 2);
        int normal[] = {2, 2, 2};
        normal[odd] = problem_draw_signed(draft, 1, 1);
        api_put_format(&draft->fields, ",\"plane\":{\"point\":[0,0,%d],\"normal\":[%d,%d,%d]}", at,
                       normal[0], normal[1], normal[2]);
        api_put_format(
            &draft->task,
            " orthographically onto the plane through (0, 0, %d) with normal (%d, %d, %d)", at,
            normal[0], normal[1], normal[2]);
        return;
    }
    char axis = "zxy"[draft->difficulty == API_EASY ? 0 : problem_draw(draft, 1, 2)];
    api_put_format(&draft->fields, ",\"plane\":{\"%c\":%d}", axis, at);
    api_put_format(&draft->task, " orthographically onto the plane %c = %d", axis, at);
}

static void put_axonometric(problem_draft *draft) {
    if (draft->difficulty == API_EASY) {
        api_put(&draft->fields, ",\"view\":\"isometric\"");
        api_put(&draft->task, " isometrically: rotate by -45° about the y-axis, then by 35.26° "
                              "about the x-axis, and set z to 0");
        return;
    }
    int azimuth = 30 * problem_draw(draft, 1, 2);
    int elevation = draft->difficulty == API_HARD ? 5 * problem_draw(draft, 3, 5) : 45;
    api_put_format(&draft->fields, ",\"azimuth\":%d,\"elevation\":%d", azimuth, elevation);
    api_put_format(&draft->task,
                   " axonometrically: rotate by -%d° about the y-axis, then by %d° about the "
                   "x-axis, and set z to 0",
                   azimuth, elevation);
}

static void put_oblique(problem_draft *draft) {
    int angle = 15 * problem_draw(draft, 2, 4);
    const char *depth = draft->difficulty == API_EASY ? "cavalier" : "cabinet";
    api_put_format(&draft->fields, ",\"angle\":%d,\"depth\":\"%s\"", angle, depth);
    api_put_format(&draft->task,
                   " onto the plane z = 0 by a %s projection that draws the positive z-axis at %d° "
                   "to the x-axis",
                   depth, angle);
}

/* Each point lies beyond the plane, so w is never 1 and the divide shows. */
static void place_for_perspective(problem_draft *draft, problem_point *at, int count,
                                  problem_point *eye, int *plane) {
    static const int HALVES[3][4] = {{4, 4, 8, 8}, {4, 5, 8, 10}, {3, 5, 6, 7}}; /* of w */
    int distance = 2 * problem_draw(draft, 1, 5);
    *eye = draft->difficulty == API_HARD ? problem_draw_offset(draft, 4) : (problem_point){0};
    *plane = draft->difficulty == API_EASY     ? 0
             : draft->difficulty == API_MEDIUM ? -distance
                                               : problem_draw(draft, 1, 3);
    eye->z = *plane + distance;
    for (int i = 0; i < count; i++) {
        at[i].z = eye->z - distance / 2 * HALVES[draft->difficulty][problem_draw(draft, 0, 3)];
        at[i].x = eye->x + 2 * at[i].x;
        at[i].y = eye->y + 2 * at[i].y;
    }
}

static void make_projection(problem_draft *draft) {
    problem_point at[4];
    problem_point eye = {0};
    int plane = 0;
    int count = 2 + (int)draft->difficulty;
    for (int i = 0; i < count; i++) {
        do {
            at[i] = problem_draw_offset(draft, 8);
        } while (((i > 0 && at[i].x == at[i - 1].x) || (i > 1 && at[i].x == at[i - 2].x) ||
                  (i > 2 && at[i].x == at[0].x)) &&
                 problem_try_again(draft));
        at[i].z = problem_draw(draft, 2, 8);
    }
    if (problem_is(draft, "perspective")) {
        place_for_perspective(draft, at, count, &eye, &plane);
    }
    api_put(&draft->task, "Project the points ");
    problem_put_points(draft, "points", at, count, true, "A");
    if (problem_is(draft, "perspective")) {
        api_put_format(&draft->fields, ",\"eye\":[%d,%d,%d],\"plane\":{\"z\":%d}", eye.x, eye.y,
                       eye.z, plane);
        api_put_format(&draft->task,
                       " in perspective onto the plane z = %d, with the eye at (%d, %d, %d)", plane,
                       eye.x, eye.y, eye.z);
    } else {
        (problem_is(draft, "oblique")       ? put_oblique
         : problem_is(draft, "axonometric") ? put_axonometric
                                            : put_orthographic)(draft);
    }
    bool turns = problem_is(draft, "axonometric");
    api_put(&draft->task, ". Give each image as (x, y, z)");
    api_put(&draft->task, turns || problem_is(draft, "oblique") ? ", to two decimal places." : ".");
    draft->conventions = turns ? "handedness" : "";
}

const problem_generator api_project_problems = {"orthographic axonometric oblique perspective",
                                                make_projection, "points"};
