/* Early rounding can be replayed in many ways, so one of them may hit a slip by chance. The rest of
 * the answer shows whether the student rounded in that way. */
#include "api/marking/marker.h"

enum { LONGEST_WEIGHED = 32, ENOUGH_AGAINST = 3 };

bool grade_contradicts_rounding(const grade_pair *pair, const grade_part *rounded,
                                const grade_tolerance *tolerance) {
    const grade_part *given = pair->given;
    size_t for_it = 0;
    size_t against = 0;
    if (pair->index < GRADE_RESULTS || given->count > LONGEST_WEIGHED ||
        given->count != pair->truth->count || given->count != rounded->count) {
        return false;
    }
    for (size_t i = 0; i < given->count; i++) {
        const grade_row *own = &given->items[i];
        const grade_row *exact = &pair->truth->items[i];
        const grade_row *rounded_row = &rounded->items[i];
        for (size_t j = 0; j < own->width && j < exact->width && j < rounded_row->width; j++) {
            bool is_exact = grade_compare(&own->cells[j], &exact->cells[j], 0, tolerance);
            bool is_rounded = grade_compare(&own->cells[j], &rounded_row->cells[j], 0, tolerance);
            for_it += is_rounded && !is_exact;
            /* A whole number may have been seen without any sum, as the pivot's own image. */
            against += is_exact && !is_rounded && own->cells[j].places > 0;
        }
    }
    return for_it <= 1 && against >= ENOUGH_AGAINST;
}
