#ifndef API_OPS_FILL_POLYGON_MARKING_H
#define API_OPS_FILL_POLYGON_MARKING_H

#include "api/marking/stepper.h"
#include "api/ops/fill-polygon/fill_polygon.h"

/* The columns of a scan-line table. */
enum { Y, ACTIVE, CROSSINGS, SPANS, WIDTH };

bool grade_fill_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

#endif
