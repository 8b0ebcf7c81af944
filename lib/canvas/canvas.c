/* Making, copying and reading a canvas, and storing in it. */
#include "canvas_private.h"

#include <inttypes.h>

enum { CACHE_LINE = 64, BYTES_PER_WORK_UNIT = 40 };

static int64_t pixel_size(const rs_canvas *canvas) {
    return canvas->indexed ? 1 : (int64_t)sizeof(rs_color);
}

/* Rows are an odd number of cache lines apart, or a steep line would crowd one set of the cache. */
static bool allocate_pixels(rs_canvas *canvas) {
    int64_t bytes = canvas->width * pixel_size(canvas);
    canvas->stride =
        bytes < CACHE_LINE ? bytes : ((bytes + CACHE_LINE - 1) / CACHE_LINE | 1) * CACHE_LINE;
    canvas->pixels = (rs_buffer){0};
    return rs_buffer_reserve(canvas->ctx, &canvas->pixels,
                             (size_t)(canvas->stride * canvas->height));
}

rs_canvas *rs_canvas_blank(rs_context *ctx, int64_t width, int64_t height, rs_origin origin,
                           bool indexed) {
    if (width < 1 || height < 1 || width > RS_CANVAS_SIDE_MAX || height > RS_CANVAS_SIDE_MAX) {
        rs_fail(ctx, RS_BAD_ARGUMENT, NULL,
                "found a canvas of %" PRId64 "×%" PRId64 "; each side must be from 1 to %d", width,
                height, RS_CANVAS_SIDE_MAX);
        return NULL;
    }
    rs_buffer self = {0};
    if (!rs_buffer_reserve(ctx, &self, sizeof(rs_canvas))) {
        return NULL;
    }
    rs_canvas *canvas = (void *)self.bytes;
    *canvas = (rs_canvas){
        ctx, self, .width = width, .height = height, .origin = origin, .indexed = indexed};
    return allocate_pixels(canvas) ? canvas : NULL;
}

rs_canvas *rs_canvas_new(rs_context *ctx, int64_t width, int64_t height, rs_color background,
                         rs_origin origin) {
    rs_canvas *canvas = rs_canvas_blank(ctx, width, height, origin, true);
    if (canvas) {
        canvas->opaque = background.a == 255;
        rs_palette_index(&canvas->palette, background.a ? background : (rs_color){0});
        memset(canvas->pixels.bytes, 0, (size_t)(canvas->stride * height));
    }
    return canvas;
}

rs_canvas *rs_canvas_new_vector(rs_context *ctx, int64_t width, int64_t height, rs_color background,
                                rs_origin origin) {
    rs_canvas *canvas = rs_canvas_new(ctx, width, height, background, origin);
    if (canvas) {
        canvas->vector = true;
        canvas->scale = rs_int(1);
    }
    return canvas;
}

bool rs_canvas_is_vector(const rs_canvas *canvas) {
    return canvas->vector;
}

void rs_canvas_set_scale(rs_canvas *canvas, rs_num scale) {
    canvas->scale = scale;
}

void rs_canvas_corners(const rs_canvas *canvas, rs_point corners[2]) {
    rs_num scale = canvas->vector ? canvas->scale : rs_int(1);
    rs_num least = canvas->vector ? rs_int(0) : rs_fraction(-1, 2);
    corners[0] = (rs_point){.x = least, .y = least};
    corners[1] = (rs_point){.x = rs_add(least, rs_div(rs_int(canvas->width), scale)),
                            .y = rs_add(least, rs_div(rs_int(canvas->height), scale))};
}

rs_canvas rs_canvas_view(const rs_canvas *canvas, rs_box box) {
    rs_canvas view = *canvas;
    view.pixels.bytes = rs_canvas_row(canvas, box.ymin) + box.xmin * pixel_size(canvas);
    view.width = box.xmax - box.xmin + 1;
    view.height = box.ymax - box.ymin + 1;
    return view;
}

bool rs_canvas_row_work(const rs_canvas *canvas) {
    return rs_work(canvas->ctx,
                   1 + (uint64_t)(canvas->width * pixel_size(canvas)) / BYTES_PER_WORK_UNIT);
}

