/* The words of feedback: what things are called, and how their values are said. Each text lies in
 * scratch, and is empty if memory ran out. */
#ifndef API_MARKING_WORDING_H
#define API_MARKING_WORDING_H

#include "api/marking/rules.h"

static inline const char *grade_or_empty(const char *text) {
    return text ? text : "";
}
#define GRADE_TEXT(ctx, ...) grade_or_empty(rs_format(ctx, __VA_ARGS__))

/* naming.c */

/* People count from 1: index 2 is the "3rd". */
rs_text grade_ordinal(int64_t index);
/* "the first decision value", "rx": for a field, a convention or a value of the setup. */
const char *grade_name_key(rs_context *ctx, const char *key);
/* "p", "the active edges". */
const char *grade_name_column(rs_context *ctx, const api_column *column);
/* "the 2nd tangent", "the 2nd point of the left half": `noun` serves if the list's name has none.
 */
const char *grade_name_entry(rs_context *ctx, const char *list, int64_t index, const char *noun);
/* "After the top edge", for one of the setup's polygons: there is one for each run of the rows that
 * share a label. NULL if the rows do not tell. */
const char *grade_name_stage(const grade_findings *findings, size_t index);
/* "the row where k = 2" if the student has labelled it so; otherwise, and always without
 * `with_values`, by its place in their table. */
const char *grade_name_row(const grade_findings *findings, int64_t row, bool with_values);

/* saying.c */

/* "a", "a and b", "a, b and c": adds the item at `index` of `count`. */
const char *grade_join(rs_context *ctx, const char *list, const char *item, size_t index,
                       size_t count);
/* As a value of that kind is said: "3 and 7", "(1, 2) and (3, 4)", "from 7 to 9". */
const char *grade_say_as(rs_context *ctx, const grade_cell *cell, rs_value_kind kind);

/* difference.c */

typedef struct grade_difference {
    const char *subject;
    const grade_cell *got, *expected;
} grade_difference;

/* Moves to the entry in which the values differ, if they are long. Where one only lacks an entry,
 * it gives a clause that says so; otherwise NULL. */
const char *grade_narrow(rs_context *ctx, rs_value_kind kind, grade_difference *at);
/* Of two lists of entries, moves to the first that is wrong, and gives its index among the
 * expected. A polygon is turned to start where the student's does, and one that is left out is a
 * blank. −1, and no move, if there is none. */
int64_t grade_narrow_to_entry(rs_context *ctx, grade_difference *at);
/* What the mark expects, but without its sign if the student has none and may leave it out. */
const grade_cell *grade_expected_as_written(const grade_findings *findings, const api_mark *mark);

/* feedback.c */

/* Whether the mark is on a wrong verdict, for the sake of which a result has been left out. */
bool grade_is_false_verdict(const grade_findings *findings, const api_mark *mark);
/* What is wrong at this mark, and what belongs there. */
const char *grade_say_fault(const grade_findings *findings, const api_mark *mark);
/* Where it is and of what kind, with no value. */
const char *grade_say_hint(const grade_findings *findings, const api_mark *mark);
/* " Your answer does not give the matrix.", if the first fault does not tell of that. */
const char *grade_say_also_absent(const grade_findings *findings);
/* What the mark's part is a list of: "row", "point". */
const char *grade_unit_noun(const grade_findings *findings, const api_mark *mark);

#endif
