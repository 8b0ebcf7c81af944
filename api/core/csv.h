/* Reads CSV and its like: splits records into cells, for a student's table and for a class list
 * alike. */
#ifndef API_CORE_CSV_H
#define API_CORE_CSV_H

#include "api/core/scan.h"

/* Besides "\t", "|", ";" and ",": any run of spaces, and a run of two or more. */
enum { API_SPACES = ' ', API_WIDE_SPACES = '_' };

typedef struct api_splitter {
    rs_context *ctx;
    char separator;
    bool brackets;     /* a separator inside brackets splits nothing */
    api_strings cells; /* of the last record: trimmed, and without their quotes */
    bool open_quote;   /* the last record had a quote that never closes */
} api_splitter;

/* Takes one record off the text: a line, or more where a quoted cell holds line ends. */
bool api_take_record(api_splitter *splitter, api_string *text);
/* The number of cells without the empty ones at the end. */
size_t api_filled_count(const api_strings *cells);
/* Takes one line off the text, whichever way it ends. */
api_string api_take_line(api_string *text);
/* The separator that a spreadsheet's "sep=;" line names, or 0 for any other line. */
char api_declared_separator(api_string line);

#endif
