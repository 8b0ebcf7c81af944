/* Points, lists of points, windows and paths. */
#include "api/core/names.h"
#include "api/core/types.h"

#include <string.h>

typedef enum point_kind { FLAT, WHOLE, SPATIAL, EITHER } point_kind;

static const char *const EXPECTED[] = {
    [FLAT] = "a point [x, y]",
    [WHOLE] = "a point [x, y]",
    [SPATIAL] = "a point [x, y, z]",
    [EITHER] = "a point [x, y] or [x, y, z]",
};

static const api_field COORDINATES[] = {
    {API_FIELD(rs_point, x, number), .required = true},
    {API_FIELD(rs_point, y, number), .required = true},
    {API_FIELD(rs_point, z, number)},
    {0},
};

/* "(4, 4)" as "4, 4", where the first bracket closes at the very end. */
static bool drop_brackets(api_job *job, api_node *node) {
    api_string text = api_trim(api_node_string(node));
    size_t at = 0;
    for (int depth = 0; at < text.length && (at == 0 || depth > 0); at++) {
        depth += (text.text[at] == '(') - (text.text[at] == ')');
    }
    if (at > 1 && at == text.length && text.text[at - 1] == ')') {
        node->json = api_own(job, json_stringn_nocheck(text.text + 1, text.length - 2));
    }
    return node->json != NULL;
}

static bool read_coordinates(api_job *job, const api_node *node, point_kind kind,
                             api_vector *vector) {
    *vector = (api_vector){0};
    if (json_is_object(node->json)) {
        api_form form = {COORDINATES, &vector->point, 0};
        bool read = api_read_forms(job, node, &form, 1, NULL);
        vector->spatial = form.given & api_field_bit(COORDINATES, "z");
        return read;
    }
    api_node list = *node;
    if (json_is_string(list.json) && !(drop_brackets(job, &list) && api_split(job, &list, ','))) {
        return false;
    }
    size_t count = json_array_size(list.json);
    if (count != 2 && count != 3) {
        return api_fail_expected(job, node, EXPECTED[kind]);
    }
    rs_num *coordinates[] = {&vector->point.x, &vector->point.y, &vector->point.z};
    for (size_t i = 0; i < count; i++) {
        api_node item = api_item(&list, i);
        if (!api_read_number(job, &item, coordinates[i])) {
            return false;
        }
    }
    vector->spatial = count == 3;
    return true;
}

static bool read_kind(api_job *job, const api_node *node, point_kind kind, api_vector *vector) {
    if (!read_coordinates(job, node, kind, vector)) {
        return false;
    }
    if (kind != EITHER && vector->spatial != (kind == SPATIAL)) {
        return api_fail(job, node, "found %d coordinates; expected %s", vector->spatial ? 3 : 2,
                        EXPECTED[kind]);
    }
    bool named = json_is_object(node->json);
    return kind != WHOLE ||
           (api_check_whole(job, &(api_node){NULL, node, named ? "x" : NULL, 0}, vector->point.x) &&
            api_check_whole(job, &(api_node){NULL, node, named ? "y" : NULL, 1}, vector->point.y));
}

bool api_read_vector(api_job *job, const api_node *node, api_vector *vector) {
    return read_kind(job, node, EITHER, vector);
}

static point_kind kind_of(const api_field *field) {
    const api_type *type = field->type;
    if (type == &api_type_pixel || type == &api_type_pixels) {
        return WHOLE;
    }
    if (type == &api_type_point3 || type == &api_type_points3) {
        return SPATIAL;
    }
    return type == &api_type_vectors ? EITHER : FLAT;
}

static bool read_point(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_vector vector;
    bool read = read_kind(job, node, kind_of(field), &vector);
    *(rs_point *)value = vector.point;
    return read;
}

static bool read_vector(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    return api_read_vector(job, node, value);
}

/* "0,0,4,1" or "(0,0), (4,1)": more commas than one point has, and no semicolon. */
static bool runs_together(api_string text) {
    size_t commas = 0;
    for (size_t i = 0; i < text.length; i++) {
        commas += text.text[i] == ',';
    }
    return commas > 2 && !memchr(text.text, ';', text.length);
}

static bool read_points(api_job *job, const api_node *node, const api_field *field, void *value) {
    if (runs_together(api_node_string(node))) {
        return api_fail_expected(job, node, "points joined by semicolons, such as 0,0;4,1");
    }
    api_node list = *node;
    if (!api_split(job, &list, ';')) {
        return false;
    }
    if (!json_is_array(list.json)) {
        return api_fail_expected(job, node, "a list of points, such as [[0, 0], [4, 1]]");
    }
    size_t count = json_array_size(list.json);
    if (!api_check_length(job, node, field, count, "points") || !rs_work(job->ctx, count * 4)) {
        return false;
    }
    point_kind kind = kind_of(field);
    rs_points *points = value;
    *points = (rs_points){rs_alloc_uncleared(job->ctx, count, sizeof(rs_point)), count, count,
                          kind == SPATIAL};
    for (size_t i = 0; points->items && i < count; i++) {
        api_node item = api_item(&list, i);
        api_vector vector;
        if (!read_kind(job, &item, kind, &vector)) {
            return false;
        }
        if (kind == EITHER) {
            kind = vector.spatial ? SPATIAL : FLAT;
            points->spatial = vector.spatial;
        }
        points->items[i] = vector.point;
    }
    return points->items != NULL;
}

