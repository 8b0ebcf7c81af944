/* Arcs. The midpoint method's working is that of its circle, in any of the circle's conventions. */
#include "api/marking/families.h"
#include "api/ops/round/marking.h"
#include "api/ops/round/round.h"

static bool is_needed(const grade_solution *solution, const grade_part *table,
                      const grade_row *row) {
    const grade_walker *shape = solution->own;
    rs_pixel at = {0};
    grade_row_pixel(table, row, "x", "y", &at);
    if (table->layout & GRADE_IN_PLACE) {
        at = (rs_pixel){at.x - shape->center.x, at.y - shape->center.y};
    }
    for (int which = 0; which < shape->mirrors; which++) {
        rs_pixel image = grade_walker_place(shape, GRADE_IN_PLACE, grade_mirror(at, which));
        if (grade_area_holds(&solution->parts[GRADE_RESULTS].area, image)) {
            return true;
        }
    }
    return false;
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const rs_arc *arc = &((const api_arc_args *)solution->call.args)->arc;
    grade_walker walker = {.state.walk = rs_circle_start(&(rs_circle){.radius = arc->radius}),
                           .goes_on = grade_circle_goes_on,
                           .center = arc->center,
                           .mirrors = 8};
    rs_pixel_list path = {.ctx = ctx};
    if (!grade_walk_solve(ctx, solution, walker, &path) ||
        (solution->traced && !grade_walk_add_tables(ctx, solution, GRADE_FROM_RIGHT))) {
        return false;
    }
    grade_part_flag(&solution->parts[GRADE_ROWS], "mirrors", GRADE_UNMARKED);
    /* The table may stop once it has passed the arc. */
    for (grade_part *table = &solution->parts[GRADE_ROWS]; table; table = table->other) {
        for (size_t i = table->count;
             i > 2 && rs_work(ctx, 30) &&
             (table->items[i - 1].optional || !is_needed(solution, table, &table->items[i - 1]));
             i--) {
            table->items[i - 1].optional = true;
        }
    }
    return rs_ok(ctx);
}

/* With no other result, the table's pixels are it. Without p they are no working. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    bool worked = grade_uses(answer, "p");
    bool has_result = answer->parts[GRADE_RESULTS].present || answer->picture.present;
    if ((has_result && worked) || !grade_uses(answer, "x") || !grade_uses(answer, "y")) {
        return true;
    }
    if (worked) {
        return grade_round_adopt_walk(ctx, usual->own, answer);
    }
    bool adopted = has_result || grade_adopt_rows(ctx, answer);
    answer->parts[GRADE_ROWS].count = answer->used = 0;
    return adopted;
}

/* p may start from 5/4 − r. */
static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    const grade_part *part =
        trail->part == GRADE_SETUP ? &trail->solution->parts[GRADE_SETUP] : trail->table;
    if (trail->part > GRADE_ROWS) {
        return false;
    }
    if (part->columns[column][0] == 'p' && grade_is_number(given) && grade_is_number(expected)) {
        return rs_equal(rs_sub(given->number, expected->number), rs_fraction(1, 4));
    }
    return grade_walk_also_right(trail, column, given, expected, leeway);
}

static bool drop_center(rs_context *ctx, api_call *call) {
    rs_pixel *center = &((api_arc_args *)call->args)->arc.center;
    bool moved = center->x || center->y;
    (void)ctx;
    *center = (rs_pixel){0, 0};
    return moved;
}

static const grade_rule MISTAKES[] = {
    {"center-not-added", .alter = drop_center,
     .lesson = "Your pixels lie round the origin. Add the centre to each."},
    {0},
};

const grade_rules grade_arc_rules[] = {
    {"arc", "midpoint", MISTAKES, .marks_rows = true, .solve = solve, .tidy = tidy,
     .shows_working = grade_walk_shows_working, .follow = grade_walk_follow, .due = grade_walk_due,
     .also_right = also_right},
    {"arc", NULL, MISTAKES},
    {0},
};
