/* The scan-line fill.
 *
 *        ╱╲      ╱╲          For each line y, from the lowest:
 *   ────a══b────c══d──── y     drop the active edges that have ended,
 *      ╱    ╲  ╱    ╲          add those of the edge table that start,
 *     ╱      ╲╱      ╲         sort their crossings by x, and fill between pairs.
 */
#include "fill_private.h"
#include "raster/sort.h"

enum { NAMED_MAX = 4 };

typedef struct edge_list {
    size_t *items; /* places in the edge table */
    size_t count, capacity;
} edge_list;

static bool add_crossing(rs_context *ctx, const rs_fill_edge *edge, int64_t y,
                         rs_crossings *crossings) {
    return rs_work(ctx, RS_WORK_PER_CROSSING) && RS_PUSH(ctx, crossings, rs_crossing_at(edge, y));
}

static bool sort_crossings(rs_context *ctx, rs_crossings *crossings) {
    return rs_sort(ctx, crossings->items, crossings->count, sizeof *crossings->items,
                   rs_crossing_order);
}

bool rs_scanline_crossings(rs_context *ctx, const rs_edge_table *table, int64_t y,
                           rs_crossings *crossings) {
    crossings->count = 0;
    for (size_t i = 0; i < table->count; i++) {
        const rs_fill_edge *edge = &table->items[i];
        if (y >= edge->first_row && y <= edge->last_row && !add_crossing(ctx, edge, y, crossings)) {
            return false;
        }
    }
    return sort_crossings(ctx, crossings) && rs_work(ctx, 1 + table->count / 4);
}

/* "Edges 0 and 1 become active. " */
static void say_edges(rs_trace *trace, const rs_edge_table *table, const size_t *places,
                      size_t count, const char *one_does, const char *many_do) {
    if (!trace || !trace->explain || count == 0) {
        return;
    }
    if (count > NAMED_MAX) {
        rs_trace_say(trace, "%zu edges %s. ", count, many_do);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        const char *opening = count == 1 ? "Edge " : "Edges ";
        const char *joint = i + 1 == count ? " and " : ", ";
        rs_trace_say(trace, "%s%zu", i == 0 ? opening : joint, table->items[places[i]].index);
    }
    rs_trace_say(trace, " %s. ", count == 1 ? one_does : many_do);
}

static void drop_ended(const rs_edge_table *table, int64_t y, edge_list *active, rs_trace *trace) {
    size_t ended[NAMED_MAX];
    size_t kept = 0;
    for (size_t i = 0; i < active->count; i++) {
        if (table->items[active->items[i]].last_row >= y) {
            active->items[kept++] = active->items[i];
        } else if (i - kept < NAMED_MAX) {
            ended[i - kept] = active->items[i];
        }
    }
    say_edges(trace, table, ended, active->count - kept, "has ended", "have ended");
    active->count = kept;
}

static bool add_started(rs_context *ctx, const rs_edge_table *table, int64_t y, size_t *next,
                        edge_list *active, rs_trace *trace) {
    size_t before = active->count;
    for (; *next < table->count && table->items[*next].first_row <= y; ++*next) {
        if (table->items[*next].last_row >= y && !RS_PUSH(ctx, active, *next)) {
            return false;
        }
    }
    if (active->count > before) {
        say_edges(trace, table, active->items + before, active->count - before, "becomes active",
                  "become active");
    }
    return true;
}

static bool fill_line(rs_context *ctx, const rs_fill_shape *shape, const rs_edge_table *table,
                      const edge_list *active, rs_fill_line *line, const rs_sink *sink) {
    line->crossings.count = 0;
    for (size_t i = 0; i < active->count; i++) {
        if (!add_crossing(ctx, &table->items[active->items[i]], line->y, &line->crossings)) {
            return false;
        }
    }
    return sort_crossings(ctx, &line->crossings) && rs_fill_line_send(ctx, shape, line, sink);
}

bool rs_fill_scanline(rs_context *ctx, const rs_fill_shape *shape, const rs_sink *sink,
                      rs_trace *trace) {
    if (!trace && sink->bounds && rs_fast_paths(ctx)) {
        return rs_fill_check(ctx, shape, sink) && rs_fill_visible(ctx, shape, sink);
    }
    rs_edge_table table;
    if (!rs_fill_start(ctx, shape, sink, trace, &table)) {
        return false;
    }
    edge_list active = {0};
    rs_fill_line line = {.spans.ctx = ctx};
    for (size_t next = 0; next < table.count || active.count > 0;) {
        line.y = active.count > 0 ? line.y + 1 : table.items[next].first_row;
        drop_ended(&table, line.y, &active, trace);
        if (!add_started(ctx, &table, line.y, &next, &active, trace)) {
            return false;
        }
        if (active.count > 0 && (!fill_line(ctx, shape, &table, &active, &line, sink) ||
                                 (trace && !rs_fill_line_trace(ctx, trace, &line)))) {
            return false;
        }
    }
    if (trace) {
        trace->sentence[0] = '\0'; /* the last edges end on a line that has no row */
    }
    return true;
}
