/* Marks Sutherland-Hodgman's stages. */
#include "api/ops/clip-polygon/marking.h"
#include "api/model/ask.h"

static bool amend(rs_context *ctx, grade_solution *solution) {
    return solution->mistake || solution->rounding.places ||
           grade_add_separate_pieces(ctx, solution);
}

static int required(const grade_trail *trail) {
    const rs_polygon_clip *polygon = trail->solution->call.args;
    const grade_part *setup = &trail->answer->parts[GRADE_SETUP];
    bool staged =
        grade_cell_at(setup, setup->items, "stages")->count == polygon->window.corners.count;
    return staged || grade_uses(trail->answer, "output") ? GRADE_NO_PART : GRADE_RESULTS;
}

/* A stage that changes nothing may be left out, and so may any unless they are asked for. */
static bool same_stages(const grade_trail *trail, const grade_cell *given,
                        const grade_cell *expected, const grade_tolerance *tolerance) {
    rs_context *ctx = trail->ctx;
    const api_call *call = &trail->solution->call;
    const rs_points *polygon = &((const rs_polygon_clip *)call->args)->points;
    bool asked = api_ask_find(call, API_IN_SETUP, "stages");
    grade_cell start = grade_points_cell(ctx, polygon->items, asked ? polygon->count : 0, false);
    size_t matched = 0;
    for (size_t i = 0; given->kind == GRADE_LIST && i < expected->count; i++) {
        size_t left = expected->count - i;
        size_t next =
            i + (matched < given->count ? grade_find_polygon(ctx, &given->items[matched],
                                                             &expected->items[i], left, tolerance)
                                        : left);
        for (; asked && i < next; i++) {
            if (grade_find_polygon(ctx, i ? &expected->items[i - 1] : &start, &expected->items[i],
                                   1, tolerance)) {
                return false;
            }
        }
        i = next;
        matched += i < expected->count;
    }
    return matched && matched == given->count;
}

/* A vertex on the border is its own crossing, which may be written again or left out. */
static bool same_output(const grade_trail *trail, const grade_cell *given,
                        const grade_cell *expected, const grade_tolerance *tolerance) {
    if (given->kind != GRADE_LIST || expected->count != 1 || trail->count >= trail->table->count) {
        return false;
    }
    const grade_cell *from = &trail->table->items[trail->count].cells[GRADE_FROM];
    return given->count
               ? given->count == 2 &&
                     grade_compare(&given->items[0], expected->items, GRADE_TO_PIXEL, tolerance) &&
                     grade_compare(&given->items[1], expected->items, GRADE_TO_PIXEL, tolerance)
               : grade_cells_equal(from, expected->items, 1);
}

static bool also_right(const grade_mismatch *cell) {
    const rs_polygon_clip *polygon = cell->trail->solution->call.args;
    rs_side side;
    if (cell->part != GRADE_ROWS) {
        return cell->part == GRADE_SETUP &&
               same_stages(cell->trail, cell->given, cell->expected, cell->tolerance);
    }
    return cell->column == GRADE_OUTPUT
               ? same_output(cell->trail, cell->given, cell->expected, cell->tolerance)
               : cell->column == GRADE_EDGE &&
                     (!polygon->window.upright || !grade_cell_side(cell->given, &side));
}

/* No order of the sides gives a stage nearly so many vertices. */
static bool has_overlong_stage(const grade_answer *answer, const rs_polygon_clip *polygon) {
    const grade_part *setup = &answer->parts[GRADE_SETUP];
    const grade_cell *stages = grade_cell_at(setup, setup->items, "stages");
    size_t sides = polygon->window.corners.count;
    size_t most = MOST_FOLLOWED_ROWS + 4 * (polygon->points.count + sides);
    bool overlong = false;
    for (size_t i = 0; i < stages->count && i < sides; i++) {
        overlong |= stages->items[i].count > most;
    }
    return overlong;
}

/* Without working, conventions matter only to mistakes, which are made by hand. */
static bool rules_out(const grade_answer *answer, const api_call *call) {
    const grade_part *given = &answer->parts[GRADE_RESULTS];
    if (!answer->parts[GRADE_ROWS].count && !answer->parts[GRADE_SETUP].count) {
        return given->count != 1 || given->items->width > MOST_FOLLOWED_ROWS;
    }
    return answer->parts[GRADE_ROWS].count ? grade_has_other_edge_order(answer, call)
                                           : has_overlong_stage(answer, call->args);
}

const grade_rules api_sutherland_hodgman_marking = {
    .stepper = &grade_stage_stepper,
    .mistakes = grade_stage_mistakes,
    .early_roundings = GRADE_ROUNDED_CROSSINGS,
    .marks_rows = true,
    .one_result = true,
    .mistakes_vary = true,
    .amend = amend,
    .tidy = grade_turn_stages,
    .rules_out = rules_out,
    .required = required,
    .also_right = also_right,
};
