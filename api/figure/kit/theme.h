/* The colours of a figure, by their jobs. */
#ifndef API_FIGURE_KIT_THEME_H
#define API_FIGURE_KIT_THEME_H

#include "raster/canvas.h"

typedef enum api_theme { API_THEME_LIGHT, API_THEME_DARK } api_theme;

/* In place of the theme's paper. */
typedef struct api_background {
    bool given;
    rs_color color;
} api_background;

typedef enum api_ink {
    API_INK_PAPER,
    API_INK_PANEL,
    API_INK_GRID,
    API_INK_AXIS,
    API_INK_MUTED, /* numbers on axes, and what is given or cut away */
    API_INK_TEXT,
    API_INK_RESULT,
    API_INK_PIXEL,
    API_INK_TINT,  /* a result's inside, and pixels that follow by symmetry */
    API_INK_SHAPE, /* the true shape, and constructions */
    API_INK_FOCUS, /* under what the present step touches */
    API_INK_FOCUS_TINT,
    API_INK_GUIDE,
    API_INK_COUNT,
} api_ink;

/* The theme whose inks can be read: `theme`, unless the background is plainly the other's. */
api_theme api_theme_on(api_theme theme, api_background background);
/* On a background that lets a page show through, the paper is no ink at all. */
void api_theme_inks(api_theme theme, api_background background, rs_color inks[API_INK_COUNT]);
/* `share` of the way from one colour to another, which is opaque. */
rs_color api_mix(rs_color from, rs_color to, double share);

#endif
