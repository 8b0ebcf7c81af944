/* Switches, numbers, names, text and records. */
#include "api/core/types.h"
#include "api/core/names.h"

#include <math.h>
#include <string.h>

/* It is worked out in one go, with no look at the deadline. */
enum { LONGEST_NUMBER = 1 << 16 };

bool api_read_unlimited_number(api_job *job, const api_node *node, rs_num *value) {
    if (json_is_integer(node->json)) {
        json_int_t whole = json_integer_value(node->json);
        *value = whole == INT64_MIN ? rs_real((double)whole) : rs_int(whole);
        return true;
    }
    if (json_is_real(node->json)) {
        *value = rs_decimal(json_real_value(node->json));
        return true;
    }
    if (!json_is_string(node->json)) {
        return api_fail_expected(job, node, "a number, or a string such as \"25/3\"");
    }
    api_string text = api_trim(api_node_string(node));
    if (text.length > LONGEST_NUMBER) {
        return api_fail_limit(job, node, "found %zu bytes; a number has at most %d", text.length,
                              LONGEST_NUMBER);
    }
    if (!rs_work(job->ctx, text.length * 4)) {
        return false;
    }
    const char *fault = rs_num_parse(text.text, text.length, value);
    return !fault || api_fail(job, node, "%s is not a number: %s", api_quote(text).text, fault);
}

bool api_read_number(api_job *job, const api_node *node, rs_num *value) {
    long long limit = job->service->limits.coordinate;
    return api_read_unlimited_number(job, node, value) &&
           (fabs(rs_double(*value)) <= (double)limit ||
            api_fail_limit(job, node, "found %s; numbers must lie within ±%lld",
                           rs_num_text(*value).text, limit));
}

static bool read_number(api_job *job, const api_node *node, const api_field *field, void *value) {
    rs_num *number = value;
    if (!api_field_has_range(field)) {
        return api_read_number(job, node, number);
    }
    /* A range that reaches the largest coordinate ends wherever a limit in force does. */
    bool open_ended = field->max == RS_COORDINATE_MAX;
    if (!(open_ended ? api_read_number : api_read_unlimited_number)(job, node, number)) {
        return false;
    }
    if (rs_double(*number) >= field->min && rs_double(*number) <= field->max) {
        return true;
    }
    rs_text found = rs_num_text(*number);
    rs_text least = rs_num_text(rs_decimal(field->min));
    return open_ended ? api_fail(job, node, "found %s; expected a number from %s up", found.text,
                                 least.text)
                      : api_fail(job, node, "found %s; expected a number from %s to %s", found.text,
                                 least.text, rs_num_text(rs_decimal(field->max)).text);
}

static bool is_whole(rs_num value) {
    return rs_is_int(value) || rs_floor(value) == rs_ceil(value);
}

bool api_check_whole(api_job *job, const api_node *node, rs_num value) {
    return job->in_scene || is_whole(value) ||
           api_fail(job, node,
                    "found %s; this algorithm works in whole pixels, so expected a whole number",
                    rs_num_text(value).text);
}

static bool read_whole(api_job *job, const api_node *node, const api_field *field, void *value) {
    return read_number(job, node, field, value) && api_check_whole(job, node, *(rs_num *)value);
}

static bool read_integer(api_job *job, const api_node *node, const api_field *field, void *value) {
    rs_num number = {0};
    if (!read_number(job, node, field, &number)) {
        return false;
    }
    *(int64_t *)value = rs_floor(number);
    return is_whole(number) || api_fail_expected(job, node, "a whole number");
}

static bool read_bool(api_job *job, const api_node *node, const api_field *field, void *value) {
    static const char *const WORDS[] = {"false", "true", "0", "1", "no", "yes", "off", "on"};
    (void)field;
    if (json_is_boolean(node->json)) {
        *(bool *)value = json_is_true(node->json);
        return true;
    }
    for (size_t i = 0; json_is_string(node->json) && i < RS_COUNT(WORDS); i++) {
        if (api_name_is(api_node_string(node), WORDS[i])) {
            *(bool *)value = i % 2;
            return true;
        }
    }
    return api_fail_expected(job, node, "true or false");
}

