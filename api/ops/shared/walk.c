#include "api/ops/shared/walk.h"

/* Longer tables come from programs, so their rarer layouts and their mirrors are left out. So
 * are those of the many tables that replay mistakes. */
enum { LONGEST_BY_HAND = 2000 };

rs_num grade_walker_quarters(const grade_walker *walker, rs_wide quarters) {
    rs_decision_form form = grade_form_of(walker);
    bool whole = form.divisor == 1 && quarters % 4 == 0 && quarters == (int64_t)quarters;
    return whole ? rs_int((int64_t)quarters / 4) : rs_fraction(quarters, 4 * (rs_wide)form.divisor);
}

rs_num grade_walker_p(const grade_walker *walker) {
    rs_wide offset = grade_form_of(walker).offset;
    return grade_walker_quarters(walker, walker->state.walk.quarters + 4 * offset);
}

rs_num grade_walker_gain(const grade_walker *walker, const rs_gain *gain) {
    return rs_fraction(gain->constant, grade_form_of(walker).divisor);
}

rs_pixel grade_walker_step(grade_walker *walker) {
    rs_walk *walk = &walker->state.walk;
    rs_pixel move = rs_walk_step(walk) ? walk->diagonal : walk->straight;
    if (walker->turn) {
        walker->turn(walker);
    }
    return move;
}

void grade_vary_gains(grade_walker *walker) {
    rs_walk *walk = &walker->state.walk;
    if (walker->variant == GRADE_SWAPS_GAINS) {
        rs_gain straight = walk->straight_gain;
        walk->straight_gain = walk->diagonal_gain;
        walk->diagonal_gain = straight;
    } else if (walker->variant) {
        walker->vary_gains(walk, walker->variant);
    }
}

rs_pixel grade_in_place(const grade_walker *walker, rs_pixel at) {
    return (rs_pixel){at.x + walker->center.x, at.y + walker->center.y};
}

rs_pixel grade_mirror(rs_pixel at, int which) {
    rs_pixel turned = which & 4 ? (rs_pixel){at.y, at.x} : at;
    return (rs_pixel){which & 1 ? -turned.x : turned.x, which & 2 ? -turned.y : turned.y};
}

const char *grade_move_name(const grade_walk *walk, rs_pixel move) {
    return rs_move_name(walk->in_zone_0 ? rs_to_zone_0(move, walk->walker.zone) : move);
}

static bool suits_layout(const grade_run *run, const grade_walk *walk) {
    bool rare = walk->pairing >= GRADE_MOVE_LED_HERE;
    return (!(run->layout & GRADE_MOVED) || walk->in_place || walk->in_zone_0) &&
           (!(run->layout & GRADE_OTHER_WALK) || walk->other) &&
           (walk->pairing != GRADE_P_UPDATED || !grade_is_ellipse(&walk->walker)) &&
           (walk->by_hand ? !rare || !grade_is_replay(run)
                          : !rare && !walk->in_zone_0 && !grade_is_replay(run));
}

#define PIXEL_COLUMNS "x y mirrors zone_x zone_y"

bool grade_walk_start(grade_run *run) {
    static const char *const NEEDED[] = {"", "p move zone_move", "move zone_move", "p"};
    static const char *const LATE[] = {"", PIXEL_COLUMNS, ("move zone_move " PIXEL_COLUMNS),
                                       PIXEL_COLUMNS};
    grade_walk *walk = run->state;
    grade_walker *walker = &walk->walker;
    if (!run->layout) {
        run->rows_only = true;
        walker->variant = run->mistake;
        grade_vary_gains(walker);
        walk->p_column = grade_is_ellipse(walker) ? 2 : 1;
        run->table->late_columns = UINT32_MAX;
        return true;
    }
    walk->pairing = (grade_pairing)(run->layout >> 1 & 3);
    walk->in_place = run->layout & GRADE_MOVED && (walker->center.x || walker->center.y);
    walk->in_zone_0 = run->layout & GRADE_MOVED && walker->zone;
    if (!suits_layout(run, walk)) {
        return false;
    }
    run->table->needed_columns = grade_column_bits(run->table, NEEDED[walk->pairing]);
    run->table->late_columns =
        walk->pairing ? grade_column_bits(run->table, LATE[walk->pairing]) : UINT32_MAX;
    if (walk->pairing == GRADE_P_UPDATED) {
        run->table->early_columns = 1U << walk->p_column;
        run->table->note = "Each p was read as the one after the update in its row.";
    }
    return true;
}

