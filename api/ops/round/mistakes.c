/* The known mistakes in circles and ellipses. */
#include "api/ops/round/marking.h"

#include <inttypes.h>

static bool drop_center(rs_context *ctx, api_call *call) {
    rs_pixel *center = call->op == &api_op_circle
                           ? &((api_circle_args *)call->args)->circle.center
                           : &((api_ellipse_args *)call->args)->ellipse.center;
    bool moved = center->x || center->y;
    (void)ctx;
    *center = (rs_pixel){0, 0};
    return moved;
}

static bool take_other_octant(rs_context *ctx, api_call *call) {
    rs_circle *circle = &((api_circle_args *)call->args)->circle;
    (void)ctx;
    circle->octant = circle->octant == RS_OCTANT_TOP ? RS_OCTANT_RIGHT : RS_OCTANT_TOP;
    return api_named(call, "octant");
}

static void update_after_moving(rs_walk *walk) {
    walk->update = RS_UPDATE_NEW;
}

/* x moves on before the update, and y falls after it. */
static void update_after_moving_x(rs_walk *walk) {
    rs_gain *gains[] = {&walk->straight_gain, &walk->diagonal_gain};
    for (size_t i = 0; i < 2; i++) {
        gains[i]->constant +=
            gains[i]->per_x * walk->straight.x + gains[i]->per_y * walk->straight.y;
    }
}

/* y falls before the update, and x moves on after it. */
static void update_after_moving_y(rs_walk *walk) {
    rs_gain *gain = &walk->diagonal_gain;
    gain->constant += gain->per_x * (walk->diagonal.x - walk->straight.x) +
                      gain->per_y * (walk->diagonal.y - walk->straight.y);
}

static bool swap_radii(rs_context *ctx, api_call *call) {
    rs_ellipse *ellipse = &((api_ellipse_args *)call->args)->ellipse;
    (void)ctx;
    *ellipse = (rs_ellipse){ellipse->center, ellipse->ry, ellipse->rx, ellipse->method,
                            ellipse->angle_step};
    return ellipse->rx != ellipse->ry;
}

/* 2x + 1 and 2x − 2y + 1 are right only for the x and y after the move. */
static void use_old_pixel_in_new_formulas(rs_walk *walk) {
    rs_gain *gains[] = {&walk->straight_gain, &walk->diagonal_gain};
    const rs_pixel moves[] = {walk->straight, walk->diagonal};
    for (size_t i = 0; i < 2; i++) {
        gains[i]->constant -= gains[i]->per_x * moves[i].x + gains[i]->per_y * moves[i].y;
    }
}

static bool use_other_method(grade_walker *walker, const api_call *call) {
    rs_circle other = ((const api_circle_args *)call->args)->circle;
    other.method = other.method == RS_CIRCLE_MIDPOINT ? RS_CIRCLE_BRESENHAM : RS_CIRCLE_MIDPOINT;
    walker->state.walk = rs_circle_start(&other);
    return true;
}

/* 3 − 2r for the midpoint method, or 1 − r for Bresenham's. */
static bool start_as_other_method(grade_walker *walker, const api_call *call) {
    grade_walker other = *walker;
    use_other_method(&other, call);
    walker->state.walk.quarters = other.state.walk.quarters;
    return true;
}

/* Every wrong cell is a pixel that has its point's fraction cut off. */
static size_t spot_truncated(const grade_case *facts) {
    const grade_part *rows = &facts->answer->parts[GRADE_ROWS];
    size_t cut = 0;
    for (size_t i = 0; i < rows->count * 2; i++) {
        const grade_cell *point = grade_cell_at(rows, &rows->items[i / 2], i % 2 ? "y" : "x");
        const grade_cell *pixel = grade_cell_at(rows, &rows->items[i / 2], i % 2 ? "py" : "px");
        if (grade_is_number(point) && grade_is_whole(pixel)) {
            if (rs_round(point->number, RS_ROUND_TRUNCATE) != pixel->number.top) {
                return 0;
            }
            cut += rs_round(point->number, RS_ROUND_HALF_UP) != pixel->number.top;
        }
    }
    return cut > 1 ? cut : 0;
}

