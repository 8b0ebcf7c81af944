/* A path over its pixels, with its curves' controls. A step is one segment. */
#include "api/ops/path/path.h"
#include "api/ops/shared/path_figure.h"

#include <string.h>

/* With more segments than this, only the present step shows its controls. */
enum { CONTROLLED_MAX = 40 };
enum { QUOTED_MAX = 200 };

typedef struct segments {
    rs_path_segment *items;
    size_t count, capacity;
} segments;

static bool read_segments(rs_context *ctx, const char *text, segments *all) {
    rs_path_reader reader = {ctx, text, strlen(text), RS_COORDINATE_MAX};
    while (rs_path_read(&reader)) {
        if (!RS_PUSH(ctx, all, reader.segment)) {
            return false;
        }
    }
    return rs_ok(ctx);
}

static size_t controls_of(const rs_path_segment *segment) {
    return segment->command == 'C' ? 2 : segment->command == 'Q';
}

static void draw_controls(api_plot *plot, const rs_path_segment *segment) {
    size_t count = controls_of(segment);
    if (count == 0) {
        return;
    }
    api_spot first = api_flat_spot(segment->controls[0]);
    api_spot last = api_flat_spot(segment->controls[count - 1]);
    api_plot_line(plot, api_flat_spot(segment->from), first, API_DASHES(GUIDE, 1.2));
    api_plot_line(plot, api_flat_spot(segment->to), last, API_DASHES(GUIDE, 1.2));
    api_plot_mark(plot, first, API_MARK_RING, API_INK_GUIDE);
    api_plot_mark(plot, last, API_MARK_RING, API_INK_GUIDE);
    api_add_key(plot->sheet, API_MARK_RING, API_INK_GUIDE, "controls");
}

static void draw_step(api_figure *figure, api_plot *plot, rs_path_segment segment) {
    rs_path path = {.ctx = figure->job->ctx};
    if (segment.command == 'Z') {
        segment.command = 'L';
    }
    if (rs_path_add_segment(&path, &segment, true)) {
        api_plot_contours(plot, &path, API_PEN(TEXT, 3.5));
    }
    draw_controls(plot, &segment);
    api_plot_halo(plot, api_flat_spot(segment.to));
    api_plot_mark(plot, api_flat_spot(segment.to), API_MARK_DOT, API_INK_TEXT);
    api_label_point(figure, plot, "", api_part(figure->row, "to"), API_INK_TEXT);
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_TEXT, "this step");
}

static void draw_ends(api_figure *figure, api_plot *plot, const segments *all) {
    for (size_t i = 0; i < all->count; i++) {
        if (!api_is_stepping(figure)) {
            draw_controls(plot, &all->items[i]);
        }
        api_plot_mark(plot, api_flat_spot(all->items[i].to), API_MARK_DOT, API_INK_SHAPE);
    }
}

static bool draw_path(api_figure *figure) {
    const api_path_args *args = figure->call.args;
    api_sheet *sheet = figure->sheet;
    segments all = {0};
    if (!read_segments(figure->job->ctx, args->d.text, &all)) {
        return false;
    }
    rs_value pixels = api_outcome(figure, "pixels");
    api_plot plot = {sheet, .cells = true};
    api_extend_by(&plot.extent, pixels);
    for (size_t i = 0; i < all.count && rs_work(figure->job->ctx, 4); i++) {
        api_extend(&plot.extent, api_flat_spot(all.items[i].to));
        for (size_t k = 0; k < controls_of(&all.items[i]); k++) {
            api_extend(&plot.extent, api_flat_spot(all.items[i].controls[k]));
        }
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    if (api_given(&figure->call, "rule")) {
        api_wash_contours(&plot, &args->d.path, API_INK_SHAPE, args->rule);
    }
    if (api_is_finished(figure)) {
        api_plot_cells(&plot, pixels, SIZE_MAX, API_INK_PIXEL);
        api_add_key(sheet, API_MARK_CELL, API_INK_PIXEL, "pixels");
    }
    api_plot_contours(&plot, &args->d.path, api_shape_pen(&plot));
    api_add_key(sheet, API_MARK_LINE, API_INK_SHAPE, "true outline");
    if (all.count <= CONTROLLED_MAX) {
        draw_ends(figure, &plot, &all);
    }
    if (api_is_stepping(figure) && (size_t)figure->step < all.count) {
        draw_step(figure, &plot, all.items[figure->step]);
    }
    return true;
}

static api_heading head_path(const api_figure *figure) {
    return (api_heading){
        api_say(figure, "A path of %s", api_say_count(figure, (size_t)figure->steps, "segment")),
        api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"),
        "y points up here, and down in SVG", "the pixels on a grid, under the true outline", ""};
}

static api_givens pose_path(const api_figure *figure) {
    const api_path_args *args = figure->call.args;
    api_givens givens = {"A path to draw"};
    api_add_remark(&givens, "d",
                   api_say(figure, "“%s”", api_say_at_most(figure, args->d.text, QUOTED_MAX)));
    return givens;
}

const api_drawer api_path_figure = {draw_path, head_path, pose_path};
