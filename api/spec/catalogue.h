#ifndef API_SPEC_CATALOGUE_H
#define API_SPEC_CATALOGUE_H

#include "api/model/op.h"

/* Describes a table of fields as a list. `defaults` is their struct, or NULL for none. */
void api_write_fields(api_writer *out, const api_field *fields, const void *defaults);
/* An algorithm's example as a whole request, with its "op". */
void api_write_example(api_writer *out, const api_op *op, const api_algorithm *algorithm);
/* Words with spaces between, as a list. */
void api_write_words(api_writer *out, const char *words);
bool api_handle_catalogue(api_job *job);
bool api_handle_generators(api_job *job);

#endif
