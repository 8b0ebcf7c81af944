#include "api/ops/clip-line/clip_line.h"
#include "api/ops/shared/images.h"

static const api_field FIELDS[] = {
    {API_FIELD(rs_line_clip, from, point), .required = true, .help = "The first end."},
    {API_FIELD(rs_line_clip, to, point), .required = true, .help = "The other end."},
    {API_FIELD(rs_line_clip, window, window), .required = true,
     .help = "An upright rectangle, or for `cyrus-beck` any convex polygon. Its border is inside."},
    {API_FIELD(rs_line_clip, tolerance, number), .only = "midpoint-subdivision", .min = 1e-9,
     .max = RS_COORDINATE_MAX, .help = "How far a clipped end may lie from the true one."},
    {0},
};

static const rs_line_clip DEFAULTS = {.tolerance = {.top = 1, .bottom = 100}};

static const api_field CONVENTIONS[] = {
    {API_BITS_CONVENTION(rs_line_clip), .only = "cohen-sutherland midpoint-subdivision"},
    {API_EDGE_ORDER_CONVENTION(rs_line_clip)},
    {API_FIELD_AS("first_end", rs_line_clip, rules.first_end, choice), .only = "cohen-sutherland",
     .choices = API_CHOICES("from", "to", "larger-outcode"),
     .sentences = API_CHOICES("Cut the first end first.", "Cut the second end first.",
                              "Cut the end with the larger outcode first."),
     .help = "Which end is cut while both are outside."},
    {API_FIELD_AS("normals", rs_line_clip, rules.normals, choice), .only = "cyrus-beck",
     .choices = API_CHOICES("outward", "inward"),
     .sentences = API_CHOICES("Use outward normals.", "Use inward normals."),
     .help = "Which way the normals point; it sets the sign of both numerator and denominator."},
    {0},
};

static const api_column OUTCODE_COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0.", .role = API_GIVEN, .match = API_COUNTS},
    {"end", "end", RS_VALUE_TEXT, "The end being moved: from or to.", .role = API_ASIDE,
     .match = API_NAMES_ROW},
    {"edge", "edge", RS_VALUE_TEXT, "The window's edge that this end is beyond.", .role = API_ASIDE,
     .match = API_NAMES_ROW},
    {"x", "x", RS_VALUE_NUMBER, "The x of the cut or midpoint.", .means = API_OWN},
    {"y", "y", RS_VALUE_NUMBER, "The y of the cut or midpoint.", .means = API_OWN},
    {"outcode", "outcode", RS_VALUE_TEXT, "That point's outcode.", .means = API_OWN},
    {0},
};

static const api_column LIANG_BARSKY_COLUMNS[] = {
    {API_EDGE_COLUMN},
    {"p", "p", RS_VALUE_NUMBER,
     "Of p·t ≤ q: below 0 where the line enters, above 0 where it leaves."},
    {"q", "q", RS_VALUE_NUMBER, "How far inside the edge the line starts."},
    {"t", "t", RS_VALUE_NUMBER, "q/p; null if the line is parallel to the edge."},
    {0},
};

