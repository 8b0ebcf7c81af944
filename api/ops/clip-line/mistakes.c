/* The known mistakes in clipping points and lines. */
#include "api/core/names.h"
#include "api/ops/clip-line/marking.h"

#include <string.h>

const api_mistake_kind api_clip_line_mistake_kinds[] = {
    {"wrong-outcode", API_SLIP, "An outcode is wrong."},
    {"accepted-on-zero-and", API_MISUNDERSTANDING,
     "The test that rejects a line is used to accept one."},
    {"entering-leaving-swapped", API_MISUNDERSTANDING,
     "An edge is taken as entering where it is leaving, or the other way round."},
    {0},
};

static size_t detect_outcode(const grade_findings *findings) {
    size_t count = 0;
    for (const api_mark *mark = findings->wrong;
         mark && mark < findings->marks + findings->mark_count; mark++) {
        if (mark->status == API_WRONG) {
            if (!mark->column || !api_list_holds("outcode outcode_from outcode_to", mark->column)) {
                break;
            }
            count++;
        }
    }
    return count + 1 >= findings->wrong_count ? count : 0;
}

static size_t detect_point_outcode(const grade_findings *findings) {
    return findings->wrong_count == 1 && findings->wrong &&
           strcmp(findings->wrong->part, "outcode") == 0 && findings->mark_count > 1;
}

static const char *explain_outcode(const grade_findings *findings) {
    const rs_line_clip *line = findings->truth->call.args;
    return rs_format(findings->ctx,
                     "An outcode is wrong. Its bits stand for %s: set one only where the point is "
                     "strictly beyond that side of the window, %s to %s.",
                     line->rules.bits == RS_BITS_TBRL ? "top, bottom, right and left"
                                                      : "left, right, bottom and top",
                     rs_point_say(line->window.min, false).text,
                     rs_point_say(line->window.max, false).text);
}

static const char *explain_acceptance(const grade_findings *findings) {
    rs_cohen_sutherland start = rs_cohen_sutherland_start(findings->truth->call.args);
    rs_bits bits = start.line->rules.bits;
    return rs_format(findings->ctx,
                     "You kept the whole line because %s AND %s is 0000. That only means that it "
                     "cannot be rejected at once. Accept when the OR is 0000; until then, clip.",
                     rs_outcode_text(start.outcodes[0], bits).text,
                     rs_outcode_text(start.outcodes[1], bits).text);
}

static const char *explain_passages(const grade_findings *findings) {
    const rs_line_clip *line = findings->truth->call.args;
    rs_point run = rs_point_sub(line->to, line->from);
    return rs_format(findings->ctx,
                     "%s The line's direction, %s, decides: it enters where %s. Keep the last "
                     "entry and the first exit.",
                     findings->mistake->lesson, rs_point_say(run, false).text,
                     api_algorithm_index(&findings->truth->call) == API_CLIP_CYRUS_BECK
                         ? "it runs against the outward normal"
                         : "p < 0, and leaves where p > 0");
}

/* A wrong verdict alone is a slip. But where the line cuts the corner between left and bottom, both
 * of its crossings look like entries, and a whole table that is right leads many to reject it. */
static size_t detect_two_entries(const grade_findings *findings) {
    const rs_line_clip *line = findings->truth->call.args;
    const grade_answer *answer = findings->answer;
    unsigned from = rs_outcode(&line->window, line->from);
    unsigned to = rs_outcode(&line->window, line->to);
    return findings->wrong_count == 1 && findings->wrong && line->window.upright &&
           strcmp(findings->wrong->part, "visible") == 0 &&
           findings->truth->parts[GRADE_SEGMENT].count && !answer->parts[GRADE_SEGMENT].present &&
           answer->parts[GRADE_ROWS].count == line->window.corners.count &&
           !answer->parts[GRADE_SETUP].count && !grade_uses(answer, "kind") && from && to &&
           (from | to) == (1U << RS_SIDE_LEFT | 1U << RS_SIDE_BOTTOM);
}

#define UNFINISHED \
    "One of your ends is still outside the window. Work out its outcode, and go on " \
    "cutting until both are 0000."

const grade_mistake grade_outcode_mistakes[] = {
    {"accepted-on-zero-and", .variant = ACCEPTS_AT_ONCE, .explain = explain_acceptance},
    {"stopped-early", "cohen-sutherland", .variant = TO_UNCUT, .lesson = UNFINISHED},
    {"stopped-early", "cohen-sutherland", .variant = FROM_UNCUT, .lesson = UNFINISHED},
    {"stopped-early", "cohen-sutherland", .variant = TO_CUT_ONCE, .lesson = UNFINISHED},
    {"stopped-early", "cohen-sutherland", .variant = FROM_CUT_ONCE, .lesson = UNFINISHED},
    {"wrong-outcode", .detect = detect_outcode, .explain = explain_outcode},
    {0},
};

const grade_mistake grade_parametric_mistakes[] = {
    {"entering-leaving-swapped", .variant = SWAPS_ALL, .explain = explain_passages,
     .lesson = "You took the entering edges as leaving, and the leaving ones as entering."},
    {"entering-leaving-swapped", .variant = ENTERS_LEFT_AND_BOTTOM, .explain = explain_passages,
     .lesson =
         "You took left and bottom as entering, which suits only a line that runs up and right."},
    {"entering-leaving-swapped", .detect = detect_two_entries, .explain = explain_passages,
     .lesson = "Your table is right. Its verdict is what comes of taking both left and bottom as "
               "entering, but this line leaves by one of them."},
    {0},
};

static const grade_mistake POINT_MISTAKES[] = {
    {"wrong-outcode", .detect = detect_point_outcode,
     .lesson = "Set a bit of the outcode only where the point is strictly beyond that side."},
    {0},
};

const grade_rules api_clip_point_marking = {.mistakes = POINT_MISTAKES, .any_result = true};
