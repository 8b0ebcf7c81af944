/* Clipping polygons. Its arguments are an rs_polygon_clip. */
#ifndef API_OPS_CLIP_POLYGON_CLIP_POLYGON_H
#define API_OPS_CLIP_POLYGON_CLIP_POLYGON_H

#include "api/ops/shared/window.h"

extern const struct api_vocabulary api_sutherland_hodgman_vocabulary,
    api_weiler_atherton_vocabulary;
extern const struct grade_rules api_sutherland_hodgman_marking, api_weiler_atherton_marking;
extern const api_mistake_kind api_clip_polygon_mistake_kinds[];
extern const struct api_drawer api_clip_polygon_figure;
extern const struct problem_generator api_clip_polygon_problems, api_clip_polygon_problems_2;

#endif
