#ifndef API_FORMATS_OP_JSON_H
#define API_FORMATS_OP_JSON_H

#include "api/model/op.h"

/* Runs the call, and sends its result and trace as JSON. `description` may be NULL. */
bool api_send_op(api_job *job, const api_node *root, const api_call *call, const char *description);

#endif
