/* The writer whose only matches are runs, read back by zlib and libpng. */
#include "lib/core/checksum.h"
#include "lib/png/deflate.h"
#include "lib/png/png_private.h"
#include "support/support.h"

#include <stdlib.h>
#include <zlib.h>

/* Runs of random bytes below `kinds`. Some lengths lie round a multiple of the longest match. */
static void fill_with_runs(uint8_t *bytes, size_t size, int64_t kinds, int64_t longest) {
    for (size_t at = 0; at < size;) {
        int64_t length = random_between(0, 99) ? random_between(1, longest)
                                               : 258 * random_between(1, 3) + random_between(-2, 5);
        length = rs_least(length, (int64_t)(size - at));
        memset(bytes + at, (int)random_between(0, kinds - 1), (size_t)length);
        at += (size_t)length;
    }
}

static void require_round_trip(const rs_deflate_code *code, const uint8_t *bytes, size_t size) {
    static rs_token tokens[2][RS_PIECE_BYTES + RS_PIECE_SLACK];
    size_t counts[2];
    for (int fast = 0; fast < 2; fast++) {
        rs_context_use_fast_paths(ctx, fast);
        counts[fast] = rs_tokenize(ctx, bytes, size, tokens[fast]);
    }
    REQUIRE(counts[0] == counts[1] && !memcmp(tokens[0], tokens[1], counts[0] * sizeof(rs_token)),
            "the paths find other runs in %zu bytes", size);
    static uint8_t block[2 * RS_PIECE_BYTES + 2 * RS_HEADER_BYTES];
    rs_bit_writer out = {block};
    rs_deflate_start(code, &out);
    const uint8_t *body = out.next;
    REQUIRE(body + 8 <= block + RS_HEADER_BYTES, "the header outgrew its room");
    rs_deflate_tokens(code, tokens[0], counts[0], &out);
    REQUIRE(out.next <= body + 2 * size, "%zu bytes took %td", size, out.next - body);
    rs_deflate_end(code, &out);

    uint8_t back[RS_PIECE_BYTES];
    z_stream state = {block, (uInt)(out.next - block), .next_out = back, .avail_out = sizeof back};
    REQUIRE(inflateInit2(&state, -15) == Z_OK && inflate(&state, Z_FINISH) == Z_STREAM_END,
            "zlib refused it: %s", state.msg);
    REQUIRE(!state.avail_in && state.total_out == size && !memcmp(back, bytes, size),
            "%zu bytes came back changed", size);
    inflateEnd(&state);
}

START_TEST(any_bytes_come_back_whatever_the_sample_held) {
    static uint8_t bytes[RS_PIECE_BYTES + RS_PIECE_SLACK];
    static rs_token sample[RS_PIECE_BYTES + RS_PIECE_SLACK];
    static rs_deflate_code code;
    for (int round = 0; round < 1500; round++) {
        fill_with_runs(bytes, sizeof bytes, random_between(1, 256), 1 << random_between(0, 9));
        size_t count = rs_tokenize(ctx, bytes, (size_t)random_between(1, RS_PIECE_BYTES), sample);
        REQUIRE_OK(rs_deflate_fit(ctx, sample, count, &code));
        fill_with_runs(bytes, sizeof bytes, 1 << random_between(0, 8), 1 << random_between(0, 9));
        require_round_trip(&code, bytes,
                           round < 200 ? (size_t)round + 1
                           : round % 2 ? RS_PIECE_BYTES
                                       : (size_t)random_between(1, RS_PIECE_BYTES));
    }
}
END_TEST

