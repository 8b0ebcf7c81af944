/* The fast path of the scan-line fill: for an untraced polygon and a sink with bounds.
 *
 * A span's ends depend only on a crossing's `place`: 2x where x is whole, else the odd number
 * between 2⌊x⌋ and 2⌈x⌉. (Rounded spans round x first.) An edge with whole ends steps x in fixed
 * point. An edge is followed only while it is in view: to the left it just adds to the winding
 * number with which a row starts, and to the right it has no effect.
 */
#include "fill_private.h"
#include "raster/sort.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* With more active edges than this, a row's crossings are sorted by counting. */
enum {
    FEW_EDGES = 24,
    WORK_TO_ADD_AN_EDGE = 4,
    WORK_TO_TRIM_AN_EDGE = 30,
    PIXELS_PER_WORK_UNIT = 128
};

/* In fixed point x and its gain are rounded up, so after NEAR rows x is less than SLACK too large.
 * Between whole ends x is a multiple of 1/(2·dy), which is more than SLACK. So its floor and its
 * ceiling are exact. Nothing overflows while the box is within NEAR of x = 0. */
enum { FRACTION_BITS = 47, NEAR = 1 << 14, SLACK = 1 << 15 };
static const int64_t ONE = (int64_t)1 << FRACTION_BITS;

/* An edge in doubles, and how far out they can be. */
typedef struct guide {
    const rs_fill_edge *edge;
    rs_xy low;
    double inverse_slope, doubt;
} guide;

typedef struct walker {
    int64_t first_row, last_row;
    int64_t x, gain; /* in fixed point */
    int64_t direction;
    guide fractional; /* its edge is set if fixed point cannot follow it */
} walker;

typedef struct stop {
    int64_t place, direction;
} stop;

typedef struct tally {
    int32_t direction;
    bool crossed;
} tally;

typedef struct sweep {
    rs_context *ctx;
    const rs_fill_shape *shape;
    const rs_sink *sink;
    rs_box box;
    int64_t odd;           /* 1, or 0 for rounded spans, whose places are all even */
    int32_t *left_changes; /* for each row, how the winding number at the left border changes */
    walker *walkers;
    size_t count;
    stop *stops;
    tally *tallies; /* for each place in view */
} sweep;

static int64_t fixed_point(int64_t top, int64_t bottom) {
    return (int64_t)(((rs_wide)top * ONE + (top > 0 ? bottom - 1 : 0)) / bottom);
}

static bool is_small_pixel(rs_point at) {
    return rs_is_int(at.x) && rs_is_int(at.y) && llabs(at.x.top) <= RS_COORDINATE_MAX &&
           llabs(at.y.top) <= RS_COORDINATE_MAX;
}

static guide guide_for(const rs_fill_edge *edge) {
    guide g = {edge, rs_point_xy(edge->low), rs_double(edge->inverse_slope), 0};
    double reach = 16 + 2 * fabs(g.low.y) + 2 * fabs(rs_double(edge->high.y));
    g.doubt = 0x1p-42 * (16 + fabs(g.low.x) + reach * fabs(g.inverse_slope));
    return g;
}

/* Held to just outside the box. Doubles settle it, unless x is too near a step for them to tell. */
static int64_t place_at(const sweep *s, const guide *g, int64_t y) {
    double guess = g->low.x + ((double)y - g->low.y) * g->inverse_slope + (s->odd ? 0 : 0.5);
    int64_t below = fabs(guess) < 0x1p52 ? (int64_t)guess - (guess < 0) : 0;
    int64_t between = s->odd;
    if (!(guess - (double)below > g->doubt && (double)below + 1 - guess > g->doubt)) {
        rs_num x = rs_fill_edge_x(g->edge, y);
        below = s->odd ? rs_floor(x) : rs_round(x, RS_ROUND_HALF_UP);
        between = s->odd && rs_ceil(x) > below;
        rs_work(s->ctx, RS_WORK_PER_CROSSING); /* the caller's own report ends its loop */
    }
    if (below < s->box.xmin || below > s->box.xmax) {
        return below < s->box.xmin ? 2 * s->box.xmin - 1 : 2 * s->box.xmax + 1;
    }
    return 2 * below + between;
}

