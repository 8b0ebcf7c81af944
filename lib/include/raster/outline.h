/* Shapes made of lines: polylines, polygons and markers. Each pixel goes to the sink once, in the
 * order first drawn. To an untraced call's sink with bounds, a pixel may go again. */
#ifndef RASTER_OUTLINE_H
#define RASTER_OUTLINE_H

#include "raster/line.h"

typedef struct rs_outline {
    const rs_pixel *points;
    size_t count;
    bool closed;
    rs_line_algorithm algorithm; /* of its edges; NULL for Bresenham's */
    rs_line conventions;         /* the ends are not used */
} rs_outline;

/* Trace: k, from, to, pixels (those that the edge adds). */
RS_API bool rs_outline_draw(rs_context *ctx, const rs_outline *outline, const rs_sink *sink,
                            rs_trace *trace);

/* The radius is held to half the shorter side, rounded down. */
typedef struct rs_rounded_box {
    rs_box box;
    int64_t radius;
} rs_rounded_box;

/* Anticlockwise from the bottom side. Trace: as above, for each side with the corner after it. */
RS_API bool rs_rounded_box_draw(rs_context *ctx, const rs_rounded_box *shape, const rs_sink *sink,
                                rs_trace *trace);
/* The spans strictly inside its outline. */
RS_API bool rs_rounded_box_inside(rs_context *ctx, const rs_rounded_box *shape,
                                  const rs_sink *sink);

typedef enum rs_marker_shape {
    RS_MARKER_PLUS,
    RS_MARKER_CROSS,
    RS_MARKER_STAR,
    RS_MARKER_SQUARE,
    RS_MARKER_DIAMOND,
    RS_MARKER_CIRCLE,
    RS_MARKER_DOT,
} rs_marker_shape;

typedef struct rs_markers {
    const rs_pixel *points;
    size_t count;
    rs_marker_shape shape;
    int64_t radius; /* from a marker's middle to its sides */
} rs_markers;

/* A marker of radius 1 about (0, 0): separate lines, or the edges of a polygon in order. */
typedef struct rs_marker_lines {
    struct {
        rs_pixel from, to;
    } items[4];
    size_t count; /* 0 for the round ones */
    bool closed;
} rs_marker_lines;

RS_API const rs_marker_lines *rs_marker_lines_of(rs_marker_shape shape);
/* Trace: k, center, pixels (those that the marker adds). */
RS_API bool rs_markers_draw(rs_context *ctx, const rs_markers *markers, const rs_sink *sink,
                            rs_trace *trace);
/* The spans strictly inside each marker that is a closed outline. They may overlap. */
RS_API bool rs_markers_inside(rs_context *ctx, const rs_markers *markers, const rs_sink *sink);

#endif