bool api_read_choice(api_job *job, const api_node *node, const char *const *choices, int *index) {
    api_phrase number = {0};
    api_string typed = api_node_string(node);
    if (json_is_number(node->json)) {
        rs_text digits = rs_num_decimal(rs_decimal(json_number_value(node->json)));
        typed = api_string_of(memcpy(number.text, digits.text, sizeof digits.text));
    }
    /* SVG's spelling. Other hyphens must stay, since some are minus signs. */
    if (api_name_is(typed, "evenodd")) {
        typed = api_string_of("even-odd");
    }
    for (int i = 0; typed.text && choices[i]; i++) {
        if (api_name_is(typed, choices[i])) {
            *index = i;
            return true;
        }
    }
    api_names names = {.wanted = typed};
    for (int i = 0; choices[i]; i++) {
        api_names_add(&names, choices[i]);
    }
    return api_fail(job, node, "found %s. %s", api_describe(node->json).text,
                    api_names_advice(&names));
}

static bool read_choice(api_job *job, const api_node *node, const api_field *field, void *value) {
    return api_read_choice(job, node, field->choices, value);
}

bool api_check_length(api_job *job, const api_node *node, const api_field *field, size_t length,
                      const char *things) {
    if (!length && field->min == 1) {
        return api_fail(job, node, "found no %s; expected one or more", things);
    }
    if ((double)length < field->min) {
        return api_fail(job, node, "found %zu; expected %s %.0f %s", length,
                        field->min == field->max ? "exactly" : "at least", field->min, things);
    }
    return field->max == 0 || (double)length <= field->max ||
           api_fail_status(job, 422, field->min == field->max ? "invalid-field" : "limit-exceeded",
                           node, "found %zu; expected %s %.0f %s", length,
                           field->min == field->max ? "exactly" : "at most", field->max, things);
}

static bool read_text(api_job *job, const api_node *node, const api_field *field, void *value) {
    if (!json_is_string(node->json)) {
        return api_fail_expected(job, node, "a string");
    }
    *(const char **)value = json_string_value(node->json);
    return api_check_length(job, node, field, json_string_length(node->json), "bytes of text");
}

/* NULL if there is none. */
static const char *find_separator(api_string text, char separator) {
    bool in_call = false;
    bool after_name = false;
    for (const char *at = text.text; at < text.text + text.length; at++) {
        if (*at == separator && !in_call) {
            return at;
        }
        in_call = in_call ? *at != ')' : *at == '(' && after_name;
        after_name = *at == ' ' ? after_name : (*at | 0x20) >= 'a' && (*at | 0x20) <= 'z';
    }
    return NULL;
}

bool api_split(api_job *job, api_node *node, char separator) {
    if (!json_is_string(node->json)) {
        return true;
    }
    api_string rest = api_trim(api_node_string(node));
    json_t *parts = api_own(job, json_array());
    while (parts && rest.length) {
        const char *end = find_separator(rest, separator);
        size_t length = end ? (size_t)(end - rest.text) : rest.length;
        if (!rs_work(job->ctx, 8 + length / 8) ||
            json_array_append_new(parts, json_stringn_nocheck(rest.text, length)) != 0) {
            return api_fail_memory(job);
        }
        length += end != NULL;
        rest = api_trim((api_string){rest.text + length, rest.length - length});
    }
    node->json = parts;
    return parts != NULL;
}

