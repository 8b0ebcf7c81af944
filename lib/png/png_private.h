/* The stages of writing a PNG: canvas → rows → deflate → chunks, which libpng frames. */
#ifndef LIB_PNG_PNG_PRIVATE_H
#define LIB_PNG_PNG_PRIVATE_H

#include "lib/canvas/canvas_private.h"
#include "raster/png.h"

#include <png.h>

/* 1, 2, 4 or 8 with a palette; else 24 or 32. */
int rs_png_pixel_bits(const rs_canvas *canvas);
size_t rs_png_row_size(const rs_canvas *canvas);
/* A row as the file has it after its filter byte. Colours, not indexes, can take the Sub filter. */
void rs_png_pack_row(const rs_canvas *canvas, int64_t row, bool subtract, uint8_t *out);
/* Packs some first pixels of such a row, and returns how many. */
int64_t rs_png_pack_fast(const uint8_t *pixels, int64_t width, int bits, bool subtract,
                         uint8_t *out);
/* A packed row under the Paeth filter, with its filter byte. A pixel of zeros must come before
 * each of the two rows. */
void rs_png_filter_row(const rs_canvas *canvas, const uint8_t *above, const uint8_t *row,
                       uint8_t *out);
/* Filters some first bytes, and returns how many. The pixel to the left is `left` back. */
size_t rs_png_filter_fast(const uint8_t *above, const uint8_t *row, size_t size, size_t left,
                          uint8_t *out);
/* Appends a zlib stream of the canvas, if runs suit it. False if they do not, or on an error. */
bool rs_png_compress_runs(rs_context *ctx, const rs_canvas *canvas, rs_buffer *stream);
/* Appends the zlib stream of the canvas's filtered rows. */
bool rs_png_compress(rs_context *ctx, const rs_canvas *canvas, rs_buffer *stream);
/* Sets a canvas's pixels from what rs_png_compress made of them, at 24 bits each or fewer. */
bool rs_png_expand(const uint8_t *stream, size_t size, int bits, rs_canvas *canvas);

/* libpng's callbacks, whose user pointer is the context. Its memory is scratch, and an error
 * fails the context before it jumps. */
png_voidp rs_png_allocate(png_structp png, png_alloc_size_t size);
void rs_png_leave(png_structp png, png_voidp block);
void rs_png_fail(png_structp png, png_const_charp message);
void rs_png_ignore(png_structp png, png_const_charp message);
/* zlib's, likewise. */
void *rs_zlib_allocate(void *ctx, unsigned count, unsigned size);
void rs_zlib_leave(void *ctx, void *block);

/* Appends a file with the header that suits `canvas`, whose other chunks `write_body` writes. */
typedef bool (*rs_png_body)(png_structp png, const void *source);
bool rs_png_write_file(rs_context *ctx, const rs_canvas *canvas, rs_png_body write_body,
                       const void *source, rs_buffer *file);

#endif
