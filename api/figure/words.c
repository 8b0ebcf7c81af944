/* Numbers, points and names as a figure letters them. */
#include "api/figure/figure.h"
#include "raster/maths.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { SAID_MAX = 1024, ITEMS_SAID = 12, LETTERS = 26 };

const char *api_say(const api_figure *figure, const char *format, ...) {
    char text[SAID_MAX];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    const char *kept = rs_copy_text(figure->job->ctx, text, strlen(text));
    return kept ? kept : "";
}

const char *api_say_number(const api_figure *figure, rs_num number) {
    if (rs_is_int(number) || (rs_is_exact(number) && figure->call.numbers == API_NUMBERS_EXACT)) {
        return api_say(figure, "%s", rs_num_fraction(number).text);
    }
    double value = rs_double(number);
    if (!isfinite(value)) {
        return "∞";
    }
    if (figure->unrounded && rs_is_exact(number)) {
        bool decimal = 1000000000 % rs_denominator(number) == 0;
        return api_say(figure, "%s", (decimal ? rs_num_decimal : rs_num_fraction)(number).text);
    }
    /* Two decimal places, or three digits if that is more; a decimal that ends soon is whole. */
    int whole_digits = fabs(value) >= 1 ? (int)log10(fabs(value)) + 1 : 1;
    bool ends = rs_is_exact(number) && 10000 % rs_denominator(number) == 0;
    int digits = whole_digits > 12 ? 4 : whole_digits + (ends ? 4 : 2);
    return api_say(figure, "%.*g", digits, !rs_is_exact(number) && fabs(value) < 1e-14 ? 0 : value);
}

const char *api_say_point(const api_figure *figure, rs_point point, bool spatial) {
    const char *x = api_say_number(figure, point.x);
    const char *y = api_say_number(figure, point.y);
    return spatial ? api_say(figure, "(%s, %s, %s)", x, y, api_say_number(figure, point.z))
                   : api_say(figure, "(%s, %s)", x, y);
}

static const char *say_item(const api_figure *figure, rs_value list, size_t i) {
    if (list.kind == RS_VALUE_NUMBERS) {
        return api_say_number(figure, list.numbers[i]);
    }
    if (list.kind == RS_VALUE_SPANS && list.spans[i].first == list.spans[i].last) {
        return api_say(figure, "%lld", (long long)list.spans[i].first);
    }
    if (list.kind == RS_VALUE_SPANS) {
        return api_say(figure, "%lld to %lld", (long long)list.spans[i].first,
                       (long long)list.spans[i].last);
    }
    return api_say_point(figure, api_point_in(list, i), list.spatial);
}

static const char *join(const api_figure *figure, const char *start, const char *gap,
                        const char *next) {
    return start[0] ? api_say(figure, "%s%s%s", start, gap, next) : next;
}

const char *api_say_both(const api_figure *figure, const char *first, const char *second) {
    first = first ? first : "";
    return second && second[0] ? join(figure, first, " · ", second) : first;
}

static const char *say_list(const api_figure *figure, rs_value list) {
    const char *text = list.count ? "" : "none";
    for (size_t i = 0; i < list.count && i <= ITEMS_SAID; i++) {
        text = join(figure, text, ", ", i < ITEMS_SAID ? say_item(figure, list, i) : "…");
    }
    return text;
}

static const char *say_flat(const api_figure *figure, rs_value value) {
    const char *rows = "";
    switch (value.kind) {
    case RS_VALUE_NONE:
        return "–";
    case RS_VALUE_BOOL:
        return value.truth ? "yes" : "no";
    case RS_VALUE_NUMBER:
        return api_say_number(figure, value.number);
    case RS_VALUE_TEXT:
        return value.text ? value.text : "";
    case RS_VALUE_MATRIX:
        for (int i = 0; i < value.matrix->size; i++) {
            rs_value row = rs_value_numbers(value.matrix->at[i], (size_t)value.matrix->size);
            rows = join(figure, rows, "; ", say_list(figure, row));
        }
        return api_say(figure, "[%s]", rows);
    case RS_VALUE_LIST:
    case RS_VALUE_RECORD:
        return "…";
    default:
        return say_list(figure, value);
    }
}

const char *api_say_value(const api_figure *figure, rs_value value) {
    if (value.kind != RS_VALUE_LIST && value.kind != RS_VALUE_RECORD) {
        return say_flat(figure, value);
    }
    const char *text = value.count ? "" : "none";
    for (size_t i = 0; i < value.count && i <= ITEMS_SAID; i++) {
        const char *item = i == ITEMS_SAID ? "…"
                           : value.kind == RS_VALUE_LIST
                               ? say_flat(figure, value.values[i])
                               : api_say(figure, "%s = %s", value.cells[i].key,
                                         say_flat(figure, value.cells[i].value));
        text = join(figure, text, "; ", item);
    }
    return text;
}

