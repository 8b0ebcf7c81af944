/* Text in real type: each glyph's outline, filled. */
#include "api/core/utf8.h"
#include "api/ops/shared/pixels.h"
#include "api/ops/text/text.h"
#include "raster/sort.h"

#include <math.h>

/* A large letter is painted a band at a time, so that it meets the limit on pixels early. */
enum { BAND_PIXELS = 1 << 18, WORK_PER_ROW = 100 };

/* Among whole pixels, the anchor's own pixel belongs to the text, as in the other fonts. */
static api_typesetting setting_of(const api_text_args *args, bool y_down, bool vector) {
    const rs_label *label = &args->label;
    rs_xy at = rs_point_xy(args->at);
    if (!vector) {
        static const double ACROSS[] = {[RS_ALIGN_LEFT] = -0.5, [RS_ALIGN_RIGHT] = 0.5};
        static const double UP[] = {
            [RS_ALIGN_BASELINE] = -0.5, [RS_ALIGN_TOP] = 0.5, [RS_ALIGN_BOTTOM] = -0.5};
        at.x += ACROSS[label->align];
        at.y += (y_down ? -1 : 1) * UP[label->vertical_align];
    }
    return (api_typesetting){
        label->text,  args->weight,          at,    rs_double(args->size), rs_double(args->spacing),
        label->align, label->vertical_align, y_down};
}

bool api_outline_text_set(rs_context *ctx, const api_text_args *args, api_letters *letters) {
    api_typesetting setting = setting_of(args, false, false);
    return api_typeset(ctx, &setting, letters);
}

static bool read_canvas(const rs_canvas *canvas, rs_box band, rs_pixel_list *pixels) {
    rs_sink sink = rs_pixel_list_sink(pixels);
    rs_box box = rs_canvas_box(canvas);
    for (int64_t y = 0; y <= box.ymax && rs_work(pixels->ctx, 1 + (uint64_t)box.xmax / 16); y++) {
        for (int64_t x = 0, last = 0; x <= box.xmax; x = last + 1) {
            last = rs_canvas_run_end(canvas, x, y, box.xmax);
            if (rs_canvas_get(canvas, x, y).a &&
                !rs_emit_span(pixels->ctx, &sink, band.ymin + y, band.xmin + x, band.xmin + last)) {
                return false;
            }
        }
    }
    return rs_ok(pixels->ctx);
}

/* `path` is only lent, to save making one for each letter. */
static bool add_band(const api_letters *letters, api_placed_letter letter, rs_box band,
                     rs_path *path, rs_pixel_list *pixels) {
    rs_context *ctx = pixels->ctx;
    rs_canvas *canvas = rs_canvas_new(ctx, band.xmax - band.xmin + 1, band.ymax - band.ymin + 1,
                                      (rs_color){0}, RS_ORIGIN_BOTTOM_LEFT);
    if (!canvas) {
        return false;
    }
    rs_xy pen = {letter.pen.x - (double)band.xmin, letter.pen.y - (double)band.ymin};
    path->parts.count = path->points.count = 0;
    bool ok = api_face_outline(letters->face, letter.glyph.index, pen, letters->size, path);
    rs_mark mark = rs_scratch_mark(ctx);
    rs_painter painter = rs_painter_make(ctx, canvas);
    ok = ok && rs_paint_fill(&painter, path, RS_FILL_NONZERO, painter.style.color);
    rs_scratch_release(ctx, mark);
    ok = ok && read_canvas(canvas, band, pixels);
    rs_canvas_free(canvas);
    return ok;
}

static bool add_letter(const api_letters *letters, size_t index, rs_path *path,
                       rs_pixel_list *pixels) {
    rs_xy corners[4];
    api_letter_corners(letters, index, corners);
    rs_box box = {(int64_t)floor(corners[0].x), (int64_t)floor(corners[0].y),
                  (int64_t)ceil(corners[2].x), (int64_t)ceil(corners[2].y)};
    if (rs_most(rs_most(-box.xmin, box.xmax), rs_most(-box.ymin, box.ymax)) > RS_COORDINATE_MAX) {
        return rs_fail(pixels->ctx, RS_BAD_ARGUMENT, "text",
                       "it would reach past the limit on coordinates, ±%d", RS_COORDINATE_MAX);
    }
    int64_t rows = 1 + BAND_PIXELS / (box.xmax - box.xmin + 1);
    for (int64_t y = box.ymin; y <= box.ymax; y += rows) {
        rs_box band = {box.xmin, y, box.xmax, rs_least(y + rows - 1, box.ymax)};
        if (!add_band(letters, letters->items[index], band, path, pixels)) {
            return false;
        }
    }
    return true;
}

