#include "api/ops/shared/path_figure.h"
#include "api/core/angles.h"

#include <math.h>

enum { MOST_CHORDS = 128 };

/* For a curve that bends by so many of the sheet's pixels. */
static size_t chords_for(double bend) {
    return (size_t)fmin(1 + 3 * sqrt(bend), MOST_CHORDS);
}

static bool add_bezier(const api_plot *plot, rs_context *ctx, const rs_xy *controls, size_t count,
                       api_spots *spots) {
    double length = 0;
    for (size_t i = 1; i < count; i++) {
        length += hypot(controls[i].x - controls[i - 1].x, controls[i].y - controls[i - 1].y);
    }
    size_t chords = chords_for(length * plot->scale);
    api_spot level[RS_PATH_DEGREE_MAX + 1];
    for (size_t k = 0; k <= chords; k++) {
        for (size_t i = 0; i < count; i++) {
            level[i] = api_flat_spot(controls[i]);
        }
        for (size_t left = count - 1; left > 0; left--) {
            for (size_t i = 0; i < left; i++) {
                level[i] = api_spot_between(level[i], level[i + 1], (double)k / (double)chords);
            }
        }
        if (!rs_work(ctx, count * count) || !RS_PUSH(ctx, spots, level[0])) {
            return false;
        }
    }
    return true;
}

/* As rs_path_turned_arc keeps it: centre, radii, angles, and perhaps the turn. */
static bool add_arc(const api_plot *plot, rs_context *ctx, const rs_xy *arc, size_t count,
                    api_spots *spots) {
    double turn = count > 3 ? arc[3].x / API_DEGREES_PER_RADIAN : 0;
    api_spot u = {arc[1].x * cos(turn), arc[1].x * sin(turn), 0};
    api_spot v = {-arc[1].y * sin(turn), arc[1].y * cos(turn), 0};
    api_spots along = api_arc_spots(plot, api_flat_spot(arc[0]), u, v, arc[2].x, arc[2].y);
    for (size_t i = 0; i < along.count; i++) {
        if (!RS_PUSH(ctx, spots, along.items[i])) {
            return false;
        }
    }
    return rs_work(ctx, along.count);
}

typedef struct cursor {
    size_t part, point;
} cursor;

/* Adds the next contour's spots, and says whether it is closed. False if there is none. */
static bool take_contour(const api_plot *plot, const rs_path *path, cursor *at, api_spots *spots,
                         bool *closed) {
    rs_context *ctx = path->ctx;
    size_t first = at->part;
    *closed = false;
    while (at->part < path->parts.count && !*closed) {
        rs_path_part part = path->parts.items[at->part];
        if (part.verb == RS_PATH_MOVE && at->part > first) {
            break;
        }
        *closed = part.verb == RS_PATH_CLOSE;
        const rs_xy *points = &path->points.items[at->point];
        if (!rs_work(ctx, 2) ||
            !(*closed                       ? true
              : part.verb == RS_PATH_ARC    ? add_arc(plot, ctx, points, part.count, spots)
              : part.verb == RS_PATH_BEZIER ? add_bezier(plot, ctx, points, part.count, spots)
                                            : RS_PUSH(ctx, spots, api_flat_spot(*points)))) {
            return false;
        }
        *at = (cursor){at->part + 1, at->point + part.count};
    }
    return at->part > first;
}

void api_plot_contours(api_plot *plot, const rs_path *path, api_pen pen) {
    cursor at = {0};
    api_spots spots = {0};
    for (bool closed = false; take_contour(plot, path, &at, &spots, &closed); spots.count = 0) {
        api_plot_path(plot, spots, closed, pen);
    }
}

/* One polygon goes out to each contour and back by the same line, which encloses nothing. */
void api_wash_contours(api_plot *plot, const rs_path *path, api_ink ink, rs_fill_rule rule) {
    cursor at = {0};
    api_spots spots = {0};
    bool closed = false;
    for (size_t first = 0; take_contour(plot, path, &at, &spots, &closed) && spots.count > first;
         first = spots.count) {
        api_spot start = spots.items[first];
        api_spot home = spots.items[0];
        if (!RS_PUSH(path->ctx, &spots, start) || !RS_PUSH(path->ctx, &spots, home)) {
            return;
        }
    }
    api_plot_wash(plot, spots, ink, rule);
}
