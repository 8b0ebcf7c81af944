#include "raster/sink.h"
#include "raster/memory.h"

#include <string.h>
#include <wchar.h>

_Static_assert(sizeof(wchar_t) == sizeof(uint32_t), "wmemset stores whole pixels");

enum { PIXELS_PER_WORK_UNIT = 64 };

void rs_surface_store_span(const rs_surface *surface, rs_span span) {
    uint8_t *row = surface->origin + span.y * surface->stride;
    size_t count = (size_t)(span.last - span.first + 1);
    if (surface->pixel_size == 1) {
        memset(row + span.first, (int)surface->value, count);
    } else {
        wmemset((wchar_t *)(void *)row + span.first, (wchar_t)surface->value, count);
    }
}

/* Inlined, since handing a span on through memory costs more than all the rest. */
__attribute__((always_inline)) static inline bool emit(rs_context *ctx, const rs_sink *sink,
                                                       rs_span span, uint8_t coverage) {
    const rs_box *bounds = sink->bounds;
    if (bounds) {
        span.first = rs_most(span.first, bounds->xmin);
        span.last = rs_least(span.last, bounds->xmax);
    }
    if (span.first > span.last || (bounds && (span.y < bounds->ymin || span.y > bounds->ymax))) {
        return rs_work(ctx, 1);
    }
    if (!sink->span(sink->user, span, coverage)) {
        return rs_fail(ctx, RS_STOPPED, NULL, "the sink stopped the algorithm");
    }
    return rs_work(ctx, 1 + (uint64_t)(bounds ? span.last - span.first : 0) / PIXELS_PER_WORK_UNIT);
}

bool rs_emit_covered(rs_context *ctx, const rs_sink *sink, rs_span span, uint8_t coverage) {
    return emit(ctx, sink, span, coverage);
}

bool rs_emit_span(rs_context *ctx, const rs_sink *sink, int64_t y, int64_t first, int64_t last) {
    return emit(ctx, sink, (rs_span){y, first, last}, RS_FULL_COVERAGE);
}

bool rs_emit_pixel(rs_context *ctx, const rs_sink *sink, int64_t x, int64_t y) {
    return emit(ctx, sink, (rs_span){y, x, x}, RS_FULL_COVERAGE);
}

static bool collect_pixels(void *user, rs_span span, uint8_t coverage) {
    (void)coverage;
    rs_pixel_list *list = user;
    size_t added = (size_t)(span.last - span.first) + 1;
    size_t total = list->count + added;
    if (!rs_check_output(list->ctx, total, NULL, "pixels") || !rs_work(list->ctx, added) ||
        (total > list->capacity &&
         !rs_reserve(list->ctx, &list->items, &list->capacity, total, sizeof *list->items))) {
        return false;
    }
    for (int64_t x = span.first; x <= span.last; x++) {
        list->items[list->count++] = (rs_pixel){x, span.y};
    }
    return true;
}

static bool collect_span(void *user, rs_span span, uint8_t coverage) {
    (void)coverage;
    rs_span_list *list = user;
    return rs_check_output(list->ctx, list->count + 1, NULL, "spans") &&
           RS_PUSH(list->ctx, list, span);
}

rs_sink rs_pixel_list_sink(rs_pixel_list *list) {
    return (rs_sink){.span = collect_pixels, .user = list};
}

rs_sink rs_span_list_sink(rs_span_list *list) {
    return (rs_sink){.span = collect_span, .user = list};
}