static int compare_pixels(const void *first, const void *second) {
    const rs_pixel *a = first;
    const rs_pixel *b = second;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (a->x > b->x) - (a->x < b->x);
}

bool api_outline_text_pixels(const api_letters *letters, size_t from, size_t end,
                             rs_pixel_list *pixels) {
    rs_path path = {.ctx = pixels->ctx};
    for (size_t i = from; i < end; i++) {
        if (!add_letter(letters, i, &path, pixels)) {
            return false;
        }
    }
    if (!rs_sort(pixels->ctx, pixels->items, pixels->count, sizeof(rs_pixel), compare_pixels)) {
        return false;
    }
    /* Letters may overlap. */
    size_t kept = 0;
    for (size_t i = 0; i < pixels->count; i++) {
        if (kept == 0 || compare_pixels(&pixels->items[kept - 1], &pixels->items[i])) {
            pixels->items[kept++] = pixels->items[i];
        }
    }
    pixels->count = kept;
    return rs_work(pixels->ctx, kept);
}

static rs_value length_value(double length) {
    return rs_value_num(rs_round_places(rs_real(length), 3, RS_ROUND_HALF_AWAY));
}

static bool trace_letter(rs_context *ctx, const api_letters *letters, size_t k, rs_trace *trace) {
    const api_placed_letter *letter = &letters->items[k];
    char character[5] = {0};
    api_utf8_write(letter->code, character);
    rs_value x = length_value(letter->pen.x);
    rs_value y = length_value(letter->pen.y);
    rs_value kerning = length_value(letter->kerning * letters->size.x);
    rs_value advance = length_value(letter->glyph.advance * letters->size.x);
    if (trace->explain) {
        if (rs_sign(kerning.number)) {
            rs_trace_say(trace, "Kerning moves the pen by %s. ", rs_num_text(kerning.number).text);
        }
        rs_trace_say(trace, "Fill the outline of \"%s\" at (%s, %s), and move on by %s.", character,
                     rs_num_text(x.number).text, rs_num_text(y.number).text,
                     rs_num_text(advance.number).text);
    }
    const rs_cell row[] = {
        {"k", rs_value_int((int64_t)k)},
        {"character", rs_value_text(character)},
        {"x", x},
        {"y", y},
        {"kerning", kerning},
        {"advance", advance},
    };
    return rs_work(ctx, WORK_PER_ROW) && rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool api_outline_text_run(rs_context *ctx, const api_text_args *args, rs_trace *trace,
                          api_result *result) {
    api_letters letters;
    if (!api_outline_text_set(ctx, args, &letters)) {
        return false;
    }
    api_face_metrics metrics = api_face_measure(letters.face);
    const rs_cell setup[] = {
        {"font_size", length_value(metrics.em * letters.size.x)},
        {"line_height", length_value((metrics.ascent + metrics.descent) * letters.size.x)},
    };
    bool ok = rs_trace_setup(ctx, trace, setup, RS_COUNT(setup));
    for (size_t k = 0; ok && trace && k < letters.count; k++) {
        ok = trace_letter(ctx, &letters, k, trace);
    }
    rs_pixel_list pixels = {.ctx = ctx};
    return ok && api_outline_text_pixels(&letters, 0, letters.count, &pixels) &&
           api_result_pixels(result, &pixels);
}

bool api_outline_text_paint(const rs_painter *painter, const api_call *call) {
    const api_text_args *args = call->args;
    const rs_canvas *canvas = painter->canvas;
    api_typesetting setting = setting_of(args, rs_canvas_origin(canvas) == RS_ORIGIN_TOP_LEFT,
                                         rs_canvas_is_vector(canvas));
    api_letters letters;
    rs_painter filler = api_filler(painter, call);
    return api_typeset(painter->ctx, &setting, &letters) && api_paint_letters(&filler, &letters);
}
