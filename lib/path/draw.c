/* A path's outline as pixels, on no canvas. */
#include "lib/outline/once.h"
#include "lib/paint/paint_private.h"

#include <math.h>

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;

/* No more than the pixels that a part takes. An arc bulges by r(1 − cos α) at least, and a cubic
 * strays more than an eighth as far as its controls. */
static double least_pixels(rs_path_part part, const rs_xy *points) {
    if (part.verb == RS_PATH_ARC) {
        double radius = fmax(fabs(points[1].x), fabs(points[1].y));
        return radius * (1 - cos(points[2].y / 2 * RADIANS_PER_DEGREE)) / 2;
    }
    double reach = 0;
    for (unsigned i = 1; part.count <= 4 && i < part.count; i++) {
        reach = fmax(reach, fmax(fabs(points[i].x - points[0].x), fabs(points[i].y - points[0].y)));
    }
    return reach / 8;
}

/* A huge curve is refused before it is cut into chords. */
static bool check_size(rs_context *ctx, const rs_path *path) {
    double least = 0;
    for (size_t i = 0, used = 0; i < path->parts.count; used += path->parts.items[i++].count) {
        rs_path_part part = path->parts.items[i];
        if (!rs_work(ctx, 4)) {
            return false;
        }
        least = part.count ? fmax(least, least_pixels(part, &path->points.items[used])) : least;
    }
    return rs_check_output(ctx, (uint64_t)fmin(least, RS_COORDINATE_MAX), "d", "pixels");
}

bool rs_path_draw(rs_context *ctx, const rs_path *path, const rs_sink *sink) {
    rs_once once = {.next = sink, .seen.ctx = ctx};
    rs_sink each_once = rs_once_sink(&once, NULL);
    return check_size(ctx, path) && rs_draw_hairline(ctx, path, &each_once);
}
