#include "api/model/steps.h"
#include "api/core/names.h"
#include "api/model/flats.h"

enum { MOST_STEPS = 10000, STEP_KINDS = RS_STEP_MATRIX + 1 };

/* One step being read. */
typedef struct reading {
    api_job *job;
    rs_step *step;
    api_node about, axis;
} reading;

/* The kinds come first, in the order of rs_step_kind. They are read by hand, after this check. */
static const api_field KEYS[] = {
    {"translate", &api_type_any}, {"scale", &api_type_any},   {"rotate", &api_type_any},
    {"shear", &api_type_any},     {"reflect", &api_type_any}, {"matrix", &api_type_any},
    {"about", &api_type_any},     {"axis", &api_type_any},    {0},
};

static const char *const AXES[] = {"x", "y", "z", NULL};

static bool set_dimensions(const reading *in, const api_node *node, int dimensions) {
    int before = in->step->dimensions;
    in->step->dimensions = dimensions;
    return !before || before == dimensions ||
           api_fail(in->job, node, "found %d coordinates, but the rest of the step is %dD",
                    dimensions, before);
}

static bool read_vector(const reading *in, const api_node *node, rs_point *point) {
    api_vector vector = {0};
    bool read = api_read_field(in->job, node, &(api_field){.type = &api_type_vector}, &vector);
    *point = vector.point;
    return read && set_dimensions(in, node, vector.spatial ? 3 : 2);
}

static bool read_translate(const reading *in, const api_node *node) {
    return read_vector(in, node, &in->step->vector);
}

static bool read_scale(const reading *in, const api_node *node) {
    rs_point *factors = &in->step->vector;
    api_node list = *node;
    if (!api_split(in->job, &list, ',')) {
        return false;
    }
    if (json_is_object(list.json) || json_array_size(list.json) > 1) {
        bool read = read_vector(in, node, factors);
        factors->z = in->step->dimensions == 2 ? rs_int(1) : factors->z;
        return read;
    }
    api_node only = json_array_size(node->json) ? api_item(node, 0) : *node;
    bool read = api_read_number(in->job, &only, &factors->x);
    factors->y = factors->z = factors->x;
    return read;
}

/* "x", "X" or "x-axis"; −1 for anything else. */
static int named_axis(const api_node *node) {
    static const char *const LONG[] = {"x-axis", "y-axis", "z-axis"};
    for (int i = 0; json_is_string(node->json) && AXES[i]; i++) {
        if (api_name_is(api_node_string(node), AXES[i]) ||
            api_name_is(api_node_string(node), LONG[i])) {
            return i;
        }
    }
    return -1;
}

static bool read_axis_through(const reading *in, const api_node *node) {
    rs_points ends = {0};
    if (!api_read_field(in->job, node, &(api_field){.type = &api_type_points3, .min = 2, .max = 2},
                        &ends)) {
        return false;
    }
    in->step->about = ends.items[0];
    in->step->vector = rs_point_sub(ends.items[1], ends.items[0]);
    return !in->about.json ||
           api_fail(in->job, &in->about, "the axis's two points already say where it lies");
}

static bool read_axis(const reading *in, const api_node *node) {
    int named = named_axis(node);
    if (named >= 0) {
        in->step->vector = (rs_point){rs_int(named == 0), rs_int(named == 1), rs_int(named == 2)};
        /* About z, a pivot in the plane will do. */
        in->step->dimensions = named == RS_AXIS_Z && in->about.json ? 0 : 3;
        return true;
    }
    api_node parts = *node;
    if (!api_split(in->job, &parts, ',')) {
        return false;
    }
    const json_t *first = json_array_get(node->json, 0);
    if (!json_is_object(node->json) && json_array_size(parts.json) < 2) {
        return api_fail_expected(in->job, node,
                                 "\"x\", \"y\", \"z\", a direction [a, b, c] or two points");
    }
    in->step->dimensions = 3;
    bool read = json_is_array(first) || json_is_object(first)
                    ? read_axis_through(in, node)
                    : api_read_field(in->job, node, &(api_field){.type = &api_type_point3},
                                     &in->step->vector);
    return read && (!rs_point_equal(in->step->vector, (rs_point){0}) ||
                    api_fail(in->job, node, "the axis has length 0, so it has no direction"));
}

