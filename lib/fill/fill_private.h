#ifndef LIB_FILL_PRIVATE_H
#define LIB_FILL_PRIVATE_H

#include "raster/fill.h"

/* What working out one crossing in fractions costs. */
enum { RS_WORK_PER_CROSSING = 12 };

/* Contour 0 is the outline, and the holes follow. */
static inline const rs_points *rs_fill_contour(const rs_fill_shape *shape, size_t index) {
    return index == 0 ? &shape->points : &shape->holes.items[index - 1];
}
static inline bool rs_fill_rule_holds(rs_fill_rule rule, int64_t winding) {
    return rule == RS_FILL_NONZERO ? winding != 0 : winding % 2 != 0;
}

/* Refuses a vertex that is not finite, or past RS_COORDINATE_MAX where the sink has no bounds. */
bool rs_fill_check(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink);
/* Holds every pixel that the fill can set inside the sink's bounds. */
rs_box rs_fill_box(const rs_fill_shape *shape, const rs_sink *sink);
/* Refuses a box of more than RS_FILL_FRAME_MAX pixels. */
bool rs_fill_check_frame(rs_context *ctx, rs_box box, const char *algorithm);
/* The edge table before it is sorted. */
bool rs_fill_edges(rs_context *ctx, const rs_fill_shape *shape, rs_edge_table *table);
/* Checks the shape, makes its edge table and traces that. Without a trace, each edge's rows are
 * trimmed to the sink's bounds. */
bool rs_fill_start(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                   rs_trace *trace, rs_edge_table *table);

rs_crossing rs_crossing_at(const rs_fill_edge *edge, int64_t y);
/* For rs_sort: from the left. */
int rs_crossing_order(const void *first, const void *second);

/* "x = 2 to 8", or "x = 2". */
void rs_say_run(rs_trace *trace, rs_span run);

/* One scan line, and lists that are used again for the next. Start from {.spans.ctx = ctx}. */
typedef struct rs_fill_line {
    int64_t y;
    rs_crossings crossings;
    rs_span_list spans;
    rs_numbers cells;
} rs_fill_line;

/* Pairs off the line's crossings, keeps the spans and sends them. */
bool rs_fill_line_send(rs_context *ctx, const rs_fill_shape *shape, rs_fill_line *line,
                       const rs_sink *sink);
/* The same for a line that only these two edges cross; it has room for their crossings. */
bool rs_fill_line_between(rs_context *ctx, const rs_fill_shape *shape, const rs_fill_edge *one,
                          const rs_fill_edge *other, rs_fill_line *line, const rs_sink *sink);
/* "The line y = 3 crosses at x = 2 and 25/3. Fill x = 2 to 8." */
void rs_fill_line_say(rs_trace *trace, const rs_fill_line *line);
bool rs_fill_line_trace(rs_context *ctx, rs_trace *trace, rs_fill_line *line);

/* The fast path; the sink has bounds. */
bool rs_fill_visible(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink);

#endif
