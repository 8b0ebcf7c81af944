/* The fast path of the circle: for an untraced circle and a sink with bounds.
 *
 * On a surface, a circle that is not much larger than the bounds is walked once in plain integers,
 * storing its eight mirrors; a pixel stored twice does no harm there. Otherwise each octant starts
 * and stops exactly at the bounds.
 */
#include "circle_private.h"

static inline void store(const rs_surface *surface, const rs_box *bounds, int64_t x, int64_t y) {
    if (bounds && !rs_box_holds(bounds, x, y)) {
        return;
    }
    uint8_t *row = surface->origin + y * surface->stride;
    if (surface->pixel_size == 1) {
        row[x] = (uint8_t)surface->value;
    } else {
        ((uint32_t *)(void *)row)[x] = surface->value;
    }
}

__attribute__((always_inline)) static inline void
store_four(const rs_surface *surface, const rs_box *bounds, rs_pixel center, int64_t x, int64_t y) {
    store(surface, bounds, center.x - x, center.y - y);
    store(surface, bounds, center.x + x, center.y - y);
    store(surface, bounds, center.x - x, center.y + y);
    store(surface, bounds, center.x + x, center.y + y);
}

/* Inlined with bounds and without. */
__attribute__((always_inline)) static inline void store_walk(rs_circle circle, rs_surface surface,
                                                             const rs_box *bounds) {
    int64_t p = 1 - circle.radius - (circle.tie == RS_TIE_STRAIGHT);
    for (int64_t x = 0, y = circle.radius; x <= y; x++) {
        store_four(&surface, bounds, circle.center, x, y);
        store_four(&surface, bounds, circle.center, y, x);
        int64_t if_down = -(int64_t)(p >= 0);
        p += 2 * x + 3 + ((2 - 2 * y) & if_down);
        y += if_down;
    }
}

static bool store_circle(rs_context *ctx, const rs_circle *circle, const rs_sink *sink) {
    const rs_box bounds = *sink->bounds;
    rs_pixel c = circle->center;
    int64_t r = circle->radius;
    rs_box seen = rs_box_overlap(bounds, (rs_box){c.x - r, c.y - r, c.x + r, c.y + r});
    if (rs_box_is_empty(&seen)) {
        return rs_work(ctx, RS_WORK_PER_SEARCH);
    }
    if (seen.xmax - seen.xmin == 2 * r && seen.ymax - seen.ymin == 2 * r) {
        store_walk(*circle, *sink->surface, NULL);
    } else {
        store_walk(*circle, *sink->surface, &bounds);
    }
    return rs_work(ctx, RS_WORK_PER_SEARCH + (uint64_t)r);
}

bool rs_circle_visible(rs_context *ctx, const rs_circle *circle, const rs_sink *sink) {
    const rs_box *box = sink->bounds;
    rs_rim rim = rs_rim_of(circle);
    if (sink->surface && rim.circle.method == RS_CIRCLE_MIDPOINT &&
        rim.circle.update == RS_UPDATE_OLD &&
        circle->radius <= box->xmax - box->xmin + box->ymax - box->ymin) {
        return store_circle(ctx, &rim.circle, sink);
    }
    rs_symmetry symmetry = rs_circle_symmetry(circle);
    rs_monotone octant = rs_rim_octant(&rim);
    return rs_emit_visible(ctx, sink, &symmetry, &octant);
}