static void set_up_gain(grade_run *run, const char *key, rs_gain *gain, bool shown) {
    const grade_walker *walker = run->state;
    rs_num value = rs_int(0);
    if (shown) {
        grade_show_value(run, key, grade_number(grade_walker_gain(walker, gain)));
    } else if (grade_take_value(run, key, &value)) {
        value = rs_mul(value, rs_int(grade_form_of(walker).divisor));
        gain->constant = rs_is_int(value) ? value.top : gain->constant;
    }
}

void grade_walk_setup(grade_run *run) {
    grade_walk *walk = run->state;
    rs_walk *sums = &walk->walker.state.walk;
    bool shown = !run->trail && (run->mistake > GRADE_SWAPS_GAINS || run->rounding->places);
    if (!run->trail) {
        walk->by_hand = run->solution->parts[GRADE_RESULTS].area.pixels <= LONGEST_BY_HAND;
    }
    walk->p0 = grade_walker_p(&walk->walker);
    if (shown) {
        grade_show_value(run, "p0", grade_number(walk->p0));
    }
    grade_take_value(run, "p0", &walk->p0);
    set_up_gain(run, "straight_increment", &sums->straight_gain, shown);
    set_up_gain(run, "diagonal_increment", &sums->diagonal_gain, shown);
}

/* A circle's last pixel may only mirror the one before it. */
static bool has_crossed(const grade_walker *walker) {
    const rs_walk *walk = &walker->state.walk;
    return grade_is_circle(walker) &&
           (walk->straight.x ? walk->at.x > walk->at.y : walk->at.y > walk->at.x);
}

/* The textbooks stop a thin ellipse short of its tip. */
static bool is_owed(const grade_walker *walker) {
    return walker->goes_on(walker) && (walker->state.region != RS_ELLIPSE_TIP || !walker->state.ry);
}

static grade_position position_of(const grade_walker *walker) {
    return (grade_position){walker->state.walk.at, grade_walker_p(walker), walker->state.region};
}

/* Each of these two takes the walk's own next step, and says whether its row is optional. */
static bool step_by_choice(const grade_run *run, grade_walk *walk, grade_walk_row *row) {
    grade_walker *walker = &walk->walker;
    bool goes_on = walker->goes_on(walker);
    if (!run->k) {
        row->p_flags = GRADE_OPTIONAL;
        return true;
    }
    bool owed = is_owed(walker);
    walk->rows_past += goes_on ? 0 : 2;
    row->p_flags = row->pixel_flags = goes_on ? 0 : GRADE_OPTIONAL;
    row->move = grade_walker_step(walker);
    row->has_move = true;
    row->pixels[0] = walker->state.walk.at;
    return !owed || has_crossed(walker);
}

static bool step_by_pixel(const grade_run *run, grade_walk *walk, grade_walk_row *row) {
    grade_walker *walker = &walk->walker;
    bool led = walk->pairing == GRADE_MOVE_LED_HERE;
    bool owed = !walk->rows_past && is_owed(walker);
    walk->rows_past += walk->rows_past || !walker->goes_on(walker);
    rs_pixel move = grade_walker_step(walker);
    row->move = led ? walk->arrival : move;
    row->has_move = !led || run->k;
    row->p_flags = owed ? 0 : GRADE_OPTIONAL;
    walk->arrival = move;
    if (walk->pairing != GRADE_P_UPDATED) {
        return !run->k || !owed;
    }
    row->decisions[0] = position_of(walker);
    row->p_flags |= is_owed(walker) ? 0 : GRADE_OPTIONAL;
    return run->k && !owed;
}

static void show_whole(grade_run *run, int column, int64_t number, unsigned flags) {
    grade_show_number(run, column, rs_int(number), GRADE_COUNTED | flags);
}

/* The different mirrors of a pixel, in place. */
static grade_cell mirrors_cell(rs_context *ctx, const grade_walker *walker, rs_pixel at) {
    rs_pixel mirrors[8] = {{0}};
    size_t count = 0;
    for (int i = 0; i < walker->mirrors; i++) {
        size_t seen = 0;
        mirrors[count] = grade_in_place(walker, grade_mirror(at, i));
        while (mirrors[seen].x != mirrors[count].x || mirrors[seen].y != mirrors[count].y) {
            seen++;
        }
        count += seen == count;
    }
    rs_value value = rs_value_pixels(mirrors, count);
    return grade_cell_of(ctx, &value);
}

