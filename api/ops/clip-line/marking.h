/* What Cohen-Sutherland and midpoint subdivision share. */
#ifndef API_OPS_CLIP_LINE_MARKING_H
#define API_OPS_CLIP_LINE_MARKING_H

#include "api/ops/clip-line/segment.h"

/* The columns of both. */
enum { K, END, EDGE, X, Y, OUTCODE, WIDTH };

void grade_read_outcode(const rs_line_clip *line, const grade_cell *cell, unsigned *code);
void grade_read_end(const grade_row *row, int *end);
size_t grade_follow_outcode_setup(const grade_trail *trail, size_t column, grade_cell *guesses);
size_t grade_follow_outcode(const grade_trail *trail, grade_cell *guesses);
bool grade_is_end_label(const grade_trail *trail, size_t column, const grade_cell *given,
                        const grade_cell *expected, const grade_leeway *leeway);
extern const char grade_accepts_at_once;
extern const grade_rule grade_outcode_mistakes[];
/* Rows that only restate the ends with their outcodes become the setup. */
bool grade_tidy_cuts(rs_context *ctx, const grade_solution *usual, grade_answer *answer);

#endif
