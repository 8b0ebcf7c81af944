/* Control points and parameters, for generator 2. */
#include "api/ops/curves/problems.h"

void problem_draw_controls(problem_draft *draft, problem_point *at, int count, int unit) {
    for (int i = 0; i < count; i++) {
        do {
            at[i].x = (i ? at[i - 1].x : 0) + unit * problem_draw(draft, 1, 5);
            at[i].y = unit * problem_draw(draft, 1, 12);
            at[i].z = unit * problem_draw(draft, 1, 9);
        } while (i > 1 && !problem_turn(at[i - 2], at[i - 1], at[i]) && problem_try_again(draft));
    }
}

void problem_put_hundredths(problem_draft *draft, const char *key, const int *values, int count) {
    api_put_format(&draft->fields, ",\"%s\":[", key);
    for (int i = 0; i < count; i++) {
        rs_text digits = rs_num_text(rs_fraction(values[i], 100));
        api_put_format(&draft->fields, "%s%s", i ? "," : "", digits.text);
        api_put_format(&draft->task, "%s%s", !i ? "" : i + 1 < count ? ", " : " and ", digits.text);
    }
    api_put(&draft->fields, "]");
}

void problem_draw_edge_controls(problem_draft *draft, problem_point *at, int count) {
    problem_draw_controls(draft, at, count, 1);
    for (int i = 0; i < count; i++) {
        if (draft->kind == CURVE_IN_LINE) {
            at[i].y = at[0].y + 2 * (at[i].x - at[0].x);
        } else if (draft->kind == CURVE_NEGATIVE) {
            at[i] = (problem_point){-at[i].x, -at[i].y};
        }
    }
    if (draft->kind == CURVE_REPEATED) {
        at[2] = at[1];
    } else if (draft->kind == CURVE_CLOSED) {
        at[count - 1] = at[0];
    }
}

/* Odd hundredths are never whole, so they miss every knot. */
void problem_ask_edge_points(problem_draft *draft, int first, int last, bool whole) {
    int span = 100 * (last - first);
    bool to_ends = draft->kind == CURVE_AT_ENDS;
    int inset = whole ? 100 : to_ends ? 0 : 5 + 10 * problem_draw(draft, 0, 1);
    int step = span / 2 - (whole || to_ends ? inset : 20);
    int start = 100 * first + inset;
    api_put(&draft->task, " Find its points at t = ");
    problem_put_hundredths(draft, "t", (const int[]){start, start + step, start + 2 * step}, 3);
    api_put(&draft->task, ".");
    problem_ask(draft, (problem_part){"points", "the points in order"});
    problem_round(draft, PROBLEM_ROUNDED_LAST, 2);
}
