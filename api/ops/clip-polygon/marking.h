/* What the marking of polygon clipping shares. */
#ifndef API_OPS_CLIP_POLYGON_MARKING_H
#define API_OPS_CLIP_POLYGON_MARKING_H

#include "api/ops/clip-polygon/clip_polygon.h"
#include "api/ops/shared/window_marking.h"

/* The columns of Sutherland-Hodgman. */
enum { GRADE_EDGE, GRADE_FROM, GRADE_TO, GRADE_CASE, GRADE_OUTPUT };
enum { LONGEST_BY_HAND = 40 }; /* vertices */
/* Following a row loads all before it. */
enum { MOST_FOLLOWED_ROWS = 150 };
enum { SKIPS_CLOSING = 1, SKIPS_FIRST_CLOSING, SKIPS_CLOSING_CROSSING };

extern const grade_stepper grade_stage_stepper;
extern const grade_mistake grade_stage_mistakes[];

/* A stage may start at any vertex. This turns each so that it starts where the solution's does. */
bool grade_turn_stages(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
/* Whether the table names its sides in another order than the call's. */
bool grade_has_other_edge_order(const grade_answer *answer, const api_call *call);
/* Gives it vertices of its own in the opposite order, from the same first one. */
bool grade_reverse_polygon(rs_context *ctx, rs_points *polygon);
/* Replaces the polygon with what one side of a rectangle leaves of it. */
bool grade_clip_to_side(rs_context *ctx, const rs_polygon_clip *clip, rs_side side,
                        rs_points *polygon);
/* Sutherland-Hodgman joins the parts of a concave polygon; they may be given apart. */
bool grade_add_separate_pieces(rs_context *ctx, grade_solution *solution);

#define GRADE_ROUNDED_CROSSINGS \
    API_CHOICES("the slopes", "the slopes", "the inverse slopes", "the parameters")
/* Where an edge crosses a rectangle's side, worked in one of those ways. */
void grade_round_crossing(const grade_rounding *rounding, const rs_line_clip *edge, rs_side side,
                          rs_point *crossing);

#endif
