/* Fitting a plot to its extent. One scale serves both axes, so that shapes keep their form. */
#include "api/figure/kit/plot.h"

#include <math.h>

/* In pixels at the default width. */
enum {
    HEIGHT_MIN = 200,
    PAIR_HEIGHT = 240,
    STACKED_HEIGHT = 180,
    PADDING = 30,
    AXIS_HEIGHT = 22,
    CELL_MAX = 52,
    CELL_READABLE = 17,
    CELL_ZOOMED = 40,
};

enum { CELLS_MIN = 3 }; /* each way, at any zoom */

api_spot api_spot_resize(api_spot vector, double length) {
    double now = sqrt(api_spot_dot(vector, vector));
    return api_spot_add((api_spot){0}, vector, now > 0 ? length / now : 0);
}

static void extend_range(double *min, double *max, double value) {
    *min = value < *min ? value : *min;
    *max = value > *max ? value : *max;
}

void api_extend(api_extent *extent, api_spot spot) {
    if (!(fabs(spot.x) + fabs(spot.y) + fabs(spot.z) < 1e100)) {
        return;
    }
    if (!extent->filled) {
        extent->min = extent->max = spot;
        extent->filled = true;
    }
    extend_range(&extent->min.x, &extent->max.x, spot.x);
    extend_range(&extent->min.y, &extent->max.y, spot.y);
    extend_range(&extent->min.z, &extent->max.z, spot.z);
}

static void extend_by_one(api_extent *extent, rs_value value) {
    if (value.kind == RS_VALUE_POINT || value.kind == RS_VALUE_POINTS) {
        extent->spatial |= value.spatial;
        for (size_t i = 0; i < value.count; i++) {
            api_extend(extent, api_spot_of(value.points[i]));
        }
    } else if (value.kind == RS_VALUE_PIXEL || value.kind == RS_VALUE_PIXELS) {
        for (size_t i = 0; i < value.count; i++) {
            api_extend(extent, api_spot_at(value.pixels[i]));
        }
    } else if (value.kind == RS_VALUE_SPANS) {
        for (const rs_span *span = value.spans; span && span < value.spans + value.count; span++) {
            api_extend(extent, api_spot_at((rs_pixel){span->first, span->y}));
            api_extend(extent, api_spot_at((rs_pixel){span->last, span->y}));
        }
    }
}

void api_extend_by(api_extent *extent, rs_value value) {
    extend_by_one(extent, value);
    for (size_t i = 0; value.kind == RS_VALUE_LIST && i < value.count; i++) {
        extend_by_one(extent, value.values[i]);
    }
}

api_spot api_extent_middle(const api_extent *extent) {
    return api_spot_between(extent->min, extent->max, 0.5);
}

double api_extent_size(const api_extent *extent) {
    api_spot size = api_spot_add(extent->max, extent->min, -1);
    return fmax(fmax(size.x, size.y), size.z);
}

/* Space is usually seen from 32° right of the z axis and 20° above it, with y up. */
static rs_xy flatten(const api_plot *plot, api_spot spot) {
    if (!plot->extent.spatial) {
        return (rs_xy){spot.x, spot.y};
    }
    if (plot->up.y != 0) {
        return (rs_xy){api_spot_dot(spot, plot->right), api_spot_dot(spot, plot->up)};
    }
    return (rs_xy){0.848 * spot.x - 0.530 * spot.z,
                   0.940 * spot.y - 0.342 * (0.530 * spot.x + 0.848 * spot.z)};
}

rs_xy api_plot_place(const api_plot *plot, api_spot spot) {
    rs_xy flat = flatten(plot, spot);
    return (rs_xy){(double)plot->box.xmin + (flat.x - plot->corner.x) * plot->scale,
                   (double)plot->box.ymin + (plot->corner.y - flat.y) * plot->scale};
}

api_extent api_plot_view(const api_plot *plot) {
    double width = (double)(plot->box.xmax - plot->box.xmin) / plot->scale;
    double height = (double)(plot->box.ymax - plot->box.ymin) / plot->scale;
    return (api_extent){{plot->corner.x, plot->corner.y - height, 0},
                        {plot->corner.x + width, plot->corner.y, 0},
                        .filled = true};
}

/* The flattened extent's size. A lone point gets some room round it. */
static rs_xy flat_size(const api_plot *plot) {
    api_spot size = api_spot_add(plot->extent.max, plot->extent.min, -1);
    rs_xy flat = {flatten(plot, (api_spot){size.x, 0, -size.z}).x,
                  flatten(plot, (api_spot){-size.x, size.y, -size.z}).y};
    if (plot->cells) {
        return (rs_xy){flat.x + 1, flat.y + 1};
    }
    api_spot middle = api_extent_middle(&plot->extent);
    double least = fmax((fabs(middle.x) + fabs(middle.y)) * 1e-11, 1e-12);
    return flat.x + flat.y > least ? flat : (rs_xy){fmax(4, least), fmax(4, least)};
}

/* Whole pixels make the cells equal. */
static double cell_scale(double scale) {
    return scale >= 4 ? floor(scale) : scale;
}

static double scale_to_fit(const api_plot *plot, rs_xy size, double width, double height) {
    double padding = 2 * PADDING * plot->sheet->unit;
    double scale = fmin((width - padding) / size.x, (height - padding) / size.y);
    if (!plot->cells) {
        return scale;
    }
    scale = fmin(scale, fmin(width / (size.x + 2), height / (size.y + 2)));
    return cell_scale(fmin(scale, CELL_MAX * plot->sheet->unit));
}

