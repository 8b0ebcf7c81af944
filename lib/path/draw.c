/* A path's outline as pixels, on no canvas. */
#include "lib/outline/once.h"
#include "lib/paint/paint_private.h"

#include <math.h>

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;

static double steps_between(rs_xy a, rs_xy b) {
    return fmax(fabs(b.x - a.x), fabs(b.y - a.y));
}

/* No more than the pixels that a curve takes. An arc bulges by r(1 − cos α) at least, and a cubic
 * strays more than an eighth as far as its controls. */
static double least_pixels(rs_path_part part, const rs_xy *points) {
    if (part.verb == RS_PATH_ARC) {
        double radius = fmax(fabs(points[1].x), fabs(points[1].y));
        return radius * (1 - cos(points[2].y / 2 * RADIANS_PER_DEGREE)) / 2;
    }
    double reach = 0;
    for (unsigned i = 1; part.count <= 4 && i < part.count; i++) {
        reach = fmax(reach, steps_between(points[0], points[i]));
    }
    return reach / 8;
}

/* A huge line or curve is refused before any of it is drawn. */
static bool check_size(rs_context *ctx, const rs_path *path) {
    double least = 0;
    for (size_t i = 0, used = 0; i < path->parts.count; used += path->parts.items[i++].count) {
        rs_path_part part = path->parts.items[i];
        if (!rs_work(ctx, 4)) {
            return false;
        }
        const rs_xy *points = part.count ? &path->points.items[used] : NULL;
        rs_path_verb before = i ? path->parts.items[i - 1].verb : RS_PATH_CLOSE;
        if (points && part.verb == RS_PATH_LINE && before != RS_PATH_ARC &&
            before != RS_PATH_CLOSE) {
            least = fmax(least, steps_between(points[-1], points[0]));
        } else if (points) {
            least = fmax(least, least_pixels(part, points));
        }
    }
    return rs_check_output(ctx, (uint64_t)fmin(least, RS_COORDINATE_MAX), "d", "pixels");
}

bool rs_path_draw(rs_context *ctx, const rs_path *path, const rs_sink *sink) {
    rs_once once = {.next = sink, .seen.ctx = ctx};
    rs_sink each_once = rs_once_sink(&once, NULL);
    return check_size(ctx, path) && rs_draw_hairline(ctx, path, &each_once);
}
