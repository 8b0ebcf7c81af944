/* Marks one answer from start to end. */
#include "api/marking/search.h"
#include "api/marking/wording.h"

enum { LONG_ANSWER_BYTES = 64 << 10, MOST_UNASKED_NOTES = 3 };

static bool add_note(rs_context *ctx, api_report *report, const char *note) {
    return note && RS_PUSH(ctx, &report->notes, note);
}

static int choice_in(const api_call *call, const api_field *field) {
    return *(const int *)((const char *)call->args + field->offset);
}

/* A free convention may give just what a mistake would under the usual one. */
static bool note_hidden_mistake(const grade_search *search, api_report *report) {
    const api_question *question = search->question;
    grade_attempt hidden = {0};
    if (!search->best.set || question->large || !grade_try_mistakes(search, 0, &hidden)) {
        return rs_ok(search->job->ctx);
    }
    for (size_t i = 0; hidden.found && i < question->free_count; i++) {
        const api_field *field = question->free_conventions[i].field;
        int choice = choice_in(report->call, field);
        if (choice != choice_in(&question->call, field) &&
            !add_note(
                search->job->ctx, report,
                rs_format(search->job->ctx,
                          "The answer is right where `%s` is \"%s\", but the mistake %s gives "
                          "the same. Name `%s` in the problem's conventions to tell them apart.",
                          field->name, field->choices[choice],
                          question->rules->mistakes[hidden.mistake - 1].id, field->name))) {
            return false;
        }
    }
    return true;
}

static void note_unasked_faults(rs_context *ctx, api_report *report) {
    grade_findings findings = *report->findings;
    size_t noted = 0;
    for (size_t i = 0; i < report->marks.count && noted < MOST_UNASKED_NOTES; i++) {
        findings.first = &report->marks.items[i];
        if (findings.first->unasked && findings.first->status >= API_WRONG) {
            noted++;
            add_note(
                ctx, report,
                rs_format(ctx, "In work that was not asked for: %s", grade_say_first(&findings)));
        }
    }
}

static bool add_notes(const grade_search *search, const grade_tally *tally, api_report *report) {
    rs_context *ctx = search->job->ctx;
    grade_rounding rounding = tally->rounding;
    if (rounding.places) {
        add_note(ctx, report,
                 rs_format(ctx, "Accepted values that follow from %s %s to %u places.",
                           search->question->rules->early_roundings[rounding.way],
                           rounding.rule == RS_ROUND_TRUNCATE ? "cut" : "rounded",
                           rounding.places));
    } else if (tally->went_on_rounded) {
        add_note(ctx, report, "Accepted values that follow from rounded ones in the working.");
    }
    if (report->findings->table->note) {
        add_note(ctx, report, report->findings->table->note);
    }
    if (tally->note) {
        add_note(ctx, report, tally->note);
    }
    note_unasked_faults(ctx, report);
    if (tally->to_pixels) {
        add_note(ctx, report, "Accepted values that are rounded to whole pixels.");
    }
    if (report->marks.count >= GRADE_MOST_MARKS / 4 && report->marks.count < grade_total(tally)) {
        add_note(ctx, report, "The answer is long, so `marks` lists only some; all are scored.");
    }
    return rs_ok(ctx) && (!report->correct || note_hidden_mistake(search, report));
}

/* The first error is one that costs: a fault in what was not asked for only if it was carried on.
 */
static void gather_findings(const api_report *report, const grade_tally *tally,
                            grade_findings *findings) {
    const api_mark *fault = NULL;
    findings->marks = report->marks.items;
    findings->mark_count = report->marks.count;
    findings->first = findings->wrong = NULL;
    for (size_t i = 0;
         !report->correct && i < report->marks.count && !(findings->first && findings->wrong);
         i++) {
        const api_mark *mark = &report->marks.items[i];
        fault = !fault && mark->status >= API_WRONG ? mark : fault;
        if (!findings->first && !mark->unasked && mark->status != API_RIGHT) {
            findings->first = mark->status == API_FOLLOW_THROUGH ? fault : mark;
        }
        findings->wrong = !findings->wrong && mark->status == API_WRONG ? mark : findings->wrong;
    }
    findings->wrong_count = tally->wrong;
    findings->follow_count = tally->followed;
    findings->missing_count = tally->missing;
    findings->extra_count = tally->extra;
}

static const char *sum_up(const grade_findings *findings, const api_report *report) {
    if (report->correct || findings->answer->empty || !findings->first) {
        return report->correct ? "Correct." : "There is no answer to mark.";
    }
    bool hint = report->level == API_FEEDBACK_HINT;
    const char *text = hint                     ? grade_say_hint(findings, findings->first)
                       : report->mistakes.count ? NULL
                                                : grade_say_first(findings);
    for (size_t i = 0; i < report->mistakes.count && rs_ok(findings->ctx); i++) {
        const char *message = report->mistakes.items[i].message;
        text = text ? rs_format(findings->ctx, "%s %s", text, message) : message;
    }
    return text;
}

