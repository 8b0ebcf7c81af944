/* The clippers that narrow the line's parameter: Liang-Barsky and Cyrus-Beck. */
#include "api/core/names.h"
#include "api/marking/families.h"
#include "api/ops/clip-line/segment.h"

#include <string.h>

/* The columns that both have. Liang-Barsky's p and q stand between them. */
enum { EDGE, T = 3, KIND };
enum { PLAIN_PRODUCT = 1 };

typedef enum twist { NONE, SWAPS_ALL, ENTERS_LEFT_AND_BOTTOM } twist;

static bool by_normals(const grade_solution *solution) {
    return strcmp(solution->call.algorithm->name, "cyrus-beck") == 0;
}

static size_t numerator_column(const grade_solution *solution) {
    return by_normals(solution) ? 1 : 2;
}

static rs_passage passage_at(const grade_solution *solution, const rs_line_clip *line, size_t k) {
    return (by_normals(solution) ? rs_cyrus_beck_passage : rs_liang_barsky_passage)(line, k);
}

static void bend(const grade_solution *solution, size_t k, rs_passage *passage) {
    const rs_line_clip *line = solution->call.args;
    const twist *bent = grade_twist(solution);
    if (!bent || passage->kind > RS_PASSAGE_LEAVING) {
        return;
    }
    rs_side side = rs_window_border(&line->window, line->rules.edge_order, k).side;
    bool enters = *bent == SWAPS_ALL ? passage->kind == RS_PASSAGE_LEAVING
                                     : side == RS_SIDE_LEFT || side == RS_SIDE_BOTTOM;
    passage->kind = enters ? RS_PASSAGE_ENTERING : RS_PASSAGE_LEAVING;
}

