#include "api/ops/shared/window.h"
#include "api/ops/registry.h"

const api_op *const api_clipping_ops[] = {&api_op_clip_point, &api_op_clip_line,
                                          &api_op_clip_polygon, NULL};
