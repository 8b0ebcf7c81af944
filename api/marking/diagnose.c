/* Names what went wrong, and sets its price. */
#include "api/core/names.h"
#include "api/marking/search.h"
#include "api/marking/wording.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

/* Two slips need this many cells, and each further one ever more, or there is a pattern. */
enum { CELLS_PER_PAIR = 16, MOST_SLIPS = 5 };
/* So many sound values show that the method is known, however far out one more is. */
enum { SEVERAL = 3 };

typedef struct diagnosis {
    const grade_search *search;
    grade_findings *findings;
    const grade_tally *tally;
    api_report *report;
    size_t cells, units; /* explained so far */
    double price;
} diagnosis;

static const char *say_first(const grade_findings *findings) {
    return findings->first ? grade_say_fault(findings, findings->first) : "";
}

/* Gives its cost. */
static double name(diagnosis *found, const char *id, const char *message) {
    const api_op *const *ops = found->search->job->service->ops;
    size_t kind = grade_mistake_kind(ops, id);
    const api_mistake_kind *usual = api_mistake_kind_at(ops, kind);
    double cost = found->search->marking->costs[kind];
    api_mistake mistake = {kind, usual->id, usual->hint, message, cost >= 0 ? cost : usual->cost};
    for (size_t i = 0; i < found->report->mistakes.count; i++) {
        if (found->report->mistakes.items[i].kind == kind) {
            return mistake.cost;
        }
    }
    (void)(message && RS_PUSH(found->findings->ctx, &found->report->mistakes, mistake));
    return mistake.cost;
}

static void name_known(diagnosis *found, const grade_mistake *known, size_t cells, size_t units) {
    grade_findings *findings = found->findings;
    findings->mistake = known;
    const char *lesson = known->explain ? known->explain(findings) : known->lesson;
    double cost =
        name(found, known->id,
             lesson ? rs_format(findings->ctx, "%s %s", lesson, say_first(findings)) : NULL);
    found->price += units ? cost : 0;
    found->cells += cells;
    found->units += units;
}

/* In the statement's own sentences, if the convention has them. */
static const char *say_conventions(rs_context *ctx, const api_field *field, int own, int due) {
    if (field->sentences) {
        return rs_format(ctx, "Your work follows the rule \"%s\" This problem's rule is \"%s\"",
                         field->sentences[own], field->sentences[due]);
    }
    char *text = (char *)rs_format(
        ctx, "For %s you have taken \"%s\", but this problem takes \"%s\". (%s)",
        grade_name_key(ctx, field->name), field->choices[own], field->choices[due], field->help);
    for (char *at = text; at && (at = strchr(at, '`'));) {
        *at = '"';
    }
    return text;
}

static void name_wrong_convention(diagnosis *found, const grade_wrong_convention *wrong) {
    const api_field *field = wrong->field;
    int due = *(const int *)((const char *)found->findings->truth->call.args + field->offset);
    const grade_mistake known = {
        "wrong-convention",
        .lesson = say_conventions(found->findings->ctx, field, wrong->choice, due)};
    name_known(found, &known, found->tally->wrong, found->tally->lost_to_cells);
    found->findings->mistake = NULL;
}

static size_t less(size_t a, size_t b) {
    return a > b ? a - b : 0;
}

static void name_replayed(diagnosis *found) {
    const api_question *question = found->search->question;
    const grade_attempt *replay = &found->search->mistake;
    if (replay->mistake > question->mistake_count) {
        name_wrong_convention(
            found,
            &question->wrong_conventions.items[replay->mistake - question->mistake_count - 1]);
    } else {
        name_known(found, &question->rules->mistakes[replay->mistake - 1], found->tally->wrong,
                   less(found->tally->lost_to_cells, replay->tally.lost_to_cells));
    }
}

static bool asks_for_some(const api_question *question) {
    bool some = false;
    for (size_t i = 0; i < question->call.ask.count; i++) {
        some |= api_asks_for_some(&question->call.ask.items[i]);
    }
    return some;
}

/* Where only some of a result is asked for, to stop before its end is no mistake. */
static void name_detected(diagnosis *found) {
    const api_question *question = found->search->question;
    for (size_t i = 0; i < question->mistake_count && !found->report->mistakes.count; i++) {
        const grade_mistake *known = &question->rules->mistakes[i];
        bool is_excused = asks_for_some(question) && strcmp(known->id, "stopped-early") == 0;
        bool suits = known->detect && !is_excused &&
                     (!known->only || api_list_holds(known->only, question->call.algorithm->name));
        size_t cells = suits ? known->detect(found->findings) : 0;
        if (cells) {
            /* What else was lost, such as displaced pixels, is its doing only if all are. */
            bool explains_all = cells >= found->tally->wrong;
            name_known(found, known, explains_all ? found->tally->wrong : cells,
                       explains_all ? found->tally->lost_to_cells : cells);
        }
    }
}

