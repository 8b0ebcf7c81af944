/* Circles and ellipses. */
#include "api/ops/round/marking.h"
#include "api/marking/families.h"

#include <string.h>

static const rs_circle *circle_of(const api_call *call) {
    return &((const api_circle_args *)call->args)->circle;
}

bool grade_circle_goes_on(const grade_walker *walker) {
    return rs_circle_goes_on(&walker->state.walk);
}

static bool ellipse_goes_on(const grade_walker *walker) {
    rs_pixel at = walker->state.walk.at;
    return walker->switches == GRADE_SWITCH_NEVER
               ? at.y > 0 && at.x < walker->state.rx
               : rs_ellipse_region_due(&walker->state) != RS_ELLIPSE_DONE;
}

static bool leaves_region_1(grade_walker *walker) {
    rs_ellipse_walk state = walker->state;
    rs_pixel at = state.walk.at;
    switch (walker->switches) {
    case GRADE_SWITCH_AT_MIDPOINT:
        state.walk.at = (rs_pixel){2 * at.x + 2, 2 * at.y - 1};
        break;
    case GRADE_SWITCH_EARLY:
        rs_walk_step(&state.walk);
        break;
    case GRADE_SWITCH_LATE:
        walker->switches =
            rs_ellipse_region_due(&state) == RS_ELLIPSE_FLAT ? GRADE_SWITCH_LATE : GRADE_SWITCH_DUE;
        return false;
    case GRADE_SWITCH_AT_DIAGONAL:
        return at.x >= at.y;
    case GRADE_SWITCH_NEVER:
        return false;
    default:
        break;
    }
    return rs_ellipse_region_due(&state) != RS_ELLIPSE_FLAT;
}

/* At the end it stays in its region, for the row that may stand past the last. */
static void turn_ellipse(grade_walker *walker) {
    rs_ellipse_walk *state = &walker->state;
    rs_wide quarters = state->walk.quarters;
    rs_ellipse_region due = state->region;
    if (state->walk.at.y <= 0) {
        due = rs_ellipse_region_due(state);
    } else if (state->region == RS_ELLIPSE_FLAT && leaves_region_1(walker)) {
        due = RS_ELLIPSE_STEEP;
    }
    if (due == state->region || due == RS_ELLIPSE_DONE) {
        return;
    }
    rs_ellipse_enter(state, due);
    if (walker->bend_gains) {
        walker->bend_gains(&state->walk);
    }
    if (walker->switches == GRADE_SWITCH_KEEPING_P && due == RS_ELLIPSE_STEEP) {
        state->walk.quarters = quarters;
    }
}

grade_walker grade_round_walker(const api_call *call) {
    if (call->op == &api_op_circle) {
        const rs_circle *circle = circle_of(call);
        return (grade_walker){.state.walk = rs_circle_start(circle),
                              .goes_on = grade_circle_goes_on,
                              .center = circle->center,
                              .mirrors = 8};
    }
    const rs_ellipse *ellipse = &((const api_ellipse_args *)call->args)->ellipse;
    return (grade_walker){rs_ellipse_start(ellipse), ellipse_goes_on, turn_ellipse,
                          .center = ellipse->center, .mirrors = 4};
}

/* The pieces of a shape that will do for the whole. */
typedef enum piece { OCTANT, OCTANT_AND_ONE_PAST, QUADRANT } piece;

static bool cut_piece(const grade_walker *shape, const grade_area *whole, piece which,
                      rs_pixel_list *pixels) {
    bool from_top = shape->state.walk.straight.x != 0;
    rs_pixel last = {-1, -1}; /* as if from the top */
    for (size_t i = 0; i < whole->count; i++) {
        rs_span span = whole->spans[i];
        rs_pixel at = {rs_most(span.first - shape->center.x, 0), span.y - shape->center.y};
        for (; at.y >= 0 && at.x <= span.last - shape->center.x; at.x++) {
            rs_pixel upright = grade_mirror(at, from_top ? 0 : 4);
            last = upright.x < upright.y && upright.x > last.x ? upright : last;
            if ((which == QUADRANT || upright.x <= upright.y) &&
                !RS_PUSH(pixels->ctx, pixels, at)) {
                return false;
            }
        }
    }
    return which != OCTANT_AND_ONE_PAST || last.x < 0 ||
           RS_PUSH(pixels->ctx, pixels, grade_mirror(last, from_top ? 4 : 0));
}

/* Sets a result's forms: each piece from the centre and in place, after the whole if it is that. */
static bool set_forms(rs_context *ctx, const grade_walker *shape, grade_area whole, bool is_whole,
                      grade_part *part) {
    grade_part forms = grade_part_like(part);
    forms.area = whole;
    piece last = is_whole || shape->mirrors == 4 ? QUADRANT : OCTANT_AND_ONE_PAST;
    for (piece which = shape->mirrors == 4 ? QUADRANT : OCTANT; which <= last; which++) {
        rs_pixel_list pixels = {.ctx = ctx};
        grade_part form = grade_part_like(part);
        if (!cut_piece(shape, &whole, which, &pixels)) {
            return false;
        }
        form.area = grade_area_of_pixels(ctx, pixels.items, pixels.count);
        if (!grade_part_add_other(ctx, &forms, &form)) {
            return false;
        }
        if (shape->center.x || shape->center.y) {
            for (size_t i = 0; i < pixels.count; i++) {
                pixels.items[i] = grade_walker_place(shape, GRADE_IN_PLACE, pixels.items[i]);
            }
            form.area = grade_area_of_pixels(ctx, pixels.items, pixels.count);
            grade_part_add_other(ctx, &forms, &form);
        }
    }
    if (rs_ok(ctx)) {
        *part = is_whole ? forms : *forms.other;
    }
    return rs_ok(ctx);
}

