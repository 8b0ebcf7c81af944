#ifndef LIB_CIRCLE_CIRCLE_PRIVATE_H
#define LIB_CIRCLE_CIRCLE_PRIVATE_H

#include "lib/stepping/polar.h"
#include "lib/stepping/sentences.h"
#include "raster/arc.h"
#include "raster/circle.h"

static inline rs_symmetry rs_circle_symmetry(const rs_circle *circle) {
    return (rs_symmetry){circle->center, RS_EIGHT_WAY};
}

bool rs_check_circle(rs_context *ctx, const rs_circle *circle, rs_num radius);

/* Removes from a row's mirrors those that are not drawn. */
typedef struct rs_mirror_filter {
    void (*keep)(const void *user, rs_mirrors *mirrors);
    const void *user;
} rs_mirror_filter;

/* The sink and the filter may be NULL. */
bool rs_circle_walk(rs_context *ctx, const rs_circle *circle, const rs_sink *sink, rs_trace *trace,
                    const rs_mirror_filter *filter);
bool rs_circle_direct(rs_context *ctx, const rs_circle *circle, const rs_sink *sink,
                      rs_trace *trace);
static inline rs_polar rs_circle_polar(const rs_circle *circle, rs_num radius) {
    return rs_polar_make(radius, radius, rs_int(0), rs_int(45), circle->angle_step);
}

/* A circle's pixels, found without walking to them. */
typedef struct rs_rim {
    rs_circle circle; /* from the top, with only the conventions that its method uses */
    rs_polar polar;
    int64_t last_direct; /* the columns after this one are walked */
    int64_t octant_last, quadrant_last;
} rs_rim;

rs_rim rs_rim_of(const rs_circle *circle);
/* Both run clockwise from the top, and borrow the rim. */
rs_monotone rs_rim_octant(const rs_rim *rim);
rs_monotone rs_rim_quadrant(const rs_rim *rim);
/* The whole-number midpoint p of a walk that stands at this pixel. */
int64_t rs_rim_p(const rs_circle *circle, rs_pixel at);

bool rs_circle_visible(rs_context *ctx, const rs_circle *circle, const rs_sink *sink);

/* These take an arc that starts from 0° up to 360°. */
bool rs_arc_midpoint(rs_context *ctx, const rs_arc *arc, const rs_sink *sink, rs_trace *trace);
bool rs_arc_by_angle(rs_context *ctx, const rs_arc *arc, rs_num radius, const rs_sink *sink,
                     rs_trace *trace);

#endif
