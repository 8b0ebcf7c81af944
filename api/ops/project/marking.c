/* Projections. A homogeneous point or matrix means the same at any scale. */
#include "api/ops/project/project.h"
#include "api/marking/families.h"
#include "api/ops/shared/matrix_marking.h"

enum { K, POINT, HOMOGENEOUS, IMAGE, WIDTH };
/* In the order of `kept` below. */
enum { KEEPS_ENTRIES, KEEPS_SINES, KEEPS_W, KEEPS_RATIO, KEEPS_PARAMETER };

/* The scale of the matrix whose product is left undivided: w is 1 on the plane, or a distance. */
typedef enum twist { NONE, UNDIVIDED, UNDIVIDED_DISTANCE, UNDIVIDED_NEGATIVE_DISTANCE } twist;

static const api_project_args *args_of(const grade_solution *solution) {
    return solution->call.args;
}

/* The axis along which all images are level, which may be left out; −1 if there is none. */
static int level_axis(const rs_matrix *m) {
    for (int axis = RS_AXIS_Z; axis >= RS_AXIS_X; axis--) {
        bool level = true;
        for (int i = 0; i < 16; i++) {
            level &= rs_equal(rs_mul(m->at[axis][i / 4], m->at[3][i % 4]),
                              rs_mul(m->at[axis][i % 4], m->at[3][i / 4]));
        }
        if (level) {
            return axis;
        }
    }
    return -1;
}

static grade_cell flattened(rs_context *ctx, const grade_cell *image, int axis) {
    const grade_cell two[] = {image->items[axis == RS_AXIS_X],
                              image->items[axis == RS_AXIS_Z ? 1 : 2]};
    const grade_cell *items = rs_copy(ctx, two, 2, sizeof *two);
    return items ? grade_list(items, 2) : (grade_cell){0};
}

/* In space, then in the plane's own two coordinates. */
static bool set_images(rs_context *ctx, const grade_solution *solution, const grade_cell *images,
                       size_t count, grade_part *part) {
    int axis = level_axis(solution->own);
    *part = grade_part_like(part);
    grade_part flat = *part;
    for (size_t i = 0; i < count; i++) {
        if (images[i].kind != GRADE_LIST) {
            return false;
        }
        grade_cell two =
            axis < 0 || images[i].count != 3 ? images[i] : flattened(ctx, &images[i], axis);
        if (!rs_ok(ctx) || !grade_part_add_row(ctx, part, images[i].items, images[i].count) ||
            !grade_part_add_row(ctx, &flat, two.items, two.count)) {
            return false;
        }
    }
    return axis < 0 || grade_part_add_other(ctx, part, &flat);
}

static grade_cell lifted_cell(rs_context *ctx, rs_homogeneous lifted) {
    const rs_num numbers[] = {lifted.point.x, lifted.point.y, lifted.point.z, lifted.w};
    rs_value value = rs_value_numbers(numbers, RS_COUNT(numbers));
    return grade_cell_of(ctx, &value);
}

static void bend_matrix(const grade_solution *solution, rs_matrix *matrix) {
    const twist *bent = grade_twist(solution);
    const grade_keeping *keeping = &solution->keeping;
    rs_num depth = args_of(solution)->depth;
    if (keeping->way == KEEPS_ENTRIES) {
        grade_keep_entries(keeping, matrix);
    }
    for (int i = 0; keeping->way == KEEPS_SINES && rs_sign(depth) && i < 2; i++) {
        rs_num sine = rs_div(matrix->at[i][2], depth);
        grade_keep(keeping, &sine);
        matrix->at[i][2] = rs_mul(sine, depth);
    }
    if (bent && *bent != UNDIVIDED) {
        rs_num length = rs_length((rs_point){matrix->at[3][0], matrix->at[3][1], matrix->at[3][2]});
        length = *bent == UNDIVIDED_DISTANCE ? length : rs_neg(length);
        for (int i = 0; i < 16; i++) {
            matrix->at[i / 4][i % 4] = rs_div(matrix->at[i / 4][i % 4], length);
        }
    }
}

static rs_point image_of(const grade_solution *solution, rs_homogeneous lifted) {
    const grade_keeping *keeping = &solution->keeping;
    if (keeping->way == KEEPS_W) {
        grade_keep(keeping, &lifted.w);
    }
    rs_num ratio = rs_div(rs_int(1), lifted.w);
    if (keeping->way == KEEPS_RATIO && rs_is_finite(ratio)) {
        grade_keep(keeping, &ratio);
    }
    return grade_twist(solution) ? lifted.point : rs_point_scale(lifted.point, ratio);
}

