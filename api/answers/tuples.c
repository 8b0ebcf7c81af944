#include "api/answers/tuples.h"
#include "api/answers/number.h"

enum { DEEPEST_BRACKET = 8, WORK_PER_NUMBER = 20, LONGEST_LABEL = 8 };

typedef struct finder {
    rs_context *ctx;
    size_t dimension;
    answer_tuples *tuples;
} finder;

size_t answer_find_outside(rs_context *ctx, api_string text, const char *letters) {
    size_t depth = 0;
    for (size_t at = 0; at < text.length && api_may_scan(ctx, at); at++) {
        char letter = text.text[at];
        depth -= depth && (letter == ')' || letter == ']');
        if (!depth && !api_is_digit(letter) && api_is_among(letter, letters)) {
            return at;
        }
        depth += letter == '(' || letter == '[';
    }
    return text.length;
}

static bool has_outside(rs_context *ctx, api_string text, const char *letters) {
    return answer_find_outside(ctx, text, letters) < text.length;
}

static api_strings split(rs_context *ctx, api_string text, char separator) {
    api_splitter splitter = {ctx, separator, .brackets = true};
    text = api_trim(text);
    splitter.cells.count = api_take_record(&splitter, &text) ? splitter.cells.count : 0;
    return splitter.cells;
}

static size_t count_numbers(rs_context *ctx, const api_strings *parts) {
    size_t count = 0;
    for (size_t i = 0;
         i < parts->count && rs_work(ctx, WORK_PER_NUMBER + parts->items[i].length / 2); i++) {
        count += api_is_typed_number(parts->items[i]);
    }
    return count;
}

static api_strings split_parts(rs_context *ctx, api_string text) {
    for (const char *separator = ";|\t,"; *separator; separator++) {
        if (has_outside(ctx, api_trim(text), (char[]){*separator, '\0'})) {
            return split(ctx, text, *separator);
        }
    }
    return split(ctx, text, API_SPACES);
}

bool answer_split_numbers(rs_context *ctx, api_string text, answer_tuple *tuple) {
    api_strings parts = split_parts(ctx, text);
    parts.count = api_filled_count(&parts);
    *tuple = (answer_tuple){parts.items, parts.count};
    return parts.count && count_numbers(ctx, &parts) == parts.count;
}

bool answer_push_tuple(rs_context *ctx, answer_tuples *tuples, const api_string *parts,
                       size_t count) {
    answer_tuple tuple = {rs_copy(ctx, parts, count, sizeof *parts), count};
    return tuple.parts && RS_PUSH(ctx, tuples, tuple);
}

/* In "12,5, 3,25" the commas with no space after them are decimal ones. */
static void join_decimal_commas(api_strings *parts, size_t dimension) {
    size_t groups = 1;
    for (size_t i = 1; i < parts->count; i++) {
        const api_string *before = &parts->items[i - 1];
        groups += parts->items[i].text != before->text + before->length + 1;
    }
    if (parts->count <= dimension || groups != dimension) {
        return;
    }
    size_t kept = 0;
    for (size_t i = 1; i < parts->count; i++) {
        api_string *last = &parts->items[kept];
        if (parts->items[i].text == last->text + last->length + 1) {
            last->length += 1 + parts->items[i].length;
        } else {
            parts->items[++kept] = parts->items[i];
        }
    }
    parts->count = kept + 1;
}

static bool add_matrix_rows(const finder *f, const api_strings *rows) {
    size_t before = f->tuples->count;
    for (size_t i = 0; i < api_filled_count(rows); i++) {
        answer_tuple row;
        if (!answer_split_numbers(f->ctx, rows->items[i], &row) ||
            !RS_PUSH(f->ctx, f->tuples, (row.opening = ';', row))) {
            f->tuples->count = before;
            return false;
        }
    }
    return f->tuples->count > before;
}

typedef enum finding { FOUND, NOT_A_TUPLE, BROKEN } finding;

/* `group` includes its brackets. */
static finding read_group(const finder *f, api_string group) {
    api_string inside = api_slice(group, 1, group.length - 1);
    char opening = group.text[0];
    api_strings parts = split_parts(f->ctx, inside);
    if (opening == '(') {
        join_decimal_commas(&parts, f->dimension);
    }
    size_t numbers = count_numbers(f->ctx, &parts);
    bool has_rows = has_outside(f->ctx, inside, ";") &&
                    (numbers < parts.count || (opening == '[' && api_holds_any(inside, ",")));
    if (has_rows && add_matrix_rows(f, &parts)) {
        return FOUND;
    }
    if (parts.count > 1 && numbers == parts.count) {
        bool half_open = opening == '[' && group.text[group.length - 1] == ')';
        answer_tuple tuple = {parts.items, parts.count, .opening = opening, .half_open = half_open};
        return RS_PUSH(f->ctx, f->tuples, tuple) ? FOUND : BROKEN;
    }
    /* "(0, r)" is a formula, not a point. */
    return numbers && has_outside(f->ctx, inside, ",;") &&
                   !api_holds_word(f->ctx, inside, "r rx ry")
               ? BROKEN
               : NOT_A_TUPLE;
}

