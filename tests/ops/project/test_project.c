#include "raster/project.h"
#include "tests/unit/support/support.h"

static bool is_on(const rs_plane *plane, rs_point point) {
    return rs_sign(rs_dot(plane->normal, rs_point_sub(point, plane->point))) == 0;
}

static bool are_parallel(rs_point a, rs_point b) {
    return rs_point_equal(rs_cross(a, b), (rs_point){0});
}

START_TEST(an_image_is_on_the_plane_and_on_its_projector) {
    int projected = 0;
    for (int i = 0; i < 1500; i++) {
        rs_plane plane = {.point = random_vector(true)};
        plane.normal = random_vector(true);
        rs_point source = random_vector(true);
        rs_point point = random_vector(true);
        rs_point image;
        rs_matrix m;
        bool made = rs_parallel_matrix(ctx, &plane, source, &m);
        REQUIRE(made == (rs_sign(rs_dot(plane.normal, source)) != 0), "refusal, case %d", i);
        if (made) {
            image = image_of(&m, point);
            REQUIRE(is_on(&plane, image) && are_parallel(rs_point_sub(image, point), source),
                    "parallel, case %d", i);
        }
        made = rs_perspective_matrix(ctx, source, &plane, &m);
        REQUIRE(made != is_on(&plane, source), "refusal, case %d", i);
        if (made && rs_matrix_image(&m, point, &image)) {
            REQUIRE(is_on(&plane, image) &&
                        are_parallel(rs_point_sub(image, source), rs_point_sub(point, source)),
                    "perspective, case %d", i);
            projected++;
        } else if (made) {
            REQUIRE(is_on(&(rs_plane){source, plane.normal}, point), "no image, case %d", i);
        }
        rs_clear_error(ctx);
    }
    ck_assert_int_gt(projected, 500);
}
END_TEST

TEST_MAIN(an_image_is_on_the_plane_and_on_its_projector)
