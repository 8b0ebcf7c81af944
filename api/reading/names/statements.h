/* What the files that read values by their names share. */
#ifndef API_READING_STATEMENTS_H
#define API_READING_STATEMENTS_H

#include "api/reading/reader.h"

enum { READ_MOST_STATEMENTS = 48, READ_ALL_PARTS = -1 };

/* A mention, taken as the value of a key. */
typedef struct read_statement {
    const char *key;
    int part; /* the index of one number of a list, or READ_ALL_PARTS */
    read_mention *mention;
    read_value value;
    bool fits;
} read_statement;

typedef struct read_statements {
    read_statement at[READ_MOST_STATEMENTS];
    size_t count;
} read_statements;

/* statements.c */
read_statement *read_find_statement(read_statements *all, const char *key, int part);
/* Adds it, or settles between it and an earlier one for its key. */
void read_state(reader *r, read_statements *all, read_statement next);

/* quantities.c. Of the results that the name, unit or shape allows, the one nearest in size. It
 * has no key if there is none. */
read_statement read_nearest_result(reader *r, read_mention *mention);

/* linear_forms.c. The last "-3i + 6j - 3k" or "6x + 3y + 2z = 6" of the text. */
void read_linear_form(reader *r, const api_term *term);
/* The coefficient at the term's index, once the last "y = 2x + 1" is solved for its second letter.
 */
bool read_solved_form(reader *r, const api_term *term, read_number *value);

/* text_results.c */
void read_text_result(reader *r, const api_column *result);

#endif
