/* What acts on an item or a group as a whole: its opacity and its clip. */
#ifndef API_SCENE_LAYER_H
#define API_SCENE_LAYER_H

#include "api/core/types.h"
#include "raster/layer.h"

/* It has a window or a path. */
typedef struct api_clip {
    rs_window window;
    api_path_data d;
    rs_fill_rule rule;
    bool has_rule;
} api_clip;

extern const api_type api_type_clip; /* const api_clip * */

/* For the specification. */
extern const api_field api_clip_path_fields[];

/* `clip` may be NULL. The painter is still in the coordinates of the item's parent. */
rs_layer *api_begin_layer(api_job *job, const api_node *item, double opacity, const api_clip *clip,
                          rs_painter *painter);

#endif
