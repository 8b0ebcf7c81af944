/* The loops that run a stepper. */
#include "api/marking/stepper.h"

#include <string.h>

enum { WORK_PER_ROW = 16, NONE = -1 };

static const grade_stepper *stepper_of(const grade_solution *solution) {
    static const grade_stepper NO_STEPS = {0};
    const grade_stepper *stepper = grade_rules_for(&solution->call)->stepper;
    return stepper ? stepper : &NO_STEPS;
}

static grade_run run_of(rs_context *ctx, grade_solution *solution, grade_part *table, void *state) {
    int mistake = solution->mistake ? solution->mistake->variant : 0;
    return (grade_run){
        ctx,           solution, solution->call.args, mistake,        &solution->rounding,
        table->layout, state,    .table = table,      .column = NONE, .part = NONE};
}

/* Rows that the steps do not reach stay as they are. */
static bool make_table(const grade_stepper *stepper, grade_run *run) {
    grade_part *table = run->table;
    while (table->columns[run->width]) {
        run->width++;
    }
    for (; stepper->step && run->solution->traced && rs_work(run->ctx, WORK_PER_ROW); run->k++) {
        bool is_new = run->k == table->count;
        run->cells = is_new ? rs_alloc(run->ctx, run->width, sizeof *run->cells)
                            : table->items[run->k].cells;
        grade_row row = {run->cells, (uint32_t)run->width, (int32_t)run->k};
        grade_due due = run->cells ? stepper->step(run) : GRADE_ENDED;
        if (due == GRADE_ENDED || (is_new && !RS_PUSH(run->ctx, table, row))) {
            break;
        }
        table->items[run->k].optional = due == GRADE_MAY_STOP;
    }
    run->cells = NULL;
    return rs_ok(run->ctx);
}

bool grade_step_to_end(grade_run *run) {
    const grade_stepper *stepper = stepper_of(run->solution);
    while (stepper->step && rs_work(run->ctx, WORK_PER_ROW) && stepper->step(run) != GRADE_ENDED) {
        run->k++;
    }
    return rs_ok(run->ctx);
}

static const void *copy_state(const grade_stepper *stepper, const grade_run *run) {
    return stepper->size ? rs_copy(run->ctx, run->state, 1, stepper->size) : NULL;
}

static bool add_layout(const grade_stepper *stepper, const grade_run *first, int layout,
                       void *state) {
    rs_context *ctx = first->ctx;
    grade_part table = grade_part_like(first->table);
    table.layout = layout;
    grade_run run = run_of(ctx, first->solution, &table, state);
    run.first = first->state;
    if (stepper->size) {
        memcpy(state, first->table->start, stepper->size);
    }
    if (!stepper->start || !stepper->start(&run)) {
        return rs_ok(ctx);
    }
    if (run.basis == GRADE_ON_TRACE) {
        grade_part rows = {0};
        grade_part_copy(ctx, first->table, &rows);
        table.items = rows.items;
        table.count = table.capacity = rows.count;
    }
    table.start = copy_state(stepper, &run);
    return make_table(stepper, &run) && grade_part_add_other(ctx, first->table, &table);
}

