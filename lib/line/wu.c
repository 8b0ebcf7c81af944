/* Wu's antialiased line.
 *
 * At each step along the longer axis the true line passes between two pixels, and they share it:
 *
 *      ○ upper   coverage f
 *      × y       f = y − ⌊y⌋
 *      ○ lower   coverage 1 − f
 *
 * An end at a whole place has all its ink. One between two places shares it in the same way: from
 * x = 1.25, the column x = 1 has 3/4 of the usual ink.
 */
#include "line_private.h"

enum { WORK_PER_STEP = 30 };

/* Of the place nearest to an end, outside the line or at the end itself. */
static rs_num ink_at(int64_t place, rs_num end) {
    return rs_sub(rs_int(1), rs_abs(rs_sub(end, rs_int(place))));
}

rs_wu rs_wu_start(const rs_line *line, const rs_ends *ends) {
    bool steep = rs_ends_are_steep(ends);
    rs_ends directed = rs_ends_directed(ends, line->direction);
    rs_num from = steep ? directed.from.y : directed.from.x;
    rs_num to = steep ? directed.to.y : directed.to.x;
    rs_num across = steep ? directed.from.x : directed.from.y;
    rs_num rise = rs_sub(steep ? directed.to.x : directed.to.y, across);
    rs_num slope = rs_equal(from, to) ? rs_int(0) : rs_div(rise, rs_sub(to, from));
    int64_t way = rs_compare(to, from) < 0 ? -1 : 1;
    int64_t first = way > 0 ? rs_floor(from) : rs_ceil(from);
    int64_t last = way > 0 ? rs_ceil(to) : rs_floor(to);
    return (rs_wu){
        .steep = steep,
        .first = first,
        .way = way,
        .steps = (last - first) * way,
        .across = rs_add(across, rs_mul(slope, rs_sub(rs_int(first), from))),
        .increment = rs_mul(slope, rs_int(way)),
        .first_ink = ink_at(first, from),
        .last_ink = ink_at(last, to),
    };
}

rs_wu_pair rs_wu_step(const rs_wu *wu, int64_t k) {
    rs_num along = rs_int(wu->first + k * wu->way);
    rs_num across = rs_add(wu->across, rs_mul(wu->increment, rs_int(k)));
    rs_num ink = k == 0 ? wu->first_ink : k == wu->steps ? wu->last_ink : rs_int(1);
    rs_wu_pair pair = {.x = wu->steep ? across : along, .y = wu->steep ? along : across};
    pair.lower = (rs_pixel){rs_floor(pair.x), rs_floor(pair.y)};
    pair.upper = (rs_pixel){pair.lower.x + wu->steep, pair.lower.y + !wu->steep};
    pair.upper_coverage = rs_mul(ink, rs_sub(across, rs_int(rs_floor(across))));
    pair.lower_coverage = rs_sub(ink, pair.upper_coverage);
    return pair;
}

rs_wu_pair rs_wu_at(const rs_line *line, int64_t k) {
    rs_ends ends = rs_line_ends(line);
    rs_wu wu = rs_wu_start(line, &ends);
    return rs_wu_step(&wu, k);
}

static rs_pixel lower_at(const void *wu, int64_t k) {
    return rs_wu_step(wu, k).lower;
}

static bool trace_step(rs_context *ctx, rs_trace *trace, int64_t k, const rs_wu_pair *pair) {
    bool shared = rs_sign(pair->upper_coverage) > 0;
    if (trace->explain && shared) {
        rs_trace_say(trace, "The line passes through %s, so %s gets %s of the ink and %s gets %s.",
                     rs_point_say((rs_point){.x = pair->x, .y = pair->y}, false).text,
                     rs_pixel_say(pair->lower).text, rs_num_text(pair->lower_coverage).text,
                     rs_pixel_say(pair->upper).text, rs_num_text(pair->upper_coverage).text);
    } else if (trace->explain) {
        bool all = rs_equal(pair->lower_coverage, rs_int(1));
        rs_trace_say(trace, "The line passes through the centre of %s, which gets %s%s the ink.",
                     rs_pixel_say(pair->lower).text,
                     all ? "all" : rs_num_text(pair->lower_coverage).text, all ? "" : " of");
    }
    const rs_cell row[] = {
        {"k", rs_value_int(k)},
        {"x", rs_value_num(pair->x)},
        {"y", rs_value_num(pair->y)},
        {"px", rs_value_int(pair->lower.x)},
        {"py", rs_value_int(pair->lower.y)},
        {"coverage", rs_value_num(pair->lower_coverage)},
        {"neighbor", shared ? rs_value_pixel(&pair->upper) : rs_value_none()},
        {"neighbor_coverage", rs_value_num(pair->upper_coverage)},
    };
    return rs_trace_row(ctx, trace, row, RS_COUNT(row));
}

static int64_t in_255ths(rs_num coverage) {
    return rs_round(rs_mul(coverage, rs_int(RS_FULL_COVERAGE)), RS_ROUND_HALF_UP);
}

static bool emit_pair(rs_context *ctx, const rs_sink *sink, const rs_wu_pair *pair) {
    int64_t ink = in_255ths(rs_add(pair->lower_coverage, pair->upper_coverage));
    int64_t upper_ink = in_255ths(pair->upper_coverage);
    rs_span lower = {pair->lower.y, pair->lower.x, pair->lower.x};
    rs_span upper = {pair->upper.y, pair->upper.x, pair->upper.x};
    return rs_emit_covered(ctx, sink, lower, (uint8_t)(ink - upper_ink)) &&
           (rs_sign(pair->upper_coverage) == 0 ||
            rs_emit_covered(ctx, sink, upper, (uint8_t)upper_ink));
}

bool rs_line_wu_between(rs_context *ctx, const rs_line *line, const rs_ends *ends,
                        const rs_sink *sink, rs_trace *trace) {
    if (!rs_check_ends(ctx, ends)) {
        return false;
    }
    rs_wu wu = rs_wu_start(line, ends);
    rs_ends directed = rs_ends_directed(ends, line->direction);
    if (trace && !rs_trace_ends(ctx, trace, &directed, wu.steps)) {
        return false;
    }
    rs_step_range steps = {0, wu.steps};
    if (rs_may_skip_hidden(ctx, sink, trace)) {
        rs_box box = *sink->bounds;
        box.xmin--; /* the upper pixel may be inside when the lower is not */
        box.ymin--;
        steps = rs_monotone_within(&(rs_monotone){lower_at, &wu, steps.last}, &box);
    }
    for (int64_t k = steps.first; k <= steps.last; k++) {
        rs_wu_pair pair = rs_wu_step(&wu, k);
        if ((trace && !trace_step(ctx, trace, k, &pair)) || !emit_pair(ctx, sink, &pair) ||
            !rs_work(ctx, WORK_PER_STEP)) {
            return false;
        }
    }
    return rs_work(ctx, RS_WORK_PER_SEARCH);
}

bool rs_line_wu(rs_context *ctx, const rs_line *line, const rs_sink *sink, rs_trace *trace) {
    rs_ends ends = rs_line_ends(line);
    return rs_check_line(ctx, line) && rs_line_wu_between(ctx, line, &ends, sink, trace);
}
