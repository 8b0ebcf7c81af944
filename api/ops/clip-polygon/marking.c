/* Sutherland-Hodgman polygon clipping. */
#include "api/ops/clip-polygon/marking.h"
#include "api/marking/marker.h"
#include "api/marking/families.h"

#include <string.h>

/* The bits of a layout. */
enum {
    KEEPS_FIRST_VERTEX = 1, /* what the closing edge gives is put first */
    SKIPS_IDLE_STAGES = 2,  /* a side that cuts nothing has no rows */
    BACKWARDS = 4,
};
/* Following a row replays all before it. */
enum { MOST_FOLLOWED_ROWS = 150 };

typedef enum twist { NONE, SKIPS_CLOSING, SKIPS_FIRST_CLOSING, SKIPS_CLOSING_CROSSING } twist;

typedef struct clipper {
    rs_context *ctx;
    const grade_solution *solution;
    int layout;
    rs_sutherland_hodgman state;
    bool met_idle_stage;
} clipper;

static bool is_done(const clipper *run) {
    return run->state.stage >= run->state.polygon->window.corners.count;
}

static void put_last_first(rs_points *points, size_t count) {
    for (size_t i = 0; i < count && points->count; i++) {
        rs_point last = points->items[points->count - 1];
        memmove(points->items + 1, points->items, (points->count - 1) * sizeof last);
        points->items[0] = last;
    }
}

static bool skips(const clipper *run, const rs_edge_visit *visit) {
    const twist *bent = grade_twist(run->solution);
    return bent && visit->closing && (*bent != SKIPS_FIRST_CLOSING || !run->state.stage);
}

/* Makes the visit, and goes on to the next that has a row, or to the end of the stage. */
static bool make_visit(clipper *run, const rs_edge_visit *visit) {
    rs_sutherland_hodgman *state = &run->state;
    size_t before = state->output.count;
    if (!rs_sutherland_hodgman_step(run->ctx, state, visit)) {
        return false;
    }
    if (run->layout & KEEPS_FIRST_VERTEX && state->visited == state->input.count) {
        put_last_first(&state->output, state->output.count - before);
    }
    return true;
}

static bool starts_idle_stage(clipper *run) {
    const rs_sutherland_hodgman *state = &run->state;
    bool idle = !state->visited && run->solution->traced && state->input.count &&
                state->input.count <= MOST_FOLLOWED_ROWS;
    for (size_t i = 0; idle && i < state->input.count; i++) {
        idle = rs_sign(rs_border_excess(&state->border, state->input.items[i])) <= 0;
    }
    run->met_idle_stage |= idle;
    return idle;
}

/* Passes on the edge's second vertex, if it is inside, and no crossing. */
static bool pass_on(clipper *run, size_t vertex, bool inside) {
    rs_edge_visit visit = {.output = {run->state.input.items[vertex]}, .count = inside};
    return rs_sutherland_hodgman_step(run->ctx, &run->state, &visit);
}

/* Moves past skipped edges and ended stages. Each stage's polygon goes to `stages`, if given. */
static bool settle(clipper *run, grade_cell *stages) {
    rs_sutherland_hodgman *state = &run->state;
    while (!is_done(run) && rs_ok(run->ctx)) {
        rs_edge_visit visit =
            run->solution->mistake ? rs_sutherland_hodgman_look(state) : (rs_edge_visit){0};
        if (state->visited >= state->input.count) {
            rs_sutherland_hodgman_next_stage(state);
            rs_value polygon = rs_value_points(state->input.items, state->input.count, false);
            if (stages) {
                stages[state->stage - 1] = grade_cell_of(run->ctx, &polygon);
            }
        } else if (skips(run, &visit)) {
            const twist *bent = grade_twist(run->solution);
            pass_on(run, 0, *bent == SKIPS_CLOSING_CROSSING && visit.to_inside);
        } else if (starts_idle_stage(run) && run->layout & SKIPS_IDLE_STAGES) {
            while (state->visited < state->input.count && rs_ok(run->ctx)) {
                pass_on(run, state->visited, true);
            }
        } else {
            break;
        }
    }
    return rs_ok(run->ctx);
}

static bool start(rs_context *ctx, const grade_solution *solution, int layout, clipper *run) {
    *run = (clipper){ctx, solution, layout};
    run->state = *(const rs_sutherland_hodgman *)solution->own;
    rs_points *input = &run->state.input;
    if (layout & BACKWARDS) {
        input->items = rs_copy(ctx, input->items, input->count, sizeof *input->items);
        if (!input->items) {
            return false;
        }
        grade_reverse_polygon(input);
    }
    return true;
}

