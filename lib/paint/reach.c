/* What of an outline is near enough to the canvas to leave a mark on it. */
#include "paint_private.h"

rs_outline rs_outline_within(const rs_outline *outline, rs_box box) {
    rs_outline within = *outline;
    within.reach_min = rs_xy_add((rs_xy){(double)box.xmin, (double)box.ymin}, outline->reach_min);
    within.reach_max = rs_xy_sub((rs_xy){(double)box.xmax, (double)box.ymax}, outline->reach_min);
    return within;
}

bool rs_outline_is_near(const rs_outline *outline, rs_xy a, rs_xy b, double gap) {
    rs_xy low = outline->reach_min;
    rs_xy high = outline->reach_max;
    a = rs_pen_place(outline->pen, a);
    b = rs_pen_place(outline->pen, b);
    return (a.x + gap >= low.x || b.x + gap >= low.x) &&
           (a.x - gap <= high.x || b.x - gap <= high.x) &&
           (a.y + gap >= low.y || b.y + gap >= low.y) &&
           (a.y - gap <= high.y || b.y - gap <= high.y);
}

static void narrow(rs_interval *part, double start, double change, double low, double high) {
    if (change == 0) {
        part->to = start < low || start > high ? -1 : part->to;
        return;
    }
    double at_low = (low - start) / change;
    double at_high = (high - start) / change;
    part->from = fmax(part->from, fmin(at_low, at_high));
    part->to = fmin(part->to, fmax(at_low, at_high));
}

static bool within_reach(const rs_outline *outline, rs_xy at) {
    return at.x >= outline->reach_min.x && at.x <= outline->reach_max.x &&
           at.y >= outline->reach_min.y && at.y <= outline->reach_max.y;
}

bool rs_outline_reaches(const rs_outline *outline, rs_xy a, rs_xy b, rs_interval *part) {
    a = rs_pen_place(outline->pen, a);
    b = rs_pen_place(outline->pen, b);
    *part = (rs_interval){0, 1};
    if (within_reach(outline, a) && within_reach(outline, b)) {
        return true;
    }
    narrow(part, a.x, b.x - a.x, outline->reach_min.x, outline->reach_max.x);
    narrow(part, a.y, b.y - a.y, outline->reach_min.y, outline->reach_max.y);
    return part->from <= part->to;
}
