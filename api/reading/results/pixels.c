/* Reads a result that is pixels, and makes claims of the points that are left. */
#include "api/reading/results/pixels.h"

/* The question's two ends are no part of a list below them. */
static bool follows_given_ends(reader *r, const read_mention *mention) {
    if (mention->link != '\n' || mention - r->mentions.items < 2 || mention[-1].link == '\n') {
        return false;
    }
    const read_value *from = &mention[-2].value;
    const read_value *to = &mention[-1].value;
    return from->count == 2 && to->count == 2 && read_apart(from, to) > 1 &&
           read_is_given_pixel(r, to) && read_is_given_pixel(r, from);
}

static read_points gather_pixels(reader *r) {
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        read_value *value = &mention->value;
        /* A list of each x, and then of each y. */
        if (value->rows == 2 && read_width(value) > 2 && value->bracket) {
            *value = read_transposed(r->ctx, value);
        }
        if (follows_given_ends(r, mention)) {
            mention->link = 0;
        }
    }
    read_points all = read_gather_points(r, 2, 2);
    for (const read_point *point = all.items; point < READ_END(&all); point++) {
        bool may_be_result = point->size >= READ_SHORTEST_LIST || point->size == all.count;
        if (point->mention->link == '?' && may_be_result) {
            read_refuse_choice_of_points(r, point->mention);
        }
    }
    return all;
}

static size_t count_open(const reader *r) {
    size_t count = 0;
    for (const read_mention *mention = NULL; (mention = read_next(r, mention));) {
        count++;
    }
    return count;
}

/* One or two points are a list only if the text has nothing else. */
static bool is_one_list(const reader *r, const read_points *all) {
    if (!all->count || all->items->size != all->count || all->items->mention->cue == READ_PROMPT) {
        return false;
    }
    return all->count >= READ_SHORTEST_LIST ||
           (read_count_mentions(all->items, all->count) == count_open(r) && !r->rows_have_points);
}

/* A list may be named as another of the results. */
static const char *key_of_list(const reader *r, const read_mention *first) {
    if (r->announced) {
        return r->announced->key;
    }
    const api_term *term = &read_meaning_of(r, first)->term;
    bool names_result = term->key && term->place == API_IN_RESULT && first->value.count > 1;
    const api_column *asked =
        r->is_section && r->subject ? api_find_column(r->call->op->results, r->subject->key) : NULL;
    if (names_result && !(asked && asked->kind == RS_VALUE_PIXELS && !first->names->from)) {
        return term->key;
    }
    return asked && asked->kind == RS_VALUE_PIXELS ? asked->key : r->list->key;
}

static void set_list(reader *r, const read_points *points) {
    json_t *list = json_array();
    read_set(r, r->object, key_of_list(r, points->items->mention), list);
    for (size_t i = 0; i < points->count && rs_ok(r->ctx); i++) {
        const read_value *rounded = points->items[i].mention->rounded;
        read_append(r, list, read_json_list(r, rounded ? rounded : &points->items[i].value));
    }
    read_account_for_points(points->items, points->count);
}

/* A further result may have a number for each pixel, as its share of the ink. */
static void read_values_of_pixels(reader *r, size_t count) {
    const api_column *result = r->list + 1;
    if (result->kind != RS_VALUE_NUMBERS) {
        return;
    }
    read_series found = {0};
    const rs_value *due = api_result_find(&read_facts(r)->result, result->key);
    bool is_due = due && due->count && !json_object_get(r->object, result->key);
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        const char *key = read_meaning_of(r, mention)->term.key;
        bool is_bare = !key && is_due && read_is_bare(mention);
        if ((is_bare || (key && strcmp(key, result->key) == 0)) && read_as(&mention->value, 1)) {
            /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
            (void)RS_PUSH(r->ctx, &found, mention);
        }
    }
    if (found.count != count) {
        return;
    }
    for (size_t i = 0; i < count && rs_work(r->ctx, 10); i++) {
        found.items[i]->accounted =
            read_append(r, read_part(r, result->key, json_array),
                        read_json_number(r, read_as(&found.items[i]->value, 1)->at));
    }
}

