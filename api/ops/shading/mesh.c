#include "raster/mesh.h"
#include "api/marking/rules.h"
#include "api/model/steps.h"
#include "api/ops/shading/shading.h"
#include "api/ops/shared/sums.h"

typedef enum mesh_shape { SHAPE_CUBE, SHAPE_SPHERE } mesh_shape;

typedef struct mesh_args {
    mesh_shape shape;
    int64_t bands;
    rs_points vertices;
    rs_faces faces;
    rs_topology topology;
    rs_window viewport;
    rs_lighting lighting;
    rs_mesh_view view;
} mesh_args;

enum { USUAL_VIEWPORT = 128 };

static const rs_color USUAL_COLOR = {0x3d, 0x8b, 0xf0, 0xff};

typedef struct index_list {
    size_t *items;
    size_t count, capacity;
} index_list;

static bool read_face(api_job *job, const api_node *node, const api_field *field,
                      index_list *corners) {
    rs_numbers face;
    if (!json_is_array(node->json) && !json_is_string(node->json)) {
        return api_fail_expected(job, node, "a face: faces are written [[0, 1, 2], [0, 2, 3]]");
    }
    bool ok = api_type_numbers.read(job, node, field, &face);
    for (size_t i = 0; ok && i < face.count; i++) {
        if (!rs_is_int(face.items[i]) || face.items[i].top < 0) {
            return api_fail(job, &(api_node){NULL, node, NULL, i},
                            "found %s; expected the number of a vertex, counted from 0",
                            rs_num_text(face.items[i]).text);
        }
        ok = RS_PUSH(job->ctx, corners, (size_t)face.items[i].top);
    }
    return ok;
}

static bool read_faces(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node list = *node;
    if (!api_split(job, &list, ';')) {
        return false;
    }
    if (!json_is_array(list.json)) {
        return api_fail_expected(job, node, "a list of faces");
    }
    size_t count = json_array_size(list.json);
    size_t *starts = rs_alloc(job->ctx, count + 1, sizeof *starts);
    index_list corners = {0};
    bool ok = starts;
    for (size_t i = 0; ok && i < count; i++) {
        api_node face = api_item(&list, i);
        ok = read_face(job, &face, field, &corners);
        starts[i + 1] = corners.count;
    }
    *(rs_faces *)value = (rs_faces){corners.items, starts, count};
    return ok;
}

static const api_type api_type_faces = {
    .name = "faces",
    .schema = API_SCHEMA_ARRAY(API_SCHEMA_ARRAY("{\"type\":\"integer\"}")),
    .read = read_faces,
};

