#include "canvas_private.h"

int rs_palette_index(rs_palette *palette, rs_color color) {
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

static bool report_row(const rs_canvas *canvas, uint64_t runs) {
    return rs_work(canvas->ctx, runs) && rs_canvas_row_work(canvas);
}

bool rs_palette_gather(rs_palette *palette, const rs_canvas *canvas) {
    int64_t last = canvas->width - 1;
    for (int64_t y = 0; y < canvas->height; y++) {
        uint64_t runs = 0;
        for (int64_t x = 0; x <= last; x = rs_canvas_run_end(canvas, x, y, last) + 1, runs++) {
            if (rs_palette_index(palette, rs_canvas_get(canvas, x, y)) < 0) {
                return false;
            }
        }
        if (!report_row(canvas, runs)) {
            return false;
        }
    }
    return true;
}

rs_canvas *rs_canvas_with_palette(const rs_canvas *canvas, rs_palette *palette) {
    rs_canvas *copy =
        rs_canvas_blank(canvas->ctx, canvas->width, canvas->height, canvas->origin, true);
    if (!copy) {
        return NULL;
    }
    for (int64_t y = 0; y < canvas->height; y++) {
        uint64_t runs = 0;
        for (int64_t x = 0, end = 0; x < canvas->width; x = end, runs++) {
            end = rs_canvas_run_end(canvas, x, y, canvas->width - 1) + 1;
            memset(rs_canvas_row(copy, y) + x,
                   rs_palette_index(palette, rs_canvas_get(canvas, x, y)), (size_t)(end - x));
        }
        if (!report_row(canvas, runs)) {
            rs_canvas_free(copy);
            return NULL;
        }
    }
    copy->palette = *palette;
    copy->opaque = canvas->opaque;
    return copy;
}
