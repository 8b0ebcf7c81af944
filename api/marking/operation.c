/* An operation's own trace and result as a solution. */
#include "api/marking/rules.h"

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

bool grade_run_operation(rs_context *ctx, grade_solution *solution, bool with_rows) {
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
