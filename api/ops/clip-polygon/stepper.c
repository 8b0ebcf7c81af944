/* The steps of Sutherland-Hodgman: one for each edge in each stage. */
#include "api/ops/clip-polygon/marking.h"

#include <string.h>

/* The bits of a layout. */
enum {
    KEEPS_FIRST_VERTEX = 1, /* what the closing edge gives is put first */
    SKIPS_IDLE_STAGES = 2,  /* a side that cuts nothing has no rows */
    BACKWARDS = 4,
};

typedef struct stage_state {
    rs_sutherland_hodgman clip;
    grade_cell *stages; /* the polygon after each, if the run finishes */
    bool met_idle_stage;
    rs_mark loads; /* the scratch before them */
} stage_state;

/* Each layout is another run, so the rarer roundings have only the first. */
static bool suits_layout(const grade_run *run) {
    const rs_polygon_clip *polygon = run->args;
    const stage_state *first = run->first;
    bool replay = grade_is_replay(run);
    return grade_first_table(run->solution)->count <= MOST_FOLLOWED_ROWS &&
           run->rounding->places <= 2 && run->rounding->rule != RS_ROUND_TRUNCATE &&
           (!(run->layout & KEEPS_FIRST_VERTEX) ||
            polygon->rules.first_edge == RS_EDGE_FIRST_SECOND) &&
           (!(run->layout & SKIPS_IDLE_STAGES) || (first->met_idle_stage && !replay)) &&
           (run->layout != BACKWARDS || (!replay && !run->rounding->places));
}

static bool start(grade_run *run) {
    const rs_polygon_clip *polygon = run->args;
    rs_sutherland_hodgman *clip = run->state;
    rs_points *input = &clip->input;
    run->rows_only = !run->mistake && !run->rounding->places;
    run->solution->bounds = &polygon->window;
    /* Only a rectangle's crossings are worked with rounded values. */
    if (run->layout ? !suits_layout(run)
                    : (run->rounding->places && !polygon->window.upright) ||
                          !rs_sutherland_hodgman_start(run->ctx, polygon, clip)) {
        return false;
    }
    /* Every run shares the first stage's input. With no capacity, no later stage writes over it. */
    input->capacity = 0;
    if (run->layout == BACKWARDS) {
        run->table->needed_columns = 1U << GRADE_FROM;
        return grade_reverse_polygon(run->ctx, input);
    }
    return true;
}

static bool is_done(const rs_sutherland_hodgman *clip) {
    return clip->stage >= clip->polygon->window.corners.count;
}

static void put_last_first(rs_points *points, size_t count) {
    for (size_t i = 0; i < count && points->count; i++) {
        rs_point last = points->items[points->count - 1];
        memmove(points->items + 1, points->items, (points->count - 1) * sizeof last);
        points->items[0] = last;
    }
}

static bool make_visit(const grade_run *run, const rs_edge_visit *visit) {
    rs_sutherland_hodgman *clip = run->state;
    size_t before = clip->output.count;
    bool made = rs_sutherland_hodgman_step(run->ctx, clip, visit);
    if (made && run->layout & KEEPS_FIRST_VERTEX && clip->visited == clip->input.count) {
        put_last_first(&clip->output, clip->output.count - before);
    }
    return made;
}

/* Passes on a vertex, if it is inside, and no crossing. */
static void pass_on(rs_context *ctx, rs_sutherland_hodgman *clip, size_t vertex, bool inside) {
    rs_edge_visit visit = {.output = {clip->input.items[vertex]}, .count = inside};
    rs_sutherland_hodgman_step(ctx, clip, &visit);
}

static bool starts_idle_stage(const grade_run *run, stage_state *state) {
    const rs_sutherland_hodgman *clip = &state->clip;
    bool idle = !clip->visited && run->solution->traced && clip->input.count <= MOST_FOLLOWED_ROWS;
    for (size_t i = 0; idle && i < clip->input.count; i++) {
        idle = rs_sign(rs_border_excess(&clip->border, clip->input.items[i])) <= 0;
    }
    state->met_idle_stage |= idle;
    return idle;
}

