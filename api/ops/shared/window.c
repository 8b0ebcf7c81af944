#include "api/ops/shared/window.h"

const char *const api_edge_orders[RS_EDGE_ORDERS + 1] = {
    "LRBT", "LRTB", "LBRT", "LBTR", "LTRB", "LTBR", "RLBT", "RLTB", "RBLT",
    "RBTL", "RTLB", "RTBL", "BLRT", "BLTR", "BRLT", "BRTL", "BTLR", "BTRL",
    "TLRB", "TLBR", "TRLB", "TRBL", "TBLR", "TBRL", NULL};
