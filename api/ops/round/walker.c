/* The walks of a circle and an ellipse, and what each variant changes in them. */
#include "api/ops/round/marking.h"

static bool circle_goes_on(const grade_walker *walker) {
    return rs_circle_goes_on(&walker->state.walk);
}

static bool ellipse_goes_on(const grade_walker *walker) {
    rs_pixel at = walker->state.walk.at;
    return walker->variant == SWITCHES_NEVER || walker->variant == STOPS_AT_AXIS
               ? at.y > 0 && at.x < walker->state.rx
               : rs_ellipse_region_due(&walker->state) != RS_ELLIPSE_DONE;
}

static bool leaves_region_1(grade_walker *walker) {
    rs_ellipse_walk state = walker->state;
    rs_pixel at = state.walk.at;
    switch (walker->variant) {
    case SWITCHES_AT_MIDPOINT:
        state.walk.at = (rs_pixel){2 * at.x + 2, 2 * at.y - 1};
        break;
    case SWITCHES_EARLY:
        rs_walk_step(&state.walk);
        break;
    case SWITCHES_LATE:
        walker->variant = rs_ellipse_region_due(&state) == RS_ELLIPSE_FLAT ? SWITCHES_LATE : 0;
        return false;
    case SWITCHES_AT_DIAGONAL:
        return at.x >= at.y;
    case SWITCHES_NEVER:
        return false;
    default:
        break;
    }
    return rs_ellipse_region_due(&state) != RS_ELLIPSE_FLAT;
}

/* At the end it stays in its region, for the row that may stand past the last. */
static void turn_ellipse(grade_walker *walker) {
    rs_ellipse_walk *state = &walker->state;
    rs_wide quarters = state->walk.quarters;
    rs_ellipse_region due = state->region;
    if (state->walk.at.y <= 0) {
        due = rs_ellipse_region_due(state);
    } else if (state->region == RS_ELLIPSE_FLAT && leaves_region_1(walker)) {
        due = RS_ELLIPSE_STEEP;
    }
    if (due == state->region || due == RS_ELLIPSE_DONE) {
        return;
    }
    rs_ellipse_enter(state, due);
    grade_vary_gains(walker);
    if (walker->variant == SWITCHES_WITH_OLD_P && due == RS_ELLIPSE_STEEP) {
        state->walk.quarters = quarters;
    }
}

/* As if the gain were worked out so far on from the pixel. */
static void shift_gain(rs_gain *gain, int64_t x, int64_t y) {
    gain->constant += gain->per_x * x + gain->per_y * y;
}

/* A formula for the new pixel is then given the pixel that the other move leads to. */
static void swap_gains(rs_walk *walk, bool for_new_pixel) {
    rs_gain straight = walk->straight_gain;
    int64_t x = for_new_pixel ? walk->diagonal.x - walk->straight.x : 0;
    int64_t y = for_new_pixel ? walk->diagonal.y - walk->straight.y : 0;
    walk->straight_gain = walk->diagonal_gain;
    walk->diagonal_gain = straight;
    shift_gain(&walk->straight_gain, -x, -y);
    shift_gain(&walk->diagonal_gain, x, y);
}

static void vary_gains(rs_walk *walk, int mistake) {
    rs_pixel straight = walk->straight;
    rs_pixel diagonal = walk->diagonal;
    bool flat = straight.x != 0;
    if (mistake == SWAPS_NEW_GAINS ||
        mistake == (flat ? SWAPS_NEW_IN_REGION_1 : SWAPS_NEW_IN_REGION_2)) {
        swap_gains(walk, true);
    } else if (mistake == (flat ? SWAPS_IN_REGION_1 : SWAPS_IN_REGION_2)) {
        swap_gains(walk, false);
    } else if (mistake == UPDATES_AFTER_MOVE) {
        walk->update = RS_UPDATE_NEW;
    } else if (mistake == UPDATES_AFTER_X) {
        shift_gain(&walk->straight_gain, straight.x, straight.y);
        shift_gain(&walk->diagonal_gain, straight.x, straight.y);
    } else if (mistake == UPDATES_AFTER_Y) {
        shift_gain(&walk->diagonal_gain, diagonal.x - straight.x, diagonal.y - straight.y);
    } else if (mistake == OLD_PIXEL_IN_NEW_FORMULAS) {
        /* 2x + 1 and 2x − 2y + 1 are right only for the x and y after the move. */
        shift_gain(&walk->straight_gain, -straight.x, -straight.y);
        shift_gain(&walk->diagonal_gain, -diagonal.x, -diagonal.y);
    }
}

grade_walker grade_circle_walker(const rs_circle *circle) {
    return (grade_walker){.state.walk = rs_circle_start(circle),
                          .goes_on = circle_goes_on,
                          .vary_gains = vary_gains,
                          .center = circle->center,
                          .mirrors = 8};
}

grade_walker grade_round_walker(const api_call *call, int mistake) {
    if (call->op == &api_op_ellipse) {
        const rs_ellipse *ellipse = &((const api_ellipse_args *)call->args)->ellipse;
        return (grade_walker){rs_ellipse_start(ellipse), ellipse_goes_on,           turn_ellipse,
                              .vary_gains = vary_gains,  .center = ellipse->center, .mirrors = 4};
    }
    rs_circle circle = ((const api_circle_args *)call->args)->circle;
    grade_walker walker = grade_circle_walker(&circle);
    circle.method = circle.method == RS_CIRCLE_MIDPOINT ? RS_CIRCLE_BRESENHAM : RS_CIRCLE_MIDPOINT;
    if (mistake == OTHER_METHOD) {
        walker.state.walk = rs_circle_start(&circle);
    } else if (mistake == OTHER_METHODS_START) {
        walker.state.walk.quarters = rs_circle_start(&circle).quarters;
    }
    return walker;
}
