#include "api/scene/paint.h"
#include "api/core/names.h"

#include <math.h>
#include <string.h>

enum { MOST_STOPS = 256, WORK_PER_STOP = 20 };

#define LINEAR_EXAMPLE "{\"from\": [0, 0], \"to\": [100, 0], \"stops\": [\"red\", \"blue\"]}"
#define RADIAL_EXAMPLE "{\"center\": [50, 50], \"radius\": 50, \"stops\": [\"red\", \"blue\"]}"

typedef struct gradient_args {
    int type;
    rs_point from, to;
    rs_num radius;
    api_records stops;
} gradient_args;

static bool read_offset(api_job *job, const api_node *node, double *offset) {
    api_string text = api_trim(api_node_string(node));
    bool percent = text.length && text.text[text.length - 1] == '%';
    api_node digits = *node;
    if (percent) {
        digits.json = api_own(job, json_stringn_nocheck(text.text, text.length - 1));
    }
    rs_num number;
    if (!digits.json || !api_read_number(job, &digits, &number)) {
        return false;
    }
    *offset = rs_double(number) / (percent ? 100 : 1);
    return (*offset >= 0 && *offset <= 1) ||
           api_fail_expected(job, node, "an offset from 0 to 1, or from \"0%\" to \"100%\"");
}

/* A colour alone has no offset yet. */
static bool read_stop(api_job *job, const api_node *node, rs_color_stop *stop) {
    stop->offset = NAN;
    if (json_is_string(node->json)) {
        return api_type_color.read(job, node, NULL, &stop->color);
    }
    api_node offset = api_item(node, 0);
    api_node color = api_item(node, 1);
    if (json_array_size(node->json) != 2 || !json_is_string(color.json)) {
        return api_fail_expected(job, node,
                                 "a colour, or an offset and then a colour: [0.5, \"red\"]");
    }
    return read_offset(job, &offset, &stop->offset) &&
           api_type_color.read(job, &color, NULL, &stop->color);
}

/* As in CSS, stops with no offset are spread evenly between those that have one. */
static void spread(rs_color_stop *stops, size_t count) {
    stops[0].offset = isnan(stops[0].offset) ? 0 : stops[0].offset;
    stops[count - 1].offset = isnan(stops[count - 1].offset) ? 1 : stops[count - 1].offset;
    for (size_t known = 0, next = 1; next < count; next++) {
        if (isnan(stops[next].offset)) {
            continue;
        }
        double gap = fmax(stops[next].offset - stops[known].offset, 0);
        for (size_t i = known + 1; i < next; i++) {
            stops[i].offset =
                stops[known].offset + gap * (double)(i - known) / (double)(next - known);
        }
        known = next;
    }
}

static bool read_stops(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node list = *node;
    if (!api_split(job, &list, ',')) {
        return false;
    }
    if (!json_is_array(list.json)) {
        return api_fail_expected(job, node, "a list of colours, or of [offset, colour]");
    }
    size_t count = json_array_size(list.json);
    if (!api_check_length(job, node, field, count, "stops")) {
        return false;
    }
    rs_color_stop *stops = rs_alloc(job->ctx, count, sizeof *stops);
    if (!stops || !rs_work(job->ctx, count * WORK_PER_STOP)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        api_node item = api_item(&list, i);
        if (!read_stop(job, &item, &stops[i])) {
            return false;
        }
    }
    spread(stops, count);
    *(api_records *)value = (api_records){stops, count};
    return true;
}

#define COLOR_SCHEMA "{\"type\":\"string\"}"

static const api_type api_type_stops = {
    "stops",
    API_SCHEMA_ARRAY("{\"anyOf\":[" COLOR_SCHEMA
                     ",{\"type\":\"array\",\"minItems\":2,\"maxItems\":2,"
                     "\"prefixItems\":[" API_SCHEMA_NUMBER "," COLOR_SCHEMA "]}]}"),
    read_stops};

#define TYPE_FIELD(name) \
    API_FIELD(gradient_args, type, choice), .choices = API_CHOICES(name), \
                                            .help = "Optional, since the other fields show it."
