/* Asked values of the setup, and further results: by their names, as the text's subject, or in the
 * order of the question. */
#include "api/reading/asked/asked.h"
#include "api/reading/names/statements.h"

enum { LONGEST_POINT = 3 };

bool read_is_unnamed(const reader *r, const read_mention *mention) {
    const read_meaning *meaning = read_meaning_of(r, mention);
    const char *key = meaning->term.key;
    bool is_coordinate = key && api_list_holds("xy x", key);
    bool is_named = key && !is_coordinate && !read_is_after_label(r, mention) &&
                    (meaning->fits || !(meaning->term.use & API_LOOSE));
    bool restates =
        mention->cue == READ_PROMPT || mention->cue == READ_CHECK ||
        (mention->cue == READ_GIVEN &&
         read_find_fact(r->facts, &mention->value, READ_PLACE(API_IN_PROBLEM), NULL, API_NO_INDEX));
    return !is_named && !restates && !mention->compared;
}

static rs_value_kind kind_of(reader *r, const api_asked *part) {
    const api_facts *facts = read_facts(r);
    const rs_value *result =
        part->place == API_IN_RESULT ? api_result_find(&facts->result, part->key) : NULL;
    for (size_t i = 0; part->place == API_IN_SETUP && i < facts->setup.count; i++) {
        if (strcmp(facts->setup.items[i].key, part->key) == 0) {
            return facts->setup.items[i].kind;
        }
    }
    return result ? result->kind : RS_VALUE_NONE;
}

static const api_fact *fact_of(reader *r, const api_asked *part) {
    return api_fact_find(read_facts(r), part->place, part->key, API_NO_INDEX);
}

/* NULL if memory ran out. */
static json_t *holder_of(reader *r, const api_asked *part) {
    return part->place == API_IN_SETUP ? read_part(r, "setup", json_object) : r->object;
}

static bool is_placed(const reader *r, const api_asked *part) {
    const json_t *setup = json_object_get(r->object, "setup");
    return json_object_get(part->place == API_IN_SETUP ? setup : r->object, part->key) != NULL;
}

static bool is_code(reader *r, const api_asked *part) {
    const api_fact *due = fact_of(r, part);
    return due && due->word && *due->word && !due->word[strspn(due->word, "01")];
}

/* One number or one code. */
static bool is_single(reader *r, const api_asked *part) {
    return kind_of(r, part) == RS_VALUE_NUMBER || is_code(r, part);
}

/* NULL if the value has another shape. */
static const read_value *as_single(reader *r, const api_asked *part, const read_value *value) {
    if (is_code(r, part)) {
        return read_bits(r, value).text[0] ? value : NULL;
    }
    return value->bracket && value->count > 1 ? NULL : read_as(value, 1);
}

static void set_single(reader *r, const api_asked *part, const read_value *value) {
    json_t *holder = holder_of(r, part);
    read_set(r, holder, part->key,
             is_code(r, part) ? json_string_nocheck(read_bits(r, value).text)
                              : read_json_number(r, value->at));
}

/* Where the result is itself a quantity, quantities.c weighs names, units and working. */
static bool is_for_other_pass(const reader *r, const api_asked *part) {
    if (part->place != API_IN_RESULT) {
        return part->place == API_IN_ROWS;
    }
    const api_column *result = api_find_column(r->call->op->results, part->key);
    /* Other passes pick pixels out by the whole shape, of which a section may give only some. */
    if (result->kind == RS_VALUE_PIXELS) {
        if (!r->list) {
            return false;
        }
        bool is_second =
            result != r->list && !r->subject && api_ask_find(r->call, API_IN_RESULT, r->list->key);
        return !is_second &&
               (!r->is_section || part != r->subject || !api_asks_for_some(part) || r->table);
    }
    return result == r->list || result == r->matrix || !(r->list || r->truth || r->matrix);
}

/* By its name alone, since a value that the solution lacks may have no meaning, or another. */
static bool is_called(const reader *r, const read_mention *mention, const api_asked *part) {
    read_meanings found = {.count = 0};
    bool is = false;
    read_add_meanings(r, read_name_of(&r->text, mention->names[0]).text, 0, &found);
    for (size_t i = 0; i < found.count; i++) {
        is |= strcmp(found.at[i].term.key, part->key) == 0;
    }
    return is;
}

static bool is_named_as(const reader *r, const read_mention *mention, const api_asked *part) {
    const read_meaning *meaning = read_meaning_of(r, mention);
    if (!meaning->term.key) {
        return false;
    }
    bool is_sure = meaning->fits || !(meaning->term.use & API_LOOSE);
    if (strcmp(meaning->term.key, part->key) == 0) {
        return is_sure || part == r->subject;
    }
    /* A wrong p₀ may be taken for a row's p. */
    return part->place == API_IN_SETUP && meaning->term.place == API_IN_ROWS && !meaning->fits &&
           is_called(r, mention, part);
}

