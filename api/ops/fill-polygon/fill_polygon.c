#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/ops/shared/pixels.h"

enum { SCANLINE, CONVEX, EDGE, FENCE };

static bool read_contours(api_job *job, const api_node *node, const api_field *field, void *value) {
    static const api_field CONTOUR = {.type = &api_type_points, .min = 3};
    (void)field;
    api_node list = *node;
    if (!api_split(job, &list, '|')) {
        return false;
    }
    if (!json_is_array(list.json) ||
        json_is_number(json_array_get(json_array_get(list.json, 0), 0))) {
        return api_fail_expected(job, node,
                                 "a list of polygons, such as [[[2, 2], [4, 2], [3, 4]]]");
    }
    rs_contours *contours = value;
    contours->count = json_array_size(list.json);
    contours->items = rs_alloc(job->ctx, contours->count, sizeof *contours->items);
    for (size_t i = 0; contours->items && i < contours->count; i++) {
        api_node item = api_item(&list, i);
        if (!api_read_field(job, &item, &CONTOUR, &contours->items[i])) {
            return false;
        }
    }
    return contours->items != NULL;
}

const api_type api_type_contours = {"polygons",
                                    API_SCHEMA_ARRAY(API_SCHEMA_ARRAY(API_SCHEMA_POINT(2, 2))),
                                    read_contours, NULL, false};

static const api_field FIELDS[] = {
    {API_FIELD_AS("points", api_fill_polygon_args, shape.points, points), .required = true,
     .min = 3, .help = "The vertices in order. Edge 0 joins the first two."},
    {API_FIELD_AS("holes", api_fill_polygon_args, shape.holes, contours), .no_default = true,
     .only = "scanline edge fence",
     .help = "Further outlines. Under `nonzero`, a hole must run against the polygon round it."},
    {API_FIELD_AS("rule", api_fill_polygon_args, shape.rule, choice),
     .choices = API_CHOICES("even-odd", "nonzero"),
     .help = "What is inside: an odd number of crossings, or a winding number that is not 0. "
             "In a vector scene the default is `nonzero`."},
    {API_FIELD(api_fill_polygon_args, fence, integer), .no_default = true, .only = "fence",
     .help = "The fence's x. If left out, that of the vertex nearest the middle."},
    {0},
};

const api_field api_span_conventions[] = {
    {API_FIELD(rs_fill_shape, span, choice),
     .choices = API_CHOICES("half-open", "closed", "rounded"),
     .sentences = API_CHOICES("Between two crossings, fill each pixel with left ≤ x < right.",
                              "Between two crossings, fill each pixel with left ≤ x ≤ right.",
                              "Round both crossings, and fill from one to the other."),
     .help = "The pixels between two crossings: ⌈left⌉ ≤ x < right, ⌈left⌉ to ⌊right⌋, or each "
             "end rounded."},
    {API_FIELD(rs_fill_shape, top_row, choice), .choices = API_CHOICES("skip", "fill"),
     .sentences = API_CHOICES("Count an edge at its lower end, but not at its upper end.",
                              "Fill the polygon's top row too."),
     .help = "Whether the scan line through the highest vertex is filled."},
    {0},
};

static const api_column LINE_COLUMNS[] = {
    {"y", "y", RS_VALUE_NUMBER, "The scan line.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"active", "active edges", RS_VALUE_NUMBERS, "The edges that cross it, from the left.",
     .role = API_ASIDE},
    {"crossings", "crossings", RS_VALUE_NUMBERS, "The x at which each does."},
    {"spans", "spans", RS_VALUE_SPANS, "The pixels filled on it."},
    {0},
};

static const api_column FLIP_COLUMNS[] = {
    {"edge", "edge", RS_VALUE_NUMBER, "The edge in hand.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"y", "y", RS_VALUE_NUMBER, "A scan line that it crosses.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"x", "x", RS_VALUE_NUMBER, "Where it does."},
    {"flipped", "flipped", RS_VALUE_SPANS,
     "The pixels complemented; under `nonzero`, those whose count changes."},
    {0},
};

#define NOTCHED "{\"points\": [[1, 1], [8, 1], [8, 6], [5, 3], [1, 7]]}"

