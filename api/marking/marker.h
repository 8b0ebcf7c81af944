/* Marks one answer against one solution in one layout. */
#ifndef API_MARKING_MARKER_H
#define API_MARKING_MARKER_H

#include "api/marking/ledger.h"
#include "api/marking/question.h"

enum { GRADE_MOST_MARKS = 20000 };

typedef struct grade_tally {
    /* Units. `lost` are those that are not earned, whether expected or given. */
    size_t expected, given, earned, lost;
    size_t lost_to_cells; /* lost to wrong cells alone; a misplaced pixel is one */
    size_t carried;       /* earned, with a cell that follows through */
    size_t missing;       /* units, or blank cells */
    size_t trailing;      /* of those, the rows after the student's last */
    size_t extra;
    /* Cells. */
    size_t right, followed, wrong;
    size_t opening;          /* the wrong cells of the student's first row */
    const char *note;        /* of the form of the result that fits */
    grade_rounding rounding; /* an early rounding that explained a value */
    bool went_on_rounded;    /* a value follows from a rounded one in the student's own work */
    bool to_pixels;          /* a value was rounded to a whole pixel */
} grade_tally;

typedef struct grade_marker {
    api_job *job;
    api_question *question;
    const api_marking *marking;
    grade_solution *solution;
    size_t layout;
    size_t limit;       /* it gives up once more units than this are lost */
    api_report *report; /* if set, it takes the marks */
    bool rough;         /* with no follow-through or early rounding, to rank many solutions */
    bool only_given;    /* a part of `ask` that is left out costs nothing */
    size_t spare;       /* added to the limit where the student's rows stop early */
    size_t limit_if_opens_right; /* if it is higher, once the first row is earned */
    size_t opening_limit;        /* if set, it gives up at so many wrong cells in the first row */
    grade_ledger *ledger;        /* it may be set beside `report` */

    grade_demands demands;
    grade_tally tally;
    bool has_error;                   /* a cell has been wrong, so what follows is follow-through */
    size_t wrong_zeros, wrong_others; /* the numbers in wrong cells */
    size_t slip_at;                   /* the row of the last wrong cell */
    bool rounded_on; /* a rounded value has been accepted, so what follows from it is right */
    int required;    /* the result that the answer must give, if there is no `ask` */
    grade_trail trail;
    grade_row *worked_setup;
    grade_row *corrected; /* beside trail.own: each with its wrong cells as they should have been */
    grade_row *room;      /* for both; it stays when a row is put back */
} grade_marker;

/* The scratch of a try of which only the tally is wanted. It is released, unless the solution
 * gained an early rounding meanwhile. */
typedef struct grade_trial {
    rs_mark mark;
    size_t gains;
} grade_trial;

static inline grade_trial grade_trial_open(const grade_marker *marker) {
    return (grade_trial){rs_scratch_mark(marker->job->ctx), marker->solution->gains};
}
static inline void grade_trial_close(const grade_marker *marker, grade_trial trial) {
    if (trial.gains == marker->solution->gains) {
        rs_scratch_release(marker->job->ctx, trial.mark);
    }
}

/* False if the job failed. Otherwise the answer is within the limit if tally.lost is. */
bool grade_mark(grade_marker *marker, const grade_answer *answer);

static inline bool grade_goes_on(const grade_marker *marker) {
    return marker->tally.lost <= marker->limit && rs_ok(marker->trail.ctx);
}
/* Zeros follow from zeros by almost any rule, and one number from itself by many, but they are not
 * working. */
static inline bool grade_is_filler(const grade_marker *marker) {
    return (marker->wrong_zeros > 1 && !marker->wrong_others) ||
           (marker->has_error && marker->trail.answer->is_constant);
}
/* One more lost unit ends the attempt, so what kind of fault it is does not matter. */
static inline bool grade_at_limit(const grade_marker *marker) {
    return marker->tally.lost == marker->limit;
}
static inline bool grade_ends_itself(const grade_marker *marker) {
    const grade_stepper *stepper = marker->question->rules->stepper;
    return stepper && stepper->ends_itself;
}

/* NULL unless this is the marking that counts. */
static inline grade_ledger *grade_ledger_of(const grade_marker *marker) {
    return marker->report ? marker->ledger : NULL;
}

static inline size_t grade_total(const grade_tally *tally) {
    return tally->expected > tally->given ? tally->expected : tally->given;
}

/* An answer's part beside the solution's. */
typedef struct grade_pair {
    int index;
    size_t form;
    const grade_part *given, *truth;
    const grade_part *derived; /* from the student's own working; may be NULL */
    uint32_t used;             /* the columns that the student may not leave blank */
    bool replayed;             /* the solution's early roundings have the same rows */
    bool diverged;             /* `truth` is only what the working led to, which has other rows */
    bool alone;                /* it is one quantity, and an answer by itself */
} grade_pair;

/* What one row would add to the tally. */
typedef struct grade_verdict {
    size_t right, followed, wrong, blank;
    grade_statuses columns;
} grade_verdict;

/* Must come before any row of the working is judged. */
bool grade_make_room(grade_marker *marker, const grade_pair *pair);
/* Judges the student's row as the solution's row `at`. `given` is NULL for a skipped row, which is
 * only worked. With `commit` the row counts; without, the caller puts the marker's state back. */
grade_verdict grade_judge_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                              size_t at, bool commit);
/* Whether the row agrees exactly, which is the common case and needs no worked row. */
bool grade_take_same_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                         size_t at);
/* A quick test: true only if the row has a cell that nothing could excuse. */
bool grade_plainly_differs(const grade_marker *marker, const grade_pair *pair,
                           const grade_row *given, size_t at);
/* Whether just one value of a result suits an early rounding, and several others rule it out. */
bool grade_contradicts_rounding(const grade_pair *pair, const grade_part *rounded,
                                const grade_tolerance *tolerance);

/* units.c */

void grade_add_mark(grade_marker *marker, api_mark mark);
/* The columns of the solution's row that the problem asks for: all, if it has no `ask`. */
uint32_t grade_asked_columns(const grade_marker *marker, const grade_pair *pair, size_t at);
/* Those that the student may not leave blank. */
uint32_t grade_owed_columns(const grade_marker *marker, const grade_pair *pair, size_t at);
void grade_count_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                     size_t at, grade_verdict verdict);
/* It is no fault where the row is not asked for. `row` is NULL where the unit has no cells. */
void grade_miss_unit(grade_marker *marker, const grade_pair *pair, size_t at, int64_t source,
                     const grade_row *row);
void grade_extra_unit(grade_marker *marker, const grade_pair *pair, size_t at,
                      const grade_row *row);

/* One for each style of part. */

void grade_mark_in_order(grade_marker *marker, const grade_pair *pair);
/* `shape` is all that is true, and `demand` the index of the one that this answers, if any. */
void grade_mark_pixel_set(grade_marker *marker, const grade_pair *pair, const grade_area *shape,
                          size_t demand);
/* Those of a solution's set that one part of an ask takes in. */
rs_pixel_list grade_picked_pixels(rs_context *ctx, const grade_part *part, const api_asked *asked);
void grade_mark_asked_pixels(grade_marker *marker, const grade_pair *pair);
void grade_mark_spans(grade_marker *marker, const grade_pair *pair);
void grade_mark_polygons(grade_marker *marker, const grade_pair *pair);

#endif
