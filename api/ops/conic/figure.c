/* Parabolas and hyperbolas, with their foci and their directrix or asymptotes. */
#include "api/ops/conic/conic.h"
#include "api/ops/shared/walk_figure.h"

#include <math.h>

enum { CURVE_PIECES = 128 };

typedef struct conic {
    api_spot center, along, across; /* the last two are unit vectors; it opens along the first */
    bool parabola;
    double a, b; /* a hyperbola's semi-axes along and across; or a parabola's focal length, twice */
} conic;

static conic conic_of(const api_figure *figure) {
    bool parabola = api_algorithm_is(figure, "parabola");
    bool on_x = api_text_is(api_arg(figure, "axis"), "x");
    double d = api_number_in(api_arg(figure, "focal_length"), 0);
    double way = d < 0 ? -1 : 1;
    return (conic){api_spot_in(api_arg(figure, parabola ? "vertex" : "center"), 0),
                   {way * on_x, way * !on_x, 0},
                   {!on_x, on_x, 0},
                   parabola,
                   parabola ? fabs(d) : api_number_in(api_arg(figure, on_x ? "rx" : "ry"), 0),
                   parabola ? fabs(d) : api_number_in(api_arg(figure, on_x ? "ry" : "rx"), 0)};
}

static void draw_branch(api_plot *plot, const conic *shape, double side, double extent) {
    api_spot spots[2 * CURVE_PIECES + 1];
    double end = shape->parabola
                     ? fmin(extent, sqrt(4 * shape->a * extent))
                     : fmin(asinh(extent / shape->b), acosh(fmax(extent / shape->a, 1)));
    for (int i = -CURVE_PIECES; i <= CURVE_PIECES; i++) {
        double t = end * i / CURVE_PIECES;
        double u = shape->parabola ? t : shape->b * sinh(t);
        double v = shape->parabola ? t * t / (4 * shape->a) : side * shape->a * cosh(t);
        spots[i + CURVE_PIECES] =
            api_spot_add(api_spot_add(shape->center, shape->across, u), shape->along, v);
    }
    api_plot_path(plot, (api_spots){spots, RS_COUNT(spots)}, false, api_shape_pen(plot));
}

static void draw_guides(api_figure *figure, api_plot *plot, const conic *shape) {
    api_spot tip =
        api_spot_add(shape->center, shape->along, shape->parabola ? -shape->a : shape->a);
    for (int side = shape->parabola ? 1 : -1; side <= 1; side += 2) {
        api_plot_endless(plot, shape->parabola ? tip : shape->center,
                         api_spot_add(tip, shape->across, side * shape->b), API_DASHES(MUTED, 1.2));
    }
    rs_value foci = api_outcome(figure, "foci");
    for (size_t i = 0; i < foci.count; i++) {
        api_plot_mark(plot, api_spot_in(foci, i), API_MARK_CROSS, API_INK_SHAPE);
        api_label_point(figure, plot, "F", rs_value_point(&foci.points[i], false), API_INK_SHAPE);
    }
    if (!api_is_stepping(figure)) {
        api_add_key(plot->sheet, API_MARK_CROSS, API_INK_SHAPE, shape->parabola ? "focus" : "foci");
        api_add_key(plot->sheet, API_MARK_DASHES, API_INK_MUTED,
                    shape->parabola ? "directrix" : "asymptotes");
    }
}

static bool draw_conic(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    conic shape = conic_of(figure);
    rs_value pixels = api_outcome(figure, "pixels");
    double extent = api_number_in(api_arg(figure, "extent"), 0) + 0.5;
    api_plot plot = {sheet, .cells = true, .slender = true};
    api_extend_by(&plot.extent, pixels);
    api_extend(&plot.extent, shape.center);
    if (shape.parabola && shape.a < extent) {
        api_extend(&plot.extent, api_spot_add(shape.center, shape.along, -shape.a));
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    rs_pixel center = {api_snap(shape.center.x), api_snap(shape.center.y)};
    api_spot straight =
        api_number_in(api_part(figure->row, "region"), 0) == 1 ? shape.across : shape.along;
    api_spot diagonal = api_spot_add(shape.across, shape.along, 1);
    const rs_pixel moves[] = {{api_snap(straight.x), api_snap(straight.y)},
                              {api_snap(diagonal.x), api_snap(diagonal.y)}};
    api_plot_cells(&plot, pixels, api_count_set(figure, api_part(figure->row, "mirrors")),
                   API_INK_PIXEL);
    api_add_key(sheet, API_MARK_CELL, API_INK_PIXEL, "pixels");
    api_add_key(sheet, API_MARK_LINE, API_INK_SHAPE, "true curve");
    if (api_is_stepping(figure)) {
        api_plot_candidates(figure, &plot, center, moves);
    }
    for (int side = shape.parabola ? 1 : -1; side <= 1; side += 2) {
        draw_branch(&plot, &shape, side, extent);
    }
    api_plot_decision(figure, &plot, center, moves);
    draw_guides(figure, &plot, &shape);
    return true;
}

static api_heading head_conic(const api_figure *figure) {
    conic shape = conic_of(figure);
    rs_value foci = api_outcome(figure, "foci");
    return (api_heading){
        shape.parabola
            ? api_say(figure, "Midpoint parabola of focal length %s",
                      api_say_value(figure, api_arg(figure, "focal_length")))
            : api_say(figure, "Midpoint hyperbola with semi-axes %.0f and %.0f", shape.a, shape.b),
        api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"),
        api_say_both(figure,
                     api_say(figure, "eccentricity %s",
                             api_say_value(figure, api_outcome(figure, "eccentricity"))),
                     api_say_offset(figure, shape.parabola ? "vertex" : "center")),
        api_say(figure, "the pixels on a grid, under the true curve and its %s",
                shape.parabola ? "directrix" : "asymptotes"),
        api_say(figure, "The %s %s.", shape.parabola ? "focus is" : "foci are",
                api_say_some(figure, foci))};
}

static void make_room(api_figure *figure, api_extent *extent) {
    api_widen(extent, api_number_in(api_arg(figure, "extent"), 0));
}

static api_givens pose_conic(const api_figure *figure) {
    return api_algorithm_is(figure, "parabola")
               ? (api_givens){"A parabola to draw", {{"vertex", "vertex"}}, .make_room = make_room}
               : (api_givens){
                     "A hyperbola to draw", {{"center", "centre"}}, .make_room = make_room};
}

const api_drawer api_conic_figure = {draw_conic, head_conic, pose_conic};
