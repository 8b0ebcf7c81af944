/* A coarse map of how much text would hide at each place. */
#include "api/figure/kit/sheet.h"

#include <math.h>

/* A cell's side, at the default width. */
enum { CELL = 2 };

bool api_busy_open(api_sheet *sheet) {
    api_busy_map *map = &sheet->busy;
    map->cell = api_scaled(sheet, CELL);
    map->columns = sheet->drawing.page.xmax / map->cell + 1;
    map->weights = rs_alloc(sheet->ctx, (size_t)map->columns,
                            (size_t)(sheet->drawing.page.ymax / map->cell + 1));
    return map->weights;
}

static rs_box cells_of(const api_busy_map *map, rs_box box) {
    return (rs_box){box.xmin / map->cell, box.ymin / map->cell, box.xmax / map->cell,
                    box.ymax / map->cell};
}

void api_mark_busy(api_sheet *sheet, rs_box box, uint8_t weight) {
    const api_busy_map *map = &sheet->busy;
    box = rs_box_overlap(box, rs_box_overlap(sheet->clip, sheet->drawing.page));
    if (!map->weights || rs_box_is_empty(&box)) {
        return;
    }
    box = cells_of(map, box);
    for (int64_t y = box.ymin; y <= box.ymax; y++) {
        uint8_t *row = map->weights + y * map->columns;
        for (int64_t x = box.xmin; x <= box.xmax; x++) {
            row[x] = weight > row[x] ? weight : row[x];
        }
    }
    rs_work(sheet->ctx, (uint64_t)((box.ymax - box.ymin + 1) * (box.xmax - box.xmin + 16) / 16));
}

void api_mark_busy_line(api_sheet *sheet, rs_xy from, rs_xy to, api_pen pen) {
    uint8_t weight = pen.ink == API_INK_AXIS ? API_BUSY_FAINT_LINE : API_BUSY_LINE;
    double reach = pen.width * sheet->unit / 2 - 0.25;
    double length = fmax(fabs(to.x - from.x), fabs(to.y - from.y));
    /* Each piece's box strays from the line by about a cell. */
    double stray = fabs(to.x - from.x) + fabs(to.y - from.y) - length;
    int64_t pieces = (int64_t)(stray / (double)sheet->busy.cell) + 1;
    rs_xy a = from;
    for (int64_t i = 1; i <= pieces; i++) {
        rs_xy b = api_along(from, to, (double)i / (double)pieces);
        rs_xy min = {a.x < b.x ? a.x : b.x, a.y < b.y ? a.y : b.y};
        rs_xy max = {a.x + b.x - min.x, a.y + b.y - min.y};
        api_mark_busy(sheet,
                      (rs_box){api_snap(min.x - reach), api_snap(min.y - reach),
                               api_snap(max.x + reach), api_snap(max.y + reach)},
                      weight);
        a = b;
    }
}

double api_hidden_by(const api_sheet *sheet, rs_box box) {
    const api_busy_map *map = &sheet->busy;
    int64_t sum = 0;
    box = cells_of(map, box);
    for (int64_t y = box.ymin; y <= box.ymax; y++) {
        const uint8_t *row = map->weights + y * map->columns;
        for (int64_t x = box.xmin; x <= box.xmax; x++) {
            sum += row[x];
        }
    }
    return (double)sum / 4;
}
