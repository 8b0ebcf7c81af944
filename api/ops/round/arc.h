#ifndef API_OPS_ROUND_ARC_H
#define API_OPS_ROUND_ARC_H

#include "api/model/op.h"
#include "raster/arc.h"

typedef struct api_arc_args {
    rs_point center;
    rs_num radius;
    rs_arc arc; /* `prepare` adds the centre, radius and method */
} api_arc_args;

#endif
