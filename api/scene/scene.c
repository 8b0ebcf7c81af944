/* A scene's own fields, and its canvas. */
#include "api/scene/scene.h"
#include "api/model/profiles.h"

#include <inttypes.h>

const api_scene api_scene_defaults = {
    .width = 640, .height = 480, .scale = {.top = 1}, .background = {{255, 255, 255, 255}}};

static bool fail_side(api_job *job, const api_node *node, const char *found) {
    return api_fail_limit(job, node, "found %s; a canvas is at most %" PRId64 " a side", found,
                          job->service->limits.canvas_side);
}

/* A scale may yet bring a long side within the limit in force, so that is checked later. */
static bool read_side(api_job *job, const api_node *node, const api_field *field, void *value) {
    rs_num side;
    if (!api_read_unlimited_number(job, node, &side)) {
        return false;
    }
    const api_field in_force = {.min = field->min, .max = (double)job->service->limits.canvas_side};
    return rs_double(side) > field->max
               ? fail_side(job, node, rs_num_text(side).text)
               : api_type_integer.read(job, node, rs_double(side) < field->min ? &in_force : field,
                                       value);
}

static void write_side(api_writer *out, const api_field *field, const void *value) {
    api_type_integer.write(out, field, value);
}

static const api_type api_type_side = {"integer", "{\"type\":\"integer\"}", read_side, write_side};

#define SIDE_FIELD(member) \
    API_FIELD(api_scene, member, side), \
        .min = 1, .max = RS_CANVAS_SIDE_MAX, \
        .help = \
            "In pixels. Times `scale`, it is at most 16,384 unless the operator says otherwise."

const api_field api_scene_fields[] = {
    {API_FIELD(api_scene, mode, choice), .choices = API_CHOICES("pixel", "vector"),
     .help = "`pixel` draws each shape by its algorithm; `vector` follows SVG."},
    {SIDE_FIELD(width)},
    {SIDE_FIELD(height)},
    {API_FIELD(api_scene, scale, number), .min = 0.001, .max = 1024,
     .help = "Multiplies the canvas and the drawing; the size is rounded up. In `pixel` mode it is "
             "at least 1, and enlarges the finished pixels."},
    {API_FIELD(api_scene, background, paint),
     .help = "The colour or gradient of the empty canvas."},
    {API_FIELD(api_scene, origin, choice), .choices = API_CHOICES("bottom-left", "top-left"),
     .no_default = true,
     .help = "Where (0, 0) lies in the picture. By default `bottom-left`, or in `vector` mode "
             "`top-left`."},
    {API_FIELD(api_scene, compression, choice), .choices = API_CHOICES("fast", "small"),
     .help = "`small` takes many times as long, for a smaller PNG."},
    {API_FIELD(api_scene, profile, text), .no_default = true,
     .help = "A course whose conventions apply to the items that name no other."},
    {API_FIELD(api_scene, items, items), .help = "Operations and groups, painted in order."},
    {0},
};

/* The size of the finished picture, which is what the limits hold. */
static bool find_size(api_job *job, const api_node *node, const api_scene *scene, rs_pixel *size) {
    const api_limits *limits = &job->service->limits;
    *size = (rs_pixel){rs_ceil(rs_mul(rs_int(scene->width), scene->scale)),
                       rs_ceil(rs_mul(rs_int(scene->height), scene->scale))};
    int64_t side = rs_most(size->x, size->y);
    if (side <= limits->canvas_side && size->x * size->y <= limits->canvas_pixels) {
        return true;
    }
    bool scaled = !rs_equal(scene->scale, rs_int(1));
    api_node cause = api_child(node, scaled ? "scale" : size->x >= size->y ? "width" : "height");
    const char *found = rs_format(job->ctx, "%" PRId64 "×%" PRId64, scene->width, scene->height);
    if (found && scaled) {
        found = rs_format(job->ctx, "%s at a scale of %s, or %" PRId64 "×%" PRId64 ",", found,
                          rs_num_text(scene->scale).text, size->x, size->y);
    }
    if (!found) {
        return false;
    }
    if (side <= limits->canvas_side) {
        return api_fail_limit(job, &cause,
                              "%s is %" PRId64 " pixels; a canvas has at most %" PRId64, found,
                              size->x * size->y, limits->canvas_pixels);
    }
    return scaled ? api_fail_limit(job, &cause,
                                   "%s is too large; a canvas is at most %" PRId64 " a side", found,
                                   limits->canvas_side)
                  : fail_side(job, &cause, rs_num_text(rs_int(side)).text);
}