/* Every run shares the first stage's input. With no capacity, no later stage writes over it. */
static bool keep_start(rs_context *ctx, grade_solution *solution) {
    rs_sutherland_hodgman *state = rs_alloc_uncleared(ctx, 1, sizeof *state);
    if (!state || !rs_sutherland_hodgman_start(ctx, solution->call.args, state)) {
        return false;
    }
    state->input.capacity = 0;
    solution->own = state;
    return true;
}

static void cross_as_kept(const clipper *run, rs_edge_visit *visit) {
    const grade_keeping *keeping = &run->solution->keeping;
    rs_line_clip edge = {visit->from, visit->to, run->state.polygon->window};
    if (keeping->places && edge.window.upright && visit->from_inside != visit->to_inside &&
        visit->count > visit->to_inside) {
        grade_kept_crossing(keeping, &edge, run->state.border.side, visit->output);
    }
}

static grade_cell output_cell(rs_context *ctx, const rs_edge_visit *visit) {
    rs_value output = rs_value_points(visit->output, visit->count, false);
    return grade_flagged(grade_cell_of(ctx, &output),
                         GRADE_TO_PIXEL | (visit->count ? 0 : GRADE_OPTIONAL));
}

static grade_cell edge_cell(rs_context *ctx, const rs_border_line *border) {
    rs_border_text name = rs_border_name(border);
    rs_value text = rs_value_text(name.text);
    return grade_flagged(grade_cell_of(ctx, &text), GRADE_OPTIONAL);
}

static bool clip(clipper *run, grade_part *rows, grade_cell *stages) {
    rs_context *ctx = run->ctx;
    while (settle(run, stages) && !is_done(run)) {
        rs_edge_visit visit = rs_sutherland_hodgman_look(&run->state);
        cross_as_kept(run, &visit);
        if (rows) {
            const grade_cell row[GRADE_STAGE_WIDTH] = {
                edge_cell(ctx, &run->state.border),
                grade_flagged(grade_point_cell(ctx, visit.from, false), GRADE_TO_PIXEL),
                grade_flagged(grade_point_cell(ctx, visit.to, false), GRADE_TO_PIXEL),
                grade_word(rs_edge_visit_case(&visit)), output_cell(ctx, &visit)};
            grade_part_add_row(ctx, rows, row, GRADE_STAGE_WIDTH);
        }
        make_visit(run, &visit);
    }
    return rs_ok(ctx);
}

static bool set_polygon(rs_context *ctx, grade_cell polygon, grade_part *part) {
    *part = grade_part_like(part);
    return polygon.kind != GRADE_LIST || polygon.count < 3 ||
           grade_part_add_row(ctx, part, polygon.items, polygon.count);
}

static bool add_layout(rs_context *ctx, grade_solution *solution, int layout) {
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part table = grade_part_like(rows);
    clipper run;
    table.layout = layout;
    table.needs = layout & BACKWARDS ? 1U << GRADE_FROM : 0;
    return start(ctx, solution, layout, &run) && clip(&run, &table, NULL) &&
           grade_part_add_other(ctx, rows, &table);
}

