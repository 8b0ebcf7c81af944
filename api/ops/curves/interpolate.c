#include "api/ops/curves/curves.h"
#include "raster/spline.h"

typedef enum first_node { NODES_FROM_ZERO, NODES_FROM_MINUS_ONE } first_node;

typedef struct interpolate_args {
    api_curve_args curve;
    rs_interpolant interpolant;
    first_node first_node;
} interpolate_args;

static const api_field FIELDS[] = {
    {API_FIELD(api_curve_args, points, vectors), .required = true,
     .help = "The points to pass through, 2D or 3D. A scene drops z."},
    {API_FIELD_AS("tangents", interpolate_args, interpolant.tangents, vectors),
     .drag = API_DRAG_NONE, .required = true, .only = "hermite",
     .help = "The derivative dP/dt at each point."},
    {API_FIELD_AS("tension", interpolate_args, interpolant.tension, number), .only = "cardinal",
     .help = "0 gives the Catmull-Rom spline, 1 straight lines, and below 0 a looser curve."},
    {API_FIELD_AS("nodes", interpolate_args, interpolant.nodes, numbers), .no_default = true,
     .help =
         "The t at each point, increasing. Left out, they count up from 0 at the curve's start. "
         "Give each point's x to interpolate y as a function of x."},
    API_CURVE_T_FIELD("Where to evaluate the curve, from its first node to its last."),
    API_CURVE_SAMPLES_FIELD,
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(interpolate_args, first_node, choice), .only = "lagrange",
     .choices = API_CHOICES("zero", "minus-one"),
     .sentences = API_CHOICES("Points with no stated t lie at t = 0, 1, 2 and so on.",
                              "Points with no stated t lie at t = −1, 0, 1 and so on."),
     .help = "The t of the first point, when there are no `nodes`."},
    {API_FIELD_AS("ends", interpolate_args, interpolant.ends, choice), .only = "cardinal",
     .choices = API_CHOICES("repeat", "skip"),
     .sentences = API_CHOICES("The first and last points count twice, so the curve reaches them.",
                              "The first and last points only steer the curve."),
     .help = "Whether the first and last points count twice, so that the curve reaches them, or "
             "only steer it."},
    {0},
};

static const api_column LAGRANGE_COLUMNS[] = {
    API_CURVE_T_COLUMN,
    {"weights", "Lᵢ(t)", RS_VALUE_NUMBERS, "The weight of each point.", .means = API_OWN},
    API_CURVE_POINT_COLUMN,
    {0},
};

#define CUBIC_COLUMNS(weights_help) \
    { \
        API_CURVE_T_COLUMN, \
            {"piece", "piece", RS_VALUE_NUMBER, "The point at which this piece starts, from 0.", \
             .role = API_ASIDE}, \
            {"u", "u", RS_VALUE_NUMBER, "How far t is through the piece, from 0 to 1.", \
             .role = API_ASIDE}, \
            {"weights", "weights", RS_VALUE_NUMBERS, weights_help, .means = API_OWN}, \
            API_CURVE_POINT_COLUMN, {0}, \
    }

static const api_column HERMITE_COLUMNS[] =
    CUBIC_COLUMNS("Of the piece's two ends, then of their two tangents.");
static const api_column CARDINAL_COLUMNS[] =
    CUBIC_COLUMNS("Of the point before the piece, its two ends, and the point after it.");

/* In the order of rs_interpolation. */
static const api_algorithm ALGORITHMS[] = {
    {"lagrange", "The one polynomial through all the points, up to 32 of them.",
     .columns = LAGRANGE_COLUMNS},
    {"hermite", "A cubic from each point to the next, along the given tangents.",
     .columns = HERMITE_COLUMNS,
     .example =
         "{\"points\": [[0, 0], [24, 8]], \"tangents\": [[0, 64], [32, 32]], \"samples\": 5}"},
    {"cardinal",
     "Cubics whose tangent at each point is parallel to the line between its neighbours.",
     .columns = CARDINAL_COLUMNS},
    {"natural-cubic", "Cubics that meet with equal first and second derivatives, and end unbent.",
     .columns = HERMITE_COLUMNS, .title = "Natural cubic"},
    {0},
};

static const api_column RESULTS[] = {API_CURVE_POINTS_RESULT, API_CURVE_T_RESULT, {0}};

static bool curve_of(rs_context *ctx, const api_call *call, rs_interpolant *curve) {
    const interpolate_args *args = call->args;
    *curve = args->interpolant;
    curve->method = (rs_interpolation)api_algorithm_index(call);
    curve->points = args->curve.points;
    bool early =
        (curve->method == RS_INTERPOLATE_LAGRANGE && args->first_node == NODES_FROM_MINUS_ONE) ||
        (curve->method == RS_INTERPOLATE_CARDINAL && curve->ends == RS_ENDS_SKIP);
    return api_given(call, "nodes") || rs_interpolant_make_nodes(ctx, curve, early ? -1 : 0);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_interpolant curve;
    rs_domain domain;
    rs_numbers t;
    rs_points points;
    return curve_of(ctx, call, &curve) && rs_interpolant_domain(ctx, &curve, &domain) &&
           api_curve_parameters(ctx, call->args, domain, &t) &&
           rs_interpolate(ctx, &curve, &t, &points, trace) && api_curve_result(result, &points, &t);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_interpolant curve;
    rs_path path = {.ctx = painter->ctx};
    return curve_of(painter->ctx, call, &curve) && rs_interpolant_path(&path, &curve) &&
           rs_paint_path(painter, &path);
}

static const api_words WORDS = {
    .task = "A [@lagrange?Lagrange polynomial curve|@hermite?cubic Hermite "
            "curve|@cardinal?cardinal spline|natural cubic spline] is defined by the points "
            "{points:P}[nodes?, at t = {nodes}.|.[@lagrange?{first_node}| The curve starts at t = "
            "0, and t grows by 1 from each point to the next.]][@hermite? Its tangents dP/dt at "
            "the points are {tangents}.|@cardinal? Its tension is {tension}: the tangent dP/dt at "
            "a point is "
            "(1 − tension)/2 times the vector from the point before to the point "
            "after.{ends}|@natural-cubic? Its second derivative is 0 at both ends.] Evaluate it "
            "[t?at t = {t}|at {samples} evenly spaced values of t, both ends among them].",
    .usual = "points",
    .parts =
        API_PART_WORDS({"nodes", "the t at each given point"},
                       {"tangents", "the tangent dP/dt at each given point"},
                       {"points", "the point[t?{t:s}|s] on the curve"}, {"t", "the values of t"}),
};

const api_op api_op_interpolate = {
    .name = "interpolate",
    .family = "curves",
    .summary = "Points on a curve that passes through the given points.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[0, 0], [8, 16], [24, 0], [32, 16]], \"samples\": 7}",
    .contrast.change = "{\"algorithm\": \"cardinal\"}",
    .args_size = sizeof(interpolate_args),
    .defaults = &(const interpolate_args){.curve.samples = API_CURVE_SAMPLES},
    .prepare = api_curve_prepare,
    .run = run,
    .paint = paint,
    .marking = &api_spline_marking,
    .vocabulary = &api_spline_vocabulary,
    .figure = &api_curve_figure,
    .problems = {NULL, &api_interpolate_problems_2},
    .words = &WORDS,
};
