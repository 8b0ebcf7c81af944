/* A value as a teacher would say it, by its kind. */
#include "api/marking/wording.h"

enum { MOST_ITEMS_SAID = 8 };

const char *grade_join(rs_context *ctx, const char *list, const char *item, size_t index,
                       size_t count) {
    return GRADE_TEXT(ctx, "%s%s%s", list, !index ? "" : index + 1 < count ? ", " : " and ", item);
}

/* Its y is left to the sentence, and a row may have left it out. */
static const char *say_span(rs_context *ctx, const grade_cell *span) {
    if (span->kind != GRADE_LIST || span->count < 2 || span->count > 3) {
        return grade_say(ctx, span);
    }
    return GRADE_TEXT(ctx, "from %s to %s", grade_say(ctx, &span->items[span->count - 2]),
                      grade_say(ctx, &span->items[span->count - 1]));
}

/* "[1 0 2; 0 1 3]". */
static const char *say_matrix(rs_context *ctx, const grade_cell *matrix) {
    const char *text = "";
    for (size_t i = 0; i < matrix->count && i < MOST_ITEMS_SAID; i++) {
        const grade_cell *row = &matrix->items[i];
        bool is_row = row->kind == GRADE_LIST;
        for (size_t j = 0; j < (is_row ? row->count : 1) && j < MOST_ITEMS_SAID; j++) {
            text = GRADE_TEXT(ctx, "%s%s%s", text,
                              i && !j && is_row ? "; "
                              : i || j          ? " "
                                                : "",
                              grade_say(ctx, is_row ? &row->items[j] : row));
        }
    }
    return GRADE_TEXT(ctx, "[%s]", text);
}

static const char *say_item(rs_context *ctx, const grade_cell *cell, rs_value_kind kind, size_t i) {
    if (cell->kind == GRADE_RECORD) {
        return GRADE_TEXT(ctx, "%s for %s", grade_say(ctx, &cell->items[2 * i + 1]),
                          grade_name_key(ctx, cell->items[2 * i].word));
    }
    const grade_cell *item = &cell->items[i];
    if (kind == RS_VALUE_SPANS) {
        return say_span(ctx, item);
    }
    bool is_path = false;
    for (size_t j = 0; item->kind == GRADE_LIST && j < item->count && j < MOST_ITEMS_SAID; j++) {
        is_path |= item->items[j].kind == GRADE_LIST;
    }
    const char *path = "";
    for (size_t j = 0; is_path && j < item->count && j < MOST_ITEMS_SAID; j++) {
        path = GRADE_TEXT(ctx, "%s%s%s", path, j ? "–" : "", grade_say(ctx, &item->items[j]));
    }
    return is_path ? GRADE_TEXT(ctx, "%s%s", path, item->count > MOST_ITEMS_SAID ? "–…" : "")
                   : grade_say(ctx, item);
}

const char *grade_say_as(rs_context *ctx, const grade_cell *cell, rs_value_kind kind) {
    if (!cell || (cell->kind != GRADE_LIST && cell->kind != GRADE_RECORD) || !cell->count) {
        return grade_say(ctx, cell);
    }
    bool is_flat = cell->kind == GRADE_LIST && cell->items->kind < GRADE_LIST &&
                   cell->items[cell->count - 1].kind < GRADE_LIST;
    if (cell->kind == GRADE_LIST && kind == RS_VALUE_MATRIX) {
        return say_matrix(ctx, cell);
    }
    if (is_flat && kind != RS_VALUE_NUMBERS && kind != RS_VALUE_LIST) {
        return kind == RS_VALUE_SPANS ? say_span(ctx, cell) : grade_say(ctx, cell);
    }
    size_t count = cell->kind == GRADE_RECORD ? cell->count / 2 : cell->count;
    const char *text = "";
    for (size_t i = 0; i < count && i < MOST_ITEMS_SAID; i++) {
        text = grade_join(ctx, text, say_item(ctx, cell, kind, i), i, count);
    }
    return count > MOST_ITEMS_SAID
               ? GRADE_TEXT(ctx, "%s and %zu more", text, count - MOST_ITEMS_SAID)
               : text;
}
