/* Cuts a polygon's outline at the window's border, and sorts the cuts along it.
 *
 * Vertices and edges on the border are what break a plain Weiler-Atherton. So think of the window
 * as shrunk by a hair: whatever lies on the border is then outside, a vertex that touches it from
 * within is an exit and an entry, and two gates at one point are parted by their chains'
 * directions.
 */
#include "chains.h"
#include "raster/sort.h"

typedef struct cutter {
    rs_context *ctx;
    const rs_border_line *borders;
    size_t border_count;
    rs_chains *chains;
} cutter;

/* The part of a polygon's edge that is strictly inside, and the borders that end it. */
typedef struct stretch {
    bool exists;
    const rs_border_line *enters, *leaves; /* NULL where the edge's own end is strictly inside */
} stretch;

rs_border_line rs_border_from_corner(const rs_window *window, size_t k) {
    static const rs_side ANTICLOCKWISE[] = {RS_SIDE_BOTTOM, RS_SIDE_RIGHT, RS_SIDE_TOP,
                                            RS_SIDE_LEFT};
    return window->upright ? rs_side_border(window, ANTICLOCKWISE[k % 4])
                           : rs_window_border(window, 0, k);
}

static stretch find_stretch(const cutter *cut, rs_point a, rs_point b) {
    stretch found = {0};
    rs_num enter = rs_int(0);
    rs_num leave = rs_int(1);
    uint64_t work = 0;
    for (size_t k = 0; k < cut->border_count; k++) {
        const rs_border_line *border = &cut->borders[k];
        bool a_out = rs_border_sign(border, a) >= 0;
        bool b_out = rs_border_sign(border, b) >= 0;
        work += a_out == b_out ? 2 * RS_WORK_PER_SIDE_TEST : RS_WORK_PER_CROSSING;
        if (a_out && b_out) {
            rs_work(cut->ctx, work);
            return (stretch){0};
        }
        if (!a_out && !b_out) {
            continue;
        }
        rs_num t = rs_border_parameter(border, a, b);
        if (a_out && (!found.enters || rs_compare(t, enter) > 0)) {
            found.enters = border;
            enter = t;
        } else if (b_out && (!found.leaves || rs_compare(t, leave) < 0)) {
            found.leaves = border;
            leave = t;
        }
    }
    found.exists =
        rs_work(cut->ctx, work) && (!found.enters || !found.leaves || rs_compare(enter, leave) < 0);
    return found;
}

/* Where the edge from a to b meets the border. */
static bool add_gate(const cutter *cut, const rs_border_line *border, rs_point a, rs_point b,
                     bool entering) {
    rs_chains *chains = cut->chains;
    rs_gate gate = {.at = rs_border_crossing(border, a, b),
                    .inward = entering ? rs_point_sub(b, a) : rs_point_sub(a, b),
                    .edge = (size_t)(border - cut->borders),
                    .chain = chains->count - 1,
                    .entering = entering};
    if (rs_point_equal(gate.at, border->to)) {
        gate.edge = (gate.edge + 1) % cut->border_count;
        border = &cut->borders[gate.edge];
    }
    /* One coordinate orders the points of an edge, with no arithmetic to overflow. */
    rs_point run = rs_point_sub(border->to, border->from);
    bool by_x = rs_compare(rs_abs(run.x), rs_abs(run.y)) >= 0;
    gate.along = by_x ? gate.at.x : gate.at.y;
    gate.along = rs_sign(by_x ? run.x : run.y) < 0 ? rs_neg(gate.along) : gate.along;
    return rs_work(cut->ctx, 4 * (uint64_t)RS_WORK_PER_CROSSING) &&
           RS_PUSH(cut->ctx, &chains->gates, gate) && RS_PUSH(cut->ctx, &chains->vertices, gate.at);
}

static bool cut_edge(const cutter *cut, rs_point a, rs_point b) {
    rs_chains *chains = cut->chains;
    stretch inside = find_stretch(cut, a, b);
    if (!inside.exists) {
        return rs_ok(cut->ctx);
    }
    if (inside.enters && !(RS_PUSH(cut->ctx, chains, (rs_chain){.first = chains->vertices.count}) &&
                           add_gate(cut, inside.enters, a, b, true))) {
        return false;
    }
    bool added = inside.leaves ? add_gate(cut, inside.leaves, a, b, false)
                               : RS_PUSH(cut->ctx, &chains->vertices, b);
    rs_chain *chain = &chains->items[chains->count - 1];
    chain->count = chains->vertices.count - chain->first;
    return added;
}

static bool is_strictly_inside(const cutter *cut, rs_point point) {
    size_t k = 0;
    while (k < cut->border_count && rs_border_sign(&cut->borders[k], point) < 0) {
        k++;
    }
    return k == cut->border_count && rs_work(cut->ctx, k * RS_WORK_PER_SIDE_TEST);
}

static int anticlockwise(const void *one, const void *other) {
    const rs_gate *a = one;
    const rs_gate *b = other;
    if (a->edge != b->edge) {
        return a->edge < b->edge ? -1 : 1;
    }
    int order = rs_compare(a->along, b->along);
    /* From one point, the chain that leans further back meets the shrunken border first. */
    return order ? order : rs_sign(rs_cross(a->inward, b->inward).z);
}

static bool sort_gates(rs_context *ctx, rs_chains *chains) {
    size_t count = chains->gates.count;
    if (!rs_sort(ctx, chains->gates.items, count, sizeof(rs_gate), anticlockwise)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        if (!chains->gates.items[i].entering) {
            chains->items[chains->gates.items[i].chain].exit = i;
        }
    }
    return true;
}

bool rs_chains_find(rs_context *ctx, const rs_points *outline, const rs_window *window,
                    rs_chains *chains) {
    *chains = (rs_chains){0};
    rs_border_line *borders = rs_alloc_uncleared(ctx, window->corners.count, sizeof *borders);
    if (!borders) {
        return false;
    }
    for (size_t k = 0; k < window->corners.count; k++) {
        borders[k] = rs_border_from_corner(window, k);
    }
    cutter cut = {ctx, borders, window->corners.count, chains};
    /* Begin where no chain is under way. */
    size_t count = outline->count;
    size_t start = 0;
    while (start < count && is_strictly_inside(&cut, outline->items[start])) {
        start++;
    }
    chains->enclosed = start == count;
    for (size_t i = start; !chains->enclosed && i < start + count && rs_ok(ctx); i++) {
        cut_edge(&cut, outline->items[i % count], outline->items[(i + 1) % count]);
    }
    return rs_ok(ctx) && sort_gates(ctx, chains);
}
