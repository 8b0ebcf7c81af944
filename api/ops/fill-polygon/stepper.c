/* The steps of a polygon fill: one for each scan line. */
#include "api/ops/fill-polygon/marking.h"

/* A replay looks at every edge on every line. */
enum { MOST_REPLAYED = 200000 };

typedef struct scan_state {
    rs_edge_table edges;
    const rs_fill_edge *by_number;
    bool has_lines;  /* its rows are scan lines */
    int64_t y, last; /* of a replay; otherwise the trace stands, and there is no line to do */
    rs_span_list spans;
    const grade_cell *below; /* the student's last crossings */
} scan_state;

static bool starts_another(const rs_edge_table *table, const rs_fill_edge *edge) {
    for (size_t i = 0; i < table->count; i++) {
        if (rs_point_equal(table->items[i].low, edge->high) &&
            table->items[i].direction == edge->direction) {
            return true;
        }
    }
    return false;
}

/* Whether the outline turns back down at the edge's top, at once or after one flat edge. */
static bool ends_in_peak(const rs_fill_shape *shape, const rs_fill_edge *edge) {
    size_t count = shape->points.count;
    size_t stride = edge->direction > 0 ? 1 : count - 1;
    size_t at = (edge->index + (edge->direction > 0)) % count;
    for (size_t i = 0; edge->index < count && i < 2; i++) {
        at = (at + stride) % count;
        int side = rs_compare(shape->points.items[at].y, edge->high.y);
        if (side) {
            return side < 0;
        }
    }
    return false;
}

/* Each edge at its own number, which leaves gaps for the flat ones. */
static const rs_fill_edge *edges_by_number(rs_context *ctx, const rs_edge_table *table) {
    size_t last = 0;
    for (size_t i = 0; i < table->count; i++) {
        last = table->items[i].index > last ? table->items[i].index : last;
    }
    rs_fill_edge *edges = rs_alloc(ctx, last + 1, sizeof *edges);
    for (size_t i = 0; edges && i < table->count; i++) {
        edges[table->items[i].index] = table->items[i];
    }
    return edges;
}

/* Lets the edges that the variant counts twice cross their top line. False if it changes none. */
static bool count_tops(const grade_run *run, const rs_edge_table *edges) {
    bool changed = false;
    for (size_t i = 0; i < edges->count; i++) {
        rs_fill_edge *edge = &edges->items[i];
        if (edge->last_row != rs_floor(edge->high.y) &&
            (run->mistake == ALL_VERTICES_TWICE ||
             (run->mistake == PASSING_VERTICES_TWICE && starts_another(edges, edge)) ||
             (run->mistake == FILLS_EVERY_PEAK && ends_in_peak(run->args, edge)))) {
            edge->last_row = rs_floor(edge->high.y);
            changed = true;
        }
    }
    return changed;
}

static bool start(grade_run *run) {
    scan_state *state = run->state;
    const rs_edge_table *edges = &state->edges;
    *state = (scan_state){.y = INT64_MAX, .last = INT64_MIN, .spans.ctx = run->ctx};
    state->has_lines = grade_rules_for(&run->solution->call)->marks_rows;
    if (!rs_edge_table_make(run->ctx, run->args, &state->edges)) {
        return false;
    }
    state->by_number = run->solution->traced ? edges_by_number(run->ctx, edges) : NULL;
    if (!run->mistake && !run->rounding->places) {
        run->basis = GRADE_ON_TRACE;
        return true;
    }
    for (size_t i = 0; i < edges->count; i++) {
        state->y = rs_least(state->y, edges->items[i].first_row);
        state->last = rs_most(state->last, rs_floor(edges->items[i].high.y));
    }
    return edges->count &&
           (uint64_t)(state->last - state->y + 1) + edges->count <= MOST_REPLAYED / edges->count &&
           (count_tops(run, edges) || run->mistake != FILLS_EVERY_PEAK);
}

static grade_cell spans_cell(rs_context *ctx, const rs_fill_shape *shape, int64_t y,
                             const rs_crossings *crossings, rs_span_list *spans) {
    size_t first = spans->count;
    rs_sink sink = rs_span_list_sink(spans);
    rs_scanline_spans(ctx, shape, y, crossings, &sink);
    rs_value value =
        rs_value_spans(spans->count ? spans->items + first : NULL, spans->count - first);
    return grade_cell_of(ctx, &value);
}

static void show_line(grade_run *run, scan_state *state, int64_t y, rs_crossings *crossings) {
    rs_fill_shape shape = *(const rs_fill_shape *)run->args;
    size_t count = crossings->count;
    grade_cell *cells = rs_alloc(run->ctx, 2 * count, sizeof *cells);
    for (size_t i = 0; cells && i < count; i++) {
        rs_crossing *crossing = &crossings->items[i];
        for (size_t j = 0; run->rounding->places && j < state->edges.count; j++) {
            const rs_fill_edge *edge = &state->edges.items[j];
            rs_num increment = edge->inverse_slope;
            if (edge->index == crossing->edge && grade_round_early(run->rounding, &increment)) {
                crossing->x =
                    rs_add(edge->low.x, rs_mul(increment, rs_sub(rs_int(y), edge->low.y)));
            }
        }
        cells[i] = grade_int((int64_t)crossing->edge);
        cells[count + i] = grade_number(crossing->x);
    }
    if (run->mistake == FILLS_GAPS) {
        crossings->items[count > 1] = crossings->items[count - 1];
        crossings->count = count > 1 ? 2 : 1;
        shape.rule = RS_FILL_EVEN_ODD;
    }
    grade_cell row[WIDTH] = {grade_int(y), grade_list(cells, count),
                             grade_list(cells ? cells + count : NULL, count),
                             spans_cell(run->ctx, &shape, y, crossings, &state->spans)};
    grade_show_row(run, &(grade_row){row, WIDTH});
}

