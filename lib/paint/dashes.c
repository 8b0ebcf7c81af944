/* As in SVG, a pattern of odd length runs twice before it repeats. */
#include "paint_private.h"

#include <math.h>

static double length_of(const rs_pen *pen, size_t index) {
    return pen->style->dashes[index % pen->dash_count] * pen->scale;
}

void rs_dashes_next(rs_dashes *dashes) {
    const rs_pen *pen = dashes->pen;
    if (pen->dash_count == 0) {
        dashes->drawn.from = INFINITY;
        return;
    }
    dashes->drawn.from = dashes->drawn.to + length_of(pen, dashes->index + 1);
    dashes->index += 2;
    dashes->drawn.to = dashes->drawn.from + length_of(pen, dashes->index);
}

rs_dashes rs_dashes_at(const rs_pen *pen, double distance) {
    if (pen->dash_count == 0) {
        return (rs_dashes){pen, 0, {-INFINITY, INFINITY}};
    }
    double start =
        floor((distance + pen->dash_offset) / pen->period) * pen->period - pen->dash_offset;
    rs_dashes dashes = {pen, 0, {start, start + length_of(pen, 0)}};
    for (size_t i = 0; i < pen->dash_count && dashes.drawn.to < distance; i++) {
        rs_dashes_next(&dashes);
    }
    return dashes;
}