/* Gives the solution its parts, of which the run's table becomes one. */
static bool make_parts(const grade_stepper *stepper, grade_run *run) {
    grade_solution *solution = run->solution;
    if (run->basis == GRADE_ON_NOTHING) {
        solution->parts = grade_parts_new(run->ctx, &solution->call);
    } else {
        grade_run_operation(run->ctx, solution, run->basis == GRADE_ON_TRACE || !stepper->step);
    }
    if (!solution->parts || !rs_ok(run->ctx)) {
        return false;
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    rows->needed_columns = run->table->needed_columns;
    rows->excluded_columns = run->table->excluded_columns;
    rows->late_columns = run->table->late_columns;
    rows->note = run->table->note;
    run->table = rows;
    return true;
}

bool grade_work_out(rs_context *ctx, grade_solution *solution) {
    const grade_rules *rules = grade_rules_for(&solution->call);
    const grade_stepper *stepper = stepper_of(solution);
    grade_part unmade = {0};
    grade_run run = run_of(ctx, solution, &unmade, rs_alloc(ctx, 1, stepper->size + 1));
    run.finishes = true;
    solution->parts = NULL;
    if (!run.state || (stepper->start && !stepper->start(&run)) || !make_parts(stepper, &run)) {
        return rs_ok(ctx);
    }
    if (stepper->setup) {
        stepper->setup(&run);
    }
    run.table->start = copy_state(stepper, &run);
    if (!make_table(stepper, &run) || (!run.rows_only && !grade_step_to_end(&run)) ||
        (stepper->finish && !stepper->finish(&run))) {
        solution->parts = NULL;
        return rs_ok(ctx);
    }
    bool ok = rs_ok(ctx) && (!rules->amend || rules->amend(ctx, solution));
    int others = solution->traced ? stepper->other_layouts : 0;
    void *state = others ? rs_alloc_uncleared(ctx, 1, stepper->size + 1) : NULL;
    for (int layout = 1; ok && state && layout <= others; layout++) {
        ok = add_layout(stepper, &run, layout, state);
    }
    return ok && rs_ok(ctx);
}

/* The start of the table that is being tried, with nothing of the student's in it yet. */
static grade_run restart(const grade_stepper *stepper, const grade_trail *trail) {
    grade_run run = run_of(trail->ctx, trail->solution, (grade_part *)trail->table, trail->state);
    run.trail = trail;
    run.own_setup = trail->setup;
    if (stepper->size) {
        memcpy(run.state, trail->table->start, stepper->size);
    }
    return run;
}

static void load_work(const grade_stepper *stepper, grade_run *run) {
    size_t count = run->trail->count;
    bool all = run->finishes || !stepper->looks_back || count < stepper->looks_back;
    if (stepper->setup) {
        stepper->setup(run);
    }
    run->k = all ? 0 : count - stepper->looks_back;
    while (stepper->load && run->k < count && rs_work(run->ctx, WORK_PER_ROW) &&
           stepper->load(run, grade_row_so_far(run->trail, run->k))) {
        run->k++;
    }
    run->k = count;
}

grade_run grade_resume(const grade_trail *trail) {
    const grade_stepper *stepper = stepper_of(trail->solution);
    grade_run run = restart(stepper, trail);
    run.finishes = true;
    load_work(stepper, &run);
    return run;
}

static size_t follow_setup(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const grade_stepper *stepper = stepper_of(trail->solution);
    const grade_part *setup = &trail->solution->parts[GRADE_SETUP];
    bool late = setup->items->cells[column].flags & GRADE_LATE;
    grade_run run = late ? grade_resume(trail) : restart(stepper, trail);
    run.key = setup->columns[column];
    run.guesses = guesses;
    if (late) {
        return stepper->finish && rs_ok(run.ctx) && stepper->finish(&run) ? run.guess_count : 0;
    }
    run.own_setup = trail->current;
    if (stepper->setup) {
        stepper->setup(&run);
    }
    return run.guess_count;
}

size_t grade_follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const grade_stepper *stepper = stepper_of(trail->solution);
    if (trail->part == GRADE_SETUP || !stepper->step) {
        return stepper->step ? follow_setup(trail, column, guesses) : 0;
    }
    grade_run run = restart(stepper, trail);
    load_work(stepper, &run);
    run.own = trail->current;
    run.column = (int)column;
    run.guesses = guesses;
    if (rs_work(run.ctx, WORK_PER_ROW)) {
        stepper->step(&run);
    }
    return run.guess_count;
}

grade_due grade_due_after(const grade_trail *trail) {
    const grade_stepper *stepper = stepper_of(trail->solution);
    grade_run run = restart(stepper, trail);
    load_work(stepper, &run);
    return stepper->step && rs_ok(run.ctx) ? stepper->step(&run) : GRADE_ENDED;
}

bool grade_derive(const grade_trail *trail, int index, grade_part *result) {
    const grade_stepper *stepper = stepper_of(trail->solution);
    if (!stepper->finish) {
        return false;
    }
    grade_run run = grade_resume(trail);
    run.part = index;
    run.result = result;
    result->present = false;
    return rs_ok(run.ctx) && stepper->finish(&run) && result->present;
}
