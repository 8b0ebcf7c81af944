/* Object answers. A part that is in form already is only looked over. Any other is written out as a
 * student would type it, and read as that. */
#include "api/formats/text.h"
#include "api/reading/reader.h"

/* How deep a value lies in the text that is written for it. Each list within a list adds one. */
enum { ON_ITS_OWN, IN_CELL, IN_LIST, DEEPEST = 4 };

/* "50 µs" is not 50, nor "307,200" a decimal. */
static bool may_have_unit(const reader *r, const api_column *column, const char *text) {
    const api_term *term = r->vocabulary->terms;
    while (term->key && !(term->use & API_UNITS && strcmp(term->key, column->key) == 0)) {
        term++;
    }
    return (term->key || r->vocabulary->has_large_numbers) && text[strspn(text, "0123456789+-./e")];
}

static bool string_is_in_form(const reader *r, const api_column *column, const char *text,
                              bool in_row) {
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        bool is_for_column = term->use & API_WORDS && strcmp(term->key, column->key) == 0;
        if (is_for_column && api_holds_word(r->ctx, api_string_of(text), term->names)) {
            /* Of the words for a value, the first is its own. */
            return strncmp(term->names, text, strcspn(term->names, " ")) == 0 && !strchr(text, ' ');
        }
    }
    if (column->kind == RS_VALUE_NUMBER) {
        return *text && (in_row ||
                         (api_holds_digit(api_string_of(text)) && !may_have_unit(r, column, text)));
    }
    /* An empty result is an answer, as what a window leaves of a text may be. */
    return (*text || !in_row) && column->kind == RS_VALUE_TEXT;
}

static bool holds_only_lists(const json_t *value) {
    for (size_t i = 0; i < json_array_size(value); i++) {
        if (!json_is_array(json_array_get(value, i))) {
            return false;
        }
    }
    return true;
}

static bool value_is_in_form(const reader *r, const api_column *column, const json_t *value,
                             bool in_row) {
    if (json_is_string(value)) {
        return string_is_in_form(r, column, json_string_value(value), in_row);
    }
    if (json_is_object(value)) {
        return column->kind == RS_VALUE_RECORD;
    }
    if (column->kind == RS_VALUE_MATRIX) {
        return (in_row || !json_is_null(value)) && !json_is_string(json_array_get(value, 0));
    }
    bool holds_points = column->kind == RS_VALUE_POINTS || column->kind == RS_VALUE_PIXELS;
    return !holds_points || holds_only_lists(value);
}

static bool rows_are_in_form(const reader *r, const api_column *columns, const json_t *rows) {
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        if (!json_is_object(row) || !rs_work(r->ctx, 3 * json_object_size(row))) {
            return false;
        }
        for (void *at = json_object_iter(row); at; at = json_object_iter_next(row, at)) {
            const api_column *column = api_find_column(columns, json_object_iter_key(at));
            const json_t *value = json_object_iter_value(at);
            if (!column || (!json_is_integer(value) && !value_is_in_form(r, column, value, true))) {
                return false;
            }
        }
    }
    return json_is_array(rows);
}

static bool polygons_are_in_form(const json_t *polygons) {
    const json_t *first = json_array_get(polygons, 0);
    const json_t *vertex = json_array_get(first, 0);
    bool first_is_polygon = json_is_array(first) && (!vertex || json_is_array(vertex));
    return json_is_array(polygons) && (!first || first_is_polygon);
}

/* A program lists a filled shape pixel by pixel. */
static bool lists_filled_pixels(const api_call *call, api_string name) {
    return api_name_is(name, "pixels") && call->op->results->kind == RS_VALUE_SPANS &&
           !api_find_column(call->op->results, "pixels");
}

static bool part_is_in_form(const reader *r, const char *key, const json_t *value) {
    const api_call *call = r->call;
    if (lists_filled_pixels(call, api_string_of(key))) {
        return json_is_array(value) && holds_only_lists(value);
    }
    const api_column *result = api_find_column(call->op->results, key);
    if (result) {
        return strcmp(key, "polygons") == 0 ? polygons_are_in_form(value)
                                            : value_is_in_form(r, result, value, false);
    }
    if (strcmp(key, "rows") == 0) {
        return rows_are_in_form(r, call->algorithm->columns, value);
    }
    if (strcmp(key, "setup") == 0) {
        return json_is_object(value);
    }
    if (strcmp(key, "claims") == 0) {
        return json_is_array(value);
    }
    return strcmp(key, "png") == 0;
}

