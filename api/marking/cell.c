#include "api/marking/cell.h"
#include "api/core/names.h"

#include <string.h>

enum { MOST_ITEMS_SAID = 6, MOST_PLACES_SAID = 9 };

/* NOLINTBEGIN(misc-no-recursion): a cell is never deeper than the values of a result */

static grade_cell pixel_cell(rs_context *ctx, const int64_t *numbers, size_t count) {
    grade_cell *items = rs_alloc(ctx, count, sizeof *items);
    for (size_t i = 0; items && i < count; i++) {
        items[i] = grade_flagged(grade_int(numbers[i]), GRADE_COUNTED);
    }
    return items ? grade_list(items, count) : (grade_cell){0};
}

grade_cell grade_point_cell(rs_context *ctx, rs_point point, bool spatial) {
    const grade_cell xyz[] = {grade_number(point.x), grade_number(point.y), grade_number(point.z)};
    const grade_cell *items = rs_copy(ctx, xyz, spatial ? 3 : 2, sizeof *items);
    return items ? grade_list(items, spatial ? 3 : 2) : (grade_cell){0};
}

static grade_cell item_of(rs_context *ctx, const rs_value *value, size_t i) {
    switch (value->kind) {
    case RS_VALUE_NUMBERS:
        return grade_number(value->numbers[i]);
    case RS_VALUE_POINT:
    case RS_VALUE_POINTS:
        return grade_point_cell(ctx, value->points[i], value->spatial);
    case RS_VALUE_PIXEL:
    case RS_VALUE_PIXELS:
        return pixel_cell(ctx, (const int64_t[]){value->pixels[i].x, value->pixels[i].y}, 2);
    case RS_VALUE_SPANS: {
        rs_span span = value->spans[i];
        return pixel_cell(ctx, (const int64_t[]){span.y, span.first, span.last}, 3);
    }
    case RS_VALUE_MATRIX: {
        rs_value row = rs_value_numbers(value->matrix->at[i], (size_t)value->matrix->size);
        return grade_cell_of(ctx, &row);
    }
    case RS_VALUE_RECORD:
        return i % 2 ? grade_cell_of(ctx, &value->cells[i / 2].value)
                     : grade_word(value->cells[i / 2].key);
    default:
        return grade_cell_of(ctx, &value->values[i]);
    }
}

static grade_cell items_of(rs_context *ctx, const rs_value *value, size_t count) {
    grade_cell *items = rs_work(ctx, count) ? rs_alloc(ctx, count + 1, sizeof *items) : NULL;
    if (!items) {
        return (grade_cell){0};
    }
    for (size_t i = 0; i < count; i++) {
        items[i] = item_of(ctx, value, i);
    }
    grade_cell cell = grade_list(items, count);
    cell.kind = value->kind == RS_VALUE_RECORD ? GRADE_RECORD : GRADE_LIST;
    return rs_ok(ctx) ? cell : (grade_cell){0};
}

grade_cell grade_cell_of(rs_context *ctx, const rs_value *value) {
    switch (value->kind) {
    case RS_VALUE_NONE:
        return (grade_cell){0};
    case RS_VALUE_BOOL:
        return grade_truth(value->truth);
    case RS_VALUE_NUMBER:
        return grade_number(value->number);
    case RS_VALUE_TEXT: {
        const char *word = value->text ? rs_copy_text(ctx, value->text, strlen(value->text)) : NULL;
        return word ? grade_word(word) : (grade_cell){0};
    }
    case RS_VALUE_POINT:
    case RS_VALUE_PIXEL:
        return item_of(ctx, value, 0);
    case RS_VALUE_MATRIX:
        return items_of(ctx, value, (size_t)value->matrix->size);
    case RS_VALUE_RECORD:
        return items_of(ctx, value, 2 * value->count);
    default:
        return items_of(ctx, value, value->count);
    }
}

