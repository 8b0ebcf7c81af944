/* Points, markers, polylines, polygons and rectangles. */
#ifndef API_OPS_SHAPES_SHAPES_H
#define API_OPS_SHAPES_SHAPES_H

#include "api/model/op.h"

extern const api_op api_op_polyline, api_op_rectangle;
extern const struct api_drawer api_outline_figure;

#endif
