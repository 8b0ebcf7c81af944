/* Weiler-Atherton polygon clipping.
 *
 * Mark where the polygon enters and leaves the window. From an entry, follow the polygon until it
 * leaves; then follow the window, the same way round as the polygon, to the next entry. Back at the
 * start, one piece is complete. Repeat from any entry not yet used.
 */
#include "chains.h"
#include "raster/inside.h"

typedef struct walk {
    rs_context *ctx;
    rs_trace *trace;
    const rs_window *window;
    rs_chains chains;
    bool clockwise;
    rs_pieces *pieces;
    rs_points piece; /* the one being walked */
} walk;

static void explain(const walk *w, const rs_border_line *border, rs_point from, rs_point to) {
    if (w->piece.count == 1) {
        rs_trace_say(w->trace, "Start a piece at %s%s. ", rs_point_say(from, false).text,
                     w->chains.count ? ", where the polygon enters" : "");
    }
    if (border) {
        rs_trace_say(w->trace, "The polygon's outline is not inside here, so follow ");
        rs_say_border(w->trace, border);
        rs_trace_say(w->trace, " %s", w->clockwise ? "clockwise" : "anticlockwise");
    } else {
        rs_trace_say(w->trace, "Inside the window, follow the polygon");
    }
    rs_trace_say(w->trace, " to %s.%s", rs_point_say(to, false).text,
                 rs_point_equal(to, w->piece.items[0]) ? " That is where the piece began." : "");
}

/* Along an edge of the window, or of the polygon if that is NULL. */
static bool move_to(walk *w, const rs_border_line *border, rs_point to) {
    if (w->trace && w->piece.count && !rs_point_equal(w->piece.items[w->piece.count - 1], to)) {
        rs_point from = w->piece.items[w->piece.count - 1];
        rs_border_text name = border ? rs_border_name(border) : (rs_border_text){""};
        if (w->trace->explain) {
            explain(w, border, from, to);
        }
        const rs_cell row[] = {
            {"piece", rs_value_int((int64_t)w->pieces->count)},
            {"edge", border ? rs_value_text(name.text) : rs_value_none()},
            {"from", rs_value_point(&from, false)},
            {"to", rs_value_point(&to, false)},
            {"case", rs_value_text(border ? "window" : "polygon")},
            {"output", rs_value_points(&to, 1, false)},
        };
        if (!rs_trace_row(w->ctx, w->trace, row, RS_COUNT(row))) {
            return false;
        }
    }
    return rs_work(w->ctx, RS_WORK_PER_SIDE_TEST) && rs_outline_add(w->ctx, &w->piece, to);
}

static bool follow_polygon(walk *w, const rs_point *vertices, size_t count) {
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = move_to(w, NULL, vertices[i]);
    }
    return ok;
}

/* From a point of one edge, round so many corners, to `goal`. */
static bool follow_window(walk *w, size_t edge, size_t corners, rs_point goal) {
    size_t count = w->window->corners.count;
    for (; corners; corners--, edge = (edge + (w->clockwise ? count - 1 : 1)) % count) {
        rs_border_line border = rs_border_from_corner(w->window, edge);
        if (!move_to(w, &border, w->clockwise ? border.from : border.to)) {
            return false;
        }
    }
    rs_border_line last = rs_border_from_corner(w->window, edge);
    return move_to(w, &last, goal);
}

static bool end_piece(walk *w) {
    rs_points piece = w->piece;
    w->piece = (rs_points){0};
    return rs_pieces_add(w->ctx, w->pieces, piece);
}

static bool fail_crossed(rs_context *ctx) {
    return rs_fail(ctx, RS_BAD_ARGUMENT, "points",
                   "the outline crosses or touches itself, so weiler-atherton cannot walk it; "
                   "sutherland-hodgman takes any polygon");
}

