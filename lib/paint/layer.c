/* Layers, and the clips that they paint as masks.
 *
 * Blending a picture G over B gives G + (1 − Gα)B. With G faded to the share s it gives
 * sG + (1 − sGα)B, which is s of the way from B to the first. So no layer needs a canvas of its
 * own.
 */
#include "raster/layer.h"
#include "lib/canvas/canvas_private.h"
#include "paint_private.h"

#include <math.h>

static const rs_color INK = {255, 255, 255, 255};

struct rs_layer {
    rs_painter clipped; /* to the clip's box; the rest waits until it is known what was painted */
    double opacity;
    rs_placed_window window; /* with no corners unless the clip is one */
    const rs_path *path;
    rs_fill_rule rule;
    rs_outline outline; /* of the path */
    bool keeps, masked;
    rs_kept_layer outer;
};

static bool lies_between_pixels(rs_num place) {
    rs_num side = rs_add(place, rs_fraction(1, 2));
    return rs_floor(side) == rs_ceil(side);
}

static bool is_whole_pixels(const rs_placed_window *window) {
    bool whole = window->upright;
    for (size_t i = 0; whole && i < window->count; i++) {
        whole =
            lies_between_pixels(window->corners[i].x) && lies_between_pixels(window->corners[i].y);
    }
    return whole;
}

rs_box rs_outline_box(const rs_outline *outline) {
    rs_box box = {INT64_MAX, INT64_MAX, INT64_MIN, INT64_MIN};
    for (size_t i = 0; i < outline->vertices.count; i++) {
        rs_xy at = outline->vertices.items[i].at;
        box = (rs_box){
            rs_least(box.xmin, (int64_t)floor(at.x)), rs_least(box.ymin, (int64_t)floor(at.y)),
            rs_most(box.xmax, (int64_t)ceil(at.x)), rs_most(box.ymax, (int64_t)ceil(at.y))};
    }
    return box;
}

static bool clip_by_path(rs_layer *layer, const rs_path *path) {
    rs_painter *clipped = &layer->clipped;
    layer->path = path;
    layer->masked = true;
    return rs_flatten(clipped, path, NULL, &layer->outline) &&
           rs_painter_narrow(clipped, rs_outline_box(&layer->outline));
}

static bool clip_by_window(rs_layer *layer, const rs_window *window) {
    rs_painter *clipped = &layer->clipped;
    rs_placed_window placed;
    if (!rs_place_window(clipped, window, &placed)) {
        return false;
    }
    if (!clipped->canvas->vector || is_whole_pixels(&placed)) {
        layer->window = placed;
        layer->masked = !placed.upright;
        return rs_painter_narrow(clipped, placed.box);
    }
    rs_path *path = rs_copy(clipped->ctx, &(rs_path){.ctx = clipped->ctx}, 1, sizeof *path);
    return path && rs_path_polyline(path, window->corners.items, window->corners.count, true) &&
           clip_by_path(layer, path);
}

rs_layer *rs_layer_begin(rs_painter *painter, const rs_layer_options *options) {
    if (!(options->opacity >= 0 && options->opacity <= 1)) {
        rs_fail(painter->ctx, RS_BAD_ARGUMENT, "opacity", "found %g; expected from 0 to 1",
                options->opacity);
        return NULL;
    }
    rs_layer *layer = rs_alloc_uncleared(painter->ctx, 1, sizeof *layer);
    if (!layer) {
        return NULL;
    }
    *layer = (rs_layer){*painter, options->opacity, .rule = options->rule};
    /* A clip has no pen. */
    layer->clipped.style = (rs_style){.color = INK, .antialias = painter->canvas->vector};
    if (options->window ? !clip_by_window(layer, options->window)
                        : options->path && !clip_by_path(layer, options->path)) {
        return NULL;
    }
    if (options->opacity == 0 || rs_box_is_empty(&layer->clipped.bounds)) {
        return rs_painter_narrow(painter, RS_NO_BOX) ? layer : NULL;
    }
    if (!options->paint_hidden) {
        painter->bounds = layer->clipped.bounds;
        painter->rows = layer->clipped.rows;
    }
    layer->masked = layer->masked || (options->window && options->paint_hidden);
    layer->keeps = layer->masked || options->opacity < 1;
    return !layer->keeps || rs_canvas_start_keeping(painter->canvas, &layer->outer) ? layer : NULL;
}

/* The pixels whose centres lie on an edge. */
static bool paint_edge(const rs_painter *painter, rs_xy a, rs_xy b) {
    const rs_box *bounds = &painter->bounds;
    double lowest = fmax(ceil(fmin(a.y, b.y) - RS_HAIR), (double)bounds->ymin);
    double highest = fmin(floor(fmax(a.y, b.y) + RS_HAIR), (double)bounds->ymax);
    bool level = fabs(b.y - a.y) <= RS_HAIR;
    bool ok = rs_work(painter->ctx, 4);
    for (int64_t y = (int64_t)fmin(lowest, highest + 1); ok && (double)y <= highest; y++) {
        double share = level ? 0 : fmin(fmax(((double)y - a.y) / (b.y - a.y), 0), 1);
        double x = a.x + (b.x - a.x) * share;
        double first = fmax(ceil((level ? fmin(a.x, b.x) : x) - RS_HAIR), (double)bounds->xmin);
        double last = fmin(floor((level ? fmax(a.x, b.x) : x) + RS_HAIR), (double)bounds->xmax);
        ok = rs_work(painter->ctx, 2) &&
             (first > last || rs_painter_blend(painter, (rs_span){y, (int64_t)first, (int64_t)last},
                                               INK, RS_FULL_COVERAGE));
    }
    return ok;
}

static bool paint_border(const rs_painter *painter, const rs_outline *outline) {
    bool ok = true;
    for (size_t c = 0; ok && c < outline->contours.count; c++) {
        rs_contour contour = outline->contours.items[c];
        const rs_vertex *vertices = outline->vertices.items + contour.first;
        for (size_t i = 0; ok && contour.count > 1 && i < contour.count; i++) {
            ok = paint_edge(painter, vertices[i].at, vertices[(i + 1) % contour.count].at);
        }
    }
    return ok;
}

static bool paint_mask(rs_layer *layer) {
    rs_painter *painter = &layer->clipped;
    if (!rs_painter_narrow(painter, painter->canvas->kept.layer.touched) ||
        !rs_canvas_start_mask(painter->canvas)) {
        return false;
    }
    if (rs_box_is_empty(&painter->bounds)) {
        return true;
    }
    if (layer->path) {
        return rs_paint_fill(painter, layer->path, layer->rule, INK) &&
               (painter->canvas->vector || paint_border(painter, &layer->outline));
    }
    bool ok = rs_painter_clip_placed(painter, &layer->window);
    rs_box box = painter->bounds;
    for (int64_t y = box.ymin; ok && y <= box.ymax; y++) {
        ok = rs_painter_blend(painter, (rs_span){y, box.xmin, box.xmax}, INK, RS_FULL_COVERAGE);
    }
    return ok;
}

bool rs_layer_end(rs_layer *layer) {
    if (!layer->keeps) {
        return true;
    }
    layer->keeps = false;
    rs_canvas *canvas = layer->clipped.canvas;
    bool mixed =
        (!layer->masked || paint_mask(layer)) && rs_canvas_mix_back(canvas, layer->opacity);
    return rs_canvas_stop_keeping(canvas, &layer->outer) && mixed;
}
