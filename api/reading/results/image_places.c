/* Which place in the result a point of the text is for. */
#include "api/reading/results/images.h"

#include <math.h>

read_value read_without_w(const read_places *places, const read_value *value, read_number *room) {
    size_t w = places->dimension;
    if (value->count != w + 1 || !rs_sign(value->at[w].value)) {
        return *value;
    }
    for (size_t i = 0; i < w; i++) {
        room[i] = value->at[i];
        room[i].value = rs_div(room[i].value, value->at[w].value);
    }
    return read_point_value(room, w);
}

const api_fact *read_find_image(const read_places *places, const read_value *value, int place) {
    read_number room[READ_MOST_DIMENSIONS];
    read_value plain = read_without_w(places, value, room);
    const api_facts *facts = read_facts(places->r);
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(facts->ctx, 1);
         fact++) {
        bool is_due = fact->place == API_IN_RESULT && (place < 0 || fact->index == place) &&
                      strcmp(fact->key, places->r->list->key) == 0;
        if (is_due && read_fits(&plain, fact->at, (size_t)fact->count)) {
            return fact;
        }
    }
    return NULL;
}

static double distance(const read_value *value, const rs_point *point) {
    return hypot(read_at(value, 0) - rs_double(point->x), read_at(value, 1) - rs_double(point->y));
}

int read_nearest_end(const read_places *places, const read_value *value) {
    const rs_value *due = api_result_find(&read_facts(places->r)->result, places->r->list->key);
    if (!due || due->count != 2) {
        return places->first_is_taken;
    }
    double gaps[] = {distance(value, &due->points[0]), distance(value, &due->points[1])};
    return gaps[0] == gaps[1] ? places->first_is_taken : gaps[1] < gaps[0];
}

/* The place of the name P(0.5) or, with no name, of the value 0.5. */
static int place_by_parameter(reader *r, read_range name, const read_value *value) {
    const api_fact *values = api_fact_find(read_facts(r), API_IN_RESULT, "t", API_NO_INDEX);
    read_term argument = {.value = *value};
    if (!values) {
        return -1;
    }
    if (name.from) {
        read_parser p = {.text = &r->text, .at = name.from + 1, .end = name.to};
        if (p.at->kind != '(' || !read_take_term(&p, &argument)) {
            return -1;
        }
    }
    if (argument.value.count != 1) {
        return -1;
    }
    for (int i = 0; i < values->count; i++) {
        if (read_is_near(argument.value.at, values->at[i], 0)) {
            return i;
        }
    }
    return -1;
}

void read_follow_parameter(read_places *places, const read_mention *mention) {
    const char *key = read_meaning_of(places->r, mention)->term.key;
    if (!key || strcmp(key, "t") != 0 || mention->value.count != 1) {
        return;
    }
    int place = place_by_parameter(places->r, (read_range){0}, &mention->value);
    if (place >= 0) {
        bool is_listed = mention->link == ',' || mention[1].link == ','; /* "t = 0, t = 0.5" */
        places->current = place;
        places->settled = false;
        places->by_parameter |= !is_listed;
    }
}

/* For a point with nothing to name its place: by its value, or else by where the text has got to.
 */
static int guess_place(const read_places *places, const read_point *point) {
    const read_value *value = &point->value;
    int current = places->current;
    bool follows_arrow = current >= 0 && point->mention->link == READ_ARROW &&
                         point->mention > places->r->mentions.items &&
                         point->mention[-1].value.count > 1;
    if (places->by_parameter || follows_arrow ||
        (current >= 0 && read_find_image(places, value, current))) {
        return current;
    }
    const api_fact *image = read_find_image(places, value, READ_ANY_IMAGE);
    if (image) {
        return image->index;
    }
    const api_fact *stage = read_find_fact(read_facts(places->r), value, READ_PLACE(API_IN_ROWS),
                                           "points", API_NO_INDEX);
    if (stage && (size_t)stage->index < places->count) {
        return stage->index;
    }
    return places->settled || current < 0 ? (current + 1) % (int)places->count : current;
}

int read_place_of(const read_places *places, const read_point *point, int position, int label) {
    if (places->count == 1) {
        return 0;
    }
    if (label >= 0 && !places->ends) {
        return label;
    }
    if (position >= 0) {
        return position;
    }
    const read_mention *mention = point->mention;
    int named =
        label >= 0 ? label : place_by_parameter(places->r, mention->names[0], &mention->value);
    if (!places->ends) {
        return named >= 0 ? named : guess_place(places, point);
    }
    const api_fact *image = read_find_image(places, &point->value, READ_ANY_IMAGE);
    if (image) {
        return image->index;
    }
    return named >= 0 ? named : read_nearest_end(places, &point->value);
}

bool read_is_source(const read_point *list, size_t at) {
    return at + 1 < list->size && list[at + 1].mention != list[at].mention &&
           list[at + 1].mention->link == READ_ARROW;
}

static bool restates_point(reader *r, const read_point *list, size_t at) {
    if (at >= list->size || read_given_point(r, &list[at].value) < 0) {
        return false;
    }
    if (at && read_values_agree(&list[at].value, &list->value)) {
        return false;
    }
    bool primed = false;
    read_label_of(r, list[at].mention, &primed);
    return !primed;
}

/* Below the working, with no number after them, the given ends are said to be visible. */
static bool concludes_working(const reader *r, const read_point *list) {
    const read_mention *last = list[list->size - 1].mention;
    bool has_working = json_object_get(r->object, "rows") || json_object_get(r->object, "setup");
    return has_working && list->mention->cue == READ_NO_CUE && last + 1 == READ_END(&r->mentions) &&
           !json_is_false(json_object_get(r->object, r->truth->key)) &&
           !read_holds((read_range){last->range.to, r->text.end}, "0");
}

size_t read_count_restated(const read_places *places, const read_point *list) {
    reader *r = places->r;
    size_t count = read_facts(r)->given.count;
    for (size_t i = 0; i < count; i++) {
        if (!restates_point(r, list, i)) {
            return 0;
        }
    }
    bool is_result = list->mention->cue == READ_FINAL ||
                     (places->ends && (read_holds_word(&r->text, list->mention->words,
                                                       "clipped visible accepted") ||
                                       concludes_working(r, list)));
    return is_result && list->size == count ? 0 : count;
}
