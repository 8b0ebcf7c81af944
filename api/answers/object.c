/* Object answers. One that is in form already is only looked over; any other is rebuilt. */
#include "api/answers/plain.h"
#include "api/answers/reader.h"
#include "api/core/document.h"
#include "api/formats/text.h"

static bool is_scalar(rs_value_kind kind) {
    return kind == RS_VALUE_NUMBER || kind == RS_VALUE_TEXT;
}

static bool holds_points(rs_value_kind kind) {
    return kind == RS_VALUE_POINTS || kind == RS_VALUE_PIXELS;
}

static bool value_is_in_form(rs_context *ctx, const api_column *column, const json_t *value) {
    if (json_is_string(value)) {
        const char *text = json_string_value(value);
        if (strcmp(column->key, "edge") == 0) {
            const char *edge = answer_edge_named(ctx, api_string_of(text));
            return !edge || strcmp(edge, text) == 0;
        }
        return *text && is_scalar(column->kind) &&
               (column->kind == RS_VALUE_TEXT || api_holds_digit(api_string_of(text)));
    }
    if (column->kind == RS_VALUE_MATRIX &&
        (json_is_null(value) || json_is_string(json_array_get(value, 0)))) {
        return false;
    }
    for (size_t i = 0; holds_points(column->kind) && i < json_array_size(value); i++) {
        if (!json_is_array(json_array_get(value, i))) {
            return false;
        }
    }
    return !json_is_object(value) || column->kind == RS_VALUE_RECORD;
}

static bool rows_are_in_form(rs_context *ctx, const api_column *columns, const json_t *rows) {
    for (size_t i = 0; i < json_array_size(rows); i++) {
        json_t *row = json_array_get(rows, i);
        if (!json_is_object(row) || !rs_work(ctx, 3 * json_object_size(row))) {
            return false;
        }
        for (void *at = json_object_iter(row); at; at = json_object_iter_next(row, at)) {
            const api_column *column = answer_find(columns, json_object_iter_key(at));
            const json_t *value = json_object_iter_value(at);
            if (!column || (!json_is_integer(value) && !value_is_in_form(ctx, column, value))) {
                return false;
            }
        }
    }
    return json_is_array(rows);
}

static bool polygons_are_in_form(const json_t *polygons) {
    const json_t *first = json_array_get(polygons, 0);
    return json_is_array(polygons) &&
           (!first || (json_is_array(first) &&
                       (!json_array_size(first) || json_is_array(json_array_get(first, 0)))));
}

/* A program lists a filled shape pixel by pixel. */
static bool lists_filled_pixels(const api_call *call, api_string name) {
    return api_name_is(name, "pixels") && call->op->results->kind == RS_VALUE_SPANS &&
           !answer_find(call->op->results, "pixels");
}

static bool part_is_in_form(rs_context *ctx, const api_call *call, const char *key,
                            const json_t *value) {
    if (lists_filled_pixels(call, api_string_of(key))) {
        return json_is_array(value) &&
               value_is_in_form(ctx, &(api_column){key, .kind = RS_VALUE_PIXELS}, value);
    }
    const api_column *result = answer_find(call->op->results, key);
    if (result) {
        return strcmp(key, "polygons") == 0 ? polygons_are_in_form(value)
                                            : value_is_in_form(ctx, result, value);
    }
    return strcmp(key, "rows") == 0    ? rows_are_in_form(ctx, call->algorithm->columns, value)
           : strcmp(key, "setup") == 0 ? json_is_object(value)
                                       : strcmp(key, "png") == 0;
}

/* JSON as the text that a student would type: {"x": 1, "y": 2} as (1, 2).
 * NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it */
static void put_as_typed(api_text *out, const json_t *value, int depth) {
    rs_work(out->ctx, 10);
    if (json_is_string(value)) {
        bool splits = depth && strchr(json_string_value(value), ',') &&
                      api_is_typed_number(api_string_of(json_string_value(value)));
        api_put_format(out, splits && depth > 1 ? "\"%s\"" : "%s", json_string_value(value));
    } else if (json_is_number(value)) {
        api_put(out, rs_num_decimal(rs_decimal(json_number_value(value))).text);
    } else if (json_is_boolean(value)) {
        api_put(out, json_is_true(value) ? "true" : "false");
    } else if (!depth && json_is_object(value) && !api_child(&(api_node){value}, "x").json) {
        const char *key = NULL;
        json_t *member = NULL;
        json_object_foreach ((json_t *)value, key, member) {
            api_put_format(out, "%s %s", key, json_is_array(member) ? "" : "= ");
            put_as_typed(out, member, 1);
            api_put(out, "\n");
        }
    } else if (depth < 4 && (json_is_array(value) || json_is_object(value))) {
        api_node node = {.json = value};
        size_t count =
            json_is_array(value) ? json_array_size(value) : 2 + !!api_child(&node, "z").json;
        api_put(out, "[");
        for (size_t i = 0; i < count; i++) {
            api_put(out, i ? ", " : "");
            put_as_typed(out,
                         json_is_array(value) ? json_array_get(value, i)
                                              : api_child(&node, (char[]){"xyz"[i], '\0'}).json,
                         depth + 1);
        }
        api_put(out, "]");
    }
}

