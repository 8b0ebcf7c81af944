#include "api/ops/shared/images.h"

bool api_result_add_images(rs_context *ctx, api_result *result, const rs_points *images,
                           const rs_matrix *matrix, rs_vectors vectors) {
    rs_matrix shown = rs_matrix_for(matrix, vectors);
    return api_result_add(result, "points",
                          rs_value_points(images->items, images->count, images->spatial)) &&
           api_result_keep(ctx, result, "matrix", rs_value_matrix(&shown));
}

bool api_paint_shape(const rs_painter *painter, const rs_point *points, size_t count) {
    rs_path path = {.ctx = painter->ctx};
    if (count == 0) {
        return true;
    }
    if (count > 2) {
        return rs_path_polyline(&path, points, count, true) && rs_paint_path(painter, &path);
    }
    const rs_point ends[] = {points[0], points[count - 1]};
    rs_painter pen = *painter;
    /* With no length, a stroke is all cap. */
    if (rs_point_equal(ends[0], ends[1]) && pen.style.cap == RS_CAP_BUTT) {
        pen.style.cap = RS_CAP_ROUND;
    }
    return rs_path_polyline(&path, ends, 2, false) && rs_paint_stroke(&pen, &path);
}

bool api_paint_images(const rs_painter *painter, const api_call *call) {
    api_result result = {0};
    if (!call->op->run(painter->ctx, call, NULL, &result)) {
        return false;
    }
    const rs_value *images = api_result_find(&result, "points");
    return api_paint_shape(painter, images->points, images->count);
}
