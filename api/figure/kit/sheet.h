/* The page that a figure is drawn on.
 *
 *     Title
 *     subtitle
 *     ┌ body ────────────┐
 *     └──────────────────┘
 *     ■ legend
 *     caption, in a figure of one step
 *
 * Drawing adds to its display list. Places are pixels at a scale of 1, with y down and their
 * centres whole. Widths of pens and marks are those in a figure of the default width, and grow with
 * the sheet. A failure stays in the context, so check once, at the end.
 */
#ifndef API_FIGURE_KIT_SHEET_H
#define API_FIGURE_KIT_SHEET_H

#include "api/api.h"
#include "api/figure/kit/drawing.h"
#include "api/figure/kit/theme.h"

enum { API_SHEET_WIDTH = 640, API_SHEET_WIDTH_MAX = 2560, API_KEYS_MAX = 8, API_LABELS_MAX = 96 };

/* How much text would hide by covering each. */
enum { API_BUSY_FILL = 1, API_BUSY_FAINT_LINE = 16, API_BUSY_LINE = 40 };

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
    bool equates; /* set by merging: its names are joined as in "A = B" */
} api_label;

typedef struct api_grid_line {
    rs_xy from, to;
    api_ink ink;
} api_grid_line;

typedef struct api_busy_map {
    uint8_t *weights;
    int64_t cell, columns;
} api_busy_map;

/* What a caller may choose of the main plot. A 0 leaves it to be fitted. */
typedef struct api_framing {
    int64_t height;
    rs_num zoom; /* pixels to a unit */
    bool centered;
    rs_point center;
} api_framing;

/* What a caller may choose of any sheet. */
typedef struct api_sheet_options {
    int64_t width;
    rs_num scale;
    api_theme theme;
    const char *title; /* in place of the figure's own; NULL for that */
    api_background background;
    api_framing framing;
} api_sheet_options;

#define API_SHEET_DEFAULTS \
    { .width = API_SHEET_WIDTH, .scale.top = 1 }

typedef struct api_sheet {
    rs_context *ctx;
    const api_limits *limits;
    rs_color inks[API_INK_COUNT];
    int64_t width;
    double unit;              /* 1 at the default width */
    int small, medium, large; /* sizes of text */
    bool captioned;           /* keeps room for a caption, so that all steps have one height */
    const char *title, *subtitle, *caption;
    const char *chosen_title; /* the caller's, which wins */
    const char *description;  /* what it shows, for one who cannot see it */
    api_framing framing;
    api_key keys[API_KEYS_MAX];
    size_t key_count;

    /* From api_sheet_open: */
    api_drawing drawing;
    rs_box body;
    rs_box clip; /* of lines, marks and labels */
    api_busy_map busy;
    struct {
        api_grid_line *items;
        size_t count, capacity;
    } grid;
    api_label labels[API_LABELS_MAX];
    size_t label_count;
    struct {
        rs_box *items;
        size_t count, capacity;
    } lettered; /* where text stands */
} api_sheet;

static inline rs_xy api_along(rs_xy a, rs_xy b, double t) {
    return (rs_xy){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}
/* A place as the display list has it. */
static inline rs_xy api_on_drawing(rs_xy place) {
    return (rs_xy){place.x + 0.5, place.y + 0.5};
}

/* sheet.c */

api_sheet *api_sheet_new(rs_context *ctx, const api_service *service,
                         const api_sheet_options *options);
/* A length at the default width, in this sheet's pixels. */
int64_t api_scaled(const api_sheet *sheet, double length);
int64_t api_body_width(const api_sheet *sheet);
/* Refuses a scale that takes a drawing past the limits on a canvas. */
bool api_check_scale(const api_drawing *drawing, const api_limits *limits);
/* Fixes the page's size. With no `legend`, there is no room for keys. */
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
void api_fill_outline(api_sheet *sheet, const rs_xy *points, size_t count, rs_color color,
                      rs_fill_rule rule);
void api_put_picture(api_sheet *sheet, api_picture picture);
api_path_style api_style_of(const api_sheet *sheet, api_pen pen);
/* The range of t for which api_along(a, b, t) is within `margin` of a box. False if it is empty. */
bool api_segment_in_box(rs_xy a, rs_xy b, rs_box box, double margin, double range[2]);

/* grid.c */

/* One that lies under all else, and gives way to text. */
void api_add_grid_line(api_sheet *sheet, rs_xy from, rs_xy to, api_ink ink);
void api_draw_grid_lines(api_sheet *sheet);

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
/* How many bytes of the text fit the width. */
size_t api_text_fitting(api_sheet *sheet, const char *text, int size, int64_t width);
/* The text, or as much as fits with an ellipsis. */
const char *api_shorten(api_sheet *sheet, const char *text, int size, int64_t width);

/* wrap.c */

/* Breaks text into at most `most` lines, and returns their number. */
size_t api_wrap(api_sheet *sheet, const char *text, int size, int64_t width, const char **lines,
                size_t most);

/* busy.c */

bool api_busy_open(api_sheet *sheet);
/* Asks labels to keep off a box. */
void api_mark_busy(api_sheet *sheet, rs_box box, uint8_t weight);
void api_mark_busy_line(api_sheet *sheet, rs_xy from, rs_xy to, api_pen pen);
/* How much a label in that box, which lies on the sheet, would hide. */
double api_hidden_by(const api_sheet *sheet, rs_box box);

/* labels.c */

/* Labels are placed last, in the order added. One with no free place near is left out. */
void api_add_label(api_sheet *sheet, api_label label);
void api_place_labels(api_sheet *sheet);

/* merging.c */

/* A label from its "(1, 2)" on; or, with none, its end. */
const char *api_label_coordinates(const char *text);
/* If both name one point, makes `into` say all that they do. */
bool api_merge_label(rs_context *ctx, api_label *into, const api_label *label);

#endif
