/* What people call the values of a projection. */
#include "api/model/vocabulary.h"
#include "api/ops/project/project.h"

#include <string.h>

static const api_term TERMS[] = {
    {API_IN_RESULT, "matrix", "m projectionmatrix"},
    {API_IN_RESULT, "points", "vertices images"},
    {API_IN_RESULT, "foreshortening", "fx fy fz factors foreshorteningfactors", API_IF_ASKED},
    {API_IN_ROWS, "point", "vertex original"},
    {API_IN_ROWS, "image", "projected projection result"},
    {0},
};

static void tell_flattened(api_facts *facts, api_fact image) {
    const rs_value *images = api_result_find(&facts->result, "points");
    for (int axis = 2; axis >= 0; axis--) {
        bool level = true;
        for (size_t i = 0; i < images->count && rs_work(facts->ctx, 1); i++) {
            const rs_point *at = &images->points[i];
            level &= rs_double(axis == 2 ? at->z : axis ? at->y : at->x) == image.at[axis];
        }
        const double flat[] = {image.at[axis == 0], image.at[axis == 2 ? 1 : 2]};
        if (level) {
            api_tell_fact(facts, (api_fact){image.key, API_IN_RESULT, image.index, 1, 2, flat});
        }
    }
}

/* An image may be given in its plane's two coordinates, and a homogeneous point at another scale.
 */
static void tell(api_facts *facts, const api_call *call) {
    const api_project_args *args = call->args;
    facts->given = args->points;
    API_TELL_EACH(facts, "angle", rs_double(rs_cos(args->angle)), rs_double(rs_sin(args->angle)),
                  rs_double(args->depth));
    for (size_t i = 0, count = facts->count; i < count; i++) {
        const api_fact fact = facts->items[i];
        if (fact.place == API_IN_RESULT && fact.count == 3 && strcmp(fact.key, "points") == 0) {
            tell_flattened(facts, fact);
        } else if (fact.count == 4 && strcmp(fact.key, "homogeneous") == 0) {
            API_TELL_EACH(facts, "ratio", 1 / fact.at[3], 1 - 1 / fact.at[3]);
        }
    }
}

const api_vocabulary api_project_vocabulary = {TERMS, .tell = tell};
