/* Sweeps a polygon's chains from the bottom up, and notes where each is on the border. */
#include "chains.h"

#include <limits.h>

/* A step is one look at a chain or an edge. Going row by row takes as long as STEPS_PER_EDGE_ROW
 * for each edge in each row, so the sweep gives up there. */
enum {
    STEPS_PER_EVENT = 16,
    STEPS_PER_EDGE_ROW = 32,
    FREE_STEPS = 1 << 17,
    STEPS_PER_WORK_UNIT = 4
};
/* Going row by row needs less memory, so the sweep may take only half of the limit. It also gives
 * up once it has FREE_FLANKS more flanks than corners. */
enum { MOST_BYTES_PER_CORNER = 400, FREE_FLANKS = 1 << 15 };
enum { UNKNOWN = INT_MIN };

/* Neighbours that are out of order over less area than this stay as they are. */
static const double NO_AREA = 1e-12;

/* A chain in the sweep. */
typedef struct link {
    rs_chain chain;               /* its knot moves up with the sweep */
    struct link *previous, *next; /* from left to right, once it has started */
    int winding_before, sign;
    size_t flank; /* that it now is, if it has a sign */
    bool changed; /* it has a new neighbour on its right */
} link;

/* When a link next starts, ends or crosses its neighbour on the right. */
typedef struct event {
    uint64_t order; /* twice its height's bits, and 1 for a start, since those come last */
    size_t link;
} event;

typedef struct sweep {
    rs_context *ctx;
    rs_flanks *flanks;
    int mask;    /* of the bits of a winding number that mean "inside" */
    link *links; /* the last two stand at the far left and right */
    size_t count;
    event *tree; /* node i holds the earlier of nodes 2i and 2i + 1; link k's is node count + k */
    link **changed;
    size_t changes;
    link *latest; /* to have changed: the next start is likely near it */
    double y;
    int64_t steps, budget;
} sweep;

static uint64_t order_of(double y, bool start) {
    return 2 * rs_height_bits(&y) + start;
}

static double height_of(event e) {
    uint64_t bits = e.order / 2;
    double y = 0;
    memcpy(&y, &bits, sizeof y);
    return y;
}

/* It chooses by a mask, since a branch here cannot be predicted. */
static inline event earlier(event a, event b) {
    return (event){a.order < b.order ? a.order : b.order,
                   b.link ^ ((a.link ^ b.link) & -(size_t)(a.order < b.order))};
}

static inline void schedule(const sweep *s, const link *l, double y) {
    event *tree = s->tree;
    event next = {order_of(y, false), (size_t)(l - s->links)};
    size_t at = s->count + next.link;
    if (tree[at].order == next.order) {
        return;
    }
    for (; at > 1; at /= 2) {
        tree[at] = next;
        next = earlier(next, tree[at ^ 1]);
    }
    tree[at] = next;
}

/* Where the gap from one edge to the next, which changes evenly with height, turns negative. */
static double first_overlap(double bottom, double top, double low_gap, double high_gap) {
    if (low_gap < 0 && high_gap < 0) {
        return (low_gap + high_gap) * (top - bottom) < -NO_AREA ? bottom : INFINITY;
    }
    double met = bottom + (top - bottom) * (low_gap / (low_gap - high_gap));
    if (low_gap < 0) {
        return low_gap * (met - bottom) < -NO_AREA ? bottom : INFINITY;
    }
    return high_gap * (top - met) < -NO_AREA ? met : INFINITY;
}

/* Measured from the edge's upper end, so that a level one has moved on. */
static inline double x_below_next(const rs_knot *knot, double y) {
    return knot[1].x + (y - knot[1].y) * knot->slope;
}

/* The first height from the sweep's up at which a chain passes to the right of its neighbour. */
static double next_crossing(sweep *s, rs_chain *left, rs_chain *right) {
    if (left->right <= right->left) {
        return INFINITY;
    }
    double y = s->y;
    const rs_knot *a = left->knot = rs_knot_below(left->knot, y);
    const rs_knot *b = right->knot = rs_knot_below(right->knot, y);
    double crossing = INFINITY;
    double gap = rs_knot_x(b, y) - rs_knot_x(a, y);
    for (double end = rs_lesser(left->top, right->top); y < end;) {
        double top = rs_lesser(a[1].y, b[1].y);
        double low_gap = gap;
        gap = x_below_next(b, top) - x_below_next(a, top);
        if (rs_lesser(low_gap, gap) < -NO_AREA &&
            (crossing = first_overlap(y, top, low_gap, gap)) < INFINITY) {
            break;
        }
        bool a_turns = rs_not_above(&a[1].y, &b[1].y);
        b += rs_not_above(&b[1].y, &a[1].y);
        a += a_turns;
        y = top;
    }
    s->steps += 2 * (a - left->knot + b - right->knot);
    return crossing;
}

static inline void join(sweep *s, link *left, link *right) {
    left->next = right;
    right->previous = left;
    s->changed[s->changes] = s->latest = left;
    s->changes += !left->changed;
    left->changed = true;
}

/* If rounding gets this wrong, the two cross at once and are put right. */
static inline bool is_left_of(sweep *s, double x, double slope, rs_chain *other) {
    s->steps += 2;
    if (x < other->left || x > other->right) {
        return x < other->left;
    }
    other->knot = rs_knot_below(other->knot, s->y);
    double beside = rs_knot_x(other->knot, s->y);
    return x < beside || (x == beside && slope < other->knot->slope);
}

/* Between two that are neighbours. */
static void insert(sweep *s, link *left, link *added, link *right) {
    join(s, left, added);
    join(s, added, right);
}