/* Counts that double give the deepest tree. A complete code has Σ 2^−length = 1. */
START_TEST(the_code_is_complete_and_no_word_passes_15_bits) {
    for (int doubling = 0; doubling < 24; doubling++) {
        uint32_t counts[RS_SYMBOLS] = {0};
        for (int i = 0; i < doubling; i++) {
            counts[i] = 1U << i;
        }
        uint8_t lengths[RS_SYMBOLS];
        uint16_t words[RS_SYMBOLS];
        REQUIRE_OK(rs_huffman_code(ctx, counts, lengths, words));
        int sum = 0;
        for (int i = 0; i < RS_SYMBOLS; i++) {
            REQUIRE(lengths[i] >= 1 && lengths[i] <= 15, "a word of %d bits", lengths[i]);
            sum += 1 << (15 - lengths[i]);
        }
        ck_assert_int_eq(sum, 1 << 15);
        REQUIRE(doubling < 12 || lengths[doubling - 1] <= 2, "half of all got a long word");
    }
}
END_TEST

START_TEST(the_checksum_is_zlibs) {
    static uint8_t bytes[100000];
    for (int round = 0; round < 60; round++) {
        rs_context_use_fast_paths(ctx, round % 3);
        memset(bytes, 255, sizeof bytes);
        fill_with_runs(bytes, round % 2 ? sizeof bytes : 0, 256, 3);
        size_t size = (size_t)random_between(0, round < 30 ? 100 : sizeof bytes);
        ck_assert_uint_eq(rs_adler32(ctx, 0xFFF0FFF0, bytes, size),
                          adler32_z(0xFFF0FFF0, bytes, size));
    }
}
END_TEST

/* Runs of a few levels in every channel, which give Paeth its ties. */
static rs_canvas *random_canvas(int64_t width, int64_t height, int bits, int64_t longest) {
    rs_origin origin = random_between(0, 1) ? RS_ORIGIN_TOP_LEFT : RS_ORIGIN_BOTTOM_LEFT;
    rs_canvas *canvas = rs_canvas_blank(ctx, width, height, origin, bits <= 8);
    canvas->opaque = bits < 32;
    for (int i = 0; bits <= 8 && i < 1 << bits; i++) {
        rs_palette_index(&canvas->palette, (rs_color){(uint8_t)i, 0, 0, 255});
    }
    int64_t kinds = 1 << (bits <= 8 ? bits : random_between(4, 8));
    for (int64_t y = 0; y < height; y++) {
        uint8_t *row = rs_canvas_row(canvas, y);
        fill_with_runs(row, (size_t)width * (bits <= 8 ? 1 : 4), kinds, longest);
        for (int64_t x = 0; bits > 8 && x < width; x++) {
            row[4 * x + 3] |= bits == 24 ? 255 : 1;
        }
    }
    return canvas;
}

static bool runs_suit(const rs_canvas *canvas) {
    rs_buffer stream = {0};
    return rs_png_compress_runs(ctx, canvas, &stream);
}

static size_t require_same_picture(const rs_canvas *canvas) {
    rs_buffer files[2] = {0};
    for (int fast = 0; fast < 2; fast++) {
        rs_context_use_fast_paths(ctx, fast);
        REQUIRE_OK(rs_png_write(ctx, canvas, RS_PNG_FAST, &files[fast]));
    }
    REQUIRE(files[0].size == files[1].size &&
                !memcmp(files[0].bytes, files[1].bytes, files[0].size),
            "the paths give other files");
    rs_canvas *back = rs_png_read(ctx, files[0].bytes, files[0].size, RS_CANVAS_SIDE_MAX, INT32_MAX,
                                  canvas->origin);
    REQUIRE_OK(back);
    for (int64_t y = 0; y < canvas->height; y++) {
        for (int64_t x = 0; x < canvas->width; x++) {
            REQUIRE(rs_color_equal(rs_canvas_get(back, x, y), rs_canvas_get(canvas, x, y)),
                    "(%d, %d) changed", (int)x, (int)y);
        }
    }
    return files[0].size;
}

