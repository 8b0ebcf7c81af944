/* Lines and marks. A pixel's coverage comes from its distance to the shape, in a few steps only, so
 * that a whole figure fits a palette; the painter's finer antialiasing would not. */
#include "api/figure/kit/sheet.h"

#include <math.h>
#include <string.h>

enum { NEARBY = 1 << 17, MASKED_MAX = 4096, DASH = 5, DASH_PERIOD = 10 };

static double clamp(double value, double least, double most) {
    return value > most ? most : value > least ? value : least;
}

int64_t api_snap(double place) {
    const double far = 1e9;
    return (int64_t)(clamp(place, -far, far) + far + 0.5) - (int64_t)far;
}

void api_fill_box(api_sheet *sheet, rs_box box, rs_color color) {
    rs_canvas_set_box(sheet->canvas, rs_box_overlap(box, sheet->clip), color);
}

void api_put_rule(api_sheet *sheet, rs_box box, api_ink ink) {
    rs_canvas_set_box(sheet->canvas, box, sheet->inks[ink]);
}

void api_frame_box(api_sheet *sheet, rs_box box, int64_t thickness, api_ink ink) {
    int64_t in = thickness - 1;
    const rs_box sides[] = {{box.xmin, box.ymin, box.xmax, box.ymin + in},
                            {box.xmin, box.ymax - in, box.xmax, box.ymax},
                            {box.xmin, box.ymin, box.xmin + in, box.ymax},
                            {box.xmax - in, box.ymin, box.xmax, box.ymax}};
    for (size_t i = 0; i < RS_COUNT(sides); i++) {
        api_fill_box(sheet, sides[i], sheet->inks[ink]);
    }
}

/* Of a place on or near the sheet. */
static int64_t nearby_floor(double place) {
    return (int64_t)(place + NEARBY) - NEARBY;
}

/* For a pixel whose centre is `depth` inside the shape's edge. */
static uint8_t shade(double depth) {
    static const uint8_t SHADES[] = {0, 64, 128, 191, 255};
    return SHADES[rs_least(rs_most((int64_t)(depth * 4 + 2.5), 0), 4)];
}

static void blend_masked(api_sheet *sheet, api_ink ink) {
    for (size_t i = 0; sheet->mask && i < sheet->masked.count; i++) {
        rs_span run = sheet->masked.items[i];
        uint8_t *coverage = sheet->mask + run.y * sheet->width + run.first;
        for (; run.first <= run.last && !*coverage; coverage++) {
            run.first++;
        }
        while (run.first <= run.last && !coverage[run.last - run.first]) {
            run.last--;
        }
        if (run.first > run.last) {
            continue;
        }
        if (run.y % 2 == 0) {
            api_mark_busy(sheet, (rs_box){run.first, run.y, run.last, run.y}, 4);
        }
        size_t count = (size_t)(run.last - run.first + 1);
        rs_canvas_blend_mask(sheet->canvas, run.first, run.y, coverage, count, sheet->inks[ink]);
        memset(coverage, 0, count);
    }
    sheet->masked.count = 0;
}

/* Trims a run to the clip and notes it for blending. NULL if nothing is left. */
static uint8_t *mask_row(api_sheet *sheet, rs_span *run) {
    run->first = rs_most(run->first, sheet->clip.xmin);
    run->last = rs_least(run->last, sheet->clip.xmax);
    if (run->y < sheet->clip.ymin || run->y > sheet->clip.ymax || run->first > run->last ||
        !RS_PUSH(sheet->ctx, &sheet->masked, *run)) {
        return NULL;
    }
    return sheet->mask + run->y * sheet->width;
}