/* A decimal comma must not part a list, nor a tab or a line end a cell. */
static void put_string(api_text *out, const json_t *string, int depth) {
    api_cell_number number;
    bool is_number = depth >= IN_LIST && api_parse_cell_number(out->ctx, string, &number);
    for (const char *at = json_string_value(string); *at && rs_work(out->ctx, 1); at++) {
        if (is_number && *at == ',') {
            api_put(out, ".");
        } else if (depth != ON_ITS_OWN && api_is_among(*at, "\t\r\n")) {
            api_put(out, " ");
        } else {
            api_put(out, (char[]){*at, 0});
        }
    }
}

/* NULL if there is none. */
static const json_t *coordinate_of(const json_t *point, size_t axis) {
    return api_child(&(api_node){.json = point}, (char[]){"xyz"[axis], '\0'}).json;
}

/* {"x": 1, "y": 2} as [1, 2], and any other object as "name = value" on each line.
 * NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it */
static void put_as_typed(api_text *out, const json_t *value, int depth) {
    const char *key = NULL;
    json_t *member = NULL;
    bool is_list = json_is_array(value);
    rs_work(out->ctx, 10);
    if (json_is_string(value)) {
        put_string(out, value, depth);
    } else if (json_is_number(value)) {
        api_put(out, rs_num_decimal(rs_decimal(json_number_value(value))).text);
    } else if (json_is_boolean(value)) {
        api_put(out, json_is_true(value) ? "true" : "false");
    } else if (depth == ON_ITS_OWN && json_is_object(value) && !coordinate_of(value, 0)) {
        json_object_foreach ((json_t *)value, key, member) {
            api_put_format(out, "%s = ", key);
            put_as_typed(out, member, IN_CELL);
            api_put(out, "\n");
        }
    } else if (depth <= DEEPEST && (is_list || json_is_object(value))) {
        size_t count = is_list ? json_array_size(value) : 2 + (coordinate_of(value, 2) != NULL);
        api_put(out, "[");
        for (size_t i = 0; i < count && rs_ok(out->ctx); i++) {
            api_put(out, i ? ", " : "");
            put_as_typed(out, is_list ? json_array_get(value, i) : coordinate_of(value, i),
                         depth < IN_LIST ? IN_LIST : depth + 1);
        }
        api_put(out, "]");
    }
}

/* json_object_update_missing does not say when memory runs out. */
static bool add_missing(reader *r, json_t *to, json_t *from) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (from, key, value) {
        if (!json_object_get(to, key) && !read_set(r, to, key, json_incref(value))) {
            return false;
        }
    }
    return true;
}

/* A list of objects is a table under all their keys. */
static void put_as_table(reader *r, api_text *out, const json_t *rows) {
    json_t *keys = api_own(r->job, json_object());
    const char *key = NULL;
    json_t *value = NULL;
    for (size_t i = 0; keys && i < json_array_size(rows) && rs_work(r->ctx, 100); i++) {
        json_t *row = json_array_get(rows, i);
        if (!json_is_object(row) ||
            json_object_size(keys) + json_object_size(row) > 2 * (size_t)READ_MOST_COLUMNS) {
            api_fail_unreadable(
                r->job, r->node,
                "row %zu: found %s; expected an object with at most %d keys, like the first row", i,
                api_describe(row).text, READ_MOST_COLUMNS);
            return;
        }
        add_missing(r, keys, row);
    }
    if (!rs_ok(r->ctx)) {
        return;
    }
    json_object_foreach (keys, key, value) {
        rs_work(r->ctx, 10);
        api_put(out, "| ");
        api_put(out, key);
    }
    api_put(out, " |\n");
    for (size_t i = 0; i < json_array_size(rows) && rs_ok(r->ctx); i++) {
        json_object_foreach (keys, key, value) {
            api_put(out, "| ");
            put_as_typed(out, json_object_get(json_array_get(rows, i), key), IN_CELL);
        }
        api_put(out, " |\n");
    }
    r->of_object = true;
}

