#include "raster/bezier.h"
#include "tests/unit/support/support.h"

static const rs_bezier_method METHODS[] = {
    rs_bezier_de_casteljau, rs_bezier_bernstein,          rs_bezier_subdivision,
    rs_bezier_matrix,       rs_bezier_forward_difference,
};
enum { METHODS_OF_ANY_DEGREE = 3 };

static rs_points random_controls(size_t degree, int64_t finest) {
    rs_points controls = {.spatial = true};
    for (size_t i = 0; i <= degree; i++) {
        rs_point point = random_point(100, finest);
        point.z = rs_int(random_between(-100, 100));
        REQUIRE_OK(RS_PUSH(ctx, &controls, point));
    }
    return controls;
}

static rs_numbers samples(int64_t count) {
    rs_numbers t;
    REQUIRE_OK(rs_curve_samples(ctx, (rs_domain){rs_int(0), rs_int(1)}, count, &t));
    return t;
}

static void require_agreement(const rs_points *controls, const rs_numbers *t, size_t methods,
                              double tolerance) {
    rs_points first;
    REQUIRE_OK(METHODS[0](ctx, controls, t, &first, NULL));
    for (size_t m = 1; m < methods; m++) {
        rs_points other;
        REQUIRE_OK(METHODS[m](ctx, controls, t, &other, NULL));
        for (size_t i = 0; i < t->count; i++) {
            double apart = rs_double(rs_length(rs_point_sub(first.items[i], other.items[i])));
            REQUIRE(apart <= tolerance, "method %zu is %g away at point %zu, in degree %zu", m,
                    apart, i, controls->count - 1);
        }
    }
}

START_TEST(gives_the_textbook_point_and_polynomial) {
    rs_point given[] = {rs_point_at(0, 10), rs_point_at(10, 50), rs_point_at(70, 40),
                        rs_point_at(70, -20)};
    rs_points controls = {given, 4};
    rs_numbers t = samples(6);
    rs_points points;
    for (size_t m = 0; m < RS_COUNT(METHODS); m++) {
        REQUIRE_OK(METHODS[m](ctx, &controls, &t, &points, NULL));
        ck_assert_str_eq(rs_num_fraction(points.items[2].x).text, "724/25");
        ck_assert_str_eq(rs_num_fraction(points.items[2].y).text, "34");
    }
    REQUIRE_OK(rs_bezier_coefficients(ctx, &controls, &points));
    ck_assert_str_eq(rs_polynomial_text(ctx, &points),
                     "x(t) = 30t + 150t^2 - 110t^3, y(t) = 10 + 120t - 150t^2");
}
END_TEST

START_TEST(the_methods_agree_exactly) {
    for (int round = 0; round < 200; round++) {
        rs_points controls = random_controls((size_t)random_between(1, 6), 4);
        rs_numbers t = samples(random_between(2, 13));
        require_agreement(&controls, &t, RS_COUNT(METHODS), 0);
    }
}
END_TEST

START_TEST(the_methods_agree_at_their_highest_degrees) {
    rs_points controls = random_controls(RS_BEZIER_POWER_DEGREE_MAX, 9);
    rs_numbers t = samples(500);
    require_agreement(&controls, &t, RS_COUNT(METHODS), 1e-3);
    controls = random_controls(RS_BEZIER_DEGREE_MAX, 9);
    t = samples(6);
    require_agreement(&controls, &t, METHODS_OF_ANY_DEGREE, 1e-9);
}
END_TEST

START_TEST(parameters_may_repeat_and_come_in_any_order) {
    for (int round = 0; round < 100; round++) {
        rs_points controls = random_controls(3, 1);
        rs_numbers t = samples(12);
        for (size_t i = 0; i < t.count; i++) {
            t.items[i] = rs_fraction(random_between(0, 7), 7);
        }
        require_agreement(&controls, &t, RS_COUNT(METHODS) - 1, 0);
    }
}
END_TEST

START_TEST(samples_past_the_limit_are_refused_before_any_work) {
    rs_context_begin(ctx, &(rs_budget){.output = 1000, .work = 1});
    rs_numbers t;
    ck_assert(!rs_curve_samples(ctx, (rs_domain){rs_int(0), rs_int(1)}, 1001, &t));
    ck_assert_int_eq(rs_context_error(ctx)->status, RS_OUTPUT_LIMIT);
}
END_TEST

TEST_MAIN(gives_the_textbook_point_and_polynomial, the_methods_agree_exactly,
          the_methods_agree_at_their_highest_degrees, parameters_may_repeat_and_come_in_any_order,
          samples_past_the_limit_are_refused_before_any_work)
