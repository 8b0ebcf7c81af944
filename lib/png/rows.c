/* A canvas's rows as a PNG file holds them. */
#include "png_private.h"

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

/* Inlined for each number of channels, and for each filter. */
static inline void pack_colors(const uint8_t *restrict colors, int64_t first, int64_t width,
                               int64_t channels, bool subtract, uint8_t *restrict out) {
    for (int64_t x = first; x < width; x++) {
#pragma GCC unroll 4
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
    } else if (subtract) {
        pack_colors(pixels, done, canvas->width, bits / 8, true, out);
    } else if (bits == 24) {
        pack_colors(pixels, done, canvas->width, 3, false, out);
    } else {
        pack_colors(pixels, done, canvas->width, 4, false, out);
    }
}

static inline uint8_t excess(uint8_t a, uint8_t b) {
    uint8_t most = a > b ? a : b;
    return (uint8_t)(most - b);
}

/* Whichever neighbour is nearest to left + up − corner. That is the higher of left and up while the
 * corner lies no more than a third of the way from the lower to the higher, and the other way
 * round; in the middle third it is the corner. So bytes are enough, and vectors hold more. */
static inline uint8_t paeth(uint8_t left, uint8_t up, uint8_t corner) {
    uint8_t low = left < up ? left : up;
    uint8_t high = left ^ up ^ low; /* a second test would become a branch */
    uint8_t over = excess(corner, low);
    uint8_t under = excess(high, corner);
    uint8_t other = under <= excess(over, under) ? low : corner;
    return over <= excess(under, over) ? high : other;
}

/* Inlined, so that the compiler makes vector code of a fixed count. */
static inline void filter_bytes(const uint8_t *restrict above, const uint8_t *restrict row,
                                ptrdiff_t count, ptrdiff_t left, uint8_t *restrict out) {
    for (ptrdiff_t i = 0; i < count; i++) {
        out[i] = (uint8_t)(row[i] - paeth(row[i - left], above[i], above[i - left]));
    }
}

void rs_png_filter_row(const rs_canvas *canvas, const uint8_t *above, const uint8_t *row,
                       uint8_t *out) {
    ptrdiff_t size = (ptrdiff_t)rs_png_row_size(canvas);
    ptrdiff_t left = (rs_png_pixel_bits(canvas) + 7) / 8;
    *out++ = PNG_FILTER_VALUE_PAETH;
    ptrdiff_t done =
        rs_fast_paths(canvas->ctx)
            ? (ptrdiff_t)rs_png_filter_fast(above, row, (size_t)size, (size_t)left, out)
            : 0;
    for (; done + 16 <= size; done += 16) {
        filter_bytes(above + done, row + done, 16, left, out + done);
    }
    filter_bytes(above + done, row + done, size - done, left, out + done);
}
