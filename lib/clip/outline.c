/* The vertex lists that the polygon clippers take and make. */
#include "clip_private.h"

bool rs_check_polygon_clip(rs_context *ctx, const rs_polygon_clip *polygon) {
    if (polygon->points.count < 3) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "points", "found %zu; expected at least 3 points",
                       polygon->points.count);
    }
    if (polygon->window.corners.count > RS_CLIP_CORNERS_MAX) {
        return rs_fail(ctx, RS_OUTPUT_LIMIT, "window",
                       "found %zu corners; a polygon is clipped to a window of at most %d",
                       polygon->window.corners.count, RS_CLIP_CORNERS_MAX);
    }
    if (polygon->points.count * polygon->window.corners.count > RS_CLIP_PAIRS_MAX) {
        return rs_fail(ctx, RS_OUTPUT_LIMIT, "points",
                       "found %zu; against a window of %zu corners, expected at most %zu points",
                       polygon->points.count, polygon->window.corners.count,
                       RS_CLIP_PAIRS_MAX / polygon->window.corners.count);
    }
    return rs_check_clip(ctx, &polygon->window, &polygon->rules);
}

bool rs_outline_add(rs_context *ctx, rs_points *outline, rs_point point) {
    return (outline->count && rs_point_equal(outline->items[outline->count - 1], point)) ||
           RS_PUSH(ctx, outline, point);
}

void rs_outline_close(rs_points *outline) {
    if (outline->count > 1 &&
        rs_point_equal(outline->items[0], outline->items[outline->count - 1])) {
        outline->count--;
    }
}

bool rs_outline_copy(rs_context *ctx, const rs_points *points, rs_points *outline) {
    *outline = (rs_points){0};
    bool ok = rs_reserve(ctx, &outline->items, &outline->capacity, points->count, sizeof(rs_point));
    for (size_t i = 0; ok && i < points->count; i++) {
        ok = rs_work(ctx, RS_WORK_PER_SIDE_TEST) && rs_outline_add(ctx, outline, points->items[i]);
    }
    rs_outline_close(outline);
    return ok;
}

/* Its area will not do, since a figure of eight's can be 0. Instead, drop every vertex that is in
 * line with its neighbours, so that a path which only goes out and back folds up. */
static bool encloses_something(rs_context *ctx, const rs_points *outline) {
    const rs_point *at = outline->items;
    size_t *kept = rs_alloc_uncleared(ctx, outline->count, sizeof *kept);
    size_t first = 0;
    size_t end = 0;
    for (size_t i = 0; kept && i < outline->count && rs_work(ctx, RS_WORK_PER_CROSSING); i++) {
        while (end >= 2 && rs_sign(rs_turn(at[kept[end - 2]], at[kept[end - 1]], at[i])) == 0) {
            end--;
        }
        kept[end++] = i;
    }
    while (end - first >= 3) {
        rs_point last = at[kept[end - 1]];
        if (rs_sign(rs_turn(at[kept[end - 2]], last, at[kept[first]])) == 0) {
            end--;
        } else if (rs_sign(rs_turn(last, at[kept[first]], at[kept[first + 1]])) == 0) {
            first++;
        } else {
            return true;
        }
    }
    return false;
}

bool rs_pieces_add(rs_context *ctx, rs_pieces *pieces, rs_points outline) {
    rs_outline_close(&outline);
    if (outline.count < 3 || !encloses_something(ctx, &outline)) {
        return rs_ok(ctx);
    }
    return rs_check_output(ctx, outline.count, "points", "points") && RS_PUSH(ctx, pieces, outline);
}
