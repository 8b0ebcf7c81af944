#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/ops/shared/pixels.h"

#include <string.h>

enum { SCANLINE, BARYCENTRIC, WORK_PER_COLOR = 20 };

/* A list of exactly `count` colours; in a query, with commas between. */
static bool read_color_row(api_job *job, const api_node *node, size_t count, rs_color *colors) {
    const api_field exactly = {.type = &api_type_color, .min = (double)count, .max = (double)count};
    api_node list = *node;
    if (!api_split(job, &list, ',')) {
        return false;
    }
    if (!json_is_array(list.json) || json_array_size(list.json) == 0) {
        return api_fail_expected(job, node,
                                 "a list of colours, such as [\"red\", \"#0f0\", \"blue\"]");
    }
    bool ok = api_check_length(job, node, &exactly, json_array_size(list.json), "colours");
    for (size_t i = 0; ok && i < count; i++) {
        api_node item = api_item(&list, i);
        ok = rs_work(job->ctx, WORK_PER_COLOR) &&
             api_type_color.read(job, &item, &exactly, &colors[i]);
    }
    return ok;
}

static bool read_colors(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    api_node list = *node;
    rs_color *colors = rs_alloc(job->ctx, 3, sizeof *colors);
    *(const rs_color **)value = colors;
    bool semicolons = json_is_string(list.json) && strchr(json_string_value(list.json), ';');
    return colors && (!semicolons || api_split(job, &list, ';')) &&
           read_color_row(job, &list, 3, colors);
}

static bool read_texture(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node rows = *node;
    if (!api_split(job, &rows, ';')) {
        return false;
    }
    size_t height = json_array_size(rows.json);
    if (height == 0) {
        return api_fail_expected(
            job, node, "rows of colours, such as [[\"red\", \"white\"], [\"white\", \"red\"]]");
    }
    api_node top = api_item(&rows, 0);
    if (!api_split(job, &top, ',') || !api_check_length(job, node, field, height, "rows") ||
        !api_check_length(job, &top, field, json_array_size(top.json), "colours in a row")) {
        return false;
    }
    size_t width = json_array_size(top.json);
    rs_color *texels = rs_alloc(job->ctx, width * height, sizeof *texels);
    for (size_t i = 0; texels && i < height; i++) {
        api_node row = api_item(&rows, i);
        if (!read_color_row(job, &row, width, texels + (height - 1 - i) * width)) {
            return false;
        }
    }
    rs_texture *texture = value;
    *texture = (rs_texture){texels, width, height, texture->sampling, texture->wrap};
    return texels != NULL;
}

#define COLOR_SCHEMA "{\"type\":\"string\"}"

static const api_type api_type_colors = {"colors", API_SCHEMA_LIST(COLOR_SCHEMA, 3, 3), read_colors,
                                         NULL, false};
static const api_type api_type_texture = {
    "texture", API_SCHEMA_ARRAY(API_SCHEMA_ARRAY(COLOR_SCHEMA)), read_texture, NULL, false};

static const api_field FIELDS[] = {
    {API_FIELD_AS("points", api_triangle_args, shape.points, points), .required = true, .min = 3,
     .max = 3, .help = "The three vertices."},
    {API_FIELD_AS("colors", api_triangle_args, triangle.colors, colors), .no_default = true,
     .help = "A colour for each vertex, blended between them (Gouraud shading)."},
    {API_FIELD(api_triangle_args, texture, texture), .no_default = true, .max = 1024,
     .help = "Rows of colours, the top row first, to map onto the triangle."},
    {API_FIELD(api_triangle_args, uv, points), .drag = API_DRAG_NONE, .no_default = true, .min = 3,
     .max = 3,
     .help = "Each vertex's place on the texture, which runs from (0, 0) at its bottom left to "
             "(1, 1). If left out: (0, 0), (1, 0) and (0, 1)."},
    {API_FIELD_AS("sampling", api_triangle_args, texture.sampling, choice),
     .choices = API_CHOICES("nearest", "bilinear"),
     .help = "Whether a pixel takes the nearest texel or a blend of the nearest four."},
    {API_FIELD_AS("wrap", api_triangle_args, texture.wrap, choice),
     .choices = API_CHOICES("clamp", "repeat"), .help = "What lies beyond the texture's border."},
    {0},
};

static const api_column LINE_COLUMNS[] = {
    {"y", "y", RS_VALUE_NUMBER, "The scan line.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"half", "half", RS_VALUE_TEXT, "`lower` below the middle vertex, and `upper` from there on.",
     .role = API_ASIDE},
    {"crossings", "crossings", RS_VALUE_NUMBERS, "The x of the left edge and of the right."},
    {"spans", "spans", RS_VALUE_SPANS, "The pixels filled on it."},
    {"colors", "colours", RS_VALUE_LIST, "The colour at each crossing; null for a flat triangle.",
     .role = API_ASIDE},
    {0},
};

