/* Which point counts for each place in the result: the last, unless an earlier one is called
 * final. */
#include "api/reading/results/images.h"

#include <math.h>

enum { MOST_PLACES = 128 };

typedef enum standing { GIVEN, ON_THE_WAY, PLAIN, FINAL } standing;

typedef struct candidate {
    const read_point *point;
    standing standing;
    bool fits;
} candidate;

typedef struct chooser {
    reader *r;
    read_places places;
    candidate held[MOST_PLACES];
    bool has_brackets; /* round any point of the text */
} chooser;

/* What is known of a point before it is given a standing. */
typedef struct clues {
    const read_mention *mention;
    read_value plain;      /* without its w */
    const api_fact *image; /* the point of the solution that it fits, or NULL */
    int given;             /* the index of the given point that it is, or −1 */
    bool in_whole_list, primed, is_final;
} clues;

static bool is_said_to_be_on_the_way(reader *r, const read_mention *mention) {
    if (mention->cue == READ_STAGE ||
        read_holds_word(&r->text, mention->words, "intersection crossing")) {
        return true;
    }
    /* With no given points, a name such as Q1 can be no image's. */
    read_range name = mention->names[0];
    return !read_facts(r)->given.count && name.from && name.from + 1 == name.to &&
           api_holds_digit(read_spelling(&r->text, name.from));
}

/* A point that is said to lie on the way, and does not, is a wrong claim. */
static void give_up(reader *r, const candidate *loser) {
    read_mention each = *loser->point->mention;
    if (loser->fits || !each.value.bracket || !is_said_to_be_on_the_way(r, &each)) {
        read_leave_rival(r, loser->point->mention, loser->fits);
        return;
    }
    each.value = loser->point->value;
    each.value.bracket = '(';
    read_claim(r, &each, "point", API_NO_INDEX);
    read_doubt(r, API_IF_ONLY_NAMED_VALUES_ARE_WRONG, "second-reading",
               "\"%s\" on line %u was read as a point on the way, but may be meant otherwise.",
               read_quote(&r->text, each.range), each.range.from->line);
}

static bool is_rival(reader *r, const candidate *loser) {
    return loser->standing > ON_THE_WAY && (loser->fits || loser->standing == FINAL ||
                                            !read_is_known(read_facts(r), &loser->point->value));
}

static bool is_pixel_of(const read_value *pixel, const read_value *exact) {
    return fabs(read_at(pixel, 0) - read_at(exact, 0)) < 1 &&
           fabs(read_at(pixel, 1) - read_at(exact, 1)) < 1 && read_is_whole(pixel) &&
           !read_is_whole(exact) && exact->count == pixel->count;
}

/* Gives the one that holds the place afterwards. */
static candidate contest(reader *r, candidate held, candidate next) {
    if (!held.point) {
        return next;
    }
    bool stays = next.standing < held.standing;
    candidate winner = stays ? held : next;
    candidate loser = stays ? next : held;
    bool repeats =
        read_values_agree(&loser.point->value, &winner.point->value) || (loser.fits && winner.fits);
    if (!repeats && is_rival(r, &loser)) {
        give_up(r, &loser);
    }
    /* To round an exact point to its pixel, or to drop its depth, says nothing new. */
    bool says_less = loser.standing > ON_THE_WAY &&
                     winner.point->value.count < loser.point->value.count &&
                     winner.point->value.count == 2 && read_facts(r)->given.spatial;
    if (repeats && (says_less || is_pixel_of(&winner.point->value, &loser.point->value))) {
        winner.point = loser.point;
    }
    return winner;
}

static bool is_exact_image(reader *r, const read_value *value, int place) {
    const api_fact *due = api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, place);
    return due && read_is_near(&value->at[0], due->at[0], 0) &&
           read_is_near(&value->at[1], due->at[1], 0);
}

/* Whether it only repeats a value of the problem. */
static bool is_given(reader *r, const clues *seen) {
    const read_mention *mention = seen->mention;
    if (mention->cue == READ_PROMPT) {
        return true;
    }
    if (mention->cue == READ_GIVEN && !seen->image && read_is_known(read_facts(r), &seen->plain)) {
        return true;
    }
    if (seen->in_whole_list || seen->primed || seen->is_final) {
        return false;
    }
    /* An image may happen to be a value of the problem too. */
    bool is_derived = mention->worked || mention->names[1].from || mention->link == READ_ARROW;
    bool is_meant_as_image =
        seen->image &&
        (is_derived || (seen->given < 0 && is_exact_image(r, &seen->plain, seen->image->index)));
    return !is_meant_as_image && read_lies_in_problem(r, &seen->plain);
}