static api_string plain_of(answer_reader *r, const json_t *value) {
    api_text out = {.ctx = r->ctx};
    api_string plain = {"", 0};
    put_as_typed(&out, value, 0);
    api_plain_text(r->ctx, api_text_string(&out), &plain);
    rs_buffer_free(r->ctx, &out.buffer);
    return api_trim(plain);
}

static bool read_object_row(answer_reader *r, json_t *object, const char **keys, answer_grid *grid,
                            answer_row *row) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (object, key, value) {
        size_t column = 0;
        while (column < grid->width && strcmp(keys[column], key) != 0) {
            column++;
        }
        api_string name;
        if (column == ANSWER_MOST_COLUMNS) {
            return answer_fail(r, "the rows have more than %d different keys", ANSWER_MOST_COLUMNS);
        }
        if (column == grid->width && api_plain_text(r->ctx, api_string_of(key), &name)) {
            keys[grid->width] = key;
            grid->headers[grid->width++] = answer_read_header(r, name);
        }
        row->cells[column] = plain_of(r, value);
        row->values[column] = value;
    }
    return rs_ok(r->ctx);
}

static bool read_object_rows(answer_reader *r, const json_t *rows) {
    const char *keys[ANSWER_MOST_COLUMNS];
    answer_grid *grid = rs_alloc(r->ctx, 1, sizeof *grid);
    r->unit = "row";
    for (size_t i = 0; grid && i < json_array_size(rows); i++) {
        answer_row row = {rs_alloc(r->ctx, ANSWER_MOST_COLUMNS, sizeof *row.cells),
                          rs_alloc(r->ctx, ANSWER_MOST_COLUMNS, sizeof(const json_t *)), i};
        r->line = i;
        if (!row.cells || !row.values || !rs_work(r->ctx, 200)) {
            return false;
        }
        for (size_t column = 0; column < ANSWER_MOST_COLUMNS; column++) {
            row.cells[column].text = "";
        }
        if (!json_is_object(json_array_get(rows, i))) {
            return answer_fail(r, "found %s; expected an object, like the first row",
                               api_describe(json_array_get(rows, i)).text);
        }
        if (!read_object_row(r, json_array_get(rows, i), keys, grid, &row) ||
            !RS_PUSH(r->ctx, &grid->rows, row)) {
            return false;
        }
    }
    return grid && answer_read_grid(r, grid) && answer_place_blocks(r);
}

/* A list goes one item to a line, and a list of rows one cell to a tab. */
static bool read_as_typed(answer_reader *r, const json_t *value, bool as_rows) {
    api_text out = {.ctx = r->ctx};
    const char *first = json_string_value(json_array_get(value, 0));
    bool lines =
        json_is_array(value) &&
        (as_rows || (first && strpbrk(first, r->heading.result == r->matrix ? "(, " : "(,")));
    for (size_t i = 0; lines && i < json_array_size(value); i++) {
        const json_t *item = json_array_get(value, i);
        for (size_t j = 0; j < json_array_size(item); j++) {
            api_put(&out, j ? "\t" : "");
            put_as_typed(&out, json_array_get(item, j), 0);
        }
        put_as_typed(&out, json_is_array(item) ? NULL : item, 0);
        api_put(&out, "\n");
    }
    put_as_typed(&out, lines ? NULL : value, 0);
    const char *text = api_text_take(&out);
    return text && answer_read_text(r, api_string_of(text));
}

static bool read_result(answer_reader *r, const api_column *result, const json_t *value) {
    if (result->kind >= RS_VALUE_MATRIX || result == r->list || holds_points(result->kind)) {
        r->heading.result = result;
        return read_as_typed(r, value, false);
    }
    const char *fault = NULL;
    api_string typed = plain_of(r, value);
    /* A colour's channels go by their names, in any order. */
    if (strcmp(result->key, "value") == 0 && api_is_letter(api_char_at(typed, 0)) &&
        api_holds_any(typed, "=")) {
        return read_as_typed(r, value, false);
    }
    json_t *read = answer_value(r, result, typed, (api_string){"", 0}, &fault);
    return fault ? api_fail_unreadable(r->job, r->node, "%s cannot be read: %s",
                                       api_quote(typed).text, fault)
                 : answer_set(r, r->object, result->key, read);
}

static bool fail_unknown_part(const answer_reader *r, const api_node *node) {
    api_names names = {.wanted = api_string_of(node->key)};
    api_names_add(&names, "setup");
    api_names_add(&names, "rows");
    for (const api_column *result = r->call->op->results; result->key; result++) {
        api_names_add(&names, result->key);
    }
    api_names_add(&names, "png");
    return api_fail_unreadable(r->job, node, "an answer has no such part. %s",
                               api_names_advice(&names));
}

