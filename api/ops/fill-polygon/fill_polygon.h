/* The filling operations and their arguments. */
#ifndef API_OPS_FILL_POLYGON_FILL_POLYGON_H
#define API_OPS_FILL_POLYGON_FILL_POLYGON_H

#include "api/model/op.h"
#include "raster/inside.h"
#include "raster/seed.h"
#include "raster/triangle.h"

typedef struct api_fill_polygon_args {
    rs_fill_shape shape;
    int64_t fence;
} api_fill_polygon_args;

/* A grid is a canvas in which each character has a colour of its own. */
typedef struct api_fill_seed_args {
    rs_seed_fill fill;
    rs_point seed;
} api_fill_seed_args;

typedef struct api_triangle_args {
    rs_fill_shape shape;
    rs_texture texture;
    rs_points uv;
    rs_triangle triangle; /* all of the above, once prepared */
} api_triangle_args;

typedef struct api_inside_args {
    rs_fill_shape shape;
    rs_point point;
    rs_border border;
} api_inside_args;

extern const api_op api_op_fill_polygon;
extern const api_op api_op_fill_seed;
extern const api_op api_op_triangle;
extern const api_op api_op_inside;

extern const api_type api_type_contours;  /* rs_contours */
extern const api_type api_type_grid;      /* const rs_canvas * */
extern const api_type api_type_boundary;  /* rs_color: a grid's character, or a scene's colour */
extern const api_type api_type_neighbors; /* rs_neighbors */

/* For any arguments that start with an rs_fill_shape. */
extern const api_field api_span_conventions[];

/* The colour that stands for a character of a grid. */
#define API_GRID_COLOR(code) \
    { (uint8_t)((code) >> 16), (uint8_t)((code) >> 8), (uint8_t)(code), 255 }

/* What a filling operation paints in: the style's `fill` if it has one. */
static inline rs_color api_fill_color(const rs_painter *painter) {
    return painter->style.fill.a ? painter->style.fill : painter->style.color;
}

#endif
