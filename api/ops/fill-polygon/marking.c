/* Polygon fills and seed fills. */
#include "api/ops/fill-polygon/marking.h"
#include "api/marking/families.h"
#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/ops/fill-seed/fill_seed.h"

#include <stdlib.h>

/* A replay looks at every edge on every line. */
enum { MOST_REPLAYED = 200000, MOST_UNORDERED = 64 };

typedef enum twist { NONE, PASSING_VERTICES_TWICE, ALL_VERTICES_TWICE, FILLS_GAPS } twist;

static const rs_fill_shape *shape_of(const grade_solution *solution) {
    return solution->call.args;
}

static bool starts_another(const rs_edge_table *table, const rs_fill_edge *edge) {
    for (size_t i = 0; i < table->count; i++) {
        if (rs_point_equal(table->items[i].low, edge->high) &&
            table->items[i].direction == edge->direction) {
            return true;
        }
    }
    return false;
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

static bool replay_line(rs_context *ctx, grade_solution *solution, const rs_edge_table *table,
                        int64_t y, rs_span_list *spans) {
    const twist *bent = grade_twist(solution);
    rs_fill_shape shape = *shape_of(solution);
    rs_crossings crossings = {0};
    if (!rs_scanline_crossings(ctx, table, y, &crossings) || !crossings.count) {
        return rs_ok(ctx);
    }
    size_t count = crossings.count;
    grade_cell *cells = rs_alloc(ctx, 2 * count, sizeof *cells);
    for (size_t i = 0; cells && i < count; i++) {
        rs_crossing *crossing = &crossings.items[i];
        for (size_t j = 0; solution->keeping.places && j < table->count; j++) {
            const rs_fill_edge *edge = &table->items[j];
            rs_num increment = edge->inverse_slope;
            if (edge->index == crossing->edge && grade_keep(&solution->keeping, &increment)) {
                crossing->x =
                    rs_add(edge->low.x, rs_mul(increment, rs_sub(rs_int(y), edge->low.y)));
            }
        }
        cells[i] = grade_int((int64_t)crossing->edge);
        cells[count + i] = grade_number(crossing->x);
    }
    if (bent && *bent == FILLS_GAPS) {
        crossings.items[count > 1] = crossings.items[count - 1];
        crossings.count = count > 1 ? 2 : 1;
        shape.rule = RS_FILL_EVEN_ODD;
    }
    const grade_cell row[WIDTH] = {grade_int(y), grade_list(cells, count),
                                   grade_list(cells ? cells + count : NULL, count),
                                   spans_cell(ctx, &shape, y, &crossings, spans)};
    grade_part *rows = &solution->parts[GRADE_ROWS];
    return rs_ok(ctx) && (!solution->traced || grade_column_index(rows, "crossings") < 0 ||
                          grade_part_add_row(ctx, rows, row, WIDTH));
}

static bool replay(rs_context *ctx, grade_solution *solution, rs_edge_table *table) {
    const twist *bent = grade_twist(solution);
    int64_t first = INT64_MAX;
    int64_t last = INT64_MIN;
    for (size_t i = 0; i < table->count; i++) {
        first = rs_least(first, table->items[i].first_row);
        last = rs_most(last, rs_floor(table->items[i].high.y));
    }
    if (!table->count ||
        (uint64_t)(last - first + 1) + table->count > MOST_REPLAYED / table->count) {
        return true;
    }
    for (size_t i = 0; bent && *bent != FILLS_GAPS && i < table->count; i++) {
        rs_fill_edge *edge = &table->items[i];
        if (*bent == ALL_VERTICES_TWICE || starts_another(table, edge)) {
            edge->last_row = rs_floor(edge->high.y);
        }
    }
    rs_span_list spans = {.ctx = ctx};
    bool ok = grade_solve_without_rows(ctx, solution);
    for (int64_t y = first; ok && y <= last; y++) {
        ok = replay_line(ctx, solution, table, y, &spans);
    }
    rs_value all = rs_value_spans(spans.items, spans.count);
    return ok && grade_part_set(ctx, &solution->parts[GRADE_RESULTS], &all);
}

/* Lines that fill nothing may be left out at either end, or listed with whatever touches them. */
static bool finish_table(rs_context *ctx, grade_part *rows) {
    if (!rows->count || grade_column_index(rows, "crossings") < 0) {
        return true;
    }
    rows->items[0].optional = rows->count > 1 && !rows->items[0].cells[SPANS].count;
    const grade_cell past[WIDTH] = {
        grade_int(rows->items[rows->count - 1].cells[Y].number.top + 1), [SPANS] =
                                                                             grade_list(NULL, 0)};
    if (!grade_part_add_row(ctx, rows, past, WIDTH)) {
        return false;
    }
    rows->items[rows->count - 1].optional = true;
    for (size_t i = 0; i < rows->count; i++) {
        grade_cell *spans = &rows->items[i].cells[SPANS];
        spans->flags |= spans->count ? 0 : GRADE_OPTIONAL;
    }
    grade_part_flag(rows, "y active spans", GRADE_COUNTED);
    return true;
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

/* Where the top row is filled, many textbooks fill every peak, counting it for both its edges. */
static bool add_every_peak(rs_context *ctx, grade_solution *solution, rs_edge_table table) {
    grade_solution other = {.call = solution->call, .traced = solution->traced};
    bool differs = false;
    table.items = rs_copy(ctx, table.items, table.count, sizeof *table.items);
    for (size_t i = 0; table.items && i < table.count; i++) {
        rs_fill_edge *edge = &table.items[i];
        if (edge->last_row < rs_floor(edge->high.y) && ends_in_peak(shape_of(solution), edge)) {
            edge->last_row = rs_floor(edge->high.y);
            differs = true;
        }
    }
    if (!differs || !replay(ctx, &other, &table) || !other.parts) {
        return rs_ok(ctx);
    }
    grade_part *spans = &other.parts[GRADE_RESULTS];
    spans->whole = true;
    return finish_table(ctx, &other.parts[GRADE_ROWS]) &&
           grade_part_add_other(ctx, &solution->parts[GRADE_ROWS], &other.parts[GRADE_ROWS]) &&
           grade_part_add_other(ctx, &solution->parts[GRADE_RESULTS], spans);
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

static bool solve(rs_context *ctx, grade_solution *solution) {
    rs_edge_table table;
    if (!rs_edge_table_make(ctx, shape_of(solution), &table)) {
        return false;
    }
    bool plain = !solution->mistake && !solution->keeping.places;
    solution->own = solution->traced ? edges_by_number(ctx, &table) : NULL;
    if (!(plain ? grade_solve_plainly(ctx, solution) : replay(ctx, solution, &table)) ||
        !solution->parts) {
        return rs_ok(ctx);
    }
    return finish_table(ctx, &solution->parts[GRADE_ROWS]) &&
           (!plain || solution->miscopied || shape_of(solution)->top_row != RS_TOP_ROW_FILL ||
            add_every_peak(ctx, solution, table));
}

static bool shows_working(const grade_solution *usual, const grade_answer *answer) {
    (void)usual;
    return grade_uses(answer, "crossings") || !grade_uses(answer, "spans");
}

static const rs_fill_edge *edge_numbered(const grade_trail *trail, const grade_cell *number) {
    return (const rs_fill_edge *)trail->solution->own + number->number.top;
}

/* Each crossing moves on from the student's own on the line below, by the increment as kept. */
static grade_cell follow_crossings(const grade_trail *trail, const grade_keeping *keeping) {
    const grade_row *row = &trail->table->items[trail->count];
    const grade_cell *active = &row->cells[ACTIVE];
    const grade_cell *below = &row[-1].cells[ACTIVE];
    const grade_cell *own = &trail->before->cells[CROSSINGS];
    grade_cell *cells =
        rs_copy(trail->ctx, row->cells[CROSSINGS].items, active->count, sizeof *cells);
    for (size_t i = 0; cells && i < active->count && own->kind == GRADE_LIST &&
                       rs_work(trail->ctx, 10 + below->count);
         i++) {
        for (size_t j = 0; j < below->count && own->count == below->count; j++) {
            if (grade_cells_equal(&active->items[i], &below->items[j], 1) &&
                grade_is_number(&own->items[j])) {
                rs_num increment = edge_numbered(trail, &active->items[i])->inverse_slope;
                grade_keep(keeping, &increment);
                cells[i] = grade_number(rs_add(own->items[j].number, increment));
            }
        }
    }
    return cells ? grade_list(cells, active->count) : (grade_cell){0};
}

static size_t follow_spans(const grade_trail *trail, grade_cell *guesses) {
    const grade_cell *own = &trail->current->cells[CROSSINGS];
    const grade_cell *active = &trail->table->items[trail->count].cells[ACTIVE];
    const grade_cell *y = &trail->current->cells[Y];
    rs_crossings crossings = {0};
    rs_span_list spans = {.ctx = trail->ctx};
    for (size_t i = 0; own->kind == GRADE_LIST && i < own->count; i++) {
        int direction = i < active->count ? edge_numbered(trail, &active->items[i])->direction : 1;
        if (!grade_is_number(&own->items[i]) ||
            !RS_PUSH(trail->ctx, &crossings, (rs_crossing){own->items[i].number, direction})) {
            return 0;
        }
    }
    guesses[0] = spans_cell(trail->ctx, shape_of(trail->solution),
                            grade_is_whole(y) ? y->number.top : 0, &crossings, &spans);
    return crossings.count > 0;
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part != GRADE_ROWS || column < CROSSINGS ||
        trail->count + 1 >= trail->table->count ||
        trail->table->items[trail->count].cells[ACTIVE].count > MOST_UNORDERED) {
        return 0;
    }
    if (column == SPANS) {
        return follow_spans(trail, guesses);
    }
    unsigned places = (unsigned)rs_least(rs_most(trail->answer->parts[GRADE_ROWS].places, 2), 6);
    const grade_keeping keepings[] = {
        {0}, {places, RS_ROUND_HALF_AWAY}, {places, RS_ROUND_TRUNCATE}};
    for (size_t i = 0; trail->before && i < RS_COUNT(keepings); i++) {
        guesses[i] = follow_crossings(trail, &keepings[i]);
    }
    return trail->before ? RS_COUNT(keepings) : 0;
}

static bool add_spans(rs_context *ctx, const grade_cell *spans, grade_part *part) {
    for (size_t i = 0; spans->kind == GRADE_LIST && i < spans->count; i++) {
        const grade_cell *span = &spans->items[i];
        if (span->kind != GRADE_LIST || !grade_part_add_row(ctx, part, span->items, span->count)) {
            return false;
        }
    }
    return spans->kind == GRADE_LIST;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    for (size_t i = 0; i < trail->count; i++) {
        add_spans(trail->ctx, &grade_worked_row(trail, i)->cells[SPANS], result);
    }
    return trail->count && grade_part_cover(trail->ctx, result);
}

static int required(const grade_trail *trail) {
    return grade_uses(trail->answer, "spans") ? GRADE_NO_PART : GRADE_RESULTS;
}

/* Each given item has its own partner, once `shift` is taken from it. */
static bool same_in_any_order(const grade_cell *given, const grade_cell *expected, int64_t shift,
                              const grade_leeway *leeway) {
    uint64_t taken = 0;
    size_t matched = 0;
    for (size_t i = 0; i == matched && i < given->count && given->count <= MOST_UNORDERED; i++) {
        grade_cell item = given->items[i];
        item.number = grade_is_number(&item) ? rs_sub(item.number, rs_int(shift)) : item.number;
        for (size_t j = 0; i == matched && j < expected->count && j < MOST_UNORDERED; j++) {
            if (!(taken >> j & 1) &&
                grade_compare(&item, &expected->items[j], expected->flags, leeway)) {
                taken |= (uint64_t)1 << j;
                matched++;
            }
        }
    }
    return matched == given->count && matched == expected->count;
}

static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    if (trail->part > GRADE_ROWS || given->kind != GRADE_LIST || expected->kind != GRADE_LIST) {
        return false;
    }
    if (trail->part == GRADE_SETUP || column != SPANS) {
        /* Edges may be numbered from 1. */
        return same_in_any_order(given, expected, 0, leeway) ||
               (trail->part == GRADE_ROWS && column == ACTIVE &&
                same_in_any_order(given, expected, 1, leeway));
    }
    grade_part own = {.style = GRADE_SPAN_SET};
    grade_part due = own;
    return add_spans(trail->ctx, given, &own) && add_spans(trail->ctx, expected, &due) &&
           grade_part_cover(trail->ctx, &own) && grade_part_cover(trail->ctx, &due) &&
           !own.strays && !own.overlaps && grade_areas_equal(&own.area, &due.area);
}

static bool take_other_connectivity(rs_context *ctx, api_call *call) {
    rs_seed_fill *fill = &((api_fill_seed_args *)call->args)->fill;
    (void)ctx;
    fill->connectivity = !fill->connectivity;
    return true;
}

static const char *explain_connectivity(const grade_case *facts) {
    return ((const api_fill_seed_args *)facts->truth->call.args)->fill.connectivity
               ? "You spread to 4 neighbours, but this fill has 8: it passes corners too."
               : "You spread to 8 neighbours, but this fill has 4: it cannot pass a corner.";
}

#define TWICE \
    "You counted a vertex for both its edges where the outline passes through it, which upsets " \
    "the pairs on that line. An edge crosses ymin ≤ y < ymax: leave its top end out."

static const grade_rule MISTAKES[] = {
    {"vertex-counted-twice", .twist = &(const twist){PASSING_VERTICES_TWICE}, .lesson = TWICE},
    {"vertex-counted-twice", .twist = &(const twist){ALL_VERTICES_TWICE}, .lesson = TWICE},
    {"filled-across-gap", .twist = &(const twist){FILLS_GAPS},
     .lesson =
         "You filled from a line's first crossing to its last, across what lies outside. Fill "
         "between the first and the second, the third and the fourth, and so on."},
    {0},
};

static const grade_rule SEED_MISTAKES[] = {
    {"wrong-connectivity", .alter = take_other_connectivity, .explain = explain_connectivity},
    {0},
};

const grade_rules grade_fill_rules[] = {
    {"fill-polygon", "scanline convex", MISTAKES, .marks_rows = true,
     .kept = API_CHOICES("the increment 1/m"), .solve = solve, .tidy = grade_fill_tidy,
     .shows_working = shows_working, .required = required, .follow = follow, .derive = derive,
     .also_right = also_right},
    {"fill-polygon", NULL, MISTAKES, .solve = solve},
    {"fill-seed", NULL, SEED_MISTAKES, .one_result = true},
    {0},
};