static bool read_numbers(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node list = *node;
    if (!api_split(job, &list, ',')) {
        return false;
    }
    bool alone = !json_is_array(list.json);
    size_t count = alone ? 1 : json_array_size(list.json);
    if (!api_check_length(job, node, field, count, "numbers") || !rs_work(job->ctx, count)) {
        return false;
    }
    rs_num *items = rs_alloc(job->ctx, count, sizeof *items);
    for (size_t i = 0; items && i < count; i++) {
        api_node item = alone ? list : api_item(&list, i);
        if (!api_read_number(job, &item, &items[i])) {
            return false;
        }
    }
    *(rs_numbers *)value = (rs_numbers){items, count, count};
    return items != NULL;
}

static bool read_color(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    api_string text = api_trim(api_node_string(node));
    if (text.text && rs_color_parse(text.text, text.length, value)) {
        return true;
    }
    return api_fail_expected(
        job, node,
        text.text && memchr(text.text, '(', text.length)
            ? "rgb(red, green, blue) or hsl(hue, saturation%, lightness%), with any alpha after "
              "a comma or a slash, such as rgb(255 0 0 / 50%)"
            : "a CSS colour name, rgb(), hsl(), or #rgb, #rgba, #rrggbb or #rrggbbaa (in a URL, "
              "write # as %23 or leave it out)");
}

static bool read_record(api_job *job, const api_node *node, const api_field *field, void *value) {
    return api_read_object(job, node, field->fields, value);
}

static bool read_records(api_job *job, const api_node *node, const api_field *field, void *value) {
    if (!json_is_array(node->json)) {
        return api_fail_expected(job, node, "a list of objects");
    }
    size_t count = json_array_size(node->json);
    if (!api_check_length(job, node, field, count, "entries")) {
        return false;
    }
    char *items = rs_alloc(job->ctx, count, field->size);
    for (size_t i = 0; items && i < count; i++) {
        api_node item = api_item(node, i);
        if (field->defaults) {
            memcpy(items + i * field->size, field->defaults, field->size);
        }
        if (!api_read_object(job, &item, field->fields, items + i * field->size)) {
            return false;
        }
    }
    *(api_records *)value = (api_records){items, count};
    return items != NULL;
}

bool api_keep_json(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)job;
    (void)field;
    *(const json_t **)value = node->json;
    return true;
}

static void write_bool(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    api_write_bool(out, *(const bool *)value);
}

static void write_integer(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    api_write_int(out, *(const int64_t *)value);
}

static void write_number(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    api_write_num(out, *(const rs_num *)value);
}

static void write_choice(api_writer *out, const api_field *field, const void *value) {
    api_write_text(out, field->choices[*(const int *)value]);
}

static void write_text(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    api_write_text(out, *(const char *const *)value);
}

static void write_color(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    api_write_text(out, rs_color_text(*(const rs_color *)value).text);
}

#define SCHEMA_OF(type) "{\"type\":\"" type "\"}"

const api_type api_type_boolean = {"boolean", SCHEMA_OF("boolean"), read_bool, write_bool, false};
const api_type api_type_integer = {"integer", SCHEMA_OF("integer"), read_integer, write_integer,
                                   false};
const api_type api_type_number = {"number", API_SCHEMA_NUMBER, read_number, write_number, false};
const api_type api_type_whole = {"whole", API_SCHEMA_NUMBER, read_whole, write_number, false};
const api_type api_type_numbers = {
    "numbers", "{\"anyOf\":[" API_SCHEMA_ARRAY(API_SCHEMA_NUMBER) "," API_SCHEMA_NUMBER "]}",
    read_numbers, NULL, false};
const api_type api_type_choice = {"choice", SCHEMA_OF("string"), read_choice, write_choice, false};
const api_type api_type_text = {"text", SCHEMA_OF("string"), read_text, write_text, true};
const api_type api_type_color = {"color", SCHEMA_OF("string"), read_color, write_color, false};
const api_type api_type_record = {"record", SCHEMA_OF("object"), read_record, NULL, false};
const api_type api_type_records = {"records", SCHEMA_OF("array"), read_records, NULL, false};
const api_type api_type_any = {"any", "{}", api_keep_json, NULL, true};
