/* What the parts of the answer reader share.
 *
 *     typed.c       sorts the lines into tables and statements
 *     headers.c     what a column's name means
 *     table.c       a grid of cells into rows
 *     reshape.c     what a table's cells show that its headers do not
 *     layout.c      a table that has no header
 *     statements.c  "dx = 8", "A'(2, 3)", "rejected"
 *     quantities.c  "450 KB", "2i - 3j", "H = 30, S = 1, V = 1"
 *     lists.c       gathered points into results
 *     working.c     gathered points and matrices into working
 *     values.c      a cell into JSON of its kind
 *     respelling.c  "<2, 3>", "3 cos 45" and other last resorts
 *     object.c      an object answer, through the same parts
 */
#ifndef API_ANSWERS_READER_H
#define API_ANSWERS_READER_H

#include "api/answers/number.h"
#include "api/answers/tuples.h"
#include "raster/transform.h"

enum { ANSWER_MOST_COLUMNS = 40 };

/* A name in lower case, without spaces, brackets or underscores. Empty if it is too long. */
typedef struct answer_name {
    char text[48];
} answer_name;

typedef enum answer_role { ANSWER_PLAIN, ANSWER_GIVEN, ANSWER_STAGE, ANSWER_FINAL } answer_role;

/* The tuples under one heading. */
typedef struct answer_block {
    const api_column *result; /* if the heading names one */
    answer_role role;
    bool in_prose;
    bool new_polygon;
    bool by_shape;      /* a matrix that no heading names as the result */
    bool follows_start; /* as "next pixel" does */
    size_t line;
    answer_tuples tuples;
} answer_block;

typedef struct answer_assignment {
    answer_name name;
    api_string value;
    size_t line;
} answer_assignment;

typedef struct answer_reader {
    api_job *job;
    rs_context *ctx;
    const api_node *node;
    const api_call *call;
    api_answer *answer;
    json_t *object;

    const api_column *list;   /* the result that unnamed points go under; may be NULL */
    const api_column *matrix; /* likewise for a matrix */
    const api_column *truth;  /* and for "rejected" or "inside" */
    size_t dimension;
    size_t image_count; /* of points, where the operation maps each to an image; otherwise 0 */
    const answer_name *labels; /* of the trace's columns, once they are needed */
    const api_result *solved;  /* likewise */

    const char *unit; /* "line" or "row" */
    size_t line;
    int region; /* that a heading has named, or 0 */
    bool has_table;
    struct {
        answer_block *items;
        size_t count, capacity;
    } blocks;
    answer_block heading; /* what the next block will be */
    bool block_is_open;
    struct {
        answer_assignment *items;
        size_t count, capacity;
    } assignments;
    size_t verdict_line; /* 0 if there is no verdict */
    bool verdict;
    bool in_part; /* as "partly visible" is */
    size_t outcode_count;
} answer_reader;

/* reader.c */
bool answer_start(answer_reader *r, api_job *job, const api_node *node, const api_call *call,
                  api_answer *answer);
/* Fails at the present line. */
bool answer_fail(answer_reader *r, const char *format, ...) RS_PRINTF(2, 3);
bool answer_note(answer_reader *r, const char *format, ...) RS_PRINTF(2, 3);
/* Each takes the reference to `value`, and fails if it is NULL. */
bool answer_set(answer_reader *r, json_t *object, const char *key, json_t *value);
bool answer_append(answer_reader *r, json_t *array, json_t *value);
/* The answer's "setup" or "rows", or another part, made if need be. */
json_t *answer_part(answer_reader *r, const char *key, json_t *(*make)(void));
/* The problem's own result; NULL if the job failed. It tells which shape an answer should have. */
const api_result *answer_solved(answer_reader *r);
/* A line's "from" or "to"; NULL if the problem has none. */
const rs_point *answer_given_point(const answer_reader *r, const char *name);
const rs_points *answer_given_points(const answer_reader *r);
const rs_steps *answer_given_steps(const answer_reader *r);
const api_column *answer_find(const api_column *columns, const char *key);
static inline const api_column *answer_column(const answer_reader *r, const char *key) {
    return answer_find(r->call->algorithm->columns, key);
}
/* For a loop over the assignments: whether there is one at `index`, and work is left to read it. */
static inline bool answer_has_assignment(const answer_reader *r, size_t index) {
    return index < r->assignments.count && api_may_read(r->ctx, r->assignments.items[index].value);
}
/* Whether its working is one whole polygon after another. */
static inline bool answer_has_stages(const answer_reader *r) {
    return strcmp(r->call->algorithm->name, "sutherland-hodgman") == 0;
}