/* Moves past skipped edges and ended stages. False unless it comes to a visit that has a row. */
static bool find_visit(const grade_run *run) {
    stage_state *state = run->state;
    rs_sutherland_hodgman *clip = &state->clip;
    if (run->finishes && !state->stages) {
        state->stages =
            rs_alloc(run->ctx, clip->polygon->window.corners.count, sizeof *state->stages);
    }
    while (!is_done(clip) && rs_ok(run->ctx)) {
        rs_edge_visit visit = run->mistake ? rs_sutherland_hodgman_look(clip) : (rs_edge_visit){0};
        if (clip->visited >= clip->input.count) {
            rs_sutherland_hodgman_next_stage(clip);
            if (state->stages) {
                state->stages[clip->stage - 1] =
                    grade_points_cell(run->ctx, clip->input.items, clip->input.count, false);
            }
        } else if (visit.closing && (run->mistake != SKIPS_FIRST_CLOSING || !clip->stage)) {
            pass_on(run->ctx, clip, 0, run->mistake == SKIPS_CLOSING_CROSSING && visit.to_inside);
        } else if (starts_idle_stage(run, state) && run->layout & SKIPS_IDLE_STAGES) {
            while (clip->visited < clip->input.count && rs_ok(run->ctx)) {
                pass_on(run->ctx, clip, clip->visited, true);
            }
        } else {
            return true;
        }
    }
    return false;
}

/* What the student's own case would give. */
static void visit_as_said(const grade_cell *said, rs_edge_visit *visit) {
    rs_edge_visit own = *visit;
    for (int i = 0; said->kind == GRADE_WORD && i < 4; i++) {
        own.from_inside = i & 1;
        own.to_inside = i & 2;
        if (grade_words_agree(said->word, rs_edge_visit_case(&own)) &&
            own.from_inside == own.to_inside) {
            visit->count = own.to_inside;
            visit->output[0] = own.to;
            return;
        }
    }
}

/* `joined`: its edge starts where the one above ended. */
static void show_visit(grade_run *run, const rs_border_line *border, bool joined,
                       rs_edge_visit visit) {
    rs_context *ctx = run->ctx;
    grade_show(run, GRADE_EDGE,
               grade_flagged(grade_text_cell(ctx, rs_border_name(border).text), GRADE_OPTIONAL));
    grade_show(run, GRADE_FROM,
               grade_flagged(grade_point_cell(ctx, visit.from, false), GRADE_TO_PIXEL));
    grade_show(run, GRADE_TO,
               grade_flagged(grade_point_cell(ctx, visit.to, false), GRADE_TO_PIXEL));
    if (run->column == GRADE_FROM && joined) {
        grade_show(run, GRADE_FROM, grade_row_so_far(run->trail, run->k - 1)->cells[GRADE_TO]);
    } else if (run->column > GRADE_TO) {
        grade_cell_point(grade_own(run, GRADE_FROM), &visit.from);
        grade_cell_point(grade_own(run, GRADE_TO), &visit.to);
        visit = rs_border_visit(border, visit.from, visit.to);
        visit_as_said(grade_own(run, GRADE_CASE), &visit);
    }
    grade_show(run, GRADE_CASE, grade_word(rs_edge_visit_case(&visit)));
    grade_show(run, GRADE_OUTPUT,
               grade_flagged(grade_points_cell(ctx, visit.output, visit.count, false),
                             GRADE_TO_PIXEL | (visit.count ? 0 : GRADE_OPTIONAL)));
}

static bool is_too_long(const grade_run *run) {
    return run->trail && run->trail->count > MOST_FOLLOWED_ROWS;
}

static void setup(grade_run *run) {
    ((stage_state *)run->state)->loads = rs_scratch_mark(run->ctx);
}

static grade_due step(grade_run *run) {
    const stage_state *state = run->state;
    if (is_too_long(run)) {
        return run->k < run->table->count ? GRADE_DUE : GRADE_ENDED;
    }
    bool found = find_visit(run);
    rs_edge_visit visit = found ? rs_sutherland_hodgman_look(&state->clip) : (rs_edge_visit){0};
    if (grade_is_guessing(run)) {
        rs_scratch_release(run->ctx, state->loads);
    }
    if (!found) {
        return GRADE_ENDED;
    }
    if (run->rounding->places && visit.from_inside != visit.to_inside &&
        visit.count > visit.to_inside) {
        rs_line_clip edge = {visit.from, visit.to, state->clip.polygon->window};
        grade_round_crossing(run->rounding, &edge, state->clip.border.side, visit.output);
    }
    if (run->cells || grade_is_guessing(run)) {
        show_visit(run, &state->clip.border, state->clip.visited && run->k, visit);
    }
    return grade_is_guessing(run) || make_visit(run, &visit) ? GRADE_DUE : GRADE_ENDED;
}

static bool load(grade_run *run, const grade_row *row) {
    const grade_cell *output = &row->cells[GRADE_OUTPUT];
    rs_edge_visit visit = {0};
    visit.count = grade_cell_point(output, visit.output);
    for (size_t i = 0; output->kind == GRADE_LIST && i < output->count && i < 2; i++) {
        visit.count +=
            visit.count < 2 && grade_cell_point(&output->items[i], &visit.output[visit.count]);
    }
    return !is_too_long(run) && find_visit(run) && make_visit(run, &visit);
}

