/* The exact border of a tangle, by a sweep from the bottom of the row to its top.
 *
 *      \  /  |      Between two heights at which an edge starts or ends lies a slab. Within it the
 *       \/   |      edges keep their order, except that two neighbours swap where they cross. In
 *       /\   |      any one order, counting the winding number from the left shows which edges are
 *      /  \  |      on the border. An order that rounding gets wrong is wrong by next to no area.
 */
#include "border.h"
#include "raster/sort.h"

/* An edge in the sweep. */
typedef struct rs_strand {
    const rs_edge *edge;
    double start, end;  /* the heights between which the row holds it */
    double low, high;   /* its x at the slab's bottom and top */
    double since, from; /* the height and the x from which it has had its sign */
    int sign;           /* 1 where the inside starts, −1 where it ends, 0 off the border */
} rs_strand;

typedef struct sweep {
    rs_row_border *border;
    int winding;
    rs_strand *strands; /* those in the slab, from left to right */
    size_t count;
    int64_t steps; /* that are left */
} sweep;

static int by_start(const void *a, const void *b) {
    double first = ((const rs_strand *)a)->start;
    double second = ((const rs_strand *)b)->start;
    return (first > second) - (first < second);
}

/* Ends the side that the strand has been, at (x, y). */
static inline bool set_sign(sweep *s, rs_strand *strand, int sign, double x, double y) {
    if (sign == strand->sign) {
        return true;
    }
    bool added = strand->sign == 0 ||
                 rs_border_add(s->border, strand->from, x, strand->sign * (y - strand->since));
    strand->sign = sign;
    strand->since = y;
    strand->from = x;
    return added;
}

/* For the present order, which holds from the share `t` of the slab, at the height `y`. */
static inline bool set_signs(sweep *s, double t, double y) {
    int winding = s->winding;
    for (rs_strand *strand = s->strands; strand < s->strands + s->count; strand++) {
        int before = rs_border_inside(s->border, winding);
        winding += strand->edge->winding;
        if (!set_sign(s, strand, rs_border_inside(s->border, winding) - before,
                      strand->low + t * (strand->high - strand->low), y)) {
            return false;
        }
    }
    return true;
}

static inline bool take_steps(sweep *s, size_t steps) {
    s->steps -= (int64_t)steps;
    return s->steps > 0 && rs_work(s->border->ctx, steps);
}

/* Sorts by insertion, since few move from one slab to the next. */
static bool put_in_order(sweep *s, double top) {
    for (size_t i = 0; i < s->count; i++) {
        rs_strand *strand = &s->strands[i];
        strand->high = rs_edge_cell_x(strand->edge, top);
        if (i == 0 || strand[-1].low < strand->low) {
            continue;
        }
        rs_strand held = *strand;
        for (; strand > s->strands && (strand[-1].low > held.low ||
                                       (strand[-1].low == held.low && strand[-1].high > held.high));
             strand--) {
            *strand = strand[-1];
        }
        *strand = held;
        if (!take_steps(s, (size_t)(&s->strands[i] - strand))) {
            return false;
        }
    }
    return true;
}

/* The left one of the neighbours that cross first, and the share of the slab below that. */
static rs_strand *next_crossing(const sweep *s, double *t) {
    rs_strand *first = NULL;
    double least = 1;
    for (rs_strand *strand = s->strands; strand + 1 < s->strands + s->count; strand++) {
        double overtaken = strand->high - strand[1].high;
        double lead = strand[1].low - strand->low;
        if (overtaken > 0 && lead < least * (lead + overtaken)) {
            least = lead / (lead + overtaken);
            first = strand;
        }
    }
    *t = least > *t ? least : *t;
    return first;
}

static bool sweep_slab(sweep *s, double bottom, double top) {
    if (!put_in_order(s, top)) {
        return false;
    }
    for (double t = 0; set_signs(s, t, bottom + t * (top - bottom)) && take_steps(s, s->count);) {
        rs_strand *crossing = next_crossing(s, &t);
        if (!crossing) {
            return true;
        }
        rs_strand held = crossing[0];
        crossing[0] = crossing[1];
        crossing[1] = held;
    }
    return false;
}

static bool leave_slab(sweep *s, double top) {
    size_t kept = 0;
    for (size_t i = 0; i < s->count; i++) {
        rs_strand *strand = &s->strands[i];
        strand->low = strand->high;
        if (strand->end <= top) {
            if (!set_sign(s, strand, 0, strand->high, top)) {
                return false;
            }
        } else if (kept++ < i) {
            s->strands[kept - 1] = *strand;
        }
    }
    s->count = kept;
    return true;
}

/* Those that are not level, by their starts. NULL on an error. */
static rs_strand *list_strands(rs_row_border *border, const rs_tangle *tangle, size_t *count) {
    if (tangle->count > border->strands.capacity &&
        !rs_reserve(border->ctx, &border->strands.items, &border->strands.capacity, tangle->count,
                    sizeof(rs_strand))) {
        return NULL;
    }
    rs_strand *strands = border->strands.items;
    bool sorted = true;
    *count = 0;
    for (size_t i = 0; i < tangle->count; i++) {
        const rs_edge *edge = tangle->stretches[i].edge;
        double start = rs_held(edge->low.y, border->bottom, border->top);
        double end = rs_held(edge->high.y, border->bottom, border->top);
        if (start < end) {
            sorted = sorted && (*count == 0 || strands[*count - 1].start <= start);
            strands[(*count)++] = (rs_strand){edge, start, end, rs_edge_cell_x(edge, start)};
        }
    }
    return sorted || rs_sort(border->ctx, strands, *count, sizeof *strands, by_start) ? strands
                                                                                      : NULL;
}

bool rs_border_sweep(rs_row_border *border, const rs_tangle *tangle, int64_t steps) {
    size_t count = 0;
    /* The slab's strands stand at the front of the list, in the places of those that have joined.
     */
    sweep s = {border, tangle->winding, list_strands(border, tangle, &count), 0, steps};
    if (!s.strands) {
        return false;
    }
    double bottom = border->bottom;
    for (size_t next = 0; next < count || s.count;) {
        while (next < count && s.strands[next].start <= bottom) {
            s.strands[s.count++] = s.strands[next++];
        }
        double top = next < count ? s.strands[next].start : border->top;
        for (size_t i = 0; i < s.count; i++) {
            top = s.strands[i].end < top ? s.strands[i].end : top;
        }
        if (!sweep_slab(&s, bottom, top) || !leave_slab(&s, top)) {
            return false;
        }
        bottom = top;
    }
    return true;
}
