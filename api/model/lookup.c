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
