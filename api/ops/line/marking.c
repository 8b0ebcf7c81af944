/* Bresenham's line and the midpoint line. */
#include "api/ops/line/line.h"
#include "api/core/names.h"
#include "api/marking/families.h"
#include "api/ops/shared/walk.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static rs_line line_of(const api_call *call) {
    return rs_line_directed(&((const api_line_args *)call->args)->line);
}

static bool goes_on(const grade_walker *walker) {
    const rs_walk *walk = &walker->state.walk;
    return (walker->end.x - walk->at.x) * walk->straight.x +
               (walker->end.y - walk->at.y) * walk->straight.y >
           0;
}

static grade_walker walker_of(const rs_line *line) {
    rs_bresenham start = rs_bresenham_start(line);
    return (grade_walker){
        .state.walk = {start.at, 4 * (rs_wide)start.p, start.straight, start.diagonal,
                       .straight_gain.constant = start.straight_gain,
                       .diagonal_gain.constant = start.diagonal_gain, .tie = start.tie},
        .goes_on = goes_on,
        .halved = line->decision == RS_DECISION_HALVED,
        .end = line->to,
        .zone = rs_line_zone(line),
    };
}

/* The walk is right, but its pixels are not converted back. */
static const grade_bend STAYS_IN_ZONE_0 = {0};

static bool solve(rs_context *ctx, grade_solution *solution) {
    rs_line line = line_of(&solution->call);
    rs_pixel_list path = {.ctx = ctx};
    grade_walker walker = walker_of(&line);
    bool stays = grade_twist(solution) == &STAYS_IN_ZONE_0;
    if ((!stays || walker.zone) && !grade_walk_solve(ctx, solution, walker, &path)) {
        return false;
    }
    for (size_t i = 0; stays && i < path.count; i++) {
        path.items[i] = rs_to_zone_0(path.items[i], walker.zone);
    }
    if (path.count) {
        solution->parts[GRADE_RESULTS].area = grade_area_of_pixels(ctx, path.items, path.count);
    }
    return true;
}

static int required(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "x") && grade_uses(trail->answer, "y") &&
                   !(trail->table->layout & GRADE_IN_ZONE_0) !=
                       (grade_twist(trail->solution) == &STAYS_IN_ZONE_0);
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    rs_pixel_list path = {.ctx = trail->ctx};
    if (trail->part != GRADE_RESULTS || !grade_walk_path(trail, &path)) {
        return false;
    }
    result->area = grade_area_of_pixels(trail->ctx, path.items, path.count);
    return true;
}

/* The first p and the increments follow from the student's own dx and dy. */
static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part != GRADE_SETUP) {
        return grade_walk_follow(trail, column, guesses);
    }
    const grade_part *setup = &trail->solution->parts[GRADE_SETUP];
    const char *key = setup->columns[column];
    rs_line line = line_of(&trail->solution->call);
    line.from = (rs_pixel){0, 0};
    if (!api_list_holds("p0 straight_increment diagonal_increment", key) ||
        !grade_row_pixel(setup, trail->current, "dx", "dy", &line.to)) {
        return 0;
    }
    rs_bresenham start = rs_bresenham_start(&line);
    int64_t value = key[0] == 'p'   ? start.p
                    : key[0] == 's' ? start.straight_gain
                                    : start.diagonal_gain;
    guesses[0] = grade_number(rs_fraction(value, line.decision == RS_DECISION_HALVED ? 2 : 1));
    return 1;
}

/* dx and dy may keep their signs, or be those of zone 0. */
static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    const char *key =
        trail->part == GRADE_SETUP ? trail->solution->parts[GRADE_SETUP].columns[column] : "";
    if (key[0] != 'd' || !api_list_holds("dx dy", key) || !grade_is_whole(given)) {
        return grade_walk_also_right(trail, column, given, expected, leeway);
    }
    const rs_line *asked = &((const api_line_args *)trail->solution->call.args)->line;
    rs_pixel change = {asked->to.x - asked->from.x, asked->to.y - asked->from.y};
    int64_t zoned = key[1] == 'x' ? rs_most(llabs(change.x), llabs(change.y))
                                  : rs_least(llabs(change.x), llabs(change.y));
    rs_line line = line_of(&trail->solution->call);
    int64_t directed = key[1] == 'x' ? line.to.x - line.from.x : line.to.y - line.from.y;
    return given->number.top == (key[1] == 'x' ? change.x : change.y) ||
           given->number.top == directed || given->number.top == zoned;
}

