/* A result that is polygons. The last list of vertices counts, unless an earlier one is called
 * final; those under "After left:" and the like are the stages. */
#include "api/reading/results/points.h"

enum {
    FEWEST_VERTICES = 3,
    FEWEST_STAGES = 2,
    MOST_STAGES = 4,
    LONGEST_LABEL = 4,
    MOST_LABELS = 200
};

typedef struct outline {
    const read_point *points;
    size_t count;
    bool joins; /* the one before, as another piece */
} outline;

typedef struct outlines {
    outline *items;
    size_t count, capacity;
} outlines;

static bool starts_run(const read_point *point) {
    const read_mention *mention = point->mention;
    return mention != point[-1].mention &&
           (api_is_among(mention->link, "\n;") || mention->value.rows != 1);
}

/* The number of points up to the next line end, semicolon or matrix. */
static size_t run_at(const read_point *list, size_t at) {
    size_t end = at + 1;
    while (end < list->size && !starts_run(&list[end])) {
        end++;
    }
    return end - at;
}

static bool has_number(const reader *r, read_range words) {
    return read_holds(words, "0") && read_holds_word(&r->text, words, "piece part polygon");
}

static bool is_called_piece(const reader *r, const read_point *list) {
    const read_mention *first = list->mention;
    if (read_holds_word(&r->text, first->words, "piece part")) {
        return true;
    }
    if (r->vocabulary->stages || first == r->mentions.items || first[-1].value.bracket) {
        return !r->vocabulary->stages && has_number(r, first->words);
    }
    /* Its number or its count may stand before it: "Polygon 2", or "4". */
    const read_mention *before = first - 1;
    return has_number(r, (read_range){before->words.from, before->range.to}) ||
           (before->alone &&
            read_at(&before->value, before->value.count - 1) == (double)list->size);
}

/* Among vertices on lines of their own, a blank line may part two polygons. */
static bool follows_blank_line(const read_point *list, size_t at) {
    uint32_t lines[FEWEST_VERTICES];
    if (at < FEWEST_VERTICES || at + FEWEST_VERTICES > list->size) {
        return false;
    }
    for (size_t i = 0; i < FEWEST_VERTICES; i++) {
        lines[i] = list[at - i].mention->range.from->line;
    }
    return lines[0] - lines[1] > 1 && lines[1] - lines[2] == 1;
}

/* Whether it takes several lines, and is just as long as the one polygon that is due. */
static bool is_wrapped_result(reader *r, const read_point *list) {
    const rs_value *due = api_result_find(&read_facts(r)->result, r->list->key);
    return due && due->count == 1 && due->values->count == list->size &&
           list[run_at(list, 0) % list->size].mention->link == '\n';
}

/* A line end or a semicolon parts two polygons if each side is one, unless both make the result. */
static void add_outlines(reader *r, const read_point *list, outlines *all) {
    bool is_one = is_wrapped_result(r, list);
    bool is_next_piece = all->count && is_called_piece(r, list) &&
                         is_called_piece(r, all->items[all->count - 1].points);
    for (size_t at = 0, run = 0; at < list->size && rs_work(r->ctx, 10); at += run) {
        run = run_at(list, at);
        bool is_short = run < FEWEST_VERTICES && !follows_blank_line(list, at);
        if (at && (is_one || is_short || all->items[all->count - 1].count < FEWEST_VERTICES)) {
            all->items[all->count - 1].count += run;
            continue;
        }
        bool may_be_stage = list[at].mention->link == '\n' && r->vocabulary->stages;
        outline next = {
            .points = list + at, .count = run, .joins = at ? !may_be_stage : is_next_piece};
        (void)RS_PUSH(r->ctx, all, next);
    }
}

static read_cue cue_of(const outline *list) {
    return (read_cue)list->points->mention->cue;
}

static bool is_stage(const reader *r, const outline *list) {
    read_cue cue = cue_of(list);
    if (cue == READ_PROMPT || cue == READ_GIVEN || (cue == READ_FINAL && !r->is_section)) {
        return false;
    }
    read_range label = list->points->mention->words;
    bool has_side = label.to - label.from == 2 && read_word_for(r, "edge", label); /* "L:" */
    if (read_is_subject(r, "stages") || has_side) {
        return true;
    }
    return cue == READ_STAGE || read_cue_of(&r->text, list->points->mention->heading) == READ_STAGE;
}

