#include "api/ops/project/project.h"
#include "api/core/names.h"
#include "api/model/flats.h"

#include <ctype.h>

static bool read_depth(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    api_string text = api_trim(api_node_string(node));
    /* No number starts with the names' first letter. */
    if (!text.length || tolower((unsigned char)text.text[0]) != 'c') {
        return api_read_number(job, node, value);
    }
    int name = 0;
    bool read = api_read_choice(job, node, API_CHOICES("cavalier", "cabinet"), &name);
    *(rs_num *)value = rs_fraction(1, name + 1);
    return read;
}

static void write_depth(api_writer *out, const api_field *field, const void *value) {
    api_type_number.write(out, field, value);
}

static const api_type api_type_depth = {"depth", API_SCHEMA_NUMBER, read_depth, write_depth, false};

#define CAMERA_FIELD(member, kind) \
    API_FIELD_AS(#member, api_project_args, camera.member, kind), .only = "perspective"

static const api_field FIELDS[] = {
    {API_FIELD(api_project_args, points, points3), .no_default = true,
     .help = "The points to project. With none, the result is the matrix."},
    {API_FIELD(api_project_args, plane, plane), .only = "orthographic oblique perspective",
     .no_default = true,
     .help = "The plane of projection, z = 0 unless given: {\"z\": -200}, {\"point\", \"normal\"}, "
             "three points, or an equation such as \"x + y + z = 1\"."},
    {API_FIELD(api_project_args, view, choice), .only = "axonometric",
     .choices = API_CHOICES("isometric", "dimetric", "trimetric"), .no_default = true,
     .help = "Whether three, two or none of the axes are drawn to one scale. It is isometric, "
             "unless `depth` makes it dimetric, or `azimuth` or `elevation` trimetric."},
    {API_FIELD(api_project_args, azimuth, number), .only = "axonometric", .no_default = true,
     .help = "Degrees that the viewer has turned from the z-axis towards x; 30 unless given."},
    {API_FIELD(api_project_args, elevation, number), .only = "axonometric", .no_default = true,
     .help = "Degrees that the viewer has risen towards y; 20 unless given."},
    {API_FIELD(api_project_args, angle, number), .only = "oblique", .no_default = true,
     .help = "Degrees from the x-axis to the z-axis as it is drawn; 45 unless given."},
    {API_FIELD(api_project_args, depth, depth), .only = "axonometric oblique", .no_default = true,
     .help = "How long z is drawn beside x and y: a number, `cavalier` (1, the oblique default) or "
             "`cabinet` (1/2, the dimetric default)."},
    {API_FIELD(api_project_args, direction, point3), .only = "oblique", .no_default = true,
     .help = "The projectors' direction, in place of `angle` and `depth`."},
    {CAMERA_FIELD(eye, point3), .no_default = true,
     .help = "The centre of projection; the origin unless given."},
    {CAMERA_FIELD(fov, number), .no_default = true,
     .help = "The field of view from bottom to top, in degrees, in place of a plane. What is in "
             "view then has x and y from −1 to 1."},
    {CAMERA_FIELD(aspect, number), .no_default = true,
     .help = "With `fov`, the view's width over its height; 1 unless given."},
    {CAMERA_FIELD(near, number), .no_default = true,
     .help = "With `fov`, the distance at which z becomes −1; 1 unless given."},
    {CAMERA_FIELD(far, number), .no_default = true,
     .help = "With `fov`, the distance at which z becomes 1; 100 unless given."},
    {CAMERA_FIELD(target, point3), .no_default = true,
     .help = "With `fov`, the point that the eye looks at; along −z unless given."},
    {CAMERA_FIELD(up, point3), .no_default = true,
     .help = "With `fov`, the direction that is up in the picture; y unless given."},
    {API_FIELD(api_project_args, convergence, point3), .only = "perspective", .no_default = true,
     .help = "[p, q, r], for w = px + qy + rz + 1, in place of an eye: one, two or three that are "
             "not 0 give as many vanishing points. z is kept unless there is a `plane`."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_VECTORS_CONVENTION(api_project_args, vectors)},
    {API_FIELD_AS("handedness", api_project_args, camera.handedness, choice),
     .only = "axonometric perspective", API_HANDEDNESS_CHOICES,
     .help = "On left-handed axes a viewer looks along +z, and with `fov`, z runs from 0 to 1."},
    {0},
};

#define WHOLE(value) \
    { .top = (value) }

static const api_project_args DEFAULTS = {
    .plane.normal.z = WHOLE(1),
    .angle = WHOLE(45),
    .depth = WHOLE(1),
    .camera = {.up.y = WHOLE(1), .aspect = WHOLE(1), .near = WHOLE(1), .far = WHOLE(100)},
};

static const api_project_args AXONOMETRIC_DEFAULTS = {
    .azimuth = WHOLE(30), .elevation = WHOLE(20), .depth = {.top = 1, .bottom = 2}};

static const api_column COLUMNS[] = {
    {"k", "k", RS_VALUE_NUMBER, "The point's place in the list, from 0.", .role = API_GIVEN,
     .match = API_NAMES_ROW},
    {"point", "point", RS_VALUE_POINT, "The point as given.", .role = API_GIVEN},
    {"homogeneous", "(x, y, z, w)", RS_VALUE_NUMBERS,
     "The point after the matrix, before the divide."},
    {"image", "image", RS_VALUE_POINT, "The point after the divide by w."},
    {0},
};

#define RAMP "\"points\": [[2, 0, 2], [8, 0, 2], [8, 4, 6], [2, 4, 6]]"
#define BOX \
    "\"points\": [[0, 0, 0], [4, 0, 0], [4, 3, 0], [0, 3, 0], " \
    "[0, 0, 2], [4, 0, 2], [4, 3, 2], [0, 3, 2]]"

static const api_algorithm ALGORITHMS[] = {
    {"orthographic", "Drops each point straight onto a plane.", .columns = COLUMNS},
    {"axonometric", "Turns the scene to show three faces, then drops z.", .columns = COLUMNS,
     .defaults = &AXONOMETRIC_DEFAULTS, .example = "{" BOX ", \"view\": \"isometric\"}"},
    {"oblique", "Slides each point onto a plane along one slanting direction.", .columns = COLUMNS,
     .example = "{" BOX ", \"angle\": 30, \"depth\": \"cabinet\"}"},
    {"perspective", "Follows the ray from an eye through each point to a plane.",
     .columns = COLUMNS, .example = "{" RAMP ", \"eye\": [4, 6, -2], \"plane\": {\"z\": 0}}"},
    {0},
};

static const api_column RESULTS[] = {
    {"points", "points", RS_VALUE_POINTS, "The images, in 3D, in the order given."},
    {"matrix", "matrix", RS_VALUE_MATRIX, "The projection, 4×4."},
    {"vanishing_points", "vanishing points", RS_VALUE_RECORD,
     "For each of x, y and z, where lines along that axis meet; null if they stay parallel.",
     .role = API_ASIDE},
    {"foreshortening", "foreshortening", RS_VALUE_NUMBERS,
     "How long a unit along x, y and z is drawn; null in perspective.", .role = API_ASIDE},
    {0},
};

static const api_stand_in STAND_INS[] = {
    {"points", API_IN_ROWS, "image"},
    {0},
};

static bool add_axes(rs_context *ctx, const rs_matrix *m, api_result *result) {
    rs_cell vanishing[] = {{"x"}, {"y"}, {"z"}};
    rs_point points[3];
    rs_num lengths[3];
    for (int axis = RS_AXIS_X; axis <= RS_AXIS_Z; axis++) {
        if (rs_vanishing_point(m, (rs_axis)axis, &points[axis])) {
            vanishing[axis].value = rs_value_point(&points[axis], true);
        }
        lengths[axis] = rs_foreshortening(m, (rs_axis)axis);
    }
    return api_result_keep(ctx, result, "vanishing_points", rs_value_record(vanishing, 3)) &&
           api_result_keep(ctx, result, "foreshortening",
                           rs_matrix_is_affine(m) ? rs_value_numbers(lengths, 3) : rs_value_none());
}

static bool trace_bearing(rs_context *ctx, const api_call *call, rs_trace *trace) {
    rs_bearing at;
    if (!api_project_bearing(ctx, call, &at)) {
        return false;
    }
    const rs_cell setup[] = {
        {"azimuth", rs_value_num(rs_atan2(at.sin_azimuth, at.cos_azimuth))},
        {"elevation", rs_value_num(rs_atan2(at.sin_elevation, at.cos_elevation))},
    };
    return rs_trace_setup(ctx, trace, setup, RS_COUNT(setup));
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    const api_project_args *args = call->args;
    rs_matrix matrix;
    rs_points images;
    return api_project_matrix(ctx, call, &matrix) &&
           (api_algorithm_index(call) != API_AXONOMETRIC || trace_bearing(ctx, call, trace)) &&
           rs_project_points(ctx, &matrix, &args->points, &images, trace) &&
           api_result_add_images(ctx, result, &images, &matrix, args->vectors) &&
           add_axes(ctx, &matrix, result);
}

static const char *say_depth(rs_context *ctx, const api_call *call, const api_field *field) {
    const api_project_args *args = call->args;
    return field->type == &api_type_depth ? rs_format(ctx, "%s", rs_num_text(args->depth).text)
                                          : NULL;
}

static const api_words WORDS = {
    .task =
        "Project [points?the point{points:s} {points:A}|space] [@orthographic?orthographically "
        "onto the plane {plane}.|@oblique?onto the plane {plane}[direction?, along the direction "
        "{direction}| by [depth=1?a cavalier projection|depth=0.5?a cabinet projection|an oblique "
        "projection] that draws the positive z-axis {angle}° anticlockwise from the positive "
        "x-axis[depth=1 depth=0.5?|, at {depth} times its length]].|@axonometric?[view=trimetric "
        "azimuth elevation?axonometrically: rotate {azimuth}° clockwise about the y-axis, then "
        "{elevation}° anticlockwise|view=dimetric depth?dimetrically, so that z is drawn at "
        "{depth} times the scale of x and y: rotate {azimuth}° clockwise about the y-axis, then "
        "{elevation}° anticlockwise|isometrically: rotate 45° clockwise about the y-axis, then "
        "35.264° "
        "anticlockwise] about the x-axis, each as seen from the positive end of the axis, and set "
        "z to 0.|convergence?in perspective, by dividing by w = px + qy + rz + 1, where (p, q, r) "
        "= {convergence}.[plane? Then drop the result straight onto the plane {plane}.]|fov?in "
        "perspective, through a camera at {eye} that looks [target?at {target}|along "
        "[handedness=left?+z|−z]], "
        "with {up} up. Its field of view is {fov}° from bottom to top, its aspect ratio is "
        "{aspect}, and its near and far planes lie at distances of {near} and {far}. What is in "
        "view has x and y from −1 to 1, and z from [handedness=left?0|−1] at the near plane to 1 "
        "at the far.{handedness}|in perspective onto the plane {plane}, with "
        "the eye at {eye}.][points?|{vectors}]",
    .usual = "[points?points|matrix]",
    .parts =
        API_PART_WORDS({"rows", "the points"},
                       {"points", "the image{points:s} of the point{points:s}, as (x, y, z)"},
                       {"matrix", "the 4×4 matrix of the projection"},
                       {"vanishing_points", "the vanishing point of each axis that has one"},
                       {"foreshortening", "the lengths at which a unit along x, y and z is drawn"}),
    .say = say_depth,
};

const api_op api_op_project = {
    .name = "project",
    .family = "transforms",
    .summary = "Projects 3D points onto a plane, in parallel or in perspective.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{" RAMP ", \"plane\": {\"z\": -2}}",
    .args_size = sizeof(api_project_args),
    .defaults = &DEFAULTS,
    .prepare = api_project_prepare,
    .run = run,
    .paint = api_paint_images,
    .marking = &api_project_marking,
    .vocabulary = &api_project_vocabulary,
    .stand_ins = STAND_INS,
    .figure = &api_projection_figure,
    .problems = {&api_project_problems, &api_project_problems_2},
    .words = &WORDS,
};
