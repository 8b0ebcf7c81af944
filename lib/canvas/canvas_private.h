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

struct rs_canvas {
    rs_context *ctx;
    rs_buffer self, pixels; /* rows from y = 0 */
    int64_t width, height;
    ptrdiff_t stride;
    rs_origin origin;
    bool indexed; /* a pixel is an index into the palette; otherwise an rs_color */
    bool opaque;  /* certainly so */
    bool vector;
    rs_finish finish;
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

/* The y of a row as a picture counts them, from the top; and the other way round. */
static inline int64_t rs_canvas_picture_row(const rs_canvas *canvas, int64_t row) {
    return canvas->origin == RS_ORIGIN_TOP_LEFT ? row : canvas->height - 1 - row;
}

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
/* A copy that uses a palette into which its colours were gathered. */
rs_canvas *rs_canvas_with_palette(const rs_canvas *canvas, rs_palette *palette);

#endif
