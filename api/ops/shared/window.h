/* The operations of this family, and the arguments that their fields fill. */
#ifndef API_OPS_SHARED_WINDOW_H
#define API_OPS_SHARED_WINDOW_H

#include "api/model/op.h"
#include "raster/clip.h"

typedef struct api_clip_point_args {
    rs_point point;
    rs_window window;
    rs_clip_rules rules;
} api_clip_point_args;

extern const api_op api_op_clip_point;
extern const api_op api_op_clip_line;    /* its arguments are an rs_line_clip */
extern const api_op api_op_clip_polygon; /* its arguments are an rs_polygon_clip */

/* "LRBT" and the rest, numbered as rs_clip_rules.edge_order is. */
extern const char *const api_edge_orders[RS_EDGE_ORDERS + 1];

/* Each starts a convention of a struct that has `rules`. */
#define API_BITS_CONVENTION(owner) \
    API_FIELD_AS("bits", owner, rules.bits, choice), \
        .choices = API_CHOICES("TBRL", "LRBT"), \
        .help = "The sides that an outcode's four bits stand for, from the left."
#define API_EDGE_ORDER_CONVENTION(owner) \
    API_FIELD_AS("edge_order", owner, rules.edge_order, choice), \
        .choices = api_edge_orders, \
        .help = "The order in which a rectangle's left, right, bottom and top sides are taken."

#define API_EDGE_COLUMN \
    "edge", "edge", RS_VALUE_TEXT, \
        "The window's edge: left, right, bottom or top, or else its two corners."

#endif
