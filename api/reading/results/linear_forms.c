/* A result that is written as a linear form, and whose value is the coefficients. */
#include "api/reading/names/statements.h"

/* The constant comes after the coefficients of the three letters. */
enum { CONSTANT = 3, TERMS = 4 };

/* The left side less any right side, with that letter at 1 and the others at 0. */
static bool evaluate(reader *r, const read_term sides[2], const char *letters, size_t letter,
                     read_number *sum) {
    *sum = (read_number){0};
    for (size_t side = 0; side < 2 && sides[side].range.from; side++) {
        read_parser p = {.text = &r->text,
                         .at = sides[side].range.from,
                         .end = sides[side].range.to,
                         .letters = letters,
                         .letter = letter};
        read_term term;
        if (!read_take_term(&p, &term) || term.value.count != 1 || p.at != p.end) {
            return false;
        }
        sum->value = (side ? rs_sub : rs_add)(sum->value, term.value.at->value);
        sum->places = (int8_t)rs_most(sum->places, term.value.at->places);
    }
    return true;
}

/* False if no letter has one. */
static bool find_coefficients(reader *r, const read_term sides[2], const char *letters,
                              read_number at[TERMS]) {
    for (size_t letter = TERMS; letter-- > 0;) {
        read_number *each = &at[letter];
        if (!evaluate(r, sides, letters, letter, each)) {
            return false;
        }
        if (letter != CONSTANT) {
            each->value = rs_sub(each->value, at[CONSTANT].value);
        }
        if (rs_is_int(each->value)) {
            each->places = 0;
        } else if (!each->places) {
            each->places = API_NOT_A_DECIMAL;
        }
    }
    return rs_sign(at[0].value) || rs_sign(at[1].value) || rs_sign(at[2].value);
}

/* Goes past one term. Gives the end of the form that starts with it, or NULL if none does. */
static const read_token *take_form(reader *r, const read_token **at, const api_term *term,
                                   bool is_equation, read_number found[TERMS]) {
    const char *letters = term->names;
    bool is_solved = term->place == API_IN_SETUP;
    const read_token *start = *at;
    read_parser p = {.text = &r->text, .at = start, .end = r->text.end, .letters = letters};
    read_term sides[2] = {0};
    bool taken = read_take_term(&p, &sides[0]) && sides[0].value.count == 1;
    *at = p.at > start ? p.at : start + 1;
    if (!taken || (p.at->kind == '=') != is_equation) {
        return NULL;
    }
    if (is_equation) {
        p.at++;
        if (!read_take_term(&p, &sides[1])) {
            return NULL;
        }
    }
    /* "x = 3" only gives a coordinate. */
    bool is_form = (sides[0].range.to - start > 1 || is_solved) &&
                   find_coefficients(r, sides, letters, found) &&
                   (is_equation || !rs_sign(found[CONSTANT].value));
    return is_form ? p.at : NULL;
}

bool read_solved_form(reader *r, const api_term *term, read_number *value) {
    bool has = false;
    for (const read_token *at = r->text.first; at < r->text.end && rs_ok(r->ctx);) {
        read_number found[TERMS];
        const read_token *start = at;
        const read_token *end = take_form(r, &at, term, true, found);
        if (end && rs_sign(found[0].value) && rs_sign(found[1].value) &&
            !read_is(start - 1, "=+-*/")) {
            *value = found[term->index];
            value->value = rs_neg(rs_div(value->value, found[1].value));
            value->places =
                (int8_t)(rs_equal(rs_abs(found[1].value), rs_int(1)) ? value->places
                                                                     : API_NOT_A_DECIMAL);
            has = true;
        }
    }
    return has;
}

void read_linear_form(reader *r, const api_term *term) {
    const api_fact *due = api_fact_find(read_facts(r), API_IN_RESULT, term->key, API_NO_INDEX);
    if (!due) {
        return;
    }
    read_range place = {0};
    read_number last[TERMS];
    for (const read_token *at = r->text.first; at < r->text.end && rs_ok(r->ctx);) {
        read_number found[TERMS];
        const read_token *start = at;
        const read_token *end = take_form(r, &at, term, due->count == TERMS, found);
        if (end) {
            place = (read_range){start, end};
            memcpy(last, found, sizeof last);
        }
    }
    if (!place.from) {
        return;
    }
    for (read_mention *mention = NULL; (mention = read_next(r, mention));) {
        mention->accounted = mention->range.from < place.to && mention->range.to > place.from;
    }
    read_value value = {.at = last, .count = (uint32_t)due->count, .rows = 1};
    read_set(r, r->object, term->key, read_json_list(r, &value));
}
