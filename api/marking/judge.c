/* Judges the cells of one row. A cell is tried against, in turn:
 *
 *   the true value                         right
 *   the value under each early rounding    right, with a note
 *   what follows from the student's work   follow-through, or right if nothing was wrong before
 *   the same with the last slip corrected  likewise: the student recovered
 */
#include "api/marking/marker.h"

#include <math.h>

enum { WORK_PER_JUDGED_CELL = 6 };

static const grade_cell BLANK = {0};

typedef struct judging {
    grade_marker *marker;
    const grade_pair *pair;
    const grade_row *given;
    const grade_row *truth; /* NULL past the solution's last row */
    const grade_row *model; /* for the flags of its cells */
    size_t at;
    grade_row *worked, *corrected; /* NULL outside the working */
    grade_tolerance tolerance;
    bool commit;
    uint32_t owed; /* columns */
} judging;

typedef struct finding {
    api_status status;
    grade_cell worked;   /* to go on from */
    grade_cell expected; /* had this cell been done rightly */
} finding;

static const grade_cell *cell_of(const grade_row *row, size_t column) {
    return row && column < row->width ? &row->cells[column] : &BLANK;
}

static const char *column_name(const grade_pair *pair, size_t column) {
    const char *const *names = pair->truth->columns;
    for (size_t i = 0; names && names[i]; i++) {
        if (i == column) {
            return names[i];
        }
    }
    return NULL;
}

static void mark_cell(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                      size_t at, size_t column, api_status status, const grade_cell *expected) {
    if (!marker->report) {
        return;
    }
    api_mark mark = {pair->given->key, column_name(pair, column), given->source, status};
    if (status != API_RIGHT) {
        mark.got = status == API_MISSING ? NULL : cell_of(given, column);
        mark.expected = rs_copy(marker->trail.ctx, expected, 1, sizeof *expected);
        mark.unasked = !(grade_asked_columns(marker, pair, at) & grade_column_bit(column));
    }
    grade_add_mark(marker, mark);
}

static bool is_same_number(const grade_cell *a, const grade_cell *b) {
    return grade_is_number(a) && grade_is_number(b) && a->number.bottom == b->number.bottom &&
           a->number.top == b->number.top;
}

bool grade_take_same_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                         size_t at) {
    if (pair->diverged || at >= pair->truth->count ||
        given->width != pair->truth->items[at].width) {
        return false;
    }
    const grade_cell *truth = pair->truth->items[at].cells;
    grade_verdict verdict = {0};
    for (size_t i = 0; i < given->width; i++) {
        const grade_cell *cell = &given->cells[i];
        if (cell->kind == GRADE_BLANK) {
            verdict.columns.blank |= grade_column_bit(i);
        } else if (is_same_number(cell, &truth[i]) || grade_cells_equal(cell, &truth[i], 1)) {
            verdict.right++;
            verdict.columns.right |= grade_column_bit(i);
        } else {
            return false;
        }
    }
    verdict.columns.blank &= marker->demands.count ? UINT32_MAX : pair->used;
    if (verdict.columns.blank && verdict.columns.blank & grade_owed_columns(marker, pair, at)) {
        return false;
    }
    verdict.columns.blank = 0;
    for (size_t i = 0; marker->report && i < given->width; i++) {
        if (given->cells[i].kind != GRADE_BLANK) {
            mark_cell(marker, pair, given, at, i, API_RIGHT, NULL);
        }
    }
    if (pair->index == GRADE_ROWS && marker->trail.own) {
        size_t own = at - marker->trail.own_from;
        marker->trail.own[own] = marker->corrected[own] = pair->truth->items[at];
    }
    grade_count_row(marker, pair, given, at, verdict);
    (void)rs_work(marker->trail.ctx, given->width);
    return true;
}

static bool rounds_early(const grade_marker *marker) {
    const grade_rules *rules = marker->question->rules;
    return rules->early_roundings &&
           (!rules->rounds_early || rules->rounds_early(&marker->solution->call));
}

bool grade_plainly_differs(const grade_marker *marker, const grade_pair *pair,
                           const grade_row *given, size_t at) {
    if (pair->index != GRADE_ROWS || marker->has_error || marker->rounded_on ||
        at >= pair->truth->count) {
        return false;
    }
    bool exact = !rounds_early(marker) && rs_double(marker->marking->tolerance) < 0;
    const grade_row *truth = &pair->truth->items[at];
    for (size_t i = 0; i < given->width && i < truth->width; i++) {
        const grade_cell *due = &truth->cells[i];
        if (grade_is_whole(&given->cells[i]) && grade_is_whole(due) &&
            given->cells[i].number.top != due->number.top && !(due->flags & GRADE_UNMARKED) &&
            (exact || due->flags & GRADE_COUNTED)) {
            return true;
        }
    }
    return false;
}

