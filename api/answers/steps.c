/* A step of a line or circle told in a sentence: "p1 = 1 + 4 - 6 = -1 < 0, so plot (6, 5)". */
#include "api/answers/reader.h"

/* The next "=" that is no part of "<=" or ">=". */
static size_t find_equals(api_string text) {
    size_t at = 0;
    while (at < text.length &&
           (text.text[at] != '=' || api_is_among(api_char_at(text, at - 1), "<>"))) {
        at++;
    }
    return at;
}

static bool ends_in_decision_name(api_string text) {
    text = api_trim(text);
    size_t start = text.length;
    while (start && !api_is_among(text.text[start - 1], " ,;:\t")) {
        start--;
    }
    answer_name name = answer_squeeze(api_rest(text, start));
    const char *rest = name.text + 1;
    return api_is_among(*name.text, "pd") && !rest[strspn(rest, "k0123456789")];
}

/* The number that the text starts with, unless a sum goes on from it. */
static api_string settled_number(api_string text) {
    size_t end = api_is_among(api_char_at(text, 0), "+-");
    while (api_is_digit(api_char_at(text, end)) || (api_is_among(api_char_at(text, end), "./,") &&
                                                    api_is_digit(api_char_at(text, end + 1)))) {
        end++;
    }
    api_string after = api_trim(api_rest(text, end));
    bool goes_on = api_is_among(api_char_at(after, 0), "+-*/=") || api_starts_with(after, "×") ||
                   api_is_letter(api_char_at(text, end)) || api_char_at(text, end) == '(';
    return api_slice(text, 0, goes_on ? 0 : end);
}

/* Leaves the text after the value. */
static api_string take_decision(rs_context *ctx, api_string *text) {
    bool named = false;
    for (size_t at = find_equals(*text);
         at < text->length && api_may_read(ctx, api_slice(*text, 0, at)); at = find_equals(*text)) {
        named |= ends_in_decision_name(api_slice(*text, 0, at));
        *text = api_trim(api_rest(*text, at + 1));
        api_string value = settled_number(*text);
        if (named && api_is_typed_number(value)) {
            *text = api_rest(*text, value.length);
            return value;
        }
    }
    return (api_string){"", 0};
}

bool answer_read_step(answer_reader *r, api_string line, bool *read) {
    answer_tuples points = {0};
    api_string decision =
        answer_column(r, "move") ? take_decision(r->ctx, &line) : (api_string){"", 0};
    *read = decision.length && !answer_find_tuples(r->ctx, line, 2, &points, NULL) &&
            points.count == 1 && points.items->count == 2;
    return !*read ||
           (RS_PUSH(r->ctx, &r->assignments, (answer_assignment){{"p"}, decision, r->line}) &&
            RS_PUSH(r->ctx, &r->assignments,
                    (answer_assignment){{"x"}, points.items->parts[0], r->line}) &&
            RS_PUSH(r->ctx, &r->assignments,
                    (answer_assignment){{"y"}, points.items->parts[1], r->line}));
}
