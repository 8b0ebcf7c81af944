/* Marks seed fills, by their result. */
#include "api/marking/rules.h"
#include "api/ops/fill-seed/fill_seed.h"

const api_mistake_kind api_seed_mistake_kinds[] = {
    {"wrong-connectivity", API_MISUNDERSTANDING,
     "The fill spreads to the wrong set of neighbours."},
    {0},
};

static bool take_other_connectivity(rs_context *ctx, api_call *call) {
    rs_seed_fill *fill = &((api_fill_seed_args *)call->args)->fill;
    (void)ctx;
    fill->connectivity = !fill->connectivity;
    return true;
}

static const char *explain_connectivity(const grade_findings *findings) {
    return ((const api_fill_seed_args *)findings->truth->call.args)->fill.connectivity
               ? "You spread to 4 neighbours, but this fill has 8: it passes corners too."
               : "You spread to 8 neighbours, but this fill has 4: it cannot pass a corner.";
}

static const grade_mistake MISTAKES[] = {
    {"wrong-connectivity", .alter = take_other_connectivity, .explain = explain_connectivity},
    {0},
};

const grade_rules api_fill_seed_marking = {.mistakes = MISTAKES, .one_result = true};
