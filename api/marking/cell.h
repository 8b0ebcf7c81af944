/* One value of an answer or a solution, and when two of them agree. */
#ifndef API_MARKING_CELL_H
#define API_MARKING_CELL_H

#include "api/core/writer.h"

typedef enum grade_kind {
    GRADE_BLANK,
    GRADE_NUMBER,
    GRADE_TRUTH,
    GRADE_WORD,
    GRADE_LIST,
    GRADE_RECORD, /* its items are a key, then that key's value, and so on */
} grade_kind;

/* What a solution says of its own cells. */
enum {
    GRADE_OPTIONAL = 1, /* may be left blank */
    GRADE_TO_PIXEL = 2, /* may be rounded to a whole pixel */
    GRADE_COUNTED = 4,  /* no rounding or tolerance applies */
    GRADE_UNMARKED = 8,
    GRADE_LATE = 16,  /* of the setup, but it rests on the rows */
    GRADE_ALONE = 32, /* a quantity by itself, which may not be rounded to 0 */
    GRADE_ANY = 64,   /* every value agrees with it */
};

typedef struct grade_cell {
    uint8_t kind;
    uint8_t flags;
    int8_t places; /* as the student wrote it; negative for a fraction or a surd */
    uint32_t count;
    union {
        rs_num number;
        bool truth;
        const char *word;
        const struct grade_cell *items;
    };
} grade_cell;

static inline grade_cell grade_number(rs_num number) {
    return (grade_cell){.kind = GRADE_NUMBER, .number = number};
}
static inline grade_cell grade_int(int64_t number) {
    return grade_number(rs_int(number));
}
static inline grade_cell grade_word(const char *word) {
    return (grade_cell){.kind = GRADE_WORD, .word = word};
}
static inline grade_cell grade_truth(bool truth) {
    return (grade_cell){.kind = GRADE_TRUTH, .truth = truth};
}
static inline grade_cell grade_list(const grade_cell *items, size_t count) {
    return (grade_cell){.kind = GRADE_LIST, .count = (uint32_t)count, .items = items};
}
static inline grade_cell grade_flagged(grade_cell cell, unsigned flags) {
    cell.flags |= (uint8_t)flags;
    return cell;
}
static inline bool grade_is_number(const grade_cell *cell) {
    return cell->kind == GRADE_NUMBER;
}
static inline bool grade_is_whole(const grade_cell *cell) {
    return cell->kind == GRADE_NUMBER && rs_is_int(cell->number);
}
/* Whole, and not so large that it cannot be a pixel of any problem. */
static inline bool grade_is_pixel_number(const grade_cell *cell) {
    const int64_t farthest = 4000000000;
    return grade_is_whole(cell) && cell->number.top > -farthest && cell->number.top < farthest;
}

/* These leave a failure in the context, and then give a blank. */
grade_cell grade_cell_of(rs_context *ctx, const rs_value *value);
grade_cell grade_point_cell(rs_context *ctx, rs_point point, bool spatial);
grade_cell grade_points_cell(rs_context *ctx, const rs_point *points, size_t count, bool spatial);
grade_cell grade_numbers_cell(rs_context *ctx, const rs_num *numbers, size_t count);
/* With a copy of the text. */
grade_cell grade_text_cell(rs_context *ctx, const char *text);
/* From two or three numbers. False for anything else. */
bool grade_cells_point(const grade_cell *cells, size_t count, rs_point *point);
bool grade_cell_point(const grade_cell *cell, rs_point *point);

/* From worst to best. */
typedef enum grade_fit {
    GRADE_DIFFERS,
    GRADE_OTHER_FORM, /* which an operation's rules allow */
    GRADE_ROUNDED,    /* or within the tolerance; what follows from it is right too */
    GRADE_SAME,
} grade_fit;

typedef struct grade_tolerance {
    double limit;     /* of the gap; it replaces rounding, unless it is negative */
    int places;       /* the most written nearby: a whole number may have lost as many zeros */
    int least_places; /* that the question lets a value be rounded to */
} grade_tolerance;

/* `flags` are those of the expected cell. */
grade_fit grade_compare(const grade_cell *given, const grade_cell *expected, unsigned flags,
                        const grade_tolerance *tolerance);
/* With no tolerance but the usual rounding. */
static inline bool grade_agrees(const grade_cell *given, const grade_cell *expected) {
    return grade_compare(given, expected, 0, &(grade_tolerance){-1, 0}) != GRADE_DIFFERS;
}

bool grade_cells_equal(const grade_cell *a, const grade_cell *b, size_t count);
/* Equal but for case, spacing and the usual synonyms. */
bool grade_words_agree(const char *given, const char *expected);

void grade_write_cell(api_writer *out, const grade_cell *cell);
/* For a sentence, in scratch: "6", "NE", "(1, 25/3)". Never NULL. */
const char *grade_say(rs_context *ctx, const grade_cell *cell);

#endif
