/* The hues follow Okabe and Ito's palette, which readers with any common colour blindness can tell
 * apart. Figures also mark every difference by a shape, a dash or a label. */
#include "api/figure/kit/theme.h"

#include <math.h>
#include <string.h>

#define HEX(rgb) \
    { (rgb) >> 16, ((rgb) >> 8) & 255, (rgb)&255, 255 }

static const rs_color LIGHT[API_INK_COUNT] = {
    [API_INK_PAPER] = HEX(0xffffff),  [API_INK_PANEL] = HEX(0xf3f5f8),
    [API_INK_GRID] = HEX(0xdfe3e9),   [API_INK_AXIS] = HEX(0xa3abb7),
    [API_INK_MUTED] = HEX(0x5a6472),  [API_INK_TEXT] = HEX(0x171c24),
    [API_INK_RESULT] = HEX(0x0065a3), [API_INK_PIXEL] = HEX(0x7fc0ea),
    [API_INK_TINT] = HEX(0xd3e8f7),   [API_INK_SHAPE] = HEX(0xc24a00),
    [API_INK_FOCUS] = HEX(0xf7c548),  [API_INK_FOCUS_TINT] = HEX(0xfdf0c8),
    [API_INK_GUIDE] = HEX(0x007a5a),
};

static const rs_color DARK[API_INK_COUNT] = {
    [API_INK_PAPER] = HEX(0x14181f),  [API_INK_PANEL] = HEX(0x1e242e),
    [API_INK_GRID] = HEX(0x2d3541),   [API_INK_AXIS] = HEX(0x5f6b7c),
    [API_INK_MUTED] = HEX(0xa5afbd),  [API_INK_TEXT] = HEX(0xeef1f5),
    [API_INK_RESULT] = HEX(0x6cc1f2), [API_INK_PIXEL] = HEX(0x246fa6),
    [API_INK_TINT] = HEX(0x1d3a53),   [API_INK_SHAPE] = HEX(0xffa05c),
    [API_INK_FOCUS] = HEX(0x94720f),  [API_INK_FOCUS_TINT] = HEX(0x413818),
    [API_INK_GUIDE] = HEX(0x45d1a6),
};

api_theme api_theme_on(api_theme theme, api_background background) {
    rs_color paper = background.color;
    double luma = (0.299 * paper.r + 0.587 * paper.g + 0.114 * paper.b) / 255;
    if (!background.given || paper.a < 255 || fabs(luma - 0.5) < 0.1) {
        return theme;
    }
    return luma < 0.5 ? API_THEME_DARK : API_THEME_LIGHT;
}

void api_theme_inks(api_theme theme, api_background background, rs_color inks[API_INK_COUNT]) {
    memcpy(inks, api_theme_on(theme, background) == API_THEME_DARK ? DARK : LIGHT, sizeof LIGHT);
    if (!background.given || rs_color_equal(background.color, inks[API_INK_PAPER])) {
        return;
    }
    rs_color paper = background.color.a == 255 ? background.color : (rs_color){0};
    inks[API_INK_PAPER] = paper;
    inks[API_INK_PANEL] = api_mix(paper, inks[API_INK_MUTED], 0.08);
    inks[API_INK_GRID] = api_mix(paper, inks[API_INK_MUTED], 0.2);
}

rs_color api_mix(rs_color from, rs_color to, double share) {
    return rs_color_over(to, (uint8_t)lround(255 * fmin(fmax(share, 0), 1)), from);
}
