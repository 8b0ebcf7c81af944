/* Operations that are marked on their results alone: which result answers the question, its other
 * forms, and what a rounded sine or cosine makes of it. */
#include "api/core/names.h"
#include "api/marking/families.h"
#include "api/ops/fill-polygon/fill_polygon.h"
#include "raster/inside.h"
#include "raster/maths.h"
#include "raster/shading.h"

enum { HUE, SATURATION, LONGEST_BY_HAND = 100 };

static bool gives(const grade_trail *trail, const char *key) {
    return grade_result(trail->solution, trail->answer->parts, key)->count > 0;
}

static int index_of(const grade_trail *trail, const char *key) {
    return grade_part_index(trail->solution->call.op, key);
}

static bool runs(const grade_solution *solution, const char *algorithms) {
    return api_list_holds(algorithms, solution->call.algorithm->name);
}

static rs_num *number_at(const grade_solution *solution, const char *key, size_t row) {
    return &grade_result(solution, solution->parts, key)->items[row].cells->number;
}

/* A copy of the part, as its last form. NULL if memory ran out. */
static grade_part *add_form(rs_context *ctx, grade_part *part) {
    grade_part copy;
    if (!grade_part_copy(ctx, part, &copy) || !grade_part_add_other(ctx, part, &copy)) {
        return NULL;
    }
    while (part->other) {
        part = part->other;
    }
    return part;
}

/* A colour's channels may be percentages. A grey has no hue, and red's is 0 or 360. */
static bool solve_color(rs_context *ctx, grade_solution *solution) {
    const rs_color_change *change = solution->call.args;
    if (!grade_solve_plainly(ctx, solution)) {
        return false;
    }
    grade_part *value = grade_result(solution, solution->parts, "value");
    bool has_hue = change->to == RS_MODEL_HSV || change->to == RS_MODEL_HSL;
    if (change->to == RS_MODEL_RGB && change->rgb_scale == RS_RGB_BYTE) {
        grade_part_flag(value, NULL, GRADE_TO_PIXEL);
        return true;
    }
    if (has_hue && !rs_sign(value->items[SATURATION].cells->number)) {
        value->items[HUE].cells->flags |= GRADE_UNMARKED;
    }
    grade_part *percent = add_form(ctx, value);
    for (size_t i = has_hue; percent && i < percent->count; i++) {
        grade_cell *cell = percent->items[i].cells;
        *cell = grade_flagged(grade_number(rs_mul(cell->number, rs_int(100))), GRADE_TO_PIXEL);
    }
    return percent != NULL;
}

static bool is_full_turn(const grade_trail *trail, size_t column, const grade_cell *given,
                         const grade_cell *expected, const grade_leeway *leeway) {
    const rs_color_change *change = trail->solution->call.args;
    const grade_cell turn = grade_int(360);
    (void)column;
    return change->to >= RS_MODEL_HSV && trail->part == GRADE_RESULTS &&
           trail->given->source == HUE && grade_is_number(expected) && !rs_sign(expected->number) &&
           grade_compare(given, &turn, 0, leeway);
}

/* `hex` spells RGB, and no other model. */
static int required_color(const grade_trail *trail) {
    const rs_color_change *change = trail->solution->call.args;
    return index_of(trail, change->to == RS_MODEL_RGB && gives(trail, "hex") ? "hex" : "value");
}

static rs_num times_kept(const grade_keeping *keeping, rs_num length, rs_num sine) {
    grade_keep(keeping, &sine);
    return rs_mul(length, sine);
}

