/* Each student's paper as JSON. */
#include "api/class/turn.h"
#include "api/class/warnings.h"
#include "api/core/problem_json.h"
#include "api/papers/check.h"
#include "api/papers/figure.h"
#include "api/papers/set.h"
#include "api/problems/own.h"

static void write_version(api_job *job, api_writer *out, const paper_set *set,
                          const paper_version *version) {
    api_write_key(out, "problem");
    api_write_json(out, version->problem.json);
    api_member_text(out, "stem", version->stem);
    api_member_text(out, "statement",
                    version->stem
                        ? rs_format(out->ctx, "%s\n\n%s", version->stem, version->statement)
                        : version->statement);
    api_member_text(out, "rules", version->rules);
    api_write_key(out, "sheet");
    problem_write_sheet(out, &version->solution);
    if (set->key) {
        api_write_key(out, "answer");
        api_write_value(out, &version->solution.answer.whole);
        api_write_key(out, "askable");
        problem_write_askable(job, out, &version->problem, &version->solution);
    }
}

/* A version that cannot be made fails no other. */
static bool write_question(api_job *job, api_writer *out, const paper_set *set, json_t *warnings,
                           const char *student, const paper_question *question) {
    paper_version version;
    api_error error;
    api_open_object(out);
    api_member_text(out, "id", question->id);
    api_member_text(out, "of", question->of);
    api_member_num(out, "marks", question->marks);
    if (paper_version_for(job, question, student, &version)) {
        write_version(job, out, set, &version);
        if (set->figures && paper_figure_need(job, question, &version) != PAPER_NEEDS_NONE) {
            api_member_text(out, "figure", paper_figure_svg(job, question, &version, set->theme));
        }
    } else if (rs_context_error(job->ctx)->status == RS_BAD_ARGUMENT &&
               class_take_error(job, question->node, &error)) {
        api_write_key(out, "error");
        api_write_problem(out, &error);
        class_warn(job, warnings, "broken-version", (class_subject){student, question->id},
                   "Question %s cannot be set to %s: %s", question->id, student, error.detail);
    }
    api_close_object(out);
    return rs_ok(job->ctx);
}

bool paper_send_json(api_job *job, const paper_set *set) {
    const api_paper *paper = &set->paper;
    api_writer out = {.ctx = job->ctx};
    json_t *warnings = api_own(job, json_array());
    if (!warnings || (set->check && !paper_check(job, paper, set->students.count, warnings))) {
        return false;
    }
    api_open_object(&out);
    api_member_text(&out, "title", paper->title);
    api_member_text(&out, "instructions", paper->instructions);
    api_member_num(&out, "out_of", paper->out_of);
    api_member_text(&out, "fingerprint", paper->fingerprint);
    api_member_array(&out, "papers");
    for (size_t i = 0; i < set->students.count && rs_ok(job->ctx); i++) {
        api_open_object(&out);
        api_member_text(&out, "id", set->students.items[i]);
        api_member_array(&out, "questions");
        for (size_t k = 0; k < paper->questions.count && rs_ok(job->ctx); k++) {
            api_job_mark mark = api_mark_job(job);
            write_question(job, &out, set, warnings, set->students.items[i],
                           &paper->questions.items[k]);
            api_release_job(job, mark);
        }
        api_close_array(&out);
        api_close_object(&out);
    }
    api_close_array(&out);
    api_write_key(&out, "warnings");
    api_write_json(&out, warnings);
    api_close_object(&out);
    return api_send_json(job, &out);
}
