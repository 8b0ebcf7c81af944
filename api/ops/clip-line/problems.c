/* Lines to clip. */
#include "api/ops/clip-line/problems.h"
#include "api/problems/quiz.h"

#include <stdlib.h>

/* The outcodes' AND is zero though the line needs cutting, and it runs left or down, so that the
 * left and bottom edges are not both entering. */
static bool line_suits(const problem_draft *draft, const problem_window *w, problem_point a,
                       problem_point b) {
    static const int FINEST[] = {1, 4, 0};
    int from = problem_outcode(w, a);
    int to = problem_outcode(w, b);
    int dx = b.x - a.x;
    int dy = b.y - a.y;
    if (from < 0 || to < 0 || (from & to) || !dx || !dy || abs(dx) == abs(dy) ||
        (dx > 0 && dy > 0)) {
        return false;
    }
    int edges = problem_count_edges(from | to);
    bool placed = draft->difficulty == API_EASY
                      ? edges == 1
                      : from && to && (edges > 2) == (draft->difficulty == API_HARD);
    return placed && problem_middle_is_inside(w, a, b) &&
           problem_cuts_cleanly(w, a, b, FINEST[draft->difficulty]);
}

void problem_put_line_clip(problem_draft *draft, const problem_window *w, problem_point from,
                           problem_point to) {
    bool halves = problem_is(draft, "midpoint-subdivision");
    api_put_format(&draft->task, "Use %s to clip the line from ",
                   problem_is(draft, "cyrus-beck")     ? "the Cyrus-Beck algorithm"
                   : halves                            ? "midpoint subdivision"
                   : problem_is(draft, "liang-barsky") ? "the Liang-Barsky algorithm"
                                                       : "the Cohen-Sutherland algorithm");
    problem_put_point(draft, "from", from);
    api_put(&draft->task, " to ");
    problem_put_point(draft, "to", to);
    problem_put_window(draft, w);
    api_put(&draft->fields, halves ? ",\"tolerance\":1" : "");
}

static void make_line_clip(problem_draft *draft) {
    bool normals = problem_is(draft, "cyrus-beck");
    bool halves = problem_is(draft, "midpoint-subdivision");
    bool ratios = problem_is(draft, "liang-barsky");
    problem_window w;
    problem_point from;
    problem_point to;
    do {
        w = problem_draw_window(draft, normals && draft->difficulty == API_HARD);
        from = problem_draw_near(draft, &w);
        to = problem_draw_near(draft, &w);
    } while (!line_suits(draft, &w, from, to) && problem_try_again(draft));
    problem_put_line_clip(draft, &w, from, to);
    api_put_format(&draft->task, ". Give %s, then the ends of the visible part%s.",
                   normals  ? "t for each edge"
                   : halves ? "each midpoint and its outcode"
                   : ratios ? "p, q and t = q/p for each edge"
                            : "the outcodes and each cut",
                   halves ? ", to within 1 unit" : "");
    if (halves) {
        api_put(&draft->task, " Search for the first end and then the second, each from the whole "
                              "line, until the piece is at most 1 long or a visible midpoint lies "
                              "on the border.");
    }
    draft->conventions = "bits normals";
    draft->blanks = normals || ratios ? "rows segment" : "outcode_from outcode_to rows segment";
}

static void put_outcode_gap(problem_quiz *quiz, const char *before, const rs_value *code) {
    api_put_format(&quiz->html, "%s{1:SHORTANSWER:=%s}", before, code->text);
}

static void put_outcodes(problem_quiz *quiz, const rs_table *trace) {
    rs_value setup = rs_value_record(trace->setup.items, trace->setup.count);
    const rs_value *from = rs_record_find(&setup, "outcode_from");
    const rs_value *to = rs_record_find(&setup, "outcode_to");
    if (from && to) {
        put_outcode_gap(quiz, "<p>Outcodes: first end ", from);
        put_outcode_gap(quiz, ", second end ", to);
        api_put(&quiz->html, "</p>\n");
    }
}

/* A row's edge would give its end's outcode away, so the points are only numbered. */
static void put_cuts(problem_quiz *quiz, const rs_table *trace, const char *name) {
    for (size_t i = 0; i < trace->rows.count; i++) {
        const rs_value *row = &trace->rows.items[i].cells;
        api_put_format(&quiz->html, "<p>%s %zu: ", name, i + 1);
        problem_put_gap(quiz, "(", rs_record_find(row, "x")->number);
        problem_put_gap(quiz, ", ", rs_record_find(row, "y")->number);
        put_outcode_gap(quiz, "), outcode ", rs_record_find(row, "outcode"));
        api_put(&quiz->html, "</p>\n");
    }
}

static void ask(problem_quiz *quiz) {
    bool tabled = problem_quiz_is(quiz, "liang-barsky cyrus-beck");
    bool halves = problem_quiz_is(quiz, "midpoint-subdivision");
    /* A table names the edge of each row. */
    problem_put_statement(quiz, tabled ? "edge_order" : NULL, "");
    put_outcodes(quiz, &quiz->solution->trace);
    if (tabled) {
        problem_put_table(quiz, "edge", "p q t");
    } else {
        put_cuts(quiz, &quiz->solution->trace, halves ? "Midpoint" : "Cut");
    }
    quiz->tolerance = halves ? "1" : quiz->tolerance;
    problem_put_part(quiz, "visible part's ends, in the line's own direction",
                     *api_result_find(&quiz->solution->result, "segment"));
}

const problem_generator api_clip_line_problems = {
    "cohen-sutherland midpoint-subdivision liang-barsky cyrus-beck", make_line_clip, "segment",
    ask};
