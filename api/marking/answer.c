/* An answer's JSON as parts of cells. */
#include "api/core/scan.h"
#include "api/marking/question.h"
#include "raster/sort.h"

#include <string.h>

enum { DEEPEST = 4, WORK_PER_CELL = 3, BYTES_PER_CELL = 3, FEWEST_CONSTANT_NUMBERS = 3 };
/* A word of the working is read again for each row that follows from it. No name is this long. */
enum { LONGEST_WORKING_WORD = 256 };

typedef struct reader {
    api_job *job;
    const api_question *question;
    grade_answer *answer;
    int places; /* the most so far in this part */
    bool in_working;
    bool in_label; /* a cell that only names its row */
    size_t number_count;
    rs_num first_number;
    bool numbers_differ;
} reader;

typedef enum reading { AS_NUMBERS, AS_WORDS, AS_FOUND, AS_RECORD } reading;

static reading reading_of(rs_value_kind kind) {
    if (kind == RS_VALUE_TEXT || kind == RS_VALUE_BOOL) {
        return AS_WORDS;
    }
    if (kind == RS_VALUE_RECORD) {
        return AS_RECORD;
    }
    return kind == RS_VALUE_LIST || kind == RS_VALUE_NONE ? AS_FOUND : AS_NUMBERS;
}

/* As a parameter where the line is parallel to an edge. */
static bool means_no_value(api_string text) {
    static const char *const WORDS[] = {"∞",    "-∞",   "−∞",       "+∞",        "inf",
                                        "-inf", "n/a",  "infinity", "-infinity", "undefined",
                                        "na",   "none", "nan",      "parallel"};
    for (size_t i = 0; text.text && i < RS_COUNT(WORDS); i++) {
        if (api_name_is(text, WORDS[i])) {
            return true;
        }
    }
    return false;
}

static bool read_word(const reader *in, const api_node *node, grade_cell *cell) {
    api_string word = api_node_string(node);
    if (in->in_working && word.length > LONGEST_WORKING_WORD) {
        word = api_trim(word);
        size_t length = word.length < LONGEST_WORKING_WORD ? word.length : LONGEST_WORKING_WORD;
        while (length < word.length && ((unsigned char)word.text[length] & 0xC0) == 0x80) {
            length--;
        }
        word.text = rs_copy_text(in->job->ctx, word.text, length);
    }
    *cell = grade_word(word.text);
    return word.text != NULL;
}

static bool read_scalar(reader *in, const api_node *node, reading as, grade_cell *cell) {
    api_string text = api_trim(api_node_string(node));
    api_cell_number number = {0};
    if (text.length && !api_may_read(in->job->ctx, text)) {
        return false;
    }
    bool is_number = api_parse_cell_number(in->job->ctx, node->json, &number);
    /* A text may be one sign. In the working, a dash is a blank. */
    bool is_sign = text.length == 1 && (text.text[0] != '-' || !in->in_working);
    bool is_word = !number.blank || is_sign || !(text.length || in->in_working);
    if (text.text && (as == AS_WORDS ? is_word : as != AS_NUMBERS && !is_number)) {
        return read_word(in, node, cell);
    }
    if (!is_number) {
        return means_no_value(text) || api_fail_unreadable(in->job, node, "%s is not a number",
                                                           api_describe(node->json).text);
    }
    if (!number.blank) {
        *cell = grade_number(number.value);
        cell->places = (int8_t)(number.places < INT8_MAX ? number.places : INT8_MAX);
        in->places = cell->places > in->places ? cell->places : in->places;
    }
    return true;
}

/* NOLINTBEGIN(misc-no-recursion): held to DEEPEST */

static bool read_cell(reader *in, const api_node *node, reading as, int depth, grade_cell *cell);

static bool read_record(reader *in, const api_node *node, int depth, grade_cell *items) {
    const char *key = NULL;
    const json_t *value = NULL;
    json_object_foreach ((json_t *)node->json, key, value) {
        *items++ = grade_word(key);
        if (!read_cell(in, &(api_node){value, node, key, 0}, AS_FOUND, depth, items++)) {
            return false;
        }
    }
    return true;
}

