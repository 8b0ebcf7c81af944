/* The stages between a path and its pixels: path → outline → edges → spans. */
#ifndef LIB_PAINT_PAINT_PRIVATE_H
#define LIB_PAINT_PAINT_PRIVATE_H

#include "raster/paint.h"

/* How far a chord may stray from its curve, in pixels. */
#define RS_FLATNESS 0.05
/* A pixel's centre this near an edge is on it: doubles cannot tell. */
#define RS_HAIR 1e-7
/* How far beyond the canvas a curve is still followed closely, in pixels. */
#define RS_MARGIN 8

typedef struct rs_vertex {
    rs_xy at;
    double distance; /* along the contour; true only under a dashed style */
    bool corner;     /* one of the path's own points, not a cut in a curve */
} rs_vertex;

/* A closed contour repeats its first vertex at its end. Neighbours differ. */
typedef struct rs_contour {
    size_t first, count;
    bool closed;
} rs_contour;

/* A path as straight pieces on the canvas. Beyond `reach`, curves are only roughly followed. */
typedef struct rs_outline {
    rs_xy reach_min, reach_max;
    struct {
        rs_vertex *items;
        size_t count, capacity;
    } vertices;
    struct {
        rs_contour *items;
        size_t count, capacity;
    } contours;
} rs_outline;

typedef struct rs_interval {
    double from, to;
} rs_interval;

/* `margin` is how far outside the canvas the outline can still leave a mark on it. The clip plays
 * no part, so that it never moves a pixel. */
bool rs_flatten(const rs_painter *painter, const rs_path *path, double margin, rs_outline *outline);
/* The part of a piece within the outline's reach, from 0 to 1. False if there is none. */
bool rs_outline_reaches(const rs_outline *outline, rs_xy a, rs_xy b, rs_interval *part);

/* The dashes along a contour, in order. A solid style has one, without ends. */
typedef struct rs_dashes {
    const rs_style *style;
    size_t index;
    rs_interval drawn;
} rs_dashes;

/* At the first dash that does not end before `distance`. */
rs_dashes rs_dashes_at(const rs_style *style, double distance);
void rs_dashes_next(rs_dashes *dashes);

typedef struct rs_edge {
    rs_xy low, high;
    double slope; /* dx/dy */
    int winding;
} rs_edge;

typedef struct rs_edges {
    rs_edge *items;
    size_t count, capacity;
} rs_edges;

/* Leaves out an edge that is level, or that crosses no row of the painter's bounds. */
bool rs_edges_add(const rs_painter *painter, rs_edges *edges, rs_xy from, rs_xy to);
/* The same for an edge that two parts may share, in which case both copies go. */
bool rs_edges_add_seam(const rs_painter *painter, rs_edges *edges, rs_xy from, rs_xy to);
bool rs_paint_edges(const rs_painter *painter, const rs_edges *edges, rs_fill_rule rule,
                    rs_color color);

/* The edges that touch one row. */
typedef struct rs_edge_row {
    int64_t y;
    const rs_edge **active;
    size_t count;
} rs_edge_row;

/* Where a row's edge lies: one x for a sample, a range of cells for an area. */
typedef struct rs_touch {
    int64_t first, last;
    int winding;
} rs_touch;

typedef struct rs_row_work {
    const rs_painter *painter;
    rs_fill_rule rule;
    rs_color color;
    rs_touch *touches; /* one for each edge */
    double *cells;     /* for antialiasing, zero between rows: the canvas's width, and 4 */
    uint8_t *coverage;
    const struct rs_blocks *blocks; /* NULL if that fast path does not suit the edges */
} rs_row_work;

/* One row may hold a million edges, each as wide as the canvas. */
enum { RS_EDGES_PER_REPORT = 256 };

bool rs_sort_touches(rs_context *ctx, rs_touch *touches, size_t count);
bool rs_paint_row_areas(const rs_row_work *work, const rs_edge_row *row);
bool rs_prepare_blocks(rs_row_work *work, const rs_edges *edges);
/* The same, faster where it can be. */
bool rs_paint_row_blocks(const rs_row_work *work, const rs_edge_row *row);
/* Does the same for some rows from this one up to `last`, in which no edge starts. Returns the
 * first that it left. */
int64_t rs_paint_band(const rs_row_work *work, const rs_edge_row *row, int64_t last);

bool rs_paint_hairline(const rs_painter *painter, const rs_outline *outline);
bool rs_stroke_edges(const rs_painter *painter, const rs_outline *outline, rs_edges *edges);
/* How far from its outline a stroke can reach. */
double rs_stroke_reach(const rs_style *style);

/* The part of a span that the clips let through; it may be empty. */
rs_span rs_painter_visible(const rs_painter *painter, rs_span span);
/* Whether a fast path may store a colour straight in the canvas's memory. */
bool rs_painter_is_direct(const rs_painter *painter);
/* Each clips the span. A mask has a coverage for each of its pixels. */
bool rs_painter_blend(const rs_painter *painter, rs_span span, rs_color color, uint8_t coverage);
bool rs_painter_blend_mask(const rs_painter *painter, rs_span span, rs_color color,
                           const uint8_t *coverage);

#endif
