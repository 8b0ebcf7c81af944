/* Marks the lines that round a point at every step: the DDA and the slope-intercept method. */
#include "api/core/names.h"
#include "api/ops/line/marking.h"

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

const grade_rules api_dda_marking = {
    .stepper = &grade_dda_stepper,
    .mistakes = grade_dda_mistakes,
    .early_roundings = API_CHOICES("the increment"),
    .by_hand = "decimals",
    .marks_rows = true,
    .tidy = tidy,
    .required = required,
    .also_right = also_right,
};
const grade_rules api_slope_intercept_marking = {
    .stepper = &grade_dda_stepper,
    .mistakes = grade_dda_mistakes,
    .early_roundings = API_CHOICES("the slope and the intercept", "the slope"),
    .marks_rows = true,
    .tidy = look_for_working,
    .required = required,
    .also_right = also_right,
};
