#include "api/model/flats.h"
#include "api/core/names.h"

#include <string.h>

/* Every key that a line or a plane may be written with. */
typedef struct flat_keys {
    rs_num x, y, z, a, b, c, d, slope, intercept;
    api_vector point, normal;
} flat_keys;

enum { X = 1, Y = 2, Z = 4, A = 8, B = 16, C = 32, D = 64, POINT = 128, NORMAL = 256 };
enum { SLOPE = 512, INTERCEPT = 1024 };

/* In the order of the bits above. */
static const api_field KEYS[] = {
    {API_FIELD(flat_keys, x, number)},         {API_FIELD(flat_keys, y, number)},
    {API_FIELD(flat_keys, z, number)},         {API_FIELD(flat_keys, a, number)},
    {API_FIELD(flat_keys, b, number)},         {API_FIELD(flat_keys, c, number)},
    {API_FIELD(flat_keys, d, number)},         {API_FIELD(flat_keys, point, vector)},
    {API_FIELD(flat_keys, normal, vector)},    {API_FIELD(flat_keys, slope, number)},
    {API_FIELD(flat_keys, intercept, number)}, {0},
};

typedef struct named_flat {
    const char *name;
    rs_mirror mirror;
    int x, y, z;
} named_flat;

static const named_flat NAMED[] = {
    {"xy", RS_MIRROR_PLANE, 0, 0, 1},    {"yz", RS_MIRROR_PLANE, 1, 0, 0},
    {"zx", RS_MIRROR_PLANE, 0, 1, 0},    {"xz", RS_MIRROR_PLANE, 0, 1, 0},
    {"x-axis", RS_MIRROR_LINE, 1, 0, 0}, {"y-axis", RS_MIRROR_LINE, 0, 1, 0},
    {"z-axis", RS_MIRROR_LINE, 0, 0, 1}, {"origin", RS_MIRROR_POINT, 0, 0, 0},
};

static const char PLANE_FORMS[] =
    "a plane: {\"z\": 5}, {\"point\", \"normal\"}, {\"a\", \"b\", \"c\", \"d\"}, three 3D points, "
    "\"xy\", \"yz\", \"zx\", or an equation such as \"x + y + z = 1\"";
static const char MIRROR_FORMS[] =
    "a mirror: \"x-axis\", \"y-axis\", \"origin\", an equation such as \"y=x\", "
    "{\"slope\", \"intercept\"}, {\"a\", \"b\", \"c\"} or two points; in 3D also \"z-axis\", "
    "\"xy\", \"yz\", \"zx\", {\"a\", \"b\", \"c\", \"d\"}, {\"point\", \"normal\"} or three points";

static bool is_zero(rs_point vector) {
    return rs_point_equal(vector, (rs_point){0});
}

/* Its point is where it meets an axis: for a line, the y-intercept that a student would use. */
static bool set_equation(api_job *job, const api_node *node, api_equation equation, rs_step *flat) {
    rs_point n = equation.normal;
    rs_num level = rs_neg(equation.constant);
    flat->mirror = RS_MIRROR_PLANE;
    flat->vector = n;
    if (rs_sign(n.z) != 0) {
        flat->about = (rs_point){.z = rs_div(level, n.z)};
        flat->dimensions = 3;
    } else if (rs_sign(n.y) != 0) {
        flat->about = (rs_point){.y = rs_div(level, n.y)};
    } else if (rs_sign(n.x) != 0) {
        flat->about = (rs_point){.x = rs_div(level, n.x)};
    } else {
        return api_fail(job, node,
                        "every coordinate's coefficient is 0, so it is no line or plane");
    }
    return true;
}

static bool read_name(api_job *job, const api_node *node, const char *forms, rs_step *flat) {
    api_string text = api_node_string(node);
    if (memchr(text.text, '=', text.length)) {
        api_equation equation = {0};
        return api_read_equation(job, node, &equation) && set_equation(job, node, equation, flat);
    }
    for (const named_flat *named = NAMED; named < NAMED + RS_COUNT(NAMED); named++) {
        if (api_name_is(text, named->name)) {
            flat->mirror = named->mirror;
            flat->vector = (rs_point){rs_int(named->x), rs_int(named->y), rs_int(named->z)};
            flat->dimensions = named->mirror == RS_MIRROR_PLANE || named->z ? 3 : 0;
            return true;
        }
    }
    return api_fail_expected(job, node, forms);
}

