/* Adding to a display list, which stays short: neighbours are merged, and shapes past a limit are
 * painted as it comes. */
#include "api/figure/kit/drawing.h"

/* Entries, points and ruled cells. Some hundreds of kilobytes of SVG. */
enum { LISTED_MAX = 20000 };
enum { MERGED_POINTS_MAX = 128, WORK_PER_ENTRY = 4 };

static api_entry *last_of(const api_layer *layer, unsigned kind) {
    api_entry *last = layer->count ? &layer->items[layer->count - 1] : NULL;
    return last && last->kind == kind ? last : NULL;
}

static void keep_short(api_drawing *drawing) {
    const api_layer *layer = &drawing->layers[API_LAYER_SHAPES];
    if (layer->count + layer->taken.point + layer->cells > LISTED_MAX) {
        api_paint_overflow(drawing);
    }
}

static void push(api_drawing *drawing, api_depth depth, const api_entry *entry) {
    if (rs_work(drawing->ctx, WORK_PER_ENTRY) &&
        RS_PUSH(drawing->ctx, &drawing->layers[depth], *entry) && depth == API_LAYER_SHAPES) {
        keep_short(drawing);
    }
}

static bool contains(rs_box outer, rs_box inner) {
    return rs_box_holds(&outer, inner.xmin, inner.ymin) &&
           rs_box_holds(&outer, inner.xmax, inner.ymax);
}

/* Grows `last` to take in `next`, if the two make one box. */
static bool merge_boxes(api_box_entry *last, const api_box_entry *next) {
    if (last->fit != next->fit || last->fit == API_FIT_EVEN || last->pitch != next->pitch ||
        next->color.a < 255 || !rs_color_equal(last->color, next->color)) {
        return false;
    }
    rs_box a = last->box;
    rs_box b = next->box;
    int64_t reach = last->fit == API_FIT_RULED ? 2 : 1;
    bool row = a.ymin == b.ymin && a.ymax == b.ymax && b.xmin <= a.xmax + reach &&
               a.xmin <= b.xmax + reach;
    bool column = last->fit == API_FIT_TILE && a.xmin == b.xmin && a.xmax == b.xmax &&
                  b.ymin <= a.ymax + 1 && a.ymin <= b.ymax + 1;
    if (row || column) {
        last->box = rs_box_round(a, b);
    }
    return contains(last->box, b);
}

void api_add_box(api_drawing *drawing, api_depth depth, rs_box clip, api_box_entry box) {
    api_entry *last = last_of(&drawing->layers[depth], API_ENTRY_BOX);
    box.box = rs_box_overlap(box.box, rs_box_overlap(clip, drawing->page));
    if (!box.color.a || rs_box_is_empty(&box.box)) {
        return;
    }
    if (box.pitch) {
        drawing->layers[depth].cells += (size_t)((box.box.xmax - box.box.xmin) / box.pitch + 1);
    }
    if (!last || !merge_boxes(&last->box, &box)) {
        push(drawing, depth, &(api_entry){API_ENTRY_BOX, .box = box});
    }
}

rs_path *api_next_path(api_drawing *drawing, api_depth depth) {
    drawing->layers[depth].outlines.ctx = drawing->ctx;
    return &drawing->layers[depth].outlines;
}

/* Strokes of one opaque pen look the same as one path. */
static bool may_join(const api_entry *last, const api_entry *next) {
    const api_path_style *a = &last->path.style;
    const api_path_style *b = &next->path.style;
    return !a->fill.a && !b->fill.a && a->pen.a == 255 && rs_color_equal(a->pen, b->pen) &&
           a->width == b->width && a->dashes[0] == b->dashes[0] && a->dashes[1] == b->dashes[1] &&
           next->path.end.point - last->path.start.point <= MERGED_POINTS_MAX;
}

void api_add_path(api_drawing *drawing, api_depth depth, const api_path_style *style) {
    api_layer *layer = &drawing->layers[depth];
    api_entry *last = last_of(layer, API_ENTRY_PATH);
    api_path_place end = {layer->outlines.parts.count, layer->outlines.points.count};
    api_entry next = {API_ENTRY_PATH, .path = {layer->taken, end, *style}};
    if (end.part == layer->taken.part) {
        return;
    }
    layer->taken = end;
    /* Joining shortens an SVG, but where strokes overlap they are slower to paint as one. */
    if (last && !drawing->overflow && may_join(last, &next)) {
        last->path.end = end;
    } else {
        push(drawing, depth, &next);
    }
}

void api_add_text(api_drawing *drawing, api_text_entry text) {
    push(drawing, API_LAYER_TEXT, &(api_entry){API_ENTRY_TEXT, .text = text});
}

void api_add_picture(api_drawing *drawing, api_picture picture) {
    picture.box = rs_box_overlap(picture.box, drawing->page);
    if (!rs_box_is_empty(&picture.box)) {
        push(drawing, API_LAYER_SHAPES, &(api_entry){API_ENTRY_PICTURE, .picture = picture});
    }
}