/* The image as eye + t·(point − eye), with t rounded. */
static rs_point along_ray(const grade_solution *solution, rs_point point, rs_point image) {
    rs_point eye = args_of(solution)->camera.eye;
    rs_point ray = rs_point_sub(point, eye);
    rs_num t = rs_div(rs_dot(rs_point_sub(image, eye), ray), rs_dot(ray, ray));
    if (rs_matrix_is_affine(solution->own) || !rs_is_finite(t) ||
        !rs_point_equal(rs_point_lerp(eye, point, t), image)) {
        return image;
    }
    grade_keep(&solution->keeping, &t);
    return rs_point_lerp(eye, point, t);
}

/* An undivided point may be given with its w. */
static bool add_undivided_form(rs_context *ctx, const grade_cell *lifted, size_t count,
                               grade_part *part) {
    grade_part form = grade_part_like(part);
    return grade_part_fill(ctx, &form, RS_VALUE_POINTS, grade_list(lifted, count)) &&
           grade_part_add_other(ctx, part, &form);
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const api_project_args *args = args_of(solution);
    size_t count = args->points.count;
    rs_matrix matrix;
    if ((solution->keeping.places && count > GRADE_MOST_ROUNDED_POINTS) ||
        !api_project_matrix(ctx, &solution->call, &matrix) ||
        (solution->mistake && rs_matrix_is_affine(&matrix))) {
        return rs_ok(ctx);
    }
    solution->own = rs_copy(ctx, &matrix, 1, sizeof matrix);
    grade_cell *images = rs_alloc(ctx, 2 * count + 1, sizeof *images);
    if (!solution->own || !images || !grade_solve_without_rows(ctx, solution)) {
        return false;
    }
    grade_part *parts = solution->parts;
    if (!grade_set_matrix(ctx, solution->own, args->vectors, &parts[GRADE_MATRIX])) {
        return false;
    }
    bend_matrix(solution, &matrix);
    for (size_t i = 0; i < count && rs_work(ctx, 100); i++) {
        rs_homogeneous lifted = rs_matrix_apply(&matrix, args->points.items[i]);
        rs_point image = image_of(solution, lifted);
        if (solution->keeping.way == KEEPS_PARAMETER) {
            image = along_ray(solution, args->points.items[i], image);
        }
        images[i] = grade_point_cell(ctx, image, true);
        images[count + i] =
            solution->traced || solution->mistake ? lifted_cell(ctx, lifted) : (grade_cell){0};
        if (solution->traced) {
            const grade_cell row[WIDTH] = {{0},
                                           grade_point_cell(ctx, args->points.items[i], true),
                                           images[count + i],
                                           images[i]};
            grade_part_add_row(ctx, &parts[GRADE_ROWS], row, WIDTH);
        }
    }
    return rs_ok(ctx) && set_images(ctx, solution, images, count, &parts[GRADE_IMAGES]) &&
           (!solution->mistake ||
            add_undivided_form(ctx, images + count, count, &parts[GRADE_IMAGES]));
}

static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *matrix = &answer->parts[GRADE_MATRIX];
    grade_part turned;
    /* In perspective, a point that still has its w is not yet divided. */
    if (!grade_tidy_images(ctx, &answer->parts[GRADE_IMAGES], &usual->parts[GRADE_IMAGES],
                           rs_matrix_is_affine(usual->own)) ||
        !matrix->count || rs_matrix_is_affine(usual->own)) {
        return rs_ok(ctx);
    }
    return grade_part_transpose(ctx, &usual->parts[GRADE_MATRIX], &turned) &&
           grade_rescale(ctx, answer, matrix, &usual->parts[GRADE_MATRIX]) &&
           grade_rescale(ctx, answer, matrix, &turned);
}

