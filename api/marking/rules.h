/* What an operation gives the marker beyond its descriptor, and aids for writing that. */
#ifndef API_MARKING_RULES_H
#define API_MARKING_RULES_H

#include "api/marking/sheet.h"

/* The places to which an early rounding is replayed. */
enum { GRADE_FEWEST_PLACES = 2, GRADE_MOST_PLACES = 6 };

/* The same work with the digits that were not written; see unrounded.h. */
typedef struct grade_unrounded {
    grade_row *rows;
    bool differs; /* from the rows or the setup as they are written */
    /* Made when one part first needs them: */
    int part;
    const grade_answer *answer;
    const grade_part *result;
} grade_unrounded;

/* The student's work so far. In a worked row, a cell that the student left out holds what would
 * follow from the others. */
typedef struct grade_trail {
    rs_context *ctx;
    grade_solution *solution;
    const grade_answer *answer;
    const grade_part *table;  /* the solution's rows, in the layout being tried */
    const grade_row *setup;   /* worked; NULL if the student gave none */
    const grade_row *closing; /* likewise, its late cells */
    size_t count;             /* of worked rows before `current` */
    size_t own_from;          /* rows before this one are the solution's own */
    grade_row *own;
    grade_unrounded unrounded;

    int part; /* being marked */
    const grade_row *before;
    const grade_row *current; /* worked as far as the column in question */
    const grade_row *given;   /* as the student wrote it; NULL for a skipped row */
    void *state;              /* room for the stepper */
} grade_trail;

static inline const grade_row *grade_worked_row(const grade_trail *trail, size_t row) {
    return row < trail->own_from ? &trail->table->items[row] : &trail->own[row - trail->own_from];
}

/* The same, but the last of them may have its slip corrected. */
static inline const grade_row *grade_row_so_far(const grade_trail *trail, size_t row) {
    return trail->part == GRADE_ROWS && row + 1 == trail->count && trail->before
               ? trail->before
               : grade_worked_row(trail, row);
}

/* What marking found, for naming and explaining a mistake. */
typedef struct grade_findings {
    rs_context *ctx;
    const grade_answer *answer;
    const grade_solution *truth;
    const grade_part *table; /* its rows, in the student's layout */
    const api_mark *first;   /* the first mark that is neither right nor follow-through */
    const api_mark *wrong;   /* the first wrong cell, or NULL */
    const api_mark *marks;
    size_t mark_count;
    size_t wrong_count, follow_count, missing_count, extra_count;
    const struct grade_mistake *mistake; /* being explained */
} grade_findings;

/* A known mistake. It is either replayed, by `alter` or `variant`, or seen in the marks by
 * `detect`. */
typedef struct grade_mistake {
    const char *id;   /* of its api_mistake_kind */
    const char *only; /* the algorithms that it suits, with spaces between; NULL for all */
    /* Changes the call's arguments, which are a shallow copy. False if it cannot apply. */
    bool (*alter)(rs_context *ctx, api_call *call);
    int variant; /* for the stepper, from 1 */
    /* 0 if the answer does not show it; else how many of the wrong cells it explains. */
    size_t (*detect)(const grade_findings *findings);
    /* What was done, why it fails and what to do; the student's first wrong value is added. */
    const char *lesson;
    /* In place of the lesson, where that needs the problem's numbers. NULL if memory ran out. */
    const char *(*explain)(const grade_findings *findings);
} grade_mistake;

/* A cell of the answer that is not the expected one. */
typedef struct grade_mismatch {
    const grade_trail *trail;
    int part, column;
    const char *key; /* of a column of the setup or the rows; else empty */
    const grade_cell *given, *expected;
    const grade_tolerance *tolerance;
} grade_mismatch;

/* The last choices of a convention, where to try them on every answer would be slow, and would
 * excuse slips. No convention after it may apply to the same algorithm. */
typedef struct grade_rare_choices {
    const char *convention;
    int first;
    /* A bit for each choice, common or rare, that fits the answer best. It must be quick. */
    unsigned (*shown_by)(const grade_answer *answer, const api_call *call);
    const char *common_help; /* for a student who took one common choice for another */
} grade_rare_choices;

