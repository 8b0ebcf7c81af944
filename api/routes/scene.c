#include "api/scene/scene.h"
#include "api/core/document.h"
#include "api/core/names.h"
#include "api/routes/routes.h"

/* In a URL the whole scene may be one field, which a colour's # easily cuts short. */
static bool unwrap_scene(api_job *job, const api_node *root, api_node *scene) {
    static const api_field WRAPPER[] = {{.name = "scene", .type = &api_type_any}, {0}};
    api_string text = api_trim(api_node_string(scene));
    if (api_read_object(job, root, WRAPPER, &scene->json) && api_unwrap(job, scene)) {
        return true;
    }
    if (!job->request->body_size && text.length && text.text[0] == '{' &&
        text.text[text.length - 1] != '}') {
        api_error_append(&job->error, " (the scene is cut short; in a URL, write # as %%23 and & "
                                      "as %%26)");
    }
    return false;
}

static rs_canvas *render(api_job *job, api_scene *scene) {
    api_node root;
    if (!api_read_document(job, &root)) {
        return NULL;
    }
    api_node inner = api_child(&root, "scene");
    if (inner.json && !unwrap_scene(job, &root, &inner)) {
        return NULL;
    }
    return api_render_scene(job, inner.json ? &inner : &root, scene);
}

static bool handle_png(api_job *job) {
    api_scene scene;
    rs_canvas *canvas = render(job, &scene);
    rs_buffer file = {0};
    bool written = canvas && rs_png_write(job->ctx, canvas, scene.compression, &file);
    rs_canvas_free(canvas);
    return written && api_send(job, &file);
}

static bool write_spans(api_writer *out, const rs_canvas *canvas, rs_color background) {
    rs_box box = rs_canvas_box(canvas);
    size_t count = 0;
    for (int64_t y = 0; y <= box.ymax; y++) {
        for (int64_t x = 0, last = 0; x <= box.xmax; x = last + 1) {
            last = rs_canvas_run_end(canvas, x, y, box.xmax);
            rs_color color = rs_canvas_get(canvas, x, y);
            if (rs_color_equal(color, background.a ? background : (rs_color){0})) {
                continue;
            }
            if (!rs_check_output(out->ctx, ++count, NULL, "spans") || !rs_work(out->ctx, 6)) {
                return false;
            }
            api_open_array(out);
            api_write_int(out, y);
            api_write_int(out, x);
            api_write_int(out, last);
            api_write_text(out, rs_color_text(color).text);
            api_close_array(out);
        }
        if (!rs_work(out->ctx, 1 + (uint64_t)box.xmax / 16)) {
            return false;
        }
    }
    return true;
}

static bool handle_json(api_job *job) {
    api_scene scene;
    rs_canvas *canvas = render(job, &scene);
    if (!canvas) {
        return false;
    }
    api_writer out = {.ctx = job->ctx};
    api_open_object(&out);
    api_member_int(&out, "width", rs_canvas_box(canvas).xmax + 1);
    api_member_int(&out, "height", rs_canvas_box(canvas).ymax + 1);
    api_member_array(&out, "spans");
    /* The caller could not work a gradient's pixels out, so they are listed too. */
    bool written = write_spans(&out, canvas,
                               scene.background.gradient ? (rs_color){0} : scene.background.color);
    api_close_array(&out);
    api_close_object(&out);
    rs_canvas_free(canvas);
    return written && api_send_json(job, &out);
}

/* clang-format off */
static const char EXAMPLE[] = API_JSON(
    {"width": 160, "height": 120, "items": [
        {"op": "circle", "center": [80, 60], "radius": 40, "color": "#c00", "fill": "gold"},
        {"op": "line", "from": [10, 10], "to": [150, 110], "stroke_width": 3}]});

static const char PIXELS_SCHEMA[] = API_JSON(
    {"type": "object", "required": ["width", "height", "spans"], "properties": {
        "width": {"type": "integer"},
        "height": {"type": "integer"},
        "spans": {"type": "array", "description": "[y, first x, last x, colour], by y then x.",
                  "items": {"type": "array", "minItems": 4, "maxItems": 4, "prefixItems": [
                      {"type": "integer"}, {"type": "integer"}, {"type": "integer"},
                      {"type": "string"}]}}}});
/* clang-format on */

const api_route api_scene_routes[] = {
    {"/v1/render", API_GET | API_POST, API_GROUP_RENDER, handle_png, "image/png", "Draws a scene.",
     api_scene_fields, EXAMPLE, NULL, .component = "scene"},
    {"/v1/render.png", API_GET | API_POST, API_GROUP_RENDER, handle_png, "image/png",
     "Draws a scene; in a URL, give it whole as `scene`.", api_scene_fields, EXAMPLE, NULL,
     .component = "scene"},
    {"/v1/render.json", API_GET | API_POST, API_GROUP_RENDER, handle_json, "application/json",
     "Gives the pixels of a scene that differ from its background.", api_scene_fields, EXAMPLE,
     PIXELS_SCHEMA, .component = "scene"},
    {0},
};
