/* Grids and their numbers: a frame for the plane, three back walls for space. */
#include "api/figure/kit/plot.h"

#include <math.h>
#include <stdio.h>

enum { TICKS_MAX = 1024 };

/* The multiples of `step` in a range. */
typedef struct ticks {
    double first, step;
    int count;
} ticks;

/* The least of 1, 2, 5, 10, 20, … that reaches `least`. */
static double round_step(double least) {
    double power = pow(10, floor(log10(least)));
    double lead = least / power;
    return power * (lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10);
}

static ticks ticks_in(double min, double max, double step) {
    double first = ceil(min / step - 1e-9);
    double count = floor(max / step + 1e-9) - first + 1;
    return (ticks){first, step, (int)fmin(fmax(count, 0), TICKS_MAX)};
}

static double tick_at(ticks all, int i) {
    return (all.first + i) * all.step + 0.0;
}

static rs_text tick_text(double value, double step) {
    rs_text text;
    if (step >= 1 && fabs(value) < 1e12) {
        snprintf(text.text, sizeof text.text, "%lld", llround(value));
    } else {
        snprintf(text.text, sizeof text.text, "%.12g", value);
    }
    return text;
}

bool api_plot_is_ruled(const api_plot *plot) {
    return plot->cells && plot->scale >= fmax(5 * plot->sheet->unit, 4);
}

static double step_for(const api_plot *plot, double pixels) {
    double step = round_step(pixels / plot->scale);
    return plot->cells ? fmax(step, 1) : step;
}

static int64_t widest_number(const api_plot *plot, ticks all) {
    int64_t widest = 0;
    const int ends[] = {0, 1, all.count - 2, all.count - 1};
    for (size_t i = 0; i < RS_COUNT(ends); i++) {
        rs_text text = tick_text(tick_at(all, (int)rs_most(ends[i], 0)), all.step);
        widest = rs_most(widest, api_text_width(plot->sheet, text.text, plot->sheet->small));
    }
    return widest;
}

static ticks upright_ticks(const api_plot *plot) {
    api_extent view = api_plot_view(plot);
    double pitch = api_plot_is_ruled(plot) ? 20 : 28;
    return ticks_in(view.min.y, view.max.y, step_for(plot, pitch * plot->sheet->unit));
}

static ticks level_ticks(const api_plot *plot, double step) {
    api_extent view = api_plot_view(plot);
    int64_t widest = widest_number(plot, ticks_in(view.min.x, view.max.x, step));
    step = fmax(step, step_for(plot, (double)(widest + api_scaled(plot->sheet, 8))));
    return ticks_in(view.min.x, view.max.x, step);
}

int64_t api_axis_width(const api_plot *plot) {
    return rs_most(widest_number(plot, upright_ticks(plot)), api_scaled(plot->sheet, 16)) +
           api_scaled(plot->sheet, 8);
}

static void rule(api_plot *plot, bool upright, double at, api_ink ink) {
    rs_xy place = api_plot_place(plot, (api_spot){at, at, 0});
    rs_box box = plot->box;
    rs_pixel pixel = {api_snap(place.x), api_snap(place.y)};
    /* The frame stands in for one at the edge. */
    if (upright && pixel.x > box.xmin && pixel.x < box.xmax) {
        api_add_grid_line(plot->sheet, (rs_xy){(double)pixel.x, (double)box.ymin},
                          (rs_xy){(double)pixel.x, (double)box.ymax}, ink);
    } else if (!upright && pixel.y > box.ymin && pixel.y < box.ymax) {
        api_add_grid_line(plot->sheet, (rs_xy){(double)box.xmin, (double)pixel.y},
                          (rs_xy){(double)box.xmax, (double)pixel.y}, ink);
    }
}

static void draw_grid(api_plot *plot, double step) {
    api_extent view = api_plot_view(plot);
    bool ruled = api_plot_is_ruled(plot);
    double shift = ruled ? 0.5 : 0;
    ticks across = ticks_in(view.min.x - shift, view.max.x - shift, ruled ? 1 : step);
    ticks up = ticks_in(view.min.y - shift, view.max.y - shift, ruled ? 1 : step);
    for (int i = 0; i < across.count; i++) {
        rule(plot, true, tick_at(across, i) + shift, API_INK_GRID);
    }
    for (int i = 0; i < up.count; i++) {
        rule(plot, false, tick_at(up, i) + shift, API_INK_GRID);
    }
    if (!ruled) {
        rule(plot, true, 0, API_INK_AXIS);
        rule(plot, false, 0, API_INK_AXIS);
    }
    api_frame_box(plot->sheet, plot->box, 1, API_INK_AXIS);
}