static grade_fit fit_of(const judging *row, size_t column, const grade_cell *expected) {
    const grade_cell *given = cell_of(row->given, column);
    const grade_rules *rules = row->marker->question->rules;
    rs_context *ctx = row->marker->trail.ctx;
    unsigned flags = cell_of(row->model, column)->flags | (row->pair->alone ? GRADE_ALONE : 0);
    grade_fit fit = grade_compare(given, expected, flags, &row->tolerance);
    /* Once work or memory has run out, a cell may be only half made. */
    if (fit != GRADE_DIFFERS || !rules->also_right || expected->kind == GRADE_BLANK ||
        !rs_work(ctx, WORK_PER_JUDGED_CELL * (1 + (uint64_t)given->count))) {
        return fit;
    }
    rs_mark mark = rs_scratch_mark(ctx);
    int part = row->pair->index;
    const char *key = part < GRADE_RESULTS ? row->pair->truth->columns[column] : "";
    bool right = rules->also_right(&(grade_mismatch){&row->marker->trail, part, (int)column, key,
                                                     given, expected, &row->tolerance});
    rs_scratch_release(ctx, mark);
    return right ? GRADE_COARSE : GRADE_DIFFERS;
}

/* A polygon is marked from any vertex. This finds the row's place in the solution's own. */
static bool find_vertex(const judging *row, size_t *at) {
    const grade_part *part = &row->marker->solution->parts[row->pair->index];
    if (part->style != GRADE_POLYGONS || part->count != 1 || !row->marker->question->small) {
        return false;
    }
    grade_cell vertex = grade_list(row->truth->cells, row->truth->width);
    for (*at = 0; *at < part->items->width; ++*at) {
        if (grade_cells_equal(&vertex, &part->items->cells[*at], 1)) {
            return true;
        }
    }
    return false;
}

/* Replaying costs many solutions, so it is done only for values that are near. Two significant
 * digits are out by at most a tenth. With a mistake besides, only close decimals are worth it. */
static bool may_be_rounded(const judging *row, size_t column) {
    const grade_marker *marker = row->marker;
    const grade_cell *truth = cell_of(row->truth, column);
    double size = fmax(marker->question->magnitude,
                       grade_is_number(truth) ? fabs(rs_double(truth->number)) : 0);
    return truth->kind != GRADE_WORD && truth->kind != GRADE_TRUTH &&
           !marker->solution->miscopied && !marker->rough &&
           (!marker->solution->mistake || (row->tolerance.places && !marker->question->large)) &&
           grade_compare(cell_of(row->given, column), truth, 0,
                         &(grade_tolerance){size / (marker->solution->mistake ? 32 : 8), 0});
}

static bool fits_early_rounding(const judging *row, size_t column) {
    grade_marker *marker = row->marker;
    grade_solution *solution = marker->solution;
    size_t at = row->at;
    bool vertex = !row->pair->replayed && find_vertex(row, &at);
    if ((!row->pair->replayed && !vertex) || row->tolerance.limit >= 0 || !rounds_early(marker) ||
        cell_of(row->model, column)->flags & GRADE_COUNTED || !may_be_rounded(row, column) ||
        !grade_solve_rounded(marker->job, marker->question, solution)) {
        return false;
    }
    for (size_t i = 0; i < solution->rounded_count; i++) {
        const grade_solution *rounded = &solution->rounded[i];
        const grade_part *part =
            rounded->parts ? grade_part_form(&rounded->parts[row->pair->index], row->pair->form)
                           : NULL;
        const grade_cell *rounded_cell = &BLANK;
        part = row->tolerance.places < rounded->places_needed ? NULL : part;
        if (vertex && part && part->count &&
            part->items->width == solution->parts[row->pair->index].items->width) {
            rounded_cell = &part->items->cells[at].items[column];
        } else if (!vertex && part && part->count == row->pair->truth->count) {
            rounded_cell = cell_of(&part->items[at], column);
        }
        /* A value that rounding leaves as it is has been tried. */
        if (rounded_cell->kind != GRADE_BLANK &&
            !is_same_number(rounded_cell, cell_of(row->truth, column)) &&
            fit_of(row, column, rounded_cell) != GRADE_DIFFERS &&
            (vertex || !grade_contradicts_rounding(row->pair, part, &row->tolerance))) {
            if (row->commit && !marker->tally.rounding.places) {
                marker->tally.rounding = rounded->rounding;
            }
            return true;
        }
    }
    return false;
}