/* headers.c */
typedef struct answer_header {
    api_string typed;
    /* One key, or those of a point's parts. Beside the descriptor's, "x", "y", "z", "first" and
     * "last" stand for the parts of a result. None if the name is unknown. */
    const char *keys[3];
    size_t key_count;
    int rank;     /* of two columns for one key, the higher is read */
    bool is_next; /* of the pixel chosen, as in xk+1 */
    bool numbers_rows;
} answer_header;

answer_header answer_read_header(answer_reader *r, api_string typed);
static inline bool answer_header_is_known(const answer_header *header) {
    return header->key_count || header->numbers_rows;
}

/* names.c */
typedef struct answer_alias {
    const char *key;
    const char *names; /* squeezed, with spaces between */
} answer_alias;

answer_name answer_squeeze(api_string typed);
/* Whether a squeezed name is that of `spelt`. */
bool answer_squeezes_to(api_string name, const char *spelt);
/* The result, or the set-up value, that a name stands for; or NULL. */
const api_column *answer_result_named(const answer_reader *r, api_string typed);
const char *answer_setup_named(const answer_name *name);
/* "left" for "L" or "x = xmin"; NULL for no edge of a rectangle. */
const char *answer_edge_named(rs_context *ctx, api_string typed);

/* values.c: each gives a new reference, or NULL with the job failed or out of memory. */
json_t *answer_number(api_string typed, bool rounded);
json_t *answer_tuple_json(const answer_tuple *tuple, size_t count);
json_t *answer_tuples_json(const answer_tuples *tuples);
/* Sets `fault`, and fails nothing, if the text is not of the column's kind. `y` is the scan line
 * of spans that do not give their own; it may be empty. */
json_t *answer_value(answer_reader *r, const api_column *column, api_string typed, api_string y,
                     const char **fault);
/* 1 for "accepted" or "inside", −1 for "rejected" or "not visible", otherwise 0. */
int answer_verdict(rs_context *ctx, api_string text);

/* spans.c */
const char *answer_read_spans(answer_reader *r, api_string typed, api_string y,
                              answer_tuples *spans);
/* Joins a list of pixels, or of spans' ends, into spans. */
const char *answer_spans_of_pixels(rs_context *ctx, answer_tuples *tuples);

/* table.c */
typedef struct answer_row {
    api_string *cells;
    const json_t **values; /* for a row of an object answer, or NULL */
    size_t line;
} answer_row;

typedef struct answer_grid {
    answer_header headers[ANSWER_MOST_COLUMNS];
    size_t width;
    bool barred;   /* its header starts with "|" */
    bool implied;  /* its headers are not in the text */
    bool unmarked; /* it is an edge table */
    struct {
        answer_row *items;
        size_t count, capacity;
    } rows;
} answer_grid;

/* For a loop down a column: whether there is such a row, and work is left to read its cell. */
static inline bool answer_has_cell(rs_context *ctx, const answer_grid *grid, size_t row,
                                   size_t column) {
    return row < grid->rows.count && api_may_read(ctx, grid->rows.items[row].cells[column]);
}

bool answer_read_grid(answer_reader *r, answer_grid *grid);
/* reshape.c: the grid must have rows, and may be left with none. */
bool answer_reshape(answer_reader *r, answer_grid *grid);

/* layout.c */
typedef struct answer_bare_line {
    api_strings cells;
    size_t line;
} answer_bare_line;

typedef struct answer_bare_lines {
    answer_bare_line *items;
    size_t count, capacity;
} answer_bare_lines;

/* Lines of values with no header: a table, points or a matrix, by their shape. */
bool answer_read_bare_lines(answer_reader *r, const answer_bare_lines *lines);

