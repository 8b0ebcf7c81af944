/* Cohen-Sutherland, and the outcodes that it shares with midpoint subdivision. */
#include "api/ops/clip-line/marking.h"
#include "api/core/names.h"
#include "api/marking/families.h"

#include <string.h>

enum { MOST_CUTS = 8, WORK_PER_ROW = 100 };
/* In this layout a row has the outcode that called for its cut. */
enum { CODE_BEFORE_CUT = 1 };

/* Where a cut with a rounded slope is worked from, in the order of `kept` below. */
enum {
    FROM_FIRST_END,
    FROM_OTHER_END,
    FROM_MOVING_END,
    FROM_INTERCEPT,
    INVERSE_FIRST,
    INVERSE_OTHER,
    BY_PARAMETER
};

const char grade_accepts_at_once = 0;

/* How far each end got in a segment that is not finished. */
typedef enum progress { UNCUT, CUT_ONCE, FINISHED } progress;

static grade_cell outcode_cell(rs_context *ctx, const rs_line_clip *line, unsigned code) {
    const char *text = rs_copy_text(ctx, rs_outcode_text(code, line->rules.bits).text, 4);
    return text ? grade_word(text) : (grade_cell){0};
}

/* Leaves the code alone if the cell holds none. */
void grade_read_outcode(const rs_line_clip *line, const grade_cell *cell, unsigned *code) {
    for (unsigned each = 0; cell->kind != GRADE_BLANK && each < 16; each++) {
        rs_text text = rs_outcode_text(each, line->rules.bits);
        grade_cell known = grade_word(text.text);
        if (grade_compare(cell, &known, 0, &(grade_leeway){-1, 0})) {
            *code = each;
            return;
        }
    }
}

static bool cut_with_kept_slope(const grade_keeping *keeping, rs_cohen_sutherland *state,
                                rs_cut cut) {
    const rs_line_clip *line = state->line;
    int way = keeping->way;
    state->slope = rs_cohen_sutherland_start(line).slope;
    if (way == BY_PARAMETER) {
        grade_cross_by_parameter(keeping, line, cut.side, &state->ends[cut.end]);
        /* It is not this algorithm's own way, and each way lets more near misses by. */
        return keeping->rule != RS_ROUND_TRUNCATE;
    }
    if (keeping->places && rs_is_finite(state->slope) && rs_sign(state->slope)) {
        bool inverse = way >= INVERSE_FIRST;
        rs_num kept = inverse ? rs_div(rs_int(1), state->slope) : state->slope;
        if (!grade_keep(keeping, &kept)) {
            return false;
        }
        state->slope = inverse ? rs_div(rs_int(1), kept) : kept;
        state->anchor = way == FROM_MOVING_END                          ? state->ends[cut.end]
                        : way == FROM_OTHER_END || way == INVERSE_OTHER ? line->to
                                                                        : line->from;
        if (way == FROM_MOVING_END) {
            state->anchor.x = rs_round_places(state->anchor.x, 2, RS_ROUND_HALF_AWAY);
            state->anchor.y = rs_round_places(state->anchor.y, 2, RS_ROUND_HALF_AWAY);
        }
        if (way == FROM_INTERCEPT) {
            rs_num exact = rs_cohen_sutherland_start(line).slope;
            state->anchor = (rs_point){.y = rs_sub(line->from.y, rs_mul(exact, line->from.x))};
            grade_keep(keeping, &state->anchor.y);
        }
    }
    rs_cohen_sutherland_step(state, cut);
    return true;
}

static rs_clip_verdict verdict_of(const rs_cohen_sutherland *state) {
    return rs_outcode_verdict(state->outcodes[0], state->outcodes[1]);
}

/* An end in a corner region needs a second cut if the wrong one of its two sides comes first. */
static bool cut_once(rs_cohen_sutherland *state, int end) {
    for (rs_side side = RS_SIDE_LEFT; side <= RS_SIDE_TOP; side++) {
        rs_cohen_sutherland moved = *state;
        if (state->outcodes[end] >> side & 1) {
            rs_cohen_sutherland_step(&moved, (rs_cut){end, side});
            if (moved.outcodes[end]) {
                *state = moved;
                return true;
            }
        }
    }
    return false;
}

