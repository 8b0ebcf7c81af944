/* What people call the values of a fractal curve. */
#include "api/model/vocabulary.h"
#include "api/ops/fractal/fractal.h"

#include <math.h>

enum { MOST_LEVELS = 8 };

static const api_term TERMS[] = {
    {API_IN_RESULT, "length", "perimeter totallength"},
    {API_IN_RESULT, "length", "length", API_LOOSE},
    {API_IN_RESULT, "length", "l p", API_IF_ASKED},
    {API_IN_RESULT, "dimension", "d fractaldimension"},
    {API_IN_RESULT, "length", "units", API_UNITS},
    {0},
};

/* At each level the pieces are 2, 3 or 4 times as many, and a half or a third as long. */
static void tell_levels(api_facts *facts, const api_call *call) {
    double length = api_fact_number(facts, API_IN_RESULT, "length", API_NO_INDEX);
    double level = api_fact_number(facts, API_IN_PROBLEM, "level", API_NO_INDEX);
    (void)call;
    for (int i = 1; i <= level && i <= MOST_LEVELS; i++) {
        API_TELL_EACH(facts, "pieces", pow(2, i), pow(3, i), pow(4, i), 3 * pow(4, i));
        API_TELL_EACH(facts, "ratio", pow(2, -i), pow(3, -i), pow(4.0 / 3, i), pow(0.75, i));
        API_TELL_EACH(facts, "earlier_length", length * pow(0.75, i));
    }
}

const api_vocabulary api_fractal_vocabulary = {TERMS, .tell = tell_levels,
                                               .list_is_optional = true};
