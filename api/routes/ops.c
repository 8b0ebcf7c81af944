#include "api/formats/op_json.h"
#include "api/routes/routes.h"
#include "api/spec/catalogue.h"

const api_route api_op_routes[] = {
    {"/v1/ops/{op}", API_GET | API_POST, API_GROUP_OPS, api_handle_op, "application/json",
     .summary = "Runs one operation, and gives its result and its trace."},
    {"/v1/ops", API_GET, API_GROUP_OPS, api_handle_catalogue, "application/json",
     .summary = "Lists the operations with their fields, conventions, columns and examples."},
    {0},
};
