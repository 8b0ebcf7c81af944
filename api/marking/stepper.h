/* An algorithm as the marker runs it. The marker holds the loops:
 *
 *     a solution        start, setup, step, step, …, finish; then start and steps for each layout
 *     follow-through    setup, load each of the student's rows, then one step, or finish
 *
 * A step shows its cells from left to right; a column is an index of the algorithm's `columns`.
 *
 *     it is taken                       trail   cells   column
 *     to make a row of a solution       –       set     –        what it shows is the row
 *     for a solution that has no rows   –       –       –        what it shows is dropped
 *     to guess at the student's cell    set     –       set      what it shows there is a guess
 *     to learn if a row is due          set     –       –
 *
 * When guessing, it goes on from the student's cells to the left, so one function can serve all. */
#ifndef API_MARKING_STEPPER_H
#define API_MARKING_STEPPER_H

#include "api/marking/rules.h"

enum { GRADE_GUESSES = 4, GRADE_LIKELY_ROUNDINGS = 3 };

typedef enum grade_due { GRADE_DUE, GRADE_MAY_STOP, GRADE_ENDED } grade_due;

/* What a solution holds before its steps are taken. */
typedef enum grade_basis {
    GRADE_ON_RESULT,  /* the operation's setup and result */
    GRADE_ON_TRACE,   /* and its rows, for the steps to change; a later layout gets the first's */
    GRADE_ON_NOTHING, /* empty parts, which spares running the operation */
} grade_basis;

typedef struct grade_run {
    rs_context *ctx;
    grade_solution *solution;
    const void *args; /* of its call, which holds the conventions */
    /* The rest of the variant: */
    int mistake;
    const grade_rounding *rounding;
    int layout;

    void *state;
    size_t k;                 /* rows so far */
    grade_part *table;        /* `start` may give it a note, and needed and excluded columns */
    grade_basis basis;        /* `start` may set it */
    bool rows_only;           /* `start` may set it: the steps are then taken only to make rows */
    const void *first;        /* in a later layout, the state in which the first one ended */
    bool finishes;            /* so the steps and loads must gather the result */
    const grade_trail *trail; /* the student's work; NULL in a solution */

    /* For the functions below: */
    grade_cell *cells; /* of the row being made, or NULL */
    size_t width;
    const grade_row *own, *own_setup;
    int column, part; /* in question, or −1 */
    const char *key;  /* of the setup's value in question, or NULL */
    grade_part *result;
    grade_cell *guesses;
    size_t guess_count;
} grade_run;

/* Any function may be left out, but other layouts need `start`, `ends_itself` needs `step`, and a
 * late value in the setup needs `finish`. */
typedef struct grade_stepper {
    size_t size;       /* of the state. It is copied as bytes, so what it points to is shared. */
    int other_layouts; /* numbered from 1 */
    size_t looks_back; /* how many rows a step may depend on; 0 for all */
    bool ends_itself;  /* after a slip its table may rightly be longer or shorter */

    /* False if the variant does not apply. The state is zeros, or in a later layout as the first
     * one started. Follow-through does not call it, but takes a copy of the state that it left. */
    bool (*start)(grade_run *run);
    /* Shows the values that the steps rest on, and takes the student's own. */
    void (*setup)(grade_run *run);
    /* Shows the next row, and moves on. Once it gives GRADE_ENDED it must go on doing so. */
    grade_due (*step)(grade_run *run);
    /* In place of `step`, moves on as the student's row `k` does. A cell may be blank, a word or a
     * number of any size. False if the later rows do not matter. */
    bool (*load)(grade_run *run, const grade_row *row);
    /* Sets the results, and shows the late values of the setup. False if there are none: a
     * solution is then dropped. Without it the results are the operation's, whatever the variant,
     * and nothing follows through to them. */
    bool (*finish)(grade_run *run);
} grade_stepper;

/* For a stepper. */

static inline bool grade_is_guessing(const grade_run *run) {
    return run->column >= 0;
}

/* Whether the solution replays a mistake or a miscopied problem. */
static inline bool grade_is_replay(const grade_run *run) {
    return run->solution->mistake || run->solution->miscopied;
}

/* Whether a cell is worth working out. */
static inline bool grade_wants(const grade_run *run, int column) {
    return run->cells ? (size_t)column < run->width : column == run->column;
}

void grade_add_guess(grade_run *run, grade_cell cell);

/* When guessing, it may be called again with a less likely value. */
static inline void grade_show(grade_run *run, int column, grade_cell cell) {
    if (!grade_wants(run, column)) {
        return;
    }
    if (run->cells) {
        run->cells[column] = grade_flagged(cell, run->cells[column].flags);
    } else {
        grade_add_guess(run, cell);
    }
}

/* Straight into the row: to copy a cell whose flags were just set stalls the processor. */
static inline void grade_show_number(grade_run *run, int column, rs_num number, unsigned flags) {
    if (run->cells && grade_wants(run, column)) {
        grade_cell *cell = &run->cells[column];
        *cell = (grade_cell){GRADE_NUMBER, (uint8_t)(cell->flags | flags), .number = number};
    } else if (grade_wants(run, column)) {
        grade_add_guess(run, grade_number(number));
    }
}

/* x in that column, and y in the next. */
static inline void grade_show_xy(grade_run *run, int column, rs_point point, unsigned flags) {
    grade_show_number(run, column, point.x, flags);
    grade_show_number(run, column + 1, point.y, flags);
}

void grade_show_row(grade_run *run, const grade_row *row);
/* The student's cell, if it stands before the one in question; otherwise a blank. */
const grade_cell *grade_own(const grade_run *run, int column);
/* When guessing, these replace a value by the student's, and are false if there is none. Otherwise
 * they are true. */
bool grade_take(const grade_run *run, int column, rs_num *value);
bool grade_take_xy(const grade_run *run, int column, rs_point *point);

/* The same for the setup. */
void grade_show_value(grade_run *run, const char *key, grade_cell cell);
const grade_cell *grade_own_value(const grade_run *run, const char *key);
/* False, with `value` left alone, unless the student gave a number. */
bool grade_take_value(const grade_run *run, const char *key, rs_num *value);
/* From two of the student's values. False unless both are whole. */
bool grade_take_pixel(const grade_run *run, const char *x, const char *y, rs_pixel *at);

/* None, then rounded and cut to the places that the student writes. */
void grade_list_likely_roundings(const grade_run *run, grade_rounding *roundings);
/* Takes the steps that are left, with no rows. The marker does so before a solution's `finish`. */
bool grade_step_to_end(grade_run *run);
/* For `finish`: the result to set, emptied; or NULL if it is not wanted. `index` is GRADE_RESULTS
 * plus its place in the descriptor. */
grade_part *grade_wanted_result(grade_run *run, int index);

static inline const grade_part *grade_first_table(const grade_solution *solution) {
    return &solution->parts[GRADE_ROWS];
}

static inline const void *grade_start_of(const grade_solution *solution) {
    return grade_first_table(solution)->start;
}

/* For the marker. */

/* The values of a cell of the setup or the rows that follow from the work so far, the likeliest
 * first. Gives their number. */
size_t grade_follow(const grade_trail *trail, size_t column, grade_cell *guesses);
/* Whether the work so far calls for another row. */
grade_due grade_due_after(const grade_trail *trail);
/* A result as it follows from the work, in the solution's forms. False if none does. */
bool grade_derive(const grade_trail *trail, int index, grade_part *result);
/* A run that has loaded the work, for rules that need its state. */
grade_run grade_resume(const grade_trail *trail);

#endif
