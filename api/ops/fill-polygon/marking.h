#ifndef API_OPS_FILL_POLYGON_MARKING_H
#define API_OPS_FILL_POLYGON_MARKING_H

#include "api/marking/stepper.h"
#include "api/ops/fill-polygon/fill_polygon.h"

/* The columns of a scan-line table. */
enum { Y, ACTIVE, CROSSINGS, SPANS, WIDTH };
enum { PASSING_VERTICES_TWICE = 1, ALL_VERTICES_TWICE, FILLS_GAPS, FILLS_EVERY_PEAK };
enum { MOST_UNORDERED = 64 }; /* crossings that are matched in any order */

extern const grade_stepper grade_fill_stepper;

/* Adds a row for each span in a cell. False unless it is a list of lists. */
bool grade_add_spans(rs_context *ctx, const grade_cell *spans, grade_part *part);
bool grade_fill_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

#endif
