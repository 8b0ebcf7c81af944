/* The known mistakes in the DDA and the slope-intercept method. */
#include "api/ops/line/marking.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static bool truncate(rs_context *ctx, api_call *call) {
    (void)ctx;
    ((api_line_args *)call->args)->line.rounding = RS_ROUND_TRUNCATE;
    return true;
}

/* 0.33 three times is cut to 0, where a third would give 1. */
static bool truncate_after_keeping(rs_context *ctx, api_call *call) {
    ((api_line_args *)call->args)->line.decimals = RS_DECIMALS_2;
    return !api_named(call, "decimals") && truncate(ctx, call);
}

/* Within what an increment kept to two places can drift. */
static bool lies_on_line(const rs_dda *exact, bool steep, const grade_cell *xy) {
    rs_point point;
    if (!grade_cells_point(xy, 2, &point)) {
        return false;
    }
    double dx = rs_double(rs_sub(point.x, exact->x));
    double dy = rs_double(rs_sub(point.y, exact->y));
    double x_increment = rs_double(exact->x_increment);
    double y_increment = rs_double(exact->y_increment);
    double k = fabs(steep ? dy : dx) / (exact->steps ? fabs(steep ? y_increment : x_increment) : 1);
    if (k > (double)exact->steps + 0.25) {
        return false;
    }
    return fabs(dx - round(k) * x_increment) + fabs(dy - round(k) * y_increment) <
           fmin(0.1 + 0.01 * k, 0.25);
}

static size_t detect_unrounded(const grade_findings *findings) {
    const grade_part *part = &findings->answer->parts[GRADE_RESULTS];
    size_t first = 0;
    size_t fractions = 0;
    rs_ends ends = grade_ends_of(&findings->truth->call);
    rs_dda exact = rs_dda_start_between(&(rs_line){0}, &ends);
    bool steep = rs_ends_are_steep(&ends);
    if (!part->count) {
        part = &findings->answer->parts[GRADE_ROWS];
        first = findings->answer->used & (1U << PX | 1U << PY) ? PX : X;
    }
    for (size_t i = 0; i < part->count && rs_work(findings->ctx, 20); i++) {
        const grade_cell *xy = &part->items[i].cells[first];
        if (!lies_on_line(&exact, steep, xy)) {
            return 0;
        }
        fractions += !grade_is_whole(&xy[0]) || !grade_is_whole(&xy[1]);
    }
    return fractions;
}

/* The coordinate that has fractions moves by one amount in every row, but not the right one. */
static size_t detect_wrong_increment(const grade_findings *findings) {
    const grade_part *rows = &findings->answer->parts[GRADE_ROWS];
    size_t column = grade_is_steep(&findings->truth->call) ? X : Y;
    rs_num increment = rs_int(0);
    for (size_t i = 1; i < rows->count; i++) {
        const grade_cell *own = &rows->items[i].cells[column];
        const grade_cell *before = &rows->items[i - 1].cells[column];
        if (!grade_is_number(own) || !grade_is_number(before) ||
            (i > 1 && !rs_equal(increment, rs_sub(own->number, before->number)))) {
            return 0;
        }
        increment = rs_sub(own->number, before->number);
    }
    size_t explained = 0;
    for (size_t i = 0; i < findings->mark_count; i++) {
        const api_mark *mark = &findings->marks[i];
        explained += mark->status == API_WRONG && mark->column &&
                     strcmp(mark->column, findings->table->columns[column]) == 0;
    }
    return explained > 2 && explained == findings->wrong_count && !rs_is_int(increment) ? explained
                                                                                        : 0;
}

static const char *explain_increments(const grade_findings *findings) {
    const rs_dda *dda = grade_start_of(findings->truth);
    return rs_format(findings->ctx,
                     "%s Here each of the %" PRId64 " steps adds %s to x and %s to y.",
                     findings->mistake->lesson, dda->steps, rs_num_text(dda->x_increment).text,
                     rs_num_text(dda->y_increment).text);
}

#define TRUNCATED \
    "You cut the fractions off, which pulls the line to one side. Round to the nearest pixel."

const grade_mistake grade_dda_mistakes[] = {
    {"truncated", .alter = truncate, .lesson = TRUNCATED},
    {"truncated", .variant = FLOORS, .lesson = TRUNCATED},
    {"truncated", "dda", .alter = truncate_after_keeping, .lesson = TRUNCATED},
    {"accumulated-rounding", "dda", .variant = ACCUMULATES, .explain = explain_increments,
     .lesson = "You added the increment to the rounded value, so the error grows at every step. "
               "Keep x and y unrounded, and round only to plot."},
    {"inverted-slope", .variant = INVERTS, .explain = explain_increments,
     .lesson = "Your increment is upside down: divide the shorter change by the longer."},
    {"wrong-octant", .variant = STEPS_SHORTER_AXIS, .explain = explain_increments,
     .lesson = "You stepped along the shorter axis, which leaves gaps. Step along the longer."},
    {"sign-slip", .variant = NEGATES, .explain = explain_increments,
     .lesson = "Your increment has the wrong sign, so you move away from the other end."},
    {"not-rounded", .detect = detect_unrounded,
     .lesson = "Your points lie on the line, but pixels are whole. Round each point to plot it."},
    {"wrong-increment", .detect = detect_wrong_increment, .explain = explain_increments,
     .lesson = "You add the same wrong increment at every step, so you miss the other end."},
    {"stopped-early", .detect = grade_detect_short_line, .lesson = GRADE_SHORT_LINE_LESSON},
    {0},
};
