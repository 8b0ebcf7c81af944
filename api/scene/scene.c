#include "api/scene/scene.h"
#include "api/core/names.h"

#include <inttypes.h>

/* The scene, or a group, whose items are being painted. */
typedef struct frame {
    struct frame *outer;
    rs_mark mark;
    api_node self, items;
    size_t next;
    api_item_style style;
    rs_painter painter;
    api_late_clip late;
} frame;

const api_scene api_scene_defaults = {
    .width = 640, .height = 480, .background = {255, 255, 255, 255}};

static bool read_items(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    *(const json_t **)value = node->json;
    return json_is_array(node->json) || api_fail_expected(job, node, "a list of items");
}

static const api_type api_type_items = {
    "items", API_SCHEMA_ARRAY("{\"$ref\":\"#/components/schemas/Item\"}"), read_items};

static bool check_side(api_job *job, const api_node *node, rs_num side) {
    int64_t limit = job->service->limits.canvas_side;
    return rs_double(side) <= (double)limit ||
           api_fail_limit(job, node, "found %s; a canvas is at most %" PRId64 " a side",
                          rs_num_text(side).text, limit);
}

/* Its range ends at the limit in force. */
static bool read_side(api_job *job, const api_node *node, const api_field *field, void *value) {
    const api_field in_force = {.min = field->min, .max = (double)job->service->limits.canvas_side};
    rs_num side;
    return api_read_unlimited_number(job, node, &side) && check_side(job, node, side) &&
           api_type_integer.read(job, node, &in_force, value);
}

static void write_side(api_writer *out, const api_field *field, const void *value) {
    api_type_integer.write(out, field, value);
}

static const api_type api_type_side = {"integer", "{\"type\":\"integer\"}", read_side, write_side};

#define SIDE_FIELD(member) \
    API_FIELD(api_scene, member, side), \
        .min = 1, .max = RS_CANVAS_SIDE_MAX, \
        .help = "In pixels; at most 16,384 unless the operator says otherwise."

const api_field api_scene_fields[] = {
    {API_FIELD(api_scene, mode, choice), .choices = API_CHOICES("pixel", "vector"),
     .help = "`pixel` draws each shape by its algorithm; `vector` follows SVG."},
    {SIDE_FIELD(width)},
    {SIDE_FIELD(height)},
    {API_FIELD(api_scene, background, color), .help = "The colour of the empty canvas."},
    {API_FIELD(api_scene, origin, choice), .choices = API_CHOICES("bottom-left", "top-left"),
     .help = "Where pixel (0, 0) lies in the picture."},
    {API_FIELD(api_scene, compression, choice), .choices = API_CHOICES("fast", "small"),
     .help = "`small` takes many times as long, for a smaller PNG."},
    {API_FIELD(api_scene, items, items), .help = "Operations and groups, painted in order."},
    {0},
};

bool api_check_canvas(api_job *job, const api_node *node, int64_t width, int64_t height) {
    const api_limits *limits = &job->service->limits;
    api_node longer = api_child(node, width >= height ? "width" : "height");
    if (!check_side(job, &longer, rs_int(rs_most(width, height)))) {
        return false;
    }
    return width * height <= limits->canvas_pixels ||
           api_fail_limit(job, &longer,
                          "%" PRId64 "×%" PRId64 " is %" PRId64
                          " pixels; a canvas has at most %" PRId64,
                          width, height, width * height, limits->canvas_pixels);
}

static bool is_group(const api_node *item) {
    api_node op = api_child(item, "op");
    return op.json ? api_name_is(api_node_string(&op), "group")
                   : api_child(item, "items").json != NULL;
}

static bool prepare_painter(api_job *job, const api_node *item, const api_item_style *style,
                            rs_painter *painter, api_late_clip *late) {
    return api_apply_style(style, painter) &&
           (!style->clip.corners.count || api_late_clip_start(job, item, painter, late));
}

static frame *enter_group(api_job *job, frame *outer, const api_node *item) {
    static const api_field FIELDS[] = {
        {API_FIELD_AS("op", api_node, key, text)},
        {API_FIELD_AS("items", api_node, json, items), .required = true,
         .help = "What the group paints, in order."},
        {0},
    };
    rs_mark mark = rs_scratch_mark(job->ctx);
    frame *group = rs_alloc_uncleared(job->ctx, 1, sizeof *group);
    if (!group) {
        return NULL;
    }
    *group = (frame){outer, mark, *item, .style = outer->style, .painter = outer->painter};
    api_form forms[] = {{FIELDS, &group->items, 0}, {api_item_fields, &group->style, 0}};
    if (!api_read_forms(job, item, forms, RS_COUNT(forms), NULL) ||
        !prepare_painter(job, item, &group->style, &group->painter, &group->late)) {
        return NULL;
    }
    group->items = (api_node){group->items.json, &group->self, "items", 0};
    /* These are in the painter now, and must not act on the items again. */
    group->style.transform = (rs_steps){0};
    group->style.clip = (rs_window){0};
    return group;
}

static bool paint_item(api_job *job, const frame *parent, const api_node *item) {
    rs_mark mark = rs_scratch_mark(job->ctx);
    api_item_style style = parent->style;
    rs_painter painter = parent->painter;
    api_call call;
    if (!api_read_call(job, item, NULL, &(api_form){api_item_fields, &style, 0}, &call)) {
        return false;
    }
    if (!call.op->paint) {
        api_node op = api_child(item, "op");
        return api_fail(job, &op, "\"%s\" has no shape to paint; /v1/ops/%s.png draws its figure",
                        call.op->name, call.op->name);
    }
    api_late_clip late = {0};
    bool painted = prepare_painter(job, item, &style, &painter, &late) &&
                   call.op->paint(&painter, &call) && api_late_clip_end(&late);
    rs_scratch_release(job->ctx, mark);
    return painted && rs_ok(job->ctx);
}

static bool paint_items(api_job *job, frame *at) {
    while (at) {
        if (at->next == json_array_size(at->items.json)) {
            if (!api_late_clip_end(&at->late)) {
                return false;
            }
            rs_mark mark = at->mark;
            at = at->outer;
            rs_scratch_release(job->ctx, mark);
            continue;
        }
        api_node item = api_item(&at->items, at->next++);
        at = is_group(&item) ? enter_group(job, at, &item) : paint_item(job, at, &item) ? at : NULL;
        if (!at) {
            return api_blame(job, &item);
        }
    }
    return true;
}

rs_canvas *api_render_scene(api_job *job, const api_node *node, api_scene *scene) {
    *scene = api_scene_defaults;
    if (!api_read_object(job, node, api_scene_fields, scene) ||
        !api_check_canvas(job, node, scene->width, scene->height)) {
        return NULL;
    }
    bool vector = scene->mode == API_MODE_VECTOR;
    if (vector && !api_child(node, "origin").json) {
        scene->origin = RS_ORIGIN_TOP_LEFT;
    }
    rs_canvas *canvas = (vector ? rs_canvas_new_vector : rs_canvas_new)(
        job->ctx, scene->width, scene->height, scene->background, scene->origin);
    if (!canvas) {
        return NULL;
    }
    frame whole = {.mark = rs_scratch_mark(job->ctx),
                   .items = {scene->items, node, "items", 0},
                   .style = api_item_defaults,
                   .painter = rs_painter_make(job->ctx, canvas)};
    whole.style.style.antialias = vector;
    job->in_scene = true;
    bool painted = paint_items(job, &whole);
    job->in_scene = false;
    return painted ? canvas : NULL;
}