static bool is_on_the_way(const chooser *c, const clues *seen) {
    if (seen->image) {
        return seen->mention->cue == READ_GIVEN && read_lies_in_problem(c->r, &seen->plain);
    }
    bool takes_other_image =
        seen->primed && read_find_image(&c->places, &seen->plain, READ_ANY_IMAGE);
    bool is_put_forward =
        takes_other_image ||
        (seen->in_whole_list && (c->places.ends || seen->mention->cue == READ_FINAL)) ||
        (c->places.count == 1 && read_is_called_answer(c->r, seen->mention));
    return !is_put_forward && read_is_known(read_facts(c->r), &seen->plain);
}

static standing standing_of(const chooser *c, const clues *seen) {
    if (is_given(c->r, seen)) {
        return GIVEN;
    }
    if (is_on_the_way(c, seen)) {
        return ON_THE_WAY;
    }
    return seen->is_final ? FINAL : PLAIN;
}

static bool is_aside_to(const reader *r, const candidate *held, const read_mention *mention) {
    return held->point && held->fits && held->standing > ON_THE_WAY &&
           read_is_aside(r, held->point->mention, mention);
}

/* Whether it is only mentioned, after a right point for its place. */
static bool is_aside(const chooser *c, const read_mention *mention, int place) {
    if (c->places.ends) {
        return is_aside_to(c->r, &c->held[0], mention) || is_aside_to(c->r, &c->held[1], mention);
    }
    return is_aside_to(c->r, &c->held[place], mention);
}

/* A given point that nothing else places opens the working for its own image. */
static int place_for(const chooser *c, const read_point *point, const clues *seen, int position,
                     int label) {
    size_t count = c->places.count;
    bool is_bare = label < 0 && position < 0 && !seen->primed && seen->mention->link != READ_ARROW;
    bool has_own_image = seen->given >= 0 && read_facts(c->r)->given.count == count;
    int place =
        is_bare && has_own_image ? seen->given : read_place_of(&c->places, point, position, label);
    return (size_t)place < count ? place : 0;
}

static void weigh(chooser *c, const read_point *point, int position, bool restated) {
    read_places *places = &c->places;
    read_mention *mention = point->mention;
    read_number room[READ_MOST_DIMENSIONS];
    clues seen = {.mention = mention,
                  .plain = read_without_w(places, &point->value, room),
                  .given = read_given_point(c->r, &point->value),
                  .in_whole_list = position >= 0,
                  .is_final = mention->cue == READ_FINAL || mention->range.to[-1].strong};
    int label = mention->value.rows == 1 ? read_label_of(c->r, mention, &seen.primed) : -1;
    int place = place_for(c, point, &seen, position, label);
    seen.image = read_find_image(places, &point->value, places->ends ? READ_ANY_IMAGE : place);
    bool is_stray = !seen.image && !seen.in_whole_list;
    /* Numbers with no bracket, among words, are a point only if nothing else is. */
    bool is_among_words = !mention->value.bracket && !mention->alone && !seen.is_final;
    if (is_stray && is_among_words && c->has_brackets) {
        return;
    }
    standing rank = restated ? GIVEN : standing_of(c, &seen);
    if (is_stray && rank > ON_THE_WAY && is_aside(c, mention, place)) {
        return;
    }
    if (rank != GIVEN || seen.given >= 0) {
        c->held[place] =
            contest(c->r, c->held[place], (candidate){point, rank, seen.image != NULL});
        places->current = place;
        places->settled = rank > ON_THE_WAY;
        places->first_is_taken = c->held[0].standing > ON_THE_WAY;
    }
    mention->accounted = true;
}

/* Of "(1, 2) → (3, 4)", only the second point is for a place. */
static bool is_target(const read_places *places, const read_point *list, size_t at) {
    return places->ends || !read_is_source(list, at);
}

static bool is_all_working(const read_places *places, const read_point *list, size_t from) {
    for (size_t i = from; i < list->size; i++) {
        if (!read_is_known(read_facts(places->r), &list[i].value) ||
            read_find_image(places, &list[i].value, READ_ANY_IMAGE)) {
            return false;
        }
    }
    return true;
}

/* "x = 2, y = 3" may be said again as (2, 3). */
static bool is_one_point_twice(const read_point *list) {
    return list->size == 2 &&
           list->mention->range.to[-1].line != list[1].mention->range.from->line &&
           read_values_agree(&list->value, &list[1].value);
}

/* Whether the list, after the points that it restates, has one for each place in turn. */
static bool is_whole_list(const read_places *places, const read_point *list, size_t restated) {
    size_t targets = 0;
    for (size_t i = restated; i < list->size; i++) {
        targets += is_target(places, list, i);
    }
    bool closes = targets == places->count + 1 && places->count > 2 &&
                  read_values_agree(&list[restated].value, &list[list->size - 1].value);
    bool fills_places = places->count > 1 && (targets % places->count == 0 || closes);
    if (!fills_places || (places->ends && targets > 2) || is_one_point_twice(list)) {
        return false;
    }
    if (list->mention->cue == READ_FINAL) {
        return true;
    }
    return !places->by_parameter && !(places->ends && is_all_working(places, list, restated));
}

