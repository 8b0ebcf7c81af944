/* The steps of a transform, or of the map from window to viewport. */
#include "api/ops/transform/marking.h"

#include <string.h>

/* A row for each elementary matrix or for each step; one row, to which `tidy` brings any other
 * factoring; or the matrices as their product is written. */
enum { BY_FACTOR, BY_STEP, OTHER_ROUTE, AS_WRITTEN };
/* In the order of the early roundings in marking.c. */
enum { ROUNDS_FACTORS, ROUNDS_STEPS, ROUNDS_PRODUCT, ROUNDS_POINTS, ROUNDS_ROOTS };
/* From ROUNDS_POINTS on, a way is replayed only as rounded, and to this many places. */
enum { MOST_PLACES_BY_HAND = 3 };
/* Past the first, no misreading is replayed, nor a rounded mistake; past the second, no rounding.
 */
enum { FEW_STEPS = 6, MOST_STEPS_BY_HAND = 20 };
enum { VIEWPORT_STEPS = 3, SCALING_STEP = 1, SCALE = GRADE_MATRIX + 1 };

typedef struct product_state {
    rs_transform transform;
    const rs_points *points;
    bool maps; /* to a viewport */
    size_t steps_done, factors_left;
    rs_factors *factors; /* of the last step; only the first run writes them */
    rs_matrix partial;   /* the product as far as the last row */
    rs_matrix product;   /* and as far as the last step */
    rs_points rounded;   /* after each step, where those are rounded */
    struct {
        rs_matrix *items;
        size_t count, capacity;
    } wholes; /* each step's matrix, for the layout by step */
    bool changed, has_roots;
    const grade_row *last; /* the student's */
} product_state;

/* Then rounding changes nothing. */
static bool has_only_tenths(rs_context *ctx, const rs_transform *transform) {
    bool tenths = true;
    for (size_t k = 0; tenths && k < transform->steps.count; k++) {
        rs_step step;
        rs_factors factors;
        if (!rs_work(ctx, 200) || !rs_transform_step(ctx, transform, k, &step)) {
            return false;
        }
        rs_step_factors(&step, transform->spatial, &factors);
        for (size_t i = 0; i < factors.count; i++) {
            const rs_matrix *m = &factors.items[i].matrix;
            for (int j = 0; j < m->size * m->size; j++) {
                tenths &= rs_is_int(rs_mul(m->at[j / m->size][j % m->size], rs_int(10)));
            }
        }
    }
    return tenths;
}

static bool is_worth_replaying(const grade_run *run, const product_state *state) {
    const grade_rounding *rounding = run->rounding;
    size_t steps = state->transform.steps.count;
    bool of_steps = rounding->way == ROUNDS_STEPS || rounding->way == ROUNDS_POINTS;
    if (!rounding->places) {
        return !run->solution->miscopied || steps <= FEW_STEPS;
    }
    bool likely =
        rounding->way >= ROUNDS_POINTS
            ? rounding->rule != RS_ROUND_TRUNCATE && rounding->places <= MOST_PLACES_BY_HAND
            : rounding->way == ROUNDS_FACTORS || rounding->places <= MOST_PLACES_BY_HAND + 1;
    /* Under `radians` the sines are not the problem's. */
    return likely && steps <= (run->mistake ? FEW_STEPS : MOST_STEPS_BY_HAND) &&
           state->points->count <= GRADE_MOST_ROUNDED_POINTS && (!of_steps || steps != 1) &&
           (run->mistake == IN_RADIANS || !has_only_tenths(run->ctx, &state->transform));
}

static bool read_problem(grade_run *run, product_state *state) {
    const api_viewport_args *map = run->args;
    state->points = grade_points_of(run->solution);
    state->maps = run->solution->call.op == &api_op_viewport;
    if (!state->maps) {
        state->transform = ((const api_transform_args *)run->args)->transform;
        /* The operation has checked the problem already, and has nothing else to add. */
        run->basis = run->mistake || run->rounding->places ? GRADE_ON_NOTHING : GRADE_ON_RESULT;
        return true;
    }
    rs_step *steps = rs_alloc(run->ctx, VIEWPORT_STEPS, sizeof *steps);
    state->transform = (rs_transform){{steps, VIEWPORT_STEPS}, .vectors = map->vectors};
    return steps && rs_viewport_steps(run->ctx, &map->mapping, steps);
}

