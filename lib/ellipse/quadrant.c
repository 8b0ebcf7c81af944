/* An ellipse's first quadrant, found without walking it.
 *
 * Where the curve is flat, each column has the pixel nearest to it; from the corner on, each row
 * has. The midpoint walk has the same pixels, except that it can be carried one column too far at
 * the corner, and never moves more than one pixel a step.
 */
#include "ellipse_private.h"

/* The nearest v on the ellipse u²/ru² + v²/rv² = 1. */
static int64_t nearest(int64_t u, int64_t ru, int64_t rv) {
    return u == 0 ? rv : rs_nearest_root((rs_wide)rv * rv * (ru * ru - u * u), (rs_wide)ru * ru);
}

static rs_pixel in_column(const rs_ellipse *ellipse, int64_t x) {
    return (rs_pixel){x, nearest(x, ellipse->rx, ellipse->ry)};
}

static int64_t first_steep_column(const rs_ellipse *ellipse) {
    int64_t low = 0;
    int64_t high = ellipse->rx;
    while (low < high) {
        int64_t middle = low + (high - low) / 2;
        if (rs_ellipse_is_flat(ellipse->rx, ellipse->ry, in_column(ellipse, middle))) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static rs_pixel corner_of(const rs_ellipse *ellipse) {
    rs_pixel corner = in_column(ellipse, first_steep_column(ellipse));
    if (corner.x > 0) {
        rs_pixel before = in_column(ellipse, corner.x - 1);
        if (before.y - corner.y > 1) {
            corner =
                ellipse->method == RS_ELLIPSE_DIRECT ? before : (rs_pixel){corner.x, before.y - 1};
        }
    }
    /* A thin ellipse is flat all the way to its tip. */
    return corner.y == 0 ? (rs_pixel){ellipse->rx, 0} : corner;
}

static rs_pixel quadrant_at(const void *shape, int64_t k) {
    const rs_quadrant *quadrant = shape;
    const rs_ellipse *ellipse = &quadrant->ellipse;
    rs_pixel corner = quadrant->corner;
    if (ellipse->method == RS_ELLIPSE_POLAR) {
        return rs_polar_pixel(&quadrant->polar, quadrant->last - k);
    }
    if (k <= corner.x) {
        return k == corner.x ? corner : in_column(ellipse, k);
    }
    int64_t y = rs_most(corner.y - (k - corner.x), 0);
    return (rs_pixel){rs_least(rs_most(nearest(y, ellipse->ry, ellipse->rx), corner.x), k), y};
}

rs_quadrant rs_quadrant_of(const rs_ellipse *ellipse) {
    rs_quadrant quadrant = {.ellipse = *ellipse};
    if (ellipse->method == RS_ELLIPSE_POLAR) {
        quadrant.polar = rs_ellipse_polar(ellipse, rs_int(ellipse->rx), rs_int(ellipse->ry));
        quadrant.last = quadrant.polar.last;
    } else {
        quadrant.corner = corner_of(ellipse);
        quadrant.last = rs_most(quadrant.corner.x + quadrant.corner.y, ellipse->rx);
    }
    return quadrant;
}

rs_monotone rs_quadrant_curve(const rs_quadrant *quadrant) {
    return (rs_monotone){quadrant_at, quadrant, quadrant->last};
}
