/* Scan conversion of circular arcs. Pixels go to the sink in order from the start, each once. */
#ifndef RASTER_ARC_H
#define RASTER_ARC_H

#include "raster/sink.h"
#include "raster/trace.h"

typedef enum rs_arc_method {
    RS_ARC_MIDPOINT, /* trace: the circle's, with only the mirrors that lie on the arc */
    RS_ARC_POLAR,    /* k, angle, x, y, px, py */
    RS_ARC_DDA,      /* the same */
} rs_arc_method;

typedef struct rs_arc {
    rs_pixel center;
    int64_t radius;
    rs_num start, end; /* degrees; the arc runs anticlockwise */
    rs_arc_method method;
    rs_num angle_step; /* degrees, for polar and DDA; 0 means one that leaves no gaps */
} rs_arc;

/* From 0 to 360. Angles a whole turn or more apart give the whole circle. */
RS_API rs_num rs_arc_sweep(const rs_arc *arc);
RS_API bool rs_arc_draw(rs_context *ctx, const rs_arc *arc, const rs_sink *sink, rs_trace *trace);
/* With a radius that may have a fraction in place of the arc's own. The midpoint method rounds it.
 */
RS_API bool rs_arc_draw_at_radius(rs_context *ctx, const rs_arc *arc, rs_num radius,
                                  const rs_sink *sink, rs_trace *trace);

#endif
