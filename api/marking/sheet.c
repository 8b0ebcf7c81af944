#include "api/marking/sheet.h"
#include "api/core/names.h"

#include <string.h>

const char *const grade_axes[] = {"x", "y", "z", "w", NULL};
static const char *const SPAN_COLUMNS[] = {"y", "first", "last", NULL};
static const char *const INDICES[] = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9", NULL};
static const grade_cell BLANK = {0};

size_t grade_part_count(const api_op *op) {
    size_t count = 0;
    while (op->results[count].key) {
        count++;
    }
    return GRADE_RESULTS + count;
}

int grade_part_index(const api_op *op, const char *key) {
    for (int i = 0; op->results[i].key; i++) {
        if (strcmp(op->results[i].key, key) == 0) {
            return GRADE_RESULTS + i;
        }
    }
    return GRADE_NO_PART;
}

int grade_picture_index(const api_op *op) {
    for (int i = 0; op->results[i].key; i++) {
        if (op->results[i].kind == RS_VALUE_PIXELS || op->results[i].kind == RS_VALUE_SPANS) {
            return GRADE_RESULTS + i;
        }
    }
    return GRADE_NO_PART;
}

int grade_column_index(const grade_part *part, const char *key) {
    for (int i = 0; part->columns && part->columns[i]; i++) {
        if (part->columns[i][0] == key[0] && strcmp(part->columns[i], key) == 0) {
            return i;
        }
    }
    return -1;
}

const grade_cell *grade_cell_at(const grade_part *part, const grade_row *row, const char *key) {
    int column = grade_column_index(part, key);
    return row && column >= 0 && (uint32_t)column < row->width ? &row->cells[column] : &BLANK;
}

static grade_part result_part(const api_column *result) {
    grade_part part = {.key = result->key};
    switch (result->kind) {
    case RS_VALUE_PIXELS:
        part.style = GRADE_PIXEL_SET;
        part.columns = grade_axes;
        break;
    case RS_VALUE_POINT:
    case RS_VALUE_POINTS:
    case RS_VALUE_PIXEL:
        part.columns = grade_axes;
        break;
    case RS_VALUE_SPANS:
        part.style = GRADE_SPAN_SET;
        part.columns = SPAN_COLUMNS;
        break;
    case RS_VALUE_MATRIX:
    case RS_VALUE_LIST:
        part.style = strcmp(result->key, "polygons") == 0 ? GRADE_POLYGONS : GRADE_IN_ORDER;
        part.columns = part.style == GRADE_POLYGONS ? grade_axes : INDICES;
        break;
    default:
        break;
    }
    return part;
}

grade_part *grade_parts_new(rs_context *ctx, const api_call *call) {
    size_t count = grade_part_count(call->op);
    const api_column *columns = call->algorithm->columns;
    size_t width = 0;
    while (columns && columns[width].key && width < GRADE_WIDEST) {
        width++;
    }
    grade_part *parts = rs_alloc_uncleared(ctx, count, sizeof *parts);
    const char **names = rs_alloc(ctx, width + 1, sizeof *names);
    if (!parts || !names) {
        return NULL;
    }
    for (size_t i = 0; i < width; i++) {
        names[i] = columns[i].key;
    }
    parts[GRADE_SETUP] = (grade_part){.key = "setup"};
    parts[GRADE_ROWS] = (grade_part){.key = "rows", .columns = names};
    for (size_t i = GRADE_RESULTS; i < count; i++) {
        parts[i] = result_part(&call->op->results[i - GRADE_RESULTS]);
    }
    return parts;
}

grade_part grade_part_like(const grade_part *part) {
    return (grade_part){.key = part->key,
                        .columns = part->columns,
                        .present = true,
                        .style = part->style,
                        .layout = part->layout,
                        .places = part->places};
}

static bool is_one_row(rs_value_kind kind, const grade_cell *value) {
    bool flat = value->count && value->items[0].kind != GRADE_LIST;
    return flat && kind != RS_VALUE_NUMBERS && kind != RS_VALUE_LIST;
}

/* The rows borrow the value's cells, which lie in scratch and have no other owner. */
bool grade_part_fill(rs_context *ctx, grade_part *part, rs_value_kind kind, grade_cell value) {
    part->present = true;
    part->count = 0;
    if (value.kind != GRADE_LIST) {
        return value.kind == GRADE_BLANK || grade_part_add_row(ctx, part, &value, 1);
    }
    if (is_one_row(kind, &value)) {
        return grade_part_add_row(ctx, part, value.items, value.count);
    }
    if (!rs_reserve(ctx, &part->items, &part->capacity, value.count, sizeof *part->items)) {
        return false;
    }
    for (; part->count < value.count; part->count++) {
        const grade_cell *item = &value.items[part->count];
        bool list = item->kind == GRADE_LIST;
        part->items[part->count] = (grade_row){.cells = (grade_cell *)(list ? item->items : item),
                                               .width = list ? item->count : 1,
                                               .source = (int32_t)part->count};
    }
    return true;
}

