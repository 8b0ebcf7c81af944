#include "polar.h"
#include "sentences.h"

#include <math.h>

bool rs_check_radius(rs_context *ctx, rs_num radius, const char *field) {
    return (rs_double(radius) >= 0 && rs_double(radius) <= RS_COORDINATE_MAX) ||
           rs_fail(ctx, RS_BAD_ARGUMENT, field, "found %s; expected a length from 0 to %d",
                   rs_num_text(radius).text, RS_COORDINATE_MAX);
}

bool rs_check_angle_step(rs_context *ctx, rs_num step) {
    double degrees = rs_double(step);
    return degrees == 0 || (degrees >= 0.001 && degrees <= 90) ||
           rs_fail(ctx, RS_BAD_ARGUMENT, "angle_step", "found %g; expected 0.001 to 90 degrees",
                   degrees);
}

rs_polar rs_polar_make(rs_num rx, rs_num ry, rs_num start, rs_num sweep, rs_num step) {
    double radius = fmax(rs_double(rx), rs_double(ry));
    if (rs_sign(step) == 0) {
        step = rs_real(RS_DEGREES_PER_RADIAN / fmax(radius, 1));
    }
    return (rs_polar){rx, ry, start, sweep, step, radius == 0 ? 0 : rs_ceil(rs_div(sweep, step))};
}

rs_num rs_polar_angle(const rs_polar *polar, int64_t k) {
    bool at_end = k > 0 && k >= polar->last;
    return rs_add(polar->start, at_end ? polar->sweep : rs_mul(rs_int(k), polar->step));
}

rs_point rs_polar_point(const rs_polar *polar, int64_t k) {
    rs_num angle = rs_polar_angle(polar, k);
    return (rs_point){.x = rs_mul(polar->rx, rs_cos(angle)), .y = rs_mul(polar->ry, rs_sin(angle))};
}

rs_pixel rs_round_outwards(rs_point point) {
    return (rs_pixel){rs_round(point.x, RS_ROUND_HALF_AWAY), rs_round(point.y, RS_ROUND_HALF_AWAY)};
}

rs_pixel rs_polar_pixel(const void *polar, int64_t k) {
    return rs_round_outwards(rs_polar_point(polar, k));
}

void rs_say_polar(rs_trace *trace, const rs_polar *polar, rs_num angle, rs_point point) {
    rs_trace_say(trace, "At θ = %s°, x = %s cos θ = %s and y = %s sin θ = %s. ",
                 rs_num_text(angle).text, rs_num_text(polar->rx).text, rs_num_text(point.x).text,
                 rs_num_text(polar->ry).text, rs_num_text(point.y).text);
}

static bool trace_step(rs_context *ctx, rs_trace *trace, const rs_polar *polar,
                       const rs_symmetry *symmetry, int64_t k, rs_num angle, rs_point point) {
    rs_pixel at = rs_round_outwards(point);
    rs_mirrors mirrors = rs_mirrors_of(symmetry, at);
    if (trace->explain) {
        rs_say_polar(trace, polar, angle, point);
        rs_say_plot(trace, point, at);
    }
    const rs_cell row[] = {
        {"k", rs_value_int(k)},
        {"angle", rs_value_num(angle)},
        {"x", rs_value_num(point.x)},
        {"y", rs_value_num(point.y)},
        {"px", rs_value_int(at.x)},
        {"py", rs_value_int(at.y)},
        {"mirrors", rs_value_pixels(mirrors.items, mirrors.count)},
    };
    return rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

bool rs_polar_draw(rs_context *ctx, const rs_polar *polar, const rs_symmetry *symmetry,
                   bool from_top, const rs_sink *sink, rs_trace *trace) {
    const rs_cell setup = {"angle_step", rs_value_num(polar->step)};
    if (!rs_trace_setup(ctx, trace, &setup, 1)) {
        return false;
    }
    rs_pixel before = {0};
    for (int64_t k = 0; k <= polar->last; k++) {
        rs_num angle = rs_polar_angle(polar, k);
        rs_point point = rs_polar_point(polar, k);
        if (from_top) {
            angle = rs_sub(rs_int(90), angle);
            point = (rs_point){.x = point.y, .y = point.x};
        }
        rs_pixel at = rs_round_outwards(point);
        bool moved = k == 0 || !rs_same_pixel(at, before);
        if ((trace && !trace_step(ctx, trace, polar, symmetry, k, angle, point)) ||
            (moved && !rs_emit_mirrors(ctx, sink, symmetry, at)) ||
            !rs_work(ctx, RS_WORK_PER_ANGLE)) {
            return false;
        }
        before = at;
    }
    return true;
}
