#include "raster/path.h"
#include "raster/memory.h"

#include <math.h>

static bool add_part(rs_path *path, rs_path_verb verb, const rs_xy *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!RS_PUSH(path->ctx, &path->points, points[i])) {
            return false;
        }
    }
    return RS_PUSH(path->ctx, &path->parts, (rs_path_part){verb, (unsigned)count}) &&
           rs_work(path->ctx, 1 + count);
}

bool rs_path_move(rs_path *path, rs_xy to) {
    return add_part(path, RS_PATH_MOVE, &to, 1);
}

bool rs_path_line(rs_path *path, rs_xy to) {
    return add_part(path, RS_PATH_LINE, &to, 1);
}

bool rs_path_bezier(rs_path *path, const rs_xy *controls, size_t count) {
    if (count < 1 || count > RS_PATH_DEGREE_MAX + 1) {
        return rs_fail(path->ctx, RS_BAD_ARGUMENT, "points",
                       "found %zu control points; a curve is drawn from 1 to %d", count,
                       RS_PATH_DEGREE_MAX + 1);
    }
    return add_part(path, RS_PATH_BEZIER, controls, count);
}

/* Kept as the centre, the two radii and the two angles. */
bool rs_path_arc(rs_path *path, rs_xy center, double rx, double ry, double start, double sweep) {
    const rs_xy parts[] = {center, {rx, ry}, {fmod(start, 360), fmax(-360, fmin(360, sweep))}};
    return add_part(path, RS_PATH_ARC, parts, RS_COUNT(parts));
}

/* The turn follows, as a fourth point. */
bool rs_path_turned_arc(rs_path *path, rs_xy center, rs_xy radii, double turn, double start,
                        double sweep) {
    if (!rs_path_arc(path, center, radii.x, radii.y, start, sweep) ||
        !RS_PUSH(path->ctx, &path->points, (rs_xy){fmod(turn, 360), 0})) {
        return false;
    }
    path->parts.items[path->parts.count - 1].count++;
    return true;
}

bool rs_path_close(rs_path *path) {
    return add_part(path, RS_PATH_CLOSE, NULL, 0);
}

bool rs_path_polyline(rs_path *path, const rs_point *points, size_t count, bool closed) {
    for (size_t i = 0; i < count; i++) {
        if (!(i ? rs_path_line : rs_path_move)(path, rs_point_xy(points[i]))) {
            return false;
        }
    }
    return !closed || count == 0 || rs_path_close(path);
}
