/* The descriptor of an operation, and a call of one. */
#ifndef API_MODEL_OP_H
#define API_MODEL_OP_H

#include "api/core/embed.h"
#include "api/core/types.h"
#include "api/model/words.h"
#include "raster/paint.h"
#include "raster/trace.h"

/* What a key is the key of. */
typedef enum api_place {
    API_IN_PROBLEM,
    API_IN_SETUP,
    API_IN_ROWS,
    API_IN_RESULT,
    API_ON_THE_WAY,
} api_place;

/* What a column's values, or a result's, show of a student's work. */
typedef enum api_role {
    API_WORK,
    API_ASIDE, /* little that the others do not, so they earn only where they are asked for */
    API_GIVEN, /* nothing: they name a row, repeat the problem, or go with any answer */
} api_role;

/* How a column, or a part of a result, is set against another call's. */
typedef enum api_match {
    API_COMPARED,
    API_NAMES_ROW, /* rows that agree in all such columns are about the same thing */
    API_PLACES_X,  /* or else those that set one pixel, or rival pixels of a row or column */
    API_PLACES_Y,
    API_DIRECTED,  /* compared only where both traces run the same way */
    API_COUNTS,    /* never compared */
    API_PER_PIXEL, /* of a result: an item for each of its pixels, in their order */
} api_match;

/* For `means`: it is like no column of another algorithm. */
#define API_OWN ""

/* A column of a trace, or a part of a result. Any may be null. Tables end with an empty entry. */
typedef struct api_column {
    const char *key;
    const char *label;
    rs_value_kind kind;
    const char *help;
    /* Of a yes-or-no result, for a student who has it wrong: where it is no, and where yes. */
    const char *corrections[2];
    api_role role;
    bool is_matrix; /* a list, of the rows of a matrix of any size */
    api_match match;
    const char *means; /* columns that mean the same can be compared; NULL for its key */
} api_column;

/* Where else an answer may show a value that is asked for. Tables end with an empty entry. */
typedef struct api_stand_in {
    const char *key;
    api_place place;
    const char *keys; /* columns, values of the setup, or one result; with spaces between */
    int item;         /* the one row or item that holds it, from 1; 0 for all */
} api_stand_in;

/* The second is each row in which a list that shrinks from row to row is down to one item. */
enum { API_LAST_ITEM = -1, API_LONE_ITEMS = -2 };

typedef struct api_algorithm {
    const char *name;
    const char *help;
    const api_column *columns;               /* as its rows have them; NULL if it has no table */
    const void *defaults;                    /* where they differ from the operation's */
    const char *example;                     /* where the operation's does not suit it */
    const char *title;                       /* where that is not its name with a capital */
    const struct grade_rules *marking;       /* in place of the operation's */
    const struct api_vocabulary *vocabulary; /* likewise */
} api_algorithm;

typedef struct api_result {
    rs_cell cells[16];
    size_t count;
} api_result;

/* The usual costs of a mistake, as shares of the whole mark. */
#define API_SLIP 0.25
#define API_MISUNDERSTANDING 0.5

/* A mistake that a report can name. Tables end with an empty entry. */
typedef struct api_mistake_kind {
    const char *id;
    double cost;
    const char *hint; /* what it is, with no value from any problem */
} api_mistake_kind;

typedef struct api_call api_call;

enum { API_GENERATORS = 2 };

