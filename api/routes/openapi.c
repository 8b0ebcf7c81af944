/* The OpenAPI 3.1 document, made from the routes and the registry. */
#include "api/ops/registry.h"
#include "api/routes/routes.h"
#include "api/spec/catalogue.h"
#include "api/spec/schemas.h"

#include <string.h>

static const char OP_PATTERN[] = "/v1/ops/{op}";

/* clang-format off */
static const char COMPONENTS[] = API_JSON({
    "securitySchemes": {"key": {"type": "http", "scheme": "bearer",
                                "description": "Needed only by a daemon started with --keys."}},
    "responses": {"Error": {"description": "What went wrong, and where.", "content": {
        "application/problem+json": {"schema": {"$ref": "#/components/schemas/Error"}}}}}});

static const char DAEMON_PATHS[] = API_JSON({
    "/healthz": {"get": {"operationId": "getHealth", "summary": "Liveness.",
                         "responses": {"200": {"description": "It is running."}}}},
    "/readyz": {"get": {"operationId": "getReadiness", "summary": "Readiness.",
                        "responses": {"200": {"description": "It takes requests."},
                                      "503": {"description": "It is stopping."}}}},
    "/metrics": {"get": {"operationId": "getMetrics", "summary": "Prometheus metrics.",
                         "responses": {"200": {"description": "In the text format."}}}}});
/* clang-format on */

/* A route; for the route that runs an operation, with that operation. */
typedef struct path {
    const char *name;
    const api_route *route;
    const api_op *op;
} path;

static bool names_an_op(const path *at) {
    return strstr(at->name, "{op}") != NULL;
}

static void write_parameters(api_writer *out, const api_field *fields) {
    for (const api_field *field = fields; field && field->name; field++) {
        if (api_field_bit(fields, field->name) == (uint64_t)1 << (field - fields)) {
            api_open_object(out);
            api_member_text(out, "name", field->name);
            api_member_text(out, "in", "query");
            api_member_text(out, "description", field->help);
            api_member_bool(out, "required", field->required && !field->only);
            api_write_members_of(out, "{\"schema\":{\"type\":\"string\"}}");
            api_close_object(out);
        }
    }
}

static void write_op_parameter(api_writer *out) {
    api_member_array(out, "parameters");
    api_open_object(out);
    api_write_members_of(out, "{\"name\":\"op\",\"in\":\"path\",\"required\":true}");
    api_member_object(out, "schema");
    api_member_array(out, "enum");
    for (size_t i = 0; api_registry[i]; i++) {
        api_write_text(out, api_registry[i]->name);
    }
    api_close_array(out);
    api_close_object(out);
    api_close_object(out);
    api_close_array(out);
}

static void write_body(api_writer *out, const path *at) {
    api_member_object(out, "requestBody");
    api_member_bool(out, "required", true);
    api_member_object(out, "content");
    api_member_object(out, "application/json");
    api_write_key(out, "schema");
    if (at->op) {
        api_write_reference(out, at->op->name, "request");
        api_member_object(out, "examples");
        for (const api_algorithm *algorithm = at->op->algorithms; algorithm->name; algorithm++) {
            api_member_object(out, algorithm->name);
            api_member_text(out, "summary", algorithm->help);
            api_write_key(out, "value");
            api_write_example(out, at->op, algorithm);
            api_close_object(out);
        }
        api_close_object(out);
    } else if (at->route->component) {
        api_write_reference(out, at->route->component, "");
    } else {
        api_write_object_schema(out, at->route->fields, at->route->defaults);
    }
    if (at->route->example) {
        api_write_key(out, "example");
        api_write_raw(out, at->route->example);
    }
    api_close_object(out);
    if (at->route->csv_body) {
        api_member_object(out, "text/csv");
        api_member_object(out, "schema");
        api_member_text(out, "type", "string");
        api_member_text(out, "description", at->route->csv_body);
        api_close_object(out);
        api_close_object(out);
    }
    api_close_object(out);
    api_close_object(out);
}

