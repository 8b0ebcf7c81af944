/* Points, markers, polylines, polygons and rectangles. */
#ifndef API_OPS_SHAPES_SHAPES_H
#define API_OPS_SHAPES_SHAPES_H

#include "api/model/op.h"

typedef struct api_rounded {
    rs_point from, to;
    rs_num radius;
} api_rounded;

bool api_rounded_run(rs_context *ctx, const api_rounded *shape, const rs_sink *sink,
                     rs_trace *trace);
bool api_rounded_path(const api_rounded *shape, rs_path *path);
bool api_rounded_paint(const rs_painter *painter, const api_rounded *shape);

extern const api_op api_op_polyline, api_op_rectangle;
extern const struct api_drawer api_outline_figure;

#endif
