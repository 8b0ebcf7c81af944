/* What the generators of short sums share. */
#ifndef API_OPS_SHARED_SUM_PROBLEMS_H
#define API_OPS_SHARED_SUM_PROBLEMS_H

#include "api/problems/generator.h"

/* One item of an array. */
#define SUM_PICK(draft, choices) (choices)[problem_draw(draft, 0, (int)RS_COUNT(choices) - 1)]

static inline int sum_dot(problem_point a, problem_point b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
static inline problem_point sum_cross(problem_point a, problem_point b) {
    return (problem_point){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
/* a + times·b */
static inline problem_point sum_along(problem_point a, int times, problem_point b) {
    return (problem_point){a.x + times * b.x, a.y + times * b.y, a.z + times * b.z};
}
static inline problem_point sum_times(int times, problem_point a) {
    return sum_along((problem_point){0}, times, a);
}
static inline bool sum_has_zero(problem_point a) {
    return !a.x || !a.y || !a.z;
}
static inline bool sum_are_parallel(problem_point a, problem_point b) {
    return sum_dot(sum_cross(a, b), sum_cross(a, b)) == 0;
}
/* 0 unless it is a whole number. */
int sum_whole_length(problem_point a);

/* Each component is from ±1 to ±most, but for the z of a vector in the plane. */
problem_point sum_draw_vector(problem_draft *draft, bool spatial, int most);
/* The same with a whole length, each as likely as another. `longest` is 5 or more. */
problem_point sum_draw_pythagorean(problem_draft *draft, bool spatial, int longest);

/* 250 as "2.5". */
rs_text sum_hundredths(int hundredths);
/* Each adds a field to the problem, and `words` and then its value to the task. */
void sum_put_whole(problem_draft *draft, const char *words, const char *key, int value);
void sum_put_hundredths(problem_draft *draft, const char *words, const char *key, int hundredths);
void sum_put_vector(problem_draft *draft, const char *words, const char *key, problem_point vector,
                    bool spatial);

#endif
