#include "api/ops/shared/sums.h"

const api_column api_working_columns[] = {
    {"quantity", "quantity", RS_VALUE_TEXT, "What this step finds.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"formula", "formula", RS_VALUE_TEXT, "How it follows from what is known.", .role = API_GIVEN},
    {"value", "value", RS_VALUE_NUMBER, "What it comes to."},
    {0},
};