static bool read_scene(api_job *job, const api_node *node, api_scene *scene) {
    *scene = api_scene_defaults;
    api_form form = {api_scene_fields, scene, 0};
    if (!api_read_forms(job, node, &form, 1, NULL)) {
        return false;
    }
    if (scene->mode == API_MODE_VECTOR && !(form.given & api_field_bit(form.fields, "origin"))) {
        scene->origin = RS_ORIGIN_TOP_LEFT;
    }
    if (scene->mode == API_MODE_PIXEL && rs_double(scene->scale) < 1) {
        api_node scale = api_child(node, "scale");
        return api_fail(job, &scale,
                        "found %s, which would lose pixels; only \"mode\": \"vector\" takes a "
                        "scale below 1",
                        rs_num_text(scene->scale).text);
    }
    return !scene->profile || api_check_profile(job, node, scene->profile);
}

static bool cover(rs_context *ctx, const void *shape, const rs_sink *sink) {
    (void)shape;
    const rs_box *box = sink->bounds;
    bool ok = true;
    for (int64_t y = box->ymin; ok && y <= box->ymax; y++) {
        ok = rs_emit_span(ctx, sink, y, box->xmin, box->xmax);
    }
    return ok;
}

static bool paint_background(const rs_painter *painter, const api_paint *background) {
    rs_finish finish = {.color = rs_gradient_place(painter, background->gradient)};
    rs_painter_set_finish(painter, &finish);
    return finish.color && rs_paint_pixels(painter, background->color, cover, NULL);
}

/* A gradient is painted on it afterwards. */
static rs_color blank_color(const api_paint *background) {
    bool see_through = background->gradient && !rs_gradient_is_opaque(background->gradient);
    return see_through ? (rs_color){0} : background->color;
}

static bool paint_scene(api_job *job, const api_node *node, const api_scene *scene,
                        rs_canvas *canvas) {
    rs_canvas_set_scale(canvas, scene->scale);
    rs_painter painter = rs_painter_make(job->ctx, canvas);
    if (scene->background.gradient && !paint_background(&painter, &scene->background)) {
        return false;
    }
    job->in_scene = true;
    job->profile = scene->profile;
    bool painted = api_paint_items(job, &(api_node){scene->items, node, "items", 0}, &painter);
    job->in_scene = false;
    job->profile = NULL;
    return painted;
}

rs_canvas *api_render_scene(api_job *job, const api_node *node, api_scene *scene) {
    rs_pixel size;
    if (!read_scene(job, node, scene) || !find_size(job, node, scene, &size)) {
        return NULL;
    }
    bool vector = scene->mode == API_MODE_VECTOR;
    rs_color blank = blank_color(&scene->background);
    rs_canvas *canvas =
        vector ? rs_canvas_new_vector(job->ctx, size.x, size.y, blank, scene->origin)
               : rs_canvas_new(job->ctx, scene->width, scene->height, blank, scene->origin);
    if (!canvas || !paint_scene(job, node, scene, canvas)) {
        return NULL;
    }
    if (vector || (size.x == scene->width && size.y == scene->height)) {
        return canvas;
    }
    rs_canvas *enlarged = rs_canvas_enlarge(canvas, size.x, size.y);
    rs_canvas_free(canvas);
    return enlarged;
}
