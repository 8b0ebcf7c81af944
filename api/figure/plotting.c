/* What several families draw alike. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"

#include <math.h>
#include <string.h>

enum { NAMED_MAX = 26 };

api_spots api_spots_in(const api_figure *figure, rs_value value) {
    return api_spots_of(figure->job->ctx, value);
}

rs_point api_row_point(rs_value row) {
    rs_value x = api_part(row, "x");
    rs_value y = api_part(row, "y");
    return x.kind == RS_VALUE_NUMBER && y.kind == RS_VALUE_NUMBER
               ? (rs_point){.x = x.number, .y = y.number}
               : (rs_point){0};
}

void api_label_point(api_figure *figure, api_plot *plot, const char *name, rs_value point,
                     api_ink ink) {
    const char *place = api_say_point(figure, api_point_in(point, 0), point.spatial);
    api_plot_label(plot, api_spot_in(point, 0), api_extent_middle(&plot->extent), ink,
                   api_say(figure, "%s%s%s", name, name[0] ? " " : "", place));
}

void api_label_corners_as(api_figure *figure, api_plot *plot, rs_value points, rs_value named,
                          const char *suffix, api_ink ink) {
    size_t count = api_count_of(points);
    api_extent own = {0};
    api_extend_by(&own, points);
    for (size_t i = 0; count <= NAMED_MAX && i < count; i++) {
        const char *text = api_say_corner(figure, i, suffix);
        if (api_has(named) && count <= API_WITH_COORDINATES_MAX / (named.spatial ? 2 : 1)) {
            text = api_say(figure, "%s %s", text,
                           api_say_point(figure, api_point_in(named, i), named.spatial));
        }
        api_plot_label(plot, api_spot_in(points, i), api_extent_middle(&own), ink, text);
    }
}

void api_label_corners(api_figure *figure, api_plot *plot, rs_value points, const char *suffix,
                       api_ink ink) {
    api_label_corners_as(figure, plot, points, points, suffix, ink);
}

void api_plot_shape(api_figure *figure, api_plot *plot, rs_value points, api_pen pen,
                    api_mark_shape mark) {
    api_spots spots = api_spots_in(figure, points);
    if (!api_plot_solid(figure, plot, points, pen)) {
        if (!pen.dashed) {
            api_plot_wash(plot, spots, pen.ink, RS_FILL_EVEN_ODD);
        }
        api_plot_path(plot, spots, true, pen);
    }
    api_plot_marks(plot, spots, mark, pen.ink);
}

void api_widen(api_extent *extent, double margin) {
    api_spot out = {1, 1, extent->spatial};
    api_extend(extent, api_spot_add(extent->min, out, -margin));
    api_extend(extent, api_spot_add(extent->max, out, margin));
}

void api_extend_to_plane(api_extent *extent, const rs_plane *plane) {
    api_spot normal = api_spot_resize(api_spot_of(plane->normal), 1);
    api_spot middle = api_extent_middle(extent);
    api_spot to_plane = api_spot_add(api_spot_of(plane->point), middle, -1);
    api_spot foot = api_spot_add(middle, normal, api_spot_dot(to_plane, normal));
    api_extend(extent, foot);
    double reach = api_extent_size(extent) > 0 ? api_extent_size(extent) * 0.4 : 1;
    api_extend(extent, api_spot_add(foot, (api_spot){1, 1, 1}, -reach));
    api_extend(extent, api_spot_add(foot, (api_spot){1, 1, 1}, reach));
}

void api_plot_given_plane(api_plot *plot, const rs_plane *plane) {
    api_plot_plane(plot, api_spot_of(plane->point), api_spot_of(plane->normal), API_INK_GUIDE);
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, "plane");
}

void api_plot_drop(api_plot *plot, api_spot spot) {
    if (plot->extent.spatial) {
        api_spot foot = {spot.x, plot->extent.min.y, spot.z};
        api_plot_line(plot, spot, foot, API_DASHES(AXIS, 1));
        api_put_mark(plot->sheet, api_plot_place(plot, foot), API_MARK_DOT, 2, API_INK_AXIS);
    }
}

rs_color api_color_in(rs_value text, rs_color otherwise) {
    rs_color color;
    return text.kind == RS_VALUE_TEXT && rs_color_parse(text.text, strlen(text.text), &color)
               ? color
               : otherwise;
}

api_pen api_shape_pen(const api_plot *plot) {
    return API_PEN(SHAPE, plot->scale >= 10 * plot->sheet->unit ? 2 : 1);
}

rs_value api_rerun(api_figure *figure, const api_call *call, const char *key) {
    api_result result = {0};
    return figure->options.show == API_SHOW_ALL &&
                   call->op->run(figure->job->ctx, call, NULL, &result)
               ? api_part(rs_value_record(result.cells, result.count), key)
               : rs_value_none();
}

void *api_copy_call(api_figure *figure, const char *field, api_call *copy) {
    const char *member = api_arg_member(figure, field);
    *copy = figure->call;
    copy->args = rs_copy(figure->job->ctx, copy->args, 1, copy->op->args_size);
    return member && copy->args ? (char *)copy->args + (member - (const char *)figure->call.args)
                                : NULL;
}

void api_plot_angle(api_plot *plot, api_spot vertex, api_spot u, api_spot v, const char *text) {
    double lengths = sqrt(api_spot_dot(u, u) * api_spot_dot(v, v));
    api_spot across = api_spot_add(v, u, -api_spot_dot(u, v) / api_spot_dot(u, u));
    if (!(api_spot_dot(across, across) > 1e-12 * api_spot_dot(v, v))) {
        return;
    }
    double shorter = sqrt(fmin(api_spot_dot(u, u), api_spot_dot(v, v)));
    double radius = fmin(0.4 * shorter, 70 * plot->sheet->unit / plot->scale);
    double angle = acos(fmax(fmin(api_spot_dot(u, v) / lengths, 1), -1)) * API_DEGREES_PER_RADIAN;
    api_spots arc = api_arc_spots(plot, vertex, api_spot_resize(u, radius),
                                  api_spot_resize(across, radius), 0, angle);
    api_plot_path(plot, arc, false, API_PEN(SHAPE, 1.6));
    if (arc.count) {
        api_plot_label(plot, arc.items[arc.count / 2], vertex, API_INK_SHAPE, text);
    }
}
