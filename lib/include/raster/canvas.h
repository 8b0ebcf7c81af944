/* A picture in memory. It holds a byte a pixel until its 257th colour, and four from then on. */
#ifndef RASTER_CANVAS_H
#define RASTER_CANVAS_H

#include "raster/memory.h"
#include "raster/sink.h"

enum { RS_CANVAS_SIDE_MAX = 1 << 20 };

/* sRGB; the alpha is not multiplied in. */
typedef struct rs_color {
    uint8_t r, g, b, a;
} rs_color;

typedef enum rs_origin { RS_ORIGIN_BOTTOM_LEFT, RS_ORIGIN_TOP_LEFT } rs_origin;

typedef struct rs_canvas rs_canvas;

static inline bool rs_color_equal(rs_color a, rs_color b) {
    return a.r == b.r && a.g == b.g && a.b == b.b && a.a == b.a;
}
/* A CSS name, rgb(), rgba(), hsl() or hsla(), or #rgb, #rgba, #rrggbb or #rrggbbaa, in any letter
 * case; the # is optional. */
RS_API bool rs_color_parse(const char *text, size_t length, rs_color *color);
/* "#rrggbb", or "#rrggbbaa" if it is not opaque. */
RS_API rs_text rs_color_text(rs_color color);
/* `top`, over the given share of the pixel, on `bottom`. */
RS_API rs_color rs_color_over(rs_color top, uint8_t coverage, rs_color bottom);

/* Lives as a buffer does: until it is freed or the job ends. */
RS_API rs_canvas *rs_canvas_new(rs_context *ctx, int64_t width, int64_t height, rs_color background,
                                rs_origin origin);
/* One on which painters follow SVG: see paint.h. */
RS_API rs_canvas *rs_canvas_new_vector(rs_context *ctx, int64_t width, int64_t height,
                                       rs_color background, rs_origin origin);
RS_API bool rs_canvas_is_vector(const rs_canvas *canvas);
/* The pixels to a unit of a vector canvas, for painters made from now on. At first it is 1. */
RS_API void rs_canvas_set_scale(rs_canvas *canvas, rs_num scale);
/* The picture's least and greatest corners, in a new painter's coordinates. */
RS_API void rs_canvas_corners(const rs_canvas *canvas, rs_point corners[2]);
RS_API rs_canvas *rs_canvas_copy(const rs_canvas *canvas);
/* A copy of this size, which is no smaller, with each pixel repeated. */
RS_API rs_canvas *rs_canvas_enlarge(const rs_canvas *canvas, int64_t width, int64_t height);
RS_API void rs_canvas_free(rs_canvas *canvas);
/* From (0, 0) to (width − 1, height − 1). */
RS_API rs_box rs_canvas_box(const rs_canvas *canvas);
RS_API rs_origin rs_canvas_origin(const rs_canvas *canvas);

/* The pixels and spans of these calls lie on the canvas. */
RS_API rs_color rs_canvas_get(const rs_canvas *canvas, int64_t x, int64_t y);
/* How far the colour at (x, y) runs along its row towards `limit`, on either side: the last x. */
RS_API int64_t rs_canvas_run_end(const rs_canvas *canvas, int64_t x, int64_t y, int64_t limit);
RS_API bool rs_canvas_blend(rs_canvas *canvas, rs_span span, rs_color color, uint8_t coverage);
/* Blends `count` pixels from (x, y) rightwards, each by its own coverage. */
RS_API bool rs_canvas_blend_mask(rs_canvas *canvas, int64_t x, int64_t y, const uint8_t *coverage,
                                 size_t count, rs_color color);
/* Sets a box to `color` without blending. The box is trimmed to the canvas. */
RS_API bool rs_canvas_set_box(rs_canvas *canvas, rs_box box, rs_color color);
/* For storing `color` directly. The surface holds until another colour reaches the canvas. */
RS_API bool rs_canvas_surface(rs_canvas *canvas, rs_color color, rs_surface *surface);

#endif
