/* Path data: its numbers, and the geometry of its arcs. */
#include "raster/path.h"
#include "tests/unit/support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double DEGREE = 0.017453292519943295769;

static rs_path parsed(const char *text) {
    rs_path path = {.ctx = ctx};
    REQUIRE_OK(rs_path_parse(&path, text, strlen(text), RS_COORDINATE_MAX));
    return path;
}

static double distance(rs_xy a, rs_xy b) {
    return hypot(a.x - b.x, a.y - b.y);
}

/* On the curve that follows the path's first move. */
static rs_xy curve_at(const rs_path *path, double t) {
    const rs_xy *p = path->points.items + 1;
    if (path->parts.items[1].verb == RS_PATH_BEZIER) {
        double s = 1 - t;
        const double w[] = {s * s * s, 3 * s * s * t, 3 * s * t * t, t * t * t};
        return (rs_xy){w[0] * p[0].x + w[1] * p[1].x + w[2] * p[2].x + w[3] * p[3].x,
                       w[0] * p[0].y + w[1] * p[1].y + w[2] * p[2].y + w[3] * p[3].y};
    }
    double x = p[1].x * cos((p[2].x + t * p[2].y) * DEGREE);
    double y = p[1].y * sin((p[2].x + t * p[2].y) * DEGREE);
    double turn = p[3].x * DEGREE;
    return (rs_xy){p[0].x + x * cos(turn) - y * sin(turn), p[0].y + x * sin(turn) + y * cos(turn)};
}

START_TEST(a_number_reads_as_the_c_library_reads_it) {
    for (int round = 0; round < 20000; round++) {
        const char *text = rs_format(ctx, "%d.%0*de%d", (int)random_between(-9999, 9999),
                                     (int)random_between(1, 9), (int)random_between(0, 99999),
                                     (int)random_between(-12, 4));
        rs_path path = parsed(rs_format(ctx, "M%s 0z", text));
        REQUIRE(path.points.items[0].x == strtod(text, NULL), "%s", text);
    }
}
END_TEST

/* Takes an arc from a known ellipse, and gives the parser only its ends. */
START_TEST(an_arc_is_found_again_from_its_ends) {
    static const double SWEEPS[] = {1e-4, 0.01, 4.5, 4.7, 45, 90, 179, 180, 181, 270, 359.9};
    for (size_t round = 0; round < 5000; round++) {
        double sweep = SWEEPS[round % RS_COUNT(SWEEPS)] * (round % 2 ? 1 : -1);
        rs_xy radii = {(double)random_between(1, 900) / 7, (double)random_between(1, 900) / 7};
        double turn = (double)random_between(-720, 720);
        rs_path known = {.ctx = ctx};
        REQUIRE_OK(rs_path_move(&known, (rs_xy){0}) &&
                   rs_path_turned_arc(&known, (rs_xy){3, -8}, radii, turn,
                                      (double)random_between(0, 359), sweep));
        rs_xy from = curve_at(&known, 0);
        rs_xy to = curve_at(&known, 1);
        const char *text =
            rs_format(ctx, "M%.17g %.17g A%.17g %.17g %g %d %d %.17g %.17g", from.x, from.y,
                      radii.x, radii.y, turn, fabs(sweep) > 180, sweep > 0, to.x, to.y);
        rs_path path = parsed(text);
        double size = fmax(radii.x, radii.y) * fmin(fabs(sweep) * DEGREE, 1);
        REQUIRE(distance(curve_at(&path, 0), from) < 1e-9 * size &&
                    distance(curve_at(&path, 1), to) < 1e-9 * size &&
                    distance(curve_at(&path, 0.5), curve_at(&known, 0.5)) < 1e-6 * size,
                "%s", text);
    }
}
END_TEST

START_TEST(an_arc_meets_its_ends_at_any_radius) {
    for (int exponent = -300; exponent <= 9; exponent++) {
        rs_path path =
            parsed(rs_format(ctx, "M1.1 2.3A1e%d 1e%d 33 0 1 7.7-4", exponent, exponent));
        ck_assert(distance(curve_at(&path, 0), (rs_xy){1.1, 2.3}) < 1e-11);
        ck_assert(distance(curve_at(&path, 1), (rs_xy){7.7, -4}) < 1e-11);
    }
}
END_TEST

START_TEST(only_a_subpath_with_a_segment_is_kept) {
    static const struct {
        const char *text, *verbs;
    } CASES[] = {
        {"", ""},
        {"M1 1", ""},
        {"M1 1M2 2L3 3M4 4", "ML"},
        {"M1 1Z", "MZ"},
        {"M1 1L1 1", "ML"},
        {"M1 1L2 2ZZ", "MLZ"},
        {"M1 1L2 2ZL3 1", "MLZML"},
        {"M1 1A5 5 0 1 1 1 1", ""},
        {"M0 0L1 0M1 1A5 5 0 1 1 1 1L2 2", "MLML"},
        {"M.1 0h.2A5 5 0 1 1 .3 0", "ML"},
    };
    for (size_t i = 0; i < RS_COUNT(CASES); i++) {
        rs_path path = parsed(CASES[i].text);
        char verbs[8] = {0};
        for (size_t k = 0; k < path.parts.count; k++) {
            verbs[k] = "MLBAZ"[path.parts.items[k].verb];
        }
        ck_assert_str_eq(verbs, CASES[i].verbs);
    }
}
END_TEST

TEST_MAIN(a_number_reads_as_the_c_library_reads_it, an_arc_is_found_again_from_its_ends,
          an_arc_meets_its_ends_at_any_radius, only_a_subpath_with_a_segment_is_kept)
