/* Where each stage of a student's Sutherland-Hodgman table starts. */
#include "api/ops/clip-polygon/marking.h"

enum { MOST_ROWS = 150, SIDES = 4 };

typedef struct stage {
    grade_row *rows;
    size_t count;
    rs_side side;
} stage;

/* By the `edge` column, where a blank means "as above". 0 unless each side comes at most once. */
static size_t split(const grade_part *table, stage *stages) {
    size_t count = 0;
    unsigned seen = 0;
    const grade_cell *above = NULL;
    for (size_t i = 0; i < table->count; i++) {
        const grade_cell *edge = &table->items[i].cells[GRADE_EDGE];
        if (above && grade_cells_equal(edge, above, 1)) {
            stages[count - 1].count++;
            continue;
        }
        above = edge->kind == GRADE_WORD ? edge : above;
        rs_side side = count ? stages[count - 1].side : RS_SIDE_LEFT;
        if (!grade_cell_side(edge, &side) && (!count || edge->kind != GRADE_BLANK)) {
            return 0;
        }
        if (!count || side != stages[count - 1].side) {
            if (seen >> side & 1) {
                return 0;
            }
            seen |= 1U << side;
            stages[count++] = (stage){&table->items[i], 0, side};
        }
        stages[count - 1].count++;
    }
    return count;
}

/* How many rows start from their vertex, if row `first` starts from the polygon's first. */
static size_t count_fitting(rs_context *ctx, const stage *own, const rs_points *polygon,
                            size_t first, const grade_tolerance *tolerance) {
    size_t fitting = 0;
    rs_mark mark = rs_scratch_mark(ctx);
    for (size_t i = 0; i < own->count && i < polygon->count && rs_work(ctx, 4); i++) {
        grade_cell vertex = grade_point_cell(ctx, polygon->items[i], false);
        fitting += grade_compare(&own->rows[(first + i) % own->count].cells[GRADE_FROM], &vertex,
                                 GRADE_TO_PIXEL, tolerance) != GRADE_DIFFERS;
    }
    rs_scratch_release(ctx, mark);
    return fitting;
}

/* Sets each stage's first row, or gives false if the table is not the polygon's. A table that
 * always starts with the closing edge has 1 for each. */
static bool find_starts(rs_context *ctx, const rs_polygon_clip *clip, const stage *stages,
                        size_t count, const grade_tolerance *tolerance, size_t *starts) {
    rs_points polygon = clip->points;
    for (size_t k = 0; k < count; k++) {
        size_t most = 0;
        starts[k] = 0;
        for (size_t first = 0; first < stages[k].count; first++) {
            size_t fitting = count_fitting(ctx, &stages[k], &polygon, first, tolerance);
            starts[k] = fitting > most ? first : starts[k];
            most = fitting > most ? fitting : most;
        }
        if (stages[k].count != polygon.count || 2 * most <= polygon.count ||
            !grade_clip_to_side(ctx, clip, stages[k].side, &polygon)) {
            return false;
        }
    }
    return true;
}

bool grade_reverse_polygon(rs_context *ctx, rs_points *polygon) {
    rs_point *reversed = rs_alloc_uncleared(ctx, polygon->count, sizeof *reversed);
    for (size_t i = 0; reversed && i < polygon->count; i++) {
        reversed[i] = polygon->items[(polygon->count - i) % polygon->count];
    }
    polygon->items = reversed;
    return reversed != NULL;
}

/* A vertex on the border is its own crossing, so the bare algorithm lists it twice, and the next
 * stage has an edge of no length. */
static bool is_empty_edge(const grade_row *row) {
    const grade_cell *to = &row->cells[GRADE_TO];
    const grade_cell *output = &row->cells[GRADE_OUTPUT];
    return to->kind == GRADE_LIST && grade_cells_equal(&row->cells[GRADE_FROM], to, 1) &&
           (!output->count || grade_cells_equal(output, to, 1) ||
            (output->count == 1 && grade_cells_equal(output->items, to, 1)));
}

/* But a polygon that has shrunk to a point has no other edge in its stage. */
static void drop_empty_edges(grade_part *table) {
    size_t count = 0;
    grade_cell side = {0};
    for (size_t i = 0; i < table->count; i++) {
        const grade_cell *edge = &table->items[i].cells[GRADE_EDGE];
        bool is_last = i + 1 == table->count;
        grade_cell *next = &table->items[i + !is_last].cells[GRADE_EDGE];
        bool is_alone =
            edge->kind != GRADE_BLANK && !grade_cells_equal(edge, &side, 1) &&
            (is_last || (next->kind != GRADE_BLANK && !grade_cells_equal(edge, next, 1)));
        if (!count || is_alone || !is_empty_edge(&table->items[i])) {
            side = edge->kind == GRADE_BLANK ? side : *edge;
            table->items[count++] = table->items[i];
        } else if (next->kind == GRADE_BLANK) {
            *next = *edge;
        }
    }
    table->count = count;
}

bool grade_turn_stages(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const rs_polygon_clip *clip = usual->call.args;
    grade_part *table = &answer->parts[GRADE_ROWS];
    const grade_tolerance tolerance = {-1, table->places};
    stage stages[SIDES];
    size_t starts[SIDES] = {0};
    grade_name_sides(ctx, &clip->window, table);
    drop_empty_edges(table);
    if (!clip->window.upright || table->count > MOST_ROWS || !grade_uses(answer, "from") ||
        api_named(&usual->call, "first_edge")) {
        return true;
    }
    size_t count = split(table, stages);
    if (!count || stages->count != clip->points.count) {
        return true;
    }
    rs_polygon_clip backwards = *clip;
    if (!find_starts(ctx, clip, stages, count, &tolerance, starts) &&
        (!grade_reverse_polygon(ctx, &backwards.points) ||
         !find_starts(ctx, &backwards, stages, count, &tolerance, starts))) {
        return rs_ok(ctx);
    }
    rs_polygon_clip closing_first = *clip;
    size_t others[SIDES] = {0};
    closing_first.rules.first_edge = RS_EDGE_LAST_FIRST;
    bool is_convention = find_starts(ctx, &closing_first, stages, count, &tolerance, others);
    for (size_t k = 0; k < count; k++) {
        is_convention &= others[k] == 1;
    }
    for (size_t k = 0; k < count && !is_convention; k++) {
        const grade_row *rows = rs_copy(ctx, stages[k].rows, stages[k].count, sizeof *rows);
        for (size_t i = 0; rows && i < stages[k].count; i++) {
            stages[k].rows[i] = rows[(starts[k] + i) % stages[k].count];
        }
    }
    return rs_ok(ctx);
}

bool grade_has_other_edge_order(const grade_answer *answer, const api_call *call) {
    const rs_polygon_clip *clip = call->args;
    stage stages[SIDES];
    size_t count = clip->window.upright ? split(&answer->parts[GRADE_ROWS], stages) : 0;
    size_t met = 0;
    for (size_t k = 0; k < SIDES && met < count; k++) {
        met += rs_side_in_order(clip->rules.edge_order, k) == stages[met].side;
    }
    return met < count;
}
