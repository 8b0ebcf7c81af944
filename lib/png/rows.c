/* A canvas's rows as a PNG file holds them. */
#include "png_private.h"

#include <stdlib.h>

int rs_png_pixel_bits(const rs_canvas *canvas) {
    if (!canvas->indexed) {
        return canvas->opaque ? 24 : 32;
    }
    int colors = canvas->palette.count;
    return colors <= 2 ? 1 : colors <= 4 ? 2 : colors <= 16 ? 4 : 8;
}

size_t rs_png_row_size(const rs_canvas *canvas) {
    return (size_t)(canvas->width * rs_png_pixel_bits(canvas) + 7) / 8;
}

/* Inlined for each depth. The leftmost pixel takes a byte's highest bits. */
static inline void pack_indexes(const uint8_t *restrict indexes, int64_t width, int bits,
                                uint8_t *restrict out) {
    const int per_byte = 8 / bits;
    const int64_t whole = width / per_byte;
    for (int64_t i = 0; i < whole; i++) {
        unsigned byte = 0;
        for (int k = 0; k < per_byte; k++) {
            byte = byte << bits | indexes[i * per_byte + k];
        }
        out[i] = (uint8_t)byte;
    }
    if (whole * per_byte < width) {
        unsigned byte = 0;
        for (int64_t x = whole * per_byte; x < (whole + 1) * per_byte; x++) {
            byte = byte << bits | (x < width ? indexes[x] : 0);
        }
        out[whole] = (uint8_t)byte;
    }
}

static void pack_colors(const uint8_t *restrict colors, int64_t first, int64_t width,
                        int64_t channels, bool subtract, uint8_t *restrict out) {
    for (int64_t x = first; x < width; x++) {
        for (int64_t k = 0; k < channels; k++) {
            uint8_t left = subtract && x ? colors[(x - 1) * 4 + k] : 0;
            out[x * channels + k] = (uint8_t)(colors[x * 4 + k] - left);
        }
    }
}

void rs_png_pack_row(const rs_canvas *canvas, int64_t row, bool subtract, uint8_t *out) {
    const uint8_t *pixels = rs_canvas_row(canvas, rs_canvas_picture_row(canvas, row));
    int bits = rs_png_pixel_bits(canvas);
    int64_t done = rs_fast_paths(canvas->ctx)
                       ? rs_png_pack_fast(pixels, canvas->width, bits, subtract, out)
                       : 0;
    if (bits == 1) {
        pack_indexes(pixels, canvas->width, 1, out);
    } else if (bits == 2) {
        pack_indexes(pixels, canvas->width, 2, out);
    } else if (bits == 4) {
        pack_indexes(pixels + done, canvas->width - done, 4, out + done / 2);
    } else if (bits == 8) {
        memcpy(out, pixels, (size_t)canvas->width);
    } else {
        pack_colors(pixels, done, canvas->width, bits / 8, subtract, out);
    }
}

/* Whichever neighbour is nearest to left + up − corner. */
static int paeth(int left, int up, int corner) {
    int from_left = abs(up - corner);
    int from_up = abs(left - corner);
    int from_corner = abs(left + up - 2 * corner);
    int other = from_up <= from_corner ? up : corner;
    return from_left <= from_up && from_left <= from_corner ? left : other;
}

void rs_png_filter_row(const rs_canvas *canvas, const uint8_t *above, const uint8_t *row,
                       uint8_t *out) {
    size_t size = rs_png_row_size(canvas);
    size_t left = (size_t)(rs_png_pixel_bits(canvas) + 7) / 8;
    *out++ = PNG_FILTER_VALUE_PAETH;
    size_t done = rs_fast_paths(canvas->ctx) ? rs_png_filter_fast(above, row, size, left, out) : 0;
    for (size_t i = done; i < size; i++) {
        out[i] = (uint8_t)(row[i] - paeth((row - left)[i], above[i], (above - left)[i]));
    }
}
