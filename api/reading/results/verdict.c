/* A verdict in words, read clause by clause with its negations. The last that settles it counts. */
#include "api/reading/reader.h"

static const char KEEPS[] = "accept accepted acceptance visible inside interior within unchanged";
static const char DROPS[] =
    "reject rejected rejection invisible outside exterior hidden discard discarded";
/* "The visible window" is no verdict. */
static const char THINGS[] = "window region area part portion segment section rectangle "
                             "edge side point points test";
static const char NEGATIONS[] =
    "not no nothing none cannot can't isn't doesn't don't won't never neither";
/* "Not trivially rejected" and "cannot be accepted" settle nothing. */
static const char HEDGES[] = "trivially trivial completely fully entirely totally wholly immediate "
                             "immediately once yet cannot can't neither";
static const char SUPPOSITIONS[] =
    "if had would whether or nor check test is? rest remaining remainder otherwise";

typedef enum sense { DROPPED = -1, UNSAID, KEPT, NEEDS_NO_CLIPPING } sense;

/* What the words of a clause have said so far. */
typedef struct clause {
    sense sense;
    bool acts;         /* it says what is done, and not only where something lies */
    bool keeps, drops; /* it has a word for doing so, with no negation */
    bool negated;      /* a negation waits for its word */
} clause;

/* "P1" */
static bool is_label(const read_text *text, const read_token *token) {
    api_string word = read_spelling(text, token);
    return token->kind == READ_WORD && token->length <= 3 && !api_is_digit(*word.text) &&
           api_holds_digit(word);
}

/* Where a segment is the subject, a sentence about one of its points says nothing of the whole. */
static bool is_about_a_point(const reader *r, read_range words) {
    if (!r->list ||
        read_holds_word(&r->text, words,
                        "line segment it no both completely entirely totally wholly fully")) {
        return false;
    }
    /* "A is outside" */
    bool labelled = words.from->length <= 2 && read_is_word(&r->text, words.from + 1, "is lies");
    for (const read_token *token = words.from; token < words.to; token++) {
        labelled |= token->kind == READ_NUMBER || is_label(&r->text, token);
    }
    return labelled || read_holds_word(&r->text, words, "point endpoint end part portion vertex");
}

/* "Trivial reject: both codes share a bit" */
static bool names_a_test(const read_text *text, read_range words, const read_token *token) {
    return token > words.from && read_is_word(text, token - 1, "trivial") && token[1].kind == ':' &&
           token + 2 < words.to && !read_is_word(text, token + 2, "yes no true false");
}

/* As it would be with no negation. */
static sense sense_of_word(const read_text *text, const read_token *token, bool negated) {
    if (read_is_word(text, token, "visible") && read_is_word(text, token + 1, THINGS)) {
        bool follows_no = negated && token[-1].length == 2; /* "no visible part" */
        return follows_no ? KEPT : UNSAID;
    }
    /* Only "not drawn" is a verdict, since any working may say "draw". */
    if (read_is_word(text, token, KEEPS) ||
        (negated && read_is_word(text, token, "draw drawn display displayed"))) {
        return KEPT;
    }
    return read_is_word(text, token, DROPS) ? DROPPED : UNSAID;
}

static sense negation_of(const read_text *text, read_range words, sense said) {
    /* "Cannot be accepted" rejects only where nothing else is said. */
    bool is_all = words.from == text->first && words.to + 2 >= text->end &&
                  !read_holds_word(text, words, "trivially trivial");
    if (!is_all && read_holds_word(text, words, HEDGES)) {
        return UNSAID;
    }
    return said == KEPT ? DROPPED : KEPT;
}

/* A negation does not reach past it: "not zero so it is rejected". */
static bool starts_statement(const read_text *text, const read_token *token) {
    return read_is_word(text, token, "so hence therefore thus") ||
           (read_is_word(text, token, "and") && read_is_word(text, token + 1, "the it"));
}

