/* Glyphs are filled by the library's painter, and kept as masks: a figure has hundreds of letters,
 * and filling each afresh would take longer than all the rest of it. */
#include "api/figure/kit/font.h"
#include "api/core/utf8.h"
#include "api/type/face.h"
#include "raster/paint.h"

#include <math.h>
#include <string.h>

enum { SLOTS = 1024, SHADES = 7, STEPS_PER_PIXEL = 8, MINUS = 0x2212, REPLACEMENT = 0xfffd };

typedef struct kept_glyph {
    uint32_t code;
    int steps; /* its size; 0 for the measures alone */
    api_face_glyph measures;
    api_glyph mask;
} kept_glyph;

struct api_font {
    rs_context *ctx;
    const api_font *atlas;
    api_face *face;
    const kept_glyph **slots; /* a hash table, made on first need */
    size_t count;
};

static const kept_glyph **slot_of(const api_font *font, uint32_t code, int steps) {
    size_t at = (code + (size_t)steps * 331) % SLOTS;
    while (font->slots[at] && (font->slots[at]->code != code || font->slots[at]->steps != steps)) {
        at = (at + 1) % SLOTS;
    }
    return &font->slots[at];
}

/* A little more contrast makes up for the lack of hinting, and few shades keep the palette small.
 */
static uint8_t sharpen(uint8_t coverage) {
    int64_t shade = rs_least(rs_most(((coverage - 14) * SHADES + 104) / 208, 0), SHADES);
    return (uint8_t)(shade * 255 / SHADES);
}

static bool fill_mask(rs_context *ctx, const rs_path *outline, uint8_t *coverage, int width,
                      int height) {
    rs_canvas *canvas =
        rs_canvas_new_vector(ctx, width, height, (rs_color){.a = 255}, RS_ORIGIN_TOP_LEFT);
    if (!canvas) {
        return false;
    }
    rs_mark mark = rs_scratch_mark(ctx);
    rs_painter painter = rs_painter_make(ctx, canvas);
    bool ok = rs_paint_fill(&painter, outline, RS_FILL_NONZERO, (rs_color){.r = 255, .a = 255});
    for (int y = 0; ok && y < height; y++) {
        for (int x = 0; x < width; x++) {
            *coverage++ = sharpen(rs_canvas_get(canvas, x, y).r);
        }
        ok = rs_work(ctx, (uint64_t)width);
    }
    rs_scratch_release(ctx, mark);
    rs_canvas_free(canvas);
    return ok;
}

/* A capital is a whole number of pixels high, so that its top is as crisp as its foot. */
static bool rasterise(api_font *font, kept_glyph *glyph) {
    const api_face_glyph *measures = &glyph->measures;
    double wide = (double)glyph->steps / STEPS_PER_PIXEL;
    double high = round(wide);
    api_glyph *mask = &glyph->mask;
    mask->left = (int)floor(measures->min.x * wide);
    mask->top = (int)floor(-measures->max.y * high);
    mask->width = (int)ceil(measures->max.x * wide) - mask->left;
    mask->height = (int)ceil(-measures->min.y * high) - mask->top;
    if (mask->width <= 0 || mask->height <= 0) {
        return true;
    }
    rs_path outline = {.ctx = font->ctx};
    uint8_t *coverage = rs_alloc_uncleared(font->ctx, (size_t)mask->width, (size_t)mask->height);
    mask->coverage = coverage;
    return coverage &&
           api_face_outline(font->face, measures->index, (rs_xy){-mask->left, -mask->top},
                            (rs_xy){wide, -high}, &outline) &&
           fill_mask(font->ctx, &outline, coverage, mask->width, mask->height);
}

static const kept_glyph *find(api_font *font, uint32_t code, int steps) {
    static const kept_glyph EMPTY = {0};
    const kept_glyph *found = font->atlas ? *slot_of(font->atlas, code, steps) : NULL;
    if (found) {
        return found;
    }
    font->slots = font->slots ? font->slots : rs_alloc(font->ctx, SLOTS, sizeof(void *));
    if (!font->slots) {
        return &EMPTY;
    }
    const kept_glyph **slot = slot_of(font, code, steps);
    if (*slot) {
        return *slot;
    }
    kept_glyph made = {code, steps, api_face_find(font->face, code)};
    found = rasterise(font, &made) ? rs_copy(font->ctx, &made, 1, sizeof made) : NULL;
    if (found && font->count < SLOTS * 3 / 4) {
        *slot = found;
        font->count++;
    }
    return found ? found : &EMPTY;
}

const api_glyph *api_font_glyph(api_font *font, uint32_t code, double size) {
    return &find(font, code, (int)lround(size * STEPS_PER_PIXEL))->mask;
}

double api_font_em(const api_font *font) {
    return api_face_measure(font->face).em;
}

const char *api_read_character(const char *text, uint32_t *code) {
    *code = (unsigned char)text[0];
    size_t length = *code < 128 ? 1 : api_utf8_read((api_string){text, strnlen(text, 4)}, code);
    if (length == 0 || *code == 0xfffe || *code == 0xffff) {
        *code = REPLACEMENT;
    } else if (*code < ' ' || (*code >= 0x7f && *code < 0xa0)) {
        *code = ' ';
    }
    return text + (length ? length : 1);
}

static bool is_minus(uint32_t before, char after) {
    return before < 128 && strchr(" ([=,/", (int)before) &&
           ((after >= '0' && after <= '9') || after == ' ');
}

bool api_next_letter(api_font *font, api_letter *letter) {
    if (!letter->rest || !letter->rest[0]) {
        return false;
    }
    uint32_t before = letter->code ? letter->code : ' ';
    letter->rest = api_read_character(letter->rest, &letter->code);
    if (letter->code == '-' && is_minus(before, letter->rest[0])) {
        letter->code = MINUS;
    }
    const api_face_glyph *measures = &find(font, letter->code, 0)->measures;
    letter->advance = measures->advance;
    letter->known = measures->index != 0;
    return true;
}

api_font *api_font_new(rs_context *ctx, const api_font *atlas) {
    api_font font = {ctx, atlas, api_face_new(ctx, API_WEIGHT_NORMAL)};
    return font.face ? rs_copy(ctx, &font, 1, sizeof font) : NULL;
}

static void preload(api_font *atlas, int size) {
    for (uint32_t code = ' '; code <= '~'; code++) {
        api_font_glyph(atlas, code, size);
    }
    api_letter letter = {"−–·×°′…→≤≥≈√²³θφ₀₁₂₃₄₅₆₇₈₉₊ₖ"};
    while (api_next_letter(atlas, &letter)) {
        api_font_glyph(atlas, letter.code, size);
    }
}

api_font *api_atlas_new(void) {
    rs_context *ctx = rs_context_new(NULL);
    if (!ctx) {
        return NULL;
    }
    rs_context_begin(ctx, NULL);
    api_font *atlas = api_font_new(ctx, NULL);
    if (atlas) {
        preload(atlas, 0);
        preload(atlas, API_SIZE_SMALL);
        preload(atlas, API_SIZE_LABEL);
        preload(atlas, API_SIZE_TITLE);
    }
    if (!rs_ok(ctx)) {
        rs_context_free(ctx);
        return NULL;
    }
    return atlas;
}

void api_atlas_free(api_font *atlas) {
    if (atlas) {
        rs_context_free(atlas->ctx);
    }
}
