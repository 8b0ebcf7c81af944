/* Convex, concave or complex.
 *
 * Shamos and Hoey's sweep finds whether the outline meets itself without trying every pair of
 * edges. It visits the vertices from the left, keeping the edges that it cuts in order from the
 * lowest; the first two edges to cross are neighbours in that order just before they do.
 */
#include "fill_private.h"
#include "raster/inside.h"
#include "raster/sort.h"

#include <string.h>

enum { WORK_PER_VERTEX = 250, WORK_PER_TURN = 20, EDGES_MOVED_PER_WORK_UNIT = 64 };

typedef struct segment {
    const rs_point *left, *right;
} segment;

typedef struct vertex {
    const rs_point *at;
} vertex;

typedef struct sweep {
    rs_context *ctx;
    rs_points ring;
    segment *cut;
    size_t count;
} sweep;

static int point_order(const rs_point *a, const rs_point *b) {
    int order = rs_compare(a->x, b->x);
    return order ? order : rs_compare(a->y, b->y);
}

static int from_the_left(const void *a, const void *b) {
    return point_order(((const vertex *)a)->at, ((const vertex *)b)->at);
}

/* 1 if the point is above the segment's line. */
static int side_of(segment edge, const rs_point *at) {
    return rs_sign(rs_turn(*edge.left, *edge.right, *at));
}

/* Whether the edge at `place` crosses the one below it. Mere touches are found at their vertex. */
static bool crosses_below(const sweep *s, size_t place) {
    if (place == 0 || place >= s->count) {
        return false;
    }
    segment a = s->cut[place - 1];
    segment b = s->cut[place];
    return side_of(a, b.left) * side_of(a, b.right) < 0 &&
           side_of(b, a.left) * side_of(b, a.right) < 0;
}

static size_t first_not_below(const sweep *s, const rs_point *at) {
    size_t low = 0;
    for (size_t high = s->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (side_of(s->cut[middle], at) > 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Swaps the edges that end at a vertex for those that start there. False if the outline meets
 * itself. */
static bool pass_vertex(sweep *s, const rs_point *at) {
    size_t index = (size_t)(at - s->ring.items);
    segment starting[2];
    size_t starts = 0;
    for (size_t way = 0; way < 2; way++) {
        const rs_point *other =
            &s->ring.items[(index + (way ? 1 : s->ring.count - 1)) % s->ring.count];
        if (point_order(at, other) < 0) {
            starting[starts++] = (segment){at, other};
        }
    }
    size_t place = first_not_below(s, at);
    size_t ends = 0;
    for (; place + ends < s->count && side_of(s->cut[place + ends], at) == 0; ends++) {
        if (s->cut[place + ends].right != at) {
            return false;
        }
    }
    int fork = starts == 2 ? side_of(starting[0], starting[1].right) : 1;
    if (fork == 0 || starts + ends != 2) {
        return false;
    }
    size_t moved = starts == ends ? 0 : s->count - place - ends;
    memmove(s->cut + place + starts, s->cut + place + ends, moved * sizeof *s->cut);
    s->count = s->count + starts - ends;
    for (size_t i = 0; i < starts; i++) {
        s->cut[place + i] = starting[fork > 0 ? i : 1 - i];
    }
    return rs_work(s->ctx, moved / EDGES_MOVED_PER_WORK_UNIT + WORK_PER_VERTEX) &&
           !crosses_below(s, place) && !crosses_below(s, place + starts);
}

static bool is_simple(rs_context *ctx, rs_points ring) {
    sweep s = {ctx, ring, rs_alloc(ctx, ring.count, sizeof(segment)), 0};
    vertex *vertices = rs_alloc(ctx, ring.count, sizeof *vertices);
    if (!s.cut || !vertices) {
        return false;
    }
    for (size_t i = 0; i < ring.count; i++) {
        vertices[i].at = &ring.items[i];
    }
    if (!rs_sort(ctx, vertices, ring.count, sizeof *vertices, from_the_left)) {
        return false;
    }
    for (size_t i = 0; i < ring.count; i++) {
        if ((i > 0 && from_the_left(&vertices[i - 1], &vertices[i]) == 0) ||
            !pass_vertex(&s, vertices[i].at)) {
            return false;
        }
    }
    return true;
}

static bool turns_both_ways(rs_context *ctx, rs_points ring) {
    bool left = false;
    bool right = false;
    for (size_t i = 0; i < ring.count && rs_work(ctx, WORK_PER_TURN); i++) {
        int turn = rs_sign(rs_turn(ring.items[i], ring.items[(i + 1) % ring.count],
                                   ring.items[(i + 2) % ring.count]));
        left |= turn > 0;
        right |= turn < 0;
    }
    return left && right;
}

bool rs_polygon_classify(rs_context *ctx, const rs_points *points, rs_polygon_class *kind) {
    rs_points ring = {.items = rs_alloc_uncleared(ctx, points->count, sizeof(rs_point))};
    if (!ring.items || !rs_fill_check(ctx, &(rs_fill_shape){.points = *points}, &(rs_sink){0})) {
        return false;
    }
    for (size_t i = 0; i < points->count; i++) {
        if (point_order(&points->items[i], &points->items[(i + 1) % points->count]) != 0) {
            ring.items[ring.count++] = points->items[i];
        }
    }
    *kind = ring.count < 3 || !is_simple(ctx, ring) ? RS_POLYGON_COMPLEX
            : turns_both_ways(ctx, ring)            ? RS_POLYGON_CONCAVE
                                                    : RS_POLYGON_CONVEX;
    return rs_ok(ctx);
}
