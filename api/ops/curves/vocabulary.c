/* What people call the values of a parametric curve. */
#include "api/model/vocabulary.h"
#include "api/ops/curves/curves.h"
#include "raster/bezier.h"

#include <math.h>

enum { MOST_CONTROLS = 8, MOST_POINTS = 12 };

static const api_term TERMS[] = {
    {API_IN_ROWS, "t", "t u parameter", API_LOOSE},
    {API_IN_ROWS, "weights",
     "b basis blending bernstein b0,2 b0,3 b0,4 b02 b03 b0t b0u b0,2t b0,3t b0,2u b0,3u"},
    {API_IN_SETUP, "tangents",
     "tangent d m p0' p1' p2' p3' p4' p5' p'0 p'1 p'2 p'3 p'4 p'5 t0 t1 t2 t3 t4 t5", API_IF_ASKED},
    {API_IN_ROWS, "left", "l", API_IF_ASKED},
    {API_IN_ROWS, "right", "r", API_IF_ASKED},
    {API_IN_ROWS, "differences", "dp d2p d3p d4p"},
    {API_IN_RESULT, "coefficients", "c0 c1 c2 c3 c4 c5 a0 a1 a2 a3 a4 a5", API_IF_ASKED},
    {API_ON_THE_WAY, "weight", "b j b0,2 b1,2 b2,2 b0,3 b1,3 b2,3 b3,3 b0,4 b1,4 b2,4 b3,4 b4,4"},
    {0},
};

/* Whichever method is named, a student may show the weights or de Casteljau's points. */
static void tell_point_at(api_facts *facts, const rs_points *controls, rs_num t) {
    rs_num weights[MOST_CONTROLS];
    rs_point level[MOST_CONTROLS] = {0};
    rs_bernstein_weights(controls->count - 1, t, weights);
    rs_value all = rs_value_numbers(weights, controls->count);
    api_tell_value(facts, API_ON_THE_WAY, "weights", API_NO_INDEX, &all);
    for (size_t i = 0; i < controls->count; i++) {
        level[i] = controls->items[i];
        API_TELL_AT(facts, "weight", (int)i, rs_double(weights[i]));
        API_TELL_EACH(facts, "power", pow(rs_double(t), (double)i),
                      pow(1 - rs_double(t), (double)i),
                      rs_double(rs_binomial(controls->count - 1, i)));
        api_tell_point(facts, "point", rs_point_scale(level[i], weights[i]), controls->spatial);
    }
    for (size_t count = controls->count - 1; count > 1; count--) {
        for (size_t i = 0; i < count; i++) {
            level[i] = rs_point_lerp(level[i], level[i + 1], t);
            api_tell_point(facts, "point", level[i], controls->spatial);
        }
    }
}

static void tell_weights(api_facts *facts, const api_call *call) {
    const rs_points *controls = &((const api_curve_args *)call->args)->points;
    const rs_value *t = api_result_find(&facts->result, "t");
    for (size_t i = 0; controls->count <= MOST_CONTROLS && i < t->count && i < MOST_POINTS; i++) {
        tell_point_at(facts, controls, t->numbers[i]);
    }
    for (size_t i = 1; i < controls->count && i < MOST_CONTROLS; i++) {
        rs_point side = rs_point_sub(controls->items[i], controls->items[i - 1]);
        rs_point tangent = rs_point_scale(side, rs_int((int64_t)controls->count - 1));
        api_tell_point(facts, "tangent", tangent, controls->spatial);
    }
    API_TELL_EACH(facts, "count", (double)controls->count, (double)controls->count - 1);
    API_TELL(facts, "stages",
             t->count == 1 && api_algorithm_index(call) == API_DE_CASTELJAU
                 ? (double)controls->count - 1
                 : 0);
}

/* A cubic piece with tangents may be worked by Hermite's basis, or as a Bézier curve. */
static void tell_piece(api_facts *facts, const rs_points *points, int row) {
    size_t piece = (size_t)api_fact_number(facts, API_IN_ROWS, "piece", row);
    double u = api_fact_number(facts, API_IN_ROWS, "u", row);
    const api_fact *nodes = api_fact_find(facts, API_IN_SETUP, "nodes", API_NO_INDEX);
    if (!nodes || piece + 1 >= (size_t)nodes->count || piece + 1 >= points->count) {
        return;
    }
    double span = nodes->at[piece + 1] - nodes->at[piece];
    API_TELL_EACH(facts, "hermite", (1 + 2 * u) * (1 - u) * (1 - u), u * (1 - u) * (1 - u),
                  u * u * (3 - 2 * u), u * u * (u - 1), span);
    for (size_t end = 0; end < 2 && !points->spatial; end++) {
        const api_fact *tangent =
            api_fact_find(facts, API_IN_SETUP, "tangents", (int)(piece + end));
        rs_xy at = rs_point_xy(points->items[piece + end]);
        double reach = end ? -span / 3 : span / 3;
        if (tangent && tangent->count == 2) {
            API_TELL(facts, "point", at.x + reach * tangent->at[0], at.y + reach * tangent->at[1]);
        }
    }
}

static void tell_spline(api_facts *facts, const api_call *call) {
    const rs_value *points = api_result_find(&facts->result, "points");
    const rs_value *t = api_result_find(&facts->result, "t");
    for (int row = 0; row < MOST_POINTS && api_fact_find(facts, API_IN_ROWS, "piece", row); row++) {
        tell_piece(facts, &((const api_curve_args *)call->args)->points, row);
    }
    if (points->count == 1 && !points->spatial && rs_equal(points->points->x, *t->numbers)) {
        API_TELL(facts, "abscissa", rs_double(*t->numbers));
    }
}

const api_vocabulary api_bezier_vocabulary = {TERMS, API_CHOICES("t x y"), tell_weights,
                                              API_STAGES_AS_LEVELS, .polynomial = "polynomial"};
const api_vocabulary api_spline_vocabulary = {TERMS, API_CHOICES("t x y"), tell_spline};
