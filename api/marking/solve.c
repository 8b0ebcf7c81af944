/* An operation's own trace and result as a solution, and small aids for the rules. */
#include "api/core/names.h"
#include "api/marking/rules.h"

#include <math.h>
#include <string.h>

typedef struct grade_tracer {
    rs_context *ctx;
    grade_part *parts;
} grade_tracer;

static bool add_setup(void *user, const rs_cell *cells, size_t count) {
    const grade_tracer *tracer = user;
    grade_part *setup = &tracer->parts[GRADE_SETUP];
    if (!setup->count) {
        const grade_cell blanks[GRADE_WIDEST] = {{0}};
        setup->columns = rs_alloc(tracer->ctx, GRADE_WIDEST + 1, sizeof *setup->columns);
        if (!setup->columns || !grade_part_add_row(tracer->ctx, setup, blanks, GRADE_WIDEST)) {
            return false;
        }
        setup->items[0].width = 0;
    }
    grade_row *row = setup->items;
    for (size_t i = 0; i < count && row->width < GRADE_WIDEST; i++) {
        ((const char **)setup->columns)[row->width] = cells[i].key;
        row->cells[row->width++] =
            grade_flagged(grade_cell_of(tracer->ctx, &cells[i].value), GRADE_OPTIONAL);
    }
    return rs_ok(tracer->ctx);
}

static bool add_row(void *user, const rs_cell *cells, size_t count, const char *sentence) {
    const grade_tracer *tracer = user;
    grade_part *rows = &tracer->parts[GRADE_ROWS];
    grade_cell row[GRADE_WIDEST];
    size_t width = count < GRADE_WIDEST ? count : GRADE_WIDEST;
    (void)sentence;
    for (size_t i = 0; i < width; i++) {
        row[i] = grade_cell_of(tracer->ctx, &cells[i].value);
        row[i].flags |= strcmp(cells[i].key, "k") == 0 ? GRADE_UNMARKED : 0;
    }
    return rs_check_output(tracer->ctx, rows->count + 1, NULL, "rows of working") &&
           grade_part_add_row(tracer->ctx, rows, row, width);
}

static bool drop_row(void *user, const rs_cell *cells, size_t count, const char *sentence) {
    (void)user;
    (void)cells;
    (void)count;
    (void)sentence;
    return true;
}

static bool solve(rs_context *ctx, grade_solution *solution, bool with_rows) {
    const api_call *call = &solution->call;
    grade_tracer tracer = {ctx, grade_parts_new(ctx, call)};
    rs_trace trace = {.setup = add_setup, .row = with_rows ? add_row : drop_row, .user = &tracer};
    api_result result = {.count = 0};
    if (!tracer.parts || !call->op->run(ctx, call, solution->traced ? &trace : NULL, &result)) {
        return false;
    }
    for (size_t i = 0; i < result.count; i++) {
        int part = grade_part_index(call->op, result.cells[i].key);
        if (part != GRADE_NO_PART &&
            !grade_part_set(ctx, &tracer.parts[part], &result.cells[i].value)) {
            return false;
        }
    }
    solution->parts = tracer.parts;
    return true;
}

bool grade_solve_plainly(rs_context *ctx, grade_solution *solution) {
    return solve(ctx, solution, true);
}

bool grade_solve_without_rows(rs_context *ctx, grade_solution *solution) {
    return solve(ctx, solution, false);
}

void grade_put(const grade_part *part, grade_row *row, const char *key, grade_cell value) {
    int column = grade_column_index(part, key);
    if (row && column >= 0 && (uint32_t)column < row->width) {
        row->cells[column] = grade_flagged(value, row->cells[column].flags);
    }
}

bool grade_note(rs_context *ctx, grade_answer *answer, const char *note) {
    return note && RS_PUSH(ctx, &answer->notes, note);
}

grade_part *grade_result(const grade_solution *solution, grade_part *parts, const char *key) {
    return &parts[grade_part_index(solution->call.op, key)];
}

bool grade_keep(const grade_keeping *keeping, rs_num *value) {
    if (!keeping->places) {
        return true;
    }
    rs_num kept = rs_round_places(*value, keeping->places, keeping->rule);
    bool enough = rs_equal(kept, *value) || fabs(rs_double(kept)) * pow(10, keeping->places) > 9.5;
    *value = enough ? kept : *value;
    return enough;
}

uint32_t grade_column_bits(const grade_part *part, const char *columns) {
    uint32_t bits = 0;
    for (size_t i = 0; part->columns[i]; i++) {
        bits |= (uint32_t)api_list_holds(columns, part->columns[i]) << i;
    }
    return bits;
}

bool grade_uses(const grade_answer *answer, const char *column) {
    int index = grade_column_index(&answer->parts[GRADE_ROWS], column);
    return index >= 0 && answer->used >> index & 1;
}

bool grade_row_pixel(const grade_part *part, const grade_row *row, const char *x, const char *y,
                     rs_pixel *at) {
    grade_cell xy[] = {*grade_cell_at(part, row, x), *grade_cell_at(part, row, y)};
    rs_span span;
    if (!grade_row_span(&(const grade_part){.style = GRADE_PIXEL_SET}, &(grade_row){xy, 2},
                        &span)) {
        return false;
    }
    *at = (rs_pixel){span.first, span.y};
    return true;
}

bool grade_setup_number(const grade_trail *trail, const char *key, rs_num *value) {
    const grade_cell *cell =
        trail->setup ? grade_cell_at(&trail->solution->parts[GRADE_SETUP], trail->setup, key)
                     : NULL;
    if (cell && grade_is_number(cell)) {
        *value = cell->number;
    }
    return cell && grade_is_number(cell);
}

bool grade_names_convention(const api_call *call, const char *name) {
    for (size_t i = 0; call->op->conventions && call->op->conventions[i].name; i++) {
        if (strcmp(call->op->conventions[i].name, name) == 0) {
            return call->named >> i & 1;
        }
    }
    return false;
}
