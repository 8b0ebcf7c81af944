#include "api/ops/registry.h"

/* The catalogue lists them in this order. EACH(line) stands for the descriptor api_op_line. */
/* clang-format off */
#define OPERATIONS(EACH) \
    EACH(line) \
    EACH(circle) \
    EACH(ellipse) \
    EACH(arc) \
    EACH(conic) \
    EACH(point) \
    EACH(marker) \
    EACH(polyline) \
    EACH(polygon) \
    EACH(rectangle) \
    EACH(path) \
    EACH(fill_polygon) \
    EACH(fill_seed) \
    EACH(triangle) \
    EACH(inside) \
    EACH(text) \
    EACH(clip_text) \
    EACH(clip_point) \
    EACH(clip_line) \
    EACH(clip_polygon) \
    EACH(transform) \
    EACH(viewport) \
    EACH(project) \
    EACH(bezier) \
    EACH(bspline) \
    EACH(interpolate) \
    EACH(fractal) \
    EACH(color) \
    EACH(light) \
    EACH(mesh) \
    EACH(vector) \
    EACH(matrix) \
    EACH(plane) \
    EACH(coordinates) \
    EACH(framebuffer)
/* clang-format on */

#define DECLARE(name) extern const api_op api_op_##name;
#define ADDRESS(name) &api_op_##name,

OPERATIONS(DECLARE)

const api_op *const api_registry[] = {OPERATIONS(ADDRESS) NULL};
