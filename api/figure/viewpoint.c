/* Where to see space from. The usual place may look straight along a vector or a plane, so a few
 * others in the same octant are tried. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"

#include <math.h>

enum { LINES_MAX = 32 };

/* In degrees. The first are the usual ones, which win unless another is clearly better. */
static const double AZIMUTHS[] = {32, 16, 48, 64};
static const double ELEVATIONS[] = {20, 36};
static const double CLEARLY = 0.12;

static double cosine_between(api_spot a, api_spot b) {
    return fmin(fabs(api_spot_dot(api_spot_resize(a, 1), api_spot_resize(b, 1))), 1);
}

/* The share of its length that the worst line keeps. A plane is best seen at a slant, so that both
 * it and its normal show. */
static double clearness(api_spot sight, api_spots lines, api_spot normal) {
    double facing = cosine_between(sight, normal);
    double worst = api_spot_dot(normal, normal) > 0 ? fmin(1.6 * facing, sin(acos(facing))) : 1;
    for (size_t i = 0; i < lines.count && i < LINES_MAX; i++) {
        worst = fmin(worst, sin(acos(cosine_between(sight, lines.items[i]))));
    }
    return worst;
}

void api_choose_viewpoint(api_plot *plot, api_spots lines, api_spot normal) {
    double best = 0;
    for (size_t i = 0; i < RS_COUNT(AZIMUTHS) * RS_COUNT(ELEVATIONS); i++) {
        double azimuth = AZIMUTHS[i % RS_COUNT(AZIMUTHS)] / API_DEGREES_PER_RADIAN;
        double elevation = ELEVATIONS[i / RS_COUNT(AZIMUTHS)] / API_DEGREES_PER_RADIAN;
        api_spot right = {cos(azimuth), 0, -sin(azimuth)};
        api_spot up = {-sin(elevation) * sin(azimuth), cos(elevation),
                       -sin(elevation) * cos(azimuth)};
        double score = clearness(api_spot_cross(right, up), lines, normal) + (i ? 0 : CLEARLY);
        if (score > best) {
            best = score;
            plot->right = right;
            plot->up = up;
        }
    }
}
