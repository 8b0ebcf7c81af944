/* Checks that hold for any shape's pixels. */
#ifndef TESTS_UNIT_SUPPORT_PIXELS_H
#define TESTS_UNIT_SUPPORT_PIXELS_H

#include "raster/sink.h"
#include "support.h"

typedef struct test_shape {
    bool (*draw)(const void *shape, const rs_sink *sink, rs_trace *trace);
    const void *shape;
} test_shape;

/* In the order sent. The bounds and the trace may be NULL. */
rs_pixel_list shape_pixels(test_shape shape, const rs_box *bounds, rs_trace *trace);
/* A sorted copy, for pixels_hold. */
rs_pixel_list pixels_sorted(rs_pixel_list pixels);
bool pixels_hold(const rs_pixel_list *sorted, int64_t x, int64_t y);
bool pixels_are_distinct(rs_pixel_list pixels);
/* In any order, and however often each comes. */
bool pixels_are_same(rs_pixel_list a, rs_pixel_list b);
/* Each touches the one before it, at a side or a corner. */
bool pixels_are_chained(rs_pixel_list pixels);
/* Whether a sink with these bounds gets just the pixels of `whole` in them: through its `span`, and
 * through a surface of either pixel size. */
bool shape_clips_exactly(test_shape shape, rs_pixel_list whole, rs_box bounds);
/* At most `side` wide and high, and often holding `near`. */
rs_box random_box_near(rs_pixel near, int64_t side);
rs_pixel random_pixel_of(rs_pixel_list pixels);
/* Requires shape_clips_exactly of a box near the shape, then starts the context afresh. */
void check_clipping(test_shape shape, int64_t side, int round);

#endif
