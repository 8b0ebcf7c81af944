/* Spares the search the making of solutions that cannot matter. */
#ifndef API_MARKING_SCREEN_H
#define API_MARKING_SCREEN_H

#include "api/marking/marker.h"

/* Whether a cell of the student's row `source` fits an early rounding of the row `at`. */
typedef struct grade_supposition {
    int part;
    int32_t source;
    size_t form, at, column;
    bool fits;
} grade_supposition;

typedef struct grade_suppositions {
    size_t count;
    grade_supposition items[8];
} grade_suppositions;

/* The same answer as before; to a new question, no. */
bool grade_suppose(grade_suppositions *all, grade_supposition asked);

/* As grade_mark, but of a tally that is past the limit only `lost` has a meaning. It gives back its
 * scratch. */
bool grade_mark_or_rule_out(grade_marker *marker, const grade_answer *answer);

#endif
