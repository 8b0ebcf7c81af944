#include "api/figure/kit/sheet.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

enum {
    MARGIN = 16,
    HEADING = 58,
    LEGEND_ROW = 22,
    CAPTION_LINES_MAX = 5,
    PARAGRAPH_LINES_MAX = 24
};

/* Below this share of the default width, text stops shrinking and takes more lines. */
static const double UNIT_MIN = 0.85;

api_sheet *api_sheet_new(rs_context *ctx, const api_service *service,
                         const api_sheet_options *options) {
    api_sheet *sheet = rs_alloc(ctx, 1, sizeof *sheet);
    api_font *font = api_font_new(ctx, service->atlas);
    if (!sheet || !font) {
        return NULL;
    }
    sheet->ctx = ctx;
    sheet->limits = &service->limits;
    sheet->chosen_title = options->title;
    sheet->framing = options->framing;
    api_theme_inks(options->theme, options->background, sheet->inks);
    sheet->drawing = (api_drawing){ctx, font, .scale = rs_double(options->scale),
                                   options->background.given ? options->background.color
                                                             : sheet->inks[API_INK_PAPER]};
    sheet->width = options->width;
    sheet->unit = fmax((double)sheet->width / API_SHEET_WIDTH, UNIT_MIN);
    sheet->small = (int)api_scaled(sheet, API_SIZE_SMALL);
    sheet->medium = (int)api_scaled(sheet, API_SIZE_LABEL);
    sheet->large = (int)api_scaled(sheet, API_SIZE_TITLE);
    return sheet;
}

int64_t api_scaled(const api_sheet *sheet, double length) {
    return llround(length * sheet->unit);
}

int64_t api_body_width(const api_sheet *sheet) {
    return sheet->width - 2 * api_scaled(sheet, MARGIN);
}

static bool is_narrow(const api_sheet *sheet) {
    return (double)sheet->width < API_SHEET_WIDTH * UNIT_MIN;
}

static int64_t legend_rows(const api_sheet *sheet) {
    return is_narrow(sheet) ? 2 : 1;
}

static int64_t caption_lines(const api_sheet *sheet) {
    return !sheet->captioned ? 0 : is_narrow(sheet) ? CAPTION_LINES_MAX : 3;
}

static int64_t caption_height(const api_sheet *sheet) {
    int64_t lines = caption_lines(sheet);
    return lines ? lines * api_line_height(sheet->medium) + api_scaled(sheet, 16) : 0;
}

bool api_check_scale(const api_drawing *drawing, const api_limits *limits) {
    rs_box box = api_output_box(drawing, drawing->page);
    int64_t width = box.xmax + 1;
    int64_t height = box.ymax + 1;
    return drawing->scale <= 1 ||
           (rs_most(width, height) <= limits->canvas_side &&
            width * height <= limits->canvas_pixels) ||
           rs_fail(drawing->ctx, RS_OUTPUT_LIMIT, "figure/scale",
                   "at this scale the picture is %" PRId64 "×%" PRId64 "; the limits are %" PRId64
                   " a side and %" PRId64 " pixels",
                   width, height, limits->canvas_side, limits->canvas_pixels);
}

bool api_sheet_open(api_sheet *sheet, int64_t body_height, bool legend) {
    int64_t margin = api_scaled(sheet, MARGIN);
    int64_t top = api_scaled(sheet, HEADING);
    int64_t keys = legend ? legend_rows(sheet) * api_scaled(sheet, LEGEND_ROW) : 0;
    int64_t height = top + body_height + keys + api_scaled(sheet, 12) + caption_height(sheet);
    sheet->body = (rs_box){margin, top, sheet->width - margin - 1, top + body_height - 1};
    sheet->clip = sheet->body;
    sheet->drawing.page = (rs_box){0, 0, sheet->width - 1, height - 1};
    return api_check_scale(&sheet->drawing, sheet->limits) && api_busy_open(sheet);
}

bool api_sheet_open_paragraph(api_sheet *sheet, const char *text, api_ink bar) {
    const char *lines[PARAGRAPH_LINES_MAX];
    int64_t indent = api_scaled(sheet, 14);
    int64_t pitch = api_line_height(sheet->medium);
    size_t count = api_wrap(sheet, text ? text : "", sheet->medium, api_body_width(sheet) - indent,
                            lines, PARAGRAPH_LINES_MAX);
    sheet->description = sheet->description ? sheet->description : text;
    if (!api_sheet_open(sheet, pitch * (int64_t)count + pitch / 2, false)) {
        return false;
    }
    rs_box body = sheet->body;
    api_fill_box(sheet, (rs_box){body.xmin, body.ymin, body.xmin + indent / 4, body.ymax},
                 sheet->inks[bar]);
    for (size_t i = 0; i < count; i++) {
        rs_xy at = {(double)(body.xmin + indent),
                    (double)body.ymin + (double)pitch * ((double)i + 0.75)};
        api_put_text(sheet, at, (api_lettering){sheet->medium, API_INK_TEXT, 0}, lines[i]);
    }
    return true;
}