static bool start(grade_run *run) {
    product_state *state = run->state;
    run->table->excluded_columns = run->layout == AS_WRITTEN ? 1U << PRODUCT | 1U << POINTS : 0;
    if (run->layout == OTHER_ROUTE) {
        run->table->needed_columns |= TAKES_OTHER_ROUTE;
        run->table->note = "The matrices are not the usual ones, but their product is right.";
    } else {
        run->table->excluded_columns |= TAKES_OTHER_ROUTE;
    }
    if (run->layout) {
        /* Row vectors write the product in the order of applying. */
        return run->layout != AS_WRITTEN || state->transform.vectors == RS_VECTORS_COLUMN;
    }
    if (!read_problem(run, state) || !is_worth_replaying(run, state)) {
        return false;
    }
    state->product = state->partial = rs_matrix_identity(state->transform.spatial ? 4 : 3);
    state->factors = rs_alloc_uncleared(run->ctx, 1, sizeof *state->factors);
    if (run->rounding->way == ROUNDS_POINTS) {
        state->rounded = *state->points;
        state->rounded.items =
            rs_copy(run->ctx, state->points->items, state->points->count, sizeof(rs_point));
    }
    return rs_ok(run->ctx);
}

static void round_factor(const grade_run *run, product_state *state, rs_matrix *factor) {
    const grade_rounding *rounding = run->rounding;
    if (rounding->places == 2 && rounding->rule == RS_ROUND_TRUNCATE &&
        grade_cuts_to_a_tenth(factor)) {
        run->solution->places_needed = 2;
    }
    if (rounding->way == ROUNDS_FACTORS) {
        grade_round_entries(rounding, factor);
    } else if (rounding->way >= ROUNDS_ROOTS) {
        state->has_roots |= grade_round_roots(rounding, rounding->way - ROUNDS_ROOTS, factor);
    }
}

/* The factor that is applied when so many of the step's are left. */
static rs_matrix *factor_at(const grade_run *run, rs_factors *factors, size_t left) {
    return &factors->items[run->mistake == FACTORS_REVERSED ? left - 1 : factors->count - left]
                .matrix;
}

/* Applies the next step, and gives its matrix. False if there is none. */
static bool work_step(const grade_run *run, product_state *state, rs_matrix *whole) {
    const rs_transform *transform = &state->transform;
    bool reversed = run->mistake == STEPS_REVERSED || run->mistake == FACTORS_REVERSED;
    size_t k = state->steps_done;
    rs_step step;
    if (k == transform->steps.count || !rs_work(run->ctx, 1000) ||
        !rs_transform_step(run->ctx, transform, reversed ? transform->steps.count - 1 - k : k,
                           &step)) {
        return false;
    }
    rs_step_factors(&step, transform->spatial, state->factors);
    state->changed |=
        grade_vary_factors(run->mistake, transform->spatial, state->factors) || (reversed && k);
    bool plain = !run->mistake && !run->rounding->places;
    *whole =
        plain ? rs_step_matrix(&step, transform->spatial) : rs_matrix_identity(state->product.size);
    for (size_t left = state->factors->count; !plain && left; left--) {
        round_factor(run, state, factor_at(run, state->factors, left));
        *whole = rs_matrix_then(whole, factor_at(run, state->factors, left));
    }
    if (run->rounding->way == ROUNDS_STEPS) {
        grade_round_entries(run->rounding, whole);
    }
    state->steps_done++;
    state->partial = state->product;
    state->product = rs_matrix_then(&state->product, whole);
    for (size_t i = 0; i < state->rounded.count && rs_work(run->ctx, 100); i++) {
        rs_point *point = &state->rounded.items[i];
        if (k) {
            grade_round_early(run->rounding, &point->x);
            grade_round_early(run->rounding, &point->y);
            grade_round_early(run->rounding, &point->z);
        }
        rs_matrix_image(whole, *point, point);
    }
    return true;
}

static bool matrix_in(const product_state *state, const grade_cell *cell, rs_matrix *matrix) {
    return grade_read_matrix(cell, state->product.size, state->transform.vectors, matrix);
}

static rs_matrix followed_by(const grade_run *run, const rs_matrix *product,
                             const rs_matrix *next) {
    return run->layout == AS_WRITTEN ? rs_matrix_then(next, product)
                                     : rs_matrix_then(product, next);
}

/* `product` is that of the rows above. The student's points may follow from the row's matrix and
 * their points above, or from the row's product. */
