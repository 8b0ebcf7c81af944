/* A result that is a text: a word of the vocabulary, a colour, or a string. */
#include "api/reading/names/statements.h"

enum { COLOUR_LENGTH = sizeof "#rrggbb" - 1, MOST_TOKENS = 64 };

typedef struct candidates {
    const char *word, *quoted; /* the last of each, or NULL */
} candidates;

static bool is_first_result(const reader *r, const api_column *result) {
    return result == r->call->op->results;
}

static bool is_colour(const reader *r, const read_token *token) {
    return token->length == COLOUR_LENGTH && *read_spelling(&r->text, token).text == '#';
}

static candidates find_candidates(reader *r, const api_column *result, const char *due) {
    candidates found = {0};
    const read_token *start = r->text.first;
    for (const read_token *token = start; start < r->text.end && rs_work(r->ctx, 1); token++) {
        if (due[0] == '#' && is_colour(r, token)) {
            found.word = read_quote(&r->text, (read_range){token, token + 1});
        }
        if (token->kind == '"' && token->span > 1 && is_first_result(r, result)) {
            found.quoted = read_quote(&r->text, (read_range){token + 1, token + token->span});
        }
        if (read_is(token, "\n.")) {
            read_range sentence = {start, token};
            bool asserts = !read_holds_word(&r->text, sentence, "not non isn't or if");
            const char *said = asserts ? read_word_for(r, result->key, sentence) : NULL;
            if (said) {
                found.word = said;
            }
            start = token + 1;
        }
    }
    return found;
}

/* Any text may be the result, alone or after its name. NULL if it is more like a sentence. */
static const char *whole_text(reader *r, const api_column *result, const char *due) {
    read_range all = {r->text.first, r->text.end - 1};
    bool is_named = all.to - all.from > 2 && read_is(all.from + 1, ":=") &&
                    api_name_is(read_spelling(&r->text, all.from), result->key);
    if (is_named) {
        all.from += 2;
    }
    if (all.to - all.from >= MOST_TOKENS) {
        return NULL;
    }
    const char *whole = read_quote(&r->text, all);
    if (!is_named && strchr(whole, ' ') && !api_name_is(api_string_of(whole), due)) {
        return NULL;
    }
    bool is_empty =
        api_word_is(api_string_of(whole), "none nothing") || read_verdict_in(r, all) < 0;
    return is_empty ? "" : whole;
}

void read_text_result(reader *r, const api_column *result) {
    const api_fact *due = api_fact_find(read_facts(r), API_IN_RESULT, result->key, API_NO_INDEX);
    if (!due || !due->word) {
        return;
    }
    candidates found = find_candidates(r, result, due->word);
    const char *word = is_first_result(r, result) ? whole_text(r, result, due->word) : NULL;
    if (!word) {
        word = found.word;
    }
    if (!word && found.quoted) {
        word = found.quoted;
        r->picked = true;
    }
    if (word && !json_object_get(r->object, result->key)) {
        read_set(r, r->object, result->key, json_string_nocheck(word));
    }
}
