/* What the operations that move points share. */
#ifndef API_OPS_SHARED_IMAGES_H
#define API_OPS_SHARED_IMAGES_H

#include "api/model/op.h"
#include "raster/transform.h"

#define API_VECTORS_CONVENTION(owner, member) \
    API_FIELD_AS("vectors", owner, member, choice), \
        .choices = API_CHOICES("column", "row"), \
        .sentences = \
            API_CHOICES("Matrices act on column vectors.", "Matrices act on row vectors."), \
        .help = "Whether a point is a column on a matrix's right, or a row on its left, which " \
                "transposes every matrix, given or shown."

/* Adds `points` and `matrix`, which is for column vectors, to a result. */
bool api_result_add_images(rs_context *ctx, api_result *result, const rs_points *images,
                           const rs_matrix *matrix, rs_vectors vectors);
/* Paints a dot, a line or a closed outline through the points' x and y. */
bool api_paint_shape(const rs_painter *painter, const rs_point *points, size_t count);
/* Runs a call and paints the shape of its result's `points`. */
bool api_paint_images(const rs_painter *painter, const api_call *call);

/* Of a convention that fills an rs_handedness. */
#define API_HANDEDNESS_CHOICES \
    .choices = API_CHOICES("right", "left"), \
    .sentences = API_CHOICES("The axes are right-handed.", "The axes are left-handed."), \
    .quirks = 1U << RS_HANDED_LEFT

#define API_NO_DIVIDE_LESSON \
    "You stopped at the homogeneous point. Divide x, y and z by w: that is what makes far things " \
    "small."

#endif
