/* The border of a tangle too thick to sweep, from the winding number at 16 by 16 points of each
 * pixel. Its cost follows the edges and the width, however they cross. */
#include "border.h"

enum { ACROSS = 16, SAMPLES = ACROSS * ACROSS };

/* Adds each edge that crosses the height to the first sample on its right, of `count`. */
static bool mark_crossings(rs_row_border *border, const rs_tangle *tangle, double y, double first,
                           size_t count) {
    for (size_t i = 0; i < tangle->count; i++) {
        const rs_edge *edge = tangle->stretches[i].edge;
        if (edge->low.y <= y && y < edge->high.y) {
            double sample = (rs_edge_cell_x(edge, y) - first) * ACROSS + 0.5;
            border->samples[(size_t)rs_held(sample, 0, (double)count)] += edge->winding;
        }
        if (!rs_edges_work(border->ctx, i, 0.25)) {
            return false;
        }
    }
    return true;
}

bool rs_border_sample(rs_row_border *border, const rs_tangle *tangle) {
    size_t width = (size_t)border->width;
    /* The changes of winding along one line of samples, then how many of each pixel's are inside.
     * All are zero between tangles. */
    if (!border->samples) {
        border->samples = rs_alloc(border->ctx, (width + 2) * (ACROSS + 1), sizeof(int32_t));
        if (!border->samples) {
            return false;
        }
    }
    int32_t *inside = border->samples + (width + 2) * ACROSS;
    size_t first = (size_t)rs_held(tangle->left, 0, border->width);
    /* The last lies wholly right of the tangle, or of the canvas. */
    size_t pixels = (size_t)rs_held(tangle->right, 0, border->width - 1) + 2 - first;
    for (int line = 0; line < ACROSS; line++) {
        if (!mark_crossings(border, tangle, border->bottom + (line + 0.5) / ACROSS, (double)first,
                            (pixels - 1) * ACROSS) ||
            !rs_work(border->ctx, pixels * 2 + 16)) {
            return false;
        }
        int winding = tangle->winding;
        for (size_t i = 0; i < pixels * ACROSS; i++) {
            winding += border->samples[i];
            border->samples[i] = 0;
            inside[i / ACROSS] += rs_border_inside(border, winding);
        }
    }
    int32_t before = rs_border_inside(border, tangle->winding) * SAMPLES;
    for (size_t i = 0; i < pixels; i++) {
        double x = (double)(first + i);
        if (!rs_border_add(border, x, x, (inside[i] - before) / (double)SAMPLES)) {
            return false;
        }
        before = inside[i];
        inside[i] = 0;
    }
    return true;
}
