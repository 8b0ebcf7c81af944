/* Marks the claims that have no cell, and says when a person should look.
 *
 * A right claim earns nothing, so showing more working never changes a score. A wrong one costs as
 * a slip does, but only where no cell is wrong: otherwise it may follow from that cell. An `ask`
 * asks for no claim. */
#include "api/core/names.h"
#include "api/marking/search.h"

#include <math.h>
#include <string.h>

enum { MOST_SETS_TRIED = 48 };

/* With no rows, only the claims can show which conventions are the student's. */
static bool check(const grade_search *search, const api_call *best, api_checked_claims *checked) {
    const api_question *question = search->question;
    const grade_answer *answer = search->answer;
    size_t sets = !question->small ? 0 : answer->parts[GRADE_ROWS].count ? 1 : question->all_sets;
    if (!api_check_claims(search->job, &answer->node, best, question->node.json, checked)) {
        return false;
    }
    for (size_t set = 0; checked->count && set < sets && set < MOST_SETS_TRIED; set++) {
        api_call call = question->call;
        api_checked_claims other;
        if (!grade_apply_conventions(search->job, question, set, &call) ||
            !api_check_claims(search->job, &answer->node, &call, question->node.json, &other)) {
            return api_recover(search->job);
        }
        *checked = other.count ? *checked : other;
    }
    return true;
}

static bool add_marks(const grade_search *search, const api_checked_claims *checked,
                      api_report *report) {
    rs_context *ctx = search->job->ctx;
    for (size_t i = 0; i < checked->count; i++) {
        const api_wrong_claim *claim = &checked->items[i];
        grade_cell *cells = rs_alloc(ctx, 2, sizeof *cells);
        if (!cells ||
            !grade_read_value(search->job, &(api_node){claim->got, &search->answer->node, "claims"},
                              &cells[0])) {
            return false;
        }
        cells[1] = grade_cell_of(ctx, &claim->expected);
        api_mark mark = {"claims",
                         claim->name,
                         claim->row,
                         API_WRONG,
                         cells,
                         cells[1].kind ? cells + 1 : NULL,
                         .unasked = search->question->call.ask.count > 0};
        if (!RS_PUSH(ctx, &report->marks, mark)) {
            return false;
        }
    }
    return true;
}

static bool add_reason(rs_context *ctx, api_report *report, const char *code, const char *message) {
    return message && RS_PUSH(ctx, &report->reasons, (api_doubt){code, message});
}

/* How a text that has been misread tends to be marked. */
static unsigned signs_of_misreading(const grade_tally *tally, const api_report *report) {
    unsigned signs = 0;
    bool elsewhere = false;
    for (size_t i = 0; i < report->marks.count; i++) {
        const api_mark *mark = &report->marks.items[i];
        bool of_rows = strcmp(mark->part, "rows") == 0;
        if (mark->status < API_WRONG || mark->unasked ||
            (!of_rows && api_list_holds("setup claims", mark->part))) {
            continue;
        }
        elsewhere = true;
        signs |= mark->status == API_MISSING && !tally->wrong ? API_IF_UNFINISHED : 0;
        bool explained = report->mistakes.count && !tally->extra && !tally->missing;
        signs |= !of_rows ? API_IF_RESULT_IS_WRONG : explained ? 0 : API_IF_ROWS_ARE_ODD;
    }
    bool has_lesson = false;
    for (size_t i = 0; i < report->mistakes.count; i++) {
        has_lesson |= strcmp(report->mistakes.items[i].id, "arithmetic-slip") != 0;
    }
    return signs | (elsewhere ? 0 : API_IF_ONLY_NAMED_VALUES_ARE_WRONG) |
           (has_lesson ? 0 : API_IF_UNEXPLAINED);
}

bool grade_mark_claims(const grade_search *search, const grade_tally *tally, api_report *report) {
    rs_context *ctx = search->job->ctx;
    const api_reading *reading = &search->answer->reading;
    api_checked_claims checked = {0};
    bool sound = !tally->wrong && !tally->extra;
    if (sound && json_object_get(reading->object, "claims") &&
        (!check(search, report->call, &checked) || !add_marks(search, &checked, report))) {
        return false;
    }
    bool has_ask = search->question->call.ask.count > 0;
    if (checked.count && !has_ask) {
        double units = (double)grade_total(tally);
        double share =
            fmax(units / (units + (double)checked.count), 1 - API_SLIP * (double)checked.count);
        report->correct = false;
        report->score = grade_hundredths(rs_double(report->score) * share, false);
    }
    unsigned now = ((sound && !checked.count) || report->correct ? API_IF_NOTHING_IS_WRONG : 0) |
                   (report->correct ? 0 : API_IF_NOT_CORRECT | signs_of_misreading(tally, report));
    for (size_t i = 0; i < reading->doubts.count; i++) {
        const api_doubt *doubt = &reading->doubts.items[i];
        (void)(doubt->when & now && add_reason(ctx, report, doubt->code, doubt->message));
    }
    if (checked.unchecked && now & API_IF_NOTHING_IS_WRONG) {
        add_reason(ctx, report, "unread",
                   rs_format(ctx, "The column %s was not marked in full.",
                             api_quote(api_string_of(checked.unchecked)).text));
    }
    return rs_ok(ctx);
}
