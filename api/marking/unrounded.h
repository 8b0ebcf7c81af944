/* A student who writes 0.71 may go on with 0.71, or with the 0.7071… in their calculator. So the
 * work is followed twice: as it is written, and unrounded. */
#ifndef API_MARKING_UNROUNDED_H
#define API_MARKING_UNROUNDED_H

#include "api/marking/marker.h"

/* The setup has three rows side by side. */
enum { GRADE_AS_WRITTEN, GRADE_CORRECTED, GRADE_UNROUNDED, GRADE_TRAILS };

/* The given cell, with all the digits of each number that is the exact one but for its rounding or
 * its sign. Any other number is a slip, and stays. */
grade_cell grade_unround(rs_context *ctx, const grade_cell *given, const grade_cell *exact,
                         const grade_tolerance *tolerance);
/* The marker's trail, with its rows, its setup and the answer's later results unrounded. */
grade_trail grade_unrounded_trail(grade_marker *marker);
/* The pair's result as it follows from that trail, or NULL. */
const grade_part *grade_derive_unrounded(grade_marker *marker, const grade_pair *pair);
/* How well the answer's matrix fits: rows may rest on it, though it is marked after them.
 * GRADE_SAME if there is none. */
grade_fit grade_fit_of_matrix(const grade_marker *marker);

#endif
