/* Counts what an answer has earned, for the whole and for each part of an `ask`. The tally, which
 * chooses a reading, counts every unit; the ledger counts only those that take work. */
#ifndef API_MARKING_LEDGER_H
#define API_MARKING_LEDGER_H

#include "api/marking/demand.h"
#include "api/marking/givens.h"

typedef struct grade_account {
    /* Units that take work. A wrong one is `given` even if the right one takes none. */
    size_t expected, given, earned;
    size_t carried; /* earned, with a cell that follows through */
    size_t spoilt;  /* lost to wrong cells alone */
    /* Of all its units: */
    size_t cells, lost;
} grade_account;

typedef struct grade_accounts {
    grade_account whole, parts[API_ASK_MOST_PARTS];
    size_t unasked_slips; /* units with a wrong cell that no part takes in */
    size_t sound_cells;   /* right, in units that take work */
    bool computed;        /* some value is the student's own work, right or wrong */
} grade_accounts;

typedef struct grade_ledger {
    grade_givens givens;
    grade_accounts accounts;
} grade_ledger;

/* The columns of a row, by how they were marked. */
typedef struct grade_statuses {
    uint32_t right, followed, wrong, blank;
} grade_statuses;

/* `given` is NULL for a row that is missing, and `truth` for one that the solution lacks. */
void grade_enter_row(grade_ledger *ledger, const grade_demands *demands, grade_unit unit,
                     const grade_row *given, const grade_row *truth, grade_statuses statuses);
/* In place of a cell that lists them, for the parts that ask for it. */
void grade_enter_entries(grade_ledger *ledger, const grade_demands *demands, grade_unit unit,
                         const grade_account *entries);
void grade_enter_extra(grade_ledger *ledger, const grade_demands *demands, grade_unit unit);

/* A set of pixels beside the one that is due, which may follow from the working. */
typedef struct grade_pixel_count {
    const grade_area *given, *due;
    const grade_area *shape; /* all of the true one */
    uint64_t listed;         /* with entries that are no pixels */
    uint64_t shared, carried;
} grade_pixel_count;

/* `part` is that of the ask, or NULL. */
void grade_enter_pixels(grade_ledger *ledger, grade_account *part, const grade_pixel_count *pixels);

#endif
