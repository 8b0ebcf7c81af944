/* What the line clippers share: a verdict, and a segment from either end. */
#ifndef API_OPS_CLIP_LINE_SEGMENT_H
#define API_OPS_CLIP_LINE_SEGMENT_H

#include "api/marking/rules.h"
#include "raster/clip.h"

enum { GRADE_VISIBLE = GRADE_RESULTS, GRADE_SEGMENT };

/* Sets a result, GRADE_VISIBLE or GRADE_SEGMENT. */
bool grade_segment_set(rs_context *ctx, const rs_segment *segment, int index, grade_part *part);
bool grade_segment_set_both(rs_context *ctx, const rs_segment *segment, grade_solution *solution);
bool grade_segment_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
/* `own` is what the student's working leads to. */
int grade_segment_required(const grade_trail *trail, const rs_segment *own);
/* False if the cell names no side. */
bool grade_cell_side(const grade_cell *cell, rs_side *side);

/* Respells the table's edges that are given as "xmin" or "x = 4". */
void grade_name_sides(rs_context *ctx, const rs_window *window, grade_part *table);
/* Where the line crosses a rectangle's side, by a rounded t. Leaves `crossing` if it is parallel.
 */
void grade_cross_by_parameter(const grade_keeping *keeping, const rs_line_clip *line, rs_side side,
                              rs_point *crossing);

#endif
