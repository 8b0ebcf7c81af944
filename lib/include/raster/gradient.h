/* Gradients, as in SVG: the colours are mixed in sRGB with no alpha multiplied in, and the first
 * and last go on past the ends. */
#ifndef RASTER_GRADIENT_H
#define RASTER_GRADIENT_H

#include "raster/paint.h"

typedef enum rs_gradient_kind { RS_GRADIENT_LINEAR, RS_GRADIENT_RADIAL } rs_gradient_kind;

typedef struct rs_color_stop {
    double offset; /* from 0 to 1, and no less than the one before */
    rs_color color;
} rs_color_stop;

/* Offset 0 is at `from`. Offset 1 is at `to`, or for a radial one on the circle about `to`. With no
 * length or radius, all of it has the last colour. */
typedef struct rs_gradient {
    rs_gradient_kind kind;
    rs_xy from, to;
    double radius;
    const rs_color_stop *stops; /* one or more */
    size_t stop_count;
} rs_gradient;

/* Gives each pixel of a canvas a colour; see rs_finish. */
typedef struct rs_shader rs_shader;

RS_API bool rs_gradient_check(rs_context *ctx, const rs_gradient *gradient);
/* Lays a gradient, which is in the painter's present coordinates, on its canvas. The shader lies in
 * scratch, and borrows the stops. */
RS_API const rs_shader *rs_gradient_place(const rs_painter *painter, const rs_gradient *gradient);
RS_API bool rs_gradient_is_opaque(const rs_gradient *gradient);

#endif
