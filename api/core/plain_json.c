#include "api/core/plain_json.h"

#include <string.h>

enum { DEEPEST = 32, MOST_DIGITS = 15, LONGEST_NUMBER = 32 };

typedef struct parser {
    rs_context *ctx;
    const char *at, *end;
    rs_buffer unescaped;
    json_t *open[DEEPEST];
    int64_t depth, deepest;
} parser;

/* The next byte that is not white space, or 0 at the end. */
static inline char peek(parser *p) {
    for (; p->at < p->end; p->at++) {
        char next = *p->at;
        if (next > ' ' || (next != ' ' && next != '\n' && next != '\r' && next != '\t')) {
            return next;
        }
    }
    return 0;
}

static inline bool take(parser *p, char wanted) {
    bool found = peek(p) == wanted;
    if (found) {
        p->at++;
    }
    return found;
}

/* Up to the next quote, backslash or control character, eight bytes at a time. */
static inline api_string take_run(parser *p) {
    const uint64_t ones = 0x0101010101010101;
    const char *start = p->at;
    uint64_t stops = 0;
    const char *at = start;
    while (!stops) {
        uint64_t word = 0;
        if (p->end - at >= 8) {
            memcpy(&word, at, 8);
        } else {
            memcpy(&word, at, (size_t)(p->end - at));
        }
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
        word = __builtin_bswap64(word);
#endif
        /* A byte that is too small borrows. Only the first to do so counts. */
        stops =
            ((word - ones * ' ') | ((word ^ ones * '"') - ones) | ((word ^ ones * '\\') - ones)) &
            ~word & ones * 0x80;
        at += stops ? __builtin_ctzll(stops) / 8 : 8;
    }
    p->at = at;
    return (api_string){start, (size_t)(at - start)};
}

static inline bool at_quote(const parser *p) {
    return p->at < p->end && *p->at == '"';
}

static json_t *take_string(parser *p) {
    static const char ESCAPES[] = "\"\\/bfnrt";
    static const char MEANINGS[] = "\"\\/\b\f\n\r\t";
    api_string run = take_run(p);
    p->unescaped.size = 0;
    while (!at_quote(p)) {
        const char *escape =
            p->end - p->at >= 2 && *p->at == '\\' && p->at[1] ? strchr(ESCAPES, p->at[1]) : NULL;
        if (!escape || !rs_work(p->ctx, 1) ||
            !rs_buffer_append(p->ctx, &p->unescaped, run.text, run.length) ||
            !rs_buffer_append(p->ctx, &p->unescaped, &MEANINGS[escape - ESCAPES], 1)) {
            return NULL;
        }
        p->at += 2;
        run = take_run(p);
    }
    p->at++;
    if (p->unescaped.size == 0) {
        return json_stringn_nocheck(run.text, run.length);
    }
    return rs_buffer_append(p->ctx, &p->unescaped, run.text, run.length)
               ? json_stringn_nocheck((const char *)p->unescaped.bytes, p->unescaped.size)
               : NULL;
}

static inline ptrdiff_t take_digits(parser *p, uint64_t *value) {
    const char *start = p->at;
    const char *at = start;
    for (; at < p->end && *at >= '0' && *at <= '9'; at++) {
        *value = *value * 10 + (uint64_t)(*at - '0');
    }
    p->at = at;
    return at - start;
}

/* Such as the 17 digits that JavaScript writes. jansson reads it alone, and not the whole text. */
static json_t *take_long_number(parser *p, const char *start) {
    while (p->at < p->end && p->at - start < LONGEST_NUMBER && *p->at &&
           strchr("0123456789eE+-", *p->at)) {
        p->at++;
    }
    return p->at - start < LONGEST_NUMBER && rs_work(p->ctx, LONGEST_NUMBER)
               ? json_loadb(start, (size_t)(p->at - start), JSON_DECODE_ANY, NULL)
               : NULL;
}

/* Up to 15 digits and their power of ten are exact doubles, so one division rounds as strtod does.
 */
static json_t *take_number(parser *p) {
    static const double TENS[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const char *start = p->at;
    bool negative = take(p, '-');
    const char *first = p->at;
    uint64_t digits = 0;
    ptrdiff_t whole = take_digits(p, &digits);
    bool point = p->at < p->end && *p->at == '.';
    p->at += point;
    ptrdiff_t places = point ? take_digits(p, &digits) : 0;
    if (whole == 0 || (whole > 1 && *first == '0') || (point && places == 0)) {
        return NULL;
    }
    if (whole + places > MOST_DIGITS || (p->at < p->end && (*p->at | 0x20) == 'e')) {
        return take_long_number(p, start);
    }
    return point ? json_real((negative ? -1 : 1) * ((double)digits / TENS[places]))
                 : json_integer(negative ? -(json_int_t)digits : (json_int_t)digits);
}

static bool take_word(parser *p, const char *word) {
    size_t length = strlen(word);
    bool found = (size_t)(p->end - p->at) >= length && memcmp(p->at, word, length) == 0;
    p->at += found ? length : 0;
    return found;
}

/* A list or an object comes back empty, with its members still to read. */
static json_t *take_value(parser *p) {
    char next = peek(p);
    if (next == '-' || (next >= '0' && next <= '9')) {
        return take_number(p);
    }
    if (next == '"' || next == '[' || next == '{') {
        p->at++;
        return next == '"' ? take_string(p) : next == '[' ? json_array() : json_object();
    }
    return take_word(p, "true")    ? json_true()
           : take_word(p, "false") ? json_false()
           : take_word(p, "null")  ? json_null()
                                   : NULL;
}

static json_t *take_member(parser *p, json_t *owner) {
    if (json_is_array(owner)) {
        json_t *value = take_value(p);
        return json_array_append_new(owner, value) == 0 ? value : NULL;
    }
    if (!take(p, '"')) {
        return NULL;
    }
    api_string key = take_run(p);
    if (!at_quote(p) || !take(p, '"') || !take(p, ':')) {
        return NULL;
    }
    size_t before = json_object_size(owner);
    json_t *value = take_value(p);
    return json_object_setn_new_nocheck(owner, key.text, key.length, value) == 0 &&
                   json_object_size(owner) > before
               ? value
               : NULL;
}

static inline bool take_close(parser *p) {
    bool closed = take(p, json_is_array(p->open[p->depth - 1]) ? ']' : '}');
    p->depth -= closed;
    return closed;
}

static bool take_rest(parser *p, json_t *value) {
    for (; value; value = take_member(p, p->open[p->depth - 1])) {
        if (json_is_array(value) || json_is_object(value)) {
            if (p->depth == p->deepest) {
                return false;
            }
            p->open[p->depth++] = value;
            if (!take_close(p)) {
                continue;
            }
        }
        while (p->depth && !take(p, ',')) {
            if (!take_close(p)) {
                return false;
            }
        }
        if (p->depth == 0) {
            return peek(p) == 0 && p->at == p->end;
        }
    }
    return false;
}

json_t *api_parse_plain_json(rs_context *ctx, api_string text, int64_t deepest) {
    parser p = {ctx, text.text, text.text + text.length,
                .deepest = deepest < DEEPEST ? deepest : DEEPEST};
    json_t *root = take_value(&p);
    bool whole = take_rest(&p, root);
    rs_buffer_free(ctx, &p.unescaped);
    if (!whole) {
        json_decref(root);
    }
    return whole ? root : NULL;
}
