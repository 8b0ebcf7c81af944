/* What the descriptors of parametric curves share. */
#ifndef API_OPS_CURVES_CURVES_H
#define API_OPS_CURVES_CURVES_H

#include "api/model/op.h"
#include "raster/curve.h"

/* All the arguments of `bezier`, and the first of the other curves'. */
typedef struct api_curve_args {
    rs_points points;
    rs_numbers t; /* empty if the request gave none */
    int64_t samples;
} api_curve_args;

typedef struct api_knot_vector {
    int kind; /* an rs_knot_kind, unless there is a list */
    bool listed;
    rs_numbers list;
} api_knot_vector;

extern const char *const api_knot_kinds[];

/* The algorithms of `bezier`. */
enum { API_DE_CASTELJAU, API_BERNSTEIN, API_BASIS_MATRIX, API_SUBDIVISION, API_FORWARD_DIFFERENCE };
enum { API_CURVE_SAMPLES = 11 };

#define API_CURVE_T_FIELD(help_text) \
    { API_FIELD(api_curve_args, t, numbers), .no_default = true, .help = (help_text) }
#define API_CURVE_SAMPLES_FIELD \
    { \
        API_FIELD(api_curve_args, samples, integer), \
            .min = 2, .max = RS_COORDINATE_MAX, \
            .help = "In place of `t`: how many evenly spaced points, both ends among them. A " \
                    "scene draws the whole curve whatever these two say." \
    }
#define API_CURVE_T_COLUMN \
    { "t", "t", RS_VALUE_NUMBER, "The parameter.", .role = API_GIVEN, .match = API_NAMES_ROW }
#define API_CURVE_POINT_COLUMN \
    { "point", "P(t)", RS_VALUE_POINT, "The point on the curve." }
#define API_CURVE_POINTS_RESULT \
    { "points", "points", RS_VALUE_POINTS, "The curve's point at each t." }
#define API_CURVE_T_RESULT \
    { "t", "t", RS_VALUE_NUMBERS, "The parameter of each point.", .role = API_GIVEN }

/* Refuses an empty `t`, or `t` together with `samples`. */
bool api_curve_prepare(api_job *job, const api_node *node, api_call *call);
/* The request's `t`, or else its samples of the domain. */
bool api_curve_parameters(rs_context *ctx, const api_curve_args *args, rs_domain domain,
                          rs_numbers *t);
bool api_curve_result(api_result *result, const rs_points *points, const rs_numbers *t);

extern const api_op api_op_bezier;
extern const struct api_vocabulary api_bezier_vocabulary, api_spline_vocabulary;
extern const struct grade_rules api_bezier_marking, api_spline_marking;
extern const api_mistake_kind api_bezier_mistake_kinds[];
extern const struct api_drawer api_curve_figure;
extern const struct problem_generator api_bezier_problems, api_bezier_problems_2,
    api_bspline_problems_2, api_interpolate_problems_2;

#endif
