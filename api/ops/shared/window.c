#include "api/ops/shared/window.h"

/* clang-format off */
#define ORDERS(EACH) \
    EACH(L, R, B, T) EACH(L, R, T, B) EACH(L, B, R, T) \
    EACH(L, B, T, R) EACH(L, T, R, B) EACH(L, T, B, R) \
    EACH(R, L, B, T) EACH(R, L, T, B) EACH(R, B, L, T) \
    EACH(R, B, T, L) EACH(R, T, L, B) EACH(R, T, B, L) \
    EACH(B, L, R, T) EACH(B, L, T, R) EACH(B, R, L, T) \
    EACH(B, R, T, L) EACH(B, T, L, R) EACH(B, T, R, L) \
    EACH(T, L, R, B) EACH(T, L, B, R) EACH(T, R, L, B) \
    EACH(T, R, B, L) EACH(T, B, L, R) EACH(T, B, R, L)
/* clang-format on */

#define SIDE_L "left"
#define SIDE_R "right"
#define SIDE_B "bottom"
#define SIDE_T "top"
#define NAME(a, b, c, d) (#a #b #c #d),
#define SENTENCE(a, b, c, d) \
    ("Take the window's edges in the order " SIDE_##a ", " SIDE_##b ", " SIDE_##c ", " SIDE_##d \
     "."),

const char *const api_edge_orders[RS_EDGE_ORDERS + 1] = {ORDERS(NAME) NULL};
const char *const api_edge_order_sentences[RS_EDGE_ORDERS + 1] = {ORDERS(SENTENCE) NULL};
