/* What follows from a student's own rows of a walk. */
#include "api/ops/shared/walk.h"

typedef struct step {
    grade_position next;
    rs_pixel move;
} step;

bool grade_walk_pixel(const grade_walk *walk, const grade_row *row, rs_pixel *at) {
    const grade_walker *walker = &walk->walker;
    if (!grade_cells_pixel(&row->cells[walk->p_column + GRADE_X], at)) {
        return false;
    }
    if (walk->in_place) {
        *at = (rs_pixel){at->x - walker->center.x, at->y - walker->center.y};
    } else if (walk->in_zone_0) {
        *at = rs_from_zone_0(*at, walker->zone);
    }
    return true;
}

/* Leaves the pixel as it is. */
static void read_decision(const grade_walk *walk, const grade_row *row, grade_position *here) {
    if (!row) {
        return;
    }
    const grade_cell *p = &row->cells[walk->p_column];
    const grade_cell *region = row->cells;
    here->p = grade_is_number(p) ? p->number : here->p;
    if (grade_is_ellipse(&walk->walker) && grade_is_whole(region) &&
        region->number.top >= RS_ELLIPSE_FLAT && region->number.top <= RS_ELLIPSE_TIP) {
        here->region = (rs_ellipse_region)region->number.top;
    }
}

static grade_position start_of(const grade_walk *walk) {
    return (grade_position){walk->walker.state.walk.at, walk->p0, walk->walker.state.region};
}

/* Only the sign of p goes into the walker, or the sign that makes the other move. */
static grade_walker walker_at(const grade_walk *walk, grade_position here, bool other) {
    grade_walker walker = walk->walker;
    rs_walk *sums = &walker.state.walk;
    sums->at = here.at;
    if (here.region != walker.state.region) {
        rs_ellipse_enter(&walker.state, here.region);
        grade_vary_gains(&walker);
    }
    if (here.region != RS_ELLIPSE_TIP) {
        int sign = rs_decision_sign(grade_form_of(&walker), here.p);
        sums->quarters = other ? -sign : sign;
        sums->tie = other == (sums->tie == RS_TIE_DIAGONAL) ? RS_TIE_STRAIGHT : RS_TIE_DIAGONAL;
    }
    return walker;
}

static step step_from(const grade_walk *walk, grade_position here, bool other) {
    grade_walker walker = walker_at(walk, here, other);
    rs_wide before = walker.state.walk.quarters;
    rs_pixel move = grade_walker_step(&walker);
    rs_num p =
        walker.state.region == here.region
            ? rs_add(here.p, grade_walker_quarters(&walker, walker.state.walk.quarters - before))
            : grade_walker_p(&walker);
    return (step){{walker.state.walk.at, p, walker.state.region}, move};
}

static bool goes_on_from(const grade_walk *walk, grade_position here) {
    grade_walker walker = walker_at(walk, here, false);
    return walker.goes_on(&walker) && (!grade_is_ellipse(&walker) || here.at.y > 0);
}

bool grade_walk_load(grade_run *run, const grade_row *row) {
    grade_walk *walk = run->state;
    walk->earlier = walk->last;
    walk->last = row;
    if (!run->finishes) {
        return true;
    }
    if (!run->k) {
        walk->reached = start_of(walk);
    } else if (!goes_on_from(walk, walk->reached)) {
        return false;
    }
    read_decision(walk, row, &walk->reached);
    return !grade_walk_pixel(walk, row, &walk->reached.at) ||
           RS_PUSH(run->ctx, &walk->path, walk->reached.at);
}

bool grade_walk_path(grade_run *run, rs_pixel_list *path) {
    grade_walk *walk = run->state;
    grade_walker walker = *grade_walker_of(run->solution);
    *path = walk->path;
    if (run->trail) {
        bool short_of_end = run->k && walk->pairing && goes_on_from(walk, walk->reached);
        return short_of_end ? RS_PUSH(run->ctx, path, step_from(walk, walk->reached, false).next.at)
                            : run->k > 0;
    }
    while (run->mistake && rs_work(run->ctx, 2) && RS_PUSH(run->ctx, path, walker.state.walk.at) &&
           walker.goes_on(&walker)) {
        grade_walker_step(&walker);
    }
    return path->count > 0;
}

/* NULL if the student names none there. */
static const char *move_in(const grade_run *run, const grade_row *row) {
    int column = ((const grade_walk *)run->state)->p_column + GRADE_MOVE;
    bool named = row->cells[column].kind == GRADE_WORD && run->trail->answer->used >> column & 1;
    return named ? row->cells[column].word : NULL;
}

static bool names_move(const grade_run *run, const grade_row *row, rs_pixel move) {
    const char *word = move_in(run, row);
    return word && grade_words_agree(word, grade_move_name(run->state, move));
}

