/* Projections. Onto a plane, the figure is of space: the points, their projectors and their images.
 * Where the scene is turned first, only the picture that results can be shown. */
#include "api/figure/drawer.h"
#include "api/ops/project/project.h"

enum { PROJECTORS_MAX = 32 };

static bool is_onto_a_plane(const api_figure *figure) {
    return !api_algorithm_is(figure, "axonometric") && !api_given(&figure->call, "fov") &&
           api_count_of(api_arg(figure, "points")) > 0;
}

static bool has_eye(const api_figure *figure) {
    return api_algorithm_is(figure, "perspective") && !api_given(&figure->call, "convergence");
}

static api_spot image_of(const rs_matrix *matrix, int64_t x, int64_t y, int64_t z, bool *finite) {
    rs_point image = {0};
    *finite = rs_matrix_image(matrix, (rs_point){rs_int(x), rs_int(y), rs_int(z)}, &image);
    return api_spot_of(image);
}

/* The twelve edges of the unit cube's image, for a call with no points; or only its three axes. */
static void draw_cube(api_figure *figure, api_plot *plot, const rs_matrix *matrix, bool measure) {
    static const char *const AXES[] = {"x", "y", "z"};
    bool whole = api_count_of(api_arg(figure, "points")) == 0;
    for (int corner = whole ? 7 : 0; corner >= 0; corner--) {
        for (int axis = 0; axis < 3; axis++) {
            int other = corner | 1 << axis;
            bool finite[2];
            api_spot from = image_of(matrix, corner & 1, corner >> 1 & 1, corner >> 2, &finite[0]);
            api_spot to = image_of(matrix, other & 1, other >> 1 & 1, other >> 2, &finite[1]);
            if (other == corner || !finite[0] || !finite[1]) {
                continue;
            }
            if (measure) {
                api_extend(&plot->extent, from);
                api_extend(&plot->extent, to);
            } else if (corner) {
                api_plot_line(plot, from, to, API_PEN(RESULT, 2));
                api_add_key(plot->sheet, API_MARK_LINE, API_INK_RESULT, "the unit cube's image");
            } else {
                api_plot_arrow(plot, from, to, API_PEN(GUIDE, 2));
                api_plot_label(plot, to, from, API_INK_GUIDE, AXES[axis]);
                api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, "unit axes");
            }
        }
    }
}

static void draw_space(api_figure *figure, api_plot *plot, size_t shown) {
    rs_value points = api_arg(figure, "points");
    rs_value images = api_outcome(figure, "points");
    rs_value eye = api_arg(figure, "eye");
    if (api_given(&figure->call, "plane") || !api_given(&figure->call, "convergence")) {
        const api_project_args *args = figure->call.args;
        api_plot_plane(plot, api_spot_of(args->plane.point), api_spot_of(args->plane.normal),
                       API_INK_GUIDE);
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, "plane");
    }
    for (size_t i = 0; i < shown && points.count <= PROJECTORS_MAX; i++) {
        api_pen pen = (int64_t)i == figure->step ? API_PEN(SHAPE, 2) : API_PEN(SHAPE, 1);
        api_plot_line(plot, api_spot_in(points, i), api_spot_in(images, i), pen);
        if (has_eye(figure)) {
            api_plot_line(plot, api_spot_in(eye, 0), api_spot_in(images, i), pen);
        }
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE, "projectors");
    }
    api_plot_shape(figure, plot, points, API_DASHES(MUTED, 1.8), API_MARK_RING);
    api_add_key(plot->sheet, API_MARK_RING, API_INK_MUTED, "given");
    if (has_eye(figure)) {
        api_plot_mark(plot, api_spot_in(eye, 0), API_MARK_DIAMOND, API_INK_SHAPE);
        api_label_point(figure, plot, "eye", eye, API_INK_SHAPE);
    }
}

static void draw_images(api_figure *figure, api_plot *plot, rs_value images) {
    api_add_key(plot->sheet, API_MARK_DOT, API_INK_RESULT, images.count ? "images" : NULL);
    if (!api_is_stepping(figure)) {
        api_plot_shape(figure, plot, images, API_PEN(RESULT, 2), API_MARK_DOT);
        api_label_corners(figure, plot, images, "′", API_INK_RESULT);
        return;
    }
    images.count = (size_t)figure->step + 1;
    api_plot_halo(plot, api_spot_in(images, images.count - 1));
    if (!api_plot_solid(figure, plot, images, API_PEN(RESULT, 2))) {
        api_plot_path(plot, api_spots_in(figure, images), false, API_PEN(RESULT, 2));
    }
    api_plot_marks(plot, api_spots_in(figure, images), API_MARK_DOT, API_INK_RESULT);
    api_label_point(figure, plot, "", rs_value_point(&images.points[figure->step], images.spatial),
                    API_INK_RESULT);
}

static void draw_facts(api_figure *figure, const api_plot *plot) {
    api_aside aside = api_aside_of(figure, plot);
    rs_value vanishing = api_outcome(figure, "vanishing_points");
    rs_value lengths = api_outcome(figure, "foreshortening");
    api_aside_matrix(&aside, "matrix", api_outcome(figure, "matrix"));
    if (api_is_stepping(figure)) {
        api_aside_fact(&aside, "(x, y, z, w)",
                       api_say_value(figure, api_part(figure->row, "homogeneous")), API_INK_TEXT);
    }
    if (api_has(lengths)) {
        api_aside_fact(&aside, "foreshortening", api_say_value(figure, lengths), API_INK_TEXT);
    }
    for (size_t i = 0; i < api_count_of(vanishing); i++) {
        if (api_has(vanishing.cells[i].value)) {
            api_aside_fact(&aside, api_say(figure, "%s vanishes at", vanishing.cells[i].key),
                           api_say_value(figure, vanishing.cells[i].value), API_INK_TEXT);
        }
    }
}

static bool draw_projection(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    bool space = is_onto_a_plane(figure);
    rs_value images = api_outcome(figure, "points");
    rs_matrix matrix;
    if (!api_project_matrix(figure->job->ctx, &figure->call, &matrix)) {
        return false;
    }
    sheet->title = api_say(figure, "%s projection", api_say_algorithm(figure));
    sheet->subtitle = figure->call.algorithm->help;
    api_plot plot = {sheet, .aside = api_aside_width(figure, 200),
                     .least_height = api_scaled(sheet, 260)};
    images.spatial = space;
    api_extend_by(&plot.extent, images);
    if (!space) {
        draw_cube(figure, &plot, &matrix, true);
        plot.extent.min.z = plot.extent.max.z = 0;
    } else {
        api_extend_by(&plot.extent, api_arg(figure, "points"));
        api_extend_by(&plot.extent, has_eye(figure) ? api_arg(figure, "eye") : rs_value_none());
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    if (space) {
        draw_space(figure, &plot,
                   api_is_stepping(figure) ? (size_t)figure->step + 1 : images.count);
    }
    draw_images(figure, &plot, images);
    if (space) {
        api_label_corners(figure, &plot, api_arg(figure, "points"), "", API_INK_MUTED);
    } else {
        draw_cube(figure, &plot, &matrix, false);
    }
    draw_facts(figure, &plot);
    return true;
}

const api_drawer api_projection_figure = {draw_projection};
