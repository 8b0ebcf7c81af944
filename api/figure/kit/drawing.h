/* A display list: what a figure shows, before it is painted or written as SVG.
 *
 * Its units are a sheet's pixels, with y down. As in SVG, pixel (0, 0) covers 0 to 1. A failure
 * stays in the context.
 */
#ifndef API_FIGURE_KIT_DRAWING_H
#define API_FIGURE_KIT_DRAWING_H

#include "api/figure/kit/font.h"
#include "raster/paint.h"

/* How a box meets the pixels at a fractional scale. */
typedef enum api_box_fit {
    API_FIT_EVEN,  /* thin boxes of one size stay of one size */
    API_FIT_TILE,  /* neighbours meet with no seam */
    API_FIT_RULED, /* a row of cells, each of which just fills the room between grid lines */
} api_box_fit;

typedef struct api_box_entry {
    rs_box box;
    rs_color color;
    api_box_fit fit;
    int64_t pitch; /* of ruled cells, with the line between them */
} api_box_entry;

/* A colour with no alpha is not drawn. Joins are round, and so are the caps of a solid pen. */
typedef struct api_path_style {
    rs_color fill, pen;
    rs_fill_rule rule;
    double width;
    double dashes[2]; /* drawn and skipped; zeros for a solid pen */
} api_path_style;

/* A place in a layer's `outlines`. */
typedef struct api_path_place {
    size_t part, point;
} api_path_place;

/* Of moves, lines and whole circles. */
typedef struct api_path_entry {
    api_path_place start, end;
    api_path_style style;
} api_path_entry;

typedef struct api_text_entry {
    const char *text; /* not empty */
    rs_pixel start;   /* of its baseline */
    int64_t width;
    int size;
    double align; /* the share of its width that stays in place if a font is narrower */
    rs_color color;
} api_text_entry;

/* What is truly raster. */
typedef struct api_picture {
    /* Fills a transparent vector canvas, which has the output's density and y down. It is called
     * when the list is written. */
    bool (*paint)(void *user, rs_canvas *canvas);
    void *user;
    rs_canvas **kept; /* if set, holds the canvas for later drawings of the same size */
    rs_box box;
} api_picture;

typedef struct api_entry {
    enum { API_ENTRY_BOX, API_ENTRY_PATH, API_ENTRY_TEXT, API_ENTRY_PICTURE } kind;
    union {
        api_box_entry box;
        api_path_entry path;
        api_text_entry text;
        api_picture picture;
    };
} api_entry;

typedef struct api_layer {
    api_entry *items;
    size_t count, capacity;
    size_t cells;         /* in its ruled boxes */
    rs_path outlines;     /* of all its paths; the next is built on the end */
    api_path_place taken; /* where that one starts */
} api_layer;

/* From the bottom. */
typedef enum api_depth { API_LAYER_GRID, API_LAYER_SHAPES, API_LAYER_TEXT, API_LAYERS } api_depth;

/* A flat plot shows (x, y) at (origin.x + scale·x, origin.y − scale·y). */
typedef struct api_mapping {
    rs_box box;
    rs_xy origin;
    double scale;
    bool movable;      /* by the caller's centre and zoom */
    const char *field; /* the one whose own coordinates it has, or NULL */
} api_mapping;

typedef struct api_drawing {
    rs_context *ctx;
    api_font *font;
    rs_box page;
    double scale; /* the output's pixels to one of these */
    rs_color background;
    const char *title, *description;
    api_layer layers[API_LAYERS];
    /* Shapes too many to list are painted here as they come. It lies under the rest of them. */
    rs_canvas *overflow;
    struct {
        api_mapping *items;
        size_t count, capacity;
    } mappings;
} api_drawing;

/* drawing.c */

/* Adds the part within `clip`. */
void api_add_box(api_drawing *drawing, api_depth depth, rs_box clip, api_box_entry box);
/* Where the next path is to be built. */
rs_path *api_next_path(api_drawing *drawing, api_depth depth);
/* Adds what has been built there. */
void api_add_path(api_drawing *drawing, api_depth depth, const api_path_style *style);
void api_add_text(api_drawing *drawing, api_text_entry text);
void api_add_picture(api_drawing *drawing, api_picture picture);

/* fitting.c: entries on the output's pixels, so that level and upright edges are crisp. */

/* The output's pixels that a box of the drawing covers. */
rs_box api_output_box(const api_drawing *drawing, rs_box box);
/* The same for an entry's box, or for one of its ruled cells. */
rs_box api_fit_box(const api_drawing *drawing, rs_box box, api_box_fit fit);
/* A whole number of the output's pixels, in the drawing's units. */
double api_fit_width(const api_drawing *drawing, double width);
/* A copy in scratch, in the drawing's units. */
rs_path api_fit_path(const api_drawing *drawing, const api_layer *layer,
                     const api_path_entry *entry);

/* The writers, to_canvas.c and to_svg.c. A drawing is written once. */

rs_canvas *api_paint_drawing(api_drawing *drawing);
/* Moves the layer of shapes to the overflow. */
bool api_paint_overflow(api_drawing *drawing);
/* The caller frees it, unless the picture is kept. */
rs_canvas *api_paint_picture(const api_drawing *drawing, const api_picture *picture);

bool api_write_svg(api_drawing *drawing, rs_buffer *file);

#endif
