/* The walk of Bresenham's line and the midpoint line, and the known mistakes in it. */
#include "api/ops/line/marking.h"

#include <inttypes.h>
#include <stdlib.h>

static bool goes_on(const grade_walker *walker) {
    const rs_walk *walk = &walker->state.walk;
    return (walker->end.x - walk->at.x) * walk->straight.x +
               (walker->end.y - walk->at.y) * walk->straight.y >
           0;
}

static void vary_gains(rs_walk *walk, int mistake) {
    rs_wide *straight = &walk->straight_gain.constant;
    rs_wide *diagonal = &walk->diagonal_gain.constant;
    if (mistake == ADDS_P0_ON_DIAGONAL) {
        *diagonal = (*straight + *diagonal) / 2; /* 2dy − dx */
    }
    *straight /= mistake == HALVES_GAINS || mistake == HALVES_STRAIGHT_GAIN ? 2 : 1;
    *diagonal /= mistake == HALVES_GAINS ? 2 : 1;
}

static grade_walker walker_of(const rs_line *line) {
    rs_bresenham start = rs_bresenham_start(line);
    return (grade_walker){
        .state.walk = {start.at, 4 * (rs_wide)start.p, start.straight, start.diagonal,
                       .straight_gain.constant = start.straight_gain,
                       .diagonal_gain.constant = start.diagonal_gain, .tie = start.tie},
        .goes_on = goes_on,
        .vary_gains = vary_gains,
        .form = rs_line_decision_form(line),
        .end = line->to,
        .zone = rs_line_zone(line),
    };
}

/* The formulas of zone 0, with these for dx and dy. */
static void set_sums(grade_walker *walker, rs_decision decision, int64_t dx, int64_t dy) {
    rs_walk *walk = &walker->state.walk;
    walker->form = rs_line_decision_form(&(rs_line){.to = {dx, 0}, .decision = decision});
    walk->quarters = 4 * (rs_wide)(2 * dy - dx);
    walk->straight_gain.constant = 2 * (rs_wide)dy;
    walk->diagonal_gain.constant = 2 * (rs_wide)(dy - dx);
}

static bool step_along_x(const rs_line *line, int mistake, grade_walker *walker) {
    rs_walk *walk = &walker->state.walk;
    bool steep = walk->straight.x == 0;
    walk->straight = (rs_pixel){walk->diagonal.x, 0};
    walker->zone = 0;
    if (mistake != STEEP_AS_GENTLE) {
        walker->end.x = line->from.x + walk->diagonal.x * rs_line_steps(line);
    }
    if (mistake != STEPS_ALONG_X) {
        set_sums(walker, line->decision, llabs(line->to.x - line->from.x),
                 llabs(line->to.y - line->from.y));
    }
    return steep && (mistake == STEPS_ALONG_X || line->to.x != line->from.x);
}

bool grade_line_walker(rs_line line, int mistake, grade_walker *walker) {
    rs_pixel change = {line.to.x - line.from.x, line.to.y - line.from.y};
    rs_walk *walk = &walker->state.walk;
    *walker = walker_of(&line);
    int64_t *across = walk->straight.x ? &walk->diagonal.y : &walk->diagonal.x;
    bool falls = *across < 0;
    switch (mistake) {
    case STEEP_AS_GENTLE:
    case STEEP_AS_GENTLE_TO_TOP:
    case STEPS_ALONG_X:
        return step_along_x(&line, mistake, walker);
    case RISES_WHEN_FALLING:
        *across = 1;
        walker->zone = 0;
        return falls;
    case RISES_ON_BOTH_AXES:
        line.to = (rs_pixel){line.from.x + llabs(change.x), line.from.y + llabs(change.y)};
        *walker = walker_of(&line);
        return change.x < 0 || change.y < 0;
    case KEEPS_SIGN_OF_DY:
        set_sums(walker, line.decision, change.x, change.y);
        walk->straight = (rs_pixel){1, 0};
        walk->diagonal = (rs_pixel){1, 1};
        walker->zone = 0;
        return change.y < 0 && change.x > 0;
    case STARTS_UNDOUBLED: /* p₀ = dy − dx */
        walk->quarters = 2 * walk->diagonal_gain.constant;
        return llabs(walker->form.divisor) == 1;
    case STARTS_AT_DIAGONAL_GAIN: /* p₀ = 2dy − 2dx */
        walk->quarters = 4 * walk->diagonal_gain.constant;
        return !walker->form.offset;
    default:
        return mistake != STAYS_IN_ZONE_0 || walker->zone;
    }
}

/* The first p, from the names or the numbers of the longer side and the shorter. */
static const char *say_start(rs_context *ctx, const rs_line *line, const char *along,
                             const char *across, const char *twice) {
    bool steep = llabs(line->to.x - line->from.x) < rs_line_steps(line);
    switch (line->decision) {
    case RS_DECISION_HALVED:
        return rs_format(ctx, "(%s%s − %s)/2", twice, across, along);
    case RS_DECISION_NEGATED:
        return rs_format(ctx, "%s − %s%s", along, twice, across);
    case RS_DECISION_NEGATED_HALVED:
        return rs_format(ctx, "%s/2 − %s", along, across);
    case RS_DECISION_FRACTIONAL:
        return rs_format(ctx, "%s/%s − 1/2", across, along);
    case RS_DECISION_OVER_DX:
        return rs_format(ctx, "%s%s/%s − 1", twice, across, along);
    case RS_DECISION_ALL_OCTANTS:
        return rs_format(ctx, "%s − %s", steep ? across : along, steep ? along : across);
    default:
        return rs_format(ctx, "%s%s − %s", twice, across, along);
    }
}

