/* What the operations that clip to a window share. */
#ifndef API_OPS_SHARED_WINDOW_H
#define API_OPS_SHARED_WINDOW_H

#include "api/model/op.h"
#include "raster/clip.h"

/* "LRBT" and the rest, numbered as rs_clip_rules.edge_order is. */
extern const char *const api_edge_orders[RS_EDGE_ORDERS + 1];
extern const char *const api_edge_order_sentences[RS_EDGE_ORDERS + 1];

/* Each starts a convention of a struct that has `rules`. */
#define API_BITS_CONVENTION(owner) \
    API_FIELD_AS("bits", owner, rules.bits, choice), \
        .choices = API_CHOICES("TBRL", "LRBT"), \
        .sentences = API_CHOICES("Write outcodes in the order top, bottom, right, left.", \
                                 "Write outcodes in the order left, right, bottom, top."), \
        .help = "The sides that an outcode's four bits stand for, from the left."
#define API_EDGE_ORDER_CONVENTION(owner) \
    API_FIELD_AS("edge_order", owner, rules.edge_order, choice), \
        .choices = api_edge_orders, .sentences = api_edge_order_sentences, \
        .help = "The order in which a rectangle's left, right, bottom and top sides are taken."

#define API_EDGE_COLUMN \
    "edge", "edge", RS_VALUE_TEXT, \
        "The window's edge: left, right, bottom or top, or else its two corners.", \
        .role = API_GIVEN, .match = API_NAMES_ROW

#endif
