/* A display list as pixels, through the library's painter. */
#include "api/figure/kit/drawing.h"

#include <math.h>

/* Of a path's edges. With the painter's 255, few figures would fit a palette. */
enum { SHADES = 4 };

static rs_canvas *canvas_for(const api_drawing *drawing, rs_box box, rs_color background) {
    box = api_output_box(drawing, box);
    return rs_canvas_new_vector(drawing->ctx, box.xmax - box.xmin + 1, box.ymax - box.ymin + 1,
                                background, RS_ORIGIN_TOP_LEFT);
}

static bool blend_box(rs_canvas *canvas, rs_box box, rs_color color) {
    if (color.a == 255) {
        return rs_canvas_set_box(canvas, box, color);
    }
    box = rs_box_overlap(box, rs_canvas_box(canvas));
    bool ok = true;
    for (int64_t y = box.ymin; ok && color.a && y <= box.ymax; y++) {
        ok = rs_canvas_blend(canvas, (rs_span){y, box.xmin, box.xmax}, color, RS_FULL_COVERAGE);
    }
    return ok;
}

static bool paint_box(const api_drawing *drawing, rs_canvas *canvas, const api_box_entry *entry) {
    rs_box cell = entry->box;
    if (entry->fit != API_FIT_RULED) {
        return blend_box(canvas, api_fit_box(drawing, cell, entry->fit), entry->color);
    }
    bool ok = true;
    for (; ok && cell.xmin <= entry->box.xmax; cell.xmin += entry->pitch) {
        cell.xmax = cell.xmin + entry->pitch - 2;
        ok = blend_box(canvas, api_fit_box(drawing, cell, entry->fit), entry->color);
    }
    return ok;
}

static bool paint_path(rs_painter painter, const api_drawing *drawing, const api_layer *layer,
                       const api_path_entry *entry) {
    const api_path_style *style = &entry->style;
    bool dashed = style->dashes[0] > 0;
    painter.style.color = style->pen;
    painter.style.stroke_width = api_fit_width(drawing, style->width);
    /* Among so many lines, round ends cost most of the time and do not show. */
    bool many = drawing->overflow;
    painter.style.cap = dashed ? RS_CAP_BUTT : many ? RS_CAP_SQUARE : RS_CAP_ROUND;
    painter.style.join = many ? RS_JOIN_BEVEL : RS_JOIN_ROUND;
    painter.style.dashes = style->dashes;
    painter.style.dash_count = dashed ? RS_COUNT(style->dashes) : 0;
    rs_mark mark = rs_scratch_mark(drawing->ctx);
    rs_path path = api_fit_path(drawing, layer, entry);
    bool ok = rs_paint_fill(&painter, &path, style->rule, style->fill) &&
              rs_paint_stroke(&painter, &path);
    rs_scratch_release(drawing->ctx, mark);
    return ok;
}

static bool paint_glyph(rs_canvas *canvas, const api_glyph *glyph, rs_pixel pen, rs_color color) {
    rs_pixel corner = {pen.x + glyph->left, pen.y + glyph->top};
    rs_box box = rs_box_overlap(
        (rs_box){corner.x, corner.y, corner.x + glyph->width - 1, corner.y + glyph->height - 1},
        rs_canvas_box(canvas));
    bool ok = true;
    for (int64_t y = box.ymin; ok && y <= box.ymax && box.xmin <= box.xmax; y++) {
        const uint8_t *row = glyph->coverage + (y - corner.y) * glyph->width;
        ok = rs_canvas_blend_mask(canvas, box.xmin, y, row + (box.xmin - corner.x),
                                  (size_t)(box.xmax - box.xmin + 1), color);
    }
    return ok;
}

static double true_width(api_font *font, const char *text) {
    double width = 0;
    for (api_letter letter = {text}; api_next_letter(font, &letter);) {
        width += letter.advance;
    }
    return width;
}

/* At any scale but the layout's own, letters share the line's width by their true advances. */
static bool paint_text(const api_drawing *drawing, rs_canvas *canvas, const api_text_entry *text) {
    double scale = drawing->scale;
    double stretch = (double)text->width / fmax(true_width(drawing->font, text->text), 1e-9);
    double x = (double)text->start.x;
    int64_t y = llround((double)text->start.y * scale);
    bool ok = true;
    api_letter letter = {text->text};
    while (ok && api_next_letter(drawing->font, &letter)) {
        ok = paint_glyph(canvas, api_font_glyph(drawing->font, letter.code, text->size * scale),
                         (rs_pixel){llround(x * scale), y}, text->color);
        x += scale == 1 ? (double)api_whole_advance(&letter, text->size) : letter.advance * stretch;
    }
    return ok;
}

