/* Finds operations and algorithms by their names, as people type them. */
#include "api/core/names.h"
#include "api/model/op.h"

const api_op *api_op_find(const api_op *const *ops, api_string name) {
    name = api_trim(name);
    for (; name.length && *ops; ops++) {
        if ((name.text[0] | 0x20) == (*ops)->name[0] && api_name_is(name, (*ops)->name)) {
            return *ops;
        }
    }
    return NULL;
}

const api_algorithm *api_algorithm_find(const api_op *op, api_string name) {
    name = api_trim(name);
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        if (api_name_is(name, algorithm->name)) {
            return algorithm;
        }
    }
    return NULL;
}

bool api_fail_unknown_op(api_job *job, int status, const api_node *node, api_string name) {
    api_names names = {.wanted = name};
    for (const api_op *const *op = job->service->ops; *op; op++) {
        api_names_add(&names, (*op)->name);
    }
    return api_fail_status(job, status, "unknown-op", node, "there is no operation %s. %s",
                           api_quote(name).text, api_names_advice(&names));
}

const char *api_kind_name(rs_value_kind kind) {
    static const char *const NAMES[] = {
        [RS_VALUE_NONE] = "any",      [RS_VALUE_BOOL] = "boolean",    [RS_VALUE_NUMBER] = "number",
        [RS_VALUE_TEXT] = "text",     [RS_VALUE_NUMBERS] = "numbers", [RS_VALUE_POINT] = "point",
        [RS_VALUE_POINTS] = "points", [RS_VALUE_PIXEL] = "pixel",     [RS_VALUE_PIXELS] = "pixels",
        [RS_VALUE_SPANS] = "spans",   [RS_VALUE_MATRIX] = "matrix",   [RS_VALUE_LIST] = "list",
        [RS_VALUE_RECORD] = "record",
    };
    return NAMES[kind];
}