static clause scan_clause(const read_text *text, read_range words) {
    clause found = {.sense = UNSAID};
    for (const read_token *token = words.from;
         token < words.to && rs_work(text->ctx, 20) && !read_is_word(text, token, "rather instead");
         token++) {
        sense said = sense_of_word(text, token, found.negated);
        if (said == UNSAID || names_a_test(text, words, token)) {
            found.negated &= !starts_statement(text, token);
            found.negated |= read_is_word(text, token, NEGATIONS);
            continue;
        }
        bool acts = !read_is_word(text, token, "inside interior within outside exterior");
        if (acts && !found.negated) {
            found.keeps |= said == KEPT;
            found.drops |= said == DROPPED;
        }
        if (acts || !found.acts) {
            found.sense = found.negated ? negation_of(text, words, said) : said;
            found.acts = acts;
        }
        found.negated = false;
    }
    return found;
}

static bool speaks_of_need_to_clip(const read_text *text, read_range words) {
    return read_holds_word(text, words, "clipping") &&
           read_holds_word(text, words, "required needed necessary") &&
           !read_holds_word(text, words, "further more left right top bottom");
}

static sense sense_of_clause(const reader *r, read_range words) {
    const read_text *text = &r->text;
    if (words.from >= words.to || read_holds_word(text, words, SUPPOSITIONS) ||
        words.to->kind == '?') {
        return UNSAID;
    }
    clause found = scan_clause(text, words);
    /* "Accept/reject" */
    bool lists_both = found.keeps && found.drops &&
                      (read_holds_word(text, words, "and") || read_holds(words, "/"));
    if (found.sense != UNSAID && !lists_both) {
        if (read_holds_word(text, words, "partially partly partial")) {
            return KEPT;
        }
        if (found.acts || !is_about_a_point(r, words)) {
            return found.sense;
        }
    }
    return found.negated && speaks_of_need_to_clip(text, words) ? NEEDS_NO_CLIPPING : UNSAID;
}

/* A comma ends one before a word, unless the clause is the "if" of what follows. */
static bool ends_clause(const read_text *text, const read_token *start, const read_token *token) {
    return read_is(token, "\n.;>?|\t") ||
           (token->kind == ',' && token[1].kind == READ_WORD &&
            !read_holds_word(text, (read_range){start, start + 1}, "if"));
}

/* "Yes", or "Visible: no". */
static sense sense_of_short_answer(const read_text *text, read_range words) {
    size_t count = 0;
    const read_token *last = NULL;
    for (const read_token *token = words.from; token < words.to && count <= 2; token++) {
        count += read_is(token, "a0");
        if (token->kind == READ_WORD) {
            last = token;
        }
    }
    bool is_named = last && count == 2 && last - words.from >= 2 && read_is(last - 1, ":=");
    if (!last || (count != 1 && !is_named)) {
        return UNSAID;
    }
    if (read_is_word(text, last, "yes true in")) {
        return KEPT;
    }
    return read_is_word(text, last, "no false out none nothing empty null") ? DROPPED : UNSAID;
}

int read_verdict_in(const reader *r, read_range words) {
    if (!words.from) {
        return UNSAID;
    }
    sense verdict = UNSAID;
    for (read_range part = {words.from, words.from}; part.to <= words.to && rs_work(r->ctx, 1);
         part.to++) {
        if (part.to < words.to && !ends_clause(&r->text, part.from, part.to)) {
            continue;
        }
        sense said = sense_of_clause(r, part);
        if (said == KEPT || said == DROPPED) {
            verdict = said;
        } else if (said == NEEDS_NO_CLIPPING && verdict == UNSAID) {
            verdict = KEPT; /* but "no clipping is needed" follows a rejection too */
        }
        part.from = part.to + 1;
    }
    sense short_answer = sense_of_short_answer(&r->text, words);
    return short_answer != UNSAID ? short_answer : verdict;
}

static bool is_given_end(reader *r, int index) {
    const api_fact *end = api_fact_find(read_facts(r), API_IN_RESULT, r->list->key, index);
    if (!end) {
        return false;
    }
    read_number at[2] = {{rs_decimal(end->at[0])}, {rs_decimal(end->at[1])}};
    return read_given_point(r, &(read_value){.at = at, .count = 2, .rows = 1}) >= 0;
}

/* "Partly" is neither yes nor no where the result is the given points, whole. */
static json_t *json_of_verdict(reader *r, bool kept) {
    bool partly = kept && r->list && read_holds_word(&r->text, r->verdict, "partially partly") &&
                  is_given_end(r, 0) && is_given_end(r, 1);
    return partly ? json_string_nocheck("partly") : json_boolean(kept);
}