static size_t axes_of(const json_t *object) {
    size_t count = json_object_get(object, "z") ? 3 : 2;
    bool point = json_object_get(object, "x") && json_object_get(object, "y");
    return point && json_object_size(object) == count ? count : 0;
}

static bool read_items(reader *in, const api_node *node, reading as, int depth, grade_cell *cell) {

    size_t axes = json_is_object(node->json) && as != AS_RECORD ? axes_of(node->json) : 0;
    bool record = json_is_object(node->json) && !axes;
    size_t count = record ? 2 * json_object_size(node->json) : axes + json_array_size(node->json);
    if (depth > DEEPEST || (record && as == AS_NUMBERS)) {
        return api_fail_unreadable(in->job, node, "found %s; expected a number or a point",
                                   api_describe(node->json).text);
    }
    grade_cell *items = rs_alloc(in->job->ctx, count + 1, sizeof *items);
    if (!items || !rs_work(in->job->ctx, count * WORK_PER_CELL)) {
        return false;
    }
    in->answer->size += count * BYTES_PER_CELL;
    *cell = grade_list(items, count);
    if (record) {
        cell->kind = GRADE_RECORD;
        return read_record(in, node, depth, items);
    }
    for (size_t i = 0; i < count; i++) {
        api_node item = axes ? api_child(node, grade_axes[i]) : api_item(node, i);
        if (!read_cell(in, &item, as, depth, &items[i])) {
            return false;
        }
    }
    return true;
}

static bool read_cell(reader *in, const api_node *node, reading as, int depth, grade_cell *cell) {
    *cell = (grade_cell){0};
    if (json_is_integer(node->json) && json_integer_value(node->json) != INT64_MIN) {
        *cell = grade_int(json_integer_value(node->json));
    } else if (json_is_array(node->json) || json_is_object(node->json)) {
        return read_items(in, node, as, depth + 1, cell);
    } else if (json_is_boolean(node->json) && as != AS_NUMBERS) {
        *cell = grade_truth(json_is_true(node->json));
    } else if (node->json && !json_is_null(node->json)) {
        if (!read_scalar(in, node, as, cell)) {
            return false;
        }
    }
    if (grade_is_number(cell) && !in->in_label && !in->numbers_differ) {
        in->first_number = in->number_count++ ? in->first_number : cell->number;
        in->numbers_differ = !rs_equal(in->first_number, cell->number);
    }
    return true;
}

/* NOLINTEND(misc-no-recursion) */

bool grade_read_value(api_job *job, const api_node *node, grade_cell *cell) {
    const char *text = json_string_value(node->json);
    bool is_code = text && strlen(text) > 1 && strspn(text, "01") == strlen(text);
    reader in = {job, .answer = &(grade_answer){0}};
    return read_cell(&in, node, is_code ? AS_WORDS : AS_FOUND, 0, cell);
}

static bool read_row(reader *in, const api_node *node, size_t width, grade_cell *cells) {
    const grade_part *rows = &in->answer->parts[GRADE_ROWS];
    const api_column *columns = in->question->call.algorithm->columns;
    if (!json_is_object(node->json)) {
        return api_fail_unreadable(in->job, node, "found %s; expected a row of named cells",
                                   api_describe(node->json).text);
    }
    json_t *object = (json_t *)node->json;
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        api_node cell = {json_object_iter_value(at), node, json_object_iter_key(at), 0};
        int i = grade_column_index(rows, cell.key);
        if (i < 0 || strcmp(cell.key, "k") == 0) {
            continue;
        }
        /* Edges have names as well as numbers. */
        reading as = strcmp(cell.key, "active") == 0 ? AS_FOUND : reading_of(columns[i].kind);
        in->in_label = columns[i].role == API_GIVEN;
        if (!read_cell(in, &cell, as, 0, &cells[i])) {
            return false;
        }
        in->in_label = false;
        in->answer->listed |= 1U << i;
        in->answer->used |= (uint32_t)(cells[i].kind != GRADE_BLANK) << i;
    }
    return rs_work(in->job->ctx, width * WORK_PER_CELL);
}