static grade_due show_row(grade_run *run, rs_matrix matrix, rs_matrix *product) {
    const product_state *state = run->state;
    rs_vectors vectors = state->transform.vectors;
    if (run->trail && !matrix_in(state, grade_own(run, MATRIX), &matrix)) {
        return GRADE_DUE;
    }
    *product = followed_by(run, product, &matrix);
    if (run->cells || run->column == PRODUCT) {
        grade_show(run, MATRIX, grade_matrix_cell(run->ctx, &matrix, vectors));
        grade_show(run, PRODUCT,
                   grade_flagged(grade_matrix_cell(run->ctx, product, vectors), GRADE_OPTIONAL));
    }
    rs_points above = *state->points;
    const grade_cell *listed = state->last ? &state->last->cells[POINTS] : NULL;
    if (run->column == POINTS &&
        (!listed || (listed->count <= above.count + GRADE_MOST_SPARE_POINTS &&
                     grade_cell_points(run->ctx, listed, &above)))) {
        grade_show(run, POINTS, grade_images_cell(run->ctx, &matrix, &above, true));
    }
    if (run->cells || matrix_in(state, grade_own(run, PRODUCT), product)) {
        grade_cell images = grade_images_cell(run->ctx, product, state->points,
                                              run->trail || run->mistake != NO_DIVIDE);
        grade_show(run, POINTS, grade_flagged(images, state->maps ? GRADE_TO_PIXEL : 0));
    }
    return GRADE_DUE;
}

/* The later layouts show the first one's matrices in other ways. */
static grade_due lay_out_row(grade_run *run, product_state *state, const product_state *first) {
    const grade_part *by_factor = grade_first_table(run->solution);
    if (run->layout == BY_STEP && run->k < first->wholes.count) {
        return show_row(run, first->wholes.items[run->k], &state->partial);
    }
    /* A factoring that is not the usual one is right, so it needs no rounded replay. */
    if (run->layout == OTHER_ROUTE && !run->k && !run->rounding->places) {
        return show_row(run, first->product, &state->partial);
    }
    if (run->layout == AS_WRITTEN && run->k < by_factor->count) {
        grade_show_row(run, &by_factor->items[by_factor->count - 1 - run->k]);
        return GRADE_DUE;
    }
    return GRADE_ENDED;
}

/* A viewport's steps with the factors of the student's setup. False if that has none. */
static bool take_scale(const grade_run *run, const product_state *state, rs_step *steps) {
    memcpy(steps, state->transform.steps.items, VIEWPORT_STEPS * sizeof *steps);
    bool given = grade_take_value(run, "sx", &steps[SCALING_STEP].vector.x);
    return grade_take_value(run, "sy", &steps[SCALING_STEP].vector.y) || given;
}

static grade_due step(grade_run *run) {
    product_state *state = run->state;
    rs_matrix whole = state->partial;
    rs_step steps[VIEWPORT_STEPS];
    if (run->column == MATRIX && state->maps && run->k == SCALING_STEP &&
        take_scale(run, state, steps)) {
        rs_matrix scaling = rs_step_matrix(&steps[SCALING_STEP], false);
        grade_show(run, MATRIX, grade_matrix_cell(run->ctx, &scaling, state->transform.vectors));
    }
    if (run->trail) {
        return rs_work(run->ctx, 100) ? show_row(run, whole, &state->partial) : GRADE_ENDED;
    }
    if (run->layout) {
        return lay_out_row(run, state, run->first);
    }
    while (!state->factors_left) {
        if (!work_step(run, state, &whole) ||
            (run->cells && !RS_PUSH(run->ctx, &state->wholes, whole))) {
            return GRADE_ENDED;
        }
        state->factors_left = run->cells ? state->factors->count : 0;
    }
    return show_row(run, *factor_at(run, state->factors, state->factors_left--), &state->partial);
}

/* For the result, it multiplies the student's matrices, unless their products are given. */
static bool load(grade_run *run, const grade_row *row) {
    product_state *state = run->state;
    rs_matrix next;
    state->last = row;
    matrix_in(state, &row->cells[PRODUCT], &state->partial);
    if (run->finishes && state->steps_done == run->k &&
        !grade_uses(run->trail->answer, "product") && rs_work(run->ctx, 100) &&
        matrix_in(state, &row->cells[MATRIX], &next)) {
        state->product = state->steps_done++ ? followed_by(run, &state->product, &next) : next;
    }
    return true;
}

/* Sets the factors from the diagonal of the student's matrix, if they give one. */
static bool take_diagonal(const grade_run *run, const product_state *state, rs_point *factors) {
    const grade_part *part = &run->trail->answer->parts[GRADE_MATRIX];
    grade_cell given = part->count <= 3 ? grade_part_cell(run->ctx, part) : (grade_cell){0};
    rs_matrix matrix;
    if (!matrix_in(state, &given, &matrix)) {
        return false;
    }
    factors->x = matrix.at[0][0];
    factors->y = matrix.at[1][1];
    return true;
}

/* A viewport's matrix, with the student's own factors. Where the matrix is the first to show them,
 * they are marked there, and only its translation follows. */
