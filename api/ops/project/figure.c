/* Projections, as the flat picture that they make. Where that lies on a plane in the scene, a small
 * view of space beside it shows a few points, the plane and the projectors. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"
#include "api/ops/project/project.h"

#include <math.h>

enum { PROJECTORS_MAX = 32, LABELLED_MAX = 4, ASIDE_WIDTH = 206, INSET_HEIGHT = 124, HEIGHT = 330 };

static const double CLOSE = 1e-9;
static const api_spot AXES[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
static const char *const AXIS_NAMES[] = {"x", "y", "z"};

/* The plane of projection as a page, and what is drawn on it. */
typedef struct picture {
    rs_matrix matrix;
    api_spot right, up;
    const char *axes; /* their names */
    bool slanted;     /* they are not the scene's own */
    rs_value images;  /* in the page's coordinates */
} picture;

static const api_project_args *args_of(const api_figure *figure) {
    return figure->call.args;
}

static bool has_plane(const api_figure *figure) {
    const api_call *call = &figure->call;
    return !api_algorithm_is(figure, "axonometric") && !api_given(call, "fov") &&
           (api_given(call, "plane") || !api_given(call, "convergence"));
}

static bool has_eye(const api_figure *figure) {
    return api_algorithm_is(figure, "perspective") && !api_given(&figure->call, "convergence");
}

static double length_of(api_spot vector) {
    return sqrt(api_spot_dot(vector, vector));
}

/* y stays upright where it can. */
static picture page_of(const api_figure *figure) {
    api_spot n = has_plane(figure) ? api_spot_of(args_of(figure)->plane.normal) : AXES[2];
    if (n.x == 0 && n.y == 0) {
        return (picture){.right = AXES[0], AXES[1], "xy"};
    }
    if (n.z == 0 && (n.x == 0 || n.y == 0)) {
        return n.x == 0 ? (picture){.right = AXES[0], AXES[2], "xz"}
                        : (picture){.right = AXES[2], AXES[1], "zy"};
    }
    api_spot right = api_spot_resize((api_spot){n.z, 0, -n.x}, n.z < 0 ? -1 : 1);
    api_spot up = api_spot_resize(api_spot_add(AXES[1], n, -n.y / api_spot_dot(n, n)), 1);
    return (picture){.right = right, up, "uv", true};
}

static api_spot on_page(const picture *page, rs_point point) {
    api_spot spot = api_spot_of(point);
    return (api_spot){api_spot_dot(spot, page->right), api_spot_dot(spot, page->up), 0};
}

/* Exact where the page's axes are the scene's, since labels show them. */
static rs_value all_on_page(const api_figure *figure, const picture *page, rs_value points) {
    rs_point *flat = rs_alloc(figure->job->ctx, points.count + 1, sizeof *flat);
    for (size_t i = 0; flat && i < points.count && rs_work(figure->job->ctx, 2); i++) {
        rs_point point = points.points[i];
        api_spot spot = on_page(page, point);
        flat[i] = page->slanted ? (rs_point){rs_real(spot.x), rs_real(spot.y)}
                                : (rs_point){page->axes[0] == 'x' ? point.x : point.z,
                                             page->axes[1] == 'y' ? point.y : point.z};
    }
    return rs_value_points(flat, flat ? points.count : 0, false);
}

static bool read_picture(const api_figure *figure, picture *page) {
    *page = page_of(figure);
    return api_project_matrix(figure->job->ctx, &figure->call, &page->matrix);
}

/* How a parallel projection draws a unit along an axis. */
static api_spot unit_image(const picture *page, int axis) {
    const rs_matrix *m = &page->matrix;
    return on_page(page, (rs_point){m->at[0][axis], m->at[1][axis], m->at[2][axis]});
}

static bool image_of(const picture *page, int corner, api_spot *spot) {
    rs_point image = {0};
    rs_point point = {rs_int(corner & 1), rs_int(corner >> 1 & 1), rs_int(corner >> 2)};
    bool finite = rs_matrix_image(&page->matrix, point, &image);
    *spot = on_page(page, image);
    return finite;
}

