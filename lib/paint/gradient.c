/* A pixel's centre goes back to the gradient's coordinates, to an offset, and to a colour. */
#include "raster/gradient.h"
#include "shader.h"

#include <math.h>

/* A centre that lies on a sudden change of colour takes the later one, whatever doubles say. */
static const double NUDGE = 1e-12;

/* ax + by + c, for a pixel (x, y). */
typedef struct plane {
    double a, b, c;
} plane;

struct rs_shader {
    rs_gradient gradient;
    bool opaque;
    /* A linear one's offset is u. For a radial one (u, v) is the way from the focus, in radii. */
    plane u, v;
    rs_xy to_center; /* in radii */
};

bool rs_gradient_check(rs_context *ctx, const rs_gradient *gradient) {
    if (gradient->stop_count == 0) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "stops", "a gradient needs one or more");
    }
    if (!(gradient->radius >= 0)) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "radius", "found %g; expected 0 or more",
                       gradient->radius);
    }
    double before = 0;
    for (size_t i = 0; i < gradient->stop_count; i++) {
        double offset = gradient->stops[i].offset;
        if (!(offset >= 0 && offset <= 1)) {
            return rs_fail(ctx, RS_BAD_ARGUMENT, rs_format(ctx, "stops/%zu", i),
                           "found the offset %g; expected from 0 to 1", offset);
        }
        if (offset < before) {
            return rs_fail(ctx, RS_BAD_ARGUMENT, rs_format(ctx, "stops/%zu", i),
                           "found the offset %g after %g; list the stops in order", offset, before);
        }
        before = offset;
    }
    return rs_work(ctx, 1 + gradient->stop_count / 4);
}

static rs_xy from_to(const rs_gradient *gradient) {
    return (rs_xy){gradient->to.x - gradient->from.x, gradient->to.y - gradient->from.y};
}

/* With the focus on or outside its circle, a radial one colours only a cone. */
bool rs_gradient_is_opaque(const rs_gradient *gradient) {
    rs_xy way = from_to(gradient);
    bool opaque = gradient->kind == RS_GRADIENT_LINEAR || gradient->radius == 0 ||
                  hypot(way.x, way.y) < gradient->radius * (1 - NUDGE);
    for (size_t i = 0; i < gradient->stop_count; i++) {
        opaque = opaque && gradient->stops[i].color.a == 255;
    }
    return opaque;
}

static plane weigh(plane p, double p_weight, plane q, double q_weight) {
    return (plane){p.a * p_weight + q.a * q_weight, p.b * p_weight + q.b * q_weight,
                   p.c * p_weight + q.c * q_weight};
}

static bool is_finite(plane p) {
    return isfinite(p.a) && isfinite(p.b) && isfinite(p.c);
}

/* False if the transform or the gradient is too thin to be undone. */
static bool find_planes(const rs_matrix *transform, rs_shader *shader) {
    const rs_gradient *gradient = &shader->gradient;
    rs_matrix back;
    if (!rs_matrix_invert(transform, &back)) {
        return false;
    }
    plane x = {rs_double(back.at[0][0]), rs_double(back.at[0][1]),
               rs_double(back.at[0][2]) - gradient->from.x};
    plane y = {rs_double(back.at[1][0]), rs_double(back.at[1][1]),
               rs_double(back.at[1][2]) - gradient->from.y};
    rs_xy way = from_to(gradient);
    bool linear = gradient->kind == RS_GRADIENT_LINEAR;
    double size = linear ? way.x * way.x + way.y * way.y : gradient->radius;
    if (size == 0) {
        return false;
    }
    shader->to_center = (rs_xy){way.x / size, way.y / size};
    shader->u = linear ? weigh(x, way.x / size, y, way.y / size) : weigh(x, 1 / size, y, 0);
    shader->v = weigh(x, 0, y, linear ? 0 : 1 / size);
    return is_finite(shader->u) && is_finite(shader->v);
}

