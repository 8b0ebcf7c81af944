/* Reading a PNG reports its work, even where the file's bytes give no rows. */
#include "raster/png.h"
#include "support/support.h"

START_TEST(chunks_before_the_first_row_count_as_work) {
    enum { HEAD = 33 };
    static const char EMPTY_CHUNK[] = "\0\0\0\0noTe\0\0\0\0";
    rs_buffer plain = {0};
    rs_buffer padded = {0};
    rs_canvas *canvas = rs_canvas_new(ctx, 1, 1, (rs_color){0}, RS_ORIGIN_TOP_LEFT);
    REQUIRE_OK(rs_png_write(ctx, canvas, RS_PNG_FAST, &plain));
    rs_buffer_append(ctx, &padded, plain.bytes, HEAD);
    for (int i = 0; i < 10000; i++) {
        rs_buffer_append(ctx, &padded, EMPTY_CHUNK, sizeof EMPTY_CHUNK - 1);
    }
    rs_buffer_append(ctx, &padded, plain.bytes + HEAD, plain.size - HEAD);
    REQUIRE_OK(rs_png_read(ctx, padded.bytes, padded.size, 1, 1, RS_ORIGIN_TOP_LEFT));

    rs_context *limited = rs_context_new(NULL);
    rs_context_begin(limited, &(rs_budget){.work = 10000});
    ck_assert(rs_png_read(limited, plain.bytes, plain.size, 1, 1, RS_ORIGIN_TOP_LEFT));
    ck_assert(!rs_png_read(limited, padded.bytes, padded.size, 1, 1, RS_ORIGIN_TOP_LEFT));
    ck_assert_int_eq(rs_context_error(limited)->status, RS_WORK_LIMIT);
    rs_context_free(limited);
}
END_TEST

TEST_MAIN(chunks_before_the_first_row_count_as_work)
