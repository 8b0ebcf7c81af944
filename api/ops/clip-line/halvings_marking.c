/* Line clipping by midpoint subdivision. */
#include "api/marking/families.h"
#include "api/ops/clip-line/marking.h"

enum { MOST_HALVINGS = 200, WORK_PER_ROW = 100 };
/* Where the problem states no tolerance, layout k stops at pieces of length 4/2ᵏ. */
enum { COARSE_LAYOUTS = 7 };

static rs_num tolerance_of(const rs_line_clip *line, int layout) {
    return layout ? rs_fraction(4, 1 << layout) : line->tolerance;
}

static bool add_coarse_tables(rs_context *ctx, grade_solution *solution) {
    for (int layout = 1; layout <= COARSE_LAYOUTS; layout++) {
        rs_line_clip line = *(const rs_line_clip *)solution->call.args;
        grade_solution coarse = {.call = solution->call, .traced = true};
        line.tolerance = tolerance_of(&line, layout);
        coarse.call.args = &line;
        if (!grade_solve_plainly(ctx, &coarse)) {
            return false;
        }
        coarse.parts[GRADE_ROWS].layout = layout;
        coarse.parts[GRADE_ROWS].note =
            "The problem states no `tolerance`, so the halving may stop at about a pixel.";
        grade_part_add_other(ctx, &solution->parts[GRADE_ROWS], &coarse.parts[GRADE_ROWS]);
    }
    return rs_ok(ctx);
}

static bool solve_halvings(rs_context *ctx, grade_solution *solution) {
    const rs_line_clip *line = solution->call.args;
    rs_segment found = {true, {line->from, line->to}};
    rs_segment exact = found;
    bool accepts = grade_twist(solution) == &grade_accepts_at_once;
    rs_cohen_sutherland start = rs_cohen_sutherland_start(line);
    if (accepts && rs_outcode_verdict(start.outcodes[0], start.outcodes[1]) != RS_CLIP_UNDECIDED) {
        return true;
    }
    if (!(accepts ? grade_solve_without_rows : grade_solve_plainly)(ctx, solution) ||
        (!accepts && !(rs_clip_midpoint(ctx, line, &found, NULL) &&
                       rs_clip_liang_barsky(ctx, line, &exact, NULL)))) {
        return false;
    }
    if (solution->traced && !accepts && !solution->miscopied &&
        !api_given(&solution->call, "tolerance") && !add_coarse_tables(ctx, solution)) {
        return false;
    }
    grade_part *segment = &solution->parts[GRADE_SEGMENT];
    grade_part other = grade_part_like(segment);
    grade_part_flag(&solution->parts[GRADE_ROWS], "x y", GRADE_TO_PIXEL);
    return grade_segment_set_both(ctx, &exact, solution) &&
           grade_segment_set(ctx, &found, GRADE_SEGMENT, &other) &&
           grade_part_add_other(ctx, segment, &other);
}

/* The search for one end, after the student's own midpoints. */
static rs_subdivision search_after_rows(const grade_trail *trail, int end) {
    const rs_line_clip *stated = trail->solution->call.args;
    rs_line_clip *line = trail->table->layout ? rs_copy(trail->ctx, stated, 1, sizeof *line) : NULL;
    if (line) {
        line->tolerance = tolerance_of(stated, trail->table->layout);
    }
    rs_subdivision state = rs_subdivision_start(line ? line : stated, end);
    for (size_t i = 0; i < trail->count && i < MOST_HALVINGS && rs_work(trail->ctx, WORK_PER_ROW);
         i++) {
        const grade_row *row = grade_row_so_far(trail, i);
        rs_point middle;
        int moved = 0;
        grade_read_end(row, &moved);
        if (moved == end && grade_cells_point(&row->cells[X], 2, &middle)) {
            unsigned code = rs_outcode(&state.line->window, middle);
            grade_read_outcode(state.line, &row->cells[OUTCODE], &code);
            bool hidden = code & state.outer_code;
            *(hidden ? &state.outer : &state.inner) = middle;
            *(hidden ? &state.outer_code : &state.inner_code) = code;
            state.length /= 2;
        }
    }
    return state;
}

static size_t follow_halving(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part == GRADE_SETUP) {
        return grade_follow_outcode_setup(trail, column, guesses);
    }
    if (column == OUTCODE || column == K) {
        return column == OUTCODE ? grade_follow_outcode(trail, guesses) : 0;
    }
    rs_subdivision state = search_after_rows(trail, 0);
    int end = rs_subdivision_done(&state);
    if (column > END) {
        grade_read_end(trail->current, &end);
    }
    state = end ? search_after_rows(trail, 1) : state;
    rs_cohen_sutherland outer = {state.line, .outcodes = {state.outer_code}};
    rs_point middle = rs_subdivision_step(&state);
    guesses[0] = column == END ? grade_word(end ? "to" : "from")
                 : column == EDGE
                     ? grade_word(rs_side_name(rs_cohen_sutherland_choose(&outer).side))
                     : grade_number(column == X ? middle.x : middle.y);
    return 1;
}

static grade_due halving_is_due(const grade_trail *trail) {
    for (int end = 0; end < 2 && trail->count < MOST_HALVINGS; end++) {
        rs_subdivision state = search_after_rows(trail, end);
        if (!rs_subdivision_done(&state)) {
            return GRADE_DUE;
        }
    }
    return GRADE_ENDED;
}

static rs_segment own_halved_segment(const grade_trail *trail) {
    rs_segment segment = {.visible = true};
    for (int end = 0; end < 2; end++) {
        rs_subdivision state = search_after_rows(trail, end);
        segment.ends[end] = state.outer_code ? state.inner : state.outer;
        segment.visible &= !(state.outer_code & state.inner_code);
    }
    return segment;
}

static bool derive_halvings(const grade_trail *trail, grade_part *result) {
    rs_segment segment = own_halved_segment(trail);
    return trail->count && grade_segment_set(trail->ctx, &segment, trail->part, result);
}

static int required_after_halvings(const grade_trail *trail) {
    rs_segment own = own_halved_segment(trail);
    return grade_segment_required(trail, &own);
}

static bool is_near_enough(const grade_trail *trail, size_t column, const grade_cell *given,
                           const grade_cell *expected, const grade_leeway *leeway) {
    const rs_line_clip *line = trail->solution->call.args;
    if (trail->part != GRADE_SEGMENT) {
        return grade_is_end_label(trail, column, given, expected, leeway);
    }
    rs_num tolerance = tolerance_of(line, trail->table->layout);
    tolerance = trail->table->layout ? rs_min(tolerance, rs_int(1)) : tolerance;
    return grade_compare(given, expected, 0, &(grade_leeway){rs_double(tolerance), 0});
}

const grade_rules grade_halving_rules[] = {
    {"clip-line", "midpoint-subdivision", grade_outcode_mistakes, .marks_rows = true,
     .one_result = true, .solve = solve_halvings, .tidy = grade_tidy_cuts,
     .required = required_after_halvings, .follow = follow_halving, .due = halving_is_due,
     .derive = derive_halvings, .also_right = is_near_enough},
    {0},
};
