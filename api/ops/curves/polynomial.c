/* Marks a curve's polynomial where it is asked for. An answer's and a solution's are then both a
 * row for each coordinate: its name, and then a cell for each power of t. */
#include "api/model/ask.h"
#include "api/ops/curves/marking.h"

#include <string.h>

enum { AXES = 3 };

static const char *const NAMES[AXES] = {"x(t)", "y(t)", "z(t)"};

_Static_assert((int)API_MOST_POWERS > RS_BEZIER_DEGREE_MAX, "a row holds either polynomial");

bool grade_asks_for_polynomial(const api_call *call) {
    return api_ask_find(call, API_IN_RESULT, "polynomial") ||
           api_ask_find(call, API_IN_RESULT, "coefficients");
}

static const char *name_term(rs_context *ctx, size_t power) {
    return power > 1 ? rs_format(ctx, "coefficient of t^%zu", power)
           : power   ? "coefficient of t"
                     : "constant term";
}

static const char *const *name_columns(rs_context *ctx, size_t powers) {
    const char **names = rs_alloc(ctx, powers + 2, sizeof *names);
    for (size_t i = 0; names && i <= powers; i++) {
        names[i] = i ? name_term(ctx, i - 1) : "name";
    }
    return names;
}

bool grade_spread_polynomial(rs_context *ctx, grade_solution *solution) {
    const grade_part *terms = grade_result(solution, solution->parts, "coefficients");
    grade_part *polynomial = grade_result(solution, solution->parts, "polynomial");
    grade_cell cells[1 + API_MOST_POWERS];
    *polynomial = (grade_part){
        .key = polynomial->key, .present = true, .columns = name_columns(ctx, terms->count)};
    for (size_t axis = 0; axis < terms->items->width && axis < AXES && rs_work(ctx, terms->count);
         axis++) {
        cells[0] = grade_word(NAMES[axis]);
        for (size_t power = 0; power < terms->count; power++) {
            cells[1 + power] = terms->items[power].cells[axis];
        }
        grade_part_add_row(ctx, polynomial, cells, 1 + terms->count);
    }
    return rs_ok(ctx);
}

/* A whole number that is written out is exact, whatever decimals stand beside it. */
static grade_cell cell_of(const api_cell_number *term) {
    grade_cell cell = grade_number(term->value);
    cell.places = (int8_t)(term->places ? term->places : API_NOT_A_DECIMAL);
    return cell;
}

static bool add_coordinate(rs_context *ctx, const api_polynomial *own, size_t due,
                           grade_part *part) {
    grade_cell row[1 + API_MOST_POWERS] = {grade_word(NAMES[part->count])};
    grade_cell *cells = row + 1;
    size_t width = due;
    for (size_t power = 0; own->count && (power < own->count || power < due); power++) {
        cells[power] = power < own->count ? cell_of(&own->terms[power]) : grade_int(0);
        width = power >= due && rs_sign(cells[power].number) ? power + 1 : width;
    }
    return grade_part_add_row(ctx, part, row, 1 + width);
}

/* An object may give a text for each coordinate, which then needs no name. */
static const char *text_of(rs_context *ctx, const grade_part *given) {
    const char *text = "";
    bool is_several = given->count && (given->count > 1) != (given->items->width > 1);
    size_t axis = 0;
    for (size_t row = 0; row < given->count && row < AXES; row++) {
        for (size_t i = 0; text && i < given->items[row].width && i < AXES; i++) {
            const grade_cell *cell = &given->items[row].cells[i];
            const char *own = cell->kind == GRADE_WORD ? cell->word : grade_say(ctx, cell);
            bool is_bare = is_several && axis < AXES && !strpbrk(own, "=:");
            text = rs_format(ctx, "%s%s%s%s; ", text, is_bare ? NAMES[axis] : "",
                             is_bare ? " = " : "", own);
            axis++;
        }
    }
    return text;
}

bool grade_expand_polynomial(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *given = grade_result(usual, answer->parts, "polynomial");
    const rs_points *controls = controls_of(usual);
    const char *text = text_of(ctx, given);
    api_polynomial axes[AXES];
    if (!given->count || !text ||
        !api_read_polynomial(ctx, api_string_of(text), controls->count - 1, axes)) {
        return rs_ok(ctx);
    }
    bool was_read = axes[0].count || axes[1].count || axes[2].count;
    *given = (grade_part){.key = given->key, .present = was_read};
    for (size_t axis = 0; was_read && axis < (controls->spatial ? AXES : 2); axis++) {
        if (!add_coordinate(ctx, &axes[axis], controls->count, given)) {
            return false;
        }
    }
    return rs_ok(ctx) &&
           (was_read || grade_note(ctx, answer, "The polynomial could not be read as one in t."));
}

static bool is_wrong_term(const api_mark *mark) {
    return mark->status == API_WRONG && strcmp(mark->part, "polynomial") == 0;
}

size_t grade_count_wrong_terms(const grade_findings *findings) {
    size_t count = 0;
    for (size_t i = 0; i < findings->mark_count && rs_work(findings->ctx, 1); i++) {
        count += is_wrong_term(&findings->marks[i]);
    }
    return count;
}

const char *grade_explain_term(const grade_findings *findings) {
    const api_mark *mark = findings->marks;
    while (!is_wrong_term(mark)) {
        mark++;
    }
    return rs_format(findings->ctx,
                     "Multiplied out, your %s has a wrong term. Expand each weight, multiply it by "
                     "its control point, and collect like powers.",
                     NAMES[mark->row]);
}
