/* Walks a scene's items and groups, and paints each in turn. */
#include "api/core/names.h"
#include "api/scene/scene.h"

/* The scene, or a group, whose items are being painted. */
typedef struct frame {
    struct frame *outer;
    rs_mark mark;
    api_node self, items;
    size_t next;
    api_item_style style;
    rs_painter painter;
    rs_layer *layer; /* may be NULL */
} frame;

static bool read_items(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    *(const json_t **)value = node->json;
    return json_is_array(node->json) || api_fail_expected(job, node, "a list of items");
}

const api_type api_type_items = {
    "items", API_SCHEMA_ARRAY("{\"$ref\":\"#/components/schemas/Item\"}"), read_items};

static bool is_group(const api_node *item) {
    api_node op = api_child(item, "op");
    return op.json ? api_name_is(api_node_string(&op), "group")
                   : api_child(item, "items").json != NULL;
}

/* Applies what acts on an item as a whole. Its clip is not under its transform. */
static bool begin_item(api_job *job, const api_node *item, const api_item_style *style,
                       rs_painter *painter, rs_layer **layer) {
    double opacity = rs_double(style->opacity);
    if (style->clip || opacity < 1) {
        *layer = api_begin_layer(job, item, opacity, style->clip, painter);
        if (!*layer) {
            return false;
        }
    }
    if (style->transform.count == 0) {
        return true;
    }
    rs_matrix matrix;
    return rs_steps_matrix(job->ctx, &style->transform, false, &matrix) &&
           rs_painter_transform(painter, &matrix);
}

static bool was_given(const api_item_style *style, const char *name) {
    return style->given & api_field_bit(api_item_fields, name);
}

static bool end_item(rs_layer *layer) {
    return !layer || rs_layer_end(layer);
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
        !begin_item(job, item, &group->style, &group->painter, &group->layer)) {
        return NULL;
    }
    group->style.given |= forms[1].given;
    group->items = (api_node){group->items.json, &group->self, "items", 0};
    /* These are in the painter now, and must not act on the items again. */
    group->style.transform = (rs_steps){0};
    group->style.opacity = rs_int(1);
    group->style.clip = NULL;
    return group;
}

static bool paint_item(api_job *job, const frame *parent, const api_node *item) {
    rs_mark mark = rs_scratch_mark(job->ctx);
    api_item_style style = parent->style;
    rs_painter painter = parent->painter;
    api_call call;
    api_form form = {api_item_fields, &style, 0};
    if (!api_read_call(job, item, NULL, &form, &call)) {
        return false;
    }
    if (!call.op->paint) {
        api_node op = api_child(item, "op");
        return api_fail(job, &op, "\"%s\" has no shape to paint; /v1/ops/%s.png draws its figure",
                        call.op->name, call.op->name);
    }
    style.given |= form.given;
    if (call.op->fills && !was_given(&style, "stroke_width")) {
        style.stroke_width = rs_int(0);
    }
    /* Pixel mode takes a clear fill for no fill. */
    call.has_fill =
        rs_canvas_is_vector(painter.canvas) ? was_given(&style, "fill") : style.fill.color.a > 0;
    rs_layer *layer = NULL;
    bool painted = begin_item(job, item, &style, &painter, &layer) &&
                   api_apply_style(&style, &painter) && call.op->paint(&painter, &call) &&
                   end_item(layer);
    rs_scratch_release(job->ctx, mark);
    return painted && rs_ok(job->ctx);
}

/* The item's own id, or that of the nearest group round it. */
static bool name_id(api_job *job, const api_node *item) {
    for (const api_node *at = item; at && job->error.pointer[0]; at = at->parent) {
        api_node id = api_child(at, "id");
        const char *relation = at == item ? "id" : "inside id";
        if (json_is_string(id.json)) {
            return api_error_name(job, relation, api_quote(api_node_string(&id)).text);
        }
        if (json_is_number(id.json)) {
            rs_num number = json_is_integer(id.json) && json_integer_value(id.json) != INT64_MIN
                                ? rs_int(json_integer_value(id.json))
                                : rs_decimal(json_number_value(id.json));
            return api_error_name(job, relation, rs_num_decimal(number).text);
        }
    }
    return false;
}

static bool paint_frames(api_job *job, frame *at) {
    while (at) {
        if (at->next == json_array_size(at->items.json)) {
            if (!end_item(at->layer)) {
                return api_blame(job, &at->self);
            }
            rs_mark mark = at->mark;
            at = at->outer;
            rs_scratch_release(job->ctx, mark);
            continue;
        }
        api_node item = api_item(&at->items, at->next++);
        at = is_group(&item) ? enter_group(job, at, &item) : paint_item(job, at, &item) ? at : NULL;
        if (!at) {
            return api_blame(job, &item) || name_id(job, &item);
        }
    }
    return true;
}

bool api_paint_items(api_job *job, const api_node *items, const rs_painter *painter) {
    frame whole = {.mark = rs_scratch_mark(job->ctx),
                   .items = *items,
                   .style = api_item_defaults,
                   .painter = *painter};
    whole.style.antialias = painter->style.antialias;
    return paint_frames(job, &whole);
}
