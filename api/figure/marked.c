/* An answer over the right one. What is missing is a ring, and what is extra a cross. */
#include "api/figure/marked.h"
#include "api/figure/drawer.h"

#include <math.h>
#include <string.h>

enum { MOST_MARKS = 4000, MOST_LABELS = 8, MOST_LINES_NAMED = 4 };

static rs_value pixels_of(rs_pixel_list list) {
    return rs_value_pixels(list.items, list.count);
}

/* A mark keeps a size at which its shape shows, however small the cells are. Those that would
 * cover the one before are left out. */
static void mark_cells(api_plot *plot, rs_pixel_list list, api_mark_shape shape, api_ink ink) {
    double radius = fmin(fmax(plot->scale / plot->sheet->unit * 0.27, 3.6), 11);
    size_t stride = list.count / MOST_MARKS + 1;
    rs_xy last = {-100, -100};
    for (size_t i = 0; i < list.count && rs_ok(plot->sheet->ctx); i += stride) {
        rs_xy at = api_plot_place(plot, api_spot_at(list.items[i]));
        if (hypot(at.x - last.x, at.y - last.y) > 2 * radius * plot->sheet->unit) {
            api_put_mark(plot->sheet, at, shape, radius, ink);
            last = at;
        }
    }
}

static void add_counted_key(api_figure *figure, api_mark_shape shape, api_ink ink, size_t count,
                            const char *what) {
    api_add_key(figure->sheet, shape, ink, api_say(figure, "%s: %zu", what, count));
}

static bool draw_pixels(api_figure *figure, const api_overlay *overlay) {
    api_plot plot = {figure->sheet, .cells = true};
    api_extend_by(&plot.extent, pixels_of(overlay->right));
    api_extend_by(&plot.extent, pixels_of(overlay->missing));
    api_extend_by(&plot.extent, pixels_of(overlay->extra));
    plot.slender =
        (double)(overlay->right.count + overlay->missing.count) < 8 * api_extent_size(&plot.extent);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_plot_cells(&plot, pixels_of(overlay->right), SIZE_MAX, API_INK_PIXEL);
    api_plot_cells(&plot, pixels_of(overlay->extra), SIZE_MAX, API_INK_FOCUS_TINT);
    mark_cells(&plot, overlay->missing, API_MARK_RING, API_INK_RESULT);
    mark_cells(&plot, overlay->extra, API_MARK_CROSS, API_INK_SHAPE);
    add_counted_key(figure, API_MARK_CELL, API_INK_PIXEL, overlay->right.count, "right");
    add_counted_key(figure, API_MARK_RING, API_INK_RESULT, overlay->missing.count, "missing");
    add_counted_key(figure, API_MARK_CROSS, API_INK_SHAPE, overlay->extra.count, "extra");
    return true;
}

static void draw_outlines(api_figure *figure, api_plot *plot, const api_overlay *overlay,
                          rs_value shapes, api_pen pen) {
    for (size_t i = 0; overlay->joined && i < shapes.count; i++) {
        api_plot_path(plot, api_spots_in(figure, shapes.values[i]), overlay->closed, pen);
    }
}

static bool lies_on(const api_plot *plot, api_spot spot, rs_value shapes) {
    rs_xy at = api_plot_place(plot, spot);
    for (size_t i = 0; i < shapes.count && i < MOST_LABELS; i++) {
        for (size_t j = 0; j < shapes.values[i].count && j < MOST_LABELS; j++) {
            rs_xy other = api_plot_place(plot, api_spot_in(shapes.values[i], j));
            if (hypot(at.x - other.x, at.y - other.y) < 1) {
                return true;
            }
        }
    }
    return false;
}

/* A point that lies on one of `labelled` needs no label of its own. */
static void draw_corners(api_figure *figure, api_plot *plot, rs_value shapes, api_key key,
                         double radius, rs_value labelled) {
    for (size_t i = 0; i < shapes.count; i++) {
        rs_value points = shapes.values[i];
        for (size_t j = 0; j < points.count && j < MOST_MARKS && rs_ok(figure->job->ctx); j++) {
            api_spot spot = api_spot_in(points, j);
            api_put_mark(plot->sheet, api_plot_place(plot, spot), key.mark, radius, key.ink);
            if (points.count <= MOST_LABELS && !lies_on(plot, spot, labelled)) {
                api_plot_label(plot, spot, api_extent_middle(&plot->extent), key.ink,
                               api_say_point(figure, points.points[j], plot->extent.spatial));
            }
        }
    }
    api_add_key(plot->sheet, key.mark, key.ink, key.text);
}

static rs_value window_of(const api_figure *figure) {
    const char *frame = api_drawer_of(figure->call.op)->frame;
    return api_arg(figure, frame ? frame : "window");
}

