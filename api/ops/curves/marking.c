/* Marks Bézier curves, and the results of the other parametric curves. */
#include "api/ops/curves/marking.h"
#include "api/model/ask.h"

enum { NO_BINOMIALS = 1, WEIGHTS_REVERSED };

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
    return solution->call.op != &api_op_bezier ||
           ((!mistake || vary_weights(ctx, solution, mistake)) &&
            (!grade_asks_for_polynomial(&solution->call) ||
             grade_spread_polynomial(ctx, solution)) &&
            add_highest_first(ctx, grade_result(solution, solution->parts, "coefficients")));
}

/* Repeating the problem's t earns nothing, unless it is asked for. A polynomial is marked only
 * where it is asked for. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *t = grade_result(usual, answer->parts, "t");
    t->present &= api_ask_find(&usual->call, API_IN_RESULT, "t") ||
                  !grade_parts_equal(t, grade_result(usual, usual->parts, "t"), 1);
    if (grade_asks_for_polynomial(&usual->call)) {
        return grade_expand_polynomial(ctx, usual, answer);
    }
    grade_part *given = grade_result(usual, answer->parts, "polynomial");
    const grade_part *truth = grade_result(usual, usual->parts, "polynomial");
    if (!given->count ||
        (given->items->width && grade_cells_equal(given->items->cells, truth->items->cells, 1))) {
        return true;
    }
    *given = (grade_part){.key = given->key};
    return grade_note(ctx, answer, "The polynomial was not marked; its `coefficients` would be.");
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
    {"wrong-coefficient", 1, "Multiplied out, the polynomial has a wrong term."},
    {0},
};

static const grade_mistake MISTAKES[] = {
    {"missing-binomial", .variant = NO_BINOMIALS, .explain = explain_binomials},
    {"parameter-reversed", .alter = reverse_controls, .explain = explain_direction},
    {"parameter-reversed", "bernstein", .variant = WEIGHTS_REVERSED, .explain = explain_direction},
    {"wrong-coefficient", .detect = grade_count_wrong_terms, .explain = grade_explain_term},
    {0},
};

const grade_rules api_bezier_marking = {
    .stepper = &grade_bezier_stepper,
    .mistakes = MISTAKES,
    .early_roundings = API_CHOICES("the parameter"),
    .marks_rows = true,
    .amend = amend,
    .tidy = tidy,
    .implied_by = "point points",
};
const grade_rules api_spline_marking = {
    .stepper = &grade_spline_stepper,
    .early_roundings = API_CHOICES("the parameter"),
    .amend = amend,
};
