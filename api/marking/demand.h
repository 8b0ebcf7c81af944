/* Where in one answer, under one layout, each part of an `ask` is to be found. */
#ifndef API_MARKING_DEMAND_H
#define API_MARKING_DEMAND_H

#include "api/marking/sheet.h"
#include "api/model/ask.h"

typedef struct grade_demand {
    const api_asked *asked;
    int own;          /* the part of a solution that holds it */
    int part;         /* that shows it in this answer: its own, or a stand-in */
    uint32_t columns; /* of that part */
    bool is_one_item; /* a stand-in's row or item `index` holds all of it */
    int64_t index;    /* otherwise, the index that the ask gives to the part's first */
    int64_t between;  /* rows that come before each that holds an item */
} grade_demand;

/* It has no items if the problem has no `ask`. */
typedef struct grade_demands {
    grade_demand *items;
    size_t count;
} grade_demands;

static inline uint32_t grade_column_bit(size_t column) {
    return 1U << (column < GRADE_WIDEST ? column : GRADE_WIDEST - 1);
}

/* Whether a table in this layout can show all that is asked. */
bool grade_layout_suits(const api_call *call, const grade_answer *answer, const grade_part *table);
/* `call` is the question's, whose ask has been solved. */
bool grade_find_demands(rs_context *ctx, const api_call *call, const grade_solution *solution,
                        const grade_part *table, const grade_answer *answer,
                        grade_demands *demands);
/* Looks for it in this result after all. */
void grade_move_demand(grade_demand *demand, int part);

/* The columns of row `at` that it takes in. `truth` is a form of the solution's part. */
uint32_t grade_demanded_columns(const grade_demand *demand, int part, const grade_part *truth,
                                size_t at);
/* Those that any of them takes in. */
uint32_t grade_all_demanded_columns(const grade_demands *demands, int part, const grade_part *truth,
                                    size_t at);
/* One past the last row of the part that they may take in. */
size_t grade_demanded_end(const grade_demands *demands, int part, const grade_part *truth);
/* The most decimal places that any of them wants of the part. */
int grade_demanded_places(const grade_demands *demands, int part);
/* How many rows they pick by `at`; 0 if they take in any others. */
size_t grade_picked_count(const grade_demands *demands, int part);

#endif
