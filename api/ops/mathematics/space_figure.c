/* Vectors, planes and coordinate systems: a diagram, with the findings beside it. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"
#include "api/ops/mathematics/mathematics.h"
#include "raster/project.h"

#include <math.h>

static const api_spot ORIGIN = {0};

static api_plot plot_with_findings(api_figure *figure) {
    return (api_plot){figure->sheet, .aside = api_aside_width(figure, 170),
                      .least_height = api_scaled(figure->sheet, 280)};
}

static bool add_findings(api_figure *figure, const api_plot *plot) {
    api_aside aside = api_aside_of(figure, plot);
    api_aside_findings(&aside);
    return true;
}

static void draw_vector(api_figure *figure, api_plot *plot, const char *name, rs_value vector,
                        api_spot tip, api_ink ink) {
    if (api_has(vector)) {
        api_plot_drop(plot, tip);
        api_plot_arrow(plot, ORIGIN, tip, (api_pen){ink, 2.4, false});
        api_plot_label(plot, tip, ORIGIN, ink,
                       api_say(figure, "%s %s", name, api_say_value(figure, vector)));
    }
}

static void draw_parallelogram(api_plot *plot, api_spot corner, api_spot u, api_spot v,
                               bool washed) {
    api_spot far = api_spot_add(corner, u, 1);
    api_spot corners[] = {corner, far, api_spot_add(far, v, 1), api_spot_add(corner, v, 1)};
    if (washed) {
        api_plot_wash(plot, (api_spots){corners, 4}, API_INK_RESULT, RS_FILL_NONZERO);
    }
    api_plot_path(plot, (api_spots){corners, 4}, true, API_DASHES(MUTED, 1));
}

static void draw_construction(api_figure *figure, api_plot *plot, api_spot a, api_spot b,
                              api_spot c) {
    if (api_algorithm_is(figure, "sum") || api_algorithm_is(figure, "cross")) {
        draw_parallelogram(plot, ORIGIN, a, b, api_algorithm_is(figure, "cross"));
    } else if (api_algorithm_is(figure, "difference")) {
        api_plot_arrow(plot, b, a, API_DASHES(RESULT, 1.4));
    } else if (api_algorithm_is(figure, "angle")) {
        api_plot_angle(
            plot, ORIGIN, a, b,
            api_is_finished(figure)
                ? api_say(figure, "%s°", api_say_value(figure, api_outcome(figure, "angle")))
                : "θ");
    } else if (api_algorithm_is(figure, "dot") && api_spot_dot(a, a) > 0) {
        api_spot foot = api_spot_add(ORIGIN, a, api_spot_dot(a, b) / api_spot_dot(a, a));
        api_plot_line(plot, ORIGIN, foot, API_PEN(FOCUS, 7));
        api_plot_line(plot, b, foot, API_DASHES(MUTED, 1.4));
        api_add_key(plot->sheet, API_MARK_CELL, API_INK_FOCUS, "b projected on a");
    } else if (api_algorithm_is(figure, "triple-product")) {
        draw_parallelogram(plot, ORIGIN, b, c, true);
        draw_parallelogram(plot, a, b, c, true);
        draw_parallelogram(plot, ORIGIN, a, b, false);
        draw_parallelogram(plot, c, a, b, false);
    }
}

/* The algorithm, its title, and the name of the vector that it finds. */
static const char *const *names_of(const api_figure *figure) {
    static const char *const TITLES[][3] = {{"length", "Length of a vector", ""},
                                            {"unit", "Unit vector", "unit"},
                                            {"sum", "Sum of two vectors", "a + b"},
                                            {"difference", "Difference of two vectors", "a − b"},
                                            {"dot", "Dot product", ""},
                                            {"cross", "Cross product", "a × b"},
                                            {"angle", "Angle between two vectors", ""},
                                            {"triple-product", "Scalar triple product", ""}};
    size_t kind = 0;
    while (kind + 1 < RS_COUNT(TITLES) && !api_algorithm_is(figure, TITLES[kind][0])) {
        kind++;
    }
    return TITLES[kind];
}

static api_heading head_vectors(const api_figure *figure) {
    rs_value angle = api_outcome(figure, "angle");
    return (api_heading){
        names_of(figure)[1], NULL, figure->call.algorithm->help,
        api_has(api_arg(figure, "b")) ? "the vectors as arrows from the origin"
                                      : "the vector as an arrow from the origin",
        api_has(angle) ? api_say(figure, "The angle is %s°.", api_say_value(figure, angle)) : NULL};
}

