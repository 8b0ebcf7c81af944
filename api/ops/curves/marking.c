/* Marks Bézier curves, and the results of the other parametric curves. */
#include "api/ops/curves/curves.h"
#include "api/ops/shared/matrix_marking.h"
#include "raster/bezier.h"

enum { LONGEST_BY_HAND = 1000 };
enum { WITH_LEVEL_0 = 1 }; /* a layout: de Casteljau's triangle starts from the control points */
enum { NO_BINOMIALS = 1, WEIGHTS_REVERSED };
/* As api_algorithm_index numbers them. */
enum { DE_CASTELJAU, BERNSTEIN, BASIS_MATRIX, SUBDIVISION, FORWARD_DIFFERENCE };
/* The columns. Each table has t, and then: level and points; weights or powers, and the point; an
 * interval, its left and right parts, and the point; or the point and its differences. */
enum { T, LEVEL = 1, POINTS, WEIGHTS = 1, LEFT = 2, STEPPED = 1, DIFFERENCES };

static const rs_points *controls_of(const grade_solution *solution) {
    return &((const api_curve_args *)solution->call.args)->points;
}

static bool is_bezier(const api_call *call) {
    return call->op == &api_op_bezier;
}

/* Gives the call arguments of its own, with each t rounded. False if that changes none. */
static bool round_parameters(rs_context *ctx, grade_solution *solution) {
    api_call *call = &solution->call;
    api_curve_args *args = rs_copy(ctx, call->args, 1, call->op->args_size);
    rs_numbers t = {0};
    bool changed = false;
    if (!args || (!args->t.count && !is_bezier(call)) ||
        !api_curve_parameters(ctx, args, (rs_domain){rs_int(0), rs_int(1)}, &t)) {
        return false;
    }
    args->t = (rs_numbers){rs_copy(ctx, t.items, t.count, sizeof *t.items), t.count, t.count};
    for (size_t i = 0; args->t.items && i < t.count; i++) {
        grade_round_early(&solution->rounding, &args->t.items[i]);
        changed |= !rs_equal(args->t.items[i], t.items[i]);
    }
    call->args = args;
    return changed;
}