static bool is_any_named_as(const reader *r, const api_asked *part) {
    const read_mention *mention = read_next(r, NULL);
    while (mention && (!is_named_as(r, mention, part) || read_is_unnamed(r, mention))) {
        mention = read_next(r, mention);
    }
    return mention != NULL;
}

/* Beside a value that has the part's name, only one that is called the answer is its rival. */
static bool is_offered(const reader *r, const read_mention *mention, const api_asked *part,
                       bool has_named) {
    return is_named_as(r, mention, part) || (part == r->subject && read_is_unnamed(r, mention) &&
                                             (!has_named || read_is_called_answer(r, mention)));
}

static void take_single(reader *r, const api_asked *part) {
    read_statements all = {.count = 0};
    const api_fact *due = fact_of(r, part);
    bool has_named = is_any_named_as(r, part);
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        const read_value *value =
            is_offered(r, mention, part, has_named) ? as_single(r, part, &mention->value) : NULL;
        if (value && due) {
            bool fits = due->word ? strcmp(read_bits(r, value).text, due->word) == 0
                                  : read_fits(value, due->at, 1);
            /* A number in a sentence may be working, which the value then follows. */
            if (all.count && !all.at->fits && mention->link != '?' && !all.at->mention->alone &&
                read_is_unnamed(r, all.at->mention)) {
                all.count = 0;
            }
            read_state(r, &all, (read_statement){part->key, READ_ALL_PARTS, mention, *value, fits});
        }
    }
    if (all.count) {
        set_single(r, part, &all.at->value);
    }
}

static bool suits_list(rs_value_kind kind, const read_value *value) {
    if (kind == RS_VALUE_NUMBERS) {
        return true;
    }
    return read_width(value) > 1 && (kind >= RS_VALUE_MATRIX || read_width(value) <= LONGEST_POINT);
}

void read_add_items(reader *r, json_t *list, rs_value_kind kind, const read_value *value) {
    bool is_flat = kind == RS_VALUE_NUMBERS || kind == RS_VALUE_POINT || kind == RS_VALUE_PIXEL;
    json_t *items = is_flat ? read_json_list(r, value) : read_json_rows(r, value);
    if (json_array_extend(list, items) != 0) {
        api_fail_memory(r->job);
    }
    json_decref(items);
}

static bool has_lone_numbers(const reader *r) {
    const read_mention *mention = read_next(r, NULL);
    while (mention && mention->value.bracket) {
        mention = read_next(r, mention);
    }
    return mention != NULL;
}

/* "(4, 5): 0.6" */
static bool is_labelled_by_point(const reader *r, const read_mention *mention) {
    return r->list && r->list->kind == RS_VALUE_PIXELS && mention > r->mentions.items &&
           mention[-1].value.bracket == '(' && mention->value.count == 1 && read_is_bare(mention) &&
           mention->words.from == mention[-1].range.to;
}

/* "From (0, 4): (1, 5), (5, 1)" or "(0, 4) gives (1, 5), (5, 1)". */
static bool heads_list(const reader *r, const read_mention *mention) {
    const read_mention *next = mention + 1;
    if (READ_END(&r->mentions) - next < 2 || mention->value.count != next->value.count) {
        return false;
    }
    return mention->range.to->kind == ':' ||
           (next->link == READ_ARROW && mention->link != READ_ARROW &&
            api_is_among(next[1].link, " ,"));
}

/* Beside other parts, a new line goes on with a list only if the list has room for all of it. */
static bool has_room_for_line(reader *r, const api_asked *part, const json_t *list,
                              const read_mention *first) {
    if (first->link != '\n' || part == r->subject) {
        return true;
    }
    size_t size = json_array_size(list);
    const api_fact *due = fact_of(r, part);
    bool is_flat = !json_is_array(json_array_get(list, 0));
    for (const read_mention *each = first; each < READ_END(&r->mentions) && rs_work(r->ctx, 1) &&
                                           each->range.from->line == first->range.from->line;
         each++) {
        size += is_flat ? each->value.count : each->value.rows;
    }
    if (is_flat || (due && due->rows > 1)) {
        return !due || size <= (size_t)(is_flat ? due->count : due->rows);
    }
    return api_fact_find(read_facts(r), part->place, part->key, (int)size - 1) != NULL;
}

