/* The vectors at a lit point, each at its true angle from the normal, and the terms of the sum. */
#include "api/core/angles.h"
#include "api/figure/drawer.h"
#include "api/ops/shading/shading.h"

#include <math.h>

enum { LIGHTS_SHOWN = 3 };

typedef struct frame {
    api_spot normal, tangent; /* what leans along the tangent is drawn on the right */
} frame;

static api_spot along_surface(const frame *at, api_spot vector) {
    return api_spot_add(vector, at->normal, -api_spot_dot(vector, at->normal));
}

/* The first light that leans at all stands on the left. */
static frame frame_of(const api_figure *figure) {
    frame at = {api_spot_in(api_setup(figure, "unit_normal"), 0)};
    at.tangent = along_surface(&at, api_spot_in(api_setup(figure, "view"), 0));
    for (size_t k = figure->rows.count; k-- > 0;) {
        rs_value row = figure->rows.items[k].cells;
        api_spot lean = along_surface(&at, api_spot_in(api_part(row, "direction"), 0));
        if (api_text_is(api_part(row, "term"), "diffuse") && api_spot_dot(lean, lean) > 1e-12) {
            at.tangent = api_spot_resize(lean, -1);
        }
    }
    return at;
}

static api_spot flattened(const frame *at, rs_value vector) {
    api_spot spot = api_spot_in(vector, 0);
    double up = api_spot_dot(spot, at->normal);
    double out = sqrt(fmax(1 - up * up, 0));
    return (api_spot){api_spot_dot(spot, at->tangent) < 0 ? -out : out, up, 0};
}

static void draw_vector(api_plot *plot, api_spot tip, api_pen pen, const char *name) {
    api_plot_arrow(plot, (api_spot){0}, tip, pen);
    api_plot_label(plot, tip, (api_spot){0}, pen.ink, name);
}

/* A term has a row for each channel, but one vector. */
static void draw_term(api_figure *figure, api_plot *plot, const frame *at, rs_value row,
                      bool several) {
    bool diffuse = api_text_is(api_part(row, "term"), "diffuse");
    bool halfway = api_algorithm_is(figure, "blinn-phong");
    size_t light = (size_t)api_number_in(api_part(row, "light"), 0);
    rs_value channel = api_part(row, "channel");
    bool shown = api_is_stepping(figure)
                     ? api_has(api_part(figure->row, "light")) &&
                           (double)light == api_number_in(api_part(figure->row, "light"), 0)
                     : light < LIGHTS_SHOWN;
    bool early = !diffuse && api_text_is(api_part(figure->row, "term"), "diffuse");
    if (!shown || early || !api_has(api_part(row, "direction")) ||
        (api_has(channel) && !api_text_is(channel, "red"))) {
        return;
    }
    const char *letter = diffuse ? "L" : halfway ? "H" : "R";
    api_spot tip = flattened(at, api_part(row, "direction"));
    draw_vector(plot, tip, diffuse ? API_PEN(SHAPE, 2.4) : API_DASHES(GUIDE, 2.4),
                several ? api_say_indexed(figure, letter, light) : letter);
    api_add_key(plot->sheet, diffuse ? API_MARK_LINE : API_MARK_DASHES,
                diffuse ? API_INK_SHAPE : API_INK_GUIDE,
                diffuse   ? "to the light"
                : halfway ? "halfway"
                          : "reflected");
    /* The angle whose cosine the term takes. That between R and V is not drawn true. */
    bool specular = api_text_is(api_part(figure->row, "term"), "specular");
    if (specular ? halfway && !diffuse : diffuse && (!several || api_is_stepping(figure))) {
        api_plot_angle(
            plot, (api_spot){0}, (api_spot){0, 1, 0}, tip,
            api_say(figure, "%.1f°", acos(fmin(fmax(tip.y, -1), 1)) * API_DEGREES_PER_RADIAN));
    }
}

