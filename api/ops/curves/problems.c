/* Bézier curves to find points on. */
#include "api/ops/curves/problems.h"

const char *problem_bezier_method(const problem_draft *draft) {
    return problem_is(draft, "de-casteljau")  ? "de Casteljau's algorithm"
           : problem_is(draft, "bernstein")   ? "the Bernstein polynomials"
           : problem_is(draft, "matrix")      ? "the basis matrix"
           : problem_is(draft, "subdivision") ? "subdivision"
                                              : "forward differences";
}

/* x rises along the curve and some t is not 1/2, so a reversed parameter shows; the inner points
 * are off the origin, so a missing binomial does. */
static void make_bezier(problem_draft *draft) {
    static const char *const PARAMETERS[3][2][3] = {
        {{"1/4", "1/2"}, {"1/2", "3/4"}},
        {{"1/4", "1/2"}, {"1/2", "3/4"}},
        {{"1/5", "1/2", "3/5"}, {"2/5", "1/2", "4/5"}},
    };
    problem_point at[4];
    int count = draft->difficulty == API_EASY ? 3 : 4;
    int unit = draft->difficulty == API_HARD ? 1 : 2;
    do {
        for (int i = 0; i < count; i++) {
            at[i].x = (i ? at[i - 1].x : 0) + unit * problem_draw(draft, i > 0, 4);
            at[i].y = unit * problem_draw(draft, 1, 8);
        }
    } while ((!problem_turn(at[0], at[1], at[2]) ||
              !problem_turn(at[count - 3], at[count - 2], at[count - 1])) &&
             problem_try_again(draft));
    api_put(&draft->task, "A Bézier curve has control points ");
    problem_put_points(draft, "points", at, count, false, "P");
    api_put_format(&draft->task,
                   ". Use %s to find its points at t = ", problem_bezier_method(draft));
    if (problem_is(draft, "subdivision") || problem_is(draft, "forward-difference")) {
        api_put(&draft->fields, ",\"samples\":5");
        api_put(&draft->task, "0, 1/4, 1/2, 3/4 and 1.");
        return;
    }
    const char *const *t = PARAMETERS[draft->difficulty][problem_draw(draft, 0, 1)];
    int last = t[2] ? 2 : 1;
    for (int i = 0; i <= last; i++) {
        api_put_format(&draft->fields, "%s\"%s\"", i ? "," : ",\"t\":[", t[i]);
        api_put_format(&draft->task, "%s%s", !i ? "" : i < last ? ", " : " and ", t[i]);
    }
    api_put(&draft->fields, "]");
    api_put(&draft->task, ".");
}

const problem_generator api_bezier_problems = {
    "de-casteljau bernstein matrix subdivision forward-difference", make_bezier, "points"};
