/* Bézier curves, B-splines and interpolating curves. */
#include "api/figure/drawer.h"
#include "api/ops/curves/curves.h"

#include <math.h>

enum {
    SAMPLES = 48,
    SAMPLES_PER_PIECE = 16,
    SAMPLES_MAX = 4096,
    LABELLED_MAX = 7,
    WITH_COORDINATES_MAX = 3,
    LEVELS_MAX = 12
};

/* Samples fall on the joints of evenly spaced pieces, which may be corners. */
static size_t sample_count(const api_figure *figure, double domain) {
    size_t pieces = api_count_of(api_arg(figure, "points")) - 1;
    if (api_op_is(figure, "bezier")) {
        return pieces < 6 ? SAMPLES : 3 * SAMPLES;
    }
    if (domain >= 2 && domain <= (double)pieces && domain == floor(domain)) {
        pieces = (size_t)domain;
    }
    int64_t each = rs_most(SAMPLES / (int64_t)pieces, SAMPLES_PER_PIECE);
    return pieces * (size_t)rs_most(rs_least(each, SAMPLES_MAX / (int64_t)pieces), 1);
}

static rs_value whole_curve(api_figure *figure) {
    rs_context *ctx = figure->job->ctx;
    api_call call = figure->call;
    api_curve_args *args = call.args = rs_copy(ctx, call.args, 1, call.op->args_size);
    if (!args) {
        return rs_value_none();
    }
    if (api_op_is(figure, "bezier")) {
        call.algorithm = call.op->algorithms;
    }
    args->t = (rs_numbers){0};
    args->samples = 2;
    rs_value ends = api_rerun(figure, &call, "t");
    if (api_count_of(ends) != 2) {
        return rs_value_none();
    }
    double domain = api_number_in(ends, 1) - api_number_in(ends, 0);
    size_t count = sample_count(figure, domain);
    rs_num *t = rs_alloc(ctx, count + 1, sizeof *t);
    if (!t) {
        return rs_value_none();
    }
    /* Doubles are quicker than fractions, and as good to the eye. */
    for (size_t i = 1; i < count; i++) {
        t[i] = rs_real(api_number_in(ends, 0) + domain * (double)i / (double)count);
    }
    t[0] = ends.numbers[0];
    t[count] = ends.numbers[1];
    args->t = (rs_numbers){t, count + 1, count + 1};
    return api_rerun(figure, &call, "points");
}

/* De Casteljau's levels from 1 to `last` at t. The newest is the boldest. */
static void draw_levels(api_figure *figure, api_plot *plot, double t, size_t last) {
    api_spots level = api_spots_in(figure, api_arg(figure, "points"));
    for (size_t i = 1; i <= last && level.count > 1; i++) {
        level.count--;
        for (size_t j = 0; j < level.count; j++) {
            level.items[j] = api_spot_between(level.items[j], level.items[j + 1], t);
        }
        if (i == last || last <= LEVELS_MAX) {
            api_plot_path(plot, level, false, API_PEN(SHAPE, i == last ? 2 : 1.2));
            for (size_t j = 0; j < level.count; j++) {
                if (i == last && api_is_stepping(figure) && level.count <= LEVELS_MAX) {
                    api_plot_halo(plot, level.items[j]);
                }
                api_put_mark(plot->sheet, api_plot_place(plot, level.items[j]), API_MARK_DIAMOND,
                             3.2, API_INK_SHAPE);
            }
        }
    }
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE,
                api_say(figure, "construction at t = %s", api_say_number(figure, rs_decimal(t))));
}

/* Ties the curve's point to each control point that weighs on it. */
static void draw_weights(api_figure *figure, api_plot *plot) {
    rs_value controls = api_arg(figure, "points");
    rs_value weights = api_part(figure->row, "weights");
    rs_value point = api_part(figure->row, "point");
    size_t first = (size_t)api_number_in(api_part(figure->row, "first_point"), 0);
    for (size_t i = 0; i < api_count_of(weights) && i < LEVELS_MAX; i++) {
        api_spot control = api_spot_in(controls, first + i);
        api_plot_halo(plot, control);
        if (api_has(point)) {
            api_plot_line(plot, control, api_spot_in(point, 0), API_PEN(SHAPE, 1.2));
        }
        api_plot_label(plot, control, api_spot_in(point, 0), API_INK_SHAPE,
                       api_say(figure, "× %s", api_say_number(figure, weights.numbers[i])));
    }
    api_add_key(plot->sheet, API_MARK_DOT, API_INK_FOCUS, "weighs on this point");
}