static bool solve_unfinished(rs_context *ctx, grade_solution *solution, const progress *got) {
    const rs_line_clip *line = solution->call.args;
    rs_cohen_sutherland state = rs_cohen_sutherland_start(line);
    rs_segment segment;
    if (solution->keeping.places || !rs_clip_cohen_sutherland(ctx, line, &segment, NULL) ||
        !segment.visible) {
        return rs_ok(ctx);
    }
    for (int end = 0; end < 2; end++) {
        if (got[end] != FINISHED &&
            (!state.outcodes[end] || (got[end] == CUT_ONCE && !cut_once(&state, end)))) {
            return true;
        }
        segment.ends[end] = got[end] == FINISHED ? segment.ends[end] : state.ends[end];
    }
    return grade_solve_without_rows(ctx, solution) &&
           grade_segment_set_both(ctx, &segment, solution);
}

/* With one row, it could not be told from an outcode that was not worked out again. */
static bool add_codes_before(rs_context *ctx, const rs_line_clip *line, grade_part *rows) {
    rs_cohen_sutherland state = rs_cohen_sutherland_start(line);
    grade_part table;
    if (rows->count < 2 || !grade_part_copy(ctx, rows, &table)) {
        return rs_ok(ctx);
    }
    for (size_t i = 0; i < table.count; i++) {
        rs_cut cut = rs_cohen_sutherland_choose(&state);
        table.items[i].cells[OUTCODE] = outcode_cell(ctx, line, state.outcodes[cut.end]);
        rs_cohen_sutherland_step(&state, cut);
    }
    table.layout = CODE_BEFORE_CUT;
    table.needs = 1U << OUTCODE;
    return grade_part_add_other(ctx, rows, &table);
}

static bool solve_cuts(rs_context *ctx, grade_solution *solution) {
    const rs_line_clip *line = solution->call.args;
    rs_cohen_sutherland exact = rs_cohen_sutherland_start(line);
    rs_cohen_sutherland kept = exact;
    bool accepts = grade_twist(solution) == &grade_accepts_at_once;
    if (grade_twist(solution) && !accepts) {
        return solve_unfinished(ctx, solution, grade_twist(solution));
    }
    if (accepts && verdict_of(&exact) != RS_CLIP_UNDECIDED) {
        return true;
    }
    if (!grade_solve_without_rows(ctx, solution)) {
        return false;
    }
    for (int k = 0; !accepts && k < MOST_CUTS && verdict_of(&exact) == RS_CLIP_UNDECIDED; k++) {
        rs_cut cut = rs_cohen_sutherland_choose(&exact);
        rs_cohen_sutherland_step(&exact, cut);
        if (!cut_with_kept_slope(&solution->keeping, &kept, cut)) {
            solution->parts = NULL;
            return true;
        }
        const grade_cell row[WIDTH] = {
            [END] = grade_word(cut.end ? "to" : "from"),
            [EDGE] = grade_word(rs_side_name(cut.side)),
            [X] = grade_flagged(grade_number(kept.ends[cut.end].x), GRADE_TO_PIXEL),
            [Y] = grade_flagged(grade_number(kept.ends[cut.end].y), GRADE_TO_PIXEL),
            [OUTCODE] = outcode_cell(ctx, line, exact.outcodes[cut.end]),
        };
        if (solution->traced &&
            !grade_part_add_row(ctx, &solution->parts[GRADE_ROWS], row, WIDTH)) {
            return false;
        }
    }
    grade_part *setup = &solution->parts[GRADE_SETUP];
    if (accepts) {
        grade_put(setup, setup->items, "verdict", grade_word("accept"));
    }
    rs_segment segment = {accepts || verdict_of(&exact) == RS_CLIP_ACCEPT,
                          {kept.ends[0], kept.ends[1]}};
    return add_codes_before(ctx, line, &solution->parts[GRADE_ROWS]) &&
           grade_segment_set_both(ctx, &segment, solution);
}

void grade_read_end(const grade_row *row, int *end) {
    const grade_cell *cell = &row->cells[END];
    if (cell->kind == GRADE_WORD) {
        *end = grade_words_agree(cell->word, "to");
    }
}

static rs_cohen_sutherland state_after_setup(const grade_trail *trail, const grade_row *setup) {
    const rs_line_clip *line = trail->solution->call.args;
    const grade_part *part = &trail->solution->parts[GRADE_SETUP];
    rs_cohen_sutherland state = rs_cohen_sutherland_start(line);
    grade_read_outcode(line, grade_cell_at(part, setup, "outcode_from"), &state.outcodes[0]);
    grade_read_outcode(line, grade_cell_at(part, setup, "outcode_to"), &state.outcodes[1]);
    if (rs_is_finite(state.slope)) {
        grade_setup_number(trail, "slope", &state.slope);
    }
    return state;
}

