#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/ops/registry.h"

const api_op *const api_filling_ops[] = {&api_op_fill_polygon, &api_op_fill_seed, &api_op_triangle,
                                         &api_op_inside, NULL};
