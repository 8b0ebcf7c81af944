#include "canvas_private.h"

static inline int index_of(rs_palette *palette, rs_color color) {
    uint32_t bits = rs_color_bits(color);
    uint32_t slot = bits * 0x9E3779B1U >> 22;
    for (; palette->slots[slot]; slot = (slot + 1) % RS_PALETTE_SLOTS) {
        int index = palette->slots[slot] - 1;
        if (rs_color_bits(palette->colors[index]) == bits) {
            return index;
        }
    }
    if (palette->count == RS_PALETTE_SIZE) {
        return -1;
    }
    palette->colors[palette->count] = color;
    palette->slots[slot] = (uint16_t)++palette->count;
    return palette->count - 1;
}

int rs_palette_index(rs_palette *palette, rs_color color) {
    return index_of(palette, color);
}

/* Whether eight pixels equal the one before them. Unlike memcmp, it costs one branch. */
static inline bool carry_on(const uint8_t *pixels, size_t size) {
    uint64_t changes = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < 8 * size; i += 8) {
        uint64_t words[2];
        memcpy(&words[0], pixels + i, 8);
        memcpy(&words[1], pixels + i - size, 8);
        changes |= words[0] ^ words[1];
    }
    return !changes;
}

/* Inlined for each pixel size. Most stretches of eight pixels only carry on the colour before. */
__attribute__((always_inline)) static inline bool index_pixels(rs_palette *palette,
                                                               const rs_canvas *canvas, int64_t y,
                                                               size_t size,
                                                               uint8_t *restrict indexes) {
    const uint8_t *row = rs_canvas_row(canvas, y);
    const size_t width = (size_t)canvas->width;
    uint64_t looked_up = 0;
    int index = 0;
    for (size_t x = 0; x < width; x += 8) {
        size_t count = width - x < 8 ? width - x : 8;
        if (x && count == 8 && carry_on(row + x * size, size)) {
            memset(indexes + x, index, 8);
            continue;
        }
        looked_up += count;
        for (size_t i = x; i < x + count; i++) {
            index = index_of(palette, size == 1 ? canvas->palette.colors[row[i]]
                                                : ((const rs_color *)row)[i]);
            if (index < 0) {
                return false;
            }
            indexes[i] = (uint8_t)index;
        }
    }
    return rs_work(canvas->ctx, looked_up / 4) && rs_canvas_row_work(canvas);
}

/* The rows of `indexes` are `stride` apart. */
static bool index_rows(rs_palette *palette, const rs_canvas *canvas, uint8_t *indexes,
                       ptrdiff_t stride) {
    bool ok = true;
    for (int64_t y = 0; ok && y < canvas->height; y++, indexes += stride) {
        ok = canvas->indexed ? index_pixels(palette, canvas, y, 1, indexes)
                             : index_pixels(palette, canvas, y, sizeof(rs_color), indexes);
    }
    return ok;
}

bool rs_palette_gather(rs_palette *palette, const rs_canvas *canvas) {
    rs_mark mark = rs_scratch_mark(canvas->ctx);
    uint8_t *unused = rs_alloc_uncleared(canvas->ctx, (size_t)canvas->width, 1);
    bool fit = unused && index_rows(palette, canvas, unused, 0);
    rs_scratch_release(canvas->ctx, mark);
    return fit;
}

rs_canvas *rs_canvas_with_palette(const rs_canvas *canvas, rs_palette *palette) {
    rs_canvas *copy =
        rs_canvas_blank(canvas->ctx, canvas->width, canvas->height, canvas->origin, true);
    if (!copy || !index_rows(palette, canvas, copy->pixels.bytes, copy->stride)) {
        rs_canvas_free(copy);
        return NULL;
    }
    copy->palette = *palette;
    copy->opaque = canvas->opaque;
    return copy;
}
