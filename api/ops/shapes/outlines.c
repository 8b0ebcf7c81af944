/* polyline, polygon and rectangle: lines from point to point. */
#include "api/ops/line/line.h"
#include "api/ops/shapes/shapes.h"
#include "api/ops/shared/pixels.h"
#include "raster/outline.h"

typedef struct outline_args {
    rs_points points;
    api_rounded rectangle; /* whose `prepare` makes the points */
    rs_line line;          /* the conventions */
} outline_args;

static const api_field POLYLINE_FIELDS[] = {
    {API_FIELD(outline_args, points, pixels), .required = true, .min = 2,
     .help = "The points to join, in order."},
    {0},
};

static const api_field POLYGON_FIELDS[] = {
    {API_FIELD(outline_args, points, pixels), .required = true, .min = 3,
     .help = "The vertices, in order. The last is joined to the first."},
    {0},
};

static const api_field RECTANGLE_FIELDS[] = {
    {API_FIELD_AS("from", outline_args, rectangle.from, pixel), .required = true,
     .help = "One corner."},
    {API_FIELD_AS("to", outline_args, rectangle.to, pixel), .required = true,
     .help = "The opposite corner."},
    {API_FIELD_AS("radius", outline_args, rectangle.radius, whole), .max = RS_COORDINATE_MAX,
     .help = "Rounds the corners. It is held to half the shorter side."},
    {0},
};

static const api_field CONVENTIONS[] = {
    API_LINE_TIE(outline_args),
    API_LINE_DIRECTION(outline_args),
    API_LINE_ROUNDING(outline_args, "dda"),
    {0},
};

static const api_column COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The edge, from 0.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"from", "from", RS_VALUE_PIXEL, "The edge's first end.", .role = API_GIVEN},
    {"to", "to", RS_VALUE_PIXEL, "Its other end.", .role = API_GIVEN},
    {"pixels", "new pixels", RS_VALUE_PIXELS, "Its pixels that no earlier edge has drawn."},
    {0},
};

static const outline_args MIDPOINT_DEFAULTS = {.line.tie = RS_TIE_STRAIGHT};

/* In the order of api_line_algorithm. */
static const api_algorithm ALGORITHMS[] = {
    {"bresenham", "Draws each edge as Bresenham's line.", .columns = COLUMNS},
    {"midpoint", "Draws each edge as a midpoint line.", .columns = COLUMNS,
     .defaults = &MIDPOINT_DEFAULTS},
    {"dda", "Draws each edge with the DDA.", .columns = COLUMNS, .title = "DDA"},
    {0},
};

static const api_algorithm RECTANGLE_ALGORITHMS[] = {
    {"bresenham", "Draws the four sides as lines, and round corners as midpoint arcs.",
     .columns = COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "The outline in the order drawn, each pixel once."},
    {0},
};

static bool prepare_rectangle(api_job *job, const api_node *node, api_call *call) {
    (void)node;
    outline_args *args = call->args;
    const rs_point corners[] = {args->rectangle.from,
                                {.x = args->rectangle.to.x, .y = args->rectangle.from.y},
                                args->rectangle.to,
                                {.x = args->rectangle.from.x, .y = args->rectangle.to.y}};
    args->points = (rs_points){rs_copy(job->ctx, corners, 4, sizeof corners[0]), 4, 4, false};
    return args->points.items != NULL;
}

static rs_outline outline_of(const api_call *call, const rs_pixel *points) {
    const outline_args *args = call->args;
    return (rs_outline){points, args->points.count, call->op != &api_op_polyline,
                        api_line_function((api_line_algorithm)api_algorithm_index(call)),
                        args->line};
}

/* Edges may share any of their pixels, so only the longest is sure to count in full. */
static uint64_t longest_edge(const rs_outline *outline) {
    int64_t longest = 0;
    for (size_t i = 0; i + !outline->closed < outline->count; i++) {
        rs_line edge = {outline->points[i], outline->points[(i + 1) % outline->count]};
        longest = rs_most(longest, rs_line_steps(&edge) + 1);
    }
    return (uint64_t)longest;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const outline_args *args = call->args;
    rs_outline outline = outline_of(call, api_round_points(ctx, &args->points));
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    const char *field = call->op == &api_op_rectangle ? "to" : "points";
    return outline.points && rs_check_output(ctx, longest_edge(&outline), field, "pixels") &&
           (rs_sign(args->rectangle.radius) ? api_rounded_run(ctx, &args->rectangle, &sink, trace)
                                            : rs_outline_draw(ctx, &outline, &sink, trace)) &&
           api_result_pixels(result, &pixels);
}

static bool rasterise(rs_context *ctx, const void *outline, const rs_sink *sink) {
    return rs_outline_draw(ctx, outline, sink, NULL);
}

typedef struct saved_pixel {
    int32_t x, y;
    rs_color color;
} saved_pixel;

typedef struct saved_pixels {
    const rs_painter *painter;
    saved_pixel *items;
    size_t count, capacity;
} saved_pixels;