/* The one pair of numbers in which two cells differ. Adds the items that agree to `sound`. */
static bool find_lone_difference(const grade_cell **got, const grade_cell **expected,
                                 size_t *sound) {
    while ((*got)->kind >= GRADE_LIST && (*expected)->kind == (*got)->kind &&
           (*got)->count == (*expected)->count) {
        size_t differing = 0;
        size_t at = 0;
        for (size_t i = 0; i < (*got)->count; i++) {
            if (!grade_agrees(&(*got)->items[i], &(*expected)->items[i])) {
                differing++;
                at = i;
            }
        }
        if (differing != 1) {
            return false;
        }
        *sound += (*got)->count / ((*got)->kind == GRADE_RECORD ? 2 : 1) - 1;
        *got = &(*got)->items[at];
        *expected = &(*expected)->items[at];
    }
    return grade_is_number(*got) && grade_is_number(*expected);
}

static bool is_negated(const grade_cell *got, const grade_cell *expected) {
    grade_cell negated = grade_number(rs_neg(expected->number));
    return rs_sign(got->number) != 0 && grade_agrees(got, &negated);
}

static bool is_listed_pixel(const grade_findings *findings, const api_mark *mark) {
    int part = grade_part_index(findings->truth->call.op, mark->part);
    return part != GRADE_NO_PART && findings->truth->parts[part].style == GRADE_PIXEL_SET;
}

/* One digit after the first is another, or two have changed places. */
static bool is_misspelt(double got, double expected, int places) {
    rs_text a;
    rs_text b;
    int length = snprintf(a.text, sizeof a.text, "%.*f", places, got);
    if (length != snprintf(b.text, sizeof b.text, "%.*f", places, expected) ||
        (size_t)length >= sizeof a.text) {
        return false;
    }
    int at = 0;
    while (at + 1 < length && a.text[at] == b.text[at]) {
        at++;
    }
    bool swapped = a.text[at] == b.text[at + 1] && a.text[at + 1] == b.text[at];
    return (swapped || (size_t)at > strspn(b.text, "-0.")) &&
           strcmp(a.text + at + 1 + swapped, b.text + at + 1 + swapped) == 0;
}

/* Near the right value, or nearly spelt like it. */
static bool looks_like_slip(const grade_cell *got, const grade_cell *expected) {
    double own = rs_double(got->number);
    double due = rs_double(expected->number);
    double gap = fabs(own - due);
    return gap <= fabs(due) / 10 || (grade_is_whole(got) && grade_is_whole(expected) && gap <= 2) ||
           is_misspelt(own, due, got->places > 0 ? got->places : 0);
}

/* A quantity is a sum of its own, for which other results do not vouch. */
static size_t count_sound_beside(const diagnosis *found, const api_mark *mark) {
    const grade_findings *findings = found->findings;
    const api_op *op = findings->truth->call.op;
    int part = grade_part_index(op, mark->part);
    if (part < GRADE_RESULTS || op->results[part - GRADE_RESULTS].kind != RS_VALUE_NUMBER) {
        return found->tally->right + found->tally->followed;
    }
    size_t count = found->tally->followed;
    for (size_t i = 0; i < findings->mark_count && count < SEVERAL; i++) {
        count += findings->marks[i].status == API_RIGHT &&
                 api_list_holds("setup rows", findings->marks[i].part);
    }
    return count;
}

/* `explained` is set for a cell that another mistake has paid for. */
static void name_slip(diagnosis *found, const api_mark *mark, bool explained) {
    const grade_findings *findings = found->findings;
    grade_difference at = {"", mark->got, grade_expected_as_written(findings, mark)};
    size_t within = 0;
    if (!at.got || !at.expected) {
        return;
    }
    /* The setup's entries have been counted one by one, so any others that differ follow. */
    if (strcmp(mark->part, "setup") == 0) {
        grade_narrow_to_entry(findings->ctx, &at);
    }
    if (!find_lone_difference(&at.got, &at.expected, &within)) {
        return;
    }
    bool sign = is_negated(at.got, at.expected);
    bool is_borne_out =
        within + count_sound_beside(found, mark) >= SEVERAL ||
        (found->tally->right + found->tally->followed && looks_like_slip(at.got, at.expected));
    if (!sign && (explained || !is_borne_out || is_listed_pixel(findings, mark))) {
        return;
    }
    const char *message =
        rs_format(findings->ctx, "%s%s%s%s", explained ? "" : grade_say_fault(findings, mark),
                  explained ? "" : " ",
                  sign ? "Only its sign is wrong: look for a minus that was lost or added."
                       : "Work that value out again.",
                  found->tally->followed && found->search->marking->follow_through
                      ? " What follows from it keeps its marks."
                      : "");
    double cost = name(found, sign ? "sign-slip" : "arithmetic-slip", message);
    found->price += explained ? 0 : cost;
    found->units += !explained;
}

