/* The entry to the circle's methods. */
#include "circle_private.h"

bool rs_check_circle(rs_context *ctx, const rs_circle *circle, rs_num radius) {
    return rs_check_pixel(ctx, circle->center, "center") &&
           rs_check_radius(ctx, radius, "radius") && rs_check_angle_step(ctx, circle->angle_step);
}

bool rs_circle_draw_polar(rs_context *ctx, const rs_circle *circle, rs_num radius,
                          const rs_sink *sink, rs_trace *trace) {
    if (!rs_check_circle(ctx, circle, radius)) {
        return false;
    }
    rs_polar polar = rs_circle_polar(circle, radius);
    rs_symmetry symmetry = rs_circle_symmetry(circle);
    return rs_polar_draw(ctx, &polar, &symmetry, circle->octant == RS_OCTANT_TOP, sink, trace);
}

bool rs_circle_draw(rs_context *ctx, const rs_circle *circle, const rs_sink *sink,
                    rs_trace *trace) {
    if (!rs_check_circle(ctx, circle, rs_int(circle->radius))) {
        return false;
    }
    if (rs_may_skip_hidden(ctx, sink, trace)) {
        return rs_circle_visible(ctx, circle, sink);
    }
    if (circle->method == RS_CIRCLE_POLAR) {
        return rs_circle_draw_polar(ctx, circle, rs_int(circle->radius), sink, trace);
    }
    if (circle->method == RS_CIRCLE_DIRECT) {
        return rs_circle_direct(ctx, circle, sink, trace);
    }
    return rs_circle_walk(ctx, circle, sink, trace, NULL);
}

bool rs_circle_inside(rs_context *ctx, const rs_circle *circle, const rs_sink *sink) {
    if (!rs_check_circle(ctx, circle, rs_int(circle->radius))) {
        return false;
    }
    rs_circle closed = *circle;
    closed.angle_step = rs_int(0);
    rs_rim rim = rs_rim_of(&closed);
    rs_monotone quadrant = rs_rim_quadrant(&rim);
    return rs_emit_inside(ctx, sink, circle->center, &quadrant);
}
