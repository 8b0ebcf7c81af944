/* A layer fades or clips, as a whole, all that is painted between its beginning and its end.
 *
 *   rs_painter inside = *painter;
 *   rs_layer *layer = rs_layer_begin(&inside, &(rs_layer_options){.opacity = 1, .window = &w});
 *   return layer && rs_paint_path(&inside, &path) && rs_layer_end(layer);
 *
 * Painting goes straight on the canvas, and the end mixes back what was there before. So the cost
 * follows what was painted, and a seed fill reads the real canvas. Layers nest. They do not see
 * stores through rs_canvas_surface.
 */
#ifndef RASTER_LAYER_H
#define RASTER_LAYER_H

#include "raster/paint.h"

typedef struct rs_layer_options {
    double opacity; /* from 0 to 1 */
    /* The clip, if any: one of these, in the painter's present coordinates. It is antialiased on a
     * vector canvas. On any other it takes the pixels whose centres are inside or on its border. */
    const rs_window *window;
    const rs_path *path; /* lives until the end */
    rs_fill_rule rule;
    /* Paints even what the clip will hide, for the sake of a seed fill that is to read it. */
    bool paint_hidden;
} rs_layer_options;

typedef struct rs_layer rs_layer;

/* Narrows the painter to the clip. The layer lies in scratch. */
RS_API rs_layer *rs_layer_begin(rs_painter *painter, const rs_layer_options *options);
/* The one begun last ends first. */
RS_API bool rs_layer_end(rs_layer *layer);

#endif
