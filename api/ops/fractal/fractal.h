/* Fractal curves. */
#ifndef API_OPS_FRACTAL_FRACTAL_H
#define API_OPS_FRACTAL_FRACTAL_H

#include "api/model/op.h"

extern const struct api_drawer api_fractal_figure;
extern const struct api_vocabulary api_fractal_vocabulary;
extern const struct problem_generator api_fractal_problems_2;

#endif
