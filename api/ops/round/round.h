#ifndef API_OPS_ROUND_ROUND_H
#define API_OPS_ROUND_ROUND_H

#include "api/model/op.h"
#include "raster/circle.h"

typedef struct api_circle_args {
    rs_point center;
    rs_num radius;
    rs_circle circle; /* the conventions; `prepare` adds the rest */
} api_circle_args;

extern const api_op api_op_circle;

#endif
