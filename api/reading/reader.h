/* The last two passes: binding, which gives each value its role, and choice, which settles what is
 * unread and whether a person should look. They know an operation only by its descriptor.
 *
 *     reader.c    runs the passes
 *     tables/     a table, or steps told in sentences, into rows
 *     names/      what a name means; setup values, codes and coordinates by their names
 *     results/    each shape of result
 *     asked/      what the question's `ask` wants, and the other passes have no place for
 *     claims/     checks the claims that have no cell
 *     choice.c    accounts for what is left
 *     doubts.c    refusals, notes, unread lines and doubts
 *     known.c     whether a value is the problem's, or lies on the way to its solution
 *     values.c, json_numbers.c     a value as JSON, and back
 *     object.c    an object answer, through the same passes
 */
#ifndef API_READING_READER_H
#define API_READING_READER_H

#include "api/model/ask.h"
#include "api/model/vocabulary.h"
#include "api/reading/forms/forms.h"

/* Of a coordinate or a value in a table: this step's, the next one's, or rounded to a pixel. */
typedef enum read_tense { READ_NOW, READ_NEXT, READ_PLOTTED } read_tense;

typedef struct read_meaning {
    api_term term; /* its key is NULL if there is none */
    int number;    /* the 3 of "p3", or API_NO_INDEX */
    bool fits;     /* the value is one that the key has in the solution */
} read_meaning;

enum { READ_MOST_MEANINGS = 8 };

typedef struct read_meanings {
    read_meaning at[READ_MOST_MEANINGS];
    size_t count;
} read_meanings;

/* One point of a mention. */
typedef struct read_point {
    read_value value;
    read_mention *mention;
    size_t first, size; /* of the list that it stands in */
} read_point;

typedef struct read_points {
    read_point *items;
    size_t count, capacity;
} read_points;

enum { READ_MOST_LABELS = 26 };

typedef struct reader {
    api_job *job;
    rs_context *ctx;
    const api_node *node;
    const api_call *call;
    const json_t *problem;
    const api_vocabulary *vocabulary;
    api_reading *reading;
    json_t *object;
    const api_column *list, *matrix, *truth; /* results; each may be NULL */
    api_facts *facts;                        /* once they are needed */

    api_string typed;
    read_text text;
    bool of_object;              /* so its lines are rows, and blank ones count */
    bool is_member;              /* of an object */
    bool is_beside_others;       /* of an object's parts */
    const api_column *announced; /* the result that the whole text is */
    const api_asked *subject;    /* the one part of the question that it answers, or NULL */
    bool is_section;             /* of a longer text, under a part's label */
    bool has_sections;
    uint32_t attempted; /* a bit for each part whose section holds a number */
    json_t *told;       /* the asked cells that stand in no table, by their rows */
    read_mentions mentions;
    read_meaning *meanings;    /* one for each of those */
    struct read_sheet *sheets; /* two, which are used in turn */
    struct read_sheet *table;  /* the last that made rows */
    bool rows_have_points;
    read_range verdict; /* the line that gives it */
    bool has_both_verdicts;
    bool picked;                            /* the result is not all that the text holds */
    read_name labels[READ_MOST_LABELS];     /* of the given points */
    bool has_name_with_zero, numbers_edges; /* as u0 and u3 do */
    bool counts_from_zero;                  /* as P0 does */
} reader;

/* reader.c */
bool read_start(reader *r, const api_node *node);
bool read_typed(reader *r, api_string typed);
/* Reads `text` into `object`. */
void read_run_passes(reader *r);
static inline bool read_is_subject(const reader *r, const char *key) {
    return r->subject && strcmp(r->subject->key, key) == 0;
}
static inline const api_column *read_column(const reader *r, const char *key) {
    return api_find_column(r->call->algorithm->columns, key);
}
static inline read_meaning *read_meaning_of(const reader *r, const read_mention *mention) {
    return &r->meanings[mention - r->mentions.items];
}
/* For a loop over the mentions, from NULL: the next that is not accounted for. */
read_mention *read_next(const reader *r, const read_mention *mention);

/* doubts.c */
bool read_fail(reader *r, read_range place, const char *format, ...) RS_PRINTF(3, 4);
void read_note(reader *r, const char *format, ...) RS_PRINTF(2, 3);
void read_doubt(reader *r, api_when when, const char *code, const char *format, ...)
    RS_PRINTF(4, 5);
/* `when` is 0 if the text is no claim. */
void read_leave_unread(reader *r, read_range range, api_when when);
/* For a value that a later one has replaced. */
void read_leave_rival(reader *r, read_mention *mention, bool fits);

/* choice.c */
bool read_are_spelt_alike(const reader *r, const read_mention *a, const read_mention *b);
/* Whether a later value is only mentioned, and is not put forward in place of the earlier. */
bool read_is_aside(const reader *r, const read_mention *earlier, const read_mention *later);
/* "Answer: 5" or "Correction: 5", and not all that stands under such a heading. */
bool read_is_called_answer(const reader *r, const read_mention *mention);
void read_account_for_the_rest(reader *r);

/* names/. The keys "x", "y", "z" and "k" are understood in any operation. */
void read_add_meanings(const reader *r, const char *name, unsigned use, read_meanings *found);
read_meanings read_header_meanings(const reader *r, read_range header);
read_tense read_tense_of(const reader *r, read_range header);
/* The one value of a text that the words give, or NULL. */
const char *read_word_for(const reader *r, const char *key, read_range words);
bool read_find_meanings(reader *r);
static inline int read_axis_of(const char *key) {
    return key && key[0] >= 'x' && key[0] <= 'z' && !key[1] ? key[0] - 'x' : -1;
}

