/* The one way from a painter to its canvas, but for the fast paths that rs_painter_is_direct lets
 * past. */
#include "paint_private.h"

bool rs_painter_is_direct(const rs_painter *painter) {
    const rs_finish *finish = rs_painter_finish(painter);
    return !finish->color && !finish->fill;
}

bool rs_painter_blend(const rs_painter *painter, rs_span span, rs_color color, uint8_t coverage) {
    return rs_canvas_blend(painter->canvas, rs_painter_visible(painter, span), color, coverage);
}

bool rs_painter_blend_mask(const rs_painter *painter, rs_span span, rs_color color,
                           const uint8_t *coverage) {
    rs_span shown = rs_painter_visible(painter, span);
    return shown.first > shown.last ||
           rs_canvas_blend_mask(painter->canvas, shown.first, shown.y,
                                coverage + (shown.first - span.first),
                                (size_t)(shown.last - shown.first + 1), color);
}
