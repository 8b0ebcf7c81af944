#include "api/spec/catalogue.h"
#include "api/problems/generator.h"

#include <string.h>

static void write_choices(api_writer *out, const char *key, const api_field *field, uint64_t mask) {
    api_member_array(out, key);
    for (size_t i = 0; field->choices[i]; i++) {
        if (mask >> i & 1) {
            api_write_text(out, field->choices[i]);
        }
    }
    api_close_array(out);
}

void api_write_words(api_writer *out, const char *words) {
    api_open_array(out);
    while (*words) {
        size_t length = strcspn(words, " ");
        api_write_string(out, (api_string){words, length});
        words += length + (words[length] == ' ');
    }
    api_close_array(out);
}

static void write_constraints(api_writer *out, const api_field *field) {
    api_member_bool(out, "required", field->required);
    if (field->only) {
        api_write_key(out, "algorithms");
        api_write_words(out, field->only);
    }
    if (api_field_has_range(field)) {
        api_member_num(out, "min", rs_decimal(field->min));
    }
    if (field->max != 0) {
        api_member_num(out, "max", rs_decimal(field->max));
    }
    if (field->choices) {
        write_choices(out, "choices", field, UINT64_MAX);
    }
    if (field->choices && field->quirks) {
        write_choices(out, "quirks", field, field->quirks);
    }
}

static void write_drag(api_writer *out, const api_field *field) {
    static const char *const PLACES[] = {"pixel",   "point",  "vector",   "pixels", "points",
                                         "vectors", "window", "polygons", "steps"};
    static const char *const NAMES[] = {
        [API_DRAG_PLACE] = "place",       [API_DRAG_RADIUS] = "radius",
        [API_DRAG_X_RADIUS] = "x-radius", [API_DRAG_Y_RADIUS] = "y-radius",
        [API_DRAG_ANGLE] = "angle",       [API_DRAG_CELLS] = "cells",
        [API_DRAG_BRUSH] = "brush"};
    api_drag drag = field->drag;
    for (size_t i = 0; drag == API_DRAG_BY_TYPE && i < RS_COUNT(PLACES); i++) {
        drag = strcmp(field->type->name, PLACES[i]) == 0 ? API_DRAG_PLACE : drag;
    }
    if (NAMES[drag]) {
        api_member_text(out, "drag", NAMES[drag]);
    }
}

/* NOLINTNEXTLINE(misc-no-recursion): the descriptors set the depth. */
void api_write_fields(api_writer *out, const api_field *fields, const void *defaults) {
    api_open_array(out);
    for (const api_field *field = fields; field && field->name; field++) {
        const void *value = defaults ? (const char *)defaults + field->offset : NULL;
        api_open_object(out);
        api_member_text(out, "name", field->name);
        api_member_text(out, "type", field->type->name);
        api_member_text(out, "help", field->help);
        write_constraints(out, field);
        write_drag(out, field);
        if (value && field->type->write && !field->required && !field->no_default) {
            api_write_key(out, "default");
            field->type->write(out, field, value);
        }
        if (field->fields) {
            api_write_key(out, "fields");
            api_write_fields(out, field->fields,
                             field->type == &api_type_record ? value : field->defaults);
        }
        api_close_object(out);
    }
    api_close_array(out);
}

static void write_call(api_writer *out, const api_op *op, const api_algorithm *algorithm,
                       const char *fields) {
    const char *members = strchr(fields, '{') + 1;
    const char *text = rs_format(out->ctx, "{\"op\":\"%s\",\"algorithm\":\"%s\"%s%s", op->name,
                                 algorithm->name, strchr(members, '"') ? "," : "", members);
    if (text) {
        api_write_raw(out, text);
    }
}

void api_write_example(api_writer *out, const api_op *op, const api_algorithm *algorithm) {
    write_call(out, op, algorithm, algorithm->example ? algorithm->example : op->example);
}

