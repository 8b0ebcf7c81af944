/* Brings the rows of an answer to the form in which the marker finds what is asked. */
#include "api/reading/asked/asked.h"

enum { MOST_ROWS = 5000, MOST_RECORDS = 128 };

json_t *read_row_at(reader *r, json_t *rows, size_t index) {
    if (index >= MOST_ROWS) {
        api_fail_limit(r->job, r->node, "give row %zu and those after it as a table", index);
    }
    while (json_array_size(rows) <= index && rs_work(r->ctx, 10)) {
        read_append(r, rows, json_object());
    }
    return rs_ok(r->ctx) ? json_array_get(rows, index) : NULL;
}

uint32_t read_asked_columns(const reader *r) {
    uint32_t columns = 0;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        const api_asked *part = &r->call->ask.items[i];
        columns |= part->place == API_IN_ROWS ? part->columns : 0;
    }
    return columns;
}

bool read_is_asked_column(const reader *r, const char *key) {
    const api_column *column = read_column(r, key);
    return column && read_asked_columns(r) >> (column - r->call->algorithm->columns) & 1;
}

static bool is_asked_row(const reader *r, size_t row) {
    bool asked = false;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        const api_asked *part = &r->call->ask.items[i];
        asked |= part->place == API_IN_ROWS && api_asks_for_item(part, row);
    }
    return asked;
}

/* One past the last row that `at` picks; 0 if rows are asked for in any other way too. */
static size_t end_of_picks(const reader *r) {
    size_t end = 0;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        const api_asked *part = &r->call->ask.items[i];
        if (part->place == API_IN_ROWS && !part->at.count) {
            return 0;
        }
        if (part->place == API_IN_ROWS && api_asked_end(part) > end) {
            end = api_asked_end(part);
        }
    }
    return end;
}

/* Rows with gaps could be lined up anywhere, so of those only the asked ones are kept. */
static json_t *rows_told(reader *r) {
    json_t *rows = api_own(r->job, json_array());
    size_t count = json_array_size(r->told);
    size_t end = end_of_picks(r);
    bool is_whole = count >= end;
    for (size_t i = 0; i < count && rs_work(r->ctx, 1); i++) {
        is_whole &= json_object_size(json_array_get(r->told, i)) > 0;
    }
    for (size_t i = 0; rows && i < count && rs_work(r->ctx, r->call->ask.count); i++) {
        if (is_whole || is_asked_row(r, i)) {
            read_append(r, rows, json_incref(json_array_get(r->told, i)));
        }
    }
    size_t filled = json_array_size(rows);
    while (filled && !json_object_size(json_array_get(rows, filled - 1))) {
        json_array_remove(rows, --filled);
    }
    return rows;
}

static bool holds_asked_columns(const reader *r, const json_t *row, const json_t *wanted) {
    const char *key = NULL;
    json_t *value = NULL;
    bool holds = true;
    json_object_foreach ((json_t *)wanted, key, value) {
        holds &= json_object_get(row, key) || !read_is_asked_column(r, key);
    }
    return holds;
}

static void add_cells(reader *r, json_t *rows, const json_t *told) {
    for (size_t i = 0; i < json_array_size(told) && rs_work(r->ctx, 20); i++) {
        const char *key = NULL;
        json_t *value = NULL;
        json_t *row = read_row_at(r, rows, i);
        json_object_foreach (json_array_get(told, i), key, value) {
            (void)(json_object_get(row, key) || read_set(r, row, key, json_incref(value)));
        }
    }
}

/* Rows that other passes made stay, unless they lack what is asked or may stand elsewhere. */
static void place_told_rows(reader *r) {
    json_t *told = json_array_size(r->told) ? rows_told(r) : NULL;
    json_t *rows = json_object_get(r->object, "rows");
    const json_t *first = json_array_get(rows, 0);
    size_t count = json_array_size(told);
    if (rows && json_array_size(r->told) && end_of_picks(r) && !r->table) {
        json_object_del(r->object, "rows");
        rows = NULL;
    }
    if (!count || (rows && holds_asked_columns(r, first, json_array_get(told, count - 1)))) {
        return;
    }
    if (rows && (count == json_array_size(rows) || r->table)) {
        add_cells(r, rows, told);
    } else {
        read_set(r, r->object, "rows", json_incref(told));
    }
}

/* Whole numbers under x and y are the pixels, where only those are asked for. */
static void take_points_as_pixels(reader *r, json_t *rows) {
    static const char *const KEYS[][2] = {{"x", "px"}, {"y", "py"}};
    for (size_t axis = 0; axis < 2; axis++) {
        const char *exact = KEYS[axis][0];
        const char *pixel = KEYS[axis][1];
        bool are_pixels = read_is_asked_column(r, pixel) && !read_is_asked_column(r, exact);
        for (size_t i = 0; are_pixels && i < json_array_size(rows) && rs_work(r->ctx, 10); i++) {
            const json_t *row = json_array_get(rows, i);
            are_pixels =
                json_is_integer(json_object_get(row, exact)) && !json_object_get(row, pixel);
        }
        for (size_t i = 0; are_pixels && i < json_array_size(rows) && rs_work(r->ctx, 20); i++) {
            json_t *row = json_array_get(rows, i);
            read_set(r, row, pixel, json_incref(json_object_get(row, exact)));
            json_object_del(row, exact);
        }
    }
}