static bool own_matrix(const grade_trail *trail, rs_matrix *matrix) {
    const grade_part *part = &trail->answer->parts[GRADE_MATRIX];
    grade_cell given = part->count <= 4 ? grade_part_cell(trail->ctx, part) : (grade_cell){0};
    return grade_read_matrix(&given, 4, args_of(trail->solution)->vectors, matrix);
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    rs_homogeneous lifted;
    if (trail->part != GRADE_ROWS || column < HOMOGENEOUS || !rs_work(trail->ctx, 100)) {
        return 0;
    }
    const grade_cell *from = &trail->current->cells[column - 1];
    if (column == HOMOGENEOUS) {
        rs_matrix matrix = *(const rs_matrix *)trail->solution->own;
        if (!grade_cell_point(from, &lifted.point)) {
            return 0;
        }
        guesses[0] = lifted_cell(trail->ctx, rs_matrix_apply(&matrix, lifted.point));
        own_matrix(trail, &matrix);
        guesses[1] = lifted_cell(trail->ctx, rs_matrix_apply(&matrix, lifted.point));
        return 2;
    }
    if (from->kind != GRADE_LIST || from->count != 4 || !grade_is_number(&from->items[3]) ||
        !grade_cells_point(from->items, 3, &lifted.point)) {
        return 0;
    }
    lifted.w = from->items[3].number;
    guesses[0] = grade_point_cell(trail->ctx, image_of(trail->solution, lifted), true);
    return 1;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    rs_context *ctx = trail->ctx;
    rs_matrix matrix;
    if (trail->part != GRADE_IMAGES) {
        return false;
    }
    if (!trail->count) {
        grade_cell images =
            own_matrix(trail, &matrix)
                ? grade_images_cell(ctx, &matrix, &args_of(trail->solution)->points, true)
                : (grade_cell){0};
        return images.count && set_images(ctx, trail->solution, images.items, images.count, result);
    }
    grade_cell *images = rs_alloc(ctx, trail->count, sizeof *images);
    for (size_t i = 0; images && i < trail->count; i++) {
        images[i] = grade_worked_row(trail, i)->cells[IMAGE];
    }
    return images && set_images(ctx, trail->solution, images, trail->count, result);
}

static int required(const grade_trail *trail) {
    if (!args_of(trail->solution)->points.count) {
        bool others = trail->answer->parts[GRADE_MATRIX + 1].count ||
                      trail->answer->parts[GRADE_MATRIX + 2].count;
        return others ? GRADE_NO_PART : GRADE_MATRIX;
    }
    return grade_uses(trail->answer, "image") ? GRADE_NO_PART : GRADE_IMAGES;
}

static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    int axis = level_axis(trail->solution->own);
    rs_num scale;
    if (trail->part != GRADE_ROWS || given->kind != GRADE_LIST || expected->kind != GRADE_LIST) {
        return false;
    }
    if (column == HOMOGENEOUS) {
        return given->count == 4 &&
               grade_in_proportion(given->items, expected->items, 4, leeway, &scale);
    }
    if (given->count == 4 &&
        grade_cells_equal(&given->items[3], (const grade_cell[]){grade_int(1)}, 1)) {
        grade_cell plain = grade_list(given->items, 3);
        return grade_compare(&plain, expected, 0, leeway);
    }
    grade_cell flat =
        column == IMAGE && axis >= 0 ? flattened(trail->ctx, expected, axis) : *expected;
    return grade_compare(given, &flat, 0, leeway);
}

static const char *explain_divide(const grade_case *facts) {
    const rs_points *points = &args_of(facts->truth)->points;
    rs_homogeneous lifted =
        rs_matrix_apply(facts->truth->own, points->count ? points->items[0] : (rs_point){0});
    return rs_format(facts->ctx, "%s The first point becomes %s with w = %s.",
                     GRADE_NO_DIVIDE_LESSON, rs_point_say(lifted.point, true).text,
                     rs_num_text(lifted.w).text);
}

static const grade_rule MISTAKES[] = {
    {"no-divide", .twist = &(const twist){UNDIVIDED}, .explain = explain_divide},
    {"no-divide", .twist = &(const twist){UNDIVIDED_DISTANCE}, .explain = explain_divide},
    {"no-divide", .twist = &(const twist){UNDIVIDED_NEGATIVE_DISTANCE}, .explain = explain_divide},
    {0},
};

const grade_rules grade_projection_rules[] = {
    {"project", NULL, MISTAKES, .marks_rows = true, .pointwise = true,
     .kept =
         API_CHOICES("the matrix", "the sine and cosine", "w", "the ratio 1/w", "the parameter"),
     .solve = solve, .tidy = tidy, .required = required, .follow = follow, .derive = derive,
     .also_right = also_right},
    {0},
};
