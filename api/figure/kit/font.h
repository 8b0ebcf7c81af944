/* The built-in typeface as figures letter with it. A size is the height of a capital. */
#ifndef API_FIGURE_KIT_FONT_H
#define API_FIGURE_KIT_FONT_H

#include "raster/memory.h"

/* The sizes in a figure of the default width. */
enum { API_SIZE_SMALL = 9, API_SIZE_LABEL = 10, API_SIZE_TITLE = 12 };

typedef struct api_glyph {
    int left, top; /* of the mask, from the pen on the baseline; y points down */
    int width, height;
    const uint8_t *coverage;
} api_glyph;

/* Steps through a text. Start from {text}. */
typedef struct api_letter {
    const char *rest;
    uint32_t code;  /* a hyphen that starts a number, or stands alone, is a minus sign */
    double advance; /* at size 1 */
    bool known;     /* to the typeface */
} api_letter;

typedef struct api_font api_font;

/* The common glyphs at the default sizes, rasterised once and then only read. NULL if there is no
 * memory. */
api_font *api_atlas_new(void);
void api_atlas_free(api_font *atlas);

/* Lives in scratch, and rasterises what `atlas` lacks. That may be NULL. */
api_font *api_font_new(rs_context *ctx, const api_font *atlas);
/* CSS's font-size at size 1. */
double api_font_em(const api_font *font);
/* The size is in the output's pixels. An empty glyph if memory runs out. */
const api_glyph *api_font_glyph(api_font *font, uint32_t code, double size);

/* The first character of a text that is not empty, and the text after it. A control is a space, and
 * what is not UTF-8 or not allowed in XML is U+FFFD. */
const char *api_read_character(const char *text, uint32_t *code);
/* False at the end. */
bool api_next_letter(api_font *font, api_letter *letter);
/* The layout gives each letter whole pixels, which spaces small text evenly. */
static inline int64_t api_whole_advance(const api_letter *letter, int size) {
    return (int64_t)(letter->advance * size + 0.5);
}

#endif