static rs_cohen_sutherland state_after_rows(const grade_trail *trail) {
    rs_cohen_sutherland state = state_after_setup(trail, trail->setup);
    for (size_t i = 0; i < trail->count && i < MOST_CUTS && rs_work(trail->ctx, WORK_PER_ROW);
         i++) {
        const grade_row *row = grade_row_so_far(trail, i);
        int end = 0;
        grade_read_end(row, &end);
        grade_cells_point(&row->cells[X], 2, &state.ends[end]);
        if (trail->table->layout == CODE_BEFORE_CUT) {
            state.outcodes[end] = rs_outcode(&state.line->window, state.ends[end]);
        } else {
            grade_read_outcode(state.line, &row->cells[OUTCODE], &state.outcodes[end]);
        }
    }
    return state;
}

size_t grade_follow_outcode_setup(const grade_trail *trail, size_t column, grade_cell *guesses) {
    static const char *const VERDICTS[] = {"clip", "accept", "reject"};
    const char *key = trail->solution->parts[GRADE_SETUP].columns[column];
    rs_cohen_sutherland state = state_after_setup(trail, trail->current);
    const unsigned *codes = state.outcodes;
    guesses[0] = strcmp(key, "verdict") == 0
                     ? grade_word(VERDICTS[verdict_of(&state)])
                     : outcode_cell(trail->ctx, state.line,
                                    strcmp(key, "outcode_or") == 0 ? codes[0] | codes[1]
                                                                   : codes[0] & codes[1]);
    return api_list_holds("verdict outcode_or outcode_and", key);
}

size_t grade_follow_outcode(const grade_trail *trail, grade_cell *guesses) {
    const rs_line_clip *line = trail->solution->call.args;
    rs_point at;
    if (!grade_cells_point(&trail->current->cells[X], 2, &at)) {
        return 0;
    }
    guesses[0] = outcode_cell(trail->ctx, line, rs_outcode(&line->window, at));
    return 1;
}

static size_t follow_cut(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part == GRADE_SETUP) {
        return grade_follow_outcode_setup(trail, column, guesses);
    }
    if (column == K || (column == OUTCODE && trail->table->layout != CODE_BEFORE_CUT)) {
        return column == OUTCODE ? grade_follow_outcode(trail, guesses) : 0;
    }
    rs_cohen_sutherland state = state_after_rows(trail);
    rs_cut cut = rs_cohen_sutherland_choose(&state);
    if (column > END) {
        rs_cohen_sutherland one_end = state;
        grade_read_end(trail->current, &cut.end);
        one_end.outcodes[!cut.end] = 0;
        cut.side = rs_cohen_sutherland_choose(&one_end).side;
    }
    if (column == OUTCODE) {
        guesses[0] = outcode_cell(trail->ctx, state.line, state.outcodes[cut.end]);
        return 1;
    }
    if (column < X) {
        guesses[0] = grade_word(column == END ? (cut.end ? "to" : "from") : rs_side_name(cut.side));
        return 1;
    }
    grade_cell_side(&trail->current->cells[EDGE], &cut.side);
    const rs_point anchors[] = {state.line->from, state.ends[cut.end], state.ends[!cut.end],
                                state.ends[cut.end]};
    for (size_t i = 0; i < RS_COUNT(anchors); i++) {
        rs_cohen_sutherland moved = state;
        rs_point run = rs_point_sub(state.ends[1], state.ends[0]);
        moved.anchor = anchors[i];
        moved.slope = i + 1 == RS_COUNT(anchors) ? rs_div(run.y, run.x) : state.slope;
        rs_cohen_sutherland_step(&moved, cut);
        guesses[i] = grade_number(column == X ? moved.ends[cut.end].x : moved.ends[cut.end].y);
    }
    return RS_COUNT(anchors);
}

static grade_due cut_is_due(const grade_trail *trail) {
    rs_cohen_sutherland state = state_after_rows(trail);
    return verdict_of(&state) == RS_CLIP_UNDECIDED && trail->count < MOST_CUTS ? GRADE_DUE
                                                                               : GRADE_ENDED;
}

/* With no rows, the cuts are those that the student's outcodes and slope call for. */
static rs_segment own_segment(const grade_trail *trail) {
    rs_cohen_sutherland state = state_after_rows(trail);
    for (int k = 0; k < MOST_CUTS && verdict_of(&state) == RS_CLIP_UNDECIDED; k++) {
        rs_cohen_sutherland_step(&state, rs_cohen_sutherland_choose(&state));
    }
    return (rs_segment){verdict_of(&state) != RS_CLIP_REJECT, {state.ends[0], state.ends[1]}};
}