/* Many tables list N·D itself, and keep the minus for t. */
static bool add_plain_products(rs_context *ctx, grade_part *rows) {
    grade_part table;
    if (!grade_part_copy(ctx, rows, &table)) {
        return false;
    }
    for (size_t k = 0; k < table.count; k++) {
        table.items[k].cells[2].number = rs_neg(table.items[k].cells[2].number);
    }
    table.layout = PLAIN_PRODUCT;
    table.needs = 1U << 2;
    return grade_part_add_other(ctx, rows, &table);
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    const rs_line_clip *line = solution->call.args;
    const twist *bent = grade_twist(solution);
    if (bent && *bent == ENTERS_LEFT_AND_BOTTOM && !line->window.upright) {
        return true;
    }
    if (!grade_solve_plainly(ctx, solution)) {
        return false;
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part *setup = &solution->parts[GRADE_SETUP];
    rs_parametric state = rs_parametric_start();
    for (size_t k = 0; k < line->window.corners.count && rs_work(ctx, 40); k++) {
        rs_passage passage = passage_at(solution, line, k);
        bend(solution, k, &passage);
        grade_keep(&solution->keeping, &passage.t);
        if (k < rows->count) {
            /* The work may stop as soon as the line is rejected. */
            rows->items[k].optional = !rs_parametric_segment(&state, line).visible;
            grade_put(rows, &rows->items[k], "kind", grade_word(rs_passage_name(passage.kind)));
            rows->items[k].cells[KIND - !by_normals(solution)].flags |=
                passage.kind > RS_PASSAGE_LEAVING ? GRADE_OPTIONAL : 0;
        }
        rs_parametric_step(&state, &passage);
    }
    grade_put(setup, setup->items, "t_enter", grade_number(state.enter));
    grade_put(setup, setup->items, "t_leave", grade_number(state.leave));
    grade_part_flag(setup, "t_enter t_leave", GRADE_LATE);
    rs_segment segment = rs_parametric_segment(&state, line);
    return grade_segment_set_both(ctx, &segment, solution) &&
           (!by_normals(solution) || add_plain_products(ctx, rows));
}

/* By the student's own numerator and denominator; then, as far as `columns` go, t and kind. */
static rs_passage own_passage(const grade_trail *trail, const grade_row *row, size_t k,
                              size_t columns) {
    const rs_line_clip *line = trail->solution->call.args;
    size_t top = numerator_column(trail->solution);
    rs_passage passage = {row->cells[top].number, row->cells[3 - top].number};
    if (!grade_is_number(&row->cells[1]) || !grade_is_number(&row->cells[2])) {
        return (rs_passage){.kind = RS_PASSAGE_PARALLEL_INSIDE};
    }
    if (trail->table->layout == PLAIN_PRODUCT) {
        passage.denominator = rs_neg(passage.denominator);
    }
    int way = by_normals(trail->solution) && line->rules.normals == RS_NORMALS_OUTWARD ? -1 : 1;
    if (!rs_sign(passage.denominator)) {
        passage.kind = way * rs_sign(passage.numerator) < 0 ? RS_PASSAGE_PARALLEL_OUTSIDE
                                                            : RS_PASSAGE_PARALLEL_INSIDE;
        return passage;
    }
    passage.kind =
        way * rs_sign(passage.denominator) < 0 ? RS_PASSAGE_ENTERING : RS_PASSAGE_LEAVING;
    passage.t = columns > T && grade_is_number(&row->cells[T])
                    ? row->cells[T].number
                    : rs_div(passage.numerator, passage.denominator);
    bend(trail->solution, k, &passage);
    for (rs_passage_kind kind = RS_PASSAGE_ENTERING; columns > KIND && kind <= RS_PASSAGE_LEAVING;
         kind++) {
        const grade_cell *said = &row->cells[KIND];
        bool named =
            said->kind == GRADE_WORD && grade_words_agree(said->word, rs_passage_name(kind));
        passage.kind = named ? kind : passage.kind;
    }
    return passage;
}

static rs_parametric own_interval(const grade_trail *trail) {
    rs_parametric state = rs_parametric_start();
    const grade_part *table = trail->table;
    for (size_t k = 0; k < table->count && rs_work(trail->ctx, 20); k++) {
        const grade_row *row = k < trail->count ? grade_worked_row(trail, k) : &table->items[k];
        rs_passage passage = own_passage(trail, row, k, row->width);
        rs_parametric_step(&state, &passage);
    }
    return state;
}

static rs_segment own_segment(const grade_trail *trail) {
    rs_parametric state = own_interval(trail);
    if (trail->closing) {
        const grade_part *setup = &trail->solution->parts[GRADE_SETUP];
        const grade_cell *enter = grade_cell_at(setup, trail->closing, "t_enter");
        const grade_cell *leave = grade_cell_at(setup, trail->closing, "t_leave");
        state.enter = grade_is_number(enter) ? enter->number : state.enter;
        state.leave = grade_is_number(leave) ? leave->number : state.leave;
    }
    return rs_parametric_segment(&state, trail->solution->call.args);
}

/* A denominator follows from the student's dx and dy, or from the opposite side's. */
static size_t follow_denominator(const grade_trail *trail, size_t column, grade_cell *guesses) {
    rs_line_clip line = *(const rs_line_clip *)trail->solution->call.args;
    rs_point run = rs_point_sub(line.to, line.from);
    size_t k = trail->count;
    size_t count = 0;
    grade_setup_number(trail, "dx", &run.x);
    grade_setup_number(trail, "dy", &run.y);
    line.to = rs_point_add(line.from, run);
    rs_num due = passage_at(trail->solution, &line, k).denominator;
    guesses[count++] = grade_number(trail->table->layout == PLAIN_PRODUCT ? rs_neg(due) : due);
    for (size_t i = 0; line.window.upright && i < k; i++) {
        const grade_cell *other = &grade_worked_row(trail, i)->cells[column];
        if ((rs_side_in_order(line.rules.edge_order, i) ^
             rs_side_in_order(line.rules.edge_order, k)) == 1 &&
            grade_is_number(other)) {
            guesses[count++] = grade_number(rs_neg(other->number));
        }
    }
    return count;
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part == GRADE_SETUP) {
        const char *key = trail->solution->parts[GRADE_SETUP].columns[column];
        rs_parametric state = own_interval(trail);
        guesses[0] = grade_number(strcmp(key, "t_enter") == 0 ? state.enter : state.leave);
        return api_list_holds("t_enter t_leave", key);
    }
    if (column < T) {
        return column == 3 - numerator_column(trail->solution) && trail->count < trail->table->count
                   ? follow_denominator(trail, column, guesses)
                   : 0;
    }
    rs_passage passage = own_passage(trail, trail->current, trail->count, column);
    guesses[0] = column == T ? grade_number(passage.t) : grade_word(rs_passage_name(passage.kind));
    return column == KIND || passage.kind <= RS_PASSAGE_LEAVING;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    rs_segment segment = own_segment(trail);
    return grade_segment_set(trail->ctx, &segment, trail->part, result);
}

