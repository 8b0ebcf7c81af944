#include "api/ops/transform/transform.h"
#include "api/model/steps.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_transform_args, points, vectors), .no_default = true,
     .help = "The points to move, all 2D or all 3D. With none, the result is the matrix."},
    {API_FIELD_AS("steps", api_transform_args, transform.steps, steps), .required = true,
     .help = "Up to 10,000, applied in order. Each has one of `translate`, `scale`, `rotate`, "
             "`shear`, `reflect` and `matrix`, and may have `about`, the point that stays fixed. "
             "In 3D, `rotate` and `shear` take an `axis`."},
    {API_FIELD_AS("inverse", api_transform_args, transform.inverse, boolean),
     .help = "Undoes the steps instead, the last one first."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_VECTORS_CONVENTION(api_transform_args, transform.vectors)},
    {API_FIELD_AS("handedness", api_transform_args, transform.handedness, choice),
     API_HANDEDNESS_CHOICES,
     .help = "A positive turn looks anticlockwise from its axis's tip, so on left-handed axes "
             "every 3D rotation goes the other way."},
    {0},
};

const api_column api_matrix_columns[] = {
    {"step", "step", RS_VALUE_NUMBER, "The step that this matrix belongs to, from 0.",
     .role = API_GIVEN, .match = API_NAMES_ROW},
    {"symbol", "symbol", RS_VALUE_TEXT, "The matrix in short, such as T(2, 3) or R(45°).",
     .role = API_GIVEN},
    {"matrix", "matrix", RS_VALUE_MATRIX, "The elementary matrix."},
    {"product", "product so far", RS_VALUE_MATRIX, "The product of the matrices up to this one.",
     .role = API_ASIDE},
    {"points", "points", RS_VALUE_POINTS, "The points after it; null if one is at infinity.",
     .role = API_ASIDE},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"homogeneous", "Multiplies homogeneous matrices, one for each elementary move.",
     .columns = api_matrix_columns},
    {0},
};

static const api_column RESULTS[] = {
    {"points", "points", RS_VALUE_POINTS, "The images, in the order given."},
    {"matrix", "matrix", RS_VALUE_MATRIX, "The whole transform: 3×3 in 2D, 4×4 in 3D."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"points", API_IN_ROWS, "points", API_LAST_ITEM},
    {"matrix", API_IN_ROWS, "product", API_LAST_ITEM},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_transform_args *args = call->args;
    args->transform.spatial =
        args->points.count ? args->points.spatial : rs_steps_are_spatial(&args->transform.steps);
    return true;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_transform_args *args = call->args;
    rs_points images;
    rs_matrix matrix;
    return rs_transform_points(ctx, &args->transform, &args->points, &images, &matrix, trace) &&
           api_result_add_images(ctx, result, &images, &matrix, args->transform.vectors);
}

static const api_words WORDS = {
    .task = "[inverse?Take the inverse of this transformation: {steps}.[points? Apply it to the "
            "point{points:s} {points:A}.]|points?Transform the point{points:s} {points:A} as "
            "follows: {steps}.|Take this transformation: {steps}.]{vectors}",
    .usual = "[points?points|matrix]",
    .parts = API_PART_WORDS(
        {"points", "the image{points:s} of the point{points:s}"},
        {"matrix", "the [inverse?inverse|composite] matrix, in homogeneous coordinates"}),
};

const api_op api_op_transform = {
    .name = "transform",
    .family = "transforms",
    .summary = "Moves 2D or 3D points by a list of steps, and gives the matrix.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[3, 2], [7, 2], [3, 4]], "
               "\"steps\": [{\"rotate\": 90, \"about\": [2, 1]}]}",
    .contrast.change = "{\"conventions\": {\"vectors\": \"row\"}}",
    .args_size = sizeof(api_transform_args),
    .prepare = prepare,
    .run = run,
    .paint = api_paint_images,
    .marking = &api_transform_marking,
    .mistake_kinds = api_transform_mistake_kinds,
    .vocabulary = &api_transform_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_transform_figure,
    .problems = {&api_transform_problems, &api_transform_problems_2},
    .words = &WORDS,
};
