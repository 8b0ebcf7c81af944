/* The points (rx cos θ, ry sin θ) at even steps of θ, and at the sweep's very end. */
#ifndef LIB_STEPPING_POLAR_H
#define LIB_STEPPING_POLAR_H

#include "symmetry.h"

enum { RS_WORK_PER_ANGLE = 30 };

static const double RS_DEGREES_PER_RADIAN = 57.295779513082320877;

typedef struct rs_polar {
    rs_num rx, ry;
    rs_num start, sweep, step; /* degrees */
    int64_t last;              /* the step that ends the sweep; it may be a short one */
} rs_polar;

bool rs_check_radius(rs_context *ctx, rs_num radius, const char *field);
/* Allows 0, for the default. */
bool rs_check_angle_step(rs_context *ctx, rs_num step);

/* A step of 0 means 1/r radians, which moves by less than a pixel and so leaves no gap. */
rs_polar rs_polar_make(rs_num rx, rs_num ry, rs_num start, rs_num sweep, rs_num step);
rs_num rs_polar_angle(const rs_polar *polar, int64_t k);
rs_point rs_polar_point(const rs_polar *polar, int64_t k);
/* Halves go away from the centre, so that mirrors agree. */
rs_pixel rs_round_outwards(rs_point point);
/* For an rs_monotone, within one quadrant. */
rs_pixel rs_polar_pixel(const void *polar, int64_t k);

/* "At 30°, x = 10 cos θ = 8.6603 and y = 10 sin θ = 5. " */
void rs_say_polar(rs_trace *trace, const rs_polar *polar, rs_num angle, rs_point point);
/* Sends every step and its mirrors. `from_top` swaps x and y, so that θ falls from 90°.
 * Trace: k, angle, x, y, px, py, mirrors. */
bool rs_polar_draw(rs_context *ctx, const rs_polar *polar, const rs_symmetry *symmetry,
                   bool from_top, const rs_sink *sink, rs_trace *trace);

#endif
