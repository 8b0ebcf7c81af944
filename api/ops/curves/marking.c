/* Bézier curves, and the results of the other parametric curves. */
#include "api/core/names.h"
#include "api/marking/families.h"
#include "api/ops/curves/curves.h"
#include "api/ops/shared/matrix_marking.h"
#include "raster/bezier.h"

#include <string.h>

enum { WITH_LEVEL_0 = 1, LONGEST_BY_HAND = 1000 };

typedef enum twist { NONE, NO_BINOMIALS, WEIGHTS_REVERSED } twist;

static const rs_points *controls_of(const grade_solution *solution) {
    return &((const api_curve_args *)solution->call.args)->points;
}

static bool is_bezier(const api_call *call) {
    return strcmp(call->op->name, "bezier") == 0;
}

static grade_cell points_cell(rs_context *ctx, const rs_point *points, size_t count, bool spatial) {
    rs_value value = rs_value_points(points, count, spatial);
    return grade_cell_of(ctx, &value);
}

/* Gives the call arguments of its own, with each t rounded. False if that changes none. */
static bool keep_parameters(rs_context *ctx, grade_solution *solution) {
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
        grade_keep(&solution->keeping, &args->t.items[i]);
        changed |= !rs_equal(args->t.items[i], t.items[i]);
    }
    call->args = args;
    return changed;
}

static bool bend_weights(rs_context *ctx, grade_solution *solution, twist bent) {
    const rs_points *controls = controls_of(solution);
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part *points = &solution->parts[GRADE_RESULTS];
    const grade_part *t = grade_result(solution, solution->parts, "t");
    rs_num weights[RS_BEZIER_DEGREE_MAX + 1];
    size_t degree = controls->count - 1;
    for (size_t i = 0; i < points->count && rs_work(ctx, 100 * controls->count); i++) {
        rs_num at = t->items[i].cells->number;
        rs_bernstein_weights(degree, bent == WEIGHTS_REVERSED ? rs_sub(rs_int(1), at) : at,
                             weights);
        for (size_t j = 0; bent == NO_BINOMIALS && j <= degree; j++) {
            weights[j] = rs_div(weights[j], rs_binomial(degree, j));
        }
        rs_value listed = rs_value_numbers(weights, controls->count);
        grade_cell point = grade_point_cell(
            ctx, rs_blend(controls->items, weights, controls->count), controls->spatial);
        points->items[i] = (grade_row){(grade_cell *)point.items, point.count, (int32_t)i};
        if (rows->count == points->count) {
            grade_put(rows, &rows->items[i], "weights", grade_cell_of(ctx, &listed));
            grade_put(rows, &rows->items[i], "point", point);
        }
    }
    return rs_ok(ctx);
}

/* De Casteljau's triangle may start from the control points. */
static bool add_level_0(rs_context *ctx, grade_solution *solution) {
    const rs_points *controls = controls_of(solution);
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part table = grade_part_like(rows);
    for (size_t i = 0; i < rows->count && rs_ok(ctx); i++) {
        const grade_cell *cells = rows->items[i].cells;
        if (i % (controls->count - 1) == 0) {
            const grade_cell top[] = {
                cells[0], grade_int(0),
                points_cell(ctx, controls->items, controls->count, controls->spatial)};
            grade_part_add_row(ctx, &table, top, RS_COUNT(top));
        }
        grade_part_add_row(ctx, &table, cells, rows->items[i].width);
    }
    table.layout = WITH_LEVEL_0;
    return grade_part_add_other(ctx, rows, &table);
}

