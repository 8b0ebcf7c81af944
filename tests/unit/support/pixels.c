#include "pixels.h"

#include <stdlib.h>

rs_pixel_list shape_pixels(test_shape shape, const rs_box *bounds, rs_trace *trace) {
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    sink.bounds = bounds;
    REQUIRE_OK(shape.draw(shape.shape, &sink, trace));
    return pixels;
}

static int by_row(const void *left, const void *right) {
    const rs_pixel *a = left;
    const rs_pixel *b = right;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

rs_pixel_list pixels_sorted(rs_pixel_list pixels) {
    if (pixels.count > 0) {
        pixels.items = rs_copy(ctx, pixels.items, pixels.count, sizeof(rs_pixel));
        qsort(pixels.items, pixels.count, sizeof(rs_pixel), by_row);
    }
    return pixels;
}

bool pixels_hold(const rs_pixel_list *sorted, int64_t x, int64_t y) {
    return sorted->count > 0 &&
           bsearch(&(rs_pixel){x, y}, sorted->items, sorted->count, sizeof(rs_pixel), by_row);
}

bool pixels_are_distinct(rs_pixel_list pixels) {
    pixels = pixels_sorted(pixels);
    for (size_t i = 1; i < pixels.count; i++) {
        if (by_row(&pixels.items[i - 1], &pixels.items[i]) == 0) {
            return false;
        }
    }
    return true;
}

static bool all_in(rs_pixel_list some, rs_pixel_list all) {
    all = pixels_sorted(all);
    for (size_t i = 0; i < some.count; i++) {
        if (!pixels_hold(&all, some.items[i].x, some.items[i].y)) {
            return false;
        }
    }
    return true;
}

bool pixels_are_same(rs_pixel_list a, rs_pixel_list b) {
    return all_in(a, b) && all_in(b, a);
}

bool pixels_are_chained(rs_pixel_list pixels) {
    for (size_t i = 1; i < pixels.count; i++) {
        rs_pixel a = pixels.items[i - 1];
        rs_pixel b = pixels.items[i];
        if (rs_most(llabs(a.x - b.x), llabs(a.y - b.y)) != 1) {
            return false;
        }
    }
    return true;
}

static bool store_span(void *surface, rs_span span, uint8_t coverage) {
    (void)coverage;
    for (int64_t x = span.first; x <= span.last; x++) {
        rs_surface_store(surface, x, span.y);
    }
    return true;
}

/* The memory is exactly the bounds, so that the sanitizer sees a stray store. */
static rs_pixel_list stored_pixels(test_shape shape, rs_box bounds, int size) {
    int64_t width = bounds.xmax - bounds.xmin + 1;
    int64_t count = width * (bounds.ymax - bounds.ymin + 1);
    uint8_t *bytes = calloc((size_t)count, (size_t)size);
    REQUIRE(bytes, "no memory");
    rs_surface surface = {bytes - (bounds.ymin * width + bounds.xmin) * size, width * size, size,
                          UINT32_MAX};
    REQUIRE_OK(shape.draw(shape.shape, &(rs_sink){store_span, &surface, &bounds, &surface}, NULL));
    rs_pixel_list pixels = {.ctx = ctx};
    for (int64_t i = 0; i < count; i++) {
        rs_pixel at = {bounds.xmin + i % width, bounds.ymin + i / width};
        REQUIRE_OK(!bytes[i * size] || RS_PUSH(ctx, &pixels, at));
    }
    free(bytes);
    return pixels;
}

bool shape_clips_exactly(test_shape shape, rs_pixel_list whole, rs_box bounds) {
    rs_pixel_list inside = {.ctx = ctx};
    for (size_t i = 0; i < whole.count; i++) {
        rs_pixel at = whole.items[i];
        REQUIRE_OK(!rs_box_holds(&bounds, at.x, at.y) || RS_PUSH(ctx, &inside, at));
    }
    return pixels_are_same(inside, shape_pixels(shape, &bounds, NULL)) &&
           pixels_are_same(inside, stored_pixels(shape, bounds, 1)) &&
           pixels_are_same(inside, stored_pixels(shape, bounds, 4));
}

rs_box random_box_near(rs_pixel near, int64_t side) {
    rs_box box = {.xmin = near.x - random_between(-2, side)};
    box.ymin = near.y - random_between(-2, side);
    box.xmax = box.xmin + random_between(0, side - 1);
    box.ymax = box.ymin + random_between(0, side - 1);
    return box;
}

rs_pixel random_pixel_of(rs_pixel_list pixels) {
    return pixels.count ? pixels.items[random_between(0, (int64_t)pixels.count - 1)]
                        : (rs_pixel){0, 0};
}

void check_clipping(test_shape shape, int64_t side, int round) {
    rs_pixel_list whole = shape_pixels(shape, NULL, NULL);
    rs_box around = random_box_near(random_pixel_of(whole), side);
    REQUIRE(shape_clips_exactly(shape, whole, around), "round %d", round);
    rs_context_begin(ctx, NULL);
}