/* Every pixel given is right, and they make whole mirror images of the computed piece. */
static size_t spot_missing_mirrors(const grade_case *facts) {
    const grade_answer *answer = facts->answer;
    const grade_walker *shape = facts->truth->own;
    const grade_area *piece = &facts->truth->parts[GRADE_RESULTS + 1].area;
    const grade_area *given =
        answer->picture.present ? &answer->picture.area : &answer->parts[GRADE_RESULTS].area;
    unsigned whole = (1U << shape->mirrors) - 1;
    rs_pixel_list pixels = {.ctx = facts->ctx};
    rs_pixel_list covered = {.ctx = facts->ctx};
    if (!given->pixels || !grade_area_without(piece, &(grade_area){0}, SIZE_MAX, &pixels)) {
        return 0;
    }
    unsigned images = 0;
    for (int which = 0; which < shape->mirrors; which++) {
        size_t start = covered.count;
        for (size_t i = 0; i < pixels.count && rs_work(facts->ctx, 8); i++) {
            rs_pixel at =
                grade_walker_place(shape, GRADE_IN_PLACE, grade_mirror(pixels.items[i], which));
            if (!grade_area_holds(given, at) || !RS_PUSH(facts->ctx, &covered, at)) {
                covered.count = start;
                break;
            }
        }
        images |= (unsigned)(covered.count > start) << which;
    }
    grade_area explained = grade_area_of_pixels(facts->ctx, covered.items, covered.count);
    return images != whole && explained.pixels == given->pixels && facts->missing_count &&
           !facts->wrong_count;
}

/* The pixels are the first of the walk, from the centre or in place. */
static size_t spot_short_walk(const grade_case *facts) {
    const grade_part *results = &facts->answer->parts[GRADE_RESULTS];
    const grade_area *given = results->present ? &results[0].area : &results[1].area;
    for (int layout = 0; given->pixels > 1 && layout <= GRADE_IN_PLACE; layout += GRADE_IN_PLACE) {
        grade_walker walker = grade_walker_of(facts->truth, 0);
        uint64_t held = 0;
        while (walker.goes_on(&walker) && rs_work(facts->ctx, 8) &&
               grade_area_holds(given, grade_walker_place(&walker, layout, walker.state.walk.at))) {
            held++;
            grade_walker_step(&walker);
        }
        if (held == given->pixels) {
            return !facts->wrong_count && !facts->extra_count;
        }
    }
    return 0;
}

static const char *explain_center(const grade_case *facts) {
    rs_pixel center = ((const grade_walker *)facts->truth->own)->center;
    return rs_format(
        facts->ctx,
        "Your pixels lie round the origin. Mirror first, then add the centre, (%" PRId64
        ", %" PRId64 "), to each.",
        center.x, center.y);
}

static const char *explain_start(const grade_case *facts) {
    const api_call *call = &facts->truth->call;
    const char *formula = "ry² − rx²ry + rx²/4";
    if (call->op == &api_op_circle) {
        const rs_circle *circle = &((const api_circle_args *)call->args)->circle;
        formula = circle->method == RS_CIRCLE_BRESENHAM ? "3 − 2r"
                  : circle->start == RS_CIRCLE_P0_EXACT ? "5/4 − r"
                                                        : "1 − r";
    }
    return rs_format(facts->ctx,
                     "Your first decision value is wrong, and every later one is built on it. It "
                     "is %s = %s.",
                     formula, rs_num_text(grade_walker_p(facts->truth->own)).text);
}

static const char *say_gain(rs_context *ctx, rs_gain gain) {
    const rs_wide factors[] = {gain.per_x, gain.per_y, gain.constant};
    const char *const names[] = {"x", "y", ""};
    const char *text = "";
    for (size_t i = 0; text && i < RS_COUNT(factors); i++) {
        rs_num factor = rs_fraction(factors[i], 1);
        const char *sign = factors[i] < 0 ? (*text ? " − " : "−") : (*text ? " + " : "");
        text = factors[i] ? rs_format(ctx, "%s%s%s%s", text, sign, rs_num_text(rs_abs(factor)).text,
                                      names[i])
                          : text;
    }
    return text ? text : "";
}

static const char *explain_gains(const grade_case *facts) {
    const grade_walker *walker = facts->truth->own;
    const rs_walk *walk = &walker->state.walk;
    return rs_format(
        facts->ctx,
        "%s %s move %s adds %s to p, and a move %s adds %s, with the x and y from %s the move.",
        facts->rule->lesson, walker->turn ? "In region 1 a" : "A", rs_move_name(walk->straight),
        say_gain(facts->ctx, walk->straight_gain), rs_move_name(walk->diagonal),
        say_gain(facts->ctx, walk->diagonal_gain),
        walk->update == RS_UPDATE_OLD ? "before" : "after");
}

