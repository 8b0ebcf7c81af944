/* Reads a result that is a few points: the stages that lead to it, and then the only list, or else
 * a choice among the points. */
#include "api/reading/results/images.h"

enum { FEWEST_STAGES = 2, MOST_STAGES = 16, SEGMENT_NUMBERS = 4 };

static bool is_stage(const read_places *places, const read_point *list) {
    return list->mention->cue == READ_STAGE && list->size == places->count &&
           list->value.count == places->dimension && !read_count_restated(places, list);
}

/* With `levels`, that is every point from the first that is not given. */
static read_points points_of_stages(const read_places *places, const read_points *all,
                                    bool levels) {
    reader *r = places->r;
    read_points own = {0};
    for (const read_point *point = all->items; point < READ_END(all) && rs_work(r->ctx, 10);
         point++) {
        bool belongs = levels ? own.count || !read_lies_in_problem(r, &point->value)
                              : is_stage(places, all->items + point->first);
        if (belongs) {
            (void)RS_PUSH(r->ctx, &own, *point);
        }
    }
    return own;
}

static void add_stage(reader *r, const read_point *points, size_t count) {
    json_t *row = json_object();
    if (read_append(r, read_part(r, "rows", json_array), row)) {
        read_set(r, row, "points", read_json_points(r, points, count));
    }
}

/* A whole list after each step, or a whole triangle of points, is the working. */
static bool take_stages(const read_places *places, const read_points *all) {
    reader *r = places->r;
    size_t stages = (size_t)api_fact_number(read_facts(r), API_ON_THE_WAY, "stages", API_NO_INDEX);
    bool levels = r->vocabulary->stages == API_STAGES_AS_LEVELS;
    if (stages < FEWEST_STAGES || stages > MOST_STAGES || json_object_get(r->object, "rows")) {
        return false;
    }
    read_points own = points_of_stages(places, all, levels);
    size_t due = levels ? stages * (stages + 1) / 2 : stages * places->count;
    bool repeats_last = levels && own.count == due + 1 &&
                        read_values_agree(&own.items[due].value, &own.items[due - 1].value);
    if (own.count != due && !repeats_last) {
        return false;
    }
    for (size_t i = 0, at = 0; i < stages; i++) {
        size_t size = levels ? stages - i : places->count;
        add_stage(r, own.items + at, size);
        at += size;
    }
    if (due > places->count) { /* the last points are the result too */
        read_account_for_points(own.items, due - places->count);
    }
    return true;
}

/* Whether its points from `first` on have no arrows or labels that would give them places. */
static bool is_plain_list(const read_places *places, const read_points *all, size_t first) {
    if (first == all->count || all->items->size != all->count) {
        return false;
    }
    read_cue cue = all->items[first].mention->cue;
    if (cue == READ_PROMPT || cue == READ_GIVEN) {
        return false;
    }
    bool heeds_labels = !places->ends && all->count - first == places->count;
    /* Arrows may also trace a curve through its points. */
    bool heeds_arrows = read_facts(places->r)->given.count || all->count != places->count;
    for (size_t i = first; i < all->count; i++) {
        bool primed = false;
        if ((heeds_arrows && read_is_source(all->items, i)) ||
            (heeds_labels && read_label_of(places->r, all->items[i].mention, &primed) >= 0)) {
            return false;
        }
    }
    return true;
}

/* With nothing else to choose from, a list stands as it is. False if there is a choice to make. */
static bool take_only_list(const read_places *places, const read_points *all) {
    reader *r = places->r;
    size_t restated = all->count > places->count ? read_count_restated(places, all->items) : 0;
    if (!is_plain_list(places, all, restated)) {
        return false;
    }
    const read_point *list = &all->items[restated];
    size_t count = all->count - restated;
    bool has_other_values = read_count_mentions(list, count) != r->mentions.count;
    bool says_more = has_other_values || json_object_size(r->object);
    if (places->ends && count > 2) {
        if (!has_other_values) {
            read_fail(r, list->mention->range,
                      "it gives %zu points, so it reads more than one way; put the "
                      "two ends of the visible part after \"Answer:\"",
                      count);
        }
        return !has_other_values;
    }
    bool only_restates = !restated && read_count_restated(places, list);
    bool may_be_working = says_more && (places->ends || only_restates);
    bool is_several_lists = count > places->count && count % places->count == 0;
    if (may_be_working || is_several_lists) {
        return false;
    }
    read_account_for_points(all->items, all->count);
    return read_set(r, r->object, r->list->key, read_json_points(r, list, count));
}

