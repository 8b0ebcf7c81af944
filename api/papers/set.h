/* A paper as it is set to a class. */
#ifndef API_PAPERS_SET_H
#define API_PAPERS_SET_H

#include "api/figure/kit/sheet.h"
#include "api/papers/paper.h"

typedef struct paper_set {
    api_seeds students;
    bool key; /* never for a caller with no key */
    bool key_only;
    bool check;
    bool figures;
    api_theme theme;
    const json_t *file;
    api_paper paper;
} paper_set;

bool paper_send_json(api_job *job, const paper_set *set);
/* To print, in Markdown, LaTeX or HTML. */
bool paper_send_pages(api_job *job, const paper_set *set, api_format format);
/* The rest of an open quiz. */
bool paper_write_moodle(api_job *job, const paper_set *set, api_text *out);

#endif
