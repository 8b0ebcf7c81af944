#ifndef LIB_ELLIPSE_ELLIPSE_PRIVATE_H
#define LIB_ELLIPSE_ELLIPSE_PRIVATE_H

#include "lib/stepping/polar.h"
#include "lib/stepping/sentences.h"
#include "raster/ellipse.h"

static inline rs_symmetry rs_ellipse_symmetry(const rs_ellipse *ellipse) {
    return (rs_symmetry){ellipse->center, RS_FOUR_WAY};
}
static inline rs_polar rs_ellipse_polar(const rs_ellipse *ellipse, rs_num rx, rs_num ry) {
    return rs_polar_make(rx, ry, rs_int(0), rs_int(90), ellipse->angle_step);
}
/* Whether the slope at a pixel is gentler than −1: 2·ry²·x < 2·rx²·y. */
static inline bool rs_ellipse_is_flat(int64_t rx, int64_t ry, rs_pixel at) {
    return (rs_wide)ry * ry * at.x < (rs_wide)rx * rx * at.y;
}

bool rs_ellipse_midpoint(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink,
                         rs_trace *trace);
bool rs_ellipse_direct(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink,
                       rs_trace *trace);

/* An ellipse's first quadrant, found without walking it. */
typedef struct rs_quadrant {
    rs_ellipse ellipse;
    rs_polar polar;
    rs_pixel corner; /* the last pixel found by its column; those after it go by rows */
    int64_t last;
} rs_quadrant;

rs_quadrant rs_quadrant_of(const rs_ellipse *ellipse);
/* From the top to the right end. It borrows the quadrant. */
rs_monotone rs_quadrant_curve(const rs_quadrant *quadrant);

#endif
