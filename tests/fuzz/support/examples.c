#include "examples.h"
#include "api/core/names.h"
#include "calling.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_CANVAS_SIDE = 48, ONE_CALL_IN = 16 };
enum { MOST_WORK_TO_SOLVE = 200000, LONGEST_SOLUTION = 4 << 20 };

static const char ROUTES_NEVER_SAMPLED[] =
    "/v1/ops/{op} /v1/ops/{op}.md /v1/ops/{op}.png /v1/ops/{op}.svg "
    "/v1/render.json /v1/grade /v1/problems.xml";
static bool sampling;

/* clang-format off */
static const char *const STYLES[] = {
    "{}",
    API_JSON({"color": "#c008", "fill": "gold", "stroke_width": 3, "dash": "dotted",
              "antialias": true, "transform": [{"rotate": 10}],
              "clip": [[-9, -9], [90000, 0], [0, 90000]]}),
    API_JSON({"id": "a", "opacity": 0.5, "dash": [2, 1], "dash_offset": 1, "miter_limit": 2,
              "color": {"from": [0, 0], "to": [9, 9], "stops": ["rgb(9 0 0 / 50%)", [0.5, "red"]]},
              "fill": {"center": [5, 5], "radius": 9, "focus": [4, 4], "stops": ["hsl(9, 9%, 9%)"]},
              "clip": {"d": "M0 0H90000L9 9Q9 20 0 90000Z", "rule": "nonzero"}}),
};
/* clang-format on */

bool route_takes(const api_route *route, const char *field) {
    return api_field_bit(route->fields, field) != 0;
}

static example_call call_of(const api_op *op, const api_algorithm *algorithm) {
    shared_service();
    json_t *json = json_loads(algorithm->example ? algorithm->example : op->example, 0, NULL);
    json_object_set_new(json, "op", json_string(op->name));
    json_object_set_new(json, "algorithm", json_string(algorithm->name));
    return (example_call){op, algorithm, json, "", USUAL_CANVAS_SIDE};
}

bool sample_unless_told_otherwise(void) {
    sampling = !getenv("EVERY");
    return sampling;
}

static bool is_left_out(const api_route *route, size_t call_number) {
    return sampling && route && !api_list_holds(ROUTES_NEVER_SAMPLED, route->pattern) &&
           call_number % ONE_CALL_IN != 0;
}

void visit_calls(const api_route *route, void (*visit)(const example_call *call)) {
    size_t number = 0;
    for (size_t i = 0; api_registry[i]; i++) {
        for (const api_algorithm *each = api_registry[i]->algorithms; each->name; each++) {
            if (is_left_out(route, number++)) {
                continue;
            }
            example_call call = call_of(api_registry[i], each);
            visit(&call);
            json_decref(call.json);
        }
    }
}

void visit_body(const api_route *route, const api_op *op, json_t *body, const char *about,
                example_visitor *visit) {
    char path[128];
    char name[256];
    int head = (int)strcspn(route->pattern, "{*");
    const char *filling = route->pattern[head] == '*' ? "web/index.html" : "";
    const char *gap_end = strchr(route->pattern, '}');
    snprintf(path, sizeof path, "%.*s%s%s", head, route->pattern,
             gap_end && op ? op->name : filling, gap_end ? gap_end + 1 : "");
    snprintf(name, sizeof name, "%s %s", path, about);
    char *text = json_dumps(body, JSON_COMPACT | JSON_REAL_PRECISION(12));
    api_request request = {route->methods & API_POST ? "POST" : "GET", path, .body = text,
                           .body_size = text ? strlen(text) : 0};
    visit(&(example){route, name, request, body});
    free_json_text(text);
    json_decref(body);
}

json_t *solve(const example_call *call, const char *ending) {
    char path[128];
    snprintf(path, sizeof path, "/v1/ops/%s%s", call->op->name, ending);
    char *text = json_dumps(call->json, JSON_COMPACT | JSON_REAL_PRECISION(12));
    api_request request = {"POST", path, .body = text, .body_size = strlen(text)};
    rs_context *ctx = rs_context_new(NULL);
    api_reply reply = call_api(ctx, &request, budget_of(MOST_WORK_TO_SOLVE));
    json_t *solution = reply.status == 200 && reply.size < LONGEST_SOLUTION
                           ? json_stringn((const char *)reply.body, reply.size)
                           : NULL;
    rs_context_free(ctx);
    free_json_text(text);
    return solution;
}

