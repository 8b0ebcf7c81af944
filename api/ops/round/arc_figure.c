#include "api/ops/round/round.h"
#include "api/ops/shared/walk_figure.h"
#include "raster/arc.h"

#include <stdlib.h>

/* The midpoint arc grows in all its octants at once. */
static void draw_pixels(api_figure *figure, api_plot *plot, rs_pixel center) {
    rs_value pixels = api_outcome(figure, "pixels");
    rs_pixel last = api_row_pixel(figure->row, center);
    if (!api_has(api_part(figure->row, "mirrors"))) {
        api_plot_cells(plot, pixels, api_count_set(figure, rs_value_pixel(&last)), API_INK_PIXEL);
        return;
    }
    for (size_t i = 0; i < pixels.count && rs_work(figure->job->ctx, 1); i++) {
        rs_pixel at = pixels.pixels[i];
        if (rs_least(llabs(at.x - center.x), llabs(at.y - center.y)) < last.x - center.x) {
            api_plot_cell(plot, at, API_INK_PIXEL);
        }
    }
    api_plot_cells(plot, api_part(figure->row, "mirrors"), SIZE_MAX, API_INK_FOCUS);
}

static bool draw_arc(api_figure *figure) {
    static const rs_pixel MOVES[] = {{1, 0}, {1, -1}};
    api_sheet *sheet = figure->sheet;
    rs_value pixels = api_outcome(figure, "pixels");
    rs_value angles[] = {api_arg(figure, "start"), api_arg(figure, "end")};
    rs_pixel center = rs_point_pixel(api_point_in(api_arg(figure, "center"), 0));
    api_spot middle = api_spot_at(center);
    double r = api_number_in(api_arg(figure, "radius"), 0);
    double sweep =
        rs_double(rs_arc_sweep(&(rs_arc){.start = angles[0].number, .end = angles[1].number}));
    bool octant = sheet->captioned && api_algorithm_is(figure, "midpoint");
    api_plot plot = {sheet, .cells = true, .slender = true};
    api_extend_by(&plot.extent, pixels);
    api_extend(&plot.extent, middle);
    api_extend(&plot.extent, api_spot_add(middle, (api_spot){r * 0.71, r, 0}, octant));
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_add_key(sheet, API_MARK_CELL, API_INK_PIXEL, "pixels");
    api_add_key(sheet, API_MARK_LINE, API_INK_SHAPE, "true arc");
    draw_pixels(figure, &plot, center);
    if (api_is_stepping(figure)) {
        api_plot_candidates(figure, &plot, center, MOVES);
    }
    api_spot u = {r, 0, 0};
    api_spot v = {0, r, 0};
    if (octant) {
        api_plot_path(&plot, api_arc_spots(&plot, middle, u, v, 45, 45), false,
                      API_DASHES(SHAPE, 1));
    }
    api_spots curve = api_arc_spots(&plot, middle, u, v, api_number_in(angles[0], 0), sweep);
    api_plot_path(&plot, curve, false, api_shape_pen(&plot));
    api_plot_decision(figure, &plot, center, MOVES);
    for (size_t i = 0; i < 2 && curve.count; i++) {
        api_spot end = curve.items[i * (curve.count - 1)];
        api_plot_line(&plot, middle, end, API_DASHES(MUTED, 1.2));
        api_plot_mark(&plot, end, API_MARK_DOT, API_INK_SHAPE);
        api_plot_label(&plot, end, middle, API_INK_TEXT,
                       api_say(figure, "%s°", api_say_value(figure, angles[i])));
    }
    api_plot_mark(&plot, middle, API_MARK_CROSS, API_INK_SHAPE);
    api_label_point(figure, &plot, "", api_arg(figure, "center"), API_INK_TEXT);
    return true;
}

static api_heading head_arc(const api_figure *figure) {
    return (api_heading){
        api_say(figure, "%s arc of radius %s from %s° to %s°", api_say_algorithm(figure),
                api_say_value(figure, api_arg(figure, "radius")),
                api_say_value(figure, api_arg(figure, "start")),
                api_say_value(figure, api_arg(figure, "end"))),
        api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"),
        api_say_offset(figure, "center"), "the pixels on a grid, under the true arc"};
}

static void make_room(api_figure *figure, api_extent *extent) {
    api_widen(extent, api_number_in(api_arg(figure, "radius"), 0));
}

static api_givens pose_arc(const api_figure *figure) {
    return (api_givens){api_say(figure, "An arc to draw from %s° to %s°",
                                api_say_value(figure, api_arg(figure, "start")),
                                api_say_value(figure, api_arg(figure, "end"))),
                        {{"center", "centre"}},
                        .unsaid = "start end",
                        .make_room = make_room};
}

const api_drawer api_arc_figure = {draw_arc, head_arc, pose_arc};