void api_add_key(api_sheet *sheet, api_mark_shape mark, api_ink ink, const char *text) {
    for (size_t i = 0; text && i < sheet->key_count; i++) {
        if (strcmp(sheet->keys[i].text, text) == 0) {
            return;
        }
    }
    if (text && sheet->key_count < API_KEYS_MAX) {
        sheet->keys[sheet->key_count++] = (api_key){mark, ink, text};
    }
}

/* Returns the sample's width. */
static int64_t draw_sample(api_sheet *sheet, const api_key *key, int64_t x, int64_t y) {
    int64_t half = api_scaled(sheet, 6);
    if (key->mark == API_MARK_LINE || key->mark == API_MARK_DASHES) {
        const rs_xy ends[] = {{(double)x, (double)y}, {(double)(x + 3 * half), (double)y}};
        api_stroke(sheet, ends, 2, false, (api_pen){key->ink, 2, key->mark == API_MARK_DASHES});
        return 3 * half;
    }
    if (key->mark == API_MARK_CELL) {
        api_fill_box(sheet, (rs_box){x, y - half, x + 2 * half, y + half}, sheet->inks[key->ink]);
    } else {
        api_put_mark(sheet, (rs_xy){(double)(x + half), (double)y}, key->mark, 4.5, key->ink);
    }
    return 2 * half;
}

static void draw_legend(api_sheet *sheet) {
    int64_t x = sheet->body.xmin;
    int64_t row = 0;
    for (const api_key *key = sheet->keys; key < sheet->keys + sheet->key_count; key++) {
        int64_t width = api_text_width(sheet, key->text, sheet->small);
        if (x + api_scaled(sheet, 24) + width > sheet->width - 2) {
            x = sheet->body.xmin;
            if (++row == legend_rows(sheet)) {
                return;
            }
        }
        int64_t y = sheet->body.ymax + api_scaled(sheet, LEGEND_ROW * ((double)row + 0.65));
        x += draw_sample(sheet, key, x, y) + api_scaled(sheet, 6);
        api_put_text(sheet, (rs_xy){(double)x, (double)y},
                     (api_lettering){sheet->small, API_INK_TEXT, 0}, key->text);
        x += width + api_scaled(sheet, 16);
    }
}

static void draw_heading(api_sheet *sheet, const char *text, double y, int size, api_ink ink) {
    if (text && text[0]) {
        api_put_text(sheet, (rs_xy){(double)sheet->body.xmin, y * sheet->unit},
                     (api_lettering){size, ink, 0},
                     api_shorten(sheet, text, size, api_body_width(sheet)));
    }
}

static void draw_caption(api_sheet *sheet) {
    rs_box band = sheet->clip;
    band.ymin = band.ymax + 1 - caption_height(sheet);
    api_fill_box(sheet, band, sheet->inks[API_INK_PANEL]);
    const char *lines[CAPTION_LINES_MAX];
    size_t count = api_wrap(sheet, sheet->caption ? sheet->caption : "", sheet->medium,
                            api_body_width(sheet), lines, (size_t)caption_lines(sheet));
    double pitch = (double)api_line_height(sheet->medium);
    double y = (double)(band.ymin + band.ymax) / 2 - pitch * ((double)count - 1) / 2;
    for (size_t i = 0; i < count; i++) {
        api_put_text(sheet, (rs_xy){(double)sheet->body.xmin, floor(y) + pitch * (double)i},
                     (api_lettering){sheet->medium, API_INK_TEXT, 0}, lines[i]);
    }
}

/* What the SVG says in words. */
static void name_drawing(api_sheet *sheet, const char *heading) {
    const char *title = heading && heading[0] ? heading : sheet->title;
    sheet->drawing.title = title;
    sheet->drawing.description = sheet->description ? sheet->description
                                 : title && sheet->subtitle
                                     ? rs_format(sheet->ctx, "%s. %s", title, sheet->subtitle)
                                     : title;
}

bool api_sheet_close(api_sheet *sheet) {
    const char *heading = sheet->chosen_title ? sheet->chosen_title : sheet->title;
    name_drawing(sheet, heading);
    api_place_labels(sheet);
    api_draw_grid_lines(sheet);
    sheet->clip = sheet->drawing.page;
    draw_heading(sheet, heading, 20, sheet->large, API_INK_TEXT);
    draw_heading(sheet, sheet->subtitle, 41, sheet->small, API_INK_MUTED);
    draw_legend(sheet);
    if (sheet->captioned) {
        draw_caption(sheet);
    }
    return rs_ok(sheet->ctx);
}