bool grade_part_set(rs_context *ctx, grade_part *part, const rs_value *value) {
    if (value->kind == RS_VALUE_PIXELS) {
        part->present = true;
        part->area = grade_area_of_pixels(ctx, value->pixels, value->count);
        return rs_ok(ctx);
    }
    if (value->kind == RS_VALUE_SPANS) {
        rs_span *spans = rs_copy(ctx, value->spans, value->count, sizeof *spans);
        part->area = grade_area_of_spans(ctx, spans, spans ? value->count : 0);
    }
    return grade_part_fill(ctx, part, value->kind, grade_cell_of(ctx, value)) && rs_ok(ctx);
}

bool grade_part_add_row(rs_context *ctx, grade_part *part, const grade_cell *cells, size_t width) {
    grade_row row = {rs_copy(ctx, cells, width, sizeof *cells), (uint32_t)width,
                     (int32_t)part->count};
    part->present = true;
    return row.cells && rs_work(ctx, width) && RS_PUSH(ctx, part, row);
}

bool grade_part_copy(rs_context *ctx, const grade_part *part, grade_part *copy) {
    grade_part made = grade_part_like(part);
    made.area = part->area;
    for (size_t i = 0; i < part->count; i++) {
        if (!grade_part_add_row(ctx, &made, part->items[i].cells, part->items[i].width)) {
            return false;
        }
        made.items[i].optional = part->items[i].optional;
        made.items[i].source = part->items[i].source;
    }
    *copy = made;
    return true;
}

bool grade_part_add_other(rs_context *ctx, grade_part *part, const grade_part *other) {
    while (part->other) {
        part = part->other;
    }
    part->other = rs_copy(ctx, other, 1, sizeof *other);
    return part->other != NULL;
}

const grade_part *grade_part_form(const grade_part *part, size_t form) {
    while (part && form--) {
        part = part->other;
    }
    return part;
}

static void flag_column(grade_part *part, size_t column, unsigned flags) {
    for (size_t i = 0; i < part->count; i++) {
        const grade_row *row = &part->items[i];
        for (size_t j = 0; j < row->width; j++) {
            row->cells[j].flags |= (uint8_t)(column == SIZE_MAX || column == j ? flags : 0);
        }
    }
}

void grade_part_flag(grade_part *part, const char *columns, unsigned flags) {
    for (; part; part = part->other) {
        if (!columns) {
            flag_column(part, SIZE_MAX, flags);
        }
        for (size_t i = 0; columns && part->columns && part->columns[i]; i++) {
            if (api_list_holds(columns, part->columns[i])) {
                flag_column(part, i, flags);
            }
        }
    }
}

static bool form_equal(const grade_part *a, const grade_part *b) {
    bool equal = a->count == b->count && grade_areas_equal(&a->area, &b->area);
    for (size_t i = 0; equal && i < a->count; i++) {
        const grade_row *row = &a->items[i];
        equal = row->width == b->items[i].width &&
                grade_cells_equal(row->cells, b->items[i].cells, row->width);
    }
    return equal;
}

bool grade_parts_equal(const grade_part *a, const grade_part *b, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const grade_part *first = &a[i];
        const grade_part *second = &b[i];
        while (first && second && form_equal(first, second)) {
            first = first->other;
            second = second->other;
        }
        if (first || second) {
            return false;
        }
    }
    return true;
}

bool grade_part_transpose(rs_context *ctx, const grade_part *part, grade_part *turned) {
    grade_part made = grade_part_like(part);
    grade_cell *cells = rs_alloc(ctx, part->count + 1, sizeof *cells);
    for (size_t j = 0; cells && part->count && j < part->items[0].width; j++) {
        for (size_t i = 0; i < part->count; i++) {
            cells[i] = j < part->items[i].width ? part->items[i].cells[j] : BLANK;
        }
        if (!grade_part_add_row(ctx, &made, cells, part->count)) {
            return false;
        }
    }
    *turned = made;
    return cells != NULL;
}

grade_cell grade_part_cell(rs_context *ctx, const grade_part *part) {
    grade_cell *rows = rs_alloc(ctx, part->count + 1, sizeof *rows);
    for (size_t i = 0; rows && i < part->count; i++) {
        rows[i] = grade_list(part->items[i].cells, part->items[i].width);
    }
    return rows ? grade_list(rows, part->count) : BLANK;
}

grade_part *grade_part_add_copy(rs_context *ctx, grade_part *part) {
    grade_part copy;
    if (!grade_part_copy(ctx, part, &copy) || !grade_part_add_other(ctx, part, &copy)) {
        return NULL;
    }
    while (part->other) {
        part = part->other;
    }
    return part;
}
