#include "api/core/names.h"
#include "api/model/ask.h"
#include "api/model/profiles.h"

#include <assert.h>
#include <string.h>

static bool read_nothing(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)job;
    (void)node;
    (void)field;
    (void)value;
    return true;
}

/* These decide how the other fields are read, so they are read apart. */
static const api_type NAME = {"text", "{\"type\":\"string\"}", read_nothing, NULL, true};
static const api_type OBJECT = {"record", "{\"type\":\"object\"}", read_nothing, NULL, true};

const api_field api_call_fields[] = {
    {"op", &NAME, .help = "The operation. Optional where the path names it."},
    {"algorithm", &NAME, .help = "Which of the operation's algorithms to run."},
    {"conventions", &OBJECT, .help = "The rules on which textbooks differ."},
    {API_FIELD(api_call, profile, text), .no_default = true,
     .help = "A course whose conventions apply, unless `conventions` overrides them."},
    {API_FIELD(api_call, trace, boolean), .help = "False leaves the trace out."},
    {API_FIELD(api_call, explain, boolean), .help = "Adds a sentence to each row of the trace."},
    {API_FIELD(api_call, describe, boolean),
     .help = "Adds a `description` of the figure to the JSON reply, for an `alt`."},
    {API_FIELD(api_call, numbers, choice), .choices = API_CHOICES("decimal", "exact"),
     .help = "`exact` writes fractions as strings, such as \"25/3\"."},
    {API_FIELD(api_call, ask, ask), .min = 1, .max = API_ASK_MOST_PARTS, .fields = api_asked_fields,
     .defaults = &api_asked_defaults,
     .help = "What the question wants, part by part. Only that is marked, and an operation's "
             "reply gains the model `answer`."},
    {0},
};

const api_field *const api_call_options = &api_call_fields[3];

bool api_call_start(rs_context *ctx, const api_op *op, const api_algorithm *algorithm,
                    api_call *call) {
    const void *defaults = algorithm->defaults ? algorithm->defaults : op->defaults;
    *call = (api_call){.op = op, .algorithm = algorithm, .trace = true};
    call->args =
        defaults ? rs_copy(ctx, defaults, 1, op->args_size) : rs_alloc(ctx, 1, op->args_size);
    return call->args != NULL;
}

static const api_op *read_op(api_job *job, const api_node *node, const api_op *from_path) {
    api_node name = api_child(node, "op");
    if (!name.json && from_path) {
        return from_path;
    }
    if (!json_is_string(name.json)) {
        api_fail_status(job, 422, name.json ? "invalid-field" : "missing-field", &name,
                        "found %s; expected the name of an operation, such as \"%s\"",
                        api_describe(name.json).text, job->service->ops[0]->name);
        return NULL;
    }
    const api_op *op = api_op_find(job->service->ops, api_node_string(&name));
    if (!op) {
        api_fail_unknown_op(job, 422, &name, api_node_string(&name));
    } else if (from_path && op != from_path) {
        api_fail(job, &name, "found \"%s\", but the path names \"%s\"", op->name, from_path->name);
        return NULL;
    }
    return op;
}

static const api_algorithm *read_algorithm(api_job *job, const api_node *node, const api_op *op) {
    api_node name = api_child(node, "algorithm");
    if (!name.json) {
        return op->algorithms;
    }
    const api_algorithm *found = api_algorithm_find(op, api_node_string(&name));
    if (!found) {
        api_names names = {.wanted = api_node_string(&name)};
        for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
            api_names_add(&names, algorithm->name);
        }
        api_fail(job, &name, "found %s. %s", api_describe(name.json).text,
                 api_names_advice(&names));
    }
    return found;
}

/* A convention that this algorithm has no use for is no error: a course names its rules once. */
bool api_read_conventions(api_job *job, const api_node *node, api_call *call) {
    api_node object = *node;
    api_form form = {call->op->conventions, call->args, 0};
    if (!api_unwrap(job, &object) || !api_read_forms(job, &object, &form, 1, NULL)) {
        return false;
    }
    call->named |= form.given;
    return true;
}

bool api_read_call(api_job *job, const api_node *node, const api_op *op, api_form *extra,
                   api_call *call) {
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object with an \"op\"");
    }
    op = read_op(job, node, op);
    const api_algorithm *algorithm = op ? read_algorithm(job, node, op) : NULL;
    if (!algorithm || !api_call_start(job->ctx, op, algorithm, call)) {
        return false;
    }
    call->profile = job->profile;
    api_form forms[] = {{op->fields, call->args, 0, op->conventions},
                        extra ? *extra : (api_form){0},
                        {api_call_fields, call, 0}};
    if (!api_read_forms(job, node, forms, RS_COUNT(forms), algorithm->name)) {
        return false;
    }
    call->given = forms[0].given;
    if (extra) {
        *extra = forms[1];
    }
    if (call->profile && !api_apply_profile(job, node, call)) {
        return false;
    }
    if (forms[2].given & api_field_bit(api_call_fields, "conventions")) {
        api_node conventions = api_child(node, "conventions");
        if (!api_read_conventions(job, &conventions, call)) {
            return false;
        }
    }
    return !op->prepare || op->prepare(job, node, call) || api_blame(job, node);
}

bool api_run_call(api_job *job, const api_node *node, const api_call *call, rs_trace *trace,
                  api_result *result) {
    result->count = 0;
    return (call->op->run(job->ctx, call, trace, result) && rs_ok(job->ctx)) ||
           api_blame(job, node);
}

void api_write_conventions(api_writer *out, const api_call *call) {
    api_open_object(out);
    for (const api_field *field = call->op->conventions; field && field->name; field++) {
        if (api_field_applies(field, call->algorithm->name)) {
            api_write_key(out, field->name);
            field->type->write(out, field, (const char *)call->args + field->offset);
        }
    }
    api_close_object(out);
}

const api_column *api_find_column(const api_column *columns, const char *key) {
    while (columns && columns->key &&
           (columns->key[0] != key[0] || strcmp(columns->key, key) != 0)) {
        columns++;
    }
    return columns && columns->key ? columns : NULL;
}

uint32_t api_columns_with_role(const api_call *call, api_role role) {
    const api_column *columns = call->algorithm->columns;
    uint32_t bits = 0;
    for (size_t i = 0; columns && columns[i].key; i++) {
        bits |= (uint32_t)(columns[i].role == role) << i;
    }
    return bits;
}

bool api_result_add(api_result *result, const char *key, rs_value value) {
    assert(result->count < RS_COUNT(result->cells));
    result->cells[result->count++] = (rs_cell){key, value};
    return true;
}

bool api_result_keep(rs_context *ctx, api_result *result, const char *key, rs_value value) {
    return rs_value_keep(ctx, &value) && api_result_add(result, key, value);
}

const rs_value *api_result_find(const api_result *result, const char *key) {
    rs_value record = rs_value_record(result->cells, result->count);
    return rs_record_find(&record, key);
}
