/* The fields that any scene item takes. */
#include "api/core/names.h"
#include "api/scene/scene.h"

#include <math.h>
#include <string.h>

enum { MOST_DASHES = 16, WIDEST_STROKE = 4096 };

static const char *const DASH_NAMES[] = {"solid", "dashed", "dotted", NULL};

static bool read_dash(api_job *job, const api_node *node, const api_field *field, void *value) {
    static const api_field LENGTHS = {.type = &api_type_numbers, .max = MOST_DASHES};
    api_dash *dash = value;
    api_string text = api_trim(api_node_string(node));
    if (api_name_is(text, "none")) {
        dash->kind = API_DASH_SOLID;
        return true;
    }
    if (text.length && text.text[0] >= 'A') {
        int kind = 0;
        bool read = api_read_choice(job, node, field->choices, &kind);
        dash->kind = (api_dash_kind)kind;
        return read;
    }
    dash->kind = API_DASH_CUSTOM;
    api_node list = *node;
    bool spaced = text.length && !memchr(text.text, ',', text.length); /* as SVG's "4 2" */
    return (!spaced || api_split(job, &list, ' ')) &&
           api_read_field(job, &list, &LENGTHS, &dash->lengths);
}

static const api_type api_type_dash = {
    "dash",
    "{\"anyOf\":[{\"enum\":[\"solid\",\"dashed\",\"dotted\"]}," API_SCHEMA_ARRAY(
        API_SCHEMA_NUMBER) "]}",
    read_dash};

/* It is looked up only for an error. */
static bool read_id(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    (void)value;
    return json_is_string(node->json) || json_is_number(node->json) ||
           api_fail_expected(job, node, "a string or a number");
}

static const api_type api_type_id = {"id", "{\"type\":[\"string\",\"number\"]}", read_id, NULL,
                                     true};

const api_item_style api_item_defaults = {.color = {{0, 0, 0, 255}},
                                          .stroke_width = {.top = 1},
                                          .miter_limit = {.top = 4},
                                          .opacity = {.top = 1}};

const api_field api_item_fields[] = {
    {API_FIELD(api_item_style, color, paint), .known_as = "stroke",
     .help = "The colour or gradient to draw in."},
    {API_FIELD(api_item_style, fill, paint), .no_default = true,
     .help = "The colour or gradient inside an outline, or of a fill."},
    {API_FIELD(api_item_style, stroke_width, number), .max = WIDEST_STROKE,
     .help = "0 draws no outline. In `pixel` mode it is in canvas pixels, whatever the transform."},
    {API_FIELD(api_item_style, dash, dash), .known_as = "stroke-dasharray", .choices = DASH_NAMES,
     .help = "A named pattern, or up to 16 lengths: drawn, skipped, drawn and so on."},
    {API_FIELD(api_item_style, dash_offset, number), .known_as = "stroke-dashoffset",
     .help = "How far into its dashes a stroke starts."},
    {API_FIELD(api_item_style, cap, choice), .known_as = "stroke-linecap",
     .choices = API_CHOICES("butt", "round", "square"), .help = "How a wide stroke ends."},
    {API_FIELD(api_item_style, join, choice), .known_as = "stroke-linejoin",
     .choices = API_CHOICES("miter", "round", "bevel"), .help = "How a wide stroke turns."},
    {API_FIELD(api_item_style, miter_limit, number), .known_as = "stroke-miterlimit", .min = 1,
     .max = RS_COORDINATE_MAX, .help = "A mitre longer than this many widths is bevelled."},
    {API_FIELD(api_item_style, antialias, boolean), .no_default = true,
     .help = "Shades each pixel by how much of it is covered. By default, only in `vector` mode."},
    {API_FIELD(api_item_style, transform, steps),
     .help = "2D steps that move the geometry before it is rasterised."},
    {API_FIELD(api_item_style, opacity, number), .max = 1,
     .help = "Fades the item, or a group as a whole."},
    {API_FIELD(api_item_style, clip, clip), .known_as = "clip-path",
     .help = "Hides what lies outside. It is in the parent's coordinates."},
    {"id", &api_type_id, .help = "The caller's own name for the item, which its errors repeat."},
    {0},
};

/* As in SVG, a vector stroke whose lengths are all 0 is solid. */
static bool set_listed_dashes(rs_painter *painter, const rs_numbers *given) {
    double *lengths = rs_alloc(painter->ctx, given->count, sizeof *lengths);
    bool solid = rs_canvas_is_vector(painter->canvas);
    for (size_t i = 0; lengths && i < given->count; i++) {
        lengths[i] = rs_double(given->items[i]);
        solid = solid && lengths[i] == 0;
    }
    painter->style.dashes = lengths;
    painter->style.dash_count = solid ? 0 : given->count;
    return lengths != NULL;
}

/* They grow with the stroke, but in pixel mode not below a pixel, and there a dot must be large to
 * be round. Caps lengthen each dash, so they come out of it. */
static bool set_named_dashes(rs_painter *painter, bool dotted) {
    rs_style *style = &painter->style;
    bool vector = rs_canvas_is_vector(painter->canvas);
    double unit = vector ? style->stroke_width : fmax(1, style->stroke_width);
    if (dotted && (vector || unit > 2) && style->cap == RS_CAP_BUTT) {
        style->cap = RS_CAP_ROUND;
    }
    bool hairline = !vector && style->stroke_width <= 1 && !style->antialias;
    double caps = hairline || style->cap == RS_CAP_BUTT ? 0 : unit;
    const double lengths[] = {(dotted ? 1 : 4) * unit - caps, (dotted ? 1 : 2) * unit + caps};
    style->dash_count = unit > 0 ? RS_COUNT(lengths) : 0;
    style->dashes = rs_copy(painter->ctx, lengths, RS_COUNT(lengths), sizeof *lengths);
    return style->dashes != NULL;
}

static bool set_dashes(rs_painter *painter, const api_dash *dash) {
    return dash->kind == API_DASH_SOLID ||
           (dash->kind == API_DASH_CUSTOM
                ? set_listed_dashes(painter, &dash->lengths)
                : set_named_dashes(painter, dash->kind == API_DASH_DOTTED));
}

static bool place(const rs_painter *painter, const api_paint *paint, const rs_shader **shader) {
    *shader = paint->gradient ? rs_gradient_place(painter, paint->gradient) : NULL;
    return *shader || !paint->gradient;
}

bool api_apply_style(const api_item_style *given, rs_painter *painter) {
    painter->style =
        (rs_style){given->color.color, given->fill.color, rs_double(given->stroke_width),
                   given->cap,         given->join,       .antialias = given->antialias};
    rs_finish finish = {rs_double(given->dash_offset), rs_double(given->miter_limit)};
    if (!place(painter, &given->color, &finish.color) ||
        !place(painter, &given->fill, &finish.fill)) {
        return false;
    }
    rs_painter_set_finish(painter, &finish);
    return set_dashes(painter, &given->dash);
}
