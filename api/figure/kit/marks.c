/* Boxes, lines, washes and marks. Each is cut to the clip as it is added, so that no writer clips:
 * in SVG that would take ids, or inner <svg>s that a page's styles can undo. A mark is whole if its
 * middle shows. No piece shorter than a pixel is kept. */
#include "api/figure/kit/sheet.h"

#include <math.h>

/* Crossings within one path cost more than between two. */
enum { STROKE_POINTS_MAX = 128, ROUNDING = 8, DASH = 6, DASH_GAP = 4, RING_WIDTH = 2 };

/* From the centres of the clip's outer pixels to their edges. */
static const double MARGIN = 0.5;

static double clamp(double value, double least, double most) {
    return value > most ? most : value > least ? value : least;
}

int64_t api_snap(double place) {
    const double far = 1e9;
    return (int64_t)(clamp(place, -far, far) + far + 0.5) - (int64_t)far;
}

void api_fill_box(api_sheet *sheet, rs_box box, rs_color color) {
    api_add_box(&sheet->drawing, API_LAYER_SHAPES, sheet->clip, (api_box_entry){box, color});
}

void api_put_rule(api_sheet *sheet, rs_box box, api_ink ink) {
    api_add_box(&sheet->drawing, API_LAYER_SHAPES, sheet->drawing.page,
                (api_box_entry){box, sheet->inks[ink]});
}

void api_frame_box(api_sheet *sheet, rs_box box, int64_t thickness, api_ink ink) {
    int64_t in = thickness - 1;
    const rs_box sides[] = {{box.xmin, box.ymin, box.xmax, box.ymin + in},
                            {box.xmin, box.ymax - in, box.xmax, box.ymax},
                            {box.xmin, box.ymin, box.xmin + in, box.ymax},
                            {box.xmax - in, box.ymin, box.xmax, box.ymax}};
    for (size_t i = 0; i < RS_COUNT(sides); i++) {
        api_fill_box(sheet, sides[i], sheet->inks[ink]);
        api_mark_busy(sheet, sides[i], API_BUSY_LINE);
    }
}

