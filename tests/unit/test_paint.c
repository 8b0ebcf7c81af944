#include "raster/paint.h"
#include "raster/png.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SIDE = 48 };

static const rs_color WHITE = {255, 255, 255, 255};
static const rs_color BLACK = {0, 0, 0, 255};

static rs_painter fresh(void) {
    return rs_painter_make(ctx, rs_canvas_new(ctx, SIDE, SIDE, WHITE, RS_ORIGIN_BOTTOM_LEFT));
}

static double ink_at(const rs_painter *painter, int64_t x, int64_t y) {
    return 1 - rs_canvas_get(painter->canvas, x, y).r / 255.0;
}

static double ink(const rs_painter *painter) {
    double sum = 0;
    for (int i = 0; i < SIDE * SIDE; i++) {
        sum += ink_at(painter, i % SIDE, i / SIDE);
    }
    return sum;
}

static rs_path path_through(const rs_xy *points, size_t count) {
    rs_path path = {.ctx = ctx};
    for (size_t i = 0; i < count; i++) {
        REQUIRE_OK(rs_path_line(&path, points[i]));
    }
    return path;
}

static double distance_to_segment(rs_xy p, rs_xy a, rs_xy b) {
    double square = pow(b.x - a.x, 2) + pow(b.y - a.y, 2);
    double t =
        square > 0
            ? fmax(0, fmin(1, ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / square))
            : 0;
    return hypot(a.x + t * (b.x - a.x) - p.x, a.y + t * (b.y - a.y) - p.y);
}

static rs_xy random_place(int64_t finest) {
    rs_xy at = rs_point_xy(random_point(32, finest));
    return (rs_xy){at.x + SIDE / 2.0, at.y + SIDE / 2.0};
}