static walker walker_for(const sweep *s, const rs_fill_edge *edge, int64_t first, int64_t last) {
    walker w = {.first_row = first, .last_row = last, .direction = edge->direction};
    if (!is_small_pixel(edge->low) || !is_small_pixel(edge->high) ||
        rs_most(last - first, rs_most(-s->box.xmin, s->box.xmax)) > NEAR) {
        w.fractional = guide_for(edge);
        return w;
    }
    int64_t dx = edge->high.x.top - edge->low.x.top;
    int64_t dy = edge->high.y.top - edge->low.y.top;
    w.x = fixed_point(edge->low.x.top * dy + dx * (first - edge->low.y.top), dy) +
          (s->odd ? 0 : ONE / 2);
    w.gain = first < last ? fixed_point(dx, dy) : 0;
    return w;
}

/* The first row from `first` at which the edge, moving to its `side`, has passed `border`. */
static int64_t row_past(const sweep *s, const rs_fill_edge *edge, int64_t first, int64_t last,
                        int side, int64_t border) {
    guide g = guide_for(edge);
    int64_t past = last + 1;
    while (first < past) {
        int64_t middle = first + (past - first) / 2;
        if (side * place_at(s, &g, middle) > side * border) {
            past = middle;
        } else {
            first = middle + 1;
        }
    }
    return past;
}

static void add_on_left(sweep *s, int64_t first, int64_t last, int direction) {
    s->left_changes[first - s->box.ymin] += direction;
    s->left_changes[last + 1 - s->box.ymin] -= direction;
}

static bool add_edge(sweep *s, const rs_fill_edge *edge) {
    int64_t first = rs_most(edge->first_row, s->box.ymin);
    int64_t last = rs_least(edge->last_row, s->box.ymax);
    if (first > last) {
        return true;
    }
    int64_t least = rs_least(rs_floor(edge->low.x), rs_floor(edge->high.x));
    int64_t most = rs_most(rs_ceil(edge->low.x), rs_ceil(edge->high.x));
    if (most < s->box.xmin) {
        add_on_left(s, first, last, edge->direction);
    }
    if (most < s->box.xmin || least > s->box.xmax) {
        return true;
    }
    if (least < s->box.xmin || most > s->box.xmax) {
        int side = rs_sign(edge->inverse_slope) < 0 ? -1 : 1;
        int64_t near = 2 * (side > 0 ? s->box.xmin : s->box.xmax);
        int64_t far = 2 * (side > 0 ? s->box.xmax : s->box.xmin);
        int64_t enters = row_past(s, edge, first, last, side, near - side);
        int64_t leaves = row_past(s, edge, enters, last, side, far);
        add_on_left(s, side > 0 ? first : leaves, side > 0 ? enters - 1 : last, edge->direction);
        first = enters;
        last = leaves - 1;
        if (!rs_work(s->ctx, WORK_TO_TRIM_AN_EDGE)) {
            return false;
        }
    }
    if (first <= last) {
        s->walkers[s->count++] = walker_for(s, edge, first, last);
    }
    return true;
}

static int by_first_row(const void *first, const void *second) {
    const walker *a = first;
    const walker *b = second;
    return (a->first_row > b->first_row) - (a->first_row < b->first_row);
}

/* Added to x, it turns the floor into the ceiling, unless spans are rounded. */
static inline int64_t lift_of(const sweep *s) {
    return s->odd * (ONE - SLACK);
}

/* Gives its x in this row, and moves to the next. */
static inline int64_t step(walker *w) {
    w->x += w->gain;
    return w->x - w->gain;
}

static inline stop walk(const sweep *s, walker *w, int64_t y) {
    if (w->fractional.edge) {
        return (stop){place_at(s, &w->fractional, y), w->direction};
    }
    int64_t x = step(w);
    return (stop){(x >> FRACTION_BITS) + ((x + lift_of(s)) >> FRACTION_BITS), w->direction};
}

