/* Which of the text's lists of pixels is the result. */
#include "api/reading/results/pixels.h"

enum { MOST_MIRROR_IMAGES = 8 }; /* of one pixel */

static size_t count_on_shape(reader *r, const read_point *points, size_t count) {
    size_t found = 0;
    for (size_t i = 0; i < count && rs_work(r->ctx, 10); i++) {
        found += read_is_on_shape(r, &points[i].value);
    }
    return found;
}

/* Whether half of its points, or more, touch the one before. */
static bool is_walk(const read_point *list) {
    size_t steps = 0;
    for (size_t i = 1; i < list->size; i++) {
        steps += read_apart(&list[i - 1].value, &list[i].value) <= 1;
    }
    return 2 * steps >= list->size;
}

static bool all_whole(const read_point *list) {
    bool whole = true;
    for (size_t i = 0; whole && i < list->size; i++) {
        whole = list[i].mention->rounded || read_is_whole(&list[i].value);
    }
    return whole;
}

static void add_all(reader *r, read_points *to, const read_point *points, size_t count) {
    for (size_t i = 0; i < count && rs_work(r->ctx, 2); i++) {
        (void)RS_PUSH(r->ctx, to, points[i]);
    }
}

typedef struct gathering {
    read_points whole; /* the first list, and all that lie mostly on the shape */
    read_points walk;  /* the last walk, with any that it goes on from */
    size_t lists;
} gathering;

static void add_walk(reader *r, gathering *so_far, const read_point *list) {
    read_points *walk = &so_far->walk;
    if (walk->count && read_apart(&walk->items[walk->count - 1].value, &list->value) > 1) {
        bool replaces = 2 * list->size > walk->count || list->mention->cue == READ_FINAL;
        if (!replaces) {
            return;
        }
        bool starts_again = so_far->whole.count == walk->count &&
                            read_apart(&walk->items->value, &list->value) == 0;
        if (starts_again) {
            so_far->whole.count = 0;
        }
        walk->count = 0;
    }
    add_all(r, walk, list, list->size);
}

static void add_list(reader *r, gathering *so_far, const read_point *list) {
    if (is_walk(list)) {
        add_walk(r, so_far, list);
    }
    if (!so_far->lists || 2 * count_on_shape(r, list, list->size) > list->size) {
        add_all(r, &so_far->whole, list, list->size);
    }
    so_far->lists++;
}

static bool is_most_of_shape(reader *r, const gathering *found) {
    size_t due = read_facts(r)->pixel_count;
    return 4 * count_on_shape(r, found->whole.items, found->whole.count) > 3 * due &&
           2 * found->walk.count < due;
}

static bool is_only_list(const reader *r, const gathering *found) {
    const read_points *whole = &found->whole;
    const api_asked *asked = api_ask_find(r->call, API_IN_RESULT, r->list->key);
    if (asked && api_asks_for_some(asked) && !found->walk.count) {
        return true; /* a few mirror images are then all that is wanted */
    }
    if (found->walk.count || r->rows_have_points || found->lists != 1 || !whole->count) {
        return false;
    }
    return whole->count > MOST_MIRROR_IMAGES ||
           read_meaning_of(r, whole->items->mention)->term.place == API_IN_RESULT;
}

/* All the lists together, if that is most of the shape. Otherwise the last walk; the rest only show
 * mirror images or another frame. */
read_points read_choose_pixel_list(reader *r, const read_points *all) {
    gathering found = {0};
    for (const read_point *list = all->items; list < READ_END(all) && rs_ok(r->ctx);
         list += list->size) {
        bool is_open = list->size >= READ_SHORTEST_LIST && !list->mention->accounted;
        if (!is_open || (r->rows_have_points && !all_whole(list))) {
            continue;
        }
        if (list->size == all->count) {
            return *all;
        }
        add_list(r, &found, list);
    }
    return is_most_of_shape(r, &found) || is_only_list(r, &found) ? found.whole : found.walk;
}

static const read_point *last_point_at(reader *r, const read_points *all, double x, double y) {
    const double at[] = {x, y};
    for (size_t i = all->count; i-- > 0 && rs_work(r->ctx, 2);) {
        if (read_fits(&all->items[i].value, at, 2)) {
            return &all->items[i];
        }
    }
    return NULL;
}

