/* What the marking of circles, ellipses and arcs shares. */
#ifndef API_OPS_ROUND_MARKING_H
#define API_OPS_ROUND_MARKING_H

#include "api/ops/round/round.h"
#include "api/ops/shared/walk.h"

enum {
    UPDATES_AFTER_MOVE = GRADE_SWAPS_GAINS + 1,
    UPDATES_AFTER_X, /* x moves on before the update, and y falls after it */
    UPDATES_AFTER_Y,
    OLD_PIXEL_IN_NEW_FORMULAS,
    SWAPS_NEW_GAINS, /* as they are written for the pixel after the move */
    SWAPS_IN_REGION_1,
    SWAPS_NEW_IN_REGION_1,
    SWAPS_IN_REGION_2,
    SWAPS_NEW_IN_REGION_2,
    OTHER_METHOD,
    OTHER_METHODS_START,
    /* When an ellipse leaves region 1: */
    SWITCHES_AT_MIDPOINT, /* no mistake, but some textbooks' rule */
    STOPS_AT_AXIS,        /* nor this: they leave out a thin ellipse's tips */
    SWITCHES_EARLY,
    SWITCHES_LATE,
    SWITCHES_AT_DIAGONAL,
    SWITCHES_NEVER,
    SWITCHES_WITH_OLD_P,
};

enum { GRADE_PIECE = GRADE_RESULTS + 1 }; /* the octant or the quadrant */

/* walker.c */

grade_walker grade_circle_walker(const rs_circle *circle);
/* Of a circle or an ellipse, with the mistake made at its start. */
grade_walker grade_round_walker(const api_call *call, int mistake);

/* marking.c */

/* Sets a result, in every form, from all the shape's pixels. */
bool grade_round_set_result(rs_context *ctx, const grade_walker *shape, grade_area whole, int index,
                            grade_part *part);
int grade_round_required(const grade_trail *trail);

/* table_forms.c */

void grade_drop_row(grade_part *rows, size_t row);
/* Makes the pixels of a table of decisions the result, with the start if it leaves that out. */
bool grade_round_adopt_walk(rs_context *ctx, const grade_walker *shape, grade_answer *answer);
bool grade_round_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

/* mistakes.c */

extern const grade_mistake grade_circle_mistakes[], grade_ellipse_mistakes[], grade_arc_mistakes[];
/* For the methods that have no decision value. */
extern const grade_mistake grade_mirror_mistakes[];

#endif
