/* One number as it is written out: "12.5", "12,5", "8 294 400" or "2 1/2", and its unit. */
#include "api/reading/forms/operand.h"

#include <stdlib.h>

enum { MOST_EXACT_DIGITS = 15, LONGEST_RUN = 16 /* in tokens */, GROUP_DIGITS = 3 };

static const char UNITS[] =
    "bit bits byte bytes octets kb kib kilobyte kilobytes kbyte kbytes mb mib megabyte megabytes "
    "mbyte mbytes gb gib gigabytes kbit kbits kilobits mbit mbits megabits bps kbps mbps gbps sec "
    "secs second seconds ms msec millisecond milliseconds us usec microsecond microseconds ns nsec "
    "nanosecond nanoseconds minute minutes hz mhz fps frames pixels px colors colours degree "
    "degrees deg units crossing crossings intersections times";

static bool parse_digits(api_string digits, read_number *number) {
    int64_t whole = 0;
    size_t at = 0;
    for (; at < MOST_EXACT_DIGITS && api_is_digit(api_char_at(digits, at)); at++) {
        whole = whole * 10 + (digits.text[at] - '0');
    }
    number->value = rs_int(whole);
    if (at == digits.length) {
        return true;
    }
    size_t point = api_find_any(digits, ".");
    size_t e = api_find_any(digits, "eE");
    long decimals = point < e ? (long)(e - point - 1) : 0;
    long exponent = e < digits.length ? strtol(digits.text + e + 1, NULL, 10) : 0;
    number->places = (int8_t)rs_most(0, rs_least(decimals - exponent, READ_MOST_PLACES));
    bool ends_in_point = digits.text[digits.length - 1] == '.';
    return !rs_num_parse(digits.text, digits.length - ends_in_point, &number->value);
}

bool read_is_tight_comma(const read_parser *p, const read_token *token) {
    return kind_at(p, token) == ',' && !token->gap && token[-1].kind == READ_NUMBER &&
           kind_at(p, token + 1) == READ_NUMBER && !token[1].gap;
}

read_range read_run_of_digits(const read_parser *p, const read_token *token) {
    read_range run = {token, token + 1};
    while (run.to - run.from < LONGEST_RUN && read_is_tight_comma(p, run.to)) {
        run.to += 2;
    }
    return run;
}

/* Only the last may have decimals, and only those in the middle two digits: "3,14,57,280.5". */
static bool is_digit_group(api_string group, bool is_first, bool is_last) {
    size_t whole = api_find_any(group, ".eE");
    if (whole < group.length && !is_last) {
        return false;
    }
    if (is_first) {
        return group.length <= GROUP_DIGITS && group.text[0] != '0';
    }
    return whole == GROUP_DIGITS || (whole == 2 && !is_last);
}

bool read_join_digits(const read_text *text, read_range run, read_comma comma,
                      read_number *number) {
    char digits[64] = "";
    size_t length = 0;
    bool has_one_comma = run.to - run.from == 3;
    *number = (read_number){.source = run};
    for (const read_token *token = run.from; token < run.to; token += 2) {
        api_string part = read_spelling(text, token);
        bool fits = comma == READ_DECIMAL_COMMA
                        ? has_one_comma && !api_holds_any(part, ".eE")
                        : is_digit_group(part, token == run.from, token + 1 == run.to);
        if (!fits || length + part.length + 1 >= sizeof digits) {
            return false;
        }
        memcpy(digits + length, part.text, part.length);
        length += part.length;
        if (comma == READ_DECIMAL_COMMA && token == run.from) {
            digits[length++] = '.';
        }
    }
    return parse_digits((api_string){digits, length}, number);
}

/* Within a sum, a comma cannot part two values: "2 * 1,5". */
static bool take_digits_with_commas(read_parser *p, read_number *number) {
    const read_token *before = p->at - 1;
    read_range run = read_run_of_digits(p, p->at);
    if ((p->depth && !p->text->has_large_numbers) || run.to == run.from + 1 ||
        before->kind == ',') {
        return false;
    }
    bool is_subtracted = before->kind == '-' && p->at->gap;
    size_t brackets = p->depth && before->kind == '(' && run.to == p->end;
    bool in_sum = is_subtracted || read_is(before - brackets, "+*/") ||
                  (brackets ? read_is(run.to + 1, "+*/") : sees(p, run.to, "+*/"));
    bool joined =
        in_sum && (read_join_digits(p->text, run, READ_THOUSANDS_COMMA, number) ||
                   (!p->depth && read_join_digits(p->text, run, READ_DECIMAL_COMMA, number)));
    if (joined) {
        p->at = run.to;
    }
    return joined;
}