static int64_t choose_height(const api_plot *plot, rs_xy size, int64_t width) {
    if (plot->sheet->framing.height) {
        return plot->sheet->framing.height;
    }
    double unit = plot->sheet->unit;
    double most = fmin(API_PLOT_HEIGHT_MAX * unit, (double)plot->sheet->width);
    double scale = scale_to_fit(plot, size, (double)width, most);
    double padding = plot->cells ? fmax(2 * scale, 2 * PADDING * unit) : 2 * PADDING * unit;
    double height = fmin(fmax(size.y * scale + padding, HEIGHT_MIN * unit), most);
    return rs_most(api_snap(height + 0.49), plot->least_height);
}

/* Trims a side to whole cells, and returns the coordinate of its low end. */
static double fit_cells(double middle, double scale, int64_t *length) {
    int64_t count = *length / (int64_t)scale;
    *length = count * (int64_t)scale;
    return floor(middle - (double)count / 2 + 1) - 0.5;
}

static void fit(api_plot *plot, rs_box room, rs_xy size, api_framing framing) {
    int64_t width = room.xmax - room.xmin;
    int64_t height = room.ymax - room.ymin;
    rs_xy middle = flatten(plot, api_extent_middle(&plot->extent));
    double zoom = rs_double(framing.zoom);
    plot->scale = scale_to_fit(plot, size, (double)width, (double)height);
    plot->zoomed = plot->focus && plot->scale < CELL_READABLE * plot->sheet->unit && zoom == 0 &&
                   !framing.centered;
    if (plot->zoomed) {
        plot->scale = (double)api_scaled(plot->sheet, CELL_ZOOMED);
        middle = flatten(plot, *plot->focus);
    }
    if (zoom > 0) {
        double largest_cell = (double)rs_least(width, height) / CELLS_MIN;
        plot->scale = plot->cells ? cell_scale(fmin(zoom, largest_cell)) : zoom;
    }
    if (framing.centered) {
        middle = flatten(plot, api_spot_of(framing.center));
    }
    plot->corner = (rs_xy){middle.x - (double)width / 2 / plot->scale,
                           middle.y + (double)height / 2 / plot->scale};
    if (api_plot_is_ruled(plot)) {
        plot->corner.x = fit_cells(middle.x, plot->scale, &width);
        plot->corner.y = -fit_cells(-middle.y, plot->scale, &height);
    }
    int64_t left = (room.xmin + room.xmax - width) / 2;
    int64_t top = (room.ymin + room.ymax - height) / 2;
    plot->box = (rs_box){left, top, left + width, top + height};
}

static void lay_out(api_plot *plot, rs_box room, bool numbered) {
    api_drawing *drawing = &plot->sheet->drawing;
    bool movable = numbered && drawing->mappings.count == 0;
    api_framing framing = movable ? plot->sheet->framing : (api_framing){0};
    rs_xy size = flat_size(plot);
    fit(plot, room, size, framing);
    if (numbered) {
        room.xmin += rs_least(api_axis_width(plot), (room.xmax - room.xmin + 1) / 3);
        fit(plot, room, size, framing);
    }
    plot->sheet->clip = plot->box;
    if (!plot->extent.spatial) {
        rs_xy origin = api_on_drawing(api_plot_place(plot, (api_spot){0}));
        (void)RS_PUSH(drawing->ctx, &drawing->mappings,
                      (api_mapping){plot->box, origin, plot->scale, movable, plot->field});
    }
    if (numbered) {
        api_draw_axes(plot);
    } else if (!plot->bare) {
        api_draw_walls(plot);
    }
}

bool api_plot_open_pair(api_plot *first, api_plot *second, bool stacked) {
    api_sheet *sheet = first->sheet;
    int64_t below = api_scaled(sheet, AXIS_HEIGHT);
    int64_t height = api_scaled(sheet, stacked ? STACKED_HEIGHT : PAIR_HEIGHT);
    int64_t drop = stacked ? height + below * 3 / 2 : 0;
    int64_t width = api_body_width(sheet) - second->aside - 1;
    int64_t each = stacked ? width : (width + 1 - below) / 2;
    if (!api_sheet_open(sheet, drop + height + 1 + below, true)) {
        return false;
    }
    int64_t left = sheet->body.xmin;
    int64_t top = sheet->body.ymin;
    lay_out(first, (rs_box){left, top, left + each, top + height}, true);
    lay_out(second, (rs_box){left + width - each, top + drop, left + width, top + drop + height},
            true);
    sheet->clip.xmin = rs_least(first->box.xmin, second->box.xmin);
    sheet->clip.ymin = first->box.ymin;
    return rs_ok(sheet->ctx);
}

void api_plot_open_inset(api_plot *plot) {
    int64_t padding = api_scaled(plot->sheet, PADDING);
    rs_box box = plot->box;
    fit(plot,
        (rs_box){box.xmin - padding, box.ymin - padding, box.xmax + padding, box.ymax + padding},
        flat_size(plot), (api_framing){0});
    plot->sheet->clip = box;
}

bool api_plot_open(api_plot *plot) {
    api_sheet *sheet = plot->sheet;
    bool numbered = !plot->bare && !plot->extent.spatial;
    if (plot->extent.spatial) {
        api_round_to_walls(&plot->extent);
    }
    rs_xy size = flat_size(plot);
    int64_t width = api_body_width(sheet) - plot->aside;
    int64_t below = numbered ? api_scaled(sheet, AXIS_HEIGHT) : 0;
    int64_t height = choose_height(plot, size, width - below * 3 / 2);
    if (!api_sheet_open(sheet, height + 1 + below, true)) {
        return false;
    }
    rs_box room = sheet->body;
    room.xmax -= plot->aside;
    room.ymax -= below;
    lay_out(plot, room, numbered);
    return rs_ok(sheet->ctx);
}
