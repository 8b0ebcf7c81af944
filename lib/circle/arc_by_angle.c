/* An arc at even steps dθ of its angle, from the centre.
 *
 *   polar    x = r cos θ          y = r sin θ
 *   DDA      x₂ = x₁ − y₁·dθ      y₂ = y₁ + x₁·dθ        (dθ in radians)
 *
 * The DDA needs no sine after its first point, but it moves along the tangent. Each step therefore
 * turns it by atan dθ and makes its radius √(1 + dθ²) times larger: it spirals slowly outwards.
 */
#include "circle_private.h"

#include <math.h>

/* Every so many steps the DDA's point is set from the spiral's formula. That keeps rounding errors
 * from piling up, and gives places at which a hidden stretch can be left and rejoined. */
enum { STRETCH = 64 };

typedef struct stepper {
    rs_polar polar;
    bool dda;
    double radians; /* dθ */
} stepper;

static rs_num default_dda_step(rs_num radius) {
    return rs_real(fmin(0.01, 0.5 / fmax(rs_double(radius), 1)) * RS_DEGREES_PER_RADIAN);
}

static double spiral_radius(const stepper *arc, int64_t k) {
    return rs_double(arc->polar.rx) * exp((double)k * log1p(arc->radians * arc->radians) / 2);
}

/* The last step may be a short one. */
static double radians_before(const stepper *arc, int64_t k) {
    if (k < arc->polar.last) {
        return arc->radians;
    }
    rs_num rest = rs_sub(rs_polar_angle(&arc->polar, k), rs_polar_angle(&arc->polar, k - 1));
    return rs_double(rest) / RS_DEGREES_PER_RADIAN;
}

/* Whether step k can be found without the one before it. */
static bool is_waypoint(const stepper *arc, int64_t k) {
    return k == 0 || (k % STRETCH == 0 && k < arc->polar.last);
}

static rs_point point_at(const stepper *arc, int64_t k, rs_point before) {
    if (!arc->dda || k == 0) {
        return rs_polar_point(&arc->polar, k);
    }
    if (is_waypoint(arc, k)) {
        double angle =
            rs_double(arc->polar.start) / RS_DEGREES_PER_RADIAN + (double)k * atan(arc->radians);
        double radius = spiral_radius(arc, k);
        return (rs_point){.x = rs_real(radius * cos(angle)), .y = rs_real(radius * sin(angle))};
    }
    double x = rs_double(before.x);
    double y = rs_double(before.y);
    double d_theta = radians_before(arc, k);
    return (rs_point){.x = rs_real(x - y * d_theta), .y = rs_real(y + x * d_theta)};
}

static bool trace_step(rs_context *ctx, rs_trace *trace, const stepper *arc, int64_t k,
                       rs_point before, rs_point point) {
    rs_num angle = rs_polar_angle(&arc->polar, k);
    rs_pixel at = rs_round_outwards(point);
    if (trace->explain && arc->dda && k > 0) {
        double d_theta = radians_before(arc, k);
        rs_trace_say(trace, "x = %s - %s × %.4g = %s and y = %s + %s × %.4g = %s. ",
                     rs_num_text(before.x).text, rs_factor_text(before.y).text, d_theta,
                     rs_num_text(point.x).text, rs_num_text(before.y).text,
                     rs_factor_text(before.x).text, d_theta, rs_num_text(point.y).text);
    } else if (trace->explain) {
        rs_say_polar(trace, &arc->polar, angle, point);
    }
    if (trace->explain) {
        rs_say_plot(trace, point, at);
    }
    const rs_cell row[] = {
        {"k", rs_value_int(k)},       {"angle", rs_value_num(angle)}, {"x", rs_value_num(point.x)},
        {"y", rs_value_num(point.y)}, {"px", rs_value_int(at.x)},     {"py", rs_value_int(at.y)},
    };
    return rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

/* The furthest waypoint before which the arc, now at `at`, is sure to stay outside the box. */
static int64_t waypoint_after_hidden(const stepper *arc, int64_t k, rs_pixel at,
                                     const rs_box *box) {
    int64_t distance = rs_most(rs_most(box->xmin - at.x, at.x - box->xmax),
                               rs_most(box->ymin - at.y, at.y - box->ymax));
    double widest = arc->dda ? spiral_radius(arc, arc->polar.last) : rs_double(arc->polar.rx);
    double hidden = (double)(distance - 2) / (fmax(widest, 1) * arc->radians);
    if (hidden < STRETCH) {
        return k;
    }
    if (hidden > (double)(arc->polar.last - k)) {
        return arc->polar.last + 1;
    }
    int64_t reached = rs_least(k + (int64_t)hidden, arc->polar.last - 1);
    return reached - reached % STRETCH;
}

bool rs_arc_by_angle(rs_context *ctx, const rs_arc *arc, rs_num radius, const rs_sink *sink,
                     rs_trace *trace) {
    bool dda = arc->method == RS_ARC_DDA;
    rs_num step = dda && rs_sign(arc->angle_step) == 0 ? default_dda_step(radius) : arc->angle_step;
    stepper steps = {rs_polar_make(radius, radius, arc->start, rs_arc_sweep(arc), step), dda};
    steps.radians = rs_double(steps.polar.step) / RS_DEGREES_PER_RADIAN;
    const rs_cell setup[] = {{"angle_step", rs_value_num(steps.polar.step)},
                             {"radians", rs_value_num(rs_real(steps.radians))}};
    if (!rs_trace_setup(ctx, trace, setup, RS_COUNT(setup))) {
        return false;
    }
    rs_point before = rs_polar_point(&steps.polar, 0);
    rs_pixel first = rs_round_outwards(before);
    /* Where a radius ends just past a pixel's border, the arc dips into that pixel and comes back.
     */
    rs_pixel earlier = first;
    for (int64_t k = 0; k <= steps.polar.last;) {
        rs_point point = point_at(&steps, k, before);
        rs_pixel at = rs_round_outwards(point);
        rs_pixel placed = {arc->center.x + at.x, arc->center.y + at.y};
        rs_pixel latest = rs_round_outwards(before);
        bool moved = !rs_same_pixel(at, latest);
        bool fresh = k == 0 || (moved && !rs_same_pixel(at, earlier) && !rs_same_pixel(at, first));
        earlier = moved ? latest : earlier;
        if ((trace && !trace_step(ctx, trace, &steps, k, before, point)) ||
            (fresh && !rs_emit_pixel(ctx, sink, placed.x, placed.y)) ||
            !rs_work(ctx, RS_WORK_PER_ANGLE)) {
            return false;
        }
        before = point;
        bool may_skip = is_waypoint(&steps, k) && rs_may_skip_hidden(ctx, sink, trace);
        k = rs_most(k + 1, may_skip ? waypoint_after_hidden(&steps, k, placed, sink->bounds) : 0);
    }
    return true;
}
