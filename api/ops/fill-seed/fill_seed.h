/* Filling from a seed. */
#ifndef API_OPS_FILL_SEED_FILL_SEED_H
#define API_OPS_FILL_SEED_FILL_SEED_H

#include "api/model/op.h"
#include "raster/seed.h"

/* A grid is a canvas in which each character has a colour of its own. */
typedef struct api_fill_seed_args {
    rs_seed_fill fill;
    rs_point seed;
} api_fill_seed_args;

extern const api_type api_type_grid;      /* const rs_canvas * */
extern const api_type api_type_boundary;  /* rs_color: a grid's character, or a scene's colour */
extern const api_type api_type_neighbors; /* rs_neighbors */

/* The colour that stands for a character of a grid. */
#define API_GRID_COLOR(code) \
    { (uint8_t)((code) >> 16), (uint8_t)((code) >> 8), (uint8_t)(code), 255 }

extern const struct api_vocabulary api_fill_seed_vocabulary;
extern const struct grade_rules api_fill_seed_marking;
extern const api_mistake_kind api_seed_mistake_kinds[];
extern const struct api_drawer api_seed_fill_figure;
extern const struct problem_generator api_fill_seed_problems_2;

#endif