const char *api_say_joined(const api_figure *figure, const char *const *items, size_t count) {
    const char *text = "";
    bool nested = false;
    for (size_t i = 0; i + 1 < count; i++) {
        nested |= strstr(items[i], " and ") || strstr(items[i], ", then ");
    }
    for (size_t i = 0; i < count; i++) {
        text = join(figure, text, i + 1 < count ? ", " : nested ? ", and " : " and ", items[i]);
    }
    return text;
}

typedef const char *item_sayer(const api_figure *figure, rs_value list, size_t i, const char *more);

static const char *say_first(const api_figure *figure, rs_value list, item_sayer *say,
                             const char *more) {
    const char *items[ITEMS_SAID];
    size_t said = list.count <= ITEMS_SAID ? list.count : ITEMS_SAID / 2;
    for (size_t i = 0; i < said; i++) {
        items[i] = say(figure, list, i, more);
    }
    if (said < list.count) {
        items[said] = api_say(figure, "%zu more", list.count - said);
    }
    return said ? api_say_joined(figure, items, said + (said < list.count)) : "none";
}

static const char *say_in_full(const api_figure *figure, rs_value list, size_t i,
                               const char *unused) {
    (void)unused;
    if (list.kind == RS_VALUE_SPANS) {
        return api_say(figure, "%s at y = %lld", say_item(figure, list, i),
                       (long long)list.spans[i].y);
    }
    return say_item(figure, list, i);
}

const char *api_say_some(const api_figure *figure, rs_value value) {
    if (value.kind == RS_VALUE_NUMBERS && value.count > 1) {
        return api_say(figure, "(%s)", say_list(figure, value));
    }
    return value.kind == RS_VALUE_POINTS || value.kind == RS_VALUE_PIXELS ||
                   value.kind == RS_VALUE_SPANS
               ? say_first(figure, value, say_in_full, NULL)
               : api_say_value(figure, value);
}

const char *api_say_corner(const api_figure *figure, size_t index, const char *suffix) {
    if (!suffix) {
        return api_say_indexed(figure, "P", index);
    }
    return index < LETTERS ? api_say(figure, "%c%s", (int)('A' + index), suffix) : "";
}

static const char *say_named(const api_figure *figure, rs_value points, size_t i,
                             const char *suffix) {
    return join(figure, api_say_corner(figure, i, suffix), " ", say_item(figure, points, i));
}

const char *api_say_corners(const api_figure *figure, rs_value points, const char *suffix) {
    return say_first(figure, points, say_named, suffix);
}

const char *api_say_plane(const api_figure *figure, const rs_plane *plane) {
    const rs_num factors[] = {plane->normal.x, plane->normal.y, plane->normal.z};
    const char *text = "";
    for (size_t i = 0; i < RS_COUNT(factors); i++) {
        rs_num size = rs_abs(factors[i]);
        bool negative = rs_sign(factors[i]) < 0;
        if (rs_sign(size) != 0) {
            text = api_say(figure, "%s%s%s%c", text,
                           text[0] ? (negative ? " − " : " + ") : (negative ? "−" : ""),
                           rs_equal(size, rs_int(1)) ? "" : api_say_number(figure, size), "xyz"[i]);
        }
    }
    return api_say(figure, "%s = %s", text,
                   api_say_number(figure, rs_neg(rs_plane_constant(plane))));
}

const char *api_say_at_most(const api_figure *figure, const char *text, size_t bytes) {
    if (strlen(text) > bytes) {
        size_t kept = bytes - strlen("…");
        size_t word = kept;
        while (word > kept / 2 && text[word] != ' ') {
            word--;
        }
        kept = text[word] == ' ' ? word : kept;
        while (kept && ((unsigned char)text[kept] & 0xc0) == 0x80) {
            kept--;
        }
        return api_say(figure, "%.*s…", (int)kept, text);
    }
    return text;
}

const char *api_say_name(const api_figure *figure, const char *key, bool capital) {
    char *words = rs_copy_text(figure->job->ctx, key, strlen(key));
    for (char *gap = words ? strchr(words, '_') : NULL; gap; gap = strchr(gap, '_')) {
        *gap = ' ';
    }
    if (words && capital) {
        words[0] = (char)toupper((unsigned char)words[0]);
    }
    return words ? words : "";
}

const char *api_say_count(const api_figure *figure, size_t count, const char *thing) {
    const char *groups = "";
    size_t rest = count;
    for (; rest >= 1000; rest /= 1000) {
        groups = api_say(figure, ",%03zu%s", rest % 1000, groups);
    }
    return api_say(figure, "%zu%s %s%s", rest, groups, thing, count == 1 ? "" : "s");
}

const char *api_say_indexed(const api_figure *figure, const char *letter, size_t index) {
    static const char *const DIGITS[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    const char *digits = DIGITS[index % 10];
    while (index /= 10) {
        digits = api_say(figure, "%s%s", DIGITS[index % 10], digits);
    }
    return api_say(figure, "%s%s", letter, digits);
}

const char *api_say_algorithm(const api_figure *figure) {
    const api_algorithm *algorithm = figure->call.algorithm;
    return algorithm->title ? algorithm->title : api_say_name(figure, algorithm->name, true);
}
