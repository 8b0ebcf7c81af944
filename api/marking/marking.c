/* The `marking` of a request, and the kinds of mistake with their costs. */
#include "api/core/names.h"
#include "api/marking/search.h"

#include <assert.h>
#include <string.h>

#define SLIP 0.25
#define MISUNDERSTANDING 0.5

static const api_mistake_kind KINDS[] = {
    {"arithmetic-slip", SLIP, "The method is right, but a sum has gone wrong. Work it again."},
    {"sign-slip", SLIP, "A value has the wrong sign."},
    {"miscopied-input", MISUNDERSTANDING,
     "The work is right for other numbers. Check what you copied from the problem."},
    {"stopped-early", SLIP, "The work stops before the algorithm does."},
    {"wrong-convention", SLIP, "The work follows a convention that this problem does not use."},
    {"initial-decision", SLIP, "The first decision value is wrong."},
    {"swapped-increments", MISUNDERSTANDING, "Each move adds the other move's increment."},
    {"wrong-increment", MISUNDERSTANDING, "An increment is wrong."},
    {"wrong-octant", MISUNDERSTANDING, "The steps suit a slope or direction other than this one."},
    {"updated-too-early", MISUNDERSTANDING,
     "The decision value is updated with the pixel from after the move."},
    {"center-not-added", SLIP, "The pixels lie round the origin, not round the centre."},
    {"missing-symmetry", MISUNDERSTANDING, "Some mirror images are left out."},
    {"region-switch", MISUNDERSTANDING, "The change from one region to the next is wrong."},
    {"accumulated-rounding", MISUNDERSTANDING, "The increment is added to the rounded value."},
    {"truncated", SLIP, "Fractions are cut off where they should be rounded."},
    {"not-rounded", MISUNDERSTANDING, "The points are not rounded to pixels."},
    {"inverted-slope", MISUNDERSTANDING, "The slope is upside down."},
    {"vertex-counted-twice", MISUNDERSTANDING,
     "A vertex that the outline passes through is counted for both its edges."},
    {"filled-across-gap", MISUNDERSTANDING, "The fill runs across a gap between two spans."},
    {"wrong-connectivity", MISUNDERSTANDING, "The fill spreads to the wrong set of neighbours."},
    {"wrong-outcode", SLIP, "An outcode is wrong."},
    {"accepted-on-zero-and", MISUNDERSTANDING,
     "The test that rejects a line is used to accept one."},
    {"entering-leaving-swapped", MISUNDERSTANDING,
     "An edge is taken as entering where it is leaving, or the other way round."},
    {"closing-edge-skipped", MISUNDERSTANDING,
     "The edge from the last vertex to the first is left out."},
    {"order-reversed", MISUNDERSTANDING, "The steps are applied in the opposite order."},
    {"rotation-direction", SLIP, "A rotation goes the wrong way."},
    {"pivot-ignored", MISUNDERSTANDING, "A step is made about the origin, not its fixed point."},
    {"pivot-not-restored", MISUNDERSTANDING, "The move back from the origin is left out."},
    {"pivot-reversed", MISUNDERSTANDING, "The moves to the origin and back have changed places."},
    {"radians", SLIP, "An angle in degrees is used as if it were in radians."},
    {"no-divide", MISUNDERSTANDING, "The homogeneous point is not divided by w."},
    {"missing-binomial", MISUNDERSTANDING, "The weights lack their binomial coefficients."},
    {"parameter-reversed", SLIP, "The parameter runs from the wrong end of the curve."},
};

static_assert(RS_COUNT(KINDS) <= API_MISTAKE_KINDS_MAX, "api_marking has a cost for each kind");

const api_mistake_kind *api_mistake_kind_at(size_t index) {
    return index < RS_COUNT(KINDS) ? &KINDS[index] : NULL;
}

size_t grade_mistake_kind(const char *id) {
    size_t index = 0;
    while (index + 1 < RS_COUNT(KINDS) && strcmp(KINDS[index].id, id) != 0) {
        index++;
    }
    assert(strcmp(KINDS[index].id, id) == 0);
    return index;
}

static bool read_cost(api_job *job, const api_node *node, double *costs) {
    static const api_field COST = {.type = &api_type_number, .max = 1};
    api_names names = {.wanted = api_string_of(node->key)};
    for (size_t i = 0; i < RS_COUNT(KINDS); i++) {
        if (api_name_is(names.wanted, KINDS[i].id)) {
            rs_num cost = {0};
            bool read = api_read_field(job, node, &COST, &cost);
            costs[i] = rs_double(cost);
            return read;
        }
        api_names_add(&names, KINDS[i].id);
    }
    return api_fail_status(job, 422, "unknown-field", node, "there is no such mistake. %s",
                           api_names_advice(&names));
}

static bool read_costs(api_job *job, const api_node *node, const api_field *field, void *value) {
    const char *key = NULL;
    const json_t *cost = NULL;
    (void)field;
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object such as {\"sign-slip\": 0.1}");
    }
    json_object_foreach ((json_t *)node->json, key, cost) {
        if (!read_cost(job, &(api_node){cost, node, key, 0}, value)) {
            return false;
        }
    }
    return true;
}

static const api_type COSTS = {
    "costs", "{\"type\":\"object\",\"additionalProperties\":" API_SCHEMA_NUMBER "}", read_costs,
    NULL, false};

const api_field api_marking_fields[] = {
    {API_FIELD(api_marking, working, choice), .choices = API_CHOICES("optional", "required"),
     .help = "Whether an answer must show its rows of working."},
    {API_FIELD(api_marking, follow_through, boolean),
     .help = "Whether a value that follows from the student's own wrong one keeps its marks."},
    {API_FIELD(api_marking, feedback, choice), .choices = API_CHOICES("full", "hint", "score"),
     .help = "How much the reply tells. A hint holds no expected value."},
    {API_FIELD(api_marking, tolerance, number), .no_default = true, .max = RS_COORDINATE_MAX,
     .help = "How far a value may lie from the true one. It replaces the rules for rounding."},
    {"costs", &COSTS, offsetof(api_marking, costs), .no_default = true,
     .help = "What a mistake costs, from 0 to 1, by its id."},
    {API_FIELD(api_marking, origin, choice),
     .choices = API_CHOICES("either", "bottom-left", "top-left"),
     .help = "The corner of an answer's PNG that is the pixel (0, 0)."},
    {0},
};

api_marking api_default_marking(void) {
    api_marking marking = {.follow_through = true, .tolerance = rs_int(-1)};
    for (size_t i = 0; i < API_MISTAKE_KINDS_MAX; i++) {
        marking.costs[i] = -1;
    }
    return marking;
}

bool api_read_marking(api_job *job, const api_node *node, api_marking *marking) {
    api_node object = *node;
    *marking = api_default_marking();
    if (job->request->anonymous) {
        marking->feedback = API_FEEDBACK_HINT;
        return true;
    }
    return !object.json || json_is_null(object.json) ||
           (api_unwrap(job, &object) && api_read_object(job, &object, api_marking_fields, marking));
}