static void weigh_list(chooser *c, const read_point *list) {
    const read_places *places = &c->places;
    size_t restated = read_count_restated(places, list);
    bool is_whole = is_whole_list(places, list, restated);
    /* A segment may be given from either end. */
    bool reversed = places->ends && is_whole && restated < list->size &&
                    read_nearest_end(places, &list[restated].value) == 1 &&
                    read_nearest_end(places, &list[list->size - 1].value) == 0;
    size_t position = reversed;
    for (size_t i = 0; i < list->size && rs_ok(c->r->ctx); i++) {
        if (i < restated) {
            weigh(c, &list[i], -1, true);
            continue;
        }
        bool targets = is_target(places, list, i);
        bool is_given_source = !targets && read_given_point(c->r, &list[i].value) >= 0;
        weigh(c, &list[i], is_whole ? (int)(position % places->count) : -1, is_given_source);
        position += targets;
    }
}

static bool is_rejected(const reader *r) {
    return json_is_false(json_object_get(r->object, r->truth->key));
}

/* `best` is the highest standing that any place has. */
static bool is_chosen(const chooser *c, size_t place, standing best) {
    const candidate *held = &c->held[place];
    if (!held->point) {
        return false;
    }
    if (held->standing == GIVEN) { /* it may be its own image */
        return best > ON_THE_WAY && read_find_image(&c->places, &held->point->value, (int)place);
    }
    if (c->places.ends && best == ON_THE_WAY) {
        return !is_rejected(c->r) && c->held[!place].standing == ON_THE_WAY;
    }
    return true;
}

/* A line may be rejected in part on the way to its ends. */
static void drop_early_rejection(reader *r, const read_points *ends) {
    for (size_t i = 0; i < ends->count; i++) {
        if (ends->items[i].mention->range.from > r->verdict.to && is_rejected(r)) {
            json_object_del(r->object, r->truth->key);
        }
    }
}

/* Beside a table with a row for each point, a few more are not the result. */
static bool are_remarks(const chooser *c, const read_points *chosen) {
    const json_t *last_row =
        json_array_get(json_object_get(c->r->object, "rows"), c->places.count - 1);
    bool are =
        !c->places.ends && chosen->count < c->places.count && json_object_get(last_row, "point");
    for (size_t i = 0; i < chosen->count; i++) {
        are = are && chosen->items[i].mention->cue != READ_FINAL;
    }
    return are;
}

static void set_result(const chooser *c) {
    reader *r = c->r;
    read_points chosen = {0};
    standing best = GIVEN;
    for (size_t i = 0; i < c->places.count; i++) {
        if (c->held[i].standing > best) {
            best = c->held[i].standing;
        }
    }
    for (size_t i = 0; i < c->places.count; i++) {
        if (is_chosen(c, i, best)) {
            (void)RS_PUSH(r->ctx, &chosen, *c->held[i].point);
        }
    }
    if (c->places.ends && best > ON_THE_WAY && r->verdict.from) {
        drop_early_rejection(r, &chosen);
    }
    bool concludes = c->places.ends && chosen.count == 2 && chosen.items->size == 2 &&
                     chosen.items->first == chosen.items[1].first &&
                     api_ask_find(r->call, API_IN_RESULT, r->list->key);
    bool only_repeats_rows = !concludes && best == ON_THE_WAY &&
                             json_object_get(r->object, "rows") && r->rows_have_points;
    bool is_remark = are_remarks(c, &chosen);
    for (size_t i = 0; is_remark && i < chosen.count; i++) {
        chosen.items[i].mention->accounted = false;
    }
    if (chosen.count && !only_repeats_rows && !is_remark) {
        read_set(r, r->object, r->list->key, read_json_points(r, chosen.items, chosen.count));
    }
}

void read_choose_images(const read_places *places, const read_points *all) {
    reader *r = places->r;
    chooser *c = rs_alloc(r->ctx, 1, sizeof *c);
    if (!c) {
        return;
    }
    *c = (chooser){.r = r, .places = *places};
    c->places.count = (size_t)rs_least((int64_t)places->count, MOST_PLACES);
    for (const read_point *point = all->items; point < READ_END(all); point++) {
        c->has_brackets |= point->mention->value.bracket && read_given_point(r, &point->value) < 0;
    }
    const read_mention *mention = r->mentions.items;
    for (const read_point *list = all->items; list < READ_END(all) && rs_work(r->ctx, 100);
         list += list->size) {
        for (; mention < list->mention; mention++) {
            read_follow_parameter(&c->places, mention);
        }
        if (list[list->size - 1].mention->link == '?' && list->size == all->count) {
            read_refuse_choice_of_points(r, list->mention);
        }
        weigh_list(c, list);
    }
    set_result(c);
}
