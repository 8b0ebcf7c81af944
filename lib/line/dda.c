/* The digital differential analyser.
 *
 *   steps = max(|dx|, |dy|), rounded up if the ends have fractions
 *   plot (round x, round y), then x += dx / steps and y += dy / steps
 *
 * x and y are exact fractions, so the only error is the one that `decimals` asks for.
 */
#include "line_private.h"

enum { WORK_PER_STEP = 12 };

static rs_num increment(rs_num change, int64_t steps, rs_decimals decimals) {
    rs_num exact = steps == 0 ? rs_int(0) : rs_div(change, rs_int(steps));
    if (decimals == RS_DECIMALS_EXACT) {
        return exact;
    }
    return rs_round_places(exact, (unsigned)(decimals - RS_DECIMALS_0), RS_ROUND_HALF_AWAY);
}

rs_dda rs_dda_start_between(const rs_line *line, const rs_ends *ends) {
    rs_ends directed = rs_ends_directed(ends, line->direction);
    rs_num dx = rs_sub(directed.to.x, directed.from.x);
    rs_num dy = rs_sub(directed.to.y, directed.from.y);
    int64_t steps = rs_ceil(rs_max(rs_abs(dx), rs_abs(dy)));
    return (rs_dda){
        .x = directed.from.x,
        .y = directed.from.y,
        .x_increment = increment(dx, steps, line->decimals),
        .y_increment = increment(dy, steps, line->decimals),
        .steps = steps,
        .rounding = line->rounding,
    };
}

rs_dda rs_dda_start(const rs_line *line) {
    rs_ends ends = rs_line_ends(line);
    return rs_dda_start_between(line, &ends);
}

void rs_dda_step(rs_dda *state) {
    state->x = rs_add(state->x, state->x_increment);
    state->y = rs_add(state->y, state->y_increment);
}

rs_pixel rs_dda_pixel(const rs_dda *state) {
    return (rs_pixel){rs_round(state->x, state->rounding), rs_round(state->y, state->rounding)};
}

static bool trace_start(rs_context *ctx, rs_trace *trace, rs_ends directed, const rs_dda *state) {
    const rs_cell setup[] = {
        {"x_increment", rs_value_num(state->x_increment)},
        {"y_increment", rs_value_num(state->y_increment)},
    };
    return rs_trace_ends(ctx, trace, &directed, state->steps) &&
           rs_trace_setup(ctx, trace, setup, RS_COUNT(setup));
}

static bool trace_step(rs_context *ctx, rs_trace *trace, int64_t k, const rs_dda *state) {
    if (trace->explain && k == 0) {
        rs_trace_say(trace, "Each step will add %s to x and %s to y. ",
                     rs_num_text(state->x_increment).text, rs_num_text(state->y_increment).text);
    } else if (trace->explain) {
        rs_trace_say(trace, "x = ");
        rs_say_sum(trace, rs_sub(state->x, state->x_increment), state->x);
        rs_trace_say(trace, " and y = ");
        rs_say_sum(trace, rs_sub(state->y, state->y_increment), state->y);
        rs_trace_say(trace, ". ");
    }
    return rs_trace_rounding(ctx, trace, k, (rs_point){.x = state->x, .y = state->y},
                             rs_dda_pixel(state));
}

static bool are_whole(const rs_ends *ends) {
    return rs_is_int(ends->from.x) && rs_is_int(ends->from.y) && rs_is_int(ends->to.x) &&
           rs_is_int(ends->to.y);
}

bool rs_line_dda_between(rs_context *ctx, const rs_line *line, const rs_ends *ends,
                         const rs_sink *sink, rs_trace *trace) {
    if (!rs_check_ends(ctx, ends)) {
        return false;
    }
    if ((unsigned)line->decimals > RS_DECIMALS_6) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "decimals", "at most 6 places can be kept");
    }
    rs_dda state = rs_dda_start_between(line, ends);
    int64_t last_step = state.steps - (line->last_pixel == RS_LAST_PIXEL_SKIP);
    if (rs_may_skip_hidden(ctx, sink, trace) && are_whole(ends)) {
        return rs_dda_visible(ctx, &state, last_step, sink);
    }
    if (trace && !trace_start(ctx, trace, rs_ends_directed(ends, line->direction), &state)) {
        return false;
    }
    rs_pixel before = {0};
    for (int64_t k = 0; k <= last_step; k++) {
        rs_pixel at = rs_dda_pixel(&state);
        bool moved = k == 0 || !rs_same_pixel(at, before);
        if ((trace && !trace_step(ctx, trace, k, &state)) ||
            (moved && !rs_emit_pixel(ctx, sink, at.x, at.y)) || !rs_work(ctx, WORK_PER_STEP)) {
            return false;
        }
        before = at;
        rs_dda_step(&state);
    }
    return true;
}

bool rs_line_dda(rs_context *ctx, const rs_line *line, const rs_sink *sink, rs_trace *trace) {
    rs_ends ends = rs_line_ends(line);
    return rs_check_line(ctx, line) && rs_line_dda_between(ctx, line, &ends, sink, trace);
}
