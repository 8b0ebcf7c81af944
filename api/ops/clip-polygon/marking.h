/* What the rules for polygon clipping share. */
#ifndef API_OPS_CLIP_POLYGON_MARKING_H
#define API_OPS_CLIP_POLYGON_MARKING_H

#include "api/ops/clip-line/segment.h"

/* The columns of Sutherland-Hodgman. */
enum { GRADE_EDGE, GRADE_FROM, GRADE_TO, GRADE_CASE, GRADE_OUTPUT, GRADE_STAGE_WIDTH };

/* A stage may start at any vertex. This turns each so that it starts where the solution's does. */
bool grade_turn_stages(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
/* Whether the table names its sides in another order than the call's. */
bool grade_has_other_edge_order(const grade_answer *answer, const api_call *call);
/* Reverses the order of the vertices, and keeps the first. */
void grade_reverse_polygon(rs_points *polygon);
/* Replaces the polygon with what one side of a rectangle leaves of it. */
bool grade_clip_to_side(rs_context *ctx, const rs_polygon_clip *clip, rs_side side,
                        rs_points *polygon);
/* The polygon is right, but for sides of the window that it has not been clipped to. */
size_t grade_spot_unclipped_sides(const grade_case *facts);
const char *grade_explain_unclipped_sides(const grade_case *facts);
/* Sutherland-Hodgman joins the parts of a concave polygon; they may be given apart. */
bool grade_add_separate_pieces(rs_context *ctx, grade_solution *solution);

#define GRADE_KEPT_CROSSINGS \
    API_CHOICES("the slopes", "the slopes", "the inverse slopes", "the parameters")
/* Where an edge crosses a rectangle's side, worked in one of those ways. */
void grade_kept_crossing(const grade_keeping *keeping, const rs_line_clip *edge, rs_side side,
                         rs_point *crossing);

#endif