static bool read_stage(rs_context *ctx, const grade_cell *stage, rs_points *polygon) {
    bool read = stage->kind == GRADE_LIST && stage->count <= LONGEST_BY_HAND;
    rs_point *points = read ? rs_alloc(ctx, stage->count + 1, sizeof *points) : NULL;
    for (size_t i = 0; points && read && i < stage->count; i++) {
        read = grade_cell_point(&stage->items[i], &points[i]);
    }
    *polygon = (rs_points){.items = points, .count = stage->count};
    return points && read;
}

/* Shows each of the student's stages as it follows from their stage before. A short list has left
 * out stages that change nothing. */
static void follow_stages(grade_run *run) {
    const rs_polygon_clip *clip = run->args;
    const grade_part *setup = &run->trail->answer->parts[GRADE_SETUP];
    const grade_cell *own = grade_cell_at(setup, setup->items, "stages");
    const grade_tolerance tolerance = {-1, setup->places};
    size_t sides = clip->window.corners.count;
    grade_cell *due = clip->window.upright ? rs_alloc(run->ctx, sides, sizeof *due) : NULL;
    rs_points polygon = clip->points;
    size_t count = 0;
    for (size_t k = 0; due && own->kind == GRADE_LIST && k < sides && count < own->count; k++) {
        grade_cell before = grade_points_cell(run->ctx, polygon.items, polygon.count, false);
        if (!grade_clip_to_side(run->ctx, clip, rs_side_in_order(clip->rules.edge_order, k),
                                &polygon)) {
            return;
        }
        due[count] = grade_points_cell(run->ctx, polygon.items, polygon.count, false);
        bool is_left_out = own->count - count < sides - k &&
                           !grade_find_polygon(run->ctx, &before, &due[count], 1, &tolerance) &&
                           grade_find_polygon(run->ctx, &own->items[count], &before, 1, &tolerance);
        if (!is_left_out && !read_stage(run->ctx, &own->items[count++], &polygon)) {
            break;
        }
    }
    if (count) {
        grade_show_value(run, "stages", grade_list(due, count));
    }
}

/* Whether the stages stop while a side of the window is still to cut the last of them. */
static bool stops_short(rs_context *ctx, const rs_window *window, const grade_cell *stages) {
    const grade_cell *last = &stages->items[stages->count - 1];
    size_t sides = stages->count < window->corners.count ? window->corners.count : 0;
    for (size_t k = 0; last->kind == GRADE_LIST && k < sides && rs_work(ctx, last->count); k++) {
        rs_border_line border = rs_window_border(window, 0, k);
        for (size_t i = 0; i < last->count; i++) {
            rs_point vertex;
            if (grade_cell_point(&last->items[i], &vertex) &&
                rs_sign(rs_border_excess(&border, vertex)) > 0) {
                return true;
            }
        }
    }
    return false;
}

/* The result is the polygon after the last stage: the student's own, if the setup lists them. */
static bool finish(grade_run *run) {
    const stage_state *state = run->state;
    grade_cell stages = *grade_own_value(run, "stages");
    bool plain = run->rows_only;
    if (plain && !run->solution->traced) {
        return true;
    }
    if (run->key && !run->k) {
        follow_stages(run);
        return true;
    }
    if (stages.kind == GRADE_BLANK) {
        if ((run->trail && !run->k) || is_too_long(run) || !grade_step_to_end(run)) {
            return false;
        }
        stages = grade_list(state->stages, state->clip.polygon->window.corners.count);
        grade_show_value(run, "stages", grade_flagged(stages, GRADE_LATE | GRADE_TO_PIXEL));
    }
    if (stages.kind != GRADE_LIST || !stages.count ||
        stops_short(run->ctx, &state->clip.polygon->window, &stages)) {
        return false;
    }
    const grade_cell *last = &stages.items[stages.count - 1];
    grade_part *polygons = plain ? NULL : grade_wanted_result(run, GRADE_RESULTS);
    if (polygons && last->kind == GRADE_LIST && last->count >= 3) {
        return grade_part_add_row(run->ctx, polygons, last->items, last->count);
    }
    /* A bare "nothing is left" has too many causes to name one. */
    return run->trail || !run->mistake || run->solution->traced;
}

const grade_stepper grade_stage_stepper = {
    .size = sizeof(stage_state),
    .other_layouts = BACKWARDS,
    .ends_itself = true,
    .start = start,
    .setup = setup,
    .step = step,
    .load = load,
    .finish = finish,
};
