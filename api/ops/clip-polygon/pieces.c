/* The result of polygon clipping: its pieces, its rounded crossings, and sides left unclipped. */
#include "api/marking/marker.h"
#include "api/marking/families.h"
#include "api/ops/clip-polygon/marking.h"
#include "raster/inside.h"

enum { LONGEST_BY_HAND = 40 };
/* In the order of GRADE_KEPT_CROSSINGS. */
enum { SLOPE_FROM_START, SLOPE_FROM_END, INVERSE_SLOPE, PARAMETER };

void grade_kept_crossing(const grade_keeping *keeping, const rs_line_clip *edge, rs_side side,
                         rs_point *crossing) {
    rs_cohen_sutherland line = rs_cohen_sutherland_start(edge);
    bool inverse = keeping->way == INVERSE_SLOPE;
    if (keeping->way == PARAMETER) {
        grade_cross_by_parameter(keeping, edge, side, crossing);
    } else if (rs_is_finite(line.slope) && rs_sign(line.slope)) {
        rs_num kept = inverse ? rs_div(rs_int(1), line.slope) : line.slope;
        grade_keep(keeping, &kept);
        line.slope = inverse ? rs_div(rs_int(1), kept) : kept;
        line.anchor = keeping->way == SLOPE_FROM_END ? edge->to : edge->from;
        rs_cohen_sutherland_step(&line, (rs_cut){0, side});
        *crossing = line.ends[0];
    }
}

bool grade_clip_to_side(rs_context *ctx, const rs_polygon_clip *clip, rs_side side,
                        rs_points *polygon) {
    rs_polygon_clip one = {*polygon, clip->window, {.first_edge = clip->rules.first_edge}};
    rs_sutherland_hodgman state = {&one, .input = *polygon};
    state.border = rs_window_border(&clip->window, 0, side);
    while (state.visited < state.input.count) {
        rs_edge_visit visit = rs_sutherland_hodgman_look(&state);
        if (!rs_sutherland_hodgman_step(ctx, &state, &visit)) {
            return false;
        }
    }
    rs_sutherland_hodgman_next_stage(&state);
    *polygon = state.input;
    return true;
}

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
static unsigned unclipped_sides(const grade_case *facts) {
    const rs_polygon_clip *clip = facts->truth->call.args;
    const grade_part *given = &facts->answer->parts[GRADE_RESULTS];
    if (given->count != 1 || facts->answer->parts[GRADE_ROWS].count || !clip->window.upright ||
        clip->points.count > LONGEST_BY_HAND || given->items->width > 2 * LONGEST_BY_HAND) {
        return 0;
    }
    grade_cell own = grade_list(given->items->cells, given->items->width);
    unsigned sides = sides_passed(&clip->window, given->items);
    rs_points polygon = clip->points;
    for (rs_side side = RS_SIDE_LEFT; side <= RS_SIDE_TOP; side++) {
        if (!(sides >> side & 1)) {
            grade_clip_to_side(facts->ctx, clip, side, &polygon);
        }
    }
    rs_value value = rs_value_points(polygon.items, polygon.count, false);
    grade_cell partial = grade_cell_of(facts->ctx, &value);
    return grade_find_polygon(facts->ctx, &own, &partial, 1, &(grade_leeway){-1, given->places}) ==
                   0
               ? sides
               : 0;
}

size_t grade_spot_unclipped_sides(const grade_case *facts) {
    return unclipped_sides(facts) ? facts->wrong_count + !facts->wrong_count : 0;
}

const char *grade_explain_unclipped_sides(const grade_case *facts) {
    unsigned sides = unclipped_sides(facts);
    rs_side side = RS_SIDE_LEFT;
    while (side < RS_SIDE_TOP && !(sides >> side & 1)) {
        side++;
    }
    return rs_format(facts->ctx,
                     "Your polygon still reaches past the window's %s side. Each of the four sides "
                     "clips what the one before it left.",
                     rs_side_name(side));
}

bool grade_add_separate_pieces(rs_context *ctx, grade_solution *solution) {
    const rs_polygon_clip *clip = solution->call.args;
    grade_part *joined = &solution->parts[GRADE_RESULTS];
    grade_part apart = grade_part_like(joined);
    rs_polygon_class kind = RS_POLYGON_CONVEX;
    rs_pieces pieces = {0};
    /* Two pieces and their bridge take six vertices. */
    if (joined->count != 1 || joined->items->width < 6 || clip->points.count > LONGEST_BY_HAND ||
        !rs_polygon_classify(ctx, &clip->points, &kind) || kind != RS_POLYGON_CONCAVE ||
        !rs_clip_weiler_atherton(ctx, clip, &pieces, NULL) || pieces.count < 2) {
        return rs_ok(ctx);
    }
    for (size_t i = 0; i < pieces.count; i++) {
        rs_value value = rs_value_points(pieces.items[i].items, pieces.items[i].count, false);
        grade_cell piece = grade_cell_of(ctx, &value);
        grade_part_add_row(ctx, &apart, piece.items, piece.count);
    }
    return grade_part_add_other(ctx, joined, &apart);
}

/* Works a vertex again, if it is where an edge of the polygon crosses a side. */
static void keep_vertex(rs_context *ctx, const grade_solution *solution, grade_cell *vertex) {
    const rs_polygon_clip *clip = solution->call.args;
    const rs_points *points = &clip->points;
    rs_point at;
    for (size_t i = 0; i < 4 * points->count && grade_cell_point(vertex, &at); i++) {
        rs_border_line border = rs_window_border(&clip->window, 0, i % 4);
        rs_line_clip edge = {points->items[i / 4], points->items[(i / 4 + 1) % points->count],
                             clip->window};
        rs_edge_visit visit = rs_border_visit(&border, edge.from, edge.to);
        if (visit.from_inside != visit.to_inside && rs_point_equal(visit.output[0], at)) {
            grade_kept_crossing(&solution->keeping, &edge, border.side, &at);
            *vertex = grade_point_cell(ctx, at, false);
            return;
        }
    }
}

static bool solve_pieces(rs_context *ctx, grade_solution *solution) {
    const rs_polygon_clip *clip = solution->call.args;
    if (solution->keeping.places &&
        (!clip->window.upright || clip->points.count > LONGEST_BY_HAND)) {
        return true;
    }
    if (!grade_solve_plainly(ctx, solution)) {
        return false;
    }
    const grade_part *pieces = &solution->parts[GRADE_RESULTS];
    for (size_t i = 0; solution->keeping.places && i < pieces->count; i++) {
        for (size_t j = 0; j < pieces->items[i].width && rs_work(ctx, 100 * clip->points.count);
             j++) {
            keep_vertex(ctx, solution, &pieces->items[i].cells[j]);
        }
    }
    return rs_ok(ctx);
}

const grade_rules grade_piece_rules[] = {
    {"clip-polygon", "weiler-atherton", .one_result = true, .kept = GRADE_KEPT_CROSSINGS,
     .solve = solve_pieces},
    {0},
};
