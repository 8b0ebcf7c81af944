#include "api/ops/line/line.h"

static const api_field FIELDS[] = {
    {API_FIELD(api_line_args, from, pixel), .required = true, .fractions_for = "dda wu",
     .help = "The first end. For `dda` and `wu` the ends may have fractions."},
    {API_FIELD(api_line_args, to, pixel), .required = true, .fractions_for = "dda wu",
     .help = "The other end."},
    {0},
};

#define ROUND_TO(places) ("Round the increments to " #places " decimal places.")

static const api_field CONVENTIONS[] = {
    API_LINE_TIE(api_line_args),
    API_LINE_DIRECTION(api_line_args),
    {API_FIELD_AS("decision", api_line_args, line.decision, choice), .only = "bresenham midpoint",
     .choices = API_CHOICES("doubled", "halved", "negated", "negated-halved", "fractional",
                            "over-dx", "all-octants"),
     .sentences = API_CHOICES(
         "Start p at 2 min(|dx|, |dy|) − max(|dx|, |dy|).",
         "Start p at min(|dx|, |dy|) − max(|dx|, |dy|)/2.",
         "Start p at max(|dx|, |dy|) − 2 min(|dx|, |dy|), and move diagonally when it is negative.",
         "Start p at max(|dx|, |dy|)/2 − min(|dx|, |dy|), and move diagonally when it is negative.",
         "Start p at m − 1/2, where m is min(|dx|, |dy|)/max(|dx|, |dy|).",
         "Start p at 2m − 1, where m is min(|dx|, |dy|)/max(|dx|, |dy|).",
         ("Start p at |dx| − |dy|. Step x when 2p > −|dy|, and y when 2p < |dx|; an equality there "
          "is the tie, in place of p = 0.")),
     .help = "Where p starts, in the order of the choices: 2dy − dx, dy − dx/2, dx − 2dy, dx/2 − "
             "dy, dy/dx − 1/2, 2dy/dx − 1, or dx − dy in every octant."},
    API_LINE_ROUNDING(api_line_args, "dda slope-intercept"),
    {API_FIELD_AS("decimals", api_line_args, line.decimals, choice), .only = "dda",
     .choices = API_CHOICES("exact", "0", "1", "2", "3", "4", "5", "6"),
     .sentences = API_CHOICES("Keep the increments exact.", ROUND_TO(0), ROUND_TO(1), ROUND_TO(2),
                              ROUND_TO(3), ROUND_TO(4), ROUND_TO(5), ROUND_TO(6)),
     .quirks = 1U << RS_DECIMALS_0 | 1U << RS_DECIMALS_1,
     .help = "The decimal places to which the increments are rounded."},
    {API_FIELD_AS("last_pixel", api_line_args, line.last_pixel, choice), .only = "dda",
     .choices = API_CHOICES("draw", "skip"),
     .sentences = API_CHOICES("Plot both ends.", "Leave out the last pixel."),
     .quirks = 1U << RS_LAST_PIXEL_SKIP, .help = "Whether the far end is plotted."},
    {0},
};

static const api_column DECISION_COLUMNS[] = {API_COLUMN_K, API_COLUMNS_DECISION("p", pixel), {0}};

static const api_column ZONE_COLUMNS[] = {
    API_COLUMN_K,
    API_COLUMNS_DECISION("p", pixel),
    {"zone_move", "zone 0 move", RS_VALUE_TEXT, "The move in zone 0: E or NE.", .role = API_ASIDE,
     .match = API_DIRECTED},
    {"zone_x", "zone 0 x", RS_VALUE_NUMBER, "The chosen pixel's x in zone 0.", .role = API_ASIDE,
     .match = API_DIRECTED},
    {"zone_y", "zone 0 y", RS_VALUE_NUMBER, "The chosen pixel's y in zone 0.", .role = API_ASIDE,
     .match = API_DIRECTED},
    {0},
};

static const api_column ROUNDING_COLUMNS[] = {API_COLUMN_K, API_COLUMNS_ROUNDING, {0}};

static const api_column WU_COLUMNS[] = {
    API_COLUMN_K,
    {"x", "x", RS_VALUE_NUMBER, "x on the true line."},
    {"y", "y", RS_VALUE_NUMBER, "y on the true line."},
    {"px", "⌊x⌋", RS_VALUE_NUMBER, "The x of the pixel at, below or left of that point.",
     .match = API_PLACES_X},
    {"py", "⌊y⌋", RS_VALUE_NUMBER, "That pixel's y.", .match = API_PLACES_Y},
    {"coverage", "coverage", RS_VALUE_NUMBER, "That pixel's share of the ink."},
    {"neighbor", "neighbour", RS_VALUE_PIXEL, "The pixel on the line's other side, if it has ink.",
     .role = API_ASIDE},
    {"neighbor_coverage", "its coverage", RS_VALUE_NUMBER, "The neighbour's share of the ink."},
    {0},
};

static const api_line_args MIDPOINT_DEFAULTS = {.line.tie = RS_TIE_STRAIGHT};

