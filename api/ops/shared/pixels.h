/* What the drawing operations share. */
#ifndef API_OPS_SHARED_PIXELS_H
#define API_OPS_SHARED_PIXELS_H

#include "api/model/op.h"

/* clang-format off */
#define API_COLUMN_K \
    {"k", "k", RS_VALUE_NUMBER, "The step, from 0.", .role = API_GIVEN, .match = API_COUNTS}
#define API_COLUMN_MIRRORS \
    {"mirrors", "mirrored pixels", RS_VALUE_PIXELS, \
     "The pixel and its mirror images, with the centre added.", .role = API_ASIDE, \
     .match = API_NAMES_ROW}
/* The arguments are what p means, and what x and y are those of. */
#define API_COLUMNS_DECISION(p, pixel) \
    {"p", "pₖ", RS_VALUE_NUMBER, "The decision value.", .match = API_DIRECTED, .means = (p)}, \
    {"move", "move", RS_VALUE_TEXT, "The move that p chooses, as a point of the compass.", \
     .role = API_ASIDE, .match = API_DIRECTED}, \
    {"x", "xₖ₊₁", RS_VALUE_NUMBER, "The chosen pixel's x.", .match = API_PLACES_X, .means = #pixel " x"}, \
    {"y", "yₖ₊₁", RS_VALUE_NUMBER, "The chosen pixel's y.", .match = API_PLACES_Y, .means = #pixel " y"}
#define API_COLUMNS_ROUNDING \
    {"x", "x", RS_VALUE_NUMBER, "x before rounding."}, \
    {"y", "y", RS_VALUE_NUMBER, "y before rounding."}, \
    {"px", "round(x)", RS_VALUE_NUMBER, "The pixel's x.", .match = API_PLACES_X, .means = "pixel x"}, \
    {"py", "round(y)", RS_VALUE_NUMBER, "The pixel's y.", .match = API_PLACES_Y, .means = "pixel y"}
#define API_COLUMN_ANGLE(how) \
    {"angle", "θ", RS_VALUE_NUMBER, "The angle, in degrees.", .role = API_GIVEN, .match = (how)}
/* clang-format on */

#define API_FIELD_LENGTH(owner, member) \
    API_FIELD(owner, member, whole), .required = true, .max = RS_COORDINATE_MAX
#define API_FIELD_ANGLE_STEP(owner, member) \
    API_FIELD_AS("angle_step", owner, member, number), .no_default = true, .min = 0.001, .max = 90

/* Adds the list as the result's `pixels`. Always true. */
bool api_result_pixels(api_result *result, const rs_pixel_list *pixels);
/* Adds under `key`, from the centre and in their order, the pixels that `belongs` accepts. */
bool api_result_part(rs_context *ctx, api_result *result, const char *key,
                     const rs_pixel_list *pixels, rs_pixel center,
                     bool (*belongs)(rs_pixel from_center));

/* Where the painter's transform takes the steps (1, 0) and (0, 1). */
typedef struct api_axes {
    rs_point x, y;
} api_axes;

api_axes api_painter_axes(const rs_painter *painter);
/* Whether circles stay circles; they then grow by the length of either axis. */
bool api_keeps_circles(const api_axes *axes);
/* Each rounds half up, and is false past RS_COORDINATE_MAX, where only a path can draw. */
bool api_place_pixel(const rs_painter *painter, rs_point point, rs_pixel *pixel);
bool api_place_length(rs_num length, rs_point axis, int64_t *pixels);
/* Sets `pixels`, in scratch, or leaves it NULL if one lies past RS_COORDINATE_MAX − margin. */
bool api_place_pixels(const rs_painter *painter, const rs_points *points, int64_t margin,
                      const rs_pixel **pixels);
/* The points' nearest pixels, in scratch. */
const rs_pixel *api_round_points(rs_context *ctx, const rs_points *points);
/* The same painter, for geometry that is in the canvas's coordinates already. */
rs_painter api_untransformed(const rs_painter *painter);

/* The style's fill by `inside`, then its colour by `outline`; an unseen outline is filled too. */
bool api_paint_closed(const rs_painter *painter, rs_rasteriser inside, rs_rasteriser outline,
                      const void *shape);
/* For a style or a transform that the shape's own algorithm cannot draw. */
bool api_paint_ellipse_path(const rs_painter *painter, rs_point center, rs_num rx, rs_num ry);

/* The painter for a filling operation: its colour is the style's `fill` if it has one. */
static inline rs_painter api_filler(const rs_painter *painter, const api_call *call) {
    return call->has_fill ? rs_painter_for_fill(painter) : *painter;
}

/* Ends a convention that fills an rs_tie. */
#define API_TIE_CHOICES \
    .choices = API_CHOICES("diagonal", "straight"), \
    .sentences = API_CHOICES("When p = 0, move diagonally.", "When p = 0, move straight on."), \
    .help = "The move taken when p is exactly 0."

extern const api_mistake_kind api_pixel_mistake_kinds[];

#endif