static bool read_part(answer_reader *whole, const api_node *node) {
    api_string name = api_trim(api_string_of(node->key));
    const api_column *result = answer_result_named(whole, name);
    if (lists_filled_pixels(whole->call, name)) {
        if (part_is_in_form(whole->ctx, whole->call, "pixels", node->json)) {
            return answer_set(whole, whole->object, "pixels", json_incref((json_t *)node->json));
        }
        result = whole->list;
    }
    const char *key = result                            ? result->key
                      : api_word_is(name, "rows table") ? "rows"
                      : api_name_is(name, "setup")      ? "setup"
                      : api_name_is(name, "png")        ? "png"
                                                        : NULL;
    if (!key) {
        return fail_unknown_part(whole, node);
    }
    if (json_object_get(whole->object, key) && strcmp(key, node->key) != 0) {
        return api_fail_unreadable(whole->job, node, "it reads two ways: \"%s\" is given twice",
                                   key);
    }
    if (part_is_in_form(whole->ctx, whole->call, key, node->json)) {
        return answer_set(whole, whole->object, key, json_incref((json_t *)node->json));
    }
    answer_reader r;
    bool rows = strcmp(key, "rows") == 0;
    if (json_is_null(node->json) ||
        !answer_start(&r, whole->job, node, whole->call, whole->answer)) {
        return rs_ok(whole->ctx);
    }
    r.solved = whole->solved;
    bool read = result ? read_result(&r, result, node->json)
                : rows && json_is_object(json_array_get(node->json, 0))
                    ? read_object_rows(&r, node->json)
                    : read_as_typed(&r, node->json, rows);
    whole->solved = r.solved;
    return read && (json_object_update_missing(whole->object, r.object) == 0 ||
                    api_fail_memory(whole->job));
}

/* An operation's whole reply will do as an answer.
 * NOLINTNEXTLINE(misc-no-recursion): it goes one level deep */
static bool read_parts(answer_reader *r, const api_node *object, bool outermost) {
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach ((json_t *)object->json, key, value) {
        api_node node = {value, object, key, 0};
        bool wraps = outermost && json_is_object(value) && api_list_holds("result trace", key);
        bool describes = api_list_holds(outermost ? "op algorithm conventions" : "columns", key);
        if (!rs_work(r->ctx, 200) ||
            (!describes && !(wraps ? read_parts(r, &node, false) : read_part(r, &node)))) {
            return false;
        }
    }
    return true;
}

bool api_normalise_answer(api_job *job, const api_node *node, const api_call *call,
                          api_answer *answer) {
    json_t *object = (json_t *)node->json;
    bool in_form = true;
    *answer = (api_answer){object};
    for (void *at = json_object_iter(object); in_form && at;
         at = json_object_iter_next(object, at)) {
        const json_t *value = json_object_iter_value(at);
        in_form = rs_work(job->ctx, 1 + json_array_size(value)) &&
                  part_is_in_form(job->ctx, call, json_object_iter_key(at), value);
    }
    answer_reader r;
    if (in_form || !answer_start(&r, job, node, call, answer)) {
        return rs_ok(job->ctx);
    }
    answer->object = r.object;
    return read_parts(&r, node, true);
}

bool api_read_typed_answer(api_job *job, const api_node *node, const api_call *call,
                           api_answer *answer) {
    answer_reader r;
    *answer = (api_answer){0};
    if (!answer_start(&r, job, node, call, answer)) {
        return false;
    }
    answer->object = r.object;
    if (json_is_string(node->json)) {
        api_string typed = api_node_string(node);
        return answer_read_text(&r, typed) || answer_read_again(&r, typed);
    }
    if (json_is_array(node->json) && !json_array_size(node->json)) {
        return true;
    }
    const json_t *first = json_array_get(node->json, 0);
    bool rows = json_array_size(first) > r.dimension && !r.matrix &&
                !json_is_array(json_array_get(first, 0));
    return json_is_object(first) ? read_object_rows(&r, node->json)
                                 : read_as_typed(&r, node->json, rows);
}

bool api_read_answer(api_job *job, const api_node *node, const api_call *call, api_answer *answer) {
    api_node parsed = *node;
    api_string text =
        json_is_string(node->json) ? api_trim(api_node_string(node)) : (api_string){"", 0};
    api_string object = api_char_at(text, 0) == '[' ? api_trim(api_rest(text, 1)) : text;
    if (api_char_at(object, 0) == '{' &&
        api_is_among(api_char_at(api_trim(api_rest(object, 1)), 0), "\"}")) {
        parsed.json = api_parse_json(job, text, node);
        if (!parsed.json) {
            job->error.code =
                job->error.status == 422 && job->error.line ? "unreadable-answer" : job->error.code;
            return false;
        }
    }
    return json_is_object(parsed.json) ? api_normalise_answer(job, &parsed, call, answer)
                                       : api_read_typed_answer(job, &parsed, call, answer);
}
