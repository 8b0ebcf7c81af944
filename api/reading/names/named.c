/* Values that go by their names and are no results: the setup, and claims on the way. */
#include "api/reading/names/statements.h"

/* Beside u3, u1 is the first edge's value; and a line that is rejected may be left early. */
static bool goes_by_edge(reader *r) {
    bool by_edge =
        r->truth && !api_fact_find(read_facts(r), API_IN_RESULT, r->list ? r->list->key : "", 0);
    for (size_t i = 0; i < r->mentions.count; i++) {
        const read_meaning *meaning = &r->meanings[i];
        by_edge |= meaning->term.key && meaning->number >= 2 && strcmp(meaning->term.key, "t") == 0;
    }
    return by_edge;
}

static bool is_coordinate(const api_term *term) {
    return term->place == API_IN_ROWS &&
           (read_axis_of(term->key) >= 0 || api_list_holds("k xy", term->key));
}

/* "p = 6, 2, -2, 14" */
static bool lists_column(const reader *r, const read_mention *mention, const api_term *term) {
    if (term->place != API_IN_ROWS || mention->value.count <= 2 || !mention->names->from) {
        return false;
    }
    const api_column *column = read_column(r, term->key);
    return column && column->kind == RS_VALUE_NUMBER && !read_as(&mention->value, 1);
}

static void claim_each_number(reader *r, read_mention *mention, const char *key) {
    for (size_t i = 0; i < mention->value.count; i++) {
        read_mention each = *mention;
        each.value = (read_value){.at = mention->value.at + i, .count = 1, .rows = 1};
        read_claim(r, &each, key, API_NO_INDEX);
    }
    mention->accounted = true;
}

/* "r = (0, 2, 0) - (1, 1, 0)", which the second pass takes for two points. */
static bool starts_difference(const reader *r, const read_mention *mention) {
    const read_mention *next = mention + 1;
    return mention->value.count > 1 && next < READ_END(&r->mentions) && next->link == '-' &&
           next->value.count == mention->value.count;
}

static bool is_for_a_later_pass(const reader *r, const read_mention *mention,
                                const read_meaning *meaning) {
    const api_term *term = &meaning->term;
    bool may_be_result = mention->value.count > 1 && r->list && term->place == API_IN_ROWS;
    bool is_doubtful = term->use & API_LOOSE && !meaning->fits;
    return term->place == API_IN_RESULT || may_be_result || is_doubtful ||
           (!meaning->fits && starts_difference(r, mention)) || mention->cue == READ_PROMPT;
}

/* "So we get d = 5", where a bare "d = 5" is not. */
static bool is_in_sentence(const read_mention *mention) {
    return !mention->names->from || mention->names->from != mention->words.to ||
           read_holds(mention->words, "a");
}

/* People choose their own letters, so one may stand for any value on the way. */
static bool is_own_letter(reader *r, const read_mention *mention, const api_term *term) {
    bool by_letter = mention->names->from && !read_name_of(&r->text, mention->names[0]).text[1];
    return by_letter && (term->place != API_IN_ROWS || mention->value.count > 1) &&
           read_is_known(read_facts(r), &mention->value);
}

/* Keeps the last of each. Where one starts, at 0 or 1, it is not yet the student's work. */
static void follow_running_value(read_statements *running, read_statement next) {
    double value = read_at(&next.value, 0);
    if (value > 0 && value < 1) {
        read_statement *held = read_find_statement(running, next.key, next.part);
        *(held ? held : &running->at[running->count++]) = next;
    }
}

static bool may_be_quantity(reader *r, read_mention *mention, const read_meaning *meaning) {
    bool has_other_result = r->list || r->matrix || r->truth;
    return !has_other_result &&
           (mention->unit.from || (meaning->fits && read_nearest_result(r, mention).fits));
}

static void place_value(reader *r, read_mention *mention, read_statements *setup,
                        read_statements *running) {
    const read_meaning *meaning = read_meaning_of(r, mention);
    const api_term *term = &meaning->term;
    if (!meaning->fits && is_in_sentence(mention)) {
        if (is_own_letter(r, mention, term)) {
            return;
        }
        read_doubt(r, API_IF_ONLY_NAMED_VALUES_ARE_WRONG, "second-reading",
                   "\"%s\" on line %u was read as %s, but may be another value on the way.",
                   read_quote(&r->text, mention->range), mention->range.from->line, term->key);
    }
    const read_value *number = mention->value.bracket ? NULL : read_as(&mention->value, 1);
    if (number && term->ends_as) {
        follow_running_value(running,
                             (read_statement){term->ends_as, READ_ALL_PARTS, mention, *number});
    }
    if (number && term->place == API_IN_SETUP && !(term->use & API_LOOSE)) {
        read_state(r, setup,
                   (read_statement){term->key, READ_ALL_PARTS, mention, *number, meaning->fits});
    } else if (!may_be_quantity(r, mention, meaning)) {
        read_claim(r, mention, term->key, meaning->number);
    }
}

static void add_unstated(read_statements *setup, const read_statements *running) {
    for (size_t i = 0; i < running->count && setup->count < READ_MOST_STATEMENTS; i++) {
        if (!read_find_statement(setup, running->at[i].key, READ_ALL_PARTS)) {
            setup->at[setup->count++] = running->at[i];
        }
    }
}

void read_named_values(reader *r) {
    read_statements setup = {.count = 0};
    read_statements running = {.count = 0};
    bool by_edge = goes_by_edge(r);
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        const read_meaning *meaning = read_meaning_of(r, mention);
        if (!meaning->term.key || is_coordinate(&meaning->term) || mention->in_cell) {
            continue;
        }
        if (lists_column(r, mention, &meaning->term)) {
            claim_each_number(r, mention, meaning->term.key);
        } else if (!is_for_a_later_pass(r, mention, meaning)) {
            place_value(r, mention, &setup, &running);
        }
    }
    if (!by_edge) {
        add_unstated(&setup, &running);
    }
    for (size_t i = 0; i < setup.count; i++) {
        read_set(r, read_part(r, "setup", json_object), setup.at[i].key,
                 read_json_number(r, setup.at[i].value.at));
    }
}