/* The formulas of zone 0, with these for dx and dy. */
static void set_sums(rs_walk *walk, int64_t dx, int64_t dy) {
    walk->quarters = 4 * (rs_wide)(2 * dy - dx);
    walk->straight_gain.constant = 2 * (rs_wide)dy;
    walk->diagonal_gain.constant = 2 * (rs_wide)(dy - dx);
}

static bool run_steep_as_gentle(grade_walker *walker, const api_call *call) {
    rs_line line = line_of(call);
    rs_walk *walk = &walker->state.walk;
    bool steep = walk->straight.x == 0;
    set_sums(walk, llabs(line.to.x - line.from.x), llabs(line.to.y - line.from.y));
    walk->straight = (rs_pixel){walk->diagonal.x, 0};
    walker->zone = 0;
    return steep && line.to.x != line.from.x;
}

static bool run_steep_as_gentle_to_its_top(grade_walker *walker, const api_call *call) {
    rs_line line = line_of(call);
    walker->end.x = line.from.x + walker->state.walk.diagonal.x * rs_line_steps(&line);
    return run_steep_as_gentle(walker, call);
}

static bool step_along_x(grade_walker *walker, const api_call *call) {
    rs_line line = line_of(call);
    rs_walk *walk = &walker->state.walk;
    bool steep = walk->straight.x == 0;
    walk->straight = (rs_pixel){walk->diagonal.x, 0};
    walker->end.x = line.from.x + walk->diagonal.x * rs_line_steps(&line);
    walker->zone = 0;
    return steep;
}

static bool rise_when_falling(grade_walker *walker, const api_call *call) {
    rs_walk *walk = &walker->state.walk;
    int64_t *across = walk->straight.x ? &walk->diagonal.y : &walk->diagonal.x;
    bool falls = *across < 0;
    (void)call;
    *across = 1;
    walker->zone = 0;
    return falls;
}

/* The sums take |dx| and |dy|, but both coordinates only ever grow. */
static bool rise_on_both_axes(grade_walker *walker, const api_call *call) {
    rs_line line = line_of(call);
    bool falls = line.to.x < line.from.x || line.to.y < line.from.y;
    line.to = (rs_pixel){line.from.x + llabs(line.to.x - line.from.x),
                         line.from.y + llabs(line.to.y - line.from.y)};
    *walker = walker_of(&line);
    return falls;
}

static bool keep_sign_of_dy(grade_walker *walker, const api_call *call) {
    rs_line line = line_of(call);
    rs_walk *walk = &walker->state.walk;
    set_sums(walk, line.to.x - line.from.x, line.to.y - line.from.y);
    walk->straight = (rs_pixel){1, 0};
    walk->diagonal = (rs_pixel){1, 1};
    walker->zone = 0;
    return line.to.y < line.from.y && line.to.x > line.from.x;
}

/* p₀ = dy − dx */
static bool start_without_doubling(grade_walker *walker, const api_call *call) {
    (void)call;
    walker->state.walk.quarters = 2 * walker->state.walk.diagonal_gain.constant;
    return !walker->halved;
}

/* p₀ = 2dy − 2dx */
static bool start_with_diagonal_gain(grade_walker *walker, const api_call *call) {
    (void)call;
    walker->state.walk.quarters = 4 * walker->state.walk.diagonal_gain.constant;
    return true;
}

/* 2dy − dx */
static void add_p0_on_diagonal(rs_walk *walk) {
    walk->diagonal_gain.constant =
        (walk->straight_gain.constant + walk->diagonal_gain.constant) / 2;
}

/* dy and dy − dx */
static void halve_gains(rs_walk *walk) {
    walk->straight_gain.constant /= 2;
    walk->diagonal_gain.constant /= 2;
}

/* dy */
static void halve_straight_gain(rs_walk *walk) {
    walk->straight_gain.constant /= 2;
}

static const char *explain_start(const grade_case *facts) {
    const grade_walker *walker = facts->truth->own;
    rs_line line = line_of(&facts->truth->call);
    bool steep = walker->state.walk.straight.x == 0;
    return rs_format(facts->ctx,
                     "Your first decision value is wrong, and every later one is built on it. It "
                     "is %s2%s − %s%s = %s2 × %" PRId64 " − %" PRId64 "%s = %s.",
                     walker->halved ? "(" : "", steep ? "dx" : "dy", steep ? "dy" : "dx",
                     walker->halved ? ")/2" : "", walker->halved ? "(" : "",
                     (int64_t)walker->state.walk.straight_gain.constant / 2, rs_line_steps(&line),
                     walker->halved ? ")/2" : "", rs_num_text(grade_walker_p(walker)).text);
}