/* For a call with no points. */
static void draw_unit_cube(api_plot *plot, const picture *page) {
    for (int edge = 0; edge < 24; edge++) {
        int corner = edge / 3;
        int other = corner | 1 << edge % 3;
        api_spot from;
        api_spot to;
        if (other != corner && image_of(page, corner, &from) && image_of(page, other, &to)) {
            api_plot_line(plot, from, to, API_PEN(RESULT, 2));
        }
    }
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_RESULT, "the unit cube's image");
}

static bool is_oblique(const api_figure *figure, const picture *page) {
    return api_algorithm_is(figure, "oblique") && page->axes[0] == 'x' && page->axes[1] == 'y' &&
           length_of(unit_image(page, 2)) > CLOSE;
}

static double receding_angle(const picture *page) {
    return atan2(unit_image(page, 2).y, unit_image(page, 2).x) * API_DEGREES_PER_RADIAN;
}

/* The images of the scene's axes. */
typedef struct tripod {
    bool shown;
    api_spot foot, tips[3];
} tripod;

/* They start at the origin and reach past the points; if it is far off, they stand beside them. */
static tripod tripod_of(const api_figure *figure, const picture *page, const api_extent *drawn) {
    tripod axes = {rs_matrix_is_affine(&page->matrix) &&
                   (page->slanted || !api_algorithm_is(figure, "orthographic"))};
    api_extent given = {0};
    api_extend_by(&given, api_arg(figure, "points"));
    double size = api_extent_size(&given) > 0 ? api_extent_size(&given) : 1;
    api_spot far = given.filled ? given.max : (api_spot){1, 1, 1};
    image_of(page, 0, &axes.foot);
    if (length_of(api_extent_middle(&given)) > 2 * size) {
        axes.foot = api_spot_add(drawn->min, AXES[0], -0.7 * size);
        far = (api_spot){0};
    }
    for (int axis = 0; axis < 3; axis++) {
        axes.tips[axis] = api_spot_add(axes.foot, unit_image(page, axis),
                                       fmax(api_spot_dot(far, AXES[axis]), 0) + 0.4 * size);
    }
    return axes;
}

static void draw_tripod(api_figure *figure, api_plot *plot, const picture *page,
                        const tripod *axes) {
    for (int axis = 0; axis < 3; axis++) {
        double ratio = length_of(unit_image(page, axis));
        if (ratio > CLOSE) {
            api_plot_arrow(plot, axes->foot, axes->tips[axis], API_PEN(GUIDE, 1.3));
            api_plot_label(plot, axes->tips[axis], axes->foot, API_INK_GUIDE,
                           fabs(ratio - 1) < CLOSE
                               ? AXIS_NAMES[axis]
                               : api_say(figure, "%s × %s", AXIS_NAMES[axis],
                                         api_say_number(figure, rs_real(ratio))));
        }
    }
    api_add_key(plot->sheet, API_MARK_LINE, API_INK_GUIDE, "the scene's axes");
    if (is_oblique(figure, page)) {
        api_plot_angle(
            plot, axes->foot, api_spot_add(axes->tips[0], axes->foot, -1),
            api_spot_add(axes->tips[2], axes->foot, -1),
            api_say(figure, "%s°", api_say_number(figure, rs_real(fabs(receding_angle(page))))));
    }
}

/* Only one near the picture is drawn, or the picture would be a speck. */
static bool find_vanishing(const api_figure *figure, const picture *page, const api_extent *drawn,
                           int axis, api_spot *spot) {
    rs_value point = api_part(api_outcome(figure, "vanishing_points"), AXIS_NAMES[axis]);
    *spot = on_page(page, api_point_in(point, 0));
    return api_has(point) && length_of(api_spot_add(*spot, api_extent_middle(drawn), -1)) <
                                 2 * api_extent_size(drawn);
}

