/* What a stepper shows of its work, and takes from the student's. */
#include "api/marking/stepper.h"

#include <string.h>

static const grade_cell BLANK = {0};

/* The solution's own cell says how a guess may be written. */
void grade_add_guess(grade_run *run, grade_cell cell) {
    cell.flags = 0;
    if (run->guess_count < GRADE_GUESSES) {
        run->guesses[run->guess_count++] = cell;
    }
}

void grade_show_row(grade_run *run, const grade_row *row) {
    for (uint32_t column = 0; column < row->width; column++) {
        grade_show(run, (int)column, row->cells[column]);
    }
}

const grade_cell *grade_own(const grade_run *run, int column) {
    return column >= 0 && column < run->column ? &run->own->cells[column] : &BLANK;
}

bool grade_take(const grade_run *run, int column, rs_num *value) {
    const grade_cell *own = grade_own(run, column);
    *value = grade_is_number(own) ? own->number : *value;
    return !grade_is_guessing(run) || grade_is_number(own);
}

bool grade_take_xy(const grade_run *run, int column, rs_point *point) {
    return grade_take(run, column, &point->x) && grade_take(run, column + 1, &point->y);
}

void grade_show_value(grade_run *run, const char *key, grade_cell cell) {
    grade_part *setup = &run->solution->parts[GRADE_SETUP];
    if (!run->trail) {
        grade_put(setup, setup->items, key, cell);
    } else if (run->key && strcmp(run->key, key) == 0) {
        grade_add_guess(run, cell);
    }
}

const grade_cell *grade_own_value(const grade_run *run, const char *key) {
    if (!run->trail) {
        return &BLANK;
    }
    const grade_part *setup = &run->solution->parts[GRADE_SETUP];
    const grade_row *own = run->own_setup;
    if ((own || run->trail->closing) &&
        grade_cell_at(setup, setup->items, key)->flags & GRADE_LATE) {
        own = run->trail->closing;
    }
    return own ? grade_cell_at(setup, own, key) : &BLANK;
}

bool grade_take_value(const grade_run *run, const char *key, rs_num *value) {
    const grade_cell *own = grade_own_value(run, key);
    *value = grade_is_number(own) ? own->number : *value;
    return grade_is_number(own);
}

bool grade_take_pixel(const grade_run *run, const char *x, const char *y, rs_pixel *at) {
    return grade_cells_pixel(
        (const grade_cell[]){*grade_own_value(run, x), *grade_own_value(run, y)}, at);
}

void grade_list_likely_roundings(const grade_run *run, grade_rounding *roundings) {
    int written = run->trail->answer->parts[GRADE_ROWS].places;
    unsigned places = (unsigned)rs_least(rs_most(written, GRADE_FEWEST_PLACES), GRADE_MOST_PLACES);
    roundings[0] = (grade_rounding){0};
    roundings[1] = (grade_rounding){places, RS_ROUND_HALF_AWAY};
    roundings[2] = (grade_rounding){places, RS_ROUND_TRUNCATE};
}

grade_part *grade_wanted_result(grade_run *run, int index) {
    if (run->trail && index != run->part) {
        return NULL;
    }
    grade_part *part = run->trail ? run->result : &run->solution->parts[index];
    *part = grade_part_like(part);
    return part;
}
