/* The characters and numbers of path data. */
#include "path_private.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_QUOTED = 16, LARGEST_EXPONENT = 100000000 };

/* What a web page or a word processor puts for a space or a minus. */
static const struct {
    char text[4];
    char sign;
} LOOKALIKES[] = {
    {"\u00A0", ' '}, {"\u2002", ' '}, {"\u2003", ' '}, {"\u2009", ' '}, {"\u200B", ' '},
    {"\u2028", ' '}, {"\u202F", ' '}, {"\u3000", ' '}, {"\uFEFF", ' '}, {"\u2212", '-'},
    {"\u2010", '-'}, {"\u2011", '-'}, {"\u2012", '-'}, {"\u2013", '-'}, {"\u2014", '-'},
};

static bool is_digit(char sign) {
    return sign >= '0' && sign <= '9';
}

static bool is_letter(char sign) {
    return (sign | 0x20) >= 'a' && (sign | 0x20) <= 'z';
}

static bool stands_at(const rs_path_reader *reader, const char *text) {
    size_t size = strlen(text);
    return reader->length - reader->at >= size &&
           memcmp(reader->text + reader->at, text, size) == 0;
}

size_t rs_scan_character_size(const rs_path_reader *reader) {
    const char *text = reader->text + reader->at;
    size_t size = 1;
    while ((text[0] & 0x80) && size < 4 && size < reader->length - reader->at &&
           (text[size] & 0xC0) == 0x80) {
        size++;
    }
    return size;
}

char rs_scan_lookalike(const rs_path_reader *reader) {
    char byte = reader->text[reader->at];
    if (byte >= '\t' && byte <= '\r') {
        return ' ';
    }
    for (size_t i = 0; i < RS_COUNT(LOOKALIKES); i++) {
        if (stands_at(reader, LOOKALIKES[i].text)) {
            return LOOKALIKES[i].sign;
        }
    }
    return RS_SIGN_FOREIGN;
}

static inline bool take_sign(rs_path_reader *reader, int *sign) {
    char next = rs_scan_peek(reader);
    *sign = next == '-' ? -1 : 1;
    return (next != '-' && next != '+') || rs_scan_take(reader);
}

/* digits × 10^exponent */
typedef struct decimal {
    uint64_t digits;
    int64_t exponent;
} decimal;

/* Each digit that is kept moves the exponent by `place`. Returns how many there were. */
static inline size_t take_run(rs_path_reader *reader, decimal *number, int place) {
    const char *text = reader->text + reader->at;
    size_t most = reader->length - reader->at;
    size_t count = 0;
    for (; count < most && is_digit(text[count]) &&
           (++reader->offset % RS_SCAN_STRETCH || rs_work(reader->ctx, RS_SCAN_STRETCH));
         count++) {
        bool kept = number->digits < UINT64_MAX / 16;
        number->digits =
            kept ? number->digits * 10 + (uint64_t)(text[count] - '0') : number->digits;
        number->exponent += place + !kept;
    }
    reader->at += count;
    return count;
}

/* A second point starts the next number: "1.5.5" is 1.5 and .5. */
static bool take_digits(rs_path_reader *reader, decimal *number) {
    size_t count = take_run(reader, number, 0);
    if (rs_scan_peek(reader) == '.' && rs_scan_take(reader)) {
        count += take_run(reader, number, -1);
    }
    return rs_ok(reader->ctx) && (count || rs_scan_refuse(reader, "a digit"));
}

static bool take_exponent(rs_path_reader *reader, decimal *number) {
    if ((rs_scan_peek(reader) | 0x20) != 'e' || stands_at(reader, "em")) {
        return true;
    }
    int sign = 1;
    if (!rs_scan_take(reader) || !take_sign(reader, &sign)) {
        return false;
    }
    if (!is_digit(rs_scan_peek(reader))) {
        return rs_scan_refuse(reader, "the digits of an exponent");
    }
    int64_t exponent = 0;
    for (char next; is_digit(next = rs_scan_peek(reader));) {
        exponent = rs_least(exponent * 10 + (next - '0'), LARGEST_EXPONENT);
        if (!rs_scan_take(reader)) {
            return false;
        }
    }
    number->exponent += sign * exponent;
    return true;
}

/* Powers of ten up to 10²² are exact, so a number of up to 15 digits is rounded only once. */
static double value_of(decimal number) {
    double digits = (double)number.digits;
    static const double TENS[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    uint64_t places = (uint64_t)llabs(number.exponent);
    double power = places < RS_COUNT(TENS) ? TENS[places] : pow(10, (double)places);
    return number.digits == 0 || number.exponent < 0 ? digits / power : digits * power;
}

bool rs_scan_number(rs_path_reader *reader, double *value) {
    size_t offset = reader->offset;
    int sign = 1;
    decimal number = {0};
    if (!take_sign(reader, &sign) || !take_digits(reader, &number) ||
        !take_exponent(reader, &number)) {
        return false;
    }
    *value = sign * value_of(number);
    return fabs(*value) <= reader->limit ||
           rs_fail(reader->ctx, RS_OUTPUT_LIMIT, NULL,
                   "at offset %zu: found %.15g; numbers must lie within ±%.15g", offset, *value,
                   reader->limit);
}

static const char *advice_for(const rs_path_reader *reader) {
    static const char BARE[] =
        ". Give only what stands between the quotes of d=\"…\" or path(\"…\")";
    static const char UNITS[] = ". Path data has no units";
    static const char ESCAPE[] = ". If that is an escaped line break, put a space for it";
    static const struct {
        const char *start, *advice;
    } CAUSES[] = {
        {"<", BARE},    {"d=", BARE}, {"d:", BARE},   {"path(", BARE}, {"\"", BARE},
        {"'", BARE},    {"“", BARE},  {"px", UNITS},  {"pt", UNITS},   {"em", UNITS},
        {"rem", UNITS}, {"%", UNITS}, {"&#", ESCAPE}, {"\\", ESCAPE},
    };
    for (size_t i = 0; i < RS_COUNT(CAUSES); i++) {
        if (stands_at(reader, CAUSES[i].start)) {
            return CAUSES[i].advice;
        }
    }
    return "";
}

bool rs_scan_refuse(const rs_path_reader *reader, const char *expected) {
    char next = rs_scan_peek(reader);
    const char *text = reader->text + reader->at;
    const char *named = next == RS_SIGN_END                            ? "the end"
                        : next == ' '                                  ? "a space"
                        : next == '"' || next == '\''                  ? "a quotation mark"
                        : next == RS_SIGN_FOREIGN && !(text[0] & 0x80) ? "a control character"
                                                                       : NULL;
    if (named) {
        return rs_fail(reader->ctx, RS_BAD_ARGUMENT, NULL, "at offset %zu: found %s; expected %s%s",
                       reader->offset, named, expected, advice_for(reader));
    }
    /* A whole word, such as the NaN or undefined that a script left. */
    size_t size = rs_scan_character_size(reader);
    while (is_letter(next) && size < LONGEST_QUOTED && size < reader->length - reader->at &&
           is_letter(text[size])) {
        size++;
    }
    return rs_fail(reader->ctx, RS_BAD_ARGUMENT, NULL,
                   "at offset %zu: found \"%.*s\"; expected %s%s", reader->offset, (int)size, text,
                   expected, advice_for(reader));
}
