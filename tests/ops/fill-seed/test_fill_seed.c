#include "raster/seed.h"
#include "tests/unit/support/support.h"

#include <string.h>

static const rs_color PAPER = {255, 255, 255, 255};
static const rs_color WALL = {0, 0, 0, 255};
static const rs_color STAIN = {0, 0, 255, 255};
static const rs_color INK = {255, 0, 0, 255};

static rs_canvas *blank(int64_t width, int64_t height) {
    rs_canvas *canvas = rs_canvas_new(ctx, width, height, PAPER, RS_ORIGIN_BOTTOM_LEFT);
    REQUIRE_OK(canvas);
    return canvas;
}

static void set(rs_canvas *canvas, int64_t x, int64_t y, rs_color color) {
    REQUIRE_OK(rs_canvas_set_box(canvas, (rs_box){x, y, x, y}, color));
}

static rs_seed_fill random_fill(int64_t width, int64_t height) {
    rs_canvas *canvas = blank(width, height);
    for (int64_t n = width * height * random_between(0, 7) / 10; n > 0; n--) {
        int64_t x = random_between(0, width - 1);
        set(canvas, x, random_between(0, height - 1), n % 4 ? WALL : STAIN);
    }
    rs_seed_fill fill = {canvas, {random_between(0, width - 1), height / 2}, .boundary = WALL};
    fill.bounded = random_between(0, 1);
    fill.connectivity = (rs_connectivity)random_between(0, 1);
    for (; fill.order.count < 8; fill.order.count++) {
        fill.order.moves[fill.order.count] = random_pixel(1);
    }
    return fill;
}

/* The textbook's fill, which paints as it goes.
 * NOLINTNEXTLINE(misc-no-recursion): it is the reference, on small grids. */
static void recurse(const rs_seed_fill *fill, rs_canvas *canvas, rs_pixel at,
                    rs_pixel_list *order) {
    rs_box box = rs_canvas_box(canvas);
    if (!rs_box_holds(&box, at.x, at.y)) {
        return;
    }
    rs_color here = rs_canvas_get(canvas, at.x, at.y);
    if (fill->bounded
            ? rs_color_equal(here, WALL) || rs_color_equal(here, INK)
            : !rs_color_equal(here, rs_canvas_get(fill->canvas, fill->seed.x, fill->seed.y))) {
        return;
    }
    set(canvas, at.x, at.y, INK);
    REQUIRE_OK(RS_PUSH(ctx, order, at));
    rs_neighbors next = rs_seed_neighbors(fill);
    for (size_t i = 0; i < next.count; i++) {
        recurse(fill, canvas, (rs_pixel){at.x + next.moves[i].x, at.y + next.moves[i].y}, order);
    }
}

static rs_pixel_list run(const rs_seed_fill *fill, bool by_spans, const rs_box *bounds) {
    rs_pixel_list pixels = {.ctx = ctx};
    rs_sink sink = rs_pixel_list_sink(&pixels);
    sink.bounds = bounds;
    REQUIRE_OK((by_spans ? rs_seed_fill_spans : rs_seed_fill_pixels)(ctx, fill, &sink, NULL));
    return pixels;
}

