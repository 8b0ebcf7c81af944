/* Light at a point, in generator 2. Levels are in hundredths, and their sum never passes 1, so
 * nothing hangs on whether it is clamped. */
#include "api/ops/shading/shading.h"
#include "api/ops/shared/sum_problems.h"

/* Each vector starts at the point, and has a whole length. */
typedef struct lit {
    problem_point point, normal, eye, lights[2];
    int light_count;
    bool on_sphere, fades;
} lit;

/* The cosine of the angle between two vectors, in hundredths. */
static int cosine(problem_point a, problem_point b) {
    return 100 * sum_dot(a, b) / (sum_whole_length(a) * sum_whole_length(b));
}

/* R, at |N|² times the length of L. */
static problem_point mirrored(problem_point normal, problem_point light) {
    return sum_along(sum_times(-sum_dot(normal, normal), light), 2 * sum_dot(normal, light),
                     normal);
}

/* R·V, in hundredths. */
static int highlight(const lit *at, problem_point light) {
    int lengths =
        sum_dot(at->normal, at->normal) * sum_whole_length(light) * sum_whole_length(at->eye);
    return 100 * sum_dot(mirrored(at->normal, light), at->eye) / lengths;
}

static bool within(int value, int least, int most) {
    return value >= least && value <= most;
}

/* An easy one is a 3-4-5 triangle that stands on the xz plane. */
static problem_point draw_way(problem_draft *draft) {
    if (draft->difficulty != API_EASY) {
        return sum_draw_pythagorean(draft, true, 11);
    }
    problem_point way = sum_draw_pythagorean(draft, false, 10);
    return problem_draw(draft, 0, 1) ? way : (problem_point){0, way.y, way.x};
}

/* The eye and one light, with N·L and R·V in these ranges. */
static void draw_view(problem_draft *draft, lit *at, const int facing[2], const int shine[2]) {
    at->light_count = 1;
    do {
        at->eye = draw_way(draft);
        at->lights[0] = draw_way(draft);
    } while ((cosine(at->normal, at->eye) < 45 || sum_are_parallel(at->eye, at->lights[0]) ||
              !within(cosine(at->normal, at->lights[0]), facing[0], facing[1]) ||
              !within(highlight(at, at->lights[0]), shine[0], shine[1])) &&
             problem_try_again(draft));
}

/* Each term counts for something, and no cosine is 1. */
static void draw_plain_view(problem_draft *draft, lit *at) {
    draw_view(draft, at, (const int[]){45, 97}, (const int[]){60, 97});
}

static void add_light(problem_draft *draft, lit *at) {
    do {
        at->lights[1] = draw_way(draft);
    } while ((within(cosine(at->normal, at->lights[1]), -19, 19) ||
              sum_are_parallel(at->lights[1], at->lights[0]) ||
              sum_are_parallel(at->lights[1], at->eye)) &&
             problem_try_again(draft));
    at->light_count = 2;
}

static void put_lights(problem_draft *draft, const lit *at) {
    api_put(&draft->fields, ",\"lights\":[");
    for (int i = 0; i < at->light_count; i++) {
        problem_point way = at->lights[i];
        problem_point place = sum_along(at->point, 1, way);
        int arriving = 10 * problem_draw(draft, 6, 10) / at->light_count;
        rs_text intensity =
            sum_hundredths(at->fades ? arriving * sum_dot(way, way) / 100 * 100 : arriving);
        api_put_format(&draft->fields, "%s{\"position\":[%d,%d,%d],\"intensity\":%s%s}",
                       i ? "," : "", place.x, place.y, place.z, intensity.text,
                       at->fades ? ",\"attenuation\":\"inverse-square\"" : "");
        api_put_format(&draft->task, " %s of intensity %s is at (%d, %d, %d).",
                       i ? "Another" : "A point light", intensity.text, place.x, place.y, place.z);
    }
    api_put(&draft->fields, "]");
    api_put(&draft->task, at->fades ? " At a distance d, a light's intensity is divided by d²."
                                    : " Light does not fade with distance.");
}

