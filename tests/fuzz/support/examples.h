/* Requests made from the route table and the registry, so that a new route or operation is tested
 * without being named. */
#ifndef TESTS_FUZZ_SUPPORT_EXAMPLES_H
#define TESTS_FUZZ_SUPPORT_EXAMPLES_H

#include "api/ops/registry.h"
#include "api/routes/routes.h"

/* Borrowed for one visit. */
typedef struct example {
    const api_route *route;
    const char *name; /* for a message */
    api_request request;
    json_t *body;
} example;

typedef void example_visitor(const example *given);

/* A call: an operation's object, with its "op" and "algorithm". */
typedef struct example_call {
    const api_op *op;
    const api_algorithm *algorithm;
    json_t *json;
    const char *change; /* how it differs from the registry's example, or "" */
    int64_t canvas_side;
} example_call;

/* From now on, a route that shares its work with another is given only some of the calls, unless
 * EVERY is set in the environment. False if it is. */
bool sample_unless_told_otherwise(void);

/* The example of every algorithm of every operation. `route` may be NULL. */
void visit_calls(const api_route *route, void (*visit)(const example_call *call));
/* The call on a route that can carry it: as a request, a scene item in two styles, a problem with
 * its answer as JSON, as typed and as asked for, or a recipe for each generator. */
void visit_carried(const api_route *route, const example_call *call, example_visitor *visit);
/* Takes the reference to `body`. `op` fills the pattern's gap, if it has one. */
void visit_body(const api_route *route, const api_op *op, json_t *body, const char *about,
                example_visitor *visit);
/* The route's own example, then every call that it can carry. */
void visit_examples(const api_route *route, example_visitor *visit);

bool route_takes(const api_route *route, const char *field);
/* The reply of /v1/ops/{op} with this ending, as a JSON string; NULL if it is refused or vast. */
json_t *solve(const example_call *call, const char *ending);

#endif
