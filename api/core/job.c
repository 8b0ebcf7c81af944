#include "api/core/job.h"
#include "api/core/names.h"
#include "api/core/utf8.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { DEEPEST_POINTER = 128, POINTER_SHOWN = 200, FEW_MEMBERS = 8 };

static void clear_error(api_error *error) {
    error->status = error->line = error->column = 0;
    error->code = error->allow = NULL;
    error->pointer[0] = error->detail[0] = '\0';
}

void api_job_start(api_job *job, const api_service *service, rs_context *ctx,
                   const api_request *request) {
    job->ctx = ctx;
    job->service = service;
    job->request = request;
    job->op = NULL;
    job->in_scene = false;
    job->profile = NULL;
    job->owned = NULL;
    job->reply = (api_reply){.status = 200};
    clear_error(&job->error);
}

void api_job_end(api_job *job) {
    json_decref(job->owned);
    job->owned = NULL;
}

json_t *api_own(api_job *job, json_t *json) {
    if (!job->owned) {
        job->owned = json_array();
    }
    if (json_array_append_new(job->owned, json) != 0) {
        api_fail_memory(job);
        return NULL;
    }
    return json;
}

api_job_mark api_mark_job(const api_job *job) {
    return (api_job_mark){rs_scratch_mark(job->ctx), json_array_size(job->owned)};
}

void api_disown_since(api_job *job, api_job_mark mark) {
    for (size_t held = json_array_size(job->owned); held > mark.owned; held--) {
        json_array_remove(job->owned, held - 1);
    }
}

void api_release_job(api_job *job, api_job_mark mark) {
    api_disown_since(job, mark);
    rs_scratch_release(job->ctx, mark.scratch);
}

bool api_send(api_job *job, const rs_buffer *body) {
    job->reply.body = body->bytes;
    job->reply.size = body->size;
    return rs_ok(job->ctx);
}

api_string api_string_of(const char *text) {
    return (api_string){text, strlen(text)};
}

api_string api_node_string(const api_node *node) {
    return (api_string){json_string_value(node->json), json_string_length(node->json)};
}

/* Walking a small object costs less than hashing the key, and finds its other spellings too. */
api_node api_child(const api_node *object, const char *key) {
    json_t *members = (json_t *)object->json;
    api_node child = {NULL, object, key, 0};
    child.json = json_object_size(members) > FEW_MEMBERS ? json_object_get(members, key) : NULL;
    for (void *at = child.json ? NULL : json_object_iter(members); at;
         at = json_object_iter_next(members, at)) {
        const char *spelt = json_object_iter_key(at);
        bool exact = api_same_name(spelt, key);
        if (exact || (!child.json && api_key_is(spelt, key))) {
            child = (api_node){json_object_iter_value(at), object, exact ? key : spelt, 0};
        }
        if (exact) {
            break;
        }
    }
    child.json = json_is_null(child.json) ? NULL : child.json;
    return child;
}

api_node api_item(const api_node *array, size_t index) {
    return (api_node){json_array_get(array->json, index), array, NULL, index};
}

static void append(char *text, size_t size, const char *more) {
    size_t used = strlen(text);
    snprintf(text + used, size - used, "%s", more);
}

static void spell_pointer(const api_node *node, char *pointer, size_t size) {
    const api_node *steps[DEEPEST_POINTER];
    size_t depth = 0;
    for (; node && node->parent && depth < DEEPEST_POINTER; node = node->parent) {
        steps[depth++] = node;
    }
    while (depth--) {
        char piece[24];
        snprintf(piece, sizeof piece, "/%zu", steps[depth]->index);
        append(pointer, size, steps[depth]->key ? "/" : piece);
        for (const char *at = steps[depth]->key; at && *at && strlen(pointer) + 1 < size; at++) {
            append(pointer, size, *at == '~' ? "~0" : *at == '/' ? "~1" : (char[]){*at, '\0'});
        }
    }
}

/* Text that was cut to fit may end inside a character. */
static void drop_broken_characters(char *text) {
    api_string rest = api_string_of(text);
    while (rest.length) {
        uint32_t code = 0;
        size_t size = api_utf8_read(rest, &code);
        memmove(text, rest.text, size);
        text += size;
        size += !size;
        rest = (api_string){rest.text + size, rest.length - size};
    }
    *text = '\0';
}

static void record(api_error *error, int status, const char *code, const char *message) {
    error->status = status;
    error->code = code;
    if (error->pointer[0]) {
        snprintf(error->detail, sizeof error->detail, "%.*s: ", POINTER_SHOWN, error->pointer + 1);
    }
    append(error->detail, sizeof error->detail, message);
    drop_broken_characters(error->detail);
    drop_broken_characters(error->pointer);
}

bool api_fail_status(api_job *job, int status, const char *code, const api_node *node,
                     const char *format, ...) {
    if (!rs_ok(job->ctx)) {
        return api_blame(job, node);
    }
    char message[sizeof job->error.detail];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    spell_pointer(node, job->error.pointer, sizeof job->error.pointer);
    record(&job->error, status, code, message);
    return rs_fail(job->ctx, RS_BAD_ARGUMENT, NULL, "%s", message);
}

bool api_fail_expected(api_job *job, const api_node *node, const char *expected) {
    return api_fail(job, node, "found %s; expected %s", api_describe(node->json).text, expected);
}

bool api_fail_memory(api_job *job) {
    return rs_fail(job->ctx, RS_OUT_OF_MEMORY, NULL, "there is no memory left");
}

bool api_blame(api_job *job, const api_node *node) {
    api_error *error = &job->error;
    const rs_error *cause = rs_context_error(job->ctx);
    if (error->status) {
        return false;
    }
    if (cause->status == RS_BAD_ARGUMENT || cause->status == RS_OUTPUT_LIMIT) {
        spell_pointer(node, error->pointer, sizeof error->pointer);
        append(error->pointer, sizeof error->pointer, cause->field[0] ? "/" : "");
        append(error->pointer, sizeof error->pointer, cause->field);
    }
    if (cause->status == RS_BAD_ARGUMENT) {
        record(error, 422, "invalid-field", cause->message);
    } else if (cause->status == RS_OUT_OF_MEMORY) {
        record(error, 503, "busy", "the server has no memory to spare; try again shortly");
    } else if (cause->status == RS_OK || cause->status == RS_STOPPED) {
        record(error, 500, "internal-error", "the request failed with no cause given");
    } else {
        record(error, 422, "limit-exceeded", cause->message);
    }
    return false;
}

void api_error_append(api_error *error, const char *format, ...) {
    size_t used = strlen(error->detail);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->detail + used, sizeof error->detail - used, format, arguments);
    va_end(arguments);
}

bool api_error_name(api_job *job, const char *relation, const char *name) {
    api_error *error = &job->error;
    size_t shown = 0;
    while (shown < POINTER_SHOWN && error->pointer[shown + 1] &&
           error->pointer[shown + 1] == error->detail[shown]) {
        shown++;
    }
    char rest[sizeof error->detail];
    snprintf(rest, sizeof rest, "%s", error->detail + shown);
    error->detail[shown] = '\0';
    api_error_append(error, " (%s %s)%s", relation, name, rest);
    drop_broken_characters(error->detail);
    return false;
}

bool api_recover(api_job *job) {
    rs_status status = rs_context_error(job->ctx)->status;
    if (status != RS_OK && status != RS_BAD_ARGUMENT && status != RS_OUTPUT_LIMIT) {
        return false;
    }
    rs_clear_error(job->ctx);
    clear_error(&job->error);
    return true;
}