/* A line sends one pixel at a time. */
static bool save_pixel(void *user, rs_span span, uint8_t coverage) {
    (void)coverage;
    saved_pixels *saved = user;
    rs_color color = rs_canvas_get(saved->painter->canvas, span.first, span.y);
    return RS_PUSH(saved->painter->ctx, saved,
                   (saved_pixel){(int32_t)span.first, (int32_t)span.y, color});
}

/* The fill goes through the rounded vertices, so that it meets the outline. Where it would show
 * through the outline it is taken back, so that no pixel is blended twice. */
static bool paint_inside(const rs_painter *painter, const rs_outline *outline) {
    const rs_style *style = &painter->style;
    saved_pixels saved = {painter};
    rs_sink saver = {save_pixel, &saved, &painter->bounds};
    bool see_through = style->color.a > 0 && !rs_painter_is_opaque(painter, style->color);
    bool going = !see_through || rs_outline_draw(painter->ctx, outline, &saver, NULL);
    rs_path path = {.ctx = painter->ctx};
    for (size_t i = 0; going && i < outline->count; i++) {
        going = rs_path_line(&path,
                             (rs_xy){(double)outline->points[i].x, (double)outline->points[i].y});
    }
    rs_painter on_canvas = api_untransformed(painter);
    rs_painter filler = rs_painter_for_fill(&on_canvas);
    going = going && rs_path_close(&path) &&
            rs_paint_fill(&filler, &path, RS_FILL_EVEN_ODD, style->fill);
    for (size_t i = 0; going && i < saved.count; i++) {
        saved_pixel was = saved.items[i];
        going = rs_canvas_set_box(painter->canvas, (rs_box){was.x, was.y, was.x, was.y}, was.color);
    }
    return going;
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const outline_args *args = call->args;
    if (rs_sign(args->rectangle.radius)) {
        return api_rounded_paint(painter, &args->rectangle);
    }
    const rs_points *points = &args->points;
    rs_outline outline = outline_of(call, NULL);
    if (rs_painter_is_plain(painter) && !api_place_pixels(painter, points, 0, &outline.points)) {
        return false;
    }
    if (outline.points) {
        return (!outline.closed || painter->style.fill.a == 0 || paint_inside(painter, &outline)) &&
               rs_paint_pixels(painter, painter->style.color, rasterise, &outline);
    }
    rs_path path = {.ctx = painter->ctx};
    return rs_path_polyline(&path, points->items, points->count, outline.closed) &&
           (outline.closed ? rs_paint_path : rs_paint_open_path)(painter, &path);
}

static const api_words POLYLINE_WORDS = {
    .task = "Use [@bresenham?Bresenham's algorithm|@midpoint?the midpoint algorithm|the DDA "
            "algorithm] to draw the lines that join {points:A} in order.",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the lines"}, {"pixels", "the pixels that are set"}),
};

const api_op api_op_polyline = {
    .name = "polyline",
    .family = "drawing",
    .summary = "The pixels of lines that join some points.",
    .algorithms = ALGORITHMS,
    .fields = POLYLINE_FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[1, 1], [4, 8], [9, 3], [14, 7]]}",
    .contrast.example = "{\"points\": [[1, 1], [5, 9], [9, 3], [15, 6]]}",
    .args_size = sizeof(outline_args),
    .run = run,
    .paint = paint,
    .figure = &api_outline_figure,
    .words = &POLYLINE_WORDS,
};

static const api_words POLYGON_WORDS = {
    .task = "Use [@bresenham?Bresenham's algorithm|@midpoint?the midpoint algorithm|the DDA "
            "algorithm] to draw the outline of the polygon with vertices {points:A}.",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the sides"}, {"pixels", "the pixels of the outline"}),
};

const api_op api_op_polygon = {
    .name = "polygon",
    .family = "drawing",
    .summary = "The pixels of a polygon's outline.",
    .algorithms = ALGORITHMS,
    .fields = POLYGON_FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"points\": [[2, 1], [12, 3], [14, 9], [7, 12], [1, 7]]}",
    .args_size = sizeof(outline_args),
    .run = run,
    .paint = paint,
    .figure = &api_outline_figure,
    .words = &POLYGON_WORDS,
};

static const api_words RECTANGLE_WORDS = {
    .task = "Draw the outline of the rectangle with opposite corners {from} and {to}[radius?, "
            "rounding its corners to a radius of {radius}].",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the sides"}, {"pixels", "the pixels of the outline"}),
};

const api_op api_op_rectangle = {
    .name = "rectangle",
    .family = "drawing",
    .summary = "The pixels of an upright rectangle's outline.",
    .algorithms = RECTANGLE_ALGORITHMS,
    .fields = RECTANGLE_FIELDS,
    .results = RESULTS,
    .example = "{\"from\": [2, 1], \"to\": [11, 7]}",
    .contrast.change = "{\"radius\": 2}",
    .args_size = sizeof(outline_args),
    .prepare = prepare_rectangle,
    .run = run,
    .paint = paint,
    .figure = &api_outline_figure,
    .words = &RECTANGLE_WORDS,
};
