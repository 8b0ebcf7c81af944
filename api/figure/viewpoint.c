/* Where to see space from. The usual place may look straight along a vector or a plane, so a few
 * others in the same octant are tried. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"

#include <math.h>

/* In degrees. The first are the usual ones, which win unless another is clearly better. */
static const double AZIMUTHS[] = {32, 16, 48, 64, 76};
static const double ELEVATIONS[] = {20, 36, 10};
static const double CLEARLY = 0.12;
static const double PARALLEL = 1e-6;

static double cosine_between(api_spot a, api_spot b) {
    return fmin(fabs(api_spot_dot(api_spot_resize(a, 1), api_spot_resize(b, 1))), 1);
}

/* The share of its length that the worst line keeps. Two lines part as far as their plane faces the
 * eye. A plane is best seen at a slant, so that both it and its normal show. */
static double clearness(api_spot sight, api_spots lines, api_spot normal) {
    double facing = cosine_between(sight, normal);
    double worst = api_spot_dot(normal, normal) > 0 ? fmin(1.6 * facing, sin(acos(facing))) : 1;
    for (size_t i = 0; i < lines.count; i++) {
        worst = fmin(worst, sin(acos(cosine_between(sight, lines.items[i]))));
        for (size_t j = 0; j < i; j++) {
            api_spot across = api_spot_cross(api_spot_resize(lines.items[i], 1),
                                             api_spot_resize(lines.items[j], 1));
            if (api_spot_dot(across, across) > PARALLEL) {
                worst = fmin(worst, 2 * cosine_between(sight, across));
            }
        }
    }
    return worst;
}

void api_sides_of(rs_value points, api_spot sides[3]) {
    size_t count = api_count_of(points);
    for (size_t i = 0; i < 3; i++) {
        sides[i] = count <= 3 && i < count ? api_spot_add(api_spot_in(points, (i + 1) % count),
                                                          api_spot_in(points, i), -1)
                                           : (api_spot){0};
    }
}

void api_choose_viewpoint(api_plot *plot, api_spots lines, api_spot normal) {
    double best = 0;
    for (size_t i = 0; i < RS_COUNT(AZIMUTHS) * RS_COUNT(ELEVATIONS); i++) {
        double azimuth = AZIMUTHS[i % RS_COUNT(AZIMUTHS)] / API_DEGREES_PER_RADIAN;
        double elevation = ELEVATIONS[i / RS_COUNT(AZIMUTHS)] / API_DEGREES_PER_RADIAN;
        api_spot right = {cos(azimuth), 0, -sin(azimuth)};
        api_spot up = {-sin(elevation) * sin(azimuth), cos(elevation),
                       -sin(elevation) * cos(azimuth)};
        api_spot sight = api_spot_cross(right, up);
        /* Looking nearly along an axis makes space look flat. */
        double depth = sin(acos(fmax(sight.x, sight.z)));
        double score = clearness(sight, lines, normal) + 0.4 * depth + (i ? 0 : CLEARLY);
        if (score > best) {
            best = score;
            plot->right = right;
            plot->up = up;
        }
    }
}
