/* Lines up the student's rows with the solution's, so that a skipped or doubled row is one fault.
 * It looks only a few rows ahead, and so takes linear time. */
#include "api/marking/marker.h"

/* After so many rows running that fit nowhere, it looks ahead only now and then. */
enum { NEAR_SKIPS = 3, PATIENCE = 2, NOW_AND_THEN = 8 };
enum { FAR_TOO_MANY = 16 };

typedef struct alignment {
    grade_marker *marker;
    const grade_pair *pair;
    size_t row, at;    /* the student's, and the solution's */
    size_t owed;       /* the solution's rows up to its last that is not optional */
    size_t mismatches; /* rows running */
    size_t worked;     /* of the rows that a look ahead skips */
    bool last_earned;
} alignment;

static const grade_row *given_row(const alignment *walk, size_t row) {
    return &walk->pair->given->items[row];
}

static bool is_working(const alignment *walk) {
    return walk->pair->index == GRADE_ROWS;
}

static grade_due due_by_truth(const alignment *walk, size_t at) {
    const grade_part *truth = walk->pair->truth;
    if (at >= truth->count) {
        return GRADE_ENDED;
    }
    return truth->items[at].optional ? GRADE_MAY_STOP : GRADE_DUE;
}

/* After a slip, the student's own values may rightly lead to a longer or a shorter table. */
static grade_due due_by_work(const alignment *walk) {
    grade_marker *marker = walk->marker;
    grade_trail *trail = &marker->trail;
    if (!is_working(walk) || !marker->has_error || marker->rough || !walk->at ||
        !walk->pair->truth->count || !grade_ends_itself(marker)) {
        return due_by_truth(walk, walk->at);
    }
    trail->count = walk->at;
    trail->before = grade_worked_row(trail, walk->at - 1);
    rs_mark mark = rs_scratch_mark(trail->ctx);
    grade_due due = grade_due_after(trail);
    rs_scratch_release(trail->ctx, mark);
    return due;
}

static size_t faults_of(grade_verdict verdict) {
    return verdict.wrong + (verdict.right + verdict.followed == 0);
}

static void work_skipped_rows(const alignment *walk, size_t skip) {
    for (size_t i = walk->worked; is_working(walk) && walk->marker->trail.own && i < skip; i++) {
        grade_judge_row(walk->marker, walk->pair, NULL, walk->at + i, false);
    }
}

/* The faults of the student's row if `skip` of the solution's rows came first. */
static size_t probe(const alignment *walk, size_t row, size_t skip) {
    grade_marker *marker = walk->marker;
    grade_marker before = *marker;
    grade_trial scratch = grade_trial_open(marker);
    work_skipped_rows(walk, skip);
    grade_verdict verdict =
        grade_judge_row(marker, walk->pair, given_row(walk, row), walk->at + skip, false);
    *marker = before;
    grade_trial_close(marker, scratch);
    return faults_of(verdict);
}

static size_t take(alignment *walk) {
    grade_verdict verdict =
        grade_judge_row(walk->marker, walk->pair, given_row(walk, walk->row++), walk->at++, true);
    walk->last_earned = !verdict.wrong && !verdict.blank;
    walk->mismatches = faults_of(verdict) ? walk->mismatches + 1 : 0;
    return faults_of(verdict);
}

/* A walk's first row may be left out, but not where it holds a value that is asked for. */
static bool is_owed(const alignment *walk, const grade_row *row) {
    const grade_marker *marker = walk->marker;
    if (!marker->demands.count) {
        return !row->optional;
    }
    uint32_t owed = grade_owed_columns(marker, walk->pair, walk->at);
    uint32_t late = walk->pair->truth->late_columns;
    return row->optional ? !walk->at && late && owed & ~late : owed || walk->pair->diverged;
}

