/* Filling polygons.
 *
 * An edge crosses the scan lines ymin ≤ y < ymax. So a vertex that the outline passes through
 * counts once, a lowest one twice, a highest one not at all, and a horizontal edge never.
 */
#ifndef RASTER_FILL_H
#define RASTER_FILL_H

#include "raster/paint.h"
#include "raster/trace.h"

/* The most pixels in the bounding box, for the algorithms that visit all of it. */
enum { RS_FILL_FRAME_MAX = 4096 * 4096 };

/* The pixels that lie between two crossings. */
typedef enum rs_span_rule {
    RS_SPAN_HALF_OPEN, /* ⌈left⌉ ≤ x < right */
    RS_SPAN_CLOSED,    /* ⌈left⌉ to ⌊right⌋ */
    RS_SPAN_ROUNDED,   /* each to the nearest; halves go up */
} rs_span_rule;

/* Whether edges that end on the polygon's highest scan line still cross it. */
typedef enum rs_top_row { RS_TOP_ROW_SKIP, RS_TOP_ROW_FILL } rs_top_row;

typedef struct rs_contours {
    rs_points *items;
    size_t count;
} rs_contours;

/* Edge i runs from vertex i to the next; the holes' edges are numbered on from the outline's. */
typedef struct rs_fill_shape {
    rs_points points;
    rs_contours holes;
    rs_fill_rule rule;
    rs_span_rule span;
    rs_top_row top_row;
} rs_fill_shape;

typedef struct rs_fill_edge {
    size_t index;
    rs_point low, high;
    int direction;               /* 1 if the outline runs up it, −1 if down */
    int64_t first_row, last_row; /* the scan lines that it crosses */
    rs_num inverse_slope;
} rs_fill_edge;

/* Every edge that is not horizontal, by its lower end's y and then x. */
typedef struct rs_edge_table {
    rs_fill_edge *items;
    size_t count;
} rs_edge_table;

typedef struct rs_crossing {
    rs_num x;
    int direction; /* only the nonzero rule reads it */
    size_t edge;
    rs_num lean; /* which way x moves along the edge; it orders crossings that meet */
} rs_crossing;

typedef struct rs_crossings {
    rs_crossing *items;
    size_t count, capacity;
} rs_crossings;

RS_API bool rs_edge_table_make(rs_context *ctx, const rs_fill_shape *shape, rs_edge_table *table);
RS_API rs_num rs_fill_edge_x(const rs_fill_edge *edge, int64_t y);

/* The scan-line fill's two steps. The first replaces `crossings` by those of line y, from the left.
 * It looks at every edge, and goes by first_row and last_row, which a caller may change. */
RS_API bool rs_scanline_crossings(rs_context *ctx, const rs_edge_table *table, int64_t y,
                                  rs_crossings *crossings);
/* The second pairs them off in the order given, by the shape's rules. An odd one is left over. */
RS_API bool rs_scanline_spans(rs_context *ctx, const rs_fill_shape *shape, int64_t y,
                              const rs_crossings *crossings, const rs_sink *sink);
/* The span of one pair; it may be empty. */
RS_API rs_span rs_span_between(rs_span_rule rule, int64_t y, rs_num left, rs_num right);

/* All four set the same pixels, and send spans by y and then x.
 * Setup: edge_table. Trace: y, active, crossings, spans. */
RS_API bool rs_fill_scanline(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                             rs_trace *trace);
/* The same trace. Refuses what rs_fill_check_convex does. */
RS_API bool rs_fill_convex(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                           rs_trace *trace);
/* Trace: edge, y, x, flipped. */
RS_API bool rs_fill_by_edges(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                             rs_trace *trace);
/* The same trace. The fence stands just left of the pixels whose x is `fence`. */
RS_API bool rs_fill_by_fence(rs_context *ctx, const rs_fill_shape *shape, int64_t fence,
                             const rs_sink *sink, rs_trace *trace);
/* A fence through the vertex that is nearest the middle. */
RS_API int64_t rs_fill_usual_fence(const rs_points *points);
/* Refuses holes, and an outline that turns both ways or goes round twice. */
RS_API bool rs_fill_check_convex(rs_context *ctx, const rs_fill_shape *shape);

/* Fills a shape given in the painter's present coordinates. */
RS_API bool rs_paint_fill_shape(const rs_painter *painter, const rs_fill_shape *shape,
                                rs_color color);
/* Adds its outline and its holes. */
RS_API bool rs_fill_shape_path(rs_path *path, const rs_fill_shape *shape);

#endif
