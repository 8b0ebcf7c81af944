/* When a student's value agrees with an expected one. */
#include "api/core/names.h"
#include "api/marking/cell.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Where nothing nearby has more, a whole number is taken to have lost this many zeros. */
enum { USUAL_PLACES = 2 };
/* With this many places a number comes from a program, perhaps in single precision. */
enum { PROGRAM_PLACES = 6, LONGEST_WORD = 32 };
static const double SINGLE_NOISE = 1e-6, DOUBLE_NOISE = 1e-12;

static double last_place(int places) {
    static const double UNITS[] = {1,    1e-1,  1e-2,  1e-3,  1e-4,  1e-5,  1e-6,  1e-7,  1e-8,
                                   1e-9, 1e-10, 1e-11, 1e-12, 1e-13, 1e-14, 1e-15, 1e-16, 1e-17};
    return places < (int)RS_COUNT(UNITS) ? UNITS[places] : pow(10, -places);
}

static bool is_rounded_or_cut(double given, double exact, int places, double noise) {
    double unit = last_place(places);
    double dropped = fabs(exact) - fabs(given);
    return fabs(given - exact) <= unit / 2 + noise ||
           (given * exact >= 0 && dropped > 0 && dropped < unit - noise);
}

static grade_fit compare_decimal(double given, double exact, int places, double noise) {
    double size = exact == 0 ? 1 : fabs(exact);
    bool computed = places >= PROGRAM_PLACES && fabs(given - exact) <= SINGLE_NOISE * size;
    return computed || is_rounded_or_cut(given, exact, places, noise) ? GRADE_ROUNDED
                                                                      : GRADE_DIFFERS;
}

static grade_fit compare_numbers(const grade_cell *cell, rs_num expected, unsigned flags,
                                 const grade_tolerance *tolerance) {
    bool exact = rs_is_exact(cell->number) && rs_is_exact(expected);
    if (exact && cell->number.top == expected.top && cell->number.bottom == expected.bottom) {
        return GRADE_SAME;
    }
    /* No rounding takes one small whole number to another. */
    if (grade_is_pixel_number(cell) && rs_is_int(expected) && !cell->places &&
        tolerance->limit < 0) {
        return GRADE_DIFFERS;
    }
    double given = rs_double(cell->number);
    double value = rs_double(expected);
    double gap = fabs(given - value);
    double noise = DOUBLE_NOISE * (1 + fabs(value));
    if (!isfinite(gap)) {
        return GRADE_DIFFERS;
    }
    if (!exact && gap <= 100 * noise) {
        return GRADE_SAME;
    }
    if (flags & GRADE_COUNTED) {
        return GRADE_DIFFERS;
    }
    if (tolerance->limit >= 0) {
        return gap <= tolerance->limit + noise ? GRADE_ROUNDED : GRADE_DIFFERS;
    }
    bool too_rough = tolerance->least_places && gap >= last_place(tolerance->least_places) - noise;
    if (too_rough || (flags & GRADE_ALONE && given == 0)) {
        return GRADE_DIFFERS;
    }
    if (cell->places != 0) {
        return cell->places < 0 ? GRADE_DIFFERS
                                : compare_decimal(given, value, cell->places, noise);
    }
    if (flags & GRADE_TO_PIXEL && gap <= 0.5 + noise) {
        return GRADE_ROUNDED;
    }
    if (rs_is_int(expected) || (given == 0 && tolerance->places == 0)) {
        return GRADE_DIFFERS;
    }
    /* JSON and spreadsheets turn 3.00 into 3. */
    return compare_decimal(given, value, tolerance->places ? tolerance->places : USUAL_PLACES,
                           noise);
}

/* Its letters and digits in lower case. False if there are too many for a word that we know. */
static bool bare_word(const char *word, char *bare) {
    size_t length = 0;
    for (; *word && length + 1 < LONGEST_WORD; word++) {
        char lower = (char)(*word | ' ');
        if ((lower >= 'a' && lower <= 'z') || (*word >= '0' && *word <= '9')) {
            bare[length++] = lower;
        }
    }
    bare[length] = '\0';
    return !*word && length > 0;
}

bool grade_words_agree(const char *given, const char *expected) {
    static const char *const SYNONYMS[] = {
        "e east de",
        "ne northeast dne",
        "se southeast dse",
        "n north",
        "s south ds",
        "w west",
        "nw northwest",
        "sw southwest",
        "entering enter enters entry pe in potentiallyentering e",
        "leaving leave leaves exit exiting pl out potentiallyleaving l",
        "inin insideinside intoin insidetoinside bothinside bothin ii",
        "inout insideoutside intoout insidetooutside leaving exiting io",
        "outin outsideinside outtoin outsidetoinside entering oi",
        "outout outsideoutside outtoout outsidetooutside bothoutside bothout oo",
        "accept accepted trivialaccept triviallyaccepted visible inside",
        "reject rejected trivialreject triviallyrejected invisible outside",
        "clip clipped partial partiallyvisible partlyvisible candidate undecided",
        "true yes y inside in visible accepted accept",
        "false no n outside out invisible hidden rejected reject",
    };
    char a[LONGEST_WORD];
    char b[LONGEST_WORD];
    if (api_name_is(api_string_of(given), expected)) {
        return true;
    }
    if (!bare_word(given, a) || !bare_word(expected, b)) {
        return false;
    }
    size_t length = strlen(b);
    for (size_t i = 0; i < RS_COUNT(SYNONYMS); i++) {
        if (SYNONYMS[i][0] == b[0] && strncmp(SYNONYMS[i], b, length) == 0 &&
            SYNONYMS[i][length] == ' ') {
            return api_list_holds(SYNONYMS[i], a);
        }
    }
    return strcmp(a, b) == 0;
}

