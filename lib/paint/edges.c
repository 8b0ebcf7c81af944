/* Fills the region that a polygon bounds, row by row. */
#include "border.h"
#include "chains.h"
#include "lib/core/sort_few.h"

#include <math.h>

/* An edge that rises less has no slope, which might overflow. */
static const double LEAST_RISE = 1e-30;

typedef struct edge_list {
    rs_edge *items;
    size_t count, capacity;
} edge_list;

/* Leaves out an edge that meets no visible row. A level edge covers nothing, but it ties together
 * the edges that it joins. */
static bool add_edge(const rs_painter *painter, edge_list *edges, rs_xy from, rs_xy to) {
    bool up = from.y < to.y || (from.y == to.y && from.x < to.x);
    rs_edge edge = up ? (rs_edge){from, to, 0, 1} : (rs_edge){to, from, 0, -1};
    bool level = edge.high.y - edge.low.y < LEAST_RISE;
    if ((level && (!painter->style.antialias || from.x == to.x)) ||
        edge.high.y < (double)painter->bounds.ymin - 1 ||
        edge.low.y > (double)painter->bounds.ymax + 1) {
        return rs_work(painter->ctx, 1);
    }
    edge.slope = level ? 0 : (to.x - from.x) / (to.y - from.y);
    return RS_PUSH(painter->ctx, edges, edge) && rs_work(painter->ctx, 8);
}

static bool list_edges(const rs_painter *painter, const rs_polygon *polygon, edge_list *edges) {
    const rs_xy *corners = polygon->corners.items;
    for (size_t loop = 0, i = 0; loop < polygon->ends.count; loop++) {
        for (size_t first = i, end = polygon->ends.items[loop]; i < end; i++) {
            if (!add_edge(painter, edges, corners[i], corners[i + 1 < end ? i + 1 : first])) {
                return false;
            }
        }
    }
    return true;
}

/* In this form a test of its sign compiles to one comparison. */
static int by_first(const void *a, const void *b) {
    int64_t left = ((const rs_touch *)a)->first;
    int64_t right = ((const rs_touch *)b)->first;
    return left > right ? 1 : -(left < right);
}

/* Takes the pixels whose centres are inside, or on a left or lower edge. */
static bool paint_row_samples(const rs_row_work *work, const rs_edge_row *row) {
    double y = (double)row->y;
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++) {
        const rs_edge *edge = row->active[i];
        if (!rs_edges_work(work->painter->ctx, i, 1)) {
            return false;
        }
        if (edge->low.y <= y + RS_HAIR && y + RS_HAIR < edge->high.y) {
            double x = edge->low.x + (fmax(y, edge->low.y) - edge->low.y) * edge->slope;
            work->touches[count++] = (rs_touch){(int64_t)ceil(x - RS_HAIR), 0, edge->winding};
        }
    }
    if (!rs_sort_few(work->painter->ctx, work->touches, count, sizeof(rs_touch), by_first)) {
        return false;
    }
    int winding = 0;
    for (size_t i = 0; i + 1 < count; i++) {
        winding += work->touches[i].winding;
        rs_span span = {row->y, work->touches[i].first, work->touches[i + 1].first - 1};
        if ((work->rule == RS_FILL_NONZERO ? winding : winding % 2) &&
            !rs_painter_blend(work->painter, span, work->color, RS_FULL_COVERAGE)) {
            return false;
        }
    }
    return true;
}

/* The edges by the first visible row that they touch, as lists joined by index + 1. */
typedef struct edge_table {
    int64_t lowest, highest;
    size_t *heads, *links;
} edge_table;

static int64_t first_row(const rs_box *bounds, const rs_edge *edge) {
    return edge->low.y < (double)bounds->ymin ? bounds->ymin : (int64_t)(edge->low.y + 0.5);
}

