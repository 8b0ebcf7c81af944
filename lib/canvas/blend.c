/* Source-over blending, in sRGB and rounded to the nearest, as browsers do it. */
#include "canvas_private.h"

static inline uint32_t over_255(uint32_t value) {
    return (value + 128 + ((value + 128) >> 8)) >> 8;
}

/* Both are opaque. Mixes two channels at once, each in its own 16 bits. */
static inline uint32_t mix_opaque(uint32_t top, uint32_t bottom, uint32_t share) {
    const uint32_t lanes = 0x00FF00FF;
    uint32_t even = (top & lanes) * share + (bottom & lanes) * (255 - share) + 0x00800080;
    uint32_t odd = (top >> 8 & lanes) * share + (bottom >> 8 & lanes) * (255 - share) + 0x00800080;
    return ((even + (even >> 8 & lanes)) >> 8 & lanes) | ((odd + (odd >> 8 & lanes)) & ~lanes);
}

static inline uint32_t opaque_bits(rs_color color) {
    color.a = 255;
    return rs_color_bits(color);
}

rs_color rs_color_over(rs_color top, uint8_t coverage, rs_color bottom) {
    uint32_t alpha = over_255((uint32_t)top.a * coverage);
    if (bottom.a == 255) {
        uint32_t mixed = mix_opaque(opaque_bits(top), rs_color_bits(bottom), alpha);
        memcpy(&bottom, &mixed, sizeof bottom);
        return bottom;
    }
    uint32_t upper = alpha * 255;
    uint32_t lower = bottom.a * (255 - alpha);
    uint32_t total = upper + lower;
    if (total == 0) {
        return (rs_color){0};
    }
    return (rs_color){(uint8_t)((top.r * upper + bottom.r * lower + total / 2) / total),
                      (uint8_t)((top.g * upper + bottom.g * lower + total / 2) / total),
                      (uint8_t)((top.b * upper + bottom.b * lower + total / 2) / total),
                      (uint8_t)over_255(total)};
}

rs_color rs_color_mix(rs_color from, rs_color to, double share) {
    double stays = from.a * (1 - share);
    double alpha = stays + to.a * share;
    double part = alpha > 0 ? stays / alpha : 1;
    return (rs_color){(uint8_t)(to.r + (from.r - to.r) * part + 0.5),
                      (uint8_t)(to.g + (from.g - to.g) * part + 0.5),
                      (uint8_t)(to.b + (from.b - to.b) * part + 0.5), (uint8_t)(alpha + 0.5)};
}

static uint8_t nearest_shade(uint8_t coverage, uint32_t shades) {
    return (uint8_t)(shades ? (over_255(coverage * shades) * 255 + shades / 2) / shades : coverage);
}

/* Stops at the first pixel for whose colour the palette has no room, and returns how many it did.
 */
static int64_t blend_indexed(rs_canvas *canvas, rs_run pixels, rs_color color) {
    uint8_t *row = rs_canvas_row(canvas, pixels.y) + pixels.x;
    int known = -1;
    int blended = 0;
    for (int64_t i = 0; i < pixels.count; i++) {
        uint8_t coverage = pixels.coverage[i * pixels.step];
        if (coverage == 0) {
            continue;
        }
        if (known != (row[i] << 8 | coverage)) {
            known = row[i] << 8 | coverage;
            coverage = nearest_shade(coverage, canvas->finish.shades);
            blended = rs_palette_index(
                &canvas->palette, rs_color_over(color, coverage, canvas->palette.colors[row[i]]));
        }
        if (blended < 0) {
            return i;
        }
        row[i] = (uint8_t)blended;
    }
    return pixels.count;
}

static void blend_wide(rs_canvas *canvas, rs_run pixels, int64_t first, rs_color color) {
    uint32_t *row = (uint32_t *)(void *)rs_canvas_row(canvas, pixels.y) + pixels.x;
    if (canvas->opaque) {
        uint32_t top = opaque_bits(color);
        for (int64_t i = first; i < pixels.count; i++) {
            row[i] = mix_opaque(top, row[i],
                                over_255((uint32_t)color.a * pixels.coverage[i * pixels.step]));
        }
        return;
    }
    for (int64_t i = first; i < pixels.count; i++) {
        rs_color below = rs_canvas_get(canvas, pixels.x + i, pixels.y);
        row[i] = rs_color_bits(rs_color_over(color, pixels.coverage[i * pixels.step], below));
    }
}

/* Only covered pixels count, since the order in which a layer keeps them sets that of a palette,
 * and each processor pads its runs with others. */
static bool keep(rs_canvas *canvas, rs_run pixels) {
    for (int64_t first = 0, end = 0; canvas->kept.layer.depth && first < pixels.count;
         first = end + 1) {
        for (end = first; end < pixels.count && pixels.coverage[end * pixels.step];) {
            end = pixels.step ? end + 1 : pixels.count;
        }
        rs_box covered = {pixels.x + first, pixels.y, pixels.x + end - 1, pixels.y};
        if (first < end && !rs_canvas_keep(canvas, covered)) {
            return false;
        }
    }
    return true;
}

static bool blend(rs_canvas *canvas, rs_run pixels, rs_color color) {
    if (!keep(canvas, pixels)) {
        return false;
    }
    int64_t done = canvas->indexed ? blend_indexed(canvas, pixels, color) : 0;
    if (done < pixels.count) {
        if (canvas->indexed && !rs_canvas_widen(canvas)) {
            return false;
        }
        blend_wide(canvas, pixels, done, color);
    }
    return rs_work(canvas->ctx, 1 + (uint64_t)pixels.count / 4);
}

bool rs_canvas_blend(rs_canvas *canvas, rs_span span, rs_color color, uint8_t coverage) {
    if (span.first > span.last) {
        return true;
    }
    if (color.a == 255 && coverage == RS_FULL_COVERAGE) {
        return rs_canvas_set_box(canvas, (rs_box){span.first, span.y, span.last, span.y}, color);
    }
    return blend(canvas, (rs_run){span.first, span.y, span.last - span.first + 1, &coverage, 0},
                 color);
}

bool rs_canvas_blend_mask(rs_canvas *canvas, int64_t x, int64_t y, const uint8_t *coverage,
                          size_t count, rs_color color) {
    return blend(canvas, (rs_run){x, y, (int64_t)count, coverage, 1}, color);
}

bool rs_canvas_blend_colors(rs_canvas *canvas, rs_run run, rs_color *colors) {
    for (int64_t i = 0; i < run.count; i++) {
        uint8_t coverage = run.coverage[i * run.step];
        if (colors[i].a < 255 || coverage < RS_FULL_COVERAGE) {
            colors[i] =
                rs_color_over(colors[i], coverage, rs_canvas_color(canvas, run.x + i, run.y));
        }
    }
    return keep(canvas, run) &&
           rs_canvas_store(canvas, (rs_span){run.y, run.x, run.x + run.count - 1}, colors);
}
