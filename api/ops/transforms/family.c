#include "api/ops/registry.h"
#include "api/ops/project/project.h"

const api_op *const api_transform_ops[] = {&api_op_transform, &api_op_viewport, &api_op_project,
                                           NULL};
