#include "raster/geometry.h"
#include "raster/memory.h"

enum { WORK_PER_TURN = 12 };

static bool make_upright(rs_context *ctx, rs_window *window) {
    const rs_point corners[] = {window->min,
                                {.x = window->max.x, .y = window->min.y},
                                window->max,
                                {.x = window->min.x, .y = window->max.y}};
    window->upright = true;
    window->corners = (rs_points){rs_copy(ctx, corners, 4, sizeof corners[0]), 4, 4, false};
    return window->corners.items != NULL;
}

static bool lies_between(rs_point a, rs_point b, rs_point c) {
    return rs_sign(rs_turn(a, b, c)) == 0 &&
           rs_sign(rs_dot(rs_point_sub(b, a), rs_point_sub(c, b))) >= 0;
}

static void drop_idle_corners(rs_context *ctx, rs_points *corners) {
    rs_point *at = corners->items;
    size_t kept = 0;
    for (size_t i = 0; i < corners->count && rs_work(ctx, WORK_PER_TURN); i++) {
        while (kept >= 2 && lies_between(at[kept - 2], at[kept - 1], at[i])) {
            kept--;
        }
        at[kept++] = at[i];
    }
    while (kept >= 3) {
        if (lies_between(at[kept - 2], at[kept - 1], at[0])) {
            kept--;
        } else if (lies_between(at[kept - 1], at[0], at[1])) {
            at[0] = at[--kept];
        } else {
            break;
        }
    }
    corners->count = kept;
}

/* Keeps the first corner first. */
static void reverse(rs_points *corners) {
    for (size_t i = 1, j = corners->count - 1; i < j; i++, j--) {
        rs_point held = corners->items[i];
        corners->items[i] = corners->items[j];
        corners->items[j] = held;
    }
}

static bool comes_before(rs_point a, rs_point b) {
    int order = rs_compare(a.x, b.x);
    return (order ? order : rs_compare(a.y, b.y)) < 0;
}

/* An anticlockwise polygon is convex if it always turns left and goes round only once. */
static bool check_convex(rs_context *ctx, const rs_points *corners) {
    size_t leftmost_corners = 0;
    for (size_t i = 0, count = corners->count; i < count; i++) {
        if (!rs_work(ctx, WORK_PER_TURN)) {
            return false;
        }
        rs_point before = corners->items[(i + count - 1) % count];
        rs_point corner = corners->items[i];
        rs_point after = corners->items[(i + 1) % count];
        if (rs_sign(rs_turn(before, corner, after)) <= 0) {
            return rs_fail(ctx, RS_BAD_ARGUMENT, NULL,
                           "the window must be convex, but it is concave at %s",
                           rs_point_say(corner, false).text);
        }
        leftmost_corners += comes_before(corner, before) && comes_before(corner, after);
    }
    return leftmost_corners == 1 ||
           rs_fail(ctx, RS_BAD_ARGUMENT, NULL, "the window must be convex, but its edges cross");
}

static bool fills_its_box(const rs_window *window) {
    for (size_t i = 0; i < window->corners.count; i++) {
        rs_point at = window->corners.items[i];
        if (!(rs_equal(at.x, window->min.x) || rs_equal(at.x, window->max.x)) ||
            !(rs_equal(at.y, window->min.y) || rs_equal(at.y, window->max.y))) {
            return false;
        }
    }
    return window->corners.count == 4;
}

bool rs_window_make(rs_context *ctx, const rs_point *points, size_t count, rs_window *window) {
    if (count < 2) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, NULL,
                       "a window needs two opposite corners or a polygon, but has %zu point%s",
                       count, count == 1 ? "" : "s");
    }
    rs_point min = {.x = points[0].x, .y = points[0].y};
    rs_point max = min;
    rs_num area = rs_int(0);
    for (size_t i = 1; i < count; i++) {
        if (!rs_work(ctx, WORK_PER_TURN)) {
            return false;
        }
        min = (rs_point){.x = rs_min(min.x, points[i].x), .y = rs_min(min.y, points[i].y)};
        max = (rs_point){.x = rs_max(max.x, points[i].x), .y = rs_max(max.y, points[i].y)};
        area = rs_add(area, rs_turn(points[0], points[i - 1], points[i]));
    }
    *window = (rs_window){.min = min, .max = max};
    if (count == 2) {
        return make_upright(ctx, window);
    }
    window->corners = (rs_points){rs_copy(ctx, points, count, sizeof *points), count, count, false};
    if (!window->corners.items) {
        return false;
    }
    if (rs_sign(area) == 0) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, NULL,
                       "the window must be convex, but its corners lie in a line or its edges "
                       "cross; list them in order round it");
    }
    drop_idle_corners(ctx, &window->corners);
    if (!rs_ok(ctx)) {
        return false;
    }
    if (rs_sign(area) < 0) {
        reverse(&window->corners);
    }
    return check_convex(ctx, &window->corners) &&
           (!fills_its_box(window) || make_upright(ctx, window));
}

bool rs_window_holds(const rs_window *window, rs_point point) {
    if (window->upright) {
        return rs_compare(point.x, window->min.x) >= 0 && rs_compare(point.x, window->max.x) <= 0 &&
               rs_compare(point.y, window->min.y) >= 0 && rs_compare(point.y, window->max.y) <= 0;
    }
    const rs_points *corners = &window->corners;
    for (size_t i = 0; i < corners->count; i++) {
        rs_point next = corners->items[(i + 1) % corners->count];
        if (rs_sign(rs_turn(corners->items[i], next, point)) < 0) {
            return false;
        }
    }
    return true;
}
