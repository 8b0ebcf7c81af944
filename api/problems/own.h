/* Words for a problem that an instructor set, in place of those that a generator gives its own.
 * Each `node` is the one that the solution's call was read from. */
#ifndef API_PROBLEMS_OWN_H
#define API_PROBLEMS_OWN_H

#include "api/problems/export.h"

/* own.c */

/* For a solved call with no `ask`: asks for what the marker will want of it, so that it too has a
 * statement, a sheet and a key. `recipe` is NULL unless it is generated. */
bool problem_ask_as_usual(api_job *job, const api_node *node, const api_recipe *recipe,
                          bool with_working, problem_solution *solution);
/* Gives a solved problem of generator 1 the parts for a sheet. Its JSON still has no `ask`. */
bool problem_ask_for_blanks(api_job *job, problem_solution *solution);
/* Gives solution->problem a part for each of the call's `ask`. Those that it has already, from a
 * generator, lend their words to the parts that ask for the same. */
bool problem_word_parts(api_job *job, const api_node *node, problem_solution *solution);
/* As a list: each value of the setup, the rows, and each result, but for what the problem gives. */
void problem_write_askable(api_job *job, api_writer *out, const api_node *node,
                           const problem_solution *solution);

/* task.c */

/* One of the operation's templates, filled. NULL words give an empty text. */
const char *problem_fill_words(api_job *job, const api_node *node, const problem_solution *solution,
                               const char *words);
/* Sets the problem's task, with every number that it gives, or for an instructor's statement just
 * the operation's rules; and the conventions that its statement is to name. */
bool problem_word_task(api_job *job, const api_node *node, bool rules_only,
                       problem_solution *solution);

#endif
