/* What a name means. It is looked up as it stands, then without an affix or an index. */
#include "api/reading/names/names.h"

#include <stdlib.h>

enum { MOST_WORDS_IN_A_NAME = 4, LONGEST_HEADER = 24, LONGEST_INDEX = 6, SHORTEST_PREFIX = 3 };
enum { SPECIAL_USES = API_WORDS | API_ANY_OF | API_UNITS | API_LETTERS, WORK_PER_LOOKUP = 30 };

static const api_term COMMON_TERMS[] = {
    {API_IN_ROWS, "x", "x"},
    {API_IN_ROWS, "y", "y"},
    {API_IN_ROWS, "z", "z"},
    {API_IN_ROWS, "k", "k i n j step steps stepno iteration iter no sno srno slno row index count"},
    {0},
};

static const char PREFIXES[] =
    "roundoff rounded round plotted plot pixel floor int next new updated old "
    "current initial actual exact final";
static const char SUFFIXES[] =
    "k+1 p+1 i+1 n+1 +1 k-1 +xc +yc ' '' prime new next updated update rounded round plot pixel "
    "old prev current coordinate coord values value k i n p";
static const char FILLERS[] =
    "the of a an is are be value values its total no so be as will equals get we";

/* Whether a key or a label is spelt so, but for its spaces and signs. */
static bool spells(const char *name, const char *label) {
    for (; *label; label++) {
        bool is_ascii = !(*label & 0x80);
        bool counts = api_is_letter(*label) || api_is_digit(*label) || api_is_among(*label, "/,");
        if (!is_ascii || (counts && api_lower(*label) != *name++)) {
            return false;
        }
    }
    return !*name;
}

static void add(read_meanings *found, api_term term, int number) {
    for (size_t i = 0; i < found->count; i++) {
        if (found->at[i].term.place == term.place && strcmp(found->at[i].term.key, term.key) == 0) {
            return;
        }
    }
    if (found->count < READ_MOST_MEANINGS) {
        found->at[found->count++] = (read_meaning){term, number};
    }
}

static bool is_asked(const reader *r, const api_term *term) {
    return term->place == API_IN_ROWS ? read_is_asked_column(r, term->key)
                                      : api_ask_find(r->call, term->place, term->key) != NULL;
}

static void add_terms(const reader *r, const api_term *terms, const char *name, unsigned use,
                      int number, read_meanings *found) {
    for (const api_term *term = terms; term->key; term++) {
        if ((term->use & SPECIAL_USES) == use && api_word_is(api_string_of(name), term->names) &&
            (!(term->use & API_IF_ASKED) || is_asked(r, term))) {
            add(found, *term, number);
        }
    }
}

static void add_columns(const api_column *columns, api_place place, const char *name, int number,
                        read_meanings *found) {
    for (const api_column *column = columns; column && column->key; column++) {
        if (spells(name, column->key) || spells(name, column->label)) {
            add(found, (api_term){.place = place, .key = column->key}, number);
        }
    }
}

/* Whether it added any. */
static bool add_exact(const reader *r, const char *name, int number, read_meanings *found) {
    size_t count = found->count;
    rs_work(r->ctx, WORK_PER_LOOKUP);
    if (*name) {
        add_terms(r, r->vocabulary->terms, name, 0, number, found);
        for (size_t i = 0; i < r->call->ask.count; i++) {
            const api_asked *part = &r->call->ask.items[i];
            if (part->place == API_IN_SETUP && spells(name, part->key)) {
                add(found, (api_term){API_IN_SETUP, part->key}, number);
            }
        }
        add_columns(r->call->algorithm->columns, API_IN_ROWS, name, number, found);
        add_terms(r, COMMON_TERMS, name, 0, number, found);
        add_columns(r->call->op->results, API_IN_RESULT, name, number, found);
    }
    return found->count > count;
}

/* The 3 of "p3", but not the 1 of "k+1". */
static int index_at(const char *name, size_t cut) {
    size_t length = strlen(name + cut);
    bool is_index = strspn(name + cut, "0123456789") == length && length <= LONGEST_INDEX &&
                    !api_is_among(name[cut - 1], "+-/^");
    return is_index ? (int)strtol(name + cut, NULL, 10) : API_NO_INDEX;
}

/* Only what changes from step to step has an index or a next value. */
static bool takes_ending(const read_meaning *meaning, const char *ending) {
    return meaning->term.place == API_IN_ROWS || meaning->term.use & API_IF_ASKED ||
           (meaning->term.place == API_ON_THE_WAY && meaning->number != API_NO_INDEX) ||
           !api_holds_digit(api_string_of(ending));
}

static bool add_without_ending(const reader *r, const char *name, read_meanings *found) {
    size_t count = found->count;
    for (size_t cut = strlen(name); cut-- > 1 && found->count == count;) {
        int index = index_at(name, cut);
        if (index == API_NO_INDEX && !api_list_holds(SUFFIXES, name + cut)) {
            continue;
        }
        read_name stem = {{0}};
        read_meanings own = {.count = 0};
        memcpy(stem.text, name, cut);
        add_exact(r, stem.text, index, &own);
        for (size_t i = 0; i < own.count; i++) {
            if (takes_ending(&own.at[i], name + cut)) {
                add(found, own.at[i].term, index);
            }
        }
    }
    return found->count > count;
}

