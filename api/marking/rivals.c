/* A replayed mistake has two simpler rivals: that the work is unfinished, and that it has one slip.
 * The answer's marks against the right solution show whether either will do as well. */
#include "api/core/names.h"
#include "api/marking/search.h"

#include <string.h>

/* Pixels have no order, so only the operation can tell that they stop short. */
static bool stops_short(const api_question *question, const grade_findings *findings) {
    for (size_t i = 0; i < question->mistake_count; i++) {
        const grade_mistake *known = &question->rules->mistakes[i];
        bool suits = known->detect &&
                     (!known->only || api_list_holds(known->only, question->call.algorithm->name));
        if (suits && strcmp(known->id, "stopped-early") == 0 && known->detect(findings)) {
            return true;
        }
    }
    return false;
}

/* Whether something is missing from the midst of what the answer gives. A polygon has no end. */
static bool has_gaps(const grade_findings *findings, const grade_tally *tally) {
    const grade_answer *answer = findings->answer;
    size_t missing = 0;
    for (size_t i = 0; i < findings->mark_count; i++) {
        const api_mark *mark = &findings->marks[i];
        if (mark->status != API_MISSING) {
            continue;
        }
        int part = grade_part_index(findings->truth->call.op, mark->part);
        bool given = part == GRADE_NO_PART || answer->parts[part].present;
        if (given && part != GRADE_NO_PART && answer->parts[part].style == GRADE_POLYGONS) {
            return true;
        }
        missing += given || answer->picture.present;
    }
    return missing > tally->trailing;
}

/* A verdict has only one way to be wrong, and a pixel is most often out by one. But a sound
 * convention, such as a tie's, is the very choice between two neighbours. */
static bool may_be_chance(const api_mark *mark, bool convention) {
    const grade_cell *got = mark->got;
    if (!got || !mark->expected || got->kind == GRADE_TRUTH || got->kind == GRADE_WORD) {
        return true;
    }
    return !convention && grade_is_whole(got) && grade_is_whole(mark->expected) &&
           rs_equal(rs_abs(rs_sub(got->number, mark->expected->number)), rs_int(1));
}

/* A replay that leaves a column out fits whatever stands there, and so explains none of it. */
static bool is_left_out(const grade_part *table, const api_mark *mark) {
    int column = table && mark->column && strcmp(mark->part, table->key) == 0
                     ? grade_column_index(table, mark->column)
                     : -1;
    for (size_t i = 0; column >= 0 && i < table->count; i++) {
        if (table->items[i].cells[column].kind != GRADE_BLANK) {
            return false;
        }
    }
    return column >= 0;
}

static bool beats_one_slip(const grade_findings *findings, const grade_tally *tally,
                           const grade_part *replayed, bool convention) {
    const api_mark *lone = NULL;
    for (size_t i = 0; i < findings->mark_count; i++) {
        const api_mark *mark = &findings->marks[i];
        if (mark->status == API_WRONG && rs_work(findings->ctx, replayed ? replayed->count : 0) &&
            !is_left_out(replayed, mark)) {
            if (lone) {
                return true;
            }
            lone = mark;
        }
    }
    return has_gaps(findings, tally) ||
           (lone && (tally->followed || !may_be_chance(lone, convention)));
}

static bool is_sound_convention(const api_question *question, size_t mistake) {
    if (mistake <= question->mistake_count) {
        return false;
    }
    const grade_wrong_convention *wrong =
        &question->wrong_conventions.items[mistake - question->mistake_count - 1];
    return !(wrong->field->quirks >> wrong->choice & 1);
}

bool grade_replay_tells_more(const grade_search *search, const grade_attempt *replay) {
    api_job *job = search->job;
    api_question *question = search->question;
    grade_solution *truth = grade_solution_of(job, question, replay->set, 0, search->traced);
    const grade_solution *replayed =
        truth ? grade_solution_of(job, question, replay->set, replay->mistake, search->traced)
              : NULL;
    if (!replayed || !replayed->parts || !truth->parts) {
        return replayed != NULL;
    }
    api_report report = {0};
    size_t layout = grade_part_form(&truth->parts[GRADE_ROWS], replay->layout) ? replay->layout : 0;
    grade_marker marker = {job,    question, search->marking, truth,
                           layout, SIZE_MAX, &report,         .only_given = search->only_given};
    if (!grade_mark(&marker, search->answer)) {
        return false;
    }
    const grade_tally *tally = &marker.tally;
    const grade_findings findings = {job->ctx,
                                     search->answer,
                                     truth,
                                     marker.trail.table,
                                     .marks = report.marks.items,
                                     .mark_count = report.marks.count,
                                     .missing_count = tally->missing};
    if (tally->extra) {
        return true;
    }
    if (!tally->wrong) {
        return (!tally->trailing || has_gaps(&findings, tally)) &&
               !stops_short(question, &findings);
    }
    return beats_one_slip(&findings, tally,
                          grade_part_form(&replayed->parts[GRADE_ROWS], replay->layout),
                          is_sound_convention(question, replay->mistake));
}
