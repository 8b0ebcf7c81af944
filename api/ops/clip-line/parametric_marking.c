/* Marks the clippers that narrow the line's parameter: Liang-Barsky and Cyrus-Beck. */
#include "api/ops/clip-line/marking.h"

#include <string.h>

/* A numerator and a denominator stand between the edge and t. Only Cyrus-Beck has the kind. */
enum { SIDE, T = 3, KIND };
enum { PLAIN_PRODUCT = 1 }; /* a layout that lists N·D itself, and keeps the minus for t */

typedef struct interval_state {
    rs_parametric interval;
    int denominator;     /* its column */
    grade_cell sides[4]; /* the student's denominators, by a rectangle's side */
} interval_state;

static bool by_normals(const grade_solution *solution) {
    return api_algorithm_index(&solution->call) == API_CLIP_CYRUS_BECK;
}

static rs_passage passage_at(const grade_solution *solution, const rs_line_clip *line, size_t k) {
    return (by_normals(solution) ? rs_cyrus_beck_passage : rs_liang_barsky_passage)(line, k);
}

static bool start(grade_run *run) {
    const rs_line_clip *line = run->args;
    *(interval_state *)run->state =
        (interval_state){rs_parametric_start(), by_normals(run->solution) ? 2 : 1};
    run->basis = GRADE_ON_TRACE;
    run->table->needed_columns = run->layout == PLAIN_PRODUCT ? 1U << 2 : 0;
    return run->layout ? by_normals(run->solution)
                       : run->mistake != ENTERS_LEFT_AND_BOTTOM || line->window.upright;
}

static void make_mistake(const grade_run *run, rs_passage *passage) {
    const rs_line_clip *line = run->args;
    if (run->mistake && passage->kind <= RS_PASSAGE_LEAVING) {
        rs_side side = rs_window_border(&line->window, line->rules.edge_order, run->k).side;
        bool enters = run->mistake == SWAPS_ALL ? passage->kind == RS_PASSAGE_LEAVING
                                                : side == RS_SIDE_LEFT || side == RS_SIDE_BOTTOM;
        passage->kind = enters ? RS_PASSAGE_ENTERING : RS_PASSAGE_LEAVING;
    }
}

static rs_num as_laid_out(const grade_run *run, rs_num denominator) {
    return run->layout == PLAIN_PRODUCT ? rs_neg(denominator) : denominator;
}

/* By the row's numerator and denominator, and by its t and its kind where it has them. */
static rs_passage read_passage(const grade_run *run, const grade_row *row) {
    const rs_line_clip *line = run->args;
    int below = ((const interval_state *)run->state)->denominator;
    if (!grade_is_number(&row->cells[1]) || !grade_is_number(&row->cells[2])) {
        return (rs_passage){.kind = RS_PASSAGE_PARALLEL_INSIDE};
    }
    rs_passage passage = {row->cells[T - below].number, as_laid_out(run, row->cells[below].number)};
    int way = by_normals(run->solution) && line->rules.normals == RS_NORMALS_OUTWARD ? -1 : 1;
    if (!rs_sign(passage.denominator)) {
        passage.kind = way * rs_sign(passage.numerator) < 0 ? RS_PASSAGE_PARALLEL_OUTSIDE
                                                            : RS_PASSAGE_PARALLEL_INSIDE;
        return passage;
    }
    passage.kind =
        way * rs_sign(passage.denominator) < 0 ? RS_PASSAGE_ENTERING : RS_PASSAGE_LEAVING;
    passage.t = grade_is_number(&row->cells[T]) ? row->cells[T].number
                                                : rs_div(passage.numerator, passage.denominator);
    make_mistake(run, &passage);
    const grade_cell *said =
        row->width > KIND && row->cells[KIND].kind == GRADE_WORD ? &row->cells[KIND] : NULL;
    for (rs_passage_kind kind = RS_PASSAGE_ENTERING; said && kind <= RS_PASSAGE_LEAVING; kind++) {
        passage.kind = grade_words_agree(said->word, rs_passage_name(kind)) ? kind : passage.kind;
    }
    return passage;
}

