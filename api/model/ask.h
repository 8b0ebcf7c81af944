/* What a question asks for, and the model answer to that. */
#ifndef API_MODEL_ASK_H
#define API_MODEL_ASK_H

#include "api/model/op.h"

enum { API_ASK_MOST_PARTS = 20, API_MOST_UNORDERED = 100 };

typedef struct api_indices {
    const size_t *items; /* rising */
    size_t count;
} api_indices;

typedef enum api_order { API_ORDER_GIVEN, API_ORDER_ANY } api_order;

/* One part of a question. */
typedef struct api_asked {
    const char *key; /* of the setup or the result, or "rows" */
    const json_t *column_names;
    int64_t first; /* 0 for all */
    api_indices at;
    api_order order;
    int64_t places; /* the fewest that a rounded value must keep */
    rs_num marks;

    /* Set by api_solve_ask: */
    api_place place;
    uint32_t columns; /* of the rows: a bit for each */
    bool is_empty;    /* the working has no value there, so there is nothing to give */
} api_asked;

extern const api_type api_type_ask; /* api_ask */
extern const api_field api_asked_fields[];
extern const api_asked api_asked_defaults;

static inline bool api_asks_for_some(const api_asked *asked) {
    return asked->first || asked->at.count;
}
/* Whether it takes in the item or the row at this index. */
bool api_asks_for_item(const api_asked *asked, size_t index);
/* One past the last index that it takes in; SIZE_MAX if it takes all. */
size_t api_asked_end(const api_asked *asked);
/* The call's first part with this key, or NULL. */
const api_asked *api_ask_find(const api_call *call, api_place place, const char *key);

/* It lies in scratch. */
typedef struct api_model_answer {
    /* Beside the parts. Rows are a list of records, with the columns that name them. */
    rs_value parts[API_ASK_MOST_PARTS];
    rs_value whole; /* a record, shaped as an answer is */
} api_model_answer;

/* Runs the call, and finds what each part means. It refuses a part that the solution lacks. `node`
 * is the call's. */
bool api_solve_ask(api_job *job, const api_node *node, const api_call *call,
                   api_model_answer *answer);

#endif
