#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/images.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_clip_point_args, point, point), .required = true, .help = "The point to test."},
    {API_FIELD(api_clip_point_args, window, window), .required = true,
     .help = "A rectangle or a convex polygon. Its border is inside."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_BITS_CONVENTION(api_clip_point_args)},
    {API_EDGE_ORDER_CONVENTION(api_clip_point_args)},
    {0},
};

static const api_column COLUMNS[] = {
    {API_EDGE_COLUMN},
    {"inside", "inside", RS_VALUE_BOOL,
     "Whether the point is on that edge's inner side, or on it."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"outcode", "Tests the point against each edge of the window.", .columns = COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"visible",
     "visible",
     RS_VALUE_BOOL,
     "Whether the window holds the point.",
     {"The point is outside the window, but you kept it.",
      "The window holds the point, but you rejected it."}},
    {"outcode", "outcode", RS_VALUE_TEXT,
     "Four bits, such as \"1001\"; null unless the window is an upright rectangle."},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_clip_point_args *args = call->args;
    rs_text code = rs_outcode_text(rs_outcode(&args->window, args->point), args->rules.bits);
    bool visible = false;
    return rs_clip_point(ctx, &args->window, &args->rules, args->point, &visible, trace) &&
           api_result_add(result, "visible", rs_value_bool(visible)) &&
           api_result_keep(ctx, result, "outcode",
                           args->window.upright ? rs_value_text(code.text) : rs_value_none());
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_clip_point_args *args = call->args;
    bool visible = false;
    return rs_clip_point(painter->ctx, &args->window, &args->rules, args->point, &visible, NULL) &&
           api_paint_shape(painter, &args->point, visible);
}

static const api_words WORDS = {
    .task = "Test the point {point} against the window {window}.{bits}",
    .usual = "visible",
    .parts = API_PART_WORDS({"rows", "the test against each edge"},
                            {"visible", "whether the point is visible"},
                            {"outcode", "the point's outcode"}),
    .rules = " The window's border is inside it.",
};

const api_op api_op_clip_point = {
    .name = "clip-point",
    .family = "clipping",
    .summary = "Whether a point lies in a window, and its outcode.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"point\": [2, 11], \"window\": [[4, 4], [10, 10]]}",
    .contrast = {.change = "{\"conventions\": {\"bits\": \"LRBT\"}}",
                 .example = "{\"point\": [12, 11], \"window\": [[4, 4], [10, 10]]}"},
    .args_size = sizeof(api_clip_point_args),
    .run = run,
    .paint = paint,
    .marking = &api_clip_point_marking,
    .mistake_kinds = api_clip_line_mistake_kinds,
    .vocabulary = &api_clip_point_vocabulary,
    .figure = &api_clip_point_figure,
    .problems = {NULL, &api_clip_point_problems_2},
    .words = &WORDS,
};
