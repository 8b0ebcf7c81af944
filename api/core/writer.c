#include "api/core/writer.h"
#include "api/core/digits.h"
#include "api/core/utf8.h"

#include <stdio.h>
#include <string.h>

enum { SHORT_TEXT = 32, WORK_PER_DECIMAL = 30, WORK_PER_RUN = 3 };

/* Where `size` more bytes may go, or NULL; `commit` then takes those that were used. */
static inline char *room(api_writer *out, size_t size) {
    rs_buffer *buffer = &out->buffer;
    if (buffer->capacity - buffer->size <= size && !rs_buffer_reserve(out->ctx, buffer, size + 1)) {
        return NULL;
    }
    return (char *)buffer->bytes + buffer->size;
}

static inline void commit(api_writer *out, const char *end) {
    out->buffer.size = (size_t)(end - (char *)out->buffer.bytes);
}

static inline void put(api_writer *out, const char *text, size_t length) {
    char *at = room(out, length);
    if (at) {
        commit(out, (char *)memcpy(at, text, length) + length);
    }
}

/* Writes the sign in place of the last value's comma, and gives where the next byte may go. */
static inline char *end_with(api_writer *out, char sign) {
    char *at = room(out, 2);
    if (!at) {
        return NULL;
    }
    if (out->buffer.size && at[-1] == ',') {
        at[-1] = sign;
    } else {
        *at++ = sign;
    }
    commit(out, at);
    return at;
}

static inline void close_with(api_writer *out, char bracket) {
    char *at = end_with(out, bracket);
    if (at) {
        *at = ',';
        commit(out, at + 1);
    }
}

void api_open_object(api_writer *out) {
    put(out, "{", 1);
}

void api_close_object(api_writer *out) {
    close_with(out, '}');
}

void api_open_array(api_writer *out) {
    put(out, "[", 1);
}

void api_close_array(api_writer *out) {
    close_with(out, ']');
}

static bool is_plain(char letter) {
    return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
}

/* Copies text that needs no escape, in quotes. NULL if it needs one, or is not short. */
static inline char *spell_short(char *at, const char *text, char after) {
    *at++ = '"';
    for (size_t i = 0; text[i]; i++) {
        if (i == SHORT_TEXT || !is_plain(text[i])) {
            return NULL;
        }
        *at++ = text[i];
    }
    at[0] = '"';
    at[1] = after;
    return at + 2;
}

void api_write_key(api_writer *out, const char *key) {
    size_t length = strlen(key);
    char *at = room(out, length + 3);
    if (at) {
        memcpy(at + 1, key, length + 1);
        at[0] = at[length + 1] = '"';
        at[length + 2] = ':';
        commit(out, at + length + 3);
    }
}

void api_write_any_key(api_writer *out, api_string key) {
    api_write_string(out, key);
    end_with(out, ':');
}

static size_t put_escaped(api_writer *out, api_string rest) {
    unsigned char byte = (unsigned char)rest.text[0];
    uint32_t code = 0;
    size_t size = api_utf8_read(rest, &code);
    if (byte >= 0x80 && size) {
        put(out, rest.text, size);
        return size;
    }
    char escape[8];
    if (byte == '"' || byte == '\\' || byte == '\n') {
        snprintf(escape, sizeof escape, "\\%c", byte == '\n' ? 'n' : byte);
    } else {
        snprintf(escape, sizeof escape, "\\u%04x", size ? byte : 0xFFFDU);
    }
    put(out, escape, strlen(escape));
    return 1;
}

void api_write_string(api_writer *out, api_string text) {
    put(out, "\"", 1);
    for (size_t done = 0; done < text.length && rs_work(out->ctx, WORK_PER_RUN);) {
        size_t end = done;
        while (end < text.length && is_plain(text.text[end])) {
            end++;
        }
        put(out, text.text + done, end - done);
        done = end;
        if (end < text.length) {
            done += put_escaped(out, (api_string){text.text + end, text.length - end});
        }
    }
    put(out, "\",", 2);
}

void api_write_text(api_writer *out, const char *text) {
    char *at = text ? room(out, SHORT_TEXT + 3) : NULL;
    if (at && (at = spell_short(at, text, ','))) {
        commit(out, at);
        rs_work(out->ctx, WORK_PER_RUN);
    } else if (text) {
        api_write_string(out, api_string_of(text));
    } else {
        api_write_raw(out, "null");
    }
}

void api_write_int(api_writer *out, int64_t value) {
    char *at = room(out, API_INT_ROOM);
    if (at) {
        commit(out, api_spell_int(at, value));
    }
}

