#include "api/type/layout.h"
#include "api/core/utf8.h"
#include "api/type/accents.h"

#include <math.h>

enum { WORK_PER_CHARACTER = 40, DOTLESS_I = 0x131, DOTLESS_J = 0x237 };

/* Lengths are in heights of a capital, with y up and the first baseline at 0. */
typedef struct setter {
    rs_context *ctx;
    const api_typesetting *setting;
    api_letters *letters;
    api_face_metrics metrics;
    size_t line_start, base; /* the line's first letter, and the one that accents go on */
    rs_xy pen;               /* after the base */
    double top, bottom;      /* of the base with its accents so far */
} setter;

/* Soft hyphens, joiners, marks of direction, variation selectors and the byte-order mark. */
static bool is_invisible(uint32_t code) {
    return code == 0xAD || code == 0x34F || (code >= 0x200B && code <= 0x200F) ||
           (code >= 0x202A && code <= 0x202E) || (code >= 0x2060 && code <= 0x2069) ||
           (code >= 0xFE00 && code <= 0xFE0F) || code == 0xFEFF;
}

static bool is_line_break(uint32_t code) {
    return code == '\n' || code == '\r' || code == 0x2028 || code == 0x2029;
}

static bool refuse(rs_context *ctx, uint32_t code, size_t place) {
    if (code < ' ' || (code >= 0x7F && code < 0xA0)) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "text", "character %zu is %s, which cannot be drawn",
                       place, code == '\t' ? "a tab" : "a control character");
    }
    char bytes[5] = {0};
    api_utf8_write(code, bytes);
    return rs_fail(ctx, RS_BAD_ARGUMENT, "text",
                   "character %zu is \"%s\" (U+%04X), which the built-in typeface lacks", place,
                   bytes, code);
}

static bool add_base(setter *s, api_placed_letter letter) {
    api_letters *letters = s->letters;
    if (letters->count > s->line_start) {
        letter.kerning = api_face_kerning(letters->face, letters->items[s->base].glyph.index,
                                          letter.glyph.index);
        s->pen.x += letter.kerning + s->setting->spacing / s->setting->size;
    }
    letter.pen = s->pen;
    s->pen.x += letter.glyph.advance;
    s->base = letters->count;
    s->top = letter.glyph.max.y;
    s->bottom = letter.glyph.min.y;
    return RS_PUSH(s->ctx, letters, letter);
}

/* An accent is drawn for a small letter, and behind the pen. It moves to its base's middle, and
 * clear of all that stands there. One that reaches forward joins two letters, and stays. */
static bool add_accent(setter *s, api_placed_letter accent) {
    api_placed_letter *base = &s->letters->items[s->base];
    const api_face_glyph *glyph = &accent.glyph;
    bool above = glyph->min.y > s->metrics.x_height * 0.9;
    if (above && (base->code == 'i' || base->code == 'j') && s->top == base->glyph.max.y) {
        api_face_glyph dotless =
            api_face_find(s->letters->face, base->code == 'i' ? DOTLESS_I : DOTLESS_J);
        base->glyph = dotless.index ? dotless : base->glyph;
        s->top = base->glyph.max.y;
    }
    accent.pen = s->pen;
    if (glyph->max.x < 0.25 && base->glyph.min.x < base->glyph.max.x) {
        accent.pen.x =
            base->pen.x + (base->glyph.min.x + base->glyph.max.x - glyph->min.x - glyph->max.x) / 2;
    }
    double rise = above                ? fmax(s->top - s->metrics.x_height, 0)
                  : glyph->max.y < 0.1 ? fmin(s->bottom, 0)
                                       : 0;
    accent.pen.y += rise;
    s->top = fmax(s->top, rise + glyph->max.y);
    s->bottom = fmin(s->bottom, rise + glyph->min.y);
    return RS_PUSH(s->ctx, s->letters, accent);
}

static void end_line(setter *s) {
    double share = s->setting->align == RS_ALIGN_RIGHT    ? 1
                   : s->setting->align == RS_ALIGN_CENTER ? 0.5
                                                          : 0;
    for (; s->line_start < s->letters->count; s->line_start++) {
        s->letters->items[s->line_start].pen.x -= share * s->pen.x;
    }
    s->pen = (rs_xy){0, s->pen.y - s->metrics.ascent - s->metrics.descent};
}

/* Takes the accents after a letter for as long as the face has a glyph for them together. */
static api_placed_letter compose(const setter *s, uint32_t code, api_string *rest, size_t *place) {
    api_placed_letter letter = {code, api_face_find(s->letters->face, code)};
    while (rest->length) {
        uint32_t accent = 0;
        size_t size = api_utf8_read(*rest, &accent);
        uint32_t both = size ? api_compose(letter.code, accent) : 0;
        api_face_glyph glyph = both ? api_face_find(s->letters->face, both) : (api_face_glyph){0};
        if (!glyph.index) {
            break;
        }
        letter = (api_placed_letter){both, glyph};
        *rest = (api_string){rest->text + size, rest->length - size};
        ++*place;
    }
    return letter;
}

