/* Decides what of an answer's table is working, and what is only its result. */
#include "api/marking/question.h"
#include "api/model/ask.h"

#include <string.h>

static bool adopt_spans(rs_context *ctx, const grade_part *rows, grade_part *spans) {
    for (size_t i = 0; i < rows->count; i++) {
        const grade_cell *own = grade_cell_at(rows, &rows->items[i], "spans");
        for (size_t j = 0; own->kind == GRADE_LIST && j < own->count; j++) {
            const grade_cell *span = &own->items[j];
            if (span->kind == GRADE_LIST && span->count == 3 &&
                !grade_part_add_row(ctx, spans, span->items, 3)) {
                return false;
            }
        }
    }
    return grade_part_cover(ctx, spans);
}

/* A table of pixels is the result itself. */
bool grade_adopt_rows(rs_context *ctx, grade_answer *answer) {
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    grade_part *pixels = &answer->parts[GRADE_RESULTS];
    if (pixels->style == GRADE_SPAN_SET) {
        return adopt_spans(ctx, rows, pixels);
    }
    bool rounded = grade_cell_at(rows, rows->items, "px")->kind != GRADE_BLANK;
    for (size_t i = 0; i < rows->count; i++) {
        const grade_cell xy[] = {*grade_cell_at(rows, &rows->items[i], rounded ? "px" : "x"),
                                 *grade_cell_at(rows, &rows->items[i], rounded ? "py" : "y")};
        if (!grade_part_add_row(ctx, pixels, xy, 2)) {
            return false;
        }
        pixels->items[pixels->count - 1].source = rows->items[i].source;
    }
    pixels->key = rows->key;
    return grade_part_cover(ctx, pixels);
}

bool grade_wants_working(const api_question *question, const api_marking *marking) {
    bool wanted = grade_requires_working(question, marking);
    for (size_t i = 0; i < question->call.ask.count; i++) {
        wanted |= question->call.ask.items[i].place != API_IN_RESULT;
    }
    return wanted;
}

/* With no rules for its layouts, working is held to the trace only where it must be shown. */
static bool set_working_aside(rs_context *ctx, const api_question *question,
                              const api_marking *marking, grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    grade_part *first = &answer->parts[GRADE_RESULTS];
    bool has_result = answer->picture.present;
    for (size_t i = GRADE_RESULTS; i < question->part_count; i++) {
        has_result |= answer->parts[i].present;
    }
    bool lists_pixels = first->style == GRADE_PIXEL_SET && !grade_uses(answer, "spans") &&
                        ((grade_uses(answer, "x") && grade_uses(answer, "y")) ||
                         (grade_uses(answer, "px") && grade_uses(answer, "py")));
    if (!has_result && lists_pixels && !grade_adopt_rows(ctx, answer)) {
        return false;
    }
    if (grade_wants_working(question, marking) || (!has_result && !lists_pixels)) {
        return true;
    }
    bool shown = has_result && (rows->count || answer->parts[GRADE_SETUP].count);
    rows->count = answer->parts[GRADE_SETUP].count = 0;
    answer->used = 0;
    return !shown || grade_note(ctx, answer, "This operation is marked on its result alone.");
}

/* A table of pixels alone may be in any order, if they are the right ones. */
static bool lists_right_pixels(rs_context *ctx, const grade_solution *usual,
                               const grade_answer *answer) {
    const grade_part *truth = &usual->parts[GRADE_RESULTS];
    grade_part parts[GRADE_RESULTS + 1];
    memcpy(parts, answer->parts, sizeof parts);
    if (truth->style != GRADE_PIXEL_SET || parts[GRADE_RESULTS].present ||
        answer->used & ~grade_column_bits(&parts[GRADE_ROWS], "x y") ||
        !grade_adopt_rows(ctx, &(grade_answer){.parts = parts}) ||
        parts[GRADE_RESULTS].non_pixels) {
        return false;
    }
    while (truth && !grade_areas_equal(&truth->area, &parts[GRADE_RESULTS].area)) {
        truth = truth->other;
    }
    return truth && !parts[GRADE_RESULTS].overlaps;
}

/* Moves each point to the place of one that it agrees with. The others fill the gaps. */
static void put_in_order(rs_context *ctx, const grade_part *truth, grade_part *given) {
    bool placed[API_MOST_UNORDERED] = {false};
    size_t count = given->count < API_MOST_UNORDERED ? given->count : API_MOST_UNORDERED;
    for (size_t at = 0; at < truth->count && at < count && rs_work(ctx, 4 * count); at++) {
        for (size_t i = 0; i < count && !placed[at]; i++) {
            grade_row row = given->items[i];
            grade_cell point = grade_list(row.cells, row.width);
            for (const grade_part *form = truth; !placed[i] && !placed[at] && form;
                 form = form->other) {
                grade_cell due = grade_list(form->items[at].cells, form->items[at].width);
                placed[at] = grade_compare(&point, &due, 0, &(grade_tolerance){-1, given->places});
            }
            if (placed[at]) {
                given->items[i] = given->items[at];
                given->items[at] = row;
            }
        }
    }
}

bool grade_settle_working(rs_context *ctx, const api_question *question, const api_marking *marking,
                          grade_answer *answer) {
    const grade_rules *rules = question->rules;
    if (!rules->marks_rows && !set_working_aside(ctx, question, marking, answer)) {
        return false;
    }
    if (!answer->empty && rules->tidy && !rules->tidy(ctx, &question->usual, answer)) {
        return false;
    }
    for (size_t i = 0; i < question->call.ask.count; i++) {
        const api_asked *asked = &question->call.ask.items[i];
        if (asked->order == API_ORDER_ANY) {
            int index = grade_part_index(question->call.op, asked->key);
            put_in_order(ctx, &question->usual.parts[index], &answer->parts[index]);
        }
    }
    if (answer->used && answer->lacks_working &&
        (grade_requires_working(question, marking) ||
         (!api_ask_find(&question->call, API_IN_ROWS, "rows") &&
          lists_right_pixels(ctx, &question->usual, answer)))) {
        /* A table of pixels alone is a result, and any working that is required is missing. */
        if (!answer->parts[GRADE_RESULTS].present && !grade_adopt_rows(ctx, answer)) {
            return false;
        }
        answer->parts[GRADE_ROWS].count = answer->used = 0;
    }
    return true;
}
