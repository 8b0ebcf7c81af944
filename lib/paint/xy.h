/* Sums with points of doubles. */
#ifndef LIB_PAINT_XY_H
#define LIB_PAINT_XY_H

#include "raster/path.h"

#include <math.h>

typedef struct rs_affine {
    double at[2][3];
} rs_affine;

/* fmin and fmax are calls, since they must mind NaN. */
static inline double rs_lesser(double a, double b) {
    return a < b ? a : b;
}
static inline double rs_greater(double a, double b) {
    return a > b ? a : b;
}
static inline double rs_held(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
}

static inline rs_xy rs_xy_add(rs_xy a, rs_xy b) {
    return (rs_xy){a.x + b.x, a.y + b.y};
}
static inline rs_xy rs_xy_sub(rs_xy a, rs_xy b) {
    return (rs_xy){a.x - b.x, a.y - b.y};
}
static inline rs_xy rs_xy_times(rs_xy a, double factor) {
    return (rs_xy){a.x * factor, a.y * factor};
}
static inline rs_xy rs_xy_between(rs_xy a, rs_xy b, double t) {
    return rs_xy_add(rs_xy_times(a, 1 - t), rs_xy_times(b, t));
}
static inline double rs_xy_dot(rs_xy a, rs_xy b) {
    return a.x * b.x + a.y * b.y;
}
static inline double rs_xy_cross(rs_xy a, rs_xy b) {
    return a.x * b.y - a.y * b.x;
}
static inline double rs_xy_length(rs_xy a) {
    return sqrt(rs_xy_dot(a, a));
}
static inline double rs_xy_distance(rs_xy a, rs_xy b) {
    return rs_xy_length(rs_xy_sub(b, a));
}
static inline rs_xy rs_xy_at_angle(double radians) {
    return (rs_xy){cos(radians), sin(radians)};
}
/* Through the angle at which `unit` lies. */
static inline rs_xy rs_xy_turned(rs_xy a, rs_xy unit) {
    return (rs_xy){a.x * unit.x - a.y * unit.y, a.x * unit.y + a.y * unit.x};
}
/* `w` is 1 for a point, and 0 for a direction. */
static inline rs_xy rs_xy_map(const rs_affine *m, rs_xy p, double w) {
    return (rs_xy){m->at[0][0] * p.x + m->at[0][1] * p.y + m->at[0][2] * w,
                   m->at[1][0] * p.x + m->at[1][1] * p.y + m->at[1][2] * w};
}

#endif
