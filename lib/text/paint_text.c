/* Text on a canvas. */
#include "raster/layer.h"
#include "text_private.h"

#include <stdlib.h>

enum { WORK_PER_GLYPH = 60, WORK_PER_SIDE = 16 };

typedef struct placed_text {
    rs_label label;
    rs_glyphs glyphs;
} placed_text;

static bool place(const rs_painter *painter, const rs_label *label, placed_text *text) {
    text->label = *label;
    text->label.y_down = rs_canvas_origin(painter->canvas) == RS_ORIGIN_TOP_LEFT;
    return rs_text_layout(painter->ctx, &text->label, &text->glyphs);
}

static bool rasterise(rs_context *ctx, const void *shape, const rs_sink *sink) {
    const placed_text *text = shape;
    bool ok = true;
    for (size_t i = 0; ok && i < text->glyphs.count; i++) {
        ok = rs_glyph_draw_roughly(ctx, &text->label, &text->glyphs.items[i], sink);
    }
    return ok;
}

static rs_xy xy_of(rs_pixel at) {
    return (rs_xy){(double)at.x, (double)at.y};
}

/* A pixel is the square round its centre. */
static bool add_blocks(rs_path *path, rs_blocks blocks) {
    bool ok = true;
    for (size_t i = 0; ok && i < blocks.count; i++) {
        rs_box box = blocks.items[i];
        rs_xy low = {(double)box.xmin - 0.5, (double)box.ymin - 0.5};
        rs_xy high = {(double)box.xmax + 0.5, (double)box.ymax + 0.5};
        ok = rs_path_move(path, low) && rs_path_line(path, (rs_xy){high.x, low.y}) &&
             rs_path_line(path, high) && rs_path_line(path, (rs_xy){low.x, high.y}) &&
             rs_path_close(path);
    }
    return ok;
}

/* Strokes that meet end to end share a contour, so that they are joined. */
static bool add_strokes(rs_path *path, rs_strokes strokes) {
    bool ok = true;
    for (size_t i = 0; ok && i < strokes.count; i++) {
        rs_pixel from = strokes.ends[i][0];
        bool joined =
            i > 0 && strokes.ends[i - 1][1].x == from.x && strokes.ends[i - 1][1].y == from.y;
        ok = (joined || rs_path_move(path, xy_of(from))) &&
             rs_path_line(path, xy_of(strokes.ends[i][1]));
    }
    return ok;
}

/* A move by whole pixels must leave every letter as it is, so it goes into the layout. */
static bool move_by_whole_pixels(const rs_painter *painter, placed_text *text) {
    rs_matrix rest = painter->transform;
    rs_num x = rest.at[0][2];
    rs_num y = rest.at[1][2];
    rest.at[0][2] = rest.at[1][2] = rs_int(0);
    if (!rs_matrix_is_identity(&rest) || !rs_is_int(x) || !rs_is_int(y) ||
        rs_most(llabs(x.top), llabs(y.top)) > RS_COORDINATE_MAX) {
        return false;
    }
    for (size_t i = 0; i < text->glyphs.count; i++) {
        rs_glyph *glyph = &text->glyphs.items[i];
        rs_box box = glyph->box;
        glyph->origin = (rs_pixel){glyph->origin.x + x.top, glyph->origin.y + y.top};
        glyph->box =
            (rs_box){box.xmin + x.top, box.ymin + y.top, box.xmax + x.top, box.ymax + y.top};
    }
    return true;
}

static bool paint_glyphs(const rs_painter *painter, placed_text *text) {
    const rs_label *label = &text->label;
    bool bitmap = label->font == RS_FONT_BITMAP;
    if ((bitmap || rs_painter_is_plain(painter)) &&
        (!painter->transformed || move_by_whole_pixels(painter, text))) {
        return rs_paint_pixels(painter, painter->style.color, rasterise, text);
    }
    rs_path path = {.ctx = painter->ctx};
    for (size_t i = 0; i < text->glyphs.count; i++) {
        const rs_glyph *glyph = &text->glyphs.items[i];
        if (!rs_work(painter->ctx, WORK_PER_GLYPH) ||
            !(bitmap ? add_blocks(&path, rs_glyph_blocks(label, glyph))
                     : add_strokes(&path, rs_glyph_strokes(label, glyph)))) {
            return false;
        }
    }
    if (bitmap) {
        return rs_paint_fill(painter, &path, RS_FILL_NONZERO, painter->style.color);
    }
    /* Butt ends would leave a notch where two strokes meet, and mitres a spike on A or W. */
    rs_painter pen = *painter;
    pen.style.cap = pen.style.cap == RS_CAP_BUTT ? RS_CAP_ROUND : pen.style.cap;
    pen.style.join = pen.style.join == RS_JOIN_MITER ? RS_JOIN_ROUND : pen.style.join;
    return rs_paint_stroke(&pen, &path);
}

/* A glyph's places are the centres of dots. On a vector canvas its first dot stands on the anchor,
 * and not round it. */
static bool paint(const rs_painter *painter, placed_text *text) {
    rs_painter moved = *painter;
    rs_point half = {rs_fraction(1, 2), rs_fraction(text->label.y_down ? -1 : 1, 2)};
    return (!rs_canvas_is_vector(painter->canvas) || rs_painter_translate(&moved, half)) &&
           paint_glyphs(&moved, text);
}

bool rs_paint_text(const rs_painter *painter, const rs_label *label) {
    placed_text text;
    return place(painter, label, &text) && paint(painter, &text);
}

bool rs_paint_clipped_text(const rs_painter *painter, const rs_label *label, rs_text_clip method,
                           const rs_window *window) {
    placed_text text;
    if (!place(painter, label, &text)) {
        return false;
    }
    if (method == RS_TEXT_CLIP_PARTIAL) {
        rs_painter clipped = *painter;
        rs_layer *layer =
            rs_layer_begin(&clipped, &(rs_layer_options){.opacity = 1, .window = window});
        return layer && paint(&clipped, &text) && rs_layer_end(layer);
    }
    rs_box all = rs_glyphs_box(&text.glyphs);
    size_t kept = 0;
    for (size_t i = 0; i < text.glyphs.count; i++) {
        rs_glyph glyph = text.glyphs.items[i];
        if (!rs_work(painter->ctx, window->corners.count * WORK_PER_SIDE)) {
            return false;
        }
        if (rs_window_holds_box(window, method == RS_TEXT_CLIP_STRING ? all : glyph.box)) {
            text.glyphs.items[kept++] = glyph;
        }
    }
    text.glyphs.count = kept;
    return paint(painter, &text);
}