static void name_slips(diagnosis *found) {
    const grade_tally *tally = found->tally;
    size_t slips = tally->wrong - found->cells;
    size_t cells = tally->right + tally->followed + tally->wrong;
    if (tally->wrong > MOST_SLIPS || tally->wrong != tally->lost_to_cells ||
        (slips - 1) * slips * CELLS_PER_PAIR > 2 * cells) {
        return;
    }
    size_t seen = 0;
    for (size_t i = 0; i < found->findings->mark_count && seen < tally->wrong; i++) {
        const api_mark *mark = &found->findings->marks[i];
        /* Where a lone fault has led the work astray, it helps to hear that it is only a sign. */
        bool is_source = tally->wrong == 1 && api_list_holds("setup rows", mark->part);
        if (mark->status == API_WRONG && (seen++ >= found->cells || is_source)) {
            name_slip(found, mark, seen <= found->cells);
        }
    }
}

static double name_miscopy(diagnosis *found) {
    const grade_miscopy *miscopy = found->search->miscopy;
    rs_context *ctx = found->findings->ctx;
    return name(found, "miscopied-input",
                rs_format(ctx,
                          "You seem to have misread %s: the problem has %s, and your work is right "
                          "for %s. Copy the numbers again before you start. %s",
                          grade_name_key(ctx, miscopy->place), grade_say(ctx, &miscopy->written),
                          grade_say(ctx, &miscopy->read), say_first(found->findings)));
}

/* An item that is out of place is one extra and one missing, which may be the last. */
static void name_early_stop(diagnosis *found) {
    const grade_search *search = found->search;
    const grade_findings *findings = found->findings;
    const grade_tally *tally = found->tally;
    bool stops = search->mistake.found
                     ? tally->trailing && search->mistake.tally.trailing
                     : tally->trailing > tally->extra && 2 * tally->earned > tally->given;
    if (!stops) {
        return;
    }
    const char *noun = "row";
    for (size_t i = findings->mark_count; i-- > 0;) {
        const api_mark *mark = &findings->marks[i];
        if (mark->status == API_MISSING && !mark->column && mark->row > 0) {
            noun = grade_unit_noun(findings, mark);
            break;
        }
    }
    /* A polygon has no end. */
    if (strcmp(noun, "vertex") == 0) {
        return;
    }
    const char *goal = asks_for_some(search->question) ? "what is asked for."
                       : strcmp(noun, "row") == 0
                           ? "the end. Go on until the algorithm's own test says to stop."
                           : "the end.";
    name(found, "stopped-early",
         rs_format(findings->ctx, "Your work stops %zu %s%s short of %s", tally->trailing, noun,
                   tally->trailing == 1 ? "" : "s", goal));
}

/* A right result with no table shows no mistake, though a replay that has no table fits it. */
static bool lacks_only_working(const grade_findings *findings) {
    bool only = !findings->answer->parts[GRADE_ROWS].count;
    for (size_t i = 0; only && i < findings->mark_count; i++) {
        const api_mark *mark = &findings->marks[i];
        only = mark->status == API_RIGHT ||
               (mark->status == API_MISSING && !mark->expected && strcmp(mark->part, "rows") == 0);
    }
    return only;
}

/* Feedback is the mistakes' messages, so the last tells of any part that is left out. */
static bool close_diagnosis(const diagnosis *found) {
    const grade_findings *findings = found->findings;
    api_report *report = found->report;
    if (report->mistakes.count) {
        api_mistake *last = &report->mistakes.items[report->mistakes.count - 1];
        last->message =
            GRADE_TEXT(findings->ctx, "%s%s", last->message, grade_say_also_absent(findings));
    }
    return rs_ok(findings->ctx);
}

/* A verdict that was not asked for is the fault, if it is why what was asked for is left out. */
static void blame_false_verdict(grade_findings *findings, api_report *report) {
    for (size_t i = 0; findings->first && i < report->marks.count; i++) {
        api_mark *mark = &report->marks.items[i];
        if (mark->unasked && grade_is_false_verdict(findings, mark)) {
            mark->unasked = false;
            findings->first = mark < findings->first ? mark : findings->first;
        }
    }
}

bool grade_diagnose(const grade_search *search, grade_findings *findings, const grade_tally *tally,
                    api_report *report, grade_pricing *pricing) {
    diagnosis found = {search, findings, tally, report};
    blame_false_verdict(findings, report);
    if (search->miscopy) {
        *pricing = (grade_pricing){name_miscopy(&found), .miscopied = true,
                                   .one_point = search->miscopy->one_point &&
                                                search->question->rules->pointwise};
        return close_diagnosis(&found);
    }
    bool is_replayed = search->mistake.found && !lacks_only_working(findings);
    if (is_replayed) {
        name_replayed(&found);
    } else {
        name_detected(&found);
        name_slips(&found);
    }
    name_early_stop(&found);
    double explained = found.units ? (double)found.units / (double)tally->lost_to_cells : 0;
    *pricing = (grade_pricing){found.price, explained < 1 ? explained : 1, is_replayed};
    return close_diagnosis(&found);
}