void api_write_num(api_writer *out, rs_num value) {
    if (rs_is_int(value)) {
        api_write_int(out, value.top);
    } else if (!rs_is_finite(value)) {
        rs_fail(out->ctx, RS_BAD_ARGUMENT, NULL, "a number in the result is too large to hold");
    } else if (!rs_work(out->ctx, WORK_PER_DECIMAL)) {
        return;
    } else if (out->exact && rs_is_exact(value)) {
        api_write_text(out, rs_num_fraction(value).text);
    } else {
        api_write_raw(out, rs_num_decimal(value).text);
    }
}

void api_write_bool(api_writer *out, bool value) {
    api_write_raw(out, value ? "true" : "false");
}

void api_write_raw(api_writer *out, const char *json) {
    put(out, json, strlen(json));
    put(out, ",", 1);
}

static void write_numbers(api_writer *out, const rs_num *numbers, size_t count) {
    api_open_array(out);
    for (size_t i = 0; i < count; i++) {
        api_write_num(out, numbers[i]);
    }
    api_close_array(out);
}

__attribute__((always_inline)) static inline void write_ints(api_writer *out, const int64_t *values,
                                                             size_t count) {
    char *at = room(out, count * API_INT_ROOM + 2);
    if (at) {
        *at++ = '[';
        for (size_t i = 0; i < count; i++) {
            at = api_spell_int(at, values[i]);
        }
        at[-1] = ']';
        *at++ = ',';
        commit(out, at);
    }
}

__attribute__((always_inline)) static inline void write_element(api_writer *out,
                                                                const rs_value *list, size_t i) {
    if (list->kind == RS_VALUE_PIXEL || list->kind == RS_VALUE_PIXELS) {
        write_ints(out, (const int64_t[]){list->pixels[i].x, list->pixels[i].y}, 2);
    } else if (list->kind == RS_VALUE_SPANS) {
        rs_span span = list->spans[i];
        write_ints(out, (const int64_t[]){span.y, span.first, span.last}, 3);
    } else if (list->kind == RS_VALUE_MATRIX) {
        write_numbers(out, list->matrix->at[i], (size_t)list->matrix->size);
    } else {
        const rs_point *point = &list->points[i];
        write_numbers(out, (const rs_num[]){point->x, point->y, point->z}, list->spatial ? 3 : 2);
    }
}

static bool count_listed(api_writer *out, size_t count) {
    out->listed += count;
    return rs_check_output(out->ctx, out->listed, NULL, "pixels, points or numbers") &&
           rs_work(out->ctx, count);
}

/* Writes whole batches, each with one look at the room left, and gives how many pixels that was. */
static size_t write_pixels(api_writer *out, const rs_pixel *pixels, size_t count) {
    enum { BATCH = 32 };
    size_t done = 0;
    for (char *at = NULL;
         done + BATCH <= count && (at = room(out, (size_t)BATCH * 3 * API_INT_ROOM));
         commit(out, at)) {
        for (size_t end = done + BATCH; done < end; done++) {
            const rs_pixel pixel = pixels[done];
            *at = '[';
            at = api_spell_int(api_spell_int(at + 1, pixel.x), pixel.y);
            at[-1] = ']';
            *at++ = ',';
        }
    }
    return done;
}

