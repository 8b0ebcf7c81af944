/* What follows from a student's rows on a Bézier curve, and a rounded parameter on any curve. */
#include "api/marking/matrices.h"
#include "api/ops/curves/marking.h"

enum { LONGEST_BY_HAND = 1000 };
enum { WITH_LEVEL_0 = 1 }; /* a layout: de Casteljau's triangle starts from the control points */
/* The columns. Each table has t, and then: level and points; weights or powers, and the point; an
 * interval, its left and right parts, and the point; or the point and its differences. */
enum { T, LEVEL = 1, POINTS, WEIGHTS = 1, LEFT = 2, STEPPED = 1, DIFFERENCES };

/* Gives the call arguments of its own, with each t rounded. False if that changes none. */
static bool round_parameters(grade_run *run) {
    rs_context *ctx = run->ctx;
    api_call *call = &run->solution->call;
    api_curve_args *args = rs_copy(ctx, call->args, 1, call->op->args_size);
    rs_numbers t = {0};
    bool changed = false;
    if (!args || (!args->t.count && call->op != &api_op_bezier) ||
        !api_curve_parameters(ctx, args, (rs_domain){rs_int(0), rs_int(1)}, &t)) {
        return false;
    }
    args->t = (rs_numbers){rs_copy(ctx, t.items, t.count, sizeof *t.items), t.count, t.count};
    for (size_t i = 0; args->t.items && i < t.count; i++) {
        grade_round_early(run->rounding, &args->t.items[i]);
        changed |= !rs_equal(args->t.items[i], t.items[i]);
    }
    run->args = call->args = args;
    return changed;
}

/* The trace stands as it is, so the state is only the student's last row. */
static bool start(grade_run *run) {
    if (run->layout == WITH_LEVEL_0) {
        return api_algorithm_index(&run->solution->call) == API_DE_CASTELJAU &&
               grade_first_table(run->solution)->count <= LONGEST_BY_HAND;
    }
    run->basis = GRADE_ON_TRACE;
    return !run->rounding->places || round_parameters(run);
}

static bool load(grade_run *run, const grade_row *row) {
    *(grade_row *)run->state = *row;
    return !run->finishes;
}

static bool points_before(const grade_run *run, int column, rs_points *points) {
    const grade_row *last = run->state;
    size_t most = controls_of(run->solution)->count + GRADE_MOST_SPARE_POINTS;
    return last->cells && last->cells[column].count <= most &&
           grade_cell_points(run->ctx, &last->cells[column], points);
}

static void guess_level(grade_run *run, const rs_points *controls) {
    size_t level = run->k % (controls->count - (run->layout != WITH_LEVEL_0));
    rs_points above = *controls;
    rs_num t = rs_int(0);
    if (run->column != POINTS || !grade_take(run, T, &t) ||
        (level ? !points_before(run, POINTS, &above) : run->layout == WITH_LEVEL_0) ||
        above.count < 2) {
        return;
    }
    rs_point *next = rs_alloc(run->ctx, above.count, sizeof *next);
    if (next) {
        rs_de_casteljau_level(above.items, above.count, t, next);
        grade_show(run, POINTS,
                   grade_points_cell(run->ctx, next, above.count - 1, controls->spatial));
    }
}

/* Each forward difference gains the next; the point gains the first. */
static void guess_differences(grade_run *run, bool spatial) {
    rs_points steps;
    rs_point at;
    if (!points_before(run, DIFFERENCES, &steps) || !steps.count ||
        !grade_cell_point(&((const grade_row *)run->state)->cells[STEPPED], &at)) {
        return;
    }
    grade_show(run, STEPPED, grade_point_cell(run->ctx, rs_point_add(at, steps.items[0]), spatial));
    for (size_t i = 0; i + 1 < steps.count; i++) {
        steps.items[i] = rs_point_add(steps.items[i], steps.items[i + 1]);
    }
    grade_show(run, DIFFERENCES, grade_points_cell(run->ctx, steps.items, steps.count, spatial));
}

static bool read_numbers(const grade_cell *cell, size_t count, rs_num *numbers) {
    if (cell->kind != GRADE_LIST || cell->count != count) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!grade_is_number(&cell->items[i])) {
            return false;
        }
        numbers[i] = cell->items[i].number;
    }
    return true;
}

