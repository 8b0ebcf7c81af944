/* Marks the lines that round a point at every step: the DDA, the slope-intercept method and Wu's.
 */
#include "api/core/names.h"
#include "api/ops/line/marking.h"

#include <stdlib.h>

enum { PIXELS_ALONE = 1 }; /* a layout in which x and y are the pixel's */

typedef struct line_state {
    rs_dda dda; /* first, since the mistakes' lessons read it */
    rs_slope_intercept equation;
    bool by_equation;
    bool loaded; /* it stands at the student's point */
    rs_pixel_list pixels;
} line_state;

static int64_t to_pixel(const grade_run *run, rs_num value) {
    const line_state *line = run->state;
    return run->mistake == FLOORS ? rs_floor(value) : rs_round(value, line->dda.rounding);
}

static void advance(const grade_run *run, line_state *line) {
    if (run->mistake == ACCUMULATES) {
        line->dda.x = rs_int(to_pixel(run, line->dda.x));
        line->dda.y = rs_int(to_pixel(run, line->dda.y));
    }
    if (!line->by_equation) {
        rs_dda_step(&line->dda);
        return;
    }
    line->equation.x = line->dda.x;
    line->equation.y = line->dda.y;
    rs_slope_intercept_step(&line->equation);
    line->dda.x = line->equation.x;
    line->dda.y = line->equation.y;
}

/* Where it stands, which for a rounded or wrong intercept is off the line even at the start. */
static rs_num y_by_equation(const line_state *line) {
    return line->equation.move.x
               ? rs_add(rs_mul(line->equation.slope, line->dda.x), line->equation.intercept)
               : line->dda.y;
}

/* Unless the problem asks for them, so few places that the line misses its end are too few. */
static bool drifts_off(const api_call *call, const rs_dda *dda) {
    if (grade_line_of(call)->decimals < RS_DECIMALS_2 || api_named(call, "decimals")) {
        return false;
    }
    rs_dda last = *dda;
    last.rounding = RS_ROUND_HALF_UP;
    last.x = rs_add(dda->x, rs_mul(dda->x_increment, rs_int(dda->steps)));
    last.y = rs_add(dda->y, rs_mul(dda->y_increment, rs_int(dda->steps)));
    rs_pixel end = rs_dda_pixel(&last);
    rs_pixel wanted = rs_point_pixel(grade_ends_of(call).to);
    return end.x != wanted.x || end.y != wanted.y;
}

static bool make_mistake(const grade_run *run, line_state *line) {
    const rs_line *asked = grade_line_of(&run->solution->call);
    bool steep = grade_is_steep(&run->solution->call);
    rs_num *along = steep ? &line->dda.y_increment : &line->dda.x_increment;
    rs_num *across = steep ? &line->dda.x_increment : &line->dda.y_increment;
    rs_num ratio = rs_div(rs_int(1), rs_abs(*across));
    rs_num sign = rs_int(rs_sign(*across));
    line->by_equation = false;
    *across = run->mistake == NEGATES   ? rs_neg(*across)
              : run->mistake == INVERTS ? rs_mul(sign, ratio)
                                        : sign;
    if (run->mistake == STEPS_SHORTER_AXIS) {
        *along = rs_mul(*along, ratio);
        line->dda.steps =
            rs_least(llabs(asked->to.x - asked->from.x), llabs(asked->to.y - asked->from.y));
    }
    return run->mistake == NEGATES || rs_sign(sign);
}

static bool round_early(const grade_rounding *rounding, line_state *line) {
    rs_dda *dda = &line->dda;
    if (!line->by_equation) {
        return !rounding->way && grade_round_early(rounding, &dda->x_increment) &&
               grade_round_early(rounding, &dda->y_increment);
    }
    if (!grade_round_early(rounding, &line->equation.slope)) {
        return false;
    }
    if (rounding->way) {
        line->equation.intercept = rs_sub(dda->y, rs_mul(line->equation.slope, dda->x));
        return true;
    }
    bool rounded = grade_round_early(rounding, &line->equation.intercept);
    dda->y = y_by_equation(line);
    return rounded;
}

static bool start(grade_run *run) {
    const api_line_args *args = run->args;
    const api_call *call = &run->solution->call;
    line_state *line = run->state;
    if (run->layout == PIXELS_ALONE) {
        run->table->excluded_columns = 1U << PX | 1U << PY;
        return true;
    }
    line->dda = rs_dda_start_between(&args->line, &(rs_ends){args->from, args->to});
    line->equation = rs_slope_intercept_start(&args->line);
    line->by_equation = api_algorithm_index(call) == API_LINE_SLOPE_INTERCEPT;
    return !drifts_off(call, &line->dda) && (run->mistake < INVERTS || make_mistake(run, line)) &&
           round_early(run->rounding, line);
}