static void add_without_prefix(const reader *r, const char *name, read_meanings *found) {
    for (size_t cut = strlen(name); cut-- > SHORTEST_PREFIX;) {
        if (api_word_is((api_string){name, cut}, PREFIXES) &&
            (add_exact(r, name + cut, API_NO_INDEX, found) ||
             add_without_ending(r, name + cut, found))) {
            return;
        }
    }
}

/* The 0 of "B0,2". */
static int index_before_degree(const char *name) {
    return name[0] && api_is_digit(name[1]) && name[2] == ',' ? name[1] - '0' : API_NO_INDEX;
}

void read_add_meanings(const reader *r, const char *name, unsigned use, read_meanings *found) {
    if (use) { /* only the vocabulary has such names, and they take no affix */
        rs_work(r->ctx, WORK_PER_LOOKUP);
        if (*name) {
            add_terms(r, r->vocabulary->terms, name, use, API_NO_INDEX, found);
        }
    } else if (add_exact(r, name, index_before_degree(name), found)) {
        /* "p0" may be a name of its own, and also the first p. */
        if (api_is_digit(name[strlen(name) - 1])) {
            add_without_ending(r, name, found);
        }
    } else if (!add_without_ending(r, name, found)) {
        add_without_prefix(r, name, found);
    }
}

static void add_range(const reader *r, read_range range, read_meanings *found) {
    read_add_meanings(r, read_name_of(&r->text, range).text, 0, found);
}

/* "D [Nx Ny] [Wx Wy]", where a program printed no bar between its columns. */
static bool heads_several_columns(read_range header) {
    for (const read_token *token = header.from; token < header.to; token++) {
        if (token->kind == '[' && read_after(token) < header.to && read_after(token)->kind == '[') {
            return true;
        }
    }
    return false;
}

/* The whole header, each side of its "=", and then word by word. */
read_meanings read_header_meanings(const reader *r, read_range header) {
    read_meanings found = {.count = 0};
    if (header.from >= header.to || header.to - header.from > LONGEST_HEADER) {
        return found;
    }
    add_range(r, header, &found);
    if (found.count || read_holds(header, "?<") || heads_several_columns(header)) {
        return found;
    }
    const read_token *sign = header.from + 1;
    while (sign < header.to && !read_is(sign, "=(")) {
        sign++;
    }
    if (sign < header.to && !read_is_word(&r->text, header.from, "sin cos")) {
        add_range(r, (read_range){header.from, sign}, &found);
        add_range(r, (read_range){sign, header.to}, &found);
    }
    if (header.from->kind != READ_WORD || read_holds((read_range){header.from, sign}, "+*/^,") ||
        read_holds_word(&r->text, header, "sin cos")) {
        return found; /* a formula is none of its letters */
    }
    for (const read_token *word = header.from; word < sign; word++) {
        if (word->kind == READ_WORD && !read_is_word(&r->text, word, FILLERS)) {
            add_range(r, (read_range){word, word + 1}, &found);
        }
    }
    return found;
}

static bool holds_any(const char *name, const char *const *pieces) {
    while (*pieces && !strstr(name, *pieces)) {
        pieces++;
    }
    return *pieces != NULL;
}

read_tense read_tense_of(const reader *r, read_range header) {
    static const char *const NEXT[] = {"+1",    "'",      "next",     "new", "after",
                                       "updat", "chosen", "selected", NULL};
    static const char *const PLOTTED[] = {"plot", "pixel", "round",  "floor", "+xc",
                                          "+yc",  "draw",  "approx", NULL};
    read_tense tense = READ_NOW;
    for (const read_token *token = header.from;
         token < header.to && token < header.from + LONGEST_HEADER; token++) {
        bool is_added = token > header.from && token[-1].kind == '+';
        read_name name =
            read_name_of(&r->text, (read_range){is_added ? token - 1 : token, token + 1});
        if (holds_any(name.text, PLOTTED) || strcmp(name.text, "int") == 0) {
            return READ_PLOTTED;
        }
        if (strlen(name.text) > 1 && holds_any(name.text, NEXT)) {
            tense = READ_NEXT;
        }
    }
    return tense;
}

/* One letter, such as the d of "d < 0", may be a name. */
static bool starts_formula(const read_token *token, const read_token *end) {
    return token->length == 1 && token + 1 < end && read_is(token + 1, "=<+-") &&
           token[1].gap == token[2].gap;
}

const char *read_word_for(const reader *r, const char *key, read_range words) {
    const char *found = NULL;
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        if (!(term->use & (API_WORDS | API_ANY_OF)) || strcmp(term->key, key) != 0 ||
            (term->use & API_IF_ASKED && !is_asked(r, term))) {
            continue;
        }
        for (const read_token *token = words.from; token < words.to && rs_work(r->ctx, 10);
             token++) {
            if (!read_is_word(&r->text, token, term->names) || starts_formula(token, words.to)) {
                continue;
            }
            api_string word = term->use & API_ANY_OF
                                  ? read_spelling(&r->text, token)
                                  : (api_string){term->names, strcspn(term->names, " ")};
            if (found && !api_name_is(word, found)) {
                return NULL;
            }
            found = rs_copy_text(r->ctx, word.text, word.length);
        }
    }
    return found;
}

