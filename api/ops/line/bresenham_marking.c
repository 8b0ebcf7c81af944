/* Marks Bresenham's line and the midpoint line. */
#include "api/core/names.h"
#include "api/ops/line/marking.h"

#include <stdlib.h>

static bool start(grade_run *run) {
    rs_line line = rs_line_directed(grade_line_of(&run->solution->call));
    return (run->layout || grade_line_walker(line, run->mistake, run->state)) &&
           grade_walk_start(run);
}

/* The first p and the increments follow from the student's own dx and dy. */
static void setup(grade_run *run) {
    rs_line line = {.from = {0, 0}};
    int64_t scale = ((const grade_walker *)run->state)->halved ? 2 : 1;
    if (run->key && grade_take_pixel(run, "dx", "dy", &line.to)) {
        rs_bresenham own = rs_bresenham_start(&line);
        grade_show_value(run, "p0", grade_number(rs_fraction(own.p, scale)));
        grade_show_value(run, "straight_increment",
                         grade_number(rs_fraction(own.straight_gain, scale)));
        grade_show_value(run, "diagonal_increment",
                         grade_number(rs_fraction(own.diagonal_gain, scale)));
    }
    grade_walk_setup(run);
}

static bool finish(grade_run *run) {
    rs_pixel_list path;
    grade_part *pixels =
        grade_walk_path(run, &path) ? grade_wanted_result(run, GRADE_RESULTS) : NULL;
    for (size_t i = 0; !run->trail && run->mistake == STAYS_IN_ZONE_0 && i < path.count; i++) {
        path.items[i] = rs_to_zone_0(path.items[i], grade_walker_of(run->solution)->zone);
    }
    if (pixels) {
        pixels->area = grade_area_of_pixels(run->ctx, path.items, path.count);
    }
    return true;
}

static int required(const grade_trail *trail) {
    const grade_mistake *mistake = trail->solution->mistake;
    bool in_zone_0 = ((const grade_walk *)trail->table->start)->in_zone_0;
    bool implied = grade_uses(trail->answer, "x") && grade_uses(trail->answer, "y") &&
                   in_zone_0 == (mistake && mistake->variant == STAYS_IN_ZONE_0);
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

/* dx and dy may keep their signs, or be those of zone 0. */
static bool also_right(const grade_mismatch *cell) {
    if (cell->key[0] != 'd' || !api_list_holds("dx dy", cell->key) ||
        !grade_is_whole(cell->given)) {
        return grade_walk_also_right(cell);
    }
    const rs_line *asked = grade_line_of(&cell->trail->solution->call);
    rs_line line = rs_line_directed(asked);
    bool x = cell->key[1] == 'x';
    int64_t dx = asked->to.x - asked->from.x;
    int64_t dy = asked->to.y - asked->from.y;
    int64_t given = cell->given->number.top;
    return given == (x ? dx : dy) ||
           given == (x ? line.to.x - line.from.x : line.to.y - line.from.y) ||
           given == (x ? rs_most : rs_least)(llabs(dx), llabs(dy));
}

static const grade_stepper STEPPER = {
    GRADE_WALK_STEPPER,      .other_layouts = GRADE_OTHER_WALK - 1,
    .start = start,          .setup = setup,
    .step = grade_walk_step, .finish = finish,
};

const grade_rules api_bresenham_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_bresenham_mistakes,
    .marks_rows = true,
    .tidy = grade_walk_tidy,
    .required = required,
    .also_right = also_right,
};
