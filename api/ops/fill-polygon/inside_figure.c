/* The inside test: a ray from the point, and the edges that it crosses. */
#include "api/ops/fill-polygon/figure.h"
#include "api/ops/fill-polygon/fill_polygon.h"

enum { CROSSINGS_LABELLED_MAX = 12 };

/* A bare count beside a corner's label would read as a coordinate. */
static const char *const ORDINALS[] = {"th", "st", "nd", "rd"};

static void draw_crossings(api_figure *figure, api_plot *plot, api_spot point) {
    bool winding = api_algorithm_is(figure, "winding");
    int64_t last = api_is_stepping(figure) ? figure->step : figure->steps - 1;
    size_t count = 0;
    for (size_t i = 0; i < figure->rows.count && figure->rows.items[i].step <= last; i++) {
        rs_value row = figure->rows.items[i].cells;
        double change = api_number_in(api_part(row, "change"), 0);
        api_spot at = {api_number_in(api_part(row, "x"), 0), point.y, 0};
        if (change == 0) {
            continue;
        }
        api_plot_mark(plot, at, API_MARK_RING, API_INK_GUIDE);
        if (++count <= CROSSINGS_LABELLED_MAX) {
            api_plot_label(plot, at, api_spot_add(at, (api_spot){-1, -1, 0}, 1), API_INK_GUIDE,
                           winding
                               ? api_say(figure, "%+.0f", change)
                               : api_say(figure, "%zu%s", count, ORDINALS[count < 4 ? count : 0]));
        }
    }
    api_add_key(plot->sheet, API_MARK_RING, API_INK_GUIDE, "crossings");
}

static bool draw_inside(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    rs_value points = api_arg(figure, "points");
    rs_value point = api_arg(figure, "point");
    bool winding = api_algorithm_is(figure, "winding");
    api_plot plot = {sheet};
    api_extend_by_outlines(figure, &plot.extent);
    api_extend_by(&plot.extent, point);
    if (!api_plot_open(&plot)) {
        return false;
    }
    if (api_is_finished(figure)) {
        api_wash_outlines(figure, &plot, winding ? RS_FILL_NONZERO : RS_FILL_EVEN_ODD);
    }
    if (api_is_stepping(figure)) {
        api_plot_line(&plot, api_spot_in(api_part(figure->row, "from"), 0),
                      api_spot_in(api_part(figure->row, "to"), 0), API_PEN(FOCUS, 8));
        api_add_key(sheet, API_MARK_CELL, API_INK_FOCUS, "this edge");
    }
    api_plot_outlines(figure, &plot, API_PEN(RESULT, 2));
    for (size_t i = 0; winding && points.count <= CROSSINGS_LABELLED_MAX && i < points.count; i++) {
        api_spot from = api_spot_in(points, i);
        api_spot to = api_spot_in(points, (i + 1) % points.count);
        api_plot_arrow(&plot, from, api_spot_between(from, to, 0.22), API_PEN(RESULT, 2));
    }
    api_spot at = api_spot_in(point, 0);
    api_plot_arrow(&plot, at, (api_spot){api_plot_view(&plot).max.x, at.y, 0}, API_PEN(GUIDE, 2));
    api_add_key(sheet, API_MARK_LINE, API_INK_RESULT, "polygon");
    api_add_key(sheet, API_MARK_LINE, API_INK_GUIDE, "ray");
    api_plot_mark(&plot, at, API_MARK_DOT, API_INK_SHAPE);
    api_label_point(figure, &plot, "P", point, API_INK_SHAPE);
    draw_crossings(figure, &plot, at);
    api_label_corners(figure, &plot, points, "", API_INK_MUTED);
    return true;
}

static api_heading head_inside(const api_figure *figure) {
    rs_value count = api_outcome(figure, "count");
    const char *point = api_say_value(figure, api_arg(figure, "point"));
    bool winding = api_algorithm_is(figure, "winding");
    return (api_heading){
        api_is_finished(figure)
            ? api_say(figure, "%s is %s the polygon", point,
                      api_outcome(figure, "inside").truth ? "inside" : "outside")
            : api_say(figure, "Whether %s is in the polygon", point),
        api_say_both(figure,
                     winding ? api_say(figure, "Winding number %s", api_say_value(figure, count))
                             : api_say_count(figure, (size_t)api_number_in(count, 0), "crossing"),
                     api_outcome(figure, "on_border").truth ? "the point is on the border" : NULL),
        api_say(figure, "%s rule · the polygon is %s", winding ? "nonzero" : "even-odd",
                api_say_value(figure, api_outcome(figure, "class"))),
        "a ray from the point to the right, with a ring where it crosses an edge", ""};
}

static api_givens pose_inside(const api_figure *figure) {
    return api_outline_givens(figure, "A point and a polygon");
}

const api_drawer api_inside_figure = {draw_inside, head_inside, pose_inside};