static void draw_vanishing(api_figure *figure, api_plot *plot, const picture *page,
                           const api_extent *drawn, size_t shown) {
    for (int axis = 0; axis < 3; axis++) {
        api_spot spot;
        if (!find_vanishing(figure, page, drawn, axis, &spot)) {
            continue;
        }
        for (size_t i = 0; i < shown && page->images.count <= PROJECTORS_MAX; i++) {
            api_plot_line(plot, api_spot_in(page->images, i), spot, API_DASHES(AXIS, 1));
        }
        api_plot_mark(plot, spot, API_MARK_CROSS, API_INK_GUIDE);
        api_plot_label(plot, spot, api_extent_middle(drawn), API_INK_GUIDE,
                       api_say(figure, "along %s", AXIS_NAMES[axis]));
        api_add_key(plot->sheet, API_MARK_CROSS, API_INK_GUIDE, "vanishing point");
    }
}

static void draw_images(api_figure *figure, api_plot *plot, const picture *page, size_t shown) {
    rs_value images = page->images;
    rs_value named = page->slanted ? api_outcome(figure, "points") : images;
    api_add_key(plot->sheet, API_MARK_DOT, API_INK_RESULT, "images");
    if (api_is_stepping(figure)) {
        api_plot_halo(plot, api_spot_in(images, shown - 1));
        api_plot_label(plot, api_spot_in(images, shown - 1), api_extent_middle(&plot->extent),
                       API_INK_RESULT,
                       api_say(figure, "%s %s", api_say_corner(figure, shown - 1, "′"),
                               api_say_point(figure, named.points[shown - 1], named.spatial)));
        api_label_corners_as(figure, plot, rs_value_points(images.points, shown - 1, false),
                             rs_value_none(), "′", API_INK_RESULT);
    } else {
        api_label_corners_as(figure, plot, images,
                             named.count <= LABELLED_MAX ? named : rs_value_none(), "′",
                             API_INK_RESULT);
    }
    if (shown == images.count) {
        api_plot_shape(figure, plot, images, API_PEN(RESULT, 2), API_MARK_DOT);
        return;
    }
    images.count = shown;
    if (!api_plot_solid(figure, plot, images, API_PEN(RESULT, 2))) {
        api_plot_path(plot, api_spots_in(figure, images), false, API_PEN(RESULT, 2));
    }
    api_plot_marks(plot, api_spots_in(figure, images), API_MARK_DOT, API_INK_RESULT);
}

static void draw_space(api_figure *figure, api_aside *aside, size_t shown) {
    rs_value points = api_arg(figure, "points");
    rs_value images = api_outcome(figure, "points");
    rs_value eye = has_eye(figure) ? api_arg(figure, "eye") : rs_value_none();
    api_plot plot = {figure->sheet};
    api_extend_by(&plot.extent, rs_value_list((rs_value[]){points, images, eye}, 3));
    api_widen(&plot.extent, api_extent_size(&plot.extent) / 10);
    api_spot projector = api_spot_add(api_spot_in(images, 0), api_spot_in(points, 0), -1);
    api_choose_viewpoint(&plot, (api_spots){&projector, 1},
                         api_spot_of(args_of(figure)->plane.normal));
    if (!api_aside_plot(aside, "in space", &plot, INSET_HEIGHT)) {
        return;
    }
    api_plot_plane(&plot, api_spot_of(args_of(figure)->plane.point),
                   api_spot_of(args_of(figure)->plane.normal), API_INK_AXIS);
    for (size_t i = 0; i < shown; i++) {
        api_pen pen = API_PEN(SHAPE, (int64_t)i == figure->step ? 2 : 0.8);
        api_plot_line(&plot, api_spot_in(points, i), api_spot_in(images, i), pen);
        if (api_has(eye)) {
            api_plot_line(&plot, api_spot_in(eye, 0), api_spot_in(images, i), pen);
        }
        api_add_key(plot.sheet, API_MARK_LINE, API_INK_SHAPE, "projectors");
    }
    const rs_value shapes[] = {points, rs_value_points(images.points, shown, true)};
    for (size_t i = 0; i < 2; i++) {
        api_pen pen = i ? API_PEN(RESULT, 1.4) : API_PEN(TEXT, 1.2);
        for (size_t k = 0; k < shapes[i].count; k++) {
            api_put_mark(plot.sheet, api_plot_place(&plot, api_spot_in(shapes[i], k)), API_MARK_DOT,
                         2.5, pen.ink);
        }
        if (!api_plot_solid(figure, &plot, shapes[i], pen)) {
            api_plot_path(&plot, api_spots_in(figure, shapes[i]), shapes[i].count == points.count,
                          pen);
        }
    }
    api_add_key(plot.sheet, API_MARK_DOT, API_INK_TEXT, "given");
    if (api_has(eye)) {
        api_plot_mark(&plot, api_spot_in(eye, 0), API_MARK_DIAMOND, API_INK_SHAPE);
        api_add_key(plot.sheet, API_MARK_DIAMOND, API_INK_SHAPE, "eye");
    }
}