/* One item to a line, and one cell of a row to a tab. */
static void put_as_lines(api_text *out, const json_t *list) {
    for (size_t i = 0; i < json_array_size(list) && rs_ok(out->ctx); i++) {
        const json_t *item = json_array_get(list, i);
        for (size_t j = 0; j < json_array_size(item); j++) {
            api_put(out, j ? "\t" : "");
            put_as_typed(out, json_array_get(item, j), IN_CELL);
        }
        put_as_typed(out, json_is_array(item) ? NULL : item, ON_ITS_OWN);
        api_put(out, "\n");
    }
}

/* Whether a list's item is a row, as [0, 9, -8] is, or text such as "(1, 2)". */
static bool needs_own_line(const reader *r, const json_t *item) {
    if (json_is_string(item)) {
        return strpbrk(json_string_value(item), r->announced == r->matrix ? "(, " : "(,") != NULL;
    }
    bool expects_points = !r->matrix && r->list && r->list->kind != RS_VALUE_SPANS;
    bool is_longer_than_point =
        json_array_size(item) > 2 && !json_is_array(json_array_get(item, 0));
    return !r->announced && expects_points && is_longer_than_point;
}

bool read_as_typed(reader *r, const json_t *value) {
    api_text out = {.ctx = r->ctx};
    const json_t *first = json_array_get(value, 0);
    bool needs_name = r->announced && r->announced != r->list && r->announced != r->matrix;
    if (needs_name && !json_is_object(value)) {
        api_put_format(&out, "%s: ", r->announced->key);
    }
    if (json_is_object(first) && !r->announced) {
        put_as_table(r, &out, value);
    } else if (needs_own_line(r, first)) {
        put_as_lines(&out, value);
    } else {
        put_as_typed(&out, value, ON_ITS_OWN);
    }
    const char *text = api_text_take(&out);
    return text && read_typed(r, api_string_of(text));
}

static bool fail_unknown_part(const reader *r, const api_node *node) {
    if (api_ask_find(r->call, API_IN_SETUP, node->key)) {
        return api_fail_unreadable(r->job, node,
                                   "it belongs in `setup`, as {\"setup\": {\"%s\": …}}", node->key);
    }
    api_names names = {.wanted = api_string_of(node->key)};
    api_names_add(&names, "setup");
    api_names_add(&names, "rows");
    for (const api_column *result = r->call->op->results; result->key; result++) {
        api_names_add(&names, result->key);
    }
    api_names_add(&names, "claims");
    api_names_add(&names, "png");
    return api_fail_unreadable(r->job, node, "an answer has no such part. %s",
                               api_names_advice(&names));
}

/* "Composite-Matrix" is "compositematrix". Empty if it is too long. */
static read_name name_of_key(rs_context *ctx, api_string key) {
    read_name name = {{0}};
    size_t length = 0;
    for (size_t at = 0; at < key.length && api_may_scan(ctx, at); at++) {
        char letter = key.text[at];
        if (api_is_letter(letter) || api_is_digit(letter) || api_is_among(letter, "+/,'")) {
            if (length + 1 == sizeof name.text) {
                return (read_name){{0}};
            }
            name.text[length++] = api_lower(letter);
        }
    }
    return name;
}

/* Names that say which result is meant as a key, though among working they would not. */
static const char *result_by_other_key(const reader *r, const char *name) {
    static const struct {
        const char *key, *names;
    } OTHER_KEYS[] = {
        {"matrix", "m composite compositematrix combinedmatrix transformmatrix "
                   "transformationmatrix projectionmatrix"},
        {"pixels", "pixel points plot pixellist plottedpoints quadrant firstquadrant"},
        {"points", "images"},
        {"polygons", "polygon points vertices clippedpolygon"},
    };
    const api_column *results = r->call->op->results;
    if (api_find_column(results, name)) {
        return api_find_column(results, name)->key;
    }
    for (size_t i = 0; i < RS_COUNT(OTHER_KEYS); i++) {
        if (api_list_holds(OTHER_KEYS[i].names, name) &&
            api_find_column(results, OTHER_KEYS[i].key)) {
            return OTHER_KEYS[i].key;
        }
    }
    return api_list_holds("points point vertices pixels", name) && r->list ? r->list->key : NULL;
}

