#include "api/ops/round/round.h"
#include "api/ops/shared/pixels.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_arc_args, center, pixel), .help = "The centre; (0, 0) if left out."},
    {API_FIELD_LENGTH(api_arc_args, radius), .drag = API_DRAG_RADIUS, .fractions_for = "polar dda",
     .help = "The radius, in pixels. For `polar` and `dda` it may have a fraction."},
    {API_FIELD_AS("start", api_arc_args, arc.start, number), .drag = API_DRAG_ANGLE,
     .required = true,
     .help = "The angle at which it starts, in degrees anticlockwise from the x axis."},
    {API_FIELD_AS("end", api_arc_args, arc.end, number), .drag = API_DRAG_ANGLE, .required = true,
     .help = "The angle to which it runs, anticlockwise. A whole turn from `start` is a circle."},
    {API_FIELD_ANGLE_STEP(api_arc_args, arc.angle_step), .only = "polar dda",
     .help = "Degrees from one point to the next. Left out, it is small enough to leave no gaps."},
    {0},
};

static const api_column DECISION_COLUMNS[] = {
    API_COLUMN_K,
    API_COLUMNS_DECISION(API_OWN, octant),
    {"mirrors", "mirrored pixels", RS_VALUE_PIXELS,
     "Those of the pixel's eight mirror images that lie on the arc, with the centre added.",
     .role = API_GIVEN},
    {0},
};

static const api_column ANGLE_COLUMNS[] = {
    API_COLUMN_K, API_COLUMN_ANGLE(API_NAMES_ROW), API_COLUMNS_ROUNDING, {0}};

/* In the order of rs_arc_method. */
static const api_algorithm ALGORITHMS[] = {
    {"midpoint", "Keeps the pixels of the midpoint circle that lie between the two angles.",
     .columns = DECISION_COLUMNS, .marking = &api_midpoint_arc_marking,
     .vocabulary = &api_midpoint_arc_vocabulary},
    {"polar", "Works out (r cos θ, r sin θ) at even steps of θ, and rounds.",
     .columns = ANGLE_COLUMNS},
    {"dda", "Steps along the tangent, x −= y·dθ and y += x·dθ, and so drifts slowly outwards.",
     .columns = ANGLE_COLUMNS,
     .example = "{\"radius\": 10, \"start\": 0, \"end\": 90, \"angle_step\": 5}", .title = "DDA"},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "In order from the start, each once."},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_arc_args *args = call->args;
    args->arc.center = rs_point_pixel(args->center);
    args->arc.radius = rs_round(args->radius, RS_ROUND_HALF_UP);
    args->arc.method = (rs_arc_method)api_algorithm_index(call);
    return true;
}

/* Without gaps, a pixel covers at most √2 of the arc. The midpoint trace is of a whole octant. */
static bool check_size(rs_context *ctx, const rs_arc *arc, const rs_trace *trace) {
    double r = rs_sign(arc->angle_step) == 0 ? (double)arc->radius : 0;
    double length = r * rs_double(rs_arc_sweep(arc)) / 57.3;
    double rows = arc->method == RS_ARC_MIDPOINT ? r * 0.707 : length;
    return rs_check_output(ctx, (uint64_t)(length * 0.707), "radius", "pixels") &&
           (!trace || rs_check_output(ctx, (uint64_t)rows, "radius", "rows of trace"));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_arc_args *args = call->args;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    return check_size(ctx, &args->arc, trace) &&
           rs_arc_draw_at_radius(ctx, &args->arc, args->radius, &sink, trace) &&
           api_result_pixels(result, &pixels);
}

static bool rasterise(rs_context *ctx, const void *arc, const rs_sink *sink) {
    return rs_arc_draw(ctx, arc, sink, NULL);
}

/* A reflection makes the arc run the other way, so its ends change places. */
static void turn_angles(const api_axes *axes, rs_arc *arc) {
    rs_num turn = rs_atan2(axes->x.y, axes->x.x);
    rs_num sweep = rs_arc_sweep(arc);
    bool reflected = rs_sign(rs_cross(axes->x, axes->y).z) < 0;
    arc->start = reflected ? rs_sub(turn, rs_add(arc->start, sweep)) : rs_add(turn, arc->start);
    arc->end = rs_add(arc->start, sweep);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_arc_args *args = call->args;
    rs_arc arc = args->arc;
    api_axes axes = api_painter_axes(painter);
    if (rs_painter_is_plain(painter) && api_keeps_circles(&axes) &&
        api_place_pixel(painter, args->center, &arc.center) &&
        api_place_length(args->radius, axes.x, &arc.radius)) {
        turn_angles(&axes, &arc);
        return rs_paint_pixels(painter, painter->style.color, rasterise, &arc);
    }
    rs_path path = {.ctx = painter->ctx};
    double radius = rs_double(args->radius);
    return rs_path_arc(&path, rs_point_xy(args->center), radius, radius, rs_double(arc.start),
                       rs_double(rs_arc_sweep(&arc))) &&
           rs_paint_open_path(painter, &path);
}

static const api_words WORDS = {
    .task =
        "Use [@midpoint?the midpoint algorithm|@dda?the DDA algorithm|the polar equations] to draw "
        "the arc of radius {radius} centred at {center}, anticlockwise from {start}° to "
        "{end}°.[angle_step? Take steps of {angle_step}°.|@polar @dda? Take steps of 1/r radians.]",
    .usual = "pixels",
    .parts = API_PART_WORDS(
        {"start", "the starting pixel"}, {"p0", "the initial decision value p₀"},
        {"mirrors", "the pixels that symmetry gives from the starting pixel"},
        {"sweep", "the angle that the arc sweeps"}, {"pixels", "the pixels of the arc"}),
};

const api_op api_op_arc = {
    .name = "arc",
    .family = "drawing",
    .summary = "The pixels of a part of a circle.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"center\": [0, 0], \"radius\": 10, \"start\": 30, \"end\": 150}",
    .args_size = sizeof(api_arc_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &api_arc_marking,
    .vocabulary = &api_rounding_vocabulary,
    .figure = &api_arc_figure,
    .words = &WORDS,
};
