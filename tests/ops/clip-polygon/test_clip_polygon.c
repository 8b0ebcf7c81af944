#include "raster/clip.h"
#include "raster/inside.h"
#include "tests/unit/support/support.h"

#include <math.h>

static rs_num twice_the_area(const rs_points *outline) {
    rs_num sum = rs_int(0);
    for (size_t i = 0; i < outline->count; i++) {
        rs_point next = outline->items[(i + 1) % outline->count];
        sum = rs_add(sum, rs_cross(outline->items[i], next).z);
    }
    return sum;
}

static rs_num twice_the_total(const rs_pieces *pieces) {
    rs_num sum = rs_int(0);
    for (size_t i = 0; i < pieces->count; i++) {
        sum = rs_add(sum, twice_the_area(&pieces->items[i]));
    }
    return sum;
}

static bool is_simple(const rs_points *points) {
    rs_polygon_class kind;
    REQUIRE_OK(rs_polygon_classify(ctx, points, &kind));
    return kind != RS_POLYGON_COMPLEX && rs_sign(twice_the_area(points)) != 0;
}

/* Grows a triangle one vertex at a time, on a grid so small that much lies on the border. */
static rs_points random_simple_polygon(void) {
    enum { MOST = 12 };
    rs_points polygon = {rs_alloc(ctx, MOST, sizeof(rs_point)), 3, MOST, false};
    do {
        for (size_t i = 0; i < 3; i++) {
            polygon.items[i] = random_point(4, 1);
        }
    } while (!is_simple(&polygon));
    for (int tries = 0; tries < 20 && polygon.count < MOST; tries++) {
        polygon.items[polygon.count++] = random_point(4, 1);
        polygon.count -= !is_simple(&polygon);
    }
    return polygon;
}

static rs_window random_window(void) {
    rs_point corners[4];
    rs_window window;
    size_t count = (size_t)random_between(2, 4);
    do {
        rs_clear_error(ctx);
        for (size_t i = 0; i < count; i++) {
            corners[i] = random_point(3, 1);
        }
    } while (!rs_window_make(ctx, corners, count, &window));
    return window;
}

START_TEST(the_clippers_give_the_same_area) {
    int split = 0;
    for (int i = 0; i < 500; i++) {
        rs_context_begin(ctx, &(rs_budget){0});
        rs_polygon_clip polygon = {.points = random_simple_polygon()};
        for (int k = 0; k < 8; k++) {
            polygon.window = random_window();
            polygon.rules.edge_order = (int)random_between(0, RS_EDGE_ORDERS - 1);
            polygon.rules.first_edge = (rs_first_edge)random_between(0, 1);
            rs_pieces joined;
            rs_pieces apart;
            REQUIRE_OK(rs_clip_sutherland_hodgman(ctx, &polygon, &joined, NULL));
            REQUIRE_OK(rs_clip_weiler_atherton(ctx, &polygon, &apart, NULL));
            REQUIRE(rs_equal(twice_the_total(&joined), twice_the_total(&apart)), "areas, case %d",
                    i);
            REQUIRE(joined.count == (apart.count > 0), "emptiness, case %d", i);
            for (size_t j = 0; j < apart.count; j++) {
                REQUIRE(is_simple(&apart.items[j]), "a piece touches itself, case %d", i);
            }
            split += apart.count > 1;
        }
    }
    ck_assert_int_gt(split, 100);
}
END_TEST

/* Irrational coordinates that are on the border but for rounding. */
START_TEST(a_turned_problem_keeps_its_area) {
    int overlapping = 0;
    for (int i = 0; i < 600; i++) {
        rs_context_begin(ctx, &(rs_budget){0});
        rs_polygon_clip polygon = {.points = random_simple_polygon()};
        polygon.window = random_window();
        rs_pieces pieces;
        REQUIRE_OK(rs_clip_sutherland_hodgman(ctx, &polygon, &pieces, NULL));
        double area = rs_double(twice_the_total(&pieces));
        if (rs_sign(twice_the_area(&polygon.window.corners)) == 0) {
            continue;
        }
        rs_num angle = rs_int(random_between(1, 89));
        rs_points *lists[] = {&polygon.points, &polygon.window.corners};
        for (size_t k = 0; k < RS_COUNT(lists); k++) {
            for (rs_point *at = lists[k]->items; at < lists[k]->items + lists[k]->count; at++) {
                *at = rs_point_add(rs_point_scale(*at, rs_cos(angle)),
                                   rs_point_scale((rs_point){rs_neg(at->y), at->x}, rs_sin(angle)));
            }
        }
        REQUIRE_OK(rs_window_make(ctx, lists[1]->items, lists[1]->count, &polygon.window));
        REQUIRE_OK(rs_clip_sutherland_hodgman(ctx, &polygon, &pieces, NULL));
        REQUIRE(fabs(rs_double(twice_the_total(&pieces)) - area) < 1e-9, "joined, case %d", i);
        REQUIRE_OK(rs_clip_weiler_atherton(ctx, &polygon, &pieces, NULL));
        REQUIRE(fabs(rs_double(twice_the_total(&pieces)) - area) < 1e-9, "apart, case %d", i);
        overlapping += area != 0;
    }
    ck_assert_int_gt(overlapping, 100);
}
END_TEST

/* A saw whose teeth are 2 wide and 4 high; the window keeps the top half of each. */
START_TEST(a_long_polygon_costs_linear_work) {
    const int64_t teeth = 20000;
    rs_context_begin(ctx, &(rs_budget){.work = (uint64_t)teeth * 2500});
    rs_polygon_clip saw = {0};
    for (int64_t x = 0; x <= 2 * teeth; x++) {
        REQUIRE_OK(RS_PUSH(ctx, &saw.points, rs_point_at(x, x % 2 * 4)));
    }
    REQUIRE_OK(RS_PUSH(ctx, &saw.points, rs_point_at(teeth, -1)));
    REQUIRE_OK(rs_window_make(ctx, (const rs_point[]){rs_point_at(0, 2), rs_point_at(2 * teeth, 9)},
                              2, &saw.window));
    rs_pieces pieces;
    REQUIRE_OK(rs_clip_sutherland_hodgman(ctx, &saw, &pieces, NULL));
    ck_assert(rs_equal(twice_the_total(&pieces), rs_int(-2 * teeth)));
    REQUIRE_OK(rs_clip_weiler_atherton(ctx, &saw, &pieces, NULL));
    ck_assert(rs_equal(twice_the_total(&pieces), rs_int(-2 * teeth)));
    ck_assert_int_eq((int64_t)pieces.count, teeth);
}
END_TEST

TEST_MAIN(the_clippers_give_the_same_area, a_turned_problem_keeps_its_area,
          a_long_polygon_costs_linear_work)
