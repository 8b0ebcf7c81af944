/* Gives each mention one meaning. Among those that its name may have, the solution decides. */
#include "api/reading/names/names.h"

enum { LONGEST_NUMBERED_NAME = 4 }; /* with the marks of a subscript */

static bool is_whole_column(const reader *r, const api_facts *facts, const api_term *term,
                            const read_value *value) {
    bool is_as_long = value->count > 2 && value->count == facts->row_count && value->rows == 1;
    const api_column *column =
        term->place == API_IN_ROWS && is_as_long ? read_column(r, term->key) : NULL;
    return column && column->kind == RS_VALUE_NUMBER;
}

static bool has_fact_like(reader *r, const api_term *term, const read_value *value, bool is_list) {
    const api_facts *facts = read_facts(r);
    rs_work(r->ctx, facts->count / 2);
    for (const api_fact *fact = facts->items; fact < READ_END(facts); fact++) {
        bool is_placed = fact->place == term->place || term->place == API_ON_THE_WAY;
        if (!is_placed || strcmp(fact->key, term->key) != 0) {
            continue;
        }
        size_t count = term->use & API_PART ? 1 : (size_t)fact->count;
        if (is_list || read_as(value, count) || (fact->word && read_bits(r, value).text[0])) {
            return true;
        }
    }
    return false;
}

/* What is asked for may be told whole, or an item at a time. */
static bool is_piece_of_asked(reader *r, const api_term *term, const read_value *value) {
    if (term->place == API_IN_ROWS) {
        const api_column *column = read_column(r, term->key);
        return read_is_asked_column(r, term->key) &&
               (column->kind == RS_VALUE_NUMBERS ||
                (column->kind == RS_VALUE_NUMBER && value->bracket != '('));
    }
    const api_fact *due = api_ask_find(r->call, term->place, term->key)
                              ? api_fact_find(read_facts(r), term->place, term->key, API_NO_INDEX)
                              : NULL;
    return due && due->count > 1 && (value->count > 1 || term->use & API_IF_ASKED);
}

/* Whether the solution has a value of that shape under the key. */
static bool suits(reader *r, const api_term *term, const read_value *value) {
    const api_facts *facts = read_facts(r);
    if (term->place == API_IN_ROWS && read_axis_of(term->key) >= 0) {
        return true;
    }
    if (term->place == API_IN_ROWS && strcmp(term->key, "k") == 0) {
        return read_as(value, 1) != NULL;
    }
    if (is_piece_of_asked(r, term, value)) {
        return true;
    }
    const api_column *result =
        term->place == API_IN_RESULT ? api_find_column(r->call->op->results, term->key) : NULL;
    if (!result) {
        return is_whole_column(r, facts, term, value) || has_fact_like(r, term, value, false);
    }
    if (result == r->list || result == r->matrix || result->kind == RS_VALUE_PIXELS) {
        return value->count > 1;
    }
    bool is_one_per_pixel = result->kind == RS_VALUE_NUMBERS && r->list &&
                            r->list->kind == RS_VALUE_PIXELS &&
                            api_result_find(&facts->result, result->key);
    return is_one_per_pixel ||
           has_fact_like(r, term, value, result->kind >= RS_VALUE_LIST && value->count > 1);
}

/* Whether the solution has that very value under the key. */
static bool fits(reader *r, const api_term *term, int index, const read_value *value) {
    const api_facts *facts = read_facts(r);
    if (term->use & API_PART && term->place == API_IN_RESULT) {
        const api_fact *whole = api_fact_find(facts, API_IN_RESULT, term->key, API_NO_INDEX);
        return whole && term->index < whole->count && read_fits(value, &whole->at[term->index], 1);
    }
    bool has_own_place = term->place == API_IN_SETUP || term->place == API_IN_RESULT;
    unsigned places = has_own_place ? READ_PLACE(term->place) : READ_ANYWHERE;
    return read_find_fact(facts, value, places, term->key, index) != NULL;
}