/* Every member is optional: an operation with no rules is marked on its first result alone. */
typedef struct grade_rules {
    const struct grade_stepper
        *stepper; /* without it, the solution is the operation's trace and result */
    const grade_mistake *mistakes; /* ends with an empty entry */
    /* What each way of early rounding rounds, as "the slope". Ends with NULL. */
    const char *const *early_roundings;
    /* Whether they apply under the call's conventions; without it they always do. */
    bool (*rounds_early)(const api_call *call);
    const grade_rare_choices *rare;
    /* Rows that use all of these columns, where the table has them, need no result beside them. */
    const char *implied_by;
    const char *by_hand; /* conventions that are not searched in a large problem */
    bool marks_rows;
    bool one_result;    /* conventions change only the working */
    bool mistakes_vary; /* but they do change what a mistake leads to */
    bool pointwise;     /* each point of the result depends on one of the problem's */
    bool any_result;    /* its results are separate questions, so any one is an answer */

    /* Adds to a solution what else is right: other forms, and flags on its cells. */
    bool (*amend)(rs_context *ctx, grade_solution *solution);
    /* Brings an answer to the solution's shape. */
    bool (*tidy)(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
    /* Whether the answer plainly does not follow the call's conventions, which saves solving. */
    bool (*rules_out)(const grade_answer *answer, const api_call *call);
    /* The index of the result that the answer must give, where that is not the first; GRADE_NO_PART
     * if it gives or implies it otherwise. */
    int (*required)(const grade_trail *trail);
    /* Whether it is another way to write the expected value. */
    bool (*also_right)(const grade_mismatch *cell);
} grade_rules;

/* For results that are marked as they stand: the first is required, or any one will do. */
extern const grade_rules grade_first_result, grade_any_result;

/* Those of the call's algorithm, or else of its operation. Never NULL. */
const grade_rules *grade_rules_for(const api_call *call);
/* Sets the solution's parts, or leaves them NULL if its mistake or rounding does not apply. */
bool grade_work_out(rs_context *ctx, grade_solution *solution);
/* Sets its parts from the operation's result and setup, and perhaps its rows. */
bool grade_run_operation(rs_context *ctx, grade_solution *solution, bool with_rows);

/* Sets a cell of a row, if the part has that column. The cell keeps its flags. */
void grade_put(const grade_part *part, grade_row *row, const char *key, grade_cell value);
/* A bit for each of these columns, given with spaces between. */
uint32_t grade_column_bits(const grade_part *part, const char *columns);
bool grade_note(rs_context *ctx, grade_answer *answer, const char *note);
/* A solution's or an answer's result. It must be one of the descriptor's. */
grade_part *grade_result(const grade_solution *solution, grade_part *parts, const char *key);
/* The value kept to some places; false if that leaves fewer than two significant digits. */
bool grade_round_early(const grade_rounding *rounding, rs_num *value);
/* Makes the pixels or spans of the answer's rows its first result. */
bool grade_adopt_rows(rs_context *ctx, grade_answer *answer);
/* Whether the answer's rows hold something in this column. */
bool grade_uses(const grade_answer *answer, const char *column);
/* From two cells, side by side or by name. False unless both are whole. */
bool grade_cells_pixel(const grade_cell *xy, rs_pixel *at);
bool grade_row_pixel(const grade_part *part, const grade_row *row, const char *x, const char *y,
                     rs_pixel *at);

/* Whether the given numbers are the expected ones times one scale, which is not 0. */
bool grade_in_proportion(const grade_cell *given, const grade_cell *expected, size_t count,
                         const grade_tolerance *tolerance, rs_num *scale);
/* Brings a result of the answer to the solution's scale, if it is a multiple of that. */
bool grade_rescale(rs_context *ctx, grade_answer *answer, grade_part *given,
                   const grade_part *truth);
/* "In the 3rd row you have p = 5 where 6 belongs." */
const char *grade_say_first(const grade_findings *findings);

#endif
