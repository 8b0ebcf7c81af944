/* Turns the ledger into a score. */
#include "api/marking/search.h"

#include <math.h>

/* What follows from work with over twice as many wrong values as right ones keeps this share. */
static const double UNFOUNDED = 0.25;
enum { PARTS_PER_MARK = 10000 };

typedef struct scoring {
    const grade_pricing *pricing;
    bool follow_through, unfounded, computed;
} scoring;

rs_num grade_hundredths(double score, bool correct) {
    int64_t rounded = (int64_t)floor(score * 100 + 0.5 + 1e-9);
    return correct ? rs_int(1) : rs_fraction(rs_most(0, rs_least(rounded, 99)), 100);
}

/* If all that is missing takes no work, as a line's last pixel, that is still one fault. */
static double units_of(const grade_account *account) {
    size_t units = account->expected > account->given ? account->expected : account->given;
    return (double)(units + (account->lost && units == account->earned));
}

static double share_of(const scoring *rules, const grade_account *account, bool may_be_priced) {
    const grade_pricing *pricing = rules->pricing;
    double total = units_of(account);
    if (total == 0) {
        return 0;
    }
    double unsound = total - (double)(account->earned - account->carried);
    if (pricing->miscopied && rules->computed) {
        return 1 - pricing->price * (pricing->one_point || unsound == 0 ? unsound / total : 1);
    }
    /* Without follow-through, what a slip led to is lost with it. */
    double forfeit = rules->follow_through ? 0 : (double)account->carried;
    double earned = (double)account->earned - forfeit;
    double doubted = rules->unfounded ? ((double)account->carried - forfeit) * (1 - UNFOUNDED) : 0;
    double restored = (double)account->spoilt * pricing->explained;
    /* A mistake that explains every wrong cell is a sound start for what follows. */
    double kept =
        earned + (pricing->replayed ? forfeit : 0) - (pricing->explained < 1 ? doubted : 0);
    double priced = may_be_priced && rules->computed && restored > 0
                        ? (kept + restored) / total - pricing->price
                        : 0;
    return fmax((earned - doubted) / total, priced);
}

static bool is_whole(const api_asked *asked, const grade_account *account) {
    return !account->lost && (account->cells || asked->is_empty);
}

/* A slip in work that was not asked for costs nothing, unless asked values follow from it. One of
 * them then pays for it. */
static void charge_unasked_slips(const api_ask *ask, grade_accounts *accounts) {
    size_t owed = accounts->unasked_slips;
    for (size_t i = 0; i < ask->count; i++) {
        owed -= accounts->parts[i].spoilt < owed ? accounts->parts[i].spoilt : owed;
    }
    for (grade_account *part = accounts->parts; part < accounts->parts + ask->count; part++) {
        size_t paid = part->carried < owed ? part->carried : owed;
        part->earned -= paid;
        part->carried -= paid;
        part->spoilt += paid;
        part->lost += paid;
        owed -= paid;
    }
}

bool grade_close_accounts(const api_ask *ask, grade_accounts *accounts) {
    bool correct = true;
    charge_unasked_slips(ask, accounts);
    for (size_t i = 0; i < ask->count; i++) {
        correct &= is_whole(&ask->items[i], &accounts->parts[i]);
    }
    return correct;
}

/* A part that is whole but takes no work does as well as the others do. */
static bool score_parts(rs_context *ctx, const scoring *rules, const api_ask *ask,
                        const grade_accounts *accounts, api_report *report) {
    double shares[API_ASK_MOST_PARTS];
    double earned = 0;
    double marks = 0;
    for (size_t i = 0; i < ask->count; i++) {
        const grade_account *part = &accounts->parts[i];
        bool is_idle = is_whole(&ask->items[i], part) && units_of(part) == 0;
        /* A part of one value is right or wrong. */
        shares[i] = report->correct ? 1 : is_idle ? -1 : share_of(rules, part, part->cells > 1);
        shares[i] = part->lost ? fmin(shares[i], 0.99) : shares[i];
        earned += shares[i] < 0 ? 0 : shares[i] * rs_double(ask->items[i].marks);
        marks += shares[i] < 0 ? 0 : rs_double(ask->items[i].marks);
    }
    double score = marks > 0 ? earned / marks : 0;
    report->score = grade_hundredths(score, report->correct);
    for (size_t i = 0; i < ask->count; i++) {
        const api_asked *asked = &ask->items[i];
        rs_num share = rs_fraction(llround((shares[i] < 0 ? score : shares[i]) * PARTS_PER_MARK),
                                   PARTS_PER_MARK);
        rs_num got = rs_round_places(rs_mul(asked->marks, share), 2, RS_ROUND_HALF_AWAY);
        (void)RS_PUSH(
            ctx, &report->parts,
            (api_part_score){asked->key, asked->marks, shares[i] == 1 ? asked->marks : got});
    }
    return rs_ok(ctx);
}

bool grade_score(const grade_search *search, const grade_tally *tally,
                 const grade_accounts *accounts, const grade_pricing *pricing, api_report *report) {
    const api_ask *ask = &search->question->call.ask;
    scoring rules = {pricing, search->marking->follow_through,
                     tally->wrong > 1 && tally->wrong > 2 * accounts->sound_cells,
                     accounts->computed && !search->answer->is_constant};
    if (ask->count) {
        return score_parts(search->job->ctx, &rules, ask, accounts, report);
    }
    report->score = grade_hundredths(share_of(&rules, &accounts->whole, true), report->correct);
    return true;
}
