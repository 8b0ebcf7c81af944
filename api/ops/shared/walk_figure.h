/* One step of an algorithm that chooses pixels. */
#ifndef API_OPS_SHARED_WALK_FIGURE_H
#define API_OPS_SHARED_WALK_FIGURE_H

#include "api/figure/drawer.h"

/* The pixel that the row sets, moved by `offset`. */
rs_pixel api_row_pixel(rs_value row, rs_pixel offset);
/* How many of the result's pixels are set once the step is done, if they are in the order set. */
size_t api_count_set(const api_figure *figure, rs_value this_step);
/* For a subtitle: that the step counts from the point in a field, unless that is the origin. */
const char *api_say_offset(const api_figure *figure, const char *field);
/* Lights the pixel that this step sets. */
void api_plot_chosen(api_plot *plot, rs_pixel pixel);
/* The cells of a choice between two moves; they go under the true shape. */
void api_plot_candidates(api_figure *figure, api_plot *plot, rs_pixel offset,
                         const rs_pixel moves[2]);
/* Over the true shape: the midpoint and decision value, or the point that is rounded. */
void api_plot_decision(api_figure *figure, api_plot *plot, rs_pixel offset,
                       const rs_pixel moves[2]);

#endif
