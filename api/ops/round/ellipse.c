#include "api/ops/round/round.h"
#include "api/ops/shared/pixels.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_ellipse_args, center, pixel), .help = "The centre; (0, 0) if left out."},
    {API_FIELD_LENGTH(api_ellipse_args, rx), .drag = API_DRAG_X_RADIUS, .fractions_for = "polar",
     .help = "The semi-axis along x, in pixels. For `polar` both may have fractions."},
    {API_FIELD_LENGTH(api_ellipse_args, ry), .drag = API_DRAG_Y_RADIUS, .fractions_for = "polar",
     .help = "The semi-axis along y, in pixels."},
    {API_FIELD_ANGLE_STEP(api_ellipse_args, ellipse.angle_step), .only = "polar",
     .help = "Degrees from one point to the next. Left out, it is 1/r radians for the longer "
             "semi-axis r, which leaves no gaps."},
    {0},
};

static const api_column DECISION_COLUMNS[] = {
    {"region", "region", RS_VALUE_NUMBER,
     "1 where the curve is flat, 2 where it is steep, 3 along the tip of a thin ellipse.",
     .role = API_ASIDE, .means = API_OWN},
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0 in each region.", .role = API_GIVEN,
     .match = API_COUNTS},
    API_COLUMNS_DECISION(API_OWN, pixel),
    API_COLUMN_MIRRORS,
    {0},
};

static const api_column DIRECT_COLUMNS[] = {
    {"region", "region", RS_VALUE_NUMBER, "1 where x is stepped, 2 where y is.", .role = API_ASIDE,
     .means = API_OWN},
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0 in each region.", .role = API_GIVEN,
     .match = API_COUNTS},
    API_COLUMNS_ROUNDING,
    API_COLUMN_MIRRORS,
    {0},
};

static const api_column POLAR_COLUMNS[] = {
    API_COLUMN_K, API_COLUMN_ANGLE(API_COMPARED), API_COLUMNS_ROUNDING, API_COLUMN_MIRRORS, {0}};

/* In the order of rs_ellipse_method. */
static const api_algorithm ALGORITHMS[] = {
    {"midpoint", "Tests the midpoint between two pixels, in a flat region and then a steep one.",
     .columns = DECISION_COLUMNS},
    {"direct", "Solves the ellipse's equation for each column or row, and rounds.",
     .columns = DIRECT_COLUMNS, .marking = &api_direct_marking,
     .vocabulary = &api_rounding_vocabulary},
    {"polar", "Works out (rx cos θ, ry sin θ) at even steps of θ, and rounds.",
     .columns = POLAR_COLUMNS, .marking = &api_polar_marking,
     .vocabulary = &api_rounding_vocabulary},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "The whole ellipse, each pixel once."},
    {"quadrant", "quadrant", RS_VALUE_PIXELS, "The computed quadrant, from the centre."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"p0", API_IN_ROWS, "p", 1},        {"quadrant", API_IN_RESULT, "pixels"},
    {"quadrant", API_IN_ROWS, "px py"}, {"quadrant", API_IN_ROWS, "x py"},
    {"quadrant", API_IN_ROWS, "px y"},  {"quadrant", API_IN_ROWS, "x y"},
    {"pixels", API_IN_ROWS, "mirrors"}, {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_ellipse_args *args = call->args;
    args->ellipse.center = rs_point_pixel(args->center);
    args->ellipse.rx = rs_round(args->rx, RS_ROUND_HALF_UP);
    args->ellipse.ry = rs_round(args->ry, RS_ROUND_HALF_UP);
    args->ellipse.method = (rs_ellipse_method)api_algorithm_index(call);
    return true;
}