bool grade_cells_point(const grade_cell *cells, size_t count, rs_point *point) {
    if (count < 2 || count > 3 || !grade_is_number(&cells[0]) || !grade_is_number(&cells[1]) ||
        !grade_is_number(&cells[count - 1])) {
        return false;
    }
    *point = (rs_point){cells[0].number, cells[1].number, count == 3 ? cells[2].number : rs_int(0)};
    return true;
}

bool grade_cell_point(const grade_cell *cell, rs_point *point) {
    return cell->kind == GRADE_LIST && grade_cells_point(cell->items, cell->count, point);
}

grade_cell grade_points_cell(rs_context *ctx, const rs_point *points, size_t count, bool spatial) {
    rs_value value = rs_value_points(points, count, spatial);
    return grade_cell_of(ctx, &value);
}

grade_cell grade_numbers_cell(rs_context *ctx, const rs_num *numbers, size_t count) {
    rs_value value = rs_value_numbers(numbers, count);
    return grade_cell_of(ctx, &value);
}

grade_cell grade_text_cell(rs_context *ctx, const char *text) {
    rs_value value = rs_value_text(text);
    return grade_cell_of(ctx, &value);
}

void grade_write_cell(api_writer *out, const grade_cell *cell) {
    if (grade_is_number(cell) && rs_is_finite(cell->number)) {
        api_write_num(out, cell->number);
    } else if (cell->kind == GRADE_TRUTH) {
        api_write_bool(out, cell->truth);
    } else if (cell->kind == GRADE_LIST) {
        api_open_array(out);
        for (size_t i = 0; i < cell->count; i++) {
            grade_write_cell(out, &cell->items[i]);
        }
        api_close_array(out);
    } else if (cell->kind == GRADE_RECORD) {
        api_open_object(out);
        for (size_t i = 0; i < cell->count; i += 2) {
            api_write_any_key(out, api_string_of(cell->items[i].word));
            grade_write_cell(out, &cell->items[i + 1]);
        }
        api_close_object(out);
    } else {
        api_write_text(out, cell->kind == GRADE_WORD ? cell->word : NULL);
    }
}

static const char *say_number(rs_context *ctx, const grade_cell *cell) {
    if (!rs_is_finite(cell->number)) {
        return "undefined";
    }
    if (cell->places > 0 && cell->places <= MOST_PLACES_SAID) {
        return rs_format(ctx, "%.*f", cell->places, rs_double(cell->number));
    }
    rs_text text = rs_num_text(cell->number);
    return rs_copy_text(ctx, text.text, strlen(text.text));
}

static const char *say_key(rs_context *ctx, const char *key) {
    char *words = (char *)rs_format(ctx, "%s", key);
    for (char *at = words; at && (at = strchr(at, '_'));) {
        *at = ' ';
    }
    return words ? words : "";
}

static const char *say_items(rs_context *ctx, const grade_cell *cell) {
    bool is_record = cell->kind == GRADE_RECORD;
    size_t most = is_record ? 2 * MOST_ITEMS_SAID : MOST_ITEMS_SAID;
    const char *text = "";
    for (size_t i = 0; text && i < cell->count && i < most; i++) {
        const char *before = !i ? "" : is_record && i % 2 ? " " : ", ";
        text = rs_format(ctx, "%s%s%s", text, before,
                         is_record && i % 2 == 0 ? say_key(ctx, cell->items[i].word)
                                                 : grade_say(ctx, &cell->items[i]));
    }
    return text ? rs_format(ctx, "(%s%s)", text, cell->count > most ? ", …" : "") : NULL;
}

const char *grade_say(rs_context *ctx, const grade_cell *cell) {
    const char *text = "nothing";
    if (cell && cell->kind == GRADE_NUMBER) {
        text = say_number(ctx, cell);
    } else if (cell && cell->kind == GRADE_TRUTH) {
        text = cell->truth ? "yes" : "no";
    } else if (cell && cell->kind == GRADE_WORD) {
        text = rs_format(ctx, "%s", api_quote(api_string_of(cell->word)).text);
    } else if (cell && cell->count) {
        text = say_items(ctx, cell);
    }
    return text ? text : "";
}

/* NOLINTEND(misc-no-recursion) */
