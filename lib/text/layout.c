/* Where each character of a text goes. */
#include "text_private.h"

#include <inttypes.h>
#include <string.h>

/* In dots: from one character to the next across the page, and down it. */
enum { PITCH_ACROSS = 6, PITCH_DOWN = 10, WORK_PER_CHARACTER = 40 };

static bool check_character(rs_context *ctx, rs_font font, const char *text, size_t index) {
    unsigned char code = (unsigned char)text[index];
    if (code == ' ' || code == '\n' || (code == '\r' && text[index + 1] == '\n') ||
        (code > ' ' && code <= '~' &&
         (font != RS_FONT_STARBURST || rs_starburst_code(text[index])))) {
        return true;
    }
    int size = 1;
    while (code > '~' && size < 4 && (text[index + (size_t)size] & 0xC0) == 0x80) {
        size++;
    }
    const char *found = code == '\t'                 ? "a tab"
                        : code < ' ' || code == 0x7F ? "a control character"
                        : strncmp(text + index, "\u00A0", 2) == 0
                            ? "a no-break space"
                            : rs_format(ctx, "\"%.*s\"", size, text + index);
    return found &&
           rs_fail(
               ctx, RS_BAD_ARGUMENT, "text", "character %zu is %s; %s", index + 1, found,
               font == RS_FONT_STARBURST
                   ? "the starburst font has letters, digits, the space and + - * / \\ < > = _ |"
                   : "this font has printable ASCII, and only `outline` text has more");
}

static bool check_label(rs_context *ctx, const rs_label *label) {
    if (!label->text) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "text", "there is no text");
    }
    if (label->size < RS_TEXT_SIZE_MIN || label->size > RS_TEXT_SIZE_MAX) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "size",
                       "found %" PRId64 "; expected the height of a capital, from %d to %d pixels",
                       label->size, RS_TEXT_SIZE_MIN, RS_TEXT_SIZE_MAX);
    }
    if (label->spacing < 0 || label->spacing > RS_TEXT_SIZE_MAX) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "spacing",
                       "found %" PRId64 "; expected 0 to %d pixels", label->spacing,
                       RS_TEXT_SIZE_MAX);
    }
    bool ok = rs_check_pixel(ctx, label->at, "at");
    for (size_t i = 0; ok && label->text[i]; i++) {
        ok = check_character(ctx, label->font, label->text, i) && rs_work(ctx, WORK_PER_CHARACTER);
    }
    return ok;
}

static bool is_upright(const rs_label *label) {
    return label->path == RS_TEXT_UP || label->path == RS_TEXT_DOWN;
}

/* With y up, and the first character at (0, 0). */
static bool set_lines(rs_context *ctx, const rs_label *label, rs_glyphs *glyphs) {
    int64_t across = rs_label_scale(label, PITCH_ACROSS);
    int64_t down = rs_label_scale(label, PITCH_DOWN);
    int64_t step = (is_upright(label) ? down : across) + label->spacing;
    step = label->path == RS_TEXT_LEFT || label->path == RS_TEXT_DOWN ? -step : step;
    int64_t line = 0;
    int64_t place = 0;
    for (const char *next = label->text; *next; next++) {
        rs_pixel origin = is_upright(label) ? (rs_pixel){line * across, place * step}
                                            : (rs_pixel){place * step, -line * down};
        if (*next == '\n') {
            line++;
            place = 0;
        } else if (*next != '\r') {
            place++;
            if (!RS_PUSH(ctx, glyphs, (rs_glyph){.code = *next, .origin = origin})) {
                return false;
            }
        }
    }
    return true;
}

/* Each line across the page is aligned by itself; lines up or down it, all together. */
static void align_across(const rs_label *label, rs_glyphs *glyphs) {
    int64_t width = rs_label_scale(label, RS_FONT_COLUMNS);
    for (size_t first = 0, end = 0; first < glyphs->count; first = end) {
        rs_pixel start = glyphs->items[first].origin;
        while (end < glyphs->count &&
               (is_upright(label) || glyphs->items[end].origin.y == start.y)) {
            end++;
        }
        int64_t left = rs_least(start.x, glyphs->items[end - 1].origin.x);
        int64_t right = rs_most(start.x, glyphs->items[end - 1].origin.x) + width - 1;
        int64_t anchor = label->align == RS_ALIGN_LEFT    ? left
                         : label->align == RS_ALIGN_RIGHT ? right
                                                          : left + (right - left) / 2;
        for (size_t i = first; i < end; i++) {
            glyphs->items[i].origin.x -= anchor;
        }
    }
}

static int64_t vertical_anchor(const rs_label *label, const rs_glyphs *glyphs) {
    int64_t lowest = 0;
    int64_t highest = 0;
    for (size_t i = 0; i < glyphs->count; i++) {
        lowest = rs_least(lowest, glyphs->items[i].origin.y);
        highest = rs_most(highest, glyphs->items[i].origin.y);
    }
    highest += label->size - 1;
    switch (label->vertical_align) {
    case RS_ALIGN_TOP:
        return highest;
    case RS_ALIGN_MIDDLE:
        return lowest + (highest - lowest) / 2;
    case RS_ALIGN_BOTTOM:
        return lowest - rs_label_scale(label, RS_FONT_DESCENT);
    default:
        return 0;
    }
}

bool rs_text_layout(rs_context *ctx, const rs_label *label, rs_glyphs *glyphs) {
    *glyphs = (rs_glyphs){0};
    if (!check_label(ctx, label) || !set_lines(ctx, label, glyphs)) {
        return false;
    }
    align_across(label, glyphs);
    int64_t anchor = vertical_anchor(label, glyphs);
    for (size_t i = 0; i < glyphs->count; i++) {
        rs_glyph *glyph = &glyphs->items[i];
        int64_t rise = glyph->origin.y - anchor;
        glyph->origin =
            (rs_pixel){label->at.x + glyph->origin.x, label->at.y + (label->y_down ? -rise : rise)};
        glyph->box = rs_glyph_box(label, glyph);
    }
    rs_box all = rs_glyphs_box(glyphs);
    return rs_most(rs_most(-all.xmin, all.xmax), rs_most(-all.ymin, all.ymax)) <=
               RS_COORDINATE_MAX ||
           rs_fail(ctx, RS_BAD_ARGUMENT, "text",
                   "it would reach past the limit on coordinates, ±%d", RS_COORDINATE_MAX);
}
