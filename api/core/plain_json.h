/* A fast path beside jansson's parser, for the plain JSON that programs send. */
#ifndef API_CORE_PLAIN_JSON_H
#define API_CORE_PLAIN_JSON_H

#include "api/core/job.h"

/* The tree that json_loadb would give for this UTF-8 text. NULL for whatever is unusual or wrong
 * (a \u escape, a doubled key, nesting past `deepest`), which is left to jansson. */
json_t *api_parse_plain_json(rs_context *ctx, api_string text, int64_t deepest);

#endif
