/* A part that is missing from what was read may still be in the text. Where something shows that it
 * is, a person should look. */
#include "api/reading/asked/asked.h"

enum { MOST_NUMBERS_TRIED = 200 };

static const json_t *value_in(const reader *r, api_place place, const char *key) {
    return json_object_get(place == API_IN_SETUP ? json_object_get(r->object, "setup") : r->object,
                           key);
}

static bool rows_have(const reader *r, const char *key) {
    const json_t *rows = json_object_get(r->object, "rows");
    for (size_t i = 0; i < json_array_size(rows) && rs_work(r->ctx, 2); i++) {
        if (json_object_get(json_array_get(rows, i), key)) {
            return true;
        }
    }
    return false;
}

/* Of `keys`, with spaces between, the first will do. */
static bool has(const reader *r, api_place place, const char *keys) {
    const char *key = rs_copy_text(r->ctx, keys, strcspn(keys, " "));
    return key && (place == API_IN_ROWS ? rows_have(r, key) : value_in(r, place, key) != NULL);
}

static bool is_given(const reader *r, const api_asked *part, const char *key) {
    bool given = has(r, part->place, key);
    for (const api_stand_in *other = r->call->op->stand_ins; other && other->key; other++) {
        given = given || (strcmp(other->key, key) == 0 && has(r, other->place, other->keys));
    }
    return given;
}

static bool is_due(reader *r, const api_asked *part, const char *key, const read_value *value) {
    return read_find_fact(read_facts(r), value, READ_PLACE(part->place), key, API_NO_INDEX);
}

/* Whether something that was passed over is one of its values. */
static bool is_passed_over(reader *r, const api_asked *part, const char *key) {
    size_t tried = 0;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        const read_value *value = &mention->value;
        if (!read_is_unnamed(r, mention) || tried++ > MOST_NUMBERS_TRIED) {
            continue;
        }
        bool found = is_due(r, part, key, value);
        for (size_t i = 0; !value->bracket && i < value->count && tried++ < MOST_NUMBERS_TRIED;
             i++) {
            found |= is_due(r, part, key, &(read_value){value->at + i, 1, 1});
        }
        if (found) {
            return true;
        }
    }
    return false;
}

/* Whether a sum has it as a term, as in "I = 0.06 + 0.305 = 0.365". A whole one says too little. */
static bool is_term_of_sum(reader *r, const api_asked *part, const char *key) {
    size_t tried = 0;
    for (const read_mention *sum = r->mentions.items; sum < READ_END(&r->mentions); sum++) {
        for (const read_token *at = sum->range.from;
             at < sum->range.to && tried < MOST_NUMBERS_TRIED && rs_work(r->ctx, 1); at++) {
            read_parser p = {.text = &r->text, .at = at, .end = at + 1};
            read_term term;
            bool is_added = at->kind == READ_NUMBER && (at[1].kind == '+' || at[-1].kind == '+');
            tried += is_added;
            if (is_added && read_take_term(&p, &term) && !read_is_whole(&term.value) &&
                is_due(r, part, key, &term.value)) {
                return true;
            }
        }
    }
    return false;
}

/* Whether one of its values was taken as a claim about something on the way. */
static bool is_claimed(reader *r, const api_asked *part, const char *key) {
    const json_t *claims = json_object_get(r->object, "claims");
    const api_fact *due = api_fact_find(read_facts(r), part->place, key, API_NO_INDEX);
    bool found = false;
    for (size_t i = 0; !found && i < json_array_size(claims) && i < MOST_NUMBERS_TRIED; i++) {
        const json_t *claimed = json_object_get(json_array_get(claims, i), "value");
        read_value value = read_value_of_json(r->ctx, claimed);
        found = due && due->word && json_is_string(claimed)
                    ? strcmp(due->word, json_string_value(claimed)) == 0
                    : value.count > 1 && is_due(r, part, key, &value);
    }
    return found;
}

/* A list with more items than are due may have run on into the next part. */
static bool has_long_list(reader *r) {
    for (size_t i = 0; i < r->call->ask.count; i++) {
        const api_asked *part = &r->call->ask.items[i];
        const rs_value *due = part->place == API_IN_RESULT
                                  ? api_result_find(&read_facts(r)->result, part->key)
                                  : NULL;
        if (due && due->kind == RS_VALUE_POINTS &&
            json_array_size(value_in(r, part->place, part->key)) > due->count) {
            return true;
        }
    }
    return false;
}

/* Whether the text has a word that is one of its values, as in "not convex". */
static bool is_spoken_of(const reader *r, const char *key) {
    read_range all = {r->text.first, r->text.end};
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        if (term->use & (API_WORDS | API_ANY_OF) && strcmp(term->key, key) == 0 &&
            read_holds_word(&r->text, all, term->names)) {
            return true;
        }
    }
    return false;
}

static bool may_be_in_text(reader *r, const api_asked *part, const char *key) {
    if (r->has_sections) {
        return r->attempted >> (part - r->call->ask.items) & 1;
    }
    if (part->place == API_IN_RESULT && (is_spoken_of(r, key) || is_term_of_sum(r, part, key))) {
        return true;
    }
    bool is_named = part->place == API_IN_ROWS && strlen(key) > 1 &&
                    read_holds_word(&r->text, (read_range){r->text.first, r->text.end}, key);
    return is_named || (r->meanings && is_passed_over(r, part, key)) || is_claimed(r, part, key) ||
           has_long_list(r);
}

static void doubt_if_missing(reader *r, const api_asked *part, const char *key) {
    if (!is_given(r, part, key) && may_be_in_text(r, part, key)) {
        read_doubt(r, API_IF_NOT_CORRECT, "unread",
                   "No `%s` was found, but the text has values that may be meant for it.", key);
    }
}

/* No pass reads a second truth, a record or a further list of lists. */
static bool has_no_typed_form(const reader *r, const char *key) {
    const api_column *result = api_find_column(r->call->op->results, key);
    return result != r->truth && result != r->list && result != r->matrix &&
           (result->kind == RS_VALUE_BOOL || result->kind >= RS_VALUE_LIST);
}

void read_doubt_missing_parts(reader *r) {
    const api_column *columns = r->call->algorithm->columns;
    for (size_t i = 0; i < r->call->ask.count && !r->is_member && rs_ok(r->ctx); i++) {
        const api_asked *part = &r->call->ask.items[i];
        if (part->is_empty) {
            continue;
        }
        if (part->place == API_IN_RESULT && has_no_typed_form(r, part->key)) {
            read_doubt(r, API_IF_NOT_CORRECT, "unread", "`%s` cannot be read from typed text.",
                       part->key);
        } else if (part->place != API_IN_ROWS) {
            doubt_if_missing(r, part, part->key);
        }
        for (size_t j = 0; part->place == API_IN_ROWS && columns[j].key; j++) {
            if (part->columns >> j & 1) {
                doubt_if_missing(r, part, columns[j].key);
            }
        }
    }
}