/* What follows from the worked rows, or from the corrected ones. */
static size_t guess(const judging *row, size_t column, bool corrected, grade_cell *guesses) {
    grade_marker *marker = row->marker;
    grade_trail *trail = &marker->trail;
    const grade_part *derived = row->pair->derived;
    if (!row->worked) {
        bool has = !corrected && derived && row->at < derived->count;
        guesses[0] = *cell_of(has ? &derived->items[row->at] : NULL, column);
        return guesses[0].kind != GRADE_BLANK;
    }
    if (marker->rough) {
        return 0;
    }
    bool own_before = trail->part == GRADE_ROWS && row->at > trail->own_from;
    trail->current = corrected ? row->corrected : row->worked;
    trail->before =
        trail->part == GRADE_ROWS && row->at ? grade_worked_row(trail, row->at - 1) : NULL;
    trail->before = corrected && own_before ? row->corrected - 1 : trail->before;
    return grade_follow(trail, column, guesses);
}

/* Whether this row or the one before it has a slip to correct. */
static bool has_slip(const judging *row) {
    const grade_marker *marker = row->marker;
    return marker->has_error && row->pair->index <= GRADE_ROWS && row->at <= marker->slip_at + 1;
}

static bool follows(const judging *row, size_t column, finding *found) {
    const grade_cell *given = cell_of(row->given, column);
    for (int corrected = 0; corrected <= has_slip(row); corrected++) {
        grade_cell guesses[GRADE_GUESSES];
        size_t count = guess(row, column, corrected, guesses);
        if (count && !corrected && (row->marker->has_error || !row->truth)) {
            found->expected = guesses[0];
        }
        for (size_t i = 0; i < count; i++) {
            grade_fit fit = fit_of(row, column, &guesses[i]);
            if (fit != GRADE_DIFFERS) {
                found->worked = fit == GRADE_ROUNDED ? *given : guesses[i];
                found->expected = guesses[i];
                return true;
            }
        }
    }
    return false;
}

static finding judge_cell(const judging *row, size_t column) {
    grade_marker *marker = row->marker;
    const grade_cell *given = cell_of(row->given, column);
    const grade_cell *truth = cell_of(row->truth, column);
    finding found = {API_RIGHT, *given, *truth};
    grade_fit fit = row->truth ? fit_of(row, column, truth) : GRADE_DIFFERS;
    if (fit != GRADE_DIFFERS) {
        found.worked = fit == GRADE_ROUNDED ? *given : *truth;
        marker->tally.to_pixels |= row->commit && fit == GRADE_ROUNDED && grade_is_whole(given) &&
                                   truth->flags & GRADE_TO_PIXEL;
    } else if (row->truth && fits_early_rounding(row, column)) {
        found.expected = *given;
    } else if ((!marker->rounded_on && !marker->has_error) || grade_is_filler(marker) ||
               !follows(row, column, &found)) {
        found.status = API_WRONG;
    } else if (marker->has_error) {
        found.status = API_FOLLOW_THROUGH;
    } else {
        marker->tally.went_on_rounded |= row->commit;
    }
    marker->rounded_on |= found.status == API_RIGHT && fit != GRADE_SAME && fit != GRADE_COARSE &&
                          row->tolerance.limit < 0;
    return found;
}

static void fill_gap(const judging *row, size_t column) {
    grade_cell guesses[GRADE_GUESSES];
    const grade_cell *truth = cell_of(row->truth, column);
    bool diverged = (row->marker->has_error || row->marker->rounded_on) &&
                    (cell_of(row->model, column)->kind != GRADE_BLANK ||
                     cell_of(row->given, column)->kind != GRADE_BLANK);
    row->worked->cells[column] = diverged && guess(row, column, false, guesses) ? *guesses : *truth;
    row->corrected->cells[column] = diverged && has_slip(row) && guess(row, column, true, guesses)
                                        ? *guesses
                                        : row->worked->cells[column];
}

static size_t most_worked_rows(const grade_pair *pair) {
    return pair->truth->count + pair->given->count + 1;
}

bool grade_make_room(grade_marker *marker, const grade_pair *pair) {
    if (!marker->room) {
        marker->room =
            rs_alloc_uncleared(marker->trail.ctx, 2 * most_worked_rows(pair), sizeof *marker->room);
    }
    return marker->room != NULL;
}

static bool open_worked_rows(judging *row) {
    grade_marker *marker = row->marker;
    grade_trail *trail = &marker->trail;
    size_t first = row->at;
    bool setup = row->pair->index == GRADE_SETUP;
    if (setup) {
        marker->worked_setup = rs_alloc_uncleared(trail->ctx, 2, sizeof *marker->worked_setup);
    } else if (!trail->own) {
        trail->own = marker->room;
        trail->own_from = first;
        marker->corrected = marker->room + most_worked_rows(row->pair);
    }
    size_t width = row->model->width;
    grade_cell *cells = rs_alloc(trail->ctx, 2 * width + 1, sizeof *cells);
    if (!cells || (setup && !marker->worked_setup)) {
        return false;
    }
    row->worked = setup ? marker->worked_setup : &trail->own[first - trail->own_from];
    row->corrected = setup ? marker->worked_setup + 1 : &marker->corrected[first - trail->own_from];
    *row->worked = (grade_row){cells, (uint32_t)width};
    *row->corrected = (grade_row){cells + width, (uint32_t)width};
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion): the reader bounds a cell's depth */
static void count_wrong_numbers(grade_marker *marker, const grade_cell *cell) {
    if (grade_is_number(cell)) {
        ++*(rs_sign(cell->number) ? &marker->wrong_others : &marker->wrong_zeros);
    }
    for (size_t i = 0; cell->kind == GRADE_LIST && i < cell->count && !marker->wrong_others &&
                       rs_work(marker->trail.ctx, 1);
         i++) {
        count_wrong_numbers(marker, &cell->items[i]);
    }
}

