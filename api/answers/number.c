#include "api/answers/number.h"
#include "api/core/scan.h"
#include "api/core/utf8.h"

#include <stdlib.h>

enum { MOST_PLACES = 30 };

bool api_is_blank_cell(api_string cell) {
    cell = api_trim(cell);
    size_t dashes = 0;
    while (api_is_among(api_char_at(cell, dashes), "-_")) {
        dashes++;
    }
    return dashes == cell.length ||
           (!api_is_digit(cell.text[dashes]) && api_word_is(cell, "n/a na null ? – — − … ..."));
}

api_string api_final_value(api_string cell, bool rounded) {
    size_t start = api_find(cell, "=") < cell.length ? cell.length : 0;
    while (start && cell.text[start - 1] != '=') {
        start--;
    }
    /* "-4 <= 0" compares, and ends in nothing new. */
    if (start > 1 && api_is_among(cell.text[start - 2], "<>")) {
        size_t end = start - 2;
        for (start = end; start && cell.text[start - 1] != '=';) {
            start--;
        }
        cell.length = end;
    }
    cell = api_rest(cell, start);
    static const char *const TURNS[] = {"≈", "→"};
    for (size_t i = 0; i < RS_COUNT(TURNS); i++) {
        size_t at = api_find(cell, TURNS[i]);
        if (at < cell.length) {
            api_string before = api_trim(api_slice(cell, 0, at));
            cell = rounded || !api_holds_digit(before) ? api_rest(cell, at + strlen(TURNS[i]))
                                                       : before;
        }
    }
    cell = api_trim(cell);
    /* "8.33..." goes on, and is right to the places written. */
    api_string end = api_rest(cell, cell.length > 3 ? cell.length - 3 : cell.length);
    cell.length -= api_starts_with(end, "...") || api_starts_with(end, "…") ? 3 : 0;
    return cell;
}

/* Copies it with plain digits, points and minus signs. */
static bool copy_plainly(api_string typed, char *text) {
    size_t length = 0;
    while (typed.length && length + 4 < API_LONGEST_NUMBER) {
        uint32_t code = 0;
        size_t size = api_utf8_read(typed, &code);
        code -= code >= 0xFF01 && code <= 0xFF5E ? 0xFEE0 : 0;
        code = code == 0x2212 || code == 0x2013 ? '-' : size && code ? code : '?';
        length += code == U'°' ? 0 : api_utf8_write(code, text + length);
        typed = api_rest(typed, size + !size);
    }
    text[length] = '\0';
    return typed.length == 0;
}

static const char *read_decimal_commas(char *text) {
    const char *closing = strchr(text, ')');
    if (*text == '(' && closing && memchr(text, ',', (size_t)(closing - text))) {
        return "it is a point, where one number belongs";
    }
    bool has_point = strchr(text, '.') != NULL;
    for (char *comma = strchr(text, ','); comma; comma = strchr(comma, ',')) {
        if (has_point || comma == text || !api_is_digit(comma[-1]) || !api_is_digit(comma[1])) {
            return "its comma is not a decimal comma";
        }
        *comma = '.';
    }
    return NULL;
}

static int places_of(const char *text) {
    text += strspn(text, "(+- ");
    text += strspn(text, "0123456789");
    long places = *text == '.' ? (long)strspn(text + 1, "0123456789") : 0;
    text += *text == '.' ? places + 1 : 0;
    if (api_lower(*text) == 'e') {
        char *end = NULL;
        long exponent = strtol(text + 1, &end, 10);
        places -= exponent < -MOST_PLACES ? -MOST_PLACES : exponent > places ? places : exponent;
        text = end;
    }
    return text[strspn(text, ") ")] ? API_NOT_A_DECIMAL : (int)rs_least(places, MOST_PLACES);
}

/* "8 1/3" is 8 + 1/3, and "-8 1/3" is −8 − 1/3. */
static void join_mixed_number(char *text) {
    char *space = text + (*text == '-');
    space += strspn(space, "0123456789");
    if (*space == ' ' && space > text && api_is_digit(space[-1]) && api_is_digit(space[1])) {
        const char *slash = space + 1 + strspn(space + 1, "0123456789");
        if (*slash == '/' && !slash[1 + strspn(slash + 1, "0123456789")]) {
            *space = *text == '-' ? '-' : '+';
        }
    }
}

/* Drops a remark on its sign, as in "-4 < 0" or "2 (≥ 0)". */
static void drop_comparison(char *text) {
    static const char *const SIGNS[] = {"<", ">", "≥", "≤", "≠"};
    for (size_t i = 0; i < RS_COUNT(SIGNS); i++) {
        char *sign = strstr(text, SIGNS[i]);
        if (sign && sign > text &&
            !sign[strlen(SIGNS[i]) + strspn(sign + strlen(SIGNS[i]), " 0)")]) {
            *(sign - (sign[-1] == '(')) = '\0';
        }
    }
}

const char *api_parse_typed_number(api_string cell, api_cell_number *number) {
    char text[API_LONGEST_NUMBER];
    *number = (api_cell_number){.blank = api_is_blank_cell(cell)};
    if (number->blank) {
        return NULL;
    }
    if (!copy_plainly(api_final_value(cell, false), text)) {
        return "it is too long";
    }
    drop_comparison(text);
    const char *fault = read_decimal_commas(text);
    if (fault) {
        return fault;
    }
    join_mixed_number(text);
    size_t length = strlen(text);
    bool percent = length && text[length - 1] == '%';
    text[length - percent] = '\0';
    number->places = places_of(text);
    fault = rs_num_parse(text, length - percent, &number->value);
    if (percent && !fault) {
        number->value = rs_div(number->value, rs_int(100));
        number->places += number->places == API_NOT_A_DECIMAL ? 0 : 2;
    }
    return fault;
}

bool api_is_typed_number(api_string cell) {
    api_cell_number number;
    return !api_parse_typed_number(cell, &number) && !number.blank;
}

bool api_is_typed_fraction(api_string cell) {
    api_cell_number number;
    return !api_parse_typed_number(cell, &number) && !number.blank && !rs_is_int(number.value);
}

bool api_typed_value(api_string cell, double *value) {
    api_cell_number number;
    bool read = !api_parse_typed_number(cell, &number) && !number.blank;
    *value = read ? rs_double(number.value) : 0;
    return read;
}

const char *api_parse_cell_number(const json_t *cell, api_cell_number *number) {
    if (json_is_integer(cell) && json_integer_value(cell) != INT64_MIN) {
        *number = (api_cell_number){rs_int(json_integer_value(cell)), 0, false};
        return NULL;
    }
    if (json_is_number(cell)) {
        rs_num value = rs_decimal(json_number_value(cell));
        *number = (api_cell_number){value, places_of(rs_num_decimal(value).text), false};
        return NULL;
    }
    if (json_is_string(cell)) {
        api_string text = {json_string_value(cell), json_string_length(cell)};
        return api_parse_typed_number(text, number);
    }
    *number = (api_cell_number){.blank = !cell || json_is_null(cell)};
    return number->blank ? NULL : "one number belongs here";
}

bool api_read_cell_number(api_job *job, const api_node *node, api_cell_number *number) {
    const char *fault = api_parse_cell_number(node->json, number);
    return !fault || api_fail_unreadable(job, node, "%s is not a number: %s",
                                         api_describe(node->json).text, fault);
}
