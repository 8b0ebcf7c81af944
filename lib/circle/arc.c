/* The entry to the arc's methods. */
#include "circle_private.h"

#include <math.h>

rs_num rs_arc_sweep(const rs_arc *arc) {
    rs_num turn = rs_int(360);
    rs_num sweep = rs_sub(arc->end, arc->start);
    if (rs_compare(rs_abs(sweep), turn) >= 0) {
        return turn;
    }
    return rs_sign(sweep) < 0 ? rs_add(sweep, turn) : sweep;
}

static bool check_angle(rs_context *ctx, rs_num angle, const char *field) {
    return fabs(rs_double(angle)) <= 1e12 ||
           rs_fail(ctx, RS_BAD_ARGUMENT, field, "an angle must lie within ±10¹² degrees");
}

bool rs_arc_draw_at_radius(rs_context *ctx, const rs_arc *arc, rs_num radius, const rs_sink *sink,
                           rs_trace *trace) {
    rs_circle circle = {arc->center, .angle_step = arc->angle_step};
    if (!rs_check_circle(ctx, &circle, radius) || !check_angle(ctx, arc->start, "start") ||
        !check_angle(ctx, arc->end, "end")) {
        return false;
    }
    rs_num sweep = rs_arc_sweep(arc);
    rs_arc tidy = *arc;
    tidy.radius = rs_round(radius, RS_ROUND_HALF_UP);
    tidy.start = rs_sub(arc->start, rs_int(360 * rs_floor(rs_div(arc->start, rs_int(360)))));
    tidy.end = rs_add(tidy.start, sweep);
    const rs_cell setup = {"sweep", rs_value_num(sweep)};
    return rs_trace_setup(ctx, trace, &setup, 1) &&
           (arc->method == RS_ARC_MIDPOINT ? rs_arc_midpoint(ctx, &tidy, sink, trace)
                                           : rs_arc_by_angle(ctx, &tidy, radius, sink, trace));
}

bool rs_arc_draw(rs_context *ctx, const rs_arc *arc, const rs_sink *sink, rs_trace *trace) {
    return rs_arc_draw_at_radius(ctx, arc, rs_int(arc->radius), sink, trace);
}