static grade_area mirrored(rs_context *ctx, const grade_walker *shape, const rs_pixel_list *path) {
    rs_pixel_list all = {.ctx = ctx};
    for (size_t i = 0; i < path->count && rs_ok(ctx); i++) {
        for (int which = 0; which < shape->mirrors; which++) {
            rs_pixel at = grade_mirror(path->items[i], which);
            (void)RS_PUSH(ctx, &all, grade_walker_place(shape, GRADE_IN_PLACE, at));
        }
    }
    return grade_area_of_pixels(ctx, all.items, all.count);
}

bool grade_round_set_results(rs_context *ctx, grade_solution *solution, grade_area whole) {
    return set_forms(ctx, solution->own, whole, true, &solution->parts[GRADE_RESULTS]) &&
           set_forms(ctx, solution->own, whole, false, &solution->parts[GRADE_RESULTS + 1]);
}

/* Whether testing the slope at the next midpoint gives another table for the same pixels. */
static bool has_other_switch(rs_context *ctx, const grade_solution *solution) {
    grade_walker usual = grade_walker_of(solution, 0);
    grade_walker other = grade_walker_of(solution, GRADE_MIDPOINT_SWITCH);
    bool differs = false;
    while (usual.goes_on(&usual) && rs_work(ctx, 4)) {
        grade_walker_step(&usual);
        grade_walker_step(&other);
        differs |= usual.state.region != other.state.region;
        if (memcmp(&usual.state.walk.at, &other.state.walk.at, sizeof(rs_pixel)) != 0) {
            return false;
        }
    }
    return differs;
}

static bool solve_walk(rs_context *ctx, grade_solution *solution) {
    grade_walker walker = grade_round_walker(&solution->call);
    rs_pixel_list path = {.ctx = ctx};
    if (!grade_walk_solve(ctx, solution, walker, &path) || !solution->parts) {
        return rs_ok(ctx);
    }
    if (walker.turn && solution->traced && !solution->mistake && has_other_switch(ctx, solution) &&
        !grade_walk_add_tables(ctx, solution, GRADE_MIDPOINT_SWITCH)) {
        return false;
    }
    return grade_round_set_results(ctx, solution,
                                   path.count ? mirrored(ctx, &walker, &path)
                                              : solution->parts[GRADE_RESULTS].area);
}

static bool derive(const grade_trail *trail, grade_part *result) {
    const grade_walker *shape = trail->solution->own;
    rs_pixel_list path = {.ctx = trail->ctx};
    return grade_walk_path(trail, &path) &&
           set_forms(trail->ctx, shape, mirrored(trail->ctx, shape, &path),
                     trail->part == GRADE_RESULTS, result);
}

static int required(const grade_trail *trail) {
    const grade_answer *answer = trail->answer;
    bool implied = (grade_uses(answer, "px") || grade_uses(answer, "x")) &&
                   (grade_uses(answer, "py") ||
                    (grade_uses(answer, "y") &&
                     (grade_column_index(trail->table, "py") < 0 || trail->table->shuns)));
    if (implied || grade_uses(answer, "mirrors")) {
        return GRADE_NO_PART;
    }
    return answer->parts[GRADE_RESULTS].present || answer->picture.present ? GRADE_RESULTS
                                                                           : GRADE_RESULTS + 1;
}

const grade_rules grade_round_rules[] = {
    {"circle ellipse", "polar", grade_mirror_mistakes, .marks_rows = true,
     .kept = API_CHOICES("the sine and cosine"), .solve = grade_round_solve_points,
     .tidy = grade_round_tidy, .required = required, .follow = grade_round_follow_points,
     .also_right = grade_walk_also_right},
    {"circle ellipse", "direct", grade_mirror_mistakes, .marks_rows = true,
     .solve = grade_round_solve_points, .tidy = grade_round_tidy, .required = required,
     .follow = grade_round_follow_points, .also_right = grade_walk_also_right},
    {"circle", NULL, grade_circle_mistakes, .marks_rows = true, .solve = solve_walk,
     .tidy = grade_round_tidy, .shows_working = grade_walk_shows_working, .required = required,
     .follow = grade_walk_follow, .due = grade_walk_due, .derive = derive,
     .also_right = grade_walk_also_right},
    {"ellipse", NULL, grade_ellipse_mistakes, .marks_rows = true, .solve = solve_walk,
     .tidy = grade_round_tidy, .shows_working = grade_walk_shows_working, .required = required,
     .follow = grade_walk_follow, .due = grade_walk_due, .derive = derive,
     .also_right = grade_walk_also_right},
    {0},
};