static inline size_t sort_few(const sweep *s, walker *active, size_t count, int64_t y) {
    stop *stops = s->stops;
    for (size_t i = 0; i < count; i++) {
        stop here = walk(s, &active[i], y);
        size_t at = i;
        for (; at > 0 && stops[at - 1].place > here.place; at--) {
            stops[at] = stops[at - 1];
        }
        stops[at] = here;
    }
    return count;
}

/* Crossings at one place become one stop. */
static size_t sort_many(const sweep *s, walker *active, size_t count, int64_t y) {
    int64_t origin = 2 * s->box.xmin - 1;
    int64_t least = INT64_MAX;
    int64_t most = 0;
    for (size_t i = 0; i < count; i++) {
        stop here = walk(s, &active[i], y);
        int64_t at = here.place - origin;
        s->tallies[at] = (tally){s->tallies[at].direction + (int32_t)here.direction, true};
        least = rs_least(least, at);
        most = rs_most(most, at);
    }
    size_t stops = 0;
    for (int64_t at = least; at <= most; at++) {
        if (s->tallies[at].crossed) {
            s->stops[stops++] = (stop){at + origin, s->tallies[at].direction};
            s->tallies[at] = (tally){0};
        }
    }
    rs_work(s->ctx, (uint64_t)(most - least) / 16);
    return stops;
}

static inline bool send(const sweep *s, int64_t y, int64_t left, int64_t right, uint64_t *stored) {
    int64_t first = rs_most((left + 1) >> 1, s->box.xmin);
    int64_t last = rs_least((right - (s->shape->span == RS_SPAN_HALF_OPEN)) >> 1, s->box.xmax);
    const rs_surface *surface = s->sink->surface;
    if (first > last) {
        return true;
    }
    if (!surface) {
        return rs_emit_span(s->ctx, s->sink, y, first, last);
    }
    rs_surface_store_span(surface, (rs_span){y, first, last});
    *stored += (uint64_t)(last - first + 1);
    return true;
}

static inline bool fill_row(const sweep *s, walker *active, size_t count, int64_t y,
                            int64_t winding) {
    size_t stops =
        count <= FEW_EDGES ? sort_few(s, active, count, y) : sort_many(s, active, count, y);
    int64_t inside = s->shape->rule == RS_FILL_NONZERO ? -1 : 1; /* the bits that matter */
    int64_t left = 2 * s->box.xmin - 1;
    uint64_t stored = 0;
    for (size_t i = 0; i < stops; i++) {
        left = winding & inside ? left : s->stops[i].place;
        winding += s->stops[i].direction;
        if (!(winding & inside) && !send(s, y, left, s->stops[i].place, &stored)) {
            return false;
        }
    }
    return (!(winding & inside) || send(s, y, left, 2 * s->box.xmax + 1, &stored)) &&
           rs_work(s->ctx, 1 + count + stored / PIXELS_PER_WORK_UNIT);
}

static inline void order(int64_t *low, int64_t *high) {
    int64_t least = rs_least(*low, *high);
    *high = rs_most(*low, *high);
    *low = least;
}

/* Rows `y` to `last` by the even-odd rule, on a surface, between two or four edges in fixed point:
 * most rows of most shapes. Inlined for each count. */
__attribute__((always_inline)) static inline bool
fill_between(const sweep *s, walker *active, size_t count, int64_t y, int64_t last) {
    const rs_surface surface = *s->sink->surface;
    const int64_t lift = lift_of(s);
    const int64_t open_end = s->shape->span == RS_SPAN_HALF_OPEN ? SLACK : 0;
    uint64_t stored = 0;
    uint64_t spans = (uint64_t)(last - y + 1) * count / 2;
    for (uint8_t *row = surface.origin + y * surface.stride; y <= last;
         y++, row += surface.stride) {
        int64_t at[4] = {step(&active[0]), step(&active[1])};
        order(&at[0], &at[1]);
        if (count == 4) {
            at[2] = step(&active[2]);
            at[3] = step(&active[3]);
            order(&at[2], &at[3]);
            order(&at[0], &at[2]);
            order(&at[1], &at[3]);
            order(&at[1], &at[2]);
        }
#pragma GCC unroll 2
        for (size_t i = 0; i < count; i += 2) {
            rs_span span = {y, (at[i] + lift) >> FRACTION_BITS,
                            (at[i + 1] - open_end) >> FRACTION_BITS};
            size_t length = (size_t)(span.last - span.first + 1);
            if (surface.pixel_size == 1) {
                memset(row + span.first, (int)surface.value, length);
            } else {
                rs_surface_store_span(&surface, span);
            }
            stored += length;
        }
    }
    return rs_work(s->ctx, spans + stored / PIXELS_PER_WORK_UNIT);
}