static bool in_first_quadrant(rs_pixel at) {
    return at.x >= 0 && at.y >= 0;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_ellipse_args *args = call->args;
    const rs_ellipse *ellipse = &args->ellipse;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    /* Without gaps it has two pixels for each of the longer axis, but for the tips of a thin one.
     */
    int64_t longer = rs_sign(ellipse->angle_step) == 0 ? rs_most(ellipse->rx, ellipse->ry) : 0;
    int64_t least = longer * (ellipse->rx == 0 || ellipse->ry == 0 ? 2 : 3);
    return rs_check_output(ctx, (uint64_t)least, longer == ellipse->rx ? "rx" : "ry", "pixels") &&
           (ellipse->method == RS_ELLIPSE_POLAR
                ? rs_ellipse_draw_polar(ctx, ellipse, args->rx, args->ry, &sink, trace)
                : rs_ellipse_draw(ctx, ellipse, &sink, trace)) &&
           api_result_pixels(result, &pixels) &&
           api_result_part(ctx, result, "quadrant", &pixels, ellipse->center, in_first_quadrant);
}

static bool inside(rs_context *ctx, const void *ellipse, const rs_sink *sink) {
    return rs_ellipse_inside(ctx, ellipse, sink);
}

static bool outline(rs_context *ctx, const void *ellipse, const rs_sink *sink) {
    return rs_ellipse_draw(ctx, ellipse, sink, NULL);
}

/* False if the transform tilts it. */
static bool place_radii(const rs_painter *painter, const api_ellipse_args *args,
                        rs_ellipse *ellipse) {
    api_axes axes = api_painter_axes(painter);
    bool upright = (rs_sign(axes.x.y) == 0 && rs_sign(axes.y.x) == 0) ||
                   (rs_equal(args->rx, args->ry) && api_keeps_circles(&axes));
    bool on_its_side = rs_sign(axes.x.x) == 0 && rs_sign(axes.y.y) == 0;
    return (upright || on_its_side) &&
           api_place_length(args->rx, axes.x, upright ? &ellipse->rx : &ellipse->ry) &&
           api_place_length(args->ry, axes.y, upright ? &ellipse->ry : &ellipse->rx);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_ellipse_args *args = call->args;
    rs_ellipse ellipse = args->ellipse;
    if (rs_painter_is_plain(painter) && place_radii(painter, args, &ellipse) &&
        api_place_pixel(painter, args->center, &ellipse.center)) {
        return api_paint_closed(painter, inside, outline, &ellipse);
    }
    return api_paint_ellipse_path(painter, args->center, args->rx, args->ry);
}

static const api_words WORDS = {
    .task =
        "Use [@midpoint?the midpoint algorithm|@direct?the Cartesian equation|the polar equations] "
        "to draw the ellipse with rx = {rx} and ry = {ry} centred at {center}.[@polar? Take steps "
        "of [angle_step?{angle_step}°|1/r radians, where r is the longer semi-axis].] Work through "
        "one quadrant from [@polar?(rx, 0)|(0, ry)], measuring x and y from the centre.",
    .usual = "quadrant",
    .parts = API_PART_WORDS(
        {"start", "the starting pixel"}, {"p0", "the initial decision value p₀"},
        {"mirrors", "the pixels that symmetry gives from the starting pixel"},
        {"quadrant", "the pixels of the quadrant"},
        {"pixels", "the pixels that symmetry gives at each step in turn, with the centre added"}),
    .rules = "[@midpoint? Region 2 begins once a pixel has ry²x ≥ rx²y.|@direct? Step x until a "
             "pixel has ry²x ≥ rx²y, or until y would fall by more than 1; then step y.]",
};

const api_op api_op_ellipse = {
    .name = "ellipse",
    .family = "drawing",
    .summary = "The pixels of an upright ellipse, from one quadrant and its four mirrors.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"center\": [0, 0], \"rx\": 8, \"ry\": 6}",
    .args_size = sizeof(api_ellipse_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &api_ellipse_marking,
    .vocabulary = &api_ellipse_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_round_figure,
    .problems = {&api_ellipse_problems, &api_ellipse_problems_2},
    .words = &WORDS,
};
