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
/* Packs some first pixels of such a row, with Sub if they are colours, and returns how many. */
int64_t rs_png_pack_fast(const uint8_t *pixels, int64_t width, int bits, uint8_t *out);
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
