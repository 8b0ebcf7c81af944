/* Undoes compress.c, for a frame of an animation that must take another form. */
#include "png_private.h"

#define ZLIB_CONST
#include <zlib.h>

enum { BYTES_PER_WORK_UNIT = 8 };

static void unpack_row(const uint8_t *packed, int bits, int64_t width, uint8_t *pixels) {
    if (bits == 8) {
        memcpy(pixels, packed, (size_t)width);
        return;
    }
    for (int64_t x = 0; bits < 8 && x < width; x++) {
        pixels[x] =
            (uint8_t)(packed[x * bits / 8] >> (8 - bits - x * bits % 8) & ((1 << bits) - 1));
    }
    for (int64_t x = 0; bits > 8 && x < width; x++) {
        for (int64_t k = 0; k < 3; k++) {
            pixels[x * 4 + k] = (uint8_t)(packed[x * 3 + k] + (x ? pixels[(x - 1) * 4 + k] : 0));
        }
        pixels[x * 4 + 3] = 255;
    }
}

bool rs_png_expand(const uint8_t *stream, size_t size, int bits, rs_canvas *canvas) {
    rs_context *ctx = canvas->ctx;
    rs_mark mark = rs_scratch_mark(ctx);
    uInt row_size = (uInt)(1 + (canvas->width * bits + 7) / 8);
    uint8_t *row = rs_alloc(ctx, row_size, 1);
    z_stream state = {.next_in = stream,
                      .avail_in = (uInt)size,
                      .zalloc = rs_zlib_allocate,
                      .zfree = rs_zlib_leave,
                      .opaque = ctx};
    bool ok = row && inflateInit(&state) == Z_OK;
    for (int64_t y = 0; ok && y < canvas->height; y++) {
        state.next_out = row;
        state.avail_out = row_size;
        ok = inflate(&state, Z_NO_FLUSH) >= Z_OK &&
             rs_work(ctx, 1 + (uint64_t)rs_most(row_size, canvas->width) / BYTES_PER_WORK_UNIT);
        unpack_row(row + 1, bits, canvas->width,
                   rs_canvas_row(canvas, rs_canvas_picture_row(canvas, y)));
    }
    rs_scratch_release(ctx, mark);
    return ok || rs_fail(ctx, RS_OUT_OF_MEMORY, NULL, "zlib could not inflate a frame");
}
