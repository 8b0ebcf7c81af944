/* Transforms, and the map from window to viewport. */
#include "api/ops/transform/marking.h"
#include "api/marking/families.h"
#include "api/ops/transform/transform.h"

/* A row for each elementary matrix or for each step; one row, to which `tidy` brings any other
 * factoring; or the matrices as their product is written. */
enum { BY_FACTOR, BY_STEP, OTHER_ROUTE, AS_WRITTEN, LAYOUTS };
/* In the order of `kept` below. */
enum { KEEPS_FACTORS, KEEPS_STEPS, KEEPS_PRODUCT, KEEPS_POINTS, KEEPS_ROOTS };
/* From KEEPS_POINTS on, a way is replayed only as rounded, and to this many places. */
enum { MOST_PLACES_BY_HAND = 3 };
/* Past the first, no misreading is replayed, nor a rounded mistake; past the second, no rounding.
 */
enum { FEW_STEPS = 6, MOST_STEPS_BY_HAND = 20 };

typedef struct problem {
    rs_transform transform;
    const rs_points *points;
    rs_step steps[3]; /* of a viewport */
} problem;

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

static const problem *read_problem(rs_context *ctx, const api_call *call) {
    problem *own = rs_alloc(ctx, 1, sizeof *own);
    if (own && call->op == &api_op_transform) {
        const api_transform_args *args = call->args;
        *own = (problem){args->transform, &args->points};
    } else if (own) {
        const api_viewport_args *args = call->args;
        own->transform =
            (rs_transform){{own->steps, RS_COUNT(own->steps)}, .vectors = args->vectors};
        own->points = &args->points;
        rs_viewport_steps(ctx, &args->mapping, own->steps);
    }
    return rs_ok(ctx) ? own : NULL;
}

static twist twist_of(const grade_solution *solution) {
    const twist *bent = grade_twist(solution);
    return bent ? *bent : NONE;
}

typedef struct working {
    rs_context *ctx;
    grade_solution *solution;
    grade_part tables[LAYOUTS];
    rs_matrix product;
    rs_points rounded; /* after each step, where those are kept */
    bool bent, has_roots;
} working;

static bool add_row(working *work, int layout, const rs_matrix *matrix, const rs_matrix *product) {
    const problem *own = work->solution->own;
    rs_vectors vectors = own->transform.vectors;
    /* A factoring that is not the usual one is right, so it needs no replay. */
    if (!work->solution->traced || (layout == OTHER_ROUTE && work->solution->keeping.places)) {
        return true;
    }
    const grade_cell row[WIDTH] = {
        [MATRIX] = grade_matrix_cell(work->ctx, matrix, vectors),
        [PRODUCT] = grade_flagged(grade_matrix_cell(work->ctx, product, vectors), GRADE_OPTIONAL),
        [POINTS] = grade_images_cell(work->ctx, product, own->points,
                                     twist_of(work->solution) != NO_DIVIDE),
    };
    return grade_part_add_row(work->ctx, &work->tables[layout], row, WIDTH);
}

static void keep_factor(working *work, rs_matrix *factor) {
    const grade_keeping *keeping = &work->solution->keeping;
    if (keeping->places == 2 && keeping->rule == RS_ROUND_TRUNCATE &&
        grade_cuts_to_a_tenth(factor)) {
        work->solution->places_needed = 2;
    }
    if (keeping->way == KEEPS_FACTORS) {
        grade_keep_entries(keeping, factor);
    } else if (keeping->way >= KEEPS_ROOTS) {
        work->has_roots |= grade_keep_roots(keeping, keeping->way - KEEPS_ROOTS, factor);
    }
}