static const api_column PIXEL_COLUMNS[] = {
    {"x", "x", RS_VALUE_NUMBER, "The x of a pixel in the bounding box.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"y", "y", RS_VALUE_NUMBER, "Its y.", .role = API_GIVEN, .match = API_NAMES_ROW},
    {"weights", "α, β, γ", RS_VALUE_NUMBERS, "Its barycentric coordinates, one for each vertex."},
    {"inside", "inside", RS_VALUE_BOOL, "Whether it is filled."},
    {"color", "colour", RS_VALUE_TEXT, "Its colour; null if it is outside or the triangle is flat.",
     .role = API_ASIDE},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    [SCANLINE] = {"scanline", "Splits it at the middle vertex, and fills each half line by line.",
                  .columns = LINE_COLUMNS, .title = "Scan-line"},
    [BARYCENTRIC] = {"barycentric", "Tests each pixel of the bounding box by its three weights.",
                     .columns = PIXEL_COLUMNS,
                     .example = "{\"points\": [[0, 0], [5, 1], [2, 4]], "
                                "\"colors\": [\"red\", \"lime\", \"blue\"]}"},
    {0},
};

static const api_column RESULTS[] = {
    {"spans", "spans", RS_VALUE_SPANS, "Each as [y, first x, last x], by y."},
    {"colors", "colours", RS_VALUE_LIST,
     "With `colors` or a texture: the colour of each pixel of the spans, in their order.",
     .role = API_ASIDE, .match = API_PER_PIXEL},
    {0},
};

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    api_triangle_args *args = call->args;
    rs_triangle *triangle = &args->triangle;
    if (triangle->colors && args->texture.texels) {
        api_node texture = api_child(node, "texture");
        return api_fail(job, &texture, "found both this and \"colors\"; expected one or the other");
    }
    if (args->uv.items && !args->texture.texels) {
        api_node uv = api_child(node, "uv");
        return api_fail(job, &uv, "found no \"texture\" for it to refer to");
    }
    triangle->texture = args->texture.texels ? &args->texture : NULL;
    for (size_t i = 0; i < 3; i++) {
        triangle->points[i] = args->shape.points.items[i];
        triangle->uv[i] = args->uv.items ? rs_point_xy(args->uv.items[i]) : (rs_xy){i == 1, i == 2};
    }
    return true;
}

/* Conventions may be changed after `prepare`, to try another set. */
static rs_triangle triangle_of(const api_call *call) {
    const api_triangle_args *args = call->args;
    rs_triangle triangle = args->triangle;
    triangle.span = args->shape.span;
    triangle.top_row = args->shape.top_row;
    return triangle;
}

static bool add_colors(rs_context *ctx, const rs_triangle *triangle, const rs_span_list *spans,
                       api_result *result) {
    size_t count = 0;
    for (size_t i = 0; i < spans->count; i++) {
        count += (size_t)(spans->items[i].last - spans->items[i].first + 1);
    }
    rs_value *colors = rs_check_output(ctx, count, "points", "colours")
                           ? rs_alloc_uncleared(ctx, count, sizeof *colors)
                           : NULL;
    rs_value *next = colors;
    for (size_t i = 0; colors && i < spans->count; i++) {
        rs_span span = spans->items[i];
        for (int64_t x = span.first; x <= span.last; x++, next++) {
            rs_text text =
                rs_color_text(rs_triangle_color(triangle, (rs_xy){(double)x, (double)span.y}));
            *next = rs_value_text(text.text);
            if (!rs_value_keep(ctx, next) || !rs_work(ctx, WORK_PER_COLOR)) {
                return false;
            }
        }
    }
    return colors && api_result_add(result, "colors", rs_value_list(colors, count));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_triangle triangle = triangle_of(call);
    rs_span_list spans = {.ctx = ctx};
    rs_sink sink = rs_span_list_sink(&spans);
    bool filled = api_algorithm_index(call) == BARYCENTRIC
                      ? rs_triangle_barycentric(ctx, &triangle, &sink, trace)
                      : rs_triangle_scanline(ctx, &triangle, &sink, trace);
    return filled && api_result_add(result, "spans", rs_value_spans(spans.items, spans.count)) &&
           (rs_triangle_is_flat(&triangle) || add_colors(ctx, &triangle, &spans, result));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_triangle triangle = triangle_of(call);
    rs_painter filler = api_filler(painter, call);
    return rs_paint_triangle(&filler, &triangle, filler.style.color) &&
           api_stroke_fill(painter, &((const api_triangle_args *)call->args)->shape);
}

static const api_words WORDS = {
    .task =
        "Use [@scanline?the scan-line algorithm|barycentric coordinates] to fill the triangle with "
        "vertices {points:A}.[colors? Blend their colours, {colors}, across it.][texture? "
        "Map onto it the texture whose rows, from the top, are {texture}. The vertices lie at (u, "
        "v) = [uv?{uv}|(0, 0), (1, 0) and (0, 1)], where (0, 0) is its bottom left. Take "
        "[sampling=nearest?the nearest texel|a blend of the four nearest texels], and "
        "[wrap=clamp?clamp the texture at its border|let the texture repeat].]{span}{top_row}",
    .usual = "spans",
    .parts = API_PART_WORDS(
        {"rows", "[@scanline?the scan lines|the pixels tested]"},
        {"spans",
         "the spans filled, each by its scan line y and the x of its first and last pixel"},
        {"colors", "the colours of the pixels"}),
};

const api_op api_op_triangle = {
    .name = "triangle",
    .family = "filling",
    .summary = "The spans of a triangle: flat, shaded between its vertices, or textured.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = api_span_conventions,
    .results = RESULTS,
    .example = "{\"points\": [[2, 1], [12, 4], [5, 10]]}",
    .args_size = sizeof(api_triangle_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .fills = true,
    .vocabulary = &api_fill_vocabulary,
    .figure = &api_polygon_fill_figure,
    .words = &WORDS,
};
