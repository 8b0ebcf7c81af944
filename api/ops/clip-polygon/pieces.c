/* The result of polygon clipping: its pieces and its rounded crossings. */
#include "api/ops/clip-polygon/marking.h"
#include "raster/inside.h"

/* In the order of GRADE_ROUNDED_CROSSINGS. */
enum { SLOPE_FROM_START, SLOPE_FROM_END, INVERSE_SLOPE, PARAMETER };

void grade_round_crossing(const grade_rounding *rounding, const rs_line_clip *edge, rs_side side,
                          rs_point *crossing) {
    rs_cohen_sutherland line = rs_cohen_sutherland_start(edge);
    if (rounding->way == PARAMETER) {
        grade_cross_by_parameter(rounding, edge, side, crossing);
    } else if (rs_is_finite(line.slope) && rs_sign(line.slope)) {
        grade_round_slope(rounding, rounding->way == INVERSE_SLOPE, &line.slope);
        line.anchor = rounding->way == SLOPE_FROM_END ? edge->to : edge->from;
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
        grade_cell piece =
            grade_points_cell(ctx, pieces.items[i].items, pieces.items[i].count, false);
        grade_part_add_row(ctx, &apart, piece.items, piece.count);
    }
    return grade_part_add_other(ctx, joined, &apart);
}

/* Works a vertex again, if it is where an edge of the polygon crosses a side. */
static void round_vertex(rs_context *ctx, const grade_solution *solution, grade_cell *vertex) {
    const rs_polygon_clip *clip = solution->call.args;
    const rs_points *points = &clip->points;
    rs_point at;
    for (size_t i = 0; i < 4 * points->count && grade_cell_point(vertex, &at); i++) {
        rs_border_line border = rs_window_border(&clip->window, 0, i % 4);
        rs_line_clip edge = {points->items[i / 4], points->items[(i / 4 + 1) % points->count],
                             clip->window};
        rs_edge_visit visit = rs_border_visit(&border, edge.from, edge.to);
        if (visit.from_inside != visit.to_inside && rs_point_equal(visit.output[0], at)) {
            grade_round_crossing(&solution->rounding, &edge, border.side, &at);
            *vertex = grade_point_cell(ctx, at, false);
            return;
        }
    }
}

static bool start(grade_run *run) {
    const rs_polygon_clip *clip = run->args;
    run->solution->bounds = &clip->window;
    return !run->rounding->places ||
           (clip->window.upright && clip->points.count <= LONGEST_BY_HAND);
}

static bool round_vertices(rs_context *ctx, grade_solution *solution) {
    const rs_polygon_clip *clip = solution->call.args;
    const grade_part *pieces = &solution->parts[GRADE_RESULTS];
    for (size_t i = 0; solution->rounding.places && i < pieces->count; i++) {
        for (size_t j = 0; j < pieces->items[i].width && rs_work(ctx, 100 * clip->points.count);
             j++) {
            round_vertex(ctx, solution, &pieces->items[i].cells[j]);
        }
    }
    return rs_ok(ctx);
}

const grade_rules api_weiler_atherton_marking = {
    .stepper = &(const grade_stepper){.start = start},
    .early_roundings = GRADE_ROUNDED_CROSSINGS,
    .one_result = true,
    .amend = round_vertices,
};
