/* A question with fixed gaps, and the pieces from which an operation's `ask` makes it. */
#ifndef API_PROBLEMS_QUIZ_H
#define API_PROBLEMS_QUIZ_H

#include "api/problems/export.h"
#include "api/problems/generator.h"

typedef struct problem_quiz {
    api_text html;
    const char *tolerance; /* of each gap */
    const api_recipe *recipe;
    const problem_solution *solution;
} problem_quiz;

/* Whether its algorithm is one of these, given with spaces between. */
bool problem_quiz_is(const problem_quiz *quiz, const char *algorithms);
/* The task and every convention but `unsaid`, which may be NULL; then the note. */
void problem_put_statement(problem_quiz *quiz, const char *unsaid, const char *note);
/* The trace, with gaps in the `asked` columns beside the `shown` ones. */
void problem_put_table(problem_quiz *quiz, const char *shown, const char *asked);
/* The generator's `results`, each under its own name. */
void problem_put_results(problem_quiz *quiz);
void problem_put_part(problem_quiz *quiz, const char *title, rs_value value);
void problem_put_gap(problem_quiz *quiz, const char *before, rs_num value);

#endif
