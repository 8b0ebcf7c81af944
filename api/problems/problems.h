/* Problems from seeds. */
#ifndef API_PROBLEMS_PROBLEMS_H
#define API_PROBLEMS_PROBLEMS_H

#include "api/model/op.h"

typedef enum api_difficulty { API_EASY, API_MEDIUM, API_HARD, API_EDGE_CASES } api_difficulty;

/* All that decides a problem, but for its seed. */
typedef struct api_recipe {
    const char *op, *algorithm, *profile, *assignment;
    api_difficulty difficulty;
    int64_t generator;
    /* Set by reading: */
    api_call call; /* it has no arguments, but the profile's conventions */
    const struct problem_generator *source;
} api_recipe;

typedef struct api_seeds {
    const char **items;
    size_t count;
} api_seeds;

/* A request for problems. */
typedef struct api_problem_set {
    api_recipe recipe;
    api_seeds seeds;
    bool key;
} api_problem_set;

#define API_PROBLEM_SET_DEFAULTS \
    { .recipe = {.difficulty = API_MEDIUM, .generator = 1}, .key = true }
extern const api_problem_set api_problem_set_defaults;

extern const char *const api_difficulty_names[];
/* const char *: a string without the white space round it, or a whole number's digits. */
extern const api_type api_type_label;
extern const api_type api_type_seeds; /* api_seeds */

/* `fields` fill the recipe, which holds its defaults, or a struct that starts with it. */
bool api_read_recipe(api_job *job, const api_node *node, const api_field *fields,
                     api_recipe *recipe);
/* `fields` fill an api_problem_set. */
bool api_read_problem_set(api_job *job, const api_node *node, const api_field *fields,
                          api_problem_set *set);

typedef struct problem_unit {
    const char *name;
    int64_t factor; /* by which the operation's value is multiplied */
} problem_unit;

/* A part of a generated problem's `ask`. */
typedef struct problem_part {
    const char *key;
    const char *words;   /* that say what it is, after "Give" */
    int marks;           /* 0 for 1 */
    const char *columns; /* of the rows, with spaces between */
    int first;           /* 0 for all */
    int item;            /* the one item or row that is wanted, from 1; 0 for all */
    rs_value_kind kind;  /* of a value of the setup, unless it is a number */
    bool counted;        /* it is a count, to which the problem's precision does not apply */
    /* How to write it. A quiz, which has boxes, leaves these out. */
    bool tabled;      /* the statement names the columns of its sheet */
    const char *form; /* follows the words, after a comma */
    /* For a quiz, whose gaps take one value each: */
    double within;    /* how far off the words let a value be */
    bool any_scale;   /* it is an equation's coefficients */
    bool padded;      /* its length is a part of the answer, so every problem has as many gaps */
    const char *rule; /* that picks one of the values which the marker would take */
    const problem_unit *unit; /* of a quiz and a key, where the student may choose one */
} problem_part;

typedef enum problem_rounding {
    PROBLEM_UNSAID, /* every answer is whole */
    PROBLEM_EXACT,
    PROBLEM_OR_FRACTIONS,
    PROBLEM_ROUNDED,
    PROBLEM_ROUNDED_LAST, /* and not in the working */
    PROBLEM_NEAREST_WHOLE,
    PROBLEM_FIGURES,
} problem_rounding;

/* It gives both the statement's sentence and the parts' `places`. */
typedef struct problem_precision {
    problem_rounding rounding;
    int digits; /* decimal places, or significant figures; at most 6 */
} problem_precision;

typedef struct problem_parts {
    problem_part *items;
    size_t count, capacity;
    problem_precision precision;
} problem_parts;

/* It lies in scratch. */
typedef struct api_problem {
    const char *json;    /* the operation's object */
    const char *task;    /* the statement, without its conventions and parts */
    uint64_t named;      /* a bit for each convention that the problem or its profile names */
    problem_parts parts; /* none in generator 1 */
    const char *blanks;  /* in generator 1: the keys of its sheet, with spaces between */
    const char *kind;    /* of an edge case; otherwise NULL */
} api_problem;

bool api_make_problem(rs_context *ctx, const api_recipe *recipe, const char *seed,
                      api_problem *problem);
/* The task, a sentence for each of `conventions` that its algorithm uses, the precision, and then
 * the parts. Blank lines part its paragraphs, and one that is indented is for fixed-width type. */
const char *api_problem_statement(rs_context *ctx, const api_call *call, const api_problem *problem,
                                  uint64_t conventions);

#endif