static int required(const grade_trail *trail) {
    rs_segment own = trail->table->count ? own_segment(trail) : (rs_segment){.visible = true};
    return grade_segment_required(trail, &own);
}

/* A slanting edge goes by whatever label the student gave it, and its normal may have any length.
 */
static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    const rs_line_clip *line = trail->solution->call.args;
    rs_side side;
    (void)expected;
    if (trail->part != GRADE_ROWS || column >= T || trail->count >= trail->table->count) {
        return false;
    }
    if (column == EDGE) {
        return !line->window.upright || !grade_cell_side(given, &side);
    }
    const grade_cell *own = &trail->given->cells[1];
    const grade_cell *truth = &trail->table->items[trail->count].cells[1];
    rs_num scale = rs_int(0);
    return by_normals(trail->solution) && !line->window.upright &&
           grade_in_proportion(own, truth, 2, leeway, &scale) && rs_sign(scale) > 0;
}

static bool is_row_of(const grade_row *row, const rs_passage *passage, const grade_leeway *leeway) {
    grade_cell t = passage->kind > RS_PASSAGE_LEAVING ? (grade_cell){0} : grade_number(passage->t);
    return grade_compare(&row->cells[T], &t, 0, leeway) != GRADE_DIFFERS;
}

/* A slanting window's edges may come in any order, so each row goes to the edge that has its t. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const rs_line_clip *line = usual->call.args;
    grade_part *table = &answer->parts[GRADE_ROWS];
    const grade_leeway leeway = {-1, table->places};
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
                if (!placed[i] && is_row_of(&table->items[i], &passage, &leeway)) {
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

static const char *explain_passages(const grade_case *facts) {
    const rs_line_clip *line = facts->truth->call.args;
    rs_point run = rs_point_sub(line->to, line->from);
    return rs_format(facts->ctx,
                     "%s The line's direction, %s, decides: it enters where %s. Keep the last "
                     "entry and the first exit.",
                     facts->rule->lesson, rs_point_say(run, false).text,
                     by_normals(facts->truth) ? "it runs against the outward normal"
                                              : "p < 0, and leaves where p > 0");
}

static const grade_rule MISTAKES[] = {
    {"entering-leaving-swapped", .twist = &(const twist){SWAPS_ALL}, .explain = explain_passages,
     .lesson = "You took the entering edges as leaving, and the leaving ones as entering."},
    {"entering-leaving-swapped", .twist = &(const twist){ENTERS_LEFT_AND_BOTTOM},
     .explain = explain_passages,
     .lesson =
         "You took left and bottom as entering, which suits only a line that runs up and right."},
    {0},
};

const grade_rules grade_parametric_rules[] = {
    {"clip-line", "liang-barsky cyrus-beck", MISTAKES, .marks_rows = true, .one_result = true,
     .kept = API_CHOICES("the parameter"), .solve = solve, .tidy = tidy, .required = required,
     .follow = follow, .derive = derive, .also_right = also_right},
    {0},
};
