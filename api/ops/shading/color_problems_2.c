/* Changes of colour model, in generator 2. Channels are in hundredths. */
#include "api/ops/shading/shading.h"
#include "api/ops/shared/sum_problems.h"

#include <stdlib.h>

enum { WHOLE = 100, SECTOR = 60 };

static const struct {
    const char *name, *channels;
} MODELS[] = {
    [RS_MODEL_RGB] = {"rgb", "(R, G, B)"},      [RS_MODEL_CMY] = {"cmy", "(C, M, Y)"},
    [RS_MODEL_CMYK] = {"cmyk", "(C, M, Y, K)"}, [RS_MODEL_HSV] = {"hsv", "(H, S, V)"},
    [RS_MODEL_HSL] = {"hsl", "(H, S, L)"},
};

/* One colour, in RGB and in another model. */
typedef struct pair {
    rs_color_model model;
    int rgb[3], other[4];
    bool bytes;
} pair;

static void put_change(problem_draft *draft, const pair *color, bool from_rgb) {
    rs_color_model from = from_rgb ? RS_MODEL_RGB : color->model;
    rs_color_model to = from_rgb ? color->model : RS_MODEL_RGB;
    api_put_format(&draft->fields, ",\"from\":\"%s\",\"to\":\"%s\",\"value\":[", MODELS[from].name,
                   MODELS[to].name);
    api_put_format(&draft->task, "A colour has %s = (", MODELS[from].channels);
    for (int i = 0; i < (from == RS_MODEL_CMYK ? 4 : 3); i++) {
        rs_text channel = sum_hundredths(from_rgb ? color->rgb[i] : color->other[i]);
        api_put_format(&draft->fields, "%s%s", i ? "," : "", channel.text);
        api_put_format(&draft->task, "%s%s", i ? ", " : "", channel.text);
    }
    api_put(&draft->fields, "]");
    api_put(&draft->task, color->model < RS_MODEL_HSV ? "). Each ink runs from 0 to 1."
                          : color->model == RS_MODEL_HSV
                              ? "). H runs from 0° to 360°, and S and V from 0 to 1."
                              : "). H runs from 0° to 360°, and S and L from 0 to 1.");
    if (color->bytes) {
        api_put(&draft->fields, ",\"conventions\":{\"rgb_scale\":\"byte\"}");
        api_put(&draft->task, " Red, green and blue run from 0 to 255.");
    }
    if (color->model == RS_MODEL_CMYK) {
        api_put(&draft->task, " K is as large as it can be, and C, M and Y are shares of 1 − K.");
    }
    bool to_bytes = color->bytes && !from_rgb;
    problem_round(draft,
                  to_bytes                        ? PROBLEM_NEAREST_WHOLE
                  : draft->difficulty >= API_HARD ? PROBLEM_ROUNDED_LAST
                                                  : PROBLEM_EXACT,
                  to_bytes ? 0 : 2);
    problem_ask(draft,
                (problem_part){"value", rs_format(draft->ctx, "its %s", MODELS[to].channels)});
}

/* Both forms are whole hundredths. With black, one of the three inks is 0. */
static pair draw_inks(problem_draft *draft) {
    pair color = {problem_draw(draft, 0, 1) ? RS_MODEL_CMYK : RS_MODEL_CMY};
    bool has_black = color.model == RS_MODEL_CMYK;
    int black = color.other[3] = has_black ? 10 * problem_draw(draft, 1, 7) : 0;
    int brightest = has_black ? problem_draw(draft, 0, 2) : -1;
    for (int i = 0; i < 3; i++) {
        int ink = 0;
        while (i != brightest && (!ink || ink == WHOLE / 2 || ink * black % WHOLE) &&
               problem_try_again(draft)) {
            ink = has_black ? 5 * problem_draw(draft, 1, 19) : problem_draw(draft, 4, 96);
        }
        color.other[i] = ink;
        color.rgb[i] = (WHOLE - ink) * (WHOLE - black) / WHOLE;
    }
    return color;
}

