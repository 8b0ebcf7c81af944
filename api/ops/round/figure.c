/* Circles and ellipses: the computed part, its mirror images and the true curve. */
#include "api/core/angles.h"
#include "api/ops/round/round.h"
#include "api/ops/shared/walk_figure.h"

#include <math.h>

enum { WHOLE_RADIUS_MAX = 12, SMALL_CELL = 13 };

typedef struct round_shape {
    rs_pixel center;
    double rx, ry;
    bool circle, from_right, in_regions;
    rs_value part; /* the computed octant or quadrant, from the centre */
} round_shape;

static round_shape shape_of(const api_figure *figure) {
    bool circle = api_op_is(figure, "circle");
    return (round_shape){rs_point_pixel(api_point_in(api_arg(figure, "center"), 0)),
                         api_number_in(api_arg(figure, circle ? "radius" : "rx"), 0),
                         api_number_in(api_arg(figure, circle ? "radius" : "ry"), 0),
                         circle,
                         api_text_is(api_arg(figure, "octant"), "right"),
                         !circle && !api_algorithm_is(figure, "polar"),
                         api_outcome(figure, circle ? "octant" : "quadrant")};
}

static void find_moves(const api_figure *figure, const round_shape *shape, rs_pixel moves[2]) {
    bool steep = api_number_in(api_part(figure->row, "region"), 0) == 2;
    moves[0] = shape->from_right ? (rs_pixel){0, 1} : steep ? (rs_pixel){0, -1} : (rs_pixel){1, 0};
    moves[1] = shape->from_right ? (rs_pixel){-1, 1} : (rs_pixel){1, -1};
}

/* The part's pixels up to the step's. They are in the order computed. */
static size_t count_set(const api_figure *figure, rs_value part) {
    rs_pixel last = api_row_pixel(figure->row, (rs_pixel){0});
    for (size_t i = 0; api_is_stepping(figure) && i < part.count; i++) {
        if (part.pixels[i].x == last.x && part.pixels[i].y == last.y) {
            return i + 1;
        }
    }
    return part.count;
}

/* Small cells need stronger inks to be seen. */
static api_ink ink_of(const api_plot *plot, bool mirrored) {
    bool small = plot->scale < SMALL_CELL * plot->sheet->unit;
    return mirrored ? (small ? API_INK_PIXEL : API_INK_TINT)
                    : (small ? API_INK_RESULT : API_INK_PIXEL);
}

static void draw_pixels(api_figure *figure, api_plot *plot, const round_shape *shape) {
    size_t count = count_set(figure, shape->part);
    rs_pixel *placed = rs_alloc(figure->job->ctx, count + 1, sizeof *placed);
    /* Image 0, the part itself, comes last and so lies on top. */
    for (int image = shape->circle ? 7 : 3; placed && image >= 0; image--) {
        for (size_t i = 0; i < count; i++) {
            rs_pixel at = shape->part.pixels[i];
            at = image & 4 ? (rs_pixel){at.y, at.x} : at;
            placed[i] = (rs_pixel){shape->center.x + (image & 1 ? -at.x : at.x),
                                   shape->center.y + (image & 2 ? -at.y : at.y)};
        }
        api_plot_cells(plot, rs_value_pixels(placed, count), count, ink_of(plot, image));
    }
    api_add_key(plot->sheet, API_MARK_CELL, ink_of(plot, false), "computed");
    api_add_key(plot->sheet, API_MARK_CELL, ink_of(plot, true), "mirrored");
}

/* Zoomed in, only the stretch near the step is drawn, finely. */
static void draw_true_curve(api_plot *plot, const round_shape *shape) {
    api_spot center = api_spot_at(shape->center);
    double start = 0;
    double sweep = 360;
    double least = fmin(shape->rx, shape->ry);
    if (plot->zoomed && least > 0) {
        api_spot off = api_spot_add(*plot->focus, center, -1);
        double angle = atan2(off.y / shape->ry, off.x / shape->rx);
        double speed = hypot(shape->rx * sin(angle), shape->ry * cos(angle));
        sweep = fmin(360, 40 / speed * API_DEGREES_PER_RADIAN);
        start = angle * API_DEGREES_PER_RADIAN - sweep / 2;
    }
    api_spots curve = api_arc_spots(plot, center, (api_spot){shape->rx, 0, 0},
                                    (api_spot){0, shape->ry, 0}, start, sweep);
    api_plot_path(plot, curve, false, api_shape_pen(plot));
}

