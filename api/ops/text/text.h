/* The text operations and their arguments. */
#ifndef API_OPS_TEXT_TEXT_H
#define API_OPS_TEXT_TEXT_H

#include "api/model/op.h"
#include "raster/text.h"

typedef struct api_text_args {
    rs_label label;
    rs_point at;
    rs_window window; /* of clip-text */
} api_text_args;

extern const api_op api_op_text;
extern const api_op api_op_clip_text;

#define API_TEXT_FIELDS \
    {API_FIELD_AS("text", api_text_args, label.text, text), .required = true, .max = 65536, \
     .help = "Printable ASCII; a line break starts a new line. The starburst font has letters, " \
             "which it draws as capitals, digits and a few signs."}, \
        {API_FIELD(api_text_args, at, pixel), \
         .help = \
             "Where the text is anchored: unless aligned otherwise, its baseline's left end."}, \
        {API_FIELD_AS("size", api_text_args, label.size, integer), .no_default = true, \
         .min = RS_TEXT_SIZE_MIN, .max = RS_TEXT_SIZE_MAX, \
         .help = \
             "The height of a capital in pixels. If left out, 7 for the bitmap font, which is " \
             "sharpest at multiples of 7, and 21 for the others."}, \
        {API_FIELD_AS("spacing", api_text_args, label.spacing, integer), .max = RS_TEXT_SIZE_MAX, \
         .help = "Pixels added between characters."}, \
        {API_FIELD_AS("direction", api_text_args, label.path, choice), \
         .choices = API_CHOICES("right", "left", "up", "down"), \
         .help = "Where each next character goes. They all stay upright."}, \
        {API_FIELD_AS("align", api_text_args, label.align, choice), \
         .choices = API_CHOICES("left", "center", "right"), \
         .help = "Which part of each line stands at the anchor's x."}, \
    { \
        API_FIELD_AS("vertical_align", api_text_args, label.vertical_align, choice), \
            .choices = API_CHOICES("baseline", "top", "middle", "bottom"), \
            .help = "Which part of the text stands at the anchor's y." \
    }

/* Fills in the label's font, anchor and size. */
bool api_text_prepare(api_job *job, const api_node *node, api_call *call);

extern const struct api_drawer api_text_figure;

#endif
