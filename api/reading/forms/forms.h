/* The second pass: tokens to forms. It knows no operation.
 *
 *     expression.c   a term: a number, a point, a matrix or a formula. Through operand.h it uses
 *       digits.c       one number as it is written, and its unit
 *       brackets.c     a point or a matrix
 *       arithmetic.c   the value of a sum
 *     bare_lists.c   numbers in a list with no brackets
 *     bare_rows.c    the same, parted by bars or semicolons, or with decimal commas
 *     agreement.c    whether two values are the same, but for rounding
 *     chains.c       chains of "=", each a mention with its names and its value
 *     cues.c         what the words before a value say of it
 *     mentions.c     what a mention takes from its line and from those above
 *     grids.c        lines that make a table
 */
#ifndef API_READING_FORMS_H
#define API_READING_FORMS_H

#include "api/reading/reading.h"
#include "api/reading/tokens/tokens.h"

typedef struct read_number {
    rs_num value;
    read_range source;
    int8_t places; /* as in api_cell_number */
    bool computed; /* from a sum, and not written out */
    bool either_sign;
    bool or_thousands; /* it was read with a decimal comma, as "2,500" may be */
} read_number;

typedef struct read_number_list {
    read_number *items;
    size_t count, capacity;
} read_number_list;

bool read_add_numbers(rs_context *ctx, read_number_list *list, const read_number *numbers,
                      size_t count);

/* One number, a list, or a matrix row by row. */
typedef struct read_value {
    read_number *at;
    uint32_t count, rows;
    /* As it reads if a comma with no space after it is part of a number: first as a decimal comma,
     * then between thousands. */
    const struct read_value *joined;
    char bracket; /* 0 for none */
    bool half_open, grouped_digits;
    bool is_product; /* of matrices or vectors: it checks what follows, but is no answer */
} read_value;

static inline double read_at(const read_value *value, size_t index) {
    return rs_double(value->at[index].value);
}
static inline uint32_t read_width(const read_value *value) {
    return value->rows ? value->count / value->rows : 0;
}
void read_scale_by_ten(read_number *number, int power);
/* The reading that has so many numbers, or NULL. */
const read_value *read_as(const read_value *value, size_t count);
bool read_is_whole(const read_value *value);
/* Whether it is the number, but for rounding here or, within `slack` of its size, earlier. */
bool read_is_near(const read_number *number, double due, double slack);
bool read_values_agree(const read_value *a, const read_value *b);
/* False if either is NULL. */
bool read_values_agree_within(const read_value *a, const read_value *b, double slack);

typedef struct read_term {
    read_range range;
    read_value value; /* with no numbers if it is a name or a formula */
    read_range unit;
    const read_token *label; /* the A of "A(2, 3)" */
    read_value product;      /* in place of the value, if that is_product */
} read_term;

typedef struct read_parser {
    const read_text *text;
    const read_token *at, *end;
    bool spaced; /* a space parts two numbers, as in a row of a table */
    /* For a linear form: these letters are 0, but for the one at `letter`, which is 1. */
    const char *letters;
    size_t letter;
    int depth;    /* in brackets, arguments and exponents */
    bool equates; /* an "=" is near, so "6 -4" is a sum */
} read_parser;

/* False, with nothing taken, if no term starts here. */
bool read_take_term(read_parser *parser, read_term *term);
/* Adds the numbers that follow a lone one with no brackets: "7.8, 8" or "2 4 6". */
void read_take_list(read_parser *parser, read_term *term);

/* What the words before a value say of it. */
typedef enum read_cue {
    READ_NO_CUE,
    READ_PROMPT,
    READ_GIVEN,
    READ_CHECK,
    READ_STAGE,
    READ_FINAL
} read_cue;

enum { READ_MOST_NAMES = 3 };

/* A value, with what is said of it. */
typedef struct read_mention {
    read_value value;
    const read_value *rounded; /* the 2 of "1.6 ≈ 2" */
    const read_number *due;    /* what its working gives, if that is not the value */
    read_range range;          /* of its chain */
    read_range words;          /* before that, on its line */
    read_range heading;        /* the line above, or its column's header */
    read_range names[READ_MOST_NAMES];
    read_range unit;
    uint8_t cue;
    /* How it follows the one before: by a space, ",", ";", "-" (or "to"), READ_ARROW, "?" (for
     * "or") or a line end. 0 if there is more between them. */
    char link;
    bool worked, slipped; /* its chain holds a sum that gives it, or one that does not */
    bool compared, alone; /* with a bound; on its line */
    bool in_cell;         /* that is asked for, though another pass may use it too */
    bool accounted;       /* for, by a later pass */
} read_mention;

static inline bool read_is_plain_numbers(const read_mention *mention) {
    return !mention->value.bracket && !mention->unit.from && !mention->worked && !mention->rounded;
}

/* Whether nothing at all is said of it. */
static inline bool read_is_bare(const read_mention *mention) {
    return !mention->names->from && !read_holds(mention->words, "a") && !mention->compared;
}

/* Where a comma between bare numbers, as in "1,5 2", is a decimal one. */
typedef enum read_commas {
    READ_NO_DECIMALS,
    READ_DECIMAL_BESIDE_LONE_NUMBER,
    READ_DECIMAL_IN_ROWS /* also in "1,5 2,5" */
} read_commas;

typedef struct read_mentions {
    read_mention *items;
    size_t count, capacity;
    read_range heading; /* for the next */
    read_cue cue;
    read_commas commas;
    const read_token *last; /* the end of the last one's line; NULL after a heading or a colon */
    read_number_list stack; /* the numbers of the last one, while lines are stacked on it */
} read_mentions;

/* Adds those of a cell. */
bool read_cell_mentions(const read_text *text, read_range cell, bool spaced, read_mentions *list);
/* Makes one list of each row of bare numbers, among those of a line from `first` on. */
void read_join_rows(rs_context *ctx, size_t first, read_mentions *list);
/* Adds those of whole lines. */
bool read_line_mentions(const read_text *text, read_range lines, read_mentions *list);
read_cue read_cue_of(const read_text *text, read_range words);
bool read_is_prompt(const read_text *text, read_range line);
/* Whether it is a prompt that does not end in its own answer. */
bool read_awaits_echo(const read_text *text, read_range line);

enum { READ_MOST_COLUMNS = 40 };

typedef struct read_row {
    read_range line;
    read_range *cells;
    size_t count;
} read_row;

/* Some lines of the text. Where they may be a table, they have rows that are all `width` wide. */
typedef struct read_grid {
    read_range lines;
    read_row header; /* with no cells if there is none */
    read_row *items;
    size_t count, capacity;
    size_t width;
    char separator;
    read_row misfit; /* a row that fits in more than one way */
} read_grid;

/* Takes the next table, or the text up to it. */
bool read_take_grid(const read_text *text, const read_token **at, read_grid *grid);

#endif