static void start(sweep *s, link *added) {
    const rs_knot *knot = added->chain.knot = rs_knot_below(added->chain.knot, s->y);
    double x = rs_knot_x(knot, s->y);
    link *left = s->latest;
    while (is_left_of(s, x, knot->slope, &left->chain)) {
        left = left->previous;
    }
    for (bool onward = left == s->latest;
         onward && !is_left_of(s, x, knot->slope, &left->next->chain);) {
        left = left->next;
    }
    insert(s, left, added, left->next);
}

static void take_next_event(sweep *s) {
    link *l = &s->links[s->tree[1].link];
    bool starts = s->tree[1].order % 2;
    bool ends = l->chain.top <= s->y;
    schedule(s, l, ends ? INFINITY : l->chain.top);
    if (starts) {
        start(s, l);
    } else if (ends) {
        join(s, l->previous, l->next);
    } else if (!l->changed) {
        link *overtaken = l->next;
        join(s, l->previous, overtaken);
        insert(s, overtaken, l, overtaken->next);
    }
    s->steps += STEPS_PER_EVENT;
}

static bool set_sign(const sweep *s, link *l, int sign) {
    if (l->sign) {
        s->flanks->items[l->flank].top = s->y;
    }
    l->chain.knot = rs_knot_below(l->chain.knot, s->y);
    l->sign = sign;
    l->flank = s->flanks->count;
    return sign == 0 ||
           RS_PUSH(s->ctx, s->flanks, (rs_flank){l->chain.knot, s->y, l->chain.top, sign});
}

/* Carries the winding number on to the right, as far as it has changed. */
static bool wind_on(sweep *s, const link *from) {
    int winding = from->winding_before + from->chain.winding;
    for (link *l = from->next; l->winding_before != winding && l != s->links + s->count - 1;
         l = l->next, s->steps += 2) {
        int before = (winding & s->mask) != 0;
        l->winding_before = winding;
        winding += l->chain.winding;
        int sign = ((winding & s->mask) != 0) - before;
        if (sign != l->sign && !set_sign(s, l, sign)) {
            return false;
        }
    }
    return true;
}

/* False if the sweep is to stop. */
static inline bool report(sweep *s) {
    if (s->steps < RS_EDGES_PER_REPORT) {
        return true;
    }
    uint64_t units = (uint64_t)s->steps / STEPS_PER_WORK_UNIT;
    s->budget -= s->steps;
    s->steps = 0;
    return s->budget > 0 && rs_work(s->ctx, units);
}

/* All that happens at one height. */
static bool pass(sweep *s) {
    for (uint64_t last = order_of(s->y, true); s->tree[1].order <= last;) {
        take_next_event(s);
        if (!report(s)) {
            return false;
        }
    }
    for (size_t i = 0; i < s->changes; i++) {
        link *l = s->changed[i];
        l->changed = false;
        if (l->chain.top > s->y) {
            schedule(s, l, rs_lesser(l->chain.top, next_crossing(s, &l->chain, &l->next->chain)));
            if ((l->winding_before != UNKNOWN && !wind_on(s, l)) || !report(s)) {
                return false;
            }
        }
    }
    s->changes = 0;
    return true;
}

static bool set_up(sweep *s, const rs_chains *chains, size_t corners) {
    size_t count = s->count = chains->count + 2;
    s->links = rs_alloc_uncleared(s->ctx, count, sizeof(link) + 2 * sizeof(event) + sizeof(link *));
    if (!s->links || !rs_reserve(s->ctx, &s->flanks->items, &s->flanks->capacity, 2 * chains->count,
                                 sizeof(rs_flank))) {
        return false;
    }
    s->tree = (void *)(s->links + count);
    s->changed = (void *)(s->tree + 2 * count);
    double edge_rows = (double)corners;
    for (size_t i = 0; i < count; i++) {
        double side = i + 1 < count ? -INFINITY : INFINITY;
        bool real = i < chains->count;
        rs_chain chain = real ? chains->items[i] : (rs_chain){NULL, INFINITY, INFINITY, side, side};
        s->links[i] = (link){chain, s->links, s->links, real ? UNKNOWN : 0};
        s->tree[count + i] = (event){order_of(chain.bottom, true), i};
        edge_rows += rs_greater(0, rs_lesser(chain.top, (double)chains->box.ymax) - chain.bottom);
        if (!rs_edges_work(s->ctx, i, 1)) {
            return false;
        }
    }
    for (size_t i = count - 1; i > 0; i--) {
        s->tree[i] = earlier(s->tree[2 * i], s->tree[2 * i + 1]);
    }
    join(s, &s->links[count - 2], &s->links[count - 1]);
    s->budget = FREE_STEPS + (int64_t)(STEPS_PER_EDGE_ROW * edge_rows);
    return rs_work(s->ctx, count / 4);
}

bool rs_find_flanks(const rs_painter *painter, const rs_polygon *polygon, rs_fill_rule rule,
                    rs_flanks *flanks) {
    size_t corners = polygon->corners.count;
    rs_chains chains;
    size_t memory = rs_context_budget(painter->ctx)->memory;
    if ((memory && corners > memory / 2 / MOST_BYTES_PER_CORNER) ||
        !rs_cut_chains(painter, polygon, &chains)) {
        return false;
    }
    *flanks = (rs_flanks){.box = chains.box};
    if (rs_box_is_empty(&chains.box)) {
        return true;
    }
    sweep s = {painter->ctx, flanks, rule == RS_FILL_NONZERO ? -1 : 1};
    bool ok = set_up(&s, &chains, corners);
    while (ok && (s.y = height_of(s.tree[1])) < (double)chains.box.ymax + 1) {
        ok = pass(&s) && flanks->count <= FREE_FLANKS + corners;
    }
    return ok;
}
