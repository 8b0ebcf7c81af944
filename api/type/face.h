/* The built-in typeface, DejaVu Sans, as measures and outlines; libraster's painter draws them.
 * Lengths are in heights of a capital, from the pen on the baseline, with y up. */
#ifndef API_TYPE_FACE_H
#define API_TYPE_FACE_H

#include "raster/path.h"

typedef enum api_weight { API_WEIGHT_NORMAL, API_WEIGHT_BOLD } api_weight;

typedef struct api_face api_face;

typedef struct api_face_metrics {
    double em;              /* CSS's font-size */
    double ascent, descent; /* both positive; together, from one baseline to the next */
    double x_height;
} api_face_metrics;

typedef struct api_face_glyph {
    int index; /* 0 if the face lacks the character; the glyph is then an empty frame */
    double advance;
    rs_xy min, max; /* of its outline; equal if it has none */
} api_face_glyph;

/* Lives in scratch, and costs little. NULL if there is no memory. */
api_face *api_face_new(rs_context *ctx, api_weight weight);
api_face_metrics api_face_measure(const api_face *face);
api_face_glyph api_face_find(const api_face *face, uint32_t code);
/* What to add to the advance of the left one. Both are glyphs' indices. */
double api_face_kerning(const api_face *face, int left, int right);
/* Adds closed contours, to be filled by the nonzero rule. `size` is a capital's height along each
 * axis; its y is negative where y points down. */
bool api_face_outline(api_face *face, int index, rs_xy pen, rs_xy size, rs_path *path);

#endif
