/* Windows for problems of clipping. In work by hand, no line is to end on a window's edge or pass
 * through its corner, where textbooks differ. */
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
/* So that more than a sliver of the segment is visible. */
bool problem_middle_is_inside(const problem_window *w, problem_point a, problem_point b);
void problem_put_window(problem_draft *draft, const problem_window *w);

/* For edge cases, where things do lie on the border. A sketch is drawn about a window from (0, 0)
 * to (8, 8), and stays within −4 to 12. This turns it, then stretches and moves both into 0 to
 * 63. */
problem_window problem_place_sketch(problem_draft *draft, const problem_point *sketch, int count,
                                    int quarter_turns, problem_point *placed);

#endif