static void skip_rows(alignment *walk, size_t count, int64_t source) {
    size_t first = walk->at;
    for (; count && grade_goes_on(walk->marker); count--, walk->at++) {
        const grade_row *row = &walk->pair->truth->items[walk->at];
        if (is_owed(walk, row)) {
            grade_miss_unit(walk->marker, walk->pair, walk->at, source, row);
        }
    }
    /* The student's work goes on through them, unless a long gap has ended the marking. */
    bool matters = walk->at - first <= NEAR_SKIPS || grade_goes_on(walk->marker);
    for (; matters && is_working(walk) && walk->marker->trail.own && first < walk->at &&
           rs_ok(walk->marker->trail.ctx);
         first++) {
        grade_judge_row(walk->marker, walk->pair, NULL, first, false);
    }
}

/* How many more rows the solution owes than the student has left. */
static int64_t shortfall(const alignment *walk) {
    return (int64_t)walk->owed - (int64_t)walk->at -
           (int64_t)(walk->pair->given->count - walk->row);
}

/* Whether it has no faults, which is known at the first. */
static bool fits(const alignment *walk, size_t row, size_t skip) {
    size_t limit = walk->marker->limit;
    walk->marker->limit = walk->marker->tally.lost;
    size_t faults = probe(walk, row, skip);
    walk->marker->limit = limit;
    return faults == 0;
}

/* A table of one value a row, which fits in many places by chance. */
static bool is_thin(const alignment *walk) {
    uint32_t names = api_columns_with_role(&walk->marker->question->call, API_GIVEN);
    return is_working(walk) && __builtin_popcount(walk->marker->trail.answer->used & ~names) == 1;
}

/* Whether the next rows have nothing in the student's columns, and so may well be left out. */
static bool are_blank(const alignment *walk, size_t count) {
    for (const grade_row *row = walk->pair->truth->items + walk->at; count; count--, row++) {
        for (size_t i = 0; i < row->width; i++) {
            if (walk->pair->used & grade_column_bit(i) && row->cells[i].kind != GRADE_BLANK) {
                return false;
            }
        }
    }
    return true;
}

/* Where a chance fit is likely, or skipped rows cost nothing, a row moves only if its neighbours
 * bear that out. */
static bool fits_after(const alignment *walk, size_t skip) {
    bool is_last = walk->row + 1 == walk->pair->given->count;
    bool in_doubt = is_thin(walk) || grade_picked_count(&walk->marker->demands, walk->pair->index);
    return fits(walk, walk->row, skip) &&
           (!in_doubt || are_blank(walk, skip) ||
            (!walk->mismatches && (is_last || fits(walk, walk->row + 1, skip + 1))));
}

/* Each look ahead goes on from the rows that the last one worked. */
static size_t near_skip_that_fits(alignment walk, size_t room) {
    grade_marker before = *walk.marker;
    grade_trial scratch = grade_trial_open(walk.marker);
    size_t found = 0;
    for (size_t skip = 1; !found && skip <= NEAR_SKIPS && skip < room; skip++) {
        work_skipped_rows(&walk, skip);
        walk.worked = skip;
        found = fits_after(&walk, skip) ? skip : 0;
    }
    *walk.marker = before;
    grade_trial_close(walk.marker, scratch);
    return found;
}

static size_t skip_that_fits(const alignment *walk) {
    size_t room = walk->at < walk->pair->truth->count ? walk->pair->truth->count - walk->at : 0;
    size_t near = near_skip_that_fits(*walk, room);
    if (near) {
        return near;
    }
    /* A long gap, as where the middle of a table is left as dots. Worked rows would make each try
     * as long as the gap, so only the first fault of the working may be one. */
    size_t far = shortfall(walk) > NEAR_SKIPS ? (size_t)shortfall(walk) : 0;
    bool cheap = !is_working(walk) || !walk->marker->trail.own || !walk->marker->tally.lost;
    for (size_t skip = far; far && cheap && skip <= far + 1 && skip < room; skip++) {
        if (fits_after(walk, skip)) {
            return skip;
        }
    }
    return 0;
}

