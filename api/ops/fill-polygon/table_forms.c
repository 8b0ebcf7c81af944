/* Brings a scan-line table, as people lay it out, to the shape of the trace. */
#include "api/ops/fill-polygon/marking.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A table may run from the top down. */
static void put_bottom_first(grade_part *rows) {
    int64_t rises = 0;
    for (size_t i = 1; i < rows->count; i++) {
        const grade_cell *y = &rows->items[i].cells[Y];
        const grade_cell *before = &rows->items[i - 1].cells[Y];
        rises += grade_is_number(y) && grade_is_number(before)
                     ? rs_compare(y->number, before->number)
                     : 0;
    }
    for (size_t i = 0; rises < 0 && i < rows->count / 2; i++) {
        grade_row row = rows->items[i];
        rows->items[i] = rows->items[rows->count - 1 - i];
        rows->items[rows->count - 1 - i] = row;
    }
}

static bool is_pair(const grade_cell *cell) {
    return cell->kind == GRADE_LIST && cell->count == 2;
}

/* In its row a span needs no y: it may be [first, last], or its two end pixels. */
static grade_cell whole_span(rs_context *ctx, const grade_cell *y, const grade_cell *span) {
    if (!is_pair(span)) {
        return *span;
    }
    const grade_cell *ends = span->items;
    grade_cell cells[] = {*y, ends[0], ends[1]};
    if (is_pair(&ends[0]) && is_pair(&ends[1]) &&
        grade_cells_equal(&ends[0].items[1], &ends[1].items[1], 1)) {
        cells[0] = ends[0].items[1];
        cells[1] = ends[0].items[0];
        cells[2] = ends[1].items[0];
    }
    const grade_cell *kept = rs_copy(ctx, cells, RS_COUNT(cells), sizeof *cells);
    return kept ? grade_list(kept, RS_COUNT(cells)) : *span;
}

static void complete_spans(rs_context *ctx, grade_cell *row) {
    const grade_cell *spans = &row[SPANS];
    if (spans->kind != GRADE_LIST || !spans->count || !grade_is_whole(&row[Y])) {
        return;
    }
    bool lone = grade_is_number(spans->items);
    size_t count = lone ? 1 : spans->count;
    grade_cell *whole = rs_alloc(ctx, count, sizeof *whole);
    for (size_t i = 0; whole && i < count; i++) {
        whole[i] = whole_span(ctx, &row[Y], lone ? spans : &spans->items[i]);
    }
    row[SPANS] = whole ? grade_list(whole, count) : *spans;
}

/* A crossing may be written as a point on its scan line. */
static void drop_heights(rs_context *ctx, grade_cell *row) {
    grade_cell *crossings = &row[CROSSINGS];
    if (crossings->kind != GRADE_LIST || !crossings->count || !is_pair(crossings->items)) {
        return;
    }
    grade_cell *xs = rs_copy(ctx, crossings->items, crossings->count, sizeof *xs);
    for (size_t i = 0; xs && i < crossings->count; i++) {
        xs[i] = is_pair(&xs[i]) && grade_cells_equal(&xs[i].items[1], &row[Y], 1) ? xs[i].items[0]
                                                                                  : xs[i];
    }
    crossings->items = xs ? xs : crossings->items;
}

/* "BC" or "CB" runs from the second vertex, and "e2" has its number. False for any other name. */
static bool number_edge(int64_t vertices, grade_cell *edge) {
    const char *name = edge->word;
    size_t length = strlen(name);
    if (length > 1 && length < 6 && tolower((unsigned char)name[0]) == 'e' &&
        strspn(name + 1, "0123456789") == length - 1) {
        *edge = grade_int(strtol(name + 1, NULL, 10));
        return true;
    }
    for (size_t i = 0; length == 2 && i < 2; i++) {
        int64_t from = toupper((unsigned char)name[i]) - 'A';
        if (from >= 0 && from < vertices &&
            (from + 1) % vertices == toupper((unsigned char)name[1 - i]) - 'A') {
            *edge = grade_int(from);
            return true;
        }
    }
    return false;
}

static bool number_edges(rs_context *ctx, int64_t vertices, grade_cell *active) {
    if (active->kind != GRADE_LIST || !active->count) {
        return active->kind != GRADE_WORD;
    }
    grade_cell *edges = rs_copy(ctx, active->items, active->count, sizeof *edges);
    for (size_t i = 0; edges && i < active->count; i++) {
        if (edges[i].kind == GRADE_WORD && !number_edge(vertices, &edges[i])) {
            return false;
        }
    }
    active->items = edges ? edges : active->items;
    return true;
}

bool grade_fill_tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    const rs_fill_shape *shape = usual->call.args;
    bool known = true;
    put_bottom_first(rows);
    for (size_t i = 0; i < rows->count && rs_work(ctx, 8); i++) {
        complete_spans(ctx, rows->items[i].cells);
        drop_heights(ctx, rows->items[i].cells);
        known &= number_edges(ctx, (int64_t)shape->points.count, &rows->items[i].cells[ACTIVE]);
    }
    for (size_t i = 0; !known && i < rows->count; i++) {
        rows->items[i].cells[ACTIVE] = (grade_cell){0};
        answer->used &= ~(1U << ACTIVE);
    }
    answer->lacks_working = !grade_uses(answer, "crossings") && grade_uses(answer, "spans");
    return rs_ok(ctx) &&
           (known || grade_note(ctx, answer,
                                "The active edges have names of their own, and were not marked."));
}