/* Among frames and mirror images, the piece that will do for the shape is the list, if all of it is
 * there. Whatever else is there is then a claim. */
static read_points prefer_whole_piece(reader *r, const read_points *all, read_points list) {
    const api_result *result = &read_facts(r)->result;
    if (!list.count || result->count < 2 || result->cells[1].value.kind != RS_VALUE_PIXELS) {
        return list;
    }
    const rs_value *piece = &result->cells[1].value;
    bool is_piece_already = list.count == piece->count && list.items->size == list.count;
    if (is_piece_already || piece->count >= READ_MOST_OWN_PIXELS) {
        return list;
    }
    for (size_t i = 0; i < list.count; i++) {
        if (!read_is_known(read_facts(r), &list.items[i].value)) {
            return list;
        }
    }
    read_points found = {0};
    for (size_t i = 0; i < piece->count; i++) {
        const read_point *point =
            last_point_at(r, all, (double)piece->pixels[i].x, (double)piece->pixels[i].y);
        if (!point || !RS_PUSH(r->ctx, &found, *point)) {
            return list;
        }
    }
    return found;
}

/* A shape may be told in pieces, as a rectangle is side by side. */
static read_points prefer_all_pieces(reader *r, const read_points *all, read_points list) {
    read_points pieces = {0};
    for (const read_point *point = all->items; point < READ_END(all) && rs_work(r->ctx, 10);
         point++) {
        bool is_end = point->size == 2 && read_starts_with_given_ends(r, all->items + point->first);
        if (!is_end && point->mention->cue != READ_PROMPT) {
            add_all(r, &pieces, point, 1);
        }
    }
    size_t due = read_facts(r)->pixel_count;
    bool is_shape = pieces.count >= due && pieces.count <= due + due / 2 &&
                    count_on_shape(r, pieces.items, pieces.count) + 1 >= pieces.count;
    return is_shape ? pieces : list;
}

read_points read_prefer_pieces(reader *r, const read_points *all, read_points list,
                               size_t step_count) {
    size_t due = read_facts(r)->pixel_count;
    if (4 * list.count > 3 * due) {
        return list;
    }
    if (list.count && !r->rows_have_points && 2 * step_count < due) {
        list = prefer_all_pieces(r, all, list);
    }
    return prefer_whole_piece(r, all, list);
}

/* "Next pixels:" takes the start as said. */
static const read_point *unsaid_start(reader *r, const read_point *first) {
    if (first->size < READ_SHORTEST_LIST || r->rows_have_points ||
        !read_holds_word(&r->text, first->mention->words, "next")) {
        return NULL;
    }
    const api_fact *start = api_fact_find(read_facts(r), API_ON_THE_WAY, "start", API_NO_INDEX);
    read_number *at = start ? rs_alloc(r->ctx, 2, sizeof *at) : NULL;
    if (!at) {
        return NULL;
    }
    at[0].value = rs_decimal(start->at[0]);
    at[1].value = rs_decimal(start->at[1]);
    read_point point = {.value = {.at = at, .count = 2, .rows = 1}, .mention = first->mention};
    bool leads = read_apart(&point.value, &first->value) == 1;
    return leads ? rs_copy(r->ctx, &point, 1, sizeof point) : NULL;
}

void read_add_start(reader *r, const read_points *all, read_points *list) {
    const read_point *first = list->items;
    const read_point *start = unsaid_start(r, first);
    for (const read_point *point = all->items;
         point->mention < first->mention && rs_work(r->ctx, 4); point++) {
        bool leads =
            read_apart(&point->value, &first->value) == 1 && point->mention->cue != READ_PROMPT;
        if (leads && read_is_start(r, &point->value) && !read_is_start(r, &first->value)) {
            start = point;
        }
    }
    if (!start) {
        return;
    }
    read_points longer = {0};
    add_all(r, &longer, start, 1);
    add_all(r, &longer, list->items, list->count);
    if (rs_ok(r->ctx)) {
        *list = longer;
    }
}
