/* Every operation, by family. A family's list stands in its own folder, and ends with NULL. */
#ifndef API_OPS_REGISTRY_H
#define API_OPS_REGISTRY_H

#include "api/model/op.h"

typedef struct api_family {
    const char *name;
    const api_op *const *ops;
} api_family;

extern const api_op *const api_drawing_ops[];
extern const api_op *const api_filling_ops[];
extern const api_op *const api_text_ops[];
extern const api_op *const api_clipping_ops[];
extern const api_op *const api_transform_ops[];
extern const api_op *const api_curve_ops[];
extern const api_op *const api_shading_ops[];
extern const api_op *const api_mathematics_ops[];

/* Ends with an empty entry. */
extern const api_family api_families[];

/* Each is NULL if there is none. */
const api_op *api_op_at(size_t index);
const api_op *api_op_find(api_string name);
const api_algorithm *api_algorithm_find(const api_op *op, api_string name);

bool api_fail_unknown_op(api_job *job, int status, const api_node *node, api_string name);

#endif
