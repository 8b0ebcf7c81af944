/* The geometry of a shape, before it is transformed, styled and rasterised. */
#ifndef RASTER_PATH_H
#define RASTER_PATH_H

#include "raster/sink.h"
#include "raster/trace.h"

#ifdef __cplusplus
#pragma GCC system_header /* its C syntax is an extension of C++ */
#endif

enum { RS_PATH_DEGREE_MAX = 255 };

typedef struct rs_xy {
    double x, y;
} rs_xy;

typedef enum rs_path_verb {
    RS_PATH_MOVE,
    RS_PATH_LINE,
    RS_PATH_BEZIER,
    RS_PATH_ARC,
    RS_PATH_CLOSE,
} rs_path_verb;

typedef struct rs_path_part {
    rs_path_verb verb;
    unsigned count; /* of the path's points that it takes */
} rs_path_part;

/* Start from {.ctx = ctx}. A Bézier curve, an arc or a line with no move before it starts a
 * contour at its own first point; within a contour, a line joins it to what came before. */
typedef struct rs_path {
    rs_context *ctx;
    struct {
        rs_path_part *items;
        size_t count, capacity;
    } parts;
    struct {
        rs_xy *items;
        size_t count, capacity;
    } points;
} rs_path;

static inline rs_xy rs_point_xy(rs_point point) {
    return (rs_xy){rs_double(point.x), rs_double(point.y)};
}

RS_API bool rs_path_move(rs_path *path, rs_xy to);
RS_API bool rs_path_line(rs_path *path, rs_xy to);
/* Of degree count − 1, both ends among the control points. */
RS_API bool rs_path_bezier(rs_path *path, const rs_xy *controls, size_t count);
/* (cx + rx cos θ, cy + ry sin θ), from `start` through `sweep` degrees, at most a full turn. */
RS_API bool rs_path_arc(rs_path *path, rs_xy center, double rx, double ry, double start,
                        double sweep);
/* The same on an ellipse that is turned about its centre through `turn` degrees. */
RS_API bool rs_path_turned_arc(rs_path *path, rs_xy center, rs_xy radii, double turn, double start,
                               double sweep);
RS_API bool rs_path_close(rs_path *path);
/* A contour of its own through the points. */
RS_API bool rs_path_polyline(rs_path *path, const rs_point *points, size_t count, bool closed);

/* One segment of SVG's path data, in absolute form: H and V are an L, S a C, and T a Q. */
typedef struct rs_path_segment {
    char command;  /* M, L, C, Q, A or Z */
    char written;  /* the letter that it was given under */
    size_t offset; /* of that letter, or of a repeat's first number; in characters, from 0 */
    rs_xy from, to;
    rs_xy controls[2]; /* a Q has one */
    rs_xy radii; /* of an A: positive, and grown if they could not reach. With a zero, an L. */
    double turn; /* of an A's ellipse, in degrees */
    bool large, sweep;
} rs_path_segment;

/* Start from {ctx, text, length, limit}. The text is UTF-8. */
typedef struct rs_path_reader {
    rs_context *ctx;
    const char *text;
    size_t length;
    double limit;      /* on numbers, and on the points that they lead to */
    size_t at, offset; /* how far it has read, in bytes and in characters */
    rs_xy start;       /* of the subpath */
    rs_path_segment segment;
} rs_path_reader;

/* Reads the next `segment`. False at the end, and on an error, which gives its offset and cause. */
RS_API bool rs_path_read(rs_path_reader *reader);
/* Adds what a segment draws. It starts a contour if the path has none open, or if `moved`. */
RS_API bool rs_path_add_segment(rs_path *path, const rs_path_segment *segment, bool moved);
/* Adds all that SVG's path data draws. A move that nothing follows is left out. */
RS_API bool rs_path_parse(rs_path *path, const char *text, size_t length, double limit);
/* Trace: k, offset, written, absolute, to. */
RS_API bool rs_path_trace(rs_context *ctx, const char *text, size_t length, rs_trace *trace);
/* The pixels that a plain painter strokes, each once, in the order first drawn. */
RS_API bool rs_path_draw(rs_context *ctx, const rs_path *path, const rs_sink *sink);

#endif
