/* A problem, the sets of conventions that it leaves free, and its solutions under each. */
#ifndef API_MARKING_QUESTION_H
#define API_MARKING_QUESTION_H

#include "api/marking/stepper.h"

/* One set of conventions. Solutions come in pairs: without a trace, and with one. */
typedef struct grade_conventions {
    grade_solution *solutions[2]; /* the right one, then one for each mistake */
    bool repeats[2];              /* its right solution is that of an earlier set */
    struct grade_miscopies *miscopies[2];
} grade_conventions;

/* A convention that is free, and the values to try after the usual one. */
typedef struct grade_free_convention {
    const api_field *field;
    uint8_t choices[31];
    size_t count;
} grade_free_convention;

/* A value that a convention may not take, because the problem names another or it is a quirk. */
typedef struct grade_wrong_convention {
    const api_field *field;
    int choice;
    bool rare;
} grade_wrong_convention;

/* Something that a question has cached. To clear these bytes is to forget it. */
typedef struct grade_cache_entry {
    const struct grade_cache_entry *before;
    void *place;
    size_t size;
} grade_cache_entry;

struct api_question {
    api_node node;
    api_call call;
    const grade_rules *rules;
    size_t part_count, mistake_count;
    struct {
        grade_wrong_convention *items;
        size_t count, capacity;
    } wrong_conventions; /* they are numbered on from the mistakes */
    grade_free_convention *free_conventions;
    size_t free_count;
    grade_conventions *sets; /* the first is the problem's own */
    size_t set_count;        /* of those with no rare choice */
    size_t sets_per_rare;    /* so many follow for each rare choice; 0 if none is free */
    size_t all_sets;
    grade_solution usual; /* under the problem's own conventions, without a trace */
    bool large;           /* so its other solutions are not cached */
    bool small;           /* of a size that is worked by hand */
    size_t numbers;       /* in the problem, if `magnitude` was sought */
    double magnitude;     /* of the largest number in the problem */
    const grade_cache_entry *cache,
        *released_at; /* the latest; and that when an answer last ended */
    /* What is cached holds on to all the scratch before it, and this answer's is too much. */
    bool drops_cache;
};

/* An `ask` says for itself whether it wants any. */
static inline bool grade_requires_working(const api_question *question,
                                          const api_marking *marking) {
    return marking->working == API_WORKING_REQUIRED && !question->call.ask.count;
}
/* Whether the setup or the rows are required, or asked for. */
bool grade_wants_working(const api_question *question, const api_marking *marking);

/* Gives the call the conventions of a set, in arguments of its own. */
bool grade_apply_conventions(api_job *job, const api_question *question, size_t set,
                             api_call *call);
/* Solves what the solution describes. Where that is impossible its parts are NULL; false is for a
 * failure that ends the job. */
bool grade_solve(api_job *job, grade_solution *solution);
/* `mistake` counts from 1; 0 is for the right solution. NULL if the job failed. */
grade_solution *grade_solution_of(api_job *job, api_question *question, size_t set, size_t mistake,
                                  bool traced);
/* Makes sure that the solution lists its early roundings, the coarsest first. */
bool grade_list_rounded(api_job *job, api_question *question, grade_solution *solution);
/* And that one of them is solved. */
bool grade_solve_rounded(api_job *job, api_question *question, grade_solution *owner,
                         grade_solution *rounded);

/* Call when a thing to cache is whole, and only then put it in its place. */
bool grade_will_cache(rs_context *ctx, api_question *question, void *place, size_t size);

/* Scratch that is released unless the question caches something meanwhile. */
typedef struct grade_scope {
    rs_mark mark;
    const grade_cache_entry *cache;
} grade_scope;

static inline grade_scope grade_scope_open(rs_context *ctx, const api_question *question) {
    return (grade_scope){rs_scratch_mark(ctx), question->cache};
}
void grade_scope_close(rs_context *ctx, api_question *question, grade_scope scope);

bool grade_read_answer(api_job *job, const api_question *question, const api_node *node,
                       const api_marking *marking, grade_answer *answer);
/* One value of a claim. */
bool grade_read_value(api_job *job, const api_node *node, grade_cell *cell);
bool grade_settle_working(rs_context *ctx, const api_question *question, const api_marking *marking,
                          grade_answer *answer);
/* The ink of a base64 PNG, under each origin that is allowed. */
bool grade_read_png(api_job *job, const api_node *node, const grade_area *expected,
                    api_png_origin origin, grade_answer *answer);

#endif