/* rows.c */
/* Finds the separator under which a line is a header, and fills the grid's headers. 0 if none. */
char answer_take_header(answer_reader *r, api_string line, char declared, answer_grid *grid);
/* The same for a row that has every column of the operation's own table, under no header. */
char answer_imply_header(answer_reader *r, api_string line, answer_grid *grid);
/* Adds a line to the grid if it is one of its rows. False only on failure. */
bool answer_take_row(answer_reader *r, api_string line, char separator, answer_grid *grid,
                     bool *taken);
/* Splits at the strongest separator that the line holds. */
bool answer_split_line(answer_reader *r, api_string line, char declared, api_strings *cells);

/* fitting.c: each fills `fitted`, which is as wide as the grid, if the cells fit that way. */
bool answer_is_point_cell(api_string cell);
bool answer_fit_from_left(const answer_grid *grid, const api_strings *cells, api_string *fitted);
bool answer_fit_points(answer_reader *r, const answer_grid *grid, const api_strings *cells,
                       api_string *fitted);
bool answer_fit_indexed(const answer_grid *grid, const api_strings *cells, api_string *fitted);
/* For a line split by spaces: as its header was, and at every space. */
bool answer_fit_spaced(answer_reader *r, const answer_grid *grid, api_string line,
                       const api_strings *cells, const api_strings *finest, api_string *fitted);

/* algebra.c */
bool answer_holds_variable(rs_context *ctx, api_string text);
bool answer_compares(api_string text);
/* As "0.25(0, 0) + 0.75(1, 3)" does. */
bool answer_combines_points(rs_context *ctx, api_string text);
/* `assigned` says that it stands after "name =". */
bool answer_is_formula(answer_reader *r, api_string text, bool assigned);
/* Takes the problem's own points, with their labels, off the start of a list. */
void answer_drop_given_points(const answer_reader *r, answer_tuples *points);
/* Takes the line's direction, named D, from before its two ends. */
void answer_drop_direction(const answer_reader *r, answer_tuples *points);
/* Adds the pixel that a line starts at, unless the answer gives it. */
bool answer_add_start(answer_reader *r, answer_tuples *pixels);

/* marks.c: gives a line with the signs that statements.c looks for. */
api_string answer_with_usual_marks(answer_reader *r, api_string line);

/* statements.c */
bool answer_read_statement(answer_reader *r, api_string line);
/* steps.c: takes a sentence that gives a decision value and then a pixel as a row. */
bool answer_read_step(answer_reader *r, api_string line, bool *read);
/* assignments.c: makes rows, points and set-up values of what "name = number" has gathered. */
bool answer_place_assignments(answer_reader *r);
/* parameters.c: the parametric clippers' share of that. */
bool answer_gather_parameters(answer_reader *r);

/* quantities.c */
bool answer_read_quantity(answer_reader *r, api_string line, bool *taken);
/* Makes a colour or a point of the assignments that name its parts. */
bool answer_gather_components(answer_reader *r);
/* The result among `keys`, or among the main ones, that is nearest in size to a number; or NULL. */
const char *answer_nearest_result(const api_result *solved, api_string number, const char *keys);

/* lists.c */
bool answer_add_tuples(answer_reader *r, const answer_tuples *tuples);
bool answer_place_blocks(answer_reader *r);
/* Whether their labels, if they have any, run from A or P1 upwards. */
bool answer_is_in_order(const answer_tuples *points);
/* working.c: makes rows of the blocks that are working, and takes them out of the results. */
bool answer_set_working(answer_reader *r);
/* Puts a value with no name under the first result of its shape. */
bool answer_place_value(answer_reader *r, api_string typed, const answer_tuples *tuples);

/* thousands.c: refuses a number in the reader's object that reads two ways. */
bool answer_check_thousands(answer_reader *r, api_string text);

/* typed.c: reads text into the reader's object. */
bool answer_read_text(answer_reader *r, api_string typed);
/* respelling.c: after that has failed, starts afresh with rarer spellings, or leaves its error. */
bool answer_read_again(answer_reader *r, api_string typed);

#endif
