/* Scan conversion of circles. One octant is computed, from the centre, and mirrored eight ways.
 * Each pixel goes to the sink once. */
#ifndef RASTER_CIRCLE_H
#define RASTER_CIRCLE_H

#include "raster/walk.h"

typedef enum rs_circle_method {
    RS_CIRCLE_MIDPOINT,  /* trace: k, p, move, x, y, mirrors */
    RS_CIRCLE_BRESENHAM, /* the same */
    RS_CIRCLE_DIRECT,    /* k, x, y, px, py, mirrors */
    RS_CIRCLE_POLAR,     /* k, angle, x, y, px, py, mirrors */
} rs_circle_method;

/* The midpoint method's first p: 1 − r, or 5/4 − r. */
typedef enum rs_circle_p0 { RS_CIRCLE_P0_WHOLE, RS_CIRCLE_P0_EXACT } rs_circle_p0;

/* The octant runs clockwise from (0, r), or anticlockwise from (r, 0). */
typedef enum rs_octant { RS_OCTANT_TOP, RS_OCTANT_RIGHT } rs_octant;

typedef struct rs_circle {
    rs_pixel center;
    int64_t radius;
    rs_circle_method method;
    rs_circle_p0 start;
    rs_tie tie;
    rs_octant octant;
    rs_update update;
    rs_num angle_step; /* degrees, for the polar method; 0 means 1/r radians */
} rs_circle;

/* Bresenham's walk if that is the method, or else the midpoint one. Go on with rs_walk_step. */
RS_API rs_walk rs_circle_start(const rs_circle *circle);
/* Whether the walk is still short of the diagonal: x < y, or y < x from the right. */
RS_API bool rs_circle_goes_on(const rs_walk *walk);

RS_API bool rs_circle_draw(rs_context *ctx, const rs_circle *circle, const rs_sink *sink,
                           rs_trace *trace);
/* The polar method, with a radius that may have a fraction in place of the circle's own. */
RS_API bool rs_circle_draw_polar(rs_context *ctx, const rs_circle *circle, rs_num radius,
                                 const rs_sink *sink, rs_trace *trace);
/* The spans strictly inside its outline, as that is with the default angle step. */
RS_API bool rs_circle_inside(rs_context *ctx, const rs_circle *circle, const rs_sink *sink);

#endif
