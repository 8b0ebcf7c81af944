#include "raster/clip.h"
#include "tests/unit/support/support.h"

typedef bool (*clipper)(rs_context *, const rs_line_clip *, rs_segment *, rs_trace *);

static rs_segment clip(clipper run, const rs_line_clip *line) {
    rs_segment segment;
    REQUIRE_OK(run(ctx, line, &segment, NULL));
    return segment;
}

static rs_line_clip line_between(const rs_point points[4]) {
    rs_line_clip line = {.from = points[0], .to = points[1], .tolerance = rs_fraction(1, 64)};
    REQUIRE_OK(rs_window_make(ctx, points + 2, 2, &line.window));
    line.rules.bits = (rs_bits)random_between(0, 1);
    line.rules.edge_order = (int)random_between(0, RS_EDGE_ORDERS - 1);
    line.rules.first_end = (rs_first_end)random_between(0, 2);
    line.rules.normals = (rs_normals)random_between(0, 1);
    return line;
}

static rs_line_clip random_line(int64_t reach, int64_t finest) {
    rs_point points[4];
    for (size_t i = 0; i < RS_COUNT(points); i++) {
        points[i] = random_point(reach, finest);
    }
    return line_between(points);
}

static bool same(rs_segment a, rs_segment b, double slack) {
    for (int end = 0; a.visible && b.visible && end < 2; end++) {
        if (rs_double(rs_length(rs_point_sub(a.ends[end], b.ends[end]))) > slack) {
            return false;
        }
    }
    return a.visible == b.visible;
}

#define REQUIRE_OF(line, condition) \
    REQUIRE(condition, "%s: %s to %s in %s, %s", #condition, \
            rs_point_say((line).from, false).text, rs_point_say((line).to, false).text, \
            rs_point_say((line).window.min, false).text, \
            rs_point_say((line).window.max, false).text)

/* On so small a grid, touches, corners, flat windows and zero-length lines are common. */
START_TEST(the_clippers_agree) {
    int touches = 0;
    int dots = 0;
    for (int i = 0; i < 6000; i++) {
        rs_line_clip line = i % 3 ? random_line(3, 1) : random_line(50, 7);
        rs_segment exact = clip(rs_clip_liang_barsky, &line);
        REQUIRE_OF(line, same(exact, clip(rs_clip_cohen_sutherland, &line), 0));
        REQUIRE_OF(line, same(exact, clip(rs_clip_cyrus_beck, &line), 0));
        REQUIRE_OF(line, same(exact, clip(rs_clip_midpoint, &line), 1.0 / 64));
        dots += rs_point_equal(line.from, line.to);
        touches += exact.visible && rs_point_equal(exact.ends[0], exact.ends[1]);
    }
    ck_assert(dots > 20 && touches > 200);
}
END_TEST

/* On this grid every crossing is at a multiple of 1/60, so those points tell all. */
START_TEST(the_segment_is_the_points_that_the_window_holds) {
    for (int i = 0; i < 1500; i++) {
        rs_line_clip line = random_line(3, 1);
        rs_segment sampled = {0};
        for (int k = 0; k <= 60; k++) {
            rs_point at = rs_point_lerp(line.from, line.to, rs_fraction(k, 60));
            if (rs_window_holds(&line.window, at)) {
                sampled = (rs_segment){true, {sampled.visible ? sampled.ends[0] : at, at}};
            }
        }
        REQUIRE_OF(line, same(sampled, clip(rs_clip_cohen_sutherland, &line), 0));
    }
}
END_TEST

/* Lines through a corner, in numbers that are rounded, are where a plain version loops for ever. */
START_TEST(inexact_lines_end_inside_the_window) {
    int visible = 0;
    static const clipper CLIPPERS[] = {rs_clip_cohen_sutherland, rs_clip_liang_barsky,
                                       rs_clip_cyrus_beck, rs_clip_midpoint};
    for (int i = 0; i < 2000; i++) {
        rs_context_begin(ctx, &(rs_budget){.work = 10000});
        rs_point corner = rs_point_scale(random_point(9, 1), number("√2"));
        rs_point run = rs_point_scale(random_point(1000000, 1), number("√3"));
        rs_line_clip line = line_between((const rs_point[]){
            rs_point_add(corner, run), rs_point_sub(corner, run), corner, random_point(20, 1)});
        for (size_t k = 0; k < RS_COUNT(CLIPPERS); k++) {
            rs_segment left = clip(CLIPPERS[k], &line);
            REQUIRE_OF(line, !left.visible || (rs_window_holds(&line.window, left.ends[0]) &&
                                               rs_window_holds(&line.window, left.ends[1])));
            visible += left.visible;
        }
    }
    ck_assert_int_gt(visible, 1000);
}
END_TEST

START_TEST(a_rounded_slope_can_be_replayed) {
    rs_line_clip line = line_between((const rs_point[]){rs_point_at(10, 30), rs_point_at(80, 90),
                                                        rs_point_at(20, 20), rs_point_at(90, 70)});
    rs_cohen_sutherland state = rs_cohen_sutherland_start(&line);
    state.slope = number("0.86");
    rs_cohen_sutherland_step(&state, (rs_cut){0, RS_SIDE_LEFT});
    rs_cohen_sutherland_step(&state, (rs_cut){1, RS_SIDE_TOP});
    ck_assert(rs_equal(state.ends[0].y, number("38.6")));
    ck_assert(rs_equal(state.ends[1].x, number("10 + 40/0.86")));
}
END_TEST

TEST_MAIN(the_clippers_agree, the_segment_is_the_points_that_the_window_holds,
          inexact_lines_end_inside_the_window, a_rounded_slope_can_be_replayed)