static void add_decision(grade_walk_row *row, grade_position decision) {
    row->decisions[row->decision_count++] = decision;
}

static void add_step(grade_walk_row *row, step taken) {
    if (!row->pixel_count) {
        row->arrival = row->move = taken.move;
        row->has_move = true;
    }
    row->pixels[row->pixel_count++] = taken.next.at;
}

/* The row before shows a decision, and the pixel that it led to. */
static void decide_after_choice(const grade_run *run, grade_position before, grade_walk_row *row) {
    const grade_walk *walk = run->state;
    rs_pixel earlier = {0};
    bool known = grade_walk_pixel(walk, walk->earlier, &earlier);
    for (int other = 0; other < 2; other++) {
        rs_pixel move = step_from(walk, before, other).move;
        grade_position from = before;
        from.at = (rs_pixel){before.at.x - move.x, before.at.y - move.y};
        if (!other || names_move(run, walk->last, move) ||
            (known && from.at.x == earlier.x && from.at.y == earlier.y)) {
            add_decision(row, step_from(walk, from, other).next);
        }
    }
    if (known) {
        before.at = earlier;
        add_decision(row, step_from(walk, before, false).next);
    }
}

static void guess_by_choice(const grade_run *run, grade_position here, grade_walk_row *row) {
    const grade_walk *walk = run->state;
    if (run->k == 1) {
        add_decision(row, here);
    } else if (run->column <= walk->p_column) {
        decide_after_choice(run, here, row);
        return;
    }
    read_decision(walk, run->own, &here);
    add_step(row, step_from(walk, here, false));
    if (run->column == walk->p_column + GRADE_MOVE || !move_in(run, run->own)) {
        return;
    }
    step other = step_from(walk, here, true);
    if (names_move(run, run->own, other.move)) {
        add_step(row, other);
    }
}

static void guess_by_pixel(const grade_run *run, grade_position here, grade_walk_row *row) {
    const grade_walk *walk = run->state;
    const grade_cell *p = grade_own(run, walk->p_column);
    const grade_row *names = walk->pairing == GRADE_MOVE_LED_HERE ? run->own : walk->last;
    bool may_be_other = grade_is_number(p) || move_in(run, names);
    for (int other = 0; other <= may_be_other; other++) {
        step taken = step_from(walk, here, other);
        if (!other || names_move(run, names, taken.move) ||
            (grade_is_number(p) && rs_equal(p->number, taken.next.p))) {
            add_step(row, taken);
            add_decision(row, taken.next);
        }
    }
}

/* The p that decides at a pixel stands in the row before it. */
static void guess_by_update(const grade_walk *walk, grade_position here, grade_walk_row *row) {
    if (walk->last) {
        read_decision(walk, walk->earlier, &here);
        step taken = step_from(walk, here, false);
        add_step(row, taken);
        here = taken.next;
        read_decision(walk, walk->last, &here);
    }
    add_decision(row, step_from(walk, here, false).next);
}

bool grade_walk_guess(const grade_run *run, grade_walk_row *row) {
    const grade_walk *walk = run->state;
    grade_position here = start_of(walk);
    int column = run->column - walk->p_column;
    bool updated = walk->pairing == GRADE_P_UPDATED;
    /* Nothing rests on a move, a mirror or a zone's pixel that the student does not write. */
    if (((column == GRADE_MOVE || column > GRADE_Y) &&
         !(run->trail->answer->used >> run->column & 1)) ||
        (walk->last && !grade_walk_pixel(walk, walk->last, &here.at))) {
        return false;
    }
    if (updated) {
        guess_by_update(walk, here, row);
    } else if (walk->last) {
        read_decision(walk, walk->last, &here);
        (walk->pairing ? guess_by_pixel : guess_by_choice)(run, here, row);
    } else {
        add_decision(row, here);
    }
    if ((updated || walk->pairing == GRADE_P_AT_PIXEL) &&
        (column == GRADE_MOVE || column == GRADE_ZONE_MOVE)) {
        here = row->decisions[0];
        here.p = updated ? walk->p0 : here.p;
        read_decision(walk, updated ? walk->last : run->own, &here);
        row->move = step_from(walk, here, false).move;
        row->has_move = true;
    }
    return true;
}

grade_due grade_walk_due(const grade_run *run) {
    const grade_walk *walk = run->state;
    grade_position here = start_of(walk);
    read_decision(walk, walk->last, &here);
    if (!grade_walk_pixel(walk, walk->last, &here.at)) {
        return run->k < run->table->count ? GRADE_DUE : GRADE_ENDED;
    }
    if (!goes_on_from(walk, here)) {
        return GRADE_ENDED;
    }
    bool last = walk->pairing && !goes_on_from(walk, step_from(walk, here, false).next);
    return last ? GRADE_MAY_STOP : GRADE_DUE;
}
