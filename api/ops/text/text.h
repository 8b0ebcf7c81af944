/* The text operations and their arguments. */
#ifndef API_OPS_TEXT_TEXT_H
#define API_OPS_TEXT_TEXT_H

#include "api/model/op.h"
#include "api/type/layout.h"

typedef struct api_text_args {
    rs_label label;
    rs_point at;
    rs_window window;     /* of clip-text */
    rs_num size, spacing; /* of text, whose `prepare` gives them to the label if it can */
    api_weight weight;
} api_text_args;

extern const api_op api_op_text;
extern const api_op api_op_clip_text;

/* The algorithm of `text` that follows the library's fonts. */
enum { API_TEXT_OUTLINE = RS_FONT_STARBURST + 1 };

/* clang-format off */
#define API_TEXT_FIELD \
    API_FIELD_AS("text", api_text_args, label.text, text), .required = true, .max = 65536
#define API_TEXT_HELP \
    "Printable ASCII; a line break starts a new line. The starburst font has letters, which it " \
    "draws as capitals, digits and a few signs."
#define API_TEXT_AT \
    API_FIELD(api_text_args, at, pixel), \
    .help = "Where the text is anchored: unless aligned otherwise, its baseline's left end."
#define API_TEXT_SIZE_HELP \
    "The height of a capital in pixels. If left out, 7 for the bitmap font, which is sharpest at " \
    "multiples of 7, and 21 for the others."
#define API_TEXT_DIRECTION \
    API_FIELD_AS("direction", api_text_args, label.path, choice), \
    .choices = API_CHOICES("right", "left", "up", "down"), \
    .help = "Where each next character goes. They all stay upright."
#define API_TEXT_ALIGNMENT \
    {API_FIELD_AS("align", api_text_args, label.align, choice), \
     .choices = API_CHOICES("left", "center", "right"), \
     .help = "Which part of each line stands at the anchor's x."}, \
    {API_FIELD_AS("vertical_align", api_text_args, label.vertical_align, choice), \
     .choices = API_CHOICES("baseline", "top", "middle", "bottom"), \
     .help = "Which part of the text stands at the anchor's y."}
/* clang-format on */

/* Fills in the label's anchor, and its size if that was left out. */
bool api_text_prepare(api_job *job, const api_node *node, api_call *call);
/* What rounding took from the label's anchor, if the canvas is one that rounds nothing. */
rs_point api_text_remainder(const rs_painter *painter, const api_text_args *args);

/* outline.c */

/* As the operation's own route sets them. */
bool api_outline_text_set(rs_context *ctx, const api_text_args *args, api_letters *letters);
/* Of the letters from `from` to before `end`: row by row, each once. */
bool api_outline_text_pixels(const api_letters *letters, size_t from, size_t end,
                             rs_pixel_list *pixels);
bool api_outline_text_run(rs_context *ctx, const api_text_args *args, rs_trace *trace,
                          api_result *result);
bool api_outline_text_paint(const rs_painter *painter, const api_call *call);

struct api_figure;
struct api_extent;
/* By room for its glyphs. */
void api_extend_by_outline_text(struct api_figure *figure, struct api_extent *extent);
bool api_draw_outline_text(struct api_figure *figure);
extern const struct api_drawer api_text_figure;

#endif