static bool read_extent(api_job *job, const api_node *node, rs_point *corners) {
    static const api_field SIDES[] = {
        {API_FIELD_AS("xmin", rs_window, min.x, number), .required = true},
        {API_FIELD_AS("ymin", rs_window, min.y, number), .required = true},
        {API_FIELD_AS("xmax", rs_window, max.x, number), .required = true},
        {API_FIELD_AS("ymax", rs_window, max.y, number), .required = true},
        {0},
    };
    rs_window given = {0};
    if (!api_read_object(job, node, SIDES, &given)) {
        return false;
    }
    bool x_swapped = rs_compare(given.min.x, given.max.x) > 0;
    if (x_swapped || rs_compare(given.min.y, given.max.y) > 0) {
        return api_fail(job, node, "%s is greater than %s", x_swapped ? "xmin" : "ymin",
                        x_swapped ? "xmax" : "ymax");
    }
    corners[0] = given.min;
    corners[1] = given.max;
    return true;
}

/* One opposite corner after the other: 1,1,5,5. */
static bool read_four_numbers(api_job *job, const api_node *node, rs_point *corners) {
    rs_num *numbers[] = {&corners[0].x, &corners[0].y, &corners[1].x, &corners[1].y};
    for (size_t i = 0; i < RS_COUNT(numbers); i++) {
        api_node item = api_item(node, i);
        if (!api_read_number(job, &item, numbers[i])) {
            return false;
        }
    }
    bool rises_by_corner =
        rs_compare(*numbers[0], *numbers[2]) < 0 && rs_compare(*numbers[1], *numbers[3]) < 0;
    bool rises_by_axis =
        rs_compare(*numbers[0], *numbers[1]) < 0 && rs_compare(*numbers[2], *numbers[3]) < 0;
    if (rises_by_axis && !rises_by_corner) {
        return api_fail(job, node,
                        "the four numbers look like xmin, xmax, ymin, ymax; give them as xmin, "
                        "ymin, xmax, ymax");
    }
    return true;
}

/* A string may be a number or a point. */
static bool holds_four_numbers(api_job *job, const api_node *list) {
    api_node first = api_item(list, 0);
    if (json_array_size(list->json) != 4) {
        return false;
    }
    if (!json_is_string(first.json)) {
        return json_is_number(first.json);
    }
    rs_num number;
    bool is_number = api_read_unlimited_number(job, &first, &number);
    return api_recover(job) && is_number;
}

bool api_read_corners(api_job *job, const api_node *node, rs_points *corners) {
    api_node list = *node;
    if (runs_together(api_node_string(node)) &&
        !(drop_brackets(job, &list) && api_split(job, &list, ','))) {
        return false;
    }
    bool extent = json_is_object(node->json);
    if (!extent && !holds_four_numbers(job, &list)) {
        return read_points(job, node, &(api_field){.type = &api_type_points}, corners);
    }
    *corners = (rs_points){rs_alloc(job->ctx, 2, sizeof(rs_point)), 2, 2, false};
    return corners->items && (extent ? read_extent : read_four_numbers)(job, &list, corners->items);
}

static bool read_window(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    rs_points corners = {0};
    return api_read_corners(job, node, &corners) &&
           rs_window_make(job->ctx, corners.items, corners.count, value);
}

static bool read_path(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    if (!json_is_string(node->json)) {
        return api_fail_expected(job, node, "SVG path data, such as \"M 0 0 L 4 1\"");
    }
    api_string text = api_node_string(node);
    api_path_data *data = value;
    *data = (api_path_data){text.text, {.ctx = job->ctx}};
    double limit = (double)job->service->limits.coordinate;
    return rs_path_parse(&data->path, text.text, text.length, limit) || api_blame(job, node);
}

static void write_point(api_writer *out, const api_field *field, const void *value) {
    rs_value point = rs_value_point(value, kind_of(field) == SPATIAL);
    api_write_value(out, &point);
}

#define FLAT_SCHEMA API_SCHEMA_POINT(2, 2)
#define FOUR_NUMBERS_SCHEMA \
    "{\"type\":\"array\",\"items\":" API_SCHEMA_NUMBER ",\"minItems\":4,\"maxItems\":4}"
#define EXTENT_SCHEMA \
    "{\"type\":\"object\",\"properties\":{\"xmin\":" API_SCHEMA_NUMBER \
    ",\"ymin\":" API_SCHEMA_NUMBER ",\"xmax\":" API_SCHEMA_NUMBER ",\"ymax\":" API_SCHEMA_NUMBER \
    "},\"required\":[\"xmin\",\"ymin\",\"xmax\",\"ymax\"]}"

const api_type api_type_point = {"point", FLAT_SCHEMA, read_point, write_point, false};
const api_type api_type_pixel = {"pixel", FLAT_SCHEMA, read_point, write_point, false};
const api_type api_type_point3 = {"point3", API_SCHEMA_POINT(3, 3), read_point, write_point, false};
const api_type api_type_vector = {"vector", API_SCHEMA_POINT(2, 3), read_vector, NULL, false};
const api_type api_type_points = {"points", API_SCHEMA_ARRAY(FLAT_SCHEMA), read_points, NULL,
                                  false};
const api_type api_type_pixels = {"pixels", API_SCHEMA_ARRAY(FLAT_SCHEMA), read_points, NULL,
                                  false};
const api_type api_type_points3 = {"points3", API_SCHEMA_ARRAY(API_SCHEMA_POINT(3, 3)), read_points,
                                   NULL, false};
const api_type api_type_vectors = {"vectors", API_SCHEMA_ARRAY(API_SCHEMA_POINT(2, 3)), read_points,
                                   NULL, false};
const api_type api_type_window = {
    "window",
    "{\"anyOf\":[" API_SCHEMA_ARRAY(FLAT_SCHEMA) "," EXTENT_SCHEMA "," FOUR_NUMBERS_SCHEMA "]}",
    read_window, NULL, false};
const api_type api_type_path = {"path", "{\"type\":\"string\"}", read_path, NULL, true};
