/* Filling polygons and triangles, and testing whether a point is inside. */
#ifndef API_OPS_FILL_POLYGON_FILL_POLYGON_H
#define API_OPS_FILL_POLYGON_FILL_POLYGON_H

#include "api/model/op.h"
#include "raster/inside.h"
#include "raster/triangle.h"

typedef struct api_fill_polygon_args {
    rs_fill_shape shape;
    int64_t fence;
} api_fill_polygon_args;

typedef struct api_triangle_args {
    rs_fill_shape shape;
    rs_texture texture;
    rs_points uv;
    rs_triangle triangle; /* all of the above, once prepared */
} api_triangle_args;

typedef struct api_inside_args {
    rs_fill_shape shape;
    rs_point point;
    rs_border border;
} api_inside_args;

extern const api_type api_type_contours; /* rs_contours */

/* For any arguments that start with an rs_fill_shape. */
extern const api_field api_span_conventions[];

/* The outline of a fill, which only a vector canvas draws. */
bool api_stroke_fill(const rs_painter *painter, const rs_fill_shape *shape);

extern const struct api_vocabulary api_fill_vocabulary, api_inside_vocabulary;
extern const struct grade_rules api_fill_polygon_marking, api_inside_marking, api_scanline_marking;
extern const api_mistake_kind api_fill_mistake_kinds[];
extern const struct api_drawer api_polygon_fill_figure, api_inside_figure;
extern const struct problem_generator api_fill_polygon_problems, api_fill_polygon_problems_2,
    api_inside_problems_2;

#endif
