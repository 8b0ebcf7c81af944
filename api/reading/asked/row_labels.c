/* Which row of the trace a value is said to be of. */
#include "api/reading/asked/asked.h"
#include "api/reading/names/names.h"

#include <stdlib.h>

enum { LONGEST_LABEL = 12 /* in tokens */, LAST_NUMBER = 999, WORK_PER_NAME = 120 };

static const read_row_label NO_LABEL = {READ_NO_ROW};

static bool names_rows(const api_column *column, rs_value_kind kind) {
    return column && column->role == API_GIVEN && column->kind == kind;
}

static bool has_cell(const api_fact *fact, const char *key, const read_number *number,
                     const char *word) {
    if (fact->place != API_IN_ROWS || strcmp(fact->key, key) != 0) {
        return false;
    }
    return word ? fact->word && strcmp(fact->word, word) == 0
                : fact->count == 1 && read_is_near(number, fact->at[0], 0);
}

/* The first from `after` on that has the number or the word in this column, or else any. */
static int find_row(reader *r, const char *key, const read_number *number, const char *word,
                    int after) {
    const api_facts *facts = read_facts(r);
    int first = READ_UNKNOWN_ROW;
    for (const api_fact *fact = facts->items; fact < READ_END(facts) && rs_work(r->ctx, 1);
         fact++) {
        if (has_cell(fact, key, number, word)) {
            if (fact->index >= after) {
                return fact->index;
            }
            first = first < 0 ? fact->index : first;
        }
    }
    return first;
}

read_row_label read_label_by_number(reader *r, const char *key, const read_number *number,
                                    int after) {
    if (strcmp(key, "k") == 0 || read_numbers_rows(r, key)) {
        bool is_count = rs_is_int(number->value) && rs_sign(number->value) >= 0 &&
                        number->value.top <= LAST_NUMBER;
        return is_count ? (read_row_label){(int)number->value.top, true} : NO_LABEL;
    }
    return names_rows(read_column(r, key), RS_VALUE_NUMBER)
               ? (read_row_label){find_row(r, key, number, NULL, after)}
               : NO_LABEL;
}

read_row_label read_label_before_colon(reader *r, const read_number *number, int after) {
    const api_column *first = r->call->algorithm->columns;
    return read_label_by_number(r, names_rows(first, RS_VALUE_NUMBER) ? first->key : "k", number,
                                after);
}

bool read_is_after_label(const reader *r, const read_mention *mention) {
    const char *key = read_meaning_of(r, mention)->term.key;
    return key && !mention->names->from && read_holds(mention->words, "0") &&
           (strcmp(key, "k") == 0 || names_rows(read_column(r, key), RS_VALUE_NUMBER));
}

read_row_label read_mention_as_label(reader *r, const read_mention *mention, int after) {
    const api_term *term = &read_meaning_of(r, mention)->term;

    if (mention->value.count != 1) {
        return NO_LABEL;
    }
    if (term->key && !read_is_after_label(r, mention)) {
        return read_label_by_number(r, term->key, mention->value.at, after);
    }
    return mention->range.to->kind == ':' && !mention->names->from
               ? read_label_before_colon(r, mention->value.at, after)
               : NO_LABEL;
}

static read_row_label label_by_ordinal(reader *r, const read_token *token, int after) {
    read_parser p = {.text = &r->text, .at = token, .end = token + 1};
    read_meanings found = {.count = 0};
    read_term number;
    if (token[-1].kind != READ_WORD || !read_take_term(&p, &number) || number.value.count != 1) {
        return NO_LABEL;
    }
    for (const read_token *from = token - 1;
         !found.count && from->kind == READ_WORD && token - from <= 2; from--) {
        read_add_meanings(r, read_name_of(&r->text, (read_range){from, token}).text, 0, &found);
    }
    return found.count ? read_label_by_number(r, found.at->term.key, number.value.at, after)
                       : NO_LABEL;
}

read_row_label read_label_in_words(reader *r, read_range words, int after) {
    read_row_label label = NO_LABEL;
    if (words.to - words.from > LONGEST_LABEL) {
        words.to = words.from + LONGEST_LABEL;
    }
    for (const read_token *token = words.from; token < words.to && label.row == READ_NO_ROW;
         token++) {
        label = token->kind == READ_NUMBER ? label_by_ordinal(r, token, after) : NO_LABEL;
    }
    for (const api_column *column = r->call->algorithm->columns; column->key; column++) {
        const char *word =
            names_rows(column, RS_VALUE_TEXT) ? read_word_for(r, column->key, words) : NULL;
        int row = word ? find_row(r, column->key, NULL, word, 0) : READ_NO_ROW;
        /* A word that several rows share names none of them. */
        if (row >= 0 && find_row(r, column->key, NULL, word, row + 1) == row) {
            label = (read_row_label){row};
        }
    }
    return label;
}

static const char *quantity_column(const reader *r) {
    const api_column *column = read_column(r, "value") ? r->call->algorithm->columns : NULL;
    while (column && column->key && column->kind != RS_VALUE_TEXT) {
        column++;
    }
    return column ? column->key : NULL;
}

bool read_rows_are_quantities(const reader *r) {
    return quantity_column(r) != NULL;
}

/* Whether the words or the name end in it: "the row time" and "row_time" are one. */
static bool ends_in(const reader *r, read_range said, const char *name) {
    for (const read_token *from = said.to; from > said.from && said.to - from < LONGEST_LABEL;) {
        read_name own = read_name_of(&r->text, (read_range){--from, said.to});
        if (*name && strcmp(own.text, name) == 0 && !read_is(from - 1, "+-*/")) {
            return true;
        }
    }
    return false;
}

int read_row_named_by(reader *r, const read_mention *mention) {
    const char *key = quantity_column(r);
    const char *meant = read_meaning_of(r, mention)->term.key;
    const api_facts *facts = read_facts(r);
    read_range said = mention->names->from ? mention->names[0] : mention->words;
    int found = READ_NO_ROW;
    if (!mention->names->from && said.to > said.from &&
        read_is_word(&r->text, said.to - 1, "is are")) {
        said.to--;
    }
    for (const api_fact *fact = facts->items; key && fact < READ_END(facts) && rs_work(r->ctx, 1);
         fact++) {
        read_text word;
        if (fact->place != API_IN_ROWS || !fact->word || strcmp(fact->key, key) != 0) {
            continue;
        }
        rs_mark mark = rs_scratch_mark(r->ctx);
        bool is_named =
            rs_work(r->ctx, WORK_PER_NAME) &&
            read_tokens(r->ctx, api_string_of(fact->word), &word) &&
            ends_in(r, said, read_name_of(&word, (read_range){word.first, word.end}).text);
        rs_scratch_release(r->ctx, mark);
        if (is_named || (meant && strcmp(meant, fact->word) == 0)) {
            if (found != READ_NO_ROW) {
                return READ_NO_ROW;
            }
            found = fact->index;
        }
    }
    return found;
}

int read_subscript_of(reader *r, const read_mention *mention, const char *key) {
    bool indirect = false;
    read_meanings found = mention->names->from ? read_possible_meanings(r, mention, &indirect)
                                               : (read_meanings){.count = 0};
    for (size_t i = 0; i < found.count && !indirect; i++) {
        const api_term *term = &found.at[i].term;
        if (term->place == API_IN_ROWS &&
            (strcmp(term->key, key) == 0 || read_axis_of(term->key) >= 0)) {
            return found.at[i].number;
        }
    }
    return READ_NO_ROW;
}
