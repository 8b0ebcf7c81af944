/* Sets of pixels, kept as sorted spans so that a filled shape costs only its height. */
#include "api/marking/sheet.h"
#include "lib/core/sort_few.h"

#include <string.h>

enum { WORK_PER_SORTED = 8, MOST_DEALT = 1 << 17 };

static bool comes_before(const rs_span *a, const rs_span *b) {
    return a->y < b->y || (a->y == b->y && a->first < b->first);
}

static int span_order(const void *a, const void *b) {
    return comes_before(b, a) - comes_before(a, b);
}

/* A shape has a few spans in each row, so they are dealt into their rows before they are sorted. */
static void sort_spans(rs_context *ctx, rs_span *spans, size_t count) {
    int64_t low = INT64_MAX;
    int64_t high = INT64_MIN;
    for (size_t i = 0; i < count; i++) {
        low = rs_least(low, spans[i].y);
        high = rs_most(high, spans[i].y);
    }
    if (count <= RS_FEW_TO_SORT || count > MOST_DEALT || (uint64_t)high - (uint64_t)low >= count) {
        rs_sort_few(ctx, spans, count, sizeof *spans, span_order);
        return;
    }
    rs_mark mark = rs_scratch_mark(ctx);
    size_t rows = (size_t)(high - low) + 1;
    const rs_span *given = rs_copy(ctx, spans, count, sizeof *spans);
    size_t *ends = rs_alloc(ctx, rows + 1, sizeof *ends);
    if (!given || !ends) {
        return;
    }
    for (size_t i = 0; i < count; i++) {
        ends[given[i].y - low + 1]++;
    }
    for (size_t row = 1; row < rows; row++) {
        ends[row] += ends[row - 1];
    }
    for (size_t i = 0; i < count; i++) {
        spans[ends[given[i].y - low]++] = given[i];
    }
    for (size_t row = 0, first = 0; row < rows && rs_work(ctx, 1); first = ends[row++]) {
        rs_sort_few(ctx, spans + first, ends[row] - first, sizeof *spans, span_order);
    }
    rs_scratch_release(ctx, mark);
}

grade_area grade_area_of_spans(rs_context *ctx, rs_span *spans, size_t count) {
    grade_area area = {.spans = spans};
    if (!rs_work(ctx, count * WORK_PER_SORTED)) {
        return area;
    }
    sort_spans(ctx, spans, count);
    for (size_t i = 0; i < count; i++) {
        rs_span *last = area.count ? &spans[area.count - 1] : NULL;
        if (last && last->y == spans[i].y && spans[i].first <= last->last + 1) {
            last->last = rs_most(last->last, spans[i].last);
        } else if (spans[i].first <= spans[i].last) {
            spans[area.count++] = spans[i];
        }
    }
    for (size_t i = 0; i < area.count; i++) {
        area.pixels += (uint64_t)(spans[i].last - spans[i].first + 1);
    }
    return area;
}

grade_area grade_area_of_pixels(rs_context *ctx, const rs_pixel *pixels, size_t count) {
    rs_span *spans = rs_alloc_uncleared(ctx, count, sizeof *spans);
    for (size_t i = 0; spans && i < count; i++) {
        spans[i] = (rs_span){pixels[i].y, pixels[i].x, pixels[i].x};
    }
    grade_area area = grade_area_of_spans(ctx, spans, spans ? count : 0);
    area.order = pixels;
    area.listed = spans ? count : 0;
    return area;
}

rs_box grade_area_box(const grade_area *area) {
    if (!area->count) {
        return (rs_box){0};
    }
    rs_box box = {.xmin = area->spans->first,
                  .xmax = area->spans->last,
                  .ymin = area->spans->y,
                  .ymax = area->spans[area->count - 1].y};
    for (size_t i = 1; i < area->count; i++) {
        box.xmin = rs_least(box.xmin, area->spans[i].first);
        box.xmax = rs_most(box.xmax, area->spans[i].last);
    }
    return box;
}

static bool ends_before(const rs_span *span, int64_t y, int64_t x) {
    return span->y < y || (span->y == y && span->last < x);
}

bool grade_area_holds(const grade_area *area, rs_pixel pixel) {
    size_t low = 0;
    for (size_t high = area->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (ends_before(&area->spans[middle], pixel.y, pixel.x)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < area->count && area->spans[low].y == pixel.y && area->spans[low].first <= pixel.x;
}

uint64_t grade_area_shared(const grade_area *a, const grade_area *b) {
    uint64_t shared = 0;
    for (size_t i = 0, j = 0; i < a->count && j < b->count;) {
        const rs_span *s = &a->spans[i];
        const rs_span *t = &b->spans[j];
        if (s->y == t->y) {
            shared +=
                (uint64_t)rs_most(0, rs_least(s->last, t->last) - rs_most(s->first, t->first) + 1);
        }
        if (ends_before(s, t->y, t->last)) {
            i++;
        } else {
            j++;
        }
    }
    return shared;
}

double grade_area_likeness(const grade_area *a, const grade_area *b) {
    uint64_t larger = a->pixels > b->pixels ? a->pixels : b->pixels;
    return larger ? (double)grade_area_shared(a, b) / (double)larger : 1;
}

bool grade_areas_equal(const grade_area *a, const grade_area *b) {
    return a->count == b->count &&
           (!a->count || memcmp(a->spans, b->spans, a->count * sizeof *a->spans) == 0);
}

bool grade_area_without(const grade_area *a, const grade_area *b, size_t most,
                        rs_pixel_list *list) {
    size_t j = 0;
    for (size_t i = 0; i < a->count; i++) {
        int64_t y = a->spans[i].y;
        for (int64_t x = a->spans[i].first; x <= a->spans[i].last && list->count < most; x++) {
            while (j < b->count && ends_before(&b->spans[j], y, x)) {
                j++;
            }
            if (j < b->count && b->spans[j].y == y && b->spans[j].first <= x) {
                x = b->spans[j].last;
            } else if (!RS_PUSH(list->ctx, list, (rs_pixel){x, y})) {
                return false;
            }
        }
    }
    return rs_work(list->ctx, a->count + b->count + list->count);
}
