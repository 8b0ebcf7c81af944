/* What the generators of curves share. */
#ifndef API_OPS_CURVES_PROBLEMS_H
#define API_OPS_CURVES_PROBLEMS_H

#include "api/ops/curves/curves.h"
#include "api/problems/generator.h"

enum { PROBLEM_MOST_CONTROLS = 12 };

/* The draft's algorithm, in words that follow "Use". */
const char *problem_bezier_method(const problem_draft *draft);

/* Multiples of `unit`. x rises, so a reversed parameter shows, and no three in a row are in line.
 */
void problem_draw_controls(problem_draft *draft, problem_point *at, int count, int unit);
/* Adds a field of numbers, given in hundredths, and their values to the task. */
void problem_put_hundredths(problem_draft *draft, const char *key, const int *values, int count);

/* The kinds of edge case that all curves have. An operation's own follow them. */
enum {
    CURVE_PLAIN,
    CURVE_AT_ENDS,
    CURVE_IN_LINE,
    CURVE_REPEATED,
    CURVE_CLOSED,
    CURVE_NEGATIVE,
    CURVE_KINDS
};

#define PROBLEM_CURVE_KINDS \
    "the points are distinct, and run from left to right", "t is at either end of its range", \
        "the points lie in a straight line", "two points in a row are the same", \
        "the last point is the same as the first", "the points have negative coordinates"

/* Points that suit the draft's kind. */
void problem_draw_edge_controls(problem_draft *draft, problem_point *at, int count);
/* Adds three values of t, evenly spaced in a range of whole numbers, and asks for their points.
 * `whole` ones are inner knots, for which the range must be 4 long. */
void problem_ask_edge_points(problem_draft *draft, int first, int last, bool whole);

#endif
