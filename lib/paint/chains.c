/* Cuts a polygon into chains, and sweeps them from the bottom up. */
#include "chains.h"
#include "raster/sort.h"

/* A step is one look at a chain or an edge. Going row by row takes as long as this many for each
 * edge in each row, so the sweep gives up there. */
enum { STEPS_PER_EDGE_ROW = 32, STEPS_PER_WORK_UNIT = 4, STEPS_AT_ONCE = 1 << 15, FEW_CHAINS = 96 };
enum { MOST_CORNERS = 1 << 16, MOST_FLANKS_PER_CORNER = 4 };

/* Farther out, rounding would show in the areas. */
static const double FARTHEST = 1 << 16;
/* Neighbours that are out of order over less area than this stay as they are. */
static const double NO_AREA = 1e-12;

typedef struct chain {
    const rs_knot *knot; /* not above the sweep */
    double bottom, top, left, right;
    const struct chain *beside; /* its neighbour on the right, when `crossing` was found */
    double crossing;
    int winding, sign;
    size_t flank; /* that it now is, if it has a sign */
} chain;

typedef struct sweep {
    rs_context *ctx;
    rs_flanks *flanks;
    int mask;     /* of the bits of a winding number that mean "inside" */
    double floor; /* of the lowest visible row, where the sweep starts */
    rs_knot *knots;
    chain *chains;
    size_t total;
    chain **active; /* from left to right */
    size_t count;
    int64_t steps; /* since the last report */
} sweep;

/* From corner `start` of a loop that is listed twice over, up or down to corner `end`. */
static void add_chain(sweep *s, const rs_xy *start, const rs_xy *end, int winding) {
    const rs_xy *from = winding > 0 ? start : end;
    rs_knot *knot = s->knots;
    chain made = {knot, rs_greater(from->y, s->floor), 0, from->x, from->x, .winding = winding};
    for (ptrdiff_t left = end - start; left > 0; left--, from += winding) {
        rs_xy to = from[winding];
        double rise = to.y - from->y;
        *knot++ = (rs_knot){from->x, from->y, (to.x - from->x) / (rise > 0 ? rise : INFINITY)};
        made.left = rs_lesser(made.left, to.x);
        made.right = rs_greater(made.right, to.x);
    }
    *knot = (rs_knot){from->x, from->y, 0};
    made.top = from->y;
    s->knots = knot + 1;
    s->chains[s->total] = made;
    s->total += made.top > s->floor;
}

/* `loop` starts and ends at its lowest corner. */
static void add_chains(sweep *s, const rs_xy *loop, const rs_xy *last) {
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
        add_chain(s, start, at, winding);
    }
}

static bool make_chains(sweep *s, const rs_polygon *polygon) {
    size_t total = polygon->corners.count;
    s->chains =
        rs_alloc_uncleared(s->ctx, total, sizeof(chain) + 2 * (sizeof(rs_knot) + sizeof(rs_xy)));
    if (!s->chains) {
        return false;
    }
    s->knots = (void *)(s->chains + total);
    rs_xy *loop = (void *)(s->knots + 2 * total);
    for (size_t i = 0, first = 0; i < polygon->ends.count; first = polygon->ends.items[i++]) {
        const rs_xy *corners = polygon->corners.items + first;
        size_t count = polygon->ends.items[i] - first;
        size_t lowest = 0;
        double least = INFINITY;
        for (size_t k = 0; k < count; k++) {
            loop[k] = loop[count + k] = rs_xy_add(corners[k], (rs_xy){0.5, 0.5});
            lowest = corners[k].y < least ? k : lowest;
            least = rs_lesser(least, corners[k].y);
        }
        add_chains(s, loop + lowest, loop + lowest + count);
    }
    return rs_work(s->ctx, 2 * total);
}

static int by_bottom(const void *a, const void *b) {
    double first = (*(chain *const *)a)->bottom;
    double second = (*(chain *const *)b)->bottom;
    return (first > second) - (first < second);
}

/* The chains by their bottoms. NULL on an error. */
static chain **line_up(const sweep *s) {
    chain **waiting = rs_alloc_uncleared(s->ctx, s->total, sizeof(chain *));
    bool few = s->total <= FEW_CHAINS;
    for (size_t i = 0; waiting && i < s->total; i++) {
        size_t at = i;
        for (; few && at > 0 && waiting[at - 1]->bottom > s->chains[i].bottom; at--) {
            waiting[at] = waiting[at - 1];
        }
        waiting[at] = &s->chains[i];
    }
    return waiting && (few || rs_sort(s->ctx, waiting, s->total, sizeof(chain *), by_bottom))
               ? waiting
               : NULL;
}

/* Between two heights the gap from one edge to the next changes evenly. Where does it turn
 * negative?
 */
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

