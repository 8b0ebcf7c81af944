/* Codes of four bits. Each belongs to the point that is named with it or before it. A given point's
 * first is part of the setup or the result, and any other is a claim. */
#include "api/reading/reader.h"

enum {
    NO_POINT = -1,
    CODE_LENGTH = 4,
    REGIONS_IN_A_ROW = 3,
    MOST_TOKENS = 64,
    MOST_LINES_FROM_SUBJECT = 6
};

/* The last point that was written out. */
typedef struct subject {
    int point;     /* among those given, until it has its code */
    bool moved;    /* it is none of those given */
    uint32_t line; /* 0 before the first */
} subject;

/* With NO_POINT, the first of any point's. */
static const api_term *code_term(const reader *r, int point) {
    for (const api_term *term = r->vocabulary->terms; term->key; term++) {
        if (term->use & API_OF_POINT && (point == NO_POINT || term->index == point)) {
            return term;
        }
    }
    return NULL;
}

static bool has_two_codes(const reader *r) {
    return code_term(r, 1) != NULL;
}

/* From its words to the token after its value, if the line has one. */
static read_range surroundings(const read_mention *mention) {
    return (read_range){mention->words.from, mention->range.to + (mention->range.to->kind != '\n')};
}

/* "And" and "or" are operators in capitals or near the value; otherwise they are prose. */
static bool is_operator(const reader *r, const read_mention *mention, const read_token *token) {
    if (read_is_word(&r->text, token, "and or")) {
        bool in_capitals = read_spelling(&r->text, token).text[1] < 'a';
        return in_capitals || token >= mention->range.to || token + 2 >= mention->words.to;
    }
    bool reaches_chain = token >= mention->words.to - 1;
    return token->kind == '&' || read_is_word(&r->text, token, "bitwise logical anding") ||
           (token->kind == '|' && reaches_chain && token[-1].length == CODE_LENGTH);
}

static bool combines_codes(const reader *r, const read_mention *mention) {
    read_range around = surroundings(mention);
    bool operand_follows = mention->range.to->kind != '\n' && read_is(mention->range.to + 1, "0(");
    const read_token *end = operand_follows ? around.to : around.to - 1;
    for (const read_token *token = around.from; token < end && token - around.from < MOST_TOKENS;
         token++) {
        if (is_operator(r, mention, token)) {
            return true;
        }
    }
    return false;
}

/* The 0000 of "0100 AND 1010 = 0000", and neither operand. */
static bool is_product(const reader *r, const read_mention *mention) {
    const read_token *after = mention->range.to;
    read_range said = {mention->words.from, after};
    bool is_operand = after->kind == '&' || read_is_word(&r->text, after, "and");
    return combines_codes(r, mention) && read_holds(said, "=:") &&
           (read_holds(said, "&") || read_holds_word(&r->text, said, "and")) && !is_operand &&
           !read_holds_word(&r->text, mention->words, "or both");
}

/* Where the question asks for the codes' AND or OR, the operator is that value's name. */
static bool set_combination(reader *r, read_mention *mention) {
    read_range said = {mention->words.from, mention->range.to};
    const read_token *after = mention->range.to;
    if (!combines_codes(r, mention) || !read_holds(said, "=:") || read_is(after, "&|") ||
        (read_is_word(&r->text, after, "and or") && after[1].kind == READ_NUMBER)) {
        return false;
    }
    read_meanings found = {.count = 0};
    read_add_meanings(r, is_product(r, mention) ? "and" : "or", 0, &found);
    if (found.count && found.at->term.use & API_IF_ASKED) {
        json_t *setup = read_part(r, "setup", json_object);
        mention->accounted = json_object_get(setup, found.at->term.key) ||
                             read_set(r, setup, found.at->term.key,
                                      json_string_nocheck(read_bits(r, &mention->value).text));
    }
    return mention->accounted;
}

static void claim_code(reader *r, read_mention *mention) {
    if (r->call->ask.count && set_combination(r, mention)) {
        return;
    }
    const char *any_code = code_term(r, NO_POINT)->names;
    const char *key = is_product(r, mention) && has_two_codes(r) ? "and" : any_code;
    /* In "0100 AND 1010 = 0000" the second code is the start of a chain. */
    read_parser p = {.text = &r->text, .at = mention->range.from, .end = mention->range.from + 1};
    read_term operand;
    if (p.at->kind == READ_NUMBER && p.end->kind == '=' && read_take_term(&p, &operand) &&
        read_bits(r, &operand.value).text[0]) {
        read_claim(r, &(read_mention){.value = operand.value}, any_code, API_NO_INDEX);
    }
    read_claim(r, mention, key, API_NO_INDEX);
}

/* A bare 1000 may be one of the problem's numbers. */
static bool is_given_number(reader *r, const read_mention *mention, const char *bits) {
    return mention->value.count == 1 && !mention->names->from &&
           read_find_fact(read_facts(r), &mention->value, READ_PLACE(API_IN_PROBLEM), NULL,
                          API_NO_INDEX) &&
           bits[0] == '1';
}

/* "Left = 0001" says what a bit means. */
static bool explains_bit(const reader *r, const read_mention *mention, const char *bits) {
    return !read_holds_word(&r->text, mention->words, "code outcode") &&
           read_word_for(r, "edge", surroundings(mention)) &&
           strchr(bits, '1') == strrchr(bits, '1');
}

