/* The steps of a projection: one for each point. */
#include "api/ops/project/marking.h"

typedef struct images_state {
    rs_matrix matrix; /* first, as grade_start_of gives it */
    rs_matrix varied;
    grade_part images, undivided;
    bool unreadable; /* an image of the student's is no point */
} images_state;

int grade_level_axis(const rs_matrix *m) {
    for (int axis = RS_AXIS_Z; axis >= RS_AXIS_X; axis--) {
        bool level = true;
        for (int i = 0; level && i < 16; i++) {
            level = i / 4 >= i % 4 || rs_equal(rs_mul(m->at[axis][i / 4], m->at[3][i % 4]),
                                               rs_mul(m->at[axis][i % 4], m->at[3][i / 4]));
        }
        if (level) {
            return axis;
        }
    }
    return -1;
}

grade_cell grade_flattened(rs_context *ctx, const grade_cell *image, int axis) {
    const grade_cell two[] = {image->items[axis == RS_AXIS_X],
                              image->items[axis == RS_AXIS_Z ? 1 : 2]};
    const grade_cell *items = rs_copy(ctx, two, 2, sizeof *two);
    return items ? grade_list(items, 2) : (grade_cell){0};
}

/* In space, then in the plane's own two coordinates. */
static bool set_images(rs_context *ctx, const rs_matrix *matrix, const grade_part *images,
                       grade_part *part) {
    int axis = grade_level_axis(matrix);
    grade_part flat = *part;
    for (size_t i = 0; i < images->count && rs_ok(ctx); i++) {
        grade_cell image = grade_list(images->items[i].cells, images->items[i].width);
        grade_cell two = axis < 0 || image.count != 3 ? image : grade_flattened(ctx, &image, axis);
        grade_part_add_row(ctx, part, image.items, image.count);
        grade_part_add_row(ctx, &flat, two.items, two.count);
    }
    return rs_ok(ctx) && (axis < 0 || grade_part_add_other(ctx, part, &flat));
}

static grade_cell lifted_cell(rs_context *ctx, rs_homogeneous lifted) {
    return grade_numbers_cell(
        ctx, (const rs_num[]){lifted.point.x, lifted.point.y, lifted.point.z, lifted.w}, 4);
}

static void round_sines(const grade_run *run, rs_matrix *matrix) {
    const api_call *call = &run->solution->call;
    const api_project_args *args = call->args;
    size_t algorithm = api_algorithm_index(call);
    rs_bearing bearing;
    if (algorithm == API_AXONOMETRIC && api_project_bearing(run->ctx, call, &bearing)) {
        if (run->rounding->way == ROUNDS_TILT) {
            bearing = rs_bearing_at(rs_int(45), rs_fraction(3526, 100));
        }
        grade_round_early(run->rounding, &bearing.cos_azimuth);
        grade_round_early(run->rounding, &bearing.sin_azimuth);
        grade_round_early(run->rounding, &bearing.cos_elevation);
        grade_round_early(run->rounding, &bearing.sin_elevation);
        *matrix = rs_axonometric_matrix(&bearing, args->camera.handedness);
    }
    for (int i = 0; algorithm == API_OBLIQUE && rs_sign(args->depth) && i < 2; i++) {
        rs_num sine = rs_div(matrix->at[i][2], args->depth);
        grade_round_early(run->rounding, &sine);
        matrix->at[i][2] = rs_mul(sine, args->depth);
    }
}

static void vary_matrix(const grade_run *run, rs_matrix *matrix) {
    int way = run->rounding->way;
    if (way == ROUNDS_SINES || way >= ROUNDS_SINES_AND_ENTRIES) {
        round_sines(run, matrix);
    }
    if (way == ROUNDS_ENTRIES || way == ROUNDS_SINES_AND_ENTRIES) {
        grade_round_entries(run->rounding, matrix);
    }
    if (run->mistake > UNDIVIDED) {
        rs_num length = rs_length((rs_point){matrix->at[3][0], matrix->at[3][1], matrix->at[3][2]});
        length = run->mistake == UNDIVIDED_DISTANCE ? length : rs_neg(length);
        for (int i = 0; i < 16; i++) {
            matrix->at[i / 4][i % 4] = rs_div(matrix->at[i / 4][i % 4], length);
        }
    }
}

static rs_point image_of(const grade_run *run, rs_homogeneous lifted) {
    const grade_rounding *rounding = run->rounding;
    if (rounding->way == ROUNDS_W) {
        grade_round_early(rounding, &lifted.w);
    }
    rs_num ratio = rs_div(rs_int(1), lifted.w);
    if (rounding->way == ROUNDS_RATIO && rs_is_finite(ratio)) {
        grade_round_early(rounding, &ratio);
    }
    return run->mistake ? lifted.point : rs_point_scale(lifted.point, ratio);
}

/* The image as eye + t·(point − eye), with t rounded. */
static rs_point along_ray(const grade_run *run, rs_point point, rs_point image) {
    rs_point eye = args_of(run->solution)->camera.eye;
    rs_point ray = rs_point_sub(point, eye);
    rs_num t = rs_div(rs_dot(rs_point_sub(image, eye), ray), rs_dot(ray, ray));
    if (rs_matrix_is_affine(run->state) || !rs_is_finite(t) ||
        !rs_point_equal(rs_point_lerp(eye, point, t), image)) {
        return image;
    }
    grade_round_early(run->rounding, &t);
    return rs_point_lerp(eye, point, t);
}

