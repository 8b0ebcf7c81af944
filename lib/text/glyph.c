/* One character, scaled and placed, and its pixels. */
#include "raster/line.h"
#include "raster/sort.h"
#include "text_private.h"

#include <stdlib.h>

enum { GRID_WIDTH = 2 * (RS_FONT_COLUMNS - 1), GRID_HEIGHT = 2 * (RS_FONT_ROWS - 1) };
enum { WORK_PER_GLYPH = 30 };

int64_t rs_label_scale(const rs_label *label, int64_t dots) {
    int64_t length = (2 * llabs(dots) * label->size + RS_FONT_ROWS) / (2 * (int64_t)RS_FONT_ROWS);
    return dots < 0 ? -length : length;
}

static rs_pixel placed(const rs_label *label, const rs_glyph *glyph, int64_t x, int64_t y) {
    return (rs_pixel){glyph->origin.x + x, glyph->origin.y + (label->y_down ? -y : y)};
}

static rs_box box_between(rs_pixel a, rs_pixel b) {
    return (rs_box){rs_least(a.x, b.x), rs_least(a.y, b.y), rs_most(a.x, b.x), rs_most(a.y, b.y)};
}

rs_blocks rs_glyph_blocks(const rs_label *label, const rs_glyph *glyph) {
    rs_blocks blocks = {0};
    for (int row = 0; row < RS_FONT_ROWS + RS_FONT_DESCENT; row++) {
        int64_t bottom = rs_label_scale(label, RS_FONT_ROWS - 1 - row);
        int64_t top = rs_label_scale(label, RS_FONT_ROWS - row) - 1;
        for (int column = 0; column < RS_FONT_COLUMNS; column++) {
            int first = column;
            while (column < RS_FONT_COLUMNS && rs_bitmap_dot(glyph->code, column, row)) {
                column++;
            }
            if (column > first) {
                blocks.items[blocks.count++] =
                    box_between(placed(label, glyph, rs_label_scale(label, first), bottom),
                                placed(label, glyph, rs_label_scale(label, column) - 1, top));
            }
        }
    }
    return blocks;
}

/* From a grid of `steps` to one of `length`. Halves go towards the nearer end, so that a symmetric
 * letter stays so. */
static int64_t stretch(int64_t place, int64_t steps, int64_t length) {
    bool far_half = 2 * place > steps;
    int64_t distance = llabs(far_half ? steps - place : place);
    int64_t stretched = (2 * distance * length + steps - 1) / (2 * steps);
    return far_half ? length - stretched : place < 0 ? -stretched : stretched;
}

rs_strokes rs_glyph_strokes(const rs_label *label, const rs_glyph *glyph) {
    rs_strokes strokes = label->font == RS_FONT_STARBURST ? rs_starburst_glyph(glyph->code)
                                                          : rs_stroke_glyph(glyph->code);
    int64_t width = rs_label_scale(label, RS_FONT_COLUMNS);
    for (size_t i = 0; i < 2 * strokes.count; i++) {
        rs_pixel *end = &strokes.ends[i / 2][i % 2];
        int64_t y = end->y < 0 ? rs_label_scale(label, end->y) / 2
                               : stretch(end->y, GRID_HEIGHT, label->size - 1);
        *end = placed(label, glyph, stretch(end->x, GRID_WIDTH, width - 1), y);
    }
    return strokes;
}

rs_box rs_glyph_box(const rs_label *label, const rs_glyph *glyph) {
    rs_box box =
        box_between(glyph->origin, placed(label, glyph, rs_label_scale(label, RS_FONT_COLUMNS) - 1,
                                          label->size - 1));
    if (label->font == RS_FONT_BITMAP) {
        rs_blocks blocks = rs_glyph_blocks(label, glyph);
        return blocks.count ? rs_box_round(box, blocks.items[blocks.count - 1]) : box;
    }
    rs_strokes strokes = rs_glyph_strokes(label, glyph);
    for (size_t i = 0; i < strokes.count; i++) {
        box = rs_box_round(box, box_between(strokes.ends[i][0], strokes.ends[i][1]));
    }
    return box;
}

rs_box rs_glyphs_box(const rs_glyphs *glyphs) {
    rs_box box = glyphs->count ? glyphs->items[0].box : (rs_box){0, 0, -1, -1};
    for (size_t i = 1; i < glyphs->count; i++) {
        box = rs_box_round(box, glyphs->items[i].box);
    }
    return box;
}

bool rs_glyph_draw_roughly(rs_context *ctx, const rs_label *label, const rs_glyph *glyph,
                           const rs_sink *sink) {
    rs_box view = sink->bounds ? rs_box_overlap(glyph->box, *sink->bounds) : glyph->box;
    if (rs_box_is_empty(&view)) {
        return rs_work(ctx, 1);
    }
    bool ok = rs_work(ctx, WORK_PER_GLYPH);
    if (label->font == RS_FONT_BITMAP) {
        rs_blocks blocks = rs_glyph_blocks(label, glyph);
        for (size_t i = 0; i < blocks.count; i++) {
            rs_box block = rs_box_overlap(blocks.items[i], view);
            for (int64_t y = block.ymin; ok && y <= block.ymax; y++) {
                ok = rs_emit_span(ctx, sink, y, block.xmin, block.xmax);
            }
        }
        return ok;
    }
    rs_strokes strokes = rs_glyph_strokes(label, glyph);
    for (size_t i = 0; ok && i < strokes.count; i++) {
        rs_line line = {.from = strokes.ends[i][0], .to = strokes.ends[i][1]};
        ok = rs_line_bresenham(ctx, &line, sink, NULL);
    }
    return ok;
}

static int by_row(const void *first, const void *second) {
    const rs_span *a = first;
    const rs_span *b = second;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y)
                        : (a->first > b->first) - (a->first < b->first);
}

bool rs_glyph_draw(rs_context *ctx, const rs_label *label, const rs_glyph *glyph,
                   rs_span_list *spans, const rs_sink *sink) {
    rs_sink rough = rs_span_list_sink(spans);
    rough.bounds = sink->bounds;
    spans->count = 0;
    bool ok = rs_glyph_draw_roughly(ctx, label, glyph, &rough) &&
              rs_sort(ctx, spans->items, spans->count, sizeof *spans->items, by_row);
    /* Spans overlap only where strokes share a pixel. */
    for (size_t i = 0; ok && i < spans->count; i++) {
        if (i == 0 || by_row(&spans->items[i - 1], &spans->items[i]) != 0) {
            ok = rs_emit_covered(ctx, sink, spans->items[i], RS_FULL_COVERAGE);
        }
    }
    return ok;
}
