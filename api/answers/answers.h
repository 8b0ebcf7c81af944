/* Answers as students type them, brought to one form: an object with any of "setup", "rows", "png"
 * and the operation's result keys, each shaped as in the operation's own reply.
 *
 * In that form a row's keys are the descriptor's, and a column that the student left out has no
 * key. A blank cell is null. A number is a JSON number, or a string that keeps the places written:
 * read either with api_read_cell_number. A point is a list. A text cell stays as typed ("NE",
 * "0101"), but an edge is spelt "left", "right", "bottom" or "top". A typed list of points goes
 * under the operation's first result that holds points; for a polygon clipper, as a list of one
 * polygon. "Rejected" gives {"visible": false}. A typed matrix keeps its size, so it may be 2×2. */
#ifndef API_ANSWERS_ANSWERS_H
#define API_ANSWERS_ANSWERS_H

#include "api/model/op.h"

typedef struct api_answer {
    const json_t *object; /* the job owns it; it has no members if the answer is empty */
    struct {
        const char **items; /* sentences for the instructor, in scratch */
        size_t count, capacity;
    } notes;
} api_answer;

/* Reads whatever stands at `node`: an object, a string, a bare list, number or boolean, or nothing.
 * What cannot be read, or reads two ways, fails with "unreadable-answer" and its place. */
bool api_read_answer(api_job *job, const api_node *node, const api_call *call, api_answer *answer);

/* The two halves of that. An object that is in form already is given back as it is. */
bool api_read_typed_answer(api_job *job, const api_node *node, const api_call *call,
                           api_answer *answer);
bool api_normalise_answer(api_job *job, const api_node *node, const api_call *call,
                          api_answer *answer);

enum { API_NOT_A_DECIMAL = -1 };

typedef struct api_cell_number {
    rs_num value;
    /* Digits after the point: 0 for "12", 2 for "1.50". API_NOT_A_DECIMAL for "1/3" or "√2". */
    int places;
    bool blank; /* null, "" or a dash; the value is then 0 */
} api_cell_number;

/* Reads 12.5, "12,5", "−4", "3√2/2" or "2+10-16 = -4". Gives NULL, or a constant phrase that says
 * what is wrong. */
const char *api_parse_cell_number(const json_t *cell, api_cell_number *number);
/* The same, but it fails the job with "unreadable-answer" at `node`. */
bool api_read_cell_number(api_job *job, const api_node *node, api_cell_number *number);

#define api_fail_unreadable(job, node, ...) \
    api_fail_status(job, 422, "unreadable-answer", node, __VA_ARGS__)

#endif