/* A denominator follows from the student's dx and dy, or from the opposite side's. */
static rs_passage show_denominator(grade_run *run, const interval_state *state) {
    rs_line_clip line = *(const rs_line_clip *)run->args;
    if (run->own_setup) {
        rs_point change = rs_point_sub(line.to, line.from);
        grade_take_value(run, "dx", &change.x);
        grade_take_value(run, "dy", &change.y);
        line.to = rs_point_add(line.from, change);
    }
    rs_passage passage = passage_at(run->solution, &line, run->k);
    grade_show(run, state->denominator, grade_number(as_laid_out(run, passage.denominator)));
    if (line.window.upright) {
        const grade_cell *opposite =
            &state->sides[rs_side_in_order(line.rules.edge_order, run->k) ^ 1];
        if (grade_is_number(opposite)) {
            grade_show(run, state->denominator, grade_number(rs_neg(opposite->number)));
        }
    }
    make_mistake(run, &passage);
    return passage;
}

static grade_due step(grade_run *run) {
    const rs_line_clip *line = run->args;
    interval_state *state = run->state;
    if (run->k >= line->window.corners.count) {
        return GRADE_ENDED;
    }
    /* The work may stop as soon as the line is rejected. */
    bool rejected = run->cells && !rs_parametric_segment(&state->interval, line).visible;
    rs_passage passage =
        run->column >= T ? read_passage(run, run->own) : show_denominator(run, state);
    bool parallel = passage.kind > RS_PASSAGE_LEAVING;
    if (!parallel) {
        grade_show(run, T, grade_number(passage.t));
    }
    grade_show(
        run, KIND,
        grade_flagged(grade_word(rs_passage_name(passage.kind)), parallel ? GRADE_OPTIONAL : 0));
    grade_round_early(run->rounding, &passage.t);
    rs_parametric_step(&state->interval, &passage);
    return rejected ? GRADE_MAY_STOP : GRADE_DUE;
}

static bool load(grade_run *run, const grade_row *row) {
    const rs_line_clip *line = run->args;
    interval_state *state = run->state;
    if (run->finishes) {
        rs_passage passage = read_passage(run, row);
        rs_parametric_step(&state->interval, &passage);
    }
    if (line->window.upright) {
        state->sides[rs_side_in_order(line->rules.edge_order, run->k)] =
            row->cells[state->denominator];
    }
    return true;
}

/* The solution's rows stand in for those that the student has not reached. */
static rs_segment segment_of(grade_run *run) {
    rs_parametric *interval = &((interval_state *)run->state)->interval;
    for (; run->trail && run->k < run->table->count && rs_work(run->ctx, 20); run->k++) {
        load(run, &run->table->items[run->k]);
    }
    grade_show_value(run, "t_enter", grade_flagged(grade_number(interval->enter), GRADE_LATE));
    grade_show_value(run, "t_leave", grade_flagged(grade_number(interval->leave), GRADE_LATE));
    grade_take_value(run, "t_enter", &interval->enter);
    grade_take_value(run, "t_leave", &interval->leave);
    return rs_parametric_segment(interval, run->args);
}

static bool finish(grade_run *run) {
    rs_segment segment = segment_of(run);
    return grade_finish_segment(run, &segment);
}

static rs_segment own_segment(grade_run *run) {
    return run->table->count ? segment_of(run) : (rs_segment){.visible = true};
}

static int required(const grade_trail *trail) {
    return grade_segment_required(trail, own_segment);
}

/* A slanting edge goes by whatever label the student gave it, and its normal may have any length.
 */
