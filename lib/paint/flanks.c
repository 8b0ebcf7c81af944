/* Paints the region between some flanks, a row at a time. */
#include "border.h"
#include "tiles.h"

void rs_flanks_move_to(rs_flanks *flanks, int64_t first, int64_t last) {
    rs_flank *items = flanks->items;
    while (flanks->started < flanks->count && items[flanks->started].bottom < (double)last + 1) {
        flanks->started++;
    }
    for (size_t i = flanks->ended; i < flanks->started; i++) {
        if (items[i].top <= (double)first) {
            items[i] = items[flanks->ended++];
        }
    }
}

static bool add_sides(rs_row_border *border, rs_flank *flank, double row) {
    double y = rs_greater(flank->bottom, row);
    for (double end = rs_lesser(flank->top, row + 1); y < end;) {
        const rs_knot *knot = flank->knot = rs_knot_below(flank->knot, y);
        double next = rs_lesser(knot[1].y, end);
        if (!rs_border_add(border, rs_knot_x(knot, y), rs_knot_x(knot, next),
                           (next - y) * flank->sign) ||
            !rs_work(border->ctx, 2)) {
            return false;
        }
        y = next;
    }
    return true;
}

bool rs_paint_flanks(const rs_painter *painter, rs_flanks *flanks, rs_color color) {
#ifdef __x86_64__
    if (rs_fast_paths(painter->ctx) && __builtin_cpu_supports("avx2") &&
        __builtin_cpu_supports("fma")) {
        return rs_paint_in_tiles(painter, flanks, color);
    }
#endif
    rs_row_work work = {painter, .color = color};
    bool ok = rs_prepare_areas(&work, 0);
    for (int64_t y = flanks->box.ymin; ok && y <= flanks->box.ymax; y++) {
        rs_flanks_move_to(flanks, y, y);
        work.border->sides.count = 0;
        for (size_t i = flanks->ended; ok && i < flanks->started; i++) {
            ok = add_sides(work.border, &flanks->items[i], (double)y);
        }
        ok = ok && rs_paint_row_areas(&work, y);
    }
    return ok;
}
