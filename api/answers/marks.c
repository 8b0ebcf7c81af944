/* Rewrites a statement that says in other signs or in words what "=", ":" and brackets say. */
#include "api/answers/reader.h"

/* "x: 4, y: 5" says what "x = 4, y = 5" does, and "y = 4, x = 2..7" what "y = 4: 2..7" does. */
static api_string with_usual_colons(answer_reader *r, api_string line) {
    size_t colon = answer_find_outside(r->ctx, line, ":");
    size_t x = api_find_any(line, "xX");
    bool named = colon == 1 && colon < line.length && api_is_letter(line.text[0]) &&
                 !api_holds_any(line, "=([") && api_holds_any(api_rest(line, 2), ":");
    bool ranged = r->list && r->list->kind == RS_VALUE_SPANS && colon == line.length &&
                  !api_holds_any(line, "([") && api_find_any(line, "=") < x && x < line.length &&
                  (api_find(api_rest(line, x), "..") < line.length - x ||
                   api_holds_word(r->ctx, api_rest(line, x), "to"));
    char *text = named || ranged ? rs_copy_text(r->ctx, line.text, line.length) : NULL;
    for (size_t at = 0; text && named && at < line.length; at++) {
        text[at] = (char)(text[at] == ':' ? '=' : text[at]);
    }
    if (text && ranged) {
        char *y = text + strcspn(text, "0123456789");
        y += strspn(y, "0123456789");
        *y = (char)(api_is_among(*y, ", ") ? ':' : *y);
    }
    return text ? (api_string){text, line.length} : line;
}

/* "The outcode of A is 0101". */
static api_string with_equals_for_is(answer_reader *r, api_string line) {
    char *text = answer_column(r, "outcode") && api_holds_word(r->ctx, line, "code outcode")
                     ? rs_copy_text(r->ctx, line.text, line.length)
                     : NULL;
    for (char *at = text ? strstr(text, " is ") : NULL; at; at = strstr(at + 1, " is ")) {
        if (strspn(at + 4, "01") == 4 && !api_is_digit(at[8])) {
            at[1] = ' ';
            at[2] = '=';
            at[8] = (char)(strncmp(at + 8, " and ", 5) == 0 ? ';' : at[8]);
        }
    }
    return text ? (api_string){text, line.length} : line;
}

/* Programs print "Line accepted from 7.80, 8.00 to 10.00, 5.25". */
static api_string with_bracketed_ends(answer_reader *r, api_string line) {
    size_t start = api_find(line, "from ");
    size_t to = api_find(line, " to ");
    answer_tuple end;
    if (!answer_find(r->call->op->results, "segment") || to == line.length || start + 5 >= to ||
        api_holds_any(line, "([")) {
        return line;
    }
    api_string ends[] = {api_slice(line, start + 5, to), api_rest(line, to + 4)};
    for (size_t i = 0; i < RS_COUNT(ends); i++) {
        if (!answer_split_numbers(r->ctx, ends[i], &end) || end.count != 2) {
            return line;
        }
    }
    const char *text =
        rs_format(r->ctx, "%.*s(%.*s) to (%.*s)", (int)start + 5, line.text, (int)ends[0].length,
                  ends[0].text, (int)ends[1].length, ends[1].text);
    return text ? api_string_of(text) : line;
}

api_string answer_with_usual_marks(answer_reader *r, api_string line) {
    return with_bracketed_ends(r, with_equals_for_is(r, with_usual_colons(r, line)));
}
