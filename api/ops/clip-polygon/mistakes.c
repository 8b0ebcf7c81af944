/* The known mistakes in clipping polygons. */
#include "api/ops/clip-polygon/marking.h"

const api_mistake_kind api_clip_polygon_mistake_kinds[] = {
    {"closing-edge-skipped", API_MISUNDERSTANDING,
     "The edge from the last vertex to the first is left out."},
    {0},
};

/* The sides that the polygon reaches past. */
static unsigned sides_passed(const rs_window *window, const grade_row *polygon) {
    unsigned sides = 0;
    for (size_t i = 0; i < polygon->width; i++) {
        rs_point at;
        sides |= grade_cell_point(&polygon->cells[i], &at) ? rs_outcode(window, at) : 0;
    }
    return sides;
}

/* Those sides, if the answer is right for the others; else 0. */
static unsigned unclipped_sides(const grade_findings *findings) {
    const rs_polygon_clip *clip = findings->truth->call.args;
    const grade_part *given = &findings->answer->parts[GRADE_RESULTS];
    if (given->count != 1 || findings->answer->parts[GRADE_ROWS].count || !clip->window.upright ||
        clip->points.count > LONGEST_BY_HAND || given->items->width > 2 * LONGEST_BY_HAND) {
        return 0;
    }
    grade_cell own = grade_list(given->items->cells, given->items->width);
    unsigned sides = sides_passed(&clip->window, given->items);
    rs_points polygon = clip->points;
    for (rs_side side = RS_SIDE_LEFT; side <= RS_SIDE_TOP; side++) {
        if (!(sides >> side & 1)) {
            grade_clip_to_side(findings->ctx, clip, side, &polygon);
        }
    }
    grade_cell partial = grade_points_cell(findings->ctx, polygon.items, polygon.count, false);
    return grade_find_polygon(findings->ctx, &own, &partial, 1,
                              &(grade_tolerance){-1, given->places}) == 0
               ? sides
               : 0;
}

static size_t detect_unclipped_sides(const grade_findings *findings) {
    return unclipped_sides(findings) ? findings->wrong_count + !findings->wrong_count : 0;
}

static const char *explain_unclipped_sides(const grade_findings *findings) {
    unsigned sides = unclipped_sides(findings);
    rs_side side = RS_SIDE_LEFT;
    while (side < RS_SIDE_TOP && !(sides >> side & 1)) {
        side++;
    }
    return rs_format(findings->ctx,
                     "Your polygon still reaches past the window's %s side. Each of the four sides "
                     "clips what the one before it left.",
                     rs_side_name(side));
}

static const char *explain_closing(const grade_findings *findings) {
    const rs_points *points = &((const rs_polygon_clip *)findings->truth->call.args)->points;
    return rs_format(findings->ctx,
                     "You left out the edge that closes the polygon, at first from %s back to %s. "
                     "A stage has as many edges as vertices, and each may give output.",
                     rs_point_say(points->items[points->count - 1], false).text,
                     rs_point_say(points->items[0], false).text);
}

const grade_mistake grade_stage_mistakes[] = {
    {"closing-edge-skipped", .variant = SKIPS_CLOSING, .explain = explain_closing},
    {"closing-edge-skipped", .variant = SKIPS_FIRST_CLOSING, .explain = explain_closing},
    {"closing-edge-skipped", .variant = SKIPS_CLOSING_CROSSING, .explain = explain_closing},
    {"stopped-early", .detect = detect_unclipped_sides, .explain = explain_unclipped_sides},
    {0},
};
