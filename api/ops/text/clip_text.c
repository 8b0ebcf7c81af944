#include "api/marking/rules.h"
#include "api/ops/text/text.h"

static const api_field FIELDS[] = {
    {API_TEXT_FIELD, .help = API_TEXT_HELP},
    {API_TEXT_AT},
    {API_FIELD_AS("size", api_text_args, label.size, integer), .no_default = true,
     .min = RS_TEXT_SIZE_MIN, .max = RS_TEXT_SIZE_MAX, .help = API_TEXT_SIZE_HELP},
    {API_FIELD_AS("spacing", api_text_args, label.spacing, integer), .max = RS_TEXT_SIZE_MAX,
     .help = "Pixels added between characters."},
    {API_TEXT_DIRECTION},
    API_TEXT_ALIGNMENT,
    {API_FIELD_AS("font", api_text_args, label.font, choice),
     .choices = API_CHOICES("bitmap", "stroke", "starburst"),
     .help = "How the characters are drawn, as the algorithms of `text` do it. To cut `outline` "
             "text, give it a `clip` in a scene."},
    {API_FIELD(api_text_args, window, window), .required = true, .help = "The clipping window."},
    {0},
};

static const api_column COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The character's place, from 0.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"character", "character", RS_VALUE_TEXT, "The character.", .role = API_GIVEN},
    {"box", "box", RS_VALUE_PIXELS, "Two opposite corners of its box."},
    {"verdict", "verdict", RS_VALUE_TEXT, "`kept`, `cut` or `dropped`."},
    {0},
};

#define STRADDLING "{\"text\": \"CLIP\", \"at\": [2, 2], \"window\": [[4, 0], [22, 10]]}"

static const api_algorithm ALGORITHMS[] = {
    [RS_TEXT_CLIP_STRING] = {"string", "Keeps the text only if all of its box is inside.",
                             .columns = COLUMNS},
    [RS_TEXT_CLIP_CHARACTER] = {"character", "Keeps each character whose own box is inside.",
                                .columns = COLUMNS, .example = STRADDLING},
    [RS_TEXT_CLIP_PARTIAL] = {"partial", "Cuts the characters that cross the border.",
                              .columns = COLUMNS, .example = STRADDLING},
    {0},
};

static const api_column RESULTS[] = {
    {"kept", "kept", RS_VALUE_TEXT, "The characters that show, in whole or in part."},
    {"pixels", "pixels", RS_VALUE_PIXELS, "The pixels that show."},
    {0},
};

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_text_args *args = call->args;
    rs_glyphs glyphs;
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    if (!rs_text_layout(ctx, &args->label, &glyphs) ||
        !rs_text_draw_clipped(ctx, &args->label, (rs_text_clip)api_algorithm_index(call),
                              &args->window, &glyphs, &sink, trace)) {
        return false;
    }
    char *kept = rs_alloc(ctx, glyphs.count + 1, 1);
    for (size_t i = 0; kept && i < glyphs.count; i++) {
        kept[i] = glyphs.items[i].code;
    }
    return kept && api_result_add(result, "kept", rs_value_text(kept)) &&
           api_result_add(result, "pixels", rs_value_pixels(pixels.items, pixels.count));
}

static bool paint(const rs_painter *painter, const api_call *call) {
    const api_text_args *args = call->args;
    rs_point by = api_text_remainder(painter, args);
    rs_window window = args->window;
    window.min = rs_point_sub(window.min, by);
    window.max = rs_point_sub(window.max, by);
    rs_points *corners = &window.corners;
    corners->items = rs_copy(painter->ctx, corners->items, corners->count, sizeof(rs_point));
    for (size_t i = 0; corners->items && i < corners->count && rs_work(painter->ctx, 8); i++) {
        corners->items[i] = rs_point_sub(corners->items[i], by);
    }
    rs_painter moved = *painter;
    return rs_ok(painter->ctx) && rs_painter_translate(&moved, by) &&
           rs_paint_clipped_text(&moved, &args->label, (rs_text_clip)api_algorithm_index(call),
                                 &window);
}

static const api_words WORDS = {
    .task = "The text “{text}” is written at {at} in the {font} font[size?, with capitals {size} "
            "pixels high].[align? The {align} of each line is at that x.][vertical_align? Its "
            "{vertical_align} is at that y.] Clip it against the window {window}, keeping "
            "[@string?the whole string "
            "or none of it|@character?each character whole or not at all|whatever lies inside].",
    .usual = "kept",
    .parts = API_PART_WORDS({"box", "the box round the text"}, {"rows", "the characters"},
                            {"pixels", "the pixels that are left"}),
};

const api_op api_op_clip_text = {
    .name = "clip-text",
    .family = "text",
    .summary = "What a window leaves of a text: all or none, whole characters, or parts of them.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .results = RESULTS,
    .example = "{\"text\": \"CLIP\", \"at\": [2, 2], \"window\": [[0, 0], [26, 10]]}",
    .contrast.example = "{\"text\": \"CLIP\", \"at\": [2, 2], \"window\": [[4, 0], [22, 10]]}",
    .args_size = sizeof(api_text_args),
    .prepare = api_text_prepare,
    .run = run,
    .paint = paint,
    .marking = &grade_any_result,
    .figure = &api_text_figure,
    .words = &WORDS,
};
