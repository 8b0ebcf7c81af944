/* A figure reads its call by the names in the descriptor, as a client would. */
#include "api/figure/figure.h"

#include <string.h>

const api_field *api_field_of(const api_figure *figure, const char *name) {
    const api_call *call = &figure->call;
    const api_field *const tables[] = {call->op->fields, call->op->conventions};
    for (size_t i = 0; i < RS_COUNT(tables); i++) {
        for (const api_field *field = tables[i]; field && field->name; field++) {
            if (strcmp(field->name, name) == 0 && api_field_applies(field, call->algorithm->name)) {
                return field;
            }
        }
    }
    return NULL;
}

const void *api_arg_member(const api_figure *figure, const char *name) {
    const api_field *field = api_field_of(figure, name);
    return field ? (const char *)figure->call.args + field->offset : NULL;
}

static rs_value points_value(const rs_points *points) {
    return rs_value_points(points->items, points->count, points->spatial);
}

static rs_value geometry_value(const api_type *type, const void *member) {
    if (type == &api_type_point || type == &api_type_pixel || type == &api_type_point3) {
        return rs_value_point(member, type == &api_type_point3);
    }
    if (type == &api_type_vector) {
        const api_vector *vector = member;
        return rs_value_point(&vector->point, vector->spatial);
    }
    if (type == &api_type_points || type == &api_type_points3 || type == &api_type_vectors ||
        type == &api_type_pixels) {
        return points_value(member);
    }
    return type == &api_type_window ? points_value(&((const rs_window *)member)->corners)
                                    : rs_value_none();
}

rs_value api_arg(const api_figure *figure, const char *name) {
    const api_field *field = api_field_of(figure, name);
    if (!field) {
        return rs_value_none();
    }
    const api_type *type = field->type;
    const void *member = (const char *)figure->call.args + field->offset;
    if (type == &api_type_number || type == &api_type_whole) {
        return rs_value_num(*(const rs_num *)member);
    }
    if (type == &api_type_integer) {
        return rs_value_int(*(const int64_t *)member);
    }
    if (type == &api_type_boolean) {
        return rs_value_bool(*(const bool *)member);
    }
    if (type == &api_type_choice) {
        return rs_value_text(field->choices[*(const int *)member]);
    }
    if (type == &api_type_text && *(const char *const *)member) {
        return rs_value_text(*(const char *const *)member);
    }
    if (type == &api_type_numbers) {
        const rs_numbers *numbers = member;
        return rs_value_numbers(numbers->items, numbers->count);
    }
    return geometry_value(type, member);
}

rs_value api_part(rs_value record, const char *key) {
    const rs_value *found = record.kind == RS_VALUE_RECORD ? rs_record_find(&record, key) : NULL;
    return found ? *found : rs_value_none();
}

rs_value api_outcome(const api_figure *figure, const char *key) {
    return api_part(rs_value_record(figure->result.cells, figure->result.count), key);
}

rs_value api_setup(const api_figure *figure, const char *key) {
    return api_part(rs_value_record(figure->setup.setup.items, figure->setup.setup.count), key);
}

rs_value api_row_at(const api_figure *figure, int64_t step) {
    const api_kept_row *row = api_kept_row_at(figure, step);
    return row ? row->cells : rs_value_none();
}

size_t api_count_of(rs_value value) {
    return value.kind >= RS_VALUE_NUMBERS ? value.count : 0;
}

double api_number_in(rs_value value, size_t index) {
    if (value.kind == RS_VALUE_NUMBERS && index < value.count) {
        return rs_double(value.numbers[index]);
    }
    return value.kind == RS_VALUE_NUMBER ? rs_double(value.number) : 0;
}

rs_point api_point_in(rs_value value, size_t index) {
    if (index >= api_count_of(value)) {
        return (rs_point){0};
    }
    if (value.kind == RS_VALUE_PIXEL || value.kind == RS_VALUE_PIXELS) {
        return rs_point_at(value.pixels[index].x, value.pixels[index].y);
    }
    return value.kind == RS_VALUE_POINT || value.kind == RS_VALUE_POINTS ? value.points[index]
                                                                         : (rs_point){0};
}

api_spot api_spot_in(rs_value value, size_t index) {
    return api_spot_of(api_point_in(value, index));
}

bool api_text_is(rs_value value, const char *text) {
    return value.kind == RS_VALUE_TEXT && value.text && strcmp(value.text, text) == 0;
}

bool api_algorithm_is(const api_figure *figure, const char *name) {
    return strcmp(figure->call.algorithm->name, name) == 0;
}

bool api_op_is(const api_figure *figure, const char *name) {
    return strcmp(figure->call.op->name, name) == 0;
}