/* In the plane, room for a sum or a difference in any direction. */
static void make_room(api_figure *figure, api_extent *extent) {
    api_spot a = api_spot_in(api_arg(figure, "a"), 0);
    api_spot b = api_spot_in(api_arg(figure, "b"), 0);
    double reach = fmax(fabs(a.x), fabs(a.y)) + fmax(fabs(b.x), fabs(b.y));
    if (!extent->spatial) {
        api_extend(extent, (api_spot){-reach, -reach, 0});
        api_extend(extent, (api_spot){reach, reach, 0});
    }
}

static api_givens pose_vectors(const api_figure *figure) {
    return (api_givens){api_has(api_arg(figure, "c"))   ? "Three vectors"
                        : api_has(api_arg(figure, "b")) ? "Two vectors"
                                                        : "A vector",
                        {{"a", "a"}, {"b", "b"}, {"c", "c"}},
                        API_AS_ARROWS,
                        .make_room = make_room};
}

static bool draw_vectors(api_figure *figure) {
    const rs_value all[] = {api_arg(figure, "a"), api_arg(figure, "b"), api_arg(figure, "c"),
                            api_outcome(figure, "vector")};
    api_spot a = api_spot_in(all[0], 0);
    api_spot b = api_spot_in(all[1], 0);
    api_spot c = api_spot_in(all[2], 0);
    api_plot plot = plot_with_findings(figure);
    api_extend(&plot.extent, ORIGIN);
    api_extend_by(&plot.extent, rs_value_list(all, 3));
    /* A cross product is an area, and at its true length may dwarf its factors. */
    api_spot found = api_spot_in(all[3], 0);
    double longest = 1.5 * sqrt(fmax(api_spot_dot(a, a), api_spot_dot(b, b)));
    bool shortened =
        api_algorithm_is(figure, "cross") && api_spot_dot(found, found) > longest * longest;
    found = shortened ? api_spot_resize(found, longest) : found;
    plot.extent.spatial |= all[3].spatial;
    api_extend(&plot.extent, found);
    api_choose_viewpoint(&plot, (api_spots){(api_spot[]){a, b, c, found}, 4}, api_spot_cross(a, b));
    for (int i = 0; i < 8 && (api_has(all[2]) || api_algorithm_is(figure, "cross")); i++) {
        api_extend(
            &plot.extent,
            api_spot_add(api_spot_add(api_spot_add(ORIGIN, a, i & 1), b, i >> 1 & 1), c, i >> 2));
    }
    if (!api_plot_open(&plot)) {
        return false;
    }
    draw_construction(figure, &plot, a, b, c);
    draw_vector(figure, &plot, "a", all[0], a, API_INK_TEXT);
    draw_vector(figure, &plot, "b", all[1], b, API_INK_SHAPE);
    draw_vector(figure, &plot, "c", all[2], c, API_INK_GUIDE);
    if (api_is_finished(figure)) {
        draw_vector(figure, &plot, names_of(figure)[2], all[3], found, API_INK_RESULT);
    }
    if (shortened && api_is_finished(figure)) {
        api_add_key(plot.sheet, API_MARK_LINE, API_INK_RESULT, "a × b, drawn shorter than it is");
    }
    api_plot_mark(&plot, ORIGIN, API_MARK_RING, API_INK_TEXT);
    api_add_key(plot.sheet, API_MARK_RING, API_INK_TEXT, "origin");
    return add_findings(figure, &plot);
}