static void number_axis(api_plot *plot, ticks all, bool upright) {
    api_sheet *sheet = plot->sheet;
    rs_box box = plot->box;
    int64_t tick = api_scaled(sheet, 3);
    const char name[] = {(plot->axes ? plot->axes : "xyz")[upright], 0};
    api_lettering style = {sheet->small, API_INK_MUTED, upright ? 1 : 0.5};
    rs_xy edge = {(double)(box.xmin - 2 * tick), (double)(box.ymax + 4 * tick)};
    api_put_text(sheet,
                 upright ? (rs_xy){edge.x, (double)(box.ymin + tick)}
                         : (rs_xy){(double)(box.xmax + tick), edge.y},
                 (api_lettering){style.size, API_INK_TEXT, style.align}, name);
    for (int i = 0; i < all.count; i++) {
        double value = tick_at(all, i);
        rs_xy at = api_plot_place(plot, (api_spot){value, value, 0});
        rs_pixel pixel = {api_snap(at.x), api_snap(at.y)};
        api_put_rule(sheet,
                     upright ? (rs_box){box.xmin - tick, pixel.y, box.xmin, pixel.y}
                             : (rs_box){pixel.x, box.ymax, pixel.x, box.ymax + tick},
                     API_INK_AXIS);
        api_put_text(sheet, upright ? (rs_xy){edge.x, at.y} : (rs_xy){at.x, edge.y}, style,
                     tick_text(value, all.step).text);
    }
}

void api_draw_axes(api_plot *plot) {
    ticks up = upright_ticks(plot);
    ticks across = level_ticks(plot, up.step);
    /* Lines every 2 would miss numbers every 5. */
    bool aligned = fabs(remainder(across.step, up.step)) < up.step / 4;
    draw_grid(plot, aligned ? up.step : up.step / 2);
    number_axis(plot, up, true);
    number_axis(plot, across, false);
}

static double *coordinate(api_spot *spot, int axis) {
    return axis == 0 ? &spot->x : axis == 1 ? &spot->y : &spot->z;
}

static double wall_step(const api_extent *extent) {
    double size = api_extent_size(extent);
    return size > 1e-12 ? round_step(size / 7) : 1;
}

void api_round_to_walls(api_extent *extent) {
    double step = wall_step(extent);
    for (int axis = 0; axis < 3; axis++) {
        double *min = coordinate(&extent->min, axis);
        double *max = coordinate(&extent->max, axis);
        *min = floor(*min / step + 1e-9) * step;
        *max = fmax(ceil(*max / step - 1e-9) * step, *min + step);
    }
}

static void rule_between(api_plot *plot, api_spot from, api_spot to, api_ink ink) {
    api_add_grid_line(plot->sheet, api_plot_place(plot, from), api_plot_place(plot, to), ink);
}

/* The line at `value` on one axis, across the two walls that lie along that axis. */
static void rule_walls(api_plot *plot, int axis, double value, api_ink ink) {
    api_spot corner = plot->extent.min;
    *coordinate(&corner, axis) = value;
    for (int turn = 1; turn < 3; turn++) {
        api_spot end = corner;
        *coordinate(&end, (axis + turn) % 3) = *coordinate(&plot->extent.max, (axis + turn) % 3);
        rule_between(plot, corner, end, ink);
    }
}

static void number_wall(api_plot *plot, int axis, ticks all) {
    const char name[] = {(plot->axes ? plot->axes : "xyz")[axis], 0};
    static const rs_xy OUTWARDS[] = {{-8, 12}, {-7, 0}, {8, 9}};
    static const rs_xy NAME_OFFSETS[] = {{-20, 32}, {-11, -18}, {34, 30}};
    api_sheet *sheet = plot->sheet;
    api_spot min = plot->extent.min;
    api_spot max = plot->extent.max;
    api_spot spot = axis == 2 ? (api_spot){max.x, min.y, 0} : (api_spot){min.x, min.y, max.z};
    rs_xy out = {OUTWARDS[axis].x * sheet->unit, OUTWARDS[axis].y * sheet->unit};
    api_lettering style = {sheet->small, API_INK_MUTED, axis == 0 ? 0.5 : axis == 1};
    for (int i = 0; i < all.count; i++) {
        *coordinate(&spot, axis) = tick_at(all, i);
        rs_xy at = api_plot_place(plot, spot);
        api_put_text(sheet, (rs_xy){at.x + out.x, at.y + out.y}, style,
                     tick_text(tick_at(all, i), all.step).text);
    }
    *coordinate(&spot, axis) =
        axis == 1 ? max.y : (tick_at(all, 0) + tick_at(all, all.count - 1)) / 2;
    rs_xy at = api_plot_place(plot, spot);
    at = (rs_xy){at.x + NAME_OFFSETS[axis].x * sheet->unit,
                 at.y + NAME_OFFSETS[axis].y * sheet->unit};
    api_put_text(sheet, at, (api_lettering){sheet->medium, API_INK_TEXT, 0.5}, name);
}

void api_draw_walls(api_plot *plot) {
    double step = wall_step(&plot->extent);
    for (int axis = 0; axis < 3; axis++) {
        double min = *coordinate(&plot->extent.min, axis);
        double max = *coordinate(&plot->extent.max, axis);
        ticks all = ticks_in(min, max, step);
        for (int i = 0; i < all.count; i++) {
            rule_walls(plot, axis, tick_at(all, i), API_INK_GRID);
        }
        rule_walls(plot, axis, max, API_INK_GRID);
        number_wall(plot, axis, all);
    }
    for (int axis = 0; axis < 3; axis++) {
        api_spot end = plot->extent.min;
        *coordinate(&end, axis) = *coordinate(&plot->extent.max, axis);
        rule_between(plot, plot->extent.min, end, API_INK_AXIS);
    }
}
