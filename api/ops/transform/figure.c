/* Transforms and the map from window to viewport: before, after, and the matrix. */
#include "api/figure/drawer.h"
#include "api/ops/transform/transform.h"

#include <math.h>

enum { TRACKS_MAX = 12, GUIDES_MAX = 4, DWARFING = 6, ZOOMING = 2 };

/* Stands in when the call has no points: it looks different under every turn and reflection. */
static const rs_point FLAG[] = {{{{0}}},           {{{1}}},           {{{1}}, {{1}}},
                                {{{1}, 2}, {{1}}}, {{{1}, 2}, {{2}}}, {{{0}}, {{2}}}};

typedef struct scene {
    rs_value given, before, after;
    bool stand_in;
} scene;

static rs_vectors vectors_of(const api_figure *figure) {
    return api_text_is(api_arg(figure, "vectors"), "row") ? RS_VECTORS_ROW : RS_VECTORS_COLUMN;
}

/* The images under a matrix as the trace shows it. */
static rs_value images_of(api_figure *figure, rs_value points, rs_value matrix) {
    rs_point *images = rs_alloc(figure->job->ctx, points.count, sizeof *images);
    if (!images || matrix.kind != RS_VALUE_MATRIX) {
        return rs_value_none();
    }
    rs_matrix m = rs_matrix_for(matrix.matrix, vectors_of(figure));
    for (size_t i = 0; i < points.count; i++) {
        if (!rs_matrix_image(&m, points.points[i], &images[i])) {
            return rs_value_none();
        }
    }
    return rs_value_points(images, points.count, points.spatial);
}

static rs_value points_after(api_figure *figure, const scene *shown, int64_t step) {
    rs_value row = api_row_at(figure, step);
    return shown->stand_in ? images_of(figure, shown->given, api_part(row, "product"))
                           : api_part(row, "points");
}

static scene scene_of(api_figure *figure) {
    rs_value matrix = api_outcome(figure, "matrix");
    scene shown = {api_arg(figure, "points"), .after = api_outcome(figure, "points")};
    if (api_count_of(shown.given) == 0) {
        shown.stand_in = true;
        shown.given = figure->call.op == &api_op_viewport
                          ? api_arg(figure, "window")
                          : rs_value_points(FLAG, RS_COUNT(FLAG), matrix.matrix->size == 4);
        shown.after = images_of(figure, shown.given, matrix);
    }
    shown.before = figure->step > 0 ? points_after(figure, &shown, figure->step - 1) : shown.given;
    if (api_is_stepping(figure)) {
        shown.after = points_after(figure, &shown, figure->step);
    }
    return shown;
}

static const rs_steps *steps_of(const api_figure *figure) {
    static const rs_steps NONE = {0};
    const rs_steps *steps = api_arg_member(figure, "steps");
    return steps && steps->count <= GUIDES_MAX ? steps : &NONE;
}

static bool has_pivot(const rs_step *step) {
    return step->kind != RS_STEP_TRANSLATE && step->kind != RS_STEP_MATRIX;
}

static void extend_by_pivots(api_figure *figure, api_extent *extent) {
    const rs_steps *steps = steps_of(figure);
    for (size_t i = 0; i < steps->count; i++) {
        if (has_pivot(&steps->items[i])) {
            api_extend(extent, api_spot_of(steps->items[i].about));
        }
    }
}

static void fit_scene(api_figure *figure, const scene *shown, api_extent *extent) {
    api_extend_by(extent, shown->given);
    api_extend_by(extent, shown->stand_in
                              ? images_of(figure, shown->given, api_outcome(figure, "matrix"))
                              : api_outcome(figure, "points"));
    api_extend_by(extent, api_arg(figure, "window"));
    api_extend_by(extent, api_arg(figure, "viewport"));
    for (int64_t k = 0; figure->sheet->captioned && k < rs_least(figure->steps, API_ROWS_KEPT);
         k++) {
        api_extend_by(extent, points_after(figure, shown, k));
    }
    extend_by_pivots(figure, extent);
}