static void draw_halves(api_figure *figure, api_plot *plot) {
    api_spots left = api_spots_in(figure, api_part(figure->row, "left"));
    api_spots right = api_spots_in(figure, api_part(figure->row, "right"));
    api_plot_path(plot, left, false, API_PEN(SHAPE, 1.6));
    api_plot_marks(plot, left, API_MARK_DIAMOND, API_INK_SHAPE);
    api_plot_path(plot, right, false, API_PEN(GUIDE, 1.6));
    api_plot_marks(plot, right, API_MARK_RING, API_INK_GUIDE);
    api_add_key(plot->sheet, API_MARK_DIAMOND, API_INK_SHAPE, "left part");
    api_add_key(plot->sheet, API_MARK_RING, API_INK_GUIDE, "right part");
}

static void draw_working(api_figure *figure, api_plot *plot) {
    rs_value row = figure->row;
    rs_value t = api_outcome(figure, "t");
    if (api_has(api_part(row, "level"))) {
        draw_levels(figure, plot, api_number_in(api_part(row, "t"), 0),
                    (size_t)api_number_in(api_part(row, "level"), 0));
    } else if (api_has(api_part(row, "left"))) {
        draw_halves(figure, plot);
    } else if (api_has(api_part(row, "piece"))) {
        size_t piece = (size_t)api_number_in(api_part(row, "piece"), 0);
        api_plot_halo(plot, api_spot_in(api_arg(figure, "points"), piece));
        api_plot_halo(plot, api_spot_in(api_arg(figure, "points"), piece + 1));
        api_add_key(plot->sheet, API_MARK_DOT, API_INK_FOCUS, "ends of this piece");
    } else if (api_has(api_part(row, "weights"))) {
        draw_weights(figure, plot);
    } else if (api_has(api_part(row, "differences")) && figure->step + 1 < figure->steps) {
        api_spot from = api_spot_in(api_part(row, "point"), 0);
        api_spot step = api_spot_in(api_part(row, "differences"), 0);
        api_plot_arrow(plot, from, api_spot_add(from, step, 1), API_PEN(SHAPE, 2));
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE, "first difference");
    } else if (!api_is_stepping(figure) && api_algorithm_is(figure, "de-casteljau")) {
        draw_levels(figure, plot, api_number_in(t, api_count_of(t) / 2),
                    api_count_of(api_arg(figure, "points")) - 1);
    }
}

static void draw_samples(api_figure *figure, api_plot *plot) {
    rs_value points = api_outcome(figure, "points");
    rs_value t = api_outcome(figure, "t");
    api_add_key(plot->sheet, API_MARK_DOT, API_INK_RESULT, "P(t)");
    if (!api_is_stepping(figure)) {
        api_plot_marks(plot, api_spots_in(figure, points), API_MARK_DOT, API_INK_RESULT);
        for (size_t i = 0; points.count <= LABELLED_MAX && i < points.count; i++) {
            const char *name = api_say(figure, "P(%s)", api_say_number(figure, t.numbers[i]));
            if (points.count <= WITH_COORDINATES_MAX) {
                api_label_point(figure, plot, name,
                                rs_value_point(&points.points[i], points.spatial), API_INK_RESULT);
            } else {
                api_plot_label(plot, api_spot_in(points, i), api_extent_middle(&plot->extent),
                               API_INK_RESULT, name);
            }
        }
        return;
    }
    for (int64_t k = 0; k <= figure->step && figure->steps <= API_ROWS_KEPT / 4; k++) {
        rs_value row = api_row_at(figure, k);
        rs_value point =
            api_has(api_part(row, "level")) ? api_part(row, "points") : api_part(row, "point");
        if (k < figure->step && api_count_of(point) == 1) {
            api_plot_mark(plot, api_spot_in(point, 0), API_MARK_DOT, API_INK_RESULT);
        }
    }
    rs_value point =
        api_part(figure->row, api_has(api_part(figure->row, "level")) ? "points" : "point");
    if (api_count_of(point) == 1) {
        api_plot_halo(plot, api_spot_in(point, 0));
        api_plot_mark(plot, api_spot_in(point, 0), API_MARK_DOT, API_INK_RESULT);
        api_label_point(figure, plot, "", point, API_INK_RESULT);
    }
}

/* Tangents are drawn a third as long, which is where Bézier's control points would stand. */
static api_spot tangent_tip(const api_figure *figure, size_t i) {
    return api_spot_add(api_spot_in(api_arg(figure, "points"), i),
                        api_spot_in(api_arg(figure, "tangents"), i), 1.0 / 3);
}

