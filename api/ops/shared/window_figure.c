/* A clipping window, its nine regions and their outcodes. */
#include "api/ops/shared/window_figure.h"
#include "raster/clip.h"

#include <math.h>

static const rs_window *window_of(const api_figure *figure) {
    return api_arg_member(figure, "window");
}

void api_extend_by_window(const api_figure *figure, api_extent *extent, bool regions) {
    const rs_window *window = window_of(figure);
    api_extend_by(extent, api_arg(figure, "window"));
    if (regions && window->upright) {
        double margin = api_extent_size(extent) * 0.08;
        api_extend(extent, api_spot_add(api_spot_of(window->min), (api_spot){1, 1, 0}, -margin));
        api_extend(extent, api_spot_add(api_spot_of(window->max), (api_spot){1, 1, 0}, margin));
    }
}

/* A rectangle's side may have no length, so its direction comes from its normal. */
static void extend_border(api_plot *plot, const rs_border_line *border, api_pen pen) {
    api_spot from = api_spot_of(border->from);
    api_spot normal = api_spot_of(border->normal);
    api_plot_endless(plot, from, api_spot_add(from, (api_spot){-normal.y, normal.x, 0}, 1), pen);
}

void api_plot_window(api_figure *figure, api_plot *plot, bool regions) {
    const rs_window *window = window_of(figure);
    for (size_t k = 0; regions && window->upright && k < 4; k++) {
        rs_border_line border = rs_window_border(window, 0, k);
        extend_border(plot, &border, API_DASHES(MUTED, 1));
    }
    api_plot_path(plot, api_spots_in(figure, api_arg(figure, "window")), true, API_PEN(TEXT, 2));
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_TEXT, "window");
}

void api_plot_window_edge(api_figure *figure, api_plot *plot, rs_value name) {
    const rs_window *window = window_of(figure);
    size_t count = window->upright ? 4 : window->corners.count;
    for (size_t k = 0; api_has(name) && k < count && rs_work(figure->job->ctx, 50); k++) {
        rs_border_line border = rs_window_border(window, 0, k);
        if (api_text_is(name, rs_border_name(&border).text)) {
            extend_border(plot, &border, API_PEN(FOCUS, 6));
            api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, "this edge");
            return;
        }
    }
}

/* Tries the region's middle, then towards its corners, for a place that hides nothing. */
static void letter_region(api_sheet *sheet, rs_box region, const char *code) {
    static const rs_xy TRIES[] = {{0.5, 0.5},   {0.25, 0.25}, {0.75, 0.75}, {0.75, 0.25},
                                  {0.25, 0.75}, {0.15, 0.5},  {0.85, 0.5}};
    api_lettering style = {sheet->medium, API_INK_MUTED, 0.5};
    rs_xy best = {0};
    double least = INFINITY;
    for (size_t i = 0; i < RS_COUNT(TRIES) && least > 0; i++) {
        rs_xy at = {(double)region.xmin + (double)(region.xmax - region.xmin) * TRIES[i].x,
                    (double)region.ymin + (double)(region.ymax - region.ymin) * TRIES[i].y};
        rs_box box = api_text_box(sheet, at, style, code);
        if (rs_box_holds(&region, box.xmin - 2, box.ymin - 2) &&
            rs_box_holds(&region, box.xmax + 2, box.ymax + 2) &&
            api_room_for_text(sheet,
                              (rs_box){box.xmin - 6, box.ymin - 3, box.xmax + 6, box.ymax + 3}) &&
            api_hidden_by(sheet, box) < least) {
            least = api_hidden_by(sheet, box);
            best = at;
        }
    }
    if (!isinf(least)) {
        api_put_text(sheet, best, style, code);
    }
}

/* A given point's label has its region's code already; but on a border, it may stand in another. */
static bool holds_given_point(const api_figure *figure, unsigned code) {
    static const char *const FIELDS[] = {"point", "from", "to"};
    const rs_window *window = window_of(figure);
    for (size_t i = 0; i < RS_COUNT(FIELDS); i++) {
        rs_value field = api_arg(figure, FIELDS[i]);
        rs_point point = api_point_in(field, 0);
        bool on_border = rs_equal(point.x, window->min.x) || rs_equal(point.x, window->max.x) ||
                         rs_equal(point.y, window->min.y) || rs_equal(point.y, window->max.y);
        if (api_has(field) && !on_border && rs_outcode(window, point) == code) {
            return true;
        }
    }
    return false;
}

void api_plot_outcodes(api_figure *figure, api_plot *plot) {
    static const unsigned COLUMNS[] = {1U << RS_SIDE_LEFT, 0, 1U << RS_SIDE_RIGHT};
    static const unsigned ROWS[] = {1U << RS_SIDE_TOP, 0, 1U << RS_SIDE_BOTTOM};
    const rs_window *window = window_of(figure);
    rs_bits bits = api_text_is(api_arg(figure, "bits"), "LRBT") ? RS_BITS_LRBT : RS_BITS_TBRL;
    rs_xy low = api_plot_place(plot, api_spot_of(window->min));
    rs_xy high = api_plot_place(plot, api_spot_of(window->max));
    const int64_t x[] = {plot->box.xmin, api_snap(low.x), api_snap(high.x), plot->box.xmax};
    const int64_t y[] = {plot->box.ymin, api_snap(high.y), api_snap(low.y), plot->box.ymax};
    api_place_labels(plot->sheet);
    for (size_t i = 0; window->upright && i < 9; i++) {
        rs_box region = {x[i % 3], y[i / 3], x[i % 3 + 1], y[i / 3 + 1]};
        unsigned code = COLUMNS[i % 3] | ROWS[i / 3];
        if (!holds_given_point(figure, code)) {
            letter_region(plot->sheet, rs_box_overlap(region, plot->box),
                          rs_outcode_text(code, bits).text);
        }
    }
}
