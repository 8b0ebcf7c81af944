/* The steps of the DDA and the slope-intercept method. */
#include "api/ops/line/marking.h"

#include <stdlib.h>

typedef struct line_state {
    rs_dda dda; /* first, as grade_start_of gives it */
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
    return grade_round_early(rounding, &line->equation.intercept);
}

static bool start(grade_run *run) {
    const api_line_args *args = run->args;
    const api_call *call = &run->solution->call;
    line_state *line = run->state;
    if (run->layout == PIXELS_ALONE) {
        run->basis = GRADE_ON_TRACE;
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
    /* A rounded or wrong intercept is off the line even at the start. */
    if (line->by_equation && line->equation.move.x) {
        line->dda.y = rs_add(rs_mul(line->equation.slope, line->dda.x), line->equation.intercept);
    }
}

static int pixel_column(const grade_run *run) {
    return run->layout == PIXELS_ALONE ? X : PX;
}

/* By the increments as rounded to the places that the student writes; or as a calculator carries
 * the slip on in full, so that only what is written down is rounded. */
static void show_rounded_points(grade_run *run, rs_point before) {
    grade_rounding roundings[GRADE_LIKELY_ROUNDINGS];
    grade_list_likely_roundings(run, roundings);
    for (size_t i = 1; i < RS_COUNT(roundings); i++) {
        line_state line = *(const line_state *)run->state;
        line.dda.x = before.x;
        line.dda.y = before.y;
        grade_round_early(&roundings[i],
                          run->column == X ? &line.dda.x_increment : &line.dda.y_increment);
        advance(run, &line);
        grade_show_xy(run, X, (rs_point){line.dda.x, line.dda.y}, 0);
    }
    const grade_row *truth = &run->table->items[run->k];
    rs_num slip =
        rs_sub(run->column == X ? before.x : before.y, truth[-1].cells[run->column].number);
    slip = rs_round_places(slip, roundings[1].places, RS_ROUND_HALF_AWAY);
    grade_show(run, run->column, grade_number(rs_add(truth->cells[run->column].number, slip)));
}

/* The first row is optional, and so is one past the last. */
static grade_due step(grade_run *run) {
    line_state *line = run->state;
    rs_point before = {line->dda.x, line->dda.y};
    int64_t k = (int64_t)run->k;
    int64_t last =
        line->dda.steps - (grade_line_of(&run->solution->call)->last_pixel == RS_LAST_PIXEL_SKIP);
    unsigned flags = (!k && last) || k > last ? GRADE_OPTIONAL : 0;
    if (k > last + 1) {
        return GRADE_ENDED;
    }
    if (run->layout == PIXELS_ALONE && !run->trail) {
        const grade_cell *pixel = &run->cells[PX];
        grade_show_xy(run, X, (rs_point){pixel[0].number, pixel[1].number}, GRADE_COUNTED);
        return flags ? GRADE_MAY_STOP : GRADE_DUE;
    }
    if (k && run->column < PX) {
        advance(run, line);
    }
    if (!run->trail || line->loaded || (!k && line->by_equation)) {
        grade_show_xy(run, X, (rs_point){line->dda.x, line->dda.y}, flags);
    }
    if (line->loaded && (run->column == X || run->column == Y)) {
        show_rounded_points(run, before);
    }
    rs_num point[] = {line->dda.x, line->dda.y};
    int64_t pixel[] = {0, 0};
    for (int i = 0; i < 2; i++) {
        if (grade_take(run, X + i, &point[i])) {
            pixel[i] = to_pixel(run, point[i]);
            grade_show(run, pixel_column(run) + i,
                       grade_flagged(grade_int(pixel[i]), flags | GRADE_COUNTED));
        }
    }
    if (run->finishes && k <= last) {
        (void)RS_PUSH(run->ctx, &line->pixels, (rs_pixel){pixel[0], pixel[1]});
    }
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
           !grade_cells_pixel(&row->cells[pixel_column(run)], &at) ||
           RS_PUSH(run->ctx, &line->pixels, at);
}

static bool finish(grade_run *run) {
    const line_state *line = run->state;
    const grade_solution *solution = run->solution;
    grade_part *pixels = grade_wanted_result(run, GRADE_RESULTS);
    if (!pixels || (run->trail && !line->pixels.count)) {
        return false;
    }
    pixels->area = grade_area_of_pixels(run->ctx, line->pixels.items, line->pixels.count);
    bool plain = !run->trail && !grade_is_replay(run) && !run->rounding->places &&
                 !line->by_equation &&
                 grade_line_of(&solution->call)->decimals == RS_DECIMALS_EXACT;
    return !plain ||
           grade_add_binary_forms(run->ctx, grade_start_of(solution), &line->pixels, pixels);
}

const grade_stepper grade_dda_stepper = {
    .size = sizeof(line_state),
    .other_layouts = 1,
    .looks_back = 1,
    .start = start,
    .setup = setup,
    .step = step,
    .load = load,
    .finish = finish,
};