static const char *explain_gains(const grade_case *facts) {
    const grade_walker *walker = facts->truth->own;
    const rs_walk *walk = &walker->state.walk;
    int scale = walker->halved ? 2 : 1;
    return rs_format(facts->ctx, "%s Here a move %s adds %s to p, and a move %s adds %s.",
                     facts->rule->lesson, rs_move_name(walk->straight),
                     rs_num_text(rs_fraction(walk->straight_gain.constant, scale)).text,
                     rs_move_name(walk->diagonal),
                     rs_num_text(rs_fraction(walk->diagonal_gain.constant, scale)).text);
}

static const char *explain_octant(const grade_case *facts) {
    rs_line line = line_of(&facts->truth->call);
    rs_bresenham start = rs_bresenham_start(&line);
    return rs_format(facts->ctx,
                     "%s Here dx = %" PRId64 " and dy = %" PRId64 ", so every step moves %s or %s, "
                     "and the formulas take the larger of |dx| and |dy| in the place of dx.",
                     facts->rule->lesson, line.to.x - line.from.x, line.to.y - line.from.y,
                     rs_move_name(start.straight), rs_move_name(start.diagonal));
}

#define STEEP "You stepped along x, but the line is steep, so that cannot reach its end."
#define FALLING "You moved up the shorter axis, but the line runs down it."
#define INCREMENT "You added a wrong increment, so p drifts away from the line."

static const grade_rule MISTAKES[] = {
    {"swapped-increments", .twist = &grade_swapped_gains, .explain = explain_gains,
     .lesson = "You added each move's increment after the other move, so p runs away from 0."},
    {"wrong-octant", .twist = &(const grade_bend){run_steep_as_gentle}, .lesson = STEEP,
     .explain = explain_octant},
    {"wrong-octant", .twist = &(const grade_bend){run_steep_as_gentle_to_its_top}, .lesson = STEEP,
     .explain = explain_octant},
    {"wrong-octant", .twist = &(const grade_bend){step_along_x}, .lesson = STEEP,
     .explain = explain_octant},
    {"wrong-octant", .twist = &(const grade_bend){rise_when_falling}, .lesson = FALLING,
     .explain = explain_octant},
    {"wrong-octant", .twist = &(const grade_bend){rise_on_both_axes}, .explain = explain_octant,
     .lesson = "You only ever added to x and y, so you moved away from the other end."},
    {"wrong-octant", .twist = &(const grade_bend){keep_sign_of_dy}, .explain = explain_octant,
     .lesson = "You put a negative dy into the formulas for a rising line."},
    {"wrong-octant", .twist = &STAYS_IN_ZONE_0,
     .lesson = "Your pixels are still in zone 0: convert each one back."},
    {"initial-decision", .twist = &(const grade_bend){start_without_doubling},
     .explain = explain_start},
    {"initial-decision", .twist = &(const grade_bend){start_with_diagonal_gain},
     .explain = explain_start},
    {"wrong-increment", .twist = &(const grade_bend){.gains = add_p0_on_diagonal},
     .lesson = INCREMENT, .explain = explain_gains},
    {"wrong-increment", .twist = &(const grade_bend){.gains = halve_gains}, .lesson = INCREMENT,
     .explain = explain_gains},
    {"wrong-increment", .twist = &(const grade_bend){.gains = halve_straight_gain},
     .lesson = INCREMENT, .explain = explain_gains},
    {"initial-decision", .spot = grade_spot_first_decision, .explain = explain_start},
    {"wrong-increment", .spot = grade_spot_wrong_increment, .lesson = INCREMENT,
     .explain = explain_gains},
    GRADE_SHORT_LINE,
    {0},
};

size_t grade_spot_short_line(const grade_case *facts) {
    const grade_area *given = &facts->answer->parts[GRADE_RESULTS].area;
    rs_line line = line_of(&facts->truth->call);
    if (facts->wrong_count || facts->extra_count || given->pixels < 2 ||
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

const grade_rules grade_line_rules[] = {
    {"line", "bresenham midpoint", MISTAKES, .marks_rows = true, .solve = solve,
     .shows_working = grade_walk_shows_working, .required = required, .follow = follow,
     .due = grade_walk_due, .derive = derive, .also_right = also_right},
    {0},
};
