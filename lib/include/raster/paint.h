/* Painting on a canvas under a transform, a clip and a style.
 *
 *   geometry → transform → dashes → stroke → rasterise → clip → blend, once a pixel
 *
 * A painter is a plain value: copy it to change the transform, clip or style for a while.
 *
 * On a vector canvas it follows SVG. Pixel (0, 0) covers 0 to 1, no shape is rounded to pixels, the
 * pen and the dashes are transformed with the shape, and a stroke is blended over its fill.
 */
#ifndef RASTER_PAINT_H
#define RASTER_PAINT_H

#include "raster/canvas.h"
#include "raster/matrix.h"
#include "raster/path.h"

typedef enum rs_fill_rule { RS_FILL_EVEN_ODD, RS_FILL_NONZERO } rs_fill_rule;
typedef enum rs_cap { RS_CAP_BUTT, RS_CAP_ROUND, RS_CAP_SQUARE } rs_cap;
typedef enum rs_join { RS_JOIN_MITER, RS_JOIN_ROUND, RS_JOIN_BEVEL } rs_join;

/* Lengths are canvas pixels, which a transform leaves alone; but not on a vector canvas. */
typedef struct rs_style {
    rs_color color;
    rs_color fill; /* of a closed outline's inside; none while its alpha is 0 */
    double stroke_width;
    rs_cap cap;
    rs_join join;
    const double *dashes; /* drawn, skipped, drawn, … */
    size_t dash_count;
    bool antialias;
} rs_style;

/* The rest of a style. Programs hold painters by value, so those cannot grow, and the canvas keeps
 * this for all of its painters. Starts zeroed. */
typedef struct rs_finish {
    double dash_offset;
    double miter_limit; /* in widths; 0 for SVG's 4 */
    /* If set, each gives the colours for `color` or `fill`, which then lends only its alpha. See
     * gradient.h. */
    const struct rs_shader *color, *fill;
    /* If set, coverage is rounded to this many steps while the canvas has a palette, so that it is
     * likely to keep it. */
    uint8_t shades;
} rs_finish;

typedef struct rs_painter {
    rs_context *ctx;
    rs_canvas *canvas;
    rs_style style;
    bool transformed;
    bool filling;        /* takes the finish's `fill`, not its `color` */
    rs_matrix transform; /* affine, 3×3, to the canvas */
    rs_box bounds;       /* holds every pixel that the clips let through */
    /* For each row of `bounds` from the lowest, what they let through; NULL if all of it. */
    const rs_span *rows;
} rs_painter;

/* Black, one pixel wide, over the whole canvas; antialiased if that is a vector canvas. */
RS_API rs_painter rs_painter_make(rs_context *ctx, rs_canvas *canvas);
/* Holds until it is set again. */
RS_API void rs_painter_set_finish(const rs_painter *painter, const rs_finish *finish);
RS_API const rs_finish *rs_painter_finish(const rs_painter *painter);
/* The same painter, with the style's fill as its colour. */
RS_API rs_painter rs_painter_for_fill(const rs_painter *painter);
/* Whether painting in `color`, under any shader, hides what was there. */
RS_API bool rs_painter_is_opaque(const rs_painter *painter, rs_color color);
/* Even-odd; or nonzero, on a vector canvas. */
RS_API rs_fill_rule rs_painter_rule(const rs_painter *painter);
/* From now on, `m` acts on the geometry before the transform so far. */
RS_API bool rs_painter_transform(rs_painter *painter, const rs_matrix *m);
RS_API bool rs_painter_translate(rs_painter *painter, rs_point by);
/* Hides the pixels whose centres lie outside a window, which is given in the present coordinates.
 * For any other clip, see layer.h. */
RS_API bool rs_painter_clip(rs_painter *painter, const rs_window *window);
/* Copies every pixel that the clips hide from an earlier copy of the canvas. */
RS_API bool rs_painter_restore_hidden(const rs_painter *painter, const rs_canvas *before);

/* A point's place on the canvas, where pixels' centres are whole, and the pixel nearest to that
 * (halves go up). */
RS_API rs_point rs_painter_map(const rs_painter *painter, rs_point point);
RS_API rs_pixel rs_painter_pixel(const rs_painter *painter, rs_point point);
/* One pixel wide, solid and not antialiased: the style in which a shape's own algorithm draws.
 * Never so on a vector canvas. */
RS_API bool rs_painter_is_plain(const rs_painter *painter);

/* Runs an algorithm in canvas coordinates and paints what it sends: clipped, and no pixel twice.
 * The canvas may change as soon as a span is sent. */
typedef bool (*rs_rasteriser)(rs_context *ctx, const void *shape, const rs_sink *sink);
RS_API bool rs_paint_pixels(const rs_painter *painter, rs_color color, rs_rasteriser rasterise,
                            const void *shape);
/* One clipped span in canvas coordinates, for a shape with colours of its own: no shader acts. */
RS_API bool rs_paint_span(const rs_painter *painter, rs_span span, rs_color color);

/* These take geometry in the present coordinates. Curves have no gaps at any size, and cost only
 * what is visible. A fill takes the pixels whose centres are inside or on a left or lower edge. */
RS_API bool rs_paint_fill(const rs_painter *painter, const rs_path *path, rs_fill_rule rule,
                          rs_color color);
RS_API bool rs_paint_stroke(const rs_painter *painter, const rs_path *path);
/* The style's fill, if it has one, then the stroke. Only on a vector canvas does the fill show
 * through the stroke. */
RS_API bool rs_paint_fill_and_stroke(const rs_painter *painter, const rs_path *path,
                                     rs_fill_rule rule);
/* The same, by the painter's rule. */
RS_API bool rs_paint_path(const rs_painter *painter, const rs_path *path);
/* For a shape with no inside of its own, which only a vector canvas fills. */
RS_API bool rs_paint_open_path(const rs_painter *painter, const rs_path *path);

#endif
