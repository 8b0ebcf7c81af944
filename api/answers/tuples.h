/* Finds bracketed numbers in text: points, spans and the rows of matrices. */
#ifndef API_ANSWERS_TUPLES_H
#define API_ANSWERS_TUPLES_H

#include "api/core/csv.h"

typedef enum answer_link {
    ANSWER_APART,
    ANSWER_BREAK, /* (2, 3); (4, 5), or across square brackets */
    ANSWER_OR,
    ANSWER_EQUALS, /* (2+1, 3) = (3, 3) */
    ANSWER_ARROW,  /* (2, 3) → (4, 5) */
    ANSWER_DASH,   /* (2, 3) - (7, 3), or with "to" */
} answer_link;

typedef struct answer_tuple {
    api_string *parts; /* each is a number */
    size_t count;
    api_string label;  /* "A'" or "P1"; may be empty */
    answer_link link;  /* to the tuple before */
    char opening;      /* "(", "[", ";" for a row of [1 0; 0 1], or 0 with no brackets */
    bool approximates; /* the one before, after "≈" */
    bool unrounded;    /* a part is no whole number; set once a block holds it */
    bool half_open;    /* [2, 7) */
} answer_tuple;

typedef struct answer_tuples {
    answer_tuple *items;
    size_t count, capacity;
} answer_tuples;

/* Adds each tuple of the text. `dimension` settles "(1,5, 2,5)". Gives NULL, or a phrase in scratch
 * for brackets that hold something else or never close. `stray` may be NULL; it is set if a number
 * stands outside the brackets, other than one that numbers a list. */
const char *answer_find_tuples(rs_context *ctx, api_string text, size_t dimension,
                               answer_tuples *tuples, bool *stray);
/* Splits "1, 2, 3", "1;2;3" or "1 2 3". False unless every part is a number. */
bool answer_split_numbers(rs_context *ctx, api_string text, answer_tuple *tuple);
/* A tuple of copies of these parts. */
bool answer_push_tuple(rs_context *ctx, answer_tuples *tuples, const api_string *parts,
                       size_t count);
/* The offset of the first of `letters` outside all brackets, or the text's length. */
size_t answer_find_outside(rs_context *ctx, api_string text, const char *letters);

#endif
