/* The edges of a window, their orders, and where points lie against them. */
#include "clip_private.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

bool rs_check_clip(rs_context *ctx, const rs_window *window, const rs_clip_rules *rules) {
    if (rules->edge_order < 0 || rules->edge_order >= RS_EDGE_ORDERS) {
        return rs_fail(ctx, RS_BAD_ARGUMENT, "edge_order", "found %d; expected 0 to %d",
                       rules->edge_order, RS_EDGE_ORDERS - 1);
    }
    return window->corners.count >= 3 ||
           rs_fail(ctx, RS_BAD_ARGUMENT, "window", "it has no corners; use rs_window_make");
}

bool rs_check_upright(rs_context *ctx, const rs_line_clip *line, const char *algorithm) {
    return rs_check_clip(ctx, &line->window, &line->rules) &&
           (line->window.upright ||
            rs_fail(ctx, RS_BAD_ARGUMENT, "window",
                    "%s needs a rectangle with its sides along the axes; cyrus-beck takes any "
                    "convex window",
                    algorithm));
}

/* The order's digits in the factorial base each pick one of the sides that remain. */
rs_side rs_side_in_order(int edge_order, size_t k) {
    static const unsigned WAYS[] = {6, 2, 1, 1};
    unsigned taken = 0;
    unsigned side = 0;
    for (unsigned place = 0; place <= k % 4; place++) {
        unsigned skip = (unsigned)edge_order / WAYS[place] % (4 - place);
        for (side = 0; taken >> side & 1 || skip-- > 0;) {
            side++;
        }
        taken |= 1U << side;
    }
    return (rs_side)side;
}

const char *rs_side_name(rs_side side) {
    static const char *const NAMES[] = {"left", "right", "bottom", "top"};
    return NAMES[side & 3];
}

rs_num rs_side_level(const rs_window *window, rs_side side) {
    const rs_num levels[] = {window->min.x, window->max.x, window->min.y, window->max.y};
    return levels[side & 3];
}

rs_border_line rs_side_border(const rs_window *window, rs_side side) {
    static const struct {
        size_t corner;
        int x, y;
    } SIDES[] = {{3, -1, 0}, {1, 1, 0}, {0, 0, -1}, {2, 0, 1}};
    const rs_point *corners = window->corners.items;
    size_t first = SIDES[side].corner;
    return (rs_border_line){corners[first], corners[(first + 1) % 4],
                            rs_point_at(SIDES[side].x, SIDES[side].y), true, side};
}

rs_border_line rs_window_border(const rs_window *window, int edge_order, size_t k) {
    if (window->upright) {
        return rs_side_border(window, rs_side_in_order(edge_order, k));
    }
    rs_point from = window->corners.items[k % window->corners.count];
    rs_point to = window->corners.items[(k + 1) % window->corners.count];
    return (rs_border_line){from, to, .normal = {rs_sub(to.y, from.y), rs_sub(from.x, to.x)}};
}

rs_border_text rs_border_name(const rs_border_line *border) {
    rs_border_text out;
    if (border->upright) {
        const char *name = rs_side_name(border->side);
        memcpy(out.text, name, strlen(name) + 1);
    } else {
        snprintf(out.text, sizeof out.text, "%s to %s", rs_point_say(border->from, false).text,
                 rs_point_say(border->to, false).text);
    }
    return out;
}

void rs_say_border(rs_trace *trace, const rs_border_line *border) {
    rs_trace_say(trace, border->upright ? "the %s edge" : "the edge %s",
                 rs_border_name(border).text);
}

rs_num rs_border_excess(const rs_border_line *border, rs_point point) {
    return rs_add(rs_mul(border->normal.x, rs_sub(point.x, border->from.x)),
                  rs_mul(border->normal.y, rs_sub(point.y, border->from.y)));
}

/* Doubles settle it, unless the point is so near that their rounding could matter. */
int rs_border_sign(const rs_border_line *border, rs_point point) {
    double nx = rs_double(border->normal.x);
    double ny = rs_double(border->normal.y);
    const double terms[] = {nx * rs_double(point.x), ny * rs_double(point.y),
                            nx * rs_double(border->from.x), ny * rs_double(border->from.y)};
    double excess = terms[0] + terms[1] - terms[2] - terms[3];
    double size = fabs(terms[0]) + fabs(terms[1]) + fabs(terms[2]) + fabs(terms[3]);
    if (fabs(excess) > size * 0x1p-40) {
        return excess > 0 ? 1 : -1;
    }
    return rs_sign(rs_border_excess(border, point));
}

rs_num rs_border_parameter(const rs_border_line *border, rs_point a, rs_point b) {
    rs_num before = rs_border_excess(border, a);
    return rs_div(before, rs_sub(before, rs_border_excess(border, b)));
}

rs_point rs_border_crossing(const rs_border_line *border, rs_point a, rs_point b) {
    if (rs_border_sign(border, a) == 0 || rs_border_sign(border, b) == 0) {
        return rs_border_sign(border, a) == 0 ? a : b;
    }
    rs_point at = rs_point_lerp(a, b, rs_border_parameter(border, a, b));
    /* On a level or upright edge, one coordinate is known exactly. */
    at.x = rs_sign(border->normal.y) == 0 ? border->from.x : at.x;
    at.y = rs_sign(border->normal.x) == 0 ? border->from.y : at.y;
    return at;
}

rs_point rs_window_clamp(const rs_window *window, rs_point point) {
    return (rs_point){.x = rs_max(window->min.x, rs_min(window->max.x, point.x)),
                      .y = rs_max(window->min.y, rs_min(window->max.y, point.y))};
}