static bool read_rotate(const reading *in, const api_node *node) {
    return api_read_number(in->job, node, &in->step->angle) &&
           (!in->axis.json || read_axis(in, &in->axis));
}

#define SHEAR_KEY(name, row, column) \
    { API_FIELD_AS(name, rs_matrix, at[row][column], number) }

/* "xy" is what x gains for each unit of y. */
static bool read_shear_keys(const reading *in, const api_node *node) {
    static const api_field SHEARS[] = {SHEAR_KEY("xy", 0, 1),
                                       SHEAR_KEY("yx", 1, 0),
                                       SHEAR_KEY("xz", 0, 2),
                                       SHEAR_KEY("yz", 1, 2),
                                       SHEAR_KEY("zx", 2, 0),
                                       SHEAR_KEY("zy", 2, 1),
                                       {0}};
    api_form form = {SHEARS, &in->step->matrix, 0};
    if (in->axis.json) {
        return api_fail(in->job, &in->axis, "a shear by named factors takes no axis");
    }
    bool read = api_read_forms(in->job, node, &form, 1, NULL);
    in->step->dimensions = form.given >> 2 ? 3 : 0;
    return read;
}

static bool read_shear(const reading *in, const api_node *node) {
    rs_matrix *m = &in->step->matrix;
    *m = rs_matrix_identity(3);
    if (json_is_object(node->json)) {
        return read_shear_keys(in, node);
    }
    rs_numbers factors = {0};
    if (!api_read_field(in->job, node, &(api_field){.type = &api_type_numbers}, &factors)) {
        return false;
    }
    if (factors.count != 2) {
        return api_fail_expected(in->job, node,
                                 "[a, b] for x += ay and y += bx, or factors by name, such as "
                                 "{\"xz\": 2} for x += 2z");
    }
    if (!in->axis.json) {
        m->at[0][1] = factors.items[0];
        m->at[1][0] = factors.items[1];
        return true;
    }
    /* The other two coordinates gain in proportion to the one named, which stays. */
    int axis = named_axis(&in->axis);
    if (axis < 0) {
        return api_fail_expected(in->job, &in->axis, "\"x\", \"y\" or \"z\"");
    }
    m->at[axis == RS_AXIS_X ? 1 : 0][axis] = factors.items[0];
    m->at[axis == RS_AXIS_Z ? 1 : 2][axis] = factors.items[1];
    in->step->dimensions = 3;
    return true;
}

static bool read_reflect(const reading *in, const api_node *node) {
    return api_read_mirror(in->job, node, in->step) &&
           (!in->about.json || rs_point_equal(in->step->about, (rs_point){0}) ||
            api_fail(in->job, &in->about,
                     "this mirror already has a place; `about` moves one that passes through the "
                     "origin"));
}

static bool read_matrix(const reading *in, const api_node *node) {
    api_node rows = *node;
    if (!api_split(in->job, &rows, ';')) {
        return false;
    }
    size_t size = json_array_size(rows.json);
    if (size < 2 || size > 4) {
        return api_fail_expected(in->job, node, "a square matrix of 2, 3 or 4 rows");
    }
    in->step->matrix.size = (int)size;
    for (size_t i = 0; i < size; i++) {
        api_node row = api_item(&rows, i);
        rs_numbers numbers = {0};
        if (!api_read_field(in->job, &row, &(api_field){.type = &api_type_numbers}, &numbers)) {
            return false;
        }
        if (numbers.count != size) {
            return api_fail(in->job, &row,
                            "found %zu number%s; expected %zu, since the matrix must be square",
                            numbers.count, numbers.count == 1 ? "" : "s", size);
        }
        for (size_t j = 0; j < size; j++) {
            in->step->matrix.at[i][j] = numbers.items[j];
        }
    }
    return true;
}

