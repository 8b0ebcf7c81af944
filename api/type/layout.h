/* A text set in lines: kerned, aligned, and with its accents in place. Characters run from left to
 * right, each with its own glyph. */
#ifndef API_TYPE_LAYOUT_H
#define API_TYPE_LAYOUT_H

#include "api/type/face.h"
#include "raster/text.h"

typedef struct api_typesetting {
    const char *text; /* UTF-8; a line break starts a new line */
    api_weight weight;
    rs_xy at;
    double size;    /* the height of a capital */
    double spacing; /* added between characters */
    rs_align align;
    rs_vertical_align vertical_align;
    bool y_down;
} api_typesetting;

typedef struct api_placed_letter {
    uint32_t code;
    api_face_glyph glyph;
    rs_xy pen;
    double kerning; /* with the letter before */
} api_placed_letter;

typedef struct api_letters {
    api_face *face;
    rs_xy size; /* for api_face_outline */
    api_placed_letter *items;
    size_t count, capacity;
} api_letters;

/* Refuses a character that the face lacks. */
bool api_typeset(rs_context *ctx, const api_typesetting *setting, api_letters *letters);
/* The corners of the box round a letter's outline, in order round it. */
void api_letter_corners(const api_letters *letters, size_t index, rs_xy corners[4]);
/* Fills them as one shape, in the painter's colour. Those out of sight cost only their boxes. */
bool api_paint_letters(const rs_painter *painter, const api_letters *letters);

#endif
