/* Makes one line of what runs over several: working, a column vector or a matrix. */
#ifndef API_ANSWERS_JOINING_H
#define API_ANSWERS_JOINING_H

#include "api/core/csv.h"

typedef struct answer_lines {
    rs_context *ctx;
    api_string rest;
    size_t next_line;
    bool brackets_never_close;
} answer_lines;

/* Takes the next line, with any that a spreadsheet has wrapped inside a quoted cell of it. */
api_string answer_take_line(answer_lines *lines);
/* Takes the lines that carry `line` on. `columns` says that lone numbers make up a vector. */
api_string answer_join_lines(answer_lines *lines, api_string line, bool columns);
/* Takes the rest of a matrix that has its name beside a row, or is the last side of a product. */
api_string answer_join_matrix(answer_lines *lines, api_string line);

#endif
