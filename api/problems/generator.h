/* For the generators. A seed must give the same problem for ever, so the files that include this
 * use only their own whole-number arithmetic, and no edit may change a draw or its order. A better
 * generator takes the next number. */
#ifndef API_PROBLEMS_GENERATOR_H
#define API_PROBLEMS_GENERATOR_H

#include "api/formats/text.h"
#include "api/problems/problems.h"

#include <string.h>

typedef struct problem_point {
    int x, y, z;
} problem_point;

typedef struct problem_draft {
    rs_context *ctx;
    uint64_t state;
    api_difficulty difficulty;
    const char *algorithm;
    api_text fields; /* JSON members, each after a comma */
    api_text task;
    const char *conventions; /* those that could hide a mistake, with spaces between */
    problem_parts parts;
    const char *blanks; /* in generator 1: the keys that the task asks for, if not its `results` */
    int kind;           /* of an edge case: an index of the generator's `kinds` */
    const void *args;   /* the operation's, with only its defaults and the profile's conventions */
} problem_draft;

struct problem_quiz;

/* What an operation gives, to have problems. */
typedef struct problem_generator {
    const char *algorithms; /* that it sets, with spaces between */
    /* Draws a problem: writes its fields and its task, and names the conventions to fix. */
    void (*make)(problem_draft *draft);

    /* In generator 1, whose problems have no `ask`: */
    const char *results; /* that an answer key gives, with spaces between */
    /* Optional. Writes a quiz with fixed gaps, which is otherwise the statement and `results`. */
    void (*ask)(struct problem_quiz *quiz);

    /* From generator 2 on, for testing a program. Each kind completes "It fails when". They end
     * with NULL, and are at most 24. */
    const char *const *kinds;
    /* Draws a problem of the draft's kind, and asks only for its result. */
    void (*make_edge_case)(problem_draft *draft);
} problem_generator;

/* C leaves the order of a call's arguments open, so never draw twice in one expression. */
int problem_draw(problem_draft *draft, int least, int most);
/* From ±least to ±most. */
int problem_draw_signed(problem_draft *draft, int least, int most);
/* From the range for the draft's difficulty. */
int problem_draw_graded(problem_draft *draft, const int ranges[3][2]);
problem_point problem_draw_point(problem_draft *draft, int least, int most);
/* Neither coordinate is 0, and they differ in size, so that no slip with it goes unseen. */
problem_point problem_draw_offset(problem_draft *draft, int most);
/* For a loop that draws until it is content. False once the budget is spent. */
bool problem_try_again(problem_draft *draft);

static inline bool problem_is(const problem_draft *draft, const char *algorithm) {
    return strcmp(draft->algorithm, algorithm) == 0;
}
/* Positive when a, b, c turn anticlockwise. */
static inline int problem_turn(problem_point a, problem_point b, problem_point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
/* Strictly, and anticlockwise. */
bool problem_is_convex(const problem_point *corners, int count);

/* Adds a part to the problem's `ask`, and its words to the end of the statement. */
void problem_ask(problem_draft *draft, problem_part part);
/* Says how nearly the answers must be given, and holds the parts to it. */
static inline void problem_round(problem_draft *draft, problem_rounding rounding, int digits) {
    draft->parts.precision = (problem_precision){rounding, digits};
}

/* Each adds a field to the problem, and its value to the task. `labels` is "A" for A, B, C, "P" for
 * P0, P1, P2, or "" for none. */
void problem_put_point(problem_draft *draft, const char *key, problem_point point);
void problem_put_points(problem_draft *draft, const char *key, const problem_point *points,
                        int count, bool spatial, const char *labels);

#endif
