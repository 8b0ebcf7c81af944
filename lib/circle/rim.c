/* A circle's pixels, found without walking to them.
 *
 * The whole-number midpoint p depends only on where the walk stands:
 *
 *   p(x, y) = (x + 1)² + y² − y − r², plus 2x + 2(r − y) if the update takes the moved pixel.
 *
 * While the circle falls by less than a pixel a column, column x + 1 therefore has the highest y at
 * which p(x, y) says "straight". The few columns near the diagonal are walked.
 */
#include "circle_private.h"

enum { COLUMNS_WALKED = 4 };

static const double COS_45 = 0.70710678118654752440;

int64_t rs_rim_p(const rs_circle *circle, rs_pixel at) {
    int64_t r = circle->radius;
    int64_t drift = circle->update == RS_UPDATE_NEW ? 2 * at.x + 2 * (r - at.y) : 0;
    return (at.x + 1) * (at.x + 1) + at.y * at.y - at.y - r * r + drift;
}

static int64_t height_at(const rs_circle *circle, int64_t x) {
    if (x == 0) {
        return circle->radius;
    }
    /* Solve y² − b·y + p(x − 1, 0) ≤ the largest p that goes straight. */
    int64_t b = circle->update == RS_UPDATE_NEW ? 3 : 1;
    int64_t room =
        (circle->tie == RS_TIE_STRAIGHT ? 0 : -1) - rs_rim_p(circle, (rs_pixel){x - 1, 0});
    return rs_least((rs_floor_root((rs_wide)room * 4 + (rs_wide)b * b) + b) / 2, circle->radius);
}

/* The walk as it stands in column x. */
static rs_walk walk_at(const rs_rim *rim, int64_t x) {
    rs_walk walk = rs_circle_start(&rim->circle);
    walk.at.x = rs_least(x, rim->last_direct);
    walk.at.y = height_at(&rim->circle, walk.at.x);
    walk.quarters = (rs_wide)rs_rim_p(&rim->circle, walk.at) * 4;
    while (walk.at.x < x) {
        rs_walk_step(&walk);
    }
    return walk;
}

static rs_pixel octant_at(const void *shape, int64_t k) {
    const rs_rim *rim = shape;
    if (rim->circle.method == RS_CIRCLE_POLAR) {
        return rs_swapped(rs_polar_pixel(&rim->polar, k));
    }
    return k <= rim->last_direct ? (rs_pixel){k, height_at(&rim->circle, k)} : walk_at(rim, k).at;
}

static rs_pixel quadrant_at(const void *shape, int64_t k) {
    const rs_rim *rim = shape;
    return k <= rim->octant_last ? octant_at(rim, k)
                                 : rs_swapped(octant_at(rim, rim->quadrant_last - k));
}

/* Every method but the polar one chooses the pixels of some midpoint walk from 1 − r. */
static rs_circle as_midpoint(const rs_circle *circle) {
    rs_circle plain = {.center = circle->center, .radius = circle->radius};
    if (circle->method == RS_CIRCLE_MIDPOINT && circle->start == RS_CIRCLE_P0_WHOLE) {
        plain.tie = circle->tie; /* no other p is ever 0 */
    }
    if (circle->method != RS_CIRCLE_DIRECT) {
        plain.update = circle->update;
    }
    return plain;
}

rs_rim rs_rim_of(const rs_circle *circle) {
    if (circle->method == RS_CIRCLE_POLAR) {
        rs_polar polar = rs_circle_polar(circle, rs_int(circle->radius));
        return (rs_rim){*circle, polar, .octant_last = polar.last, .quadrant_last = 2 * polar.last};
    }
    rs_rim rim = {.circle = as_midpoint(circle)};
    rim.last_direct = rs_most((int64_t)((double)circle->radius * COS_45) - COLUMNS_WALKED, 0);
    rs_walk walk = walk_at(&rim, rim.last_direct);
    while (rs_circle_goes_on(&walk)) {
        rs_walk_step(&walk);
    }
    bool crossed = walk.at.x > walk.at.y;
    rim.octant_last = walk.at.x - crossed;
    rim.quadrant_last = 2 * rim.octant_last + crossed;
    return rim;
}

rs_monotone rs_rim_octant(const rs_rim *rim) {
    return (rs_monotone){octant_at, rim, rim->octant_last};
}

rs_monotone rs_rim_quadrant(const rs_rim *rim) {
    return (rs_monotone){quadrant_at, rim, rim->quadrant_last};
}