static void stretch_row(const rs_canvas *from, int64_t from_y, rs_canvas *to, int64_t y) {
    const uint8_t *row = rs_canvas_row(from, from_y);
    for (int64_t x = 0, last = 0; x < from->width; x = last + 1) {
        last = rs_canvas_run_end(from, x, from_y, from->width - 1);
        rs_surface surface = {to->pixels.bytes, to->stride, (int)pixel_size(to),
                              from->indexed ? row[x] : ((const uint32_t *)(const void *)row)[x]};
        rs_surface_store_span(&surface,
                              (rs_span){y, (x * to->width + from->width - 1) / from->width,
                                        ((last + 1) * to->width - 1) / from->width});
    }
}

/* Pixel x of the copy is pixel ⌊x · old width / width⌋, and so for y. */
rs_canvas *rs_canvas_enlarge(const rs_canvas *canvas, int64_t width, int64_t height) {
    if (width < canvas->width || height < canvas->height) {
        rs_fail(canvas->ctx, RS_BAD_ARGUMENT, NULL, "an enlarged canvas cannot be smaller");
        return NULL;
    }
    rs_canvas *copy = rs_canvas_blank(canvas->ctx, width, height, canvas->origin, canvas->indexed);
    if (!copy) {
        return NULL;
    }
    copy->opaque = canvas->opaque;
    copy->vector = canvas->vector;
    copy->scale = canvas->scale;
    copy->palette = canvas->palette;
    size_t row_bytes = (size_t)(width * pixel_size(canvas));
    for (int64_t y = 0, before = -1; y < height; y++) {
        int64_t from_y = y * canvas->height / height;
        bool stretches = from_y != before && width != canvas->width;
        if (!rs_canvas_row_work(copy) ||
            !rs_work(copy->ctx, stretches ? (uint64_t)canvas->width : 0)) {
            rs_canvas_free(copy);
            return NULL;
        }
        if (stretches) {
            stretch_row(canvas, from_y, copy, y);
        } else {
            memcpy(rs_canvas_row(copy, y),
                   from_y == before ? rs_canvas_row(copy, y - 1) : rs_canvas_row(canvas, from_y),
                   row_bytes);
        }
        before = from_y;
    }
    return copy;
}

rs_canvas *rs_canvas_copy(const rs_canvas *canvas) {
    return rs_canvas_enlarge(canvas, canvas->width, canvas->height);
}

void rs_canvas_free(rs_canvas *canvas) {
    if (canvas) {
        rs_buffer self = canvas->self;
        rs_canvas_free_kept(canvas);
        rs_buffer_free(canvas->ctx, &canvas->cells);
        rs_buffer_free(canvas->ctx, &canvas->pixels);
        rs_buffer_free(canvas->ctx, &self);
    }
}

/* Most stretches are of one colour. */
static void widen_row(const rs_palette *palette, const uint8_t *restrict indexes, int64_t width,
                      uint32_t *restrict colors) {
    enum { STRETCH = 32 };
    for (int64_t x = 0; x < width;) {
        if (x + STRETCH < width && memcmp(indexes + x, indexes + x + 1, STRETCH) == 0) {
            uint32_t color = rs_color_bits(palette->colors[indexes[x]]);
#pragma GCC unroll 32
            for (int i = 0; i < STRETCH; i++) {
                colors[x + i] = color;
            }
            x += STRETCH;
            continue;
        }
        for (int64_t end = rs_least(x + STRETCH, width); x < end; x++) {
            colors[x] = rs_color_bits(palette->colors[indexes[x]]);
        }
    }
}

bool rs_canvas_widen(rs_canvas *canvas) {
    if (!canvas->indexed) {
        return true;
    }
    rs_canvas narrow = *canvas;
    canvas->indexed = false;
    bool ok = allocate_pixels(canvas);
    for (int64_t y = 0; ok && y < narrow.height; y++) {
        const uint8_t *indexes = rs_canvas_row(&narrow, y);
        uint32_t *colors = (void *)rs_canvas_row(canvas, y);
        widen_row(&narrow.palette, indexes, narrow.width, colors);
        ok = rs_canvas_row_work(canvas);
    }
    rs_buffer_free(canvas->ctx, ok ? &narrow.pixels : &canvas->pixels);
    if (!ok) {
        *canvas = narrow;
    }
    return ok;
}

