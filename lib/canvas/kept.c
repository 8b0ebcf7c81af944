/* What open layers keep of a canvas: each tile as it was before they first wrote to it.
 *
 * The tiles form a stack, with the innermost layer's on top, and only that layer keeps any. When it
 * ends, the next one out takes over those that it lacks, since it would have kept the same pixels.
 */
#include "canvas_private.h"

enum { TILE = 32, TILE_PIXELS = TILE * TILE, WORK_PER_TILE = 32 };

typedef struct tile {
    uint32_t place;   /* in `newest` */
    uint32_t earlier; /* what `newest` held before */
    size_t offset;    /* in `pixels` */
    bool indexed;     /* a palette only grows, and outlives a widening, so indexes stay true */
} tile;

static int64_t tiles_across(int64_t pixels) {
    return (pixels + TILE - 1) / TILE;
}

static uint32_t *newest(const rs_canvas *canvas) {
    return (void *)canvas->kept.newest.bytes;
}

static tile *tiles(const rs_canvas *canvas) {
    return (void *)canvas->kept.tiles.bytes;
}

static size_t tile_count(const rs_canvas *canvas) {
    return canvas->kept.tiles.size / sizeof(tile);
}

static rs_box box_of(const rs_canvas *canvas, const tile *kept) {
    int64_t x = kept->place % tiles_across(canvas->width) * TILE;
    int64_t y = kept->place / tiles_across(canvas->width) * TILE;
    return (rs_box){x, y, rs_least(x + TILE, canvas->width) - 1,
                    rs_least(y + TILE, canvas->height) - 1};
}

static size_t pixel_size(const tile *kept) {
    return kept->indexed ? 1 : sizeof(rs_color);
}

bool rs_canvas_start_keeping(rs_canvas *canvas, rs_kept_layer *outer) {
    rs_kept *kept = &canvas->kept;
    if (!kept->newest.bytes) {
        size_t bytes =
            (size_t)(tiles_across(canvas->width) * tiles_across(canvas->height)) * sizeof(uint32_t);
        if (!rs_buffer_reserve(canvas->ctx, &kept->newest, bytes)) {
            return false;
        }
        memset(kept->newest.bytes, 0, bytes);
    }
    *outer = kept->layer;
    kept->layer = (rs_kept_layer){
        outer->depth + 1, tile_count(canvas), {INT64_MAX, INT64_MAX, INT64_MIN, INT64_MIN}};
    return true;
}

static bool keep_tile(rs_canvas *canvas, uint32_t place) {
    rs_buffer *pixels = &canvas->kept.pixels;
    tile kept = {place, newest(canvas)[place], pixels->size, canvas->indexed};
    size_t size = pixel_size(&kept);
    if (!rs_buffer_reserve(canvas->ctx, pixels, TILE_PIXELS * size) ||
        !rs_buffer_append(canvas->ctx, &canvas->kept.tiles, &kept, sizeof kept)) {
        return false;
    }
    rs_box box = box_of(canvas, &kept);
    for (int64_t y = box.ymin; y <= box.ymax; y++) {
        memcpy(pixels->bytes + kept.offset + (size_t)(y - box.ymin) * TILE * size,
               rs_canvas_row(canvas, y) + (size_t)box.xmin * size,
               (size_t)(box.xmax - box.xmin + 1) * size);
    }
    pixels->size += TILE_PIXELS * size;
    newest(canvas)[place] = (uint32_t)tile_count(canvas);
    return rs_work(canvas->ctx, WORK_PER_TILE);
}

bool rs_canvas_keep_tiles(rs_canvas *canvas, rs_box box) {
    rs_kept_layer *layer = &canvas->kept.layer;
    layer->touched = rs_box_round(layer->touched, box);
    for (int64_t y = box.ymin / TILE; y <= box.ymax / TILE; y++) {
        for (int64_t x = box.xmin / TILE; x <= box.xmax / TILE; x++) {
            uint32_t place = (uint32_t)(y * tiles_across(canvas->width) + x);
            if (newest(canvas)[place] <= layer->first && !keep_tile(canvas, place)) {
                return false;
            }
        }
    }
    return true;
}

bool rs_canvas_start_mask(rs_canvas *canvas) {
    size_t count = tile_count(canvas) - canvas->kept.layer.first;
    canvas->kept.mask = rs_alloc(canvas->ctx, count, TILE_PIXELS);
    return canvas->kept.mask != NULL;
}

static uint8_t *mask_at(const rs_canvas *canvas, size_t index, int64_t x, int64_t y) {
    return canvas->kept.mask + (index - canvas->kept.layer.first) * TILE_PIXELS + y % TILE * TILE +
           x % TILE;
}