/* known.c */
#define READ_PLACE(place) (1U << (place))
enum {
    READ_ANYWHERE = 31,
    READ_ON_THE_WAY = READ_ANYWHERE & ~READ_PLACE(API_IN_PROBLEM) & ~READ_PLACE(API_IN_RESULT)
};
/* With no items if the job failed. */
api_facts *read_facts(reader *r);
bool read_fits(const read_value *value, const double *due, size_t count);
/* Any key will do if it is NULL. The key of an axis also finds that coordinate of a point. */
const api_fact *read_find_fact(const api_facts *facts, const read_value *value, unsigned places,
                               const char *key, int index);
/* Whether it needs no mark: it is given, or lies on the way, whatever it is called. */
bool read_is_known(const api_facts *facts, const read_value *value);
/* Whether the list is a column of the solution, from its first row or its second. */
bool read_is_column(const api_facts *facts, const read_value *list);
/* The index of the given point that it is, or −1. */
int read_given_point(reader *r, const read_value *value);

/* Whether the column only numbers the solution's rows, from 0. A student may start at 1. */
bool read_numbers_rows(reader *r, const char *key);

/* tables/table.c */
/* False, if the job goes on, means that the grid is no table of this operation's. */
bool read_table(reader *r, read_grid *grid);

/* names/, and results/points.c */
void read_pair_coordinates(reader *r);
/* The index of the given point that a mention is labelled as, or −1. */
int read_label_of(reader *r, const read_mention *mention, bool *primed);
/* All that have from `least` to `most` numbers, and are not accounted for. */
read_points read_gather_points(reader *r, size_t least, size_t most);

void read_codes(reader *r);
void read_named_values(reader *r);

/* tables/series.c */
typedef struct read_series {
    read_mention **items;
    size_t count, capacity;
} read_series;

/* Makes rows of values told one after another. `steps` may hold the pixel of each. */
bool read_rows_in_sentences(reader *r, const read_points *steps);

/* Adds the steps that go on from the table's last row. */
void read_more_rows(reader *r, const read_points *steps);

/* results/. The first is false if the text draws none. */
bool read_picture(reader *r);
void read_pixels(reader *r);
void read_images(reader *r);
void read_polygons(reader *r);
void read_matrices(reader *r);
/* The rows of a result that is a matrix of any shape, or NULL. */
const rs_value *read_free_matrix(reader *r);
void read_quantities(reader *r);
bool read_is_minor(const reader *r, const char *key);
read_value read_transposed(rs_context *ctx, const read_value *value);
/* The first adds [y, first, last] for each span; `y` may be NULL. */
bool read_span_cell(reader *r, read_range cell, const read_number *y, json_t *spans);
void read_span_lines(reader *r, read_range lines);
void read_spans(reader *r);
/* The first gives 1 for "accepted" or "inside", −1 for "not visible", otherwise 0. */
int read_verdict_in(const reader *r, read_range words);
void read_verdict(reader *r);
/* Sets the setup's value to "accept", "reject" or "clip", as the first test of a segment does. */
void read_first_verdict(reader *r, const char *key);

/* asked/. The first is false if the text has no labels of parts. */
bool read_sections(reader *r);
void read_polynomials(reader *r);
void read_asked_cells(reader *r);
void read_asked_values(reader *r);
/* After the other passes. */
void read_rest_of_asked(reader *r);
/* Once, when the whole text has been read. */
void read_settle_asked(reader *r);
void read_doubt_missing_parts(reader *r);
/* A bit for each column of the rows. */
uint32_t read_asked_columns(const reader *r);
bool read_is_asked_column(const reader *r, const char *key);
/* The part that asks for a list in the setup, or NULL; and that list, made if need be. */
const api_asked *read_part_of_records(reader *r);
json_t *read_records_of(reader *r, const api_asked *part);

/* values.c and json_numbers.c. Each gives a new reference, or NULL if memory ran out. */
json_t *read_json_number(const reader *r, const read_number *number);
json_t *read_json_list(const reader *r, const read_value *value);
json_t *read_json_rows(const reader *r, const read_value *value);
json_t *read_json_points(const reader *r, const read_point *points, size_t count);
/* The digits of a code such as "0101" or "0 1 0 1"; empty if it is none. */
read_name read_bits(const reader *r, const read_value *value);
void read_refuse_thousands(reader *r, const read_mention *mention, const read_number *number);
/* The reading with one number; NULL if there is none. It refuses one that reads two ways. */
const read_value *read_one_number(reader *r, const read_mention *mention, bool counted);
/* Each takes the reference to `value`, and fails the job if that is NULL. */
bool read_set(reader *r, json_t *object, const char *key, json_t *value);
bool read_append(reader *r, json_t *array, json_t *value);
/* The answer's "setup" or "rows", or another part, made if need be. */
json_t *read_part(reader *r, const char *key, json_t *(*make)(void));
/* Adds to "claims", and gives the claim for its "value" or "values". `key` may be NULL. */
json_t *read_add_claim(reader *r, read_range name, const char *key);
void read_claim(reader *r, read_mention *mention, const char *key, int index);
/* A number or a list from an object answer; it has no numbers if it is neither. */
read_value read_value_of_json(rs_context *ctx, const json_t *json);

/* claims/claims.c */
/* Adds the points of the student's own rows. */
void read_tell_rows(api_facts *facts, const json_t *rows);

/* object.c */
bool read_object(reader *r, const api_node *node);
bool read_as_typed(reader *r, const json_t *value);

#endif