/* Where each row is one pixel of the result, a list that starts as the rows do gives their order.
 */
static void take_pixels_as_rows(reader *r) {
    const json_t *pixels = r->list ? json_object_get(r->object, r->list->key) : NULL;
    if (!pixels || r->is_member || json_array_size(r->told) || json_object_get(r->object, "rows") ||
        !read_is_asked_column(r, "x") || !read_is_asked_column(r, "y") || read_column(r, "px") ||
        read_facts(r)->row_count != read_facts(r)->pixel_count) {
        return;
    }
    read_value first = read_value_of_json(r->ctx, json_array_get(pixels, 0));
    const double start[] = {api_fact_number(read_facts(r), API_IN_ROWS, "x", 0),
                            api_fact_number(read_facts(r), API_IN_ROWS, "y", 0)};
    size_t count = read_fits(&first, start, 2) ? json_array_size(pixels) : 0;
    for (size_t i = 0; i < count && i < MOST_ROWS && rs_ok(r->ctx); i++) {
        json_t *row = read_row_at(r, r->told, i);
        read_set(r, row, "x", json_incref(json_array_get(json_array_get(pixels, i), 0)));
        read_set(r, row, "y", json_incref(json_array_get(json_array_get(pixels, i), 1)));
    }
}

/* A short table's own numbers may say that its rows are not those that `at` picks. */
static void drop_other_rows(reader *r, json_t *rows) {
    size_t end = read_column(r, "region") ? 0 : end_of_picks(r);
    const json_t *start = json_object_get(json_array_get(rows, 0), "k");
    if (!end || !json_is_integer(start) || json_array_size(rows) >= end) {
        return;
    }
    for (size_t i = 0; i < json_array_size(rows) && rs_work(r->ctx, 40); i++) {
        json_t *row = json_array_get(rows, i);
        json_int_t k = json_integer_value(json_object_get(row, "k"));
        if (k < 0 || !(is_asked_row(r, (size_t)k) || (k && is_asked_row(r, (size_t)k - 1)))) {
            json_object_clear(row);
        }
    }
}

const api_asked *read_part_of_records(reader *r) {
    const api_facts *facts = r->call->ask.count ? read_facts(r) : r->facts;
    for (size_t i = 0; i < facts->setup.count; i++) {
        const api_asked *part = api_ask_find(r->call, API_IN_SETUP, facts->setup.items[i].key);
        if (part && facts->setup.items[i].kind == RS_VALUE_LIST) {
            return part;
        }
    }
    return NULL;
}

json_t *read_records_of(reader *r, const api_asked *part) {
    json_t *setup = read_part(r, "setup", json_object);
    if (!json_object_get(setup, part->key)) {
        read_set(r, setup, part->key, json_array());
    }
    return json_object_get(setup, part->key);
}

/* How many of its values the solution's record at this index has. */
static size_t likeness(reader *r, json_t *record, int index) {
    const char *key = NULL;
    json_t *cell = NULL;
    size_t same = 0;
    json_object_foreach (record, key, cell) {
        const api_fact *due = api_fact_find(read_facts(r), API_IN_SETUP, key, index);
        rs_mark mark = rs_scratch_mark(r->ctx);
        read_value value = read_value_of_json(r->ctx, cell);
        same += due && due->count == 1 && read_fits(&value, due->at, 1);
        rs_scratch_release(r->ctx, mark);
    }
    return same;
}

/* Records may be listed in any order, so each that is the solution's takes its place there. */
static void sort_records(reader *r, json_t *records) {
    size_t count = json_array_size(records);
    for (size_t at = 0; count <= MOST_RECORDS && at < count; at++) {
        for (size_t i = 0; i < count && rs_work(r->ctx, 20); i++) {
            json_t *record = json_array_get(records, i);
            json_t *held = json_array_get(records, at);
            if (json_is_object(record) && i != at &&
                likeness(r, record, (int)at) == json_object_size(record) &&
                likeness(r, record, (int)i) < json_object_size(record)) {
                json_incref(held);
                json_array_set(records, at, record);
                json_array_set_new(records, i, held);
                break;
            }
        }
    }
}

void read_settle_asked(reader *r) {
    const api_asked *part = read_part_of_records(r);
    json_t *rows = json_object_get(r->object, "rows");
    take_points_as_pixels(r, rows);
    drop_other_rows(r, rows);
    if (!r->has_sections) {
        take_pixels_as_rows(r);
    }
    place_told_rows(r);
    if (part) {
        sort_records(r, json_object_get(json_object_get(r->object, "setup"), part->key));
    }
}
