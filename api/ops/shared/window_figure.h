/* A clipping window in a figure. */
#ifndef API_OPS_SHARED_WINDOW_FIGURE_H
#define API_OPS_SHARED_WINDOW_FIGURE_H

#include "api/figure/drawer.h"

/* Outlines the window, and with `regions` extends a rectangle's sides. */
void api_plot_window(api_figure *figure, api_plot *plot, bool regions);
/* Leaves room round a rectangle for its regions' codes. */
void api_extend_by_window(const api_figure *figure, api_extent *extent, bool regions);
/* Lights the edge that a row names. */
void api_plot_window_edge(api_figure *figure, api_plot *plot, rs_value name);
/* Letters the regions. Call it last, so that the codes can keep off the lines. */
void api_plot_outcodes(api_figure *figure, api_plot *plot);

#endif
