/* `vary`: reads it, and draws a student's values. */
#include "api/class/ids.h"
#include "api/core/names.h"
#include "api/papers/paper.h"
#include "api/problems/chance.h"

enum { MOST_VALUES = 1000000, LONGEST_NAME = 40 };

typedef struct range {
    rs_num from, to, step;
} range;

static const api_field RANGE_FIELDS[] = {
    {API_FIELD(range, from, number), .required = true, .help = "The least value."},
    {API_FIELD(range, to, number), .required = true, .help = "The greatest."},
    {API_FIELD(range, step, number), .help = "Between one value and the next."},
    {0},
};

static bool read_range(api_job *job, const api_node *node, paper_variable *variable) {
    range given = {.step = rs_int(1)};
    if (!api_read_object(job, node, RANGE_FIELDS, &given)) {
        return false;
    }
    if (!rs_is_exact(given.from) || !rs_is_exact(given.to) || !rs_is_exact(given.step)) {
        return api_fail(job, node, "a range takes whole numbers, decimals or fractions");
    }
    if (rs_sign(given.step) <= 0) {
        return api_fail(job, &(api_node){NULL, node, "step", 0}, "it must be more than 0");
    }
    if (rs_compare(given.from, given.to) > 0) {
        return api_fail(job, &(api_node){NULL, node, "to", 0},
                        "`from` is %s, which is more than `to`, %s", rs_num_text(given.from).text,
                        rs_num_text(given.to).text);
    }
    rs_num steps = rs_div(rs_sub(given.to, given.from), given.step);
    if (rs_double(steps) >= MOST_VALUES) {
        return api_fail_limit(job, &(api_node){NULL, node, "to", 0},
                              "a range may hold at most %d values", MOST_VALUES);
    }
    variable->from = given.from;
    variable->step = given.step;
    variable->count = (uint32_t)rs_floor(steps) + 1;
    return true;
}

static bool read_variable(api_job *job, const api_node *node, paper_variable *variable) {
    api_string name = api_string_of(node->key);
    variable->name = node->key;
    if (!name.length || name.length > LONGEST_NAME || paper_name_length(name) < name.length) {
        return api_fail(job, node, "a name is a letter and then up to %d letters or digits, as x1",
                        LONGEST_NAME - 1);
    }
    if (json_is_object(node->json)) {
        return read_range(job, node, variable);
    }
    size_t count = json_array_size(node->json);
    variable->list = node->json;
    variable->count = (uint32_t)count;
    return (count && count <= MOST_VALUES) ||
           api_fail_expected(job, node,
                             "a list of values, or a range such as {\"from\": 0, \"to\": 4}");
}

static bool read_vary(api_job *job, const api_node *node, const api_field *field, void *value) {
    paper_vary *vary = value;
    const char *name = NULL;
    const json_t *values = NULL;
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object such as {\"x\": [4, 6, 7]}");
    }
    size_t count = json_object_size(node->json);
    if (!api_check_length(job, node, field, count, "names")) {
        return false;
    }
    *vary = (paper_vary){rs_alloc(job->ctx, count + 1, sizeof *vary->items)};
    json_object_foreach ((json_t *)node->json, name, values) {
        if (!vary->items ||
            !read_variable(job, &(api_node){values, node, name, 0}, &vary->items[vary->count++])) {
            return false;
        }
    }
    return rs_ok(job->ctx);
}

/* clang-format off */
const api_type paper_type_vary = {"vary", API_JSON(
    {"type": "object", "additionalProperties": {"anyOf": [
        {"type": "array", "minItems": 1, "items": {}},
        {"type": "object", "required": ["from", "to"], "additionalProperties": false, "properties": {
            "from": {"type": ["number", "string"]}, "to": {"type": ["number", "string"]},
            "step": {"type": ["number", "string"]}}}]}}), read_vary};
/* clang-format on */

json_t *paper_values_at(api_job *job, const paper_vary *vary, const uint32_t *choices) {
    json_t *values = api_own(job, json_object());
    for (size_t i = 0; values && i < vary->count; i++) {
        const paper_variable *variable = &vary->items[i];
        json_t *value =
            variable->list
                ? json_incref(json_array_get(variable->list, choices[i]))
                : paper_json_of(rs_add(variable->from, rs_mul(variable->step, rs_int(choices[i]))));
        if (json_object_set_new_nocheck(values, variable->name, value) != 0) {
            api_fail_memory(job);
            return NULL;
        }
    }
    return rs_work(job->ctx, 20 * vary->count) ? values : NULL;
}

/* Each name is drawn by itself, so adding one changes no other's value. */
bool paper_draw_for(api_job *job, const paper_question *question, const char *student,
                    paper_draw *draw) {
    const char *bare = class_bare_id(job->ctx, student);
    if (!bare) {
        return false;
    }
    uint64_t start = problem_mix(PROBLEM_UNMIXED, question->assignment);
    start = problem_mix(problem_mix(start, question->of ? question->of : question->id), bare);
    uint32_t choices[PAPER_MOST_NAMES];
    for (size_t i = 0; i < question->vary.count; i++) {
        uint64_t state = problem_mix(start, question->vary.items[i].name);
        choices[i] = problem_pick(&state, question->vary.items[i].count);
    }
    draw->seed = rs_format(job->ctx, "%s %s", bare, question->id);
    draw->values = paper_values_at(job, &question->vary, choices);
    return rs_ok(job->ctx);
}
