/* What people call the values of a line. */
#include "api/ops/line/marking.h"
#include "api/ops/shared/terms.h"

#include <math.h>

enum { MOST_STEPS = 32 };

/* clang-format off */
#define CHANGE_TERMS \
    API_PIXEL_TERMS, \
    {API_ON_THE_WAY, "dx", "absdx |dx|"}, \
    {API_ON_THE_WAY, "dy", "absdy |dy|"}, \
    {API_IN_SETUP, "dx", "dx deltax"}, \
    {API_IN_SETUP, "dy", "dy deltay"}, \
    {API_ON_THE_WAY, "dx", "dx deltax"}, \
    {API_ON_THE_WAY, "dy", "dy deltay"}

static const api_term DECISION_TERMS[] = {
    CHANGE_TERMS,
    API_DECISION_TERMS,
    {API_ON_THE_WAY, "2err", "e2 2err 2error"},
    {API_ON_THE_WAY, "slope", "slope m gradient"},
    {API_ON_THE_WAY, "2dx", "2dx"},
    {API_ON_THE_WAY, "2dy", "2dy"},
    {API_ON_THE_WAY, "2dy-2dx", "2dy-2dx 2dy-dx"},
    {API_ON_THE_WAY, "2dx-2dy", "2dx-2dy 2dx-dy"},
    {API_IN_SETUP, "straight_increment", "straightincrement de incre ince deltae 2dy"},
    {API_IN_SETUP, "diagonal_increment", "diagonalincrement dne incrne incne deltane 2dy-2dx"},
    {API_IN_SETUP, "zone", "zone"},
    {0},
};

static const api_term ROUNDING_TERMS[] = {
    CHANGE_TERMS,
    {API_IN_SETUP, "steps", "steps"},
    {API_ON_THE_WAY, "steps", "step length numberofsteps", API_LOOSE},
    {API_IN_SETUP, "x_increment", "xincrement xinc xincr incx incrementx xstep"},
    {API_IN_SETUP, "y_increment", "yincrement yinc yincr incy incrementy ystep"},
    {API_ON_THE_WAY, "x_increment", "dx deltax"},
    {API_ON_THE_WAY, "y_increment", "dy deltay"},
    {API_IN_SETUP, "slope", "slope m"},
    {API_ON_THE_WAY, "slope", "slope m gradient"},
    {API_ON_THE_WAY, "intercept", "intercept b c"},
    {API_IN_SETUP, "slope", "xy", API_LETTERS, 0},
    {API_IN_SETUP, "intercept", "xy", API_LETTERS, 3},
    {0},
};

static const api_term WU_TERMS[] = {
    CHANGE_TERMS,
    {API_IN_SETUP, "slope", "slope m"},
    {API_ON_THE_WAY, "slope", "slope m gradient"},
    {API_IN_ROWS, "y", "intery"},
    {API_IN_ROWS, "coverage", "intensity brightness alpha share ink weight"},
    {API_IN_RESULT, "coverage", "intensity brightness alpha c share shares ink weight"},
    {0},
};
/* clang-format on */

/* dx and dy may be from either end, or those of zone 0. */
static void tell_changes(api_facts *facts, const api_call *call) {
    rs_ends ends = grade_ends_of(call);
    rs_xy change = rs_point_xy(rs_point_sub(ends.to, ends.from));
    rs_xy start = rs_point_xy(ends.from);
    double steps = fmax(fabs(change.x), fabs(change.y));
    double slope = change.y / change.x;
    API_TELL_EACH(facts, "dx", change.x, -change.x);
    API_TELL_EACH(facts, "dy", change.y, -change.y);
    API_TELL_EACH(facts, "steps", steps);
    API_TELL_EACH(facts, "pixel_count", steps + 1);
    API_TELL_EACH(facts, "slope", slope);
    API_TELL_EACH(facts, "intercept", start.y - slope * start.x, start.x - start.y / slope);
    API_TELL_EACH(facts, "inverse_slope", 1 / slope, 0.5, 2);
    API_TELL(facts, "change", change.x, change.y);
    API_TELL(facts, "increments", steps > 0 ? change.x / steps : 0,
             steps > 0 ? change.y / steps : 0);
    API_TELL(facts, "start", floor(start.x + 0.5), floor(start.y + 0.5));
    API_TELL(facts, "start", rs_double(ends.to.x), rs_double(ends.to.y));
}

/* A table may show where the line really is, beside each pixel. */
static void tell_true_line(api_facts *facts, rs_line line, double steps) {
    for (int k = 1; k < steps && k < MOST_STEPS; k++) {
        API_TELL(facts, "x", (double)line.from.x + (double)(line.to.x - line.from.x) * k / steps);
        API_TELL(facts, "y", (double)line.from.y + (double)(line.to.y - line.from.y) * k / steps);
    }
}

/* The error term of all octants is doubled for its tests. */
static void tell_doubled_errors(api_facts *facts, rs_line line, double steps) {
    grade_walker walker;
    line.decision = RS_DECISION_ALL_OCTANTS;
    bool walks = grade_line_walker(line, 0, &walker);
    for (int k = 0; walks && k <= steps && k < MOST_STEPS; k++) {
        API_TELL_AT(facts, "2err", k, 2 * rs_double(grade_walker_p(&walker)));
        grade_walker_step(&walker);
    }
}

static void tell_decisions(api_facts *facts, const api_call *call) {
    grade_walker walker;
    rs_line line = rs_line_directed(grade_line_of(call));
    double x = fabs((double)(line.to.x - line.from.x));
    double y = fabs((double)(line.to.y - line.from.y));
    double more = fmax(x, y); /* on a steep line, dx and dy may change places */
    double less = fmin(x, y);
    tell_changes(facts, call);
    API_TELL_EACH(facts, "slope", y / x, less / more);
    API_TELL_EACH(facts, "2dx", 2 * x, 2 * more);
    API_TELL_EACH(facts, "2dy", 2 * y, 2 * less);
    /* Brackets are no part of a name, so 2(dy − dx) is spelt as 2dy − dx is. */
    API_TELL_EACH(facts, "2dy-2dx", 2 * (y - x), 2 * y - x, 2 * (less - more), 2 * less - more);
    API_TELL_EACH(facts, "2dx-2dy", 2 * (x - y), 2 * x - y);
    tell_true_line(facts, line, more);
    tell_doubled_errors(facts, line, more);
    if (grade_line_walker(line, 0, &walker)) {
        api_tell_walk(facts, walker);
    }
}

const api_vocabulary api_line_vocabulary = {DECISION_TERMS, API_CHOICES(API_DECISION_LAYOUTS),
                                            tell_decisions, .series = "p"};
const api_vocabulary api_dda_vocabulary = {ROUNDING_TERMS, API_CHOICES(API_ROUNDING_LAYOUTS),
                                           tell_changes};
const api_vocabulary api_wu_vocabulary = {
    WU_TERMS, API_CHOICES(API_ROUNDING_LAYOUTS, "x y coverage"), tell_changes};
