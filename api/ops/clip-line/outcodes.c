#include "api/ops/clip-line/marking.h"

#include <string.h>

grade_cell grade_outcode_cell(rs_context *ctx, const rs_line_clip *line, unsigned code) {
    return grade_text_cell(ctx, rs_outcode_text(code, line->rules.bits).text);
}

void grade_read_outcode(const rs_line_clip *line, const grade_cell *cell, unsigned *code) {
    bool is_plain = cell->kind == GRADE_WORD && strspn(cell->word, "01") == 4 && !cell->word[4];
    for (unsigned each = 0; cell->kind != GRADE_BLANK && each < 16; each++) {
        rs_text text = rs_outcode_text(each, line->rules.bits);
        grade_cell known = grade_word(text.text);
        if (is_plain ? memcmp(cell->word, text.text, 4) == 0 : grade_agrees(cell, &known)) {
            *code = each;
            return;
        }
    }
}

void grade_read_end(const grade_cell *cell, int *end) {
    *end = cell->kind == GRADE_WORD ? grade_words_agree(cell->word, "to") : *end;
}

void grade_set_up_outcodes(grade_run *run, unsigned *codes) {
    static const char *const VERDICTS[] = {"clip", "accept", "reject"};
    const rs_line_clip *line = run->args;
    grade_read_outcode(line, grade_own_value(run, "outcode_from"), &codes[0]);
    grade_read_outcode(line, grade_own_value(run, "outcode_to"), &codes[1]);
    if (run->key) {
        grade_show_value(run, "outcode_or",
                         grade_outcode_cell(run->ctx, line, codes[0] | codes[1]));
        grade_show_value(run, "outcode_and",
                         grade_outcode_cell(run->ctx, line, codes[0] & codes[1]));
        grade_show_value(run, "verdict",
                         grade_word(VERDICTS[rs_outcode_verdict(codes[0], codes[1])]));
    }
}

int grade_show_end(grade_run *run, int end) {
    grade_show(run, END, grade_word(end ? "to" : "from"));
    grade_read_end(grade_own(run, END), &end);
    return end;
}

rs_side grade_show_side(grade_run *run, unsigned code) {
    rs_side side =
        rs_cohen_sutherland_choose(&(rs_cohen_sutherland){run->args, .outcodes = {code}}).side;
    grade_show(run, EDGE, grade_word(rs_side_name(side)));
    return side;
}

void grade_show_outcode(grade_run *run, unsigned code) {
    const rs_line_clip *line = run->args;
    rs_point own = {0};
    if (grade_wants(run, OUTCODE) && grade_take_xy(run, X, &own)) {
        code = grade_is_guessing(run) ? rs_outcode(&line->window, own) : code;
        grade_show(run, OUTCODE, grade_outcode_cell(run->ctx, line, code));
    }
}

/* An end goes by whatever label the student gave it. */
bool grade_is_end_label(const grade_mismatch *cell) {
    const grade_cell *given = cell->given;
    return cell->part == GRADE_ROWS && cell->column == END &&
           (given->kind != GRADE_WORD ||
            (!grade_words_agree(given->word, "from") && !grade_words_agree(given->word, "to")));
}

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
    grade_part *table = &answer->parts[GRADE_ROWS];
    /* Where the line only touches, a cut may land on the other end. */
    bool touch = grade_only_touches(usual);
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
