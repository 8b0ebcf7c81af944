#include "api/figure/drawer.h"

#include <string.h>

static const struct {
    const char *op;
    api_drawer draw;
} DRAWERS[] = {
    {"line", api_draw_line},
    {"fill-polygon", api_draw_polygon_fill},
    {"circle", api_draw_round},
    {"ellipse", api_draw_round},
    {"arc", api_draw_arc},
    {"conic", api_draw_conic},
    {"point", api_draw_outline},
    {"marker", api_draw_outline},
    {"polyline", api_draw_outline},
    {"polygon", api_draw_outline},
    {"rectangle", api_draw_outline},
    {"text", api_draw_text},
    {"clip-text", api_draw_text},
    {"color", api_draw_color},
    {"light", api_draw_light},
    {"mesh", api_draw_mesh},
    {"vector", api_draw_vector},
    {"plane", api_draw_plane},
    {"coordinates", api_draw_coordinates},
    {"matrix", api_draw_matrix},
    {"triangle", api_draw_polygon_fill},
    {"inside", api_draw_inside},
    {"clip-point", api_draw_clip_point},
    {"clip-line", api_draw_clip_line},
    {"clip-polygon", api_draw_clip_polygon},
    {"project", api_draw_projection},
    {"fill-seed", api_draw_seed_fill},
    {"transform", api_draw_transform},
    {"viewport", api_draw_transform},
    {"bezier", api_draw_curve},
    {"bspline", api_draw_curve},
    {"interpolate", api_draw_curve},
    {"fractal", api_draw_fractal},
};

api_drawer api_drawer_of(const api_op *op) {
    for (size_t i = 0; i < RS_COUNT(DRAWERS); i++) {
        if (strcmp(DRAWERS[i].op, op->name) == 0) {
            return DRAWERS[i].draw;
        }
    }
    return api_draw_table;
}