static void draw_terms(api_figure *figure, const api_plot *plot) {
    static const char *const KEYS[] = {"term",        "channel", "distance",
                                       "attenuation", "cosine",  "value"};
    api_sheet *sheet = figure->sheet;
    api_aside aside = api_aside_of(figure, plot);
    rs_box swatch = aside.room;
    swatch.ymax = swatch.ymin + api_scaled(sheet, 36);
    sheet->clip = sheet->body;
    if (!api_is_stepping(figure) && plot->aside) {
        api_fill_box(sheet, swatch,
                     api_color_in(api_outcome(figure, "hex"), sheet->inks[API_INK_PAPER]));
        api_frame_box(sheet, swatch, 1, API_INK_AXIS);
        aside.room.ymin = swatch.ymax + api_scaled(sheet, 8);
        api_aside_findings(&aside);
    }
    for (size_t i = 0; i < RS_COUNT(KEYS); i++) {
        if (api_has(api_part(figure->row, KEYS[i]))) {
            api_aside_fact(&aside, KEYS[i], api_say_value(figure, api_part(figure->row, KEYS[i])),
                           API_INK_TEXT);
        }
    }
    sheet->clip = plot->box;
}

static bool draw_light(api_figure *figure) {
    api_sheet *sheet = figure->sheet;
    frame at = frame_of(figure);
    api_plot plot = {sheet, .bare = true, .aside = api_aside_width(figure, 160),
                     .least_height = api_scaled(sheet, 280)};
    api_extend(&plot.extent, (api_spot){-1, -0.1, 0});
    api_extend(&plot.extent, (api_spot){1, 1, 0});
    bool several = false;
    for (size_t k = 0; k < figure->rows.count; k++) {
        api_extend(&plot.extent,
                   flattened(&at, api_part(figure->rows.items[k].cells, "direction")));
        several |= api_number_in(api_part(figure->rows.items[k].cells, "light"), 0) > 0;
    }
    api_extend(&plot.extent, flattened(&at, api_setup(figure, "view")));
    if (!api_plot_open(&plot)) {
        return false;
    }
    api_spot ground[] = {{-1.1, 0, 0}, {1.1, 0, 0}, {1.1, -0.12, 0}, {-1.1, -0.12, 0}};
    api_plot_wash(&plot, (api_spots){ground, 4}, API_INK_MUTED, RS_FILL_NONZERO);
    api_plot_line(&plot, ground[0], ground[1], API_PEN(MUTED, 2));
    draw_vector(&plot, (api_spot){0, 1, 0}, API_PEN(TEXT, 2.4), "N");
    api_add_key(sheet, API_MARK_LINE, API_INK_TEXT, "normal");
    if (api_has(api_setup(figure, "view"))) {
        draw_vector(&plot, flattened(&at, api_setup(figure, "view")), API_PEN(RESULT, 2.4), "V");
        api_add_key(sheet, API_MARK_LINE, API_INK_RESULT, "to the eye");
    }
    for (size_t k = 0; k < figure->rows.count; k++) {
        draw_term(figure, &plot, &at, figure->rows.items[k].cells, several);
    }
    api_plot_mark(&plot, (api_spot){0}, API_MARK_DOT, API_INK_TEXT);
    draw_terms(figure, &plot);
    return true;
}

static api_heading head_light(const api_figure *figure) {
    return (api_heading){
        api_algorithm_is(figure, "phong") ? "Phong lighting" : "Blinn–Phong lighting",
        .setting = "Each vector stands at its true angle from the normal",
        .result = api_say(figure, "The intensity is %s: %s ambient, %s diffuse and %s specular.",
                          api_say_some(figure, api_outcome(figure, "intensity")),
                          api_say_some(figure, api_outcome(figure, "ambient")),
                          api_say_some(figure, api_outcome(figure, "diffuse")),
                          api_say_some(figure, api_outcome(figure, "specular")))};
}

static const char *say_spectrum(const api_figure *figure, const rs_spectrum *levels) {
    bool grey =
        rs_equal(levels->rgb[0], levels->rgb[1]) && rs_equal(levels->rgb[0], levels->rgb[2]);
    return api_say_some(figure, rs_value_numbers(levels->rgb, grey ? 1 : 3));
}

static const char *name_light(const api_figure *figure, const rs_lights *lights, size_t i) {
    return lights->count > 1 ? api_say(figure, "light %zu", i) : "light";
}

static const char *say_light(const api_figure *figure, const rs_light *light) {
    return api_say(
        figure, "%s %s of intensity %s%s", light->distant ? "towards" : "at",
        api_say_point(figure, light->position, true), say_spectrum(figure, &light->intensity),
        light->distant || light->attenuation == RS_ATTENUATION_NONE ? ""
        : light->attenuation == RS_ATTENUATION_INVERSE_SQUARE
            ? " fading by 1/d²"
            : api_say(figure, " fading out at %s", api_say_number(figure, light->radius)));
}

