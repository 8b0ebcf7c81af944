/* Colours that vary from pixel to pixel. */
#ifndef LIB_PAINT_SHADER_H
#define LIB_PAINT_SHADER_H

#include "raster/gradient.h"

bool rs_shader_is_opaque(const rs_shader *shader);
/* Gives a colour for each pixel of the span. */
void rs_shade(const rs_shader *shader, rs_span span, rs_color *colors);
/* The alpha, from 0 to 255, with which the painter's own colour covers a pixel. */
double rs_painter_alpha(const rs_painter *painter, int64_t x, int64_t y);

#endif