const rs_shader *rs_gradient_place(const rs_painter *painter, const rs_gradient *gradient) {
    rs_shader *shader = rs_alloc(painter->ctx, 1, sizeof *shader);
    if (!shader || !rs_gradient_check(painter->ctx, gradient) || !rs_work(painter->ctx, 100)) {
        return NULL;
    }
    shader->gradient = *gradient;
    shader->opaque = rs_gradient_is_opaque(gradient);
    if (!find_planes(&painter->transform, shader)) {
        shader->gradient.kind = RS_GRADIENT_LINEAR;
        shader->u = (plane){0, 0, 1};
    }
    return shader;
}

bool rs_shader_is_opaque(const rs_shader *shader) {
    return shader->opaque;
}

/* The circle of offset t has its centre at td and the radius t, so it passes through p where
 * (d·d − 1)t² − 2(p·d)t + p·p = 0. The larger root counts; it is negative if there is none. */
static double radial_offset(rs_xy d, rs_xy p) {
    double a = d.x * d.x + d.y * d.y - 1;
    double b = p.x * d.x + p.y * d.y;
    double c = p.x * p.x + p.y * p.y;
    double square = b * b - a * c;
    if (a < -NUDGE) {
        return b > 0 ? c / (b + sqrt(square)) : (b - sqrt(square)) / a;
    }
    if (b <= 0 || square < 0) {
        return -1;
    }
    return a <= NUDGE ? c / (2 * b) : (b + sqrt(square)) / a;
}

/* How many stops lie at or before the offset. */
static size_t stops_passed(const rs_gradient *gradient, double offset) {
    size_t low = 0;
    size_t high = gradient->stop_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        bool passed = !(offset < gradient->stops[middle].offset);
        low = passed ? middle + 1 : low;
        high = passed ? high : middle;
    }
    return low;
}

/* The offsets from one stop up to the next, or beyond the first or the last. */
typedef struct ramp {
    double start, end;
    bool beyond;
    double from[4], change[4]; /* of each channel */
} ramp;

static ramp ramp_at(const rs_gradient *gradient, double offset) {
    size_t passed = stops_passed(gradient, offset);
    bool more = passed < gradient->stop_count;
    const rs_color_stop *from = &gradient->stops[passed ? passed - 1 : 0];
    const rs_color_stop *to = more ? &gradient->stops[passed] : from;
    rs_color a = from->color;
    rs_color b = to->color;
    return (ramp){passed ? from->offset : -INFINITY,
                  more ? to->offset : INFINITY,
                  from == to,
                  {a.r, a.g, a.b, a.a},
                  {b.r - a.r, b.g - a.g, b.b - a.b, b.a - a.a}};
}

static rs_color color_on(const ramp *r, double offset) {
    double share = r->beyond ? 0 : (offset - r->start) / (r->end - r->start);
    int32_t channels[4];
    for (int i = 0; i < 4; i++) {
        channels[i] = (int32_t)(r->from[i] + r->change[i] * share + 0.5);
    }
    return (rs_color){(uint8_t)channels[0], (uint8_t)channels[1], (uint8_t)channels[2],
                      (uint8_t)channels[3]};
}

void rs_shade(const rs_shader *shader, rs_span span, rs_color *colors) {
    const rs_gradient gradient = shader->gradient;
    const plane u = shader->u;
    const plane v = shader->v;
    const rs_xy row = {u.b * (double)span.y + u.c, v.b * (double)span.y + v.c};
    bool radial = gradient.kind == RS_GRADIENT_RADIAL;
    ramp within = {0};
    for (int64_t x = span.first; x <= span.last; x++) {
        rs_xy at = {u.a * (double)x + row.x, v.a * (double)x + row.y};
        double offset = (radial ? radial_offset(shader->to_center, at) : at.x) + NUDGE;
        if (!(offset >= within.start && offset < within.end)) {
            within = ramp_at(&gradient, offset);
        }
        colors[x - span.first] = radial && offset < 0 ? (rs_color){0} : color_on(&within, offset);
    }
}