static bool walk_piece(walk *w, rs_chain *chain) {
    const rs_chains *chains = &w->chains;
    size_t gates = chains->gates.count;
    while (!chain->walked) {
        chain->walked = true;
        size_t next = (chain->exit + (w->clockwise ? gates - 1 : 1)) % gates;
        const rs_gate *exit = &chains->gates.items[chain->exit];
        const rs_gate *entry = &chains->gates.items[next];
        if (!entry->entering) {
            return fail_crossed(w->ctx);
        }
        bool wraps = w->clockwise ? next > chain->exit : next < chain->exit;
        size_t corners = (wraps ? w->window->corners.count : 0) +
                         (w->clockwise ? exit->edge - entry->edge : entry->edge - exit->edge);
        if (!follow_polygon(w, chains->vertices.items + chain->first, chain->count) ||
            !follow_window(w, exit->edge, corners, entry->at)) {
            return false;
        }
        chain = &chains->items[entry->chain];
    }
    return end_piece(w);
}

/* With no gates, one holds the other or they are apart. */
static bool walk_whole(walk *w, const rs_points *outline) {
    const rs_point *corners = w->window->corners.items;
    if (w->chains.enclosed) {
        return follow_polygon(w, outline->items, outline->count) &&
               move_to(w, NULL, outline->items[0]) && end_piece(w);
    }
    rs_point within = rs_point_scale(rs_point_add(rs_point_add(corners[0], corners[1]), corners[2]),
                                     rs_fraction(1, 3));
    size_t count = w->window->corners.count;
    rs_inside found;
    if (!rs_inside_test(w->ctx, &(rs_fill_shape){*outline}, within, RS_BORDER_INSIDE, &found,
                        NULL)) {
        return false;
    }
    return !found.inside ||
           (move_to(w, NULL, corners[0]) &&
            follow_window(w, w->clockwise ? count - 1 : 0, count, corners[0]) && end_piece(w));
}

static bool is_clockwise(rs_context *ctx, const rs_points *outline) {
    rs_num area = rs_int(0);
    for (size_t i = 2; i < outline->count && rs_work(ctx, RS_WORK_PER_CROSSING); i++) {
        area = rs_add(area, rs_turn(outline->items[0], outline->items[i - 1], outline->items[i]));
    }
    return rs_sign(area) < 0;
}

static bool trace_gates(const walk *w) {
    const rs_chains *chains = &w->chains;
    rs_point *entries = rs_alloc_uncleared(w->ctx, 2 * chains->count, sizeof *entries);
    if (!entries) {
        return false;
    }
    rs_point *exits = entries + chains->count;
    for (size_t i = 0; i < chains->count; i++) {
        entries[i] = chains->vertices.items[chains->items[i].first];
        exits[i] = chains->gates.items[chains->items[i].exit].at;
    }
    const rs_cell setup[] = {
        {"clockwise", rs_value_bool(w->clockwise)},
        {"entries", rs_value_points(entries, chains->count, false)},
        {"exits", rs_value_points(exits, chains->count, false)},
    };
    return rs_trace_setup(w->ctx, w->trace, setup, RS_COUNT(setup));
}

bool rs_clip_weiler_atherton(rs_context *ctx, const rs_polygon_clip *polygon, rs_pieces *pieces,
                             rs_trace *trace) {
    const rs_window *window = &polygon->window;
    rs_points outline;
    *pieces = (rs_pieces){0};
    if (!rs_check_polygon_clip(ctx, polygon) || !rs_outline_copy(ctx, &polygon->points, &outline)) {
        return false;
    }
    rs_polygon_class kind;
    if (!rs_polygon_classify(ctx, &outline, &kind) || kind == RS_POLYGON_COMPLEX) {
        return fail_crossed(ctx);
    }
    if (rs_equal(window->min.x, window->max.x) || rs_equal(window->min.y, window->max.y)) {
        return true;
    }
    walk w = {ctx, trace, window, .clockwise = is_clockwise(ctx, &outline), .pieces = pieces};
    if (!rs_chains_find(ctx, &outline, window, &w.chains) || (trace && !trace_gates(&w))) {
        return false;
    }
    for (size_t i = 0; i < w.chains.count; i++) {
        if (!w.chains.items[i].walked && !walk_piece(&w, &w.chains.items[i])) {
            return false;
        }
    }
    return w.chains.count || walk_whole(&w, &outline);
}