/* Blinn's exponent is even, so that his highlight too is free of roots. */
static void put_scene(problem_draft *draft, const lit *at, int exponent) {
    bool blinn = problem_is(draft, "blinn-phong");
    sum_put_vector(draft, "The point P", "point", at->point, true);
    if (at->on_sphere) {
        sum_put_vector(draft, " lies on a sphere with centre ", "center",
                       sum_along(at->point, -1, at->normal), true);
    } else {
        sum_put_vector(draft, " lies on a surface whose normal there is along ", "normal",
                       at->normal, true);
    }
    sum_put_vector(draft, ". The eye is at ", "eye", sum_along(at->point, 1, at->eye), true);
    api_put(&draft->task, ".");
    put_lights(draft, at);
    sum_put_hundredths(draft, " The ambient intensity is ", "ambient_intensity",
                       10 * problem_draw(draft, 2, 6));
    sum_put_hundredths(draft, ". The surface has ka = ", "ka", 5 * problem_draw(draft, 2, 5));
    int kd = problem_draw(draft, 6, 11);
    sum_put_hundredths(draft, ", kd = ", "kd", 5 * kd);
    sum_put_hundredths(draft, ", ks = ", "ks", 5 * problem_draw(draft, 5, 17 - kd));
    sum_put_whole(draft, " and the specular exponent n = ", "shininess",
                  blinn ? 2 * exponent : exponent);
    api_put(&draft->task, blinn ? ". Use the Blinn-Phong model, whose highlight goes with (N·H)^n."
                                : ". Use Phong's model, whose highlight goes with (R·V)^n.");
    api_put(&draft->task, " A negative cosine counts as 0.");
    problem_round(draft, PROBLEM_ROUNDED_LAST, 3);
}

static void make_light(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    lit at = {.normal = {0, 1, 0}, .on_sphere = hard, .fades = hard};
    if (draft->difficulty != API_EASY) {
        at.point = sum_draw_vector(draft, true, 5);
        at.normal = sum_draw_pythagorean(draft, true, hard ? 9 : 7);
    }
    draw_plain_view(draft, &at);
    if (hard) {
        add_light(draft, &at);
        draft->conventions = "backlight";
    }
    put_scene(draft, &at, draft->difficulty == API_EASY ? 2 : problem_draw(draft, 2, 3));
    problem_ask(draft, (problem_part){"ambient", "the ambient term"});
    problem_ask(
        draft,
        (problem_part){"diffuse",
                       hard ? "the diffuse term of both lights together" : "the diffuse term", 3});
    problem_ask(draft,
                (problem_part){"specular", hard ? "their specular term" : "the specular term", 4});
    problem_ask(draft, (problem_part){"intensity", "the total intensity I at P", 2});
}

enum {
    PLAIN,
    LONG_NORMAL,
    OFF_ORIGIN,
    OVERHEAD,
    IN_GLARE,
    NO_GLARE,
    BEHIND,
    TWO_LIGHTS,
    KIND_COUNT
};

static const char *const KINDS[KIND_COUNT + 1] = {
    [PLAIN] = "the point is the origin, and the normal has length 1",
    [LONG_NORMAL] = "the normal's length is not 1",
    [OFF_ORIGIN] = "the point is not the origin",
    [OVERHEAD] = "the light lies along the normal",
    [IN_GLARE] = "the eye lies along the mirrored ray",
    [NO_GLARE] = "the eye is more than 90° from the mirrored ray",
    [BEHIND] = "the light is behind the surface",
    [TWO_LIGHTS] = "there are two lights",
};

static void make_edge_case(problem_draft *draft) {
    lit at = {.normal = {0, 1, 0}};
    draw_plain_view(draft, &at);
    switch (draft->kind) {
    case LONG_NORMAL:
        at.normal = sum_draw_pythagorean(draft, true, 9);
        draw_plain_view(draft, &at);
        break;
    case OFF_ORIGIN:
        at.point = sum_draw_vector(draft, true, 9);
        break;
    case OVERHEAD:
        at.lights[0] = sum_times(problem_draw(draft, 2, 9), at.normal);
        break;
    case IN_GLARE:
        at.eye = mirrored(at.normal, at.lights[0]);
        break;
    case NO_GLARE:
        draw_view(draft, &at, (const int[]){20, 97}, (const int[]){-100, -50});
        break;
    case BEHIND:
        /* R·V and N·H are negative too, so no convention gives it a highlight. */
        do {
            draw_view(draft, &at, (const int[]){-100, -30}, (const int[]){-100, -10});
        } while (cosine(at.normal, at.lights[0]) + cosine(at.normal, at.eye) > -5 &&
                 problem_try_again(draft));
        break;
    case TWO_LIGHTS:
        at.lights[at.light_count++] = (problem_point){at.eye.z, at.eye.y, -at.eye.x};
        break;
    default:
        break;
    }
    put_scene(draft, &at, 2 * problem_draw(draft, 1, 2));
    problem_ask(draft, (problem_part){"intensity", "the total intensity I at P"});
}

const problem_generator api_light_problems_2 = {"phong blinn-phong", make_light, .kinds = KINDS,
                                                .make_edge_case = make_edge_case};