static size_t group_end(rs_context *ctx, api_string text, size_t at) {
    for (size_t depth = 0; at < text.length && api_may_scan(ctx, at); at++) {
        depth += text.text[at] == '(' || text.text[at] == '[';
        if ((text.text[at] == ')' || text.text[at] == ']') && --depth == 0) {
            return at;
        }
    }
    return text.length;
}

static api_string label_ending(api_string gap) {
    size_t end = gap.length;
    while (end && api_is_among(gap.text[end - 1], " =:\t")) {
        end--;
    }
    size_t start = end;
    while (start &&
           (api_is_digit(gap.text[start - 1]) || api_is_among(gap.text[start - 1], "'_^"))) {
        start--;
    }
    bool one_letter = start && api_is_letter(gap.text[start - 1]) &&
                      !api_is_letter(api_char_at(gap, start - 2)) && end - start < LONGEST_LABEL;
    return api_slice(gap, one_letter ? start - 1 : end, end);
}

static answer_link link_of(rs_context *ctx, api_string gap) {
    gap = api_trim(gap);
    if (api_find(gap, "→") < gap.length || api_holds_word(ctx, gap, "becomes maps") ||
        api_word_is(gap, "plot round rounded")) {
        return ANSWER_ARROW;
    }
    if (api_word_is(gap, "= ≈")) {
        return ANSWER_EQUALS;
    }
    if (api_word_is(gap, "- to .. ...")) {
        return ANSWER_DASH;
    }
    return api_holds_word(ctx, gap, "or") && gap.length < LONGEST_LABEL ? ANSWER_OR
           : api_holds_any(gap, ";]")                                   ? ANSWER_BREAK
                                                                        : ANSWER_APART;
}

/* "1." and "2)" number a list, and those of "P1" and "P(0.5)" are part of a name. */
static bool holds_stray_number(rs_context *ctx, api_string gap) {
    for (size_t at = 0; at < gap.length && api_may_scan(ctx, at); at++) {
        char before = api_char_at(gap, at - 1);
        if (gap.text[at] == '(' && api_is_letter(before)) {
            at = group_end(ctx, gap, at);
            continue;
        }
        if (api_is_digit(gap.text[at]) && !api_is_letter(before) && !api_is_among(before, "_'")) {
            while (api_is_digit(api_char_at(gap, at))) {
                at++;
            }
            if (!api_is_among(api_char_at(gap, at), ".):") ||
                api_is_digit(api_char_at(gap, at + 1))) {
                return true;
            }
        }
        while (api_is_digit(api_char_at(gap, at)) && api_is_digit(api_char_at(gap, at + 1))) {
            at++;
        }
    }
    return false;
}

static const char *fault_at(rs_context *ctx, api_string text, const char *phrase) {
    const char *fault = rs_format(ctx, "%s %s", api_quote(text).text, phrase);
    return fault ? fault : phrase;
}

const char *answer_find_tuples(rs_context *ctx, api_string text, size_t dimension,
                               answer_tuples *tuples, bool *stray) {
    const finder f = {ctx, dimension, tuples};
    size_t gap_start = 0;
    size_t depth = 0;
    bool found_stray = false;
    for (size_t at = 0; at < text.length && api_may_scan(ctx, at) && rs_ok(ctx); at++) {
        depth -= depth && (text.text[at] == ')' || text.text[at] == ']');
        if (text.text[at] != '(' && text.text[at] != '[') {
            continue;
        }
        size_t end = group_end(ctx, text, at);
        if (end == text.length || ++depth > DEEPEST_BRACKET) {
            return fault_at(ctx, api_rest(text, at),
                            end == text.length ? "never closes its bracket"
                                               : "is nested too deeply");
        }
        size_t first = tuples->count;
        finding found = read_group(&f, api_slice(text, at, end + 1));
        if (found == BROKEN) {
            return fault_at(ctx, api_slice(text, at, end + 1), "has a part that is not a number");
        }
        if (found == FOUND) {
            api_string gap = api_slice(text, gap_start, at);
            tuples->items[first].label = label_ending(gap);
            tuples->items[first].link = gap_start ? link_of(ctx, gap) : ANSWER_APART;
            tuples->items[first].approximates = api_word_is(api_trim(gap), "≈");
            found_stray |= holds_stray_number(ctx, gap);
            gap_start = end + 1;
            at = end;
            depth--;
        }
    }
    if (stray) {
        *stray = found_stray || holds_stray_number(ctx, api_rest(text, gap_start));
    }
    return NULL;
}
