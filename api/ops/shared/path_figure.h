/* An rs_path on a plot. */
#ifndef API_OPS_SHARED_PATH_FIGURE_H
#define API_OPS_SHARED_PATH_FIGURE_H

#include "api/figure/drawer.h"

void api_plot_contours(api_plot *plot, const rs_path *path, api_pen pen);
/* Washes what the rule fills. */
void api_wash_contours(api_plot *plot, const rs_path *path, api_ink ink, rs_fill_rule rule);

#endif