static bool add_layouts(rs_context *ctx, grade_solution *solution, bool has_idle_stage) {
    const rs_polygon_clip *polygon = solution->call.args;
    bool forwards = polygon->rules.first_edge == RS_EDGE_FIRST_SECOND;
    bool plain = !solution->mistake && !solution->keeping.places && !solution->miscopied;
    return (!forwards || add_layout(ctx, solution, KEEPS_FIRST_VERTEX)) &&
           (!has_idle_stage || solution->mistake || solution->miscopied ||
            (add_layout(ctx, solution, SKIPS_IDLE_STAGES) &&
             (!forwards || add_layout(ctx, solution, SKIPS_IDLE_STAGES | KEEPS_FIRST_VERTEX)))) &&
           (!plain || add_layout(ctx, solution, BACKWARDS));
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const rs_polygon_clip *polygon = solution->call.args;
    size_t count = polygon->window.corners.count;
    bool plain = !solution->mistake && !solution->keeping.places;
    /* Only a rectangle's crossings are worked with rounded values. */
    if (solution->keeping.places && !polygon->window.upright) {
        return true;
    }
    if (!grade_solve_without_rows(ctx, solution) ||
        (plain && (!grade_add_separate_pieces(ctx, solution) || !solution->traced))) {
        return rs_ok(ctx);
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part *setup = &solution->parts[GRADE_SETUP];
    grade_cell *stages = rs_alloc(ctx, count, sizeof *stages);
    clipper run;
    if (!stages || !keep_start(ctx, solution) || !start(ctx, solution, 0, &run) ||
        !clip(&run, solution->traced ? rows : NULL, stages) ||
        (!plain && !set_polygon(ctx, stages[count - 1], &solution->parts[GRADE_RESULTS]))) {
        return false;
    }
    /* A bare "nothing is left" has too many causes to name one. */
    if (solution->mistake && !solution->traced && !solution->parts[GRADE_RESULTS].count) {
        solution->parts = NULL;
        return true;
    }
    grade_put(setup, setup->items, "stages", grade_list(stages, count));
    grade_part_flag(setup, NULL, GRADE_LATE | GRADE_TO_PIXEL);
    /* Each layout is another run, so the rarer roundings have only the first. */
    bool rarely_rounded =
        solution->keeping.places > 2 || solution->keeping.rule == RS_ROUND_TRUNCATE;
    return !solution->traced || rows->count > MOST_FOLLOWED_ROWS ||
           (solution->keeping.places && rarely_rounded) ||
           add_layouts(ctx, solution, run.met_idle_stage);
}

static void read_output(const grade_cell *cell, rs_edge_visit *visit) {
    visit->count = grade_cell_point(cell, visit->output);
    for (size_t i = 0; cell->kind == GRADE_LIST && i < cell->count && i < 2; i++) {
        visit->count +=
            visit->count < 2 && grade_cell_point(&cell->items[i], &visit->output[visit->count]);
    }
}

/* The clipper after the student's own outputs. */
static bool replay(const grade_trail *trail, clipper *run, grade_cell *stages) {
    if (!trail->count || trail->count > MOST_FOLLOWED_ROWS ||
        !start(trail->ctx, trail->solution, trail->table->layout, run)) {
        return false;
    }
    for (size_t i = 0; settle(run, stages) && !is_done(run) && i < trail->count; i++) {
        rs_edge_visit visit = {0};
        read_output(&grade_row_so_far(trail, i)->cells[GRADE_OUTPUT], &visit);
        make_visit(run, &visit);
    }
    return rs_ok(trail->ctx);
}

static size_t follow_stages(const grade_trail *trail, grade_cell *guesses) {
    size_t count = ((const rs_polygon_clip *)trail->solution->call.args)->window.corners.count;
    grade_cell *stages = rs_alloc(trail->ctx, count, sizeof *stages);
    clipper run;
    guesses[0] = grade_list(stages, count);
    return stages && replay(trail, &run, stages) && clip(&run, NULL, stages);
}

/* What the student's own case would give. */
static bool visit_as_said(const grade_cell *said, rs_edge_visit *visit) {
    rs_edge_visit own = *visit;
    for (int i = 0; said->kind == GRADE_WORD && i < 4; i++) {
        own.from_inside = i & 1;
        own.to_inside = i & 2;
        if (grade_words_agree(said->word, rs_edge_visit_case(&own)) &&
            own.from_inside == own.to_inside) {
            visit->count = own.to_inside;
            visit->output[0] = own.to;
            return true;
        }
    }
    return false;
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part == GRADE_SETUP) {
        return follow_stages(trail, guesses);
    }
    rs_context *ctx = trail->ctx;
    rs_mark mark = rs_scratch_mark(ctx);
    clipper run;
    bool found = (trail->count ? replay(trail, &run, NULL)
                               : start(ctx, trail->solution, trail->table->layout, &run) &&
                                     settle(&run, NULL)) &&
                 !is_done(&run);
    rs_edge_visit visit = found ? rs_sutherland_hodgman_look(&run.state) : (rs_edge_visit){0};
    rs_scratch_release(ctx, mark);
    if (!found) {
        return 0;
    }
    if (column <= GRADE_TO) {
        guesses[0] = column == GRADE_EDGE
                         ? edge_cell(ctx, &run.state.border)
                         : grade_point_cell(ctx, column == GRADE_TO ? visit.to : visit.from, false);
        const grade_cell *joint = trail->before ? &trail->before->cells[GRADE_TO] : NULL;
        guesses[1] = joint ? *joint : guesses[0];
        return column == GRADE_FROM && run.state.visited ? 2 : 1;
    }
    grade_cell_point(&trail->current->cells[GRADE_FROM], &visit.from);
    grade_cell_point(&trail->current->cells[GRADE_TO], &visit.to);
    visit = rs_border_visit(&run.state.border, visit.from, visit.to);
    if (column == GRADE_OUTPUT) {
        visit_as_said(&trail->current->cells[GRADE_CASE], &visit);
    }
    guesses[0] =
        column == GRADE_CASE ? grade_word(rs_edge_visit_case(&visit)) : output_cell(ctx, &visit);
    return 1;
}