static bool solve_coordinates(rs_context *ctx, grade_solution *solution) {
    const rs_coordinate_change *change = solution->call.args;
    const grade_keeping *keeping = &solution->keeping;
    const rs_num *given = change->value.items;
    bool to_axes = change->to == RS_SYSTEM_CARTESIAN;
    if (!grade_solve_plainly(ctx, solution) || !keeping->places || change->from == change->to ||
        change->from == RS_SYSTEM_CARTESIAN) {
        return rs_ok(ctx);
    }
    rs_num r = given[0];
    if (change->from == RS_SYSTEM_SPHERICAL) {
        rs_num down = change->phi == RS_PHI_FROM_AXIS ? given[2] : rs_sub(rs_int(90), given[2]);
        r = *number_at(solution, "value", 0) = times_kept(keeping, given[0], rs_sin(down));
        *number_at(solution, "value", 2) = times_kept(keeping, given[0], rs_cos(down));
    }
    if (to_axes) {
        *number_at(solution, "value", 0) = times_kept(keeping, r, rs_cos(given[1]));
        *number_at(solution, "value", 1) = times_kept(keeping, r, rs_sin(given[1]));
    }
    return true;
}

static bool solve_angle(rs_context *ctx, grade_solution *solution) {
    if (!grade_solve_plainly(ctx, solution)) {
        return false;
    }
    rs_num *angle = number_at(solution, "angle", 0);
    rs_num cosine = rs_cos(*angle);
    if (solution->keeping.places && grade_keep(&solution->keeping, &cosine)) {
        *angle = rs_acos(cosine);
    }
    return true;
}

/* The ray may leave in any of four directions, and a winding number's sign is a convention. */
static bool solve_inside(rs_context *ctx, grade_solution *solution) {
    const api_inside_args *args = solution->call.args;
    if (!grade_solve_plainly(ctx, solution)) {
        return false;
    }
    grade_part *count = grade_result(solution, solution->parts, "count");
    grade_part_flag(count, NULL, GRADE_COUNTED);
    if (runs(solution, "winding")) {
        grade_part *negated = add_form(ctx, count);
        if (negated) {
            negated->items->cells->number = rs_neg(negated->items->cells->number);
        }
        return negated != NULL;
    }
    rs_fill_shape shape = {.points = args->shape.points, .rule = RS_FILL_EVEN_ODD};
    if (args->shape.holes.count || shape.points.count > LONGEST_BY_HAND) {
        return true;
    }
    rs_point *at = shape.points.items =
        rs_copy(ctx, shape.points.items, shape.points.count, sizeof *at);
    rs_point point = args->point;
    for (int turn = 0; at && turn < 3; turn++) {
        for (size_t i = 0; i < shape.points.count; i++) {
            at[i] = (rs_point){rs_neg(at[i].y), at[i].x};
        }
        point = (rs_point){rs_neg(point.y), point.x};
        rs_inside test;
        grade_part *form = add_form(ctx, count);
        if (!form || !rs_inside_test(ctx, &shape, point, args->border, &test, NULL)) {
            return false;
        }
        form->items->cells->number = rs_int(test.count);
    }
    return at != NULL;
}

/* Every multiple of an equation is the same plane. */
static bool rescale_plane(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    static const char *const KEYS[] = {"equation", "normal"};
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        grade_rescale(ctx, answer, grade_result(usual, answer->parts, KEYS[i]),
                      grade_result(usual, usual->parts, KEYS[i]));
    }
    return rs_ok(ctx);
}

/* That a line crosses a plane is half an answer. */
static int required_crossing(const grade_trail *trail) {
    bool crosses = grade_result(trail->solution, trail->solution->parts, "point")->count > 0;
    return index_of(trail, crosses ? "point" : "meeting");
}

/* The first entry that fits is taken. One with no members asks for the first result. */
const grade_rules grade_result_rules[] = {
    {"color", .solve = solve_color, .required = required_color, .also_right = is_full_turn},
    {"coordinates", .kept = API_CHOICES("the sine and cosine"), .solve = solve_coordinates},
    {"inside", .solve = solve_inside},
    {"vector", "angle", .kept = API_CHOICES("the cosine"), .solve = solve_angle},
    {"vector", "sum cross"},
    {"plane", "line", .required = required_crossing},
    {"plane", .any_result = true, .tidy = rescale_plane},
    {"clip-point", NULL, grade_point_mistakes, .any_result = true},
    {"clip-text conic fractal framebuffer mesh vector", .any_result = true},
    {0},
};