static bool work_step(working *work, size_t k) {
    const grade_solution *solution = work->solution;
    const rs_transform *transform = &((const problem *)solution->own)->transform;
    const grade_keeping *keeping = &solution->keeping;
    twist bent = twist_of(solution);
    bool reversed = bent == STEPS_REVERSED || bent == FACTORS_REVERSED;
    rs_step step;
    rs_factors factors;
    if (!rs_work(work->ctx, 1000) ||
        !rs_transform_step(work->ctx, transform, reversed ? transform->steps.count - 1 - k : k,
                           &step)) {
        return false;
    }
    rs_step_factors(&step, transform->spatial, &factors);
    work->bent |= grade_bend_factors(bent, transform->spatial, &factors) || (reversed && k);
    rs_matrix whole = rs_matrix_identity(work->product.size);
    rs_matrix product = work->product;
    for (size_t i = 0; i < factors.count; i++) {
        rs_matrix *factor =
            &factors.items[bent == FACTORS_REVERSED ? factors.count - 1 - i : i].matrix;
        keep_factor(work, factor);
        whole = rs_matrix_then(&whole, factor);
        product = solution->traced ? rs_matrix_then(&product, factor) : product;
        if (!add_row(work, BY_FACTOR, factor, &product)) {
            return false;
        }
    }
    if (!bent && !keeping->places) {
        whole = rs_step_matrix(&step, transform->spatial);
    }
    grade_keep_entries(keeping->way == KEEPS_STEPS ? keeping : &(grade_keeping){0}, &whole);
    work->product = rs_matrix_then(&work->product, &whole);
    for (size_t i = 0; i < work->rounded.count && rs_work(work->ctx, 100); i++) {
        rs_point *point = &work->rounded.items[i];
        if (k) {
            grade_keep(keeping, &point->x);
            grade_keep(keeping, &point->y);
            grade_keep(keeping, &point->z);
        }
        rs_matrix_image(&whole, *point, point);
    }
    return add_row(work, BY_STEP, &whole, &work->product);
}

static bool set_images(rs_context *ctx, const grade_solution *solution, grade_cell images,
                       grade_part *part) {
    *part = grade_part_like(part);
    if (!grade_part_fill(ctx, part, RS_VALUE_POINTS, images)) {
        return false;
    }
    grade_part_flag(part, NULL, solution->call.op == &api_op_viewport ? GRADE_TO_PIXEL : 0);
    return true;
}

static bool set_tables(working *work) {
    grade_part *tables = work->tables;
    grade_part *rows = &work->solution->parts[GRADE_ROWS];
    for (size_t i = tables[BY_FACTOR].count; i-- > 0;) {
        (void)RS_PUSH(work->ctx, &tables[AS_WRITTEN], tables[BY_FACTOR].items[i]);
    }
    tables[OTHER_ROUTE].needs = TAKES_OTHER_ROUTE;
    tables[BY_FACTOR].shuns = tables[BY_STEP].shuns = TAKES_OTHER_ROUTE;
    tables[OTHER_ROUTE].note = "The matrices are not the usual ones, but their product is right.";
    tables[AS_WRITTEN].shuns = 1U << PRODUCT | 1U << POINTS | TAKES_OTHER_ROUTE;
    bool maps = work->solution->call.op == &api_op_viewport;
    *rows = tables[BY_FACTOR];
    /* Row vectors write the product in the order of applying. */
    bool by_columns =
        ((const problem *)work->solution->own)->transform.vectors == RS_VECTORS_COLUMN;
    if (!grade_part_add_other(work->ctx, rows, &tables[BY_STEP]) ||
        !grade_part_add_other(work->ctx, rows, &tables[OTHER_ROUTE]) ||
        (by_columns && !grade_part_add_other(work->ctx, rows, &tables[AS_WRITTEN]))) {
        return false;
    }
    grade_part_flag(rows, "points", maps ? GRADE_TO_PIXEL : 0);
    return true;
}

