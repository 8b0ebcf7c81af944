/* The path operation and its arguments. */
#ifndef API_OPS_PATH_PATH_H
#define API_OPS_PATH_PATH_H

#include "api/model/op.h"

typedef struct api_path_args {
    api_path_data d;
    rs_fill_rule rule;
} api_path_args;

extern const struct api_drawer api_path_figure;

#endif