static const char *explain_start(const grade_findings *findings) {
    rs_context *ctx = findings->ctx;
    const rs_line *line = grade_line_of(&findings->truth->call);
    rs_bresenham start = rs_bresenham_start(line);
    bool steep = start.straight.x == 0;
    const char *formula = say_start(ctx, line, steep ? "dy" : "dx", steep ? "dx" : "dy", "2");
    const char *sum = say_start(ctx, line, rs_num_text(rs_int(start.steps)).text,
                                rs_num_text(rs_int(start.straight_gain / 2)).text, "2 × ");
    if (!formula || !sum) {
        return NULL;
    }
    return rs_format(ctx, "%s It is %s = %s = %s.", grade_say_wrong_start(findings), formula, sum,
                     rs_num_text(grade_walker_p(grade_walker_of(findings->truth))).text);
}

static const char *explain_gains(const grade_findings *findings) {
    const grade_walker *walker = grade_walker_of(findings->truth);
    const rs_walk *walk = &walker->state.walk;
    return rs_format(findings->ctx, "%s Here a move %s adds %s to p, and a move %s adds %s.%s",
                     findings->mistake->lesson, rs_move_name(walk->straight),
                     rs_num_text(grade_walker_gain(walker, &walk->straight_gain)).text,
                     rs_move_name(walk->diagonal),
                     rs_num_text(grade_walker_gain(walker, &walk->diagonal_gain)).text,
                     grade_say_start_fits_too(findings));
}

static const char *explain_octant(const grade_findings *findings) {
    rs_line line = rs_line_directed(grade_line_of(&findings->truth->call));
    rs_bresenham start = rs_bresenham_start(&line);
    return rs_format(findings->ctx,
                     "%s Here dx = %" PRId64 " and dy = %" PRId64 ", so every step moves %s or %s, "
                     "and the formulas take the larger of |dx| and |dy| in the place of dx.",
                     findings->mistake->lesson, line.to.x - line.from.x, line.to.y - line.from.y,
                     rs_move_name(start.straight), rs_move_name(start.diagonal));
}

size_t grade_detect_short_line(const grade_findings *findings) {
    const grade_area *given = &findings->answer->parts[GRADE_RESULTS].area;
    rs_line line = rs_line_directed(grade_line_of(&findings->truth->call));
    if (findings->wrong_count || findings->extra_count || given->pixels < 2 ||
        !grade_lists_too_few(findings, &findings->answer->parts[GRADE_RESULTS]) ||
        !grade_area_holds(given, line.from) || grade_area_holds(given, line.to)) {
        return 0;
    }
    for (size_t i = 0; i < given->count; i++) {
        rs_span span = given->spans[i];
        int64_t across = rs_most(llabs(span.first - line.from.x), llabs(span.last - line.from.x));
        if ((uint64_t)rs_most(across, llabs(span.y - line.from.y)) >= given->pixels) {
            return 0;
        }
    }
    return 1;
}

#define STEEP "You stepped along x, but the line is steep, so that cannot reach its end."
#define FALLING "You moved up the shorter axis, but the line runs down it."
#define INCREMENT "You added a wrong increment, so p drifts away from the line."

const grade_mistake grade_bresenham_mistakes[] = {
    {"wrong-octant", .variant = STEEP_AS_GENTLE, .lesson = STEEP, .explain = explain_octant},
    {"wrong-octant", .variant = STEEP_AS_GENTLE_TO_TOP, .lesson = STEEP, .explain = explain_octant},
    {"wrong-octant", .variant = STEPS_ALONG_X, .lesson = STEEP, .explain = explain_octant},
    {"wrong-octant", .variant = RISES_WHEN_FALLING, .lesson = FALLING, .explain = explain_octant},
    {"wrong-octant", .variant = RISES_ON_BOTH_AXES, .explain = explain_octant,
     .lesson = "You only ever added to x and y, so you moved away from the other end."},
    {"wrong-octant", .variant = KEEPS_SIGN_OF_DY, .explain = explain_octant,
     .lesson = "You put a negative dy into the formulas for a rising line."},
    {"wrong-octant", .variant = STAYS_IN_ZONE_0,
     .lesson = "Your pixels are still in zone 0: convert each one back."},
    /* After those, since a negative dy may give the same level run of pixels. */
    {"swapped-increments", .variant = GRADE_SWAPS_GAINS, .explain = explain_gains,
     .lesson = GRADE_SWAPPED_GAINS_LESSON},
    {"initial-decision", .variant = STARTS_UNDOUBLED, .explain = explain_start},
    {"initial-decision", .variant = STARTS_AT_DIAGONAL_GAIN, .explain = explain_start},
    {"wrong-increment", .variant = ADDS_P0_ON_DIAGONAL, .lesson = INCREMENT,
     .explain = explain_gains},
    {"wrong-increment", .variant = HALVES_GAINS, .lesson = INCREMENT, .explain = explain_gains},
    {"wrong-increment", .variant = HALVES_STRAIGHT_GAIN, .lesson = INCREMENT,
     .explain = explain_gains},
    {"initial-decision", .detect = grade_detect_first_decision, .explain = explain_start},
    {"wrong-increment", .detect = grade_detect_wrong_increment, .lesson = INCREMENT,
     .explain = explain_gains},
    {"stopped-early", .detect = grade_detect_short_line, .lesson = GRADE_SHORT_LINE_LESSON},
    {0},
};