/* The first height from `y` up at which a chain passes to the right of its neighbour. */
static double next_crossing(sweep *s, chain *left, chain *right, double y) {
    if (left->right <= right->left) {
        return INFINITY;
    }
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

/* A wrong guess only costs a crossing at once. */
static inline bool is_left_of(double x, double y, double slope, chain *other) {
    if (x < other->left || x > other->right) {
        return x < other->left;
    }
    other->knot = rs_knot_below(other->knot, y);
    double beside = rs_knot_x(other->knot, y);
    return x < beside || (x == beside && slope < other->knot->slope);
}

static void insert(sweep *s, chain *added) {
    double y = added->bottom;
    const rs_knot *knot = added->knot = rs_knot_below(added->knot, y);
    double x = rs_knot_x(knot, y);
    size_t at = s->count++;
    for (; at > 0 && is_left_of(x, y, knot->slope, s->active[at - 1]); at--) {
        s->active[at] = s->active[at - 1];
    }
    s->active[at] = added;
    added->beside = added;
    s->steps += (int64_t)(s->count - at);
}

static bool set_sign(const sweep *s, chain *c, int sign, double y) {
    if (c->sign) {
        s->flanks->items[c->flank].top = y;
    }
    c->sign = sign;
    c->flank = s->flanks->count;
    return sign == 0 || RS_PUSH(s->ctx, s->flanks, (rs_flank){c->knot, y, c->top, sign});
}

static bool set_signs(const sweep *s, double y) {
    int winding = 0;
    int inside = 0;
    for (size_t i = 0; i < s->count; i++) {
        chain *c = s->active[i];
        winding += c->winding;
        int sign = ((winding & s->mask) != 0) - inside;
        inside += sign;
        if (sign != c->sign && !set_sign(s, c, sign, y)) {
            return false;
        }
    }
    return true;
}

/* The next height at which an active chain ends or crosses another. */
static double next_change(sweep *s, double y) {
    double next = INFINITY;
    s->active[s->count] = NULL;
    for (size_t i = 0; i < s->count; i++) {
        chain *c = s->active[i];
        chain *beside = s->active[i + 1];
        if (c->beside != beside) {
            c->beside = beside;
            c->crossing = rs_lesser(c->top, beside ? next_crossing(s, c, beside, y) : INFINITY);
        }
        next = rs_lesser(next, c->crossing);
    }
    s->steps += 2 * (int64_t)s->count;
    return next;
}

/* Drops the chains that end at `y`, and swaps those that cross there. */
static void pass(sweep *s, double y) {
    size_t kept = 0;
    for (size_t i = 0; i < s->count; i++) {
        chain *c = s->active[i];
        if (c->crossing <= y && c->top > y) {
            chain *overtaken = s->active[++i];
            s->active[kept] = overtaken;
            kept += overtaken->top > y;
            c->beside = overtaken->beside = c;
            overtaken->beside = overtaken;
        }
        s->active[kept] = c;
        kept += c->top > y;
    }
    s->count = kept;
}

static bool run_sweep(sweep *s, int64_t budget, size_t most_flanks) {
    chain **waiting = line_up(s);
    s->active = rs_alloc_uncleared(s->ctx, s->total + 1, sizeof(chain *));
    if (!waiting || !s->active) {
        return false;
    }
    chain **last = waiting + s->total;
    for (double y = waiting[0]->bottom; y < (double)s->flanks->box.ymax + 1;) {
        for (; waiting < last && waiting[0]->bottom <= y && s->steps < STEPS_AT_ONCE; waiting++) {
            insert(s, *waiting);
        }
        double next = rs_lesser(next_change(s, y), waiting < last ? waiting[0]->bottom : INFINITY);
        budget -= s->steps;
        if (budget < 0 || s->flanks->count > most_flanks ||
            !rs_work(s->ctx, (uint64_t)s->steps / STEPS_PER_WORK_UNIT) ||
            (next > y && !set_signs(s, y))) {
            return false;
        }
        s->steps = 0;
        y = next;
        pass(s, y);
    }
    return true;
}

bool rs_find_flanks(const rs_painter *painter, const rs_polygon *polygon, rs_fill_rule rule,
                    rs_flanks *flanks) {
    sweep s = {painter->ctx, flanks, rule == RS_FILL_NONZERO ? -1 : 1,
               (double)painter->bounds.ymin};
    size_t corners = polygon->corners.count;
    if (corners > MOST_CORNERS || !make_chains(&s, polygon)) {
        return false;
    }
    const rs_box *bounds = &painter->bounds;
    rs_xy low = {INFINITY, INFINITY};
    rs_xy high = {-INFINITY, -INFINITY};
    double edge_rows = (double)corners;
    for (const chain *c = s.chains; c < s.chains + s.total; c++) {
        low = (rs_xy){rs_lesser(low.x, c->left), rs_lesser(low.y, c->bottom)};
        high = (rs_xy){rs_greater(high.x, c->right), rs_greater(high.y, c->top)};
        edge_rows += rs_held(c->top, (double)bounds->ymin, (double)bounds->ymax) -
                     rs_held(c->bottom, (double)bounds->ymin, (double)bounds->ymax);
    }
    if (s.total == 0 || rs_lesser(low.x, low.y) < -FARTHEST ||
        rs_greater(high.x, high.y) > FARTHEST) {
        return false;
    }
    *flanks =
        (rs_flanks){.box = rs_box_overlap(*bounds, (rs_box){(int64_t)low.x, (int64_t)low.y,
                                                            (int64_t)high.x, (int64_t)high.y})};
    return rs_box_is_empty(&flanks->box) ||
           run_sweep(&s, STEPS_AT_ONCE + (int64_t)(STEPS_PER_EDGE_ROW * edge_rows),
                     MOST_FLANKS_PER_CORNER * corners);
}
