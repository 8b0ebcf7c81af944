#include "api/ops/shared/sums.h"
#include "api/ops/registry.h"

extern const api_op api_op_vector, api_op_matrix, api_op_plane, api_op_coordinates,
    api_op_framebuffer;

const api_op *const api_mathematics_ops[] = {
    &api_op_vector, &api_op_matrix, &api_op_plane, &api_op_coordinates, &api_op_framebuffer, NULL,
};

const api_column api_working_columns[] = {
    {"quantity", "quantity", RS_VALUE_TEXT, "What this step finds."},
    {"formula", "formula", RS_VALUE_TEXT, "How it follows from what is known."},
    {"value", "value", RS_VALUE_NUMBER, "What it comes to."},
    {0},
};
