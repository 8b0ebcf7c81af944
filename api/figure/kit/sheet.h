/* The page that a figure is drawn on.
 *
 *     Title
 *     subtitle
 *     ┌ body ────────────┐
 *     └──────────────────┘
 *     ■ legend
 *     caption, in a figure of one step
 *
 * Places are canvas pixels, with y down. Widths of pens and marks are those in a figure of the
 * default width, and grow with the sheet. A failure stays in the context, so check once, at the
 * end.
 */
#ifndef API_FIGURE_KIT_SHEET_H
#define API_FIGURE_KIT_SHEET_H

#include "api/figure/kit/font.h"
#include "api/figure/kit/theme.h"
#include "raster/path.h"

enum { API_SHEET_WIDTH = 640, API_KEYS_MAX = 8, API_LABELS_MAX = 96, API_BUSY_CELL = 4 };

typedef enum api_mark_shape {
    API_MARK_DOT,
    API_MARK_RING,
    API_MARK_SQUARE,
    API_MARK_DIAMOND,
    API_MARK_CROSS,
    /* Only in the legend: */
    API_MARK_CELL,
    API_MARK_LINE,
    API_MARK_DASHES,
} api_mark_shape;

typedef struct api_pen {
    api_ink ink;
    double width;
    bool dashed;
} api_pen;

typedef struct api_key {
    api_mark_shape mark;
    api_ink ink;
    const char *text;
} api_key;

typedef struct api_label {
    rs_xy at, away; /* what it names, and the side that it prefers */
    double gap;
    api_ink ink;
    const char *text;
} api_label;

/* What a caller may choose of any sheet. */
typedef struct api_sheet_options {
    int64_t width;
    rs_num scale;
    api_theme theme;
    const char *title; /* in place of the figure's own; NULL for that */
    api_background background;
} api_sheet_options;

#define API_SHEET_DEFAULTS \
    { .width = API_SHEET_WIDTH, .scale.top = 1 }

typedef struct api_sheet {
    rs_context *ctx;
    api_font *font;
    const rs_color *inks;
    int64_t width;
    double unit;              /* 1 at the default width */
    int small, medium, large; /* sizes of text */
    bool captioned;           /* keeps room for a caption, so that all steps have one height */
    const char *title, *subtitle, *caption;
    const char *description; /* what it shows, for one who cannot see it */
    api_key keys[API_KEYS_MAX];
    size_t key_count;

    /* From api_sheet_open: */
    rs_canvas *canvas;
    rs_box body;
    rs_box clip;   /* of lines, marks and labels */
    uint8_t *mask; /* the coverage of the line being drawn, so that no pixel is blended twice */
    struct {
        rs_span *items;
        size_t count, capacity;
    } masked;
    uint8_t *busy; /* for each square of API_BUSY_CELL pixels, how much a label there would hide */
    api_label labels[API_LABELS_MAX];
    size_t label_count;
    struct {
        rs_box *items;
        size_t count, capacity;
    } lettered; /* where text stands */
} api_sheet;

/* sheet.c */

api_sheet *api_sheet_new(rs_context *ctx, const api_font *atlas, const api_sheet_options *options);
/* A length at the default width, in this sheet's pixels. */
int64_t api_scaled(const api_sheet *sheet, double length);
int64_t api_body_width(const api_sheet *sheet);
/* Makes the canvas. With no `legend`, there is no room for keys. */
bool api_sheet_open(api_sheet *sheet, int64_t body_height, bool legend);
/* Opens it with a body of text alone, beside a bar. */
bool api_sheet_open_paragraph(api_sheet *sheet, const char *text, api_ink bar);
/* Adds to the legend, unless it has that text already. */
void api_add_key(api_sheet *sheet, api_mark_shape mark, api_ink ink, const char *text);
/* Places the labels, and letters the title, legend and caption. */
bool api_sheet_close(api_sheet *sheet);

/* marks.c */

/* The pixel that holds a place, which may lie far off the sheet. */
int64_t api_snap(double place);
void api_fill_box(api_sheet *sheet, rs_box box, rs_color color);
/* A thin box, which the clip does not cut. */
void api_put_rule(api_sheet *sheet, rs_box box, api_ink ink);
void api_frame_box(api_sheet *sheet, rs_box box, int64_t thickness, api_ink ink);
void api_stroke(api_sheet *sheet, const rs_xy *points, size_t count, bool closed, api_pen pen);
void api_stroke_arrow(api_sheet *sheet, rs_xy from, rs_xy to, api_pen pen);
void api_put_mark(api_sheet *sheet, rs_xy at, api_mark_shape mark, double radius, api_ink ink);

/* text.c */

typedef struct api_lettering {
    int size;
    api_ink ink;
    double align; /* 0 starts at the place, 0.5 is centred on it, 1 ends there */
} api_lettering;

int64_t api_text_width(api_sheet *sheet, const char *text, int size);
int64_t api_line_height(int size);
/* Where one line would stand, with the middle of its capitals at the height of `at`. */
rs_box api_text_box(api_sheet *sheet, rs_xy at, api_lettering style, const char *text);
/* On the sheet, and clear of all text so far. */
bool api_room_for_text(const api_sheet *sheet, rs_box box);
/* Draws one line if there is room for it, and says whether there was. */
bool api_put_text(api_sheet *sheet, rs_xy at, api_lettering style, const char *text);
/* The text, or as much as fits with an ellipsis. */
const char *api_shorten(api_sheet *sheet, const char *text, int size, int64_t width);
/* Breaks text into at most `most` lines, and returns their number. */
size_t api_wrap(api_sheet *sheet, const char *text, int size, int64_t width, const char **lines,
                size_t most);

/* labels.c */

/* Asks labels to keep off a box. */
void api_mark_busy(api_sheet *sheet, rs_box box, uint8_t weight);
/* How much a label in that box, which lies on the sheet, would hide. */
double api_hidden_by(const api_sheet *sheet, rs_box box);
/* Labels are placed last, in the order added. One with no free place near is left out. */
void api_add_label(api_sheet *sheet, api_label label);
void api_place_labels(api_sheet *sheet);

#endif
