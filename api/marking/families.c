#include "api/marking/families.h"
#include "api/core/names.h"

#include <string.h>

static const grade_rules *const FAMILIES[] = {
    grade_line_rules,       grade_dda_rules,        grade_round_rules,  grade_arc_rules,
    grade_outcode_rules,    grade_parametric_rules, grade_stage_rules,  grade_transform_rules,
    grade_projection_rules, grade_curve_rules,      grade_fill_rules,   grade_halving_rules,
    grade_piece_rules,      grade_light_rules,      grade_result_rules,
};

const grade_rules *grade_rules_for(const api_call *call) {
    static const grade_rules RESULT_ALONE = {0};
    for (size_t i = 0; i < RS_COUNT(FAMILIES); i++) {
        for (const grade_rules *rules = FAMILIES[i]; rules->op; rules++) {
            if (api_list_holds(rules->op, call->op->name) &&
                (!rules->only || api_list_holds(rules->only, call->algorithm->name))) {
                return rules;
            }
        }
    }
    return &RESULT_ALONE;
}
