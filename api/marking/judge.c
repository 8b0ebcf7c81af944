/* Judges the cells of one row. A cell is tried against, in turn:
 *
 *   the true value                         right
 *   the value under each early rounding    right, with a note
 *   what follows from the student's work,  follow-through, or right if nothing was wrong before
 *     unrounded and then as written
 *   the same with the last slip corrected  likewise: the student recovered
 */
#include "api/marking/unrounded.h"

#include <math.h>

enum { WORK_PER_JUDGED_CELL = 6, ROWS_THAT_SHOW_NO_ROUNDING = 32 };

static const grade_cell BLANK = {0};

typedef struct judging {
    grade_marker *marker;
    const grade_pair *pair;
    const grade_row *given;
    const grade_row *truth; /* NULL past the solution's last row */
    const grade_row *model; /* for the flags of its cells */
    size_t at;
    grade_row *worked[GRADE_TRAILS]; /* NULL outside the working */
    grade_tolerance tolerance;
    bool commit;
    uint32_t owed; /* columns */
} judging;

typedef struct finding {
    api_status status;
    grade_cell written, unrounded; /* to go on from */
    grade_cell expected;           /* had this cell been done rightly */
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
        mark.by_own_work =
            status == API_WRONG && expected->kind != GRADE_BLANK &&
            (pair->diverged || at >= pair->truth->count ||
             !grade_cells_equal(expected, cell_of(&pair->truth->items[at], column), 1));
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
        marker->trail.own[own] = marker->corrected[own] = marker->trail.unrounded.rows[own] =
            pair->truth->items[at];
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

static grade_fit fit_within(const judging *row, size_t column, const grade_cell *expected,
                            const grade_tolerance *tolerance) {
    const grade_cell *given = cell_of(row->given, column);
    const grade_rules *rules = row->marker->question->rules;
    rs_context *ctx = row->marker->trail.ctx;
    unsigned flags = cell_of(row->model, column)->flags | (row->pair->alone ? GRADE_ALONE : 0);
    grade_fit fit = grade_compare(given, expected, flags, tolerance);
    /* Once work or memory has run out, a cell may be only half made. */
    if (fit != GRADE_DIFFERS || !rules->also_right || expected->kind == GRADE_BLANK ||
        !rs_work(ctx, WORK_PER_JUDGED_CELL * (1 + (uint64_t)given->count))) {
        return fit;
    }
    rs_mark mark = rs_scratch_mark(ctx);
    int part = row->pair->index;
    const char *key = part < GRADE_RESULTS ? row->pair->truth->columns[column] : "";
    bool right = rules->also_right(
        &(grade_mismatch){&row->marker->trail, part, (int)column, key, given, expected, tolerance});
    rs_scratch_release(ctx, mark);
    return right ? GRADE_OTHER_FORM : GRADE_DIFFERS;
}

static grade_fit fit_of(const judging *row, size_t column, const grade_cell *expected) {
    return fit_within(row, column, expected, &row->tolerance);
}

/* A tolerance is not granted afresh at each step, or right work could drift any distance. */
static grade_fit fit_of_guess(const judging *row, size_t column, const grade_cell *guess) {
    grade_fit fit = fit_of(row, column, guess);
    bool may_drift = fit != GRADE_DIFFERS && row->tolerance.limit >= 0 && !row->marker->has_error;
    return may_drift ? fit_within(row, column, guess, &(grade_tolerance){-1, row->tolerance.places})
                     : fit;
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

/* An early rounding drifts, so after many true rows running it cannot be far out all at once. */
static bool follows_true_rows(const judging *row) {
    const grade_marker *marker = row->marker;
    return row->pair->index == GRADE_ROWS && !marker->has_error && !marker->tally.rounding.places &&
           row->at > ROWS_THAT_SHOW_NO_ROUNDING && row->at < row->pair->given->count &&
           row->given >= row->pair->given->items + row->at - 1;
}

/* Replaying costs many solutions, so it is done only for values that are near. Two significant
 * digits are out by at most a tenth, and each further place by far less. With a mistake besides,
 * only close decimals are worth it. */
static bool may_be_rounded(const judging *row, size_t column, unsigned places) {
    const grade_marker *marker = row->marker;
    const grade_cell *truth = cell_of(row->truth, column);
    double size = fmax(marker->question->magnitude,
                       grade_is_number(truth) ? fabs(rs_double(truth->number)) : 0);
    double gap = size / (marker->solution->mistake ? 32 : 8);
    if (follows_true_rows(row)) {
        gap = fmin(gap, 1.5); /* a pixel, with its rounding */
    }
    if (places > GRADE_FEWEST_PLACES) {
        double last_place = row->tolerance.places ? 0.1 : 1;
        gap = fmin(gap, last_place + ldexp(gap, -2 * (int)(places - GRADE_FEWEST_PLACES)));
    }
    return truth->kind != GRADE_WORD && truth->kind != GRADE_TRUTH &&
           !marker->solution->miscopied && !marker->rough &&
           (!marker->solution->mistake || (row->tolerance.places && !marker->question->large)) &&
           grade_compare(cell_of(row->given, column), truth, 0, &(grade_tolerance){gap, 0});
}

static bool fits_early_rounding(const judging *row, size_t column) {
    grade_marker *marker = row->marker;
    grade_solution *solution = marker->solution;
    size_t at = row->at;
    bool vertex = !row->pair->replayed && find_vertex(row, &at);
    if ((!row->pair->replayed && !vertex) || row->tolerance.limit >= 0 || !rounds_early(marker) ||
        cell_of(row->model, column)->flags & GRADE_COUNTED ||
        !may_be_rounded(row, column, GRADE_FEWEST_PLACES) ||
        !grade_list_rounded(marker->job, marker->question, solution)) {
        return false;
    }
    for (size_t i = 0; i < solution->rounded_count; i++) {
        grade_solution *rounded = &solution->rounded[i];
        if (!may_be_rounded(row, column, rounded->rounding.places) ||
            !grade_solve_rounded(marker->job, marker->question, solution, rounded)) {
            return false;
        }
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

static size_t guess_result(const judging *row, size_t column, int from, grade_cell *guesses) {
    const grade_part *derived = from == GRADE_AS_WRITTEN ? row->pair->derived
                                : from == GRADE_UNROUNDED
                                    ? grade_derive_unrounded(row->marker, row->pair)
                                    : NULL;
    bool has = derived && row->at < derived->count;
    guesses[0] = *cell_of(has ? &derived->items[row->at] : NULL, column);
    return guesses[0].kind != GRADE_BLANK;
}

/* What follows from one of the trails. */
static size_t guess(const judging *row, size_t column, int from, grade_cell *guesses) {
    grade_marker *marker = row->marker;
    grade_trail *trail = &marker->trail;
    if (marker->rough) {
        return 0;
    }
    if (!row->worked[from]) {
        return guess_result(row, column, from, guesses);
    }
    bool own_before = trail->part == GRADE_ROWS && row->at > trail->own_from;
    trail->current = row->worked[from];
    trail->before =
        trail->part == GRADE_ROWS && row->at ? grade_worked_row(trail, row->at - 1) : NULL;
    trail->before = own_before ? row->worked[from] - 1 : trail->before;
    if (from != GRADE_UNROUNDED) {
        return grade_follow(trail, column, guesses);
    }
    grade_trail unrounded = grade_unrounded_trail(marker);
    return grade_follow(&unrounded, column, guesses);
}

/* Whether this row or the one before it has a slip to correct. */
static bool has_slip(const judging *row) {
    const grade_marker *marker = row->marker;
    return marker->has_error && row->pair->index <= GRADE_ROWS && row->at <= marker->slip_at + 1;
}

/* Whether that trail may lead to values of its own. */
static bool is_open(const judging *row, int from) {
    const grade_trail *trail = &row->marker->trail;
    if (from != GRADE_UNROUNDED) {
        return from == GRADE_AS_WRITTEN || has_slip(row);
    }
    return row->marker->has_error && (trail->unrounded.differs || !row->worked[from] ||
                                      grade_fit_of_matrix(row->marker) != GRADE_SAME);
}

/* A number in another form, as without its sign, is no value to go on from. A list may be, as a
 * matrix that lacks its last row. */
static void accept(const judging *row, size_t column, grade_fit fit, const grade_cell *exact,
                   finding *found) {
    const grade_cell *given = cell_of(row->given, column);
    bool as_given = fit == GRADE_ROUNDED ||
                    (fit == GRADE_OTHER_FORM && given->kind == GRADE_LIST && row->tolerance.places);
    /* Work from values of one place fits too many replays to be evidence of any. */
    as_given &= row->tolerance.places != 1 ||
                (!row->marker->solution->mistake && !row->marker->solution->miscopied);
    found->written = as_given ? *given : *exact;
    found->unrounded = found->expected = *exact;
    row->marker->rounded_on |= as_given;
    row->marker->trail.unrounded.differs |= as_given;
}

/* If it does not, `expected` is the likeliest value that would. */
static bool follows(const judging *row, size_t column, finding *found) {
    static const int ORDER[] = {GRADE_UNROUNDED, GRADE_AS_WRITTEN, GRADE_CORRECTED};
    bool is_settled = !row->marker->has_error && row->truth;
    for (size_t k = 0; k < RS_COUNT(ORDER); k++) {
        grade_cell guesses[GRADE_GUESSES];
        grade_trial scratch = grade_trial_open(row->marker);
        size_t count = is_open(row, ORDER[k]) ? guess(row, column, ORDER[k], guesses) : 0;
        bool settles = count && !is_settled && ORDER[k] != GRADE_CORRECTED;
        if (settles) {
            found->expected = guesses[0];
            is_settled = true;
        }
        for (size_t i = 0; i < count; i++) {
            grade_fit fit = fit_of_guess(row, column, &guesses[i]);
            if (fit != GRADE_DIFFERS) {
                accept(row, column, fit, &guesses[i], found);
                return true;
            }
        }
        /* The unrounded trail keeps what it works out. */
        if (!settles && ORDER[k] != GRADE_UNROUNDED) {
            grade_trial_close(row->marker, scratch);
        }
    }
    return false;
}

/* A row may be the first to show a slip in the matrix, which is marked later. */
static bool follows_from_matrix(const judging *row, size_t column, finding *found) {
    grade_marker *marker = row->marker;
    grade_fit fit = row->pair->index == GRADE_ROWS && !marker->has_error &&
                            cell_of(row->given, column)->kind == GRADE_LIST
                        ? grade_fit_of_matrix(marker)
                        : GRADE_SAME;
    if (fit == GRADE_SAME) {
        return false;
    }
    finding followed = *found;
    marker->has_error = fit == GRADE_DIFFERS;
    if (!follows(row, column, &followed)) {
        marker->has_error = false;
        return false;
    }
    *found = followed;
    return true;
}

static finding judge_cell(const judging *row, size_t column) {
    grade_marker *marker = row->marker;
    const grade_cell *given = cell_of(row->given, column);
    const grade_cell *truth = cell_of(row->truth, column);
    finding found = {API_RIGHT, *given, *given, *truth};
    grade_fit fit = row->truth ? fit_of(row, column, truth) : GRADE_DIFFERS;
    if (fit != GRADE_DIFFERS) {
        accept(row, column, fit, truth, &found);
        marker->tally.to_pixels |= row->commit && fit == GRADE_ROUNDED && grade_is_whole(given) &&
                                   truth->flags & GRADE_TO_PIXEL && row->tolerance.limit < 0;
    } else if (row->truth && fits_early_rounding(row, column)) {
        found.expected = *given;
        marker->rounded_on = true;
    } else if (grade_is_filler(marker) ||
               !(((marker->rounded_on || marker->has_error) && follows(row, column, &found)) ||
                 follows_from_matrix(row, column, &found))) {
        found.status = API_WRONG;
        found.unrounded = grade_unround(marker->trail.ctx, given, &found.expected, &row->tolerance);
        marker->trail.unrounded.differs |= !grade_cells_equal(given, &found.unrounded, 1);
    } else if (marker->has_error) {
        found.status = API_FOLLOW_THROUGH;
    } else {
        marker->tally.went_on_rounded |= row->commit;
    }
    return found;
}

static void fill_gap(const judging *row, size_t column) {
    const grade_marker *marker = row->marker;
    bool diverged = (marker->has_error || marker->rounded_on) &&
                    (cell_of(row->model, column)->kind != GRADE_BLANK ||
                     cell_of(row->given, column)->kind != GRADE_BLANK);
    for (int from = 0; from < GRADE_TRAILS; from++) {
        grade_cell guesses[GRADE_GUESSES];
        bool is_true = !from || (from == GRADE_UNROUNDED && !marker->has_error && row->truth);
        row->worked[from]->cells[column] =
            diverged && is_open(row, from) && guess(row, column, from, guesses) ? *guesses
            : is_true ? *cell_of(row->truth, column)
                      : row->worked[GRADE_AS_WRITTEN]->cells[column];
    }
}

static size_t most_worked_rows(const grade_pair *pair) {
    return pair->truth->count + pair->given->count + 1;
}

bool grade_make_room(grade_marker *marker, const grade_pair *pair) {
    if (!marker->room) {
        marker->room = rs_alloc_uncleared(marker->trail.ctx, GRADE_TRAILS * most_worked_rows(pair),
                                          sizeof *marker->room);
    }
    return marker->room != NULL;
}

static bool open_worked_rows(judging *row) {
    grade_marker *marker = row->marker;
    grade_trail *trail = &marker->trail;
    size_t most = most_worked_rows(row->pair);
    bool setup = row->pair->index == GRADE_SETUP;
    if (setup) {
        marker->worked_setup =
            rs_alloc_uncleared(trail->ctx, GRADE_TRAILS, sizeof *marker->worked_setup);
    } else if (!trail->own) {
        trail->own = marker->room;
        trail->own_from = row->at;
        marker->corrected = marker->room + GRADE_CORRECTED * most;
        trail->unrounded.rows = marker->room + GRADE_UNROUNDED * most;
    }
    size_t width = row->model->width;
    grade_cell *cells = rs_alloc(trail->ctx, GRADE_TRAILS * width + 1, sizeof *cells);
    if (!cells || (setup && !marker->worked_setup)) {
        return false;
    }
    for (size_t i = 0; i < GRADE_TRAILS; i++) {
        row->worked[i] =
            setup ? &marker->worked_setup[i] : &marker->room[i * most + row->at - trail->own_from];
        *row->worked[i] = (grade_row){cells + i * width, (uint32_t)width};
    }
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

/* A number for a value that is asked for and does not exist, as an upright line's slope. */
static bool invents_value(const judging *row, size_t column) {
    return row->pair->index == GRADE_SETUP && row->pair->used & grade_column_bit(column) &&
           grade_is_number(cell_of(row->given, column));
}

static void judge_column(const judging *row, size_t column, grade_verdict *verdict) {
    grade_marker *marker = row->marker;
    const grade_cell *model = cell_of(row->model, column);
    const grade_cell *truth = cell_of(row->truth, column);
    bool in_model = column < row->model->width;
    bool unmarked = model->flags & GRADE_UNMARKED ||
                    (in_model && model->kind == GRADE_BLANK && !invents_value(row, column));
    bool worked = row->worked[GRADE_AS_WRITTEN] && in_model;
    if (unmarked || cell_of(row->given, column)->kind == GRADE_BLANK) {
        if (worked) {
            fill_gap(row, column);
        }
        /* The student's own values may leave nothing to write. */
        bool is_void = worked && row->worked[GRADE_AS_WRITTEN]->cells[column].kind == GRADE_BLANK;
        if (!unmarked && !is_void && row->owed & grade_column_bit(column) &&
            !ends_own_table(row, column)) {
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
        row->worked[GRADE_AS_WRITTEN]->cells[column] = found.written;
        row->worked[GRADE_UNROUNDED]->cells[column] = found.unrounded;
        row->worked[GRADE_CORRECTED]->cells[column] =
            found.status == API_WRONG ? found.expected : found.written;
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
    row.tolerance = (grade_tolerance){rs_double(marker->marking->tolerance), pair->given->places,
                                      grade_demanded_places(&marker->demands, pair->index)};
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
    bool opens = pair->index == GRADE_ROWS && given == pair->given->items;
    /* So many wrong cells end the attempt. Aligning a right solution's rows needs them all. */
    size_t too_many = opens && marker->solution->mistake && marker->opening_limit > 1
                          ? marker->opening_limit
                          : SIZE_MAX;
    too_many = grade_at_limit(marker) ? 1 : too_many;
    for (size_t column = 0; column < width && verdict.wrong < too_many; column++) {
        judge_column(&row, column, &verdict);
    }
    if (commit && given) {
        grade_count_row(marker, pair, given, at, verdict);
        marker->tally.opening += opens ? verdict.wrong : 0;
    }
    return verdict;
}
