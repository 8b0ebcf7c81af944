/* Each label tries a ring of places round what it names, then wider rings with a leader line, and
 * takes the one that hides least. A place that touches other text is never taken. */
#include "api/figure/kit/sheet.h"

#include <math.h>

/* Costs are as api_hidden_by counts them. One line through a label costs about 100. */
enum { RINGS = 5, RING_STEP = 12, RING_COST = 14, SIDE_COST = 3, CROWDED = 130 };

static const rs_xy SIDES[] = {{0.707, -0.707}, {-0.707, -0.707}, {0.707, 0.707}, {-0.707, 0.707},
                              {1, 0},          {-1, 0},          {0, -1},        {0, 1},
                              {0.96, -0.28},   {-0.96, -0.28},   {0.96, 0.28},   {-0.96, 0.28},
                              {0.28, -0.96},   {-0.28, -0.96},   {0.28, 0.96},   {-0.28, 0.96}};

typedef struct place {
    rs_xy near; /* the point of the label that faces what it names */
    rs_xy at;
    rs_box box;
    int ring;
    double cost;
} place;

void api_add_label(api_sheet *sheet, api_label label) {
    if (!label.text || !label.text[0] ||
        !rs_box_holds(&sheet->clip, api_snap(label.at.x), api_snap(label.at.y))) {
        return;
    }
    for (size_t i = 0; i < sheet->label_count && rs_work(sheet->ctx, 1); i++) {
        if (api_merge_label(sheet->ctx, &sheet->labels[i], &label)) {
            return;
        }
    }
    if (sheet->label_count < API_LABELS_MAX) {
        double length = hypot(label.away.x, label.away.y);
        label.away = length > 0 && isfinite(length)
                         ? (rs_xy){label.away.x / length, label.away.y / length}
                         : SIDES[0];
        sheet->labels[sheet->label_count++] = label;
    }
}

static double sign(double value) {
    return (value > 0) - (value < 0);
}

/* `shape` is the label's box when centred on the origin. */
static place try_place(const api_sheet *sheet, const api_label *label, rs_box shape, int ring,
                       rs_xy side) {
    double gap = label->gap + (7 + ring * RING_STEP) * sheet->unit;
    place tried = {.near = {label->at.x + side.x * gap, label->at.y + side.y * gap}, .ring = ring};
    int64_t x = api_snap(tried.near.x + sign(side.x) * (double)shape.xmax);
    int64_t y = api_snap(tried.near.y + sign(side.y) * (double)shape.ymax);
    /* One above or below may slide sideways to stay inside. */
    if (side.x == 0) {
        x = rs_least(rs_most(x, sheet->clip.xmin + 3 - shape.xmin),
                     sheet->clip.xmax - 3 - shape.xmax);
    }
    tried.at = (rs_xy){(double)x, (double)y};
    tried.box = (rs_box){x + shape.xmin - 1, y + shape.ymin, x + shape.xmax + 1, y + shape.ymax};
    tried.cost = INFINITY;
    if (rs_box_holds(&sheet->clip, tried.box.xmin - 1, tried.box.ymin - 1) &&
        rs_box_holds(&sheet->clip, tried.box.xmax + 1, tried.box.ymax + 1) &&
        api_room_for_text(sheet, tried.box)) {
        tried.cost = api_hidden_by(sheet, tried.box) + ring * RING_COST +
                     SIDE_COST * (1 - side.x * label->away.x - side.y * label->away.y);
    }
    return tried;
}

/* Whether a leader would run through text. */
static bool crosses_text(const api_sheet *sheet, rs_xy from, rs_xy to) {
    for (int i = 1; i < 10; i++) {
        int64_t x = api_snap(from.x + (to.x - from.x) * i / 10);
        int64_t y = api_snap(from.y + (to.y - from.y) * i / 10);
        if (!api_room_for_text(sheet, (rs_box){x, y, x, y})) {
            return true;
        }
    }
    return false;
}

static place best_place(api_sheet *sheet, const api_label *label, api_lettering style) {
    rs_box shape = api_text_box(sheet, (rs_xy){0, 0}, style, label->text);
    place best = {.cost = INFINITY};
    for (int ring = 0; ring < RINGS && best.cost > ring * RING_COST; ring++) {
        for (size_t side = 0; side < RS_COUNT(SIDES) && rs_work(sheet->ctx, 32); side++) {
            place tried = try_place(sheet, label, shape, ring, SIDES[side]);
            if (tried.cost < best.cost && !(ring && crosses_text(sheet, label->at, tried.near))) {
                best = tried;
            }
        }
    }
    return best;
}

/* It starts clear of the point's own mark. */
static void draw_leader(api_sheet *sheet, rs_xy from, rs_xy to) {
    double length = hypot(to.x - from.x, to.y - from.y);
    const rs_xy ends[] = {api_along(from, to, 6 * sheet->unit / length), to};
    api_stroke(sheet, ends, 2, false, (api_pen){API_INK_MUTED, 1, false});
}

static void place_label(api_sheet *sheet, api_label label) {
    api_lettering style = {sheet->medium, label.ink, 0.5};
    place best = best_place(sheet, &label, style);
    /* Where it is crowded, "A (1, 2)" makes do with "A". */
    const char *coordinates = api_label_coordinates(label.text);
    if (best.cost > CROWDED && coordinates[0] && coordinates > label.text) {
        label.text = rs_copy_text(sheet->ctx, label.text, (size_t)(coordinates - 1 - label.text));
        best = best_place(sheet, &label, style);
    }
    if (isinf(best.cost)) {
        return;
    }
    if (best.ring > 0) {
        draw_leader(sheet, label.at, best.near);
    }
    api_put_text(sheet, best.at, style, label.text);
}

void api_place_labels(api_sheet *sheet) {
    for (size_t i = 0; i < sheet->label_count; i++) {
        place_label(sheet, sheet->labels[i]);
    }
    sheet->label_count = 0;
}
