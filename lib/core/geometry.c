#include "raster/geometry.h"

#include <inttypes.h>
#include <stdio.h>

rs_box rs_box_overlap(rs_box a, rs_box b) {
    return (rs_box){rs_most(a.xmin, b.xmin), rs_most(a.ymin, b.ymin), rs_least(a.xmax, b.xmax),
                    rs_least(a.ymax, b.ymax)};
}

rs_box rs_box_round(rs_box a, rs_box b) {
    return (rs_box){rs_least(a.xmin, b.xmin), rs_least(a.ymin, b.ymin), rs_most(a.xmax, b.xmax),
                    rs_most(a.ymax, b.ymax)};
}

rs_pixel rs_point_pixel(rs_point point) {
    if (rs_is_int(point.x) && rs_is_int(point.y)) {
        return (rs_pixel){point.x.top, point.y.top};
    }
    return (rs_pixel){rs_round(point.x, RS_ROUND_HALF_UP), rs_round(point.y, RS_ROUND_HALF_UP)};
}

bool rs_check_pixel(rs_context *ctx, rs_pixel pixel, const char *field) {
    const rs_box allowed = {-RS_COORDINATE_MAX, -RS_COORDINATE_MAX, RS_COORDINATE_MAX,
                            RS_COORDINATE_MAX};
    return rs_box_holds(&allowed, pixel.x, pixel.y) ||
           rs_fail(ctx, RS_BAD_ARGUMENT, field,
                   "it lies at (%" PRId64 ", %" PRId64 "); coordinates must stay within ±%d",
                   pixel.x, pixel.y, RS_COORDINATE_MAX);
}

bool rs_point_equal(rs_point a, rs_point b) {
    return rs_equal(a.x, b.x) && rs_equal(a.y, b.y) && rs_equal(a.z, b.z);
}

rs_point rs_point_add(rs_point a, rs_point b) {
    return (rs_point){rs_add(a.x, b.x), rs_add(a.y, b.y), rs_add(a.z, b.z)};
}

rs_point rs_point_sub(rs_point a, rs_point b) {
    return (rs_point){rs_sub(a.x, b.x), rs_sub(a.y, b.y), rs_sub(a.z, b.z)};
}

rs_point rs_point_scale(rs_point a, rs_num factor) {
    return (rs_point){rs_mul(a.x, factor), rs_mul(a.y, factor), rs_mul(a.z, factor)};
}

rs_point rs_point_lerp(rs_point a, rs_point b, rs_num t) {
    return (rs_point){rs_lerp(a.x, b.x, t), rs_lerp(a.y, b.y, t), rs_lerp(a.z, b.z, t)};
}

rs_num rs_dot(rs_point a, rs_point b) {
    return rs_add(rs_add(rs_mul(a.x, b.x), rs_mul(a.y, b.y)), rs_mul(a.z, b.z));
}

static rs_num determinant(rs_num a, rs_num b, rs_num c, rs_num d) {
    return rs_sub(rs_mul(a, d), rs_mul(b, c));
}

rs_point rs_cross(rs_point a, rs_point b) {
    return (rs_point){determinant(a.y, a.z, b.y, b.z), determinant(a.z, a.x, b.z, b.x),
                      determinant(a.x, a.y, b.x, b.y)};
}

rs_num rs_length(rs_point a) {
    return rs_sqrt(rs_dot(a, a));
}

rs_num rs_turn(rs_point a, rs_point b, rs_point c) {
    return determinant(rs_sub(b.x, a.x), rs_sub(b.y, a.y), rs_sub(c.x, a.x), rs_sub(c.y, a.y));
}

rs_point_text rs_point_say(rs_point point, bool spatial) {
    rs_point_text out;
    snprintf(out.text, sizeof out.text, "(%s, %s%s%s)", rs_num_text(point.x).text,
             rs_num_text(point.y).text, spatial ? ", " : "",
             spatial ? rs_num_text(point.z).text : "");
    return out;
}