static void setup(grade_run *run) {
    line_state *line = run->state;
    rs_line own = {.from = {0, 0}};
    rs_num steps = rs_int(0);
    if (!run->trail) {
        grade_show_value(run, "steps", grade_int(line->dda.steps));
        grade_show_value(run, "x_increment", grade_number(line->dda.x_increment));
        grade_show_value(run, "y_increment", grade_number(line->dda.y_increment));
        if (!line->equation.vertical) {
            grade_show_value(run, "intercept", grade_number(line->equation.intercept));
        }
    } else if (run->key && grade_take_pixel(run, "dx", "dy", &own.to)) {
        grade_show_value(run, "steps", grade_int(rs_line_steps(&own)));
        grade_show_value(run, "slope", grade_number(rs_slope_intercept_start(&own).slope));
        if (grade_take_value(run, "steps", &steps) && rs_sign(steps)) {
            grade_show_value(run, "x_increment", grade_number(rs_div(rs_int(own.to.x), steps)));
            grade_show_value(run, "y_increment", grade_number(rs_div(rs_int(own.to.y), steps)));
        }
    }
    grade_take_value(run, "slope", &line->equation.slope);
    grade_take_value(run, "intercept", &line->equation.intercept);
    grade_take_value(run, "x_increment", &line->dda.x_increment);
    grade_take_value(run, "y_increment", &line->dda.y_increment);
}

/* By the increment as it is, then as rounded to the places that the student writes. */
static void guess_point(grade_run *run, const line_state *line) {
    bool x = run->column == X;
    grade_rounding roundings[GRADE_LIKELY_ROUNDINGS];
    grade_list_likely_roundings(run, roundings);
    for (size_t i = 0; i < RS_COUNT(roundings); i++) {
        line_state own = *line;
        grade_round_early(&roundings[i], x ? &own.dda.x_increment : &own.dda.y_increment);
        advance(run, &own);
        grade_show(run, run->column, grade_number(x ? own.dda.x : own.dda.y));
    }
    /* A calculator carries the slip on in full, and only what is written down is rounded. */
    if (run->k < run->table->count) {
        const grade_row *truth = &run->table->items[run->k];
        rs_num slip = rs_sub(x ? line->dda.x : line->dda.y, truth[-1].cells[run->column].number);
        slip = rs_round_places(slip, roundings[1].places, RS_ROUND_HALF_AWAY);
        grade_show(run, run->column, grade_number(rs_add(truth->cells[run->column].number, slip)));
    }
}

static void guess(grade_run *run, const line_state *line) {
    rs_num own = rs_int(0);
    if (run->column >= PX && grade_take(run, run->column - PX + X, &own)) {
        grade_show(run, run->column, grade_int(to_pixel(run, own)));
    } else if (!run->k && line->by_equation) {
        grade_show(run, Y, grade_number(y_by_equation(line)));
    } else if (line->loaded && (run->column == X || run->column == Y)) {
        guess_point(run, line);
    }
}

/* The first row is optional, and so is one past the last. */
static grade_due step(grade_run *run) {
    line_state *line = run->state;
    int64_t k = (int64_t)run->k;
    int64_t last =
        line->dda.steps - (grade_line_of(&run->solution->call)->last_pixel == RS_LAST_PIXEL_SKIP);
    if (grade_is_guessing(run)) {
        guess(run, line);
        return GRADE_DUE;
    }
    if (k > last + 1) {
        return GRADE_ENDED;
    }
    if (k) {
        advance(run, line);
    }
    rs_pixel at = {to_pixel(run, line->dda.x), to_pixel(run, line->dda.y)};
    unsigned flags = (!k && last) || k > last ? GRADE_OPTIONAL : 0;
    int column = run->layout == PIXELS_ALONE ? X : PX;
    grade_show(run, X, grade_flagged(grade_number(line->dda.x), flags));
    grade_show(run, Y, grade_flagged(grade_number(line->dda.y), flags));
    grade_show(run, column, grade_flagged(grade_int(at.x), flags | GRADE_COUNTED));
    grade_show(run, column + 1, grade_flagged(grade_int(at.y), flags | GRADE_COUNTED));
    (void)(run->finishes && k <= last && RS_PUSH(run->ctx, &line->pixels, at));
    return flags ? GRADE_MAY_STOP : GRADE_DUE;
}

static bool load(grade_run *run, const grade_row *row) {
    line_state *line = run->state;
    rs_point point = {0};
    rs_pixel at;
    line->loaded = run->layout != PIXELS_ALONE && grade_cells_point(&row->cells[X], 2, &point);
    line->dda.x = point.x;
    line->dda.y = point.y;
    return !run->finishes || run->k + 1 >= run->table->count ||
           !grade_cells_pixel(&row->cells[run->layout == PIXELS_ALONE ? X : PX], &at) ||
           RS_PUSH(run->ctx, &line->pixels, at);
}

