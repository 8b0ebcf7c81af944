/* Lines that round a point at every step: the DDA, the slope-intercept method and Wu's. */
#include "api/ops/line/dda.h"
#include "api/core/names.h"

static int64_t to_pixel(const stepper *line, rs_num value) {
    return line->twist == FLOORS ? rs_floor(value) : rs_round(value, line->dda.rounding);
}

static void step(stepper *line) {
    if (line->twist == ACCUMULATES) {
        line->dda.x = rs_int(to_pixel(line, line->dda.x));
        line->dda.y = rs_int(to_pixel(line, line->dda.y));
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
static rs_num y_by_equation(const stepper *line) {
    return line->equation.move.x
               ? rs_add(rs_mul(line->equation.slope, line->dda.x), line->equation.intercept)
               : line->dda.y;
}

/* Unless the problem asks for them, so few places that the line misses its end are too few. */
static bool drifts_off(const api_call *call, const rs_dda *dda) {
    if (line_of(call)->decimals < RS_DECIMALS_2 || api_named(call, "decimals")) {
        return false;
    }
    rs_dda last = *dda;
    last.rounding = RS_ROUND_HALF_UP;
    last.x = rs_add(dda->x, rs_mul(dda->x_increment, rs_int(dda->steps)));
    last.y = rs_add(dda->y, rs_mul(dda->y_increment, rs_int(dda->steps)));
    rs_pixel end = rs_dda_pixel(&last);
    rs_pixel wanted = rs_point_pixel(ends_of(call).to);
    return end.x != wanted.x || end.y != wanted.y;
}

/* False if the solution's mistake or rounding cannot be made on this line. */
static bool start(const grade_solution *solution, stepper *line) {
    const rs_line *asked = line_of(&solution->call);
    const twist *bent = grade_twist(solution);
    *line = (stepper){dda_of(&solution->call), rs_slope_intercept_start(asked),
                      api_algorithm_index(&solution->call) == API_LINE_SLOPE_INTERCEPT,
                      bent ? *bent : NONE};
    rs_dda *dda = &line->dda;
    rs_num *along = is_steep(&solution->call) ? &dda->y_increment : &dda->x_increment;
    rs_num *across = is_steep(&solution->call) ? &dda->x_increment : &dda->y_increment;
    if (drifts_off(&solution->call, dda)) {
        return false;
    }
    if (line->twist == NEGATES) {
        line->by_equation = false;
        *across = rs_neg(*across);
    }
    if (line->twist == INVERTS || line->twist == STEPS_SHORTER_AXIS) {
        if (!rs_sign(*across)) {
            return false;
        }
        line->by_equation = false;
        rs_num ratio = rs_div(rs_int(1), rs_abs(*across));
        *across = rs_mul(rs_int(rs_sign(*across)), line->twist == INVERTS ? ratio : rs_int(1));
        if (line->twist == STEPS_SHORTER_AXIS) {
            *along = rs_mul(*along, ratio);
            dda->steps =
                rs_least(llabs(asked->to.x - asked->from.x), llabs(asked->to.y - asked->from.y));
        }
    }
    const grade_keeping *keeping = &solution->keeping;
    if (!line->by_equation) {
        return !keeping->way && grade_keep(keeping, across) && grade_keep(keeping, along);
    }
    if (!grade_keep(keeping, &line->equation.slope)) {
        return false;
    }
    if (keeping->way) {
        line->equation.intercept = rs_sub(dda->y, rs_mul(line->equation.slope, dda->x));
        return true;
    }
    bool kept = grade_keep(keeping, &line->equation.intercept);
    dda->y = y_by_equation(line);
    return kept;
}

static bool add_rows(rs_context *ctx, const stepper *line, bool optional, grade_part *tables) {
    grade_cell px = grade_flagged(grade_int(to_pixel(line, line->dda.x)), GRADE_COUNTED);
    grade_cell py = grade_flagged(grade_int(to_pixel(line, line->dda.y)), GRADE_COUNTED);
    grade_cell rows[2][WIDTH] = {
        {{0}, grade_number(line->dda.x), grade_number(line->dda.y), px, py},
        {{0}, px, py},
    };
    for (size_t i = 0; i < 2; i++) {
        for (size_t j = 0; optional && j < WIDTH; j++) {
            rows[i][j].flags |= GRADE_OPTIONAL;
        }
        if (!grade_part_add_row(ctx, &tables[i], rows[i], WIDTH)) {
            return false;
        }
        tables[i].items[tables[i].count - 1].optional = optional;
    }
    return true;
}

static bool solve(rs_context *ctx, grade_solution *solution) {
    stepper line;
    if (!start(solution, &line)) {
        return true;
    }
    solution->own = rs_copy(ctx, &line, 1, sizeof line);
    if (!solution->own || !grade_solve_without_rows(ctx, solution)) {
        return false;
    }
    grade_part *rows = &solution->parts[GRADE_ROWS];
    grade_part *setup = &solution->parts[GRADE_SETUP];
    grade_part tables[] = {grade_part_like(rows), grade_part_like(rows)};
    rs_pixel_list pixels = {.ctx = ctx};
    grade_put(setup, setup->items, "steps", grade_int(line.dda.steps));
    grade_put(setup, setup->items, "x_increment", grade_number(line.dda.x_increment));
    grade_put(setup, setup->items, "y_increment", grade_number(line.dda.y_increment));
    if (!line.equation.vertical) {
        grade_put(setup, setup->items, "intercept", grade_number(line.equation.intercept));
    }
    bool skips = line_of(&solution->call)->last_pixel == RS_LAST_PIXEL_SKIP;
    int64_t last = line.dda.steps - skips;
    for (int64_t k = 0; k <= last + 1; k++, step(&line)) {
        rs_pixel at = {to_pixel(&line, line.dda.x), to_pixel(&line, line.dda.y)};
        if (!rs_work(ctx, 20) || (k <= last && !RS_PUSH(ctx, &pixels, at)) ||
            (solution->traced && !add_rows(ctx, &line, (!k && last) || k > last, tables))) {
            return false;
        }
    }
    solution->parts[GRADE_RESULTS].area = grade_area_of_pixels(ctx, pixels.items, pixels.count);
    tables[PIXELS_ALONE].layout = PIXELS_ALONE;
    tables[PIXELS_ALONE].shuns = 1U << PX | 1U << PY;
    *rows = tables[POINTS_AND_PIXELS];
    return grade_part_add_other(ctx, rows, &tables[PIXELS_ALONE]) &&
           grade_add_binary_forms(ctx, solution, &pixels);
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
    rs_ends ends = ends_of(&usual->call);
    if (!rows->count ||
        (!is_half_past(rows->items, ends.from) && !is_half_past(rows->items, ends.to))) {
        return true;
    }
    for (size_t i = 0; i < rows->count * 2; i++) {
        grade_cell *cell = &rows->items[i / 2].cells[X + i % 2];
        cell->number =
            grade_is_number(cell) ? rs_sub(cell->number, rs_fraction(1, 2)) : cell->number;
    }
    return grade_note(ctx, answer, "x and y start with 0.5 added, and were marked without it.");
}

static bool stays_whole(rs_num start, rs_num increment) {
    return rs_is_int(start) && rs_is_int(increment);
}

/* The working is the points before they are rounded, unless they are all whole. */
static bool shows_working(const grade_solution *usual, const grade_answer *answer) {
    const rs_dda *dda = &((const stepper *)usual->own)->dda;
    const grade_part *rows = &answer->parts[GRADE_ROWS];
    bool shown = stays_whole(dda->x, dda->x_increment) && stays_whole(dda->y, dda->y_increment);
    for (size_t i = 0; i < rows->count * 2 && !shown; i++) {
        const grade_cell *cell = &rows->items[i / 2].cells[X + i % 2];
        shown = grade_is_number(cell) && !grade_is_whole(cell);
    }
    return shown || (answer->used >> X & 1 && answer->used >> PX & 1) ||
           (answer->used >> Y & 1 && answer->used >> PY & 1);
}

/* Only a coordinate that has fractions needs a column for its rounding. */
static int required(const grade_trail *trail) {
    const rs_dda *dda = &((const stepper *)trail->solution->own)->dda;
    uint32_t used = trail->answer->used;
    bool plain = trail->table->layout == PIXELS_ALONE;
    bool x = used >> PX & 1 || (used >> X & 1 && (plain || stays_whole(dda->x, dda->x_increment)));
    bool y = used >> PY & 1 || (used >> Y & 1 && (plain || stays_whole(dda->y, dda->y_increment)));
    return x && y ? GRADE_NO_PART : GRADE_RESULTS;
}

static size_t follow_setup(const grade_trail *trail, size_t column, grade_cell *guesses) {
    const grade_part *setup = &trail->solution->parts[GRADE_SETUP];
    const char *key = setup->columns[column];
    const grade_cell *steps = grade_cell_at(setup, trail->current, "steps");
    rs_line own = {.from = {0, 0}};
    if (!grade_row_pixel(setup, trail->current, "dx", "dy", &own.to) ||
        !api_list_holds("steps slope x_increment y_increment", key)) {
        return 0;
    }
    if (key[0] == 's') {
        guesses[0] = key[1] == 't' ? grade_int(rs_line_steps(&own))
                                   : grade_number(rs_slope_intercept_start(&own).slope);
        return 1;
    }
    guesses[0] = grade_number(rs_div(rs_int(key[0] == 'x' ? own.to.x : own.to.y), steps->number));
    return grade_is_number(steps) && rs_sign(steps->number);
}

static size_t follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part == GRADE_SETUP) {
        return follow_setup(trail, column, guesses);
    }
    stepper line = *(const stepper *)trail->solution->own;
    if (column >= PX) {
        const grade_cell *point = &trail->current->cells[column - PX + X];
        guesses[0] = grade_int(grade_is_number(point) ? to_pixel(&line, point->number) : 0);
        return grade_is_number(point);
    }
    grade_setup_number(trail, "slope", &line.equation.slope);
    grade_setup_number(trail, "intercept", &line.equation.intercept);
    if (column == Y && !trail->before && line.by_equation) {
        guesses[0] = grade_number(y_by_equation(&line));
        return 1;
    }
    rs_point before;
    if (column == K || trail->table->layout == PIXELS_ALONE || !trail->before ||
        !grade_cells_point(&trail->before->cells[X], 2, &before)) {
        return 0;
    }
    grade_setup_number(trail, "x_increment", &line.dda.x_increment);
    grade_setup_number(trail, "y_increment", &line.dda.y_increment);
    /* The increment as it is, then kept to the places that the student writes. */
    unsigned places = (unsigned)rs_least(rs_most(trail->answer->parts[GRADE_ROWS].places, 2), 6);
    const grade_keeping keepings[] = {
        {0}, {places, RS_ROUND_HALF_AWAY}, {places, RS_ROUND_TRUNCATE}};
    for (size_t i = 0; i < RS_COUNT(keepings); i++) {
        stepper own = line;
        own.dda.x = before.x;
        own.dda.y = before.y;
        grade_keep(&keepings[i], column == X ? &own.dda.x_increment : &own.dda.y_increment);
        step(&own);
        guesses[i] = grade_number(column == X ? own.dda.x : own.dda.y);
    }
    if (trail->count >= trail->table->count) {
        return RS_COUNT(keepings);
    }
    /* A calculator carries the slip on in full, and only what is written down is rounded. */
    const grade_row *truth = &trail->table->items[trail->count];
    rs_num slip = rs_sub(column == X ? before.x : before.y, truth[-1].cells[column].number);
    guesses[RS_COUNT(keepings)] = grade_number(
        rs_add(truth->cells[column].number, rs_round_places(slip, places, RS_ROUND_HALF_AWAY)));
    return RS_COUNT(keepings) + 1;
}

