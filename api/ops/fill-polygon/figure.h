#ifndef API_OPS_FILL_POLYGON_FIGURE_H
#define API_OPS_FILL_POLYGON_FIGURE_H

#include "api/figure/drawer.h"

/* The outline and holes of a call whose arguments start with an rs_fill_shape. */
void api_plot_outlines(api_figure *figure, api_plot *plot, api_pen pen);
void api_wash_outlines(api_figure *figure, api_plot *plot, rs_fill_rule rule);
void api_extend_by_outlines(const api_figure *figure, api_extent *extent);
api_givens api_outline_givens(const api_figure *figure, const char *title);

#endif