static bool read_rows(reader *in, const api_node *node) {
    grade_part *rows = &in->answer->parts[GRADE_ROWS];
    size_t count = json_array_size(node->json);
    size_t width = 0;
    while (rows->columns[width]) {
        width++;
    }
    if (!json_is_array(node->json)) {
        return api_fail_unreadable(in->job, node, "found %s; expected a list of rows",
                                   api_describe(node->json).text);
    }
    grade_cell *cells = rs_alloc(in->job->ctx, count * width + 1, sizeof *cells);
    in->answer->size += count * width * BYTES_PER_CELL;
    rows->items = rs_alloc_uncleared(in->job->ctx, count, sizeof *rows->items);
    const json_t *first = json_object_get(json_array_get(node->json, 0), "k");
    size_t start = json_integer_value(first) == 1;
    in->answer->is_numbered = true;
    for (size_t i = 0; cells && rows->items && i < count; i++) {
        api_node row = api_item(node, i);
        const json_t *k = json_object_get(row.json, "k");
        in->answer->is_numbered &= json_is_integer(k) && (size_t)json_integer_value(k) == start + i;
        rows->items[i] = (grade_row){cells + i * width, (uint32_t)width, (int32_t)i, false};
        if (!read_row(in, &row, width, rows->items[i].cells)) {
            return false;
        }
    }
    rows->present = in->answer->used != 0;
    rows->count = rows->capacity = rows->present ? count : 0;
    return rs_ok(in->job->ctx);
}

/* One row, under the student's own names. */
static bool read_setup(reader *in, const api_node *node) {
    rs_context *ctx = in->job->ctx;
    grade_part *setup = &in->answer->parts[GRADE_SETUP];
    size_t count = json_object_size(node->json);
    if (!json_is_object(node->json) || count > GRADE_WIDEST) {
        return api_fail_unreadable(in->job, node, "found %s; expected at most %d named values",
                                   api_describe(node->json).text, GRADE_WIDEST);
    }
    grade_cell cells[GRADE_WIDEST];
    const char **names = rs_alloc(ctx, count + 1, sizeof *names);
    const char *key = NULL;
    const json_t *value = NULL;
    size_t width = 0;
    json_object_foreach ((json_t *)node->json, key, value) {
        reading as = strncmp(key, "outcode", strlen("outcode")) == 0 ? AS_WORDS : AS_FOUND;
        if (!names || !read_cell(in, &(api_node){value, node, key, 0}, as, 0, &cells[width])) {
            return false;
        }
        names[width++] = key;
    }
    setup->columns = names;
    return !width || grade_part_add_row(ctx, setup, cells, width);
}

bool grade_row_span(const grade_part *part, const grade_row *row, rs_span *span) {
    size_t width = part->style == GRADE_SPAN_SET ? 3 : 2;
    const grade_cell *cells = row->cells;
    if (row->width != width || !grade_is_pixel_number(&cells[0]) ||
        !grade_is_pixel_number(&cells[1]) || !grade_is_pixel_number(&cells[width - 1])) {
        return false;
    }
    *span = width == 3 ? (rs_span){cells[0].number.top, cells[1].number.top, cells[2].number.top}
                       : (rs_span){cells[1].number.top, cells[0].number.top, cells[0].number.top};
    return true;
}

bool grade_part_cover(rs_context *ctx, grade_part *part) {
    rs_span *spans = rs_alloc_uncleared(ctx, part->count, sizeof *spans);
    size_t count = 0;
    for (size_t i = 0; spans && i < part->count; i++) {
        count += grade_row_span(part, &part->items[i], &spans[count]);
    }
    uint64_t listed = 0;
    for (size_t i = 0; i < count; i++) {
        listed += (uint64_t)rs_most(spans[i].last - spans[i].first + 1, 1);
    }
    part->non_pixels = part->count - count;
    part->area = grade_area_of_spans(ctx, spans, count);
    part->overlaps = listed != part->area.pixels;
    return rs_ok(ctx);
}

static int row_order(const void *first, const void *second) {
    const grade_row *a = first;
    const grade_row *b = second;
    for (size_t i = 0; i < 2; i++) {
        int order = rs_compare(a->cells[i].number, b->cells[i].number);
        if (order) {
            return order;
        }
    }
    return (a->source > b->source) - (a->source < b->source);
}

