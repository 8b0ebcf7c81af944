/* One number as a student writes it in a cell. */
#ifndef API_ANSWERS_NUMBER_H
#define API_ANSWERS_NUMBER_H

#include "api/answers/answers.h"

enum { API_LONGEST_NUMBER = 200 };

/* Empty, a dash, or a word such as "n/a". */
bool api_is_blank_cell(api_string cell);
/* The value that working ends in: "-4" of "2+10-16 = -4". Of "2.6 ≈ 3" it is 2.6, or 3 if the
 * `rounded` one is wanted. */
api_string api_final_value(api_string cell, bool rounded);
/* As api_parse_cell_number. */
const char *api_parse_typed_number(api_string cell, api_cell_number *number);
bool api_is_typed_number(api_string cell);
/* A number that is not whole. */
bool api_is_typed_fraction(api_string cell);
/* False for a blank cell, or one that is no number. */
bool api_typed_value(api_string cell, double *value);

#endif
