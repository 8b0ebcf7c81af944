/* What the generators of lines to clip share. */
#ifndef API_OPS_CLIP_LINE_PROBLEMS_H
#define API_OPS_CLIP_LINE_PROBLEMS_H

#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/window_problems.h"

/* Its fields, and its task as far as the window. */
void problem_put_line_clip(problem_draft *draft, const problem_window *w, problem_point from,
                           problem_point to);

#endif
