#include "raster/conic.h"
#include "api/marking/rules.h"
#include "api/ops/conic/conic.h"
#include "api/ops/shared/pixels.h"

#include <math.h>

enum { LEAST_DEFAULT_EXTENT = 10 };

typedef struct conic_args {
    rs_point center;
    rs_num rx, ry, extent;
    rs_conic conic; /* the axis and focal length; `prepare` adds the rest */
} conic_args;

static const api_field FIELDS[] = {
    {API_FIELD_AS("vertex", conic_args, center, pixel), .only = "parabola",
     .help = "The parabola's vertex; (0, 0) if left out."},
    {API_FIELD_AS("focal_length", conic_args, conic.focal_length, number), .only = "parabola",
     .required = true,
     .help = "d in x² = 4dy: from the vertex to the focus. If negative, it opens down or left."},
    {API_FIELD(conic_args, center, pixel), .only = "hyperbola",
     .help = "The hyperbola's centre; (0, 0) if left out."},
    {API_FIELD_LENGTH(conic_args, rx), .min = 1, .only = "hyperbola",
     .help = "The semi-axis along x, in pixels."},
    {API_FIELD_LENGTH(conic_args, ry), .min = 1, .only = "hyperbola",
     .help = "The semi-axis along y, in pixels."},
    {API_FIELD_AS("axis", conic_args, conic.axis, choice), .choices = API_CHOICES("x", "y"),
     .no_default = true,
     .help = "The direction of the axis through the foci. Left out, it is y for a parabola and x "
             "for a hyperbola."},
    {API_FIELD(conic_args, extent, whole), .no_default = true, .max = RS_COORDINATE_MAX,
     .help = "How far x and y may go from the vertex or centre. Left out, it is 4d, or three "
             "times the longer semi-axis, and at least 10."},
    {0},
};

static const api_column COLUMNS[] = {
    {"region", "region", RS_VALUE_NUMBER,
     "1 while it runs more across its axis than along it, then 2.", .role = API_ASIDE,
     .means = API_OWN},
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0 in each region.", .role = API_GIVEN,
     .match = API_COUNTS},
    API_COLUMNS_DECISION(API_OWN, pixel),
    API_COLUMN_MIRRORS,
    {0},
};

static const conic_args PARABOLA_DEFAULTS = {.conic.axis = RS_CONIC_ALONG_Y};

/* In the order of rs_conic_kind. */
static const api_algorithm ALGORITHMS[] = {
    {"parabola", "x² = 4dy or y² = 4dx, by the midpoint method.", .columns = COLUMNS,
     .defaults = &PARABOLA_DEFAULTS},
    {"hyperbola", "x²/rx² − y²/ry² = ±1, both branches, by the midpoint method.",
     .columns = COLUMNS, .example = "{\"center\": [0, 0], \"rx\": 4, \"ry\": 3, \"extent\": 10}"},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "The curve within its extent, each pixel once."},
    {"vertices", "vertices", RS_VALUE_POINTS, "One for a parabola, two for a hyperbola."},
    {"foci", "foci", RS_VALUE_POINTS, "One for a parabola, two for a hyperbola."},
    {"eccentricity", "eccentricity", RS_VALUE_NUMBER, "1 for a parabola, c/a for a hyperbola."},
    {"directrix", "directrix", RS_VALUE_RECORD, "A parabola's, as a, b, c of ax + by + c = 0."},
    {"asymptotes", "asymptotes", RS_VALUE_LIST, "A hyperbola's, each as slope and intercept."},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)node;
    conic_args *args = call->args;
    rs_conic *conic = &args->conic;
    conic->kind = (rs_conic_kind)api_algorithm_index(call);
    conic->center = rs_point_pixel(args->center);
    conic->rx = rs_round(args->rx, RS_ROUND_HALF_UP);
    conic->ry = rs_round(args->ry, RS_ROUND_HALF_UP);
    if (!api_given(call, "extent")) {
        int64_t roomy = rs_most(rs_ceil(rs_mul(rs_abs(conic->focal_length), rs_int(4))),
                                3 * rs_most(conic->rx, conic->ry));
        args->extent = rs_int(rs_least(rs_most(roomy, LEAST_DEFAULT_EXTENT), RS_COORDINATE_MAX));
    }
    conic->extent = rs_round(args->extent, RS_ROUND_HALF_UP);
    return rs_conic_steps(job->ctx, conic) >= 0;
}

