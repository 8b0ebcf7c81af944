/* Filled polygons and triangles: by scan line, by complementing, or pixel by pixel. */
#include "api/ops/fill-polygon/figure.h"
#include "api/ops/fill-polygon/fill_polygon.h"
#include "api/ops/shared/walk_figure.h"

#include <math.h>

enum { EDGES_NUMBERED_MAX = 12, CROSSINGS_LABELLED_MAX = 8 };

static const rs_fill_shape *shape_of(const api_figure *figure) {
    return figure->call.args;
}

static rs_value contour_at(const rs_fill_shape *shape, size_t i) {
    const rs_points *points = i ? &shape->holes.items[i - 1] : &shape->points;
    return rs_value_points(points->items, points->count, false);
}

void api_extend_by_outlines(const api_figure *figure, api_extent *extent) {
    for (size_t i = 0; i <= shape_of(figure)->holes.count; i++) {
        api_extend_by(extent, contour_at(shape_of(figure), i));
    }
}

void api_plot_outlines(api_figure *figure, api_plot *plot, api_pen pen) {
    for (size_t i = 0; i <= shape_of(figure)->holes.count; i++) {
        api_plot_path(plot, api_spots_in(figure, contour_at(shape_of(figure), i)), true, pen);
    }
}

/* Going out to each hole and back along one line joins them all, and adds no area. */
void api_wash_outlines(api_figure *figure, api_plot *plot, rs_fill_rule rule) {
    const rs_fill_shape *shape = shape_of(figure);
    api_spots joined = {0};
    for (size_t i = 0; i <= shape->holes.count; i++) {
        rs_value points = contour_at(shape, i);
        for (size_t j = 0; j <= points.count + 1; j++) {
            api_spot spot = j > points.count ? api_spot_in(contour_at(shape, 0), 0)
                                             : api_spot_in(points, j < points.count ? j : 0);
            if (!RS_PUSH(figure->job->ctx, &joined, spot)) {
                return;
            }
        }
    }
    api_plot_wash(plot, joined, API_INK_RESULT, rule);
}

/* Edges are numbered on through the holes. */
static void light_edge(api_figure *figure, api_plot *plot, size_t edge) {
    const rs_fill_shape *shape = shape_of(figure);
    size_t i = edge;
    for (size_t contour = 0; contour <= shape->holes.count; contour++) {
        rs_value points = contour_at(shape, contour);
        if (i < points.count) {
            api_spot from = api_spot_in(points, i);
            api_spot to = api_spot_in(points, (i + 1) % points.count);
            api_plot_line(plot, from, to, API_PEN(TEXT, 3));
            /* Clear of the crossing, whose label is its x. */
            double y = api_number_in(api_part(figure->row, "y"), 0);
            double t = fabs(y - from.y) < fabs(y - to.y) ? 0.7 : 0.3;
            api_plot_label(plot, api_spot_between(from, to, t), api_extent_middle(&plot->extent),
                           API_INK_TEXT, api_say(figure, "edge %zu", edge));
            return;
        }
        i -= points.count;
    }
}

/* The result's pixels up to `last`, in reading order from the bottom. */
static void draw_spans(api_figure *figure, api_plot *plot, rs_pixel last) {
    rs_value spans = api_outcome(figure, "spans");
    rs_value colors = api_outcome(figure, "colors");
    rs_color flat = plot->sheet->inks[API_INK_PIXEL];
    size_t colored = 0;
    for (size_t i = 0; i < spans.count && spans.spans[i].y <= last.y && rs_ok(figure->job->ctx);
         i++) {
        rs_span span = spans.spans[i];
        span.last = span.y == last.y ? rs_least(span.last, last.x) : span.last;
        if (!api_has(colors) && span.first <= span.last) {
            api_plot_span(plot, span, flat);
        }
        for (; span.first <= span.last && colored < api_count_of(colors); span.first++) {
            api_plot_span(plot, (rs_span){span.y, span.first, span.first},
                          api_color_in(colors.values[colored++], flat));
        }
    }
    if (!api_has(colors)) {
        api_add_key(plot->sheet, API_MARK_CELL, API_INK_PIXEL, "filled");
    }
}

