#include "api/core/names.h"
#include "api/ops/curves/curves.h"
#include "raster/spline.h"

#include <ctype.h>
#include <string.h>

typedef enum knot_scale { KNOTS_WHOLE, KNOTS_UNIT } knot_scale;

typedef struct bspline_args {
    api_curve_args curve;
    int64_t degree, order;
    api_knot_vector knots;
    knot_scale knot_scale;
    rs_bspline spline;
} bspline_args;

enum { USUAL_DEGREE = 3 };

const char *const api_knot_kinds[] = {"open", "uniform", NULL};

static bool read_knots(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_knot_vector *knots = value;
    api_string word = api_trim(api_node_string(node));
    rs_num number;
    if (word.length && isalpha((unsigned char)word.text[0]) &&
        !memchr(word.text, ',', word.length) && rs_num_parse(word.text, word.length, &number)) {
        return api_read_choice(job, node, api_knot_kinds, &knots->kind);
    }
    knots->listed = true;
    return api_type_numbers.read(job, node, field, &knots->list);
}

static const api_type api_type_knots = {
    .name = "knots",
    .schema =
        "{\"anyOf\":[{\"enum\":[\"open\",\"uniform\"]}," API_SCHEMA_ARRAY(API_SCHEMA_NUMBER) "]}",
    .read = read_knots,
};

static const api_field FIELDS[] = {
    {API_FIELD(api_curve_args, points, vectors), .required = true,
     .help = "The control points, 2D or 3D. A scene drops z."},
    {API_FIELD(bspline_args, degree, integer), .no_default = true, .min = 1,
     .max = RS_BSPLINE_DEGREE_MAX,
     .help = "Of each piece. Left out, it follows from `order` or a list of `knots`, or else is 3 "
             "if there are points enough."},
    {API_FIELD(bspline_args, order, integer), .no_default = true, .min = 2,
     .max = RS_BSPLINE_DEGREE_MAX + 1, .help = "In place of `degree`: one more than it."},
    {API_FIELD(bspline_args, knots, knots), .no_default = true,
     .help = "`open` (the default, which reaches the first and last points), `uniform`, or a list "
             "of as many as the points and the order together."},
    API_CURVE_T_FIELD("Where to evaluate the curve. Counting knots from 0, each t lies from knot "
                      "`degree` to the knot numbered as the count of points, both included."),
    API_CURVE_SAMPLES_FIELD,
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(bspline_args, knot_scale, choice), .choices = API_CHOICES("whole", "unit"),
     .sentences = API_CHOICES("Where knots are not listed, they are whole numbers from 0.",
                              "Where knots are not listed, they run from 0 to 1."),
     .help = "Whether `open` and `uniform` knots count 0, 1, 2, … or are scaled to end at 1."},
    {0},
};

static const api_column COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"degree", "degree", RS_VALUE_NUMBER, "Of these basis functions, from 0 up to the curve's.",
     .role = API_GIVEN, .match = API_NAMES_ROW},
    {"first_point", "i", RS_VALUE_NUMBER, "The control point of the first weight, from 0.",
     .role = API_ASIDE},
    {"weights", "Nᵢ(t)", RS_VALUE_NUMBERS,
     "The basis values from that point on; all others are 0."},
    {"point", "P(t)", RS_VALUE_POINT, "The point on the curve, once the degree is the curve's."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"cox-de-boor", "Builds the basis values degree by degree, then weighs the control points.",
     .columns = COLUMNS, .title = "Cox–de Boor"},
    {0},
};

static const api_column RESULTS[] = {
    API_CURVE_POINTS_RESULT,
    API_CURVE_T_RESULT,
    {"knots", "knots", RS_VALUE_NUMBERS, "The knot vector."},
    {0},
};

static int64_t degree_of(const api_call *call) {
    const bspline_args *args = call->args;
    int64_t count = (int64_t)args->curve.points.count;
    int64_t implied = (int64_t)args->knots.list.count - count - 1;
    if (api_given(call, "degree")) {
        return args->degree;
    }
    if (api_given(call, "order")) {
        return args->order - 1;
    }
    return implied >= 1 && implied < count ? implied : rs_least(USUAL_DEGREE, count - 1);
}

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    bspline_args *args = call->args;
    int64_t degree = degree_of(call);
    api_node order = api_child(node, "order");
    if (api_given(call, "order") && args->order != degree + 1) {
        return api_fail(job, &order, "found %d, but degree %d is order %d; give one or the other",
                        (int)args->order, (int)degree, (int)degree + 1);
    }
    if (api_given(call, "order") && (size_t)args->order > args->curve.points.count) {
        return api_fail(job, &order, "found %d; the order cannot pass the number of points, %zu",
                        (int)args->order, args->curve.points.count);
    }
    args->spline = (rs_bspline){args->curve.points, (size_t)degree, args->knots.list};
    return api_curve_prepare(job, node, call);
}

static bool spline_of(rs_context *ctx, const bspline_args *args, rs_bspline *spline) {
    *spline = args->spline;
    return args->knots.listed || rs_bspline_make_knots(ctx, spline, (rs_knot_kind)args->knots.kind,
                                                       args->knot_scale == KNOTS_UNIT);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const bspline_args *args = call->args;
    rs_bspline spline;
    rs_domain domain;
    rs_numbers t;
    rs_points points;
    return spline_of(ctx, args, &spline) && rs_bspline_domain(ctx, &spline, &domain) &&
           api_curve_parameters(ctx, &args->curve, domain, &t) &&
           rs_bspline_cox_de_boor(ctx, &spline, &t, &points, trace) &&
           api_curve_result(result, &points, &t) &&
           api_result_add(result, "knots",
                          rs_value_numbers(spline.knots.items, spline.knots.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_bspline spline;
    rs_path path = {.ctx = painter->ctx};
    return spline_of(painter->ctx, call->args, &spline) && rs_bspline_path(&path, &spline) &&
           rs_paint_path(painter, &path);
}

static const api_words WORDS = {
    .task =
        "A B-spline of [order?order {order}|degree {degree}] has control points {points:P}, and "
        "[knots=uniform?a uniform knot vector.{knot_scale}|knots=open knots=?an open uniform knot "
        "vector.{knot_scale}|the knot vector {knots}.] Use the Cox–de Boor recurrence to evaluate "
        "it [t?at t = {t}|at {samples} evenly spaced values of t, both ends among them].",
    .usual = "points",
    .parts = API_PART_WORDS({"domain", "the range of t"}, {"rows", "the basis values"},
                            {"points", "the point[t?{t:s}|s] on the curve"},
                            {"t", "the values of t"}, {"knots", "the knots"}),
};

const api_op api_op_bspline = {
    .name = "bspline",
    .family = "curves",
    .summary = "Points on a B-spline, with its knots and basis values.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[0, 0], [4, 16], [16, 16], [20, 0], [32, 8]], \"degree\": 2, "
               "\"t\": [0.5, 1.5, 3]}",
    .contrast.change = "{\"degree\": 1}",
    .args_size = sizeof(bspline_args),
    .defaults = &(const bspline_args){.curve.samples = API_CURVE_SAMPLES},
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &api_spline_marking,
    .vocabulary = &api_spline_vocabulary,
    .figure = &api_curve_figure,
    .problems = {NULL, &api_bspline_problems_2},
    .words = &WORDS,
};
