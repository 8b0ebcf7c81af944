/* A colour: its swatch, its channels in both models, and the working between them. */
#include "api/figure/drawer.h"
#include "api/ops/shading/shading.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

enum { PANEL_HEIGHT = 132, BAR_PITCH = 24, GAP = 18 };

static const char *capitals(const api_figure *figure, rs_value model) {
    char text[8] = "";
    for (size_t i = 0; i + 1 < sizeof text && model.text[i]; i++) {
        text[i] = (char)toupper((unsigned char)model.text[i]);
    }
    return api_say(figure, "%s", text);
}

static double full_scale(const api_figure *figure, char channel) {
    bool bytes = strchr("RGB", channel) && api_text_is(api_arg(figure, "rgb_scale"), "byte");
    return channel == 'H' ? 360 : bytes ? 255 : 1;
}

/* Whether the last row that names this channel of the result has been reached. */
static bool is_found(const api_figure *figure, const char *channel) {
    int64_t last = figure->steps - 1;
    for (size_t i = 0; i < figure->rows.count; i++) {
        last = api_text_is(api_part(figure->rows.items[i].cells, "quantity"), channel) ? (int64_t)i
                                                                                       : last;
    }
    return !api_is_stepping(figure) || last <= figure->step;
}

static void draw_channels(api_figure *figure, rs_box room, const char *model, bool result) {
    rs_value value = result ? api_outcome(figure, "value") : api_arg(figure, "value");
    api_sheet *sheet = figure->sheet;
    int64_t pitch = api_scaled(sheet, BAR_PITCH);
    int64_t half = api_scaled(sheet, 5);
    api_put_text(sheet, (rs_xy){(double)room.xmin, (double)(room.ymin + 2 * half)},
                 (api_lettering){sheet->small, API_INK_MUTED, 0}, model);
    for (size_t i = 0; model[i]; i++) {
        int64_t y = room.ymin + 2 * half + pitch * (int64_t)(i + 1);
        const char name[] = {model[i], 0};
        bool known = i < api_count_of(value) && (!result || is_found(figure, name));
        api_put_text(sheet, (rs_xy){(double)room.xmin, (double)y},
                     (api_lettering){sheet->medium, API_INK_TEXT, 0}, name);
        api_put_text(sheet, (rs_xy){(double)room.xmax, (double)y},
                     (api_lettering){sheet->medium, API_INK_TEXT, 1},
                     known ? api_say(figure, "%s%s", api_say_number(figure, value.numbers[i]),
                                     model[i] == 'H' ? "°" : "")
                           : "?");
        rs_box bar = {room.xmin + api_scaled(sheet, 20), y - half,
                      room.xmax - api_scaled(sheet, 60), y + half};
        double share = fmin(fmax(api_number_in(value, i) / full_scale(figure, model[i]), 0), 1);
        api_frame_box(sheet, bar, 1, API_INK_AXIS);
        bar.xmax = bar.xmin + api_snap(known * share * (double)(bar.xmax - bar.xmin + 1)) - 1;
        api_fill_box(sheet, bar, sheet->inks[result ? API_INK_RESULT : API_INK_AXIS]);
    }
}

static bool draw_color(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    const char *from = capitals(figure, api_arg(figure, "from"));
    const char *to = capitals(figure, api_arg(figure, "to"));
    rs_value hex = api_outcome(figure, "hex");
    int64_t panel = api_scaled(sheet, PANEL_HEIGHT);
    int64_t gap = api_scaled(sheet, GAP);
    if (!api_sheet_open(sheet, panel + api_working_height(figure), false)) {
        return false;
    }
    rs_box body = sheet->body;
    rs_box swatch = {body.xmin, body.ymin, body.xmin + api_body_width(sheet) / 5,
                     body.ymin + panel - gap};
    if (api_has(hex)) {
        api_fill_box(sheet, swatch, api_color_in(hex, sheet->inks[API_INK_PAPER]));
        api_frame_box(sheet, swatch, 1, API_INK_AXIS);
    } else {
        swatch.xmax = swatch.xmin - gap;
    }
    int64_t middle = (swatch.xmax + body.xmax) / 2;
    draw_channels(figure, (rs_box){swatch.xmax + gap, body.ymin, middle - gap / 2, swatch.ymax},
                  from, false);
    draw_channels(figure, (rs_box){middle + gap * 3 / 2, body.ymin, body.xmax, swatch.ymax}, to,
                  true);
    api_put_working(figure, body.ymin + panel);
    return true;
}

static const char *title_of(const api_figure *figure) {
    return api_say(figure, "A colour from %s to %s", capitals(figure, api_arg(figure, "from")),
                   capitals(figure, api_arg(figure, "to")));
}

static api_heading head_color(const api_figure *figure) {
    return (api_heading){
        title_of(figure),
        api_say(figure, "On a screen it is %s", api_say_value(figure, api_outcome(figure, "hex"))),
        NULL, "a swatch, a bar for each channel, and the working",
        api_say(figure, "In %s it is %s.", capitals(figure, api_arg(figure, "to")),
                api_say_some(figure, api_outcome(figure, "value")))};
}

/* With no result there is no swatch, whose colour would be the answer, and its bars are empty. */
static api_givens pose_color(const api_figure *figure) {
    api_givens givens = {title_of(figure), .unsaid = "from to value", .draw = draw_color};
    api_add_remark(&givens, capitals(figure, api_arg(figure, "from")),
                   api_say_some(figure, api_arg(figure, "value")));
    return givens;
}

const api_drawer api_color_figure = {draw_color, head_color, pose_color};
