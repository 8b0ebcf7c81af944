/* What a scene paints with: a colour, or a gradient. */
#ifndef API_SCENE_PAINT_H
#define API_SCENE_PAINT_H

#include "api/core/types.h"
#include "raster/gradient.h"

typedef struct api_paint {
    rs_color color; /* beside a gradient, its first colour made opaque */
    const rs_gradient *gradient;
} api_paint;

extern const api_type api_type_paint; /* api_paint */

/* For the specification. */
extern const api_field api_linear_gradient_fields[], api_radial_gradient_fields[];

#endif