START_TEST(pictures_of_every_depth_and_shape_come_back) {
    static const struct {
        int bits;
        int64_t width, height, longest;
    } CASES[] = {{1, 2051, 1800, 4}, {2, 1363, 1361, 4}, {4, 963, 961, 3},  {8, 701, 661, 9},
                 {8, 4095, 113, 2},  {8, 4096, 113, 1},  {8, 257, 1801, 2}, {24, 86, 260, 1},
                 {24, 1365, 40, 5},  {24, 3001, 32, 9},  {24, 333, 99, 1},  {32, 64, 256, 1},
                 {32, 67, 2100, 2},  {32, 1025, 33, 30}, {32, 201, 99, 1}};
    for (size_t i = 0; i < RS_COUNT(CASES); i++) {
        rs_canvas *canvas =
            random_canvas(CASES[i].width, CASES[i].height, CASES[i].bits, CASES[i].longest);
        REQUIRE(runs_suit(canvas), "case %zu went to the search", i);
        require_same_picture(canvas);
        require_same_picture(random_canvas(1, 1, CASES[i].bits, 1));
    }
}
END_TEST

/* Every three neighbours, on both paths. */
START_TEST(paeth_is_that_of_the_specification) {
    static uint8_t rows[2][4 + 512];
    uint8_t out[1 + 512];
    const rs_canvas canvas = {ctx, .width = 512, .indexed = true, .palette.count = 256};
    for (int pair = 0; pair < 2 << 16; pair++) {
        int left = pair & 255;
        int up = pair >> 8 & 255;
        for (int corner = 0; corner < 256; corner++) {
            rows[0][4 + 2 * corner] = (uint8_t)corner;
            rows[0][5 + 2 * corner] = (uint8_t)up;
            rows[1][4 + 2 * corner] = (uint8_t)left;
        }
        rs_context_use_fast_paths(ctx, pair >> 16);
        rs_png_filter_row(&canvas, rows[0] + 4, rows[1] + 4, out);
        for (int corner = 0; corner < 256; corner++) {
            int p = left + up - corner;
            int nearest = abs(p - up) < abs(p - left) ? up : left;
            nearest = abs(p - corner) < abs(p - nearest) ? corner : nearest;
            REQUIRE(out[2 + 2 * corner] == (uint8_t)-nearest, "%d, %d, %d", left, up, corner);
        }
    }
}
END_TEST

START_TEST(a_wide_canvas_takes_a_palette_for_up_to_256_colours) {
    for (int colors = 255; colors <= 257; colors++) {
        rs_canvas *canvas = random_canvas(random_between(300, 320), 9, 24, 1);
        for (int64_t y = 0, color = 0; y < canvas->height; y++) {
            for (int64_t x = 0; x < canvas->width; x++) {
                color = y == 4 ? x % colors : random_between(0, 9) ? color : random_between(0, 9);
                ((rs_color *)(void *)rs_canvas_row(canvas, y))[x] =
                    (rs_color){(uint8_t)color, 0, (uint8_t)(color / 256), 255};
            }
        }
        require_same_picture(canvas);
        rs_buffer file = {0};
        REQUIRE_OK(rs_png_write(ctx, canvas, RS_PNG_FAST, &file));
        ck_assert_int_eq(file.bytes[25],
                         colors <= 256 ? PNG_COLOR_TYPE_PALETTE : PNG_COLOR_TYPE_RGB);
    }
}
END_TEST

START_TEST(tiles_are_left_to_the_search) {
    enum { SIDE = 400, TILE = 20 };
    rs_canvas *canvas = random_canvas(SIDE, SIDE, 24, 1);
    size_t noise = require_same_picture(canvas);
    for (int64_t y = 0; y < SIDE; y++) {
        rs_color *row = (void *)rs_canvas_row(canvas, y);
        for (int64_t x = TILE; x < SIDE; x++) {
            row[x] = row[x - TILE];
        }
    }
    ck_assert_uint_lt(require_same_picture(canvas), noise / 4);
}
END_TEST

TEST_MAIN(any_bytes_come_back_whatever_the_sample_held,
          the_code_is_complete_and_no_word_passes_15_bits, the_checksum_is_zlibs,
          pictures_of_every_depth_and_shape_come_back, paeth_is_that_of_the_specification,
          a_wide_canvas_takes_a_palette_for_up_to_256_colours, tiles_are_left_to_the_search)