/* After a slip the student's table may end sooner, and its last row needs no decision. */
static bool ends_own_table(const judging *row, size_t column) {
    const grade_part *given = row->pair->given;
    const grade_part *truth = row->pair->truth;
    return row->marker->has_error && row->pair->index == GRADE_ROWS &&
           row->given == &given->items[given->count - 1] &&
           cell_of(&truth->items[truth->count - 1], column)->flags & GRADE_OPTIONAL &&
           grade_ends_itself(row->marker) && !(cell_of(row->model, column)->flags & GRADE_COUNTED);
}

static void judge_column(const judging *row, size_t column, grade_verdict *verdict) {
    grade_marker *marker = row->marker;
    const grade_cell *model = cell_of(row->model, column);
    const grade_cell *truth = cell_of(row->truth, column);
    bool in_model = column < row->model->width;
    bool unmarked = model->flags & GRADE_UNMARKED || (in_model && model->kind == GRADE_BLANK);
    bool worked = row->worked && in_model;
    if (unmarked || cell_of(row->given, column)->kind == GRADE_BLANK) {
        if (worked) {
            fill_gap(row, column);
        }
        if (!unmarked && row->owed & grade_column_bit(column) && !ends_own_table(row, column)) {
            verdict->blank++;
            verdict->columns.blank |= grade_column_bit(column);
            if (row->commit) {
                mark_cell(marker, row->pair, row->given, row->at, column, API_MISSING, truth);
            }
        }
        return;
    }
    finding found = in_model ? judge_cell(row, column) : (finding){.status = API_WRONG};
    if (worked) {
        row->worked->cells[column] = found.worked;
        row->corrected->cells[column] = found.status == API_WRONG ? found.expected : found.worked;
    }
    if (found.status == API_WRONG) {
        marker->has_error = true;
        marker->slip_at = row->at;
        count_wrong_numbers(marker, cell_of(row->given, column));
    }
    if (found.status == API_FOLLOW_THROUGH) {
        found.expected = *truth;
    }
    verdict->right += found.status == API_RIGHT;
    verdict->followed += found.status == API_FOLLOW_THROUGH;
    verdict->wrong += found.status == API_WRONG;
    *(found.status == API_RIGHT   ? &verdict->columns.right
      : found.status == API_WRONG ? &verdict->columns.wrong
                                  : &verdict->columns.followed) |= grade_column_bit(column);
    if (row->commit) {
        mark_cell(marker, row->pair, row->given, row->at, column, found.status, &found.expected);
    }
}

grade_verdict grade_judge_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                              size_t at, bool commit) {
    const grade_part *truth = pair->truth;
    judging row = {marker, pair, given, .at = at, .commit = commit};
    if (!truth->items) {
        return (grade_verdict){.wrong = 1};
    }
    row.model = &truth->items[at < truth->count ? at : truth->count - 1];
    row.truth = at < truth->count && !pair->diverged ? row.model : NULL;
    row.tolerance = (grade_tolerance){rs_double(marker->marking->tolerance), pair->given->places};
    row.owed = given ? grade_owed_columns(marker, pair, at) : 0;
    marker->trail.part = pair->index;
    marker->trail.given = given;
    marker->trail.count = pair->index == GRADE_ROWS ? at : marker->trail.count;
    grade_verdict verdict = {0};
    size_t width = given && given->width > row.model->width ? given->width : row.model->width;
    if (!rs_work(marker->trail.ctx, width * WORK_PER_JUDGED_CELL) ||
        (pair->index <= GRADE_ROWS && !open_worked_rows(&row))) {
        return (grade_verdict){.wrong = 1};
    }
    for (size_t column = 0; column < width && !(verdict.wrong && grade_at_limit(marker));
         column++) {
        judge_column(&row, column, &verdict);
    }
    if (commit && given) {
        grade_count_row(marker, pair, given, at, verdict);
        marker->tally.opening +=
            pair->index == GRADE_ROWS && given == pair->given->items ? verdict.wrong : 0;
    }
    return verdict;
}