static bool paste(rs_context *ctx, rs_canvas *canvas, const rs_canvas *top, rs_pixel corner) {
    rs_box box = rs_canvas_box(top);
    for (int64_t y = 0; y <= box.ymax && rs_work(ctx, 1 + (uint64_t)box.xmax / 8); y++) {
        for (int64_t x = 0, last = 0; x <= box.xmax; x = last + 1) {
            last = rs_canvas_run_end(top, x, y, box.xmax);
            blend_box(canvas, (rs_box){corner.x + x, corner.y + y, corner.x + last, corner.y + y},
                      rs_canvas_get(top, x, y));
        }
    }
    return rs_ok(ctx);
}

rs_canvas *api_paint_picture(const api_drawing *drawing, const api_picture *picture) {
    if (picture->kept && *picture->kept) {
        return *picture->kept;
    }
    rs_canvas *canvas = canvas_for(drawing, picture->box, (rs_color){0});
    if (!canvas || !picture->paint(picture->user, canvas)) {
        return NULL;
    }
    if (picture->kept) {
        *picture->kept = canvas;
    }
    return canvas;
}

static bool paste_picture(const api_drawing *drawing, rs_canvas *canvas,
                          const api_picture *picture) {
    rs_box box = api_output_box(drawing, picture->box);
    rs_canvas *painted = api_paint_picture(drawing, picture);
    bool ok = painted && paste(drawing->ctx, canvas, painted, (rs_pixel){box.xmin, box.ymin});
    rs_canvas_free(picture->kept ? NULL : painted);
    return ok;
}

static bool paint_layer(const api_drawing *drawing, rs_canvas *canvas, api_depth depth) {
    const api_layer *layer = &drawing->layers[depth];
    rs_canvas_set_scale(canvas, rs_real(drawing->scale));
    rs_painter painter = rs_painter_make(drawing->ctx, canvas);
    bool ok = true;
    /* Glyphs have shades of their own. */
    rs_painter_set_finish(&painter, &(rs_finish){.shades = depth == API_LAYER_TEXT ? 0 : SHADES});
    for (size_t i = 0; ok && i < layer->count; i++) {
        const api_entry *entry = &layer->items[i];
        switch (entry->kind) {
        case API_ENTRY_BOX:
            ok = paint_box(drawing, canvas, &entry->box);
            break;
        case API_ENTRY_PATH:
            ok = paint_path(painter, drawing, layer, &entry->path);
            break;
        case API_ENTRY_TEXT:
            ok = paint_text(drawing, canvas, &entry->text);
            break;
        case API_ENTRY_PICTURE:
            ok = paste_picture(drawing, canvas, &entry->picture);
            break;
        }
    }
    return ok && rs_ok(drawing->ctx);
}

bool api_paint_overflow(api_drawing *drawing) {
    api_layer *layer = &drawing->layers[API_LAYER_SHAPES];
    if (!drawing->overflow) {
        drawing->overflow = canvas_for(drawing, drawing->page, (rs_color){0});
    }
    bool ok = drawing->overflow && paint_layer(drawing, drawing->overflow, API_LAYER_SHAPES);
    layer->count = layer->cells = layer->outlines.parts.count = layer->outlines.points.count = 0;
    layer->taken = (api_path_place){0};
    return ok;
}

rs_canvas *api_paint_drawing(api_drawing *drawing) {
    rs_canvas *canvas = canvas_for(drawing, drawing->page, drawing->background);
    bool ok =
        canvas && paint_layer(drawing, canvas, API_LAYER_GRID) &&
        (!drawing->overflow || paste(drawing->ctx, canvas, drawing->overflow, (rs_pixel){0})) &&
        paint_layer(drawing, canvas, API_LAYER_SHAPES) &&
        paint_layer(drawing, canvas, API_LAYER_TEXT);
    rs_canvas_free(drawing->overflow);
    drawing->overflow = NULL;
    return ok ? canvas : NULL;
}