void read_verdict(reader *r) {
    int verdict = UNSAID;
    bool keeps = false;
    bool drops = false;
    r->verdict = (read_range){0};
    for (read_range line = {r->text.first, r->text.first}; line.to < r->text.end && rs_ok(r->ctx);
         line.to++) {
        if (line.to->kind != '\n') {
            continue;
        }
        int said = read_is_prompt(&r->text, line) ? UNSAID : read_verdict_in(r, line);
        if (said != UNSAID) {
            /* "No clipping is needed" does not undo an earlier line. */
            if (verdict == UNSAID || said == DROPPED ||
                !read_holds_word(&r->text, line, "clipping")) {
                verdict = said;
            }
            keeps |= said == KEPT;
            drops |= said == DROPPED;
            r->verdict = line;
        }
        line.from = line.to + 1;
    }
    r->has_both_verdicts = keeps && drops;
    if (verdict != UNSAID) {
        read_set(r, r->object, r->truth->key, json_of_verdict(r, verdict == KEPT));
    }
}

typedef enum first_verdict { NO_VERDICT, ACCEPT, REJECT, CLIP } first_verdict;

/* "Needs clipping" or "clip", but not "the clip window" or "line clipping". */
static bool calls_for_clipping(const read_text *text, read_range words) {
    size_t count = 0;
    for (const read_token *token = words.from; token < words.to && rs_work(text->ctx, 10);
         token++) {
        count += token->kind == READ_WORD && !read_is_word(text, token, "verdict so it the");
    }
    return read_holds_word(text, words, "clip clipped clipping cut") &&
           (count == 1 ? words.to[-1].kind == READ_WORD
                       : read_holds_word(text, words,
                                         "need needs needed require requires required necessary "
                                         "must be has so verdict we"));
}

/* `denied` has a bit for ACCEPT and for REJECT, once the text has ruled it out. */
static first_verdict first_verdict_in(const reader *r, read_range words, unsigned *denied) {
    const read_text *text = &r->text;
    if (words.from >= words.to || words.to->kind == '?' ||
        read_holds_word(text, words, "if would whether otherwise")) {
        return NO_VERDICT;
    }
    bool negated = read_holds_word(text, words, NEGATIONS);
    if (negated) {
        *denied |= (unsigned)read_holds_word(text, words, "accept accepted") << ACCEPT |
                   (unsigned)read_holds_word(text, words, "reject rejected") << REJECT;
    }
    if (*denied == (1U << ACCEPT | 1U << REJECT)) {
        *denied = 0;
        return CLIP;
    }
    if (!negated && read_holds_word(text, words, "or")) {
        return NO_VERDICT;
    }
    if (!negated && (read_holds_word(text, words, "partially partly partial candidate undecided") ||
                     calls_for_clipping(text, words))) {
        return CLIP;
    }
    if (negated && read_holds_word(text, words, "accept accepted reject rejected")) {
        return NO_VERDICT;
    }
    sense said = sense_of_clause(r, words);
    return said == DROPPED ? REJECT : said == KEPT ? ACCEPT : NO_VERDICT;
}

/* The last counts, but working that follows "clip" ends by accepting or rejecting what is left. */
void read_first_verdict(reader *r, const char *key) {
    static const char *const WORDS[] = {[ACCEPT] = "accept", [REJECT] = "reject", [CLIP] = "clip"};
    first_verdict verdict = NO_VERDICT;
    unsigned denied = 0;
    bool has_gone_on = false;
    for (read_range part = {r->text.first, r->text.first};
         part.to < r->text.end && rs_work(r->ctx, 1); part.to++) {
        has_gone_on |= verdict == CLIP && part.to->kind == READ_NUMBER;
        if (!ends_clause(&r->text, part.from, part.to)) {
            continue;
        }
        first_verdict said = first_verdict_in(r, part, &denied);
        if (said != NO_VERDICT && !has_gone_on) {
            verdict = said;
        }
        part.from = part.to + 1;
    }
    if (verdict != NO_VERDICT) {
        read_set(r, read_part(r, "setup", json_object), key, json_string_nocheck(WORDS[verdict]));
    }
}
