/* A painter's style, as the pen that strokes with it. */
#include "paint_private.h"

#include <math.h>

enum { WIDEST_STROKE = 1 << 16, MITER_LIMIT = 4 };

/* On a vector canvas a transform may shrink any pattern, so it may be finer there. */
static const double SHORTEST_PERIOD = 0.5;
static const double SHORTEST_VECTOR_PERIOD = 1.0 / 32;

/* A transform that keeps circles leaves the pen round on the canvas. Any other is split in two: an
 * even scaling, by the most that it stretches, and then the rest. */
static void place_pen(const rs_painter *painter, rs_pen *pen) {
    rs_affine m = rs_painter_affine(painter);
    double turned = hypot(m.at[0][0] + m.at[1][1], m.at[1][0] - m.at[0][1]);
    double mirrored = hypot(m.at[0][0] - m.at[1][1], m.at[1][0] + m.at[0][1]);
    pen->scale = (turned + mirrored) / 2;
    pen->oval = fmin(turned, mirrored) > 1e-12 * pen->scale;
    for (int i = 0; pen->oval && i < 6; i++) {
        pen->to_canvas.at[i / 3][i % 3] = m.at[i / 3][i % 3] / (i % 3 < 2 ? pen->scale : 1);
    }
}

static bool set_period(const rs_painter *painter, rs_pen *pen) {
    const rs_style *style = pen->style;
    double sum = 0;
    for (size_t i = 0; i < style->dash_count; i++) {
        sum += style->dashes[i] >= 0 ? style->dashes[i] * pen->scale : NAN;
    }
    pen->period = sum * (style->dash_count % 2 ? 2 : 1);
    bool vector = rs_canvas_is_vector(painter->canvas);
    return (sum >= (vector ? SHORTEST_VECTOR_PERIOD : SHORTEST_PERIOD) && isfinite(sum)) ||
           rs_fail(painter->ctx, RS_BAD_ARGUMENT, "dash",
                   "lengths may not be negative, and must add up to at least %s",
                   vector ? "1/32 of a pixel on the canvas" : "half a pixel");
}

bool rs_pen_make(const rs_painter *painter, rs_pen *pen) {
    const rs_style *style = &painter->style;
    const rs_finish *finish = rs_painter_finish(painter);
    *pen = (rs_pen){style, .scale = 1,
                    .miter_limit = finish->miter_limit > 0 ? finish->miter_limit : MITER_LIMIT};
    if (rs_canvas_is_vector(painter->canvas)) {
        place_pen(painter, pen);
    }
    double width = style->stroke_width * pen->scale;
    if (!(width >= 0 && width <= WIDEST_STROKE)) {
        return rs_fail(painter->ctx, RS_BAD_ARGUMENT, "stroke_width",
                       "found %g pixels on the canvas; expected 0 to %d", width, WIDEST_STROKE);
    }
    pen->radius = width / 2;
    pen->hairline =
        width > 0 && width <= 1 && !style->antialias && !rs_canvas_is_vector(painter->canvas);
    if (style->dash_count == 0 || pen->scale == 0) {
        return true;
    }
    if (!set_period(painter, pen)) {
        return false;
    }
    pen->dash_offset = fmod(finish->dash_offset * pen->scale, pen->period);
    return isfinite(pen->dash_offset) ||
           rs_fail(painter->ctx, RS_BAD_ARGUMENT, "dash_offset", "it must be a finite number");
}