#define VIEW_FIELD(member, kind) API_FIELD_AS(#member, mesh_args, view.member, kind)
#define CAMERA_FIELD(member, kind) \
    API_FIELD_AS(#member, mesh_args, view.camera.member, kind), .no_default = true
#define LIT "phong gouraud flat"
#define LIT_FIELD(key, member, kind) API_LIGHTING_FIELD(key, mesh_args, member, kind), .only = LIT

static const api_field FIELDS[] = {
    {API_FIELD(mesh_args, shape, choice), .no_default = true,
     .choices = API_CHOICES("cube", "sphere"),
     .help = "A built-in mesh that reaches 1 from the origin along each axis. With no `vertices`, "
             "the default is the cube."},
    {API_FIELD(mesh_args, bands, integer), .no_default = true, .min = 2, .max = RS_SPHERE_BANDS_MAX,
     .help = "A sphere's rings of faces from pole to pole; 16 if left out."},
    {API_FIELD(mesh_args, vertices, points3), .no_default = true,
     .help = "In place of `shape`: the points of a mesh of your own."},
    {API_FIELD(mesh_args, faces, faces), .no_default = true,
     .help = "Lists of vertices, by number from 0: each a convex polygon, or a strip or fan. Left "
             "out, the vertices are taken in order."},
    {API_FIELD(mesh_args, topology, choice), .no_default = true,
     .choices = API_CHOICES("list", "strip", "fan"),
     .help = "How vertices make faces; `list` if left out."},
    {VIEW_FIELD(steps, steps), .drag = API_DRAG_NONE, .no_default = true,
     .help = "3D transforms that move the mesh."},
    {API_FIELD_AS("projection", mesh_args, view.camera.projection, choice),
     .choices = API_CHOICES("perspective", "two-point", "one-point", "orthographic", "isometric",
                            "dimetric", "trimetric", "cavalier", "cabinet"),
     .help = "`two-point` keeps the picture plane upright, and `one-point` square to z."},
    {CAMERA_FIELD(eye, point3), .help = "Where the camera is. Left out, the projection places it."},
    {CAMERA_FIELD(target, point3), .help = "What it looks at; the mesh's middle if left out."},
    {CAMERA_FIELD(up, point3), .help = "The direction that is up in the picture; y if left out."},
    {CAMERA_FIELD(fov, number),
     .help = "The field of view from bottom to top, in degrees. Left out, the mesh fits the view."},
    {CAMERA_FIELD(near, number),
     .help = "Whatever is nearer the eye than this is cut away; a hundredth of the way to the "
             "target if left out."},
    {CAMERA_FIELD(angle, number), .help = "For `cavalier` and `cabinet`, the degrees from x at "
                                          "which depth recedes; 45 if left out."},
    {API_FIELD(mesh_args, viewport, window), .drag = API_DRAG_NONE, .no_default = true,
     .help =
         "The rectangle that shows the view: a scene's whole canvas, or else 128 pixels square, "
         "if left out."},
    {VIEW_FIELD(cull, boolean), .only = LIT " z-buffer",
     .help = "Whether faces that point away are dropped. If not, their backs are drawn."},
    {VIEW_FIELD(crease, number), .only = "phong gouraud", .min = 0, .max = 180,
     .help = "A corner stays sharp if its face is more than this many degrees from the mean of the "
             "faces there. 180 smooths every corner."},
    {API_LIGHTS_FIELD(mesh_args), .no_default = true, .only = LIT,
     .help = "The lights, in the moved mesh's space. Left out, two stand by the camera."},
    {LIT_FIELD("ambient_intensity", ambient, spectrum), .help = "Ia, the light from all round."},
    {LIT_FIELD("ka", ka, spectrum),
     .help =
         "The ambient coefficient. In a scene, it and `kd` are multiplied by the item's `fill`, "
         "or else its `color`; blue if that is the default black."},
    {LIT_FIELD("kd", kd, spectrum), .help = "The diffuse coefficient."},
    {LIT_FIELD("ks", ks, spectrum), .help = "The specular coefficient."},
    {LIT_FIELD("shininess", shininess, number), .help = "The exponent n of the highlight."},
    {0},
};

static const api_field CONVENTIONS[] = {
    {API_FRONT_CONVENTION(mesh_args, view.front),
     .sentences = API_CHOICES("Seen from the front, a face's corners run anticlockwise.",
                              "Seen from the front, a face's corners run clockwise.")},
    {0}};

/* clang-format off */
#define FACE_COLUMNS \
    {"face", "face", RS_VALUE_NUMBER, "Which face, from 0.", .role = API_GIVEN, \
     .match = API_NAMES_ROW}, \
    {"corners", "vertices", RS_VALUE_NUMBERS, "Its vertices, by number.", .role = API_GIVEN}, \
    {"normal", "N", RS_VALUE_POINT, \
     "Out of its front: (b − a) × (c − a), or the mean of those round a polygon."}, \
    {"facing", "N·V", RS_VALUE_NUMBER, "Above 0 if its front is towards the eye."}, \
    {"status", "status", RS_VALUE_TEXT, "`drawn`, `clipped`, `culled`, `too-near` or `hidden`."}
/* clang-format on */
#define PIXEL_COLUMN \
    { "pixel_count", "pixels", RS_VALUE_NUMBER, "At how many pixels it is the nearest face." }

static const api_column EDGE_COLUMNS[] = {FACE_COLUMNS, {0}};
static const api_column DEPTH_COLUMNS[] = {FACE_COLUMNS, PIXEL_COLUMN, {0}};
static const api_column LIT_COLUMNS[] = {
    FACE_COLUMNS,
    PIXEL_COLUMN,
    {"intensities", "I", RS_VALUE_NUMBERS,
     "The light at each corner, or if flat at its middle, as the mean of the three channels."},
    {0},
};

#define SPHERE "{\"shape\": \"sphere\", \"bands\": 6}"

/* In the order of rs_mesh_method. */
static const api_algorithm ALGORITHMS[] = {
    {"phong", "Blends the corners' normals, and lights every pixel.", LIT_COLUMNS,
     .example = SPHERE},
    {"gouraud", "Lights the corners, and blends their colours.", LIT_COLUMNS, .example = SPHERE},
    {"flat", "Lights each face once.", LIT_COLUMNS},
    {"z-buffer", "Shows the depth of the nearest face: the nearer, the lighter.", DEPTH_COLUMNS},
    {"back-face", "Draws the edges of the faces that point towards the eye.", EDGE_COLUMNS},
    {"wireframe", "Draws every edge.", EDGE_COLUMNS},
    {0},
};

static const api_column RESULTS[] = {
    {"visible_faces", "visible faces", RS_VALUE_NUMBERS, "The faces that are drawn, by number."},
    {"polygons", "polygons", RS_VALUE_LIST,
     "Each of those as a list of points on the viewport, cut at the near plane."},
    {"matrix", "matrix", RS_VALUE_MATRIX,
     "Takes a moved vertex, as a column, to the viewport. After the divide, a larger z is nearer."},
    {0},
};

static bool refuse_unless(api_job *job, const api_node *node, const api_call *call,
                          const char *field, bool allowed, const char *why) {
    api_node at = api_child(node, field);
    return allowed || !api_given(call, field) || api_fail(job, &at, "%s", why);
}

static bool prepare(api_job *job, const api_node *node, api_call *call) {
    mesh_args *args = call->args;
    rs_camera *camera = &args->view.camera;
    camera->has_eye = api_given(call, "eye");
    camera->has_target = api_given(call, "target");
    camera->has_up = api_given(call, "up");
    camera->has_fov = api_given(call, "fov");
    camera->has_near = api_given(call, "near");
    args->view.has_lights = api_given(call, "lights");
    args->view.lighting = args->lighting;
    args->view.method = (rs_mesh_method)api_algorithm_index(call);
    bool own = api_given(call, "vertices");
    return refuse_unless(job, node, call, "shape", !own, "give either this or `vertices`") &&
           refuse_unless(job, node, call, "faces", own, "it needs `vertices`") &&
           refuse_unless(job, node, call, "topology", own, "it needs `vertices`") &&
           refuse_unless(job, node, call, "bands", args->shape == SHAPE_SPHERE,
                         "it is for the `shape` \"sphere\"") &&
           refuse_unless(job, node, call, "angle", camera->projection >= RS_PROJECTION_CAVALIER,
                         "it is for the projections \"cavalier\" and \"cabinet\"") &&
           refuse_unless(job, node, call, "viewport", args->viewport.upright,
                         "expected an upright rectangle");
}

/* `whole` is the viewport if the request gives none. */
static bool view_of(rs_context *ctx, const api_call *call, const rs_point whole[2],
                    rs_mesh_view *view) {
    const mesh_args *args = call->args;
    *view = args->view;
    view->viewport_min = args->viewport.min;
    view->viewport_max = args->viewport.max;
    if (!api_given(call, "viewport")) {
        view->viewport_min = whole[0];
        view->viewport_max = whole[1];
    }
    if (api_given(call, "vertices")) {
        return rs_mesh_assemble(ctx, &args->vertices,
                                api_given(call, "faces") ? &args->faces : NULL, args->topology,
                                &view->mesh);
    }
    view->front = RS_WINDING_ANTICLOCKWISE;
    return args->shape == SHAPE_SPHERE ? rs_mesh_sphere(ctx, args->bands, &view->mesh)
                                       : rs_mesh_cube(ctx, &view->mesh);
}

static bool run(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result) {
    rs_mesh_view view;
    rs_mesh_picture picture;
    rs_num least = rs_fraction(-1, 2);
    rs_num most = rs_add(least, rs_int(USUAL_VIEWPORT));
    if (!view_of(ctx, call, (const rs_point[]){{least, least}, {most, most}}, &view) ||
        !rs_mesh_project(ctx, &view, &picture, trace)) {
        return false;
    }
    size_t count = picture.visible.count;
    rs_value *polygons = rs_alloc(ctx, count + 1, sizeof *polygons);
    for (size_t i = 0; polygons && i < count; i++) {
        polygons[i] = rs_value_points(picture.polygons[i].items, picture.polygons[i].count, false);
    }
    return polygons &&
           api_result_add(result, "visible_faces",
                          rs_value_numbers(picture.visible.items, count)) &&
           api_result_add(result, "polygons", rs_value_list(polygons, count)) &&
           api_result_keep(ctx, result, "matrix", rs_value_matrix(&picture.matrix));
}

/* Black is every item's default, and would show no shading. */
static rs_color surface_color(const rs_style *style, rs_mesh_method method) {
    if (style->fill.a || !rs_color_equal(style->color, (rs_color){.a = 0xff})) {
        return style->fill.a ? style->fill : style->color;
    }
    return method == RS_MESH_DEPTH ? (rs_color){0xf0, 0xf0, 0xf0, 0xff} : USUAL_COLOR;
}

static bool paint(const rs_painter *painter, const api_call *call) {
    rs_mesh_view view;
    rs_point whole[2];
    rs_canvas_corners(painter->canvas, whole);
    return view_of(painter->ctx, call, whole, &view) &&
           rs_paint_mesh(painter, &view, surface_color(&painter->style, view.method));
}

static const mesh_args DEFAULTS = {
    .bands = 16,
    .lighting = {.ambient = API_GREY({.top = 1}),
                 .ka = API_GREY({.top = 1, .bottom = 4}),
                 .kd = API_GREY({.top = 4, .bottom = 5}),
                 .ks = API_GREY({.top = 1, .bottom = 2}),
                 .shininess = {.top = 24}},
    .view = {.camera.angle = {.top = 45}, .crease = {.top = 40}},
};

static const api_words WORDS = {
    .task = "[vertices?A mesh has the vertices {vertices}, numbered from 0[faces?, and the faces "
            "{faces}].|shape=sphere?A sphere of radius 1 about the origin is cut into "
            "[bands?{bands}|16] rings of faces.|A cube reaches 1 from the origin along each "
            "axis.][steps? Move it as follows: {steps}.] View it from {eye} towards {target} in "
            "{projection} projection, and draw it [@phong?with Phong "
            "shading|@gouraud?with Gouraud shading|@flat?with flat shading|@z-buffer?with a "
            "z-buffer|@back-face?without its back faces|as a wireframe].[cull? Drop the faces that "
            "point away.][lights?{lights}][fov? The field of view is {fov}° from bottom to "
            "top.][up? The direction {up} is up.][angle? Depth recedes at {angle}° to the "
            "x-axis.][viewport? It is shown in the viewport {viewport}.][crease? A corner stays "
            "sharp where a face is more than {crease}° from the mean.]",
    .usual = "visible_faces",
    .parts = API_PART_WORDS({"eye", "the eye's position"}, {"vertices", "the vertices, once moved"},
                            {"rows", "the faces"},
                            {"visible_faces", "the faces that are visible, numbered from 0"},
                            {"polygons", "the visible faces, as drawn"},
                            {"matrix", "the 4×4 matrix from the mesh to the picture"}),
    .say = api_say_lights,
};

const api_op api_op_mesh = {
    .name = "mesh",
    .family = "shading",
    .summary =
        "A 3D mesh through a camera: as a wireframe, or shaded with hidden surfaces removed.",
    .algorithms = ALGORITHMS,
    .fields = FIELDS,
    .conventions = CONVENTIONS,
    .results = RESULTS,
    .example = "{\"shape\": \"cube\", \"eye\": [4, 3, 6]}",
    .args_size = sizeof(mesh_args),
    .defaults = &DEFAULTS,
    .prepare = prepare,
    .run = run,
    .paint = paint,
    .marking = &grade_any_result,
    .figure = &api_mesh_figure,
    .words = &WORDS,
};