static bool derive_cuts(const grade_trail *trail, grade_part *result) {
    rs_segment segment = own_segment(trail);
    return grade_segment_set(trail->ctx, &segment, trail->part, result);
}

static int required_after_cuts(const grade_trail *trail) {
    if (grade_uses(trail->answer, "x") && grade_uses(trail->answer, "y") && trail->table->count) {
        return GRADE_NO_PART;
    }
    rs_segment own = own_segment(trail);
    return grade_segment_required(trail, &own);
}

/* An end goes by whatever label the student gave it. */
bool grade_is_end_label(const grade_trail *trail, size_t column, const grade_cell *given,
                        const grade_cell *expected, const grade_leeway *leeway) {
    (void)expected;
    (void)leeway;
    return trail->part == GRADE_ROWS && column == END &&
           (given->kind != GRADE_WORD ||
            (!grade_words_agree(given->word, "from") && !grade_words_agree(given->word, "to")));
}

static size_t spot_outcode(const grade_case *facts) {
    size_t count = 0;
    for (const api_mark *mark = facts->wrong; mark && mark < facts->marks + facts->mark_count;
         mark++) {
        if (mark->status == API_WRONG) {
            if (!mark->column || !api_list_holds("outcode outcode_from outcode_to", mark->column)) {
                break;
            }
            count++;
        }
    }
    return count + 1 >= facts->wrong_count ? count : 0;
}

static size_t spot_point_outcode(const grade_case *facts) {
    return facts->wrong_count == 1 && facts->wrong && strcmp(facts->wrong->part, "outcode") == 0 &&
           facts->mark_count > 1;
}

static const char *explain_outcode(const grade_case *facts) {
    const rs_line_clip *line = facts->truth->call.args;
    return rs_format(facts->ctx,
                     "An outcode is wrong. Its bits stand for %s: set one only where the point is "
                     "strictly beyond that side of the window, %s to %s.",
                     line->rules.bits == RS_BITS_TBRL ? "top, bottom, right and left"
                                                      : "left, right, bottom and top",
                     rs_point_say(line->window.min, false).text,
                     rs_point_say(line->window.max, false).text);
}

static const char *explain_acceptance(const grade_case *facts) {
    rs_cohen_sutherland start = rs_cohen_sutherland_start(facts->truth->call.args);
    rs_bits bits = start.line->rules.bits;
    return rs_format(facts->ctx,
                     "You kept the whole line because %s AND %s is 0000. That only means that it "
                     "cannot be rejected at once. Accept when the OR is 0000; until then, clip.",
                     rs_outcode_text(start.outcodes[0], bits).text,
                     rs_outcode_text(start.outcodes[1], bits).text);
}

#define UNFINISHED(from, to) \
    { \
        "stopped-early", "cohen-sutherland", \
            .twist = (const progress[]){from, to}, \
            .lesson = \
                "One of your ends is still outside the window. Work out its outcode, and go on " \
                "cutting until both are 0000." \
    }

const grade_rule grade_point_mistakes[] = {
    {"wrong-outcode", .spot = spot_point_outcode,
     .lesson = "Set a bit of the outcode only where the point is strictly beyond that side."},
    {0},
};

const grade_rule grade_outcode_mistakes[] = {
    {"accepted-on-zero-and", .twist = &grade_accepts_at_once, .explain = explain_acceptance},
    UNFINISHED(FINISHED, UNCUT),
    UNFINISHED(UNCUT, FINISHED),
    UNFINISHED(FINISHED, CUT_ONCE),
    UNFINISHED(CUT_ONCE, FINISHED),
    {"wrong-outcode", .spot = spot_outcode, .explain = explain_outcode},
    {0},
};

const grade_rules grade_outcode_rules[] = {
    {"clip-line", "cohen-sutherland", grade_outcode_mistakes, .marks_rows = true,
     .one_result = true,
     .kept = API_CHOICES("the slope", "the slope", "the slope", "the slope and the intercept",
                         "the inverse slope", "the inverse slope", "the parameter"),
     .solve = solve_cuts, .tidy = grade_tidy_cuts, .required = required_after_cuts,
     .follow = follow_cut, .due = cut_is_due, .derive = derive_cuts,
     .also_right = grade_is_end_label},
    {0},
};