START_TEST(every_fill_reaches_what_recursion_does_and_the_recursive_one_in_its_order) {
    for (int round = 0; round < 200; round++) {
        rs_seed_fill fill = random_fill(random_between(1, round % 4 ? 12 : 140), 7);
        rs_canvas *painted = rs_canvas_copy(fill.canvas);
        rs_box box = rs_canvas_box(painted);
        rs_pixel_list order = {0};
        recurse(&fill, painted, fill.seed, &order);
        for (int way = 0; way < 5; way++) {
            fill.visit = (rs_visit)(way % 3);
            rs_pixel_list got = run(&fill, way == 3, way == 4 ? &box : NULL);
            REQUIRE(got.count == order.count, "round %d, way %d: %zu pixels", round, way,
                    got.count);
            rs_canvas *left = rs_canvas_copy(painted);
            for (size_t i = 0; i < got.count; i++) {
                rs_pixel at = got.items[i];
                REQUIRE(rs_color_equal(rs_canvas_get(left, at.x, at.y), INK) &&
                            (way > 0 || !memcmp(&at, &order.items[i], sizeof at)),
                        "round %d, way %d, pixel %zu", round, way, i);
                set(left, at.x, at.y, PAPER);
            }
        }
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(painting_while_filling_changes_nothing_and_blends_once) {
    const rs_color colors[] = {INK, PAPER, STAIN, WALL, {255, 0, 0, 128}, {0, 0, 0, 1}};
    for (size_t round = 0; round < 240; round++) {
        rs_seed_fill fill = random_fill(random_between(1, 140), 6);
        rs_color color = colors[round % RS_COUNT(colors)];
        rs_canvas *expected = rs_canvas_copy(fill.canvas);
        rs_pixel_list pixels = run(&fill, false, NULL);
        for (size_t i = 0; i < pixels.count; i++) {
            rs_pixel at = pixels.items[i];
            set(expected, at.x, at.y,
                rs_color_over(color, 255, rs_canvas_get(expected, at.x, at.y)));
        }
        rs_painter painter = rs_painter_make(ctx, rs_canvas_copy(fill.canvas));
        /* Some canvases have widened already, and some do in mid-fill. */
        for (size_t extra = 0; round % 5 == 0 && extra < 252 + round % 4; extra++) {
            rs_color unused = {1, 1, (uint8_t)extra, 255};
            REQUIRE_OK(rs_canvas_surface(painter.canvas, unused, &(rs_surface){0}));
        }
        REQUIRE_OK(
            rs_paint_seed_fill(&painter, &fill, rs_point_at(fill.seed.x, fill.seed.y), color));
        for (int64_t i = 0; i < 6 * (painter.bounds.xmax + 1); i++) {
            REQUIRE(rs_color_equal(rs_canvas_get(painter.canvas, i / 6, i % 6),
                                   rs_canvas_get(expected, i / 6, i % 6)),
                    "round %zu", round);
        }
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

/* Upright walls of any length, with holes, make lanes that start, join and end anywhere. */
START_TEST(lanes_are_filled_as_recursion_fills_them) {
    enum { WIDTH = 140, HEIGHT = 12 };
    for (int round = 0; round < 300; round++) {
        rs_seed_fill fill = {blank(WIDTH, HEIGHT), {random_between(0, WIDTH - 1), 0}};
        fill.connectivity = (rs_connectivity)(round % 2);
        rs_painter painter = rs_painter_make(ctx, rs_canvas_copy(fill.canvas));
        for (int64_t x = random_between(0, 3); x < WIDTH; x += random_between(1, 2 + round % 18)) {
            rs_box wall = {x, random_between(0, 30) ? random_between(1, 2) : 0, x, HEIGHT - 1};
            wall.ymax -= random_between(0, 1);
            REQUIRE_OK(rs_canvas_set_box(painter.canvas, wall, WALL));
            set(painter.canvas, x, random_between(1, HEIGHT - 1), x % 3 ? WALL : PAPER);
            set(painter.canvas, rs_most(x - 1, 0), random_between(1, 5), x % 5 ? PAPER : WALL);
        }
        fill.canvas = rs_canvas_copy(painter.canvas);
        rs_canvas *expected = rs_canvas_copy(painter.canvas);
        recurse(&fill, expected, fill.seed, &(rs_pixel_list){0});
        REQUIRE_OK(rs_paint_seed_fill(&painter, &fill, rs_point_at(fill.seed.x, 0), INK));
        for (int64_t i = 0; i < (int64_t)WIDTH * HEIGHT; i++) {
            REQUIRE(rs_color_equal(rs_canvas_get(painter.canvas, i / HEIGHT, i % HEIGHT),
                                   rs_canvas_get(expected, i / HEIGHT, i % HEIGHT)),
                    "round %d", round);
        }
        rs_context_begin(ctx, NULL);
    }
}
END_TEST

START_TEST(a_fill_does_not_wrap_round_the_canvas) {
    rs_canvas *canvas = blank(3, 3);
    rs_box box = rs_canvas_box(canvas);
    REQUIRE_OK(rs_canvas_set_box(canvas, (rs_box){1, 0, 1, 2}, WALL));
    rs_seed_fill fill = {canvas, {0, 1}, .connectivity = RS_CONNECTIVITY_8};
    ck_assert_uint_eq(run(&fill, false, NULL).count, 3);
    ck_assert_uint_eq(run(&fill, true, NULL).count, 3);
    ck_assert_uint_eq(run(&fill, true, &box).count, 3);
    fill.seed.x = -1;
    ck_assert_uint_eq(run(&fill, true, &box).count, 0);
}
END_TEST

START_TEST(deep_recursion_needs_no_stack) {
    rs_seed_fill fill = {blank(500000, 1)};
    ck_assert_uint_eq(run(&fill, false, NULL).count, 500000);
}
END_TEST

/* Rows of pegs keep a stack of seeds growing: every gap between two is pushed. */
START_TEST(a_large_fill_needs_less_memory_than_its_canvas) {
    enum { SIDE = 4096 };
    for (int pegs = 0; pegs < 2; pegs++) {
        rs_context_begin(ctx, &(rs_budget){.memory = (size_t)SIDE * SIDE * 3 / 2});
        rs_painter painter = rs_painter_make(ctx, blank(SIDE, SIDE));
        rs_surface wall;
        REQUIRE_OK(rs_canvas_surface(painter.canvas, WALL, &wall));
        for (int64_t i = 0; pegs && i < SIDE * SIDE / 4; i++) {
            rs_surface_store(&wall, i % (SIDE / 2) * 2, i / (SIDE / 2) * 2 + 1);
        }
        rs_color color = {255, 0, 0, pegs ? 255 : 128};
        REQUIRE_OK(rs_paint_seed_fill(&painter, &(rs_seed_fill){0}, rs_point_at(0, 0), color));
        ck_assert(rs_color_equal(rs_canvas_get(painter.canvas, SIDE - 1, SIDE - 1),
                                 rs_color_over(color, 255, PAPER)));
    }
}
END_TEST

TEST_MAIN(every_fill_reaches_what_recursion_does_and_the_recursive_one_in_its_order,
          painting_while_filling_changes_nothing_and_blends_once,
          lanes_are_filled_as_recursion_fills_them, a_fill_does_not_wrap_round_the_canvas,
          deep_recursion_needs_no_stack, a_large_fill_needs_less_memory_than_its_canvas)
