/* A line straight from its equation.
 *
 *   m = dy / dx,  c = y₀ − m·x₀
 *   |m| ≤ 1: step x, and y = m·x + c
 *   |m| > 1: step y, and x = (y − c) / m        (a vertical line keeps its x)
 */
#include "line_private.h"

#include <stdlib.h>

enum { WORK_PER_STEP = 20 };

rs_slope_intercept rs_slope_intercept_start(const rs_line *line) {
    rs_line ends = rs_line_directed(line);
    int64_t dx = ends.to.x - ends.from.x;
    int64_t dy = ends.to.y - ends.from.y;
    rs_slope_intercept state = {
        .x = rs_int(ends.from.x),
        .y = rs_int(ends.from.y),
        .vertical = dx == 0,
        .move = dx && llabs(dx) >= llabs(dy) ? (rs_pixel){dx < 0 ? -1 : 1, 0}
                                             : (rs_pixel){0, dy < 0 ? -1 : 1},
        .steps = rs_line_steps(line),
    };
    if (!state.vertical) {
        state.slope = rs_fraction(dy, dx);
        state.intercept = rs_sub(state.y, rs_mul(state.slope, state.x));
    }
    return state;
}

void rs_slope_intercept_step(rs_slope_intercept *state) {
    if (state->move.x != 0) {
        state->x = rs_add(state->x, rs_int(state->move.x));
        state->y = rs_add(rs_mul(state->slope, state->x), state->intercept);
        return;
    }
    state->y = rs_add(state->y, rs_int(state->move.y));
    if (!state->vertical) {
        state->x = rs_div(rs_sub(state->y, state->intercept), state->slope);
    }
}

static bool trace_start(rs_context *ctx, rs_trace *trace, const rs_line *line,
                        const rs_slope_intercept *state) {
    rs_line ends = rs_line_directed(line);
    const rs_cell setup[] = {
        {"start", rs_value_pixel(&ends.from)},
        {"dx", rs_value_int(ends.to.x - ends.from.x)},
        {"dy", rs_value_int(ends.to.y - ends.from.y)},
        {"slope", state->vertical ? rs_value_none() : rs_value_num(state->slope)},
        {"intercept", state->vertical ? rs_value_none() : rs_value_num(state->intercept)},
    };
    return rs_trace_setup(ctx, trace, setup, RS_COUNT(setup));
}

static void say_equation(rs_trace *trace, const rs_slope_intercept *state) {
    rs_text x = rs_num_text(state->x);
    rs_text y = rs_num_text(state->y);
    rs_text intercept = rs_num_text(rs_abs(state->intercept));
    bool below = rs_sign(state->intercept) < 0;
    if (state->vertical) {
        rs_trace_say(trace, "A vertical line has no slope, so x stays %s. ", x.text);
    } else if (state->move.x != 0) {
        rs_trace_say(trace, "At x = %s, y = mx + c = %s × %s %c %s = %s. ", x.text,
                     rs_num_text(state->slope).text, rs_factor_text(state->x).text,
                     below ? '-' : '+', intercept.text, y.text);
    } else {
        rs_trace_say(trace, "At y = %s, x = (y - c) ÷ m = (%s %c %s) ÷ %s = %s. ", y.text, y.text,
                     below ? '+' : '-', intercept.text, rs_factor_text(state->slope).text, x.text);
    }
}

bool rs_line_slope_intercept(rs_context *ctx, const rs_line *line, const rs_sink *sink,
                             rs_trace *trace) {
    if (rs_may_skip_hidden(ctx, sink, trace)) {
        /* An exact DDA passes through the same points. */
        rs_line exact = {line->from, line->to, .rounding = line->rounding};
        return rs_line_dda(ctx, &exact, sink, NULL);
    }
    if (!rs_check_line(ctx, line)) {
        return false;
    }
    rs_slope_intercept state = rs_slope_intercept_start(line);
    if (trace && !trace_start(ctx, trace, line, &state)) {
        return false;
    }
    for (int64_t k = 0; k <= state.steps; k++) {
        rs_point point = {.x = state.x, .y = state.y};
        rs_pixel at = {rs_round(point.x, line->rounding), rs_round(point.y, line->rounding)};
        if (trace && trace->explain) {
            say_equation(trace, &state);
        }
        if ((trace && !rs_trace_rounding(ctx, trace, k, point, at)) ||
            !rs_emit_pixel(ctx, sink, at.x, at.y) || !rs_work(ctx, WORK_PER_STEP)) {
            return false;
        }
        rs_slope_intercept_step(&state);
    }
    return true;
}
