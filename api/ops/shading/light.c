#include "api/ops/shading/shading.h"
#include "api/ops/shared/sums.h"

typedef struct light_args {
    rs_lit_point at;
    rs_point center;
    rs_lighting lighting;
} light_args;

static const api_field FIELDS[] = {
    {API_FIELD_AS("point", light_args, at.point, point3), .no_default = true,
     .help = "The point of the surface that is lit; the origin if left out."},
    {API_FIELD_AS("normal", light_args, at.normal, point3), .no_default = true,
     .help = "The surface's normal there, of any length."},
    {API_FIELD(light_args, center, point3), .no_default = true,
     .help = "In place of `normal`: the centre of the sphere on which the point lies."},
    {API_FIELD_AS("eye", light_args, at.eye, point3), .no_default = true,
     .help = "Where the viewer is. Only a highlight needs it."},
    {API_LIGHTS_FIELD(light_args), .no_default = true, .help = "The lights that shine on it."},
    {API_LIGHTING_FIELD("ambient_intensity", light_args, ambient, spectrum),
     .help = "Ia, the light that comes from all round."},
    {API_LIGHTING_FIELD("ka", light_args, ka, spectrum),
     .help = "The ambient coefficient. Like every level here it is one number, three for red, "
             "green and blue, or a colour."},
    {API_LIGHTING_FIELD("kd", light_args, kd, spectrum), .help = "The diffuse coefficient."},
    {API_LIGHTING_FIELD("ks", light_args, ks, spectrum), .help = "The specular coefficient."},
    {API_LIGHTING_FIELD("shininess", light_args, shininess, number),
     .help = "The exponent n: the higher, the smaller the highlight."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD_AS("backlight", light_args, at.backlight, choice),
     .choices = API_CHOICES("dark", "specular"),
     .sentences =
         API_CHOICES("A light behind the surface adds nothing, not even a highlight.",
                     "A light behind the surface adds no diffuse light, but may add a highlight."),
     .help = "Whether a light behind the surface adds nothing, or may still add a highlight, as "
             "the bare formula has it."},
    {0},
};

static const api_column COLUMNS[] = {
    {"light", "light", RS_VALUE_NUMBER, "Which light, from 0; null for the ambient term.",
     .role = API_GIVEN, .match = API_NAMES_ROW},
    {"channel", "channel", RS_VALUE_TEXT, "`red`, `green` or `blue`; null if all is grey.",
     .role = API_GIVEN, .match = API_NAMES_ROW},
    {"term", "term", RS_VALUE_TEXT, "`ambient`, `diffuse` or `specular`.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"direction", "L, R or H", RS_VALUE_POINT, "The unit vector that the term uses.",
     .role = API_ASIDE},
    {"distance", "d", RS_VALUE_NUMBER, "To the light.", .role = API_ASIDE},
    {"attenuation", "f", RS_VALUE_NUMBER, "The share of the light that arrives.",
     .role = API_ASIDE},
    {"cosine", "cosine", RS_VALUE_NUMBER, "N·L, or for a highlight R·V or N·H."},
    {"value", "value", RS_VALUE_NUMBER, "What the term adds."},
    {0},
};

/* In the order of rs_highlight. */
static const api_algorithm ALGORITHMS[] = {
    {"phong", "Adds ambient, diffuse and specular light, with the highlight from R·V.", COLUMNS},
    {"blinn-phong", "The same with the highlight from N·H, halfway between light and eye.",
     COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"ambient", "ambient", RS_VALUE_NUMBER, "The ambient term, if all is grey."},
    {"diffuse", "diffuse", RS_VALUE_NUMBER, "The diffuse terms together, if all is grey."},
    {"specular", "specular", RS_VALUE_NUMBER, "The specular terms together, if all is grey."},
    {"intensity", "I", RS_VALUE_NUMBER, "The sum of those three. It may pass 1."},
    {"rgb", "R, G, B", RS_VALUE_NUMBERS, "The sum in each channel. It may pass 1."},
    API_HEX_RESULT,
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    light_args *args = call->args;
    bool sphere = api_given(call, "center");
    api_node blamed = api_child(node, sphere ? "center" : "normal");
    if (sphere == api_given(call, "normal")) {
        return api_fail(job, &blamed, "give either the `normal`, or a sphere's `center`");
    }
    if (sphere && rs_point_equal(args->center, args->at.point)) {
        return api_fail(job, &blamed, "it is the lit point itself, so there is no normal");
    }
    args->at.normal = sphere ? rs_point_sub(args->at.point, args->center) : args->at.normal;
    args->at.has_eye = api_given(call, "eye");
    args->at.highlight = (rs_highlight)api_algorithm_index(call);
    return true;
}

rs_num api_light_shininess(const api_call *call) {
    return ((const light_args *)call->args)->lighting.shininess;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const light_args *args = call->args;
    rs_reflection found;
    if (!rs_light_point(ctx, &args->lighting, &args->at, &found, trace)) {
        return false;
    }
    if (found.grey) {
        api_result_number(result, "ambient", found.ambient.rgb[0]);
        api_result_number(result, "diffuse", found.diffuse.rgb[0]);
        api_result_number(result, "specular", found.specular.rgb[0]);
        api_result_number(result, "intensity", found.total.rgb[0]);
    }
    return api_result_keep(ctx, result, "rgb", rs_value_numbers(found.total.rgb, 3)) &&
           api_result_hex(ctx, result, rs_color_nearest(found.total.rgb));
}

static const api_words WORDS = {
    .task = "The point {point} lies on [center?a sphere centred at {center}|a surface whose normal "
            "there is along {normal}].[eye? The eye is at {eye}.]{lights} The ambient intensity is "
            "{ambient_intensity}. The surface has ka = {ka}, kd = {kd}, ks = {ks} and the specular "
            "exponent n = {shininess}. Use [@phong?Phong's model, whose highlight goes with "
            "(R·V)^n|the Blinn-Phong model, whose highlight goes with (N·H)^n].",
    .usual = "[intensity?intensity|rgb]",
    .parts = API_PART_WORDS({"view", "the unit vector towards the eye"}, {"rows", "the terms"},
                            {"intensity", "the total intensity I"},
                            {"rgb", "the total intensities of red, green and blue"}),
    .rules = " A negative cosine counts as 0.",
    .say = api_say_lights,
};

const api_op api_op_light = {
    .name = "light",
    .family = "shading",
    .summary = "The light that leaves a point of a surface, term by term.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example =
        "{\"normal\": [0, 1, 0], \"eye\": [4, 3, 0], \"lights\": [{\"position\": [-3, 4, 0], "
        "\"radius\": 10}], \"ka\": 0.1, \"kd\": 0.6, \"ks\": 0.5, \"shininess\": 2}",
    .args_size = sizeof(light_args),
    .defaults = &(const light_args){.lighting = {.ambient = API_GREY({.top = 1}),
                                                 .kd = API_GREY({.top = 1}),
                                                 .shininess = {.top = 1}}},
    .prepare = prepare,
    .run = run,
    .marking = &api_light_marking,
    .vocabulary = &api_light_vocabulary,
    .problems = {NULL, &api_light_problems_2},
    .figure = &api_light_figure,
    .words = &WORDS,
};