static void write_responses(api_writer *out, const path *at) {
    const char *type = at->route->content_type;
    api_member_object(out, "responses");
    api_member_object(out, "200");
    api_member_text(out, "description", "Done.");
    api_member_object(out, "content");
    api_write_any_key(out, (api_string){type, strcspn(type, ";")});
    api_open_object(out);
    if (at->op) {
        api_write_key(out, "schema");
        api_write_reference(out, at->op->name, "reply");
    } else if (at->route->reply_schema) {
        api_write_key(out, "schema");
        api_write_raw(out, at->route->reply_schema);
    }
    api_close_object(out);
    api_close_object(out);
    api_close_object(out);
    api_write_members_of(out, "{\"default\":{\"$ref\":\"#/components/responses/Error\"}}");
    api_close_object(out);
}

static void write_method(api_writer *out, const path *at, const char *method) {
    const char *subject = api_component_name(out->ctx, at->name + strlen("/v1"), "");
    api_member_object(out, method);
    api_member_text(out, "operationId", rs_format(out->ctx, "%s%s", method, subject));
    api_member_text(out, "summary", at->op ? at->op->summary : at->route->summary);
    if (names_an_op(at)) {
        api_member_text(out, "description", "Takes the operation's own fields too.");
    }
    if (strcmp(method, "post") == 0) {
        write_body(out, at);
    } else {
        api_member_array(out, "parameters");
        write_parameters(out, at->op ? at->op->fields : at->route->fields);
        write_parameters(out, at->op ? &api_call_fields[1] : NULL);
        api_close_array(out);
    }
    write_responses(out, at);
    api_close_object(out);
}

static void write_path(api_writer *out, const path *at) {
    api_member_object(out, at->name);
    if (names_an_op(at)) {
        write_op_parameter(out);
    }
    if (at->route->methods & API_GET) {
        write_method(out, at, "get");
    }
    if (at->route->methods & API_POST) {
        write_method(out, at, "post");
    }
    api_close_object(out);
}

static void write_paths(api_writer *out) {
    for (size_t r = 0; api_route_at(r); r++) {
        const api_route *route = api_route_at(r);
        if (strcmp(route->pattern, OP_PATTERN) != 0) {
            if (strncmp(route->pattern, "/v1/", 4) == 0) {
                write_path(out, &(path){route->pattern, route, NULL});
            }
            continue;
        }
        for (size_t i = 0; api_registry[i]; i++) {
            const char *name = rs_format(out->ctx, "/v1/ops/%s", api_registry[i]->name);
            if (name) {
                write_path(out, &(path){name, route, api_registry[i]});
            }
        }
    }
    api_write_members_of(out, DAEMON_PATHS);
}

static bool handle_specification(api_job *job) {
    api_writer out = {.ctx = job->ctx};
    if (!rs_work(job->ctx, 100000)) {
        return false;
    }
    api_open_object(&out);
    api_member_text(&out, "openapi", "3.1.0");
    api_member_object(&out, "info");
    api_member_text(&out, "title", "rasterd");
    api_member_text(&out, "version", RS_VERSION);
    api_member_text(
        &out, "description",
        "The algorithms of a computer-graphics course, over HTTP. In a query, a point is "
        "x,y; points are joined by semicolons; a dot reaches inside a field; and any "
        "field may be JSON.");
    api_close_object(&out);
    api_member_array(&out, "servers");
    api_open_object(&out);
    api_member_text(&out, "url", job->service->prefix[0] ? job->service->prefix : "/");
    api_close_object(&out);
    api_close_array(&out);
    api_write_members_of(&out, "{\"security\":[{},{\"key\":[]}]}");
    api_member_object(&out, "paths");
    write_paths(&out);
    api_close_object(&out);
    api_member_object(&out, "components");
    api_write_members_of(&out, COMPONENTS);
    api_member_object(&out, "schemas");
    api_write_schemas(&out, api_registry);
    api_close_object(&out);
    api_close_object(&out);
    api_close_object(&out);
    return api_send_json(job, &out);
}

const api_route api_spec_routes[] = {
    {"/openapi.json", API_GET, API_GROUP_NONE, handle_specification, "application/json",
     .summary = "This document."},
    {0},
};
