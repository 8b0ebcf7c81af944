/* What follows from a student's own row of a walk, and the mistakes that all walks share. */

#include "api/ops/shared/walk.h"

#include <string.h>

/* Where a walk stands. Its p is the student's, and so may be any number. */
typedef struct stance {
    rs_pixel at;
    rs_num p;
    rs_ellipse_region region;
} stance;

typedef struct follower {
    const grade_trail *trail;
    grade_walker walker;
    int layout;
    rs_num p0;
} follower;

static void take_own_gain(const follower *own, const char *key, rs_gain *gain) {
    rs_num value = rs_int(0);
    if (grade_setup_number(own->trail, key, &value)) {
        value = rs_mul(value, rs_int(own->walker.halved ? 2 : 1));
        gain->constant = rs_is_int(value) ? value.top : gain->constant;
    }
}

static follower follower_of(const grade_trail *trail) {
    follower own = {trail, grade_walker_of(trail->solution, trail->table->layout),
                    trail->table->layout};
    own.p0 = grade_walker_p(&own.walker);
    if (trail->setup) {
        grade_setup_number(trail, "p0", &own.p0);
        take_own_gain(&own, "straight_increment", &own.walker.state.walk.straight_gain);
        take_own_gain(&own, "diagonal_increment", &own.walker.state.walk.diagonal_gain);
    }
    return own;
}

static bool pixel_of(const follower *own, const grade_row *row, rs_pixel *at) {
    if (!grade_row_pixel(own->trail->table, row, "x", "y", at)) {
        return false;
    }
    if (own->layout & GRADE_IN_PLACE) {
        *at = (rs_pixel){at->x - own->walker.center.x, at->y - own->walker.center.y};
    } else if (own->layout & GRADE_IN_ZONE_0) {
        *at = rs_from_zone_0(*at, own->walker.zone);
    }
    return true;
}

/* Leaves the pixel as it is. */
static void read_decision(const follower *own, const grade_row *row, stance *here) {
    const grade_cell *p = grade_cell_at(own->trail->table, row, "p");
    const grade_cell *region = grade_cell_at(own->trail->table, row, "region");
    here->p = grade_is_number(p) ? p->number : here->p;
    if (grade_is_whole(region) && region->number.top >= RS_ELLIPSE_FLAT &&
        region->number.top <= RS_ELLIPSE_TIP) {
        here->region = (rs_ellipse_region)region->number.top;
    }
}

/* Only the sign of p goes into the walker, or the sign that makes the other move. */
static grade_walker walker_at(const follower *own, stance here, bool other) {
    grade_walker walker = own->walker;
    rs_walk *walk = &walker.state.walk;
    walk->at = here.at;
    if (here.region != walker.state.region) {
        rs_ellipse_enter(&walker.state, here.region);
        if (walker.bend_gains) {
            walker.bend_gains(walk);
        }
    }
    if (here.region != RS_ELLIPSE_TIP) {
        walk->quarters = other ? -rs_sign(here.p) : rs_sign(here.p);
        walk->tie = other == (walk->tie == RS_TIE_DIAGONAL) ? RS_TIE_STRAIGHT : RS_TIE_DIAGONAL;
    }
    return walker;
}

typedef struct step {
    stance next;
    rs_pixel move;
    const char *name, *zone_name;
} step;

static step step_from(const follower *own, stance here, bool other) {
    grade_walker before = walker_at(own, here, other);
    grade_walker after = before;
    bool diagonal = grade_walker_step(&after);
    rs_pixel at = after.state.walk.at;
    rs_num p = grade_walker_p(&after);
    if (after.state.region == here.region) {
        p = rs_add(here.p, rs_sub(p, grade_walker_p(&before)));
    }
    return (step){{at, p, after.state.region},
                  {at.x - here.at.x, at.y - here.at.y},
                  grade_walker_move(&before, own->layout, diagonal),
                  grade_walker_move(&before, GRADE_IN_ZONE_0, diagonal)};
}

static bool names_move(const follower *own, const grade_row *row, const step *taken) {
    const grade_cell *move = grade_cell_at(own->trail->table, row, "move");
    return move->kind == GRADE_WORD && grade_uses(own->trail->answer, "move") &&
           grade_words_agree(move->word, taken->name);
}