/* What the student has said once may be said again. */
static void tell_own_points(reader *r, const read_points *points) {
    json_t *rows = json_object_get(r->object, "rows");
    for (size_t i = 0; i < points->count && i < READ_MOST_OWN_PIXELS; i++) {
        API_TELL(read_facts(r), "point", read_at(&points->items[i].value, 0),
                 read_at(&points->items[i].value, 1));
    }
    read_tell_rows(read_facts(r), rows);
}

/* A pixel that is said to be plotted, or stands among mirror images, is a claim. */
static bool is_claim(reader *r, const read_point *point) {
    bool is_listed = point->size >= READ_SHORTEST_LIST && !read_is_given_pixel(r, &point->value);
    return (is_listed || read_tense_of(r, point->mention->words) == READ_PLOTTED) &&
           read_is_whole(&point->value);
}

static void claim_the_rest(reader *r, const read_points *all) {
    for (const read_point *point = all->items; point < READ_END(all) && rs_work(r->ctx, 4);
         point++) {
        if (point->mention->accounted || !is_claim(r, point)) {
            continue;
        }
        read_mention each = *point->mention;
        each.value = point->value;
        each.names[0] = (read_range){0};
        read_claim(r, &each, "point", API_NO_INDEX);
        bool ends_mention = point + 1 == READ_END(all) || point[1].mention != point->mention;
        point->mention->accounted = ends_mention;
    }
}

/* Makes rows of the steps if it can. Otherwise they stand in for a list that is missing. */
static void use_steps(reader *r, read_points steps, read_points *list) {
    if (r->rows_have_points && steps.count) {
        read_doubt(r, API_IF_UNFINISHED, "second-reading",
                   "Steps may be told outside the table, as on line %u.",
                   steps.items->mention->range.from->line);
    }
    if (r->rows_have_points || 2 * steps.count < list->count) {
        steps.count = 0;
    }
    if (!read_steps_as_rows(r, &steps) && !list->count) {
        *list = steps;
    }
}

static bool is_unbroken(const read_point *list) {
    bool is = true;
    for (size_t i = 1; is && i < list->size; i++) {
        is = read_apart(&list[i - 1].value, &list[i].value) <= 1;
    }
    return is;
}

/* Where a piece of the shape is asked for beside a few mirror images, a walk beside another list is
 * that piece. */
static bool take_asked_piece(reader *r, const read_points *all) {
    const api_column *piece = r->list + 1;
    const api_asked *images = api_ask_find(r->call, API_IN_RESULT, r->list->key);
    if (r->subject || !images || !api_asks_for_some(images) || piece->kind != RS_VALUE_PIXELS ||
        !api_ask_find(r->call, API_IN_RESULT, piece->key) ||
        json_object_get(r->object, piece->key)) {
        return false;
    }
    const read_point *walk = NULL;
    bool has_other = false;
    for (const read_point *list = all->items; list < READ_END(all) && rs_work(r->ctx, list->size);
         list += list->size) {
        if (list->size >= READ_SHORTEST_LIST) {
            walk = is_unbroken(list) ? list : walk;
            has_other |= walk != list;
        }
    }
    if (!walk || !has_other) {
        return false;
    }
    read_account_for_points(walk, walk->size);
    return read_set(r, r->object, piece->key, read_json_points(r, walk, walk->size));
}

void read_pixels(reader *r) {
    if (r->vocabulary->has_picture && !r->rows_have_points && read_picture(r)) {
        return;
    }
    read_points all = gather_pixels(r);
    bool one_list = is_one_list(r, &all);
    r->picked = !one_list;
    bool has_piece = take_asked_piece(r, &all);
    read_points steps = one_list ? (read_points){0} : read_find_steps(r, &all);
    read_unrounded_lists(r, &all);
    bool takes_all = one_list && !all.items->mention->accounted && !r->rows_have_points;
    read_points list = takes_all ? all : read_choose_pixel_list(r, &all);
    if (!one_list && !has_piece) {
        list = read_prefer_pieces(r, &all, list, steps.count);
    }
    read_more_rows(r, &all);
    use_steps(r, steps, &list);
    if (list.count) {
        read_add_start(r, &all, &list);
        set_list(r, &list);
    }
    if (read_next(r, NULL)) {
        read_values_of_pixels(r, list.count);
        tell_own_points(r, &list);
    }
    claim_the_rest(r, &all);
}