static bool finish(grade_run *run) {
    const line_state *line = run->state;
    const grade_solution *solution = run->solution;
    grade_part *pixels = grade_wanted_result(run, GRADE_RESULTS);
    if (!pixels || !(run->trail ? line->pixels.count : grade_step_to_end(run))) {
        return false;
    }
    pixels->area = grade_area_of_pixels(run->ctx, line->pixels.items, line->pixels.count);
    bool plain = !run->trail && !solution->mistake && !solution->miscopied &&
                 !run->rounding->places && !line->by_equation &&
                 grade_line_of(&solution->call)->decimals == RS_DECIMALS_EXACT;
    return !plain ||
           grade_add_binary_forms(run->ctx, grade_start_of(solution), &line->pixels, pixels);
}

static bool stays_whole(rs_num start, rs_num increment) {
    return rs_is_int(start) && rs_is_int(increment);
}

/* The working is the points before they are rounded, unless they are all whole. */
static bool look_for_working(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    const rs_dda *dda = grade_start_of(usual);
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    bool shown = (stays_whole(dda->x, dda->x_increment) && stays_whole(dda->y, dda->y_increment)) ||
                 answer->used >> X & answer->used >> PX & 1 ||
                 answer->used >> Y & answer->used >> PY & 1;
    for (size_t i = 0; i < rows->count * 2 && !shown; i++) {
        const grade_cell *cell = &rows->items[i / 2].cells[X + i % 2];
        shown = grade_is_number(cell) && !grade_is_whole(cell);
    }
    answer->lacks_working = !shown;
    return rs_ok(ctx);
}

static bool is_half_past(const grade_row *row, rs_point end) {
    rs_point first;
    return grade_cells_point(&row->cells[X], 2, &first) &&
           rs_equal(first.x, rs_add(end.x, rs_fraction(1, 2))) &&
           rs_equal(first.y, rs_add(end.y, rs_fraction(1, 2)));
}

/* Some textbooks add a half to both coordinates at the start, so that cutting them rounds. */
static bool tidy(rs_context *ctx, const grade_solution *usual, grade_answer *answer) {
    grade_part *rows = &answer->parts[GRADE_ROWS];
    rs_ends ends = grade_ends_of(&usual->call);
    if (!rows->count ||
        (!is_half_past(rows->items, ends.from) && !is_half_past(rows->items, ends.to))) {
        return look_for_working(ctx, usual, answer);
    }
    for (size_t i = 0; i < rows->count * 2; i++) {
        grade_cell *cell = &rows->items[i / 2].cells[X + i % 2];
        cell->number =
            grade_is_number(cell) ? rs_sub(cell->number, rs_fraction(1, 2)) : cell->number;
    }
    return grade_note(ctx, answer, "x and y start with 0.5 added, and were marked without it.") &&
           look_for_working(ctx, usual, answer);
}

/* Only a coordinate that has fractions needs a column for its rounding. */
static int required(const grade_trail *trail) {
    const rs_dda *dda = grade_start_of(trail->solution);
    uint32_t used = trail->answer->used;
    bool plain = trail->table->layout == PIXELS_ALONE;
    bool x = used >> PX & 1 || (used >> X & 1 && (plain || stays_whole(dda->x, dda->x_increment)));
    bool y = used >> PY & 1 || (used >> Y & 1 && (plain || stays_whole(dda->y, dda->y_increment)));
    return x && y ? GRADE_NO_PART : GRADE_RESULTS;
}

/* Some textbooks take dx and dy without their signs. */
static bool also_right(const grade_mismatch *cell) {
    return api_list_holds("dx dy", cell->key) && grade_is_number(cell->given) &&
           grade_is_number(cell->expected) &&
           rs_equal(cell->given->number, rs_abs(cell->expected->number));
}

static int required_of_wu(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "px") && grade_uses(trail->answer, "py") &&
                   (grade_uses(trail->answer, "coverage") || grade_uses(trail->answer, "neighbor"));
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

static const grade_stepper STEPPER = {sizeof(line_state),
                                      .other_layouts = 1,
                                      .looks_back = 1,
                                      .start = start,
                                      setup,
                                      step,
                                      load,
                                      finish};

const grade_rules api_dda_marking = {
    &STEPPER,           grade_dda_mistakes, API_CHOICES("the increment"), .by_hand = "decimals",
    .marks_rows = true, .tidy = tidy,       .required = required,         .also_right = also_right};
const grade_rules api_slope_intercept_marking = {
    &STEPPER,
    grade_dda_mistakes,
    API_CHOICES("the slope and the intercept", "the slope"),
    .marks_rows = true,
    .tidy = look_for_working,
    .required = required,
    .also_right = also_right};
const grade_rules api_wu_marking = {.marks_rows = true, .required = required_of_wu};
