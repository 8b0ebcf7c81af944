/* A seed fill reads the canvas, so hiding part of its outline would change where it goes. An item
 * that holds one is painted whole, and what its clip hides is put back afterwards. */
#include "api/scene/scene.h"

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

bool api_late_clip_start(api_job *job, const api_node *item, rs_painter *painter,
                         api_late_clip *clip) {
    if (!holds_canvas_reader(job, item->json)) {
        return rs_ok(job->ctx);
    }
    clip->painter = rs_copy(job->ctx, painter, 1, sizeof *painter);
    clip->before = rs_canvas_copy(painter->canvas);
    painter->bounds = rs_canvas_box(painter->canvas);
    painter->rows = NULL;
    return clip->painter && clip->before;
}

bool api_late_clip_end(const api_late_clip *clip) {
    bool restored = !clip->before || rs_painter_restore_hidden(clip->painter, clip->before);
    rs_canvas_free(clip->before);
    return restored;
}
