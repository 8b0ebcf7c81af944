/* The sink through which an algorithm paints: it clips, and blends no pixel twice. */
#include "paint_private.h"

typedef struct brush {
    const rs_painter *painter;
    rs_color color;
    bool opaque;
    bool direct; /* opaque, and stored through `surface` */
    rs_surface surface;
    /* A bit for each pixel blended so far. Rows are made when first touched. */
    uint64_t **blended;
} brush;

static uint64_t *blended_row(brush *b, int64_t y) {
    const rs_box *bounds = &b->painter->bounds;
    rs_context *ctx = b->painter->ctx;
    if (!b->blended) {
        b->blended = rs_alloc(ctx, (size_t)(bounds->ymax - bounds->ymin + 1), sizeof(void *));
        if (!b->blended) {
            return NULL;
        }
    }
    uint64_t **row = &b->blended[y - bounds->ymin];
    if (!*row) {
        *row = rs_alloc(ctx, (size_t)bounds->xmax / 64 + 1, sizeof **row);
    }
    return *row;
}

static bool blend_once(brush *b, rs_span span, uint8_t coverage) {
    uint64_t *bits = blended_row(b, span.y);
    for (int64_t x = span.first; bits && x <= span.last; x++) {
        rs_span fresh = {span.y, x, 0};
        for (; x <= span.last && !(bits[x / 64] >> x % 64 & 1); x++) {
            bits[x / 64] |= (uint64_t)1 << x % 64;
        }
        fresh.last = x - 1;
        if (!rs_painter_blend(b->painter, fresh, b->color, coverage)) {
            return false;
        }
    }
    /* Blending may have widened the canvas. */
    return bits && (!b->direct || rs_canvas_surface(b->painter->canvas, b->color, &b->surface));
}

static bool paint_span(void *user, rs_span span, uint8_t coverage) {
    brush *b = user;
    span = rs_painter_visible(b->painter, span);
    if (span.first > span.last || coverage == 0) {
        return true;
    }
    if (!b->direct || coverage < RS_FULL_COVERAGE) {
        return b->opaque && coverage == RS_FULL_COVERAGE
                   ? rs_painter_blend(b->painter, span, b->color, coverage)
                   : blend_once(b, span, coverage);
    }
    rs_surface_store_span(&b->surface, span);
    return true;
}

bool rs_paint_pixels(const rs_painter *painter, rs_color color, rs_rasteriser rasterise,
                     const void *shape) {
    if (color.a == 0 || rs_box_is_empty(&painter->bounds)) {
        return true;
    }
    brush b = {painter, color, rs_painter_is_opaque(painter, color)};
    b.direct = b.opaque && rs_painter_is_direct(painter);
    rs_sink sink = {paint_span, &b, &painter->bounds,
                    b.direct && !painter->rows ? &b.surface : NULL};
    return (!b.direct || rs_canvas_surface(painter->canvas, color, &b.surface)) &&
           rasterise(painter->ctx, shape, &sink);
}