static rs_point on_axis(const conic_args *args, rs_num distance) {
    bool along_x = args->conic.axis == RS_CONIC_ALONG_X;
    return rs_point_add(args->center,
                        along_x ? (rs_point){.x = distance} : (rs_point){.y = distance});
}

static bool describe_parabola(rs_context *ctx, const conic_args *args, api_result *result) {
    bool along_x = args->conic.axis == RS_CONIC_ALONG_X;
    rs_point focus = on_axis(args, args->conic.focal_length);
    rs_point behind = on_axis(args, rs_neg(args->conic.focal_length));
    const rs_cell directrix[] = {{"a", rs_value_int(along_x)},
                                 {"b", rs_value_int(!along_x)},
                                 {"c", rs_value_num(rs_neg(along_x ? behind.x : behind.y))}};
    return api_result_keep(ctx, result, "vertices", rs_value_points(&args->center, 1, false)) &&
           api_result_keep(ctx, result, "foci", rs_value_points(&focus, 1, false)) &&
           api_result_add(result, "eccentricity", rs_value_int(1)) &&
           api_result_keep(ctx, result, "directrix", rs_value_record(directrix, 3));
}

static bool describe_hyperbola(rs_context *ctx, const conic_args *args, api_result *result) {
    rs_num a = args->conic.axis == RS_CONIC_ALONG_X ? args->rx : args->ry;
    rs_num c = rs_length((rs_point){.x = args->rx, .y = args->ry});
    const rs_point vertices[] = {on_axis(args, rs_neg(a)), on_axis(args, a)};
    const rs_point foci[] = {on_axis(args, rs_neg(c)), on_axis(args, c)};
    rs_cell lines[2][2];
    rs_value asymptotes[2];
    for (size_t i = 0; i < 2; i++) {
        rs_num slope = rs_div(i == 0 ? args->ry : rs_neg(args->ry), args->rx);
        rs_num intercept = rs_sub(args->center.y, rs_mul(slope, args->center.x));
        lines[i][0] = (rs_cell){"slope", rs_value_num(slope)};
        lines[i][1] = (rs_cell){"intercept", rs_value_num(intercept)};
        asymptotes[i] = rs_value_record(lines[i], 2);
    }
    return api_result_keep(ctx, result, "vertices", rs_value_points(vertices, 2, false)) &&
           api_result_keep(ctx, result, "foci", rs_value_points(foci, 2, false)) &&
           api_result_add(result, "eccentricity", rs_value_num(rs_div(c, a))) &&
           api_result_keep(ctx, result, "asymptotes", rs_value_list(asymptotes, 2));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const conic_args *args = call->args;
    bool parabola = args->conic.kind == RS_CONIC_PARABOLA;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    uint64_t least = (uint64_t)rs_conic_steps(ctx, &args->conic) * (parabola ? 1 : 2);
    return rs_check_output(ctx, least, "extent", "pixels") &&
           rs_conic_draw(ctx, &args->conic, &sink, trace) && api_result_pixels(result, &pixels) &&
           (parabola ? describe_parabola : describe_hyperbola)(ctx, args, result);
}

/* The point that lies u across the conic's axis and v along it. */
static rs_xy place(const conic_args *args, double u, double v) {
    rs_xy center = rs_point_xy(args->center);
    return args->conic.axis == RS_CONIC_ALONG_X ? (rs_xy){center.x + v, center.y + u}
                                                : (rs_xy){center.x + u, center.y + v};
}

