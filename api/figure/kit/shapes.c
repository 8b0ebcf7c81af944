/* What goes on a plot: lines, marks, labels and cells. */
#include "api/core/angles.h"
#include "api/figure/kit/plot.h"

#include <math.h>

enum { MARKS_LARGE_MAX = 24, MARKS_MAX = 128, WASH = 40 };

static api_spots spots_new(rs_context *ctx, size_t count) {
    api_spot *items =
        rs_work(ctx, count) ? rs_alloc_uncleared(ctx, count + 1, sizeof *items) : NULL;
    return items ? (api_spots){items, count, count} : (api_spots){0};
}

api_spots api_spots_of(rs_context *ctx, rs_value value) {
    bool pixels = value.kind == RS_VALUE_PIXEL || value.kind == RS_VALUE_PIXELS;
    if (!pixels && value.kind != RS_VALUE_POINT && value.kind != RS_VALUE_POINTS) {
        return (api_spots){0};
    }
    api_spots spots = spots_new(ctx, value.count);
    for (size_t i = 0; i < spots.count; i++) {
        spots.items[i] = pixels ? api_spot_at(value.pixels[i]) : api_spot_of(value.points[i]);
    }
    return spots;
}

api_spots api_arc_spots(const api_plot *plot, api_spot center, api_spot u, api_spot v, double start,
                        double sweep) {
    /* A chord of θ radians strays r·θ²/8 from its arc: here 1/50 of a pixel. */
    double radius = sqrt(fmax(api_spot_dot(u, u), api_spot_dot(v, v))) * plot->scale;
    double chords = fabs(sweep) / API_DEGREES_PER_RADIAN * sqrt(radius * 50 / 8);
    size_t count = 2 * (size_t)fmin(chords / 2 + 1, 1024);
    api_spots spots = spots_new(plot->sheet->ctx, count + 1);
    for (size_t i = 0; i < spots.count; i++) {
        double angle = (start + sweep * (double)i / (double)count) / API_DEGREES_PER_RADIAN;
        spots.items[i] = api_spot_add(api_spot_add(center, u, cos(angle)), v, sin(angle));
    }
    return spots;
}

void api_plot_line(api_plot *plot, api_spot from, api_spot to, api_pen pen) {
    const rs_xy ends[] = {api_plot_place(plot, from), api_plot_place(plot, to)};
    api_stroke(plot->sheet, ends, 2, false, pen);
}

void api_plot_endless(api_plot *plot, api_spot a, api_spot b, api_pen pen) {
    rs_xy from = api_plot_place(plot, a);
    rs_xy to = api_plot_place(plot, b);
    double length = hypot(to.x - from.x, to.y - from.y);
    if (length > 0) {
        double reach = (fabs(from.x) + fabs(from.y) + 4 * (double)plot->sheet->width) / length;
        api_plot_line(plot, api_spot_between(a, b, -reach), api_spot_between(a, b, reach), pen);
    }
}

void api_plot_arrow(api_plot *plot, api_spot from, api_spot to, api_pen pen) {
    api_stroke_arrow(plot->sheet, api_plot_place(plot, from), api_plot_place(plot, to), pen);
}

static rs_xy *places_of(api_plot *plot, api_spots spots) {
    rs_xy *places = rs_alloc_uncleared(plot->sheet->ctx, spots.count + 1, sizeof *places);
    for (size_t i = 0; places && i < spots.count; i++) {
        places[i] = api_plot_place(plot, spots.items[i]);
    }
    return places;
}

void api_plot_path(api_plot *plot, api_spots spots, bool closed, api_pen pen) {
    const rs_xy *places = places_of(plot, spots);
    if (places) {
        api_stroke(plot->sheet, places, spots.count, closed, pen);
    }
}

void api_plot_wash(api_plot *plot, api_spots spots, api_ink ink, rs_fill_rule rule) {
    api_sheet *sheet = plot->sheet;
    const rs_xy *places = spots.count > 2 ? places_of(plot, spots) : NULL;
    rs_color color = sheet->inks[ink];
    color.a = WASH;
    if (places) {
        api_fill_outline(sheet, places, spots.count, color, rule);
    }
}

static api_spot corner_of(const api_extent *box, int corner) {
    return (api_spot){corner & 1 ? box->max.x : box->min.x, corner & 2 ? box->max.y : box->min.y,
                      corner & 4 ? box->max.z : box->min.z};
}

/* Puts the corners of a convex polygon in order round their middle, as they are seen. */
static void sort_round(const api_plot *plot, api_spots spots) {
    api_spot sum = {0};
    for (size_t i = 0; i < spots.count; i++) {
        sum = api_spot_add(sum, spots.items[i], 1 / (double)spots.count);
    }
    rs_xy middle = api_plot_place(plot, sum);
    for (size_t i = 1; i < spots.count; i++) {
        for (size_t j = i; j > 0; j--) {
            api_spot later = spots.items[j];
            rs_xy a = api_plot_place(plot, spots.items[j - 1]);
            rs_xy b = api_plot_place(plot, later);
            if (atan2(a.y - middle.y, a.x - middle.x) > atan2(b.y - middle.y, b.x - middle.x)) {
                spots.items[j] = spots.items[j - 1];
                spots.items[j - 1] = later;
            }
        }
    }
}