/* An outcode may come as the number that it stands for, or with its leading zeros lost. */
static bool spells_bits(const grade_cell *given, const char *bits) {
    if (!bits[0] || strspn(bits, "01") != strlen(bits)) {
        return false;
    }
    char *end = NULL;
    int64_t number = grade_is_whole(given) ? given->number.top : -1;
    if (given->kind == GRADE_WORD && strlen(given->word) < strlen(bits)) {
        number = strtoll(given->word, &end, 10);
        number = end == given->word || *end ? -1 : number;
    }
    return number == strtoll(bits, NULL, 2) || number == strtoll(bits, NULL, 10);
}

static bool says(const grade_cell *given, const grade_cell *expected) {
    if (expected->kind == GRADE_TRUTH) {
        return given->kind == GRADE_TRUTH
                   ? given->truth == expected->truth
                   : given->kind == GRADE_WORD &&
                         grade_words_agree(given->word, expected->truth ? "true" : "false");
    }
    if (!expected->word[0] && given->kind == GRADE_WORD) {
        return !given->word[0] || api_list_holds("- none nothing", given->word);
    }
    return (given->kind == GRADE_WORD && grade_words_agree(given->word, expected->word)) ||
           spells_bits(given, expected->word);
}

/* NOLINTBEGIN(misc-no-recursion): the expected cell, which the library made, sets the depth */

static grade_fit compare_lists(const grade_cell *given, const grade_cell *expected, unsigned flags,
                               const grade_tolerance *tolerance) {
    if (given->kind != GRADE_LIST || given->count != expected->count) {
        /* A list of one may be written without its brackets. */
        return expected->count == 1 ? grade_compare(given, expected->items, flags, tolerance)
                                    : GRADE_DIFFERS;
    }
    grade_fit worst = GRADE_SAME;
    for (size_t i = 0; worst != GRADE_DIFFERS && i < given->count; i++) {
        const grade_cell *item = &expected->items[i];
        grade_fit fit = grade_compare(&given->items[i], item, flags | item->flags, tolerance);
        worst = fit < worst ? fit : worst;
    }
    return worst;
}

static size_t count_nonzero(const grade_cell *record) {
    size_t count = 0;
    for (size_t i = 1; i < record->count; i += 2) {
        count += grade_is_number(&record->items[i]) && rs_sign(record->items[i].number);
    }
    return count;
}

/* Textbooks differ in what a record holds, so keys may be left out, but not half of its numbers. */
static grade_fit compare_records(const grade_cell *given, const grade_cell *expected,
                                 unsigned flags, const grade_tolerance *tolerance) {
    size_t due = count_nonzero(expected);
    bool enough = given->kind == GRADE_RECORD && given->count && (!due || given->count > due);
    grade_fit worst = enough ? GRADE_SAME : GRADE_DIFFERS;
    for (size_t i = 0; worst != GRADE_DIFFERS && i < given->count; i += 2) {
        grade_fit fit = GRADE_DIFFERS;
        for (size_t j = 0; j < expected->count; j += 2) {
            if (api_name_is(api_string_of(given->items[i].word), expected->items[j].word)) {
                fit =
                    grade_compare(&given->items[i + 1], &expected->items[j + 1], flags, tolerance);
            }
        }
        worst = fit < worst ? fit : worst;
    }
    return worst;
}

grade_fit grade_compare(const grade_cell *given, const grade_cell *expected, unsigned flags,
                        const grade_tolerance *tolerance) {
    if (flags & GRADE_ANY) {
        return GRADE_SAME;
    }
    switch (expected->kind) {
    case GRADE_NUMBER:
        return grade_is_number(given) ? compare_numbers(given, expected->number, flags, tolerance)
                                      : GRADE_DIFFERS;
    case GRADE_LIST:
        return compare_lists(given, expected, flags, tolerance);
    case GRADE_RECORD:
        return compare_records(given, expected, flags, tolerance);
    case GRADE_BLANK:
        return given->kind == GRADE_BLANK ? GRADE_SAME : GRADE_DIFFERS;
    default:
        return says(given, expected) ? GRADE_SAME : GRADE_DIFFERS;
    }
}

static bool cell_equal(const grade_cell *a, const grade_cell *b) {
    switch (a->kind == b->kind ? a->kind : -1) {
    case GRADE_BLANK:
        return true;
    case GRADE_NUMBER:
        return rs_equal(a->number, b->number);
    case GRADE_TRUTH:
        return a->truth == b->truth;
    case GRADE_WORD:
        return strcmp(a->word, b->word) == 0;
    case GRADE_LIST:
    case GRADE_RECORD:
        return a->count == b->count && grade_cells_equal(a->items, b->items, a->count);
    default:
        return false;
    }
}

bool grade_cells_equal(const grade_cell *a, const grade_cell *b, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!cell_equal(&a[i], &b[i])) {
            return false;
        }
    }
    return true;
}

/* NOLINTEND(misc-no-recursion) */