static bool pairs_off(const sweep *s, const walker *active, size_t count) {
    bool paired = count == 2 ? active[0].direction != active[1].direction
                             : count == 4 && s->shape->rule != RS_FILL_NONZERO;
    for (size_t i = 0; paired && i < count; i++) {
        paired = !active[i].fractional.edge;
    }
    return paired;
}

/* Rows `y` to `last`, in which no edge starts or ends, nor does the winding at the left change. */
static bool fill_stretch(const sweep *s, walker *active, size_t count, int64_t y, int64_t last,
                         int64_t winding) {
    if (winding == 0 && s->sink->surface && pairs_off(s, active, count)) {
        return count == 2 ? fill_between(s, active, 2, y, last)
                          : fill_between(s, active, 4, y, last);
    }
    for (; y <= last; y++) {
        if (!fill_row(s, active, count, y, winding)) {
            return false;
        }
    }
    return true;
}

/* The active edges are the walkers from `first` up to `next`; those that end move before them. */
static bool fill_rows(const sweep *s) {
    walker *const end = s->walkers + s->count;
    walker *first = s->walkers;
    walker *next = s->walkers;
    int64_t winding = 0;
    for (int64_t y = s->box.ymin, last = 0; y <= s->box.ymax; y = last + 1) {
        winding += s->left_changes[y - s->box.ymin];
        while (next < end && next->first_row == y) {
            next++;
        }
        int64_t limit = next < end ? next->first_row - 1 : s->box.ymax;
        for (const walker *w = first; w < next; w++) {
            limit = rs_least(limit, w->last_row);
        }
        for (last = y; last < limit && s->left_changes[last + 1 - s->box.ymin] == 0;) {
            last++;
        }
        if (!fill_stretch(s, first, (size_t)(next - first), y, last, winding)) {
            return false;
        }
        for (walker *w = first; w < next; w++) {
            if (w->last_row == last) {
                *w = *first++;
            }
        }
    }
    return true;
}

bool rs_fill_visible(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink) {
    sweep s = {ctx, shape, sink, rs_fill_box(shape, sink), .odd = shape->span != RS_SPAN_ROUNDED};
    rs_edge_table edges;
    if (rs_box_is_empty(&s.box) || !rs_fill_edges(ctx, shape, &edges)) {
        return rs_ok(ctx);
    }
    size_t places = edges.count > FEW_EDGES ? 2 * (size_t)(s.box.xmax - s.box.xmin) + 3 : 0;
    s.left_changes = rs_alloc(ctx, (size_t)(s.box.ymax - s.box.ymin) + 2, sizeof *s.left_changes);
    s.walkers = rs_alloc_uncleared(ctx, edges.count, sizeof *s.walkers);
    s.stops = rs_alloc_uncleared(ctx, edges.count, sizeof *s.stops);
    s.tallies = rs_alloc(ctx, places, sizeof *s.tallies);
    if (!s.left_changes || !s.walkers || !s.stops || !s.tallies) {
        return false;
    }
    for (size_t i = 0; i < edges.count; i++) {
        if (!add_edge(&s, &edges.items[i]) || !rs_work(ctx, WORK_TO_ADD_AN_EDGE)) {
            return false;
        }
    }
    return rs_sort(ctx, s.walkers, s.count, sizeof *s.walkers, by_first_row) &&
           rs_work(ctx, places / 16) && fill_rows(&s);
}
