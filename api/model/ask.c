/* Reads `ask`. */
#include "api/model/ask.h"
#include "api/core/names.h"
#include "raster/sort.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_INDICES = 1000, MOST_MARKS = 1000, MOST_PLACES = 6 };

static int index_order(const void *first, const void *second) {
    size_t a = *(const size_t *)first;
    size_t b = *(const size_t *)second;
    return (a > b) - (a < b);
}

static bool read_indices(api_job *job, const api_node *node, const api_field *field, void *value) {
    rs_numbers numbers;
    if (!api_type_numbers.read(job, node, field, &numbers)) {
        return false;
    }
    size_t *items = rs_alloc(job->ctx, numbers.count, sizeof *items);
    for (size_t i = 0; items && i < numbers.count; i++) {
        if (!rs_is_int(numbers.items[i]) || rs_sign(numbers.items[i]) < 0) {
            return api_fail(job, node, "found %s; expected whole numbers, counted from 0",
                            rs_num_text(numbers.items[i]).text);
        }
        items[i] = (size_t)numbers.items[i].top;
    }
    if (!items || !rs_sort(job->ctx, items, numbers.count, sizeof *items, index_order)) {
        return false;
    }
    for (size_t i = 1; i < numbers.count; i++) {
        if (items[i] == items[i - 1]) {
            return api_fail(job, node, "%zu is given twice", items[i]);
        }
    }
    *(api_indices *)value = (api_indices){items, numbers.count};
    return true;
}

static bool read_names(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node list = *node;
    if (!api_split(job, &list, ',')) {
        return false;
    }
    *(const json_t **)value = list.json;
    return json_is_array(list.json)
               ? api_check_length(job, node, field, json_array_size(list.json), "columns")
               : api_fail_expected(job, node, "a list of columns, such as [\"x\", \"y\"]");
}

static const api_type INDICES = {"numbers", API_SCHEMA_ARRAY("{\"type\":\"integer\"}"),
                                 read_indices};
static const api_type NAMES = {"texts", API_SCHEMA_ARRAY("{\"type\":\"string\"}"), read_names};

const api_field api_asked_fields[] = {
    {API_FIELD_AS("for", api_asked, key, text), .required = true,
     .help = "A key of the result or of the trace's setup, or `rows`."},
    {"columns", &NAMES, offsetof(api_asked, column_names), .min = 1, .max = 32,
     .help = "Of `rows`. Left out, they are all that take work."},
    {API_FIELD(api_asked, first, integer), .no_default = true, .min = 1, .max = RS_COORDINATE_MAX,
     .help = "Only the first so many items or rows."},
    {"at", &INDICES, offsetof(api_asked, at), .min = 1, .max = MOST_INDICES,
     .help = "Only those at these indices, counted from 0 in the order of the trace."},
    {API_FIELD(api_asked, order, choice), .choices = API_CHOICES("given", "any"),
     .help = "Of a list of points. `any` is for a question that gives them in no order, as the "
             "unit square's."},
    {API_FIELD(api_asked, places, integer), .min = 0, .max = MOST_PLACES,
     .help = "The fewest decimal places to which a value may be rounded."},
    {API_FIELD(api_asked, marks, number), .min = 0.01, .max = MOST_MARKS,
     .help = "The part's weight."},
    {0},
};

const api_asked api_asked_defaults = {.marks = {.top = 1}};

/* A part may be its key alone, which suits a query. */
static bool read_part(api_job *job, const api_node *node, api_asked *asked) {
    *asked = api_asked_defaults;
    if (json_is_string(node->json)) {
        return api_read_field(job, node, api_asked_fields, (void *)&asked->key);
    }
    return api_read_object(job, node, api_asked_fields, asked) &&
           (!asked->first || !asked->at.count ||
            api_fail(job, node, "give either `first` or `at`, not both"));
}

static bool read_ask(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_ask *ask = value;
    api_node list = *node;
    bool alone = json_is_object(node->json);
    if (!api_split(job, &list, ',')) {
        return false;
    }
    if (!alone && !json_is_array(list.json)) {
        return api_fail_expected(job, node, "a list of parts, such as [{\"for\": \"rows\"}]");
    }
    ask->count = alone ? 1 : json_array_size(list.json);
    bool ok = api_check_length(job, node, field, ask->count, "parts") &&
              (ask->items = rs_alloc(job->ctx, ask->count, sizeof *ask->items)) != NULL;
    for (size_t i = 0; ok && i < ask->count; i++) {
        api_node item = alone ? list : api_item(&list, i);
        ok = read_part(job, &item, &ask->items[i]);
    }
    return ok;
}

const api_type api_type_ask = {"ask", API_SCHEMA_ARRAY("{\"$ref\":\"#/components/schemas/Asked\"}"),
                               read_ask};

bool api_asks_for_item(const api_asked *asked, size_t index) {
    return asked->at.count ? bsearch(&index, asked->at.items, asked->at.count, sizeof index,
                                     index_order) != NULL
                           : index < api_asked_end(asked);
}

size_t api_asked_end(const api_asked *asked) {
    if (asked->at.count) {
        return asked->at.items[asked->at.count - 1] + 1;
    }
    return asked->first ? (size_t)asked->first : SIZE_MAX;
}

const api_asked *api_ask_find(const api_call *call, api_place place, const char *key) {
    for (size_t i = 0; i < call->ask.count; i++) {
        const api_asked *asked = &call->ask.items[i];
        if (asked->place == place && strcmp(asked->key, key) == 0) {
            return asked;
        }
    }
    return NULL;
}