static bool scale_as_given(const grade_run *run, const product_state *state, rs_matrix *matrix) {
    const grade_part *scale = &run->trail->answer->parts[SCALE];
    rs_step steps[VIEWPORT_STEPS];
    rs_point *factors = &steps[SCALING_STEP].vector;
    bool given = take_scale(run, state, steps);
    rs_point diagonal = *factors;
    if (run->part == GRADE_MATRIX) {
        given |= take_diagonal(run, state, factors);
    } else if (scale->count == 2 && scale->items[0].width && scale->items[1].width) {
        given |= grade_cells_point(
            (const grade_cell[]){*scale->items[0].cells, *scale->items[1].cells}, 2, factors);
        factors->z = rs_int(1);
    }
    if (!given || !rs_steps_matrix(run->ctx, &(rs_steps){steps, VIEWPORT_STEPS}, false, matrix)) {
        return false;
    }
    if (run->part == GRADE_MATRIX) {
        matrix->at[0][0] = diagonal.x;
        matrix->at[1][1] = diagonal.y;
    }
    return true;
}

static bool own_product(const grade_run *run, const product_state *state, rs_matrix *product) {
    *product = state->product;
    if (!state->last) {
        return state->maps && scale_as_given(run, state, product);
    }
    return grade_uses(run->trail->answer, "product")
               ? matrix_in(state, &state->last->cells[PRODUCT], product)
               : state->steps_done == run->k;
}

/* From the student's matrix, or else their rows or their setup. */
static bool set_own_scale(const grade_run *run, const product_state *state, grade_part *scale) {
    rs_step steps[VIEWPORT_STEPS];
    rs_point *factors = &steps[SCALING_STEP].vector;
    rs_matrix product;
    take_scale(run, state, steps);
    if (!take_diagonal(run, state, factors) && state->last && own_product(run, state, &product)) {
        *factors = (rs_point){product.at[0][0], product.at[1][1]};
    }
    return grade_part_fill(
        run->ctx, scale, RS_VALUE_NUMBERS,
        grade_numbers_cell(run->ctx, (const rs_num[]){factors->x, factors->y}, 2));
}

/* From the student's last row, or else the matrix that they give or that their rows make. */
static grade_cell own_images(const grade_run *run, const product_state *state) {
    const grade_answer *answer = run->trail->answer;
    grade_cell given = grade_part_cell(run->ctx, &answer->parts[GRADE_MATRIX]);
    rs_matrix matrix;
    if (state->last && grade_uses(answer, "points")) {
        return state->last->cells[POINTS];
    }
    return matrix_in(state, &given, &matrix) || own_product(run, state, &matrix)
               ? grade_images_cell(run->ctx, &matrix, state->points, true)
               : (grade_cell){0};
}

/* False if the variant changed nothing. Points that were only copied out show no work. */
static bool compose(const grade_run *run, product_state *state) {
    bool shows = !(run->solution->miscopied && rs_matrix_is_identity(&state->product)) &&
                 (run->rounding->way < ROUNDS_ROOTS || state->has_roots) &&
                 (run->mistake == NO_DIVIDE ? !rs_matrix_is_affine(&state->product)
                                            : !run->mistake || state->changed);
    if (run->rounding->way == ROUNDS_PRODUCT) {
        grade_round_entries(run->rounding, &state->product);
    }
    return shows;
}

static bool finish(grade_run *run) {
    product_state *state = run->state;
    if (!run->trail && !compose(run, state)) {
        return false;
    }
    if (run->trail && run->part == SCALE) {
        return set_own_scale(run, state, grade_wanted_result(run, SCALE));
    }
    rs_matrix product = state->product;
    grade_part *matrix = grade_wanted_result(run, GRADE_MATRIX);
    grade_part *points = grade_wanted_result(run, GRADE_IMAGES);
    if (matrix && ((run->trail && !own_product(run, state, &product)) ||
                   !grade_set_matrix(run->ctx, &product, state->transform.vectors, matrix))) {
        return false;
    }
    if (!points) {
        return true;
    }
    grade_cell images =
        run->trail ? own_images(run, state)
        : state->rounded.count
            ? grade_points_cell(run->ctx, state->rounded.items, state->rounded.count,
                                state->transform.spatial)
            : grade_images_cell(run->ctx, &product, state->points, run->mistake != NO_DIVIDE);
    bool set = (!run->trail || images.kind == GRADE_LIST) &&
               grade_part_fill(run->ctx, points, RS_VALUE_POINTS, images);
    grade_part_flag(points, NULL, state->maps && !run->trail ? GRADE_TO_PIXEL : 0);
    return set;
}

const grade_stepper grade_transform_stepper = {
    .size = sizeof(product_state),
    .other_layouts = AS_WRITTEN,
    .looks_back = 1,
    .start = start,
    .step = step,
    .load = load,
    .finish = finish,
};