static bool is_doubled(const alignment *walk) {
    const grade_row *row = given_row(walk, walk->row);
    return walk->row && shortfall(walk) < 0 && row[-1].width == row->width &&
           grade_cells_equal(row[-1].cells, row->cells, row->width);
}

static bool is_surplus(const alignment *walk) {
    return is_doubled(walk) ||
           (walk->row + 1 < walk->pair->given->count && fits(walk, walk->row + 1, 0));
}

/* At an optional row before the first that is owed. */
static bool is_leading(const alignment *walk) {
    return due_by_truth(walk, walk->at) == GRADE_MAY_STOP && walk->at < walk->owed;
}

/* One wrong cell, where the rows that are left are as many as they should be. */
static bool is_lone_slip(const alignment *walk, size_t faults) {
    size_t left = walk->pair->given->count - walk->row;
    return faults == 1 && shortfall(walk) <= 0 && walk->at + left <= walk->pair->truth->count &&
           !is_doubled(walk);
}

/* In a table that is far too long, the copies of an extra row need not be judged again. */
static void drop_surplus(alignment *walk) {
    do {
        grade_extra_unit(walk->marker, walk->pair, walk->at, given_row(walk, walk->row++));
    } while (shortfall(walk) < -FAR_TOO_MANY && walk->row + 1 < walk->pair->given->count &&
             grade_goes_on(walk->marker) && !grade_at_limit(walk->marker) && is_doubled(walk));
}

static void place_mismatch(alignment *walk, size_t faults) {
    grade_marker *marker = walk->marker;
    if (is_leading(walk)) {
        size_t as_next = probe(walk, walk->row, 1);
        if (as_next < faults || (as_next == faults && shortfall(walk) > 0)) {
            skip_rows(walk, 1, -1);
            return;
        }
    }
    /* The student's own numbers may say that no row is left out or doubled. */
    bool lone_slip =
        is_lone_slip(walk, faults) || (is_thin(walk) && marker->trail.answer->is_numbered);
    if (grade_at_limit(marker)) {
        marker->tally.lost++;
        return;
    }
    size_t skip = lone_slip || shortfall(walk) < -1 ? 0 : skip_that_fits(walk);
    if (!lone_slip && (!skip || shortfall(walk) < 0) && is_surplus(walk)) {
        drop_surplus(walk);
    } else if (skip) {
        skip_rows(walk, skip, given_row(walk, walk->row)->source);
    } else {
        take(walk);
    }
}

static void place_row(alignment *walk) {
    const grade_row *row = given_row(walk, walk->row);
    size_t starts = !walk->at && walk->owed && walk->pair->truth->items->optional ? 2 : 1;
    starts = starts > 1 && is_owed(walk, walk->pair->truth->items) ? 1 : starts;
    for (size_t skip = 0; skip < starts; skip++) {
        if (grade_take_same_row(walk->marker, walk->pair, row, walk->at + skip)) {
            walk->row++;
            walk->at += 1 + skip;
            walk->last_earned = true;
            walk->mismatches = 0;
            return;
        }
    }
    if (walk->at >= walk->pair->truth->count && due_by_work(walk) == GRADE_ENDED) {
        /* An extra row is not worked, so the table stays ended. */
        while (walk->row < walk->pair->given->count && grade_goes_on(walk->marker)) {
            grade_extra_unit(walk->marker, walk->pair, walk->at, given_row(walk, walk->row++));
        }
        return;
    }
    grade_marker *marker = walk->marker;
    if (grade_at_limit(marker) && grade_plainly_differs(marker, walk->pair, row, walk->at) &&
        (!is_leading(walk) || grade_plainly_differs(marker, walk->pair, row, walk->at + 1))) {
        marker->tally.lost++;
        return;
    }
    if (is_working(walk) && !grade_make_room(marker, walk->pair)) {
        return;
    }
    /* Most rows stand where they are, so the row is taken, and put back if that is in doubt. */
    alignment before = *walk;
    grade_marker unmarked = *marker;
    size_t marks = marker->report ? marker->report->marks.count : 0;
    grade_ledger *ledger = grade_ledger_of(marker);
    grade_accounts accounts;
    if (ledger) {
        accounts = ledger->accounts;
    }
    size_t faults = take(walk);
    bool given_up =
        walk->mismatches > PATIENCE && walk->mismatches % NOW_AND_THEN && !is_doubled(&before);
    bool stands = grade_at_limit(&unmarked) ? marker->tally.lost > marker->limit
                                            : given_up || is_lone_slip(&before, faults);
    if (faults == 0 || (stands && !is_leading(&before))) {
        return;
    }
    *walk = before;
    *marker = unmarked;
    if (marker->report) {
        marker->report->marks.count = marks;
    }
    if (ledger) {
        ledger->accounts = accounts;
    }
    place_mismatch(walk, faults);
}