/* A list may be told an item at a time. One that comes after a whole one replaces it. */
static void take_list(reader *r, const api_asked *part, rs_value_kind kind) {
    const api_fact *due = fact_of(r, part);
    bool has_named = is_any_named_as(r, part);
    bool is_one_value = kind != RS_VALUE_POINTS && kind != RS_VALUE_PIXELS && kind != RS_VALUE_LIST;
    /* A point then only says what the number is for. */
    bool has_labels = kind == RS_VALUE_NUMBERS && has_lone_numbers(r);
    const read_mention *last = NULL;
    json_t *list = NULL;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        const read_value *value = &mention->value;
        bool goes_on = last && last + 1 == mention && mention->link && !mention->names->from &&
                       read_is_unnamed(r, mention) && has_room_for_line(r, part, list, mention);
        mention->accounted = part == r->subject && heads_list(r, mention);
        if (mention->accounted || !suits_list(kind, value) ||
            (has_labels && value->bracket == '(') ||
            !(goes_on || is_offered(r, mention, part, has_named) ||
              (kind == RS_VALUE_NUMBERS && is_labelled_by_point(r, mention)))) {
            continue;
        }
        bool is_whole = is_one_value && due && value->count == (uint32_t)due->count;
        if (!list || is_whole || (!goes_on && read_is_called_answer(r, mention))) {
            json_t *holder = holder_of(r, part);
            list = json_array();
            if (!read_set(r, holder, part->key, list)) {
                return;
            }
        }
        read_add_items(r, list, kind, value);
        mention->accounted = true;
        last = mention;
    }
}

/* "0001, 1000", where the question has several parts of one number or code. */
static void take_in_order(reader *r) {
    const api_asked *parts[API_ASK_MOST_PARTS];
    read_value values[API_ASK_MOST_PARTS];
    read_mention *sources[API_ASK_MOST_PARTS];
    size_t due = 0;
    size_t count = 0;
    for (size_t i = 0; i < r->call->ask.count; i++) {
        parts[due] = &r->call->ask.items[i];
        due += is_single(r, parts[due]);
    }
    for (read_mention *mention = NULL; due && (mention = read_next(r, mention));) {
        if (mention->value.bracket) {
            continue;
        }
        if (!read_is_bare(mention) || mention->unit.from || mention->link == '?' ||
            count + mention->value.count > due) {
            return;
        }
        for (size_t i = 0; i < mention->value.count; i++) {
            sources[count] = mention;
            values[count] = (read_value){mention->value.at + i, 1, 1};
            if (!as_single(r, parts[count], &values[count])) {
                return;
            }
            count++;
        }
    }
    for (size_t i = 0; count == due && i < count; i++) {
        set_single(r, parts[i], &values[i]);
        sources[i]->accounted = true;
    }
}

/* Where the working has no value, a text may say so, or may give one all the same. */
static void take_no_value(reader *r, const api_asked *part) {
    read_range all = {r->text.first, r->text.end};
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        if (mention->value.count == 1 && is_called(r, mention, part)) {
            set_single(r, part, &mention->value);
            mention->accounted = true;
        }
    }
    if (!is_placed(r, part) &&
        (read_holds(all, "I") ||
         read_holds_word(&r->text, all, "undefined infinite infinity none"))) {
        json_t *setup = holder_of(r, part);
        read_set(r, setup, part->key, json_null());
    }
}

/* An equation may give values of the setup that the text does not name. */
static void take_from_equation(reader *r, const api_asked *part) {
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        read_number number;
        if (term->use & API_LETTERS && term->place == API_IN_SETUP &&
            strcmp(term->key, part->key) == 0 && read_solved_form(r, term, &number)) {
            set_single(r, part, &(read_value){&number, 1, 1});
        }
    }
}

void read_rest_of_asked(reader *r) {
    if (r->matrix && read_is_subject(r, r->matrix->key) && !is_placed(r, r->subject)) {
        take_list(r, r->subject, kind_of(r, r->subject)); /* "Row 1: (4, 0)", and so on */
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        mention->accounted = mention->in_cell;
    }
}

void read_asked_values(reader *r) {
    if (!r->subject && !r->is_section) {
        take_in_order(r);
    }
    for (size_t i = 0; i < r->call->ask.count && rs_ok(r->ctx); i++) {
        const api_asked *part = &r->call->ask.items[i];
        rs_value_kind kind = kind_of(r, part);
        if (is_for_other_pass(r, part) || is_placed(r, part)) {
            continue;
        }
        if (part->is_empty && part->place == API_IN_SETUP) {
            take_no_value(r, part);
        } else if (is_single(r, part)) {
            take_single(r, part);
            if (!is_placed(r, part)) {
                take_from_equation(r, part);
            }
        } else if (kind == RS_VALUE_TEXT && part->place == API_IN_SETUP && r->truth) {
            read_first_verdict(r, part->key);
        } else if (kind == RS_VALUE_LIST) {
            read_asked_records(r, part);
        } else if (kind >= RS_VALUE_NUMBERS && kind != RS_VALUE_SPANS && kind < RS_VALUE_LIST) {
            take_list(r, part, kind);
        }
    }
}