static api_heading head_curve(const api_figure *figure) {
    size_t count = api_count_of(api_arg(figure, "points"));
    rs_value knots = api_outcome(figure, "knots");
    rs_value points = api_outcome(figure, "points");
    api_heading heading = {
        api_say(figure, "Bézier curve of degree %zu", count - 1), NULL,
        api_say(figure, "%s · %s on the curve", api_say_algorithm(figure),
                api_say_count(figure, points.count, "point")),
        "the curve and its control polygon",
        api_say(figure, "%s %s.", points.count == 1 ? "The point found is" : "The points found are",
                api_say_some(figure, points))};
    if (api_has(knots)) {
        heading.title = api_say(figure, "B-spline of degree %zu", knots.count - count - 1);
        heading.setting =
            api_say(figure, "%s · knots %s", heading.setting, api_say_value(figure, knots));
    } else if (api_op_is(figure, "interpolate")) {
        heading.title = api_say(figure, "%s curve through %s", api_say_algorithm(figure),
                                api_say_count(figure, count, "point"));
        heading.setting =
            api_say(figure, "%s found on the curve", api_say_count(figure, points.count, "point"));
        heading.picture = NULL;
    }
    return heading;
}

static void extend_by_tangents(api_figure *figure, api_extent *extent) {
    for (size_t i = 0; i < api_count_of(api_arg(figure, "tangents")); i++) {
        api_extend(extent, tangent_tip(figure, i));
    }
}

static void draw_tangents(api_figure *figure, api_plot *plot) {
    rs_value controls = api_arg(figure, "points");
    size_t count = api_count_of(api_arg(figure, "tangents"));
    for (size_t i = 0; i < count; i++) {
        api_plot_arrow(plot, api_spot_in(controls, i), tangent_tip(figure, i), API_PEN(GUIDE, 1.6));
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, "tangent ÷ 3");
    }
}

/* A curve through its points swings wide of them; the others stay within their hull. */
static void make_room(api_figure *figure, api_extent *extent) {
    if (api_op_is(figure, "interpolate")) {
        api_widen(extent, api_extent_size(extent) / 4);
    }
}

static api_givens pose_curve(const api_figure *figure) {
    const api_knot_vector *knots = api_arg_member(figure, "knots");
    bool through = api_op_is(figure, "interpolate");
    api_givens givens = {through ? "Points for a curve to pass through"
                         : knots ? "Control points of a B-spline"
                                 : "Control points of a Bézier curve",
                         {{"points"}},
                         through ? API_APART : API_AS_CHAIN,
                         .indexed = true,
                         .extend = extend_by_tangents,
                         .make_room = make_room,
                         .add = draw_tangents};
    if (knots && api_given(&figure->call, "knots")) {
        api_add_remark(&givens, "knots",
                       knots->listed ? api_say_value(figure, rs_value_numbers(knots->list.items,
                                                                              knots->list.count))
                                     : api_knot_kinds[knots->kind]);
    }
    return givens;
}

static bool draw_curve(api_figure *figure) {
    rs_value controls = api_arg(figure, "points");
    rs_value curve = whole_curve(figure);
    api_plot plot = {figure->sheet};
    api_extend_by(&plot.extent, controls);
    api_extend_by(&plot.extent, curve);
    extend_by_tangents(figure, &plot.extent);
    if (!api_plot_open(&plot)) {
        return false;
    }
    bool steered = !api_op_is(figure, "interpolate");
    api_add_key(plot.sheet, API_MARK_LINE, API_INK_RESULT, "curve");
    api_add_key(plot.sheet, API_MARK_SQUARE, API_INK_MUTED,
                steered ? "control points" : "given points");
    if (steered) {
        api_plot_path(&plot, api_spots_in(figure, controls), false, API_DASHES(MUTED, 1.2));
    }
    draw_tangents(figure, &plot);
    api_plot_path(&plot, api_spots_in(figure, curve), false, API_PEN(RESULT, 2.6));
    api_label_corners(figure, &plot, controls, NULL, API_INK_TEXT);
    draw_working(figure, &plot);
    api_plot_marks(&plot, api_spots_in(figure, controls), API_MARK_SQUARE, API_INK_MUTED);
    draw_samples(figure, &plot);
    return true;
}

const api_drawer api_curve_figure = {draw_curve, head_curve, pose_curve, .curve = whole_curve};