/* The lines of symmetry, and for an ellipse the place where its slope is −1. */
static void draw_guides(api_plot *plot, const round_shape *shape) {
    static const api_spot MIRRORS[] = {{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {1, -1, 0}};
    api_spot center = api_spot_at(shape->center);
    for (size_t i = 0; i < (shape->circle ? 4 : 2); i++) {
        double reach = i == 1 ? shape->ry : i == 0 ? shape->rx : shape->rx * sqrt(0.5);
        api_plot_line(plot, api_spot_add(center, MIRRORS[i], -reach),
                      api_spot_add(center, MIRRORS[i], reach), API_DASHES(AXIS, 1));
    }
    double diagonal = hypot(shape->rx, shape->ry);
    if (shape->in_regions && shape->rx > 0 && shape->ry > 0) {
        api_spot turn = {shape->rx * shape->rx, shape->ry * shape->ry, 0};
        api_plot_line(plot, center, api_spot_add(center, turn, 1 / diagonal),
                      API_DASHES(MUTED, 1.2));
        if (!plot->sheet->captioned) {
            api_add_key(plot->sheet, API_MARK_DASHES, API_INK_MUTED, "region 1 | region 2");
        }
    }
}

static api_heading head_round(const api_figure *figure) {
    round_shape shape = shape_of(figure);
    const char *part = shape.circle ? "octant" : "quadrant";
    const char *rx = api_say_value(figure, api_arg(figure, shape.circle ? "radius" : "rx"));
    const char *size = shape.circle ? api_say(figure, "circle of radius %s", rx)
                                    : api_say(figure, "ellipse with rx = %s and ry = %s", rx,
                                              api_say_value(figure, api_arg(figure, "ry")));
    rs_value p0 = api_setup(figure, "p0");
    return (api_heading){
        api_say(figure, "%s %s", api_say_algorithm(figure), size),
        api_say(figure, "%s from %zu in the %s",
                api_say_count(figure, api_outcome(figure, "pixels").count, "pixel"),
                shape.part.count, part),
        api_say_both(figure,
                     api_has(p0) ? api_say(figure, "p₀ = %s", api_say_value(figure, p0)) : NULL,
                     api_say_offset(figure, "center")),
        api_say(figure, "one %s and its mirror images on a grid, under the true curve", part),
        api_say(figure, "Measured from the centre, the %s has %s.", part,
                api_say_some(figure, shape.part))};
}

/* A large one is worked, and so drawn, in its first quadrant. */
static void make_room(api_figure *figure, api_extent *extent) {
    round_shape shape = shape_of(figure);
    api_spot reach = {ceil(shape.rx), ceil(shape.ry), 0};
    api_extend(extent, api_spot_add(api_spot_at(shape.center), reach, 1));
    api_extend(extent, api_spot_add(api_spot_at(shape.center), reach,
                                    fmax(shape.rx, shape.ry) <= WHOLE_RADIUS_MAX ? -1 : 0));
}

static void add_axes(api_figure *figure, api_plot *plot) {
    api_spot center = api_spot_in(api_arg(figure, "center"), 0);
    api_plot_endless(plot, center, api_spot_add(center, (api_spot){1, 0, 0}, 1),
                     API_DASHES(AXIS, 1));
    api_plot_endless(plot, center, api_spot_add(center, (api_spot){0, 1, 0}, 1),
                     API_DASHES(AXIS, 1));
}

static api_givens pose_round(const api_figure *figure) {
    return (api_givens){api_op_is(figure, "circle") ? "A circle to draw" : "An ellipse to draw",
                        {{"center", "centre"}},
                        .make_room = make_room,
                        .add = add_axes};
}

static bool draw_round(api_figure *figure) {
    round_shape shape = shape_of(figure);
    bool stepping = api_is_stepping(figure);
    api_spot center = api_spot_at(shape.center);
    api_spot focus = api_spot_at(api_row_pixel(figure->row, shape.center));
    api_spot reach = {ceil(shape.rx), ceil(shape.ry), 0};
    api_plot plot = {figure->sheet, .cells = true, .slender = true};
    api_extend(&plot.extent, api_spot_add(center, reach, 1));
    /* Steps need larger cells, so they show little more than the quadrant that they are in. */
    api_extend(&plot.extent,
               figure->sheet->captioned && !figure->animated && shape.rx + shape.ry > 10
                   ? center
                   : api_spot_add(center, reach, -1));
    plot.focus = stepping && !figure->animated ? &focus : NULL;
    if (!api_plot_open(&plot)) {
        return false;
    }
    rs_pixel moves[2];
    find_moves(figure, &shape, moves);
    if (!stepping) {
        api_plot_cells(&plot, api_outcome(figure, "pixels"), SIZE_MAX, ink_of(&plot, true));
    }
    draw_pixels(figure, &plot, &shape);
    if (stepping) {
        api_plot_candidates(figure, &plot, shape.center, moves);
    } else {
        api_add_key(plot.sheet, API_MARK_LINE, API_INK_SHAPE,
                    shape.circle ? "true circle" : "true ellipse");
    }
    draw_guides(&plot, &shape);
    draw_true_curve(&plot, &shape);
    api_plot_mark(&plot, center, API_MARK_CROSS, API_INK_SHAPE);
    api_plot_decision(figure, &plot, shape.center, moves);
    api_label_point(figure, &plot, "", api_arg(figure, "center"), API_INK_TEXT);
    return true;
}

const api_drawer api_round_figure = {draw_round, head_round, pose_round};