/* The weights of the control points, or the powers that weigh the basis times those points. */
static void guess_blend(grade_run *run, const rs_points *controls, bool by_powers) {
    const grade_part *setup = &run->solution->parts[GRADE_SETUP];
    const grade_cell *basis =
        grade_cell_at(setup, run->own_setup ? run->own_setup : setup->items, "basis_times_points");
    rs_num weights[RS_BEZIER_DEGREE_MAX + 1];
    rs_points terms = *controls;
    rs_num t = rs_int(0);
    if (run->column == WEIGHTS && grade_take(run, T, &t)) {
        rs_bernstein_weights(terms.count - 1, t, weights);
        for (size_t i = 0; by_powers && i < terms.count; i++) {
            weights[i] = rs_pow(t, (unsigned)(terms.count - 1 - i));
        }
        grade_show(run, WEIGHTS, grade_numbers_cell(run->ctx, weights, terms.count));
    } else if ((!by_powers || (basis->count <= RS_COUNT(weights) &&
                               grade_cell_points(run->ctx, basis, &terms))) &&
               terms.count <= RS_COUNT(weights) &&
               read_numbers(grade_own(run, WEIGHTS), terms.count, weights)) {
        grade_show(run, run->column,
                   grade_point_cell(run->ctx, rs_blend(terms.items, weights, terms.count),
                                    controls->spatial));
    }
}

static void guess(grade_run *run, const rs_points *controls) {
    size_t algorithm = api_algorithm_index(&run->solution->call);
    const grade_cell *left = grade_own(run, LEFT);
    if (algorithm == API_DE_CASTELJAU) {
        guess_level(run, controls);
    } else if (algorithm == API_FORWARD_DIFFERENCE) {
        guess_differences(run, controls->spatial);
    } else if (algorithm != API_SUBDIVISION) {
        guess_blend(run, controls, algorithm == API_BASIS_MATRIX);
    } else if (left->kind == GRADE_LIST && left->count) {
        grade_show(run, grade_column_index(run->table, "point"), left->items[left->count - 1]);
    }
}

static grade_due step(grade_run *run) {
    const rs_points *controls = controls_of(run->solution);
    const grade_part *levels = grade_first_table(run->solution);
    size_t level = run->k % controls->count;
    size_t row = run->k / controls->count * (controls->count - 1) + level - (level > 0);
    if (grade_is_guessing(run) && rs_work(run->ctx, 100 * controls->count)) {
        guess(run, controls);
    }
    if (run->trail || run->layout != WITH_LEVEL_0 || row >= levels->count) {
        return GRADE_ENDED;
    }
    if (level) {
        grade_show_row(run, &levels->items[row]);
    } else {
        grade_show(run, T, levels->items[row].cells[T]);
        grade_show(run, LEVEL, grade_int(0));
        grade_show(
            run, POINTS,
            grade_points_cell(run->ctx, controls->items, controls->count, controls->spatial));
    }
    return GRADE_DUE;
}

/* Each of the student's points is that of the last row for its t. */
static bool finish(grade_run *run) {
    const grade_part *truth = run->solution->parts;
    const grade_part *t = grade_result(run->solution, run->solution->parts, "t");
    const char *key =
        api_algorithm_index(&run->solution->call) == API_DE_CASTELJAU ? "points" : "point";
    size_t count = run->k < run->table->count ? run->k : run->table->count;
    grade_part *result = run->trail && count && t->count <= LONGEST_BY_HAND
                             ? grade_wanted_result(run, GRADE_RESULTS)
                             : NULL;
    if (!result || !grade_part_copy(run->ctx, &truth[GRADE_RESULTS], result)) {
        return !run->trail;
    }
    for (size_t i = 0; i < count && rs_work(run->ctx, t->count); i++) {
        const grade_cell *point = grade_cell_at(run->table, grade_worked_row(run->trail, i), key);
        point = point->kind == GRADE_LIST && point->count == 1 ? point->items : point;
        rs_point at;
        for (size_t j = 0; grade_cell_point(point, &at) && j < t->count; j++) {
            if (grade_cells_equal(t->items[j].cells, run->table->items[i].cells, 1)) {
                result->items[j] =
                    (grade_row){(grade_cell *)point->items, point->count, (int32_t)j};
            }
        }
    }
    return true;
}

const grade_stepper grade_bezier_stepper = {
    .size = sizeof(grade_row),
    .other_layouts = 1,
    .looks_back = 1,
    .start = start,
    .step = step,
    .load = load,
    .finish = finish,
};

const grade_stepper grade_spline_stepper = {.start = start};
