#include "raster/bezier.h"
#include "api/ops/curves/curves.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_curve_args, points, vectors), .required = true, .min = 2,
     .max = RS_BEZIER_DEGREE_MAX + 1,
     .help = "The control points, 2D or 3D: one more than the degree. A scene drops z."},
    API_CURVE_T_FIELD("Where to evaluate the curve, each from 0 to 1."),
    API_CURVE_SAMPLES_FIELD,
    {0},
};

static const api_column LEVEL_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"level", "level", RS_VALUE_NUMBER, "From 1 up to the degree; the control points are level 0.",
     .role = API_GIVEN, .match = API_NAMES_ROW},
    {"points", "points", RS_VALUE_POINTS, "This level's points. The last level's is on the curve.",
     .means = "point"},
    {0},
};

static const api_column WEIGHT_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"weights", "Bᵢ(t)", RS_VALUE_NUMBERS, "The weight of each control point."},
    API_CURVE_POINT_COLUMN,
    {0},
};

static const api_column POWER_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"powers", "tⁿ … t 1", RS_VALUE_NUMBERS, "The powers of t, the highest first.",
     .role = API_ASIDE},
    API_CURVE_POINT_COLUMN,
    {0},
};

static const api_column SPLIT_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"interval", "piece", RS_VALUE_NUMBERS, "The first and last t of the piece that is cut.",
     .role = API_ASIDE},
    {"left", "left", RS_VALUE_POINTS, "The control points of the part before t."},
    {"right", "right", RS_VALUE_POINTS, "The control points of the part after t."},
    API_CURVE_POINT_COLUMN,
    {0},
};

static const api_column DIFFERENCE_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    API_CURVE_POINT_COLUMN,
    {"differences", "ΔP, Δ²P, …", RS_VALUE_POINTS, "The forward differences at this point.",
     .role = API_ASIDE},
    {0},
};

#define EXAMPLE_POINTS "\"points\": [[0, 0], [8, 16], [24, 16], [32, 0]]"

static const api_algorithm ALGORITHMS[] = {
    [API_DE_CASTELJAU] =
        {"de-casteljau",
         "Goes t of the way along each side, level by level, until one point is left.",
         .columns = LEVEL_COLUMNS, .title = "De Casteljau"},
    [API_BERNSTEIN] = {"bernstein", "Weighs the control points by the Bernstein polynomials.",
                       .columns = WEIGHT_COLUMNS},
    [API_BASIS_MATRIX] =
        {"matrix", "Multiplies the powers of t, the basis matrix and the points. Up to degree 20.",
         .columns = POWER_COLUMNS},
    [API_SUBDIVISION] = {"subdivision",
                         "Cuts the curve in two at the middle t, then each part likewise.",
                         .columns = SPLIT_COLUMNS,
                         .example = "{" EXAMPLE_POINTS ", \"samples\": 5}"},
    [API_FORWARD_DIFFERENCE] = {"forward-difference",
                                "Takes equal steps in t by additions alone. Up to degree 20.",
                                .columns = DIFFERENCE_COLUMNS,
                                .example = "{" EXAMPLE_POINTS ", \"samples\": 5}"},
    {0},
};

static const rs_bezier_method METHODS[] = {
    rs_bezier_de_casteljau, rs_bezier_bernstein,          rs_bezier_matrix,
    rs_bezier_subdivision,  rs_bezier_forward_difference,
};

static const api_column SETUP[] = {
    {"basis", "M", RS_VALUE_LIST, "The basis matrix, M.", .is_matrix = true},
    {"basis_times_points", "M·G", RS_VALUE_POINTS,
     "M·G, where the rows of G are the control points.", .is_matrix = true},
    {0},
};

static const api_column RESULTS[] = {
    API_CURVE_POINTS_RESULT,
    API_CURVE_T_RESULT,
    {"coefficients", "coefficients", RS_VALUE_POINTS,
     "The polynomial's coefficient for each power of t, the constant first."},
    {"polynomial", "polynomial", RS_VALUE_TEXT, "The same, written out for each coordinate."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"points", API_IN_ROWS, "point"},
    {"points", API_IN_ROWS, "points", API_LONE_ITEMS},
    {"polynomial", API_IN_RESULT, "coefficients"},
    {"coefficients", API_IN_RESULT, "polynomial"},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_curve_args *args = call->args;
    rs_numbers t;
    rs_points points;
    rs_points terms;
    if (!api_curve_parameters(ctx, args, (rs_domain){rs_int(0), rs_int(1)}, &t) ||
        !METHODS[api_algorithm_index(call)](ctx, &args->points, &t, &points, trace) ||
        !rs_bezier_coefficients(ctx, &args->points, &terms)) {
        return false;
    }
    const char *polynomial = rs_polynomial_text(ctx, &terms);
    return polynomial && api_curve_result(result, &points, &t) &&
           api_result_add(result, "coefficients",
                          rs_value_points(terms.items, terms.count, terms.spatial)) &&
           api_result_add(result, "polynomial", rs_value_text(polynomial));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_curve_args *args = call->args;
    rs_path path = {.ctx = painter->ctx};
    return rs_bezier_path(&path, &args->points) && rs_paint_path(painter, &path);
}

static const api_words WORDS = {
    .task = "A Bézier curve has control points {points:P}. Use [@de-casteljau?de Casteljau's "
            "algorithm|@bernstein?the Bernstein polynomials|@matrix?the basis "
            "matrix|@subdivision?subdivision|forward differences] to evaluate it [t?at t = {t}|at "
            "{samples} evenly spaced values of t, both ends among them].",
    .usual = "points",
    .parts = API_PART_WORDS(
        {"binomials", "the binomial coefficients"}, {"basis", "the basis matrix"},
        {"basis_times_points", "the basis matrix times the control points"},
        {"points", "the point[t?{t:s}|s] on the curve"}, {"t", "the values of t"},
        {"coefficients", "the coefficients of P(t), each as a point, from the constant term up"},
        {"polynomial", "P(t) as a polynomial"}),
};

const api_op api_op_bezier = {
    .name = "bezier",
    .family = "curves",
    .summary = "Points on a Bézier curve, and its polynomial.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .setup = SETUP,
    .example = "{" EXAMPLE_POINTS ", \"t\": [0.25, 0.5, 0.75]}",
    .args_size = sizeof(api_curve_args),
    .defaults = &(const api_curve_args){.samples = API_CURVE_SAMPLES},
    .prepare = api_curve_prepare,
    .run = run,
    .paint = paint,
    .marking = &api_bezier_marking,
    .mistake_kinds = api_bezier_mistake_kinds,
    .vocabulary = &api_bezier_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_curve_figure,
    .problems = {&api_bezier_problems, &api_bezier_problems_2},
    .words = &WORDS,
};