static bool start(grade_run *run) {
    images_state *state = run->state;
    bool turns = api_algorithm_index(&run->solution->call) == API_AXONOMETRIC;
    /* The isometric tilt is itself quoted rounded. */
    if (run->rounding->way == ROUNDS_TILT &&
        (!turns || args_of(run->solution)->view != API_VIEW_ISOMETRIC)) {
        return false;
    }
    if ((run->rounding->places &&
         args_of(run->solution)->points.count > GRADE_MOST_ROUNDED_POINTS) ||
        !api_project_matrix(run->ctx, &run->solution->call, &state->matrix) ||
        (run->mistake && rs_matrix_is_affine(&state->matrix))) {
        return false;
    }
    state->varied = state->matrix;
    vary_matrix(run, &state->varied);
    return true;
}

static bool own_matrix(const grade_trail *trail, rs_matrix *matrix) {
    const grade_part *part = &trail->answer->parts[GRADE_MATRIX];
    grade_cell given = part->count <= 4 ? grade_part_cell(trail->ctx, part) : (grade_cell){0};
    return grade_read_matrix(&given, 4, args_of(trail->solution)->vectors, matrix);
}

static bool add_point(rs_context *ctx, grade_part *part, const grade_cell *point) {
    return point->kind == GRADE_LIST &&
           RS_PUSH(ctx, part,
                   (grade_row){(grade_cell *)point->items, point->count, (int32_t)part->count});
}

static bool take_lifted(const grade_run *run, rs_homogeneous *lifted) {
    const grade_cell *own = grade_own(run, HOMOGENEOUS);
    bool read = own->kind == GRADE_LIST && own->count == 4 && grade_is_number(&own->items[3]) &&
                grade_cells_point(own->items, 3, &lifted->point);
    lifted->w = read ? own->items[3].number : lifted->w;
    return read || !run->trail;
}

static grade_due step(grade_run *run) {
    const rs_points *points = &args_of(run->solution)->points;
    images_state *state = run->state;
    if (run->k >= points->count || !rs_work(run->ctx, 100)) {
        return GRADE_ENDED;
    }
    rs_point point = points->items[run->k];
    if (grade_wants(run, POINT)) {
        grade_show(run, POINT, grade_point_cell(run->ctx, point, true));
    }
    bool known = !run->trail || grade_cell_point(grade_own(run, POINT), &point);
    rs_homogeneous lifted = rs_matrix_apply(run->trail ? &state->matrix : &state->varied, point);
    if (known && (grade_wants(run, HOMOGENEOUS) || run->mistake)) {
        grade_cell cell = lifted_cell(run->ctx, lifted);
        grade_show(run, HOMOGENEOUS, cell);
        if (run->finishes && run->mistake) {
            add_point(run->ctx, &state->undivided, &cell);
        }
    }
    rs_matrix own;
    if (known && run->trail && run->column == HOMOGENEOUS && own_matrix(run->trail, &own)) {
        grade_show(run, HOMOGENEOUS, lifted_cell(run->ctx, rs_matrix_apply(&own, point)));
    }
    if (take_lifted(run, &lifted)) {
        rs_point image = image_of(run, lifted);
        image = run->rounding->way == ROUNDS_PARAMETER ? along_ray(run, point, image) : image;
        grade_cell cell = grade_point_cell(run->ctx, image, true);
        grade_show(run, IMAGE, cell);
        if (run->finishes) {
            add_point(run->ctx, &state->images, &cell);
        }
    }
    return GRADE_DUE;
}

static bool load(grade_run *run, const grade_row *row) {
    images_state *state = run->state;
    state->unreadable = run->finishes && !add_point(run->ctx, &state->images, &row->cells[IMAGE]);
    return !state->unreadable;
}

/* With no rows, the student's images follow from their own matrix. */
static bool apply_own_matrix(const grade_run *run, images_state *state) {
    rs_matrix matrix;
    grade_cell images =
        own_matrix(run->trail, &matrix)
            ? grade_images_cell(run->ctx, &matrix, &args_of(run->solution)->points, true)
            : (grade_cell){0};
    return images.count && grade_part_fill(run->ctx, &state->images, RS_VALUE_POINTS, images);
}

static bool finish(grade_run *run) {
    images_state *state = run->state;
    grade_part *images = grade_wanted_result(run, GRADE_IMAGES);
    if (run->trail) {
        return images && !state->unreadable && (run->k || apply_own_matrix(run, state)) &&
               set_images(run->ctx, &state->matrix, &state->images, images);
    }
    /* An undivided point may be given with its w. */
    grade_part undivided = *images;
    bool set =
        set_images(run->ctx, &state->matrix, &state->images, images) &&
        grade_set_matrix(run->ctx, run->mistake ? &state->matrix : &state->varied,
                         args_of(run->solution)->vectors, grade_wanted_result(run, GRADE_MATRIX));
    undivided.items = state->undivided.items;
    undivided.count = state->undivided.count;
    return set && (!run->mistake || grade_part_add_other(run->ctx, images, &undivided));
}

const grade_stepper grade_project_stepper = {
    .size = sizeof(images_state),
    .looks_back = 1,
    .start = start,
    .step = step,
    .load = load,
    .finish = finish,
};