/* A sketch of the nine regions has three codes to a line, and nothing else. */
static bool is_in_sketch(const reader *r, const read_mention *mention) {
    const read_token *token = mention->range.from;
    size_t codes = 0;
    for (int i = 0; i < MOST_TOKENS && token > r->text.first && token[-1].kind != '\n'; i++) {
        token--;
    }
    for (int i = 0; i < MOST_TOKENS && !read_is(token, "\n=&a"); i++, token++) {
        codes += token->kind == READ_NUMBER && token->length == CODE_LENGTH;
    }
    return codes == REGIONS_IN_A_ROW && !read_is(token, "=&");
}

/* False if the point has no key for a code, or has its code already. */
static bool set_code(reader *r, int point, const char *bits) {
    const api_term *term = code_term(r, point);
    if (!term) {
        return false;
    }
    json_t *part = term->place == API_IN_SETUP ? read_part(r, "setup", json_object) : r->object;
    if (!part || json_object_get(part, term->key)) {
        return false;
    }
    read_set(r, part, term->key, json_string_nocheck(bits));
    return true;
}

static bool is_asked(const reader *r) {
    const api_term *first = code_term(r, 0);
    return !r->subject && api_ask_find(r->call, first->place, first->key);
}

static void place_code(reader *r, read_mention *mention, const char *bits, int label, bool primed,
                       subject *last) {
    uint32_t line = mention->range.from->line;
    bool is_legend = label < 0 && line != last->line &&
                     (explains_bit(r, mention, bits) || is_in_sketch(r, mention));
    bool follows_subject = last->line && line <= last->line + MOST_LINES_FROM_SUBJECT;
    int point = label;
    if (!has_two_codes(r)) {
        point = 0;
    } else if (label < 0 && !is_legend && follows_subject) {
        point = last->point;
    } else if (label < 0 && !is_legend && !last->line && mention->names->from && is_asked(r)) {
        /* "E = 0000, F = 0100" has the ends in order, under names of its own. */
        point = json_object_get(json_object_get(r->object, "setup"), code_term(r, 0)->key) != NULL;
    }
    bool has_moved = primed || (last->moved && line == last->line);
    if (point >= 0 && !has_moved && !combines_codes(r, mention) && set_code(r, point, bits)) {
        mention->accounted = true;
        last->point = NO_POINT;
    } else if (mention->compared || read_holds_word(&r->text, mention->words, "if not would") ||
               is_legend) {
        mention->accounted = true; /* "if the code is 0000" asserts nothing */
    } else {
        claim_code(r, mention);
    }
}

/* "The codes are 1001 and 1010", where nothing is made of them. */
static bool is_first_of_two(const reader *r, const read_mention *mention) {
    const read_mention *next = mention + 1;
    const read_token *word = mention->range.to;
    return next < READ_END(&r->mentions) && mention->value.count == 1 && next->value.count == 1 &&
           read_is_word(&r->text, word, "and") && read_spelling(&r->text, word).text[1] >= 'a' &&
           next->range.from == word + 1 && next->range.to == word + 2;
}

/* "Outcodes: 1001, 1010" gives those of the two ends. */
static bool take_both_codes(reader *r, read_mention *mention) {
    read_value *list = &mention->value;
    bool has_and = is_first_of_two(r, mention);
    if ((list->count != 2 && !has_and) || list->bracket || !has_two_codes(r) ||
        read_given_point(r, list) >= 0) {
        return false;
    }
    read_name bits[] = {
        read_bits(r, &(read_value){list->at, 1, 1}),
        read_bits(r, &(read_value){has_and ? mention[1].value.at : list->at + 1, 1, 1})};
    if (!bits[0].text[0] || !bits[1].text[0] ||
        !(read_holds_word(&r->text, mention->words, "codes outcodes") ||
          (is_asked(r) && mention == r->mentions.items))) {
        return false;
    }
    mention->accounted = set_code(r, 0, bits[0].text) && set_code(r, 1, bits[1].text);
    mention[has_and].accounted = mention->accounted;
    return mention->accounted;
}

/* "Both outcodes are 0000" */
static bool take_shared_code(reader *r, read_mention *mention) {
    read_name bits = read_bits(r, &mention->value);
    mention->accounted = bits.text[0] && has_two_codes(r) && is_asked(r) &&
                         read_holds_word(&r->text, mention->words, "both") &&
                         !read_holds_word(&r->text, mention->words, "if when unless not and or") &&
                         set_code(r, 0, bits.text) && set_code(r, 1, bits.text);
    return mention->accounted;
}

void read_codes(reader *r) {
    if (!code_term(r, NO_POINT)) {
        return;
    }
    subject last = {.point = NO_POINT};
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        mention->accounted =
            read_width(&mention->value) == REGIONS_IN_A_ROW && is_in_sketch(r, mention);
        if (mention->accounted || take_both_codes(r, mention) || take_shared_code(r, mention)) {
            continue;
        }
        bool is_named_list = read_meaning_of(r, mention)->term.key && mention->value.count > 1;
        read_name bits = is_named_list ? (read_name){""} : read_bits(r, &mention->value);
        bool primed = false;
        int label = read_label_of(r, mention, &primed);
        if (!bits.text[0] && mention->value.count == 2) {
            int point = read_given_point(r, &mention->value);
            last =
                (subject){.point = point, .moved = point < 0, .line = mention->range.to[-1].line};
        } else if (bits.text[0] && !is_given_number(r, mention, bits.text)) {
            place_code(r, mention, bits.text, label, primed, &last);
        }
    }
}
