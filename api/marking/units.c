/* Counts whole units: those that are given, missing or extra. */
#include "api/marking/entries.h"

#include <string.h>

void grade_add_mark(grade_marker *marker, api_mark mark) {
    api_report *report = marker->report;
    size_t most = mark.status == API_RIGHT ? GRADE_MOST_MARKS / 2 : GRADE_MOST_MARKS;
    if (report && report->marks.count < most) {
        (void)RS_PUSH(marker->trail.ctx, &report->marks, mark);
    }
}

static const grade_cell *whole_row(grade_marker *marker, const char *part, const grade_row *row) {
    if (!marker->report || !row || !row->width || strcmp(part, "rows") == 0 ||
        marker->report->marks.count >= GRADE_MOST_MARKS) {
        return NULL;
    }
    grade_cell list = row->width == 1 ? row->cells[0] : grade_list(row->cells, row->width);
    return rs_copy(marker->trail.ctx, &list, 1, sizeof list);
}

uint32_t grade_asked_columns(const grade_marker *marker, const grade_pair *pair, size_t at) {
    return marker->demands.count
               ? grade_all_demanded_columns(&marker->demands, pair->index, pair->truth, at)
               : UINT32_MAX;
}

/* A cell that may be left out must be there if it is asked for by name. */
static uint32_t named_columns(const grade_marker *marker, const grade_pair *pair, size_t at) {
    uint32_t named = 0;
    for (size_t i = 0; i < marker->demands.count; i++) {
        const grade_demand *demand = &marker->demands.items[i];
        if (demand->part == demand->own || demand->is_one_item || demand->part == GRADE_SETUP) {
            named |= grade_demanded_columns(demand, pair->index, pair->truth, at);
        }
    }
    return pair->index == GRADE_ROWS && named
               ? named & api_columns_with_role(&marker->question->call, API_ASIDE)
               : named;
}

uint32_t grade_owed_columns(const grade_marker *marker, const grade_pair *pair, size_t at) {
    if (at >= pair->truth->count || pair->diverged) {
        return 0;
    }
    const grade_row *row = &pair->truth->items[at];
    uint32_t wanted = pair->used;
    uint32_t named = 0;
    if (marker->demands.count) {
        wanted = grade_asked_columns(marker, pair, at) &
                 (pair->index == GRADE_SETUP ? wanted : UINT32_MAX);
        named = row->optional ? 0 : named_columns(marker, pair, at);
    }
    uint32_t owed = 0;
    for (size_t i = 0; i < row->width; i++) {
        unsigned excuses = GRADE_UNMARKED | (named & grade_column_bit(i) ? 0 : GRADE_OPTIONAL);
        owed |= row->cells[i].kind != GRADE_BLANK && !(row->cells[i].flags & excuses)
                    ? grade_column_bit(i)
                    : 0;
    }
    return owed & wanted;
}

void grade_count_row(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                     size_t at, grade_verdict verdict) {
    grade_tally *tally = &marker->tally;
    bool earned = !verdict.wrong && !verdict.blank;
    tally->expected++;
    tally->given++;
    tally->earned += earned;
    tally->lost += !earned;
    tally->lost_to_cells += verdict.wrong && !verdict.blank;
    tally->carried += earned && verdict.followed;
    tally->right += verdict.right;
    tally->followed += verdict.followed;
    tally->wrong += verdict.wrong;
    tally->missing += verdict.blank;
    if (grade_ledger_of(marker)) {
        bool has_truth = at < pair->truth->count && !pair->diverged;
        verdict.columns.wrong &= ~grade_count_entries(marker, pair, given, verdict.columns.wrong);
        grade_enter_row(marker->ledger, &marker->demands,
                        (grade_unit){pair->index, pair->truth, at}, given,
                        has_truth ? &pair->truth->items[at] : NULL, verdict.columns);
    }
}

void grade_miss_unit(grade_marker *marker, const grade_pair *pair, size_t at, int64_t source,
                     const grade_row *row) {
    const char *part = pair->given->key;
    if (!rs_work(marker->trail.ctx, 1 + marker->demands.count) ||
        !grade_asked_columns(marker, pair, at)) {
        return;
    }
    marker->tally.expected++;
    marker->tally.missing++;
    marker->tally.lost++;
    grade_add_mark(marker,
                   (api_mark){part, NULL, source, API_MISSING, NULL, whole_row(marker, part, row)});
    if (grade_ledger_of(marker)) {
        grade_enter_row(marker->ledger, &marker->demands,
                        (grade_unit){pair->index, pair->truth, at}, NULL, row,
                        (grade_statuses){.blank = UINT32_MAX});
    }
}

void grade_extra_unit(grade_marker *marker, const grade_pair *pair, size_t at,
                      const grade_row *row) {
    const char *part = pair->given->key;
    (void)rs_work(marker->trail.ctx, 1 + marker->demands.count);
    marker->tally.given++;
    marker->tally.extra++;
    marker->tally.lost++;
    grade_add_mark(marker,
                   (api_mark){part, NULL, row->source, API_EXTRA, whole_row(marker, part, row),
                              .unasked = !grade_asked_columns(marker, pair, at)});
    if (grade_ledger_of(marker)) {
        grade_enter_extra(marker->ledger, &marker->demands,
                          (grade_unit){pair->index, pair->truth, at});
    }
}
