/* point and marker. A transform moves them, and does to their size what it does to the pen's. */
#include "api/ops/shapes/shapes.h"
#include "api/ops/shared/pixels.h"
#include "raster/outline.h"

typedef struct marker_args {
    rs_point point; /* of `point`, whose `prepare` makes it a dot of radius 0 */
    rs_points points;
    rs_marker_shape shape;
    rs_num radius;
} marker_args;

static const marker_args MARKER_DEFAULTS = {.radius.top = 2};

static const api_field POINT_FIELDS[] = {
    {API_FIELD(marker_args, point, pixel), .required = true, .help = "The pixel to set."},
    {0},
};

static const api_field MARKER_FIELDS[] = {
    {API_FIELD(marker_args, points, pixels), .required = true, .min = 1,
     .help = "Where the markers stand."},
    {API_FIELD(marker_args, shape, choice),
     .choices = API_CHOICES("plus", "cross", "star", "square", "diamond", "circle", "dot"),
     .help = "The symbol. A `dot` is a solid circle."},
    {API_FIELD(marker_args, radius, whole), .max = 1000,
     .help = "Pixels from a marker's middle to its sides."},
    {0},
};

static const api_column COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The point, from 0.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"center", "centre", RS_VALUE_PIXEL, "Where it stands.", .role = API_GIVEN},
    {"pixels", "new pixels", RS_VALUE_PIXELS, "Its pixels that no earlier one has drawn."},
    {0},
};

static const api_algorithm POINT_ALGORITHMS[] = {{"plot", "Sets one pixel."}, {0}};
static const api_algorithm MARKER_ALGORITHMS[] = {
    {"plot", "Draws the symbol on each point in turn.", .columns = COLUMNS}, {0}};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "In the order drawn, each once."},
    {0},
};

static bool prepare_point(api_job *job, const api_node *node, api_call *call) {
    (void)node;
    marker_args *args = call->args;
    args->points = (rs_points){rs_copy(job->ctx, &args->point, 1, sizeof args->point), 1, 1, false};
    args->shape = RS_MARKER_DOT;
    return args->points.items != NULL;
}

static rs_markers markers_of(const marker_args *args, const rs_pixel *points) {
    return (rs_markers){points, args->points.count, args->shape,
                        rs_round(args->radius, RS_ROUND_HALF_UP)};
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const marker_args *args = call->args;
    rs_markers markers = markers_of(args, api_round_points(ctx, &args->points));
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    uint64_t least =
        args->shape == RS_MARKER_DOT ? (uint64_t)(3 * markers.radius * markers.radius) : 0;
    return markers.points && rs_check_output(ctx, least, "radius", "pixels") &&
           rs_markers_draw(ctx, &markers, &sink, call->algorithm->columns ? trace : NULL) &&
           api_result_pixels(result, &pixels);
}

static bool inside(rs_context *ctx, const void *markers, const rs_sink *sink) {
    return rs_markers_inside(ctx, markers, sink);
}

static bool outline(rs_context *ctx, const void *markers, const rs_sink *sink) {
    return rs_markers_draw(ctx, markers, sink, NULL);
}

static rs_xy offset(rs_xy middle, rs_pixel unit, double radius) {
    return (rs_xy){middle.x + (double)unit.x * radius, middle.y + (double)unit.y * radius};
}

static bool add_marker(rs_path *path, const rs_marker_lines *lines, rs_xy middle, double radius) {
    bool going =
        lines->count > 0 || (rs_path_move(path, offset(middle, (rs_pixel){1, 0}, radius)) &&
                             rs_path_arc(path, middle, radius, radius, 0, 360));
    for (size_t i = 0; going && i < lines->count; i++) {
        bool joined = lines->closed && i > 0;
        going = (joined || rs_path_move(path, offset(middle, lines->items[i].from, radius))) &&
                rs_path_line(path, offset(middle, lines->items[i].to, radius));
    }
    return going && (!lines->closed || rs_path_close(path));
}

static bool paint_styled(const rs_painter *painter, const marker_args *args) {
    const rs_style *style = &painter->style;
    const rs_marker_lines *lines = rs_marker_lines_of(args->shape);
    bool solid = args->shape == RS_MARKER_DOT;
    double radius = rs_double(args->radius) + (solid ? style->stroke_width / 2 : 0);
    bool vector = rs_canvas_is_vector(painter->canvas);
    rs_path path = {.ctx = painter->ctx};
    for (size_t i = 0; i < args->points.count; i++) {
        rs_point point = args->points.items[i];
        rs_xy middle = rs_point_xy(vector ? point : rs_painter_map(painter, point));
        if (!rs_work(painter->ctx, 30) || !add_marker(&path, lines, middle, radius)) {
            return false;
        }
    }
    rs_painter pen = vector ? *painter : api_untransformed(painter);
    if (solid) {
        return rs_paint_fill(&pen, &path, RS_FILL_NONZERO, style->color);
    }
    return lines->closed ? rs_paint_fill_and_stroke(&pen, &path, RS_FILL_NONZERO)
                         : rs_paint_stroke(&pen, &path);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const marker_args *args = call->args;
    rs_markers markers = markers_of(args, NULL);
    rs_painter pen = *painter;
    if (args->shape == RS_MARKER_DOT) {
        pen.style.dash_count = 0;
        pen.style.fill.a = 0;
    }
    if (rs_painter_is_plain(&pen) &&
        !api_place_pixels(&pen, &args->points, markers.radius, &markers.points)) {
        return false;
    }
    return markers.points ? api_paint_closed(&pen, inside, outline, &markers)
                          : paint_styled(&pen, args);
}

static const api_words POINT_WORDS = {
    .task = "Plot the point {point}.",
    .usual = "pixels",
    .parts = API_PART_WORDS({"pixels", "the pixel that is set"}),
};

const api_op api_op_point = {
    .name = "point",
    .family = "drawing",
    .summary = "One pixel. In a scene, a dot as wide as the pen.",
    .algorithms = POINT_ALGORITHMS,
    .fields = POINT_FIELDS,
    .results = RESULTS,
    .example = "{\"point\": [3, 2]}",
    .contrast.change = "{\"point\": [5, 4]}",
    .args_size = sizeof(marker_args),
    .prepare = prepare_point,
    .run = run,
    .paint = paint,
    .figure = &api_outline_figure,
    .words = &POINT_WORDS,
};

static const api_words MARKER_WORDS = {
    .task = "Draw a {shape} marker at {points}, reaching {radius} pixels from its middle.",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the markers"}, {"pixels", "the pixels that are set"}),
};

const api_op api_op_marker = {
    .name = "marker",
    .family = "drawing",
    .summary = "The pixels of a small symbol on each of some points.",
    .algorithms = MARKER_ALGORITHMS,
    .fields = MARKER_FIELDS,
    .results = RESULTS,
    .example = "{\"points\": [[3, 3], [10, 8], [16, 4]], \"shape\": \"star\", \"radius\": 2}",
    .contrast.change = "{\"shape\": \"diamond\"}",
    .args_size = sizeof(marker_args),
    .defaults = &MARKER_DEFAULTS,
    .run = run,
    .paint = paint,
    .figure = &api_outline_figure,
    .words = &MARKER_WORDS,
};