/* A pixel in zone 0 may also move on from the one above it. */
static void show_in_zone_0(grade_run *run, const grade_walk_row *row, rs_pixel at) {
    const grade_walk *walk = run->state;
    int zone = walk->walker.zone;
    int p = walk->p_column;
    if (row->has_move) {
        const char *name = rs_move_name(rs_to_zone_0(row->move, zone));
        grade_show(run, p + GRADE_ZONE_MOVE, grade_flagged(grade_word(name), row->p_flags));
    }
    if (run->trail && run->column > p + GRADE_ZONE_MOVE && !grade_walk_pixel(walk, run->own, &at)) {
        return;
    }
    at = rs_to_zone_0(at, zone);
    show_whole(run, p + GRADE_ZONE_X, at.x, row->pixel_flags);
    show_whole(run, p + GRADE_ZONE_Y, at.y, row->pixel_flags);
    if (run->column > p + GRADE_ZONE_MOVE && row->pixel_count &&
        grade_is_number(&walk->last->cells[run->column])) {
        rs_pixel move = rs_to_zone_0(row->arrival, zone);
        rs_num gain = rs_int(run->column == p + GRADE_ZONE_X ? move.x : move.y);
        grade_show(run, run->column,
                   grade_number(rs_add(walk->last->cells[run->column].number, gain)));
    }
}

static void show_row(grade_run *run, const grade_walk_row *row) {
    const grade_walk *walk = run->state;
    const grade_walker *walker = &walk->walker;
    int p = walk->p_column;
    for (size_t i = 0; i < row->decision_count; i++) {
        const grade_position *decision = &row->decisions[i];
        if (grade_is_ellipse(walker)) {
            show_whole(run, 0, decision->region, GRADE_OPTIONAL);
        }
        if (decision->region != RS_ELLIPSE_TIP || run->trail) {
            grade_show_number(run, p, decision->p, row->p_flags);
        }
    }
    if (row->has_move && grade_wants(run, p + GRADE_MOVE)) {
        grade_cell name = grade_word(grade_move_name(walk, row->move));
        grade_show(run, p + GRADE_MOVE, grade_flagged(name, row->p_flags));
    }
    for (size_t i = 0; i < row->pixel_count; i++) {
        rs_pixel at = walk->in_place    ? grade_in_place(walker, row->pixels[i])
                      : walk->in_zone_0 ? rs_to_zone_0(row->pixels[i], walker->zone)
                                        : row->pixels[i];
        show_whole(run, p + GRADE_X, at.x, row->pixel_flags);
        show_whole(run, p + GRADE_Y, at.y, row->pixel_flags);
    }
    rs_pixel at = row->pixels[0];
    if (!walker->mirrors && (run->column > p + GRADE_Y || grade_wants(run, p + GRADE_ZONE_MOVE))) {
        show_in_zone_0(run, row, at);
    } else if (grade_wants(run, p + GRADE_MIRRORS) &&
               (run->trail ? grade_walk_pixel(walk, run->own, &at)
                           : walk->by_hand && !grade_is_replay(run))) {
        grade_show(run, p + GRADE_MIRRORS,
                   grade_flagged(mirrors_cell(run->ctx, walker, at), GRADE_OPTIONAL));
    }
}

static grade_due guess_row(grade_run *run) {
    grade_walk_row row = {.decision_count = 0};
    if (!grade_walk_guess(run, &row)) {
        return GRADE_ENDED;
    }
    show_row(run, &row);
    return GRADE_DUE;
}

grade_due grade_walk_step(grade_run *run) {
    grade_walk *walk = run->state;
    if (run->trail) {
        return grade_is_guessing(run) ? guess_row(run) : grade_walk_due(run);
    }
    if (walk->rows_past >= 2) {
        return GRADE_ENDED;
    }
    grade_walk_row row = {{position_of(&walk->walker)}, {walk->walker.state.walk.at}, 1, 1};
    bool optional = (walk->pairing ? step_by_pixel : step_by_choice)(run, walk, &row);
    show_row(run, &row);
    return optional ? GRADE_MAY_STOP : GRADE_DUE;
}
