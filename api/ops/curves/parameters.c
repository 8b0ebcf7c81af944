#include "api/ops/curves/curves.h"

bool api_curve_prepare(api_job *job, const api_node *node, api_call *call) {
    const api_curve_args *args = call->args;
    if (!api_given(call, "t")) {
        return true;
    }
    api_node t = api_child(node, "t");
    if (api_given(call, "samples")) {
        return api_fail(job, &t, "found `samples` too; give one or the other");
    }
    return args->t.count > 0 || api_fail(job, &t, "found an empty list; expected a value or more");
}

bool api_curve_parameters(rs_context *ctx, const api_curve_args *args, rs_domain domain,
                          rs_numbers *t) {
    *t = args->t;
    return t->count > 0 || rs_curve_samples(ctx, domain, args->samples, t);
}

bool api_curve_result(api_result *result, const rs_points *points, const rs_numbers *t) {
    return api_result_add(result, "points",
                          rs_value_points(points->items, points->count, points->spatial)) &&
           api_result_add(result, "t", rs_value_numbers(t->items, t->count));
}