static void draw_against_plane(api_figure *figure, api_plot *plot, api_spot foot) {
    rs_value point = api_arg(figure, "point");
    rs_value hit = api_is_finished(figure) ? api_outcome(figure, "point") : rs_value_none();
    rs_value ends[] = {api_arg(figure, "from"), api_arg(figure, "to")};
    if (api_has(point)) {
        api_plot_line(plot, api_spot_in(point, 0), foot, API_DASHES(SHAPE, 2));
        api_plot_mark(plot, api_spot_in(point, 0), API_MARK_DOT, API_INK_SHAPE);
        api_label_point(figure, plot, "P", point, API_INK_SHAPE);
        api_add_key(plot->sheet, API_MARK_DASHES, API_INK_SHAPE, "distance");
    }
    if (api_has(ends[0])) {
        api_plot_line(plot, api_spot_in(ends[0], 0), api_spot_in(api_has(hit) ? hit : ends[1], 0),
                      API_DASHES(SHAPE, 1));
        api_plot_line(plot, api_spot_in(ends[0], 0), api_spot_in(ends[1], 0), API_PEN(SHAPE, 2));
        api_add_key(plot->sheet, API_MARK_LINE, API_INK_SHAPE, "line");
    }
    if (api_has(hit)) {
        api_plot_mark(plot, api_spot_in(hit, 0), API_MARK_DIAMOND, API_INK_RESULT);
        api_label_point(figure, plot, "", hit, API_INK_RESULT);
    }
    for (size_t i = 0; i < 2 && api_has(ends[i]); i++) {
        api_plot_mark(plot, api_spot_in(ends[i], 0), API_MARK_DOT, API_INK_SHAPE);
        api_label_point(figure, plot, i ? "Q" : "P", ends[i], API_INK_SHAPE);
    }
}

static bool draw_plane(api_figure *figure) {
    const rs_plane *plane = api_arg_member(figure, "plane");
    const rs_value all[] = {api_arg(figure, "points"), api_arg(figure, "point"),
                            api_arg(figure, "from"), api_arg(figure, "to"),
                            api_outcome(figure, "point")};
    api_plot plot = plot_with_findings(figure);
    api_extend_by(&plot.extent, rs_value_list(all, RS_COUNT(all)));
    api_spot normal = api_spot_resize(
        plane ? api_spot_of(plane->normal) : api_spot_in(api_outcome(figure, "normal"), 0), 1);
    api_spot on_plane = plane ? api_spot_of(plane->point) : api_spot_in(all[0], 0);
    api_spot middle = api_extent_middle(&plot.extent);
    api_spot foot =
        api_spot_add(middle, normal, api_spot_dot(api_spot_add(on_plane, middle, -1), normal));
    api_extend(&plot.extent, foot);
    double size = api_extent_size(&plot.extent) > 0 ? api_extent_size(&plot.extent) : 2;
    api_spot tip = api_spot_add(foot, normal, size * 0.45);
    api_extend(&plot.extent, tip);
    for (int side = -1; side <= 1; side += 2) {
        api_extend(&plot.extent, api_spot_add(foot, (api_spot){1, 1, 1},
                                              side * size * (api_has(all[1]) ? 1 : 0.3)));
    }
    api_spot lines[5] = {normal, api_spot_add(api_spot_in(all[3], 0), api_spot_in(all[2], 0), -1)};
    api_sides_of(all[0], &lines[2]);
    api_choose_viewpoint(&plot, (api_spots){lines, RS_COUNT(lines)}, normal);
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_plot_plane(&plot, on_plane, normal, API_INK_GUIDE);
    api_add_key(plot.sheet, API_MARK_LINE, API_INK_GUIDE, "plane");
    api_plot_path(&plot, api_spots_in(figure, all[0]), true, API_PEN(RESULT, 2));
    api_plot_marks(&plot, api_spots_in(figure, all[0]), API_MARK_DOT, API_INK_RESULT);
    api_label_corners(figure, &plot, all[0], "", API_INK_RESULT);
    draw_against_plane(figure, &plot, foot);
    api_plot_arrow(&plot, foot, tip, API_PEN(TEXT, 2));
    api_plot_label(&plot, tip, foot, API_INK_TEXT, "N");
    api_add_key(plot.sheet, API_MARK_LINE, API_INK_TEXT, "normal");
    return add_findings(figure, &plot);
}

static const char *plane_title(const api_figure *figure) {
    return !api_arg_member(figure, "plane")    ? "Plane through three points"
           : api_has(api_arg(figure, "point")) ? "A point and a plane"
                                               : "A line and a plane";
}

