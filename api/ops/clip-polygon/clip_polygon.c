#include "api/ops/clip-polygon/clip_polygon.h"

static const api_field FIELDS[] = {
    {API_FIELD(rs_polygon_clip, points, points), .required = true, .min = 3,
     .help = "The polygon's vertices, either way round."},
    {API_FIELD(rs_polygon_clip, window, window), .required = true,
     .help = "A rectangle, or a convex polygon of up to 1,000 corners. Its corners times the "
             "polygon's vertices may be at most 10 million."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_EDGE_ORDER_CONVENTION(rs_polygon_clip), .only = "sutherland-hodgman"},
    {API_FIELD_AS("first_edge", rs_polygon_clip, rules.first_edge, choice),
     .only = "sutherland-hodgman", .choices = API_CHOICES("first-second", "last-first"),
     .sentences = API_CHOICES("Begin with the side from the first vertex to the second.",
                              "Begin with the side from the last vertex to the first."),
     .help = "The two vertices that each stage starts with."},
    {0},
};

static const api_column STAGE_COLUMNS[] = {
    {API_EDGE_COLUMN},
    {"from", "from", RS_VALUE_POINT, "Where the polygon's edge starts.", .role = API_ASIDE,
     .match = API_NAMES_ROW},
    {"to", "to", RS_VALUE_POINT, "Where it ends.", .role = API_ASIDE, .match = API_NAMES_ROW},
    {"case", "case", RS_VALUE_TEXT, "in-in, in-out, out-in or out-out.", .role = API_ASIDE,
     .means = API_OWN},
    {"output", "output", RS_VALUE_POINTS, "The vertices that it hands to the next stage.",
     .means = API_OWN},
    {0},
};

static const api_column WALK_COLUMNS[] = {
    {"piece", "piece", RS_VALUE_NUMBER, "The piece being walked round, from 0.", .role = API_GIVEN,
     .match = API_COUNTS},
    {"edge", "edge", RS_VALUE_TEXT, "The window's edge being followed; null along the polygon.",
     .role = API_ASIDE, .means = API_OWN},
    {"from", "from", RS_VALUE_POINT, "Where this move starts.", .role = API_ASIDE,
     .match = API_NAMES_ROW},
    {"to", "to", RS_VALUE_POINT, "Where it ends.", .role = API_ASIDE, .match = API_NAMES_ROW},
    {"case", "case", RS_VALUE_TEXT, "What it follows: polygon or window.", .role = API_ASIDE,
     .means = API_OWN},
    {"output", "output", RS_VALUE_POINTS, "The vertex that it gives the piece.", .means = API_OWN},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    {"sutherland-hodgman",
     "Clips to one edge at a time. Separate parts stay joined along the window's border.",
     .columns = STAGE_COLUMNS, .title = "Sutherland–Hodgman",
     .marking = &api_sutherland_hodgman_marking, .vocabulary = &api_sutherland_hodgman_vocabulary},
    {"weiler-atherton",
     "Walks the polygon and the window in turn, giving separate pieces. The polygon must not cross "
     "or touch "
     "itself.",
     .columns = WALK_COLUMNS,
     .example = "{\"points\": [[1, 1], [1, 9], [8, 9], [8, 7], [3, 5], [8, 3], [8, 1]], "
                "\"window\": [[5, 2], [11, 10]]}",
     .title = "Weiler–Atherton", .marking = &api_weiler_atherton_marking},
    {0},
};

/* In the order of the algorithms. */
static bool (*const CLIPPERS[])(rs_context *, const rs_polygon_clip *, rs_pieces *,
                                rs_trace *) = {rs_clip_sutherland_hodgman, rs_clip_weiler_atherton};

static const api_column RESULTS[] = {
    {"polygons", "polygons", RS_VALUE_LIST,
     "Each piece's vertices, the same way round as the polygon. A mere touch leaves none."},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"polygons", API_IN_ROWS, "output"},
    {"polygons", API_IN_SETUP, "stages"},
    {"stages", API_IN_ROWS, "output"},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_pieces pieces;
    if (!CLIPPERS[api_algorithm_index(call)](ctx, call->args, &pieces, trace)) {
        return false;
    }
    rs_value *polygons = rs_alloc(ctx, pieces.count, sizeof *polygons);
    for (size_t i = 0; polygons && i < pieces.count; i++) {
        polygons[i] = rs_value_points(pieces.items[i].items, pieces.items[i].count, false);
    }
    return polygons && api_result_add(result, "polygons", rs_value_list(polygons, pieces.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_pieces pieces;
    rs_path path = {.ctx = painter->ctx};
    bool ok = CLIPPERS[api_algorithm_index(call)](painter->ctx, call->args, &pieces, NULL);
    for (size_t i = 0; ok && i < pieces.count; i++) {
        ok = rs_path_polyline(&path, pieces.items[i].items, pieces.items[i].count, true);
    }
    return ok && (pieces.count == 0 || rs_paint_path(painter, &path));
}

static const api_words WORDS = {
    .task = "Use the [@weiler-atherton?Weiler-Atherton|Sutherland-Hodgman] algorithm to clip the "
            "polygon with vertices {points} against the window {window}.{edge_order}",
    .usual = "polygons",
    .parts = API_PART_WORDS({"stages", "the list of vertices after each edge of the window"},
                            {"clockwise", "whether the polygon runs clockwise"},
                            {"entries", "the points where the polygon enters the window"},
                            {"exits", "the points where the polygon leaves the window"},
                            {"polygons", "the vertices of [@weiler-atherton?each piece that is "
                                         "left|the clipped polygon], in order"}),
};

const api_op api_op_clip_polygon = {
    .name = "clip-polygon",
    .family = "clipping",
    .summary = "The parts of a polygon that lie in a window.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[1, 5], [9, 1], [13, 9]], \"window\": [[4, 2], [11, 10]]}",
    .contrast.example = "{\"points\": [[1, 1], [1, 9], [8, 9], [8, 7], [3, 5], [8, 3], [8, 1]], "
                        "\"window\": [[5, 2], [11, 10]]}",
    .args_size = sizeof(rs_polygon_clip),
    .run = run,
    .paint = paint,
    .mistake_kinds = api_clip_polygon_mistake_kinds,
    .vocabulary = &api_weiler_atherton_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_clip_polygon_figure,
    .problems = {&api_clip_polygon_problems, &api_clip_polygon_problems_2},
    .words = &WORDS,
};
