/* A grid's lines lie under all else, and stop short of text. So a label needs no backing, which
 * would erase the geometry too. */
#include "api/figure/kit/sheet.h"

#include <math.h>

void api_add_grid_line(api_sheet *sheet, rs_xy from, rs_xy to, api_ink ink) {
    (void)RS_PUSH(sheet->ctx, &sheet->grid, (api_grid_line){from, to, ink});
}

/* Shortens a line to the part before the box, and adds the part after it. */
static void interrupt(api_sheet *sheet, size_t index, rs_box box) {
    api_grid_line line = sheet->grid.items[index];
    double inside[2];
    if (api_segment_in_box(line.from, line.to, box, 0.75, inside)) {
        sheet->grid.items[index].to = api_along(line.from, line.to, inside[0]);
        if (inside[1] < 1) {
            api_add_grid_line(sheet, api_along(line.from, line.to, inside[1]), line.to, line.ink);
        }
    }
}

static bool may_meet(const api_grid_line *line, rs_box box) {
    rs_xy a = line->from;
    rs_xy b = line->to;
    rs_xy min = {(double)box.xmin - 1, (double)box.ymin - 1};
    rs_xy max = {(double)box.xmax + 1, (double)box.ymax + 1};
    return (a.x > min.x || b.x > min.x) && (a.x < max.x || b.x < max.x) &&
           (a.y > min.y || b.y > min.y) && (a.y < max.y || b.y < max.y);
}

static void draw_line(api_sheet *sheet, api_grid_line line) {
    api_drawing *drawing = &sheet->drawing;
    rs_xy a = line.from;
    rs_xy b = line.to;
    if (fabs(a.x - b.x) + fabs(a.y - b.y) < 1) {
        return;
    }
    if (a.x == b.x || a.y == b.y) {
        int64_t extra = rs_most(api_scaled(sheet, 0.7), 1) - 1;
        rs_box box = {api_snap(fmin(a.x, b.x)), api_snap(fmin(a.y, b.y)),
                      api_snap(fmax(a.x, b.x)) + (a.x == b.x ? extra : 0),
                      api_snap(fmax(a.y, b.y)) + (a.y == b.y ? extra : 0)};
        api_add_box(drawing, API_LAYER_GRID, drawing->page,
                    (api_box_entry){box, sheet->inks[line.ink]});
        return;
    }
    api_path_style style = api_style_of(sheet, (api_pen){line.ink, 0.7});
    rs_path *path = api_next_path(drawing, API_LAYER_GRID);
    if (rs_path_move(path, api_on_drawing(a)) && rs_path_line(path, api_on_drawing(b))) {
        api_add_path(drawing, API_LAYER_GRID, &style);
    }
}

void api_draw_grid_lines(api_sheet *sheet) {
    for (size_t i = 0; i < sheet->lettered.count && rs_work(sheet->ctx, sheet->grid.count / 4);
         i++) {
        for (size_t j = sheet->grid.count; j-- > 0;) {
            if (may_meet(&sheet->grid.items[j], sheet->lettered.items[i])) {
                interrupt(sheet, j, sheet->lettered.items[i]);
            }
        }
    }
    /* Axes go over the fainter lines. */
    for (int faint = 1; faint >= 0; faint--) {
        for (size_t i = 0; i < sheet->grid.count; i++) {
            if ((sheet->grid.items[i].ink == API_INK_GRID) == faint) {
                draw_line(sheet, sheet->grid.items[i]);
            }
        }
    }
}
