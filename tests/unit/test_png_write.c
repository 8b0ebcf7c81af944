/* Equal canvases give equal files. */
#include "raster/png.h"
#include "support/support.h"

#include <string.h>

START_TEST(the_bytes_do_not_depend_on_where_the_encoder_lies_in_memory) {
    enum { WIDTH = 24, HEIGHT = 12, PLACES = 6000, PLACE_BYTES = 64 << 10 };
    rs_canvas *canvas =
        rs_canvas_new(ctx, WIDTH, HEIGHT, (rs_color){255, 255, 255, 255}, RS_ORIGIN_TOP_LEFT);
    /* Every other row starts as the first does, so matches reach back to the first bytes. */
    for (int64_t y = 0; y < HEIGHT; y++) {
        for (int64_t x = 0; x < WIDTH; x++) {
            int64_t red = x < 6 && y % 2 == 0 ? 1 + x : y == 1 ? 0 : random_between(0, 19);
            rs_canvas_set_box(canvas, (rs_box){x, y, x, y}, (rs_color){(uint8_t)red, 0, 0, 255});
        }
    }
    rs_buffer first = {0};
    REQUIRE_OK(rs_png_write(ctx, canvas, RS_PNG_FAST, &first));
    for (int place = 0; place < PLACES; place++) {
        rs_buffer file = {0};
        REQUIRE_OK(rs_alloc_uncleared(ctx, 1, PLACE_BYTES) &&
                   rs_png_write(ctx, canvas, RS_PNG_FAST, &file));
        REQUIRE(file.size == first.size && memcmp(file.bytes, first.bytes, file.size) == 0,
                "it differs at place %d", place);
        rs_buffer_free(ctx, &file);
    }
}
END_TEST

TEST_MAIN(the_bytes_do_not_depend_on_where_the_encoder_lies_in_memory)
