#include "api/ops/shading/shading.h"
#include "api/ops/shared/sums.h"

static const char *const MODELS[] = {"rgb", "cmy", "cmyk", "hsv", "hsl", NULL};

static const api_field FIELDS[] = {
    {API_FIELD(rs_color_change, from, choice), .required = true, .choices = MODELS,
     .help = "The model that `value` is in."},
    {API_FIELD(rs_color_change, to, choice), .required = true, .choices = MODELS,
     .help = "The model to convert to."},
    {API_FIELD(rs_color_change, value, numbers), .required = true,
     .help =
         "The channels, in the order of the model's name: each from 0 to 1, and a hue in degrees."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(rs_color_change, rgb_scale, choice), .choices = API_CHOICES("unit", "byte"),
     .sentences = API_CHOICES("Red, green and blue run from 0 to 1.",
                              "Red, green and blue run from 0 to 255."),
     .help = "Whether red, green and blue run to 1 or to 255."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"convert", "Goes by way of RGB.", api_working_columns},
    {0},
};

static const api_column RESULTS[] = {
    {"value", "value", RS_VALUE_NUMBERS, "The same colour in the other model."},
    API_HEX_RESULT,
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"value", API_IN_RESULT, "hex"},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_channels value;
    rs_color nearest;
    return rs_color_convert(ctx, call->args, &value, &nearest, trace) &&
           api_result_keep(ctx, result, "value", rs_value_numbers(value.items, value.count)) &&
           api_result_hex(ctx, result, nearest);
}

static const api_words WORDS = {
    .task =
        "A colour has [from=rgb?(R, G, B)|from=cmy?(C, M, Y)|from=cmyk?(C, M, Y, K)|from=hsv?(H, "
        "S, V)|(H, S, L)] = {value:(}.[from=hsv from=hsl to=hsv to=hsl? Hue is in "
        "degrees.][from=rgb to=rgb?{rgb_scale} Other channels run|from=hsv from=hsl to=hsv to=hsl? "
        "Other channels run| Each channel runs] from 0 to 1.",
    .usual = "value",
    .parts = API_PART_WORDS(
        {"rows", "the quantities on the way"},
        {"value",
         "its [to=rgb?(R, G, B)|to=cmy?(C, M, Y)|to=cmyk?(C, M, Y, K)|to=hsv?(H, S, V)|(H, S, L)]"},
        {"hex", "its hex code, as #rrggbb"}),
};

const api_op api_op_color = {
    .name = "color",
    .family = "shading",
    .summary = "A colour in RGB, CMY, CMYK, HSV or HSL.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"from\": \"rgb\", \"to\": \"hsv\", \"value\": [0.2, 0.8, 0.6]}",
    .contrast.change = "{\"to\": \"hsl\"}",
    .args_size = sizeof(rs_color_change),
    .run = run,
    .marking = &api_color_marking,
    .vocabulary = &api_color_vocabulary,
    .problems = {NULL, &api_color_problems_2},
    .stand_ins = STAND_INS,
    .figure = &api_color_figure,
    .words = &WORDS,
};
