/* Puts jansson's one global allocator on the context of the thread's present request, so that
 * parsed JSON counts against its memory, its work and its deadline. */
#ifndef SERVER_JSON_MEMORY_H
#define SERVER_JSON_MEMORY_H

#include "raster/context.h"

/* Call before any thread starts and any JSON is made. */
void json_memory_install(void);
/* NULL returns the thread to malloc. JSON made under a context must be freed before that context
 * is begun again. */
void json_memory_use(rs_context *ctx);
/* Ends all JSON made under the present context at once; the largest pieces go when that is begun
 * again. False, with nothing freed, if some of it had to come from malloc. */
bool json_memory_drop(void);

#endif
