/* Rules a reading out before all of its solution is made. Both ways are exact: a reading that they
 * rule out would have passed its limit. They are only for a `lazy` question. */
#include "api/marking/screen.h"

/* Past so many markings on supposition, it is cheaper to solve the early roundings. */
enum { MOST_SUPPOSED_MARKINGS = 32, OPENING_ROWS = 2 };

bool grade_suppose(grade_suppositions *all, grade_supposition asked) {
    for (const grade_supposition *one = all->items; one < all->items + all->count; one++) {
        if (one->part == asked.part && one->form == asked.form && one->at == asked.at &&
            one->column == asked.column && one->source == asked.source) {
            return one->fits;
        }
    }
    if (all->count < RS_COUNT(all->items)) {
        all->items[all->count++] = asked;
    }
    return false;
}

/* Turns the last no into a yes, and forgets what was asked after it. False if none is left. */
static bool suppose_otherwise(grade_suppositions *all) {
    while (all->count && all->items[all->count - 1].fits) {
        all->count--;
    }
    return all->count && (all->items[all->count - 1].fits = true);
}

static bool mark_once(grade_marker *marker, const grade_answer *answer) {
    grade_trial scratch = grade_trial_open(marker);
    if (!grade_mark(marker, answer)) {
        return false;
    }
    grade_trial_close(marker, scratch);
    return true;
}

/* A value near the true one may come of an early rounding, and to know that takes dozens of
 * solutions. So the answer is first marked with each yes and no that those could give. */
static bool mark_on_supposition(grade_marker *marker, const grade_answer *answer) {
    const grade_marker fresh = *marker;
    grade_suppositions supposed;
    supposed.count = 0;
    while (marker->solution->supposed_markings < MOST_SUPPOSED_MARKINGS) {
        marker->supposed = &supposed;
        bool ok = mark_once(marker, answer);
        marker->supposed = NULL;
        if (!ok || !supposed.count) {
            return ok;
        }
        marker->solution->supposed_markings++;
        bool may_fit = grade_goes_on(marker) || supposed.count == RS_COUNT(supposed.items);
        if (!may_fit && !suppose_otherwise(&supposed)) {
            return true;
        }
        *marker = fresh;
        if (may_fit) {
            break;
        }
    }
    return mark_once(marker, answer);
}

static bool picks_items(const api_ask *ask) {
    bool picks = false;
    for (size_t i = 0; i < ask->count; i++) {
        picks |= ask->items[i].at.count > 0;
    }
    return picks;
}

/* With nothing to lose, the student's first row can pass only optional rows, unless the ask picks
 * others out. So it is wrong if it is wrong at each of those, and at the first that is owed. */
static bool opens_wrongly(const grade_marker *fresh, const grade_answer *answer,
                          const grade_part *table) {
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    if (fresh->limit || fresh->limit_if_opens_right || answer->parts[GRADE_SETUP].count ||
        picks_items(&fresh->question->call.ask) ||
        !grade_make_rows(fresh->job, fresh->question, fresh->solution, fresh->solution, table,
                         OPENING_ROWS) ||
        table->count < OPENING_ROWS || (table->items[0].optional && table->items[1].optional)) {
        return false;
    }
    const grade_pair pair = {GRADE_ROWS, fresh->layout, rows, table, .replayed = true};
    grade_suppositions supposed;
    supposed.count = 0;
    grade_trial scratch = grade_trial_open(fresh);
    bool wrong = true;
    for (size_t at = 0; wrong && at <= table->items->optional; at++) {
        grade_marker marker = *fresh;
        marker.supposed = &supposed;
        wrong = grade_start_marking(&marker, answer) && grade_make_room(&marker, &pair) &&
                grade_judge_row(&marker, &pair, rows->items, at, false).wrong && !supposed.count;
    }
    grade_trial_close(fresh, scratch);
    return wrong;
}

bool grade_mark_or_rule_out(grade_marker *marker, const grade_answer *answer) {
    const grade_solution *solution = marker->solution;
    const grade_part *table = grade_part_form(&solution->parts[GRADE_ROWS], marker->layout);
    if (marker->question->lazy && table->rest && opens_wrongly(marker, answer, table)) {
        marker->tally = (grade_tally){.lost = 1};
        return rs_ok(marker->job->ctx);
    }
    bool supposes = marker->question->lazy && marker->limit <= 1 && !solution->rounded &&
                    marker->question->rules->early_roundings;
    return (supposes ? mark_on_supposition : mark_once)(marker, answer);
}