void api_plot_plane(api_plot *plot, api_spot point, api_spot normal, api_ink ink) {
    api_spot corners[12];
    api_spots cut = {corners};
    for (int edge = 0; edge < 24; edge++) {
        int from = edge / 3;
        int to = from | 1 << edge % 3;
        api_spot a = corner_of(&plot->extent, from);
        api_spot b = corner_of(&plot->extent, to);
        double t = api_spot_dot(normal, api_spot_add(point, a, -1)) /
                   api_spot_dot(normal, api_spot_add(b, a, -1));
        if (to != from && t > -1e-9 && t < 1 + 1e-9) {
            corners[cut.count++] = api_spot_between(a, b, t);
        }
    }
    sort_round(plot, cut);
    api_plot_wash(plot, cut, ink, RS_FILL_NONZERO);
    api_plot_path(plot, cut, true, (api_pen){ink, 1, false});
}

void api_plot_mark(api_plot *plot, api_spot at, api_mark_shape mark, api_ink ink) {
    api_put_mark(plot->sheet, api_plot_place(plot, at), mark, mark == API_MARK_DOT ? 4 : 4.5, ink);
}

void api_plot_marks(api_plot *plot, api_spots spots, api_mark_shape mark, api_ink ink) {
    for (size_t i = 0; spots.count <= MARKS_MAX && i < spots.count; i++) {
        if (spots.count <= MARKS_LARGE_MAX) {
            api_plot_mark(plot, spots.items[i], mark, ink);
        } else {
            api_put_mark(plot->sheet, api_plot_place(plot, spots.items[i]), mark, 2.6, ink);
        }
    }
}

void api_plot_halo(api_plot *plot, api_spot at) {
    api_put_mark(plot->sheet, api_plot_place(plot, at), API_MARK_DOT, 9, API_INK_FOCUS);
}

void api_plot_label(api_plot *plot, api_spot at, api_spot shunned, api_ink ink, const char *text) {
    rs_xy place = api_plot_place(plot, at);
    rs_xy from = api_plot_place(plot, shunned);
    double gap = (plot->label_gap + (plot->cells ? 0.45 : 0)) * plot->scale;
    api_add_label(plot->sheet,
                  (api_label){place, {place.x - from.x, place.y - from.y}, gap, ink, text});
}

static rs_box span_box(const api_plot *plot, rs_span span) {
    rs_xy first = api_plot_place(plot, api_spot_at((rs_pixel){span.first, span.y}));
    double last = first.x + (double)(span.last - span.first) * plot->scale;
    double half = api_plot_is_ruled(plot) ? plot->scale / 2
                  : plot->slender         ? 2.5 * plot->sheet->unit
                  : plot->scale > 1       ? plot->scale / 2
                                          : 0.5;
    int64_t line = api_plot_is_ruled(plot);
    return (rs_box){api_snap(first.x - half) + line, api_snap(first.y - half) + line,
                    api_snap(last + half) - 1, api_snap(first.y + half) - 1};
}

rs_box api_cell_box(const api_plot *plot, rs_pixel pixel) {
    return span_box(plot, (rs_span){pixel.y, pixel.x, pixel.x});
}

void api_plot_span(api_plot *plot, rs_span span, rs_color color) {
    api_sheet *sheet = plot->sheet;
    api_box_entry cells = {span_box(plot, span), color, API_FIT_TILE};
    rs_box room = plot->box;
    if (api_plot_is_ruled(plot)) {
        cells.fit = API_FIT_RULED;
        cells.pitch = (int64_t)plot->scale;
        room = (rs_box){room.xmin + 1, room.ymin + 1, room.xmax - 1, room.ymax - 1};
    }
    if (rs_work(sheet->ctx, 6)) {
        api_add_box(&sheet->drawing, API_LAYER_SHAPES, room, cells);
        api_mark_busy(sheet, rs_box_overlap(cells.box, room), API_BUSY_FILL);
    }
}

void api_plot_cell(api_plot *plot, rs_pixel pixel, api_ink ink) {
    api_plot_span(plot, (rs_span){pixel.y, pixel.x, pixel.x}, plot->sheet->inks[ink]);
}

void api_plot_cells(api_plot *plot, rs_value value, size_t most, api_ink ink) {
    bool spans = value.kind == RS_VALUE_SPANS;
    size_t count = spans || value.kind == RS_VALUE_PIXELS ? value.count : 0;
    rs_box drawn = {0, 0, -1, -1};
    for (size_t i = 0; i < count && i < most && rs_work(plot->sheet->ctx, 4); i++) {
        rs_span span = spans ? value.spans[i]
                             : (rs_span){value.pixels[i].y, value.pixels[i].x, value.pixels[i].x};
        rs_box box = span_box(plot, span);
        if (!rs_box_holds(&drawn, box.xmin, box.ymin) ||
            !rs_box_holds(&drawn, box.xmax, box.ymax)) {
            api_plot_span(plot, span, plot->sheet->inks[ink]);
            drawn = box;
        }
    }
}

bool api_plot_cell_text(api_plot *plot, rs_pixel pixel, api_ink ink, const char *text) {
    api_lettering style = {plot->sheet->small, ink, 0.5};
    rs_xy at = api_plot_place(plot, api_spot_at(pixel));
    rs_box box = api_text_box(plot->sheet, at, style, text);
    rs_box cell = rs_box_overlap(api_cell_box(plot, pixel), plot->box);
    return rs_box_holds(&cell, box.xmin, box.ymin) && rs_box_holds(&cell, box.xmax, box.ymax) &&
           api_put_text(plot->sheet, at, style, text);
}
