#include "api/marking/ledger.h"

static void enter_unit(grade_ledger *ledger, grade_account *account, grade_unit unit,
                       const grade_row *given, const grade_row *truth, grade_statuses statuses) {
    unit.columns &= statuses.right | statuses.followed | statuses.wrong | statuses.blank;
    if (!unit.columns) {
        return;
    }
    bool wrong = statuses.wrong & unit.columns;
    bool blank = statuses.blank & unit.columns;
    bool followed = statuses.followed & unit.columns;
    bool due = grade_takes_work(&ledger->givens, &unit, truth ? truth : given);
    /* Points that an identity matrix leaves where they were follow from it, but show no work. */
    bool earned =
        !wrong && !blank && (followed ? grade_takes_work(&ledger->givens, &unit, given) : due);
    account->expected += due;
    account->given += earned || wrong || (given && due);
    account->earned += earned;
    account->carried += earned && followed;
    account->spoilt += wrong && !blank;
    account->lost += wrong || blank;
    for (size_t i = 0; given && i < given->width; i++) {
        const grade_cell *cell = &given->cells[i];
        account->cells += unit.columns & grade_column_bit(i)
                              ? (cell->kind == GRADE_LIST ? 1 + cell->count : 1)
                              : 0;
    }
    account->cells += given && !given->width;
    ledger->accounts.computed |= earned && (!followed || unit.index == GRADE_ROWS);
    if (due && !unit.asked) {
        const grade_givens *givens = &ledger->givens;
        uint32_t idle =
            unit.index == GRADE_ROWS ? givens->given_columns | givens->aside_columns : 0;
        ledger->accounts.sound_cells += (size_t)__builtin_popcount(statuses.right & ~idle);
    }
}

void grade_enter_row(grade_ledger *ledger, const grade_demands *demands, grade_unit unit,
                     const grade_row *given, const grade_row *truth, grade_statuses statuses) {
    grade_accounts *accounts = &ledger->accounts;
    uint32_t asked = 0;
    unit.columns = UINT32_MAX;
    enter_unit(ledger, &accounts->whole, unit, given, truth, statuses);
    accounts->computed =
        accounts->computed || (given && grade_takes_work(&ledger->givens, &unit, given) &&
                               grade_has_new_number(&ledger->givens, given));
    unit.asked = true;
    for (size_t i = 0; i < demands->count; i++) {
        unit.columns = grade_demanded_columns(&demands->items[i], unit.index, unit.part, unit.at);
        asked |= unit.columns;
        enter_unit(ledger, &accounts->parts[i], unit, given, truth, statuses);
    }
    accounts->unasked_slips += (statuses.wrong & ~asked) != 0;
}

static void add_to(grade_account *account, const grade_account *more) {
    *account = (grade_account){account->expected + more->expected, account->given + more->given,
                               account->earned + more->earned,     account->carried + more->carried,
                               account->spoilt + more->spoilt,     account->cells + more->cells,
                               account->lost + more->lost};
}

void grade_enter_entries(grade_ledger *ledger, const grade_demands *demands, grade_unit unit,
                         const grade_account *entries) {
    for (size_t i = 0; i < demands->count; i++) {
        if (grade_demanded_columns(&demands->items[i], unit.index, unit.part, 0) & unit.columns) {
            add_to(&ledger->accounts.parts[i], entries);
        }
    }
    ledger->accounts.sound_cells += entries->earned - entries->carried;
    ledger->accounts.computed |= entries->earned > entries->carried;
}

void grade_enter_extra(grade_ledger *ledger, const grade_demands *demands, grade_unit unit) {
    static const grade_account EXTRA = {.given = 1, .cells = 1, .lost = 1};
    add_to(&ledger->accounts.whole, &EXTRA);
    for (size_t i = 0; i < demands->count; i++) {
        const grade_demand *demand = &demands->items[i];
        if (!demand->is_one_item &&
            grade_demanded_columns(demand, unit.index, unit.part, unit.at)) {
            add_to(&ledger->accounts.parts[i], &EXTRA);
        }
    }
}

/* Of the wrong pixels in the shape's box, the share that the answer has had the sense to leave out.
 * One that stands in the place of a right one is paid for already. */
static double share_ruled_out(rs_context *ctx, const grade_pixel_count *pixels) {
    if (!pixels->due->pixels || !rs_work(ctx, pixels->due->count + pixels->given->count)) {
        return 1;
    }
    rs_box box = grade_area_box(pixels->due);
    double due = (double)pixels->due->pixels;
    double decoys = (double)(box.xmax - box.xmin + 1) * (double)(box.ymax - box.ymin + 1) - due;
    double surplus = -due;
    for (size_t i = 0; i < pixels->given->count; i++) {
        rs_span span = pixels->given->spans[i];
        int64_t width = rs_least(span.last, box.xmax) - rs_most(span.first, box.xmin) + 1;
        surplus += span.y >= box.ymin && span.y <= box.ymax && width > 0 ? (double)width : 0;
    }
    return surplus > 0 ? 1 - surplus / decoys : 1;
}

/* A row, a column or a diagonal, which needs no decision, and meets another shape only by chance.
 */
static bool is_straight(const grade_area *area) {
    rs_box box = grade_area_box(area);
    bool rises = true;
    bool falls = true;
    for (size_t i = 0; i < area->count && (rises || falls); i++) {
        rs_span span = area->spans[i];
        rises &= span.first == span.last && span.first - box.xmin == span.y - box.ymin;
        falls &= span.first == span.last && box.xmax - span.first == span.y - box.ymin;
    }
    return box.xmin == box.xmax || box.ymin == box.ymax || rises || falls;
}

void grade_enter_pixels(grade_ledger *ledger, grade_account *part,
                        const grade_pixel_count *pixels) {
    const grade_givens *givens = &ledger->givens;
    uint64_t free_due = grade_count_given_pixels(givens, pixels->shape, pixels->due, pixels->due);
    uint64_t free_given =
        grade_count_given_pixels(givens, pixels->shape, pixels->given, pixels->due);
    uint64_t all = pixels->listed > pixels->due->pixels ? pixels->listed : pixels->due->pixels;
    grade_account set = {
        .expected = pixels->due->pixels - free_due,
        .given = pixels->listed - free_given,
        .earned = pixels->shared - free_given,
        .spoilt = pixels->listed + pixels->due->pixels - all - pixels->shared,
        .cells = 2 * pixels->listed,
        .lost = all - pixels->shared,
    };
    size_t most = (size_t)(share_ruled_out(givens->ctx, pixels) * (double)set.given + 0.5);
    bool straight = is_straight(pixels->given);
    most = straight && pixels->shared < pixels->listed && !is_straight(pixels->due) ? 0 : most;
    set.earned = set.earned < most ? set.earned : most;
    set.carried = pixels->carried < set.earned ? pixels->carried : set.earned;
    ledger->accounts.sound_cells += set.earned - set.carried;
    ledger->accounts.computed |= set.given > 0 && !straight;
    add_to(&ledger->accounts.whole, &set);
    if (part) {
        add_to(part, &set);
    }
}
