#include "api/scene/layer.h"
#include "api/core/names.h"
#include "api/model/op.h"

const api_field api_clip_path_fields[] = {
    {API_FIELD(api_clip, d, path), .required = true, .help = "SVG path data."},
    {API_FIELD(api_clip, rule, choice), .choices = API_CHOICES("even-odd", "nonzero"),
     .help = "What is inside. By default `even-odd`, or in `vector` mode `nonzero`."},
    {0},
};

/* A polygon that is no convex window is a path. */
static bool read_polygon(api_job *job, const api_node *node, api_clip *clip) {
    rs_points corners = {0};
    if (!api_read_corners(job, node, &corners)) {
        return false;
    }
    if (rs_window_make(job->ctx, corners.items, corners.count, &clip->window)) {
        return true;
    }
    *clip = (api_clip){.d.path.ctx = job->ctx};
    return corners.count > 2 && api_recover(job) &&
           rs_path_polyline(&clip->d.path, corners.items, corners.count, true);
}

static bool read_clip(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    api_clip *clip = rs_alloc(job->ctx, 1, sizeof *clip);
    *(const api_clip **)value = clip;
    if (!clip) {
        return false;
    }
    api_string text = api_trim(api_node_string(node));
    if (text.length && (text.text[0] | 0x20) == 'm') {
        return api_fail_expected(job, node, "path data to be given as {\"d\": \"M …\"}");
    }
    clip->has_rule = api_child(node, "rule").json != NULL;
    if (clip->has_rule || api_child(node, "d").json) {
        return api_read_object(job, node, api_clip_path_fields, clip);
    }
    if (json_is_object(node->json) && !api_child(node, "xmin").json &&
        !api_child(node, "ymax").json) {
        return api_fail_expected(
            job, node,
            "two corners, a polygon's points, {\"d\": \"M …\"}, or xmin, ymin, xmax and ymax");
    }
    return read_polygon(job, node, clip);
}

const api_type api_type_clip = {"clip", "{\"$ref\":\"#/components/schemas/Clip\"}", read_clip};

static bool holds_canvas_reader(api_job *job, const json_t *item) {
    struct {
        api_node *items;
        size_t count, capacity;
    } waiting = {0};
    for (api_node next = {.json = item}; rs_work(job->ctx, 16);
         next = waiting.items[--waiting.count]) {
        api_node name = api_child(&next, "op");
        const api_op *op = api_op_find(job->service->ops, api_node_string(&name));
        if (op && op->reads_canvas) {
            return true;
        }
        const json_t *inside = op ? NULL : api_child(&next, "items").json;
        for (size_t i = 0; i < json_array_size(inside); i++) {
            if (!RS_PUSH(job->ctx, &waiting, (api_node){.json = json_array_get(inside, i)})) {
                return false;
            }
        }
        if (waiting.count == 0) {
            break;
        }
    }
    return false;
}

/* A seed fill reads the canvas, so hiding part of its outline would change where it goes. */
rs_layer *api_begin_layer(api_job *job, const api_node *item, double opacity, const api_clip *clip,
                          rs_painter *painter) {
    rs_layer_options options = {opacity};
    if (clip) {
        options.window = clip->window.corners.count ? &clip->window : NULL;
        options.path = options.window ? NULL : &clip->d.path;
        options.rule = clip->has_rule ? clip->rule : rs_painter_rule(painter);
        options.paint_hidden = holds_canvas_reader(job, item->json);
    }
    return rs_ok(job->ctx) ? rs_layer_begin(painter, &options) : NULL;
}