/* The kinds of token that a phrase before the value may run over. */
static const char *phrase_kinds(const read_mention *mention) {
    if (mention->names->from) {
        return "a-";
    }
    read_range words = mention->words;
    bool introduces = words.to > words.from && read_is(words.to - 1, ":=-");
    return introduces ? "a:=>-()" : "a>";
}

/* The words before a value, with and without its own name: "initial decision parameter". The
 * longest phrase that means something counts. */
static void add_phrases(const reader *r, const read_mention *mention, read_meanings *found) {
    read_name phrases[MOST_WORDS_IN_A_NAME];
    read_name phrase = read_name_of(&r->text, mention->names[0]);
    size_t count = 0;
    if (mention->names->from && (mention->names->from != mention->range.from || !phrase.text[0])) {
        return;
    }
    const char *kinds = phrase_kinds(mention);
    for (const read_token *token = mention->words.to;
         token > mention->words.from && count < MOST_WORDS_IN_A_NAME && read_is(token - 1, kinds);
         token--) {
        read_name word = read_name_of(&r->text, (read_range){token - 1, token});
        size_t length = strlen(word.text);
        if (token[-1].kind == READ_WORD && !api_list_holds(FILLERS, word.text) &&
            length + strlen(phrase.text) < sizeof phrase.text) {
            memmove(phrase.text + length, phrase.text, strlen(phrase.text) + 1);
            memcpy(phrase.text, word.text, length);
            phrases[count++] = phrase;
        }
    }
    if (!count && !phrase.text[0] && mention->words.to > mention->words.from + 1) {
        phrases[count++] = read_name_of(&r->text, mention->words);
    }
    while (count-- && !found->count) {
        read_add_meanings(r, phrases[count].text, 0, found);
    }
}

/* A name that the operation does not know may still be a coordinate's: "xv", "y_A'", "x(0.5)". */
static void add_axis(const reader *r, read_range range, read_meanings *found) {
    read_name name = read_name_of(&r->text, range);
    bool is_one_word = range.from && range.from->kind == READ_WORD &&
                       (range.from + 1 == range.to ||
                        (range.from[1].kind == '(' && read_after(range.from + 1) == range.to));
    if (is_one_word && api_is_among(name.text[0], "xyz") &&
        !api_list_holds("yes you zero zone", name.text)) {
        add(found, COMMON_TERMS[name.text[0] - 'x'], API_NO_INDEX);
    } else if (is_one_word && r->list && api_is_among(name.text[0], "bcpq") &&
               api_is_among(name.text[1], "xyz") && !api_is_letter(name.text[2])) {
        add(found, COMMON_TERMS[name.text[1] - 'x'], API_NO_INDEX); /* "Px" or "Bx(0.5)" */
    }
}

read_meanings read_meanings_after(const reader *r, const read_mention *mention) {
    const read_token *word = mention->range.to;
    read_meanings own = {.count = 0};
    if (mention->names->from || word->kind != READ_WORD || word->length < 3) {
        return own;
    }
    bool names_next_value = read_is(word + 1, ":=0") || read_is_word(&r->text, word + 1, "is");
    if (!names_next_value) {
        add_range(r, (read_range){word, word + 1}, &own);
    }
    own.count = own.count && own.at->term.use & API_PART ? own.count : 0;
    return own;
}

/* The trace's own name for a value of its setup. */
static void add_setup_key(reader *r, read_range range, read_meanings *found) {
    const api_facts *facts = read_facts(r);
    read_name name = read_name_of(&r->text, range);
    if (!name.text[0]) {
        return;
    }
    for (size_t i = 0; !found->count && i < facts->count && rs_work(r->ctx, 1); i++) {
        if (facts->items[i].place == API_IN_SETUP && spells(name.text, facts->items[i].key)) {
            add(found, (api_term){API_ON_THE_WAY, facts->items[i].key, .use = API_LOOSE},
                API_NO_INDEX);
        }
    }
}

read_meanings read_possible_meanings(reader *r, const read_mention *mention, bool *indirect) {
    read_meanings found = {.count = 0};
    add_phrases(r, mention, &found);
    for (size_t i = 0; i < READ_MOST_NAMES && mention->names[i].from; i++) {
        read_range name = mention->names[i];
        bool heads_list = name.from == mention->heading.from && mention->value.count > 1;
        if (heads_list && !found.count) {
            found = read_header_meanings(r, mention->heading);
        }
        add_range(r, name, &found);
        add_setup_key(r, name, &found);
        if (i == 0 && !found.count) {
            add_axis(r, name, &found);
        }
        *indirect = i > 0;
        if (found.count) {
            break;
        }
    }
    return found;
}
