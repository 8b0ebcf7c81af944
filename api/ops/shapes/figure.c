/* Points, markers, polylines, polygons and rectangles. A step is one edge or one marker. */
#include "api/ops/shapes/shapes.h"
#include "api/ops/shared/path_figure.h"
#include "api/ops/shared/walk_figure.h"

static rs_value corners_of(const api_figure *figure, rs_point rectangle[4]) {
    if (!api_op_is(figure, "rectangle")) {
        return api_arg(figure, api_op_is(figure, "point") ? "point" : "points");
    }
    rs_point from = rectangle[0] = api_point_in(api_arg(figure, "from"), 0);
    rs_point to = rectangle[2] = api_point_in(api_arg(figure, "to"), 0);
    rectangle[1] = (rs_point){.x = to.x, .y = from.y};
    rectangle[3] = (rs_point){.x = from.x, .y = to.y};
    return rs_value_points(rectangle, 4, false);
}

/* A step may add no pixel; then the latest that did says how many are set. */
static size_t count_set(const api_figure *figure) {
    int64_t step = figure->step;
    while (api_has(api_row_at(figure, step - 1)) &&
           api_count_of(api_part(api_row_at(figure, step), "pixels")) == 0) {
        step--;
    }
    return api_count_set(figure, api_part(api_row_at(figure, step), "pixels"));
}

static const char *title_of(const api_figure *figure, rs_value corners) {
    const char *name = figure->call.op->name;
    if (api_op_is(figure, "point")) {
        return api_say(figure, "The pixel at %s", api_say_value(figure, corners));
    }
    if (api_op_is(figure, "marker")) {
        return api_say(figure, "Markers: %s of radius %s",
                       api_say_value(figure, api_arg(figure, "shape")),
                       api_say_value(figure, api_arg(figure, "radius")));
    }
    if (api_op_is(figure, "rectangle")) {
        return api_say(figure, "Rectangle from %s to %s",
                       api_say_value(figure, api_arg(figure, "from")),
                       api_say_value(figure, api_arg(figure, "to")));
    }
    return api_say(figure, "%s %s through %s", api_say_algorithm(figure), name,
                   api_say_count(figure, corners.count, "point"));
}

static void draw_true_outline(api_figure *figure, api_plot *plot, rs_value corners) {
    rs_path path = {.ctx = figure->job->ctx};
    rs_value radius = api_arg(figure, "radius");
    if (api_number_in(radius, 0) == 0) {
        api_plot_path(plot, api_spots_in(figure, corners), !api_op_is(figure, "polyline"),
                      api_shape_pen(plot));
    } else if (api_rounded_path(&(api_rounded){corners.points[0], corners.points[2], radius.number},
                                &path)) {
        api_plot_contours(plot, &path, api_shape_pen(plot));
    }
}

static bool is_outline(const api_figure *figure) {
    return !api_op_is(figure, "point") && !api_op_is(figure, "marker");
}

static api_heading head_outline(const api_figure *figure) {
    rs_point rectangle[4];
    return (api_heading){title_of(figure, corners_of(figure, rectangle)),
                         api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"), NULL,
                         is_outline(figure) ? "the pixels on a grid, under the true outline" : NULL,
                         api_op_is(figure, "point") ? "" : NULL};
}

static double marker_radius(const api_figure *figure) {
    return api_op_is(figure, "marker") ? api_number_in(api_arg(figure, "radius"), 0) : 0;
}

static void make_room(api_figure *figure, api_extent *extent) {
    api_widen(extent, marker_radius(figure));
}

/* As with a line, the corners are not joined. */
static api_givens pose_outline(const api_figure *figure) {
    const char *name = figure->call.op->name;
    return (api_givens){is_outline(figure)           ? api_say(figure, "Corners of a %s", name)
                        : api_op_is(figure, "point") ? "A point"
                                                     : "Places for markers",
                        {{"points"}, {"point"}, {"from"}, {"to"}},
                        .make_room = make_room};
}

static bool draw_outline(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    rs_point rectangle[4];
    rs_value corners = corners_of(figure, rectangle);
    rs_value pixels = api_outcome(figure, "pixels");
    api_plot plot = {sheet, .cells = true, .slender = true, .label_gap = marker_radius(figure)};
    api_extend_by(&plot.extent, pixels);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_plot_cells(&plot, pixels, count_set(figure), API_INK_PIXEL);
    api_add_key(sheet, API_MARK_CELL, API_INK_PIXEL, "pixels");
    if (api_has(figure->row)) {
        api_plot_cells(&plot, api_part(figure->row, "pixels"), SIZE_MAX, API_INK_FOCUS);
        api_add_key(sheet, API_MARK_CELL, API_INK_FOCUS, "this step");
    }
    api_spots spots = api_spots_in(figure, corners);
    if (is_outline(figure)) {
        draw_true_outline(figure, &plot, corners);
        api_add_key(sheet, API_MARK_LINE, API_INK_SHAPE, "true outline");
    }
    api_plot_marks(&plot, spots, API_MARK_DOT, API_INK_SHAPE);
    api_label_corners(figure, &plot, corners, "", API_INK_TEXT);
    return true;
}

const api_drawer api_outline_figure = {draw_outline, head_outline, pose_outline};
