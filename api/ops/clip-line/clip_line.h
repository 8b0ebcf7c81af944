/* Clipping points and lines. The arguments of `clip-line` are an rs_line_clip. */
#ifndef API_OPS_CLIP_LINE_CLIP_LINE_H
#define API_OPS_CLIP_LINE_CLIP_LINE_H

#include "api/ops/shared/window.h"

/* As api_algorithm_index numbers them. */
enum { API_CLIP_COHEN_SUTHERLAND, API_CLIP_MIDPOINT, API_CLIP_LIANG_BARSKY, API_CLIP_CYRUS_BECK };

typedef struct api_clip_point_args {
    rs_point point;
    rs_window window;
    rs_clip_rules rules;
} api_clip_point_args;

extern const struct api_vocabulary api_cut_vocabulary, api_liang_barsky_vocabulary,
    api_cyrus_beck_vocabulary, api_clip_point_vocabulary;
extern const struct grade_rules api_clip_point_marking, api_cohen_sutherland_marking,
    api_subdivision_marking, api_parametric_marking;
extern const api_mistake_kind api_clip_line_mistake_kinds[];
extern const struct api_drawer api_clip_point_figure, api_clip_line_figure;
extern const struct problem_generator api_clip_line_problems, api_clip_line_problems_2,
    api_clip_point_problems_2;

#endif
