#include "api/ops/fill-polygon/fill_polygon.h"

static const api_field FIELDS[] = {
    {API_FIELD_AS("points", api_inside_args, shape.points, points), .required = true, .min = 3,
     .max = 200000, .help = "The vertices in order. Edge 0 joins the first two."},
    {API_FIELD_AS("holes", api_inside_args, shape.holes, contours), .no_default = true,
     .help = "Further outlines. For `winding`, a hole must run against the polygon round it."},
    {API_FIELD(api_inside_args, point, point), .required = true, .help = "The point to test."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FIELD(api_inside_args, border, choice),
     .choices = API_CHOICES("half-open", "inside", "outside"),
     .sentences = API_CHOICES(
         "A point on a left or lower edge is inside, and one on any other edge is outside.",
         "A point on an edge is inside.", "A point on an edge is outside."),
     .help = "Where a point on the outline belongs. `half-open` takes left and lower edges, as a "
             "fill does."},
    {0},
};

static const api_column COLUMNS[] = {
    {"edge", "edge", RS_VALUE_NUMBER, "The edge, from 0.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"from", "from", RS_VALUE_POINT, "Its first end.", .role = API_GIVEN},
    {"to", "to", RS_VALUE_POINT, "Its other end.", .role = API_GIVEN},
    {"x", "crossing", RS_VALUE_NUMBER, "Where it crosses the point's scan line, if it does."},
    {"change", "change", RS_VALUE_NUMBER,
     "What it adds to the count; 0 unless it is to the right."},
    {"count", "count", RS_VALUE_NUMBER, "The count so far."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    [RS_FILL_EVEN_ODD] = {"even-odd",
                          "Inside if a ray to the right crosses an odd number of edges.",
                          .columns = COLUMNS},
    [RS_FILL_NONZERO] = {"winding",
                         "Inside unless the ray crosses as many edges going up as going down.",
                         .columns = COLUMNS,
                         .example = "{\"points\": [[6, 11], [2, 0], [12, 7], [0, 7], [10, 0]], "
                                    "\"point\": [6, 5]}"},
    {0},
};

static const api_column RESULTS[] = {
    {"inside", "inside", RS_VALUE_BOOL, "Whether the point is inside."},
    {"count", "count", RS_VALUE_NUMBER,
     "The crossings, or the winding number, where anticlockwise is positive."},
    {"on_border", "on the border", RS_VALUE_BOOL, "Whether the point lies on an edge.",
     .role = API_ASIDE},
    {"class", "class", RS_VALUE_TEXT,
     "Of the outline: `convex`, `concave`, or `complex` if it crosses or touches itself.",
     .role = API_ASIDE},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    static const char *const CLASSES[] = {"convex", "concave", "complex"};
    const api_inside_args *args = call->args;
    rs_fill_shape shape = args->shape;
    shape.rule = (rs_fill_rule)api_algorithm_index(call);
    rs_inside test;
    rs_polygon_class kind = RS_POLYGON_COMPLEX;
    return rs_inside_test(ctx, &shape, args->point, args->border, &test, trace) &&
           rs_polygon_classify(ctx, &shape.points, &kind) &&
           api_result_add(result, "inside", rs_value_bool(test.inside)) &&
           api_result_add(result, "count", rs_value_int(test.count)) &&
           api_result_add(result, "on_border", rs_value_bool(test.on_border)) &&
           api_result_add(result, "class", rs_value_text(CLASSES[kind]));
}

static const api_words WORDS = {
    .task = "Use the [@winding?nonzero winding number|even-odd] rule to test whether the point "
            "{point} is inside the polygon with vertices {points}.[holes? It has holes with "
            "vertices {holes}.] Number the edges from 0, and cast the ray to the right. An edge "
            "holds its lower end, but not its upper end.",
    .usual = "inside",
    .parts = API_PART_WORDS(
        {"rows", "the edges"}, {"inside", "the verdict, \"inside\" or \"outside\""},
        {"count", "[@winding?the winding number|the number of crossings on the ray]"},
        {"on_border", "whether the point lies on an edge"},
        {"class", "the polygon's class: convex, concave or complex"}),
};

const api_op api_op_inside = {
    .name = "inside",
    .family = "filling",
    .summary =
        "Whether a point is inside a polygon, and whether that is convex, concave or complex.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[2, 3], [7, 1], [13, 5], [13, 11], [7, 7], [2, 9]], "
               "\"point\": [3, 8]}",
    .contrast.example =
        "{\"points\": [[6, 11], [2, 0], [12, 7], [0, 7], [10, 0]], \"point\": [6, 5]}",
    .args_size = sizeof(api_inside_args),
    .run = run,
    .marking = &api_inside_marking,
    .vocabulary = &api_inside_vocabulary,
    .figure = &api_inside_figure,
    .problems = {NULL, &api_inside_problems_2},
    .words = &WORDS,
};