/* Replays the flips so far. Under `nonzero` they count edges, which this shows by their parity. */
static void draw_flips(api_figure *figure, api_plot *plot) {
    rs_box box = {api_snap(plot->extent.min.x) - 1, api_snap(plot->extent.min.y) - 1,
                  api_snap(plot->extent.max.x) + 1, api_snap(plot->extent.max.y) + 1};
    size_t width = (size_t)(box.xmax - box.xmin + 2);
    if (figure->step >= API_ROWS_KEPT || width * (size_t)(box.ymax - box.ymin) > (1U << 20)) {
        return;
    }
    /* A pixel is on if an odd number of these marks stand at or before it in its row. */
    bool *toggles = rs_alloc(figure->job->ctx, (size_t)(box.ymax - box.ymin + 1), width);
    for (int64_t k = 0; toggles && k <= figure->step; k++) {
        rs_value flipped = api_part(api_row_at(figure, k), "flipped");
        if (api_count_of(flipped) && rs_box_holds(&box, flipped.spans->first, flipped.spans->y) &&
            flipped.spans->last <= box.xmax) {
            bool *row = toggles + (size_t)(flipped.spans->y - box.ymin) * width;
            row[flipped.spans->first - box.xmin] ^= true;
            row[flipped.spans->last + 1 - box.xmin] ^= true;
        }
    }
    for (int64_t y = box.ymin; toggles && y <= box.ymax && rs_work(figure->job->ctx, width / 8);
         y++) {
        const bool *row = toggles + (size_t)(y - box.ymin) * width;
        bool on = false;
        for (int64_t x = box.xmin, first = 0; x <= box.xmax + 1; x++) {
            if (row[x - box.xmin] && on) {
                api_plot_span(plot, (rs_span){y, first, x - 1}, plot->sheet->inks[API_INK_PIXEL]);
            }
            on ^= row[x - box.xmin];
            first = row[x - box.xmin] ? x : first;
        }
    }
    api_add_key(plot->sheet, API_MARK_CELL, API_INK_PIXEL, "on so far");
}

static void frame_spans(api_plot *plot, rs_value spans, const char *name) {
    for (size_t i = 0; i < api_count_of(spans) && plot->scale >= 4; i++) {
        rs_span span = spans.spans[i];
        rs_box box = api_cell_box(plot, (rs_pixel){span.first, span.y});
        box.xmax = api_cell_box(plot, (rs_pixel){span.last, span.y}).xmax;
        api_frame_box(plot->sheet, box, api_scaled(plot->sheet, 4), API_INK_FOCUS);
        api_frame_box(plot->sheet, box, api_scaled(plot->sheet, 1), API_INK_TEXT);
        api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, name);
    }
}

static void draw_cells(api_figure *figure, api_plot *plot) {
    rs_value row = figure->row;
    rs_pixel at = api_row_pixel(row, (rs_pixel){0});
    if (!api_is_stepping(figure)) {
        draw_spans(figure, plot, (rs_pixel){INT64_MAX, INT64_MAX});
    } else if (api_has(api_part(row, "flipped"))) {
        draw_flips(figure, plot);
        frame_spans(plot, api_part(row, "flipped"), "just flipped");
    } else if (api_has(api_part(row, "weights"))) {
        draw_spans(figure, plot, at);
        frame_spans(plot, rs_value_spans(&(rs_span){at.y, at.x, at.x}, 1), "this pixel");
    } else {
        draw_spans(figure, plot, (rs_pixel){INT64_MAX, at.y});
        if (api_has(api_outcome(figure, "colors"))) {
            frame_spans(plot, api_part(row, "spans"), "this step");
        } else {
            api_plot_cells(plot, api_part(row, "spans"), SIZE_MAX, API_INK_FOCUS);
            api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, "this step");
        }
    }
}

