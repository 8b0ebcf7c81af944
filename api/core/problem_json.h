/* Errors as application/problem+json (RFC 9457). */
#ifndef API_CORE_PROBLEM_JSON_H
#define API_CORE_PROBLEM_JSON_H

#include "api/core/writer.h"

const char *api_status_title(int status);
void api_write_problem(api_writer *out, const api_error *error);

#endif
