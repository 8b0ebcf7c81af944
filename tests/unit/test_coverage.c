/* Coverage is that of the region which the fill rule defines, and a stroke is what its pen sweeps.
 */
#include "raster/paint.h"
#include "support/support.h"

#include <math.h>
#include <stdlib.h>

enum { SIDE = 24, LINES = 256, CORNERS_MAX = 1500 };

static const rs_color BLACK = {0, 0, 0, 255};
static const double DEGREE = 0.017453292519943295769;

static rs_painter fresh(void) {
    rs_context_begin(ctx, NULL);
    return rs_painter_make(
        ctx,
        rs_canvas_new_vector(ctx, SIDE, SIDE, (rs_color){255, 255, 255, 255}, RS_ORIGIN_TOP_LEFT));
}

static double ink_at(const rs_painter *painter, int x, int y) {
    return 1 - rs_canvas_get(painter->canvas, x, y).r / 255.0;
}

/* On a lattice that reaches past the canvas. A coarse one makes edges meet, and run along each
 * other. */
static rs_path random_polygon(rs_xy *corners, size_t count, int64_t per_pixel) {
    rs_path path = {.ctx = ctx};
    for (size_t i = 0; i < count; i++) {
        rs_xy at = {
            (double)random_between(-6 * per_pixel, (SIDE + 6) * per_pixel) / (double)per_pixel,
            (double)random_between(-2 * per_pixel, (SIDE + 2) * per_pixel) / (double)per_pixel};
        int64_t kind = i < 3 ? 0 : random_between(0, 7);
        at.y = kind == 1 ? corners[i - 1].y : at.y;
        corners[i] = kind == 2 ? corners[random_between(0, (int64_t)i - 1)] : at;
        REQUIRE_OK(rs_path_line(&path, corners[i]));
    }
    return path;
}

static int by_x(const void *a, const void *b) {
    return (((const rs_xy *)a)->x > ((const rs_xy *)b)->x) -
           (((const rs_xy *)a)->x < ((const rs_xy *)b)->x);
}

/* Adds the lengths that are inside along one level line. A crossing's y is its direction. */
static void measure_line(const rs_xy *corners, size_t count, rs_fill_rule rule, double y,
                         double covered[SIDE]) {
    rs_xy crossings[CORNERS_MAX];
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        rs_xy a = corners[i];
        rs_xy b = corners[(i + 1) % count];
        if ((a.y < y) != (b.y < y)) {
            crossings[found++] =
                (rs_xy){a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x), a.y < y ? 1 : -1};
        }
    }
    qsort(crossings, found, sizeof crossings[0], by_x);
    int winding = 0;
    for (size_t i = 0; i + 1 < found; i++) {
        winding += (int)crossings[i].y;
        for (int x = (int)fmax(0, crossings[i].x);
             (rule == RS_FILL_NONZERO ? winding : winding % 2) && x < SIDE &&
             x < crossings[i + 1].x;
             x++) {
            covered[x] += (fmin(crossings[i + 1].x, x + 1) - fmax(crossings[i].x, x)) / LINES;
        }
    }
}

static double worst_pixel(size_t count, int64_t per_pixel, rs_fill_rule rule) {
    rs_xy corners[CORNERS_MAX];
    rs_painter painter = fresh();
    rs_path path = random_polygon(corners, count, per_pixel);
    REQUIRE_OK(rs_paint_fill(&painter, &path, rule, BLACK));
    double worst = 0;
    for (int y = 0; y < SIDE; y++) {
        double covered[SIDE] = {0};
        for (int line = 0; line < LINES; line++) {
            measure_line(corners, count, rule, y + (line + 0.5) / LINES, covered);
        }
        for (int x = 0; x < SIDE; x++) {
            worst = fmax(worst, fabs(ink_at(&painter, x, y) - covered[x]));
        }
    }
    return worst;
}

START_TEST(an_outline_that_meets_itself_covers_its_region_exactly) {
    for (int round = 0; round < 240; round++) {
        double worst = worst_pixel((size_t)random_between(4, 24), (int64_t)1 << round % 3 * 2,
                                   (rs_fill_rule)(round % 2));
        REQUIRE(worst < 0.005, "round %d is off by %g", round, worst);
    }
}
END_TEST

/* Under even-odd, 256 samples of a pixel that is half covered at random stray by about 1/32. */
START_TEST(a_thick_tangle_is_covered_nearly_so) {
    for (int round = 0; round < 6; round++) {
        double worst = worst_pixel((size_t)round / 2 * 700 + 100, 16, (rs_fill_rule)(round % 2));
        REQUIRE(worst < 0.14, "round %d is off by %g", round, worst);
    }
}
END_TEST