/* "d = 5" or "the slope is 2", but not "if d = 5". */
static bool is_stated(const reader *r, const read_mention *mention) {
    read_range words = mention->words;
    if (read_holds_word(&r->text, words, "if when whenever until while unless otherwise case")) {
        return false;
    }
    bool is_introduced = words.to > words.from && (read_is(words.to - 1, ":=-") ||
                                                   read_is_word(&r->text, words.to - 1, "is are"));
    return mention->names->from || is_introduced;
}

/* "(N·H)^n" is spelt as N·H with an index is, but squares have names of their own. */
static bool is_raised(const reader *r, read_range name) {
    read_name spelt = read_name_of(&r->text, name);
    return spelt.text[0] && !strchr(spelt.text, '2') && read_holds(name, "^");
}

/* Where a column and a result share a key, the result is meant; but t runs along the rows. */
static bool yields_to_result(const reader *r, const api_term *term) {
    return term->place == API_IN_ROWS && api_find_column(r->call->op->results, term->key) &&
           strcmp(term->key, "t") != 0;
}

/* Beside u0, u1 is the upper bound, and beside u3 the first edge's. Otherwise it is the lower,
 * unless the line is rejected, which may end the working after any edge. */
static bool is_ruled_out(reader *r, const read_meaning *meaning, const read_meaning *chosen) {
    if (meaning->term.use & API_FROM_ZERO) {
        return !r->has_name_with_zero;
    }
    bool is_of_edge =
        meaning->number != API_NO_INDEX && chosen->term.key && chosen->term.place == API_IN_SETUP;
    return is_of_edge && !r->numbers_edges && r->list &&
           api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, 0);
}

/* In "q1 = -5, t1 = 0.5" the t is that row's, whatever else "t1" may name. */
static void keep_to_row(const reader *r, const read_mention *mention, read_meanings *found) {
    const read_meaning *before = read_meaning_of(r, mention) - (mention > r->mentions.items);
    if (!r->truth || !r->numbers_edges || mention->link != ',' || !before->term.key ||
        before->term.place != API_IN_ROWS || before->number == API_NO_INDEX) {
        return;
    }
    for (size_t i = 0; i < found->count; i++) {
        if (found->at[i].term.place == API_IN_ROWS && found->at[i].number == before->number) {
            *found = (read_meanings){{found->at[i]}, 1};
        }
    }
}

/* The first that fits the value, or else the first that suits its shape. */
static read_meaning choose_meaning(reader *r, const read_mention *mention) {
    bool indirect = false;
    read_meanings found = read_meanings_after(r, mention);
    bool is_loose = false;
    if (!found.count) {
        found = read_possible_meanings(r, mention, &indirect);
        is_loose = !is_stated(r, mention) || indirect || is_raised(r, mention->names[0]);
    }
    keep_to_row(r, mention, &found);
    read_meaning chosen = {{0}};
    for (size_t i = 0; i < found.count && !chosen.fits; i++) {
        read_meaning each = found.at[i];
        if (is_ruled_out(r, &each, &chosen) || yields_to_result(r, &each.term) ||
            !suits(r, &each.term, &mention->value)) {
            continue;
        }
        /* Almost any small number is some coordinate, or some step's number. */
        bool fits_by_chance = read_axis_of(each.term.key) >= 0 ||
                              (chosen.term.key && strcmp(each.term.key, "k") == 0);
        each.fits = !fits_by_chance && fits(r, &each.term, API_NO_INDEX, &mention->value);
        if (is_loose) {
            each.term.use |= API_LOOSE;
        }
        bool takes_over = each.term.place == API_IN_SETUP && chosen.term.place == API_ON_THE_WAY &&
                          !(each.term.use & API_LOOSE);
        if (each.fits || !chosen.term.key || takes_over) {
            chosen = each;
        }
    }
    return chosen;
}