static grade_due due(const grade_trail *trail) {
    clipper run;
    bool goes_on = replay(trail, &run, NULL) ? !is_done(&run) : trail->count < trail->table->count;
    return goes_on ? GRADE_DUE : GRADE_ENDED;
}

/* The polygon after the student's own last stage. */
static bool derive(const grade_trail *trail, grade_part *result) {
    grade_cell stages = trail->closing ? trail->closing->cells[0] : (grade_cell){0};
    if (stages.kind == GRADE_BLANK && !follow_stages(trail, &stages)) {
        return false;
    }
    return stages.kind == GRADE_LIST && stages.count &&
           set_polygon(trail->ctx, stages.items[stages.count - 1], result);
}

static int required(const grade_trail *trail) {
    const rs_polygon_clip *polygon = trail->solution->call.args;
    const grade_part *setup = &trail->answer->parts[GRADE_SETUP];
    bool staged =
        grade_cell_at(setup, setup->items, "stages")->count == polygon->window.corners.count;
    return staged || grade_uses(trail->answer, "output") ? GRADE_NO_PART : GRADE_RESULTS;
}

/* A stage that changes nothing may be left out. */
static bool same_stages(rs_context *ctx, const grade_cell *given, const grade_cell *expected,
                        const grade_leeway *leeway) {
    size_t matched = 0;
    for (size_t i = 0; given->kind == GRADE_LIST && i < expected->count && matched < given->count;
         i++) {
        i += grade_find_polygon(ctx, &given->items[matched], &expected->items[i],
                                expected->count - i, leeway);
        matched += i < expected->count;
    }
    return matched && matched == given->count;
}

/* A vertex on the border is its own crossing, which may be written again or left out. */
static bool same_output(const grade_trail *trail, const grade_cell *given,
                        const grade_cell *expected, const grade_leeway *leeway) {
    if (given->kind != GRADE_LIST || expected->count != 1 || trail->count >= trail->table->count) {
        return false;
    }
    const grade_cell *from = &trail->table->items[trail->count].cells[GRADE_FROM];
    return given->count
               ? given->count == 2 &&
                     grade_compare(&given->items[0], expected->items, GRADE_TO_PIXEL, leeway) &&
                     grade_compare(&given->items[1], expected->items, GRADE_TO_PIXEL, leeway)
               : grade_cells_equal(from, expected->items, 1);
}

static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    const rs_polygon_clip *polygon = trail->solution->call.args;
    rs_side side;
    if (trail->part == GRADE_SETUP) {
        return same_stages(trail->ctx, given, expected, leeway);
    }
    return trail->part == GRADE_ROWS &&
           (column == GRADE_OUTPUT ? same_output(trail, given, expected, leeway)
                                   : column == GRADE_EDGE && (!polygon->window.upright ||
                                                              !grade_cell_side(given, &side)));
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

static const char *explain_closing(const grade_case *facts) {
    const rs_points *points = &((const rs_polygon_clip *)facts->truth->call.args)->points;
    return rs_format(facts->ctx,
                     "You left out the edge that closes the polygon, at first from %s back to %s. "
                     "A stage has as many edges as vertices, and each may give output.",
                     rs_point_say(points->items[points->count - 1], false).text,
                     rs_point_say(points->items[0], false).text);
}

static const grade_rule MISTAKES[] = {
    {"closing-edge-skipped", .twist = &(const twist){SKIPS_CLOSING}, .explain = explain_closing},
    {"closing-edge-skipped", .twist = &(const twist){SKIPS_FIRST_CLOSING},
     .explain = explain_closing},
    {"closing-edge-skipped", .twist = &(const twist){SKIPS_CLOSING_CROSSING},
     .explain = explain_closing},
    {"stopped-early", .spot = grade_spot_unclipped_sides, .explain = grade_explain_unclipped_sides},
    {0},
};

const grade_rules grade_stage_rules[] = {
    {"clip-polygon", "sutherland-hodgman", MISTAKES, .marks_rows = true, .one_result = true,
     .mistakes_vary = true, .kept = GRADE_KEPT_CROSSINGS, .solve = solve, .tidy = grade_turn_stages,
     .rules_out = rules_out, .required = required, .follow = follow, .due = due, .derive = derive,
     .also_right = also_right},
    {0},
};