START_TEST(a_round_stroke_is_all_that_lies_near_the_path) {
    for (int round = 0; round < 150; round++) {
        rs_xy points[4];
        for (size_t i = 0; i < 4; i++) {
            points[i] = random_place(2);
        }
        rs_painter painter = fresh();
        painter.style = (rs_style){BLACK, .stroke_width = (double)random_between(2, 14),
                                   .cap = RS_CAP_ROUND, .join = RS_JOIN_ROUND};
        rs_path path = path_through(points, 4);
        REQUIRE_OK(rs_paint_stroke(&painter, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            double gap = INFINITY;
            for (size_t k = 0; k < 3; k++) {
                gap = fmin(gap,
                           distance_to_segment((rs_xy){at.rem, at.quot}, points[k], points[k + 1]));
            }
            gap -= painter.style.stroke_width / 2;
            REQUIRE(fabs(gap) < 0.06 || ink_at(&painter, at.rem, at.quot) == (gap < 0),
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

/* An L of two arms 20 long and 8 wide covers 304 without its outer corner. */
START_TEST(joins_and_caps_have_their_areas) {
    const double quarter_disc = 16 * atan(1);
    const double corners[] = {16, quarter_disc, 8};
    const double ends[] = {0, 4 * quarter_disc, 64};
    for (int i = 0; i < 9; i++) {
        rs_painter painter = fresh();
        painter.style = (rs_style){BLACK, .stroke_width = 8, .join = (rs_join)(i % 3),
                                   .cap = (rs_cap)(i / 3), .antialias = true};
        rs_path path = path_through((const rs_xy[]){{10.5, 10.5}, {30.5, 10.5}, {30.5, 30.5}}, 3);
        REQUIRE_OK(rs_paint_stroke(&painter, &path));
        ck_assert_double_eq_tol(ink(&painter), 304 + corners[i % 3] + ends[i / 3], 1.2);
    }
}
END_TEST

/* Two arms, which run right and down from (20, 40). Their edges pass through pixels' centres. */
START_TEST(a_corner_is_the_same_however_long_its_arms) {
    for (int round = 0; round < 100; round++) {
        double far = (double)random_between(100, RS_COORDINATE_MAX);
        const rs_xy points[] = {{20, -far}, {20, 40}, {far, 40}};
        rs_painter painter = fresh();
        painter.style.stroke_width = 12;
        rs_path path = path_through(points, RS_COUNT(points));
        REQUIRE_OK(rs_paint_stroke(&painter, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            bool inside = at.rem >= 14 && at.quot < 46 && (at.rem < 26 || at.quot >= 34);
            REQUIRE(ink_at(&painter, at.rem, at.quot) == inside, "%.0f at (%d, %d)", far, at.rem,
                    at.quot);
        }
    }
}
END_TEST

static double side_of(rs_xy a, rs_xy b, rs_xy q) {
    return (b.x - a.x) * (q.y - a.y) - (b.y - a.y) * (q.x - a.x);
}

/* Cuts the pixel's square by each side of the triangle, and measures what is left. */
static double area_inside(const rs_xy t[3], double x, double y) {
    rs_xy left[8] = {
        {x - 0.5, y - 0.5}, {x + 0.5, y - 0.5}, {x + 0.5, y + 0.5}, {x - 0.5, y + 0.5}};
    size_t count = 4;
    double way = side_of(t[0], t[1], t[2]);
    for (size_t k = 0; k < 3; k++) {
        rs_xy whole[8];
        memcpy(whole, left, sizeof whole);
        size_t kept = 0;
        for (size_t i = 0; i < count; i++) {
            rs_xy a = whole[i];
            rs_xy b = whole[(i + 1) % count];
            double from = way * side_of(t[k], t[(k + 1) % 3], a);
            double to = way * side_of(t[k], t[(k + 1) % 3], b);
            if (from > 0) {
                left[kept++] = a;
            }
            if ((from > 0) != (to > 0)) {
                double share = from / (from - to);
                left[kept++] = (rs_xy){a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
            }
        }
        count = kept;
    }
    double area = 0;
    for (size_t i = 2; i < count; i++) {
        area += side_of(left[0], left[i - 1], left[i]) / 2;
    }
    return area;
}

START_TEST(antialiasing_gives_each_pixel_its_covered_area) {
    for (int round = 0; round < 100; round++) {
        rs_xy p[3];
        for (size_t i = 0; i < 3; i++) {
            p[i] = random_place(7);
        }
        rs_painter painter = fresh();
        painter.style.antialias = true;
        rs_path path = path_through(p, 3);
        REQUIRE_OK(rs_paint_fill(&painter, &path, RS_FILL_EVEN_ODD, BLACK));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            REQUIRE(fabs(ink_at(&painter, at.rem, at.quot) - area_inside(p, at.rem, at.quot)) <
                        0.002,
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

START_TEST(dashes_follow_their_pattern_from_far_off_the_canvas) {
    for (int width = 1; width <= 3; width += 2) {
        rs_context_begin(ctx, &(rs_budget){.work = 5000});
        rs_painter painter = fresh();
        painter.style = (rs_style){BLACK, .stroke_width = width, .dashes = (const double[]){3, 2},
                                   .dash_count = 2};
        rs_path path = path_through((const rs_xy[]){{-1e6, 9}, {1e6, 9}}, 2);
        REQUIRE_OK(rs_paint_stroke(&painter, &path));
        for (int x = 0; x < SIDE; x++) {
            REQUIRE(ink_at(&painter, x, 9) == (x % 5 < 3), "width %d at %d", width, x);
        }
    }
}
END_TEST

START_TEST(a_thin_closed_curve_has_no_gap_and_no_clump) {
    for (int round = 0; round < 100; round++) {
        rs_painter painter = fresh();
        rs_matrix shear = rs_matrix_identity(3);
        shear.at[0][1] = rs_fraction(random_between(-5, 5), 10);
        shear.at[0][2] = shear.at[1][2] = rs_int(SIDE / 2);
        rs_path path = {.ctx = ctx};
        REQUIRE_OK(rs_painter_transform(&painter, &shear) &&
                   rs_path_arc(&path, (rs_xy){0}, (double)random_between(9, 17),
                               (double)random_between(9, 17), 0, 360) &&
                   rs_paint_stroke(&painter, &path));
        int crowded = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            double around = -1;
            for (int k = 0; k < 9 && ink_at(&painter, i % SIDE, i / SIDE) > 0; k++) {
                around += ink_at(&painter, i % SIDE + k % 3 - 1, i / SIDE + k / 3 - 1);
            }
            REQUIRE(around == -1 || around >= 2, "round %d has a loose end", round);
            crowded += around > 2;
        }
        REQUIRE(ink(&painter) > 45 && crowded <= 2,
                "round %d: only the starting point may be a corner", round);
    }
}
END_TEST

START_TEST(a_vast_circle_costs_only_what_is_visible) {
    rs_context_begin(ctx, &(rs_budget){.work = 20000});
    rs_painter painter = fresh();
    painter.style = (rs_style){BLACK, .fill = BLACK, .stroke_width = 5};
    rs_path path = {.ctx = ctx};
    REQUIRE_OK(rs_path_arc(&path, (rs_xy){20, 10 - 1e9}, 1e9, 1e9, 10, 360) &&
               rs_paint_path(&painter, &path));
    ck_assert_double_eq(ink(&painter), 13 * SIDE);
}
END_TEST

START_TEST(a_wide_circle_is_the_ring_round_it) {
    for (int round = 0; round < 60; round++) {
        rs_painter painter = fresh();
        painter.style.stroke_width = (double)random_between(2, 30);
        rs_xy center = random_place(3);
        double radius = (double)random_between(1, 40);
        rs_path path = {.ctx = ctx};
        REQUIRE_OK(rs_path_arc(&path, center, radius, radius, 0, 360) && rs_path_close(&path));
        painter.style.join = RS_JOIN_ROUND;
        REQUIRE_OK(rs_paint_stroke(&painter, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            double gap = fabs(hypot(at.rem - center.x, at.quot - center.y) - radius) -
                         painter.style.stroke_width / 2;
            REQUIRE(fabs(gap) < 0.11 || ink_at(&painter, at.rem, at.quot) == (gap < 0),
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

START_TEST(blending_is_source_over_before_and_after_the_palette_fills) {
    rs_canvas *canvas = rs_canvas_new(ctx, 600, 1, (rs_color){0}, RS_ORIGIN_TOP_LEFT);
    for (int x = 0; x < 600; x++) {
        rs_color low = {(uint8_t)x, 0, 90, (uint8_t)(x % 2 ? 255 : random_between(1, 255))};
        rs_color high = {200, (uint8_t)(x / 3), 0, (uint8_t)random_between(0, 255)};
        REQUIRE_OK(rs_canvas_blend(canvas, (rs_span){0, x, x}, low, 255) &&
                   rs_canvas_blend(canvas, (rs_span){0, x, x}, high, 255));
        double through = low.a * (1 - high.a / 255.0);
        rs_color got = rs_canvas_get(canvas, x, 0);
        REQUIRE(fabs(got.a - (high.a + through)) <= 0.5 &&
                    fabs(got.r - (high.r * high.a + low.r * through) / (high.a + through)) <= 0.501,
                "at %d", x);
    }
}
END_TEST

START_TEST(a_png_reads_back_and_a_cut_or_large_one_is_refused) {
    rs_painter painter = fresh();
    REQUIRE_OK(rs_canvas_set_box(painter.canvas, (rs_box){3, 5, 20, 7}, (rs_color){9, 8, 7, 6}));
    rs_buffer file = {0};
    REQUIRE_OK(rs_png_write(ctx, painter.canvas, RS_PNG_FAST, &file));
    rs_canvas *read = rs_png_read(ctx, file.bytes, file.size, SIDE, 9999, RS_ORIGIN_BOTTOM_LEFT);
    for (int i = 0; i < SIDE * SIDE; i++) {
        REQUIRE(rs_color_equal(rs_canvas_get(read, i % SIDE, i / SIDE),
                               rs_canvas_get(painter.canvas, i % SIDE, i / SIDE)),
                "at %d", i);
    }
    ck_assert(!rs_png_read(ctx, file.bytes, file.size - 30, SIDE, 9999, RS_ORIGIN_TOP_LEFT));
    ck_assert(strstr(rs_context_error(ctx)->message, "ends too soon"));
    rs_clear_error(ctx);
    ck_assert(!rs_png_read(ctx, file.bytes, file.size, SIDE - 1, 9999, RS_ORIGIN_TOP_LEFT));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_OUTPUT_LIMIT);
}
END_TEST

TEST_MAIN(a_wide_circle_is_the_ring_round_it, a_round_stroke_is_all_that_lies_near_the_path,
          joins_and_caps_have_their_areas, a_corner_is_the_same_however_long_its_arms,
          antialiasing_gives_each_pixel_its_covered_area,
          dashes_follow_their_pattern_from_far_off_the_canvas,
          a_thin_closed_curve_has_no_gap_and_no_clump, a_vast_circle_costs_only_what_is_visible,
          blending_is_source_over_before_and_after_the_palette_fills,
          a_png_reads_back_and_a_cut_or_large_one_is_refused)