static void draw_scan_line(api_figure *figure, api_plot *plot) {
    double y = api_number_in(api_part(figure->row, "y"), 0);
    rs_value x = api_part(figure->row, "x");
    rs_value active = api_part(figure->row, "active");
    rs_value crossings = x.kind == RS_VALUE_NUMBER ? rs_value_numbers(&x.number, 1)
                                                   : api_part(figure->row, "crossings");
    api_plot_endless(plot, (api_spot){plot->corner.x, y, 0}, (api_spot){plot->corner.x + 1, y, 0},
                     API_PEN(GUIDE, 2));
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE,
                api_say(figure, "scan line y = %.0f", y));
    api_add_key(plot->sheet, API_MARK_RING, API_INK_GUIDE, "crossings");
    for (size_t i = 0; i < api_count_of(crossings) && crossings.count <= CROSSINGS_LABELLED_MAX;
         i++) {
        api_plot_label(plot, (api_spot){api_number_in(crossings, i), y, 0},
                       (api_spot){api_number_in(crossings, i) + (i % 2 ? -1 : 1), y - 1, 0},
                       API_INK_GUIDE,
                       api_say(figure, "x = %s", api_say_number(figure, crossings.numbers[i])));
    }
    for (size_t i = 0; i < api_count_of(active) && active.count <= EDGES_NUMBERED_MAX; i++) {
        light_edge(figure, plot, (size_t)api_number_in(active, i));
    }
    for (size_t i = 0; api_has(api_part(figure->row, "half")) && i < 3; i++) {
        rs_value points = api_arg(figure, "points");
        double ends[] = {api_spot_in(points, i).y, api_spot_in(points, (i + 1) % 3).y};
        if (fmin(ends[0], ends[1]) <= y && y < fmax(ends[0], ends[1])) {
            light_edge(figure, plot, i);
        }
    }
    if (api_has(api_part(figure->row, "edge"))) {
        light_edge(figure, plot, (size_t)api_number_in(api_part(figure->row, "edge"), 0));
    }
    for (size_t i = 0; i < api_count_of(crossings) && i < API_ROWS_KEPT; i++) {
        api_plot_mark(plot, (api_spot){api_number_in(crossings, i), y, 0}, API_MARK_RING,
                      API_INK_GUIDE);
    }
}

static void draw_weights(api_figure *figure, api_plot *plot) {
    api_spot at = api_spot_of(api_row_point(figure->row));
    for (size_t i = 0; i < 3; i++) {
        api_plot_line(plot, at, api_spot_in(api_arg(figure, "points"), i), API_DASHES(TEXT, 1.2));
    }
    api_plot_mark(plot, at, API_MARK_RING, API_INK_TEXT);
    /* As a label it would often lie on the coloured pixels. */
    api_add_key(
        plot->sheet, API_MARK_RING, API_INK_TEXT,
        api_say(figure, "α, β, γ = %s", api_say_value(figure, api_part(figure->row, "weights"))));
    for (size_t i = 0; i < 3; i++) {
        static const char *const WEIGHTS[] = {"α = 1", "β = 1", "γ = 1"};
        api_spot corner = api_spot_in(api_arg(figure, "points"), i);
        if (corner.x != at.x || corner.y != at.y) {
            api_plot_label(plot, corner, api_extent_middle(&plot->extent), API_INK_SHAPE,
                           WEIGHTS[i]);
        }
    }
}