static const char *key_of_part(reader *r, api_string name) {
    static const char *const KEYS[] = {"rows", "setup", "claims", "png"};
    read_meanings meanings = {.count = 0};
    if (api_name_is(name, "table")) {
        return "rows";
    }
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        if (api_name_is(name, KEYS[i])) {
            return KEYS[i];
        }
    }
    read_name plain = name_of_key(r->ctx, name);
    read_add_meanings(r, plain.text, 0, &meanings);
    for (size_t i = 0; i < meanings.count; i++) {
        const api_term *term = &meanings.at[i].term;
        if (term->place == API_IN_RESULT && !(term->use & API_PART)) {
            return term->key;
        }
    }
    return result_by_other_key(r, plain.text);
}

/* Among rows of named cells, a lone word or number is a blank row. NULL if the job failed. */
static const json_t *without_stray_rows(reader *r, const json_t *rows) {
    size_t named = 0;
    for (size_t i = 0; i < json_array_size(rows); i++) {
        named += json_is_object(json_array_get(rows, i));
    }
    if (!named || named == json_array_size(rows)) {
        return rows;
    }
    json_t *kept = api_own(r->job, json_array());
    for (size_t i = 0; kept && i < json_array_size(rows) && rs_work(r->ctx, 50); i++) {
        json_t *row = json_array_get(rows, i);
        bool is_stray = !json_is_object(row) && !json_is_array(row) && !needs_own_line(r, row);
        if (is_stray) {
            read_doubt(r, API_ALWAYS, "unread", "Row %zu was not marked, since it has no keys.", i);
        }
        read_append(r, kept, is_stray ? json_object() : json_incref(row));
    }
    return rs_ok(r->ctx) ? kept : NULL;
}

static bool read_member(reader *whole, const api_node *node) {
    api_string name = api_trim(api_string_of(node->key));
    bool is_result = api_find_column(whole->call->op->results, node->key) != NULL;
    bool names_pixels = lists_filled_pixels(whole->call, name);
    bool has_loose_pixels = names_pixels && !part_is_in_form(whole, "pixels", node->json);
    const char *key = node->key;
    if (names_pixels && !has_loose_pixels) {
        key = "pixels";
    } else if (!is_result) {
        key = key_of_part(whole, name);
    }
    if (!key) {
        return fail_unknown_part(whole, node);
    }
    if (json_object_get(whole->object, key) && strcmp(key, node->key) != 0) {
        return api_fail_unreadable(whole->job, node, "it reads two ways: \"%s\" is given twice",
                                   key);
    }
    const json_t *part =
        strcmp(key, "rows") == 0 ? without_stray_rows(whole, node->json) : node->json;
    if (part && part_is_in_form(whole, key, part) && !has_loose_pixels) {
        return read_set(whole, whole->object, key, json_incref((json_t *)part));
    }
    reader r = *whole;
    if (!part || json_is_null(part) || !read_start(&r, node)) {
        return rs_ok(whole->ctx);
    }
    r.announced = api_find_column(r.call->op->results, key);
    r.is_member = true;
    r.is_beside_others = whole->is_beside_others;
    return read_as_typed(&r, part) && add_missing(whole, whole->object, r.object);
}

/* An operation's whole reply will do as an answer.
 * NOLINTNEXTLINE(misc-no-recursion): it goes one level deep */
static bool read_members(reader *r, const api_node *object, bool outermost) {
    const char *key = NULL;
    json_t *value = NULL;
    r->is_beside_others |= json_object_size(object->json) > 1;
    json_object_foreach ((json_t *)object->json, key, value) {
        api_node node = {.json = value, .parent = object, .key = key};
        bool wraps = outermost && json_is_object(value) && api_list_holds("result trace", key);
        bool describes = api_list_holds(outermost ? "op algorithm conventions" : "columns", key) ||
                         (strcmp(key, "answer") == 0 && json_object_get(object->json, "result"));
        if (!rs_work(r->ctx, 200 + json_array_size(value))) {
            return false;
        }
        if (describes) {
            continue;
        }
        if (!(wraps ? read_members(r, &node, false) : read_member(r, &node))) {
            return false;
        }
    }
    return true;
}

bool read_object(reader *r, const api_node *node) {
    return read_members(r, node, true);
}
