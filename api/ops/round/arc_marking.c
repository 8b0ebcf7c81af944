/* Marks arcs. The midpoint method's working is that of its circle, in any of its conventions. */
#include "api/ops/round/marking.h"

/* The other walk is the octant that starts at (r, 0). */
static bool start(grade_run *run) {
    const rs_arc *arc = &((const api_arc_args *)run->args)->arc;
    grade_walk *walk = run->state;
    rs_octant octant = run->layout & GRADE_OTHER_WALK ? RS_OCTANT_RIGHT : RS_OCTANT_TOP;
    walk->walker = grade_circle_walker(&(rs_circle){arc->center, arc->radius, .octant = octant});
    walk->other = true;
    return grade_walk_start(run);
}

static bool is_needed(const grade_run *run, const grade_row *row) {
    const grade_walk *walk = run->state;
    rs_pixel at = {0};
    grade_walk_pixel(walk, row, &at);
    for (int which = 0; which < walk->walker.mirrors; which++) {
        rs_pixel image = grade_in_place(&walk->walker, grade_mirror(at, which));
        if (grade_area_holds(&run->solution->parts[GRADE_RESULTS].area, image)) {
            return true;
        }
    }
    return false;
}

/* The table may stop once it has passed the arc. */
static grade_due step(grade_run *run) {
    grade_due due = grade_walk_step(run);
    grade_row *rows = run->table->items;
    if (due == GRADE_ENDED && !run->trail) {
        grade_part_flag(run->table, "mirrors", GRADE_UNMARKED);
        for (size_t i = run->k; i > 2 && rs_work(run->ctx, 30) &&
                                (rows[i - 1].optional || !is_needed(run, &rows[i - 1]));
             i--) {
            rows[i - 1].optional = true;
        }
    }
    return due;
}

/* With no other result, the table's pixels are it. Without p they are no working. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    bool worked = grade_uses(answer, "p");
    bool has_result = answer->parts[GRADE_RESULTS].present || answer->picture.present;
    if ((has_result && worked) || !grade_uses(answer, "x") || !grade_uses(answer, "y")) {
        return true;
    }
    if (worked) {
        return grade_round_adopt_walk(ctx, grade_walker_of(usual), answer);
    }
    bool adopted = has_result || grade_adopt_rows(ctx, answer);
    answer->parts[GRADE_ROWS].count = answer->used = 0;
    return adopted;
}

/* p may start from 5/4 − r. */
static bool also_right(const grade_mismatch *cell) {
    if (cell->key[0] == 'p' && grade_is_number(cell->given) && grade_is_number(cell->expected)) {
        return rs_equal(rs_sub(cell->given->number, cell->expected->number), rs_fraction(1, 4));
    }
    return cell->part < GRADE_RESULTS && grade_walk_also_right(cell);
}

static const grade_stepper STEPPER = {
    GRADE_WALK_STEPPER, .other_layouts = GRADE_WALK_LAYOUTS - 1,
    .start = start,     .setup = grade_walk_setup,
    .step = step,
};

const grade_rules api_midpoint_arc_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_arc_mistakes,
    .marks_rows = true,
    .tidy = tidy,
    .also_right = also_right,
};
const grade_rules api_arc_marking = {.mistakes = grade_arc_mistakes};
