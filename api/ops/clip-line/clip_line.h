/* Clipping points and lines. The arguments of `clip-line` are an rs_line_clip. */
#ifndef API_OPS_CLIP_LINE_CLIP_LINE_H
#define API_OPS_CLIP_LINE_CLIP_LINE_H

#include "api/ops/shared/window.h"

typedef struct api_clip_point_args {
    rs_point point;
    rs_window window;
    rs_clip_rules rules;
} api_clip_point_args;

extern const struct api_drawer api_clip_point_figure, api_clip_line_figure;
extern const struct problem_generator api_clip_line_problems;

#endif