/* A step's fixed point, its axis or its mirror. */
static void draw_guide(api_figure *figure, api_plot *plot, const rs_step *step) {
    bool spatial = plot->extent.spatial;
    api_spot about = api_spot_of(step->about);
    api_spot along = api_spot_of(step->vector);
    bool mirror = step->kind == RS_STEP_REFLECT && step->mirror != RS_MIRROR_POINT;
    if (mirror && step->mirror == RS_MIRROR_PLANE) {
        if (spatial) {
            return;
        }
        along = (api_spot){-along.y, along.x, 0};
    }
    if (mirror || (step->kind == RS_STEP_ROTATE && spatial)) {
        along.z += along.x == 0 && along.y == 0 && along.z == 0;
        api_plot_endless(plot, about, api_spot_add(about, along, 1), API_PEN(GUIDE, 1.5));
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, mirror ? "mirror" : "axis");
    } else if (has_pivot(step)) {
        api_plot_mark(plot, about, API_MARK_CROSS, API_INK_GUIDE);
        api_label_point(figure, plot, "", rs_value_point(&step->about, spatial), API_INK_GUIDE);
        api_add_key(plot->sheet, API_MARK_CROSS, API_INK_GUIDE, "fixed point");
    }
}

static void draw_guides(api_figure *figure, api_plot *plot) {
    const rs_steps *steps = steps_of(figure);
    for (size_t i = 0; steps->items && i < steps->count; i++) {
        draw_guide(figure, plot, &steps->items[i]);
    }
}

static void draw_frame(api_figure *figure, api_plot *plot, const char *name, api_ink ink) {
    rs_value corners = api_arg(figure, name);
    if (api_has(corners)) {
        api_spot top = api_spot_between(api_spot_in(corners, 2), api_spot_in(corners, 3), 0.5);
        api_plot_path(plot, api_spots_in(figure, corners), true, (api_pen){ink, 2, false});
        api_plot_label(plot, top, api_spot_add(top, (api_spot){0, -1, 0}, 1), ink, name);
    }
}

/* Beside the plot, where labels have no room for coordinates: in a viewport, or on a solid. */
static bool lists_images(const api_figure *figure, const api_plot *plot) {
    rs_value images = api_outcome(figure, "points");
    size_t count = api_count_of(images);
    return plot->aside && !api_is_stepping(figure) && count && count <= API_WITH_COORDINATES_MAX &&
           (figure->call.op == &api_op_viewport ||
            (images.spatial && count > API_WITH_COORDINATES_MAX / 2));
}

/* With `terse`, the corners have only their names. */
static void label_shape(api_figure *figure, api_plot *plot, const scene *shown, bool after,
                        bool terse) {
    rs_value points = after ? shown->after : shown->before;
    if (!shown->stand_in) {
        api_label_corners_as(figure, plot, points, terse ? rs_value_none() : points,
                             after ? "′" : "", after ? API_INK_RESULT : API_INK_MUTED);
    }
}

static void draw_shapes(api_figure *figure, api_plot *before, api_plot *after, const scene *shown) {
    api_plot_shape(figure, before, shown->before, API_DASHES(MUTED, 1.8), API_MARK_RING);
    api_plot_shape(figure, after, shown->after, API_PEN(RESULT, 2), API_MARK_DOT);
    label_shape(figure, after, shown, true, lists_images(figure, after));
    label_shape(figure, before, shown, false, figure->step > 0 && before == after);
}

static void draw_matrices(api_figure *figure, const api_plot *plot) {
    api_aside aside = api_aside_of(figure, plot);
    if (api_is_stepping(figure)) {
        api_aside_matrix(&aside, api_say_value(figure, api_part(figure->row, "symbol")),
                         api_part(figure->row, "matrix"));
        api_aside_matrix(&aside, "product so far", api_part(figure->row, "product"));
        return;
    }
    api_aside_matrix(&aside, "matrix", api_outcome(figure, "matrix"));
    if (api_has(api_outcome(figure, "scale"))) {
        api_aside_fact(&aside, "scale", api_say_value(figure, api_outcome(figure, "scale")),
                       API_INK_TEXT);
    }
    if (lists_images(figure, plot)) {
        api_aside_corners(&aside, "images", api_outcome(figure, "points"), "′");
    }
}

static const char *chain_of(const api_figure *figure) {
    const char *chain = "No steps";
    for (int64_t k = 0; k < rs_least(figure->steps, 16); k++) {
        const char *symbol = api_say_value(figure, api_part(api_row_at(figure, k), "symbol"));
        chain = k ? api_say(figure, "%s, then %s", chain, symbol) : symbol;
    }
    return chain;
}

static bool is_dwarfed(rs_value frame, const api_plot *plot) {
    api_extent extent = {0};
    api_extend_by(&extent, frame);
    return extent.filled && api_extent_size(&extent) * DWARFING < api_extent_size(&plot->extent);
}

