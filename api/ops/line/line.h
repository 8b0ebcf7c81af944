#ifndef API_OPS_LINE_LINE_H
#define API_OPS_LINE_LINE_H

#include "api/ops/shared/pixels.h"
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
    {API_FIELD_AS("tie", owner, line.tie, choice), .only = "bresenham midpoint", API_TIE_CHOICES}
#define API_LINE_DIRECTION(owner) \
    {API_FIELD_AS("direction", owner, line.direction, choice), \
     .choices = API_CHOICES("as-given", "increasing", "reversed"), \
     .sentences = API_CHOICES( \
         "Work from the first point to the second.", \
         "Start from the end with the smaller x, or the smaller y if the line is steep.", \
         "Work from the second point to the first."), \
     .help = "Which end to start from; `increasing` goes up the longer axis."}
#define API_LINE_ROUNDING(owner, algorithms) \
    {API_FIELD_AS("rounding", owner, line.rounding, choice), .only = (algorithms), \
     .choices = API_CHOICES("half-up", "half-away", "half-even", "truncate"), \
     .sentences = API_CHOICES( \
         "Round halves up: 2.5 to 3, and -2.5 to -2.", \
         "Round halves away from zero.", \
         "Round halves to the even number.", \
         "Drop the fraction instead of rounding."), \
     .quirks = 1U << RS_ROUND_TRUNCATE, .help = "How a point becomes a pixel."}
/* clang-format on */

rs_line_algorithm api_line_function(api_line_algorithm algorithm);

extern const struct api_vocabulary api_line_vocabulary, api_dda_vocabulary, api_wu_vocabulary;
extern const struct grade_rules api_bresenham_marking, api_dda_marking, api_slope_intercept_marking,
    api_wu_marking;
extern const struct api_drawer api_line_figure;
extern const struct problem_generator api_line_problems, api_line_problems_2;

#endif