static void draw_aside(api_figure *figure, const api_plot *plot, size_t shown) {
    api_aside aside = api_aside_of(figure, plot);
    rs_value vanishing = api_outcome(figure, "vanishing_points");
    /* At this size, a solid with its image and projectors would be a tangle. */
    if (has_plane(figure) && shown && api_outcome(figure, "points").count <= LABELLED_MAX) {
        draw_space(figure, &aside, shown);
    }
    api_aside_matrix(&aside, "matrix", api_outcome(figure, "matrix"));
    if (api_is_stepping(figure)) {
        api_aside_fact(&aside, "(x, y, z, w)",
                       api_say_some(figure, api_part(figure->row, "homogeneous")), API_INK_TEXT);
    }
    for (size_t i = 0; i < api_count_of(vanishing); i++) {
        if (api_has(vanishing.cells[i].value)) {
            api_aside_fact(&aside, api_say(figure, "%s vanishes at", vanishing.cells[i].key),
                           api_say_value(figure, vanishing.cells[i].value), API_INK_TEXT);
        }
    }
    if (!api_is_stepping(figure) && shown > LABELLED_MAX) {
        api_aside_corners(&aside, "images", api_outcome(figure, "points"), "′");
    }
}

static api_extent extent_drawn(const picture *page) {
    api_extent drawn = {0};
    api_spot spot;
    api_extend_by(&drawn, page->images);
    for (int corner = 0; corner < 8 && page->images.count == 0; corner++) {
        if (image_of(page, corner, &spot)) {
            api_extend(&drawn, spot);
        }
    }
    return drawn;
}

