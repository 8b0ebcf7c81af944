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

extern const api_problem_set api_problem_set_defaults;

extern const char *const api_difficulty_names[];
/* const char *: a string without the white space round it, or a whole number's digits. */
extern const api_type api_type_label;
extern const api_type api_type_seeds; /* api_seeds */

/* `fields` fill an api_problem_set. */
bool api_read_problem_set(api_job *job, const api_node *node, const api_field *fields,
                          api_problem_set *set);

/* A part of a generated problem's `ask`. */
typedef struct problem_part {
    const char *key;
    const char *words;   /* that ask for it, after "Give" */
    int marks;           /* 0 for 1 */
    const char *columns; /* of the rows, with spaces between */
    int first;           /* 0 for all */
    int item;            /* the one item or row that is wanted, from 1; 0 for all */
    rs_value_kind kind;  /* of a value of the setup, unless it is a number */
    int places;          /* that the statement tells the student to keep */
    /* For a quiz, whose gaps take one value each: */
    double within;    /* how far off the words let a value be */
    bool any_scale;   /* it is an equation's coefficients */
    const char *rule; /* that picks one of the values which the marker would take */
} problem_part;

typedef struct problem_parts {
    problem_part *items;
    size_t count, capacity;
} problem_parts;

/* It lies in scratch. */
typedef struct api_problem {
    const char *json;    /* the operation's object */
    const char *task;    /* the statement, without its conventions and parts */
    uint64_t named;      /* a bit for each convention that the problem or its profile names */
    problem_parts parts; /* none in generator 1 */
    const char *kind;    /* of an edge case; otherwise NULL */
} api_problem;

bool api_make_problem(rs_context *ctx, const api_recipe *recipe, const char *seed,
                      api_problem *problem);
/* The blank form for its answer, as an object. */
void api_write_sheet(api_writer *out, const api_recipe *recipe, const api_problem *problem);
/* The task, a sentence for each of `conventions` that its algorithm uses, and then the parts. */
const char *api_problem_statement(rs_context *ctx, const api_recipe *recipe,
                                  const api_problem *problem, uint64_t conventions);

#endif