static bool also_right(const grade_mismatch *cell) {
    const grade_trail *trail = cell->trail;
    bool upright = ((const rs_line_clip *)trail->solution->call.args)->window.upright;
    rs_side side;
    rs_num scale = rs_int(0);
    if (cell->part != GRADE_ROWS || cell->column >= T || trail->count >= trail->table->count) {
        return false;
    }
    if (cell->column == SIDE) {
        return !upright || !grade_cell_side(cell->given, &side);
    }
    size_t first = trail->given->cells[1].kind == GRADE_BLANK ? 2 : 1;
    size_t count = trail->given->cells[2].kind == GRADE_BLANK ? 1 : 3 - first;
    return by_normals(trail->solution) && !upright &&
           grade_in_proportion(&trail->given->cells[first],
                               &trail->table->items[trail->count].cells[first], count,
                               cell->tolerance, &scale) &&
           rs_sign(scale) > 0;
}

static bool is_row_of(const grade_row *row, const rs_passage *passage,
                      const grade_tolerance *tolerance) {
    grade_cell t = passage->kind > RS_PASSAGE_LEAVING ? (grade_cell){0} : grade_number(passage->t);
    return grade_compare(&row->cells[T], &t, 0, tolerance) != GRADE_DIFFERS;
}

/* Two edges along one side differ only in their labels and in the lengths of their normals. */
static bool repeats_side(const grade_row *row, const grade_row *other,
                         const grade_tolerance *tolerance) {
    rs_num scale = rs_int(0);
    return grade_cells_equal(&row->cells[T], &other->cells[T], row->width - T) &&
           (grade_cells_equal(&row->cells[1], &other->cells[1], 2) ||
            (grade_in_proportion(&row->cells[1], &other->cells[1], 2, tolerance, &scale) &&
             rs_sign(scale) > 0));
}

/* A window loses a corner that lies along a side, but a table may have a row for each one given. */
static void drop_repeated_sides(const rs_points *corners, grade_part *table,
                                const grade_tolerance *tolerance) {
    if (table->count > corners->capacity || table->count > GRADE_WIDEST) {
        return;
    }
    for (size_t i = table->count; table->count > corners->count && i-- > 1;) {
        grade_row *row = &table->items[i];
        for (size_t j = 0; j < i; j++) {
            if (repeats_side(row, &table->items[j], tolerance)) {
                memmove(row, row + 1, (--table->count - i) * sizeof *row);
                break;
            }
        }
    }
}

/* A slanting window's edges may come in any order, so each row goes to the edge that has its t. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const rs_line_clip *line = usual->call.args;
    grade_part *table = &answer->parts[GRADE_ROWS];
    const grade_tolerance tolerance = {-1, table->places};
    drop_repeated_sides(&line->window.corners, table, &tolerance);
    size_t count = table->count;
    if (line->window.upright || count != line->window.corners.count || count > GRADE_WIDEST ||
        !grade_uses(answer, "t")) {
        return grade_segment_tidy(ctx, usual, answer);
    }
    bool placed[GRADE_WIDEST] = {false};
    for (size_t pass = 0; pass < 2; pass++) {
        for (size_t k = 0; k < count; k++) {
            rs_passage passage = passage_at(usual, line, k);
            /* Rows that stand at their own edge stay there. */
            for (size_t i = pass ? 0 : k; i < (pass ? count : k + 1) && !placed[k]; i++) {
                if (!placed[i] && is_row_of(&table->items[i], &passage, &tolerance)) {
                    grade_row row = table->items[i];
                    table->items[i] = table->items[k];
                    table->items[k] = row;
                    placed[k] = true;
                }
            }
        }
    }
    return grade_segment_tidy(ctx, usual, answer);
}

static const grade_stepper STEPPER = {
    .size = sizeof(interval_state),
    .other_layouts = 1,
    .looks_back = 3,
    .start = start,
    .step = step,
    .load = load,
    .finish = finish,
};

const grade_rules api_parametric_marking = {
    .stepper = &STEPPER,
    .mistakes = grade_parametric_mistakes,
    .early_roundings = API_CHOICES("the parameter"),
    .marks_rows = true,
    .one_result = true,
    .tidy = tidy,
    .required = required,
    .also_right = also_right,
};
