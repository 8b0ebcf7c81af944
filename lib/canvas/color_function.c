/* CSS's rgb(), rgba(), hsl() and hsla(), with commas or with spaces. As in CSS, a value out of its
 * range is taken as the nearest in it. */
#include "canvas_private.h"

#include <math.h>

enum { LONGEST = 160 };

typedef struct unit {
    const char *name;
    double whole; /* how many of it make a full channel, or a full turn */
} unit;

static const unit CHANNEL[] = {{"%", 100}, {"", 255}, {0}};
static const unit SHARE[] = {{"%", 100}, {"", 100}, {0}};
static const unit ALPHA[] = {{"%", 100}, {"", 1}, {0}};
static const unit HUE[] = {
    {"deg", 360}, {"°", 360}, {"grad", 400}, {"rad", 6.283185307179586}, {"turn", 1},
    {"", 360},    {0}};

static bool take(const char **at, const char *word) {
    bool there = strncmp(*at, word, strlen(word)) == 0;
    *at += there ? strlen(word) : 0;
    return there;
}

static bool take_space(const char **at) {
    const char *start = *at;
    do {
        *at += strspn(*at, " \t\r\n");
    } while (take(at, "\u00A0"));
    return *at != start;
}

/* As a share of its unit's whole. */
static bool take_value(const char **at, const unit *units, double *value) {
    *value = 0;
    if (take(at, "none")) {
        return true;
    }
    size_t length = strspn(*at, "+-");
    length += strspn(*at + length, "0123456789.");
    if ((*at)[length] == 'e') {
        length += 1 + strspn(*at + length + 1, "+-0123456789");
    }
    rs_num number;
    if (length == 0 || rs_num_parse(*at, length, &number)) {
        return false;
    }
    *at += length;
    while (!take(at, units->name)) {
        units++;
    }
    *value = rs_double(number) / units->whole;
    return true;
}

/* A sign with any white space round it, or if `or_space`, white space alone. */
static bool take_gap(const char **at, const char *sign, bool or_space) {
    bool spaced = take_space(at);
    bool found = take(at, sign);
    take_space(at);
    return found || (or_space && spaced);
}

static double held(double share) {
    return fmin(fmax(share, 0), 1);
}

/* A half goes up, though a double may fall just short of it. */
static uint8_t byte_of(double share) {
    return (uint8_t)(held(share) * 255 + 0.5 + 1e-9);
}

/* A channel is highest within a sixth of a turn of its own hue, and lowest beyond a third. */
static double hsl_channel(const double *hsl, double own_hue) {
    double lightness = held(hsl[2]);
    double reach = held(hsl[1]) * fmin(lightness, 1 - lightness);
    double away = fabs(remainder(hsl[0] - own_hue, 1));
    return lightness + reach * (1 - 2 * held(6 * away - 1));
}

static bool parse(const char *at, rs_color *color) {
    bool hsl = take(&at, "hsl");
    if (!hsl && !take(&at, "rgb")) {
        return false;
    }
    take(&at, "a");
    double v[] = {0, 0, 0, 1};
    bool ok = take_gap(&at, "(", false) && take_value(&at, hsl ? HUE : CHANNEL, &v[0]);
    for (int i = 1; ok && i < 3; i++) {
        ok = take_gap(&at, ",", true) && take_value(&at, hsl ? SHARE : CHANNEL, &v[i]);
    }
    if (ok && (take_gap(&at, ",", false) || take_gap(&at, "/", false))) {
        ok = take_value(&at, ALPHA, &v[3]);
    }
    if (!ok || !take_gap(&at, ")", false) || *at) {
        return false;
    }
    uint8_t rgb[3];
    for (int i = 0; i < 3; i++) {
        rgb[i] = byte_of(hsl ? hsl_channel(v, i / 3.0) : v[i]);
    }
    *color = (rs_color){rgb[0], rgb[1], rgb[2], byte_of(v[3])};
    return true;
}

bool rs_color_parse_function(const char *text, size_t length, rs_color *color) {
    char lower[LONGEST + 1] = {0};
    for (size_t i = 0; i < length && i < LONGEST; i++) {
        lower[i] = rs_lower_case(text[i]);
    }
    return strlen(lower) == length && parse(lower, color);
}
