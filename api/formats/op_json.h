#ifndef API_FORMATS_OP_JSON_H
#define API_FORMATS_OP_JSON_H

#include "api/model/op.h"

/* Runs the operation that the path names, and sends its result and trace as JSON. */
bool api_handle_op(api_job *job);

#endif
