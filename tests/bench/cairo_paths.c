/* Cairo as a peer for a vector scene of paths. It reads no path data, so libraster does that. */
#include "raster/memory.h"
#include "raster/path.h"

#include <cairo/cairo.h>
#include <jansson.h>
#include <math.h>
#include <stdlib.h>

static const double RADIANS_PER_DEGREE = 0.017453292519943295769;

RS_API void cairo_paint_paths(const char *text, size_t length, int antialias, uint8_t *pixels);

static double number(const json_t *object, const char *key) {
    return json_number_value(json_object_get(object, key));
}

/* Its centre, radii, start and sweep, and turn. */
static void add_arc(cairo_t *pen, const rs_xy *parts) {
    double start = parts[2].x * RADIANS_PER_DEGREE;
    cairo_matrix_t before;
    cairo_get_matrix(pen, &before);
    cairo_translate(pen, parts[0].x, parts[0].y);
    cairo_rotate(pen, parts[3].x * RADIANS_PER_DEGREE);
    cairo_scale(pen, parts[1].x, parts[1].y);
    (parts[2].y > 0 ? cairo_arc : cairo_arc_negative)(pen, 0, 0, 1, start,
                                                      start + parts[2].y * RADIANS_PER_DEGREE);
    cairo_set_matrix(pen, &before);
}

static void add_part(cairo_t *pen, rs_path_part part, const rs_xy *p) {
    if (part.verb == RS_PATH_ARC) {
        add_arc(pen, p);
    } else if (part.verb == RS_PATH_CLOSE) {
        cairo_close_path(pen);
    } else if (part.verb != RS_PATH_BEZIER) {
        (part.verb == RS_PATH_MOVE ? cairo_move_to : cairo_line_to)(pen, p->x, p->y);
    } else if (part.count == 4) {
        cairo_curve_to(pen, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    } else {
        cairo_curve_to(pen, (p[0].x + 2 * p[1].x) / 3, (p[0].y + 2 * p[1].y) / 3,
                       (p[2].x + 2 * p[1].x) / 3, (p[2].y + 2 * p[1].y) / 3, p[2].x, p[2].y);
    }
}

static void paint_item(rs_context *ctx, cairo_t *pen, const json_t *item) {
    const json_t *data = json_object_get(item, "d");
    const json_t *fill = json_object_get(item, "fill");
    const json_t *by =
        json_object_get(json_array_get(json_object_get(item, "transform"), 0), "translate");
    long rgb =
        strtol(json_string_value(fill ? fill : json_object_get(item, "color")) + 1, NULL, 16);
    rs_mark mark = rs_scratch_mark(ctx);
    rs_path path = {ctx};
    rs_path_parse(&path, json_string_value(data), json_string_length(data), INFINITY);
    cairo_save(pen);
    cairo_translate(pen, json_number_value(json_array_get(by, 0)),
                    json_number_value(json_array_get(by, 1)));
    for (size_t i = 0, used = 0; i < path.parts.count; used += path.parts.items[i++].count) {
        add_part(pen, path.parts.items[i], path.points.items + used);
    }
    cairo_set_source_rgb(pen, (double)(rgb >> 16) / 255, (double)(rgb >> 8 & 255) / 255,
                         (double)(rgb & 255) / 255);
    cairo_set_line_width(pen, number(item, "stroke_width"));
    (fill ? cairo_fill : cairo_stroke)(pen);
    cairo_restore(pen);
    rs_scratch_release(ctx, mark);
}

/* The scene is square, and its pens are round. */
void cairo_paint_paths(const char *text, size_t length, int antialias, uint8_t *pixels) {
    json_t *scene = json_loadb(text, length, 0, NULL);
    double scale = number(scene, "scale");
    int side = (int)(number(scene, "width") * scale);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data(pixels, CAIRO_FORMAT_RGB24, side, side, side * 4);
    cairo_t *pen = cairo_create(surface);
    rs_context *ctx = rs_context_new(NULL);
    cairo_set_source_rgb(pen, 1, 1, 1);
    cairo_paint(pen);
    cairo_scale(pen, scale, scale);
    cairo_set_antialias(pen, (cairo_antialias_t)antialias);
    cairo_set_line_cap(pen, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(pen, CAIRO_LINE_JOIN_ROUND);
    const json_t *items = json_object_get(scene, "items");
    for (size_t i = 0; i < json_array_size(items); i++) {
        paint_item(ctx, pen, json_array_get(items, i));
    }
    rs_context_free(ctx);
    cairo_destroy(pen);
    cairo_surface_destroy(surface);
    json_decref(scene);
}
