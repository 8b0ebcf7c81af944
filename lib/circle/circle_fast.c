/* The fast path of the circle: for an untraced circle and a sink with bounds.
 *
 * Each of the eight octants starts and stops exactly at the bounds. On a surface, the midpoint walk
 * runs in plain integers and stores all eight mirrors itself; a pixel stored twice does no harm
 * there. A circle that is not much larger than the bounds is then walked once, whole.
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

/* From the pixel `at` to column `last`. Inlined with bounds and without. */
__attribute__((always_inline)) static inline void
store_walk(rs_circle circle, rs_pixel at, int64_t last, rs_surface surface, const rs_box *bounds) {
    int64_t p = rs_rim_p(&circle, at) - (circle.tie == RS_TIE_STRAIGHT);
    for (; at.x <= last; at.x++) {
        store_four(&surface, bounds, circle.center, at.x, at.y);
        store_four(&surface, bounds, circle.center, at.y, at.x);
        int64_t if_down = -(int64_t)(p >= 0);
        p += 2 * at.x + 3 + ((2 - 2 * at.y) & if_down);
        at.y += if_down;
    }
}

static bool store_steps(rs_context *ctx, const rs_rim *rim, const rs_sink *sink,
                        rs_step_range steps) {
    if (steps.first > steps.last) {
        return true;
    }
    const rs_box bounds = *sink->bounds;
    rs_pixel at = rs_rim_octant(rim).at(rim, steps.first);
    rs_pixel c = rim->circle.center;
    int64_t r = rim->circle.radius;
    if (rs_box_holds(&bounds, c.x - r, c.y - r) && rs_box_holds(&bounds, c.x + r, c.y + r)) {
        store_walk(rim->circle, at, steps.last, *sink->surface, NULL);
    } else {
        store_walk(rim->circle, at, steps.last, *sink->surface, &bounds);
    }
    return rs_work(ctx, (uint64_t)(steps.last - steps.first));
}

static bool store_circle(rs_context *ctx, const rs_rim *rim, const rs_sink *sink) {
    const rs_box *bounds = sink->bounds;
    rs_pixel c = rim->circle.center;
    int64_t r = rim->circle.radius;
    rs_box seen = rs_box_overlap(*bounds, (rs_box){c.x - r, c.y - r, c.x + r, c.y + r});
    if (r <= seen.xmax - seen.xmin + seen.ymax - seen.ymin) {
        return store_steps(ctx, rim, sink, (rs_step_range){0, rim->octant_last});
    }
    rs_monotone octant = rs_rim_octant(rim);
    for (unsigned mirror = 0; mirror < RS_MIRRORS_MAX; mirror++) {
        rs_box box = rs_box_before_mirror(bounds, c, mirror);
        if (!store_steps(ctx, rim, sink, rs_monotone_within(&octant, &box))) {
            return false;
        }
    }
    return true;
}

bool rs_circle_visible(rs_context *ctx, const rs_circle *circle, const rs_sink *sink) {
    rs_rim rim = rs_rim_of(circle);
    if (sink->surface && rim.circle.method == RS_CIRCLE_MIDPOINT &&
        rim.circle.update == RS_UPDATE_OLD) {
        return rs_work(ctx, RS_WORK_PER_SEARCH) && store_circle(ctx, &rim, sink);
    }
    rs_symmetry symmetry = rs_circle_symmetry(circle);
    rs_monotone octant = rs_rim_octant(&rim);
    return rs_emit_visible(ctx, sink, &symmetry, &octant);
}