rs_box rs_canvas_box(const rs_canvas *canvas) {
    return (rs_box){0, 0, canvas->width - 1, canvas->height - 1};
}

rs_origin rs_canvas_origin(const rs_canvas *canvas) {
    return canvas->origin;
}

rs_color rs_canvas_get(const rs_canvas *canvas, int64_t x, int64_t y) {
    return rs_canvas_color(canvas, x, y);
}

/* Inlined for each pixel size. Compares eight bytes at a time while it can. */
static inline int64_t run_end(const uint8_t *row, int64_t size, int64_t x, int64_t limit) {
    int64_t way = limit >= x ? 1 : -1;
    int64_t per_word = 8 / size;
    uint8_t same[8];
    for (int64_t i = 0; i < per_word; i++) {
        memcpy(same + i * size, row + x * size, (size_t)size);
    }
    while ((limit - x) * way >= per_word &&
           memcmp(row + (way > 0 ? x + 1 : x - per_word) * size, same, sizeof same) == 0) {
        x += way * per_word;
    }
    while (x != limit && memcmp(row + (x + way) * size, same, (size_t)size) == 0) {
        x += way;
    }
    return x;
}

int64_t rs_canvas_run_end(const rs_canvas *canvas, int64_t x, int64_t y, int64_t limit) {
    const uint8_t *row = rs_canvas_row(canvas, y);
    return canvas->indexed ? run_end(row, 1, x, limit) : run_end(row, 4, x, limit);
}

bool rs_canvas_surface(rs_canvas *canvas, rs_color color, rs_surface *surface) {
    color = color.a ? color : (rs_color){0};
    int index = canvas->indexed ? rs_palette_index(&canvas->palette, color) : -1;
    if (index < 0 && !rs_canvas_widen(canvas)) {
        return false;
    }
    canvas->opaque = canvas->opaque && color.a == 255;
    *surface = (rs_surface){canvas->pixels.bytes, canvas->stride, (int)pixel_size(canvas),
                            index < 0 ? rs_color_bits(color) : (uint32_t)index};
    return true;
}

bool rs_canvas_set_box(rs_canvas *canvas, rs_box box, rs_color color) {
    box = rs_box_overlap(box, rs_canvas_box(canvas));
    rs_surface surface;
    if (rs_box_is_empty(&box)) {
        return true;
    }
    if (!rs_canvas_keep(canvas, box) || !rs_canvas_surface(canvas, color, &surface)) {
        return false;
    }
    for (int64_t y = box.ymin; y <= box.ymax; y++) {
        rs_surface_store_span(&surface, (rs_span){y, box.xmin, box.xmax});
    }
    int64_t area = (box.xmax - box.xmin + 1) * (box.ymax - box.ymin + 1);
    return rs_work(canvas->ctx, 1 + (uint64_t)area / RS_PIXELS_PER_WORK_UNIT);
}

bool rs_canvas_store(rs_canvas *canvas, rs_span span, const rs_color *colors) {
    uint32_t known = 0;
    int index = -1;
    for (int64_t x = span.first; x <= span.last; x++) {
        rs_color color = colors[x - span.first].a ? colors[x - span.first] : (rs_color){0};
        if (canvas->indexed && (index < 0 || rs_color_bits(color) != known)) {
            known = rs_color_bits(color);
            index = rs_palette_index(&canvas->palette, color);
            if (index < 0 && !rs_canvas_widen(canvas)) {
                return false;
            }
        }
        uint8_t *row = rs_canvas_row(canvas, span.y);
        if (canvas->indexed) {
            row[x] = (uint8_t)index;
        } else {
            ((uint32_t *)(void *)row)[x] = rs_color_bits(color);
        }
    }
    return rs_work(canvas->ctx, 1 + (uint64_t)(span.last - span.first) / 4);
}