static bool read_kind(api_job *job, const api_node *node, rs_step_kind *kind) {
    const json_t *unused = NULL;
    api_form form = {KEYS, &unused, 0};
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "a step, such as {\"rotate\": 45}");
    }
    if (!api_read_forms(job, node, &form, 1, NULL)) {
        return false;
    }
    uint64_t kinds = form.given & ((1U << STEP_KINDS) - 1);
    if (kinds == 0) {
        return api_fail(job, node,
                        "a step needs one of translate, scale, rotate, shear, reflect and matrix");
    }
    *kind = (rs_step_kind)__builtin_ctzll(kinds);
    uint64_t others = kinds & (kinds - 1);
    return !others ||
           api_fail(job, node,
                    "found both \"%s\" and \"%s\"; give each a step of its own, since their order "
                    "matters",
                    KEYS[*kind].name, KEYS[__builtin_ctzll(others)].name);
}

static bool read_step(api_job *job, const api_node *node, rs_step *step) {
    static bool (*const READERS[])(const reading *, const api_node *) = {
        read_translate, read_scale, read_rotate, read_shear, read_reflect, read_matrix};
    if (!read_kind(job, node, &step->kind)) {
        return false;
    }
    reading in = {job, step, api_child(node, "about"), api_child(node, "axis")};
    api_node value = api_child(node, KEYS[step->kind].name);
    if (in.axis.json && step->kind != RS_STEP_ROTATE && step->kind != RS_STEP_SHEAR) {
        return api_fail(job, &in.axis, "only rotate and shear take an axis");
    }
    if (in.about.json && step->kind == RS_STEP_TRANSLATE) {
        return api_fail(job, &in.about, "a translation moves every point, so it has no fixed one");
    }
    return api_unwrap(job, &value) && api_unwrap(job, &in.axis) &&
           READERS[step->kind](&in, &value) &&
           (!in.about.json || read_vector(&in, &in.about, &step->about));
}

static bool read_steps(api_job *job, const api_node *node, const api_field *field, void *value) {
    (void)field;
    bool alone = json_is_object(node->json);
    if (!alone && !json_is_array(node->json)) {
        return api_fail_expected(job, node, "a list of steps, such as [{\"rotate\": 45}]");
    }
    size_t count = alone ? 1 : json_array_size(node->json);
    if (!api_check_length(job, node, &(api_field){.max = MOST_STEPS}, count, "steps")) {
        return false;
    }
    rs_step *steps = rs_alloc(job->ctx, count, sizeof *steps);
    for (size_t i = 0; steps && i < count; i++) {
        api_node item = alone ? *node : api_item(node, i);
        if (!read_step(job, &item, &steps[i])) {
            return false;
        }
    }
    *(rs_steps *)value = (rs_steps){steps, count};
    return steps != NULL;
}

#define VECTOR API_SCHEMA_POINT(2, 3)
#define NUMBERS(least, most) API_SCHEMA_LIST(API_SCHEMA_NUMBER, least, most)
#define EITHER(one, other) "{\"anyOf\":[" one "," other "]}"
#define SHEARS_BY_NAME "{\"type\":\"object\",\"additionalProperties\":" API_SCHEMA_NUMBER "}"
#define AXIS EITHER("{\"type\":\"string\"}", EITHER(VECTOR, API_SCHEMA_LIST(VECTOR, 2, 2)))
/* clang-format off */
#define STEP \
    "{\"type\":\"object\",\"additionalProperties\":false,\"properties\":{" \
    "\"translate\":" VECTOR "," \
    "\"scale\":" EITHER(API_SCHEMA_NUMBER, VECTOR) "," \
    "\"rotate\":" API_SCHEMA_NUMBER "," \
    "\"shear\":" EITHER(NUMBERS(2, 2), SHEARS_BY_NAME) "," \
    "\"reflect\":" API_SCHEMA_MIRROR "," \
    "\"matrix\":" API_SCHEMA_LIST(NUMBERS(2, 4), 2, 4) "," \
    "\"about\":" VECTOR "," \
    "\"axis\":" AXIS "}}"
/* clang-format on */

const api_type api_type_steps = {"steps", API_SCHEMA_ARRAY(STEP), read_steps, NULL, false};