static bool same_pixel(rs_pixel a, rs_pixel b) {
    return a.x == b.x && a.y == b.y;
}

/* What may stand in the row: the decision, and the step to its pixel. The likeliest is first. */
typedef struct options {
    stance decisions[3];
    step steps[3];
    size_t decision_count, step_count;
} options;

static stance start_of(const follower *own) {
    return (stance){own->walker.state.walk.at, own->p0, own->walker.state.region};
}

/* The row before shows a decision, and the pixel that it led to. */
static void decide_after_choice(const follower *own, stance before, options *found) {
    const grade_trail *trail = own->trail;
    rs_pixel earlier = {0};
    bool known = pixel_of(own, grade_worked_row(trail, trail->count - 2), &earlier);
    for (int other = 0; other < 2; other++) {
        step taken = step_from(own, before, other);
        stance from = before;
        from.at = (rs_pixel){before.at.x - taken.move.x, before.at.y - taken.move.y};
        if (!other || names_move(own, trail->before, &taken) ||
            (known && same_pixel(from.at, earlier))) {
            found->decisions[found->decision_count++] = step_from(own, from, other).next;
        }
    }
    if (known) {
        before.at = earlier;
        found->decisions[found->decision_count++] = step_from(own, before, false).next;
    }
}

static void list_by_choice(const follower *own, stance here, options *found) {
    const grade_trail *trail = own->trail;

    if (trail->count == 1) {
        found->decisions[found->decision_count++] = here;
    } else {
        decide_after_choice(own, here, found);
    }
    read_decision(own, trail->current, &here);
    found->steps[found->step_count++] = step_from(own, here, false);
    found->steps[1] = step_from(own, here, true);
    found->step_count += names_move(own, trail->current, &found->steps[1]);
}

static void list_by_pixel(const follower *own, stance here, options *found) {
    const grade_trail *trail = own->trail;

    step other = step_from(own, here, true);
    const grade_cell *p = grade_cell_at(trail->table, trail->current, "p");
    bool named =
        names_move(own, own->layout & GRADE_MOVE_LED_HERE ? trail->current : trail->before, &other);
    found->steps[found->step_count++] = step_from(own, here, false);
    found->decisions[found->decision_count++] = found->steps[0].next;
    if (named || (grade_is_number(p) && rs_equal(p->number, other.next.p))) {
        found->steps[found->step_count++] = other;
        found->decisions[found->decision_count++] = other.next;
    }
}

/* The p that decides at a pixel stands in the row before it. */
static bool list_by_update(const follower *own, options *found) {
    const grade_trail *trail = own->trail;
    stance here = start_of(own);
    if (trail->before) {
        if (!pixel_of(own, trail->before, &here.at)) {
            return false;
        }
        if (trail->count > 1) {
            read_decision(own, grade_worked_row(trail, trail->count - 2), &here);
        }
        found->steps[found->step_count++] = step_from(own, here, false);
        here = found->steps[0].next;
        read_decision(own, trail->before, &here);
    }
    found->decisions[found->decision_count++] = step_from(own, here, false).next;
    return true;
}

static bool list_options(const follower *own, options *found) {
    if (own->layout & GRADE_P_UPDATED) {
        return list_by_update(own, found);
    }
    const grade_trail *trail = own->trail;
    stance here = start_of(own);
    if (!trail->before) {
        found->decisions[found->decision_count++] = here;
        return true;
    }
    if (!pixel_of(own, trail->before, &here.at)) {
        return false;
    }
    read_decision(own, trail->before, &here);
    (own->layout & GRADE_P_AT_PIXEL ? list_by_pixel : list_by_choice)(own, here, found);
    return true;
}

static size_t guess_move(const follower *own, const options *found, bool zoned, grade_cell *guess) {
    step taken = found->steps[0];
    if ((own->layout & (GRADE_P_AT_PIXEL | GRADE_MOVE_LED_HERE)) == GRADE_P_AT_PIXEL) {
        stance here = found->decisions[0];
        if (own->layout & GRADE_P_UPDATED) {
            here.p = own->p0;
        }
        read_decision(own, own->layout & GRADE_P_UPDATED ? own->trail->before : own->trail->current,
                      &here);
        taken = step_from(own, here, false);
    }
    *guess = grade_word(zoned ? taken.zone_name : taken.name);
    return taken.name != NULL;
}

