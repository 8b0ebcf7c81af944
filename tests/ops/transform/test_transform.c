#include "raster/transform.h"
#include "tests/unit/support/support.h"

#include <math.h>

static rs_step random_step(bool spatial) {
    rs_step step = {.kind = (rs_step_kind)random_between(RS_STEP_TRANSLATE, RS_STEP_REFLECT)};
    step.vector = random_vector(spatial);
    step.about = random_between(0, 2) ? random_vector(spatial) : (rs_point){0};
    step.angle = rs_int(15 * random_between(-30, 30));
    step.mirror = (rs_mirror)random_between(RS_MIRROR_POINT, RS_MIRROR_PLANE);
    step.matrix = rs_matrix_identity(3);
    step.matrix.at[0][1] = rs_int(random_between(-3, 0));
    step.matrix.at[1][0] = rs_int(random_between(0, 3));
    step.matrix.at[2][0] = rs_int(random_between(-3, 3));
    if (step.kind == RS_STEP_SCALE) {
        step.vector = (rs_point){rs_fraction(random_between(1, 4), 2), rs_int(-2), rs_int(3)};
    } else if (step.kind == RS_STEP_ROTATE && !spatial) {
        step.vector = (rs_point){0};
    }
    return step;
}

static bool near(rs_num a, rs_num b) {
    return fabs(rs_double(a) - rs_double(b)) < 1e-9;
}

static bool matrices_near(const rs_matrix *a, const rs_matrix *b) {
    bool all = a->size == b->size;
    for (int i = 0; i < 16; i++) {
        all = all && near(a->at[i / 4][i % 4], b->at[i / 4][i % 4]);
    }
    return all;
}

static bool points_near(rs_point a, rs_point b) {
    return near(rs_length(rs_point_sub(a, b)), rs_int(0));
}

START_TEST(a_transform_and_its_inverse_cancel) {
    for (int i = 0; i < 500; i++) {
        rs_step steps[4];
        rs_transform transform = {{steps, RS_COUNT(steps)}, .spatial = i % 2};
        transform.handedness = (rs_handedness)random_between(0, 1);
        for (size_t k = 0; k < RS_COUNT(steps); k++) {
            steps[k] = random_step(transform.spatial);
        }
        rs_point start = random_vector(transform.spatial);
        rs_points there;
        rs_points back;
        rs_matrix forward;
        rs_matrix inverse;
        REQUIRE_OK(
            rs_transform_points(ctx, &transform, &(rs_points){&start, 1}, &there, &forward, NULL));
        transform.inverse = true;
        REQUIRE_OK(rs_transform_points(ctx, &transform, &there, &back, &inverse, NULL));
        rs_matrix both = rs_matrix_product(&inverse, &forward);
        rs_matrix identity = rs_matrix_identity(both.size);
        REQUIRE(points_near(back.items[0], start) && matrices_near(&both, &identity), "case %d", i);
    }
}
END_TEST

/* Two derivations: turning onto an axis and back, and the closed forms. */
START_TEST(the_elementary_matrices_multiply_to_the_step) {
    int longest = 0;
    for (int i = 0; i < 3000; i++) {
        bool spatial = i % 2;
        rs_step step = random_step(spatial);
        REQUIRE_OK(rs_transform_step(ctx, &(rs_transform){{&step, 1}, spatial}, 0, &step));
        rs_factors factors;
        rs_step_factors(&step, spatial, &factors);
        rs_matrix product = rs_matrix_identity(spatial ? 4 : 3);
        for (size_t k = 0; k < factors.count; k++) {
            product = rs_matrix_product(&factors.items[k].matrix, &product);
        }
        rs_matrix whole = rs_step_matrix(&step, spatial);
        REQUIRE(matrices_near(&product, &whole), "case %d", i);
        longest += factors.count == RS_COUNT(factors.items);
    }
    ck_assert_int_gt(longest, 50);
}
END_TEST

START_TEST(irrational_values_stay_inexact) {
    for (int degrees = 1; degrees < 90; degrees++) {
        rs_step turn = {RS_STEP_ROTATE, .angle = rs_int(degrees)};
        rs_matrix m;
        REQUIRE_OK(rs_steps_matrix(ctx, &(rs_steps){&turn, 1}, false, &m));
        for (int64_t x = 1; x < 1000000000; x = x * 2 + 1) {
            REQUIRE(rs_is_exact(image_of(&m, rs_point_at(x, 0)).x) == (degrees == 60), "%d°",
                    degrees);
        }
    }
}
END_TEST

START_TEST(many_points_cost_linear_work) {
    enum { COUNT = 100000 };
    rs_context_begin(ctx, &(rs_budget){.work = (uint64_t)COUNT * 50});
    rs_points points = {rs_alloc(ctx, COUNT, sizeof(rs_point)), COUNT};
    rs_step steps[100];
    for (size_t k = 0; k < RS_COUNT(steps); k++) {
        steps[k] = (rs_step){RS_STEP_TRANSLATE, .vector = rs_point_at(1, -2)};
    }
    rs_matrix m;
    REQUIRE_OK(rs_transform_points(ctx, &(rs_transform){{steps, RS_COUNT(steps)}}, &points, &points,
                                   &m, NULL));
    ck_assert(rs_point_equal(points.items[COUNT - 1], rs_point_at(100, -200)));
}
END_TEST

TEST_MAIN(a_transform_and_its_inverse_cancel, the_elementary_matrices_multiply_to_the_step,
          irrational_values_stay_inexact, many_points_cost_linear_work)
