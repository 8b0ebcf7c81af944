/* A problem's figure: its givens, and nothing of its answer. */
#ifndef API_PROBLEMS_FIGURE_H
#define API_PROBLEMS_FIGURE_H

#include "api/figure/figure.h"

/* Ready for api_figure_draw. The call is not run, so the figure holds no result. */
api_figure problem_figure(api_job *job, const api_call *call, api_sheet_options options);
/* Draws it. In scratch; NULL if the job failed. */
const char *problem_figure_svg(api_figure *figure);

#endif
