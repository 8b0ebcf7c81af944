/* The one way from a painter to its canvas, but for the fast paths that rs_painter_is_direct lets
 * past. */
#include "lib/canvas/canvas_private.h"
#include "paint_private.h"
#include "shader.h"

enum { PIXELS_AT_ONCE = 128 };

static const rs_shader *shader_of(const rs_painter *painter) {
    const rs_finish *finish = &painter->canvas->finish;
    return painter->filling ? finish->fill : finish->color;
}

bool rs_painter_is_direct(const rs_painter *painter) {
    return !shader_of(painter) && !painter->canvas->kept.layer.depth;
}

bool rs_painter_is_opaque(const rs_painter *painter, rs_color color) {
    const rs_shader *shader = shader_of(painter);
    return color.a == 255 && (!shader || rs_shader_is_opaque(shader));
}

double rs_painter_alpha(const rs_painter *painter, int64_t x, int64_t y) {
    rs_color shade = {.a = 255};
    if (shader_of(painter)) {
        rs_shade(shader_of(painter), (rs_span){y, x, x}, &shade);
    }
    return painter->style.color.a * shade.a / 255.0;
}

static bool blend_shaded(const rs_painter *painter, rs_run run, uint8_t alpha) {
    rs_color colors[PIXELS_AT_ONCE];
    for (int64_t done = 0; done < run.count; done += PIXELS_AT_ONCE) {
        rs_run part = {run.x + done, run.y, rs_least(run.count - done, PIXELS_AT_ONCE),
                       run.coverage + done * run.step, run.step};
        rs_shade(shader_of(painter), (rs_span){part.y, part.x, part.x + part.count - 1}, colors);
        for (int64_t i = 0; alpha < 255 && i < part.count; i++) {
            colors[i].a = (uint8_t)((colors[i].a * alpha + 127) / 255);
        }
        if (!rs_work(painter->ctx, (uint64_t)part.count) ||
            !rs_canvas_blend_colors(painter->canvas, part, colors)) {
            return false;
        }
    }
    return true;
}

/* Whether the colour given is the one that reaches the canvas. */
static bool is_flat(const rs_painter *painter) {
    return !shader_of(painter) && !painter->canvas->kept.mask;
}

static bool blend_aside(const rs_painter *painter, rs_run run, rs_color color) {
    return painter->canvas->kept.mask ? rs_canvas_uncover(painter->canvas, run)
                                      : blend_shaded(painter, run, color.a);
}

bool rs_painter_blend(const rs_painter *painter, rs_span span, rs_color color, uint8_t coverage) {
    rs_span shown = rs_painter_visible(painter, span);
    if (is_flat(painter)) {
        return rs_canvas_blend(painter->canvas, shown, color, coverage);
    }
    return shown.first > shown.last ||
           blend_aside(painter,
                       (rs_run){shown.first, shown.y, shown.last - shown.first + 1, &coverage, 0},
                       color);
}

bool rs_painter_blend_mask(const rs_painter *painter, rs_span span, rs_color color,
                           const uint8_t *coverage) {
    rs_span shown = rs_painter_visible(painter, span);
    if (shown.first > shown.last) {
        return true;
    }
    rs_run run = {shown.first, shown.y, shown.last - shown.first + 1,
                  coverage + (shown.first - span.first), 1};
    return is_flat(painter) ? rs_canvas_blend_mask(painter->canvas, run.x, run.y, run.coverage,
                                                   (size_t)run.count, color)
                            : blend_aside(painter, run, color);
}

bool rs_paint_span(const rs_painter *painter, rs_span span, rs_color color) {
    return rs_canvas_blend(painter->canvas, rs_painter_visible(painter, span), color,
                           RS_FULL_COVERAGE);
}
