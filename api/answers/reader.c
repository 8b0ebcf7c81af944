#include "api/answers/reader.h"
#include "api/model/steps.h"

#include <stdarg.h>
#include <stdio.h>

enum { MOST_NOTES = 12, MESSAGE_SIZE = 512, WORK_PER_NOTE = 20 };

const api_column *answer_find(const api_column *columns, const char *key) {
    for (; columns && columns->key; columns++) {
        if (columns->key[0] == key[0] && strcmp(columns->key, key) == 0) {
            return columns;
        }
    }
    return NULL;
}

static const api_column *first_of_kind(const api_column *columns, rs_value_kind kind) {
    while (columns->key && columns->kind != kind) {
        columns++;
    }
    return columns->key ? columns : NULL;
}

static const api_column *list_result(const api_column *results) {
    rs_value_kind kind = results->kind;
    if (kind == RS_VALUE_POINTS || kind == RS_VALUE_PIXELS || kind == RS_VALUE_SPANS) {
        return results;
    }
    const api_column *segment = answer_find(results, "segment");
    return segment ? segment : answer_find(results, "polygons");
}

static const void *argument(const api_call *call, const char *name, const api_type *type) {
    for (const api_field *field = call->op->fields; field->name; field++) {
        if (field->type == type && strcmp(field->name, name) == 0) {
            return (const char *)call->args + field->offset;
        }
    }
    return NULL;
}

const rs_point *answer_given_point(const answer_reader *r, const char *name) {
    const rs_point *point = argument(r->call, name, &api_type_point);
    return point ? point : argument(r->call, name, &api_type_pixel);
}

const api_result *answer_solved(answer_reader *r) {
    api_result *solved = r->solved ? NULL : rs_alloc(r->ctx, 1, sizeof *solved);
    if (solved && api_run_call(r->job, r->node, r->call, NULL, solved)) {
        r->solved = solved;
    }
    return r->solved;
}

const rs_points *answer_given_points(const answer_reader *r) {
    const rs_points *points = argument(r->call, "points", &api_type_vectors);
    points = points ? points : argument(r->call, "points", &api_type_points3);
    return points ? points : argument(r->call, "points", &api_type_points);
}

const rs_steps *answer_given_steps(const answer_reader *r) {
    return argument(r->call, "steps", &api_type_steps);
}

static void measure_points(answer_reader *r) {
    const rs_points *points = answer_given_points(r);
    r->dimension = points && points->spatial ? 3 : 2;
    r->image_count = points && r->matrix && r->list ? points->count : 0;
}

bool answer_start(answer_reader *r, api_job *job, const api_node *node, const api_call *call,
                  api_answer *answer) {
    const api_column *results = call->op->results;
    *r = (answer_reader){job,
                         job->ctx,
                         node,
                         call,
                         answer,
                         api_own(job, json_object()),
                         .list = list_result(results),
                         .matrix = first_of_kind(results, RS_VALUE_MATRIX),
                         .truth = first_of_kind(results, RS_VALUE_BOOL),
                         .unit = "line"};
    measure_points(r);
    return r->object != NULL;
}

bool answer_fail(answer_reader *r, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (rs_ok(r->ctx) && strcmp(r->unit, "line") == 0) {
        r->job->error.line = (int)r->line;
    }
    return api_fail_unreadable(r->job, r->node, "%s %zu: %s", r->unit, r->line, message);
}

bool answer_note(answer_reader *r, const char *format, ...) {
    char message[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    if (!rs_work(r->ctx, WORK_PER_NOTE)) {
        return false;
    }
    bool said = r->answer->notes.count == MOST_NOTES;
    for (size_t i = 0; !said && i < r->answer->notes.count; i++) {
        said = strcmp(r->answer->notes.items[i], message) == 0;
    }
    const char *note = said ? NULL : rs_copy_text(r->ctx, message, strlen(message));
    return said || (note && RS_PUSH(r->ctx, &r->answer->notes, note));
}

bool answer_set(answer_reader *r, json_t *object, const char *key, json_t *value) {
    return json_object_set_new_nocheck(object, key, value) == 0 || api_fail_memory(r->job);
}

bool answer_append(answer_reader *r, json_t *array, json_t *value) {
    return json_array_append_new(array, value) == 0 || api_fail_memory(r->job);
}

json_t *answer_part(answer_reader *r, const char *key, json_t *(*make)(void)) {
    if (!json_object_get(r->object, key)) {
        answer_set(r, r->object, key, make());
    }
    return json_object_get(r->object, key);
}