START_TEST(going_back_along_a_stroke_adds_nothing) {
    for (int round = 0; round < 100; round++) {
        rs_xy corners[5];
        rs_painter once = fresh();
        once.style = (rs_style){BLACK, .stroke_width = (double)random_between(1, 12) / 4,
                                .cap = RS_CAP_BUTT, .join = RS_JOIN_BEVEL, .antialias = true};
        rs_painter twice = once;
        twice.canvas = rs_canvas_copy(once.canvas);
        rs_path path = random_polygon(corners, RS_COUNT(corners), 8);
        REQUIRE_OK(rs_paint_stroke(&once, &path));
        for (size_t i = RS_COUNT(corners); i-- > 0;) {
            REQUIRE_OK(rs_path_line(&path, corners[i]));
        }
        REQUIRE_OK(rs_paint_stroke(&twice, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            REQUIRE(fabs(ink_at(&once, at.rem, at.quot) - ink_at(&twice, at.rem, at.quot)) < 0.005,
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

static double distance_to_piece(rs_xy a, rs_xy b, double x, double y) {
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double t = fmax(0, fmin(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy + 1e-30)));
    return hypot(a.x + t * dx - x, a.y + t * dy - y);
}

/* Short pieces under a wide pen are where the inside of a corner may not be cut short. */
START_TEST(a_round_pen_covers_what_lies_within_its_radius) {
    for (int round = 0; round < 1500; round++) {
        rs_xy corners[7];
        size_t count = (size_t)random_between(3, 6);
        int64_t reach = random_between(4, 40);
        rs_painter painter = fresh();
        painter.style = (rs_style){BLACK, .stroke_width = (double)random_between(2, 12),
                                   .cap = RS_CAP_ROUND, .join = RS_JOIN_ROUND};
        rs_path path = {.ctx = ctx};
        for (size_t i = 0; i < count; i++) {
            rs_pixel at = random_pixel(reach);
            corners[i] = (rs_xy){12 + (double)at.x / 4, 12 + (double)at.y / 4};
            REQUIRE_OK(rs_path_line(&path, corners[i]));
        }
        corners[count] = corners[round % 2 ? 0 : count - 1];
        REQUIRE_OK((round % 2 == 0 || rs_path_close(&path)) && rs_paint_stroke(&painter, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            double gap = INFINITY;
            for (size_t k = 0; k < count; k++) {
                gap = fmin(gap, distance_to_piece(corners[k], corners[k + 1], at.rem + 0.5,
                                                  at.quot + 0.5) -
                                    painter.style.stroke_width / 2);
            }
            REQUIRE(fabs(gap) < 0.11 || ink_at(&painter, at.rem, at.quot) == (gap < 0),
                    "round %d at (%d, %d)", round, at.rem, at.quot);
        }
    }
}
END_TEST

typedef struct sector {
    rs_xy center;
    double radius, width, start, sweep;
} sector;

/* The pen lies along a radius, and may reach through the centre. */
static bool swept(const sector *arc, double x, double y) {
    double away = hypot(x - arc->center.x, y - arc->center.y);
    double turn = atan2(y - arc->center.y, x - arc->center.x) / DEGREE - arc->start + 720;
    return (fmod(turn, 360) <= arc->sweep && fabs(away - arc->radius) <= arc->width / 2) ||
           (fmod(turn + 180, 360) <= arc->sweep && away + arc->radius <= arc->width / 2);
}

static double share_swept(const sector *arc, int x, int y) {
    enum { ACROSS = 16 };
    double share = 0;
    for (int i = 0; i < ACROSS * ACROSS; i++) {
        div_t at = div(i, ACROSS);
        share += swept(arc, x + (at.rem + 0.5) / ACROSS, y + (at.quot + 0.5) / ACROSS);
    }
    return share / (ACROSS * ACROSS);
}

/* Drawn as an arc, or as the one dash of a whole circle. */
START_TEST(an_arc_is_what_its_pen_sweeps_along_the_radii) {
    for (int round = 0; round < 60; round++) {
        sector arc = {{11.3, 12.6},
                      (double)random_between(1, 40) / 4,
                      (double)random_between(1, 20),
                      (double)random_between(0, 359),
                      round % 5 ? (double)random_between(1, 359) : 360};
        bool dashed = round % 2;
        rs_painter painter = fresh();
        painter.style.stroke_width = arc.width;
        painter.style.dashes = (const double[]){arc.radius * arc.sweep * DEGREE, 100};
        painter.style.dash_count = dashed ? 2 : 0;
        rs_path path = {.ctx = ctx};
        REQUIRE_OK(rs_path_arc(&path, arc.center, arc.radius, arc.radius, arc.start,
                               dashed ? 360 : arc.sweep) &&
                   rs_paint_stroke(&painter, &path));
        for (int i = 0; i < SIDE * SIDE; i++) {
            div_t at = div(i, SIDE);
            double gap = ink_at(&painter, at.rem, at.quot) - share_swept(&arc, at.rem, at.quot);
            REQUIRE(fabs(gap) < 0.12, "round %d is off by %g at (%d, %d)", round, gap, at.rem,
                    at.quot);
        }
    }
}
END_TEST

START_TEST(what_lies_beside_the_canvas_costs_only_its_points) {
    enum { POINTS = 2000 };
    for (int side = -1; side <= 1; side += 2) {
        rs_painter painter = fresh();
        rs_path path = {.ctx = ctx};
        for (int i = 0; i < POINTS; i++) {
            REQUIRE_OK(rs_path_line(&path, (rs_xy){side * (100 + i * 7 % 50), i % 2 * SIDE}));
        }
        uint64_t before = rs_work_done(ctx);
        painter.style.fill = BLACK;
        REQUIRE_OK(rs_paint_path(&painter, &path));
        ck_assert_uint_lt(rs_work_done(ctx) - before, (uint64_t)POINTS * 12);
    }
}
END_TEST

TEST_MAIN(an_outline_that_meets_itself_covers_its_region_exactly,
          a_thick_tangle_is_covered_nearly_so, going_back_along_a_stroke_adds_nothing,
          a_round_pen_covers_what_lies_within_its_radius,
          an_arc_is_what_its_pen_sweeps_along_the_radii,
          what_lies_beside_the_canvas_costs_only_its_points)
