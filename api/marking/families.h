/* The rules of each family of operations. Each table ends with an empty entry. */
#ifndef API_MARKING_FAMILIES_H
#define API_MARKING_FAMILIES_H

#include "api/marking/rules.h"

extern const grade_rules grade_line_rules[];
extern const grade_rules grade_dda_rules[];
extern const grade_rules grade_round_rules[];
extern const grade_rules grade_arc_rules[];
extern const grade_rules grade_outcode_rules[];
extern const grade_rules grade_halving_rules[];
extern const grade_rules grade_parametric_rules[];
extern const grade_rules grade_stage_rules[];
extern const grade_rules grade_transform_rules[];
extern const grade_rules grade_projection_rules[];
extern const grade_rules grade_curve_rules[];
extern const grade_rules grade_fill_rules[];
extern const grade_rules grade_piece_rules[];
extern const grade_rules grade_light_rules[];
extern const grade_rules grade_result_rules[];

extern const grade_rule grade_point_mistakes[];

#define GRADE_NO_DIVIDE_LESSON \
    "You stopped at the homogeneous point. Divide x, y and z by w: that is what makes far things " \
    "small."

/* A line's pixels that are right as far as they go. */
size_t grade_spot_short_line(const grade_case *facts);
/* clang-format off */
#define GRADE_SHORT_LINE \
    {"stopped-early", .spot = grade_spot_short_line, \
     .lesson = "Your pixels stop short. Both ends belong to the line."}
/* clang-format on */

#endif
