/* Outline text: the pixels under each glyph's outline. A step is one glyph. */
#include "api/ops/shared/path_figure.h"
#include "api/ops/text/text.h"

enum { OUTLINES_MAX = 200 };

static void draw_cells(api_plot *plot, rs_context *ctx, const api_letters *letters, size_t from,
                       size_t end, api_ink ink) {
    rs_pixel_list pixels = {.ctx = ctx};
    if (api_outline_text_pixels(letters, from, end, &pixels)) {
        api_plot_cells(plot, rs_value_pixels(pixels.items, pixels.count), SIZE_MAX, ink);
    }
}

static void draw_outlines(api_plot *plot, rs_context *ctx, const api_letters *letters) {
    rs_path path = {.ctx = ctx};
    for (size_t i = 0; i < letters->count; i++) {
        const api_placed_letter *letter = &letters->items[i];
        if (!api_face_outline(letters->face, letter->glyph.index, letter->pen, letters->size,
                              &path)) {
            return;
        }
    }
    api_plot_contours(plot, &path, api_shape_pen(plot));
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE, "outlines");
}

void api_extend_by_outline_text(api_figure *figure, api_extent *extent) {
    api_letters letters;
    if (api_outline_text_set(figure->job->ctx, figure->call.args, &letters)) {
        double size = api_number_in(api_arg(figure, "size"), 0);
        for (size_t i = 0; i < letters.count; i++) {
            api_spot pen = {letters.items[i].pen.x, letters.items[i].pen.y, 0};
            api_extend(extent, api_spot_add(pen, (api_spot){0, -0.3, 0}, size));
            api_extend(extent, api_spot_add(pen, (api_spot){1.2, 1.2, 0}, size));
        }
    }
}

bool api_draw_outline_text(api_figure *figure) {
    rs_context *ctx = figure->job->ctx;
    const api_text_args *args = figure->call.args;
    api_letters letters;
    if (!api_outline_text_set(ctx, args, &letters)) {
        return false;
    }
    rs_value pixels = api_outcome(figure, "pixels");
    api_plot plot = {figure->sheet, .cells = true};
    api_extend(&plot.extent, api_spot_of(args->at));
    api_extend_by(&plot.extent, pixels);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_add_key(plot.sheet, API_MARK_CELL, API_INK_PIXEL, "pixels");
    if (api_is_stepping(figure) && (size_t)figure->step < letters.count) {
        size_t step = (size_t)figure->step;
        draw_cells(&plot, ctx, &letters, 0, step, API_INK_PIXEL);
        draw_cells(&plot, ctx, &letters, step, step + 1, API_INK_FOCUS);
        api_add_key(plot.sheet, API_MARK_CELL, API_INK_FOCUS, "this step");
    } else {
        api_plot_cells(&plot, pixels, SIZE_MAX, API_INK_PIXEL);
    }
    if (letters.count <= OUTLINES_MAX) {
        draw_outlines(&plot, ctx, &letters);
    }
    api_plot_mark(&plot, api_spot_of(args->at), API_MARK_CROSS, API_INK_TEXT);
    api_label_point(figure, &plot, "", api_arg(figure, "at"), API_INK_TEXT);
    return true;
}
