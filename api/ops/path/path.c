#include "api/ops/path/path.h"
#include "api/ops/shared/pixels.h"

#include <string.h>

static const api_field FIELDS[] = {
    {API_FIELD(api_path_args, d, path), .required = true,
     .help = "SVG path data, with any of the commands M L H V C S Q T A Z. In a scene it is "
             "stroked in `color`, and filled only if `fill` is set."},
    {API_FIELD(api_path_args, rule, choice), .known_as = "fill-rule", .no_default = true,
     .choices = API_CHOICES("even-odd", "nonzero"),
     .help = "What a `fill` covers, and what the figure shades. If left out, `nonzero` in a "
             "vector scene and `even-odd` in a pixel scene."},
    {0},
};

static const api_column COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The segment, from 0.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"offset", "offset", RS_VALUE_NUMBER, "Where it starts in `d`, in characters from 0.",
     .role = API_GIVEN},
    {"written", "written", RS_VALUE_TEXT, "The letter that it stands under.", .role = API_GIVEN},
    {"absolute", "absolute form", RS_VALUE_TEXT,
     "The same segment as an M, L, C, Q, A or Z, with mirrored controls and grown radii.",
     .role = API_ASIDE},
    {"to", "to", RS_VALUE_POINT, "Where it ends."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"flatten", "Cuts each curve into short chords, and takes the pixels nearest to them.",
     .columns = COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "The outline in the order drawn, each pixel once."},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_path_data *d = &((const api_path_args *)call->args)->d;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    return (!trace || rs_path_trace(ctx, d->text, strlen(d->text), trace)) &&
           rs_path_draw(ctx, &d->path, &sink) && api_result_pixels(result, &pixels);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_path_args *args = call->args;
    rs_fill_rule rule = api_given(call, "rule") ? args->rule : rs_painter_rule(painter);
    return rs_paint_fill_and_stroke(painter, &args->d.path, rule);
}

static const api_words WORDS = {
    .task = "Draw the SVG path “{d}”.[rule? Its fill rule is {rule}.]",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the commands"}, {"pixels", "the pixels of its outline"}),
};

const api_op api_op_path = {
    .name = "path",
    .family = "drawing",
    .summary = "The pixels of an SVG path's outline, and its segments in absolute form.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"d\": \"M2 2h12a4 4 0 0 1 0 8c-3 0-3 5-6 5S2 12 2 8z\"}",
    .contrast = {.change = "{\"d\": \"M2 2h12a5 5 0 0 0 0 8H2z\"}",
                 .example = "{\"d\": \"M2 2h12a5 5 0 0 1 0 8H2z\"}"},
    .args_size = sizeof(api_path_args),
    .run = run,
    .paint = paint,
    .figure = &api_path_figure,
    .words = &WORDS,
};