static void set_stages(reader *r, const outlines *all) {
    json_t *stages = api_own(r->job, json_array());
    if (!stages) {
        return;
    }
    for (const outline *list = all->items; list < READ_END(all) && rs_ok(r->ctx); list++) {
        if (is_stage(r, list)) {
            read_append(r, stages, read_json_points(r, list->points, list->count));
        }
    }
    if (json_array_size(stages) < (read_is_subject(r, "stages") ? 1 : FEWEST_STAGES) ||
        json_array_size(stages) > MOST_STAGES) {
        return;
    }
    read_set(r, read_part(r, "setup", json_object), "stages", json_incref(stages));
    for (const outline *list = all->items; list < READ_END(all); list++) {
        if (is_stage(r, list)) {
            read_account_for_points(list->points, list->count);
        }
    }
}

static const read_point *point_called(const reader *r, const read_points *points,
                                      const read_token *label) {
    if (label->kind != READ_WORD || label->length > LONGEST_LABEL) {
        return NULL;
    }
    read_name name = read_name_of(&r->text, (read_range){label, label + 1});
    for (size_t i = points->count; i-- > 0 && rs_work(r->ctx, 10);) {
        const read_mention *mention = points->items[i].mention;
        if (mention->names->from && mention->range.to <= label &&
            strcmp(read_name_of(&r->text, mention->names[0]).text, name.text) == 0) {
            return &points->items[i];
        }
    }
    return NULL;
}

/* The last list such as "P, I1, I2, R" after that outline, of vertices that the text has named. */
static read_points list_of_labels(reader *r, const read_points *points, const outline *after) {
    const read_mention *end = after ? after->points[after->count - 1].mention : NULL;
    read_points last = {0};
    read_points run = {0};
    if (points->count > MOST_LABELS || (end && end->cue == READ_FINAL)) {
        return last;
    }
    for (const read_token *token = end ? end->range.to : r->text.first;
         token < r->text.end && rs_work(r->ctx, 2); token++) {
        const read_point *point = read_is(token + 1, "(=") ? NULL : point_called(r, points, token);
        if (point) {
            (void)RS_PUSH(r->ctx, &run, *point);
        } else if (!read_is(token, ",->")) {
            bool is_sentence = token->kind == READ_WORD;
            if (run.count >= FEWEST_VERTICES && !is_sentence) {
                last = run;
            }
            run = (read_points){0};
        }
    }
    return last;
}

/* Whether it only repeats the problem's points, with more to come. */
static bool is_restated(reader *r, const outlines *found, const outline *list) {
    return cue_of(list) != READ_FINAL && cue_of(list) != READ_STAGE && list + 1 < READ_END(found) &&
           read_all_lie_in_problem(r, list->points, list->count);
}

/* The outlines that are the student's own polygons. */
static outlines find_polygons(reader *r, const read_points *points) {
    outlines found = {0};
    outlines own = {0};
    for (const read_point *list = points->items; list < READ_END(points) && rs_ok(r->ctx);
         list += list->size) {
        add_outlines(r, list, &found);
    }
    for (const outline *list = found.items; list < READ_END(&found) && rs_ok(r->ctx); list++) {
        if (cue_of(list) == READ_PROMPT) {
            continue;
        }
        bool is_only = list->count == points->count;
        if (is_only || (list->count >= FEWEST_VERTICES && !is_restated(r, &found, list))) {
            (void)RS_PUSH(r->ctx, &own, *list);
        }
    }
    r->picked = found.count > 1;
    return own;
}

/* The index of the result's first piece. */
static size_t choose_result(const outlines *all) {
    size_t chosen = 0;
    for (size_t i = 1; i < all->count; i++) {
        read_cue cue = cue_of(&all->items[i]);
        bool yields = cue_of(&all->items[chosen]) != READ_FINAL && cue != READ_GIVEN;
        if (!all->items[i].joins && (cue == READ_FINAL || yields)) {
            chosen = i;
        }
    }
    return chosen;
}

static void add_piece(reader *r, const read_point *points, size_t count) {
    read_append(r, read_part(r, r->list->key, json_array), read_json_points(r, points, count));
    read_account_for_points(points, count);
}

void read_polygons(reader *r) {
    read_points points = read_gather_points(r, 2, 2);
    outlines all = find_polygons(r, &points);
    if (r->vocabulary->stages) {
        set_stages(r, &all);
    }
    const outline *chosen = all.count ? &all.items[choose_result(&all)] : NULL;
    read_points labelled = list_of_labels(r, &points, chosen);
    if (labelled.count) {
        add_piece(r, labelled.items, labelled.count);
    } else if (chosen) {
        for (const outline *piece = chosen;
             piece < READ_END(&all) && (piece == chosen || piece->joins) && rs_ok(r->ctx);
             piece++) {
            add_piece(r, piece->points, piece->count);
        }
    } else if (!json_object_get(r->object, "rows") &&
               read_verdict_in(r, (read_range){r->text.first, r->text.end}) < 0) {
        read_part(r, r->list->key, json_array); /* "nothing is visible" is an empty result */
    }
}
