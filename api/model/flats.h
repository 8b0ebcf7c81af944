/* Lines and planes, in the many ways that texts write them. */
#ifndef API_MODEL_FLATS_H
#define API_MODEL_FLATS_H

#include "api/core/types.h"
#include "raster/project.h"

/* rs_plane, from {"z": -200}, {"point", "normal"}, {"a", "b", "c", "d"}, three points, "xy" or an
 * equation such as "x + 2y - z = 4". */
extern const api_type api_type_plane;

/* Fills a reflecting step's mirror, vector, about and dimensions. */
bool api_read_mirror(api_job *job, const api_node *node, rs_step *step);

/* a·x + b·y + c·z + constant = 0, with (a, b, c) as `normal`. */
typedef struct api_equation {
    rs_point normal;
    rs_num constant;
} api_equation;

/* Reads a string such as "y = x/2 + 1". */
bool api_read_equation(api_job *job, const api_node *node, api_equation *equation);

#define API_SCHEMA_PLANE_KEYS \
    "\"x\":" API_SCHEMA_NUMBER ",\"y\":" API_SCHEMA_NUMBER ",\"z\":" API_SCHEMA_NUMBER \
    ",\"a\":" API_SCHEMA_NUMBER ",\"b\":" API_SCHEMA_NUMBER ",\"c\":" API_SCHEMA_NUMBER \
    ",\"d\":" API_SCHEMA_NUMBER \
    ",\"point\":" API_SCHEMA_POINT(2, 3) ",\"normal\":" API_SCHEMA_POINT(2, 3)
#define API_SCHEMA_MIRROR \
    "{\"anyOf\":[{\"type\":\"string\"},{\"type\":\"object\",\"properties\":" \
    "{" API_SCHEMA_PLANE_KEYS ",\"slope\":" API_SCHEMA_NUMBER ",\"intercept\":" API_SCHEMA_NUMBER \
    "}}," API_SCHEMA_LIST(API_SCHEMA_POINT(2, 3), 2, 3) "]}"

#endif
