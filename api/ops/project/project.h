#ifndef API_OPS_PROJECT_PROJECT_H
#define API_OPS_PROJECT_PROJECT_H

#include "api/ops/shared/images.h"
#include "raster/project.h"

typedef enum api_view { API_VIEW_ISOMETRIC, API_VIEW_DIMETRIC, API_VIEW_TRIMETRIC } api_view;

typedef struct api_project_args {
    rs_points points;
    rs_plane plane;
    api_view view;
    rs_num azimuth, elevation;
    rs_num angle, depth;
    rs_point direction;
    rs_frustum camera; /* its eye and handedness serve the other projections too */
    rs_point convergence;
    rs_vectors vectors;
} api_project_args;

extern const api_op api_op_project;

/* The call's matrix, for column vectors. */
bool api_project_matrix(rs_context *ctx, const api_call *call, rs_matrix *matrix);
/* An axonometric call's. */
bool api_project_bearing(rs_context *ctx, const api_call *call, rs_bearing *bearing);
/* Refuses fields that belong to different ways of giving one projection. */
bool api_project_prepare(api_job *job, const api_node *node, api_call *call);

/* In the order of the algorithms. */
enum { API_ORTHOGRAPHIC, API_AXONOMETRIC, API_OBLIQUE, API_PERSPECTIVE };

extern const struct api_vocabulary api_project_vocabulary;
extern const struct grade_rules api_project_marking;
extern const struct api_drawer api_projection_figure;
extern const struct problem_generator api_project_problems, api_project_problems_2;

#endif