/* Takes out of the report whatever would give the answer away. */
static void withhold(rs_context *ctx, api_report *report) {
    report->marks.count = 0;
    report->call = NULL;
    report->findings = NULL;
    for (size_t i = 0; i < report->mistakes.count; i++) {
        api_mistake *mistake = &report->mistakes.items[i];
        mistake->message = mistake->hint;
    }
    if (report->first_error) {
        api_mark place = *report->first_error;
        place.got = place.expected = NULL;
        report->first_error = rs_copy(ctx, &place, 1, sizeof place);
    }
    if (report->level == API_FEEDBACK_SCORE) {
        report->first_error = NULL;
        report->mistakes.count = report->notes.count = 0;
    }
}

static bool write_up(const grade_search *search, api_report *report) {
    api_job *job = search->job;
    grade_solution *truth =
        grade_solution_of(job, search->question, search->best.set, 0, search->traced);
    grade_findings *findings = rs_alloc(job->ctx, 1, sizeof *findings);
    if (!truth || !findings) {
        return false;
    }
    if (!truth->parts) {
        return api_fail(job, &search->question->node, "it has no solution in these conventions");
    }
    size_t layout =
        grade_part_form(&truth->parts[GRADE_ROWS], search->best.layout) ? search->best.layout : 0;
    const api_ask *ask = &search->question->call.ask;
    grade_ledger ledger = {0};
    grade_pricing pricing = {0};
    grade_marker marker = {job, search->question, search->marking, truth, layout, SIZE_MAX, report};
    /* An answer that loses nothing scores 1, whatever took work. */
    marker.ledger = ask->count || search->best.tally.lost || search->mistake.found ? &ledger : NULL;
    if (!rs_reserve(job->ctx, &report->marks.items, &report->marks.capacity, 64,
                    sizeof(api_mark)) ||
        (marker.ledger &&
         !grade_gather_givens(job->ctx, &search->question->call, search->question->node.json,
                              grade_part_form(&truth->parts[GRADE_ROWS], layout),
                              &ledger.givens)) ||
        !grade_mark(&marker, search->answer)) {
        return false;
    }
    grade_tally tally = marker.tally;
    *findings = (grade_findings){job->ctx, search->answer, truth, marker.trail.table};
    gather_findings(report, &tally, findings);
    report->call = &truth->call;
    report->findings = findings;
    /* Where nothing that is asked for exists, the answer must still say so. */
    bool is_blank = !json_object_size(search->answer->reading.object);
    report->correct = ask->count ? grade_close_accounts(ask, &ledger.accounts) && !is_blank
                                 : !tally.lost && !search->answer->empty;
    if ((!report->correct && !search->answer->empty &&
         !grade_diagnose(search, findings, &tally, report, &pricing)) ||
        !grade_score(search, &tally, &ledger.accounts, &pricing, report) ||
        !grade_mark_claims(search, &tally, report)) {
        return false;
    }
    gather_findings(report, &tally, findings);
    report->first_error = findings->first;
    for (size_t i = 0; !search->marking->follow_through && i < report->marks.count; i++) {
        api_mark *mark = &report->marks.items[i];
        mark->status = mark->status == API_FOLLOW_THROUGH ? API_WRONG : mark->status;
    }
    if (report->level != API_FEEDBACK_FULL) {
        withhold(job->ctx, report);
    }
    report->feedback = report->level == API_FEEDBACK_SCORE ? NULL : sum_up(findings, report);
    return report->level != API_FEEDBACK_FULL || add_notes(search, &tally, report);
}

bool api_grade(api_job *job, api_question *question, const api_node *answer,
               const api_marking *marking, api_report *report) {
    grade_answer *read = rs_alloc_uncleared(job->ctx, 1, sizeof *read);
    if (!read || !grade_read_answer(job, question, answer, marking, read)) {
        return api_blame(job, answer);
    }
    grade_search search = {job, question, marking, read};
    search.traced = read->parts[GRADE_ROWS].count || read->parts[GRADE_SETUP].count ||
                    grade_wants_working(question, marking);
    *report = (api_report){.level = job->request->anonymous ? API_FEEDBACK_HINT : marking->feedback,
                           .notes = read->reading.notes,
                           .reading = &read->reading};
    question->drops_cache = read->size > LONG_ANSWER_BYTES || grade_is_bulky(&search);
    bool marked = grade_search_answer(&search) && write_up(&search, report) && rs_ok(job->ctx);
    question->drops_cache |= rs_context_error(job->ctx)->status == RS_MEMORY_LIMIT;
    return marked || api_blame(job, &question->node);
}
