#include "api/core/names.h"
#include "api/ops/registry.h"
#include "api/routes/routes.h"

#include <string.h>

static const api_route *const AREAS[] = {
    api_op_routes,          api_scene_routes,   api_figure_routes, api_grade_routes,
    api_class_routes,       api_problem_routes, api_paper_routes,  api_paper_mark_routes,
    api_ready_paper_routes, api_profile_routes, api_spec_routes,   api_web_routes,
};

static const struct {
    const char *served, *with_options;
} METHODS[] = {
    [API_GET] = {"GET, HEAD", "GET, HEAD, OPTIONS"},
    [API_POST] = {"POST", "POST, OPTIONS"},
    [API_GET | API_POST] = {"GET, HEAD, POST", "GET, HEAD, POST, OPTIONS"},
};

const api_route *api_route_at(size_t index) {
    for (size_t area = 0; area < RS_COUNT(AREAS); area++) {
        for (const api_route *route = AREAS[area]; route->pattern; route++) {
            if (index-- == 0) {
                return route;
            }
        }
    }
    return NULL;
}

static bool matches(const char *pattern, const char *path, api_string *op_name) {
    while (*pattern && *pattern == *path && *pattern != '{' && *pattern != '*') {
        pattern++;
        path++;
    }
    *op_name = (api_string){0};
    if (*pattern == '{') {
        *op_name = (api_string){path, strcspn(path, "./")};
        return op_name->length && strcmp(pattern + strlen("{op}"), path + op_name->length) == 0;
    }
    return *pattern == '*' || (!*pattern && (!*path || strcmp(path, "/") == 0));
}

static const api_route *find_route(const char *path, api_string *op_name) {
    for (size_t area = 0; area < RS_COUNT(AREAS); area++) {
        for (const api_route *route = AREAS[area]; route->pattern; route++) {
            if (matches(route->pattern, path, op_name)) {
                return route;
            }
        }
    }
    return NULL;
}

api_route_info api_route_of(const char *path) {
    api_string op_name;
    const api_route *route = find_route(path, &op_name);
    return route ? (api_route_info){route->pattern, route->group} : (api_route_info){0};
}

const char *api_methods_of(const char *path) {
    api_string op_name;
    const api_route *route = find_route(path, &op_name);
    bool exists = route && (!op_name.length || api_op_find(api_registry, op_name));
    return exists ? METHODS[route->methods].with_options : NULL;
}

static bool fail_no_route(api_job *job) {
    api_string path = api_string_of(job->request->path);
    api_names routes = {.wanted = path};
    const char *ending = strrchr(path.text, '.');
    if (ending && strcmp(ending, ".json") == 0 && strncmp(path.text, "/v1/", 4) == 0) {
        return api_fail_status(job, 404, "not-found", NULL,
                               "there is no route %s. For JSON, leave the ending out.",
                               api_quote(path).text);
    }
    for (size_t i = 0; api_route_at(i); i++) {
        api_names_add(&routes, api_route_at(i)->pattern);
    }
    return api_fail_status(job, 404, "not-found", NULL, "there is no route %s. %s",
                           api_quote(path).text, api_names_advice(&routes));
}

static bool check_method(api_job *job, const api_route *route) {
    const char *method = job->request->method;
    bool get = strcmp(method, "GET") == 0 || strcmp(method, "HEAD") == 0;
    if (route->methods & (get ? API_GET : strcmp(method, "POST") == 0 ? API_POST : 0)) {
        return true;
    }
    job->error.allow = METHODS[route->methods].served;
    return api_fail_status(job, 405, "method-not-allowed", NULL, "%s takes %s, not %s",
                           route->pattern, job->error.allow, api_quote(api_string_of(method)).text);
}

static bool dispatch(api_job *job) {
    api_string op_name;
    const api_route *route = find_route(job->request->path, &op_name);
    if (!route) {
        return fail_no_route(job);
    }
    if (op_name.length) {
        job->op = api_op_find(api_registry, op_name);
        if (!job->op) {
            return api_fail_unknown_op(job, 404, NULL, op_name);
        }
    }
    job->reply.content_type = route->content_type;
    return check_method(job, route) && route->handle(job);
}

api_reply api_handle(const api_service *service, rs_context *ctx, const api_request *request) {
    api_job job;
    api_job_start(&job, service, ctx, request);
    bool done = dispatch(&job) && rs_ok(ctx);
    if (!(request->drop_json && request->drop_json())) {
        api_job_end(&job);
    }
    if (done) {
        return job.reply;
    }
    if (rs_context_error(ctx)->status == RS_WORK_LIMIT) {
        return (api_reply){.status = 503, .code = "busy", .needs_more_work = true};
    }
    api_blame(&job, NULL);
    return api_problem_reply(service, ctx, request, &job.error);
}