static bool read_result(reader *in, const api_node *node, rs_value_kind kind, grade_part *part) {
    rs_context *ctx = in->job->ctx;
    grade_cell value;
    if (!read_cell(in, node, part->style == GRADE_POLYGONS ? AS_NUMBERS : reading_of(kind), 0,
                   &value) ||
        !grade_part_fill(ctx, part, kind, value)) {
        return false;
    }
    if (part->style != GRADE_PIXEL_SET && part->style != GRADE_SPAN_SET) {
        return true;
    }
    bool spans = part->style == GRADE_SPAN_SET;
    for (size_t i = 0; i < part->count; i++) {
        if (part->items[i].width != (spans ? 3 : 2)) {
            return api_fail_unreadable(in->job, &(api_node){NULL, node, NULL, i}, "expected %s",
                                       spans ? "[y, first x, last x]" : "a pixel, as [x, y]");
        }
    }
    if (!grade_part_cover(ctx, part)) {
        return false;
    }
    return !spans || part->non_pixels ||
           rs_sort(ctx, part->items, part->count, sizeof *part->items, row_order);
}

static bool read_member(reader *in, const api_node *node, const api_marking *marking) {
    const api_op *op = in->question->call.op;
    grade_answer *answer = in->answer;
    int index = strcmp(node->key, "rows") == 0    ? GRADE_ROWS
                : strcmp(node->key, "setup") == 0 ? GRADE_SETUP
                                                  : grade_part_index(op, node->key);
    if (index != GRADE_NO_PART) {
        in->places = 0;
        in->in_working = index < GRADE_RESULTS;
        bool read = index >= GRADE_RESULTS
                        ? read_result(in, node, op->results[index - GRADE_RESULTS].kind,
                                      &answer->parts[index])
                        : json_is_null(node->json) ||
                              (index == GRADE_ROWS ? read_rows : read_setup)(in, node);
        answer->parts[index].places = in->places;
        return read;
    }
    int picture = grade_picture_index(op);
    if (json_is_null(node->json) || strcmp(node->key, "claims") == 0) {
        return true;
    }
    if (picture != GRADE_NO_PART && strcmp(node->key, "png") == 0) {
        return grade_read_png(in->job, node, &in->question->usual.parts[picture].area,
                              marking->origin, answer);
    }
    if (picture != GRADE_NO_PART && strcmp(node->key, "pixels") == 0) {
        answer->picture =
            (grade_part){.key = "pixels", .columns = grade_axes, .style = GRADE_PIXEL_SET};
        return read_result(in, node, RS_VALUE_PIXELS, &answer->picture);
    }
    return api_fail_unreadable(in->job, node, "an answer to \"%s\" has no such part", op->name);
}

bool grade_read_answer(api_job *job, const api_question *question, const api_node *node,
                       const api_marking *marking, grade_answer *answer) {
    *answer = (grade_answer){.parts = grade_parts_new(job->ctx, &question->call), .empty = true};
    if (!answer->parts ||
        !api_read_answer(job, node, &question->call, question->node.json, &answer->reading)) {
        return false;
    }
    answer->node = *node;
    answer->node.json = answer->reading.object;
    reader in = {job, question, answer, 0};
    const char *key = NULL;
    const json_t *value = NULL;
    json_object_foreach ((json_t *)answer->node.json, key, value) {
        if (!read_member(&in, &(api_node){value, node, key, 0}, marking)) {
            return false;
        }
    }
    for (size_t i = 0; i < question->part_count; i++) {
        answer->empty &= !answer->parts[i].present;
    }
    answer->is_constant = in.number_count >= FEWEST_CONSTANT_NUMBERS && !in.numbers_differ;
    answer->empty &= !answer->picture.present;
    answer->size += answer->picture.area.count * BYTES_PER_CELL;
    if (json_string_length(node->json) > answer->size) {
        answer->size = json_string_length(node->json);
    }
    return grade_settle_working(job->ctx, question, marking, answer);
}
