/* The kinds of mistake in drawing lines, circles and ellipses. */
#include "api/ops/shared/pixels.h"

const api_mistake_kind api_pixel_mistake_kinds[] = {
    {"initial-decision", API_SLIP, "The first decision value is wrong."},
    {"swapped-increments", API_MISUNDERSTANDING, "Each move adds the other move's increment."},
    {"wrong-increment", API_MISUNDERSTANDING, "An increment is wrong."},
    {"wrong-octant", API_MISUNDERSTANDING,
     "The steps suit a slope or direction other than this one."},
    {"updated-too-early", API_MISUNDERSTANDING,
     "The decision value is updated with the pixel from after the move."},
    {"center-not-added", API_SLIP, "The pixels lie round the origin, not round the centre."},
    {"missing-symmetry", API_MISUNDERSTANDING, "Some mirror images are left out."},
    {"region-switch", API_MISUNDERSTANDING, "The change from one region to the next is wrong."},
    {"accumulated-rounding", API_MISUNDERSTANDING, "The increment is added to the rounded value."},
    {"truncated", API_SLIP, "Fractions are cut off where they should be rounded."},
    {"not-rounded", API_MISUNDERSTANDING, "The points are not rounded to pixels."},
    {"inverted-slope", API_MISUNDERSTANDING, "The slope is upside down."},
    {0},
};