/* Whether groups of digits are one number. "100 200" is more likely two, unless a unit follows. */
static bool are_one_number(const read_parser *p, read_range groups) {
    ptrdiff_t count = groups.to - groups.from;
    if (count < 2 || kind_at(p, groups.to) == READ_NUMBER) {
        return false;
    }
    bool has_unit = groups.to < p->end && read_is_word(p->text, groups.to, UNITS);
    bool in_sum = read_is(groups.from - 1, "=~*/") || sees(p, groups.to, "*/");
    bool starts_short = groups.from->length < GROUP_DIGITS;
    bool is_long_factor = count > 2 && read_is(groups.to, "a*/");
    return has_unit || (in_sum && (starts_short || is_long_factor));
}

/* "8 294 400", on a line that is no row. */
static bool take_digits_with_spaces(read_parser *p, read_number *number) {
    if (p->spaced || p->depth) {
        return false;
    }
    char digits[24];
    size_t length = 0;
    const read_token *token = p->at;
    for (; kind_at(p, token) == READ_NUMBER && length + GROUP_DIGITS < sizeof digits; token++) {
        api_string group = read_spelling(p->text, token);
        bool fits =
            length ? group.length == GROUP_DIGITS && token->gap == 1 : group.length <= GROUP_DIGITS;
        if (!fits || api_holds_any(group, ".eE")) {
            break;
        }
        memcpy(digits + length, group.text, group.length);
        length += group.length;
    }
    if (!are_one_number(p, (read_range){p->at, token})) {
        return false;
    }
    p->at = token;
    return parse_digits((api_string){digits, length}, number);
}

/* The proper fraction of "2 1/2". */
static void take_fraction(read_parser *p, read_number *whole) {
    const read_token *at = p->at;
    bool follows = kind_at(p, at + 2) == READ_NUMBER && at->kind == READ_NUMBER && at->gap == 1 &&
                   at[1].kind == '/' && !at[1].gap;
    read_number top = {0};
    read_number bottom = {0};
    if (follows && parse_digits(read_spelling(p->text, at), &top) &&
        parse_digits(read_spelling(p->text, at + 2), &bottom) &&
        rs_compare(top.value, bottom.value) < 0) {
        whole->value = rs_add(whole->value, rs_div(top.value, bottom.value));
        whole->places = API_NOT_A_DECIMAL;
        p->at += 3;
    }
}

void read_take_digits(read_parser *p, read_operand *result) {
    read_number *number = &result->number;
    const char *digits = read_spelling(p->text, p->at).text;
    result->is_number = take_digits_with_commas(p, number) || take_digits_with_spaces(p, number) ||
                        parse_digits((api_string){digits, p->at++->length}, number);
    if (!result->is_number) {
        return;
    }
    if (!p->spaced && !number->places) {
        take_fraction(p, number);
    }
    /* "8.33…" goes on, and is right to the places written. */
    bool trails_off =
        kind_at(p, p->at) == READ_DOTS && !p->at->gap && kind_at(p, p->at + 1) != READ_NUMBER;
    if (trails_off && number->places > 0) {
        p->at++;
    }
}

static bool at_unit(const read_parser *p) {
    const read_token *next = p->at + 1;
    bool is_name = sees(p, next, ":(") && !next->gap; /* "pixels: 12" */
    /* A lone s is a unit only at the end. */
    bool is_seconds =
        at_word(p, "s") && *read_spelling(p->text, p->at).text == 's' && !sees(p, next, "+-*/");
    return !is_name && (is_seconds || at_word(p, UNITS));
}

/* "bits", "bits/s" or "bits per second". */
void read_take_unit(read_parser *p, read_operand *result) {
    if (p->spaced || kind_at(p, p->at) != READ_WORD || !at_unit(p)) {
        return;
    }
    const read_token *from = p->at++;
    while ((kind_at(p, p->at) == '/' || at_word(p, "per")) && kind_at(p, p->at + 1) == READ_WORD) {
        p->at += 2;
    }
    result->unit = (read_range){from, p->at};
}