static size_t guess_from_pixel(const follower *own, const options *found, const char *key,
                               grade_cell *guesses) {
    const grade_trail *trail = own->trail;
    rs_pixel at;
    if (!pixel_of(own, trail->current, &at)) {
        return 0;
    }
    if (strcmp(key, "mirrors") == 0) {
        guesses[0] = grade_mirrors_cell(trail->ctx, &own->walker, at);
        return 1;
    }
    bool x = strcmp(key, "zone_x") == 0;
    const grade_cell *before = grade_cell_at(trail->table, trail->before, key);
    at = rs_to_zone_0(at, own->walker.zone);
    guesses[0] = grade_int(x ? at.x : at.y);
    if (!grade_is_number(before) || !found->step_count) {
        return 1;
    }
    rs_pixel move = rs_to_zone_0(found->steps[0].move, own->walker.zone);
    guesses[1] = grade_number(rs_add(before->number, rs_int(x ? move.x : move.y)));
    return 2;
}

size_t grade_walk_follow(const grade_trail *trail, size_t column, grade_cell *guesses) {
    if (trail->part != GRADE_ROWS) {
        return 0;
    }
    const char *key = trail->table->columns[column];
    /* Nothing rests on a move, a mirror or a zone's pixel that the student does not write. */
    if (strchr("kmz", key[0]) && !(trail->answer->used >> column & 1)) {
        return 0;
    }
    follower own = follower_of(trail);
    options found = {.step_count = 0};
    if (!list_options(&own, &found)) {
        return 0;
    }
    if (key[0] == 'p' || key[0] == 'r') {
        for (size_t i = 0; i < found.decision_count; i++) {
            guesses[i] = key[0] == 'p' ? grade_number(found.decisions[i].p)
                                       : grade_int(found.decisions[i].region);
        }
        return found.decision_count;
    }
    if (key[0] == 'x' || key[0] == 'y') {
        for (size_t i = 0; i < found.step_count; i++) {
            rs_pixel at = grade_walker_place(&own.walker, own.layout, found.steps[i].next.at);
            guesses[i] = grade_int(key[0] == 'x' ? at.x : at.y);
        }
        return found.step_count;
    }
    return strstr(key, "move") ? guess_move(&own, &found, key[0] == 'z', guesses)
                               : guess_from_pixel(&own, &found, key, guesses);
}

static bool goes_on_from(const follower *own, stance here) {
    grade_walker walker = walker_at(own, here, false);
    return walker.goes_on(&walker) && (walker.mirrors != 4 || here.at.y > 0);
}

grade_due grade_walk_due(const grade_trail *trail) {
    follower own = follower_of(trail);
    stance here = start_of(&own);
    read_decision(&own, trail->before, &here);
    if (!pixel_of(&own, trail->before, &here.at)) {
        return trail->count < trail->table->count ? GRADE_DUE : GRADE_ENDED;
    }
    if (!goes_on_from(&own, here)) {
        return GRADE_ENDED;
    }
    bool last =
        own.layout & GRADE_P_AT_PIXEL && !goes_on_from(&own, step_from(&own, here, false).next);
    return last ? GRADE_MAY_STOP : GRADE_DUE;
}

bool grade_walk_path(const grade_trail *trail, rs_pixel_list *path) {
    if (!trail->count) {
        return false;
    }
    follower own = follower_of(trail);
    stance here = start_of(&own);
    for (size_t i = 0; i < trail->count && (!i || goes_on_from(&own, here)); i++) {
        const grade_row *row = grade_worked_row(trail, i);
        read_decision(&own, row, &here);
        if (!rs_work(trail->ctx, 8) ||
            (pixel_of(&own, row, &here.at) && !RS_PUSH(trail->ctx, path, here.at))) {
            return false;
        }
    }
    if (own.layout & GRADE_P_AT_PIXEL && goes_on_from(&own, here)) {
        return RS_PUSH(trail->ctx, path, step_from(&own, here, false).next.at);
    }
    return true;
}
