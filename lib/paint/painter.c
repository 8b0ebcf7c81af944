/* A painter's transform and clip. */
#include "lib/canvas/canvas_private.h"
#include "paint_private.h"

rs_painter rs_painter_make(rs_context *ctx, rs_canvas *canvas) {
    rs_painter painter = {
        .ctx = ctx,
        .canvas = canvas,
        .style = {.color = {0, 0, 0, 255}, .stroke_width = 1, .antialias = canvas->vector},
        .transformed = canvas->vector,
        .transform = rs_matrix_identity(3),
        .bounds = rs_canvas_box(canvas),
    };
    if (canvas->vector) {
        painter.transform.at[0][0] = painter.transform.at[1][1] = canvas->scale;
        painter.transform.at[0][2] = painter.transform.at[1][2] = rs_div(rs_int(-1), rs_int(2));
    }
    return painter;
}

void rs_painter_set_finish(const rs_painter *painter, const rs_finish *finish) {
    painter->canvas->finish = *finish;
}

const rs_finish *rs_painter_finish(const rs_painter *painter) {
    return &painter->canvas->finish;
}

rs_painter rs_painter_for_fill(const rs_painter *painter) {
    rs_painter filler = *painter;
    filler.style.color = painter->style.fill;
    filler.filling = true;
    return filler;
}

rs_fill_rule rs_painter_rule(const rs_painter *painter) {
    return painter->canvas->vector ? RS_FILL_NONZERO : RS_FILL_EVEN_ODD;
}

bool rs_painter_transform(rs_painter *painter, const rs_matrix *m) {
    if (m->size != 3 || !rs_matrix_is_affine(m)) {
        return rs_fail(
            painter->ctx, RS_BAD_ARGUMENT, "transform",
            "a picture's transform must be 2D and affine: a 3×3 matrix whose last row is 0, 0, 1");
    }
    painter->transform = rs_matrix_product(&painter->transform, m);
    painter->transformed = !rs_matrix_is_identity(&painter->transform);
    for (int i = 0; i < 6; i++) {
        if (!rs_is_finite(painter->transform.at[i / 3][i % 3])) {
            return rs_fail(painter->ctx, RS_BAD_ARGUMENT, "transform",
                           "its numbers grow too large to hold");
        }
    }
    return rs_work(painter->ctx, 64);
}

bool rs_painter_translate(rs_painter *painter, rs_point by) {
    rs_matrix move = rs_matrix_identity(3);
    move.at[0][2] = by.x;
    move.at[1][2] = by.y;
    return rs_painter_transform(painter, &move);
}

rs_point rs_painter_map(const rs_painter *painter, rs_point point) {
    return painter->transformed ? rs_matrix_apply(&painter->transform, point).point : point;
}

rs_pixel rs_painter_pixel(const rs_painter *painter, rs_point point) {
    return rs_point_pixel(rs_painter_map(painter, point));
}

bool rs_painter_is_plain(const rs_painter *painter) {
    const rs_style *style = &painter->style;
    return style->stroke_width > 0 && style->stroke_width <= 1 && !style->dash_count &&
           !style->antialias && !painter->canvas->vector;
}

rs_span rs_painter_visible(const rs_painter *painter, rs_span span) {
    const rs_box *bounds = &painter->bounds;
    if (span.y < bounds->ymin || span.y > bounds->ymax) {
        return (rs_span){span.y, 0, -1};
    }
    rs_span open = painter->rows ? painter->rows[span.y - bounds->ymin]
                                 : (rs_span){span.y, bounds->xmin, bounds->xmax};
    return (rs_span){span.y, rs_most(span.first, open.first), rs_least(span.last, open.last)};
}

bool rs_painter_narrow(rs_painter *painter, rs_box box) {
    box = rs_box_overlap(box, painter->bounds);
    box = rs_box_is_empty(&box) ? RS_NO_BOX : box;
    size_t height = painter->rows ? (size_t)(box.ymax - box.ymin + 1) : 0;
    rs_span *rows = height ? rs_alloc_uncleared(painter->ctx, height, sizeof *rows) : NULL;
    if (height && !(rows && rs_work(painter->ctx, height))) {
        return false;
    }
    for (size_t i = 0; i < height; i++) {
        rows[i] = rs_painter_visible(painter, (rs_span){box.ymin + (int64_t)i, box.xmin, box.xmax});
    }
    painter->bounds = box;
    painter->rows = rows;
    return true;
}

static void open_row_to(rs_span *row, rs_num x) {
    row->first = rs_least(row->first, rs_ceil(x));
    row->last = rs_most(row->last, rs_floor(x));
}

