#ifndef API_FIGURE_MARKED_H
#define API_FIGURE_MARKED_H

#include "api/figure/figure.h"
#include "api/marking/grade.h"

/* Draws an answer over the right one, on a new figure->sheet. The report's level is `full`. */
bool api_draw_marked(api_figure *figure, const api_report *report);

#endif
