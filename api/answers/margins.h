/* What stands round an answer's lines and is no part of them. */
#ifndef API_ANSWERS_MARGINS_H
#define API_ANSWERS_MARGINS_H

#include "api/core/scan.h"

bool api_is_rule_or_blank(api_string line);
/* A heading's "#", a bullet, or the commas that a spreadsheet leaves after a title. */
api_string api_without_margins(api_string line);
/* "| 0 -1 0 |" is a row of a matrix. */
api_string api_without_outer_bars(api_string line);
/* A spreadsheet copies a cell of several lines in quotes. */
api_string api_without_outer_quotes(api_string text);
/* Markdown's emphasis, single quotes, or a spreadsheet's ="6" or '6 that keeps a cell as text. */
api_string api_without_cell_marks(api_string cell);

#endif
