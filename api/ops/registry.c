#include "api/ops/registry.h"
#include "api/core/names.h"

const api_family api_families[] = {
    {"drawing", api_drawing_ops},   {"filling", api_filling_ops},         {"text", api_text_ops},
    {"clipping", api_clipping_ops}, {"transforms", api_transform_ops},    {"curves", api_curve_ops},
    {"shading", api_shading_ops},   {"mathematics", api_mathematics_ops}, {0},
};

const api_op *api_op_at(size_t index) {
    for (const api_family *family = api_families; family->name; family++) {
        for (const api_op *const *op = family->ops; *op; op++) {
            if (index-- == 0) {
                return *op;
            }
        }
    }
    return NULL;
}

const api_op *api_op_find(api_string name) {
    name = api_trim(name);
    for (const api_family *family = api_families; name.length && family->name; family++) {
        for (const api_op *const *op = family->ops; *op; op++) {
            if ((name.text[0] | 0x20) == (*op)->name[0] && api_name_is(name, (*op)->name)) {
                return *op;
            }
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
    for (size_t i = 0; api_op_at(i); i++) {
        api_names_add(&names, api_op_at(i)->name);
    }
    return api_fail_status(job, status, "unknown-op", node, "there is no operation %s. %s",
                           api_quote(name).text, api_names_advice(&names));
}
