#include "api/core/document.h"
#include "api/figure/figure.h"
#include "api/formats/op_json.h"
#include "api/routes/routes.h"
#include "api/spec/catalogue.h"

static bool handle_op(api_job *job) {
    /* Read only for `describe`, so that one request serves for the JSON and the picture. */
    static const api_field FIGURE[] = {{.name = "figure", .type = &api_type_any}, {0}};
    const json_t *figure = NULL;
    api_node root;
    api_call call;
    char description[API_DESCRIPTION_MAX];
    return api_read_document(job, &root) &&
           api_read_call(job, &root, job->op, &(api_form){FIGURE, &figure, 0}, &call) &&
           (!call.describe || api_describe_figure(job, &root, &call, description)) &&
           api_send_op(job, &root, &call, call.describe ? description : NULL);
}

const api_route api_op_routes[] = {
    {"/v1/ops/{op}", API_GET | API_POST, API_GROUP_OPS, handle_op, "application/json",
     .summary = "Runs one operation, and gives its result and its trace."},
    {"/v1/ops", API_GET, API_GROUP_OPS, api_handle_catalogue, "application/json",
     .summary = "Lists the operations with their fields, conventions, columns and examples."},
    {0},
};