static bool set_lines(setter *s, double *last_baseline) {
    api_string rest = api_string_of(s->setting->text);
    for (size_t place = 1; rest.length && rs_work(s->ctx, WORK_PER_CHARACTER); place++) {
        uint32_t code = 0;
        size_t size = api_utf8_read(rest, &code);
        if (!size) {
            return rs_fail(s->ctx, RS_BAD_ARGUMENT, "text", "character %zu is not UTF-8", place);
        }
        rest = (api_string){rest.text + size, rest.length - size};
        if (is_invisible(code) || (code == '\r' && rest.text[0] == '\n')) {
            continue;
        }
        if (is_line_break(code)) {
            end_line(s);
            continue;
        }
        api_placed_letter letter = compose(s, code, &rest, &place);
        if (!letter.glyph.index || code < ' ') {
            return refuse(s->ctx, code, place);
        }
        bool accent = letter.glyph.advance == 0 && s->letters->count > s->line_start;
        if (!(accent ? add_accent : add_base)(s, letter)) {
            return false;
        }
        *last_baseline = s->pen.y;
    }
    end_line(s);
    return rs_ok(s->ctx);
}

bool api_typeset(rs_context *ctx, const api_typesetting *setting, api_letters *letters) {
    rs_xy size = {setting->size, setting->y_down ? -setting->size : setting->size};
    *letters = (api_letters){api_face_new(ctx, setting->weight), size};
    if (!letters->face) {
        return false;
    }
    setter s = {ctx, setting, letters, api_face_measure(letters->face)};
    double last_baseline = 0;
    if (!set_lines(&s, &last_baseline)) {
        return false;
    }
    const double anchors[] = {
        [RS_ALIGN_BASELINE] = 0,
        [RS_ALIGN_TOP] = 1,
        [RS_ALIGN_MIDDLE] = (1 + last_baseline) / 2,
        [RS_ALIGN_BOTTOM] = last_baseline - s.metrics.descent,
    };
    for (size_t i = 0; i < letters->count; i++) {
        rs_xy *pen = &letters->items[i].pen;
        *pen = (rs_xy){setting->at.x + pen->x * size.x,
                       setting->at.y + (pen->y - anchors[setting->vertical_align]) * size.y};
    }
    return rs_work(ctx, letters->count);
}

void api_letter_corners(const api_letters *letters, size_t index, rs_xy corners[4]) {
    const api_placed_letter *letter = &letters->items[index];
    for (int i = 0; i < 4; i++) {
        double x = i == 1 || i == 2 ? letter->glyph.max.x : letter->glyph.min.x;
        double y = i >= 2 ? letter->glyph.max.y : letter->glyph.min.y;
        corners[i] =
            (rs_xy){letter->pen.x + x * letters->size.x, letter->pen.y + y * letters->size.y};
    }
}

/* False if its box lies beyond one side of the painter's bounds. */
static bool may_show(const rs_painter *painter, const api_letters *letters, size_t index) {
    rs_xy corners[4];
    api_letter_corners(letters, index, corners);
    const rs_box *bounds = &painter->bounds;
    const rs_matrix *m = &painter->transform;
    int beyond = 0xF;
    for (int i = 0; i < 4; i++) {
        double at[2];
        for (int axis = 0; axis < 2; axis++) {
            at[axis] = rs_double(m->at[axis][0]) * corners[i].x +
                       rs_double(m->at[axis][1]) * corners[i].y + rs_double(m->at[axis][2]);
        }
        beyond &= (at[0] < (double)bounds->xmin - 1) | (at[0] > (double)bounds->xmax + 1) << 1 |
                  (at[1] < (double)bounds->ymin - 1) << 2 | (at[1] > (double)bounds->ymax + 1) << 3;
    }
    return !beyond;
}

bool api_paint_letters(const rs_painter *painter, const api_letters *letters) {
    rs_path path = {.ctx = painter->ctx};
    for (size_t i = 0; i < letters->count; i++) {
        const api_placed_letter *letter = &letters->items[i];
        if (!rs_work(painter->ctx, 8) || (may_show(painter, letters, i) &&
                                          !api_face_outline(letters->face, letter->glyph.index,
                                                            letter->pen, letters->size, &path))) {
            return false;
        }
    }
    return rs_paint_fill(painter, &path, RS_FILL_NONZERO, painter->style.color);
}
