/* Marks polygon fills. Only the scan-line table is followed through. */
#include "api/ops/fill-polygon/marking.h"

enum { MOST_WRITTEN = 1000 }; /* spans, in an answer that is worked by hand */

/* Lines that fill nothing may be left out at either end, or listed with whatever touches them. */
static bool add_empty_lines(rs_context *ctx, grade_part *rows) {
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

/* Flipping pixels joins spans that touch, but a student goes from crossing to crossing. */
static bool add_unjoined_spans(rs_context *ctx, grade_solution *solution) {
    grade_part *joined = &solution->parts[GRADE_RESULTS];
    grade_part apart = grade_part_like(joined);
    rs_span_list spans = {.ctx = ctx};
    rs_sink sink = rs_span_list_sink(&spans);
    if (grade_rules_for(&solution->call)->marks_rows || solution->mistake ||
        joined->count > MOST_WRITTEN) {
        return true;
    }
    if (!rs_fill_scanline(ctx, solution->call.args, &sink, NULL)) {
        return false;
    }
    rs_value all = rs_value_spans(spans.items, spans.count);
    return spans.count == joined->count ||
           (grade_part_set(ctx, &apart, &all) && grade_part_add_other(ctx, joined, &apart));
}

/* Where the top row is filled, many textbooks fill every peak, counting it for both its edges. */
static bool amend(rs_context *ctx, grade_solution *solution) {
    static const grade_mistake EVERY_PEAK = {.variant = FILLS_EVERY_PEAK};
    const rs_fill_shape *shape = solution->call.args;
    grade_solution other = {solution->call, &EVERY_PEAK, .traced = solution->traced};
    grade_part *parts = solution->parts;
    if (!add_empty_lines(ctx, &parts[GRADE_ROWS]) || !add_unjoined_spans(ctx, solution) ||
        solution->mistake || solution->rounding.places || solution->miscopied ||
        shape->top_row != RS_TOP_ROW_FILL || !grade_work_out(ctx, &other) || !other.parts) {
        return rs_ok(ctx);
    }
    other.parts[GRADE_RESULTS].whole = true;
    return grade_part_add_other(ctx, &parts[GRADE_ROWS], &other.parts[GRADE_ROWS]) &&
           grade_part_add_other(ctx, &parts[GRADE_RESULTS], &other.parts[GRADE_RESULTS]);
}

/* Each given item has its own partner, once `shift` is taken from it. */
static bool same_in_any_order(const grade_cell *given, const grade_cell *expected, int64_t shift,
                              const grade_tolerance *tolerance) {
    uint64_t taken = 0;
    size_t matched = 0;
    for (size_t i = 0; i == matched && i < given->count && given->count <= MOST_UNORDERED; i++) {
        grade_cell item = given->items[i];
        item.number = grade_is_number(&item) ? rs_sub(item.number, rs_int(shift)) : item.number;
        for (size_t j = 0; i == matched && j < expected->count && j < MOST_UNORDERED; j++) {
            if (!(taken >> j & 1) &&
                grade_compare(&item, &expected->items[j], expected->flags, tolerance)) {
                taken |= (uint64_t)1 << j;
                matched++;
            }
        }
    }
    return matched == given->count && matched == expected->count;
}

static bool also_right(const grade_mismatch *cell) {
    if (cell->part > GRADE_ROWS || cell->given->kind != GRADE_LIST ||
        cell->expected->kind != GRADE_LIST) {
        return false;
    }
    if (cell->part == GRADE_SETUP || cell->column != SPANS) {
        /* Edges may be numbered from 1. */
        return same_in_any_order(cell->given, cell->expected, 0, cell->tolerance) ||
               (cell->part == GRADE_ROWS && cell->column == ACTIVE &&
                same_in_any_order(cell->given, cell->expected, 1, cell->tolerance));
    }
    grade_part own = {.style = GRADE_SPAN_SET};
    grade_part due = own;
    return grade_add_spans(cell->trail->ctx, cell->given, &own) &&
           grade_add_spans(cell->trail->ctx, cell->expected, &due) &&
           grade_part_cover(cell->trail->ctx, &own) && grade_part_cover(cell->trail->ctx, &due) &&
           !own.non_pixels && !own.overlaps && grade_areas_equal(&own.area, &due.area);
}

const api_mistake_kind api_fill_mistake_kinds[] = {
    {"vertex-counted-twice", API_MISUNDERSTANDING,
     "A vertex that the outline passes through is counted for both its edges."},
    {"filled-across-gap", API_MISUNDERSTANDING, "The fill runs across a gap between two spans."},
    {0},
};

#define TWICE \
    "You counted a vertex for both its edges where the outline passes through it, which upsets " \
    "the pairs on that line. An edge crosses ymin ≤ y < ymax: leave its top end out."

static const grade_mistake MISTAKES[] = {
    {"vertex-counted-twice", .variant = PASSING_VERTICES_TWICE, .lesson = TWICE},
    {"vertex-counted-twice", .variant = ALL_VERTICES_TWICE, .lesson = TWICE},
    {"filled-across-gap", .variant = FILLS_GAPS,
     .lesson =
         "You filled from a line's first crossing to its last, across what lies outside. Fill "
         "between the first and the second, the third and the fourth, and so on."},
    {0},
};

const grade_rules api_scanline_marking = {
    .stepper = &grade_fill_stepper,
    .mistakes = MISTAKES,
    .early_roundings = API_CHOICES("the increment 1/m"),
    .marks_rows = true,
    .amend = amend,
    .tidy = grade_fill_tidy,
    .implied_by = "spans",
    .also_right = also_right,
};
const grade_rules api_fill_polygon_marking = {
    .stepper = &grade_fill_stepper, .mistakes = MISTAKES, .amend = amend};
