/* Canvases as PNG files, and back. */
#ifndef RASTER_PNG_H
#define RASTER_PNG_H

#include "raster/canvas.h"

typedef enum rs_png_effort {
    RS_PNG_FAST,  /* runs alone where they do well; else ISA-L, if the library was built with it */
    RS_PNG_SMALL, /* libpng's own filters and zlib */
} rs_png_effort;

/* Appends the file: a palette at the least bit depth where the colours fit, else RGB or RGBA. */
RS_API bool rs_png_write(rs_context *ctx, const rs_canvas *canvas, rs_png_effort effort,
                         rs_buffer *file);

/* An animated PNG that loops for ever. It keeps only the part of each frame that changed. */
typedef struct rs_apng rs_apng;

RS_API rs_apng *rs_apng_new(rs_context *ctx);
/* Frames are of one size and origin. The canvas may be changed or freed afterwards. */
RS_API bool rs_apng_add(rs_apng *animation, const rs_canvas *frame, uint16_t milliseconds);
/* Appends the file, and frees the animation. A viewer that cannot play it shows the first frame. */
RS_API bool rs_apng_write(rs_apng *animation, rs_buffer *file);

/* Reads any kind of PNG. One that is past either limit is refused before it is decoded. */
RS_API rs_canvas *rs_png_read(rs_context *ctx, const uint8_t *file, size_t size, int64_t side_limit,
                              int64_t pixel_limit, rs_origin origin);

#endif