void api_put_picture(api_sheet *sheet, api_picture picture) {
    api_add_picture(&sheet->drawing, picture);
    api_mark_busy(sheet, picture.box, API_BUSY_FILL);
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

bool api_segment_in_box(rs_xy a, rs_xy b, rs_box box, double margin, double range[2]) {
    range[0] = 0;
    range[1] = 1;
    narrow(a.x, b.x - a.x, (double)box.xmin - margin, (double)box.xmax + margin, range);
    narrow(a.y, b.y - a.y, (double)box.ymin - margin, (double)box.ymax + margin, range);
    return range[0] <= range[1];
}

static bool is_near(const api_sheet *sheet, rs_xy at, double margin) {
    rs_box box = sheet->clip;
    return at.x >= (double)box.xmin - margin && at.x <= (double)box.xmax + margin &&
           at.y >= (double)box.ymin - margin && at.y <= (double)box.ymax + margin;
}

/* A segment's part within the clip. */
typedef struct piece {
    rs_xy from, to;
    bool cut; /* at its end */
} piece;

static bool trim_to_clip(const api_sheet *sheet, piece *part) {
    double range[2];
    if (is_near(sheet, part->from, MARGIN) && is_near(sheet, part->to, MARGIN)) {
        return true;
    }
    if (!api_segment_in_box(part->from, part->to, sheet->clip, MARGIN, range)) {
        return false;
    }
    *part = (piece){api_along(part->from, part->to, range[0]),
                    api_along(part->from, part->to, range[1]), range[1] < 1};
    /* Ends so far off that the cut is lost in rounding give nothing to draw. */
    return is_near(sheet, part->from, ROUNDING) && is_near(sheet, part->to, ROUNDING);
}

api_path_style api_style_of(const api_sheet *sheet, api_pen pen) {
    double unit = pen.dashed ? sheet->unit : 0;
    return (api_path_style){.pen = sheet->inks[pen.ink],
                            .width = fmax(pen.width * sheet->unit, 1),
                            .dashes = {round(DASH * unit), round(DASH_GAP * unit)}};
}

static bool is_within_a_pixel(rs_xy a, rs_xy b) {
    return fabs(b.x - a.x) + fabs(b.y - a.y) < 1;
}

void api_stroke(api_sheet *sheet, const rs_xy *points, size_t count, bool closed, api_pen pen) {
    api_drawing *drawing = &sheet->drawing;
    api_path_style style = api_style_of(sheet, pen);
    rs_path *path = api_next_path(drawing, API_LAYER_SHAPES);
    size_t end = count + (closed && count > 2);
    size_t run = 0;    /* points since the pen came down */
    bool whole = true; /* it has not been lifted */
    for (size_t from = 0, i = 1; i < end && rs_work(sheet->ctx, 1); i++) {
        piece part = {points[from], points[i % count]};
        if (i + 1 < end && is_within_a_pixel(part.from, part.to)) {
            continue;
        }
        bool shows = trim_to_clip(sheet, &part);
        from = i;
        whole = whole && shows && !part.cut && (run || is_near(sheet, points[0], MARGIN));
        if (shows) {
            if (run++ == 0) {
                rs_path_move(path, api_on_drawing(part.from));
            }
            if (whole && i == count && run > 2) {
                rs_path_close(path);
            } else {
                rs_path_line(path, api_on_drawing(part.to));
            }
            api_mark_busy_line(sheet, part.from, part.to, pen);
        }
        if (!shows || part.cut || run == STROKE_POINTS_MAX) {
            api_add_path(drawing, API_LAYER_SHAPES, &style);
            run = 0;
            whole = false;
        }
    }
    api_add_path(drawing, API_LAYER_SHAPES, &style);
}

typedef struct corners {
    rs_xy *items;
    size_t count, capacity;
} corners;

/* The part of a polygon where normal·p ≤ limit, as Sutherland and Hodgman cut it. */
static corners cut_side(rs_context *ctx, const rs_xy *points, size_t count, rs_xy normal,
                        double limit) {
    corners kept = {0};
    for (size_t i = 0; i < count && rs_work(ctx, 1); i++) {
        rs_xy a = points[i];
        rs_xy b = points[(i + 1) % count];
        double a_out = normal.x * a.x + normal.y * a.y - limit;
        double b_out = normal.x * b.x + normal.y * b.y - limit;
        if (a_out <= 0) {
            (void)RS_PUSH(ctx, &kept, a);
        }
        if ((a_out <= 0) != (b_out <= 0)) {
            (void)RS_PUSH(ctx, &kept, api_along(a, b, a_out / (a_out - b_out)));
        }
    }
    return kept;
}

static corners cut_to_clip(const api_sheet *sheet, const rs_xy *points, size_t count) {
    rs_context *ctx = sheet->ctx;
    rs_box box = sheet->clip;
    corners left = cut_side(ctx, points, count, (rs_xy){-1, 0}, MARGIN - (double)box.xmin);
    left = cut_side(ctx, left.items, left.count, (rs_xy){1, 0}, MARGIN + (double)box.xmax);
    left = cut_side(ctx, left.items, left.count, (rs_xy){0, -1}, MARGIN - (double)box.ymin);
    return cut_side(ctx, left.items, left.count, (rs_xy){0, 1}, MARGIN + (double)box.ymax);
}

void api_fill_outline(api_sheet *sheet, const rs_xy *points, size_t count, rs_color color,
                      rs_fill_rule rule) {
    corners shown = cut_to_clip(sheet, points, count);
    /* As with a line, the cut may be lost in rounding. */
    for (size_t i = 0; i < shown.count; i++) {
        shown.count = is_near(sheet, shown.items[i], ROUNDING) ? shown.count : 0;
    }
    rs_path *path = api_next_path(&sheet->drawing, API_LAYER_SHAPES);
    if (shown.count < 3 || !rs_path_move(path, api_on_drawing(shown.items[0]))) {
        return;
    }
    for (size_t last = 0, i = 1; i < shown.count && rs_ok(sheet->ctx); i++) {
        if (!is_within_a_pixel(shown.items[last], shown.items[i])) {
            rs_path_line(path, api_on_drawing(shown.items[i]));
            last = i;
        }
    }
    rs_path_close(path);
    api_add_path(&sheet->drawing, API_LAYER_SHAPES, &(api_path_style){.fill = color, .rule = rule});
}

static rs_box box_round(rs_xy at, double reach) {
    rs_pixel middle = {api_snap(at.x), api_snap(at.y)};
    int64_t half = api_snap(reach);
    return (rs_box){middle.x - half, middle.y - half, middle.x + half, middle.y + half};
}

static void put_circle(api_sheet *sheet, rs_xy at, double radius, api_path_style style) {
    rs_path *path = api_next_path(&sheet->drawing, API_LAYER_SHAPES);
    if (rs_path_arc(path, api_on_drawing(at), radius, radius, 0, 360) && rs_path_close(path)) {
        api_add_path(&sheet->drawing, API_LAYER_SHAPES, &style);
    }
}

static void put_diamond(api_sheet *sheet, rs_xy at, double reach, api_ink ink) {
    const rs_xy tips[] = {
        {at.x + reach, at.y}, {at.x, at.y + reach}, {at.x - reach, at.y}, {at.x, at.y - reach}};
    api_fill_outline(sheet, tips, RS_COUNT(tips), sheet->inks[ink], RS_FILL_NONZERO);
}

static void put_cross(api_sheet *sheet, rs_xy at, double size, api_ink ink) {
    api_pen pen = {ink, (0.8 + size * 0.32) / sheet->unit};
    double arm = size * 0.85;
    for (int way = -1; way <= 1; way += 2) {
        const rs_xy ends[] = {{at.x - arm, at.y - way * arm}, {at.x + arm, at.y + way * arm}};
        api_stroke(sheet, ends, 2, false, pen);
    }
}

void api_put_mark(api_sheet *sheet, rs_xy at, api_mark_shape mark, double radius, api_ink ink) {
    double size = radius * sheet->unit;
    if (!is_near(sheet, at, MARGIN)) {
        return;
    }
    if (mark == API_MARK_SQUARE) {
        api_fill_box(sheet, box_round(at, size * 0.85), sheet->inks[ink]);
    } else if (mark == API_MARK_DIAMOND) {
        put_diamond(sheet, at, size * 1.3, ink);
    } else if (mark == API_MARK_CROSS) {
        put_cross(sheet, at, size, ink);
    } else if (mark == API_MARK_RING) {
        api_path_style style = api_style_of(sheet, (api_pen){ink, fmin(RING_WIDTH, radius * 0.4)});
        style.fill = sheet->inks[API_INK_PAPER];
        put_circle(sheet, at, size - style.width / 2, style);
    } else {
        put_circle(sheet, at, size, (api_path_style){.fill = sheet->inks[ink]});
    }
    api_mark_busy(sheet, box_round(at, size * 0.8), API_BUSY_LINE);
}

void api_stroke_arrow(api_sheet *sheet, rs_xy from, rs_xy to, api_pen pen) {
    double length = hypot(to.x - from.x, to.y - from.y);
    if (!(length > 2) || !isfinite(length)) {
        return;
    }
    double head = fmin((6 + 2.5 * pen.width) * sheet->unit, length * 0.7);
    rs_xy base = api_along(to, from, head / length);
    rs_xy wing = {(to.y - base.y) * 0.4, (base.x - to.x) * 0.4};
    const rs_xy tip[] = {
        to, {base.x + wing.x, base.y + wing.y}, {base.x - wing.x, base.y - wing.y}};
    api_stroke(sheet, (const rs_xy[]){from, api_along(to, base, 0.8)}, 2, false, pen);
    api_fill_outline(sheet, tip, RS_COUNT(tip), sheet->inks[pen.ink], RS_FILL_NONZERO);
    api_mark_busy(sheet, box_round(api_along(to, base, 0.6), head * 0.35), API_BUSY_LINE);
}