static bool is_worth_replaying(const grade_solution *solution) {
    const problem *own = solution->own;
    const grade_keeping *keeping = &solution->keeping;
    size_t steps = own->transform.steps.count;
    bool cut = keeping->rule == RS_ROUND_TRUNCATE;
    bool of_steps = keeping->way == KEEPS_STEPS || keeping->way == KEEPS_POINTS;
    if (!keeping->places) {
        return !solution->miscopied || steps <= FEW_STEPS;
    }
    if (steps > (solution->mistake ? FEW_STEPS : MOST_STEPS_BY_HAND)) {
        return false;
    }
    if (own->points->count > GRADE_MOST_ROUNDED_POINTS || (of_steps && steps == 1)) {
        return false;
    }
    return keeping->way >= KEEPS_POINTS
               ? !cut && keeping->places <= MOST_PLACES_BY_HAND
               : keeping->way == KEEPS_FACTORS || keeping->places <= MOST_PLACES_BY_HAND + 1;
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const grade_keeping *keeping = &solution->keeping;
    bool by_roots = keeping->way >= KEEPS_ROOTS;
    const problem *own = solution->own = read_problem(ctx, &solution->call);
    /* Under `radians` the sines are not the problem's. */
    if (!own || !is_worth_replaying(solution) ||
        (keeping->places && twist_of(solution) != IN_RADIANS &&
         has_only_tenths(ctx, &own->transform))) {
        return rs_ok(ctx);
    }
    /* The library checks the problem, and gives a viewport's scale. */
    if (solution->call.op == &api_op_transform && (keeping->places || solution->mistake)) {
        solution->parts = grade_parts_new(ctx, &solution->call);
    } else {
        grade_solve_without_rows(ctx, solution);
    }
    if (!rs_ok(ctx)) {
        return false;
    }
    working work = {ctx, solution, .product = rs_matrix_identity(own->transform.spatial ? 4 : 3)};
    if (keeping->way == KEEPS_POINTS) {
        work.rounded.items = rs_copy(ctx, own->points->items, own->points->count, sizeof(rs_point));
        work.rounded.count = work.rounded.items ? own->points->count : 0;
    }
    for (int i = 0; i < LAYOUTS; i++) {
        work.tables[i] = grade_part_like(&solution->parts[GRADE_ROWS]);
        work.tables[i].layout = i;
    }
    for (size_t k = 0; k < own->transform.steps.count; k++) {
        if (!work_step(&work, k)) {
            return false;
        }
    }
    twist bent = twist_of(solution);
    /* Points that were only copied out show no work, for this problem or any other. */
    bool idle = solution->miscopied && rs_matrix_is_identity(&work.product);
    if (idle || (by_roots && !work.has_roots) ||
        (bent && !(bent == NO_DIVIDE ? !rs_matrix_is_affine(&work.product) : work.bent))) {
        solution->parts = NULL;
        return true;
    }
    if (solution->keeping.way == KEEPS_PRODUCT) {
        grade_keep_entries(&solution->keeping, &work.product);
    }
    rs_value rounded =
        rs_value_points(work.rounded.items, work.rounded.count, own->transform.spatial);
    grade_cell images = rounded.count
                            ? grade_cell_of(ctx, &rounded)
                            : grade_images_cell(ctx, &work.product, own->points, bent != NO_DIVIDE);
    return add_row(&work, OTHER_ROUTE, &work.product, &work.product) && set_tables(&work) &&
           grade_set_matrix(ctx, &work.product, own->transform.vectors,
                            &solution->parts[GRADE_MATRIX]) &&
           set_images(ctx, solution, images, &solution->parts[GRADE_IMAGES]);
}

static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    return grade_tidy_transform(ctx, usual, ((const problem *)usual->own)->transform.vectors,
                                answer);
}

static bool matrix_in(const grade_trail *trail, const grade_cell *cell, rs_matrix *matrix) {
    const rs_transform *transform = &((const problem *)trail->solution->own)->transform;
    return grade_read_matrix(cell, transform->spatial ? 4 : 3, transform->vectors, matrix);
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const problem *own = trail->solution->own;
    rs_context *ctx = trail->ctx;
    rs_matrix matrix;
    if (trail->part != GRADE_ROWS || column < PRODUCT ||
        !matrix_in(trail, &trail->current->cells[MATRIX], &matrix)) {
        return 0;
    }
    (void)rs_work(ctx, 100);
    rs_matrix product = rs_matrix_identity(matrix.size);
    if (column == PRODUCT) {
        if (trail->before) {
            matrix_in(trail, &trail->before->cells[PRODUCT], &product);
        }
        product = trail->table->layout == AS_WRITTEN ? rs_matrix_then(&matrix, &product)
                                                     : rs_matrix_then(&product, &matrix);
        guesses[0] = grade_matrix_cell(ctx, &product, own->transform.vectors);
        return 1;
    }
    size_t count = 0;
    rs_points before = *own->points;
    const grade_cell *listed = trail->before ? &trail->before->cells[POINTS] : NULL;
    if (!listed || (listed->count <= before.count + GRADE_MOST_SPARE_POINTS &&
                    grade_cell_points(ctx, listed, &before))) {
        guesses[count++] = grade_images_cell(ctx, &matrix, &before, true);
    }
    if (matrix_in(trail, &trail->current->cells[PRODUCT], &product)) {
        guesses[count++] = grade_images_cell(ctx, &product, own->points, true);
    }
    return count;
}

