/* What the grader knows of one operation beyond its descriptor. Every member is optional: an
 * operation with no rules is marked on its result alone. */
#ifndef API_MARKING_RULES_H
#define API_MARKING_RULES_H

#include "api/marking/sheet.h"

enum { GRADE_GUESSES = 4 };

/* The student's work so far. In a worked row, a cell that the student left out holds what would
 * follow from the others. */
typedef struct grade_trail {
    rs_context *ctx;
    const grade_solution *solution;
    const grade_answer *answer;
    const grade_part *table;  /* the solution's rows, in the layout being tried */
    const grade_row *setup;   /* worked; NULL if the student gave none */
    const grade_row *closing; /* likewise, its late cells */
    size_t count;             /* of worked rows before `current` */
    size_t own_from;          /* rows before this one are the solution's own */
    grade_row *own;

    int part; /* being marked */
    const grade_row *before;
    const grade_row *current; /* worked as far as the column in question */
    const grade_row *given;   /* as the student wrote it; NULL for a skipped row */
} grade_trail;

static inline const grade_row *grade_worked_row(const grade_trail *trail, size_t row) {
    return row < trail->own_from ? &trail->table->items[row] : &trail->own[row - trail->own_from];
}

/* The same, but the last of them may have its slip mended. */
static inline const grade_row *grade_row_so_far(const grade_trail *trail, size_t row) {
    return trail->part == GRADE_ROWS && row + 1 == trail->count && trail->before
               ? trail->before
               : grade_worked_row(trail, row);
}

/* What marking found, for naming and explaining a mistake. */
typedef struct grade_case {
    rs_context *ctx;
    const grade_answer *answer;
    const grade_solution *truth;
    const grade_part *table; /* its rows, in the student's layout */
    const api_mark *first;   /* the first mark that is neither right nor follow-through */
    const api_mark *wrong;   /* the first wrong cell, or NULL */
    const api_mark *marks;
    size_t mark_count;
    size_t wrong_count, follow_count, missing_count, extra_count;
    const struct grade_rule *rule; /* being explained */
} grade_case;

/* A known mistake. It is either replayed, by `alter` or `twist`, or spotted by `spot`. */
typedef struct grade_rule {
    const char *id;
    const char *only; /* the algorithms that it suits, with spaces between; NULL for all */
    /* Changes the call's arguments, which are a shallow copy. False if it cannot apply. */
    bool (*alter)(rs_context *ctx, api_call *call);
    const void *twist; /* for the operation's own `solve` and `follow` */
    /* 0 if the answer does not show it; else how many of the wrong cells it explains. */
    size_t (*spot)(const grade_case *facts);
    /* What was done, why it fails and what to do; the student's first wrong value is added. */
    const char *lesson;
    /* In place of the lesson, where that needs the problem's numbers. NULL if memory ran out. */
    const char *(*explain)(const grade_case *facts);
} grade_rule;

typedef enum grade_due { GRADE_DUE, GRADE_MAY_STOP, GRADE_ENDED } grade_due;

typedef struct grade_rules {
    const char *op;             /* one name, or several with spaces between */
    const char *only;           /* the algorithms, with spaces between; NULL for all */
    const grade_rule *mistakes; /* ends with an empty entry */
    const char *by_hand;        /* conventions that are not searched in a large problem */
    bool marks_rows;
    bool one_result;    /* conventions change only the working */
    bool mistakes_vary; /* but they do change what a mistake leads to */
    bool pointwise;     /* each point of the result depends on one of the problem's */
    bool any_result;    /* its results are separate questions, so any one is an answer */
    /* What each way of early rounding keeps, as "the slope". Ends with NULL. */
    const char *const *kept;

    /* Sets the solution's parts, or leaves them NULL if its mistake or rounding does not apply. */
    bool (*solve)(rs_context *ctx, grade_solution *solution);
    /* Brings an answer to the solution's shape. */
    bool (*tidy)(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
    /* Whether the rows show any working, and are not only a table of pixels. */
    bool (*shows_working)(const grade_solution *usual, const grade_answer *answer);
    /* Whether the answer plainly does not follow the call's conventions, which saves solving. */
    bool (*rules_out)(const grade_answer *answer, const api_call *call);
    /* The result that the answer must give; GRADE_NO_PART if it gives or implies it otherwise. */
    int (*required)(const grade_trail *trail);
    /* The values of a cell of the setup or the rows that follow from the work so far, the likeliest
     * first. Gives their number. */
    size_t (*follow)(const grade_trail *trail, size_t column, grade_cell *guesses);
    /* Whether the work so far calls for another row. */
    grade_due (*due)(const grade_trail *trail);
    /* The result that follows from the work, in the solution's forms. False if none does. */
    bool (*derive)(const grade_trail *trail, grade_part *result);
    /* Another way to write the expected value of a cell. */
    bool (*also_right)(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway);
} grade_rules;

/* Never NULL. */
const grade_rules *grade_rules_for(const api_call *call);

/* Runs the solution's call, and sets its parts from the trace and the result. */
bool grade_solve_plainly(rs_context *ctx, grade_solution *solution);
/* The same, for rules that make the rows themselves. */
bool grade_solve_without_rows(rs_context *ctx, grade_solution *solution);
/* Sets a cell of a row, if the part has that column. The cell keeps its flags. */
void grade_put(const grade_part *part, grade_row *row, const char *key, grade_cell value);
/* A bit for each of these columns, given with spaces between. */
uint32_t grade_column_bits(const grade_part *part, const char *columns);
bool grade_note(rs_context *ctx, grade_answer *answer, const char *note);
/* A solution's or an answer's result. It must be one of the descriptor's. */
grade_part *grade_result(const grade_solution *solution, grade_part *parts, const char *key);
/* The value kept to some places; false if that leaves fewer than two significant digits. */
bool grade_keep(const grade_keeping *keeping, rs_num *value);
/* Makes the pixels or spans of the answer's rows its first result. */
bool grade_adopt_rows(rs_context *ctx, grade_answer *answer);
/* Whether the problem or its profile names the convention, which binds the answer to it. */
bool grade_names_convention(const api_call *call, const char *name);
/* Whether the answer's rows hold something in this column. */
bool grade_uses(const grade_answer *answer, const char *column);
/* From two of a row's cells. False unless both are whole. */
bool grade_row_pixel(const grade_part *part, const grade_row *row, const char *x, const char *y,
                     rs_pixel *at);
/* A value of the student's own setup. If there is none it is false, and leaves `value` alone. */
bool grade_setup_number(const grade_trail *trail, const char *key, rs_num *value);
/* Whether the given numbers are the expected ones times one scale, which is not 0. */
bool grade_in_proportion(const grade_cell *given, const grade_cell *expected, size_t count,
                         const grade_leeway *leeway, rs_num *scale);
/* Brings a result of the answer to the solution's scale, if it is a multiple of that. */
bool grade_rescale(rs_context *ctx, grade_answer *answer, grade_part *given,
                   const grade_part *truth);
/* "In the 3rd row you have p = 5 where 6 belongs." */
const char *grade_say_first(const grade_case *facts);

static inline const void *grade_twist(const grade_solution *solution) {
    return solution->mistake ? solution->mistake->twist : NULL;
}

#endif