static bool draw_geometry(api_figure *figure, const api_overlay *overlay, api_plot *plot) {
    const api_drawer *drawer = api_drawer_of(figure->call.op);
    rs_value curve = drawer->curve ? drawer->curve(figure) : rs_value_none();
    api_extend_by(&plot->extent, curve);
    if (!api_plot_open(plot)) {
        return false;
    }
    plot->label_gap = 4 * plot->sheet->unit / plot->scale;
    if (api_has(window_of(figure))) {
        api_plot_path(plot, api_spots_in(figure, window_of(figure)), true, API_PEN(AXIS, 2));
        api_add_key(figure->sheet, API_MARK_LINE, API_INK_AXIS, "window");
    }
    if (api_has(curve)) {
        api_plot_path(plot, api_spots_in(figure, curve), false, API_PEN(RESULT, 2));
    } else {
        draw_outlines(figure, plot, overlay, overlay->expected, API_PEN(RESULT, 2));
        draw_outlines(figure, plot, overlay, overlay->given, API_DASHES(SHAPE, 2));
    }
    draw_corners(figure, plot, overlay->expected,
                 (api_key){API_MARK_RING, API_INK_RESULT, "the right answer"}, 8,
                 rs_value_list(NULL, 0));
    draw_corners(figure, plot, overlay->given,
                 (api_key){API_MARK_DIAMOND, API_INK_SHAPE, "the answer given"}, 4,
                 overlay->expected);
    return true;
}

static const char *without_backticks(const api_figure *figure, const char *text) {
    char *plain = rs_alloc(figure->job->ctx, strlen(text) + 1, 1);
    for (char *end = plain; end && *text; text++) {
        if (*text != '`') {
            *end++ = *text;
        }
    }
    return plain ? plain : "";
}

/* The feedback, then why a person should look. */
static const char *say_caption(api_figure *figure, const api_report *report) {
    const char *text = without_backticks(figure, report->feedback);
    for (size_t i = 0; text && i < report->reasons.count; i++) {
        text = rs_format(figure->job->ctx, "%s Review: %s", text, report->reasons.items[i].message);
    }
    return text ? text : "";
}

/* The operation and its algorithm, then "not read: lines 3, 7 · stopped-early". */
static const char *say_subtitle(api_figure *figure, const api_report *report) {
    const char *text =
        api_say(figure, "%s, %s", figure->call.op->name, figure->call.algorithm->name);
    size_t unread = report->reading->unread.count;
    if (unread) {
        text = api_say(figure, "%s · not read: line%s", text, unread > 1 ? "s" : "");
    }
    for (size_t i = 0; i < unread && i < MOST_LINES_NAMED; i++) {
        text =
            api_say(figure, "%s%s %zu", text, i ? "," : "", report->reading->unread.items[i].line);
    }
    if (unread > MOST_LINES_NAMED) {
        text = api_say(figure, "%s and more", text);
    }
    for (size_t i = 0; i < report->mistakes.count; i++) {
        text = api_say(figure, "%s · %s", text, report->mistakes.items[i].id);
    }
    return text;
}

static bool draw_body(api_figure *figure, const api_overlay *overlay, const api_report *report) {
    api_sheet *sheet = figure->sheet;
    const char *caption = say_caption(figure, report);
    api_plot plot = {sheet};
    api_extend_by(&plot.extent, overlay->expected);
    api_extend_by(&plot.extent, overlay->given);
    api_extend_by(&plot.extent, window_of(figure));
    if (!overlay->has_pixels && !plot.extent.filled) {
        return api_sheet_open_paragraph(sheet, caption,
                                        report->correct ? API_INK_RESULT : API_INK_SHAPE);
    }
    sheet->captioned = !report->correct || report->reasons.count;
    sheet->caption = caption;
    return overlay->has_pixels ? draw_pixels(figure, overlay)
                               : draw_geometry(figure, overlay, &plot);
}

bool api_draw_marked(api_figure *figure, const api_report *report) {
    api_job *job = figure->job;
    api_overlay overlay;
    api_sheet *sheet = api_sheet_new(job->ctx, job->service, &figure->options.sheet);
    if (!sheet || !api_report_overlay(job->ctx, report, &overlay)) {
        return false;
    }
    figure->sheet = sheet;
    figure->call = *report->call;
    sheet->title =
        api_say(figure, "%s: score %s%s", report->correct ? "Correct" : "Not correct",
                rs_num_decimal(report->score).text, report->reasons.count ? ", needs review" : "");
    sheet->subtitle = say_subtitle(figure, report);
    return draw_body(figure, &overlay, report) && api_sheet_close(sheet);
}