/* The trace stands as it is, so the state is only the student's last row. */
static bool start(grade_run *run) {
    if (run->layout == WITH_LEVEL_0) {
        return api_algorithm_index(&run->solution->call) == DE_CASTELJAU &&
               grade_first_table(run->solution)->count <= LONGEST_BY_HAND;
    }
    run->basis = GRADE_ON_TRACE;
    return !run->rounding->places || round_parameters(run->ctx, run->solution);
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
    for (size_t i = 0; cell->kind == GRADE_LIST && cell->count == count; i++) {
        if (i == count || !grade_is_number(&cell->items[i])) {
            return i == count;
        }
        numbers[i] = cell->items[i].number;
    }
    return false;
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
    if (algorithm == DE_CASTELJAU) {
        guess_level(run, controls);
    } else if (algorithm == FORWARD_DIFFERENCE) {
        guess_differences(run, controls->spatial);
    } else if (algorithm != SUBDIVISION) {
        guess_blend(run, controls, algorithm == BASIS_MATRIX);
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
        api_algorithm_index(&run->solution->call) == DE_CASTELJAU ? "points" : "point";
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

static bool vary_weights(rs_context *ctx, grade_solution *solution, int mistake) {
    const rs_points *controls = controls_of(solution);
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part *points = &solution->parts[GRADE_RESULTS];
    const grade_part *t = grade_result(solution, solution->parts, "t");
    rs_num weights[RS_BEZIER_DEGREE_MAX + 1];
    size_t degree = controls->count - 1;
    for (size_t i = 0; i < points->count && rs_work(ctx, 100 * controls->count); i++) {
        rs_num at = t->items[i].cells->number;
        rs_bernstein_weights(degree, mistake == WEIGHTS_REVERSED ? rs_sub(rs_int(1), at) : at,
                             weights);
        for (size_t j = 0; mistake == NO_BINOMIALS && j <= degree; j++) {
            weights[j] = rs_div(weights[j], rs_binomial(degree, j));
        }
        grade_cell point = grade_point_cell(
            ctx, rs_blend(controls->items, weights, controls->count), controls->spatial);
        points->items[i] = (grade_row){(grade_cell *)point.items, point.count, (int32_t)i};
        if (rows->count == points->count) {
            grade_put(rows, &rows->items[i], "weights",
                      grade_numbers_cell(ctx, weights, controls->count));
            grade_put(rows, &rows->items[i], "point", point);
        }
    }
    return rs_ok(ctx);
}

/* The basis matrix gives the highest power first. */
static bool add_highest_first(rs_context *ctx, grade_part *coefficients) {
    grade_part reversed = grade_part_like(coefficients);
    for (size_t i = coefficients->count; i-- > 0;) {
        (void)RS_PUSH(ctx, &reversed, coefficients->items[i]);
    }
    return grade_part_add_other(ctx, coefficients, &reversed);
}

static bool amend(rs_context *ctx, grade_solution *solution) {
    grade_part *rows = &solution->parts[GRADE_ROWS];
    int mistake = solution->mistake ? solution->mistake->variant : 0;
    grade_part_flag(rows, grade_column_index(rows, "level") >= 0 ? "t level" : "differences",
                    GRADE_OPTIONAL);
    return !is_bezier(&solution->call) ||
           ((!mistake || vary_weights(ctx, solution, mistake)) &&
            add_highest_first(ctx, grade_result(solution, solution->parts, "coefficients")));
}

/* Repeating the problem's t earns nothing. A polynomial has too many spellings to mark. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *t = grade_result(usual, answer->parts, "t");
    t->present &= !grade_parts_equal(t, grade_result(usual, usual->parts, "t"), 1);
    grade_part *given = grade_result(usual, answer->parts, "polynomial");
    const grade_part *truth = grade_result(usual, usual->parts, "polynomial");
    if (!given->count ||
        (given->items->width && grade_cells_equal(given->items->cells, truth->items->cells, 1))) {
        return true;
    }
    *given = (grade_part){.key = given->key};
    return grade_note(ctx, answer, "The polynomial was not marked; its `coefficients` would be.");
}

static int required(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "point") || grade_uses(trail->answer, "points");
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

static bool reverse_controls(rs_context *ctx, api_call *call) {
    rs_points *controls = &((api_curve_args *)call->args)->points;
    rs_point *reversed = rs_alloc_uncleared(ctx, controls->count, sizeof *reversed);
    for (size_t i = 0; reversed && i < controls->count; i++) {
        reversed[i] = controls->items[controls->count - 1 - i];
    }
    controls->items = reversed;
    return reversed != NULL;
}

static const char *explain_binomials(const grade_findings *findings) {
    size_t degree = controls_of(findings->truth)->count - 1;
    return rs_format(findings->ctx,
                     "Your weights lack their binomial coefficients, so they do not add up to 1. "
                     "Point i weighs C(%zu, i)·tⁱ·(1 − t)^(%zu − i); C(%zu, 1) is %zu.",
                     degree, degree, degree, degree);
}

static const char *explain_direction(const grade_findings *findings) {
    const rs_points *controls = controls_of(findings->truth);
    return rs_format(
        findings->ctx,
        "You have t and 1 − t the wrong way round, so your points are those for 1 − t. "
        "At t = 0 the curve is at its first control point, %s.",
        rs_point_say(controls->items[0], controls->spatial).text);
}

const api_mistake_kind api_bezier_mistake_kinds[] = {
    {"missing-binomial", API_MISUNDERSTANDING, "The weights lack their binomial coefficients."},
    {"parameter-reversed", API_SLIP, "The parameter runs from the wrong end of the curve."},
    {0},
};

static const grade_mistake MISTAKES[] = {
    {"missing-binomial", .variant = NO_BINOMIALS, .explain = explain_binomials},
    {"parameter-reversed", .alter = reverse_controls, .explain = explain_direction},
    {"parameter-reversed", "bernstein", .variant = WEIGHTS_REVERSED, .explain = explain_direction},
    {0},
};

static const grade_stepper STEPPER = {sizeof(grade_row),
                                      .other_layouts = 1,
                                      .looks_back = 1,
                                      .start = start,
                                      .step = step,
                                      load,
                                      finish};

const grade_rules api_bezier_marking = {
    &STEPPER,       MISTAKES,     API_CHOICES("the parameter"), .marks_rows = true,
    .amend = amend, .tidy = tidy, .required = required};
const grade_rules api_spline_marking = {&(const grade_stepper){.start = start},
                                        .early_roundings = API_CHOICES("the parameter"),
                                        .amend = amend};
