/* A table of cuts or midpoints may open with the line's own ends and their outcodes. */
#include "api/ops/clip-line/marking.h"

/* 0 or 1; −1 if the row is not an end as given. */
static int end_restated(const rs_line_clip *line, const grade_row *row) {
    rs_point at;
    if (row->cells[EDGE].kind != GRADE_BLANK || !grade_cells_point(&row->cells[X], 2, &at)) {
        return -1;
    }
    return rs_point_equal(at, line->from) ? 0 : rs_point_equal(at, line->to) ? 1 : -1;
}

static bool add_to_setup(rs_context *ctx, grade_part *setup, const char *key, grade_cell value) {
    size_t width = setup->count ? setup->items->width : 0;
    const char **names = rs_alloc(ctx, width + 2, sizeof *names);
    grade_cell *cells = rs_alloc(ctx, width + 1, sizeof *cells);
    if (!names || !cells) {
        return false;
    }
    for (size_t i = 0; i < width; i++) {
        names[i] = setup->columns[i];
        cells[i] = setup->items->cells[i];
    }
    names[width] = key;
    cells[width] = value;
    setup->columns = names;
    setup->count = 0;
    return grade_part_add_row(ctx, setup, cells, width + 1);
}

bool grade_tidy_cuts(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    static const char *const KEYS[] = {"outcode_from", "outcode_to"};
    const rs_line_clip *line = usual->call.args;
    const grade_part *segment = &usual->parts[GRADE_SEGMENT];
    grade_part *table = &answer->parts[GRADE_ROWS];
    /* Where the line only touches, a cut may land on the other end. */
    bool touch = segment->count == 2 &&
                 grade_cells_equal(segment->items[0].cells, segment->items[1].cells, 2);
    for (unsigned seen = 0; !touch && table->count;) {
        int end = end_restated(line, table->items);
        if (end < 0 || seen >> end & 1) {
            break;
        }
        const grade_cell *code = &table->items->cells[OUTCODE];
        if (code->kind != GRADE_BLANK &&
            !add_to_setup(ctx, &answer->parts[GRADE_SETUP], KEYS[end], *code)) {
            return false;
        }
        seen |= 1U << end;
        table->items++;
        table->capacity = --table->count;
        answer->used = 0;
        for (size_t i = 0; i < table->count * WIDTH; i++) {
            answer->used |= (uint32_t)(table->items[i / WIDTH].cells[i % WIDTH].kind != GRADE_BLANK)
                            << i % WIDTH;
        }
    }
    return grade_segment_tidy(ctx, usual, answer);
}