static const api_column CYRUS_BECK_COLUMNS[] = {
    {API_EDGE_COLUMN},
    {"numerator", "N·(P₀ − E)", RS_VALUE_NUMBER,
     "With N the edge's normal, E a point of the edge and P₀ the line's start."},
    {"denominator", "−N·D", RS_VALUE_NUMBER, "With D the vector from the line's start to its end."},
    {"t", "t", RS_VALUE_NUMBER, "Their ratio; null if the line is parallel to the edge."},
    {"kind", "kind", RS_VALUE_TEXT, "entering, leaving or parallel.", .role = API_ASIDE},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    [API_CLIP_COHEN_SUTHERLAND] = {"cohen-sutherland",
                                   "Cuts an outside end back to an edge until the outcodes decide.",
                                   .columns = OUTCODE_COLUMNS, .title = "Cohen–Sutherland",
                                   .marking = &api_cohen_sutherland_marking},
    [API_CLIP_MIDPOINT] =
        {"midpoint-subdivision", "Halves the line until each end is within the tolerance.",
         .columns = OUTCODE_COLUMNS,
         .example = "{\"from\": [1, 2], \"to\": [13, 10], \"window\": [[4, 3], [10, 7]], "
                    "\"tolerance\": 0.5}",
         .marking = &api_subdivision_marking},
    [API_CLIP_LIANG_BARSKY] = {"liang-barsky",
                               "Narrows the line's parameter t by one inequality for each side.",
                               .columns = LIANG_BARSKY_COLUMNS, .title = "Liang–Barsky",
                               .marking = &api_parametric_marking,
                               .vocabulary = &api_liang_barsky_vocabulary},
    [API_CLIP_CYRUS_BECK] =
        {"cyrus-beck",
         "Narrows the line's parameter t by each edge's normal, in any convex window.",
         .columns = CYRUS_BECK_COLUMNS,
         .example = "{\"from\": [0, 2], \"to\": [12, 8], "
                    "\"window\": [[3, 1], [9, 1], [11, 5], [6, 10], [1, 5]]}",
         .title = "Cyrus–Beck", .marking = &api_parametric_marking,
         .vocabulary = &api_cyrus_beck_vocabulary},
    {0},
};

/* In the order of the algorithms. */
static bool (*const CLIPPERS[])(rs_context *, const rs_line_clip *, rs_segment *, rs_trace *) = {
    rs_clip_cohen_sutherland, rs_clip_midpoint, rs_clip_liang_barsky, rs_clip_cyrus_beck};

static const api_column RESULTS[] = {
    {"visible",
     "visible",
     RS_VALUE_BOOL,
     "Whether any of the line is in the window.",
     {"The line is wholly outside the window, but you kept it.",
      "The line is not wholly outside the window, but you rejected it."},
     .role = API_GIVEN},
    {"segment", "segment", RS_VALUE_POINTS,
     "The visible part's ends, in the line's direction; one point twice for a touch; or null."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"segment", API_IN_ROWS, "x y"},
    {"segment", API_IN_RESULT, "visible"},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_segment segment;
    return CLIPPERS[api_algorithm_index(call)](ctx, call->args, &segment, trace) &&
           api_result_add(result, "visible", rs_value_bool(segment.visible)) &&
           api_result_keep(ctx, result, "segment",
                           segment.visible ? rs_value_points(segment.ends, 2, false)
                                           : rs_value_none());
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_segment segment;
    return CLIPPERS[api_algorithm_index(call)](painter->ctx, call->args, &segment, NULL) &&
           api_paint_shape(painter, segment.ends, segment.visible ? 2 : 0);
}

static const api_words WORDS = {
    .task = "Use [@cohen-sutherland?the Cohen-Sutherland algorithm|@liang-barsky?the Liang-Barsky "
            "algorithm|@cyrus-beck?the Cyrus-Beck algorithm|midpoint subdivision] to clip the line "
            "from {from} to {to} against the window {window}.[tolerance? Find each end to within "
            "{tolerance}.]{bits}",
    .usual = "segment",
    .parts = API_PART_WORDS(
        {"rows", "[@cohen-sutherland?the cuts|@midpoint-subdivision?the midpoints|the edges]"},
        {"verdict", "what the outcodes alone decide"}, {"normals", "the edges' normals"},
        {"visible", "whether any of the line is visible"},
        {"segment", "the ends of the visible part, or \"rejected\" if there is none"}),
    .rules = "[@liang-barsky @cyrus-beck? The parameter t runs from 0 at the first end to 1 at the "
             "second.]",
};

const api_op api_op_clip_line = {
    .name = "clip-line",
    .family = "clipping",
    .summary = "The part of a line that lies in a window.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"from\": [6, 3], \"to\": [12, 11], \"window\": [[4, 4], [10, 10]]}",
    .args_size = sizeof(rs_line_clip),
    .defaults = &DEFAULTS,
    .run = run,
    .paint = paint,
    .vocabulary = &api_cut_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_clip_line_figure,
    .problems = {&api_clip_line_problems, &api_clip_line_problems_2},
    .words = &WORDS,
};
