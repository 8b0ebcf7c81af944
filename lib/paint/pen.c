/* A painter's style, as the pen that strokes with it. */
#include "paint_private.h"

#include <math.h>

enum { WIDEST_STROKE = 1 << 16, MITER_LIMIT = 4 };

/* In pixels. On a vector canvas a transform may shrink any pattern, so a finer one is not refused
 * there, but drawn as a paler solid stroke. */
static const double SHORTEST_PATTERN = 0.5;
static const double SHORTEST_VECTOR_PATTERN = 1.0 / 16;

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

/* Caps reach into each gap. */
static double density_of(const rs_style *style) {
    double caps = style->cap == RS_CAP_BUTT ? 0 : style->stroke_width;
    double whole = 0;
    double bare = 0;
    for (size_t i = 0; i < 2 * style->dash_count; i++) {
        whole += style->dashes[i % style->dash_count];
        bare += i % 2 ? fmax(style->dashes[i % style->dash_count] - caps, 0) : 0;
    }
    return whole > 0 ? 1 - bare / whole : 1;
}

static bool set_dashes(const rs_painter *painter, rs_pen *pen) {
    const rs_style *style = pen->style;
    bool vector = rs_canvas_is_vector(painter->canvas);
    double sum = 0;
    for (size_t i = 0; i < style->dash_count; i++) {
        sum += style->dashes[i] >= 0 ? style->dashes[i] * pen->scale : NAN;
    }
    if (!isfinite(sum) || (!vector && sum < SHORTEST_PATTERN)) {
        return rs_fail(painter->ctx, RS_BAD_ARGUMENT, "dash", "lengths may not be negative%s",
                       vector ? "" : ", and must add up to at least half a pixel");
    }
    if (sum < SHORTEST_VECTOR_PATTERN) {
        pen->density = density_of(style);
        return true;
    }
    pen->dash_count = style->dash_count;
    pen->period = sum * (style->dash_count % 2 ? 2 : 1);
    pen->slack = vector ? RS_HAIR : 0;
    pen->dash_offset = fmod(rs_painter_finish(painter)->dash_offset * pen->scale, pen->period);
    return isfinite(pen->dash_offset) ||
           rs_fail(painter->ctx, RS_BAD_ARGUMENT, "dash_offset", "it must be a finite number");
}

bool rs_pen_make(const rs_painter *painter, rs_pen *pen) {
    const rs_style *style = &painter->style;
    const rs_finish *finish = rs_painter_finish(painter);
    *pen = (rs_pen){style, .scale = 1, .density = 1,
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
    return style->dash_count == 0 || set_dashes(painter, pen);
}
