/* The inside of a canvas, for this folder and the PNG code. */
#ifndef LIB_CANVAS_CANVAS_PRIVATE_H
#define LIB_CANVAS_CANVAS_PRIVATE_H

#include "raster/paint.h"

#include <string.h>

enum { RS_PALETTE_SIZE = 256, RS_PALETTE_SLOTS = 1024, RS_PIXELS_PER_WORK_UNIT = 64 };

typedef struct rs_palette {
    int count;
    rs_color colors[RS_PALETTE_SIZE];
    uint16_t slots[RS_PALETTE_SLOTS]; /* a hash table of index + 1 */
} rs_palette;

/* Pixels in a row, whose coverages lie `step` apart: 0 gives all of them the same. */
typedef struct rs_run {
    int64_t x, y, count;
    const uint8_t *coverage;
    ptrdiff_t step;
} rs_run;

typedef struct rs_kept_layer {
    size_t depth; /* 0 if none is open */
    size_t first; /* of the tiles that are its own */
    rs_box touched;
} rs_kept_layer;

/* See kept.c. */
typedef struct rs_kept {
    rs_kept_layer layer; /* the innermost */
    rs_buffer newest;    /* for each tile of the canvas, its latest copy's index + 1, or 0 */
    rs_buffer tiles, pixels;
    uint8_t *mask; /* while set, painters paint this and not the canvas */
} rs_kept;

struct rs_canvas {
    rs_context *ctx;
    rs_buffer self, pixels; /* rows from y = 0 */
    int64_t width, height;
    ptrdiff_t stride;
    rs_origin origin;
    bool indexed; /* a pixel is an index into the palette; otherwise an rs_color */
    bool opaque;  /* certainly so */
    bool vector;
    rs_num scale; /* if it is that */
    rs_finish finish;
    rs_kept kept;
    rs_buffer cells; /* room for antialiasing; its first `size` bytes are zero */
    rs_palette palette;
};

static inline uint32_t rs_color_bits(rs_color color) {
    uint32_t bits = 0;
    memcpy(&bits, &color, sizeof bits);
    return bits;
}

static inline uint8_t *rs_canvas_row(const rs_canvas *canvas, int64_t y) {
    return canvas->pixels.bytes + y * canvas->stride;
}

static inline rs_color rs_canvas_color(const rs_canvas *canvas, int64_t x, int64_t y) {
    const uint8_t *row = rs_canvas_row(canvas, y);
    return canvas->indexed ? canvas->palette.colors[row[x]] : ((const rs_color *)row)[x];
}

/* The y of a row as a picture counts them, from the top; and the other way round. */
static inline int64_t rs_canvas_picture_row(const rs_canvas *canvas, int64_t row) {
    return canvas->origin == RS_ORIGIN_TOP_LEFT ? row : canvas->height - 1 - row;
}

static inline char rs_lower_case(char letter) {
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

bool rs_color_parse_function(const char *text, size_t length, rs_color *color);
/* `share` of the way from one colour to the other, each weighed by its alpha. */
rs_color rs_color_mix(rs_color from, rs_color to, double share);

/* Adds the colour if it is new. −1 if there is no room. */
int rs_palette_index(rs_palette *palette, rs_color color);

/* Its pixels are not set. */
rs_canvas *rs_canvas_blank(rs_context *ctx, int64_t width, int64_t height, rs_origin origin,
                           bool indexed);
/* To four bytes a pixel. */
bool rs_canvas_widen(rs_canvas *canvas);
/* A box of the canvas, whose pixels it shares: only to be read, and never freed. */
rs_canvas rs_canvas_view(const rs_canvas *canvas, rs_box box);
/* Reports one pass along a row. */
bool rs_canvas_row_work(const rs_canvas *canvas);
/* Adds the canvas's colours to the palette. False if they do not fit, or on an error. */
bool rs_palette_gather(rs_palette *palette, const rs_canvas *canvas);
/* Gathers them likewise, into a copy that uses the palette. NULL where that gives false. */
rs_canvas *rs_canvas_with_palette(const rs_canvas *canvas, rs_palette *palette);
/* Sets each pixel of the span to its own colour, unseen by any layer. An opaque canvas is given
 * only opaque ones. */
bool rs_canvas_store(rs_canvas *canvas, rs_span span, const rs_color *colors);
/* Blends each pixel's own colour, and leaves the results in `colors`. */
bool rs_canvas_blend_colors(rs_canvas *canvas, rs_run run, rs_color *colors);

/* A layer's life, in order. Without a mask, all of the layer shows. */
bool rs_canvas_start_keeping(rs_canvas *canvas, rs_kept_layer *outer);
bool rs_canvas_keep_tiles(rs_canvas *canvas, rs_box box);
bool rs_canvas_start_mask(rs_canvas *canvas);
bool rs_canvas_uncover(rs_canvas *canvas, rs_run run);
bool rs_canvas_mix_back(rs_canvas *canvas, double opacity);
bool rs_canvas_stop_keeping(rs_canvas *canvas, const rs_kept_layer *outer);
void rs_canvas_free_kept(rs_canvas *canvas);

/* Comes before each write to a box, which is not empty. */
static inline bool rs_canvas_keep(rs_canvas *canvas, rs_box box) {
    return !canvas->kept.layer.depth || rs_canvas_keep_tiles(canvas, box);
}

#endif
