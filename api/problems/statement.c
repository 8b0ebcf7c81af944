/* A problem in words that a student can act on. */
#include "api/formats/text.h"
#include "api/problems/problems.h"

#include <string.h>

static void put_parts(api_text *task, const problem_parts *parts) {
    for (size_t i = 0; i < parts->count; i++) {
        bool last = i + 1 == parts->count;
        api_put(task, !i ? " Give " : last ? "; and " : "; ");
        if (parts->count > 1) {
            api_put_format(task, "(%c) ", 'a' + (int)i);
        }
        api_put(task, parts->items[i].words);
        api_put(task, last ? "." : "");
    }
}

const char *api_problem_statement(rs_context *ctx, const api_recipe *recipe,
                                  const api_problem *problem, uint64_t conventions) {
    const api_call *call = &recipe->call;
    api_text out = {.ctx = ctx};
    api_put(&out, problem->task);
    for (const api_field *field = call->op->conventions; field && field->name; field++) {
        if (field->choices && api_field_applies(field, call->algorithm->name) &&
            (conventions & api_field_bit(call->op->conventions, field->name))) {
            int chosen = 0;
            memcpy(&chosen, (const char *)call->args + field->offset, sizeof chosen);
            if (field->sentences) {
                api_put_format(&out, " %s", field->sentences[chosen]);
            } else {
                api_put_format(&out, " Use the convention %s: %s.", field->name,
                               field->choices[chosen]);
            }
        }
    }
    put_parts(&out, &problem->parts);
    return api_text_take(&out);
}
