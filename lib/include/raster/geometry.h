/* Points, pixels and windows. y points up, and pixel centres are the integers. */
#ifndef RASTER_GEOMETRY_H
#define RASTER_GEOMETRY_H

#include "raster/number.h"

#ifdef __cplusplus
#pragma GCC system_header /* its C syntax is an extension of C++ */
#endif

/* The pixel algorithms' integers are wide enough for coordinates and radii up to this. */
#define RS_COORDINATE_MAX 1000000000

/* Also a vector. In 2D, z is 0. */
typedef struct rs_point {
    rs_num x, y, z;
} rs_point;

typedef struct rs_points {
    rs_point *items;
    size_t count, capacity;
    bool spatial; /* 3D */
} rs_points;

typedef struct rs_numbers {
    rs_num *items;
    size_t count, capacity;
} rs_numbers;

typedef struct rs_pixel {
    int64_t x, y;
} rs_pixel;

/* Both ends are inside. */
typedef struct rs_span {
    int64_t y, first, last;
} rs_span;

/* A rectangle of pixels, its border included. Empty when a minimum passes its maximum. */
typedef struct rs_box {
    int64_t xmin, ymin, xmax, ymax;
} rs_box;

/* A convex window; its border is inside. */
typedef struct rs_window {
    rs_point min, max;
    bool upright;      /* the rectangle from min to max */
    rs_points corners; /* anticlockwise, none repeated or in line; a rectangle's start at min */
} rs_window;

static inline rs_point rs_point_at(int64_t x, int64_t y) {
    return (rs_point){.x = rs_int(x), .y = rs_int(y)};
}
static inline bool rs_box_holds(const rs_box *box, int64_t x, int64_t y) {
    return x >= box->xmin && x <= box->xmax && y >= box->ymin && y <= box->ymax;
}
static inline bool rs_box_is_empty(const rs_box *box) {
    return box->xmin > box->xmax || box->ymin > box->ymax;
}
static inline int64_t rs_least(int64_t a, int64_t b) {
    return a < b ? a : b;
}
static inline int64_t rs_most(int64_t a, int64_t b) {
    return a > b ? a : b;
}

RS_API rs_box rs_box_overlap(rs_box a, rs_box b);
/* The least box that holds both. */
RS_API rs_box rs_box_round(rs_box a, rs_box b);
/* The nearest pixel; halves go up. */
RS_API rs_pixel rs_point_pixel(rs_point point);
/* Refuses a pixel past RS_COORDINATE_MAX. */
RS_API bool rs_check_pixel(rs_context *ctx, rs_pixel pixel, const char *field);

RS_API bool rs_point_equal(rs_point a, rs_point b);
RS_API rs_point rs_point_add(rs_point a, rs_point b);
RS_API rs_point rs_point_sub(rs_point a, rs_point b);
RS_API rs_point rs_point_scale(rs_point a, rs_num factor);
RS_API rs_point rs_point_lerp(rs_point a, rs_point b, rs_num t);
RS_API rs_num rs_dot(rs_point a, rs_point b);
RS_API rs_point rs_cross(rs_point a, rs_point b);
RS_API rs_num rs_length(rs_point a);
/* In the xy plane: positive when a, b, c turn anticlockwise. Twice their triangle's area. */
RS_API rs_num rs_turn(rs_point a, rs_point b, rs_point c);

typedef struct rs_point_text {
    char text[156];
} rs_point_text;

/* For a sentence: "(1, 25/3)". */
RS_API rs_point_text rs_point_say(rs_point point, bool spatial);

/* From two opposite corners, or a convex polygon in either winding. Unless the window is upright,
 * the capacity of its corners is how many were given. */
RS_API bool rs_window_make(rs_context *ctx, const rs_point *points, size_t count,
                           rs_window *window);
RS_API bool rs_window_holds(const rs_window *window, rs_point point);

#endif