static bool read_through(api_job *job, const api_node *node, const char *forms, rs_step *flat) {
    rs_points points = {0};
    if (!api_read_field(job, node, &(api_field){.type = &api_type_vectors}, &points)) {
        return false;
    }
    if (points.count != 2 && !(points.count == 3 && points.spatial)) {
        return api_fail_expected(job, node, forms);
    }
    rs_point first = points.items[0];
    rs_point along = rs_point_sub(points.items[1], first);
    flat->dimensions = points.spatial ? 3 : 2;
    flat->about = first;
    if (points.count == 3) {
        flat->mirror = RS_MIRROR_PLANE;
        flat->vector = rs_cross(along, rs_point_sub(points.items[2], first));
        return !is_zero(flat->vector) ||
               api_fail(job, node, "the three points lie in a line, so they fix no plane");
    }
    if (is_zero(along)) {
        return api_fail(job, node, "the two points are the same, so they fix no line");
    }
    flat->mirror = RS_MIRROR_LINE;
    flat->vector = along;
    rs_point normal = {.x = along.y, .y = rs_neg(along.x)};
    return points.spatial ||
           set_equation(job, node, (api_equation){normal, rs_neg(rs_dot(normal, first))}, flat);
}

static bool set_normal(api_job *job, const api_node *node, const flat_keys *keys, bool has_point,
                       rs_step *flat) {
    if (has_point && keys->point.spatial != keys->normal.spatial) {
        return api_fail(job, node, "the point and the normal must have as many coordinates");
    }
    flat->mirror = RS_MIRROR_PLANE;
    flat->about = keys->point.point;
    flat->vector = keys->normal.point;
    flat->dimensions = keys->normal.spatial ? 3 : 2;
    return !is_zero(flat->vector) ||
           api_fail(job, &(api_node){NULL, node, "normal", 0}, "a normal cannot be all zeros");
}

static bool read_keys(api_job *job, const api_node *node, const char *forms, rs_step *flat) {
    flat_keys keys = {0};
    api_form form = {KEYS, &keys, 0};
    if (!api_read_forms(job, node, &form, 1, NULL)) {
        return false;
    }
    api_equation equation;
    switch (form.given) {
    case X:
    case Y:
    case Z:
        equation = (api_equation){
            {rs_int(form.given == X), rs_int(form.given == Y), rs_int(form.given == Z)},
            rs_neg(rs_add(rs_add(keys.x, keys.y), keys.z))};
        break;
    case SLOPE:
    case SLOPE | INTERCEPT:
        equation = (api_equation){{.x = keys.slope, .y = rs_int(-1)}, keys.intercept};
        flat->dimensions = 2;
        break;
    case A | B:
    case A | B | C:
        equation = (api_equation){{.x = keys.a, .y = keys.b}, keys.c};
        flat->dimensions = 2;
        break;
    case A | B | C | D:
        equation = (api_equation){{keys.a, keys.b, keys.c}, keys.d};
        flat->dimensions = 3;
        break;
    case NORMAL:
    case POINT | NORMAL:
        return set_normal(job, node, &keys, form.given & POINT, flat);
    default:
        return api_fail(job, node, "these keys do not go together; expected %s", forms);
    }
    return set_equation(job, node, equation, flat);
}

static bool read_flat(api_job *job, const api_node *node, const char *forms, rs_step *flat) {
    api_string text = api_node_string(node);
    if (json_is_object(node->json)) {
        return read_keys(job, node, forms, flat);
    }
    if (json_is_array(node->json) || (text.text && memchr(text.text, ';', text.length))) {
        return read_through(job, node, forms, flat);
    }
    return text.text ? read_name(job, node, forms, flat) : api_fail_expected(job, node, forms);
}

bool api_read_mirror(api_job *job, const api_node *node, rs_step *step) {
    return read_flat(job, node, MIRROR_FORMS, step);
}

static bool read_plane(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    rs_step flat = {0};
    if (!read_flat(job, node, PLANE_FORMS, &flat)) {
        return false;
    }
    *(rs_plane *)value = (rs_plane){flat.about, flat.vector};
    return (flat.mirror == RS_MIRROR_PLANE && flat.dimensions != 2) ||
           api_fail(job, node, "found a %s; expected %s",
                    flat.mirror == RS_MIRROR_POINT ? "point" : "line", PLANE_FORMS);
}

static void write_plane(api_writer *out, const api_field *field, const void *value) {
    (void)field;
    const rs_plane *plane = value;
    const rs_cell cells[] = {{"point", rs_value_point(&plane->point, true)},
                             {"normal", rs_value_point(&plane->normal, true)}};
    rs_value record = rs_value_record(cells, RS_COUNT(cells));
    api_write_value(out, &record);
}

const api_type api_type_plane = {
    "plane",
    "{\"anyOf\":[{\"type\":\"object\",\"properties\":{" API_SCHEMA_PLANE_KEYS
    "}},{\"type\":\"string\"}," API_SCHEMA_LIST(API_SCHEMA_POINT(3, 3), 3, 3) "]}",
    read_plane, write_plane, false};
