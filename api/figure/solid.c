/* A list of points as a shape. Points in one plane are a polygon, in the order given. Others have
 * no order, and are taken for the corners of a convex solid. */
#include "api/figure/drawer.h"

/* Finding the edges costs the fourth power of this. */
enum { CORNERS_MAX = 20 };

static const double FLAT = 1e-9;

/* Of length 1, or 0 if the two are parallel. */
static api_spot normal_to(api_spot a, api_spot b) {
    api_spot normal = api_spot_cross(api_spot_resize(a, 1), api_spot_resize(b, 1));
    return api_spot_resize(normal, api_spot_dot(normal, normal) > FLAT * FLAT);
}

static bool is_zero(api_spot vector) {
    return api_spot_dot(vector, vector) == 0;
}

static api_spot offset(api_spots spots, size_t from, size_t to) {
    return api_spot_add(spots.items[to], spots.items[from], -1);
}

/* On how many sides of the plane through spot `on` there are spots. */
static int sides_used(api_spots spots, size_t on, api_spot normal) {
    bool above = false;
    bool below = false;
    for (size_t i = 0; i < spots.count; i++) {
        double height = api_spot_dot(normal, api_spot_resize(offset(spots, on, i), 1));
        above |= height > FLAT;
        below |= height < -FLAT;
    }
    return above + below;
}

static bool is_flat(api_spots spots) {
    api_spot along = {0};
    api_spot normal = {0};
    for (size_t i = 1; i < spots.count && is_zero(normal); i++) {
        normal = normal_to(along, offset(spots, 0, i));
        along = is_zero(along) ? offset(spots, 0, i) : along;
    }
    return sides_used(spots, 0, normal) == 0;
}

/* Two faces meet at an edge; a diagonal lies in one at most. */
static bool is_edge(api_spots spots, size_t a, size_t b) {
    api_spot face = {0};
    for (size_t c = 0; c < spots.count; c++) {
        api_spot normal = normal_to(offset(spots, a, b), offset(spots, a, c));
        if (!is_zero(normal) && sides_used(spots, a, normal) == 1) {
            if (!is_zero(normal_to(face, normal))) {
                return true;
            }
            face = normal;
        }
    }
    return false;
}

bool api_plot_solid(api_figure *figure, api_plot *plot, rs_value images, api_pen pen) {
    rs_value given = api_arg(figure, "points");
    api_spots corners = given.spatial ? api_spots_in(figure, given) : (api_spots){0};
    if (is_flat(corners)) {
        return false;
    }
    size_t count = corners.count > CORNERS_MAX ? 0 : api_count_of(images);
    for (size_t a = 0; a < count && rs_work(figure->job->ctx, count * count * count); a++) {
        for (size_t b = 0; b < a; b++) {
            if (is_edge(corners, a, b)) {
                api_plot_line(plot, api_spot_in(images, a), api_spot_in(images, b), pen);
            }
        }
    }
    return true;
}