static const api_algorithm ALGORITHMS[] = {
    {"bresenham", "Chooses the nearer of two pixels, in whole numbers.",
     .columns = DECISION_COLUMNS},
    {"midpoint", "Converts the line to zone 0, and tests the midpoint between two pixels.",
     .columns = ZONE_COLUMNS, .defaults = &MIDPOINT_DEFAULTS,
     .example = "{\"from\": [-1, 2], \"to\": [-6, 10]}"},
    {"dda", "Adds a fixed increment to x and to y, and rounds.", .columns = ROUNDING_COLUMNS,
     .example = "{\"from\": [2, 2], \"to\": [10, 7]}", .title = "DDA", .marking = &api_dda_marking,
     .vocabulary = &api_dda_vocabulary},
    {"slope-intercept", "Works out y = mx + c at every step, and rounds.",
     .columns = ROUNDING_COLUMNS, .example = "{\"from\": [2, 2], \"to\": [7, 5]}",
     .marking = &api_slope_intercept_marking, .vocabulary = &api_dda_vocabulary},
    {"wu", "Antialiases: two pixels share the ink at every step.", .columns = WU_COLUMNS,
     .example = "{\"from\": [1, 1], \"to\": [11, 5]}", .marking = &api_wu_marking,
     .vocabulary = &api_wu_vocabulary},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "In the order drawn, both ends included."},
    {"coverage", "coverage", RS_VALUE_NUMBERS, "For `wu`: each pixel's share of the ink, up to 1.",
     .match = API_PER_PIXEL},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"p0", API_IN_ROWS, "p", 1},
    {"pixels", API_IN_ROWS, "px py"},
    {"pixels", API_IN_ROWS, "x py"},
    {"pixels", API_IN_ROWS, "px y"},
    {"pixels", API_IN_ROWS, "x y"},
    {"coverage", API_IN_ROWS, "coverage neighbor_coverage"},
    {0},
};

rs_line_algorithm api_line_function(api_line_algorithm algorithm) {
    static const rs_line_algorithm FUNCTIONS[] = {rs_line_bresenham, rs_line_midpoint, rs_line_dda,
                                                  rs_line_slope_intercept, rs_line_wu};
    return FUNCTIONS[algorithm];
}

static api_line_algorithm algorithm_of(const api_call *call) {
    return (api_line_algorithm)api_algorithm_index(call);
}

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_line_args *args = call->args;
    args->line.from = rs_point_pixel(args->from);
    args->line.to = rs_point_pixel(args->to);
    return true;
}

/* A sink is told coverage in 255ths; the result has the exact fractions. */
static bool add_coverage(rs_context *ctx, const rs_wu *wu, api_result *result) {
    rs_numbers shares = {0};
    for (int64_t k = 0; k <= wu->steps; k++) {
        rs_wu_pair pair = rs_wu_step(wu, k);
        if (!rs_work(ctx, 30) || !RS_PUSH(ctx, &shares, pair.lower_coverage) ||
            (rs_sign(pair.upper_coverage) > 0 && !RS_PUSH(ctx, &shares, pair.upper_coverage))) {
            return false;
        }
    }
    return api_result_add(result, "coverage", rs_value_numbers(shares.items, shares.count));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_line_args *args = call->args;
    const rs_line *line = &args->line;
    const rs_ends ends = {args->from, args->to};
    api_line_algorithm algorithm = algorithm_of(call);
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    bool draws_end = algorithm != API_LINE_DDA || line->last_pixel == RS_LAST_PIXEL_DRAW;
    if (!rs_check_output(ctx, (uint64_t)rs_line_steps(line) + draws_end, "to", "pixels")) {
        return false;
    }
    if (algorithm == API_LINE_WU) {
        rs_wu wu = rs_wu_start(line, &ends);
        return rs_line_wu_between(ctx, line, &ends, &sink, trace) &&
               api_result_pixels(result, &pixels) && add_coverage(ctx, &wu, result);
    }
    return (algorithm == API_LINE_DDA ? rs_line_dda_between(ctx, line, &ends, &sink, trace)
                                      : api_line_function(algorithm)(ctx, line, &sink, trace)) &&
           api_result_pixels(result, &pixels);
}

typedef struct placed_line {
    rs_line line;
    rs_line_algorithm draw;
} placed_line;

static bool rasterise(rs_context *ctx, const void *shape, const rs_sink *sink) {
    const placed_line *placed = shape;
    return placed->draw(ctx, &placed->line, sink, NULL);
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_line_args *args = call->args;
    placed_line placed = {args->line, api_line_function(algorithm_of(call))};
    if (rs_painter_is_plain(painter) && api_place_pixel(painter, args->from, &placed.line.from) &&
        api_place_pixel(painter, args->to, &placed.line.to)) {
        return rs_paint_pixels(painter, painter->style.color, rasterise, &placed);
    }
    rs_painter pen = *painter;
    pen.style.antialias = pen.style.antialias || algorithm_of(call) == API_LINE_WU;
    rs_path path = {.ctx = painter->ctx};
    return rs_path_polyline(&path, (const rs_point[]){args->from, args->to}, 2, false) &&
           rs_paint_stroke(&pen, &path);
}

static const api_words WORDS = {
    .task = "Use [@bresenham?Bresenham's algorithm|@midpoint?the midpoint algorithm|@dda?the DDA "
            "algorithm|@wu?Wu's algorithm|the slope-intercept equation] to draw the line from "
            "{from} to {to}.",
    .usual = "pixels coverage",
    .parts = API_PART_WORDS({"start", "the starting pixel"},
                            {"p0", "the initial decision value p₀"}, {"zone", "the line's zone"},
                            {"straight_increment", "the change in p after a straight move"},
                            {"diagonal_increment", "the change in p after a diagonal move"},
                            {"pixels", "the pixels [@wu?that have some ink|of the line]"},
                            {"coverage", "the pixels' shares of the ink"}),
    .rules = "[@wu? Each step shares out 1 unit of ink.]",
};

const api_op api_op_line = {
    .name = "line",
    .family = "drawing",
    .summary = "The pixels of a straight line, in any octant.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"from\": [4, 4], \"to\": [12, 9]}",
    .args_size = sizeof(api_line_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &api_bresenham_marking,
    .mistake_kinds = api_pixel_mistake_kinds,
    .vocabulary = &api_line_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_line_figure,
    .problems = {&api_line_problems, &api_line_problems_2},
    .words = &WORDS,
};
