#include "api/core/field.h"
#include "api/core/document.h"
#include "api/core/names.h"
#include "api/core/types.h"

#include <string.h>

enum { WORK_PER_MEMBER = 8 };

typedef struct match {
    api_form *form;
    const api_field *field;
} match;

bool api_field_applies(const api_field *field, const char *algorithm) {
    return !field->only || !algorithm || api_list_holds(field->only, algorithm);
}

uint64_t api_field_bit(const api_field *fields, const char *name) {
    for (size_t i = 0; fields && fields[i].name; i++) {
        if (api_same_name(fields[i].name, name)) {
            return (uint64_t)1 << i;
        }
    }
    return 0;
}

bool api_unwrap(api_job *job, api_node *node) {
    if (json_is_string(node->json)) {
        api_string text = api_trim(api_node_string(node));
        if (text.length && (text.text[0] == '[' || text.text[0] == '{')) {
            node->json = api_parse_json(job, text, node);
            return node->json != NULL;
        }
    }
    return true;
}

bool api_read_field(api_job *job, const api_node *node, const api_field *field, void *value) {
    api_node given = *node;
    return ((field->type->verbatim || api_unwrap(job, &given)) &&
            field->type->read(job, &given, field, value)) ||
           api_blame(job, node);
}

/* Two fields may share a name if they belong to different algorithms. */
static inline match find_field(api_form *forms, size_t count, const char *key,
                               const char *algorithm, bool as_typed) {
    match found = {0};
    api_string typed = as_typed ? api_trim(api_string_of(key)) : (api_string){0};
    for (size_t i = 0; i < count; i++) {
        for (const api_field *field = forms[i].fields; field && field->name; field++) {
            if (as_typed ? api_name_is(typed, field->name) : api_same_name(key, field->name)) {
                found = (match){&forms[i], field};
                if (api_field_applies(field, algorithm)) {
                    return found;
                }
            }
        }
    }
    return found;
}

static bool has_member(const api_field *record, api_string name) {
    const api_field *field = record->type == &api_type_record ? record->fields : NULL;
    while (field && field->name && !api_name_is(name, field->name)) {
        field++;
    }
    return field && field->name;
}

static bool fail_unknown(api_job *job, const api_node *member, const api_form *forms, size_t count,
                         const char *algorithm) {
    api_names names = {.wanted = api_trim(api_string_of(member->key))};
    for (size_t i = 0; i < count; i++) {
        for (const api_field *field = forms[i].conventions; field && field->name; field++) {
            if (api_name_is(names.wanted, field->name)) {
                return api_fail_status(job, 422, "unknown-field", member,
                                       "this is a convention; write \"conventions\": {\"%s\": …}, "
                                       "or in a query conventions.%s=…",
                                       field->name, field->name);
            }
        }
        for (const api_field *field = forms[i].fields; field && field->name; field++) {
            if (api_field_applies(field, algorithm) && has_member(field, names.wanted)) {
                return api_fail_status(job, 422, "unknown-field", member,
                                       "this goes under \"%s\"; in a query, write %s.%s=…",
                                       field->name, field->name, member->key);
            }
            if (api_field_applies(field, algorithm)) {
                api_names_add(&names, field->name);
                if (field->known_as && api_list_holds(field->known_as, member->key)) {
                    names.nearest = field->name;
                    names.distance = 0;
                }
            }
        }
    }
    return api_fail_status(job, 422, "unknown-field", member, "there is no such field. %s",
                           api_names_advice(&names));
}

static bool read_for_algorithm(api_job *job, const api_node *member, match found,
                               const char *algorithm) {
    const api_field *field = found.field;
    void *value = (char *)found.form->values + field->offset;
    if (!field->fractions_for || !algorithm || !api_list_holds(field->fractions_for, algorithm)) {
        return api_read_field(job, member, field, value);
    }
    api_field unrounded = *field;
    unrounded.type = field->type == &api_type_pixel ? &api_type_point : &api_type_number;
    return api_read_field(job, member, &unrounded, value);
}

static bool read_member(api_job *job, const api_node *member, api_form *forms, size_t count,
                        const char *algorithm) {
    match found = find_field(forms, count, member->key, algorithm, false);
    if (!found.field) {
        found = find_field(forms, count, member->key, algorithm, true);
    }
    if (!found.field) {
        return fail_unknown(job, member, forms, count, algorithm);
    }
    if (json_is_null(member->json)) {
        return true;
    }
    if (!api_field_applies(found.field, algorithm)) {
        return api_fail(job, member, "the algorithm \"%s\" does not use this field; it is for: %s",
                        algorithm, found.field->only);
    }
    uint64_t bit = (uint64_t)1 << (found.field - found.form->fields);
    if (found.form->given & bit) {
        return api_fail(job, member, "\"%s\" is given twice, in two spellings", found.field->name);
    }
    found.form->given |= bit;
    return read_for_algorithm(job, member, found, algorithm);
}

static bool check_required(api_job *job, const api_node *node, const api_form *form,
                           const char *algorithm) {
    for (size_t i = 0; form->fields && form->fields[i].name; i++) {
        const api_field *field = &form->fields[i];
        if (field->required && !(form->given >> i & 1) && api_field_applies(field, algorithm)) {
            return api_fail_status(job, 422, "missing-field",
                                   &(api_node){NULL, node, field->name, 0},
                                   "this field is required (%s). %s", field->type->name,
                                   field->help ? field->help : "");
        }
    }
    return true;
}

bool api_read_forms(api_job *job, const api_node *node, api_form *forms, size_t count,
                    const char *algorithm) {
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object");
    }
    json_t *object = (json_t *)node->json;
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        api_node member = {json_object_iter_value(at), node, json_object_iter_key(at), 0};
        if (!rs_work(job->ctx, WORK_PER_MEMBER + json_object_iter_key_len(at) / 8) ||
            !read_member(job, &member, forms, count, algorithm)) {
            return false;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!check_required(job, node, &forms[i], algorithm)) {
            return false;
        }
    }
    return true;
}

bool api_read_object(api_job *job, const api_node *node, const api_field *fields, void *values) {
    api_form form = {fields, values, 0};
    return api_read_forms(job, node, &form, 1, NULL);
}