/* How many of the student's rows in a run are just the solution's, from its row `from` on. */
static size_t count_same_rows(const alignment *walk, size_t from) {
    const grade_part *truth = walk->pair->truth;
    size_t count = 0;
    for (; count < walk->pair->given->count && from + count < truth->count; count++) {
        const grade_row *row = given_row(walk, count);
        const grade_row *due = &truth->items[from + count];
        for (size_t i = 0; i < row->width && i < due->width; i++) {
            if (!rs_work(walk->marker->trail.ctx, 1) ||
                (row->cells[i].kind != GRADE_BLANK && !(due->cells[i].flags & GRADE_UNMARKED) &&
                 !grade_agrees(&row->cells[i], &due->cells[i]))) {
                return count;
            }
        }
    }
    return count;
}

/* An answer with no more rows than the ask picks out is taken to give just those. */
static void pass_unasked_rows(alignment *walk) {
    while (walk->at + 1 < walk->owed && grade_goes_on(walk->marker) &&
           !grade_asked_columns(walk->marker, walk->pair, walk->at)) {
        rs_work(walk->marker->trail.ctx, walk->marker->demands.count);
        skip_rows(walk, 1, -1);
    }
}

void grade_mark_in_order(grade_marker *marker, const grade_pair *pair) {
    alignment walk = {marker, pair, .owed = pair->truth->count};
    while (walk.owed && pair->truth->items[walk.owed - 1].optional) {
        walk.owed--;
    }
    if (marker->demands.count) {
        size_t end = grade_demanded_end(&marker->demands, pair->index, pair->truth);
        end = end > pair->given->count ? end : pair->given->count;
        walk.owed = end < walk.owed ? end : walk.owed;
        /* One asked column may open alike with the start's row and without. */
        if (is_leading(&walk) && count_same_rows(&walk, 1) > count_same_rows(&walk, 0)) {
            skip_rows(&walk, 1, -1);
        }
    }
    bool picked = pair->given->count <= grade_picked_count(&marker->demands, pair->index);
    while (walk.row < pair->given->count && grade_goes_on(marker)) {
        if (picked) {
            pass_unasked_rows(&walk);
        }
        place_row(&walk);
        if (marker->opening_limit && marker->tally.opening >= marker->opening_limit) {
            marker->tally.lost = marker->limit + 1;
        }
        if (is_working(&walk) && !marker->tally.lost &&
            marker->limit_if_opens_right > marker->limit) {
            marker->limit = marker->limit_if_opens_right;
        }
    }
    if (walk.at < walk.owed && grade_goes_on(marker) &&
        !(walk.last_earned && marker->has_error && due_by_work(&walk) != GRADE_DUE &&
          due_by_truth(&walk, walk.at) == GRADE_DUE)) {
        size_t missing = marker->tally.missing;
        marker->limit += marker->spare;
        marker->spare = 0;
        skip_rows(&walk, walk.owed - walk.at, walk.row ? (int64_t)walk.row : -1);
        marker->tally.trailing +=
            walk.row && pair->truth->style != GRADE_POLYGONS ? marker->tally.missing - missing : 0;
    }
    if (is_working(&walk)) {
        marker->trail.count = walk.at;
    }
}
