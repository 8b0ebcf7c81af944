/* The pieces of a statement that generators, worksheets and quizzes share. */
#ifndef API_PROBLEMS_STATEMENT_H
#define API_PROBLEMS_STATEMENT_H

#include "api/formats/text.h"
#include "api/problems/problems.h"

/* Starts each line of a block in fixed-width type. */
#define PROBLEM_INDENT "    "

/* Its sentence, after a space. */
void problem_put_precision(api_text *out, problem_precision precision);
/* In Markdown, LaTeX or HTML, as `out` is. NULL writes nothing. */
void problem_put_paragraphs(api_text *out, const char *statement);

#endif