static bool are_frames_wide(const api_figure *figure) {
    api_extent frames[2] = {0};
    api_extend_by(&frames[0], api_arg(figure, "window"));
    api_extend_by(&frames[1], api_arg(figure, "viewport"));
    api_spot a = api_spot_add(frames[0].max, frames[0].min, -1);
    api_spot b = api_spot_add(frames[1].max, frames[1].min, -1);
    return a.x * b.x >= a.y * b.y;
}

/* Before and after, each at its own scale. */
static bool draw_in_two_plots(api_figure *figure, const scene *shown, int64_t aside) {
    api_plot plots[] = {{figure->sheet}, {figure->sheet, .aside = aside, .field = "viewport"}};
    bool first = figure->step <= 0;
    bool last = !api_is_stepping(figure) || figure->step == figure->steps - 1;
    api_extend_by(&plots[0].extent, shown->before);
    api_extend_by(&plots[0].extent, first ? api_arg(figure, "window") : rs_value_none());
    api_extend_by(&plots[1].extent, shown->after);
    api_extend_by(&plots[1].extent, last ? api_arg(figure, "viewport") : rs_value_none());
    if (!api_plot_open_pair(&plots[0], &plots[1], aside && are_frames_wide(figure))) {
        return false;
    }
    if (first) {
        draw_frame(figure, &plots[0], "window", API_INK_TEXT);
    }
    if (last) {
        draw_frame(figure, &plots[1], "viewport", API_INK_GUIDE);
    }
    draw_shapes(figure, &plots[0], &plots[1], shown);
    draw_matrices(figure, &plots[1]);
    return true;
}

/* To see how the shape moves, and the sides of a triangle. */
static void choose_viewpoint(const api_figure *figure, const scene *shown, api_plot *plot) {
    api_extent ends[2] = {0};
    api_extend_by(&ends[0], api_arg(figure, "points"));
    api_extend_by(&ends[1], api_outcome(figure, "points"));
    api_spot lines[4] = {
        api_spot_add(api_extent_middle(&ends[1]), api_extent_middle(&ends[0]), -1)};
    api_sides_of(shown->given, &lines[1]);
    api_choose_viewpoint(plot, (api_spots){lines, RS_COUNT(lines)}, (api_spot){0});
}

/* A still step that would be lost among the others is shown by itself. All take the
 * greatest height, so that they have one size. */
static void zoom_in(const scene *shown, api_plot *plot) {
    api_extent own = {0};
    api_extend_by(&own, shown->before);
    api_extend_by(&own, shown->after);
    plot->least_height = rs_least(api_scaled(plot->sheet, API_PLOT_HEIGHT_MAX), plot->sheet->width);
    if (own.filled && api_extent_size(&own) * ZOOMING < api_extent_size(&plot->extent)) {
        plot->extent = own;
    }
}

