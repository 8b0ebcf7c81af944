/* The stages between a path and its pixels: path → outline → polygon → border → spans. */
#ifndef LIB_PAINT_PAINT_PRIVATE_H
#define LIB_PAINT_PAINT_PRIVATE_H

#include "raster/paint.h"
#include "xy.h"

/* How far a chord may stray from its curve, in pixels. */
#define RS_FLATNESS 0.05
/* A pixel's centre this near an edge is on it: doubles cannot tell. */
#define RS_HAIR 1e-7

/* A stroke is made where its pen is round. That is on the canvas, unless the pen is `oval` there.
 */
typedef struct rs_pen {
    const rs_style *style;
    double scale; /* of the style's lengths */
    double radius, miter_limit;
    size_t dash_count; /* 0 if it is solid */
    double period, dash_offset;
    double slack;   /* how near a dash must end to a corner to end on it */
    double density; /* the share of a solid stroke that dashes too fine to see would cover */
    bool hairline;  /* it takes the nearest pixels, and has no width */
    bool oval;
    rs_affine to_canvas; /* if `oval`; it lengthens nothing */
} rs_pen;

/* Refuses a style that cannot be drawn. */
bool rs_pen_make(const rs_painter *painter, rs_pen *pen);
/* `pen` may be NULL. */
static inline rs_xy rs_pen_place(const rs_pen *pen, rs_xy at) {
    return pen && pen->oval ? rs_xy_map(&pen->to_canvas, at, 1) : at;
}

typedef struct rs_vertex {
    rs_xy at;
    double distance; /* along the contour; true only under a dashed pen */
    bool corner;     /* one of the path's own points, not a cut in a curve */
    rs_xy in, out;   /* the tangents of curves that end and start there, or 0 */
} rs_vertex;

/* A closed contour repeats its first vertex at its end. Neighbours differ. */
typedef struct rs_contour {
    size_t first, count;
    bool closed;
} rs_contour;

/* A path as straight pieces: on the canvas, or for a stroke where its pen is round. Beyond `reach`,
 * which is on the canvas, curves are only roughly followed. */
typedef struct rs_outline {
    const rs_pen *pen;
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

rs_affine rs_painter_affine(const rs_painter *painter);
/* `pen` is NULL for a fill. The clip plays no part, so that it never moves a pixel. */
bool rs_flatten(const rs_painter *painter, const rs_path *path, const rs_pen *pen,
                rs_outline *outline);
/* The same with no canvas, for an outline that has only its pen and its reach. */
bool rs_flatten_into(rs_context *ctx, const rs_path *path, rs_affine transform,
                     rs_outline *outline);
/* The same outline, whose reach is as far round this box as it was round the canvas. */
rs_outline rs_outline_within(const rs_outline *outline, rs_box box);
/* False if a and b lie more than `gap` beyond the same side of the outline's reach. */
bool rs_outline_is_near(const rs_outline *outline, rs_xy a, rs_xy b, double gap);
/* The part of a piece within the outline's reach, from 0 to 1. False if there is none. */
bool rs_outline_reaches(const rs_outline *outline, rs_xy a, rs_xy b, rs_interval *part);

/* The dashes along a contour, in order. A solid style has one, without ends. */
typedef struct rs_dashes {
    const rs_pen *pen;
    size_t index;
    rs_interval drawn;
} rs_dashes;

/* At the first dash that does not end before `distance`. */
rs_dashes rs_dashes_at(const rs_pen *pen, double distance);
void rs_dashes_next(rs_dashes *dashes);

typedef struct rs_xy_list {
    rs_xy *items;
    size_t count, capacity;
} rs_xy_list;

/* Closed loops on the canvas, which may cross themselves and each other. */
typedef struct rs_polygon {
    rs_xy_list corners;
    struct {
        size_t *items; /* how many corners there are up to the end of each loop */
        size_t count, capacity;
    } ends;
} rs_polygon;

bool rs_stroke_polygon(const rs_painter *painter, const rs_outline *outline, rs_polygon *polygon);
bool rs_paint_polygon(const rs_painter *painter, const rs_polygon *polygon, rs_fill_rule rule,
                      rs_color color);

/* A level one runs from left to right, and has no slope. */
typedef struct rs_edge {
    rs_xy low, high;
    double slope; /* dx/dy */
    int winding;
} rs_edge;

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
    rs_touch *touches; /* one for each edge; for antialiasing, for each run of cells */
    /* For antialiasing: */
    struct rs_row_border *border;
    double *cells; /* zero between rows: the canvas's width, and 2 */
    uint8_t *coverage;
} rs_row_work;

/* One row may hold a million edges, each as wide as the canvas. */
enum { RS_EDGES_PER_REPORT = 256 };

/* Reports now and then, in a loop over edges that take `each` units. */
static inline bool rs_edges_work(rs_context *ctx, size_t index, double each) {
    return index % RS_EDGES_PER_REPORT != RS_EDGES_PER_REPORT - 1 ||
           rs_work(ctx, (uint64_t)(RS_EDGES_PER_REPORT * each));
}

/* Makes room in `work` for antialiasing rows of that many edges. */
bool rs_prepare_areas(rs_row_work *work, size_t edges);
/* Paints the row whose border has been found. */
bool rs_paint_row_areas(const rs_row_work *work, int64_t y);

bool rs_paint_hairline(const rs_painter *painter, const rs_outline *outline);
/* The same pixels wherever they lie, sent to a sink. */
bool rs_draw_hairline(rs_context *ctx, const rs_path *path, const rs_sink *sink);

#define RS_NO_BOX ((rs_box){0, 0, -1, -1})

/* Holds every pixel that a fill of the outline can touch. */
rs_box rs_outline_box(const rs_outline *outline);
/* A window on the canvas. */
typedef struct rs_placed_window {
    const rs_point *corners;
    size_t count;
    rs_box box; /* holds the pixels whose centres are in it */
    bool upright;
} rs_placed_window;

bool rs_place_window(const rs_painter *painter, const rs_window *window, rs_placed_window *placed);
bool rs_painter_clip_placed(rs_painter *painter, const rs_placed_window *window);
/* Hides what lies outside a box of the canvas. */
bool rs_painter_narrow(rs_painter *painter, rs_box box);
/* The part of a span that the clips let through; it may be empty. */
rs_span rs_painter_visible(const rs_painter *painter, rs_span span);
/* Whether a fast path may store a colour straight in the canvas's memory. */
bool rs_painter_is_direct(const rs_painter *painter);
/* Each clips the span. A mask has a coverage for each of its pixels. */
bool rs_painter_blend(const rs_painter *painter, rs_span span, rs_color color, uint8_t coverage);
bool rs_painter_blend_mask(const rs_painter *painter, rs_span span, rs_color color,
                           const uint8_t *coverage);

#endif
