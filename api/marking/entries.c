#include "api/marking/entries.h"
#include "api/marking/stepper.h"

enum { MOST_ENTRIES = 64 };

typedef struct entry_list {
    grade_marker *marker;
    grade_unit unit;
    const grade_cell *given, *truth;
    grade_tolerance tolerance;
    grade_cell guesses[GRADE_GUESSES]; /* each in the order of the student's entries */
    size_t guess_count;
    uint64_t taken; /* the true entries that have been matched */
} entry_list;

bool grade_has_entries(const grade_cell *cell) {
    return cell->kind == GRADE_LIST && cell->count && cell->items->kind >= GRADE_LIST;
}

/* A polygon may start anywhere. */
static bool agrees(const entry_list *list, const grade_cell *given, const grade_cell *due) {
    rs_context *ctx = list->marker->trail.ctx;
    return rs_work(ctx, 4 + (uint64_t)given->count) &&
           (grade_compare(given, due, list->truth->flags | due->flags, &list->tolerance) ||
            (grade_lists_points(due) && !grade_find_polygon(ctx, given, due, 1, &list->tolerance)));
}

/* A polygon that is the one before it shows no more work than one that the problem gives. */
static bool takes_work(const entry_list *list, const grade_cell *entries, size_t at) {
    grade_cell cells[GRADE_WIDEST] = {{0}};
    size_t column = (size_t)__builtin_ctz(list->unit.columns);
    const grade_cell *entry = &entries->items[at];
    cells[column] = *entry;
    return grade_takes_work(&list->marker->ledger->givens, &list->unit,
                            &(grade_row){cells, (uint32_t)column + 1}) &&
           !(at && grade_lists_points(entry) && agrees(list, entry, entry - 1));
}

/* A point is known by its place. Polygons may be left out, and records come in any order. */
static bool take_true_entry(entry_list *list, size_t at) {
    bool by_place =
        !grade_lists_points(list->truth->items) && list->truth->items->kind != GRADE_RECORD;
    for (size_t i = 0; i < list->truth->count; i++) {
        if (!(list->taken >> i & 1) && (!by_place || i == at) &&
            agrees(list, &list->given->items[at], &list->truth->items[i])) {
            list->taken |= UINT64_C(1) << i;
            return true;
        }
    }
    return false;
}

static api_status judge_entry(entry_list *list, size_t at) {
    if (take_true_entry(list, at)) {
        return API_RIGHT;
    }
    for (const grade_cell *guess = list->guesses; guess < list->guesses + list->guess_count;
         guess++) {
        if (at < guess->count && agrees(list, &list->given->items[at], &guess->items[at])) {
            return API_FOLLOW_THROUGH;
        }
    }
    return API_WRONG;
}

static grade_account count_list(entry_list *list) {
    grade_account account = {0};
    for (size_t i = 0; i < list->truth->count; i++) {
        account.expected += takes_work(list, list->truth, i);
    }
    for (size_t i = 0; i < list->given->count; i++) {
        api_status status = judge_entry(list, i);
        bool earned = status != API_WRONG && takes_work(list, list->given, i);
        account.given += earned || status == API_WRONG;
        account.earned += earned;
        account.carried += earned && status == API_FOLLOW_THROUGH;
        account.spoilt += status == API_WRONG;
        account.cells += 1 + list->given->items[i].count;
    }
    account.lost =
        (account.expected > account.given ? account.expected : account.given) - account.earned;
    return account;
}

uint32_t grade_count_entries(grade_marker *marker, const grade_pair *pair, const grade_row *given,
                             uint32_t wrong_columns) {
    uint32_t entered = 0;
    for (size_t i = 0; pair->index == GRADE_SETUP && i < given->width && i < GRADE_WIDEST; i++) {
        entry_list list = {marker,
                           {GRADE_SETUP, pair->truth, 0, 1U << i, true},
                           &given->cells[i],
                           &pair->truth->items->cells[i],
                           {rs_double(marker->marking->tolerance), pair->given->places,
                            grade_demanded_places(&marker->demands, GRADE_SETUP)}};
        if (!(wrong_columns >> i & 1) || !grade_has_entries(list.given) ||
            !grade_has_entries(list.truth) || list.given->count > MOST_ENTRIES ||
            list.truth->count > MOST_ENTRIES) {
            continue;
        }
        if (list.truth->flags & GRADE_LATE) {
            list.guess_count = grade_follow(&marker->trail, i, list.guesses);
        }
        grade_account account = count_list(&list);
        /* With no entry at fault, it is the list as a whole that is wrong, as in its order. */
        if (account.lost) {
            marker->tally.right += account.earned - account.carried;
            marker->tally.followed += account.carried;
            marker->tally.wrong += account.lost - 1;
            grade_enter_entries(marker->ledger, &marker->demands, list.unit, &account);
            entered |= list.unit.columns &
                       grade_all_demanded_columns(&marker->demands, GRADE_SETUP, pair->truth, 0);
        }
    }
    return entered;
}