static bool draw_transform(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    scene shown = scene_of(figure);
    bool spatial = shown.given.spatial;
    api_plot plot = {sheet, .aside = api_aside_width(figure, spatial ? 200 : 160),
                     .least_height = api_scaled(sheet, 280)};
    fit_scene(figure, &shown, &plot.extent);
    choose_viewpoint(figure, &shown, &plot);
    api_add_key(sheet, API_MARK_RING, API_INK_MUTED, shown.stand_in ? "a sample shape" : "before");
    api_add_key(sheet, API_MARK_DOT, API_INK_RESULT, "after");
    if (is_dwarfed(api_arg(figure, "window"), &plot) ||
        is_dwarfed(api_arg(figure, "viewport"), &plot)) {
        return draw_in_two_plots(figure, &shown, plot.aside);
    }
    if (api_is_stepping(figure) && !figure->animated && figure->call.op != &api_op_viewport) {
        zoom_in(&shown, &plot);
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    if (figure->step > 0) {
        if (!api_plot_solid(figure, &plot, shown.given, API_PEN(AXIS, 1.2))) {
            api_plot_path(&plot, api_spots_in(figure, shown.given), true, API_PEN(AXIS, 1.2));
        }
        api_add_key(sheet, API_MARK_LINE, API_INK_AXIS, "as given");
    }
    size_t count = api_count_of(shown.after);
    for (size_t i = 0; count <= TRACKS_MAX && count == api_count_of(shown.before) && i < count;
         i++) {
        api_plot_line(&plot, api_spot_in(shown.before, i), api_spot_in(shown.after, i),
                      API_DASHES(AXIS, 1));
    }
    draw_frame(figure, &plot, "window", API_INK_TEXT);
    draw_frame(figure, &plot, "viewport", API_INK_GUIDE);
    draw_shapes(figure, &plot, &plot, &shown);
    if (!api_is_stepping(figure)) {
        draw_guides(figure, &plot);
    }
    draw_matrices(figure, &plot);
    return true;
}

static api_heading head_transform(const api_figure *figure) {
    rs_value matrix = api_outcome(figure, "matrix");
    rs_value images = api_outcome(figure, "points");
    bool sample = api_count_of(images) == 0;
    return (api_heading){figure->call.op == &api_op_viewport ? "Window to viewport"
                         : matrix.matrix->size == 4          ? "Transform in 3D"
                                                             : "Transform in 2D",
                         NULL, chain_of(figure),
                         sample ? "a sample shape before and after" : "the shape before and after",
                         api_say_images(figure, images, matrix)};
}

/* How many times further from its pivot a matrix can take a point: its greater singular value. */
static double stretch_of(const rs_matrix *m) {
    double a = rs_double(m->at[0][0]);
    double b = rs_double(m->at[0][1]);
    double c = rs_double(m->at[1][0]);
    double d = rs_double(m->at[1][1]);
    return (hypot(a + d, c - b) + hypot(a - d, c + b)) / 2;
}

static double distance(api_spot a, api_spot b) {
    return hypot(a.x - b.x, a.y - b.y);
}

/* Discs that hold the image whichever way the steps turn and point. Their box, grown to round
 * numbers, is the room. Nobody draws an answer in space. */
static void make_room(api_figure *figure, api_extent *extent) {
    const rs_transform transform = {*(const rs_steps *)api_arg_member(figure, "steps"),
                                    .inverse = api_arg(figure, "inverse").truth,
                                    .vectors = vectors_of(figure)};
    api_spots centers = api_spots_in(figure, api_arg(figure, "points"));
    api_spot pivot;
    double radius = 0;
    rs_step step;
    for (size_t k = 0; !extent->spatial && k < transform.steps.count &&
                       rs_transform_step(figure->job->ctx, &transform, k, &step);
         k++) {
        api_spot about = api_spot_of(step.about);
        step.about = (rs_point){0};
        rs_matrix m = rs_step_matrix(&step, false);
        if (step.kind != RS_STEP_TRANSLATE) {
            double furthest = 0;
            for (size_t j = 0; j < centers.count; j++) {
                furthest = fmax(furthest, distance(centers.items[j], about));
            }
            radius = (furthest + radius) * stretch_of(&m);
            pivot = about;
            centers = (api_spots){&pivot, 1};
        }
        radius += hypot(rs_double(m.at[0][2]), rs_double(m.at[1][2]));
    }
    for (size_t j = 0; j < centers.count; j++) {
        for (int side = -1; side <= 1; side += 2) {
            api_extend(extent, api_spot_add(centers.items[j], (api_spot){1, 1, 0}, side * radius));
        }
    }
    api_round_to_walls(extent);
}

static api_givens pose_transform(const api_figure *figure) {
    return (api_givens){api_count_of(api_arg(figure, "points")) ? "A shape to transform"
                                                                : "A transform",
                        {{"points"}},
                        API_AS_SHAPE,
                        .extend = extend_by_pivots,
                        .make_room = make_room,
                        .add = draw_guides};
}

/* The world beside the screen. */
static bool draw_frames(api_figure *figure) {
    api_plot plots[] = {{figure->sheet}, {figure->sheet, .field = "viewport"}};
    const api_givens sides[] = {{.places = {{"window", "window"}, {"points"}}, API_AS_SHAPE},
                                {.places = {{"viewport", "viewport"}}}};
    api_givens all = api_givens_of(figure);
    figure->sheet->subtitle = api_say_remarks(figure, &all);
    api_extend_by(&plots[0].extent, api_arg(figure, "points"));
    api_extend_by(&plots[0].extent, api_arg(figure, "window"));
    api_extend_by(&plots[1].extent, api_arg(figure, "viewport"));
    if (!api_plot_open_pair(&plots[0], &plots[1], false)) {
        return false;
    }
    api_plot_givens(figure, &plots[0], &sides[0]);
    api_plot_givens(figure, &plots[1], &sides[1]);
    return true;
}

static api_givens pose_viewport(const api_figure *figure) {
    (void)figure;
    return (api_givens){
        "A window and a viewport", {{"window"}, {"viewport"}, {"points"}}, .draw = draw_frames};
}

const api_drawer api_transform_figure = {draw_transform, head_transform, pose_transform};
/* A viewport's answer lies in other coordinates than its window. */
const api_drawer api_viewport_figure = {draw_transform, head_transform, pose_viewport,
                                        .frame = "viewport"};