static api_heading head_fill(const api_figure *figure) {
    rs_value spans = api_outcome(figure, "spans");
    rs_value rule = api_arg(figure, "rule");
    size_t area = 0;
    for (size_t i = 0; i < spans.count; i++) {
        rs_span span = spans.spans[i];
        /* Closed spans may share an end. */
        bool shares = i && spans.spans[i - 1].y == span.y && spans.spans[i - 1].last >= span.first;
        area += (size_t)(span.last - span.first + !shares);
    }
    return (api_heading){
        api_say(figure, "%s fill of a %s", api_say_algorithm(figure),
                api_has(rule) ? "polygon" : "triangle"),
        api_say(figure, "%s in %s", api_say_count(figure, area, "pixel"),
                api_say_count(figure, spans.count, "span")),
        api_say_both(figure,
                     api_say(figure, "%s spans", api_say_value(figure, api_arg(figure, "span"))),
                     api_has(rule) ? api_say(figure, "%s rule", rule.text) : NULL),
        api_has(api_outcome(figure, "colors")) ? "the pixels in their colours, under the outline"
                                               : "the pixels on a grid, under the outline",
        spans.count ? api_say(figure, "The spans are x = %s.", api_say_some(figure, spans)) : ""};
}

static void add_holes(api_figure *figure, api_plot *plot) {
    for (size_t i = 1; i <= shape_of(figure)->holes.count; i++) {
        api_plot_path(plot, api_spots_in(figure, contour_at(shape_of(figure), i)), true,
                      API_PEN(RESULT, 2));
    }
}

static void extend_by_holes(api_figure *figure, api_extent *extent) {
    api_extend_by_outlines(figure, extent);
}

api_givens api_outline_givens(const api_figure *figure, const char *title) {
    api_givens givens = {title,
                         {{"points", "corners"}, {"point", "P"}},
                         API_AS_SHAPE,
                         .extend = extend_by_holes,
                         .add = add_holes};
    if (shape_of(figure)->holes.count) {
        api_add_remark(&givens, "holes", api_say(figure, "%zu", shape_of(figure)->holes.count));
    }
    return givens;
}

static api_givens pose_fill(const api_figure *figure) {
    if (!api_op_is(figure, "triangle")) {
        return api_outline_givens(figure, "A polygon to fill");
    }
    api_givens givens = api_outline_givens(figure, "A triangle to fill");
    const rs_color *colors = ((const api_triangle_args *)figure->call.args)->triangle.colors;
    if (colors) {
        api_add_remark(&givens, "colours",
                       api_say(figure, "%s, %s and %s", rs_color_text(colors[0]).text,
                               rs_color_text(colors[1]).text, rs_color_text(colors[2]).text));
    }
    return givens;
}

static bool draw_polygon_fill(api_figure *figure) {
    rs_value points = api_arg(figure, "points");
    api_plot plot = {figure->sheet, .cells = true};
    api_extend_by_outlines(figure, &plot.extent);
    rs_value fence = api_arg(figure, "fence");
    if (api_has(fence)) {
        api_extend(&plot.extent, (api_spot){api_number_in(fence, 0), plot.extent.min.y, 0});
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    draw_cells(figure, &plot);
    api_plot_outlines(figure, &plot, api_shape_pen(&plot));
    api_add_key(plot.sheet, API_MARK_LINE, API_INK_SHAPE, "outline");
    if (api_has(fence)) {
        double x = api_number_in(fence, 0) - 0.5;
        api_plot_endless(&plot, (api_spot){x, plot.corner.y, 0},
                         (api_spot){x, plot.corner.y + 1, 0}, API_DASHES(TEXT, 2));
        api_add_key(plot.sheet, API_MARK_DASHES, API_INK_TEXT, "fence");
    }
    api_plot_marks(&plot, api_spots_in(figure, points), API_MARK_DOT, API_INK_SHAPE);
    if (!api_is_stepping(figure)) {
        api_label_corners(figure, &plot, points, "", API_INK_TEXT);
    } else if (api_has(api_part(figure->row, "weights"))) {
        draw_weights(figure, &plot);
    } else {
        draw_scan_line(figure, &plot);
    }
    return true;
}

const api_drawer api_polygon_fill_figure = {draw_polygon_fill, head_fill, pose_fill};
