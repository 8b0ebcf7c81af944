/* Scan conversion of upright ellipses. One quadrant is computed, from the centre, and mirrored four
 * ways. Each pixel goes to the sink once, and a thin ellipse reaches its tips. */
#ifndef RASTER_ELLIPSE_H
#define RASTER_ELLIPSE_H

#include "raster/walk.h"

typedef enum rs_ellipse_method {
    RS_ELLIPSE_MIDPOINT, /* trace: region, k, p, move, x, y, mirrors */
    RS_ELLIPSE_DIRECT,   /* region, k, x, y, px, py, mirrors */
    RS_ELLIPSE_POLAR,    /* k, angle, x, y, px, py, mirrors */
} rs_ellipse_method;

typedef struct rs_ellipse {
    rs_pixel center;
    int64_t rx, ry;
    rs_ellipse_method method;
    rs_num angle_step; /* degrees, for the polar method; 0 means 1/r radians of the larger radius */
} rs_ellipse;

typedef enum rs_ellipse_region {
    RS_ELLIPSE_FLAT = 1, /* steps along x */
    RS_ELLIPSE_STEEP,    /* steps down y */
    RS_ELLIPSE_TIP,      /* runs along y = 0 to x = rx, with no decision */
    RS_ELLIPSE_DONE,
} rs_ellipse_region;

/* The midpoint ellipse between two steps. No true p is ever 0, so it needs no tie rule. */
typedef struct rs_ellipse_walk {
    rs_walk walk;
    rs_ellipse_region region; /* of the next step */
    int64_t rx, ry;
} rs_ellipse_walk;

RS_API rs_ellipse_walk rs_ellipse_start(const rs_ellipse *ellipse);
/* The region that the next step belongs to, from where the walk stands. It never goes back. */
RS_API rs_ellipse_region rs_ellipse_region_due(const rs_ellipse_walk *state);
/* Takes a region's moves and gains, and works out its first p where the walk stands. */
RS_API void rs_ellipse_enter(rs_ellipse_walk *state, rs_ellipse_region region);
/* rs_walk_step, then enters the region that is due if that is a new one. */
RS_API bool rs_ellipse_step(rs_ellipse_walk *state);

RS_API bool rs_ellipse_draw(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink,
                            rs_trace *trace);
/* The polar method, with radii that may have fractions in place of the ellipse's own. */
RS_API bool rs_ellipse_draw_polar(rs_context *ctx, const rs_ellipse *ellipse, rs_num rx, rs_num ry,
                                  const rs_sink *sink, rs_trace *trace);
/* The spans strictly inside its outline, as that is with the default angle step. */
RS_API bool rs_ellipse_inside(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink);

#endif
