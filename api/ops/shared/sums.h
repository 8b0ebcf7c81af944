/* What the descriptors of short sums share. */
#ifndef API_OPS_SHARED_SUMS_H
#define API_OPS_SHARED_SUMS_H

#include "api/model/op.h"

/* quantity, formula, value */
extern const api_column api_working_columns[];

#define API_FRONT_CONVENTION(owner, member) \
    API_FIELD_AS("front", owner, member, choice), \
        .choices = API_CHOICES("anticlockwise", "clockwise"), \
        .help = "Which way the corners run when they are seen from the front."

static inline bool api_result_number(api_result *result, const char *key, rs_num number) {
    return api_result_add(result, key, rs_value_num(number));
}

#endif
