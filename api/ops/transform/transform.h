/* The operations of this family, and the arguments that their fields fill. */
#ifndef API_OPS_TRANSFORM_TRANSFORM_H
#define API_OPS_TRANSFORM_TRANSFORM_H

#include "api/ops/shared/images.h"
#include "raster/project.h"

typedef struct api_transform_args {
    rs_points points;
    rs_transform transform; /* `prepare` sets whether it is spatial */
} api_transform_args;

typedef struct api_viewport_args {
    rs_points points;
    rs_window window, viewport;
    bool flip_y;
    rs_viewport mapping; /* `prepare` adds the corners */
    rs_vectors vectors;
} api_viewport_args;

extern const api_op api_op_transform;
extern const api_op api_op_viewport;

/* The rows of rs_transform_points. */
extern const api_column api_matrix_columns[];

extern const struct api_vocabulary api_transform_vocabulary, api_viewport_vocabulary;
extern const struct grade_rules api_transform_marking, api_viewport_marking;
extern const api_mistake_kind api_transform_mistake_kinds[];
extern const struct api_drawer api_transform_figure, api_viewport_figure;
extern const struct problem_generator api_transform_problems, api_transform_problems_2,
    api_viewport_problems_2;

#endif
