/* Circles, ellipses and arcs. */
#ifndef API_OPS_ROUND_ROUND_H
#define API_OPS_ROUND_ROUND_H

#include "api/model/op.h"
#include "raster/arc.h"
#include "raster/circle.h"
#include "raster/ellipse.h"

typedef struct api_circle_args {
    rs_point center;
    rs_num radius;
    rs_circle circle; /* the conventions; `prepare` adds the rest */
} api_circle_args;

typedef struct api_ellipse_args {
    rs_point center;
    rs_num rx, ry;
    rs_ellipse ellipse; /* `prepare` fills it */
} api_ellipse_args;

typedef struct api_arc_args {
    rs_point center;
    rs_num radius;
    rs_arc arc; /* `prepare` adds the centre, radius and method */
} api_arc_args;

extern const api_op api_op_circle, api_op_ellipse, api_op_arc;

extern const struct api_vocabulary api_circle_vocabulary, api_ellipse_vocabulary,
    api_midpoint_arc_vocabulary, api_rounding_vocabulary;
extern const struct grade_rules api_circle_marking, api_ellipse_marking, api_arc_marking,
    api_direct_marking, api_polar_marking, api_midpoint_arc_marking;
extern const struct api_drawer api_round_figure, api_arc_figure;
extern const struct problem_generator api_circle_problems, api_circle_problems_2;
extern const struct problem_generator api_ellipse_problems, api_ellipse_problems_2;

#endif