static bool draw_projection(api_figure *figure) {
    api_spot view[] = {{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}};
    bool framed = api_given(&figure->call, "fov");
    picture page;
    if (!read_picture(figure, &page)) {
        return false;
    }
    page.images = all_on_page(figure, &page, api_outcome(figure, "points"));
    size_t shown = api_is_stepping(figure) ? (size_t)figure->step + 1 : page.images.count;
    api_extent drawn = extent_drawn(&page);
    tripod axes = tripod_of(figure, &page, &drawn);
    api_plot plot = {figure->sheet, drawn, .aside = api_aside_width(figure, ASIDE_WIDTH),
                     .least_height = api_scaled(figure->sheet, HEIGHT), .axes = page.axes};
    if (page.images.count == 1) {
        api_extend(&plot.extent, (api_spot){0});
    }
    for (int axis = 0; axis < 3; axis++) {
        api_spot spot;
        if (axes.shown) {
            api_extend(&plot.extent, axes.foot);
            api_extend(&plot.extent, axes.tips[axis]);
        } else if (find_vanishing(figure, &page, &drawn, axis, &spot)) {
            api_extend(&plot.extent, spot);
        }
        if (framed) {
            api_extend(&plot.extent, view[axis]);
        }
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    if (framed) {
        api_plot_path(&plot, (api_spots){view, 4}, true, API_PEN(TEXT, 1.6));
        api_add_key(plot.sheet, API_MARK_LINE, API_INK_TEXT, "field of view");
    }
    if (axes.shown) {
        draw_tripod(figure, &plot, &page, &axes);
    } else {
        draw_vanishing(figure, &plot, &page, &drawn, shown);
    }
    if (page.images.count) {
        draw_images(figure, &plot, &page, shown);
    } else {
        draw_unit_cube(&plot, &page);
    }
    draw_aside(figure, &plot, shown);
    figure->sheet->clip = plot.box;
    return true;
}

static const char *say_kind(const api_figure *figure, const picture *page) {
    static const char *const VIEWS[] = {"Isometric", "Dimetric", "Trimetric"};
    static const char *const POINTS[] = {"Perspective", "One-point perspective",
                                         "Two-point perspective", "Three-point perspective"};
    if (api_algorithm_is(figure, "axonometric")) {
        return VIEWS[args_of(figure)->view];
    }
    if (is_oblique(figure, page)) {
        double ratio = length_of(unit_image(page, 2));
        return fabs(ratio - 1) < CLOSE     ? "Cavalier"
               : fabs(ratio - 0.5) < CLOSE ? "Cabinet"
                                           : "Oblique";
    }
    size_t vanishing = 0;
    for (int axis = 0; axis < 3; axis++) {
        vanishing += api_has(api_part(api_outcome(figure, "vanishing_points"), AXIS_NAMES[axis]));
    }
    return api_algorithm_is(figure, "perspective") ? POINTS[vanishing] : api_say_algorithm(figure);
}

static const char *say_vector(const api_figure *figure, api_spot vector) {
    return api_say_point(figure,
                         (rs_point){rs_real(vector.x), rs_real(vector.y), rs_real(vector.z)}, true);
}

static const char *say_page(const api_figure *figure, const picture *page) {
    if (page->slanted) {
        return api_say(figure, "Seen square on · u along %s · v along %s",
                       say_vector(figure, page->right), say_vector(figure, page->up));
    }
    if (is_oblique(figure, page)) {
        return api_say(figure, "The z-axis is drawn at %s° to the x-axis, at a ratio of %s",
                       api_say_number(figure, rs_real(receding_angle(page))),
                       api_say_number(figure, rs_real(length_of(unit_image(page, 2)))));
    }
    if (api_algorithm_is(figure, "axonometric")) {
        return api_say(figure, "Seen from azimuth %s° and elevation %s°",
                       api_say_value(figure, api_setup(figure, "azimuth")),
                       api_say_value(figure, api_setup(figure, "elevation")));
    }
    return has_eye(figure)                           ? api_say(figure, "Seen from the eye at %s",
                                                               api_say_value(figure, api_arg(figure, "eye")))
           : api_algorithm_is(figure, "perspective") ? "Each point is divided by its w"
                                                     : figure->call.algorithm->help;
}

static const char *say_onto(const api_figure *figure) {
    return has_plane(figure)
               ? api_say(figure, " onto %s", api_say_plane(figure, &args_of(figure)->plane))
               : "";
}

static api_heading head_projection(const api_figure *figure) {
    picture page;
    rs_value images = api_outcome(figure, "points");
    if (!read_picture(figure, &page)) {
        return (api_heading){""};
    }
    return (api_heading){
        api_say(figure, "%s projection%s", say_kind(figure, &page), say_onto(figure)), NULL,
        say_page(figure, &page),
        api_count_of(images) ? "the flat picture" : "the flat picture of a unit cube",
        api_say_images(figure, images, api_outcome(figure, "matrix"))};
}

static void extend_to_plane(api_figure *figure, api_extent *extent) {
    if (has_plane(figure)) {
        api_extend_to_plane(extent, &args_of(figure)->plane);
    }
}

static void add_plane(api_figure *figure, api_plot *plot) {
    if (has_plane(figure)) {
        api_plot_given_plane(plot, &args_of(figure)->plane);
    }
}

static api_givens pose_projection(const api_figure *figure) {
    static const api_remark UNITS[] = {
        {"azimuth", "°"}, {"elevation", "°"}, {"angle", "°"}, {"fov", "°"}, {0}};
    api_givens givens = {api_say(figure, "A projection%s", say_onto(figure)),
                         {{"points"}, {has_eye(figure) ? "eye" : NULL, "eye"}},
                         API_AS_SHAPE,
                         .unsaid = "plane",
                         .units = UNITS,
                         .extend = extend_to_plane,
                         .add = add_plane};
    if (api_given(&figure->call, "depth")) {
        api_add_remark(&givens, "depth", api_say_number(figure, args_of(figure)->depth));
    }
    return givens;
}

const api_drawer api_projection_figure = {draw_projection, head_projection, pose_projection};
