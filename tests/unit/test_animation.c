/* An animation keeps its frames' pixels, whatever form of colour its later frames call for. */
#include "raster/png.h"
#include "support/support.h"

#include <string.h>
#include <zlib.h>

enum { WIDTH = 37, HEIGHT = 29, FORMS = 6, SIGNATURE = 8, HEADER = 13, FRAMING = 12 };

/* With the background: 1, 2, 4 and 8 bits a pixel, then RGB, then RGBA. */
static const int NEW_COLORS[FORMS] = {1, 2, 9, 100, 300, 1};
static const uint8_t DEPTHS[FORMS] = {1, 2, 4, 8, 8, 8};
static const uint8_t TYPES[FORMS] = {3, 3, 3, 3, 2, 6};

static uint32_t number_at(const uint8_t *at) {
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

static void append_number(rs_buffer *file, uLong n) {
    const uint8_t bytes[] = {(uint8_t)(n >> 24), (uint8_t)(n >> 16), (uint8_t)(n >> 8), (uint8_t)n};
    rs_buffer_append(ctx, file, bytes, sizeof bytes);
}

static void append_chunk(rs_buffer *file, const char *name, const uint8_t *data, uint32_t size) {
    append_number(file, size);
    rs_buffer_append(ctx, file, name, 4);
    rs_buffer_append(ctx, file, data, size);
    append_number(file, crc32(0, file->bytes + file->size - size - 4, size + 4));
}

/* Has libpng read a frame as a file of its own, and lays it on the screen. */
static void show(const uint8_t *file, const uint8_t *palette, const uint8_t *control,
                 const uint8_t *data, uint32_t size, rs_canvas *screen) {
    uint8_t header[HEADER];
    memcpy(header, file + SIGNATURE + 8, HEADER);
    memcpy(header, control + 4, 8);
    rs_buffer still = {0};
    rs_buffer_append(ctx, &still, file, SIGNATURE);
    append_chunk(&still, "IHDR", header, HEADER);
    if (palette) {
        append_chunk(&still, "PLTE", palette + 8, number_at(palette));
    }
    append_chunk(&still, "IDAT", data, size);
    rs_canvas *part = rs_png_read(ctx, still.bytes, still.size, 99, 9999, RS_ORIGIN_TOP_LEFT);
    REQUIRE_OK(part);
    for (int64_t y = 0; y <= rs_canvas_box(part).ymax; y++) {
        for (int64_t x = 0; x <= rs_canvas_box(part).xmax; x++) {
            rs_pixel at = {x + number_at(control + 12), y + number_at(control + 16)};
            rs_canvas_set_box(screen, (rs_box){at.x, at.y, at.x, at.y}, rs_canvas_get(part, x, y));
        }
    }
}

static void require_same(const rs_canvas *screen, const rs_canvas *frame) {
    for (int64_t i = 0; i < (int64_t)WIDTH * HEIGHT; i++) {
        REQUIRE(rs_color_equal(rs_canvas_get(screen, i % WIDTH, HEIGHT - 1 - i / WIDTH),
                               rs_canvas_get(frame, i % WIDTH, i / WIDTH)),
                "pixel %d differs", (int)i);
    }
}

static int play(const rs_buffer *file, rs_canvas *const *frames) {
    rs_canvas *screen = rs_canvas_new(ctx, WIDTH, HEIGHT, (rs_color){0}, RS_ORIGIN_TOP_LEFT);
    const uint8_t *palette = NULL;
    const uint8_t *control = NULL;
    int shown = 0;
    for (const uint8_t *at = file->bytes + SIGNATURE; at < file->bytes + file->size;
         at += FRAMING + number_at(at)) {
        palette = memcmp(at + 4, "PLTE", 4) == 0 ? at : palette;
        control = memcmp(at + 4, "fcTL", 4) == 0 ? at + 8 : control;
        uint32_t skipped = shown ? 4 : 0;
        if (control && memcmp(at + 4, shown ? "fdAT" : "IDAT", 4) == 0) {
            show(file->bytes, palette, control, at + 8 + skipped, number_at(at) - skipped, screen);
            require_same(screen, frames[shown++]);
        }
    }
    return shown;
}

START_TEST(earlier_frames_take_the_form_of_the_last) {
    rs_canvas *frames[FORMS] = {0};
    rs_canvas *canvas =
        rs_canvas_new(ctx, WIDTH, HEIGHT, (rs_color){9, 9, 9, 255}, RS_ORIGIN_BOTTOM_LEFT);
    for (int form = 0, used = 0; form < FORMS; form++) {
        for (int i = 0; i < NEW_COLORS[form]; i++, used++) {
            rs_pixel at = {used * 2 % WIDTH, used * 2 / WIDTH + 1};
            rs_color color = {(uint8_t)used, (uint8_t)(used / 3), 77, form + 1 < FORMS ? 255 : 99};
            rs_canvas_set_box(canvas, (rs_box){at.x, at.y, at.x, at.y}, color);
        }
        frames[form] = rs_canvas_copy(canvas);
        rs_apng *animation = rs_apng_new(ctx);
        for (int i = 0; i <= form; i++) {
            REQUIRE_OK(rs_apng_add(animation, frames[i], 100));
        }
        rs_buffer file = {0};
        REQUIRE_OK(rs_apng_write(animation, &file));
        ck_assert_int_eq(file.bytes[SIGNATURE + 16], DEPTHS[form]);
        ck_assert_int_eq(file.bytes[SIGNATURE + 17], TYPES[form]);
        ck_assert_int_eq(play(&file, frames), form + 1);
    }
}
END_TEST

TEST_MAIN(earlier_frames_take_the_form_of_the_last)
