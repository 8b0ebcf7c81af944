#include "api/ops/text/text.h"

static const api_field FIELDS[] = {
    {API_TEXT_FIELD, .help = API_TEXT_HELP
                     " `outline` takes any character of DejaVu Sans, which has Latin, Greek, "
                     "Cyrillic and many signs. It sets them from left to right, and does not "
                     "join or reorder them, so it is not for Arabic or Hebrew."},
    {API_TEXT_AT, .fractions_for = "outline"},
    {API_FIELD(api_text_args, size, number), .no_default = true, .min = 0.001,
     .max = RS_TEXT_SIZE_MAX,
     .help =
         API_TEXT_SIZE_HELP " A whole number from 7, but for `outline`, which takes fractions and "
                            "small sizes; there it is 0.729 of CSS's font-size, so 16px is 11.66."},
    {API_FIELD(api_text_args, spacing, number), .min = -RS_TEXT_SIZE_MAX, .max = RS_TEXT_SIZE_MAX,
     .help = "Pixels added between characters. Only `outline` takes a fraction, or less than 0."},
    {API_TEXT_DIRECTION, .only = "bitmap stroke starburst"},
    API_TEXT_ALIGNMENT,
    {API_FIELD(api_text_args, weight, choice), .choices = API_CHOICES("normal", "bold"),
     .only = "outline", .help = "How heavy the type is."},
    {0},
};

/* clang-format off */
#define PLACE_COLUMNS \
    {"k", "k", RS_VALUE_NUMBER, "The character's place, from 0.", .role = API_GIVEN, \
     .match = API_NAMES_ROW}, \
    {"character", "character", RS_VALUE_TEXT, "The character.", .role = API_GIVEN}, \
    {"x", "x", RS_VALUE_NUMBER, "The x at which its cell starts."}, \
    {"y", "y", RS_VALUE_NUMBER, "The y of its baseline."}
/* clang-format on */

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

static const api_column OUTLINE_COLUMNS[] = {
    PLACE_COLUMNS,
    {"kerning", "kerning", RS_VALUE_NUMBER, "How far it is moved to suit the character before."},
    {"advance", "advance", RS_VALUE_NUMBER, "The width of its cell."},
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
    [API_TEXT_OUTLINE] = {"outline",
                          "Fills the outlines of real type, kerned. In a scene it takes `fill` if "
                          "that is set, or else `color`, and is never stroked.",
                          .columns = OUTLINE_COLUMNS,
                          .example = "{\"text\": \"Type\", \"size\": 14}"},
    {0},
};

static const api_column RESULTS[] = {
    {"pixels", "pixels", RS_VALUE_PIXELS,
     "Each once: character by character, or for `outline` row by row."},
    {0},
};

bool api_text_prepare(api_job *job, const api_node *node, api_call *call) {
    (void)job;
    (void)node;
    api_text_args *args = call->args;
    args->label.at = rs_point_pixel(args->at);
    if (!api_given(call, "size")) {
        args->label.size = args->label.font == RS_FONT_BITMAP ? 7 : 21;
    }
    return true;
}

rs_point api_text_remainder(const rs_painter *painter, const api_text_args *args) {
    rs_point rounded = rs_point_at(args->label.at.x, args->label.at.y);
    return rs_point_sub(rs_canvas_is_vector(painter->canvas) ? args->at : rounded, rounded);
}

static bool take_whole(api_job *job, const api_node *node, const char *name, rs_num given,
                       int64_t least, int64_t *value) {
    *value = rs_floor(given);
    return (*value == rs_ceil(given) && *value >= least) ||
           api_fail(job, &(api_node){NULL, node, name, 0},
                    "found %s; expected a whole number from %d to %d, unless the algorithm is "
                    "\"outline\"",
                    rs_num_text(given).text, (int)least, RS_TEXT_SIZE_MAX);
}

static bool is_outline(const api_call *call) {
    return api_algorithm_index(call) == API_TEXT_OUTLINE;
}

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    api_text_args *args = call->args;
    rs_label *label = &args->label;
    label->font = is_outline(call) ? RS_FONT_STROKE : (rs_font)api_algorithm_index(call);
    api_text_prepare(job, node, call);
    if (!api_given(call, "size")) {
        args->size = rs_int(label->size);
    }
    if (is_outline(call)) {
        return true;
    }
    return take_whole(job, node, "size", args->size, RS_TEXT_SIZE_MIN, &label->size) &&
           take_whole(job, node, "spacing", args->spacing, 0, &label->spacing);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_text_args *args = call->args;
    if (is_outline(call)) {
        return api_outline_text_run(ctx, args, trace, result);
    }
    rs_glyphs glyphs;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    return rs_text_layout(ctx, &args->label, &glyphs) &&
           rs_text_draw(ctx, &args->label, &glyphs, &sink, trace) &&
           api_result_add(result, "pixels", rs_value_pixels(pixels.items, pixels.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_text_args *args = call->args;
    rs_painter moved = *painter;
    return is_outline(call) ? api_outline_text_paint(painter, call)
                            : rs_painter_translate(&moved, api_text_remainder(painter, args)) &&
                                  rs_paint_text(&moved, &args->label);
}

static const api_words WORDS = {
    .task = "Write the text “{text}” at {at}, in [@outline?DejaVu Sans|@stroke?the stroke "
            "font|@starburst?the starburst font|the bitmap font][size?, with capitals {size} "
            "pixels high].[align? Put the {align} of each line at that x.][vertical_align? Put its "
            "{vertical_align} at that y.]",
    .usual = "pixels",
    .parts = API_PART_WORDS({"rows", "the characters"}, {"pixels", "the pixels that are set"}),
};

const api_op api_op_text = {
    .name = "text",
    .family = "text",
    .summary = "The pixels of a text, by the bitmap, stroke, starburst or outline method.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"text\": \"Hi!\", \"at\": [1, 1]}",
    .args_size = sizeof(api_text_args),
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .figure = &api_text_figure,
    .words = &WORDS,
};