/* Each crossing moves on from the student's own on the line below, by the increment as rounded. */
static void guess_crossings(grade_run *run, const scan_state *state,
                            const grade_rounding *rounding) {
    const grade_row *row = &run->table->items[run->k];
    const grade_cell *active = &row->cells[ACTIVE];
    const grade_cell *below = &row[-1].cells[ACTIVE];
    const grade_cell *own = state->below;
    grade_cell *cells =
        rs_copy(run->ctx, row->cells[CROSSINGS].items, active->count, sizeof *cells);
    for (size_t i = 0; cells && i < active->count && own->kind == GRADE_LIST &&
                       rs_work(run->ctx, 10 + below->count);
         i++) {
        for (size_t j = 0; j < below->count && own->count == below->count; j++) {
            if (grade_cells_equal(&active->items[i], &below->items[j], 1) &&
                grade_is_number(&own->items[j])) {
                rs_num increment = state->by_number[active->items[i].number.top].inverse_slope;
                grade_round_early(rounding, &increment);
                cells[i] = grade_number(rs_add(own->items[j].number, increment));
            }
        }
    }
    grade_show(run, CROSSINGS, cells ? grade_list(cells, active->count) : (grade_cell){0});
}

static void guess_spans(grade_run *run, scan_state *state) {
    const grade_cell *own = grade_own(run, CROSSINGS);
    const grade_cell *active = &run->table->items[run->k].cells[ACTIVE];
    const grade_cell *y = grade_own(run, Y);
    rs_crossings crossings = {0};
    for (size_t i = 0; own->kind == GRADE_LIST && i < own->count; i++) {
        int direction =
            i < active->count ? state->by_number[active->items[i].number.top].direction : 1;
        if (!grade_is_number(&own->items[i]) ||
            !RS_PUSH(run->ctx, &crossings, (rs_crossing){own->items[i].number, direction})) {
            return;
        }
    }
    if (crossings.count) {
        grade_show(run, SPANS,
                   spans_cell(run->ctx, run->args, grade_is_whole(y) ? y->number.top : 0,
                              &crossings, &state->spans));
    }
}

static void guess(grade_run *run, scan_state *state) {
    grade_rounding roundings[GRADE_LIKELY_ROUNDINGS];
    if (run->k + 1 >= run->table->count ||
        run->table->items[run->k].cells[ACTIVE].count > MOST_UNORDERED) {
        return;
    }
    grade_list_likely_roundings(run, roundings);
    for (size_t i = 0; run->column == CROSSINGS && state->below && i < RS_COUNT(roundings); i++) {
        guess_crossings(run, state, &roundings[i]);
    }
    if (run->column == SPANS) {
        guess_spans(run, state);
    }
}

static grade_due step(grade_run *run) {
    scan_state *state = run->state;
    rs_crossings crossings = {0};
    if (!state->has_lines && (run->cells || run->trail)) {
        return GRADE_ENDED;
    }
    if (grade_is_guessing(run)) {
        guess(run, state);
        return GRADE_DUE;
    }
    while (state->y <= state->last &&
           rs_scanline_crossings(run->ctx, &state->edges, state->y++, &crossings)) {
        if (crossings.count) {
            show_line(run, state, state->y - 1, &crossings);
            return GRADE_DUE;
        }
    }
    return GRADE_ENDED;
}

static bool load(grade_run *run, const grade_row *row) {
    ((scan_state *)run->state)->below = &row->cells[CROSSINGS];
    return !run->finishes;
}

bool grade_add_spans(rs_context *ctx, const grade_cell *spans, grade_part *part) {
    for (size_t i = 0; spans->kind == GRADE_LIST && i < spans->count; i++) {
        const grade_cell *span = &spans->items[i];
        if (span->kind != GRADE_LIST || !grade_part_add_row(ctx, part, span->items, span->count)) {
            return false;
        }
    }
    return spans->kind == GRADE_LIST;
}

static bool finish(grade_run *run) {
    const scan_state *state = run->state;
    if (run->basis == GRADE_ON_TRACE || (run->trail && (!state->has_lines || !run->k))) {
        return !run->trail;
    }
    grade_part *spans = grade_wanted_result(run, GRADE_RESULTS);
    if (!run->trail) {
        rs_value all = rs_value_spans(state->spans.items, state->spans.count);
        return grade_part_set(run->ctx, spans, &all);
    }
    for (size_t i = 0; spans && i < run->k; i++) {
        grade_add_spans(run->ctx, &grade_worked_row(run->trail, i)->cells[SPANS], spans);
    }
    return spans && grade_part_cover(run->ctx, spans);
}

const grade_stepper grade_fill_stepper = {
    .size = sizeof(scan_state),
    .looks_back = 1,
    .start = start,
    .step = step,
    .load = load,
    .finish = finish,
};