#define STOPS_FIELD \
    API_FIELD(gradient_args, stops, stops), \
        .required = true, .min = 1, .max = MOST_STOPS, \
        .help = "Colours, evenly spaced; or [offset, colour], with offsets in order from 0 to 1."

const api_field api_linear_gradient_fields[] = {
    {TYPE_FIELD("linear")},
    {API_FIELD(gradient_args, from, point), .required = true, .help = "Where offset 0 lies."},
    {API_FIELD(gradient_args, to, point), .required = true, .help = "Where offset 1 lies."},
    {STOPS_FIELD},
    {0},
};

const api_field api_radial_gradient_fields[] = {
    {TYPE_FIELD("radial")},
    {API_FIELD_AS("center", gradient_args, to, point), .required = true,
     .help = "Of the circle on which offset 1 lies."},
    {API_FIELD(gradient_args, radius, number), .required = true, .max = RS_COORDINATE_MAX,
     .help = "Of that circle."},
    {API_FIELD_AS("focus", gradient_args, from, point),
     .help = "Where offset 0 lies; by default, the centre."},
    {STOPS_FIELD},
    {0},
};

static bool read_kind(api_job *job, const api_node *node, int *kind) {
    api_node type = api_child(node, "type");
    if (type.json) {
        return api_read_choice(job, &type, API_CHOICES("linear", "radial"), kind);
    }
    bool radial = api_child(node, "center").json || api_child(node, "radius").json;
    *kind = radial ? RS_GRADIENT_RADIAL : RS_GRADIENT_LINEAR;
    return true;
}

static bool read_gradient(api_job *job, const api_node *node, api_paint *paint) {
    int kind = 0;
    if (!read_kind(job, node, &kind)) {
        return false;
    }
    bool radial = kind == RS_GRADIENT_RADIAL;
    gradient_args args = {0};
    api_form form = {radial ? api_radial_gradient_fields : api_linear_gradient_fields, &args, 0};
    if (!api_read_forms(job, node, &form, 1, NULL)) {
        return false;
    }
    bool centred = radial && !(form.given & api_field_bit(form.fields, "focus"));
    rs_gradient gradient = {(rs_gradient_kind)kind, rs_point_xy(centred ? args.to : args.from),
                            rs_point_xy(args.to),   rs_double(args.radius),
                            args.stops.items,       args.stops.count};
    if (!rs_gradient_check(job->ctx, &gradient)) {
        return false;
    }
    *paint = (api_paint){gradient.stops[0].color, rs_copy(job->ctx, &gradient, 1, sizeof gradient)};
    paint->color.a = 255;
    return paint->gradient != NULL;
}

/* CSS's "linear-gradient(…)" and its kin, or SVG's "url(#name)". */
static bool names_a_gradient(api_string text) {
    const char *bracket = text.length ? memchr(text.text, '(', text.length) : NULL;
    api_string name =
        api_trim((api_string){text.text, bracket ? (size_t)(bracket - text.text) : 0});
    size_t ending = strlen("gradient");
    return api_name_is(name, "url") ||
           (name.length >= ending &&
            api_name_is((api_string){name.text + name.length - ending, ending}, "gradient"));
}

static bool read_paint(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_paint *paint = value;
    if (json_is_object(node->json)) {
        return read_gradient(job, node, paint);
    }
    api_string text = api_node_string(node);
    paint->gradient = NULL;
    if (text.text && rs_color_parse(text.text, text.length, &paint->color)) {
        return true;
    }
    if (json_is_array(node->json) || (text.text && names_a_gradient(text))) {
        return api_fail_expected(job, node,
                                 "a colour as a string, or a gradient as an object: " LINEAR_EXAMPLE
                                 " or " RADIAL_EXAMPLE);
    }
    return api_type_color.read(job, node, field, &paint->color);
}

static void write_paint(api_writer *out, const api_field *field, const void *value) {
    api_type_color.write(out, field, &((const api_paint *)value)->color);
}

const api_type api_type_paint = {"paint", "{\"$ref\":\"#/components/schemas/Paint\"}", read_paint,
                                 write_paint};
