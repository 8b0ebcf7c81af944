/* A cell's text as JSON of its column's kind. */
#include "api/answers/reader.h"

enum { MOST_WHOLE_DIGITS = 15 };

json_t *answer_number(api_string typed, bool rounded) {
    api_string text = api_final_value(typed, rounded);
    size_t start = api_char_at(text, 0) == '-';
    size_t at = start;
    json_int_t whole = 0;
    for (; at < MOST_WHOLE_DIGITS && api_is_digit(api_char_at(text, at)); at++) {
        whole = whole * 10 + (text.text[at] - '0');
    }
    return at > start && at == text.length ? json_integer(start ? -whole : whole)
                                           : json_stringn_nocheck(text.text, text.length);
}

static json_t *appended(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) != 0) {
        json_decref(array);
        return NULL;
    }
    return array;
}

json_t *answer_tuple_json(const answer_tuple *tuple, size_t count) {
    json_t *array = json_array();
    for (size_t i = 0; array && i < count; i++) {
        array = appended(array, answer_number(tuple->parts[i], false));
    }
    return array;
}

json_t *answer_tuples_json(const answer_tuples *tuples) {
    json_t *array = json_array();
    for (size_t i = 0; array && i < tuples->count; i++) {
        array = appended(array, answer_tuple_json(&tuples->items[i], tuples->items[i].count));
    }
    return array;
}

int answer_verdict(rs_context *ctx, api_string text) {
    /* "Not trivially rejected", "the rest is discarded" and "in or out" settle nothing. */
    bool hedged =
        api_holds_word(ctx, text, "trivially trivial completely fully entirely totally wholly");
    bool negated = false;
    bool offers_choice = api_holds_word(ctx, text, "or nor");
    int first_sense = 0;
    int verdict = 0;
    size_t words = 0;
    api_string last = {"", 0};
    if (api_holds_word(ctx, text, "rest remaining remainder if")) {
        return 0;
    }
    if (api_holds_word(ctx, text, "no") && api_holds_word(ctx, text, "clipping") &&
        api_holds_word(ctx, text, "required needed necessary") && !api_holds_digit(text) &&
        !api_holds_word(ctx, text,
                        "further more left right top bottom outside rejected invisible")) {
        return 1;
    }
    for (api_string word = api_next_word(ctx, &text); word.length;
         word = api_next_word(ctx, &text)) {
        int sense = api_word_is(word, "accept accepted visible inside interior within unchanged") -
                    api_word_is(word, "reject rejected rejection invisible outside exterior hidden "
                                      "discard discarded");
        if (offers_choice && sense * first_sense < 0) {
            return 0;
        }
        first_sense = first_sense ? first_sense : sense;
        if (sense && !(negated && hedged)) {
            verdict = negated ? -sense : sense;
        }
        negated = !sense && (negated || api_word_is(word, "not no nothing cannot isn never"));
        last = word;
        words++;
    }
    if (!verdict && words == 1) {
        return api_word_is(last, "yes true in") -
               api_word_is(last, "no false out none nothing empty null");
    }
    return verdict;
}

static json_t *read_number(rs_context *ctx, const api_column *column, api_string typed,
                           const char **fault) {
    bool rounded = api_list_holds("px py", column->key);
    api_cell_number number;
    if (strcmp(column->key, "region") == 0 && !api_is_typed_number(typed)) {
        answer_name name = answer_squeeze(typed);
        int region = api_word_is(api_string_of(name.text), "i r1 region1 regioni") +
                     2 * api_word_is(api_string_of(name.text), "ii r2 region2 regionii");
        *fault = region ? NULL : "a region is 1 or 2";
        return region ? json_integer(region) : NULL;
    }
    *fault = api_parse_typed_number(api_final_value(typed, rounded), &number);
    if (!api_may_read(ctx, typed)) {
        return NULL;
    }
    /* Where p is 0 there is no q/p, and a last row may only say why it is the last. */
    api_string last = api_final_value(typed, false);
    if (*fault && (api_holds_word(ctx, typed, "stop done end finished") ||
                   (strcmp(column->key, "t") == 0 &&
                    (api_holds_word(ctx, typed, "inf infinity undefined parallel none nan div") ||
                     api_find(typed, "∞") < typed.length ||
                     (last.length > 2 && api_name_is(api_rest(last, last.length - 2), "/0")))))) {
        *fault = NULL;
        return json_null();
    }
    if (!*fault && api_char_at(last, 0) == '(' && api_is_digit(api_char_at(last, 1)) &&
        number.places != API_NOT_A_DECIMAL) {
        *fault = "it reads two ways, since spreadsheets write a negative number in brackets";
    }
    if (!api_may_read(ctx, typed)) {
        return NULL;
    }
    return *fault ? NULL : number.blank ? json_null() : answer_number(typed, rounded);
}

