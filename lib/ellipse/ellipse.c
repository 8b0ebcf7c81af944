/* The entry to the ellipse's methods. */
#include "ellipse_private.h"

static bool check_ellipse(rs_context *ctx, const rs_ellipse *ellipse, rs_num rx, rs_num ry) {
    return rs_check_pixel(ctx, ellipse->center, "center") && rs_check_radius(ctx, rx, "rx") &&
           rs_check_radius(ctx, ry, "ry") && rs_check_angle_step(ctx, ellipse->angle_step);
}

static bool lies_within(const rs_ellipse *ellipse, const rs_box *box) {
    rs_pixel center = ellipse->center;
    return rs_box_holds(box, center.x - ellipse->rx, center.y - ellipse->ry) &&
           rs_box_holds(box, center.x + ellipse->rx, center.y + ellipse->ry);
}

bool rs_ellipse_draw_polar(rs_context *ctx, const rs_ellipse *ellipse, rs_num rx, rs_num ry,
                           const rs_sink *sink, rs_trace *trace) {
    if (!check_ellipse(ctx, ellipse, rx, ry)) {
        return false;
    }
    rs_polar polar = rs_ellipse_polar(ellipse, rx, ry);
    rs_symmetry symmetry = rs_ellipse_symmetry(ellipse);
    return rs_polar_draw(ctx, &polar, &symmetry, false, sink, trace);
}

bool rs_ellipse_draw(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink,
                     rs_trace *trace) {
    if (!check_ellipse(ctx, ellipse, rs_int(ellipse->rx), rs_int(ellipse->ry))) {
        return false;
    }
    rs_symmetry symmetry = rs_ellipse_symmetry(ellipse);
    if (rs_may_skip_hidden(ctx, sink, trace) && !lies_within(ellipse, sink->bounds)) {
        rs_quadrant quadrant = rs_quadrant_of(ellipse);
        rs_monotone curve = rs_quadrant_curve(&quadrant);
        return rs_emit_visible(ctx, sink, &symmetry, &curve);
    }
    if (ellipse->method == RS_ELLIPSE_POLAR) {
        return rs_ellipse_draw_polar(ctx, ellipse, rs_int(ellipse->rx), rs_int(ellipse->ry), sink,
                                     trace);
    }
    if (ellipse->method == RS_ELLIPSE_DIRECT) {
        return rs_ellipse_direct(ctx, ellipse, sink, trace);
    }
    return rs_ellipse_midpoint(ctx, ellipse, sink, trace);
}

bool rs_ellipse_inside(rs_context *ctx, const rs_ellipse *ellipse, const rs_sink *sink) {
    if (!check_ellipse(ctx, ellipse, rs_int(ellipse->rx), rs_int(ellipse->ry))) {
        return false;
    }
    rs_ellipse closed = *ellipse;
    closed.angle_step = rs_int(0);
    rs_quadrant quadrant = rs_quadrant_of(&closed);
    rs_monotone curve = rs_quadrant_curve(&quadrant);
    return rs_emit_inside(ctx, sink, ellipse->center, &curve);
}