static void write_elements(api_writer *out, const rs_value *list) {
    bool matrix = list->kind == RS_VALUE_MATRIX;
    size_t count = matrix ? (size_t)list->matrix->size : list->count;
    if (count_listed(out, matrix ? 0 : count)) {
        api_open_array(out);
        size_t done = list->kind == RS_VALUE_PIXELS ? write_pixels(out, list->pixels, count) : 0;
        for (size_t i = done; i < count; i++) {
            write_element(out, list, i);
        }
        api_close_array(out);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): the code that builds a value sets its depth. */
void api_write_value(api_writer *out, const rs_value *value) {
    switch (value->kind) {
    case RS_VALUE_NONE:
        api_write_text(out, NULL);
        break;
    case RS_VALUE_BOOL:
        api_write_bool(out, value->truth);
        break;
    case RS_VALUE_NUMBER:
        api_write_num(out, value->number);
        break;
    case RS_VALUE_TEXT:
        api_write_text(out, value->text);
        break;
    case RS_VALUE_NUMBERS:
        write_numbers(out, value->numbers, count_listed(out, value->count) ? value->count : 0);
        break;
    case RS_VALUE_POINT:
    case RS_VALUE_PIXEL:
        write_element(out, value, 0);
        break;
    case RS_VALUE_LIST:
        api_open_array(out);
        for (size_t i = 0; i < value->count; i++) {
            api_write_value(out, &value->values[i]);
        }
        api_close_array(out);
        break;
    case RS_VALUE_RECORD:
        api_open_object(out);
        api_write_cells(out, value->cells, value->count);
        api_close_object(out);
        break;
    default:
        write_elements(out, value);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): as api_write_value. */
void api_write_cells(api_writer *out, const rs_cell *cells, size_t count) {
    for (size_t i = 0; i < count; i++) {
        api_write_key(out, cells[i].key);
        api_write_value(out, &cells[i].value);
    }
}

static inline char *spell_key(char *at, api_spelt_key *known, const char *key) {
    if (known->key == key) {
        memcpy(at, known->text, sizeof known->text);
        return at + known->length;
    }
    char *end = spell_short(at, key, ':');
    if (end && end <= at + sizeof known->text) {
        *known = (api_spelt_key){key, (size_t)(end - at)};
        spell_short(known->text, key, ':');
    }
    return end;
}

/* Most cells of a trace are a short key and a whole number or a word. NULL for any other. */
static inline char *spell_cell(char *at, api_spelt_key *known, const rs_cell *cell) {
    const rs_value *value = &cell->value;
    at = spell_key(at, known, cell->key);
    if (at && value->kind == RS_VALUE_NUMBER && rs_is_int(value->number)) {
        return api_spell_int(at, value->number.top);
    }
    return at && value->kind == RS_VALUE_TEXT && value->text ? spell_short(at, value->text, ',')
                                                             : NULL;
}

void api_write_row(api_writer *out, api_row_keys *keys, const rs_cell *cells, size_t count) {
    char *at = room(out, RS_COUNT(keys->at) * 2 * (SHORT_TEXT + 3) + 2);
    if (!at) {
        return;
    }
    *at++ = '{';
    size_t done = 0;
    for (char *next = NULL; done < count && done < RS_COUNT(keys->at) &&
                            (next = spell_cell(at, &keys->at[done], &cells[done]));
         done++) {
        at = next;
    }
    commit(out, at);
    if (done < count) {
        api_write_cells(out, cells + done, count - done);
    }
}

void api_write_from(api_writer *out, api_writer *part) {
    if (part->buffer.size) {
        put(out, (const char *)part->buffer.bytes, part->buffer.size);
    }
    rs_buffer_free(part->ctx, &part->buffer);
}

void api_member_text(api_writer *out, const char *key, const char *text) {
    if (text) {
        api_write_key(out, key);
        api_write_text(out, text);
    }
}

void api_member_int(api_writer *out, const char *key, int64_t value) {
    api_write_key(out, key);
    api_write_int(out, value);
}

void api_member_num(api_writer *out, const char *key, rs_num value) {
    api_write_key(out, key);
    api_write_num(out, value);
}

void api_member_bool(api_writer *out, const char *key, bool value) {
    api_write_key(out, key);
    api_write_bool(out, value);
}

void api_member_object(api_writer *out, const char *key) {
    api_write_key(out, key);
    api_open_object(out);
}

void api_member_array(api_writer *out, const char *key) {
    api_write_key(out, key);
    api_open_array(out);
}

bool api_writer_finish(api_writer *out) {
    end_with(out, '\n');
    return rs_ok(out->ctx);
}

bool api_send_json(api_job *job, api_writer *out) {
    return api_writer_finish(out) && api_send(job, &out->buffer);
}

/* NOLINTNEXTLINE(misc-no-recursion): the parser bounds a document's depth */
void api_write_json(api_writer *out, const json_t *json) {
    const char *key = NULL;
    json_t *value = NULL;
    if (json_is_object(json)) {
        api_open_object(out);
        json_object_foreach ((json_t *)json, key, value) {
            api_write_any_key(out, api_string_of(key));
            api_write_json(out, value);
        }
        api_close_object(out);
    } else if (json_is_array(json)) {
        api_open_array(out);
        for (size_t i = 0; i < json_array_size(json) && rs_work(out->ctx, 4); i++) {
            api_write_json(out, json_array_get(json, i));
        }
        api_close_array(out);
    } else if (json_is_integer(json)) {
        api_write_int(out, json_integer_value(json));
    } else if (json_is_real(json)) {
        api_write_num(out, rs_decimal(json_real_value(json)));
    } else if (json_is_string(json)) {
        api_write_string(out, (api_string){json_string_value(json), json_string_length(json)});
    } else {
        api_write_raw(out, json_is_true(json) ? "true" : json_is_false(json) ? "false" : "null");
    }
}
