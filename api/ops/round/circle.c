#include "api/ops/round/round.h"
#include "api/ops/shared/pixels.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_circle_args, center, pixel), .help = "The centre; (0, 0) if left out."},
    {API_FIELD_LENGTH(api_circle_args, radius), .drag = API_DRAG_RADIUS, .fractions_for = "polar",
     .help = "The radius, in pixels. For `polar` it may have a fraction."},
    {API_FIELD_ANGLE_STEP(api_circle_args, circle.angle_step), .only = "polar",
     .help = "Degrees from one point to the next. Left out, it is 1/r radians, which leaves no "
             "gaps."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD_AS("start", api_circle_args, circle.start, choice), .only = "midpoint",
     .choices = API_CHOICES("1-r", "5/4-r"),
     .sentences = API_CHOICES("Start p at 1 − r.", "Start p at 5/4 − r."),
     .help = "The first decision value."},
    {API_FIELD_AS("tie", api_circle_args, circle.tie, choice), .only = "midpoint bresenham",
     API_TIE_CHOICES},
    {API_FIELD_AS("octant", api_circle_args, circle.octant, choice),
     .choices = API_CHOICES("top", "right"),
     .sentences = API_CHOICES("Start from (0, r).", "Start from (r, 0)."),
     .help = "Whether the octant starts at (0, r) or at (r, 0)."},
    {API_FIELD_AS("update", api_circle_args, circle.update, choice), .only = "midpoint bresenham",
     .choices = API_CHOICES("old", "new"),
     .sentences = API_CHOICES("Update p with the x and y from before the move.",
                              "Update p with the x and y from after the move."),
     .quirks = 1U << RS_UPDATE_NEW,
     .help = "Whether p is updated with the x and y from before the move, or from after it."},
    {0},
};

static const api_column DECISION_COLUMNS[] = {
    API_COLUMN_K, API_COLUMNS_DECISION(API_OWN, pixel), API_COLUMN_MIRRORS, {0}};
static const api_column DIRECT_COLUMNS[] = {
    API_COLUMN_K, API_COLUMNS_ROUNDING, API_COLUMN_MIRRORS, {0}};
static const api_column POLAR_COLUMNS[] = {
    API_COLUMN_K, API_COLUMN_ANGLE(API_COMPARED), API_COLUMNS_ROUNDING, API_COLUMN_MIRRORS, {0}};

/* In the order of rs_circle_method. */
static const api_algorithm ALGORITHMS[] = {
    {"midpoint", "Tests the midpoint between two pixels, from p = 1 − r.",
     .columns = DECISION_COLUMNS},
    {"bresenham", "Compares the errors of two pixels, from p = 3 − 2r.",
     .columns = DECISION_COLUMNS},
    {"direct", "Works out y = √(r² − x²) for each x, and rounds.", .columns = DIRECT_COLUMNS,
     .marking = &api_direct_marking, .vocabulary = &api_rounding_vocabulary},
    {"polar", "Works out (r cos θ, r sin θ) at even steps of θ, and rounds.",
     .columns = POLAR_COLUMNS, .marking = &api_polar_marking,
     .vocabulary = &api_rounding_vocabulary},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "The whole circle, each pixel once."},
    {"octant", "octant", RS_VALUE_PIXELS,
     "The computed octant, from the centre, up to the diagonal."},
    {0},
};

/* A table comes first, since the pixels beside it may be only a few mirrors. */
static const api_stand_in STAND_INS[] = {
    {"p0", API_IN_ROWS, "p", 1},        {"octant", API_IN_ROWS, "px py"},
    {"octant", API_IN_ROWS, "x py"},    {"octant", API_IN_ROWS, "px y"},
    {"octant", API_IN_ROWS, "x y"},     {"octant", API_IN_RESULT, "pixels"},
    {"pixels", API_IN_ROWS, "mirrors"}, {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_circle_args *args = call->args;
    args->circle.center = rs_point_pixel(args->center);
    args->circle.radius = rs_round(args->radius, RS_ROUND_HALF_UP);
    args->circle.method = (rs_circle_method)api_algorithm_index(call);
    return true;
}

static bool in_top_octant(rs_pixel at) {
    return 0 <= at.x && at.x <= at.y;
}

static bool in_right_octant(rs_pixel at) {
    return 0 <= at.y && at.y <= at.x;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_circle_args *args = call->args;
    const rs_circle *circle = &args->circle;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    /* Without gaps it has about 4√2 r pixels. */
    int64_t least = rs_sign(circle->angle_step) == 0 ? circle->radius * 5656 / 1000 - 16 : 0;
    return rs_check_output(ctx, (uint64_t)rs_most(least, 0), "radius", "pixels") &&
           (circle->method == RS_CIRCLE_POLAR
                ? rs_circle_draw_polar(ctx, circle, args->radius, &sink, trace)
                : rs_circle_draw(ctx, circle, &sink, trace)) &&
           api_result_pixels(result, &pixels) &&
           api_result_part(ctx, result, "octant", &pixels, circle->center,
                           circle->octant == RS_OCTANT_TOP ? in_top_octant : in_right_octant);
}

static bool inside(rs_context *ctx, const void *circle, const rs_sink *sink) {
    return rs_circle_inside(ctx, circle, sink);
}

static bool outline(rs_context *ctx, const void *circle, const rs_sink *sink) {
    return rs_circle_draw(ctx, circle, sink, NULL);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_circle_args *args = call->args;
    rs_circle circle = args->circle;
    api_axes axes = api_painter_axes(painter);
    if (rs_painter_is_plain(painter) && api_keeps_circles(&axes) &&
        api_place_pixel(painter, args->center, &circle.center) &&
        api_place_length(args->radius, axes.x, &circle.radius)) {
        return api_paint_closed(painter, inside, outline, &circle);
    }
    return api_paint_ellipse_path(painter, args->center, args->radius, args->radius);
}

static const api_words WORDS = {
    .task = "Use [@midpoint?the midpoint algorithm|@bresenham?Bresenham's algorithm|@direct?the "
            "Cartesian equation|the polar equations] to draw the circle of radius {radius} centred "
            "at {center}.[@polar? Take steps of [angle_step?{angle_step}°|1/r radians].] Work "
            "through one octant, measuring x and y from the centre.{octant}",
    .usual = "octant",
    .parts = API_PART_WORDS(
        {"start", "the starting pixel"}, {"p0", "the initial decision value p₀"},
        {"mirrors", "the pixels that symmetry gives from the starting pixel"},
        {"octant", "the pixels of the octant"},
        {"pixels", "the pixels that symmetry gives at each step in turn, with the centre added"}),
};

const api_op api_op_circle = {
    .name = "circle",
    .family = "drawing",
    .summary = "The pixels of a circle, from one octant and its eight mirrors.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"center\": [0, 0], \"radius\": 10}",
    .args_size = sizeof(api_circle_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &api_circle_marking,
    .vocabulary = &api_circle_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_round_figure,
    .problems = {&api_circle_problems, &api_circle_problems_2},
    .words = &WORDS,
};