static bool derive(const grade_trail *trail, grade_part *result) {
    bool plain = trail->table->layout == PIXELS_ALONE;
    rs_pixel_list pixels = {.ctx = trail->ctx};
    for (size_t i = 0; i < trail->count && i + 1 < trail->table->count; i++) {
        rs_pixel at;
        if (grade_row_pixel(trail->table, grade_worked_row(trail, i), plain ? "x" : "px",
                            plain ? "y" : "py", &at) &&
            !RS_PUSH(trail->ctx, &pixels, at)) {
            return false;
        }
    }
    result->area = grade_area_of_pixels(trail->ctx, pixels.items, pixels.count);
    return pixels.count > 0;
}

/* Some textbooks take dx and dy without their signs. */
static bool also_right(const grade_trail *trail, size_t column, const grade_cell *given,
                       const grade_cell *expected, const grade_leeway *leeway) {
    (void)leeway;
    return trail->part == GRADE_SETUP && grade_is_number(given) && grade_is_number(expected) &&
           api_list_holds("dx dy", trail->solution->parts[GRADE_SETUP].columns[column]) &&
           rs_equal(given->number, rs_abs(expected->number));
}

static int required_of_wu(const grade_trail *trail) {
    bool implied = grade_uses(trail->answer, "px") && grade_uses(trail->answer, "py") &&
                   (grade_uses(trail->answer, "coverage") || grade_uses(trail->answer, "neighbor"));
    return implied ? GRADE_NO_PART : GRADE_RESULTS;
}

const grade_rules grade_dda_rules[] = {
    {"line", "wu", .marks_rows = true, .required = required_of_wu},
    {"line", "dda", grade_dda_mistakes, .by_hand = "decimals", .marks_rows = true,
     .kept = API_CHOICES("the increment"), .tidy = tidy, .solve = solve,
     .shows_working = shows_working, .required = required, .follow = follow, .derive = derive,
     .also_right = also_right},
    {"line", "slope-intercept", grade_dda_mistakes, .marks_rows = true,
     .kept = API_CHOICES("the slope and the intercept", "the slope"), .solve = solve,
     .shows_working = shows_working, .required = required, .follow = follow, .derive = derive,
     .also_right = also_right},
    {0},
};
