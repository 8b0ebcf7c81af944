#ifndef API_OPS_ROUND_ELLIPSE_H
#define API_OPS_ROUND_ELLIPSE_H

#include "api/model/op.h"
#include "raster/ellipse.h"

typedef struct api_ellipse_args {
    rs_point center;
    rs_num rx, ry;
    rs_ellipse ellipse; /* `prepare` fills it */
} api_ellipse_args;

extern const api_op api_op_ellipse;

#endif
