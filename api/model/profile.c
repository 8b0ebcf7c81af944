/* Reading one profile. */
#include "api/model/profile.h"
#include "api/core/document.h"
#include "api/core/names.h"
#include "api/core/utf8.h"

#include <stdlib.h>
#include <string.h>

typedef struct heading {
    int64_t version;
    const char *name, *title;
    const json_t *conventions;
} heading;

static const api_field FIELDS[] = {
    {API_FIELD(heading, version, integer), .required = true, .help = "Write \"version\": 1."},
    {API_FIELD(heading, name, text)},
    {API_FIELD(heading, title, text), .max = 200},
    {API_FIELD(heading, conventions, any), .required = true,
     .help = "It holds conventions by operation, as {\"line\": {\"tie\": \"straight\"}}."},
    {0},
};

/* Read first, since a later version may have other fields. */
static bool check_version(api_job *job, const api_node *root) {
    api_node node = api_child(root, "version");
    int64_t version = API_PROFILE_VERSION;
    return (!node.json || api_read_field(job, &node, &FIELDS[0], &version)) &&
           (version == API_PROFILE_VERSION ||
            api_fail(job, &node, "found %lld; this release reads only version %d",
                     (long long)version, API_PROFILE_VERSION));
}

static bool read_name(api_job *job, const api_node *root, api_string name, api_profile *profile) {
    static const char ALLOWED[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_. ";
    name = api_trim(name);
    bool fits = name.length > 0 && name.length <= API_PROFILE_NAME_MAX;
    for (size_t i = 0; fits && i < name.length; i++) {
        fits = memchr(ALLOWED, name.text[i], sizeof ALLOWED - 1) != NULL;
        profile->name[i] = name.text[i];
    }
    return fits || api_fail(job, &(api_node){NULL, root, "name", 0},
                            "found %s; expected 1 to %d ASCII letters, digits, spaces, dots, "
                            "hyphens or underscores. Left out, it is the file's name",
                            api_quote(name).text, API_PROFILE_NAME_MAX);
}

static bool read_key(api_job *job, const api_node *node, api_profile_entry *entry) {
    const char *dot = strchr(node->key, '.');
    api_string op_name = {node->key, dot ? (size_t)(dot - node->key) : strlen(node->key)};
    entry->op = api_op_find(job->service->ops, op_name);
    if (!entry->op) {
        api_fail_unknown_op(job, 422, node, op_name);
        return false;
    }
    entry->algorithm = dot ? api_algorithm_find(entry->op, api_string_of(dot + 1)) : NULL;
    if (dot && !entry->algorithm) {
        api_names names = {.wanted = api_string_of(dot + 1)};
        for (const api_algorithm *known = entry->op->algorithms; known->name; known++) {
            api_names_add(&names, known->name);
        }
        return api_fail(job, node, "%s has no algorithm %s. %s", entry->op->name,
                        api_quote(names.wanted).text, api_names_advice(&names));
    }
    return entry->op->conventions || api_fail(job, node, "%s has no conventions", entry->op->name);
}

/* A request may name a convention that its algorithm does not use, but an entry that is narrowed to
 * that algorithm would silently do nothing. */
static bool check_conventions(api_job *job, const api_node *node, const api_profile_entry *entry) {
    api_call call;
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object of conventions");
    }
    if (!api_call_start(job->ctx, entry->op, entry->op->algorithms, &call) ||
        !api_read_conventions(job, node, &call)) {
        return false;
    }
    api_form form = {entry->op->conventions, call.args, 0};
    return !entry->algorithm || api_read_forms(job, node, &form, 1, entry->algorithm->name);
}

static bool add_entry(api_job *job, const api_node *node, api_profile *profile) {
    api_profile_entry entry = {.conventions = node->json};
    if (!read_key(job, node, &entry) || !check_conventions(job, node, &entry)) {
        return false;
    }
    for (size_t i = 0; i < profile->entry_count; i++) {
        if (profile->entries[i].op == entry.op &&
            profile->entries[i].algorithm == entry.algorithm) {
            return api_fail(job, node, "it is given twice, in two spellings");
        }
    }
    profile->entries[profile->entry_count++] = entry;
    return true;
}

static bool read_entries(api_job *job, const api_node *node, api_profile *profile) {
    if (!json_is_object(node->json)) {
        return api_fail_expected(job, node, "an object with a member for each operation");
    }
    profile->entries = calloc(json_object_size(node->json) + 1, sizeof *profile->entries);
    if (!profile->entries) {
        return api_fail_memory(job);
    }
    const char *key = NULL;
    const json_t *conventions = NULL;
    json_object_foreach ((json_t *)node->json, key, conventions) {
        if (!add_entry(job, &(api_node){conventions, node, key, 0}, profile)) {
            return false;
        }
    }
    return true;
}

bool api_profile_read(api_job *job, api_string saved, api_string fallback_name,
                      api_profile *profile) {
    api_string text;
    if (!api_decode_text(job->ctx, saved, &text)) {
        return false;
    }
    if (api_trim(text).length == 0) {
        return api_fail(job, NULL, "the file is empty");
    }
    profile->document = json_incref(api_parse_json(job, text, NULL));
    api_node root = {profile->document};
    heading head = {0};
    if (!root.json || !check_version(job, &root) || !api_read_object(job, &root, FIELDS, &head)) {
        return false;
    }
    profile->title = head.title;
    api_node conventions = api_child(&root, "conventions");
    return read_name(job, &root, head.name ? api_string_of(head.name) : fallback_name, profile) &&
           read_entries(job, &conventions, profile);
}

void api_profile_free(api_profile *profile) {
    json_decref(profile->document);
    free(profile->entries);
}
