#include "api/ops/text/text.h"

static const api_field FIELDS[] = {API_TEXT_FIELDS, {0}};

#define PLACE_COLUMNS \
    {"k", "k", RS_VALUE_NUMBER, "The character's place, from 0.", .role = API_GIVEN}, \
        {"character", "character", RS_VALUE_TEXT, "The character.", .role = API_GIVEN}, \
        {"x", "x", RS_VALUE_NUMBER, "The x at which its cell starts."}, { \
        "y", "y", RS_VALUE_NUMBER, "The y of its baseline." \
    }

static const api_column BITMAP_COLUMNS[] = {
    PLACE_COLUMNS,
    {"bits", "bits", RS_VALUE_LIST,
     "Nine rows of five dots, from the top; two lie below the baseline."},
    {0},
};

static const api_column STROKE_COLUMNS[] = {
    PLACE_COLUMNS,
    {"strokes", "strokes", RS_VALUE_LIST, "The two ends of each line drawn."},
    {0},
};

static const api_column STARBURST_COLUMNS[] = {
    PLACE_COLUMNS,
    {"code", "24-bit code", RS_VALUE_TEXT,
     "Segment 24 first. 1–4 climb the left side, 5–8 go down the right, 9–12 are the top and "
     "bottom, 13–16 the rays to the corners, 17–20 cut the corners, 21–22 are the stem and 23–24 "
     "the bar."},
    {0},
};

static const api_algorithm ALGORITHMS[] = {
    [RS_FONT_BITMAP] = {"bitmap", "Copies a matrix of 5 by 7 dots for each character.",
                        .columns = BITMAP_COLUMNS},
    [RS_FONT_STROKE] = {"stroke", "Draws each character as straight lines, at any size.",
                        .columns = STROKE_COLUMNS, .example = "{\"text\": \"Ag\", \"size\": 14}"},
    [RS_FONT_STARBURST] = {"starburst", "Lights some of 24 fixed segments, by a 24-bit code.",
                           .columns = STARBURST_COLUMNS,
                           .example = "{\"text\": \"E2\", \"size\": 13}"},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS, "Each once, character by character."},
    {0},
};

bool api_text_prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_text_args *args = call->args;
    if (call->op == &api_op_text) {
        args->label.font = (rs_font)api_algorithm_index(call);
    }
    args->label.at = rs_point_pixel(args->at);
    if (!api_given(call, "size")) {
        args->label.size = args->label.font == RS_FONT_BITMAP ? 7 : 21;
    }
    return true;
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_text_args *args = call->args;
    rs_glyphs glyphs;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    return rs_text_layout(ctx, &args->label, &glyphs) &&
           rs_text_draw(ctx, &args->label, &glyphs, &sink, trace) &&
           api_result_add(result, "pixels", rs_value_pixels(pixels.items, pixels.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_text_args *args = call->args;
    return rs_paint_text(painter, &args->label);
}

const api_op api_op_text = {
    .name = "text",
    .family = "text",
    .summary = "The pixels of a text, by the bitmap, stroke or starburst method.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"text\": \"Hi!\", \"at\": [1, 1]}",
    .args_size = sizeof(api_text_args),
    .prepare = api_text_prepare,
    .run = run,
    .paint = paint,
    .figure = &api_text_figure,
};
