/* What the marking of the line clippers shares. */
#ifndef API_OPS_CLIP_LINE_MARKING_H
#define API_OPS_CLIP_LINE_MARKING_H

#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/window_marking.h"

enum { GRADE_VISIBLE = GRADE_RESULTS, GRADE_SEGMENT };

/* segment.c: a verdict, and a segment from either end. */

bool grade_add_segment(rs_context *ctx, const rs_segment *segment, grade_part *part);
/* For `finish`: sets both results. */
bool grade_finish_segment(grade_run *run, const rs_segment *segment);
bool grade_only_touches(const grade_solution *solution);
bool grade_segment_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer);
/* `own_segment` gives what the student's loaded working leads to. */
int grade_segment_required(const grade_trail *trail, rs_segment (*own_segment)(grade_run *run));

/* outcodes.c: what Cohen-Sutherland and midpoint subdivision share. */

enum { END = 1, EDGE, X, Y, OUTCODE, WIDTH };

grade_cell grade_outcode_cell(rs_context *ctx, const rs_line_clip *line, unsigned code);
/* Each leaves the value alone if the cell holds none. */
void grade_read_outcode(const rs_line_clip *line, const grade_cell *cell, unsigned *code);
void grade_read_end(const grade_cell *cell, int *end);
/* Takes the student's own outcodes of the ends, and shows what follows from them. */
void grade_set_up_outcodes(grade_run *run, unsigned *codes);
/* Shows an end, and gives the student's own. */
int grade_show_end(grade_run *run, int end);
/* Shows the side that an outcode calls for, and gives it. */
rs_side grade_show_side(grade_run *run, unsigned code);
/* Shows the outcode of the row's point, which is the student's own when guessing. */
void grade_show_outcode(grade_run *run, unsigned code);
bool grade_is_end_label(const grade_mismatch *cell);
/* Rows that only restate the ends with their outcodes become the setup. */
bool grade_tidy_cuts(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

/* mistakes.c */

enum { ACCEPTS_AT_ONCE = 1, TO_UNCUT, FROM_UNCUT, TO_CUT_ONCE, FROM_CUT_ONCE };
enum { SWAPS_ALL = 1, ENTERS_LEFT_AND_BOTTOM };

extern const grade_mistake grade_outcode_mistakes[], grade_parametric_mistakes[];

#endif
