/* The z-buffer, one row at a time, so that it takes a row's memory and not a picture's. Each pixel
 * keeps the nearest triangle so far, and is shaded once, after all have had their turn.
 *
 * A triangle has the pixel centres inside it or on a left or lower edge, so neighbours neither
 * overlap nor leave a crack.
 */
#include "mesh_private.h"
#include "raster/sort.h"

enum { WORK_PER_SPAN = 4 };

typedef struct facet_list {
    rs_facet *items;
    size_t count, capacity;
    rs_box reach;
} facet_list;

typedef struct row_buffer {
    rs_box box;
    double *nearness;
    const rs_facet **nearest;
} row_buffer;

/* The first pixel centre at or after a place, held from `least` to `most` + 1. */
static int64_t first_centre(double place, int64_t least, int64_t most) {
    return (int64_t)ceil(fmin(fmax(place, (double)least), (double)most + 1));
}

static void order_pair(rs_corner *a, rs_corner *b) {
    if (a->at.y > b->at.y) {
        rs_corner lower = *b;
        *b = *a;
        *a = lower;
    }
}

static bool add_facet(rs_context *ctx, rs_facet facet, const rs_box *box, facet_list *facets) {
    rs_corner *c = facet.corners;
    order_pair(&c[0], &c[1]);
    order_pair(&c[1], &c[2]);
    order_pair(&c[0], &c[1]);
    rs_box own = {
        first_centre(fmin(c[0].at.x, fmin(c[1].at.x, c[2].at.x)), box->xmin, box->xmax),
        first_centre(c[0].at.y, box->ymin, box->ymax),
        first_centre(fmax(c[0].at.x, fmax(c[1].at.x, c[2].at.x)), box->xmin, box->xmax) - 1,
        first_centre(c[2].at.y, box->ymin, box->ymax) - 1,
    };
    if (rs_box_is_empty(&own)) {
        return true;
    }
    facet.first_row = own.ymin;
    facet.last_row = own.ymax;
    rs_box all = facets->count ? facets->reach : own;
    facets->reach = (rs_box){rs_least(all.xmin, own.xmin), rs_least(all.ymin, own.ymin),
                             rs_most(all.xmax, own.xmax), rs_most(all.ymax, own.ymax)};
    return RS_PUSH(ctx, facets, facet);
}

static bool collect_facets(const rs_stage *stage, const rs_box *box, facet_list *facets) {
    rs_corner *polygon = rs_alloc_uncleared(stage->ctx, 3 * stage->most_corners, sizeof *polygon);
    bool ok = polygon;
    for (size_t face = 0; ok && face < stage->faces->count; face++) {
        bool shows = stage->sides[face].facing != 0 && !rs_stage_culls(stage, face);
        ok = rs_work(stage->ctx, shows ? 2 * rs_stage_face_work(stage, face) : 1);
        size_t count = ok && shows ? rs_stage_polygon(stage, face, polygon) : 0;
        for (size_t i = 2; ok && i < count; i++) {
            ok = add_facet(stage->ctx, (rs_facet){{polygon[0], polygon[i - 1], polygon[i]}, face},
                           box, facets);
        }
    }
    return ok;
}

static int by_first_row(const void *a, const void *b) {
    const rs_facet *left = *(const rs_facet *const *)a;
    const rs_facet *right = *(const rs_facet *const *)b;
    if (left->first_row != right->first_row) {
        return left->first_row < right->first_row ? -1 : 1;
    }
    return (left > right) - (left < right);
}

typedef struct crossing {
    double x, nearness;
} crossing;

static crossing cross(const rs_corner *low, const rs_corner *high, double y) {
    double t = (y - low->at.y) / (high->at.y - low->at.y);
    return (crossing){low->at.x + t * (high->at.x - low->at.x),
                      low->nearness + t * (high->nearness - low->nearness)};
}

static bool test_span(rs_context *ctx, const rs_facet *facet, int64_t row, row_buffer *buffer) {
    const rs_corner *c = facet->corners;
    double y = (double)row;
    crossing tall = cross(&c[0], &c[2], y);
    crossing other = y < c[1].at.y ? cross(&c[0], &c[1], y) : cross(&c[1], &c[2], y);
    int64_t first = first_centre(fmin(tall.x, other.x), buffer->box.xmin, buffer->box.xmax);
    int64_t end = first_centre(fmax(tall.x, other.x), buffer->box.xmin, buffer->box.xmax);
    double slope = end > first ? (other.nearness - tall.nearness) / (other.x - tall.x) : 0;
    for (int64_t x = first; x < end; x++) {
        double nearness = tall.nearness + slope * ((double)x - tall.x);
        int64_t i = x - buffer->box.xmin;
        if (!buffer->nearest[i] || nearness > buffer->nearness[i]) {
            buffer->nearness[i] = nearness;
            buffer->nearest[i] = facet;
        }
    }
    return rs_work(ctx, WORK_PER_SPAN + (uint64_t)(end - first) / 4);
}

/* `order` holds the facets that are active, then those done with, then those still to come. */
static bool scan_rows(rs_context *ctx, const rs_facet **order, size_t count, row_buffer *buffer,
                      rs_row_taker take, void *user) {
    size_t width = (size_t)(buffer->box.xmax - buffer->box.xmin + 1);
    size_t active = 0;
    size_t next = 0;
    bool ok = true;
    for (int64_t y = buffer->box.ymin; ok && y <= buffer->box.ymax; y++) {
        while (next < count && order[next]->first_row <= y) {
            order[active++] = order[next++];
        }
        for (size_t i = 0; i < width; i++) {
            buffer->nearest[i] = NULL;
        }
        size_t kept = 0;
        for (size_t i = 0; ok && i < active; i++) {
            ok = test_span(ctx, order[i], y, buffer);
            order[kept] = order[i];
            kept += order[i]->last_row > y;
        }
        active = kept;
        ok = ok && rs_work(ctx, 1 + width / 4) && take(user, y, buffer->nearest);
    }
    return ok;
}

bool rs_zbuffer_scan(const rs_stage *stage, rs_box *box, rs_row_taker take, void *user) {
    rs_context *ctx = stage->ctx;
    facet_list facets = {0};
    if (rs_box_is_empty(box) || !collect_facets(stage, box, &facets) || facets.count == 0) {
        return rs_ok(ctx);
    }
    *box = facets.reach;
    size_t width = (size_t)(box->xmax - box->xmin + 1);
    row_buffer buffer = {*box, rs_alloc(ctx, width, sizeof(double)),
                         rs_alloc(ctx, width, sizeof(void *))};
    const rs_facet **order = rs_alloc(ctx, facets.count, sizeof(void *));
    if (!buffer.nearness || !buffer.nearest || !order) {
        return false;
    }
    for (size_t i = 0; i < facets.count; i++) {
        order[i] = &facets.items[i];
    }
    return rs_sort(ctx, order, facets.count, sizeof(void *), by_first_row) &&
           scan_rows(ctx, order, facets.count, &buffer, take, user);
}