static rs_xy along(rs_xy a, rs_xy b, double t) {
    return (rs_xy){a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

/* All within `radius` of the segment. Between its ends, that takes no square root. */
static void mask_capsule(api_sheet *sheet, rs_xy a, rs_xy b, double radius) {
    if (a.y > b.y) {
        rs_xy lower = a;
        a = b;
        b = lower;
    }
    double length = sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
    rs_xy way = length > 0 ? (rs_xy){(b.x - a.x) / length, (b.y - a.y) / length} : (rs_xy){1, 0};
    double reach = radius + 0.375;
    double slant = way.x / (way.y + 1e-9);
    double spread = reach / (way.y + 1e-9);
    double least = (a.x < b.x ? a.x : b.x) - reach;
    double most = (a.x > b.x ? a.x : b.x) + reach;
    int64_t last_row = nearby_floor(b.y + reach);
    for (int64_t y = nearby_floor(a.y - reach) + 1; y <= last_row; y++) {
        double down = (double)y - a.y;
        double middle = a.x + down * slant;
        rs_span run = {y, nearby_floor(clamp(middle - spread, least, most)) + 1,
                       nearby_floor(clamp(middle + spread, least, most))};
        uint8_t *row = mask_row(sheet, &run);
        for (int64_t x = run.first; row && x <= run.last; x++) {
            double right = (double)x - a.x;
            double ahead = right * way.x + down * way.y;
            double distance = fabs(right * way.y - down * way.x);
            if (ahead < 0 || ahead > length) {
                double beyond = ahead < 0 ? ahead : ahead - length;
                distance = sqrt(distance * distance + beyond * beyond);
            }
            uint8_t coverage = shade(radius - distance);
            row[x] = coverage > row[x] ? coverage : row[x];
        }
    }
}

/* Narrows [enter, leave] to where start + t·step lies from `least` to `most`. */
static void narrow(double start, double step, double least, double most, double range[2]) {
    if (step == 0) {
        range[1] = start < least || start > most ? -1 : range[1];
        return;
    }
    range[0] = fmax(range[0], ((step > 0 ? least : most) - start) / step);
    range[1] = fmin(range[1], ((step > 0 ? most : least) - start) / step);
}

static bool trim_to_clip(const api_sheet *sheet, rs_xy *a, rs_xy *b) {
    rs_box box = sheet->clip;
    if (rs_box_holds(&box, api_snap(a->x), api_snap(a->y)) &&
        rs_box_holds(&box, api_snap(b->x), api_snap(b->y))) {
        return true;
    }
    double range[] = {0, 1};
    narrow(a->x, b->x - a->x, (double)box.xmin - 8, (double)box.xmax + 8, range);
    narrow(a->y, b->y - a->y, (double)box.ymin - 8, (double)box.ymax + 8, range);
    rs_xy start = along(*a, *b, range[0]);
    *b = along(*a, *b, range[1]);
    *a = start;
    /* Ends so far off that the cut is lost in rounding give nothing to draw. */
    return range[0] <= range[1] && fabs(a->x) + fabs(a->y) + fabs(b->x) + fabs(b->y) < NEARBY / 2.0;
}

/* A level or upright piece is a box of whole pixels, which is crisp and needs no blending. */
static void draw_piece(api_sheet *sheet, rs_xy a, rs_xy b, double width, bool square, api_ink ink) {
    if (!square) {
        mask_capsule(sheet, a, b, width / 2);
        return;
    }
    int64_t thickness = api_snap(width);
    double back = (double)(thickness - 1) / 2;
    rs_box box = {api_snap((a.x < b.x ? a.x : b.x) - back),
                  api_snap((a.y < b.y ? a.y : b.y) - back),
                  api_snap((a.x > b.x ? a.x : b.x) - back) + thickness - 1,
                  api_snap((a.y > b.y ? a.y : b.y) - back) + thickness - 1};
    api_fill_box(sheet, box, sheet->inks[ink]);
    api_mark_busy(sheet, box, 4);
}

/* `travelled` carries the dashes on from one segment to the next. */
static void draw_segment(api_sheet *sheet, rs_xy a, rs_xy b, api_pen pen, double *travelled) {
    if (!trim_to_clip(sheet, &a, &b)) {
        return;
    }
    double width = fmax(pen.width * sheet->unit, 1);
    double length = sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
    bool square = length > 12 && (fabs(a.x - b.x) < 1e-6 || fabs(a.y - b.y) < 1e-6);
    double work = square ? 8 + fabs(b.y - a.y) : (length + width) * (width + 1) / 1.5;
    if (!rs_work(sheet->ctx, (uint64_t)work)) {
        return;
    }
    if (!pen.dashed || length == 0) {
        draw_piece(sheet, a, b, width, square, pen.ink);
        return;
    }
    double period = DASH_PERIOD * sheet->unit;
    double first = -fmod(*travelled, period);
    for (int i = 0; first + i * period < length; i++) {
        double from = fmax(first + i * period, 0);
        double to = fmin(first + i * period + DASH * sheet->unit - width / 2, length);
        if (from < to) {
            draw_piece(sheet, along(a, b, from / length), along(a, b, to / length), width, square,
                       pen.ink);
        }
    }
    *travelled += length;
}

void api_stroke(api_sheet *sheet, const rs_xy *points, size_t count, bool closed, api_pen pen) {
    double travelled = 0;
    size_t end = count + (closed && count > 2);
    for (size_t from = 0, i = 1; i < end && rs_work(sheet->ctx, 1); i++) {
        rs_xy to = points[i % count];
        if (i + 1 < end && fabs(to.x - points[from].x) + fabs(to.y - points[from].y) < 1) {
            continue;
        }
        draw_segment(sheet, points[from], to, pen, &travelled);
        from = i;
        if (sheet->masked.count > MASKED_MAX) {
            blend_masked(sheet, pen.ink);
        }
    }
    blend_masked(sheet, pen.ink);
}

typedef struct stamp {
    double (*depth)(const struct stamp *, double x, double y);
    double size;
    rs_xy heading;
} stamp;

static double disc_depth(const stamp *shape, double x, double y) {
    return shape->size - sqrt(x * x + y * y);
}

static double square_depth(const stamp *shape, double x, double y) {
    return round(shape->size * 0.85) + 0.5 - fmax(fabs(x), fabs(y));
}

static double diamond_depth(const stamp *shape, double x, double y) {
    return (shape->size * 1.3 - fabs(x) - fabs(y)) * 0.707;
}

static double cross_depth(const stamp *shape, double x, double y) {
    return fmin(0.4 + shape->size * 0.16 - fabs(fabs(x) - fabs(y)) * 0.707,
                (shape->size * 2 - fabs(x) - fabs(y)) * 0.707);
}

/* An arrow's head with its tip at the origin. */
static double head_depth(const stamp *shape, double x, double y) {
    double back = -(x * shape->heading.x + y * shape->heading.y);
    double aside = fabs(x * shape->heading.y - y * shape->heading.x);
    return fmin(shape->size - back, back * 0.37 - aside * 0.93);
}

static void put_stamp(api_sheet *sheet, rs_xy at, stamp shape, api_ink ink) {
    int64_t reach = api_snap(shape.size * 1.3 + 0.5);
    rs_pixel middle = {api_snap(at.x), api_snap(at.y)};
    if (!rs_work(sheet->ctx, (uint64_t)(reach * reach))) {
        return;
    }
    for (int64_t y = middle.y - reach; y <= middle.y + reach; y++) {
        rs_span run = {y, middle.x - reach, middle.x + reach};
        uint8_t *row = mask_row(sheet, &run);
        for (int64_t x = run.first; row && x <= run.last; x++) {
            row[x] = shade(shape.depth(&shape, (double)x - at.x, (double)y - at.y));
        }
    }
    blend_masked(sheet, ink);
}

void api_put_mark(api_sheet *sheet, rs_xy at, api_mark_shape mark, double radius, api_ink ink) {
    stamp shape = {.depth = disc_depth, .size = radius * sheet->unit};
    if (mark == API_MARK_SQUARE) {
        shape.depth = square_depth;
        at = (rs_xy){(double)api_snap(at.x), (double)api_snap(at.y)};
    } else if (mark == API_MARK_DIAMOND) {
        shape.depth = diamond_depth;
    } else if (mark == API_MARK_CROSS) {
        shape.depth = cross_depth;
    }
    put_stamp(sheet, at, shape, ink);
    if (mark == API_MARK_RING) {
        shape.size -= 1.6 * sheet->unit;
        put_stamp(sheet, at, shape, API_INK_PAPER);
    }
}

void api_stroke_arrow(api_sheet *sheet, rs_xy from, rs_xy to, api_pen pen) {
    double length = hypot(to.x - from.x, to.y - from.y);
    if (!(length > 2) || !isfinite(length)) {
        return;
    }
    double head = fmin((6 + 2.5 * pen.width) * sheet->unit, length * 0.7);
    rs_xy heading = {(to.x - from.x) / length, (to.y - from.y) / length};
    api_stroke(sheet, (const rs_xy[]){from, along(to, from, head * 0.8 / length)}, 2, false, pen);
    put_stamp(sheet, to, (stamp){head_depth, head, heading}, pen.ink);
}
