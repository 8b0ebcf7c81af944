/* The operations of this family, and the arguments that their fields fill. */
#ifndef API_OPS_TRANSFORM_TRANSFORM_H
#define API_OPS_TRANSFORM_TRANSFORM_H

#include "api/model/op.h"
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

#define API_VECTORS_CONVENTION(owner, member) \
    API_FIELD_AS("vectors", owner, member, choice), \
        .choices = API_CHOICES("column", "row"), \
        .help = "Whether a point is a column on a matrix's right, or a row on its left, which " \
                "transposes every matrix, given or shown."

/* Adds `points` and `matrix`, which is for column vectors, to a result. */
bool api_result_add_images(rs_context *ctx, api_result *result, const rs_points *images,
                           const rs_matrix *matrix, rs_vectors vectors);
/* Paints a dot, a line or a closed outline through the points' x and y. */
bool api_paint_shape(const rs_painter *painter, const rs_point *points, size_t count);
/* Runs a call and paints the shape of its result's `points`. */
bool api_paint_images(const rs_painter *painter, const api_call *call);

#endif