bool rs_canvas_uncover(rs_canvas *canvas, rs_run run) {
    const uint32_t *row = newest(canvas) + run.y / TILE * tiles_across(canvas->width);
    for (int64_t done = 0, count = 0; done < run.count; done += count) {
        int64_t x = run.x + done;
        count = rs_least(TILE - x % TILE, run.count - done);
        if (row[x / TILE] <= canvas->kept.layer.first) {
            continue;
        }
        uint8_t *mask = mask_at(canvas, row[x / TILE] - 1, x, run.y);
        if (run.step) {
            memcpy(mask, run.coverage + done, (size_t)count);
        } else {
            memset(mask, *run.coverage, (size_t)count);
        }
    }
    return rs_work(canvas->ctx, 1 + (uint64_t)run.count / RS_PIXELS_PER_WORK_UNIT);
}

static bool is_all(const uint8_t *mask, size_t count, uint8_t coverage) {
    return mask[0] == coverage && memcmp(mask, mask + 1, count - 1) == 0;
}

/* `old` is the span in its tile, and `mask` may be NULL. */
static bool mix_span(rs_canvas *canvas, rs_span span, const uint8_t *old, bool indexed,
                     const uint8_t *mask, double opacity) {
    rs_color colors[TILE];
    uint64_t known = 0;
    for (int64_t i = 0; i <= span.last - span.first; i++) {
        rs_color before = indexed ? canvas->palette.colors[old[i]] : ((const rs_color *)old)[i];
        rs_color after = rs_canvas_color(canvas, span.first + i, span.y);
        uint64_t both = (uint64_t)rs_color_bits(before) << 32 | rs_color_bits(after);
        if (i > 0 && both == known && (!mask || mask[i] == mask[i - 1])) {
            colors[i] = colors[i - 1];
        } else {
            known = both;
            colors[i] =
                rs_color_mix(before, after, mask ? opacity * mask[i] / RS_FULL_COVERAGE : opacity);
        }
    }
    return rs_work(canvas->ctx, (uint64_t)(span.last - span.first) / 2) &&
           rs_canvas_store(canvas, span, colors);
}

/* Most rows are unchanged, or lie on one side of the clip. */
static bool mix_row(rs_canvas *canvas, size_t index, rs_span span, double opacity) {
    const tile *kept = &tiles(canvas)[index];
    size_t size = pixel_size(kept);
    size_t count = (size_t)(span.last - span.first + 1);
    const uint8_t *old = canvas->kept.pixels.bytes + kept->offset +
                         (size_t)(span.y % TILE * TILE + span.first % TILE) * size;
    const uint8_t *mask = canvas->kept.mask ? mask_at(canvas, index, span.first, span.y) : NULL;
    if (opacity == 1 && mask && is_all(mask, count, RS_FULL_COVERAGE)) {
        return true;
    }
    if (kept->indexed == canvas->indexed) {
        uint8_t *now = rs_canvas_row(canvas, span.y) + (size_t)span.first * size;
        if (mask && is_all(mask, count, 0)) {
            memcpy(now, old, count * size);
        }
        if (memcmp(now, old, count * size) == 0) {
            return true;
        }
    }
    return mix_span(canvas, span, old, kept->indexed, mask, opacity);
}

bool rs_canvas_mix_back(rs_canvas *canvas, double opacity) {
    const rs_kept_layer *layer = &canvas->kept.layer;
    bool ok = true;
    for (size_t i = layer->first; ok && i < tile_count(canvas); i++) {
        rs_box box = rs_box_overlap(box_of(canvas, &tiles(canvas)[i]), layer->touched);
        ok = rs_work(canvas->ctx, WORK_PER_TILE);
        for (int64_t y = box.ymin; ok && y <= box.ymax; y++) {
            ok = mix_row(canvas, i, (rs_span){y, box.xmin, box.xmax}, opacity);
        }
    }
    return ok;
}

bool rs_canvas_stop_keeping(rs_canvas *canvas, const rs_kept_layer *outer) {
    rs_kept *kept = &canvas->kept;
    size_t count = kept->layer.first;
    size_t end = tile_count(canvas);
    size_t used = count < end ? tiles(canvas)[count].offset : kept->pixels.size;
    bool ok = true;
    for (size_t i = count; i < end; i++) {
        tile passed = tiles(canvas)[i];
        newest(canvas)[passed.place] = passed.earlier;
        ok = rs_work(canvas->ctx, WORK_PER_TILE / 4) && ok;
        if (ok && outer->depth && passed.earlier <= outer->first) {
            size_t bytes = TILE_PIXELS * pixel_size(&passed);
            memmove(kept->pixels.bytes + used, kept->pixels.bytes + passed.offset, bytes);
            passed.offset = used;
            used += bytes;
            tiles(canvas)[count++] = passed;
            newest(canvas)[passed.place] = (uint32_t)count;
        }
    }
    kept->tiles.size = count * sizeof(tile);
    kept->pixels.size = used;
    kept->mask = NULL;
    kept->layer = (rs_kept_layer){outer->depth, outer->first,
                                  rs_box_round(outer->touched, kept->layer.touched)};
    return ok;
}

void rs_canvas_free_kept(rs_canvas *canvas) {
    rs_buffer_free(canvas->ctx, &canvas->kept.newest);
    rs_buffer_free(canvas->ctx, &canvas->kept.tiles);
    rs_buffer_free(canvas->ctx, &canvas->kept.pixels);
}
