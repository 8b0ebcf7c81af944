/* The steps of a transform, as the `transform` operation, scene items and meshes take them. */
#ifndef API_MODEL_STEPS_H
#define API_MODEL_STEPS_H

#include "api/core/types.h"
#include "raster/transform.h"

extern const api_type api_type_steps; /* rs_steps; one step is a list of one */

#endif
