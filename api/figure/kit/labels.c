/* Each label tries a ring of places round what it names, then wider rings with a leader line, and
 * takes the one that hides least. A place that touches other text is never taken. */
#include "api/figure/kit/sheet.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    RINGS = 3,
    RING_STEP = 18,
    RING_COST = 40,
    SIDE_COST = 3,
    CROWDED = 110,
    SAMPLES = 7,
    FAINT = 110
};

static const rs_xy SIDES[] = {{0.707, -0.707}, {-0.707, -0.707}, {0.707, 0.707}, {-0.707, 0.707},
                              {1, 0},          {-1, 0},          {0, -1},        {0, 1}};

typedef struct place {
    rs_xy near; /* the point of the label that faces what it names */
    rs_xy at;
    rs_box box;
    int ring;
    double cost;
} place;

static uint8_t *busy_row(const api_sheet *sheet, int64_t row) {
    return sheet->busy + row * (sheet->width / API_BUSY_CELL + 1);
}

void api_mark_busy(api_sheet *sheet, rs_box box, uint8_t weight) {
    int64_t first = rs_most(box.xmin, sheet->clip.xmin);
    int64_t last = rs_least(box.xmax, sheet->clip.xmax);
    int64_t bottom = rs_least(box.ymax, sheet->clip.ymax);
    if (!sheet->busy || first > last || bottom < 0) {
        return;
    }
    for (int64_t y = rs_most(box.ymin, sheet->clip.ymin) / API_BUSY_CELL;
         y <= bottom / API_BUSY_CELL; y++) {
        uint8_t *row = busy_row(sheet, y);
        for (int64_t x = first / API_BUSY_CELL; x <= last / API_BUSY_CELL; x++) {
            row[x] = weight > row[x] ? weight : row[x];
        }
    }
}

double api_hidden_by(const api_sheet *sheet, rs_box box) {
    int sum = 0;
    for (int64_t y = box.ymin / API_BUSY_CELL; y <= box.ymax / API_BUSY_CELL; y++) {
        const uint8_t *row = busy_row(sheet, y);
        for (int64_t x = box.xmin / API_BUSY_CELL; x <= box.xmax / API_BUSY_CELL; x++) {
            sum += row[x];
        }
    }
    return sum / (sheet->unit * sheet->unit);
}

void api_add_label(api_sheet *sheet, api_label label) {
    if (label.text && sheet->label_count < API_LABELS_MAX &&
        rs_box_holds(&sheet->clip, api_snap(label.at.x), api_snap(label.at.y))) {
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

static place best_place(api_sheet *sheet, const api_label *label, api_lettering style) {
    rs_box shape = api_text_box(sheet, (rs_xy){0, 0}, style, label->text);
    place best = {.cost = INFINITY};
    for (int ring = 0; ring < RINGS && best.cost > ring * RING_COST; ring++) {
        for (size_t side = 0; side < RS_COUNT(SIDES) && rs_work(sheet->ctx, 16); side++) {
            place tried = try_place(sheet, label, shape, ring, SIDES[side]);
            best = tried.cost < best.cost ? tried : best;
        }
    }
    return best;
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

static int distance(rs_color a, rs_color b) {
    return abs(a.r - b.r) + abs(a.g - b.g) + abs(a.b - b.b);
}

static void clear_behind(api_sheet *sheet, rs_box box) {
    rs_color paper = sheet->inks[API_INK_PAPER];
    rs_color samples[SAMPLES];
    rs_color behind = paper;
    for (int64_t i = 0; i < SAMPLES; i++) {
        samples[i] =
            rs_canvas_get(sheet->canvas, box.xmin + (box.xmax - box.xmin) * i / (SAMPLES - 1),
                          box.ymin + (box.ymax - box.ymin) * (i * 3 % SAMPLES) / (SAMPLES - 1));
        int same = 0;
        for (int64_t j = 0; j <= i; j++) {
            same += rs_color_equal(samples[i], samples[j]);
        }
        if (same > SAMPLES / 2 && distance(samples[i], paper) < FAINT) {
            behind = samples[i];
        }
    }
    api_fill_box(sheet, box, behind);
}

static place usable_place(api_sheet *sheet, const api_label *label, api_lettering style) {
    place best = best_place(sheet, label, style);
    if (best.ring > 0 && crosses_text(sheet, label->at, best.near)) {
        best.cost = INFINITY;
    }
    return best;
}

static void place_label(api_sheet *sheet, api_label label) {
    api_lettering style = {sheet->medium, label.ink, 0.5};
    place best = usable_place(sheet, &label, style);
    /* Where it is crowded, "A (1, 2)" makes do with "A". */
    const char *coordinates = best.cost > CROWDED ? strstr(label.text, " (") : NULL;
    if (coordinates) {
        label.text = rs_copy_text(sheet->ctx, label.text, (size_t)(coordinates - label.text));
        best = usable_place(sheet, &label, style);
    }
    if (isinf(best.cost)) {
        return;
    }
    if (best.ring > 0) {
        api_stroke(sheet, (const rs_xy[]){label.at, best.near}, 2, false,
                   (api_pen){API_INK_AXIS, 1, false});
    }
    clear_behind(sheet, best.box);
    api_put_text(sheet, best.at, style, label.text);
}

void api_place_labels(api_sheet *sheet) {
    for (size_t i = 0; i < sheet->label_count; i++) {
        place_label(sheet, sheet->labels[i]);
    }
    sheet->label_count = 0;
}
