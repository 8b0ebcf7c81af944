/* What an operation tells the reader of typed answers: what people call its columns and quantities,
 * and the values that lie on the way to its solution. */
#ifndef API_MODEL_VOCABULARY_H
#define API_MODEL_VOCABULARY_H

#include "api/model/op.h"

/* How a term's names are used. */
enum {
    API_LOOSE = 1,  /* for other things too, so a value that does not fit is only doubtful */
    API_WORDS = 2,  /* as the values of a text; the first is the usual one */
    API_ANY_OF = 4, /* likewise, but each is a value of its own */
    API_UNITS = 8,  /* after a number, which `power` of ten then scales */
    /* As the unknowns of a linear form, whose coefficients are the value. For a value of the
     * setup, the form is solved for y. */
    API_LETTERS = 16,
    API_PART = 32, /* for one number of a list, at `index` */
    API_OF_POINT =
        64, /* for the code of the given point at `index`; `names` is the key of any other code */
    API_MINOR = 128,     /* a value with no name is never this result */
    API_FROM_ZERO = 256, /* only where the text also has a u0 or a t0 */
    API_IF_ASKED = 512,  /* only where the question asks for the key */
};

/* A name may stand in several terms: the first whose value it has is meant. The keys and labels of
 * the descriptor need no term. Tables end with an empty entry. */
typedef struct api_term {
    api_place place;
    const char *key;
    /* With spaces between. Each is in lower case, with no space, bracket or multiplication sign,
     * and d for Δ: "2(Δy − Δx)" is "2dy-dx". Endings such as "k+1" and "new" are understood. */
    const char *names;
    unsigned use;
    int index, power;
    const char *ends_as; /* of a running value: the setup's key for its last */
} api_term;

enum { API_NO_INDEX = -1, API_FACT_WIDTH = 16 };

/* A number, a point, a matrix or a word of the problem or its solution. */
typedef struct api_fact {
    const char *key;
    api_place place;
    int index; /* in its list or table */
    int rows, count;
    const double *at;
    const char *word; /* if it has no numbers */
} api_fact;

/* A picture that the problem gives, which an answer may draw again with its pixels marked. */
typedef struct api_picture {
    size_t width, height;
    const char *cells; /* a character for each, from the top left */
    rs_pixel marked;   /* one that is in the result */
} api_picture;

typedef struct api_facts {
    rs_context *ctx;
    api_fact *items;
    size_t count, capacity;
    api_result result;
    struct {
        api_column *items; /* the key and kind of each value */
        size_t count, capacity;
    } setup;
    size_t row_count; /* of the trace */
    size_t rows_kept; /* the first so many, which have facts */
    rs_points given;  /* the points that the result's points or codes belong to */
    rs_pixel *pixels; /* of the first result, sorted */
    size_t pixel_count;
    api_picture picture;
} api_facts;

/* Where whole lists of points on the way go, if the answer has them all. */
typedef enum api_stages {
    API_NO_STAGES,
    API_STAGES_IN_SETUP,  /* under "stages" */
    API_STAGES_AS_STEPS,  /* as rows, one for each step of the problem */
    API_STAGES_AS_LEVELS, /* as rows, each a point shorter than the last */
} api_stages;

typedef struct api_vocabulary {
    const api_term *terms;
    /* The usual orders of columns under no header, besides the trace's own. Ends with NULL. */
    const char *const *layouts;
    /* Adds what neither the problem, the trace nor the result holds, and sets the given points. */
    void (*tell)(api_facts *facts, const api_call *call);
    api_stages stages;
    const char *series; /* the columns that may be told in sentences, with spaces between */
    /* Where a row's number names it: a column, and then its values for 1, 2, …. Ends with NULL. */
    const char *const *numbered;
    const char *point_words; /* before a point that is a row's x and y, where those are asked */
    const char *polynomial;  /* the key of a result that is one, of the setup's "degree" */
    bool list_is_optional;   /* any other result will do for it */
    bool has_large_numbers;  /* so that the "(1,024)" of a sum is one number */
    bool has_picture;        /* which `tell` sets */
    /* In place of all the above, where they depend on the call. */
    const struct api_vocabulary *(*choose)(const api_call *call);
} api_vocabulary;

/* Runs the call. Of a long list or table it keeps the start. `problem` may be NULL. */
bool api_gather_facts(rs_context *ctx, const api_call *call, const json_t *problem,
                      api_facts *facts);
/* NULL if there is none. API_NO_INDEX finds the first. */
const api_fact *api_fact_find(const api_facts *facts, api_place place, const char *key, int index);
/* Its first number; 0 if there is none. */
double api_fact_number(const api_facts *facts, api_place place, const char *key, int index);
bool api_facts_hold_pixel(const api_facts *facts, double x, double y);

/* For `tell`. A failure stays in the context. */
void api_tell_fact(api_facts *facts, api_fact fact);
void api_tell_value(api_facts *facts, api_place place, const char *key, int index,
                    const rs_value *value);
void api_tell_point(api_facts *facts, const char *key, rs_point point, bool spatial);
/* A number or a point on the way: API_TELL(facts, "corner", x, y). */
#define API_TELL_AT(facts, key, index, ...) \
    api_tell_fact(facts, (api_fact){key, API_ON_THE_WAY, index, 1, \
                                    (int)RS_COUNT(((const double[]){__VA_ARGS__})), \
                                    (const double[]){__VA_ARGS__}})
#define API_TELL(facts, key, ...) API_TELL_AT(facts, key, API_NO_INDEX, __VA_ARGS__)
/* Each of several numbers that a name may have. */
void api_tell_numbers(api_facts *facts, const char *key, const double *numbers, size_t count);
#define API_TELL_EACH(facts, key, ...) \
    api_tell_numbers(facts, key, (const double[]){__VA_ARGS__}, \
                     RS_COUNT(((const double[]){__VA_ARGS__})))

const api_vocabulary *api_vocabulary_of(const api_call *call);

#endif