/* A convex window meets a row from its leftmost crossing to its rightmost. */
static bool open_rows(rs_context *ctx, rs_span *rows, const rs_box *bounds, rs_point a,
                      rs_point b) {
    int64_t first = rs_most(bounds->ymin, rs_ceil(rs_min(a.y, b.y)));
    int64_t last = rs_least(bounds->ymax, rs_floor(rs_max(a.y, b.y)));
    for (int64_t y = first; y <= last && rs_work(ctx, 16); y++) {
        rs_span *row = &rows[y - bounds->ymin];
        if (rs_equal(a.y, b.y)) {
            open_row_to(row, a.x);
            open_row_to(row, b.x);
        } else {
            open_row_to(row, rs_lerp(a.x, b.x, rs_div(rs_sub(rs_int(y), a.y), rs_sub(b.y, a.y))));
        }
    }
    return rs_ok(ctx);
}

static bool clip_rows(rs_painter *painter, const rs_point *corners, size_t count, rs_box bounds) {
    size_t height = (size_t)(bounds.ymax - bounds.ymin + 1);
    rs_span *rows = rs_alloc_uncleared(painter->ctx, height, sizeof *rows);
    if (!rows) {
        return false;
    }
    for (size_t i = 0; i < height; i++) {
        rows[i] = (rs_span){bounds.ymin + (int64_t)i, INT64_MAX, INT64_MIN};
    }
    for (size_t i = 0; i < count; i++) {
        if (!open_rows(painter->ctx, rows, &bounds, corners[i], corners[(i + 1) % count])) {
            return false;
        }
    }
    for (size_t i = 0; i < height; i++) {
        rows[i] = rs_painter_visible(painter, rows[i]);
    }
    painter->rows = rows;
    return true;
}

bool rs_place_window(const rs_painter *painter, const rs_window *window, rs_placed_window *placed) {
    size_t count = window->corners.count;
    rs_point *corners = rs_alloc(painter->ctx, count, sizeof *corners);
    if (!corners) {
        return false;
    }
    rs_box box = {INT64_MAX, INT64_MAX, INT64_MIN, INT64_MIN};
    bool upright = true;
    for (size_t i = 0; i < count; i++) {
        if (!rs_work(painter->ctx, 32)) {
            return false;
        }
        rs_point at = corners[i] = rs_painter_map(painter, window->corners.items[i]);
        box = (rs_box){rs_least(box.xmin, rs_ceil(at.x)), rs_least(box.ymin, rs_ceil(at.y)),
                       rs_most(box.xmax, rs_floor(at.x)), rs_most(box.ymax, rs_floor(at.y))};
    }
    for (size_t i = 0; i < count; i++) {
        rs_point next = corners[(i + 1) % count];
        upright = upright && (rs_equal(corners[i].x, next.x) || rs_equal(corners[i].y, next.y));
    }
    *placed = (rs_placed_window){corners, count, box, upright};
    return true;
}

bool rs_painter_clip_placed(rs_painter *painter, const rs_placed_window *window) {
    rs_box box = rs_box_overlap(window->box, painter->bounds);
    if (window->upright || rs_box_is_empty(&box)) {
        return rs_painter_narrow(painter, box);
    }
    if (!clip_rows(painter, window->corners, window->count, box)) {
        return false;
    }
    painter->bounds = box;
    return true;
}

bool rs_painter_clip(rs_painter *painter, const rs_window *window) {
    rs_placed_window placed;
    return rs_place_window(painter, window, &placed) && rs_painter_clip_placed(painter, &placed);
}

static bool restore_span(rs_canvas *canvas, const rs_canvas *before, rs_span span) {
    for (int64_t x = span.first, last = 0; x <= span.last; x = last + 1) {
        last = rs_canvas_run_end(before, x, span.y, span.last);
        if (!rs_canvas_set_box(canvas, (rs_box){x, span.y, last, span.y},
                               rs_canvas_get(before, x, span.y))) {
            return false;
        }
    }
    return true;
}

bool rs_painter_restore_hidden(const rs_painter *painter, const rs_canvas *before) {
    rs_box box = rs_box_overlap(rs_canvas_box(painter->canvas), rs_canvas_box(before));
    for (int64_t y = 0; y <= box.ymax; y++) {
        rs_span shown = rs_painter_visible(painter, (rs_span){y, 0, box.xmax});
        shown = shown.first <= shown.last ? shown : (rs_span){y, 0, -1};
        if (!restore_span(painter->canvas, before, (rs_span){y, 0, shown.first - 1}) ||
            !restore_span(painter->canvas, before, (rs_span){y, shown.last + 1, box.xmax})) {
            return false;
        }
    }
    return true;
}
