/* Parabolas and hyperbolas. */
#ifndef API_OPS_CONIC_CONIC_H
#define API_OPS_CONIC_CONIC_H

#include "api/model/op.h"

extern const struct api_drawer api_conic_figure;

#endif
