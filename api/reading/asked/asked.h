/* Reading for a question that has an `ask`. Where a text, or a labelled section of it, answers one
 * part, that part is its subject, and a value with no name of its own is the subject's.
 *
 *     sections.c     "(a) … (b) …" into sections, each read alone
 *     values.c       a value of the setup, or a further result
 *     cells.c        cells of the rows, or of a list of records, that stand in no table
 *     row_labels.c   which row a value is said to be of
 *     rows.c         those cells into the answer
 *     missing.c      doubts about a part that was not found
 *     polynomials.c  the equations of a curve
 */
#ifndef API_READING_ASKED_H
#define API_READING_ASKED_H

#include "api/reading/reader.h"

/* sections.c. Whether a result is asked for, or may stand in for one that is. */
bool read_serves_the_ask(const reader *r, const char *key);

/* values.c */
/* Whether it is put forward with no name that the operation knows, so the question may name it. */
bool read_is_unnamed(const reader *r, const read_mention *mention);
/* Adds its numbers, or else its rows, as the kind of list needs. */
void read_add_items(reader *r, json_t *list, rs_value_kind kind, const read_value *value);

/* cells.c */
void read_asked_records(reader *r, const api_asked *part);

/* row_labels.c */
enum { READ_NO_ROW = -1, READ_UNKNOWN_ROW = -2 };

typedef struct read_row_label {
    int row;      /* in the trace; READ_NO_ROW if nothing is said */
    bool counted; /* it is the student's number, which may count from 1 */
} read_row_label;

/* Of a number under this column's key. */
read_row_label read_label_by_number(reader *r, const char *key, const read_number *number,
                                    int after);
/* Of the 2 in "2: 5". */
read_row_label read_label_before_colon(reader *r, const read_number *number, int after);
/* In "Step 2: 5", the words name the 2 and not the 5. */
bool read_is_after_label(const reader *r, const read_mention *mention);
/* Of a mention that is only a label, as "k = 2" and "t = 0.5" are. Rows from `after` come first. */
read_row_label read_mention_as_label(reader *r, const read_mention *mention, int after);
/* Of "Step 2", "Level 1" or "left". */
read_row_label read_label_in_words(reader *r, read_range words, int after);
/* The row whose quantity has the mention's name, or READ_NO_ROW. */
int read_row_named_by(reader *r, const read_mention *mention);
/* Whether each row is one quantity, under a name of its own. */
bool read_rows_are_quantities(const reader *r);
/* The 3 of "p3" or of "x3, y3", or READ_NO_ROW. */
int read_subscript_of(reader *r, const read_mention *mention, const char *key);

/* rows.c. The row at this index, made if need be with those before it. NULL if the job failed. */
json_t *read_row_at(reader *r, json_t *rows, size_t index);

#endif
