/* The known mistakes in circles, ellipses and arcs. */
#include "api/model/ask.h"
#include "api/ops/round/marking.h"

#include <inttypes.h>
#include <stdlib.h>

static bool drop_center(rs_context *ctx, api_call *call) {
    rs_pixel *center = call->op == &api_op_circle ? &((api_circle_args *)call->args)->circle.center
                       : call->op == &api_op_arc
                           ? &((api_arc_args *)call->args)->arc.center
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

static bool swap_radii(rs_context *ctx, api_call *call) {
    rs_ellipse *ellipse = &((api_ellipse_args *)call->args)->ellipse;
    (void)ctx;
    *ellipse = (rs_ellipse){ellipse->center, ellipse->ry, ellipse->rx, ellipse->method,
                            ellipse->angle_step};
    return ellipse->rx != ellipse->ry;
}

/* Every wrong cell is a pixel that has its point's fraction cut off. */
static size_t detect_truncated(const grade_findings *findings) {
    const grade_part *rows = &findings->answer->parts[GRADE_ROWS];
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

/* Adds the pixels that a program may plot for one mirror image, if the answer has the image. It may
 * leave its start out, and on a circle go a step past the diagonal. */
static bool add_image(const grade_walker *shape, const grade_area *given,
                      const rs_pixel_list *piece, int which, rs_pixel_list *covered) {
    size_t start = covered->count;
    bool shown = false;
    for (size_t i = 0; i < piece->count && rs_work(covered->ctx, 8); i++) {
        rs_pixel own = piece->items[i];
        rs_pixel at = grade_in_place(shape, grade_mirror(own, which));
        if (own.x && own.y && !grade_area_holds(given, at)) {
            covered->count = start;
            return false;
        }
        shown |= own.x && own.y;
        (void)RS_PUSH(covered->ctx, covered, at);
        if (grade_is_circle(shape) && llabs(own.x - own.y) <= 2) {
            (void)RS_PUSH(covered->ctx, covered,
                          grade_in_place(shape, grade_mirror(own, which ^ 4)));
        }
    }
    return shown;
}

/* Whether the pixels make some whole mirror images of the piece, but not all. */
static bool makes_some_images(const grade_walker *shape, const grade_area *given,
                              const rs_pixel_list *piece) {
    rs_pixel_list covered = {.ctx = piece->ctx};
    int images = 0;
    for (int which = 0; which < shape->mirrors; which++) {
        images += add_image(shape, given, piece, which, &covered);
    }
    grade_area explained = grade_area_of_pixels(piece->ctx, covered.items, covered.count);
    return images && images < shape->mirrors &&
           grade_area_shared(&explained, given) == given->pixels;
}

/* Every pixel given is right, and they make whole mirror images of the computed piece. */
static size_t detect_missing_mirrors(const grade_findings *findings) {
    const grade_answer *answer = findings->answer;
    const grade_walker *shape = grade_walker_of(findings->truth);
    const grade_area *piece = &findings->truth->parts[GRADE_PIECE].area;
    const grade_area *given =
        answer->picture.present ? &answer->picture.area : &answer->parts[GRADE_RESULTS].area;
    rs_pixel_list pixels = {.ctx = findings->ctx};
    if (!given->pixels || (findings->wrong_count && answer->parts[GRADE_ROWS].count) ||
        !grade_area_without(piece, &(grade_area){0}, SIZE_MAX, &pixels)) {
        return 0;
    }
    const api_asked *asked = api_ask_find(&findings->truth->call, API_IN_RESULT, "pixels");
    if (answer->picture.present || (asked && !api_asks_for_some(asked))) {
        /* The piece may still lie round the origin, as it was worked out. */
        grade_walker unmoved = *shape;
        unmoved.center = (rs_pixel){0, 0};
        return makes_some_images(shape, given, &pixels) ||
               makes_some_images(&unmoved, given, &pixels);
    }
    /* The first quadrant will do for the whole, so within it the fault lies elsewhere. */
    bool spreads = false;
    for (size_t i = 0; i < given->count; i++) {
        spreads |= given->spans[i].first < shape->center.x || given->spans[i].y < shape->center.y;
    }
    return spreads && makes_some_images(shape, given, &pixels);
}

/* The pixels are the first of the walk, from the centre or in place. */
static size_t detect_short_walk(const grade_findings *findings) {
    const grade_part *results = &findings->answer->parts[GRADE_RESULTS];
    const grade_part *listed = results->present ? &results[0] : &results[1];
    const grade_area *given = &listed->area;
    for (int moved = 0; given->pixels > 1 && moved < 2; moved++) {
        grade_walker walker = *grade_walker_of(findings->truth);
        const rs_pixel *at = &walker.state.walk.at;
        uint64_t held = 0;
        while (walker.goes_on(&walker) && rs_work(findings->ctx, 8) &&
               grade_area_holds(given, moved ? grade_in_place(&walker, *at) : *at)) {
            held++;
            grade_walker_step(&walker);
        }
        if (held == given->pixels) {
            return !findings->wrong_count && !findings->extra_count &&
                   grade_lists_too_few(findings, listed);
        }
    }
    return 0;
}

static const char *explain_center(const grade_findings *findings) {
    rs_pixel center = grade_walker_of(findings->truth)->center;
    return rs_format(
        findings->ctx,
        "Your pixels lie round the origin. Mirror first, then add the centre, (%" PRId64
        ", %" PRId64 "), to each.",
        center.x, center.y);
}

static const char *explain_start(const grade_findings *findings) {
    const api_call *call = &findings->truth->call;
    const char *formula = "ry² − rx²ry + rx²/4";
    if (call->op == &api_op_circle) {
        const rs_circle *circle = &((const api_circle_args *)call->args)->circle;
        formula = circle->method == RS_CIRCLE_BRESENHAM ? "3 − 2r"
                  : circle->start == RS_CIRCLE_P0_EXACT ? "5/4 − r"
                                                        : "1 − r";
    }
    const api_mark *second = findings->marks;
    const api_mark *end = second + findings->mark_count;
    while (second < end && !grade_opens_region_2(findings, second)) {
        second++;
    }
    const char *first =
        second == findings->wrong
            ? ""
            : rs_format(findings->ctx, "%s It is %s = %s.", grade_say_wrong_start(findings),
                        formula,
                        rs_num_text(grade_walker_p(grade_walker_of(findings->truth))).text);
    return second == end || !first
               ? first
               : rs_format(
                     findings->ctx,
                     "%s%sYour first decision value in region 2 is wrong. It is ry²(x + ½)² + "
                     "rx²(y − 1)² − rx²ry², at the last pixel of region 1.",
                     first, *first ? " " : "");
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

static const char *explain_gains(const grade_findings *findings) {
    grade_walker walker = *grade_walker_of(findings->truth);
    const rs_walk *walk = &walker.state.walk;
    int variant = findings->mistake->variant;
    const char *where = grade_is_ellipse(&walker) ? "In region 1 a" : "A";
    if (variant == SWAPS_IN_REGION_2 || variant == SWAPS_NEW_IN_REGION_2) {
        rs_ellipse_enter(&walker.state, RS_ELLIPSE_STEEP);
        where = "In region 2 a";
    }
    return rs_format(
        findings->ctx,
        "%s %s move %s adds %s to p, and a move %s adds %s, with the x and y from %s the move.%s",
        findings->mistake->lesson, where, rs_move_name(walk->straight),
        say_gain(findings->ctx, walk->straight_gain), rs_move_name(walk->diagonal),
        say_gain(findings->ctx, walk->diagonal_gain),
        walk->update == RS_UPDATE_OLD ? "before" : "after", grade_say_start_fits_too(findings));
}

static const char *explain_switch(const grade_findings *findings) {
    grade_walker walker = *grade_walker_of(findings->truth);
    while (walker.state.region == RS_ELLIPSE_FLAT && walker.goes_on(&walker) &&
           rs_work(findings->ctx, 2)) {
        grade_walker_step(&walker);
    }
    return rs_format(findings->ctx,
                     "%s Region 2 starts once 2ry²x reaches 2rx²y, here at (%" PRId64 ", %" PRId64
                     "), with p worked out afresh as %s.",
                     findings->mistake->lesson, walker.state.walk.at.x, walker.state.walk.at.y,
                     rs_num_text(grade_walker_p(&walker)).text);
}

#define HALF_MOVED "You moved one of x and y before updating p, but the formulas take both unmoved."
#define INCREMENT "You added a wrong increment, so p drifts away from the curve."

/* clang-format off */
#define MIRROR_MISTAKES \
    {"center-not-added", .alter = drop_center, .explain = explain_center}, \
    {"missing-symmetry", .detect = detect_missing_mirrors, \
     .lesson = "You drew only some of the mirror images. Each (x, y) gives (±x, ±y), and on a " \
               "circle (±y, ±x) too."}
#define SWAPPED(how) \
    {"swapped-increments", .variant = (how), .explain = explain_gains, \
     .lesson = GRADE_SWAPPED_GAINS_LESSON}
#define WALK_MISTAKES \
    {"updated-too-early", .variant = UPDATES_AFTER_MOVE, \
     .explain = explain_gains, \
     .lesson = "You moved first, and put the new pixel into formulas made for the old one."}, \
    SWAPPED(GRADE_SWAPS_GAINS), \
    SWAPPED(SWAPS_NEW_GAINS), \
    {"wrong-increment", .variant = OLD_PIXEL_IN_NEW_FORMULAS, \
     .explain = explain_gains, \
     .lesson = "You put the old pixel into formulas made for the new one."}, \
    {"stopped-early", .detect = detect_short_walk, \
     .lesson = "Your pixels stop short. Go on to the diagonal of a circle, or an ellipse's axis."}, \
    {"initial-decision", .detect = grade_detect_first_decision, .explain = explain_start}, \
    {"wrong-increment", .detect = grade_detect_wrong_increment, .lesson = INCREMENT, \
     .explain = explain_gains}
/* clang-format on */

const grade_mistake grade_mirror_mistakes[] = {
    MIRROR_MISTAKES,
    {"truncated", .detect = detect_truncated,
     .lesson = "You cut the fractions off, which pulls the curve in. Round to the nearest pixel."},
    {0},
};

const grade_mistake grade_circle_mistakes[] = {
    MIRROR_MISTAKES,
    WALK_MISTAKES,
    {"initial-decision", .variant = OTHER_METHODS_START, .explain = explain_start},
    {"updated-too-early", .variant = UPDATES_AFTER_X, .explain = explain_gains,
     .lesson = HALF_MOVED},
    {"updated-too-early", .variant = UPDATES_AFTER_Y, .explain = explain_gains,
     .lesson = HALF_MOVED},
    {"wrong-increment", .variant = OTHER_METHOD, .explain = explain_gains,
     .lesson = "You used the other circle algorithm's formulas: the midpoint method starts from "
               "1 − r, and Bresenham's from 3 − 2r."},
    {"wrong-octant", .alter = take_other_octant,
     .lesson = "You worked the other octant: start from the end that the problem names."},
    {0},
};

const grade_mistake grade_ellipse_mistakes[] = {
    MIRROR_MISTAKES,
    {"region-switch", .variant = SWITCHES_NEVER, .explain = explain_switch,
     .lesson = "You stayed in region 1, where y can fall only one pixel a column."},
    {"region-switch", .variant = SWITCHES_LATE, .explain = explain_switch,
     .lesson = "You left region 1 a step late."},
    {"region-switch", .variant = SWITCHES_EARLY, .explain = explain_switch,
     .lesson = "You left region 1 a step early."},
    {"region-switch", .variant = SWITCHES_AT_DIAGONAL, .explain = explain_switch,
     .lesson = "You left region 1 at x = y, which suits only a circle."},
    {"region-switch", .variant = SWITCHES_WITH_OLD_P, .explain = explain_switch,
     .lesson = "You carried region 1's p on, but it tests another midpoint."},
    {"miscopied-input", .alter = swap_radii,
     .lesson = "Your work is right with rx and ry swapped. rx is the radius along x."},
    WALK_MISTAKES,
    SWAPPED(SWAPS_IN_REGION_1),
    SWAPPED(SWAPS_NEW_IN_REGION_1),
    SWAPPED(SWAPS_IN_REGION_2),
    SWAPPED(SWAPS_NEW_IN_REGION_2),
    {0},
};

const grade_mistake grade_arc_mistakes[] = {
    {"center-not-added", .alter = drop_center,
     .lesson = "Your pixels lie round the origin. Add the centre to each."},
    {0},
};
