/* Cuts a polygon's loops into chains. */
#include "chains.h"

/* Farther out, rounding would show in the areas. */
static const double FARTHEST = 1 << 16;

typedef struct cutter {
    rs_context *ctx;
    rs_chains *chains;
    double floor; /* of the lowest visible row */
    rs_knot *knots;
    rs_xy low, high;
} cutter;

/* From one corner up or down to another. */
static bool add_chain(cutter *c, const rs_xy *start, const rs_xy *end, int winding) {
    const rs_xy *from = winding > 0 ? start : end;
    rs_knot *knot = c->knots;
    rs_chain made = {knot, rs_greater(from->y, c->floor), 0, from->x, from->x, winding};
    c->low.y = rs_lesser(c->low.y, from->y);
    for (ptrdiff_t left = end - start; left > 0; left--, from += winding) {
        rs_xy to = from[winding];
        double rise = to.y - from->y;
        *knot++ = (rs_knot){from->x, from->y, (to.x - from->x) / (rise > 0 ? rise : INFINITY)};
        made.left = rs_lesser(made.left, to.x);
        made.right = rs_greater(made.right, to.x);
    }
    *knot = (rs_knot){from->x, from->y, 0};
    c->knots = knot + 1;
    made.top = from->y;
    c->low.x = rs_lesser(c->low.x, made.left);
    c->high = (rs_xy){rs_greater(c->high.x, made.right), rs_greater(c->high.y, made.top)};
    return (made.top <= c->floor || RS_PUSH(c->ctx, c->chains, made)) &&
           rs_work(c->ctx, (uint64_t)(end - start));
}

/* `loop` starts and ends at its lowest corner. */
static bool add_chains(cutter *c, const rs_xy *loop, const rs_xy *last) {
    for (const rs_xy *at = loop; at < last;) {
        if (at[1].y == at->y) {
            at++;
            continue;
        }
        const rs_xy *start = at;
        int winding = at[1].y > at->y ? 1 : -1;
        do {
            at++;
        } while (at < last && (at[1].y - at->y) * winding >= 0);
        if (!add_chain(c, start, at, winding)) {
            return false;
        }
    }
    return true;
}

static bool add_loop(cutter *c, const rs_xy *corners, size_t count, rs_xy *room) {
    size_t lowest = 0;
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        room[i] = room[count + i] = rs_xy_add(corners[i], (rs_xy){0.5, 0.5});
        lowest = corners[i].y < least ? i : lowest;
        least = rs_lesser(least, corners[i].y);
        if (!rs_edges_work(c->ctx, i, 0.25)) {
            return false;
        }
    }
    return add_chains(c, room + lowest, room + lowest + count);
}

bool rs_cut_chains(const rs_painter *painter, const rs_polygon *polygon, rs_chains *chains) {
    size_t total = polygon->corners.count;
    cutter c = {painter->ctx,
                chains,
                (double)painter->bounds.ymin,
                rs_alloc_uncleared(painter->ctx, 2 * total, sizeof(rs_knot) + sizeof(rs_xy)),
                {INFINITY, INFINITY},
                {-INFINITY, -INFINITY}};
    *chains = (rs_chains){0};
    if (!c.knots ||
        !rs_reserve(c.ctx, &chains->items, &chains->capacity, 2 + total / 8, sizeof(rs_chain))) {
        return false;
    }
    rs_xy *room = (void *)(c.knots + 2 * total);
    for (size_t i = 0, first = 0; i < polygon->ends.count; first = polygon->ends.items[i++]) {
        if (!add_loop(&c, polygon->corners.items + first, polygon->ends.items[i] - first, room)) {
            return false;
        }
    }
    if (rs_lesser(c.low.x, c.low.y) < -FARTHEST || rs_greater(c.high.x, c.high.y) > FARTHEST) {
        return false;
    }
    chains->box =
        chains->count == 0
            ? RS_NO_BOX
            : rs_box_overlap(painter->bounds, (rs_box){(int64_t)c.low.x, (int64_t)c.low.y,
                                                       (int64_t)c.high.x, (int64_t)c.high.y});
    return true;
}