static const char *say_finding(const api_figure *figure) {
    rs_value hit = api_outcome(figure, "point");
    if (api_has(api_arg(figure, "point"))) {
        rs_value side = api_outcome(figure, "side");
        return api_say(figure, "P is %s the plane, at a distance of %s.",
                       api_text_is(side, "front")  ? "in front of"
                       : api_text_is(side, "back") ? "behind"
                                                   : "on",
                       api_say_value(figure, api_outcome(figure, "distance")));
    }
    return api_has(hit)
               ? api_say(figure, "They meet at %s, where t = %s.", api_say_value(figure, hit),
                         api_say_value(figure, api_outcome(figure, "t")))
           : api_text_is(api_outcome(figure, "meeting"), "parallel")
               ? "The line is parallel to the plane."
               : "The line lies in the plane.";
}

static api_heading head_plane(const api_figure *figure) {
    const rs_plane *given = api_arg_member(figure, "plane");
    rs_plane found = {api_point_in(api_arg(figure, "points"), 0),
                      api_point_in(api_outcome(figure, "normal"), 0)};
    const char *equation =
        api_say(figure, "The plane is %s", api_say_plane(figure, given ? given : &found));
    return (api_heading){plane_title(figure), given ? NULL : equation, given ? equation : NULL,
                         "the plane in space, with its normal", given ? say_finding(figure) : ""};
}

static void extend_to_plane(api_figure *figure, api_extent *extent) {
    api_extend_to_plane(extent, api_arg_member(figure, "plane"));
}

static void add_plane(api_figure *figure, api_plot *plot) {
    api_plot_given_plane(plot, api_arg_member(figure, "plane"));
}

static api_givens pose_plane(const api_figure *figure) {
    if (!api_arg_member(figure, "plane")) {
        return (api_givens){plane_title(figure), {{"points"}}, API_AS_SHAPE};
    }
    return (api_givens){plane_title(figure),
                        {{"from", "P"}, {"to", "Q"}, {"point", "P"}},
                        api_has(api_arg(figure, "from")) ? API_AS_SEGMENT : API_APART,
                        .extend = extend_to_plane,
                        .add = add_plane};
}

static const char *system_name(rs_value system) {
    return api_text_is(system, "cartesian") ? "Cartesian" : system.text;
}

static const char *letters_of(rs_value system, size_t count) {
    return api_text_is(system, "cartesian")   ? (count == 3 ? "(x, y, z)" : "(x, y)")
           : api_text_is(system, "spherical") ? "(ρ, θ, φ)"
           : count == 3                       ? "(r, θ, z)"
                                              : "(r, θ)";
}

static rs_value as_cartesian(api_figure *figure) {
    api_call call;
    int *system = api_copy_call(figure, "to", &call);
    if (!system) {
        return rs_value_none();
    }
    *system = 0;
    return api_rerun(figure, &call, "value");
}

/* θ may pass a half turn, so it is not the angle between two vectors. */
static void draw_azimuth(api_figure *figure, api_plot *plot, api_spot x_axis, api_spot y_axis,
                         double degrees) {
    double radius = 30 * plot->sheet->unit / plot->scale;
    degrees += degrees < 0 && !api_text_is(api_arg(figure, "azimuth"), "signed") ? 360 : 0;
    api_spots arc = api_arc_spots(plot, ORIGIN, api_spot_resize(x_axis, radius),
                                  api_spot_resize(y_axis, radius), 0, degrees);
    api_plot_line(plot, ORIGIN, api_spot_resize(x_axis, radius * 2), API_PEN(MUTED, 1.2));
    api_plot_path(plot, arc, false, API_PEN(GUIDE, 1.6));
    if (arc.count) {
        api_plot_label(plot, arc.items[arc.count / 2], ORIGIN, API_INK_GUIDE, "θ");
    }
}