/* The basis matrix gives the highest power first. */
static bool add_highest_first(rs_context *ctx, grade_part *coefficients) {
    grade_part reversed = grade_part_like(coefficients);
    for (size_t i = coefficients->count; i-- > 0;) {
        (void)RS_PUSH(ctx, &reversed, coefficients->items[i]);
    }
    return grade_part_add_other(ctx, coefficients, &reversed);
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const twist *bent = grade_twist(solution);
    if (solution->keeping.places && !keep_parameters(ctx, solution)) {
        return rs_ok(ctx);
    }
    if (!grade_solve_plainly(ctx, solution) || (bent && !bend_weights(ctx, solution, *bent))) {
        return false;
    }
    if (is_bezier(&solution->call) &&
        !add_highest_first(ctx, grade_result(solution, solution->parts, "coefficients"))) {
        return false;
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    bool by_levels = grade_column_index(rows, "level") >= 0;
    grade_part_flag(rows, by_levels ? "t level" : "differences", GRADE_OPTIONAL);
    return !by_levels || !is_bezier(&solution->call) || rows->count > LONGEST_BY_HAND ||
           add_level_0(ctx, solution);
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

static bool points_before(const grade_trail *trail, const char *key, rs_points *points) {
    const grade_cell *cell = grade_cell_at(trail->table, trail->before, key);
    size_t most = controls_of(trail->solution)->count + GRADE_MOST_SPARE_POINTS;
    return cell->count <= most && grade_cell_points(trail->ctx, cell, points);
}

static size_t follow_level(const grade_trail *trail, grade_cell *guesses) {
    const rs_points *controls = controls_of(trail->solution);
    const grade_cell *t = grade_cell_at(trail->table, trail->current, "t");
    size_t levels = controls->count - (trail->table->layout != WITH_LEVEL_0);
    rs_points above = *controls;
    if (!grade_is_number(t) ||
        (trail->count % levels == 0 && trail->table->layout == WITH_LEVEL_0) ||
        (trail->count % levels && !points_before(trail, "points", &above)) || above.count < 2) {
        return 0;
    }
    rs_point *next = rs_alloc(trail->ctx, above.count, sizeof *next);
    if (next) {
        rs_de_casteljau_level(above.items, above.count, t->number, next);
        guesses[0] = points_cell(trail->ctx, next, above.count - 1, controls->spatial);
    }
    return next != NULL;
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

/* Each forward difference gains the next; the point gains the first. */
static size_t follow_differences(const grade_trail *trail, bool of_point, grade_cell *guesses) {
    bool spatial = controls_of(trail->solution)->spatial;
    rs_points steps;
    rs_point at;
    if (!grade_cell_point(grade_cell_at(trail->table, trail->before, "point"), &at) ||
        !points_before(trail, "differences", &steps) || !steps.count) {
        return 0;
    }
    at = rs_point_add(at, steps.items[0]);
    for (size_t i = 0; i + 1 < steps.count; i++) {
        steps.items[i] = rs_point_add(steps.items[i], steps.items[i + 1]);
    }
    guesses[0] = of_point ? grade_point_cell(trail->ctx, at, spatial)
                          : points_cell(trail->ctx, steps.items, steps.count, spatial);
    return 1;
}

static size_t follow_point(const grade_trail *trail, grade_cell *guesses) {
    const grade_part *table = trail->table;
    const grade_part *setup = &trail->solution->parts[GRADE_SETUP];
    const grade_cell *left = grade_cell_at(table, trail->current, "left");
    rs_points terms = *controls_of(trail->solution);
    bool spatial = terms.spatial;
    rs_num weights[RS_BEZIER_DEGREE_MAX + 1];
    if (left->kind == GRADE_LIST && left->count) {
        guesses[0] = left->items[left->count - 1];
        return 1;
    }
    bool by_powers = grade_column_index(table, "powers") >= 0;
    const grade_cell *listed =
        grade_cell_at(table, trail->current, by_powers ? "powers" : "weights");
    const grade_cell *basis =
        grade_cell_at(setup, trail->setup ? trail->setup : setup->items, "basis_times_points");
    if ((by_powers &&
         (basis->count > RS_COUNT(weights) || !grade_cell_points(trail->ctx, basis, &terms))) ||
        terms.count > RS_COUNT(weights) || !read_numbers(listed, terms.count, weights)) {
        return 0;
    }
    guesses[0] = grade_point_cell(trail->ctx, rs_blend(terms.items, weights, terms.count), spatial);
    return 1;
}

static size_t follow_weights(const grade_trail *trail, bool powers, grade_cell *guesses) {
    const grade_cell *t = grade_cell_at(trail->table, trail->current, "t");
    size_t count = controls_of(trail->solution)->count;
    rs_num weights[RS_BEZIER_DEGREE_MAX + 1];
    if (!grade_is_number(t)) {
        return 0;
    }
    rs_bernstein_weights(count - 1, t->number, weights);
    for (size_t i = 0; powers && i < count; i++) {
        weights[i] = rs_pow(t->number, (unsigned)(count - 1 - i));
    }
    rs_value listed = rs_value_numbers(weights, count);
    guesses[0] = grade_cell_of(trail->ctx, &listed);
    return 1;
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const char *key = trail->part == GRADE_ROWS ? trail->table->columns[column] : "";
    if (!rs_work(trail->ctx, 100 * controls_of(trail->solution)->count)) {
        return 0;
    }
    if (grade_column_index(trail->table, "differences") >= 0) {
        return api_list_holds("point differences", key)
                   ? follow_differences(trail, key[0] == 'p', guesses)
                   : 0;
    }
    if (api_list_holds("weights powers", key)) {
        return follow_weights(trail, key[0] == 'p', guesses);
    }
    return strcmp(key, "points") == 0  ? follow_level(trail, guesses)
           : strcmp(key, "point") == 0 ? follow_point(trail, guesses)
                                       : 0;
}

/* Each point is that of the last row for its t. */
static bool derive(const grade_trail *trail, grade_part *result) {
    const grade_part *t = grade_result(trail->solution, trail->solution->parts, "t");
    const grade_part *table = trail->table;
    bool by_levels = grade_column_index(table, "level") >= 0;
    size_t count = trail->count < table->count ? trail->count : table->count;
    if (trail->part != GRADE_RESULTS || !count || t->count > LONGEST_BY_HAND ||
        !grade_part_copy(trail->ctx, &trail->solution->parts[GRADE_RESULTS], result)) {
        return false;
    }
    for (size_t i = 0; i < count && rs_work(trail->ctx, t->count); i++) {
        const grade_cell *point =
            grade_cell_at(table, grade_worked_row(trail, i), by_levels ? "points" : "point");
        point = point->kind == GRADE_LIST && point->count == 1 ? point->items : point;
        rs_point at;
        for (size_t j = 0; grade_cell_point(point, &at) && j < t->count; j++) {
            if (grade_cells_equal(t->items[j].cells, table->items[i].cells, 1)) {
                result->items[j] =
                    (grade_row){(grade_cell *)point->items, point->count, (int32_t)j};
            }
        }
    }
    return true;
}

static int required(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "point") || grade_uses(trail->answer, "points");
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

static const char *explain_binomials(const grade_case *facts) {
    size_t degree = controls_of(facts->truth)->count - 1;
    return rs_format(facts->ctx,
                     "Your weights lack their binomial coefficients, so they do not add up to 1. "
                     "Point i weighs C(%zu, i)·tⁱ·(1 − t)^(%zu − i); C(%zu, 1) is %zu.",
                     degree, degree, degree, degree);
}

static const char *explain_direction(const grade_case *facts) {
    const rs_points *controls = controls_of(facts->truth);
    return rs_format(
        facts->ctx,
        "You have t and 1 − t the wrong way round, so your points are those for 1 − t. "
        "At t = 0 the curve is at its first control point, %s.",
        rs_point_say(controls->items[0], controls->spatial).text);
}

static const grade_rule MISTAKES[] = {
    {"missing-binomial", .twist = &(const twist){NO_BINOMIALS}, .explain = explain_binomials},
    {"parameter-reversed", .alter = reverse_controls, .explain = explain_direction},
    {"parameter-reversed", "bernstein", .twist = &(const twist){WEIGHTS_REVERSED},
     .explain = explain_direction},
    {0},
};

const grade_rules grade_curve_rules[] = {
    {"bezier", NULL, MISTAKES, .marks_rows = true, .kept = API_CHOICES("the parameter"),
     .solve = solve, .tidy = tidy, .required = required, .follow = follow, .derive = derive},
    {"bspline interpolate", .kept = API_CHOICES("the parameter"), .solve = solve},
    {0},
};