typedef struct api_op {
    const char *name;
    const char *family; /* its heading in the catalogue */
    const char *summary;
    const api_algorithm *algorithms; /* at least one; the first is the default */
    const api_field *fields;
    const api_field *conventions; /* may be NULL */
    const api_column *results;    /* all that a result may hold */
    const api_column *setup; /* those of its values whose shape hides their kind; may be NULL */
    const char *example;     /* JSON, without "op" */
    /* Two calls worth comparing, as JSON. */
    struct {
        const char *change;  /* what the second has otherwise; NULL for the second algorithm */
        const char *example; /* the first, where the operation's would not show the difference */
    } contrast;
    const api_words *words;
    size_t args_size;     /* of the struct that fields and conventions fill */
    const void *defaults; /* of that struct; NULL for zeros */

    /* Optional. Checks one field against another, and fills in what follows from them. */
    bool (*prepare)(api_job *job, const api_node *node, api_call *call);
    /* `trace` may be NULL. The result's values lie in scratch. */
    bool (*run)(rs_context *ctx, const api_call *call, rs_trace *trace, api_result *result);
    /* Set if it can be a scene item. */
    bool (*paint)(const rs_painter *painter, const api_call *call);
    bool fills;        /* it has no outline unless a scene gives it a `stroke_width` */
    bool reads_canvas; /* what it paints depends on what is there */

    /* What the engines need beyond the above. Each is optional. */
    const struct grade_rules *marking;       /* without it, the first result alone is marked */
    const struct api_vocabulary *vocabulary; /* without it, answers must use its keys and labels */
    const api_mistake_kind *mistake_kinds;   /* those that no earlier operation has */
    const struct api_drawer *figure;         /* without it, the figure is a table */
    const api_stand_in *stand_ins;           /* the first that an answer has is taken */
    const struct problem_generator *problems[API_GENERATORS]; /* generator 1's, then 2's */
} api_op;

typedef enum api_numbers { API_NUMBERS_DECIMAL, API_NUMBERS_EXACT } api_numbers;

/* What a question wants; see ask.h. It has no parts unless the request gave some. */
typedef struct api_ask {
    struct api_asked *items;
    size_t count;
} api_ask;

struct api_call {
    const api_op *op;
    const api_algorithm *algorithm;
    void *args;
    uint64_t given; /* a bit for each field that the request gave */
    uint64_t named; /* a bit for each convention that the request or its profile named */
    const char *profile;
    bool trace, explain, describe;
    bool has_fill; /* as a scene's item */
    api_numbers numbers;
    api_ask ask;
};

/* Each is NULL if there is none. `ops` ends with NULL. */
const api_op *api_op_find(const api_op *const *ops, api_string name);
const api_algorithm *api_algorithm_find(const api_op *op, api_string name);
bool api_fail_unknown_op(api_job *job, int status, const api_node *node, api_string name);

/* As the catalogue has it: "number", "points". */
const char *api_kind_name(rs_value_kind kind);

/* The fields that every operation takes. */
extern const api_field api_call_fields[];
/* Those of them that are the same for all: from `profile` on. */
extern const api_field *const api_call_options;

/* Reads an operation's object. `op` is NULL unless the path named it. `extra`, if not NULL, takes
 * the fields that belong to the caller, such as a scene item's style. */
bool api_read_call(api_job *job, const api_node *node, const api_op *op, api_form *extra,
                   api_call *call);
/* Reads an object of conventions into the call. */
bool api_read_conventions(api_job *job, const api_node *node, api_call *call);
/* A call with nothing but its defaults. */
bool api_call_start(rs_context *ctx, const api_op *op, const api_algorithm *algorithm,
                    api_call *call);
/* Runs it. An error's pointer starts at `node`. */
bool api_run_call(api_job *job, const api_node *node, const api_call *call, rs_trace *trace,
                  api_result *result);
/* All that are in force, as an object. */
void api_write_conventions(api_writer *out, const api_call *call);

/* NULL if none has the key, or if `columns` is NULL. */
const api_column *api_find_column(const api_column *columns, const char *key);
/* A bit for each of its trace's columns that has this role. */
uint32_t api_columns_with_role(const api_call *call, api_role role);

static inline size_t api_algorithm_index(const api_call *call) {
    return (size_t)(call->algorithm - call->op->algorithms);
}
static inline bool api_given(const api_call *call, const char *field) {
    return call->given & api_field_bit(call->op->fields, field);
}
static inline bool api_named(const api_call *call, const char *convention) {
    return call->named & api_field_bit(call->op->conventions, convention);
}

/* Always true, so that it can end a chain of &&. */
bool api_result_add(api_result *result, const char *key, rs_value value);
/* For a value that borrows from the stack: adds a copy. */
bool api_result_keep(rs_context *ctx, api_result *result, const char *key, rs_value value);
/* NULL if it has none. */
const rs_value *api_result_find(const api_result *result, const char *key);

#endif