static void write_contrast(api_writer *out, const api_op *op) {
    api_member_object(out, "contrast");
    api_write_key(out, "example");
    if (op->contrast.example) {
        write_call(out, op, op->algorithms, op->contrast.example);
    } else {
        api_write_example(out, op, op->algorithms);
    }
    if (op->contrast.change) {
        api_write_key(out, "change");
        api_write_raw(out, op->contrast.change);
    } else {
        api_member_object(out, "change");
        api_member_text(out, "algorithm", op->algorithms[op->algorithms[1].name != NULL].name);
        api_close_object(out);
    }
    api_close_object(out);
}

static void write_match(api_writer *out, const api_column *column, const char *owner) {
    static const char *const MATCHES[] = {"value",    "name", "x",        "y",
                                          "directed", "none", "per-pixel"};
    const char *means = column->means ? column->means : column->key;
    means = *means ? means : rs_format(out->ctx, "%s %s", owner, column->key);
    api_member_text(out, "match", MATCHES[column->match]);
    if (means) {
        api_member_text(out, "means", means);
    }
}

static void write_columns(api_writer *out, const char *key, const api_column *columns,
                          const char *owner) {
    api_member_array(out, key);
    for (const api_column *column = columns; column && column->key; column++) {
        api_open_object(out);
        api_member_text(out, "key", column->key);
        api_member_text(out, "label", column->label);
        api_member_text(out, "type",
                        api_kind_name(column->is_matrix ? RS_VALUE_MATRIX : column->kind));
        api_member_text(out, "role", API_CHOICES("work", "aside", "given")[column->role]);
        write_match(out, column, owner);
        api_member_text(out, "help", column->help);
        api_close_object(out);
    }
    api_close_array(out);
}

static void write_algorithm(api_writer *out, const api_op *op, const api_algorithm *algorithm) {
    api_call call;
    if (api_call_start(out->ctx, op, algorithm, &call)) {
        api_open_object(out);
        api_member_text(out, "help", algorithm->help);
        write_columns(out, "columns", algorithm->columns, algorithm->name);
        api_write_key(out, "conventions");
        api_write_conventions(out, &call);
        api_write_key(out, "example");
        api_write_example(out, op, algorithm);
        api_close_object(out);
    }
}

static void write_generators(api_writer *out, const api_op *op) {
    api_member_array(out, "generators");
    for (int i = 0; i < API_GENERATORS; i++) {
        if (op->problems[i]) {
            api_open_object(out);
            api_member_int(out, "generator", i + 1);
            api_write_key(out, "algorithms");
            api_write_words(out, op->problems[i]->algorithms);
            api_close_object(out);
        }
    }
    api_close_array(out);
}

static void write_op(api_writer *out, const api_op *op) {
    api_call call;
    if (!api_call_start(out->ctx, op, op->algorithms, &call)) {
        return;
    }
    api_open_object(out);
    api_member_text(out, "op", op->name);
    api_member_text(out, "family", op->family);
    api_member_text(out, "summary", op->summary);
    api_member_bool(out, "scene_item", op->paint != NULL);
    api_member_array(out, "algorithms");
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        api_write_text(out, algorithm->name);
    }
    api_close_array(out);
    api_write_key(out, "example");
    api_write_example(out, op, op->algorithms);
    write_contrast(out, op);
    api_write_key(out, "fields");
    api_write_fields(out, op->fields, call.args);
    api_write_key(out, "conventions");
    api_write_fields(out, op->conventions, call.args);
    write_columns(out, "setup", op->setup, op->name);
    write_columns(out, "result", op->results, op->name);
    write_generators(out, op);
    api_member_object(out, "by_algorithm");
    for (const api_algorithm *algorithm = op->algorithms; algorithm->name; algorithm++) {
        api_write_key(out, algorithm->name);
        write_algorithm(out, op, algorithm);
    }
    api_close_object(out);
    api_close_object(out);
}

bool api_handle_catalogue(api_job *job) {
    api_writer out = {.ctx = job->ctx};
    api_open_object(&out);
    api_member_array(&out, "ops");
    for (const api_op *const *op = job->service->ops; *op; op++) {
        write_op(&out, *op);
    }
    api_close_array(&out);
    api_write_key(&out, "common_fields");
    api_write_fields(&out, api_call_fields, &(api_call){.trace = true});
    api_close_object(&out);
    return api_send_json(job, &out);
}