/* A viewport's matrix, with the student's own factors. */
static bool scale_as_given(const grade_trail *trail, rs_matrix *matrix) {
    problem own = *(const problem *)trail->solution->own;
    const grade_part *scale = &trail->answer->parts[GRADE_MATRIX + 1];
    rs_point *factors = &own.steps[1].vector;
    bool given = grade_setup_number(trail, "sx", &factors->x);
    given |= grade_setup_number(trail, "sy", &factors->y);
    if (scale->count == 2 && scale->items[0].width && scale->items[1].width) {
        given |= grade_cells_point(
            (const grade_cell[]){*scale->items[0].cells, *scale->items[1].cells}, 2, factors);
        factors->z = rs_int(1);
    }
    return given &&
           rs_steps_matrix(trail->ctx, &(rs_steps){own.steps, RS_COUNT(own.steps)}, false, matrix);
}

static bool own_product(const grade_trail *trail, rs_matrix *product) {
    if (!trail->count) {
        return trail->solution->call.op == &api_op_viewport && scale_as_given(trail, product);
    }
    if (grade_uses(trail->answer, "product")) {
        return matrix_in(trail, &grade_worked_row(trail, trail->count - 1)->cells[PRODUCT],
                         product);
    }
    for (size_t i = 0; i < trail->count; i++) {
        rs_matrix next;
        if (!rs_work(trail->ctx, 100) ||
            !matrix_in(trail, &grade_worked_row(trail, i)->cells[MATRIX], &next)) {
            return false;
        }
        *product = !i                                   ? next
                   : trail->table->layout == AS_WRITTEN ? rs_matrix_then(&next, product)
                                                        : rs_matrix_then(product, &next);
    }
    return true;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    const problem *own = trail->solution->own;
    rs_context *ctx = trail->ctx;
    rs_matrix matrix;
    if (trail->part != GRADE_IMAGES) {
        return trail->part == GRADE_MATRIX && own_product(trail, &matrix) &&
               grade_set_matrix(ctx, &matrix, own->transform.vectors, result);
    }
    grade_cell images = {0};
    grade_cell given = grade_part_cell(ctx, &trail->answer->parts[GRADE_MATRIX]);
    if (trail->count && grade_uses(trail->answer, "points")) {
        images = grade_worked_row(trail, trail->count - 1)->cells[POINTS];
    } else if (matrix_in(trail, &given, &matrix) || own_product(trail, &matrix)) {
        images = grade_images_cell(ctx, &matrix, own->points, true);
    }
    return images.kind == GRADE_LIST && grade_part_fill(ctx, result, RS_VALUE_POINTS, images);
}

static int required(const grade_trail *trail) {
    const problem *own = trail->solution->own;
    const grade_part *rows = &trail->answer->parts[GRADE_ROWS];
    const grade_cell *last = rows->count ? rows->items[rows->count - 1].cells : NULL;
    if (own->points->count) {
        return last && last[POINTS].kind != GRADE_BLANK ? GRADE_NO_PART : GRADE_IMAGES;
    }
    bool implied = last && (last[PRODUCT].kind != GRADE_BLANK ||
                            (trail->table->count == 1 && last[MATRIX].kind != GRADE_BLANK));
    bool scaled = trail->solution->call.op == &api_op_viewport &&
                  trail->answer->parts[GRADE_MATRIX + 1].count;
    return implied || scaled ? GRADE_NO_PART : GRADE_MATRIX;
}

static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    const problem *own = trail->solution->own;
    if (trail->part != GRADE_ROWS || given->kind != GRADE_LIST) {
        return false;
    }
    if (column != POINTS) {
        return grade_is_short_matrix(trail->ctx, given, expected, own->transform.vectors, leeway);
    }
    grade_part points = {0};
    if (!grade_part_fill(trail->ctx, &points, RS_VALUE_POINTS, *given)) {
        return false;
    }
    grade_drop_unit_w(&points, own->transform.spatial ? 3 : 2);
    grade_cell plain = grade_part_cell(trail->ctx, &points);
    return grade_compare(&plain, expected, expected->flags, leeway);
}

const grade_rules grade_transform_rules[] = {
    {"transform", NULL, grade_transform_mistakes, .marks_rows = true, .pointwise = true,
     .kept = API_CHOICES("sines, cosines and factors", "each step's matrix", "the matrix",
                         "each step's points", "square roots", "square roots", "square roots"),
     .solve = solve, .tidy = tidy, .required = required, .follow = follow, .derive = derive,
     .also_right = also_right},
    {"viewport", NULL, grade_viewport_mistakes, .marks_rows = true, .pointwise = true,
     .kept = API_CHOICES("the scale", "the scale", "the matrix"), .solve = solve, .tidy = tidy,
     .required = required, .follow = follow, .derive = derive, .also_right = also_right},
    {0},
};
