#include "api/type/face.h"
#include "api/core/embed.h"
#include "raster/memory.h"

/* stb_truetype's memory for one glyph. It grows to what the largest needs. */
typedef struct workspace {
    rs_context *ctx;
    uint8_t *bytes;
    size_t used, capacity;
} workspace;

static void *take(workspace *space, size_t size) {
    size = (size + 15) & ~(size_t)15;
    if (!space->bytes || size > space->capacity - space->used) {
        space->capacity = 2 * (space->capacity + size);
        space->bytes = rs_alloc_uncleared(space->ctx, space->capacity, 1);
        space->used = 0;
    }
    space->used += size;
    return space->bytes ? space->bytes + space->used - size : NULL;
}

#define STBTT_STATIC
#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_malloc(size, space) take(space, size)
#define STBTT_free(block, space) ((void)(block), (void)(space))
#define STBTT_assert(condition) ((void)0)
#include <stb/stb_truetype.h>

API_EMBED(normal_file, API_FIGURE_FONT);
API_EMBED(bold_file, API_FIGURE_FONT_BOLD);

struct api_face {
    stbtt_fontinfo font;
    workspace space;
    double capital; /* in the font's units */
};

static int height_of(const api_face *face, int letter) {
    int top = 0;
    stbtt_GetCodepointBox(&face->font, letter, NULL, NULL, NULL, &top);
    return top;
}

api_face *api_face_new(rs_context *ctx, api_weight weight) {
    const char *file = weight == API_WEIGHT_BOLD ? bold_file : normal_file;
    api_face *face = rs_alloc(ctx, 1, sizeof *face);
    if (!face || !rs_work(ctx, 100)) {
        return NULL;
    }
    face->space.ctx = ctx;
    face->font.userdata = &face->space;
    if (stbtt_InitFont(&face->font, (const unsigned char *)file, 0)) {
        face->capital = height_of(face, 'H');
    }
    if (face->capital <= 0) {
        rs_fail(ctx, RS_STOPPED, NULL, "the built-in font cannot be read");
        return NULL;
    }
    return face;
}

api_face_metrics api_face_measure(const api_face *face) {
    int ascent = 0;
    int descent = 0;
    stbtt_GetFontVMetrics(&face->font, &ascent, &descent, NULL);
    double em = round(1 / (double)stbtt_ScaleForMappingEmToPixels(&face->font, 1));
    return (api_face_metrics){em / face->capital, ascent / face->capital, -descent / face->capital,
                              height_of(face, 'x') / face->capital};
}

api_face_glyph api_face_find(const api_face *face, uint32_t code) {
    int index = stbtt_FindGlyphIndex(&face->font, (int)code);
    int advance = 0;
    int box[4] = {0};
    stbtt_GetGlyphHMetrics(&face->font, index, &advance, NULL);
    stbtt_GetGlyphBox(&face->font, index, &box[0], &box[1], &box[2], &box[3]);
    double unit = face->capital;
    return (api_face_glyph){
        index, advance / unit, {box[0] / unit, box[1] / unit}, {box[2] / unit, box[3] / unit}};
}

double api_face_kerning(const api_face *face, int left, int right) {
    return stbtt_GetGlyphKernAdvance(&face->font, left, right) / face->capital;
}

bool api_face_outline(api_face *face, int index, rs_xy pen, rs_xy size, rs_path *path) {
    face->space.used = 0;
    stbtt_vertex *vertices = NULL;
    int count = stbtt_GetGlyphShape(&face->font, index, &vertices);
    rs_xy scale = {size.x / face->capital, size.y / face->capital};
    rs_xy from = pen;
    bool ok = rs_work(face->space.ctx, 10 + 2 * (uint64_t)count) && rs_ok(face->space.ctx);
    for (int i = 0; ok && i < count; i++) {
        const stbtt_vertex *vertex = &vertices[i];
        rs_xy to = {pen.x + vertex->x * scale.x, pen.y + vertex->y * scale.y};
        rs_xy control = {pen.x + vertex->cx * scale.x, pen.y + vertex->cy * scale.y};
        switch (vertex->type) {
        case STBTT_vmove:
            ok = (i == 0 || rs_path_close(path)) && rs_path_move(path, to);
            break;
        case STBTT_vline:
            ok = rs_path_line(path, to);
            break;
        case STBTT_vcurve:
            ok = rs_path_bezier(path, (const rs_xy[]){from, control, to}, 3);
            break;
        default: {
            rs_xy second = {pen.x + vertex->cx1 * scale.x, pen.y + vertex->cy1 * scale.y};
            ok = rs_path_bezier(path, (const rs_xy[]){from, control, second, to}, 4);
        }
        }
        from = to;
    }
    return ok && (count == 0 || rs_path_close(path));
}