static const char *explain_switch(const grade_case *facts) {
    grade_walker walker = grade_walker_of(facts->truth, 0);
    while (walker.state.region == RS_ELLIPSE_FLAT && walker.goes_on(&walker) &&
           rs_work(facts->ctx, 2)) {
        grade_walker_step(&walker);
    }
    return rs_format(facts->ctx,
                     "%s Region 2 starts once 2ry²x reaches 2rx²y, here at (%" PRId64 ", %" PRId64
                     "), with p worked out afresh as %s.",
                     facts->rule->lesson, walker.state.walk.at.x, walker.state.walk.at.y,
                     rs_num_text(grade_walker_p(&walker)).text);
}

#define HALF_MOVED "You moved one of x and y before updating p, but the formulas take both unmoved."
#define INCREMENT "You added a wrong increment, so p drifts away from the curve."

/* clang-format off */
#define MIRROR_MISTAKES \
    {"center-not-added", .alter = drop_center, .explain = explain_center}, \
    {"missing-symmetry", .spot = spot_missing_mirrors, \
     .lesson = "You drew only some of the mirror images. Each (x, y) gives (±x, ±y), and on a " \
               "circle (±y, ±x) too."}
#define WALK_MISTAKES \
    {"updated-too-early", .twist = &(const grade_bend){.gains = update_after_moving}, \
     .explain = explain_gains, \
     .lesson = "You moved first, and put the new pixel into formulas made for the old one."}, \
    {"swapped-increments", .twist = &grade_swapped_gains, .explain = explain_gains, \
     .lesson = "You added each move's increment after the other move, so p runs away from 0."}, \
    {"wrong-increment", .twist = &(const grade_bend){.gains = use_old_pixel_in_new_formulas}, \
     .explain = explain_gains, \
     .lesson = "You put the old pixel into formulas made for the new one."}, \
    {"stopped-early", .spot = spot_short_walk, \
     .lesson = "Your pixels stop short. Go on to the diagonal of a circle, or an ellipse's axis."}, \
    {"initial-decision", .spot = grade_spot_first_decision, .explain = explain_start}, \
    {"wrong-increment", .spot = grade_spot_wrong_increment, .lesson = INCREMENT, \
     .explain = explain_gains}
#define SWITCH(when, what) \
    {"region-switch", .twist = &(const grade_bend){.switches = (when)}, .lesson = (what), \
     .explain = explain_switch}
/* clang-format on */

const grade_rule grade_mirror_mistakes[] = {
    MIRROR_MISTAKES,
    {"truncated", .spot = spot_truncated,
     .lesson = "You cut the fractions off, which pulls the curve in. Round to the nearest pixel."},
    {0},
};

const grade_rule grade_circle_mistakes[] = {
    MIRROR_MISTAKES,
    WALK_MISTAKES,
    {"initial-decision", .twist = &(const grade_bend){start_as_other_method},
     .explain = explain_start},
    {"updated-too-early", .twist = &(const grade_bend){.gains = update_after_moving_x},
     .explain = explain_gains, .lesson = HALF_MOVED},
    {"updated-too-early", .twist = &(const grade_bend){.gains = update_after_moving_y},
     .explain = explain_gains, .lesson = HALF_MOVED},
    {"wrong-increment", .twist = &(const grade_bend){use_other_method}, .explain = explain_gains,
     .lesson = "You used the other circle algorithm's formulas: the midpoint method starts from "
               "1 − r, and Bresenham's from 3 − 2r."},
    {"wrong-octant", .alter = take_other_octant,
     .lesson = "You worked the other octant: start from the end that the problem names."},
    {0},
};

const grade_rule grade_ellipse_mistakes[] = {
    MIRROR_MISTAKES,
    SWITCH(GRADE_SWITCH_NEVER, "You stayed in region 1, where y can fall only one pixel a column."),
    SWITCH(GRADE_SWITCH_LATE, "You left region 1 a step late."),
    SWITCH(GRADE_SWITCH_EARLY, "You left region 1 a step early."),
    SWITCH(GRADE_SWITCH_AT_DIAGONAL, "You left region 1 at x = y, which suits only a circle."),
    SWITCH(GRADE_SWITCH_KEEPING_P, "You carried region 1's p on, but it tests another midpoint."),
    {"miscopied-input", .alter = swap_radii,
     .lesson = "Your work is right with rx and ry swapped. rx is the radius along x."},
    WALK_MISTAKES,
    {0},
};
