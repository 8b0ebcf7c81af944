#include "raster/fractal.h"
#include "api/marking/rules.h"
#include "api/ops/fractal/fractal.h"

typedef enum level_zero { ZERO_IS_BASE, ZERO_IS_GENERATOR } level_zero;

typedef struct fractal_args {
    rs_fractal fractal;
    level_zero level_zero;
} fractal_args;

static const api_field FIELDS[] = {
    {API_FIELD_AS("level", fractal_args, fractal.level, integer), .min = 0,
     .max = RS_FRACTAL_LEVEL_MAX,
     .help = "How often the rule is applied. The limit on points applies, in a scene too."},
    {API_FIELD_AS("from", fractal_args, fractal.from, point), .no_default = true,
     .help = "The start of the base segment, to whose left the fractal lies; (0, 0) if left out."},
    {API_FIELD_AS("to", fractal_args, fractal.to, point), .no_default = true,
     .help =
         "The end of the base. Left out, it is 1 to the right of `from`, or for a Hilbert curve "
         "fitted to the corners as far as makes each step 1."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(fractal_args, level_zero, choice), .only = "koch snowflake",
     .choices = API_CHOICES("base", "generator"), .quirks = 1U << ZERO_IS_GENERATOR,
     .sentences = API_CHOICES("Level 0 has no bumps.",
                              "Level 0 already has one bump on each side that you start with."),
     .help = "Whether level 0 is the plain base, or has its first bump already."},
    {API_FIELD_AS("hilbert_fit", fractal_args, fractal.fit, choice), .only = "hilbert",
     .choices = API_CHOICES("corners", "centers"),
     .sentences =
         API_CHOICES("The curve is stretched to reach the square's four corners.",
                     "The curve joins the centres of the equal cells that fill the square."),
     .help =
         "Whether the curve reaches the corners of the square on its base, or joins the centres "
         "of that square's cells."},
    {0},
};

static const api_column COLUMNS[] = {
    {"level", "level", RS_VALUE_NUMBER, "How often the rule has been applied.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"segments", "segments", RS_VALUE_NUMBER, "How many segments there are."},
    {"segment_length", "each", RS_VALUE_NUMBER, "The length of one."},
    {"length", "length", RS_VALUE_NUMBER, "The length of them all."},
    {"area", "area", RS_VALUE_NUMBER, "What they enclose, if they are closed."},
    {0},
};

/* In the order of rs_fractal_kind. */
static const api_algorithm ALGORITHMS[] = {
    {"koch", "Raises a triangular bump on the middle third of every segment.", .columns = COLUMNS},
    {"snowflake", "Three Koch curves round a triangle. The first point is not repeated.",
     .columns = COLUMNS},
    {"hilbert", "Visits every cell of a square grid, from level 1.", .columns = COLUMNS,
     .example = "{\"level\": 3}"},
    {"sierpinski", "Cuts the middle out of every triangle. Each three points are one triangle.",
     .columns = COLUMNS, .example = "{\"level\": 2, \"to\": [32, 0]}", .title = "Sierpiński"},
    {0},
};

static const api_column RESULTS[] = {
    {"points", "points", RS_VALUE_POINTS, "The corners, in the order drawn."},
    {"length", "length", RS_VALUE_NUMBER, "Of all the segments together."},
    {"area", "area", RS_VALUE_NUMBER, "Inside a snowflake, or all of a Sierpinski's triangles."},
    {"dimension", "dimension", RS_VALUE_NUMBER,
     "The similarity dimension: log copies / log shrink."},
    {0},
};

static rs_fractal fractal_of(const api_call *call) {
    const fractal_args *args = call->args;
    rs_fractal fractal = args->fractal;
    fractal.kind = (rs_fractal_kind)api_algorithm_index(call);
    bool koch = fractal.kind == RS_FRACTAL_KOCH || fractal.kind == RS_FRACTAL_SNOWFLAKE;
    fractal.level += koch && args->level_zero == ZERO_IS_GENERATOR;
    if (!api_given(call, "to")) {
        bool whole = fractal.kind == RS_FRACTAL_HILBERT && fractal.fit == RS_HILBERT_CORNERS;
        int64_t base = whole ? ((int64_t)1 << fractal.level) - 1 : 1;
        fractal.to = rs_point_add(fractal.from, rs_point_at(base, 0));
    }
    return fractal;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_fractal fractal = fractal_of(call);
    rs_points points;
    rs_fractal_measures measures;
    return rs_fractal_points(ctx, &fractal, &points, &measures, trace) &&
           api_result_add(result, "points", rs_value_points(points.items, points.count, false)) &&
           api_result_add(result, "length", rs_value_num(measures.length)) &&
           (!measures.closed || api_result_add(result, "area", rs_value_num(measures.area))) &&
           api_result_add(result, "dimension", rs_value_num(measures.dimension));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_fractal fractal = fractal_of(call);
    return rs_paint_fractal(painter, &fractal);
}

static const api_words WORDS = {
    .task =
        "A [@koch?Koch curve|@snowflake?Koch snowflake|@hilbert?Hilbert curve|Sierpiński triangle] "
        "of level {level} [@koch?is built on the segment|@hilbert?fills the square on the side|is "
        "built on an equilateral triangle with one side] [to?from {from} to {to}|that runs to the "
        "right from {from}, [@hilbert?just long enough for steps of 1|with a length of 1]]. It "
        "lies to the left of that base, with the y-axis pointing up.[@hilbert? Level 1 has three "
        "segments.|@sierpinski? Level 0 is the whole triangle.]{level_zero}{hilbert_fit}",
    .usual = "[@snowflake @sierpinski?length area|length]",
    .parts = API_PART_WORDS(
        {"rows", "the levels"}, {"points", "the vertices, in order"},
        {"length", "[@snowflake?its perimeter|@sierpinski?the total perimeter of the triangles "
                   "that remain|its length]"},
        {"area", "[@sierpinski?the area that remains|its area]"},
        {"dimension", "its fractal dimension"}),
};

const api_op api_op_fractal = {
    .name = "fractal",
    .family = "curves",
    .summary = "The points, length and dimension of a self-similar curve.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"level\": 2, \"to\": [27, 0]}",
    .args_size = sizeof(fractal_args),
    .defaults = &(const fractal_args){.fractal.level = 3},
    .run = run,
    .paint = paint,
    .marking = &grade_any_result,
    .vocabulary = &api_fractal_vocabulary,
    .figure = &api_fractal_figure,
    .problems = {NULL, &api_fractal_problems_2},
    .words = &WORDS,
};
