/* A value of the setup may be a list of points, polygons or records. It is judged as one cell, but
 * where it is wrong, each of its entries counts by itself. */
#ifndef API_MARKING_ENTRIES_H
#define API_MARKING_ENTRIES_H

#include "api/marking/marker.h"

/* Whether the cell is such a list. */
bool grade_has_entries(const grade_cell *cell);
/* Whether the cell lists points, as a polygon does. */
static inline bool grade_lists_points(const grade_cell *cell) {
    return cell->kind == GRADE_LIST && cell->count && cell->items->kind == GRADE_LIST;
}

/* Counts the entries of the setup's wrong lists, into the tally's cells and the ledger's parts.
 * Gives the columns that it has entered. */
uint32_t grade_count_entries(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                             uint32_t wrong_columns);

#endif
