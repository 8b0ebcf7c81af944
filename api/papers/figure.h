/* A question's figure: its givens, on a grid with room to draw the answer in. */
#ifndef API_PAPERS_FIGURE_H
#define API_PAPERS_FIGURE_H

#include "api/figure/kit/sheet.h"
#include "api/formats/page.h"
#include "api/papers/paper.h"

typedef enum paper_need {
    PAPER_NEEDS_NONE,
    PAPER_NEEDS_GRID,    /* to draw on */
    PAPER_NEEDS_PICTURE, /* it is a part of the question */
} paper_need;

/* It goes by the question and its givens, never by the solution. */
paper_need paper_figure_need(api_job *job, const paper_question *question,
                             const paper_version *version);
/* In scratch; NULL if the job failed. */
const char *paper_figure_svg(api_job *job, const paper_question *question,
                             const paper_version *version, api_theme theme);
/* On a page, in the format of `out`, as an API_FIGURE or an API_SIDE_FIGURE. */
void paper_put_figure(api_job *job, api_text *out, api_element element,
                      const paper_question *question, const paper_version *version);
/* The SVG as a data: address, for where only an image may stand. */
bool paper_put_figure_address(api_job *job, api_text *out, const paper_question *question,
                              const paper_version *version);

#endif