static bool make_table(const rs_painter *painter, const edge_list *edges, edge_table *table) {
    *table = (edge_table){INT64_MAX, 0};
    for (size_t i = 0; i < edges->count; i++) {
        table->lowest = rs_least(table->lowest, first_row(&painter->bounds, &edges->items[i]));
        table->highest = rs_most(table->highest, first_row(&painter->bounds, &edges->items[i]));
    }
    table->heads =
        rs_alloc(painter->ctx, (size_t)(table->highest - table->lowest + 1), sizeof(size_t));
    table->links = rs_alloc_uncleared(painter->ctx, edges->count, sizeof(size_t));
    for (size_t i = 0; table->heads && table->links && i < edges->count; i++) {
        size_t *head = &table->heads[first_row(&painter->bounds, &edges->items[i]) - table->lowest];
        table->links[i] = *head;
        *head = i + 1;
    }
    return table->heads && table->links;
}

/* The first row from `y` up in which an edge starts, or INT64_MAX. */
static int64_t next_start(const edge_table *table, int64_t y) {
    while (y <= table->highest && !table->heads[y - table->lowest]) {
        y++;
    }
    return y <= table->highest ? y : INT64_MAX;
}

static void drop_ended(rs_edge_row *row) {
    size_t kept = 0;
    for (size_t i = 0; i < row->count; i++) {
        row->active[kept] = row->active[i];
        kept += row->active[i]->high.y > (double)row->y - 0.5;
    }
    row->count = kept;
}

static bool paint_row_covered(const rs_row_work *work, const rs_edge_row *row) {
    return rs_border_find(work->border, row) && rs_paint_row_areas(work, row->y);
}

/* Paints rows up to `last`, in which no edge starts. */
static bool paint_rows(const rs_row_work *work, rs_edge_row *row, int64_t last) {
    bool antialias = work->painter->style.antialias;
    for (drop_ended(row); row->count && row->y <= last; row->y++, drop_ended(row)) {
        if (!(antialias ? paint_row_covered : paint_row_samples)(work, row) ||
            !rs_work(work->painter->ctx, row->count * 2)) {
            return false;
        }
    }
    return true;
}

static bool make_room(rs_row_work *work, size_t edges) {
    if (work->painter->style.antialias) {
        return rs_prepare_areas(work, edges);
    }
    work->touches = rs_alloc_uncleared(work->painter->ctx, edges, sizeof(rs_touch));
    return work->touches != NULL;
}

static bool paint_edges(const rs_painter *painter, const edge_list *edges, rs_fill_rule rule,
                        rs_color color) {
    rs_context *ctx = painter->ctx;
    rs_row_work work = {painter, rule, color};
    rs_edge_row row = {.active = rs_alloc_uncleared(ctx, edges->count, sizeof(void *))};
    edge_table table;
    if (!row.active || !make_room(&work, edges->count) || !make_table(painter, edges, &table)) {
        return false;
    }
    for (int64_t start = table.lowest; start <= painter->bounds.ymax;) {
        row.y = start;
        for (size_t link = table.heads[start - table.lowest]; link; link = table.links[link - 1]) {
            row.active[row.count++] = &edges->items[link - 1];
        }
        start = next_start(&table, start + 1);
        if (!paint_rows(&work, &row, rs_least(start - 1, painter->bounds.ymax))) {
            return false;
        }
    }
    return true;
}

bool rs_paint_polygon(const rs_painter *painter, const rs_polygon *polygon, rs_fill_rule rule,
                      rs_color color) {
    if (polygon->corners.count == 0 || rs_box_is_empty(&painter->bounds)) {
        return true;
    }
    rs_mark mark = rs_scratch_mark(painter->ctx);
    rs_flanks flanks;
    if (painter->style.antialias && rs_find_flanks(painter, polygon, rule, &flanks)) {
        return flanks.count == 0 || rs_paint_flanks(painter, &flanks, color);
    }
    rs_scratch_release(painter->ctx, mark);
    edge_list edges = {0};
    return rs_ok(painter->ctx) && list_edges(painter, polygon, &edges) &&
           (edges.count == 0 || paint_edges(painter, &edges, rule, color));
}