/* Both forms are whole hundredths, and the hue whole degrees. It lies `into` its sector, or at its
 * start. */
static pair draw_hue(problem_draft *draft, rs_color_model model, int sector, bool into) {
    static const int ORDERS[6][3] = {{0, 1, 2}, {1, 0, 2}, {1, 2, 0},
                                     {2, 1, 0}, {2, 0, 1}, {0, 2, 1}};
    int saturation = 0;
    int level = 0;
    int spread = 0; /* in ten-thousandths */
    int turn = 0;
    do {
        saturation = 5 * problem_draw(draft, 4, 19);
        level = 5 * problem_draw(draft, 4, 19);
        turn = into ? problem_draw(draft, 5, SECTOR - 5) : 0;
        spread = saturation * (model == RS_MODEL_HSV ? level : WHOLE - abs(2 * level - WHOLE));
    } while ((spread % (2 * WHOLE) || spread * turn % (SECTOR * WHOLE) || 2 * turn == SECTOR ||
              saturation == level) &&
             problem_try_again(draft));
    int chroma = spread / WHOLE;
    int least = level - (model == RS_MODEL_HSV ? chroma : chroma / 2);
    pair color = {model, .other = {WHOLE * (SECTOR * sector + turn), saturation, level}};
    color.rgb[ORDERS[sector][0]] = least + chroma;
    color.rgb[ORDERS[sector][1]] = least + chroma * (sector % 2 ? SECTOR - turn : turn) / SECTOR;
    color.rgb[ORDERS[sector][2]] = least;
    return color;
}

static void make_change(problem_draft *draft) {
    bool hard = draft->difficulty == API_HARD;
    bool from_rgb = problem_draw(draft, 0, 1);
    pair color = draft->difficulty == API_EASY ? draw_inks(draft)
                                               : draw_hue(draft, hard ? RS_MODEL_HSL : RS_MODEL_HSV,
                                                          problem_draw(draft, 0, 5), true);
    color.bytes = hard;
    for (int i = 0; hard && i < 3; i++) {
        color.rgb[i] = WHOLE * (color.rgb[i] * 255 / WHOLE);
    }
    put_change(draft, &color, from_rgb);
    draft->conventions = hard ? "" : "rgb_scale";
}

enum { RED_WRAPS = 3, TWO_EQUAL, GREY, BLACK, BACK, BACK_AT_EDGE, BACK_GREY };

static const char *const KINDS[] = {
    "red is the highest channel, and green is above blue",
    "green is the highest channel",
    "blue is the highest channel",
    [RED_WRAPS] = "red is the highest channel, and blue is above green",
    [TWO_EQUAL] = "two channels are equal",
    [GREY] = "the colour is a grey",
    [BLACK] = "the colour is black",
    [BACK] = "the colour is given in HSV",
    [BACK_AT_EDGE] = "the colour is given in HSV, and its hue is a multiple of 60°",
    [BACK_GREY] = "the colour is given in HSV, and has no saturation",
    NULL,
};

/* Between RGB and HSV, which is what a course's lab asks for. */
static void make_edge_case(problem_draft *draft) {
    static const int SECTORS[][2] = {{0, 0}, {1, 2}, {3, 4}, [RED_WRAPS] = {5, 5}};
    int kind = draft->kind;
    int sector = kind <= RED_WRAPS ? problem_draw(draft, SECTORS[kind][0], SECTORS[kind][1])
                                   : problem_draw(draft, 0, 5);
    pair color = draw_hue(draft, RS_MODEL_HSV, sector, kind != TWO_EQUAL && kind != BACK_AT_EDGE);
    if (kind == GREY || kind == BLACK) {
        color.rgb[0] = color.rgb[1] = color.rgb[2] = kind == GREY ? color.other[2] : 0;
    }
    color.other[1] *= kind != BACK_GREY;
    put_change(draft, &color, kind < BACK);
}

const problem_generator api_color_problems_2 = {"convert", make_change, .kinds = KINDS,
                                                .make_edge_case = make_edge_case};
