/* Windows for problems of clipping. Nothing is to lie on a window's edge or pass through its
 * corner, where textbooks differ. */
#ifndef API_OPS_SHARED_WINDOW_PROBLEMS_H
#define API_OPS_SHARED_WINDOW_PROBLEMS_H

#include "api/problems/generator.h"

enum { PROBLEM_MOST_CORNERS = 6 };

typedef struct problem_window {
    problem_point min, max;
    problem_point corners[PROBLEM_MOST_CORNERS]; /* anticlockwise */
    int count;
} problem_window;

problem_window problem_draw_window(problem_draft *draft, bool bevelled);
problem_point problem_draw_near(problem_draft *draft, const problem_window *w);
/* Positive inside that edge. */
int problem_depth(const problem_window *w, int edge, problem_point point);
/* A bit for each edge that the point is beyond, or −1 if it is in line with one. */
int problem_outcode(const problem_window *w, problem_point point);
int problem_count_edges(int code);
/* Whether the segment misses every corner, and meets each edge's line at a multiple of 1/`finest`;
 * 0 allows any. */
bool problem_cuts_cleanly(const problem_window *w, problem_point a, problem_point b, int finest);
void problem_put_window(problem_draft *draft, const problem_window *w);

#endif
