/* Marks Wu's line. The two pixels of a step share its ink, so either's coverage gives the other's.
 */
#include "api/ops/line/marking.h"

enum { COVERAGE = PY + 1, NEIGHBOR, NEIGHBOR_COVERAGE };
enum { PIXELS = GRADE_RESULTS, COVERAGES };

typedef struct wu_state {
    rs_wu wu;
    const grade_row *last; /* the student's */
    rs_pixel_list pixels;
    rs_numbers shares;
} wu_state;

static bool start(grade_run *run) {
    const api_line_args *args = run->args;
    wu_state *state = run->state;
    state->wu = rs_wu_start(&args->line, &(rs_ends){args->from, args->to});
    run->basis = GRADE_ON_TRACE;
    return true;
}

static void setup(grade_run *run) {
    rs_wu *wu = &((wu_state *)run->state)->wu;
    rs_line own = {.from = {0, 0}};
    if (!grade_take_pixel(run, "dx", "dy", &own.to) || !rs_line_steps(&own)) {
        return;
    }
    rs_num steps = rs_int(rs_line_steps(&own));
    grade_show_value(run, "steps", grade_number(steps));
    if (wu->steps && grade_take_value(run, "steps", &steps) && rs_sign(steps) &&
        rs_equal(rs_add(wu->first_ink, wu->last_ink), rs_int(2))) {
        wu->increment = rs_div(rs_int(wu->steep ? own.to.x : own.to.y), steps);
    }
}

static rs_num ink_of(const rs_wu *wu, size_t k) {
    return k == 0 ? wu->first_ink : (int64_t)k == wu->steps ? wu->last_ink : rs_int(1);
}

/* From the row above, by the increment or by that as it is rounded. */
static void show_point(grade_run *run, const wu_state *state, int across) {
    const rs_wu *wu = &state->wu;
    const grade_cell *above = state->last ? &state->last->cells[run->column] : NULL;
    if (!above || !grade_is_number(above)) {
        return;
    }
    grade_rounding roundings[GRADE_LIKELY_ROUNDINGS];
    grade_list_likely_roundings(run, roundings);
    for (size_t i = 0; i < RS_COUNT(roundings); i++) {
        rs_num gain = run->column == across ? wu->increment : rs_int(wu->way);
        grade_round_early(&roundings[i], &gain);
        grade_show(run, run->column, grade_number(rs_add(above->number, gain)));
    }
}

static grade_due step(grade_run *run) {
    const wu_state *state = run->state;
    const rs_wu *wu = &state->wu;
    int across = wu->steep ? X : Y;
    rs_point point = {0};
    rs_point pixel = {0};
    if (!run->trail || (int64_t)run->k > wu->steps) {
        return GRADE_ENDED;
    }
    if (run->column == X || run->column == Y) {
        show_point(run, state, across);
    }
    if (!grade_take_xy(run, X, &point)) {
        return GRADE_DUE;
    }
    grade_show_xy(run, PX, (rs_point){rs_int(rs_floor(point.x)), rs_int(rs_floor(point.y))}, 0);
    rs_num place = wu->steep ? point.x : point.y;
    rs_num ink = ink_of(wu, run->k);
    rs_num upper = rs_mul(ink, rs_sub(place, rs_int(rs_floor(place))));
    rs_num lower = rs_sub(ink, upper);
    grade_show(run, COVERAGE, grade_number(lower));
    if (grade_wants(run, NEIGHBOR) && grade_take_xy(run, PX, &pixel)) {
        rs_point next = {rs_add(pixel.x, rs_int(wu->steep)), rs_add(pixel.y, rs_int(!wu->steep))};
        grade_show(run, NEIGHBOR,
                   rs_sign(upper) ? grade_point_cell(run->ctx, next, false) : (grade_cell){0});
    }
    grade_take(run, COVERAGE, &lower);
    grade_show(run, NEIGHBOR_COVERAGE, grade_number(rs_sub(ink, lower)));
    grade_show(run, NEIGHBOR_COVERAGE, grade_number(upper));
    return GRADE_DUE;
}

static bool load(grade_run *run, const grade_row *row) {
    wu_state *state = run->state;
    const grade_cell *cells = row->cells;
    rs_pixel at;
    state->last = row;
    if (!run->finishes || !grade_cells_pixel(&cells[PX], &at) ||
        !grade_is_number(&cells[COVERAGE]) || !grade_is_number(&cells[NEIGHBOR_COVERAGE])) {
        return true;
    }
    (void)RS_PUSH(run->ctx, &state->pixels, at);
    (void)RS_PUSH(run->ctx, &state->shares, cells[COVERAGE].number);
    if (rs_sign(cells[NEIGHBOR_COVERAGE].number) && cells[NEIGHBOR].kind == GRADE_LIST &&
        cells[NEIGHBOR].count == 2 && grade_cells_pixel(cells[NEIGHBOR].items, &at)) {
        (void)RS_PUSH(run->ctx, &state->pixels, at);
        (void)RS_PUSH(run->ctx, &state->shares, cells[NEIGHBOR_COVERAGE].number);
    }
    return rs_ok(run->ctx);
}

/* With no table, the second of each pair is what the student's first leaves. */
static void pair_shares(const grade_run *run, wu_state *state) {
    const grade_part *own = &run->trail->answer->parts[COVERAGES];
    for (int64_t k = 0; k <= state->wu.steps && rs_work(run->ctx, 30); k++) {
        rs_wu_pair pair = rs_wu_step(&state->wu, k);
        size_t at = state->shares.count;
        const grade_cell *first =
            at < own->count && own->items[at].width ? own->items[at].cells : NULL;
        rs_num lower = first && grade_is_number(first) ? first->number : pair.lower_coverage;
        (void)RS_PUSH(run->ctx, &state->shares, pair.lower_coverage);
        if (rs_sign(pair.upper_coverage)) {
            (void)RS_PUSH(run->ctx, &state->shares, rs_sub(ink_of(&state->wu, (size_t)k), lower));
        }
    }
}

static bool finish(grade_run *run) {
    wu_state *state = run->state;
    if (!run->trail) {
        return true;
    }
    grade_part *pixels = grade_wanted_result(run, PIXELS);
    grade_part *shares = grade_wanted_result(run, COVERAGES);
    if (pixels) {
        pixels->area = grade_area_of_pixels(run->ctx, state->pixels.items, state->pixels.count);
        return state->pixels.count > 0;
    }
    if (!run->k) {
        pair_shares(run, state);
    }
    return shares &&
           grade_part_fill(run->ctx, shares, RS_VALUE_NUMBERS,
                           grade_numbers_cell(run->ctx, state->shares.items, state->shares.count));
}

static int required(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "px") && grade_uses(trail->answer, "py") &&
                   (grade_uses(trail->answer, "coverage") || grade_uses(trail->answer, "neighbor"));
    return implied ? GRADE_NO_PART : PIXELS;
}

static const grade_stepper STEPPER = {
    .size = sizeof(wu_state),
    .looks_back = 1,
    .start = start,
    .setup = setup,
    .step = step,
    .load = load,
    .finish = finish,
};

const grade_rules api_wu_marking = {.stepper = &STEPPER, .marks_rows = true, .required = required};