static bool draw_coordinates(api_figure *figure) {
    rs_value systems[] = {api_arg(figure, "from"), api_arg(figure, "to")};
    rs_value value = as_cartesian(figure);
    bool spatial = api_count_of(value) == 3;
    bool spherical = api_text_is(systems[0], "spherical") || api_text_is(systems[1], "spherical");
    api_plot plot = plot_with_findings(figure);
    /* These systems are drawn with z up. */
    api_spot x_axis = spatial ? (api_spot){0, 0, 1} : (api_spot){1, 0, 0};
    api_spot y_axis = spatial ? (api_spot){1, 0, 0} : (api_spot){0, 1, 0};
    api_spot z_axis = {0, 1, 0};
    api_spot foot = api_spot_add(api_spot_add(ORIGIN, x_axis, api_number_in(value, 0)), y_axis,
                                 api_number_in(value, 1));
    api_spot point = api_spot_add(foot, z_axis, api_number_in(value, 2));
    double size = sqrt(api_spot_dot(point, point));
    plot.axes = spatial ? "yzx" : NULL;
    plot.extent.spatial = spatial;
    api_extend(&plot.extent, point);
    api_extend(&plot.extent, ORIGIN);
    api_extend(&plot.extent, api_spot_add(api_spot_resize(x_axis, size / 2), y_axis, size / 2));
    api_extend(&plot.extent, api_spot_resize(z_axis, spherical ? size / 3 : 0));
    api_choose_viewpoint(&plot, (api_spots){(api_spot[]){foot, point}, 2}, ORIGIN);
    if (!api_plot_open(&plot)) {
        return false;
    }
    draw_azimuth(figure, &plot, x_axis, y_axis,
                 atan2(api_number_in(value, 1), api_number_in(value, 0)) * API_DEGREES_PER_RADIAN);
    if (spatial) {
        api_plot_path(&plot, (api_spots){(api_spot[]){ORIGIN, foot, point}, 3}, false,
                      API_DASHES(MUTED, 1.6));
        api_plot_label(&plot, api_spot_between(foot, point, 0.5), ORIGIN, API_INK_MUTED, "z");
    }
    api_plot_line(&plot, ORIGIN, point, API_PEN(RESULT, 2.4));
    api_plot_mark(&plot, point, API_MARK_DOT, API_INK_RESULT);
    if (api_is_finished(figure) || api_text_is(systems[0], "cartesian")) {
        api_plot_label(&plot, point, ORIGIN, API_INK_RESULT,
                       api_say(figure, "(%s)", api_say_value(figure, value)));
    }
    if (spherical) {
        bool from_plane = api_text_is(api_arg(figure, "phi"), "from-plane");
        api_plot_line(&plot, ORIGIN, api_spot_resize(z_axis, size / 3), API_PEN(MUTED, 1.2));
        api_plot_angle(&plot, ORIGIN, from_plane ? foot : api_spot_resize(z_axis, size), point,
                       "φ");
        api_plot_label(&plot, api_spot_between(ORIGIN, point, 0.6), foot, API_INK_RESULT, "ρ");
    }
    api_plot_label(&plot, api_spot_between(ORIGIN, foot, 0.7), point,
                   spatial ? API_INK_MUTED : API_INK_RESULT, "r");
    if (api_is_stepping(figure)) {
        return add_findings(figure, &plot);
    }
    api_aside aside = api_aside_of(figure, &plot);
    const rs_value values[] = {api_arg(figure, "value"), api_outcome(figure, "value")};
    for (size_t i = 0; i < 2; i++) {
        api_aside_fact(&aside, letters_of(systems[i], values[i].count),
                       api_say_some(figure, values[i]), i ? API_INK_RESULT : API_INK_TEXT);
    }
    return true;
}

static const char *coordinates_title(const api_figure *figure) {
    return api_say(figure, "From %s to %s coordinates", system_name(api_arg(figure, "from")),
                   system_name(api_arg(figure, "to")));
}

static api_heading head_coordinates(const api_figure *figure) {
    rs_value value = api_outcome(figure, "value");
    return (api_heading){
        coordinates_title(figure),
        api_say(figure, "%s = %s", letters_of(api_arg(figure, "to"), value.count),
                api_say_some(figure, value)),
        api_say(figure, "from %s = %s",
                letters_of(api_arg(figure, "from"), api_arg(figure, "value").count),
                api_say_some(figure, api_arg(figure, "value"))),
        "the point, with its distances and angles marked", ""};
}

/* Not plotted: on a grid, the point's place would be its Cartesian coordinates. */
static api_givens pose_coordinates(const api_figure *figure) {
    rs_value value = api_arg(figure, "value");
    api_givens givens = {coordinates_title(figure), .unsaid = "from to value"};
    api_add_remark(&givens, letters_of(api_arg(figure, "from"), value.count),
                   api_say_some(figure, value));
    return givens;
}

const api_drawer api_vector_figure = {draw_vectors, head_vectors, pose_vectors};

const api_drawer api_plane_figure = {draw_plane, head_plane, pose_plane};

const api_drawer api_coordinates_figure = {draw_coordinates, head_coordinates, pose_coordinates};
