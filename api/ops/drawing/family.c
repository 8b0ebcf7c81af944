#include "api/ops/round/round.h"
#include "api/ops/round/ellipse.h"
#include "api/ops/line/line.h"
#include "api/ops/shared/pixels.h"
#include "api/ops/registry.h"

const api_op *const api_drawing_ops[] = {
    &api_op_line,  &api_op_circle, &api_op_ellipse,  &api_op_arc,     &api_op_conic,
    &api_op_point, &api_op_marker, &api_op_polyline, &api_op_polygon, &api_op_rectangle,
    NULL,
};