static json_t *read_word(rs_context *ctx, const api_column *column, api_string typed,
                         const char **fault) {
    const char *edge = strcmp(column->key, "edge") == 0 ? answer_edge_named(ctx, typed) : NULL;
    if (strcmp(column->key, "move") == 0 && api_holds_any(typed, "<>=,0123456789")) {
        *fault = "a move is a point of the compass, such as NE";
        return NULL;
    }
    return edge ? json_string_nocheck(edge) : json_stringn_nocheck(typed.text, typed.length);
}

static const char *find_points(answer_reader *r, api_string typed, answer_tuples *tuples) {
    const char *fault = answer_find_tuples(r->ctx, typed, r->dimension, tuples, NULL);
    answer_tuple bare;
    if (!fault && !tuples->count && answer_split_numbers(r->ctx, typed, &bare) && bare.count > 1) {
        (void)RS_PUSH(r->ctx, tuples, bare);
    }
    size_t kept = 0;
    for (size_t i = 0; i < tuples->count; i++) {
        kept -= kept && tuples->items[i].link == ANSWER_EQUALS;
        tuples->items[kept++] = tuples->items[i];
    }
    tuples->count = kept;
    return fault ? fault : kept ? NULL : "expected numbers in brackets, such as (2, 3)";
}

static json_t *read_numbers(answer_reader *r, api_string typed, const char **fault) {
    answer_tuple bare;
    answer_tuples tuples = {0};
    if (answer_split_numbers(r->ctx, typed, &bare)) {
        return answer_tuple_json(&bare, bare.count);
    }
    if (typed.length > 2 && api_is_among(typed.text[0], "[(") &&
        answer_split_numbers(r->ctx, api_slice(typed, 1, typed.length - 1), &bare)) {
        return answer_tuple_json(&bare, bare.count);
    }
    if (!find_points(r, typed, &tuples) && tuples.count == 1) {
        return answer_tuple_json(tuples.items, tuples.items->count);
    }
    *fault = "expected a list of numbers";
    return NULL;
}

json_t *answer_value(answer_reader *r, const api_column *column, api_string typed, api_string y,
                     const char **fault) {
    answer_tuples tuples = {0};
    rs_value_kind kind = column->kind;
    bool single = kind == RS_VALUE_POINT || kind == RS_VALUE_PIXEL;
    *fault = NULL;
    if (!rs_work(r->ctx, 40 + typed.length) || !typed.length) {
        return json_null();
    }
    bool is_list = kind == RS_VALUE_POINTS || kind == RS_VALUE_PIXELS || kind == RS_VALUE_SPANS;
    if ((is_list || kind == RS_VALUE_NUMBERS) &&
        (api_is_blank_cell(typed) || api_word_is(typed, "none nothing empty nil [] ()"))) {
        return json_array();
    }
    if (api_is_blank_cell(typed)) {
        return json_null();
    }
    switch (kind) {
    case RS_VALUE_NUMBER:
        return read_number(r->ctx, column, typed, fault);
    case RS_VALUE_TEXT:
        return read_word(r->ctx, column, typed, fault);
    case RS_VALUE_BOOL:
        *fault = answer_verdict(r->ctx, typed) ? NULL : "expected yes or no";
        return *fault ? NULL : json_boolean(answer_verdict(r->ctx, typed) > 0);
    case RS_VALUE_NUMBERS:
        return read_numbers(r, typed, fault);
    case RS_VALUE_SPANS:
        *fault = answer_read_spans(r, typed, y, &tuples);
        break;
    default:
        *fault = find_points(r, typed, &tuples);
    }
    if (!*fault && single && tuples.count != 1) {
        *fault = "expected one point";
    }
    return *fault   ? NULL
           : single ? answer_tuple_json(tuples.items, tuples.items->count)
                    : answer_tuples_json(&tuples);
}
