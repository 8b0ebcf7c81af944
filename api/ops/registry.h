/* The one list of operations. The engines are handed it as api_service.ops. */
#ifndef API_OPS_REGISTRY_H
#define API_OPS_REGISTRY_H

#include "api/model/op.h"

/* Ends with NULL. */
extern const api_op *const api_registry[];

#endif