/* A parabola is exactly a quadratic Bézier curve. */
static bool add_parabola(rs_path *path, const conic_args *args) {
    double d = rs_double(args->conic.focal_length);
    double extent = rs_double(args->extent);
    double u = fmin(extent, sqrt(4 * fabs(d) * extent));
    double v = u * u / (4 * d);
    const rs_xy controls[] = {place(args, -u, v), place(args, 0, -v), place(args, u, v)};
    return rs_path_bezier(path, controls, RS_COUNT(controls));
}

/* (b sinh t, a cosh t) as cubics that match its tangents. Over a step h of t, one strays by about
 * h⁴/384 of its distance from the centre. */
static bool add_branch(rs_path *path, const conic_args *args, double side) {
    bool along_x = args->conic.axis == RS_CONIC_ALONG_X;
    double a = side * rs_double(along_x ? args->rx : args->ry);
    double b = rs_double(along_x ? args->ry : args->rx);
    double extent = rs_double(args->extent);
    double end = fmin(asinh(extent / b), acosh(fmax(extent / fabs(a), 1)));
    int pieces = 1 + (int)(2 * end / fmin(0.1, pow(extent, -0.25)));
    double h = 2 * end / pieces;
    bool going = rs_path_move(path, place(args, b * sinh(-end), a * cosh(-end)));
    for (int i = 0; going && i < pieces; i++) {
        double s = -end + i * h;
        double t = -end + (i + 1) * h;
        const rs_xy controls[] = {
            place(args, b * sinh(s), a * cosh(s)),
            place(args, b * (sinh(s) + cosh(s) * h / 3), a * (cosh(s) + sinh(s) * h / 3)),
            place(args, b * (sinh(t) - cosh(t) * h / 3), a * (cosh(t) - sinh(t) * h / 3)),
            place(args, b * sinh(t), a * cosh(t)),
        };
        going = rs_work(path->ctx, 30) && rs_path_bezier(path, controls, RS_COUNT(controls));
    }
    return going;
}

static bool rasterise(rs_context *ctx, const void *conic, const rs_sink *sink) {
    return rs_conic_draw(ctx, conic, sink, NULL);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const conic_args *args = call->args;
    rs_conic conic = args->conic;
    api_axes axes = api_painter_axes(painter);
    bool only_moved =
        rs_point_equal(axes.x, rs_point_at(1, 0)) && rs_point_equal(axes.y, rs_point_at(0, 1));
    if (rs_painter_is_plain(painter) && only_moved &&
        api_place_pixel(painter, args->center, &conic.center)) {
        return rs_paint_pixels(painter, painter->style.color, rasterise, &conic);
    }
    rs_path path = {.ctx = painter->ctx};
    return (conic.kind == RS_CONIC_PARABOLA
                ? add_parabola(&path, args)
                : add_branch(&path, args, 1) && add_branch(&path, args, -1)) &&
           rs_paint_open_path(painter, &path);
}

static const api_words WORDS = {
    .task = "[@parabola?A parabola has its vertex at {vertex} and the focal length d = "
            "{focal_length}. Its axis is parallel to the [axis?{axis}|y]-axis.|A hyperbola centred "
            "at {center} has the semi-axes rx = {rx} and ry = {ry}. The line through its foci is "
            "parallel to the [axis?{axis}|x]-axis.] It is drawn by the midpoint algorithm, as far "
            "as {extent} from its [@parabola?vertex|centre] in x and in y.",
    .usual = "pixels",
    .parts =
        API_PART_WORDS({"start", "the starting pixel"}, {"p0", "the initial decision value p₀"},
                       {"mirrors", "the pixels that symmetry gives from the starting pixel"},
                       {"pixels", "the pixels of the curve"},
                       {"vertices", "[@parabola?its vertex]"}, {"foci", "[@parabola?its focus]"}),
};

const api_op api_op_conic = {
    .name = "conic",
    .family = "drawing",
    .summary = "The pixels of a parabola or a hyperbola, with its foci.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"vertex\": [0, 0], \"focal_length\": 2, \"extent\": 10}",
    .contrast.change = "{\"focal_length\": 4}",
    .args_size = sizeof(conic_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &grade_any_result,
    .figure = &api_conic_figure,
    .words = &WORDS,
};