/* Directions are drawn from the point, half as long as the scene is wide. */
static api_spot tip_along(const api_figure *figure, rs_point direction) {
    const rs_lights *lights = api_arg_member(figure, "lights");
    api_spot point = api_spot_in(api_arg(figure, "point"), 0);
    api_extent scene = {0};
    api_extend(&scene, point);
    api_extend_by(&scene,
                  api_given(&figure->call, "eye") ? api_arg(figure, "eye") : rs_value_none());
    for (size_t i = 0; i < lights->count && i < LIGHTS_SHOWN; i++) {
        api_extend(&scene,
                   lights->items[i].distant ? point : api_spot_of(lights->items[i].position));
    }
    double size = api_extent_size(&scene);
    return api_spot_add(point, api_spot_resize(api_spot_of(direction), size > 0 ? size / 2 : 1), 1);
}

static api_spot light_place(const api_figure *figure, const rs_light *light) {
    return light->distant ? tip_along(figure, light->position) : api_spot_of(light->position);
}

static void extend_by_lights(api_figure *figure, api_extent *extent) {
    const rs_lights *lights = api_arg_member(figure, "lights");
    for (size_t i = 0; i < lights->count && i < LIGHTS_SHOWN; i++) {
        api_extend(extent, light_place(figure, &lights->items[i]));
    }
    if (api_given(&figure->call, "normal")) {
        api_extend(extent, tip_along(figure, api_point_in(api_arg(figure, "normal"), 0)));
    }
}

static void add_lights(api_figure *figure, api_plot *plot) {
    const rs_lights *lights = api_arg_member(figure, "lights");
    api_spot point = api_spot_in(api_arg(figure, "point"), 0);
    for (size_t i = 0; i < lights->count && i < LIGHTS_SHOWN; i++) {
        api_spot at = light_place(figure, &lights->items[i]);
        api_plot_line(plot, point, at, API_DASHES(GUIDE, 1.4));
        api_plot_drop(plot, at);
        api_plot_mark(plot, at, API_MARK_DIAMOND, API_INK_GUIDE);
        api_plot_label(plot, at, point, API_INK_GUIDE, name_light(figure, lights, i));
    }
    if (api_given(&figure->call, "eye")) {
        api_plot_line(plot, point, api_spot_in(api_arg(figure, "eye"), 0), API_DASHES(SHAPE, 1.4));
    }
    if (api_given(&figure->call, "normal")) {
        api_spot tip = tip_along(figure, api_point_in(api_arg(figure, "normal"), 0));
        api_plot_arrow(plot, point, tip, API_PEN(TEXT, 2));
        api_plot_label(plot, tip, point, API_INK_TEXT, "N");
    }
}

static api_givens pose_light(const api_figure *figure) {
    static const char *const LEVELS[] = {"ambient_intensity", "ka", "kd", "ks"};
    const rs_lights *lights = api_arg_member(figure, "lights");
    api_givens givens = {
        "A lit point", {{"point", "P"}}, .extend = extend_by_lights, .add = add_lights};
    if (api_given(&figure->call, "eye")) {
        givens.places[api_place_count(&givens)] = (api_given_place){"eye", "eye"};
    }
    if (api_given(&figure->call, "center")) {
        givens.places[api_place_count(&givens)] = (api_given_place){"center", "centre"};
    }
    for (size_t i = 0; i < lights->count && i < LIGHTS_SHOWN; i++) {
        api_add_remark(&givens, name_light(figure, lights, i),
                       say_light(figure, &lights->items[i]));
    }
    if (lights->count > LIGHTS_SHOWN) {
        api_add_remark(&givens, "other lights",
                       api_say(figure, "%zu", lights->count - LIGHTS_SHOWN));
    }
    for (size_t i = 0; i < RS_COUNT(LEVELS); i++) {
        if (api_given(&figure->call, LEVELS[i])) {
            api_add_remark(&givens, api_say_name(figure, LEVELS[i], false),
                           say_spectrum(figure, api_arg_member(figure, LEVELS[i])));
        }
    }
    return givens;
}

const api_drawer api_light_figure = {draw_light, head_light, pose_light};
