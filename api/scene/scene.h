/* Scenes: a canvas, and items that paint on it in order. */
#ifndef API_SCENE_SCENE_H
#define API_SCENE_SCENE_H

#include "api/model/op.h"
#include "api/model/steps.h"
#include "api/scene/layer.h"
#include "api/scene/paint.h"
#include "raster/png.h"

typedef enum api_scene_mode { API_MODE_PIXEL, API_MODE_VECTOR } api_scene_mode;

typedef struct api_scene {
    api_scene_mode mode;
    int64_t width, height;
    rs_num scale;
    api_paint background;
    rs_origin origin;
    rs_png_effort compression;
    const char *profile;
    const json_t *items;
} api_scene;

typedef enum api_dash_kind {
    API_DASH_SOLID,
    API_DASH_DASHED,
    API_DASH_DOTTED,
    API_DASH_CUSTOM,
} api_dash_kind;

typedef struct api_dash {
    api_dash_kind kind;
    rs_numbers lengths;
} api_dash;

/* What any item takes beside its operation's fields. */
typedef struct api_item_style {
    /* A group hands these down. */
    api_paint color, fill;
    rs_num stroke_width, dash_offset, miter_limit;
    api_dash dash;
    rs_cap cap;
    rs_join join;
    bool antialias;
    uint64_t given; /* a bit for each field that the item or a group round it gave */
    /* These act on it as a whole. */
    rs_steps transform;
    rs_num opacity;
    const api_clip *clip;
} api_item_style;

extern const api_type api_type_items; /* const json_t * */
extern const api_field api_scene_fields[];
extern const api_scene api_scene_defaults;
extern const api_field api_item_fields[];
extern const api_item_style api_item_defaults;

/* Reads the scene at `node` and paints it. */
rs_canvas *api_render_scene(api_job *job, const api_node *node, api_scene *scene);
bool api_paint_items(api_job *job, const api_node *items, const rs_painter *painter);
/* Gives the painter the pen and the colours of an item, once it has the item's transform. */
bool api_apply_style(const api_item_style *given, rs_painter *painter);

#endif
