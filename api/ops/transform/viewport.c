#include "api/ops/transform/transform.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_viewport_args, points, points), .no_default = true,
     .help = "The points to map. With none, the result is the scale and the matrix."},
    {API_FIELD(api_viewport_args, window, window), .required = true,
     .help = "The rectangle of the world to show."},
    {API_FIELD(api_viewport_args, viewport, window), .required = true,
     .help = "The rectangle of the screen that shows it."},
    {API_FIELD_AS("keep_aspect", api_viewport_args, mapping.keep_aspect, boolean),
     .help = "Uses the smaller scale for both axes, and centres the picture in the viewport."},
    {API_FIELD(api_viewport_args, flip_y, boolean),
     .help = "Sends the window's top to the viewport's least y, for a screen whose y points down."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_VECTORS_CONVENTION(api_viewport_args, vectors)},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"homogeneous", "Moves the window to the origin, scales it, and moves it to the viewport.",
     .columns = api_matrix_columns},
    {0},
};

static const api_column RESULTS[] = {
    {"points", "points", RS_VALUE_POINTS, "The images, in the order given. None is clipped."},
    {"matrix", "matrix", RS_VALUE_MATRIX, "The whole map, 3×3."},
    {"scale", "scale", RS_VALUE_NUMBERS, "The factors sx and sy."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"points", API_IN_ROWS, "points", API_LAST_ITEM},
    {"matrix", API_IN_ROWS, "product", API_LAST_ITEM},
    {"scale", API_IN_SETUP, "sx sy"},
    {"sx", API_IN_RESULT, "scale", 1},
    {"sy", API_IN_RESULT, "scale", 2},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    api_viewport_args *args = call->args;
    if (!args->window.upright || !args->viewport.upright) {
        api_node slanting = api_child(node, args->window.upright ? "viewport" : "window");
        return api_fail(job, &slanting, "it must be a rectangle with its sides along the axes");
    }
    args->mapping.window_min = args->window.min;
    args->mapping.window_max = args->window.max;
    args->mapping.from = args->viewport.min;
    args->mapping.to = args->viewport.max;
    if (args->flip_y) {
        args->mapping.from.y = args->viewport.max.y;
        args->mapping.to.y = args->viewport.min.y;
    }
    return true;
}

static const char *const PURPOSES[] = {
    "Bring the window's lower left corner to the origin.",
    "Fit the window to the viewport, by the ratios of their sides.",
    "Carry the corner to its place in the viewport.",
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_viewport_args *args = call->args;
    rs_step steps[3];
    if (!rs_viewport_steps(ctx, &args->mapping, steps)) {
        return false;
    }
    const rs_num scale[] = {steps[1].vector.x, steps[1].vector.y};
    const rs_cell setup[] = {{"sx", rs_value_num(scale[0])}, {"sy", rs_value_num(scale[1])}};
    rs_transform transform = {.steps = {steps, RS_COUNT(steps)},
                              .vectors = args->vectors,
                              .field = "window",
                              .purposes = PURPOSES};
    rs_points images;
    rs_matrix matrix;
    return rs_trace_setup(ctx, trace, setup, RS_COUNT(setup)) &&
           rs_transform_points(ctx, &transform, &args->points, &images, &matrix, trace) &&
           api_result_add_images(ctx, result, &images, &matrix, args->vectors) &&
           api_result_keep(ctx, result, "scale", rs_value_numbers(scale, RS_COUNT(scale)));
}

static const api_words WORDS = {
    .task =
        "A window {window} is mapped to a viewport {viewport}.[keep_aspect? Use the smaller scale "
        "for both axes, and centre the picture in the viewport.][flip_y? The window's top goes to "
        "the viewport's least y.][points? Map the point{points:s} {points:A}.|{vectors}]",
    .usual = "[points?points|matrix]",
    .parts = API_PART_WORDS({"sx", "the scale factor sx"}, {"sy", "the scale factor sy"},
                            {"points", "the image{points:s} of the point{points:s}"},
                            {"matrix", "the 3×3 matrix of the mapping"},
                            {"scale", "the scale factors sx and sy"}),
};

const api_op api_op_viewport = {
    .name = "viewport",
    .family = "transforms",
    .summary = "Maps points from a window in the world to a viewport on the screen.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[3, 3], [9, 4], [5, 7]], \"window\": [[2, 2], [10, 8]], "
               "\"viewport\": [[12, 1], [16, 5]]}",
    .contrast.change = "{\"keep_aspect\": true}",
    .args_size = sizeof(api_viewport_args),
    .prepare = prepare,
    .run = run,
    .paint = api_paint_images,
    .marking = &api_viewport_marking,
    .vocabulary = &api_viewport_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_viewport_figure,
    .problems = {NULL, &api_viewport_problems_2},
    .words = &WORDS,
};