/* A value with no name may take the meaning of the one before it. */
static void inherit_meaning(reader *r, const read_mention *mention) {
    read_meaning *meaning = read_meaning_of(r, mention);
    const read_meaning *before = meaning - 1;
    bool goes_on_list = api_is_among(mention->link, ",;") && mention->value.bracket;
    if (mention->link == '?') { /* "d = 4 or 5" */
        *meaning = *before;
        if (meaning->term.key && !suits(r, &meaning->term, &mention->value)) {
            meaning->term.key = NULL;
        }
        meaning->fits =
            meaning->term.key && fits(r, &meaning->term, meaning->number, &mention->value);
    } else if (goes_on_list && !meaning->term.key && before->term.place == API_ON_THE_WAY) {
        *meaning = *before; /* "corners: (0, 0), (4, 0)" */
        meaning->term.use |= API_LOOSE;
        meaning->fits = fits(r, &meaning->term, meaning->number, &mention->value);
    }
}

static bool is_numbered(const read_meaning *meaning) {
    return meaning->term.key && meaning->number != API_NO_INDEX &&
           read_axis_of(meaning->term.key) < 0;
}

/* The mention's meaning if the count starts at `first`. Each region may have a count of its own. */
static read_meaning counted_from(reader *r, const read_mention *mention, int first) {
    read_meaning meaning = *read_meaning_of(r, mention);
    bool is_unsure = read_column(r, "region") || meaning.number < first;
    meaning.number = is_unsure ? API_NO_INDEX : meaning.number - first;
    meaning.fits = fits(r, &meaning.term, meaning.number, &mention->value);
    return meaning;
}

/* People count from 0 or from 1. The way that fits more values wins, and a "p0" settles it. */
static void settle_numbering(reader *r) {
    size_t from_zero = 0;
    size_t from_one = 0;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        read_meaning *meaning = read_meaning_of(r, mention);
        if (meaning->number != API_NO_INDEX && meaning->term.key &&
            !api_fact_find(read_facts(r), meaning->term.place, meaning->term.key, 0)) {
            meaning->number = API_NO_INDEX;
        }
        if (is_numbered(meaning)) {
            from_zero += meaning->number == 0 ? r->mentions.count : 0;
            from_zero += counted_from(r, mention, 0).fits;
            from_one += counted_from(r, mention, 1).fits;
        }
    }
    int first = from_one > from_zero ? 1 : 0;
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        if (is_numbered(read_meaning_of(r, mention))) {
            *read_meaning_of(r, mention) = counted_from(r, mention, first);
        }
    }
}

static bool has_name(const reader *r, const char *names) {
    for (const read_token *token = r->text.first; token < r->text.end && rs_work(r->ctx, 1);
         token++) {
        bool may_be = token->kind == READ_WORD && token->length <= LONGEST_NUMBERED_NAME;
        if (may_be &&
            api_list_holds(names, read_name_of(&r->text, (read_range){token, token + 1}).text)) {
            return true;
        }
    }
    return false;
}

/* "The answer is not (4, 5)" claims nothing. */
static bool is_denied(const reader *r, const read_mention *mention) {
    return mention->words.to > mention->words.from && !mention->names->from &&
           read_is_word(&r->text, mention->words.to - 1, "not isn't");
}

bool read_find_meanings(reader *r) {
    r->meanings = rs_alloc(r->ctx, r->mentions.count + 1, sizeof *r->meanings);
    if (!r->meanings) {
        return false;
    }
    r->has_name_with_zero = r->truth && has_name(r, "u0 t0");
    r->numbers_edges = !r->truth || has_name(r, "u3 t3 u4 t4");
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        /* What is typed at a program's prompt only repeats the problem. */
        mention->accounted = mention->cue == READ_PROMPT &&
                             read_is_known(read_facts(r), &mention->value) &&
                             mention->value.count == 1;
        mention->accounted |= is_denied(r, mention);
        if (!mention->accounted && (mention->names->from || read_holds(mention->words, "a") ||
                                    mention->range.to->kind == READ_WORD)) {
            *read_meaning_of(r, mention) = choose_meaning(r, mention);
        }
        if (!mention->names->from && mention > r->mentions.items) {
            inherit_meaning(r, mention);
        }
    }
    settle_numbering(r);
    return true;
}
