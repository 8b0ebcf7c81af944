#ifndef API_OPS_LINE_LINE_H
#define API_OPS_LINE_LINE_H

#include "api/model/op.h"
#include "raster/line.h"

/* As api_algorithm_index numbers them. */
typedef enum api_line_algorithm {
    API_LINE_BRESENHAM,
    API_LINE_MIDPOINT,
    API_LINE_DDA,
    API_LINE_SLOPE_INTERCEPT,
    API_LINE_WU,
} api_line_algorithm;

typedef struct api_line_args {
    rs_point from, to;
    rs_line line; /* the conventions; `prepare` adds the ends, rounded */
} api_line_args;

/* The conventions that outlines share, for a struct with an rs_line named `line`. */
/* clang-format off */
#define API_LINE_TIE(owner) \
    {API_FIELD_AS("tie", owner, line.tie, choice), .only = "bresenham midpoint", \
     .choices = API_CHOICES("diagonal", "straight"), .help = "The move taken when p is exactly 0."}
#define API_LINE_DIRECTION(owner) \
    {API_FIELD_AS("direction", owner, line.direction, choice), \
     .choices = API_CHOICES("as-given", "increasing", "reversed"), \
     .help = "Which end to start from; `increasing` goes up the longer axis."}
#define API_LINE_ROUNDING(owner, algorithms) \
    {API_FIELD_AS("rounding", owner, line.rounding, choice), .only = (algorithms), \
     .choices = API_CHOICES("half-up", "half-away", "half-even", "truncate"), \
     .quirks = 1U << RS_ROUND_TRUNCATE, .help = "How a point becomes a pixel."}
/* clang-format on */

rs_line_algorithm api_line_function(api_line_algorithm algorithm);

extern const api_op api_op_line;

#endif