static bool is_new_number(reader *r, const read_mention *mention) {
    const read_token *before = mention->words.to - 1;
    bool is_introduced = mention->words.to > mention->words.from &&
                         (before->kind == ':' || read_is_word(&r->text, before, "is"));
    bool is_stated = mention->names->from || mention->cue == READ_FINAL || mention->alone ||
                     mention->worked || is_introduced;
    return mention->value.count == 1 && is_stated &&
           !read_lies_in(r, &mention->value, READ_PLACE(API_IN_PROBLEM) | READ_PLACE(API_IN_ROWS));
}

/* A right value gives way only to one that is put in its place. */
static bool replaces_value(reader *r, const read_mention *earlier, const read_mention *later) {
    const api_fact *due = api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, API_NO_INDEX);
    if (!earlier || !due || read_fits(&later->value, &due->at[1], 1)) {
        return true;
    }
    return !read_fits(&earlier->value, &due->at[1], 1) || !read_is_aside(r, earlier, later);
}

/* Where x is the parameter, the curve is a function, and its last value is the point's y. */
static void make_point_of_value(reader *r) {
    const api_fact *x = api_fact_find(read_facts(r), API_ON_THE_WAY, "abscissa", API_NO_INDEX);
    if (!x) {
        return;
    }
    read_mention *last = NULL;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        if (mention->value.count > 1 && read_is_near(mention->value.at, x->at[0], 0)) {
            last = NULL; /* the text gives the point itself */
        } else if (is_new_number(r, mention) && replaces_value(r, last, mention)) {
            last = mention;
        }
    }
    r->picked |= r->mentions.count > 1;
    read_number *at = last ? rs_alloc(r->ctx, 2, sizeof *at) : NULL;
    if (at) {
        at[0] = (read_number){rs_decimal(x->at[0]), .places = API_NOT_A_DECIMAL};
        at[1] = *last->value.at;
        last->value = read_point_value(at, 2);
        last->link = 0;
    }
}

/* A program prints a segment as "x0 y0 x1 y1". */
static void split_segments(reader *r) {
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        read_value flat = read_point_value(mention->value.at, mention->value.count);
        const api_term *term = &read_meaning_of(r, mention)->term;
        bool is_column = mention->names->from && term->place != API_IN_RESULT; /* "q = 2 13 4 11" */
        if (flat.count == SEGMENT_NUMBERS && !is_column && !read_is_known(read_facts(r), &flat)) {
            mention->value.rows = 2;
        }
    }
}

/* A point in space may have a flat image. */
static bool has_flat_images(reader *r) {
    const api_facts *facts = read_facts(r);
    for (const api_fact *fact = facts->items; fact < READ_END(facts); fact++) {
        if (fact->place == API_IN_RESULT && fact->count == 2 &&
            strcmp(fact->key, r->list->key) == 0) {
            return true;
        }
    }
    return false;
}

void read_images(reader *r) {
    if (!read_next(r, NULL)) {
        return;
    }
    const rs_value *due = api_result_find(&read_facts(r)->result, r->list->key);
    if (!rs_ok(r->ctx) || (!r->truth && (!due || !due->count))) {
        return;
    }
    read_places places = {.r = r,
                          .count = r->truth ? 2 : due->count,
                          .dimension = due && due->spatial ? 3 : 2,
                          .ends = r->truth != NULL,
                          .current = -1};
    const api_asked *asked = api_ask_find(r->call, API_IN_RESULT, r->list->key);
    if (asked && asked->first && !places.ends && (size_t)asked->first < places.count &&
        !read_facts(r)->given.count) {
        places.count = (size_t)asked->first;
    }
    size_t least = has_flat_images(r) ? 2 : places.dimension;
    size_t most = places.dimension + (r->matrix != NULL); /* with a w */
    make_point_of_value(r);
    if (places.ends) {
        split_segments(r);
    }
    read_points all = read_gather_points(r, least, most);
    if (!all.count) {
        return;
    }
    if (take_stages(&places, &all) || !take_only_list(&places, &all)) {
        all = read_gather_points(r, least, most);
        r->picked = true;
        read_choose_images(&places, &all);
    }
}