static const api_algorithm ALGORITHMS[] = {
    [SCANLINE] = {"scanline", "Keeps a list of active edges, and fills between their crossings.",
                  .columns = LINE_COLUMNS, .title = "Scan-line", .marking = &api_scanline_marking},
    [CONVEX] = {"convex", "Follows the left and right sides of a convex polygon.",
                .columns = LINE_COLUMNS,
                .example = "{\"points\": [[4, 1], [10, 3], [11, 7], [6, 10], [1, 6]]}",
                .marking = &api_scanline_marking},
    [EDGE] = {"edge", "Complements every pixel to the right of each edge.", .columns = FLIP_COLUMNS,
              .example = NOTCHED},
    [FENCE] = {"fence", "Complements the pixels between each edge and an upright fence.",
               .columns = FLIP_COLUMNS, .example = NOTCHED},
    {0},
};

static const api_column RESULTS[] = {
    {"spans", "spans", RS_VALUE_SPANS,
     "Each as [y, first x, last x], by y and then x. `edge` and `fence` see only pixels, so they "
     "may join spans that touch."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"spans", API_IN_ROWS, "spans"},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)node;
    api_fill_polygon_args *args = call->args;
    if (api_algorithm_index(call) == FENCE && !api_given(call, "fence")) {
        args->fence = rs_fill_usual_fence(&args->shape.points);
    }
    return api_algorithm_index(call) != CONVEX || rs_fill_check_convex(job->ctx, &args->shape);
}

static bool fill(rs_context *ctx, const api_call *call, const rs_sink *sink, rs_trace *trace) {
    const api_fill_polygon_args *args = call->args;
    switch (api_algorithm_index(call)) {
    case CONVEX:
        return rs_fill_convex(ctx, &args->shape, sink, trace);
    case EDGE:
        return rs_fill_by_edges(ctx, &args->shape, sink, trace);
    case FENCE:
        return rs_fill_by_fence(ctx, &args->shape, args->fence, sink, trace);
    default:
        return rs_fill_scanline(ctx, &args->shape, sink, trace);
    }
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_span_list spans = {.ctx = ctx};
    rs_sink sink = rs_span_list_sink(&spans);
    return fill(ctx, call, &sink, trace) &&
           api_result_add(result, "spans", rs_value_spans(spans.items, spans.count));
}

/* All four set the same pixels, so a scene takes the quickest. */
bool api_stroke_fill(const rs_painter *painter, const rs_fill_shape *shape) {
    rs_path path = {.ctx = painter->ctx};
    return !rs_canvas_is_vector(painter->canvas) || painter->style.stroke_width == 0 ||
           (rs_fill_shape_path(&path, shape) && rs_paint_stroke(painter, &path));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_fill_polygon_args *args = call->args;
    rs_painter filler = api_filler(painter, call);
    rs_fill_shape shape = args->shape;
    shape.rule = api_given(call, "rule") ? shape.rule : rs_painter_rule(painter);
    return rs_paint_fill_shape(&filler, &shape, filler.style.color) &&
           api_stroke_fill(painter, &shape);
}

static const api_words WORDS = {
    .task = "Use the [@edge?edge-fill|@fence?fence-fill|scan-line] algorithm to fill the "
            "[@convex?convex ]polygon with vertices {points}.[holes? It has holes with vertices "
            "{holes}.][rule holes? Use the [rule=nonzero?nonzero winding number|even-odd] "
            "rule.][@fence? Put the fence at x = {fence}.]{span}{top_row}",
    .usual = "spans",
    .parts = API_PART_WORDS(
        {"rows", "[@edge @fence?the crossings of the edges|the scan lines]"},
        {"xmax", "the greatest x"}, {"fence", "the fence's x"},
        {"spans",
         "the spans filled, each by its scan line y and the x of its first and last pixel"}),
};

const api_op api_op_fill_polygon = {
    .name = "fill-polygon",
    .family = "filling",
    .summary = "The spans inside a polygon, which may be concave, cross itself or have holes.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = api_span_conventions,
    .results = RESULTS,
    .example = "{\"points\": [[2, 3], [7, 1], [13, 5], [13, 11], [7, 7], [2, 9]]}",
    .contrast.change = "{\"conventions\": {\"span\": \"closed\"}}",
    .args_size = sizeof(api_fill_polygon_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .fills = true,
    .marking = &api_fill_polygon_marking,
    .mistake_kinds = api_fill_mistake_kinds,
    .vocabulary = &api_fill_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_polygon_fill_figure,
    .problems = {&api_fill_polygon_problems, &api_fill_polygon_problems_2},
    .words = &WORDS,
};