/* The right result and rows, with one row's numbers one too high, so that there is a slip. */
static json_t *answer_with_a_slip(const example_call *call) {
    json_t *text = solve(call, "");
    json_t *reply = text ? json_loads(json_string_value(text), 0, NULL) : NULL;
    json_t *answer = reply ? json_incref(json_object_get(reply, "result")) : json_object();
    json_t *rows = json_object_get(json_object_get(reply, "trace"), "rows");
    if (json_array_size(rows)) {
        const char *key = NULL;
        json_t *cell = NULL;
        json_object_foreach (json_array_get(rows, json_array_size(rows) / 2), key, cell) {
            if (json_is_integer(cell) && strcmp(key, "k") != 0) {
                json_integer_set(cell, json_integer_value(cell) + 1);
            }
        }
        json_object_set(answer, "rows", rows);
    }
    json_decref(text);
    json_decref(reply);
    return answer;
}

/* It asks for each of the answer's results, and for the first of its rows. */
static json_t *asking_for(const example_call *call, json_t *answer) {
    json_t *problem = json_copy(call->json);
    json_t *ask = json_array();
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach (answer, key, value) {
        json_array_append_new(ask, strcmp(key, "rows") == 0
                                       ? json_pack("{sssi}", "for", key, "first", 3)
                                       : json_pack("{sssi}", "for", key, "marks", 2));
    }
    json_object_set_new(problem, "ask", ask);
    return problem;
}

/* Takes the reference to `answer`. */
static json_t *marking_request(const api_route *route, const example_call *call, json_t *answer) {
    answer = answer ? answer : json_string("(1, 2) (3, 4)");
    return route_takes(route, "submissions")
               ? json_pack("{sOs[{ssso}{ssss}]}", "problem", call->json, "submissions", "id",
                           "s001", "answer", answer, "id", "s002", "answer", "see my photo")
               : json_pack("{sOso}", "problem", call->json, "answer", answer);
}

static json_t *scene_of(const example_call *call, const char *style) {
    json_t *item = json_loads(style, 0, NULL);
    json_object_update(item, call->json);
    if (call->op->reads_canvas) {
        json_object_del(item, "grid");
    }
    return json_pack("{sIsIs[o]}", "width", (json_int_t)call->canvas_side, "height",
                     (json_int_t)call->canvas_side, "items", item);
}

/* Gives NULL past the last way in which the route carries the call. */
static json_t *carry(const api_route *route, const example_call *call, size_t way) {
    if (route_takes(route, "items")) {
        return call->op->paint && way < RS_COUNT(STYLES) ? scene_of(call, STYLES[way]) : NULL;
    }
    if (route_takes(route, "problem") && way == 2 && !call->change[0]) {
        json_t *answer = answer_with_a_slip(call);
        example_call asking = {.json = asking_for(call, answer)};
        json_t *request = marking_request(route, &asking, answer);
        json_decref(asking.json);
        return request;
    }
    if (route_takes(route, "problem")) {
        return way > 1 ? NULL
                       : marking_request(route, call,
                                         way ? solve(call, ".md") : answer_with_a_slip(call));
    }
    if (route_takes(route, "seeds") && !call->change[0] && way < API_GENERATORS) {
        return json_pack("{sssss[s]si}", "op", call->op->name, "algorithm", call->algorithm->name,
                         "seeds", "s001", "generator", (int)way + 1);
    }
    if (way > 0) {
        return NULL;
    }
    if (route_takes(route, "figure")) {
        json_t *body = json_pack("{s{si}}", "figure", "width", 240);
        json_object_update(body, call->json);
        return body;
    }
    return strchr(route->pattern, '{') ? json_copy(call->json) : NULL;
}

void visit_carried(const api_route *route, const example_call *call, example_visitor *visit) {
    json_t *body = NULL;
    for (size_t way = 0; (body = carry(route, call, way)); way++) {
        char about[128];
        snprintf(about, sizeof about, "%s %s %s (way %zu)", call->op->name, call->algorithm->name,
                 call->change, way);
        visit_body(route, call->op, body, about, visit);
    }
}

static struct {
    const api_route *route;
    example_visitor *visit;
} walk;

static void carry_on_the_walk(const example_call *call) {
    visit_carried(walk.route, call, walk.visit);
}

void visit_examples(const api_route *route, example_visitor *visit) {
    shared_service();
    if (!strchr(route->pattern, '{')) {
        json_t *own = route->example ? json_loads(route->example, 0, NULL) : NULL;
        visit_body(route, NULL, own, "its own example", visit);
    }
    walk.route = route;
    walk.visit = visit;
    visit_calls(route, carry_on_the_walk);
}
