/* Paints a fractal, passing over each smaller copy of it that is wholly out of sight. */
#include "fractal_private.h"
#include "lib/paint/paint_private.h"

#include <math.h>

enum { WORK_PER_POINT = 8 };

typedef struct plane_lattice {
    rs_xy origin, along, across;
} plane_lattice;

typedef struct view {
    const rs_painter *painter;
    plane_lattice on_canvas;
    double step;  /* the most canvas pixels that one lattice step covers */
    double reach; /* of a mitred corner, in pixels, with room to spare */
} view;

static rs_xy place(const plane_lattice *grid, rs_pixel at) {
    double x = (double)at.x;
    double y = (double)at.y;
    return (rs_xy){grid->origin.x + x * grid->along.x + y * grid->across.x,
                   grid->origin.y + x * grid->along.y + y * grid->across.y};
}

static view view_of(const rs_painter *painter, const rs_pen *pen, const rs_lattice *grid) {
    rs_point origin = rs_painter_map(painter, grid->origin);
    rs_point along = rs_painter_map(painter, rs_point_add(grid->origin, grid->along));
    rs_point across = rs_painter_map(painter, rs_point_add(grid->origin, grid->across));
    plane_lattice seen = {rs_point_xy(origin), rs_point_xy(rs_point_sub(along, origin)),
                          rs_point_xy(rs_point_sub(across, origin))};
    return (view){painter, seen,
                  hypot(seen.along.x, seen.along.y) + hypot(seen.across.x, seen.across.y),
                  pen->miter_limit * (2 * pen->radius + 2)};
}

/* In pixels, less what a stroke can cover. Negative where it may be seen. */
static double distance_out_of_sight(const view *sight, rs_pixel at) {
    const rs_painter *painter = sight->painter;
    if (painter->style.dash_count) {
        return -1; /* a short cut would move the dashes that follow */
    }
    rs_xy p = place(&sight->on_canvas, at);
    rs_box box = painter->bounds;
    double sideways = fmax((double)box.xmin - p.x, p.x - (double)box.xmax);
    double upwards = fmax((double)box.ymin - p.y, p.y - (double)box.ymax);
    return fmax(sideways, upwards) - sight->reach;
}

/* The points in the largest hidden copy that starts at this one, or 0 if there is none. */
static int64_t hidden_run(const view *sight, const rs_fractal *fractal, int64_t index,
                          rs_pixel at) {
    const rs_fractal_rule *rule = rs_fractal_rule_of(fractal);
    double steps_away = distance_out_of_sight(sight, at) / sight->step;
    int64_t points = fractal->kind == RS_FRACTAL_SIERPINSKI ? 3 : 1;
    int64_t size = 1;
    int64_t hidden = 0;
    for (int64_t level = 0; level < fractal->level; level++) {
        points *= rule->copies;
        size *= rule->shrink;
        if (index % points != 0 || !((double)size < steps_away)) {
            break;
        }
        hidden = points;
    }
    return hidden;
}

bool rs_paint_fractal(const rs_painter *painter, const rs_fractal *fractal) {
    rs_lattice exact;
    int64_t count = 0;
    rs_pen pen;
    if (!rs_fractal_start(painter->ctx, fractal, &exact, &count) || !rs_pen_make(painter, &pen)) {
        return false;
    }
    const rs_fractal_rule *rule = rs_fractal_rule_of(fractal);
    plane_lattice grid = {rs_point_xy(exact.origin), rs_point_xy(exact.along),
                          rs_point_xy(exact.across)};
    view sight = view_of(painter, &pen, &exact);
    bool triangles = fractal->kind == RS_FRACTAL_SIERPINSKI;
    int64_t contour = triangles ? 3 : count;
    rs_path path = {.ctx = painter->ctx};
    bool ok = true;
    for (int64_t i = 0; ok && i < count; i++) {
        rs_pixel at = rule->point(fractal->level, i);
        int64_t hidden = i + 1 < count ? hidden_run(&sight, fractal, i, at) : 0;
        ok = rs_work(painter->ctx, WORK_PER_POINT);
        if (hidden && triangles) {
            i += hidden - 1;
            continue;
        }
        ok = ok && (i % contour ? rs_path_line : rs_path_move)(&path, place(&grid, at));
        if (ok && rule->base_segments == 3 && (i + 1) % contour == 0) {
            ok = rs_path_close(&path);
        }
        i += hidden ? hidden - 2 : 0; /* straight on to the copy's last point */
    }
    return ok && rs_paint_path(painter, &path);
}
